import { CodegenError, mermaidDiagram } from '@emfkit/codegen';
import { ExitStatus, UsageError } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { openMetamodels } from '../models/metamodel-files.js';
import { printable } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit diagram`. */
export interface DiagramFlags extends ModelFlags {
  readonly class?: readonly string[];
  readonly depth?: number;
  readonly attributes: boolean;
  readonly operations?: boolean;
}

/** The most characters that Mermaid draws unless it is set up for more. */
const MERMAID_LIMIT = 50_000;

/** Prints one diagram of all the files. They need not validate. */
export async function printDiagram(paths: string[], flags: DiagramFlags, terminal: Terminal): Promise<ExitStatus> {
  const { class: classes, depth, attributes, operations } = flags;
  if (depth !== undefined && classes === undefined) throw new UsageError('--depth needs a --class to start from.');
  const opened = await openMetamodels(paths, flags, terminal);
  if (typeof opened === 'number') return opened;
  try {
    const diagram = mermaidDiagram(opened.packages, { classes, depth, attributes, operations });
    terminal.out.line(diagram.trimEnd());
    if (diagram.length > MERMAID_LIMIT) terminal.hint('This is more than Mermaid draws. Pick a part with --class.');
    return ExitStatus.fine;
  } catch (error) {
    throw error instanceof CodegenError ? new UsageError(printable(error.message)) : error;
  }
}
