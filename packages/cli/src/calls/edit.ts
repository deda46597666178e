import type { EditFlags } from '../commands/edit.js';
import { withModelFlags, withOclFlags } from '../models/flags.js';
import { type CallContext, examples, port } from './call.js';

/** Adds `emfkit edit`. */
export function editCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    withOclFlags(
      program
        .command('edit')
        .description('edit a project, or one model or metamodel, in the browser')
        .argument('[folder|file]', 'what to edit', '.')
        .option('--port <number>', 'the port on 127.0.0.1 (default: a free one)', port)
        .option('--lenient', 'also open a file with errors, as far as it can be read'),
    ),
  )
    .addHelpText(
      'after',
      examples(
        'edit',
        'edit shop --plugins /opt/papyrus/plugins',
        'edit library.ecore',
        'edit city.xmi --ocl rules.ocl',
        'edit city.xmi -m metamodels --port 8080',
      ),
    )
    .action(async (path: string, flags: EditFlags) => {
      const { edit } = await import('../commands/edit.js');
      finish(await edit(path, flags, terminal));
    });
}
