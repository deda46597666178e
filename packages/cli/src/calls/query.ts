import { Option } from 'commander';
import type { QueryFlags } from '../commands/query.js';
import { withModelFlags, withOclFlags } from '../models/flags.js';
import { type CallContext, examples } from './call.js';

/** Adds `emfkit query`. */
export function queryCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    withOclFlags(
      program
        .command('query')
        .description('evaluate OCL on the first root of a file')
        .argument('<file>', 'the model or metamodel')
        .argument('<expression>', 'the OCL expression')
        .addOption(new Option('--format <format>', 'how to print the result').choices(['text', 'json']).default('text'))
        .option('--self <fragment>', 'the object to evaluate it on, such as //@books.0'),
      'one Complete OCL document, whose definitions the expression may use',
    ),
  )
    .addHelpText(
      'after',
      examples(
        "query city.xmi 'books->select(pages > 400).title'",
        "query city.xmi 'Book.allInstances()->collect(Tuple{title = title, pages = pages})' --format json",
        "query library.ecore 'EClass.allInstances()->select(abstract).name'",
      ),
    )
    .action(async (file: string, expression: string, flags: QueryFlags) => {
      const { queryFile } = await import('../commands/query.js');
      finish(await queryFile(file, expression, flags, terminal));
    });
}
