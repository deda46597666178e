import type { Group } from './benchmark.js';
import { binary } from './groups/binary.js';
import { bundle } from './groups/bundle.js';
import { command } from './groups/command.js';
import { compare } from './groups/compare.js';
import { core } from './groups/core.js';
import { editor } from './groups/editor.js';
import { growth } from './groups/growth.js';
import { ocl } from './groups/ocl.js';
import { json } from './groups/json.js';
import { large } from './groups/lazy.js';
import { live } from './groups/live.js';
import { project } from './groups/project.js';
import { react } from './groups/react.js';
import { repository } from './groups/repository.js';
import { schema } from './groups/schema.js';
import { transaction } from './groups/transaction.js';
import { undo } from './groups/undo.js';

/** All groups, in the order in which they run. */
export const groups: readonly Group[] = [
  core,
  json,
  binary,
  schema,
  command,
  project,
  compare,
  bundle,
  growth,
  undo,
  transaction,
  ocl,
  live,
  editor,
  react,
  repository,
  large,
];
