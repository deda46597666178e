import type { ParsedDocument, Problem, ReadContext } from '@emfkit/ecore';
import { documentNamed, locator, problemAt, ReadFault } from '@emfkit/ecore/internal/formats';
import { runNested } from '../document/nesting.js';
import { type FileDetails, type JSONOptions, settingsOf } from '../document/options.js';
import { decode } from '../text/decode.js';
import { parse } from '../text/parse.js';
import { ObjectReader } from './object-reader.js';
import { type Lessons, Source } from './source.js';

/** Reads a file. If it is not JSON, the result has no objects, and the fault as an error. */
export async function readDocument(
  bytes: Uint8Array,
  context: ReadContext,
  options: JSONOptions,
): Promise<ParsedDocument> {
  const settings = settingsOf(options);
  try {
    const { source: text, lineDelimiter, warning } = decode(bytes, context.isText ? 'UTF-8' : settings.readEncoding);
    const tree = parse(text, settings.maxDepth);
    const lessons: Lessons = { metamodels: new Set(), oddIDs: new Set() };
    for (;;) {
      const { metamodels, oddIDs } = lessons;
      const [tried, known] = [metamodels.size, oddIDs.size];
      const source = new Source(tree, context, settings, lessons);
      if (warning !== null) source.log.warn('encoding', warning, 0);
      const document = build(source);
      const hasMore = await loadAll([...metamodels].slice(tried), context);
      const details: FileDetails = { lineDelimiter, locations: source.locations };
      if (!hasMore && oddIDs.size === known) return { ...document, details };
    }
  } catch (error) {
    return { roots: [], problems: [problemOf(error, context)], references: [] };
  } finally {
    // The engine remembers the last text that a pattern matched, which would keep the whole file in memory.
    /^/.test('');
  }
}

function build(source: Source): ParsedDocument {
  const { builder, log, context } = source;
  const reader = new ObjectReader(source);
  try {
    runNested(reader.document());
    const roots = builder.complete(source.roots, log);
    const problems = log.problems.sort((a, b) => a.line - b.line || a.column - b.column);
    const locationOf = reader.offsets ? locator(reader.offsets, log.lines) : undefined;
    return { roots, problems, references: builder.references, locationOf };
  } catch (error) {
    const problems = [...log.problems, problemOf(error, context)];
    // References to the part that was not read are not worth reporting.
    return {
      roots: builder.complete(source.roots, { error() {}, warn() {} }),
      problems,
      references: builder.references,
    };
  }
}

/** Loads the metamodels at some locations, and tells whether any was there. */
async function loadAll(locations: readonly string[], context: ReadContext): Promise<boolean> {
  let hasLoaded = false;
  for (const location of locations) {
    const uri = documentNamed(context.resourceSet, context.uri, location);
    if (uri !== null && (await context.load(uri)) !== null) hasLoaded = true;
  }
  return hasLoaded;
}

/** The problem for a fault of the file. Any other error is thrown again. */
function problemOf(error: unknown, { uri }: ReadContext): Problem {
  if (!(error instanceof ReadFault)) throw error;
  return problemAt(uri, 'error', error.code, error.message, error.position);
}
