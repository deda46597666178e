import { chmodSync, cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The script of the built command. */
export const EMFKIT = fileURLToPath(new URL('../../../../packages/cli/bin/emfkit.js', import.meta.url));

/** Copies a project, which may be read-only, to where it can be edited. */
export function copyProject(project: string, folder: string): void {
  cpSync(project, folder, { recursive: true });
  for (const path of ['', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })])
    chmodSync(join(folder, path), 0o755);
}
