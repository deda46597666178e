import type { ParsedDocument, ReadContext } from '@emfkit/ecore';
import { isDocumentRoot } from '@emfkit/ecore/internal';
import {
  detached,
  DocumentBuilder,
  locator,
  problemAt,
  ProblemLog,
  ReadFault,
  utf8,
} from '@emfkit/ecore/internal/formats';
import { stateOf } from '@emfkit/ecore/internal/storage';
import type { Conventions } from '../document/conventions.js';
import type { FileDetails } from '../document/file-details.js';
import { limitsOf, type XMIOptions } from '../document/options.js';
import { describeDocument, Original } from '../document/original.js';
import { decode, decodeText } from '../xml/decode.js';
import { NamespaceScope } from '../xml/namespaces.js';
import { Tokenizer } from '../xml/tokenizer.js';
import { DocumentReader } from './document-reader.js';
import { Packages } from './packages.js';
import type { Source } from './source.js';

/** What the XMI reader has made of a file. */
export interface XMIDocument extends ParsedDocument {
  readonly details?: FileDetails;
  /** The namespaces for which it found no package. */
  readonly missing: readonly string[];
}

/** The reading of one file. It pauses after the start tag of the root, so that metamodels can be loaded. */
export class Reading {
  readonly #packages: Packages;
  #log: ProblemLog | undefined;
  #opened: { readonly source: Source; readonly reader: DocumentReader; readonly details: FileDetails } | undefined;
  #fault: ReadFault | undefined;

  constructor(
    bytes: Uint8Array,
    private readonly context: ReadContext,
    options: XMIOptions,
    conventions: Conventions = {},
  ) {
    this.#packages = new Packages(context, conventions);
    try {
      this.#open(bytes, options, conventions);
    } catch (error) {
      if (!(error instanceof ReadFault)) throw error;
      this.#fault = error;
    }
  }

  /** Loads the metamodels that the root element points to. */
  async loadMetamodels(): Promise<void> {
    if (this.#opened && !this.#fault) await this.#packages.load(this.#opened.source.xml);
  }

  /** Whether the file follows an XML Schema that was imported, as far as is known by now. */
  get followsSchema(): boolean {
    return this.#opened !== undefined && !this.#fault && this.#packages.followsSchema;
  }

  /** Reads the rest. If the file is not well-formed, the result has the objects up to the fault, and the fault as an error. */
  finish(): XMIDocument {
    try {
      return this.#fault ? this.#salvage(this.#fault) : this.#complete();
    } catch (error) {
      if (!(error instanceof ReadFault)) throw error;
      return this.#salvage(error);
    } finally {
      // The engine remembers the last text that a pattern matched, which would keep the whole file in memory.
      /^/.test('');
    }
  }

  #open(bytes: Uint8Array, options: XMIOptions, conventions: Conventions): void {
    const { uri, resourceSet: set, isText, locations } = this.context;
    const limits = limitsOf(options);
    const storage = isText ? decodeText(bytes) : decode(bytes, options.readEncoding);
    const { source: text, warning } = storage;
    const log = (this.#log = new ProblemLog(uri, text.text, limits.maxErrors));
    if (warning !== null) log.warn('encoding', warning, 0);
    const xml = new Tokenizer(text, limits);
    const details: FileDetails = {
      charset: storage.charset,
      lineDelimiter: storage.lineDelimiter,
      // Eclipse writes no mark for UTF-8.
      byteOrderMark: storage.byteOrderMark && storage.charset !== utf8,
      encoding: detached(storage.encoding),
      xmlVersion: xml.version,
      xmiVersion: null,
      schemaLocations: new Map(),
      prolog: [],
      wrapper: { attributes: [], nodes: [] },
      conventions,
      isSchemaBased: options.extendedMetaData === true,
      original: null,
    };
    const charset = isText ? utf8 : storage.charset;
    const original = options.keepLayout ? new Original(uri, bytes, charset, options.extendedMetaData === true) : null;
    const builder = new DocumentBuilder(this.context, text);
    builder.keepsBroken = original !== null;
    builder.fragmentSyntax = conventions.fragmentSyntax ?? null;
    const source = { uri, set, options, xml, scope: new NamespaceScope(), log, builder, conventions, original };
    const reader = new DocumentReader(source, this.#packages, details);
    this.#opened = { source, reader, details };
    if (locations) reader.offsets = new WeakMap();
    reader.readProlog();
    if (details.prolog.length > 0) log.onlyIn('XMI', 'the comments and instructions before the root', 0);
    this.#packages.noteOwn(xml);
  }

  #complete(): XMIDocument {
    const { source, reader, details } = this.#opened as {
      source: Source;
      reader: DocumentReader;
      details: FileDetails;
    };
    const { log, builder, original } = source;
    reader.readContent();
    const roots = builder.complete(reader.roots, log);
    const { problems, exclusive } = log;
    if (problems.some(({ severity }) => severity === 'error')) {
      for (const doubt of this.#packages.doubts) log.warn('ambiguousPackage', doubt, 0);
    }
    if (original !== null) {
      original.noteValues(roots.map(stateOf));
      for (const root of original.documentRoots.keys()) original.documentRoots.set(root, describeDocument(root));
      for (const [namespace, ePackage] of this.#packages.used)
        original.packages.set(namespace, { ePackage, nsURI: ePackage.nsURI, home: ePackage.eResource()?.uri ?? null });
      Object.assign(original, { isFlat: builder.hasAdopted, hasProxies: builder.hasProxies });
      details.original = original;
    }
    // A document root has the locations in a feature, which any format can hold.
    if (details.schemaLocations.size > 0 && !roots.some((root) => isDocumentRoot(root.eClass()))) {
      const message = 'only XMI can hold xsi:schemaLocation, so load the metamodel before the file in the other format';
      exclusive.push(problemAt(source.uri, 'warning', 'droppedContent', message, { line: 0, column: 0 }));
    }
    const locationOf = reader.offsets ? locator(reader.offsets, log.lines) : undefined;
    problems.sort((a, b) => a.line - b.line || a.column - b.column);
    const missing = [...this.#packages.missing];
    return { roots, problems, references: builder.references, locationOf, details, exclusive, missing };
  }

  #salvage({ code, message, position }: ReadFault): XMIDocument {
    const { source, reader, details } = this.#opened ?? {};
    const problems = [...(this.#log?.problems ?? []), problemAt(this.context.uri, 'error', code, message, position)];
    // References to the part that was not read are not worth reporting.
    const roots = source?.builder.complete(reader?.roots ?? [], { error() {}, warn() {} }) ?? [];
    const missing = [...this.#packages.missing];
    return { roots, problems, references: source?.builder.references ?? [], details, missing };
  }
}
