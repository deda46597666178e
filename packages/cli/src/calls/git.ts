import type { EditFlags } from '../commands/edit.js';
import { type ModelFlags, withModelFlags } from '../models/flags.js';
import { type CallContext, examples } from './call.js';

/**
 * Adds `emfkit git install`, the two drivers and the merge tool. Their arguments are in users' settings, and so can
 * never change.
 */
export function gitCall({ program, terminal, finish }: CallContext): void {
  const git = program.command('git').description('let git merge and compare models as models');
  git.addHelpText('after', examples('git install'));

  git
    .command('install')
    .description("set up the merge and diff drivers, and the merge tool, for this repository's model files")
    .option('--command <command>', 'how git is to start emfkit (default: the paths of this Node and this emfkit)')
    .addHelpText('after', examples('git install', 'git install --command "npx emfkit"'))
    .action(async ({ command }: { command?: string }) => {
      const { install } = await import('../git/install.js');
      finish(await install(command, terminal));
    });

  withModelFlags(git.command('merge-driver', { hidden: true }))
    .arguments('<base> <ours> <theirs> <marker-size> <path>')
    .action(async (base: string, ours: string, theirs: string, markerSize: string, path: string, flags: ModelFlags) => {
      const { driveMerge } = await import('../git/merge-driver.js');
      finish(await driveMerge({ base, ours, theirs }, markerSize, path, flags, terminal));
    });

  withModelFlags(git.command('merge-tool', { hidden: true }))
    .arguments('<base> <ours> <theirs> <path>')
    .action(async (base: string, ours: string, theirs: string, path: string, flags: EditFlags) => {
      const { mergeInBrowser } = await import('../commands/edit.js');
      finish(await mergeInBrowser({ base, ours, theirs }, path, flags, terminal));
    });

  withModelFlags(git.command('diff-driver', { hidden: true }))
    .arguments('<path> [versions...]')
    .action(async (path: string, versions: string[], flags: ModelFlags) => {
      const { driveDiff } = await import('../git/diff-driver.js');
      await driveDiff(path, versions, flags, terminal);
    });
}
