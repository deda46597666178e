import { InvalidArgumentError } from 'commander';
import type { DiagramFlags } from '../commands/diagram.js';
import { withModelFlags } from '../models/flags.js';
import { type CallContext, examples } from './call.js';

/** Adds `emfkit diagram`. */
export function diagramCall({ program, terminal, finish }: CallContext): void {
  withModelFlags(
    program
      .command('diagram')
      .description('print a Mermaid class diagram of a metamodel')
      .argument('<file...>', 'the .ecore, .xsd or .genmodel files')
      .option('-c, --class <names>', 'only these classes and their neighbours; with commas, or repeated', names)
      .option('--depth <lines>', 'how far from a --class a neighbour may be (default: 1)', count)
      .option('--no-attributes', 'leave out the attributes')
      .option('--operations', 'show the operations'),
  )
    .addHelpText(
      'after',
      examples(
        'diagram library.ecore > library.mmd',
        'diagram UML.ecore --class Region --no-attributes',
        'diagram UML.ecore --class State,Transition,Vertex --depth 0',
      ),
    )
    .action(async (files: string[], flags: DiagramFlags) => {
      const { printDiagram } = await import('../commands/diagram.js');
      finish(await printDiagram(files, flags, terminal));
    });
}

function names(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 0 or 2.');
  return Number(text);
}
