import type { EditFlags } from '../commands/edit.js';
import { withModelFlags, withOclFlags } from '../models/flags.js';
import { type CallContext, examples, port } from './call.js';

/** Adds `emfkit edit`. */
export function editCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    withOclFlags(
      program
        .command('edit')
        .description('edit a model or metamodel in the browser')
        .argument('<file>', 'the file to edit')
        .option('--port <number>', 'the port on 127.0.0.1 (default: a free one)', port)
        .option('--lenient', 'also open a file with errors, as far as it can be read'),
    ),
  )
    .addHelpText(
      'after',
      examples('edit library.ecore', 'edit city.xmi --ocl rules.ocl', 'edit city.xmi -m metamodels --port 8080'),
    )
    .action(async (file: string, flags: EditFlags) => {
      const { editFile } = await import('../commands/edit.js');
      finish(await editFile(file, flags, terminal));
    });
}
