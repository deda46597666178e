import { InvalidArgumentError, Option } from 'commander';
import type { ConvertFlags } from '../commands/convert.js';
import { withModelFlags } from '../models/flags.js';
import { type CallContext, examples, outputPath } from './call.js';

const STYLES = ['floating-point', 'date', 'enumerator', 'proxy-attributes', 'data-converter'];

/** Adds `emfkit convert`. */
export function convertCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    program
      .command('convert')
      .description('read a file and write it as Eclipse would')
      .argument('<in>', 'the file to read')
      .argument('<out>', 'the file to write; its extension gives the format', outputPath)
      .addOption(
        new Option('--to <format>', 'the format of <out>, whatever its extension').choices(['xmi', 'json', 'binary']),
      )
      .addOption(
        new Option('--binary-version <version>', 'the version of the binary format (default: 1.0)').choices([
          '1.0',
          '1.1',
        ]),
      )
      .option('--binary-styles <styles>', `styles of version 1.1, with commas: ${STYLES.join(', ')}`, styles)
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
        'convert city.xmi city.bin --to binary',
        'convert orders.xml tidy.xml -m orders.ecore --extended-metadata',
      ),
    )
    .action(async (input: string, output: string, flags: ConvertFlags) => {
      const { convertFile } = await import('../commands/convert.js');
      finish(await convertFile(input, output, flags, terminal));
    });
}

/** Gives the styles as the library spells them. */
function styles(text: string): string[] {
  const names = text.split(',').flatMap((name) => name.trim() || []);
  if (!names.every((name) => STYLES.includes(name)))
    throw new InvalidArgumentError(`Give some of ${STYLES.join(', ')}.`);
  return names.map((name) => name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()));
}
