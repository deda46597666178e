import { Option } from 'commander';
import type { DiffFlags } from '../commands/diff.js';
import { withModelFlags } from '../models/flags.js';
import { type CallContext, examples } from './call.js';

/** Adds `emfkit diff`. */
export function diffCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    program
      .command('diff')
      .description('compare two models or projects, object by object; status 1 if they differ')
      .argument('<before>', 'a file, or the folder of a project')
      .argument('<after>', 'another one')
      .addOption(
        new Option('--format <format>', 'a line for each change, or a patch').choices(['text', 'json']).default('text'),
      ),
  )
    .addHelpText('after', examples('diff old.xmi city.xmi', 'diff ../release .', 'diff old.xmi city.xmi --format json'))
    .action(async (before: string, after: string, flags: DiffFlags) => {
      const { diff } = await import('../commands/diff.js');
      finish(await diff(before, after, flags, terminal));
    });
}
