import type { GenerateFlags } from '../commands/generate.js';
import { withModelFlags } from '../models/flags.js';
import { type CallContext, examples } from './call.js';

/** Adds `emfkit generate`. */
export function generateCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    program
      .command('generate')
      .description('write TypeScript for metamodels, and for those that they refer to')
      .argument('<file...>', 'the .ecore, .xsd or .genmodel files')
      .requiredOption('-o, --out <dir>', 'the folder to write to')
      .option('--check', 'write nothing, and fail if the folder is not up to date')
      .option('--lenient', 'also take a metamodel that does not validate'),
  )
    .addHelpText(
      'after',
      examples(
        'generate library.ecore --out src/generated',
        'generate library.ecore --out src/generated --check',
        'generate BPMN20.xsd --out src/bpmn',
        'generate model/*.ecore --out src/generated --map platform:/resource/base/=../base',
      ),
    )
    .action(async (files: string[], flags: GenerateFlags) => {
      const { generateFiles } = await import('../commands/generate.js');
      finish(await generateFiles(files, flags, terminal));
    });
}
