import { resolve } from 'node:path';
import { projectAround } from '@emfkit/project/internal/node';
import { mergeAs, type MergePaths } from '../commands/merge.js';
import { ExitStatus, UsageError } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { uriOfPath } from '../models/paths.js';
import { UnreadableError } from '../models/versions.js';
import { printable, reworded } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { runGit, shellWord } from './run-git.js';

/** Merges git's three temporary files, as versions of `path`. If that fails for any reason, git merges them as text. */
export async function driveMerge(
  paths: MergePaths,
  markerSize: string,
  path: string,
  flags: ModelFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const setting = runGit(['config', 'emfkit.prefer']).out.trim();
  const prefer = setting === 'ours' || setting === 'theirs' ? setting : undefined;
  try {
    const status = await mergeAs(path, paths, { project: projectAround(resolve(path)), ...flags, prefer }, terminal);
    if (status !== ExitStatus.fine) {
      const name = printable(shellWord(path));
      terminal.hint(
        `Edit the file and add it. To take their side instead: git -c emfkit.prefer=theirs checkout -m -- ${name}`,
      );
    }
    return status;
  } catch (error) {
    terminal.err.line(printable(`${path} is merged as text, not as a model: ${reasonOf(error, paths)}`));
    const labels = ['ours', 'base', 'theirs'].flatMap((label) => ['-L', label]);
    const { status, err } = runGit([
      'merge-file',
      `--marker-size=${markerSize}`,
      ...labels,
      '--',
      paths.ours,
      paths.base,
      paths.theirs,
    ]);
    if (err !== '') terminal.err.line(printable(err));
    return status === 0 ? ExitStatus.fine : ExitStatus.inputHasErrors;
  }
}

function reasonOf(error: unknown, paths: MergePaths): string {
  if (error instanceof UsageError) return error.message;
  if (!(error instanceof UnreadableError)) return `emfkit has a bug. Please report it: ${(error as Error).stack}`;
  const [{ uri, line, message }] = error.problems;
  const side = Object.entries(paths).find(([, path]) => uriOfPath(path).equals(uri))?.[0];
  return `${side ? `${side}${line > 0 ? `, line ${line}` : ''}: ` : ''}${reworded(message)}`;
}
