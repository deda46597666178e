import { Option } from 'commander';
import type { ValidateFlags } from '../commands/validate.js';
import { withModelFlags, withOclFlags } from '../models/flags.js';
import { type CallContext, examples } from './call.js';

/** Adds `emfkit validate`. */
export function validateCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    withOclFlags(
      program
        .command('validate')
        .description('load and check models or metamodels')
        .argument('<file|dir...>', 'the files to check, or projects with all their models')
        .addOption(
          new Option('--format <format>', 'how to print the findings')
            .choices(['text', 'json', 'sarif'])
            .default('text'),
        )
        .option('--lenient', 'also check what can be read of a file with errors')
        .option('-w, --watch', 'check again whenever a file that was read changes'),
    ),
  )
    .addHelpText(
      'after',
      examples(
        'validate library.ecore city.xmi',
        'validate . --plugins /opt/papyrus/plugins --format sarif',
        'validate city.xmi --ocl rules.ocl --watch',
        'validate models/*.xmi -m metamodels --format json',
        'validate city.xmi --map platform:/resource/books/=../books',
      ),
    )
    .action(async (files: string[], flags: ValidateFlags) => {
      if (flags.watch) {
        const { watchFiles } = await import('../commands/watch.js');
        return watchFiles(files, flags, terminal);
      }
      const { validateFiles } = await import('../commands/validate.js');
      finish(await validateFiles(files, flags, terminal));
    });
}
