import type { ParsedDocument, Problem, ReadContext } from '@emfkit/ecore';
import { problemAt } from '@emfkit/ecore/internal/formats';
import { BinaryFault, Input } from './input.js';
import { ObjectReader } from './object-reader.js';
import { MissingPackage } from './vocabulary.js';

const MAX_WARNINGS = 1000;

/** What is read of a binary file. */
export interface BinaryDocument extends ParsedDocument {
  /** The namespace for which it found no package, if there is one. */
  readonly missing: readonly string[];
}

/**
 * Reads a file. The first fault ends the reading and leaves no objects, since nothing marks where the next value
 * starts.
 */
export async function readDocument(bytes: Uint8Array, context: ReadContext): Promise<BinaryDocument> {
  const problem = (severity: Problem['severity'], code: string, message: string): Problem =>
    problemAt(context.uri, severity, code, message, { line: 0, column: 0 });
  for (;;) {
    const problems: Problem[] = [];
    const warn = (code: string, message: string): void => {
      if (problems.length < MAX_WARNINGS) problems.push(problem('warning', code, message));
    };
    try {
      const input = new Input(bytes);
      const reader = new ObjectReader(input, context, { warn, error: warn });
      const roots = reader.read();
      return { roots, problems, references: reader.builder.references, details: input.header, missing: [] };
    } catch (error) {
      if (!(error instanceof BinaryFault)) throw error;
      // Each round loads one more file, so this comes to an end.
      if (error instanceof MissingPackage && (await loadsMore(error, context))) continue;
      const missing = error instanceof MissingPackage ? [error.namespace] : [];
      return { roots: [], problems: [problem('error', error.code, error.message)], references: [], missing };
    }
  }
}

/** A namespace that is only a web address is never fetched. */
async function loadsMore({ namespace, location }: MissingPackage, context: ReadContext): Promise<boolean> {
  const { resourceSet: set } = context;
  const file = location?.trimFragment();
  if (file === undefined || set.getResource(file)?.isLoaded) return false;
  if (file.toString() === namespace && set.uriMap.normalize(file).equals(file)) return false;
  return (await context.load(file)) !== null;
}
