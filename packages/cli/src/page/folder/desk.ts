import type { URI } from '@emfkit/common-util';
import type { ModelEditor } from '@emfkit/edit-ui';
import type { OpenedProject } from '@emfkit/project/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { fileNameOf } from '../shared/names.js';
import type { Connection } from './connection.js';
import type { Disk } from './disk.js';
import type { Origins } from './origins.js';

/** What the parts of the page for files share. */
export interface Desk {
  readonly connection: Connection;
  readonly disk: Disk;
  readonly project: OpenedProject;
  readonly domain: TransactionalEditingDomain;
  readonly editor: ModelEditor;
  readonly origins: Origins;
}

/** What to call a file in a message: its path in a folder, and otherwise its name. */
export function pathIn({ disk, project }: Pick<Desk, 'disk' | 'project'>, uri: URI): string {
  return (disk.session.kind === 'folder' && project.catalog.pathOf(uri)) || fileNameOf(uri);
}
