import type { ImportFlags } from '../commands/import.js';
import { withModelFlags } from '../models/flags.js';
import { type CallContext, examples } from './call.js';

/** Adds `emfkit import`. */
export function importCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    program
      .command('import')
      .description('turn XML Schemas into .ecore files, one for each namespace')
      .argument('<schema...>', 'the .xsd files')
      .requiredOption('-o, --out <dir>', 'the folder to write to'),
  )
    .addHelpText(
      'after',
      examples(
        'import BPMN20.xsd --out model',
        'import xliff.xsd --out model --map http://www.w3.org/2001/xml.xsd=xml.xsd',
      ),
    )
    .action(async (files: string[], flags: ImportFlags) => {
      const { importSchemas } = await import('../commands/import.js');
      finish(await importSchemas(files, flags, terminal));
    });
}
