/** What the command line may say. A subcommand's code is imported when it runs, so that no call pays for the others. */
import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import type { ConvertFlags } from './commands/convert.js';
import type { QueryFlags } from './commands/query.js';
import type { ValidateFlags } from './commands/validate.js';
import type { ExitStatus } from './exit-status.js';
import { withModelFlags, withOclFlags } from './models/flags.js';
import type { Terminal } from './output/terminal.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const EXIT_STATUS = '\nExit status: 0 fine, 1 the input has errors, 2 wrong call or unreadable file.';

/** The `emfkit` program. It tells `finish` how a subcommand ended, and throws where commander would exit. */
export function createProgram(terminal: Terminal, finish: (status: ExitStatus) => void): Command {
  const program = new Command('emfkit')
    .description('Works with the models and metamodels of the Eclipse Modeling Framework.')
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help of a command')
    .showHelpAfterError('Add --help to see the options and some examples.')
    .exitOverride()
    .addHelpText('after', examples('validate city.xmi', 'convert city.xmi tidy.xmi', 'help validate'))
    .addHelpText('afterAll', EXIT_STATUS);

  withModelFlags(
    withOclFlags(
      program
        .command('validate')
        .description('load and check models or metamodels')
        .argument('<file...>', 'the files to check')
        .addOption(
          new Option('--format <format>', 'how to print the findings').choices(['text', 'json']).default('text'),
        )
        .option('--lenient', 'also check what can be read of a file with errors'),
    ),
  )
    .addHelpText(
      'after',
      examples(
        'validate library.ecore city.xmi',
        'validate city.xmi --ocl rules.ocl',
        'validate models/*.xmi -m metamodels --format json',
        'validate city.xmi --map platform:/resource/books/=../books',
      ),
    )
    .action(async (files: string[], flags: ValidateFlags) => {
      const { validateFiles } = await import('./commands/validate.js');
      finish(await validateFiles(files, flags, terminal));
    });

  withModelFlags(
    program
      .command('convert')
      .description('read a file and write it as Eclipse would')
      .argument('<in>', 'the file to read')
      .argument('<out>', 'the file to write; its extension gives the format')
      .option('--lenient', 'write what can be read of a file with errors, and lose the rest')
      .option('--force', 'write even if the format of <out> cannot hold everything, such as an xmi:Extension'),
  )
    .addHelpText(
      'after',
      examples(
        'convert library.ecore library.ecore --keep-leading-comments',
        'convert city.xmi city.json -m library.ecore',
        'convert orders.xml tidy.xml -m orders.ecore --extended-metadata',
      ),
    )
    .action(async (input: string, output: string, flags: ConvertFlags) => {
      const { convertFile } = await import('./commands/convert.js');
      finish(await convertFile(input, output, flags, terminal));
    });

  withModelFlags(
    withOclFlags(
      program
        .command('query')
        .description('evaluate OCL on the first root of a file')
        .argument('<file>', 'the model or metamodel')
        .argument('<expression>', 'the OCL expression')
        .addOption(new Option('--format <format>', 'how to print the result').choices(['text', 'json']).default('text'))
        .option('--self <fragment>', 'the object to evaluate it on, such as //@books.0'),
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
      const { queryFile } = await import('./commands/query.js');
      finish(await queryFile(file, expression, flags, terminal));
    });

  return program;
}

function examples(...calls: string[]): string {
  return ['\nExamples:', ...calls.map((call) => `  emfkit ${call}`)].join('\n');
}
