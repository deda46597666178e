import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Runs the built `emfkit` command in a process of its own, and returns what it prints. */
export function runCommand(...args: string[]): string {
  const emfkit = join(dirname(createRequire(import.meta.url).resolve('@emfkit/cli/package.json')), 'bin/emfkit.js');
  return execFileSync(process.execPath, [emfkit, ...args], { encoding: 'utf8' });
}
