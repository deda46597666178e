import type { ParsedDocument, ReadContext } from '@emfkit/ecore';
import { detached, DocumentBuilder, locator, problemAt, ProblemLog, ReadFault, utf8 } from '@emfkit/ecore/internal';
import type { FileDetails } from '../document/file-details.js';
import { limitsOf, type XMIOptions } from '../document/options.js';
import { decode, decodeText } from '../xml/decode.js';
import { NamespaceScope } from '../xml/namespaces.js';
import { Tokenizer } from '../xml/tokenizer.js';
import { DocumentReader } from './document-reader.js';
import { Packages } from './packages.js';

/** Reads a file. If it is not well-formed, the result has the objects up to the fault, and the fault as an error. */
export async function readDocument(
  bytes: Uint8Array,
  context: ReadContext,
  options: XMIOptions,
): Promise<ParsedDocument> {
  const { uri, resourceSet: set } = context;
  const limits = limitsOf(options);
  let builder: DocumentBuilder | undefined;
  let log: ProblemLog | undefined;
  let reader: DocumentReader | undefined;
  let details: FileDetails | undefined;
  try {
    const { source, warning, ...storage } = context.isText ? decodeText(bytes) : decode(bytes, options.readEncoding);
    builder = new DocumentBuilder(uri, source);
    log = new ProblemLog(uri, source.text, limits.maxErrors);
    if (warning !== null) log.warn('encoding', warning, 0);
    const xml = new Tokenizer(source, limits);
    details = {
      ...storage,
      // Eclipse writes no mark for UTF-8.
      byteOrderMark: storage.byteOrderMark && storage.charset !== utf8,
      encoding: detached(storage.encoding),
      xmlVersion: xml.version,
      xmiVersion: null,
      schemaLocations: new Map(),
      prolog: [],
      wrapper: { attributes: [], nodes: [] },
    };
    const packages = new Packages(context);
    reader = new DocumentReader(
      { uri, set, options, xml, scope: new NamespaceScope(), log, builder },
      packages,
      details,
    );
    if (context.locations) reader.offsets = new WeakMap();
    reader.readProlog();
    if (details.prolog.length > 0) log.onlyIn('XMI', 'the comments and instructions before the root', 0);
    await packages.loadFor(xml);
    reader.readContent();
    const { problems, exclusive } = log;
    const roots = builder.complete(reader.roots, log);
    const locationOf = reader.offsets ? locator(reader.offsets, log.lines) : undefined;
    problems.sort((a, b) => a.line - b.line || a.column - b.column);
    return { roots, problems, references: builder.references, locationOf, details, exclusive };
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
    const problems = [...(log?.problems ?? []), problemAt(uri, 'error', error.code, error.message, error.position)];
    // References to the part that was not read are not worth reporting.
    const roots = builder?.complete(reader?.roots ?? [], { error() {}, warn() {} }) ?? [];
    return { roots, problems, references: builder?.references ?? [], details };
  } finally {
    // The engine remembers the last text that a pattern matched, which would keep the whole file in memory.
    /^/.test('');
  }
}
