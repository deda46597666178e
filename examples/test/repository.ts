import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top folder of the repository. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The script of the command. */
export const emfkit = join(root, 'packages/cli/bin/emfkit.js');

/** The folder names of the packages for npm. */
export const packages = readdirSync(join(root, 'packages')).filter(
  (name) => name !== 'vscode' && existsSync(join(root, 'packages', name, 'package.json')),
);
