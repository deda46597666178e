import type { URI } from '@emfkit/common-util';
import { checkOptions } from '@emfkit/ecore/internal';
import { openProject as openWith, type ProjectOptions } from '../open-project.js';
import type { Project } from '../project.js';
import { disk } from './disk.js';

/**
 * Opens the project in a folder on disk. It lists the files and notes which metamodel has which namespace, and parses
 * none. Rejects with an `IOError` if the folder cannot be listed.
 */
export async function openProject(folder: string | URL | URI, options: ProjectOptions = {}): Promise<Project> {
  checkOptions('openProject', options as object, {});
  return openWith(folder, { handler: disk, ...options });
}
