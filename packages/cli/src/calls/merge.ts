import { Option } from 'commander';
import type { MergeFlags } from '../commands/merge.js';
import { withModelFlags } from '../models/flags.js';
import { type CallContext, examples, outputPath } from './call.js';

/** Adds `emfkit merge`. */
export function mergeCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    program
      .command('merge')
      .description('merge two versions of a model; status 1 if they conflict')
      .argument('<base>', 'what both started from; an empty file if both added the model')
      .argument('<ours>', 'our version, which the result replaces')
      .argument('<theirs>', 'their version')
      .option('-o, --out <file>', 'write the result there, and leave <ours> as it is', outputPath)
      .addOption(new Option('--prefer <side>', 'settle all conflicts for one side').choices(['ours', 'theirs'])),
  )
    .addHelpText(
      'after',
      examples('merge base.xmi city.xmi theirs.xmi', 'merge base.xmi ours.xmi theirs.xmi -o city.xmi --prefer theirs'),
    )
    .action(async (base: string, ours: string, theirs: string, flags: MergeFlags) => {
      const { mergeFiles } = await import('../commands/merge.js');
      finish(await mergeFiles({ base, ours, theirs }, flags, terminal));
    });
}
