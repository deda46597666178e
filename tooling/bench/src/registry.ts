import type { Group } from './benchmark.js';
import { command } from './groups/command.js';
import { core } from './groups/core.js';
import { growth } from './groups/growth.js';

/** All groups, in the order in which they run. */
export const groups: readonly Group[] = [core, command, growth];
