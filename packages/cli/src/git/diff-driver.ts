import { resolve } from 'node:path';
import { CompareError, type Difference, differences } from '@emfkit/compare';
import { projectAround } from '@emfkit/project/internal/node';
import { openPair } from '../commands/diff.js';
import { UsageError } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { readVersion, UnreadableError } from '../models/versions.js';
import { printDifferences } from '../output/differences.js';
import { printable } from '../output/findings.js';
import { Channel, type Terminal } from '../output/terminal.js';
import { runGit } from './run-git.js';

/**
 * Prints the changes of one file for `git diff`. `versions` are git's further arguments: file, hash and mode of the old
 * and of the new version, and the new path after a rename. A file with a conflict has none.
 */
export async function driveDiff(
  path: string,
  versions: readonly string[],
  flags: ModelFlags,
  terminal: Terminal,
): Promise<void> {
  // The output may go to git's pager, so git knows best whether colour is wanted.
  const hasColour = runGit([
    'config',
    '--get-colorbool',
    'color.diff',
    String(process.stdout.isTTY === true),
  ]).out.startsWith('true');
  const out = new Channel((text) => process.stdout.write(text), hasColour && !process.env.NO_COLOR);
  if (versions.length < 6) return out.line(printable(`* Unmerged path ${path}`));
  const [before, , oldMode, after, , newMode, newPath = path] = versions;
  out.line(out.paint('info', printable(`diff --emfkit a/${path} b/${newPath}`)));
  if (oldMode !== newMode && ![oldMode, newMode].includes('.')) out.line(`mode ${oldMode} → ${newMode}`);

  let found: Difference[] = [];
  try {
    const pair = [await readVersion(before, flags), await readVersion(after, flags)];
    const project = projectAround(resolve(newPath));
    const [old, now] = await openPair(
      pair,
      (version) => (version === pair[0] ? path : newPath),
      { project, ...flags },
      terminal,
    );
    found = differences(old, now);
    if (found.length === 0) out.line('The model is the same.');
  } catch (error) {
    if (!(error instanceof UnreadableError || error instanceof CompareError || error instanceof UsageError))
      throw error;
    out.line(printable(`It is compared as text, not as a model: ${error.message}`));
  }
  if (found.length > 0) return printDifferences(out, found);
  const text = runGit([
    'diff',
    '--no-index',
    '--no-ext-diff',
    `--color=${hasColour ? 'always' : 'never'}`,
    '--',
    before,
    after,
  ]).out;
  // Its first lines name the temporary files.
  const lines = text.split('\n');
  process.stdout.write(lines.slice(lines.findIndex((line) => /^\S{0,12}\+\+\+ /.test(line)) + 1).join('\n'));
}
