import { spawnSync } from 'node:child_process';
import { UsageError } from '../exit-status.js';

/** Runs git, without a shell. Throws a `UsageError` if git is not installed. */
export function runGit(args: readonly string[], input?: string): { status: number; out: string; err: string } {
  const { status, stdout, stderr, error } = spawnSync('git', args, { input, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new UsageError(`git cannot be run: ${error.message}`);
  return { status: status ?? 128, out: stdout, err: stderr.trim() };
}

/** A text as one word for the shell in which git runs its drivers. */
export function shellWord(text: string): string {
  return /^[\w./:@+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
