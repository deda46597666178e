import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { URI } from '@emfkit/common-util';
import { type Format, IOError, type ParsedDocument, type ReadContext } from '@emfkit/ecore';
import { namespacesIn } from '../finding/declarations.js';
import { metamodelsIn } from './paths.js';

/** This much of a long file is tried first, so that a missing package does not cost a reading of the whole. */
const START = 64 * 1024;

/** An `.ecore` file, with the namespaces that a glance at its text shows. */
class Candidate {
  readonly uri: URI;
  #namespaces: readonly string[] | undefined;

  constructor(private readonly path: string) {
    this.uri = URI.file(path);
  }

  get namespaces(): readonly string[] {
    return (this.#namespaces ??= namespacesAt(this.path));
  }
}

/** Supplies the packages that a file lacks from the `.ecore` files in its folder. It serves one resource set. */
export class MetamodelsBeside {
  readonly #byFolder = new Map<string, readonly Candidate[]>();
  readonly #tried = new Set<Candidate>();

  /** The same format, with this search. */
  addTo(format: Format): Format {
    return {
      ...format,
      read: (bytes, context) => this.#read(format, bytes, context),
      write: (resource, context) => format.write(resource, context),
    };
  }

  async #read(format: Format, bytes: Uint8Array, context: ReadContext): Promise<ParsedDocument> {
    if (bytes.length > 16 * START && lacksPackage(await format.read(bytes.subarray(0, START), context))) {
      await this.#loadMentioned(bytes, context);
    }
    let document = await format.read(bytes, context);
    if (lacksPackage(document) && (await this.#loadMentioned(bytes, context))) {
      document = await format.read(bytes, context);
    }
    // A file need not spell out its namespace: it may have none, or be in UTF-16.
    if (lacksPackage(document) && (await this.#loadRest(context))) document = await format.read(bytes, context);

    const references = [...document.references];
    return { ...document, references: [...references, ...references.flatMap((uri) => this.#fileOf(uri, context))] };
  }

  async #loadMentioned(bytes: Uint8Array, context: ReadContext): Promise<boolean> {
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const isNeeded = (namespace: string): boolean =>
      context.resourceSet.packages.find(namespace) === undefined && text.includes(namespace);
    const before = this.#tried.size;
    for (const candidate of this.#untried(context)) {
      if (!candidate.namespaces.some(isNeeded)) continue;
      this.#tried.add(candidate);
      await context.load(candidate.uri);
    }
    return this.#tried.size > before;
  }

  /** These are only guesses, so what is wrong with them is not held against the file. */
  async #loadRest(context: ReadContext): Promise<boolean> {
    const rest = this.#untried(context);
    for (const candidate of rest) this.#tried.add(candidate);
    for (const { uri } of rest) {
      await context.resourceSet.load(uri, { lenient: true, locations: context.locations }).catch((error: unknown) => {
        if (!(error instanceof IOError)) throw error;
      });
    }
    return rest.length > 0;
  }

  /** The file of a package that is referred to by its namespace. */
  #fileOf(reference: URI, context: ReadContext): URI[] {
    if (reference.scheme === 'file' || context.resourceSet.getResource(reference) !== null) return [];
    const found = this.#untried(context).find(({ namespaces }) => namespaces.includes(reference.toString()));
    return found === undefined ? [] : [found.uri];
  }

  #untried({ uri, resourceSet }: ReadContext): Candidate[] {
    const real = resourceSet.uriMap.normalize(uri);
    if (real.scheme !== 'file') return [];
    const folder = dirname(real.toFilePath() ?? '');
    const candidates = this.#byFolder.get(folder) ?? metamodelsIn(folder).map((path) => new Candidate(path));
    this.#byFolder.set(folder, candidates);
    return candidates.filter((candidate) => !this.#tried.has(candidate) && !candidate.uri.equals(real));
  }
}

function lacksPackage({ problems }: ParsedDocument): boolean {
  return problems.some((problem) => problem.code === 'unknownPackage');
}

function namespacesAt(path: string): string[] {
  try {
    return namespacesIn(readFileSync(path, 'utf8'));
  } catch {
    return [];
  }
}
