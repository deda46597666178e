/** Reads Complete OCL documents, and the documents and metamodels that they import. */
import { URI } from '@emfkit/common-util';
import { IOError, type ResourceSet } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { packageIn, rootPackageOf, targetOf } from '../check/imports.js';
import { relatedPackages } from '../check/namespace.js';
import { decode } from '../text/decode.js';
import type { ImportSyntax } from '../text/document-parser.js';
import { OclError } from '../text/ocl-error.js';
import { EVALUATE_OPTIONS, type EvaluateOptions } from '../tree/evaluate-options.js';
import { type ConstraintDocument, documentOf, joinedDocument } from './constraint-document.js';
import { checkDocuments, type DocumentChecker } from './document-checker.js';
import { DocumentFile } from './document-file.js';

/** How to load documents. `budget` and `scope` apply to each evaluation of one of their clauses. */
export interface LoadConstraintsOptions extends EvaluateOptions {
  /** Ends the reading, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What the command and its editor need beyond that. */
export interface ReadingOptions extends LoadConstraintsOptions {
  /** What errors call a file. By default its path. */
  readonly nameOf?: (uri: URI) => string;
  /** Is awaited before a URI is mapped or read. It may give the content. */
  readonly prepare?: (uri: URI) => Promise<Uint8Array | undefined> | Uint8Array | undefined;
}

/** One of the documents that were asked for or imported. */
export interface DocumentReading {
  readonly uri: URI;
  readonly name: string;
  /** Its own clauses, with the definitions of all. Null if it has errors. */
  readonly document: ConstraintDocument | null;
  /** They may lie in a definition that it uses. */
  readonly errors: readonly OclError[];
}

const MAX_BYTES = 50_000_000;

/**
 * Reads one or more Complete OCL documents through the URI map and the handlers of a resource set, with the documents
 * that they import, and loads the metamodels that they import into the set. The result has the clauses of all
 * documents, each once. Rejects with an `IOError` if one of `locations` cannot be read, and else with an `OclError` as
 * `parseConstraints` does.
 */
export async function loadConstraints(
  models: ResourceSet,
  locations: URI | URL | string | readonly (URI | URL | string)[],
  options: LoadConstraintsOptions = {},
): Promise<ConstraintDocument> {
  checkOptions('loadConstraints', options, { ...EVALUATE_OPTIONS, signal: 'any' });
  const { budget, scope, signal } = options;
  const uris = [locations].flat().map((each) => models.toURI(each));
  if (uris.length === 0) throw new TypeError('loadConstraints needs the location of a document.');
  const loader = new DocumentLoader(models, { budget, scope, signal });
  for (const uri of uris) await loader.add(uri);
  return joinedDocument(await loader.check());
}

/** Gathers documents, and then checks them together. */
export class DocumentLoader {
  /** The documents, by their real location. */
  readonly #files = new Map<string, { readonly uri: URI; readonly file: DocumentFile }>();

  constructor(
    private readonly models: ResourceSet,
    private readonly options: ReadingOptions,
  ) {}

  /** Reads a document, unless it is known. Rejects with an `IOError` if it cannot. */
  async add(uri: URI): Promise<void> {
    await this.#fileAt(uri);
  }

  /** Like `check`, but returns the outcome for each document. */
  async read(): Promise<DocumentReading[]> {
    const all = await this.check();
    const uris = [...this.#files.values()].map(({ uri }) => uri);
    return all.map((checked, index) => {
      const { source, errors } = checked.file;
      const document = errors.length > 0 ? null : documentOf([checked]);
      return { uri: uris[index], name: source.name ?? '', document, errors };
    });
  }

  /** Follows the imports, and checks all documents. */
  async check(): Promise<DocumentChecker[]> {
    const { models } = this;
    const redirections = new Map<ImportSyntax, string>();
    for (const { uri, file } of this.#files.values()) {
      for (const each of file.documentImports) await this.#importDocument(file, each, uri);
      for (const each of file.packageImports) redirections.set(each, await this.#loadMetamodel(each.uri, uri));
    }
    const known = relatedPackages([
      ...models.packages,
      ...models.resources.flatMap((each) => rootPackageOf(each) ?? []),
    ]);
    for (const { uri: location, file } of this.#files.values()) {
      for (const each of file.packageImports) {
        const uri = redirections.get(each) ?? each.uri;
        file.attempt(() => file.importPackage({ ...each, uri }, known, { location, isStrict: false }));
      }
    }
    const { budget, scope } = this.options;
    return checkDocuments(
      [...this.#files.values()].map(({ file }) => file),
      [...models.packages],
      { budget, scope },
    );
  }

  async #fileAt(uri: URI): Promise<DocumentFile> {
    const { prepare, nameOf, signal } = this.options;
    signal?.throwIfAborted();
    const given = await prepare?.(uri);
    const place = this.models.uriMap.normalize(uri);
    const key = place.toFilePath() ?? URI.decode(place.toString());
    const known = this.#files.get(key);
    if (known !== undefined) return known.file;
    const file = new DocumentFile({
      text: decode(given ?? (await this.#bytesAt(place))),
      name: nameOf?.(place) ?? key,
    });
    this.#files.set(key, { uri, file });
    return file;
  }

  #bytesAt(place: URI): Promise<Uint8Array> {
    const handler = this.models.uriHandlers.find((each) => each.canHandle(place));
    if (handler !== undefined) return handler.read(place, { maxBytes: MAX_BYTES, signal: this.options.signal });
    throw new IOError('noHandler', place, 'No handler of the resource set is for this URI. Map it, or pass a handler.');
  }

  async #importDocument(file: DocumentFile, { uri, range }: ImportSyntax, base: URI): Promise<void> {
    const target = targetOf(uri, base, this.models);
    try {
      if (target === null) file.errors.push(new OclError('syntax', `'${uri}' names no file.`, range));
      else file.documents.add(await this.#fileAt(target));
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      const fault = new OclError('unknownName', `'${uri}' cannot be read. ${error.reason}`, range);
      file.errors.push(Object.assign(fault, { cause: error }));
    }
  }

  /**
   * Returns the URI that the import should use. An import that does not resolve is left as it is, since its file name
   * may still identify a package.
   */
  async #loadMetamodel(uri: string, base: URI): Promise<string> {
    const { models } = this;
    const [location, fragment = ''] = uri.split(/(?=#)/);
    const target = targetOf(uri, base, models);
    if (target === null || (models.packages.find(uri) ?? models.packages.find(location))) return uri;
    await this.options.prepare?.(target);
    const place = models.uriMap.normalize(target);
    const found = packageIn(models, target);
    if (found !== undefined)
      return models.packages.find(found.nsURI ?? '') === found ? `${found.nsURI}${fragment}` : uri;
    // Most web URIs are only the names of packages, and not files.
    const isFile = !/^https?$/.test(place.scheme ?? '') || place.fileExtension === 'ecore' || !place.equals(target);
    if (!isFile || models.getResource(target) !== null) return uri;
    try {
      const resource = await models.load(target, { lenient: true, signal: this.options.signal });
      const nsURI = rootPackageOf(resource)?.nsURI ?? null;
      // The models that are loaded are instances of the package that has the `nsURI`, and not of a copy of it.
      if (nsURI === null || models.packages.get(nsURI).eResource() !== resource) models.resources.remove(resource);
      return nsURI === null ? uri : nsURI + fragment;
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      return uri;
    }
  }
}
