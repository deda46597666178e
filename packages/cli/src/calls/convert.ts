import type { ConvertFlags } from '../commands/convert.js';
import { withModelFlags } from '../models/flags.js';
import { type CallContext, examples, outputPath } from './call.js';

/** Adds `emfkit convert`. */
export function convertCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    program
      .command('convert')
      .description('read a file and write it as Eclipse would')
      .argument('<in>', 'the file to read')
      .argument('<out>', 'the file to write; its extension gives the format', outputPath)
      .option('--keep-layout', 'keep the comments, wrapping and spelling of <in>, and what is not understood')
      .option('--lenient', 'write what can be read of a file with errors, and lose the rest')
      .option('--force', 'write even if the format of <out> cannot hold everything, such as an xmi:Extension'),
  )
    .addHelpText(
      'after',
      examples(
        'convert library.ecore library.ecore --keep-leading-comments',
        'convert shop.uml copy.uml --project . --keep-layout',
        'convert city.xmi city.json -m library.ecore',
        'convert orders.xml tidy.xml -m orders.ecore --extended-metadata',
      ),
    )
    .action(async (input: string, output: string, flags: ConvertFlags) => {
      const { convertFile } = await import('../commands/convert.js');
      finish(await convertFile(input, output, flags, terminal));
    });
}
