import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The script of the built `emfkit` command. */
export function commandScript(): string {
  return join(dirname(createRequire(import.meta.url).resolve('@emfkit/cli/package.json')), 'bin/emfkit.js');
}

/** Runs the built `emfkit` command in a process of its own, and returns what it prints. */
export function runCommand(...args: string[]): string {
  return execFileSync(process.execPath, [commandScript(), ...args], { encoding: 'utf8' });
}
