/** A Complete OCL document between parsing and checking, with what its imports mean. */
import type { EPackage } from '@emfkit/ecore';
import { type Importer, packagesImported } from '../check/imports.js';
import { Namespace, unknownName } from '../check/namespace.js';
import { type DocumentSyntax, type ImportSyntax, parseDocument } from '../text/document-parser.js';
import { OclError, type Source } from '../text/ocl-error.js';

/** Eclipse's name for the standard library, which is always there. */
const STANDARD_LIBRARY = /^http:\/\/www\.eclipse\.org\/ocl\/[^/]+\/(?:Library|OCL\.oclstdlib)\b/;

export class DocumentFile {
  /** Empty if the text cannot be parsed. */
  readonly syntax: DocumentSyntax = { imports: [], contexts: [] };
  /** The packages that it imports, by alias or else by name. */
  readonly packages = new Map<string, EPackage>();
  readonly documents = new Set<DocumentFile>();
  readonly errors: OclError[] = [];

  constructor(readonly source: Source) {
    this.attempt(() => Object.assign(this.syntax, parseDocument(source)));
  }

  /** The imports of other documents. */
  get documentImports(): ImportSyntax[] {
    return this.syntax.imports.filter(({ uri }) => /\.ocl(?:#.*)?$/i.test(uri));
  }

  get packageImports(): ImportSyntax[] {
    const { documentImports } = this;
    return this.syntax.imports.filter((each) => !documentImports.includes(each) && !STANDARD_LIBRARY.test(each.uri));
  }

  /** It and all documents that it imports, directly or not, the nearest first. */
  withImported(): Set<DocumentFile> {
    const found = new Set<DocumentFile>([this]);
    for (const file of found) for (const each of file.documents) found.add(each);
    return found;
  }

  /** Does some work, and keeps its `OclError`. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof OclError)) throw error;
      if (!this.errors.some(({ message }) => message === error.message)) this.errors.push(error);
      return undefined;
    }
  }

  /** Resolves an import of a package. Throws if it matches no package, or several. */
  importPackage({ alias, uri, path, range }: ImportSyntax, known: readonly EPackage[], importer: Importer): void {
    const found = packagesImported(uri, known, importer);
    if (found.length === 0) {
      const nsURIs = known.flatMap(({ nsURI }) => nsURI ?? []);
      throw unknownName(`No known package is '${uri}'. Load its metamodel first.`, { text: uri, range }, nsURIs);
    }
    if (found.length > 1) {
      const files = found.map((each) => each.eResource()?.uri.toString()).join(' and ');
      throw new OclError('unknownName', `'${uri}' is ambiguous between ${files}. Write more of its path.`, range);
    }
    const ePackage = new Namespace(null, [], new Map([[uri, found[0]]])).packageAt([{ text: uri, range }, ...path]);
    const name = alias ?? ePackage.name;
    // Of two packages with one name, the types of both are known, and the name means the first.
    this.packages.set(alias === null && this.packages.has(name) ? uri : name, ePackage);
  }
}
