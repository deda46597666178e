import { URI } from '@emfkit/common-util';
import { IOError, type Problem, type URIHandler } from '@emfkit/ecore';
import { ECORE_URI } from '@emfkit/ecore/internal';
import { detached } from '@emfkit/ecore/internal/formats';
import { type Glimpse, glimpseOf } from '@emfkit/ecore-xmi/internal';
import { canonicalOf, type Dialect, dialectOf } from '../dialect.js';
import {
  firstEntryOf,
  isArchive,
  isBinary,
  mappingsIn,
  NAMING_FILES,
  nameIn,
  namespacesIn,
  textOf,
} from './declarations.js';
import { below, eachOf, type FoundFile, isBelow, problemOf } from './folders.js';
import { type Jar, Plugins } from './plugins.js';
import { SCHEMA, Schemas } from './schemas.js';

/** A metamodel that has a package with some namespace. */
export interface Claim {
  readonly uri: URI;
  readonly namespace: string;
  /** Whether it is used even if a file's schema location names another metamodel. */
  readonly isPreferred?: boolean;
}

/** The path of a metamodel. */
export const METAMODEL = /\.ecore$/i;
/** Files that are treated as models even if they cannot be read, so that this is reported. */
const ALWAYS_MODEL = /\.(ecore|xmi)$/i;
/** Files whose names show that they are not models, so that they need not be read. */
const NEVER_MODEL = /\.(class|java|jar|[cm]?[jt]sx?|png|gif|jpe?g|ico|svg|md|html?|css|pdf|properties|mf|ocl|xsd)$/i;

/** An index of the files in a project and its plug-ins. It reads files as text, and parses none. */
export class Catalog {
  /** What the `plugin.xml` files map, by the URI or the prefix that they map. */
  readonly mappings = new Map<string, string>();
  /** What could not be searched. */
  readonly problems: Problem[] = [];
  /** The folders, jars and files that the project's plug-ins and maps name. */
  readonly places: URI[] = [];
  readonly schemas = new Schemas((uri) => this.attempt(() => this.handler.read(uri, { maxBytes: 500_000_000 })));
  readonly #files = new Map<string, URI>();
  /** By canonical namespace, the project's before those of the plug-ins. */
  readonly #claims = new Map<string, Claim[]>();
  /** The metamodels in each folder that was searched by itself. */
  readonly #folders = new Map<string, Promise<readonly URI[]>>();
  /** The paths of the project's models, once they were looked for. */
  #models: Promise<Set<string>> | null = null;

  constructor(
    private readonly handler: URIHandler,
    readonly root: URI,
    private readonly dialects: readonly Dialect[],
    readonly plugins = new Plugins(),
  ) {}

  /** All files of the project itself, models or not, by their paths. */
  get files(): ReadonlyMap<string, URI> {
    return this.#files;
  }

  /** Adds the files of the project itself. */
  async addOwn(files: readonly FoundFile[]): Promise<void> {
    for (const { path, uri } of files) this.#files.set(path, uri);
    await this.addFolder(this.root, files);
  }

  /** Adds the files at any depth of a folder. */
  async addFolder(root: URI, files: readonly FoundFile[]): Promise<void> {
    this.plugins.addFolder(root, files);
    await this.#addDeclarations(root, files);
  }

  /** Adds a jar, with its metamodels and its `plugin.xml`. */
  addJar(jar: Jar, files: ReadonlyMap<string, Uint8Array>): void {
    const top = this.plugins.addJar(jar);
    if (top !== null) for (const [path, bytes] of files) this.#noteFor(top, path, bytes)();
  }

  /**
   * Adds the metamodels of one folder, without its subfolders, and returns their URIs. Each folder is listed only once.
   */
  searchFolder(folder: URI): Promise<readonly URI[]> {
    const found = this.#folders.get(folder.toString()) ?? this.#addMetamodelsIn(folder);
    this.#folders.set(folder.toString(), found);
    return found;
  }

  /**
   * Makes some metamodels the only ones for their namespaces. If two of them have the same namespace, the first wins.
   */
  async prefer(metamodels: readonly URI[]): Promise<void> {
    this.schemas.preferred.push(...metamodels.filter((uri) => SCHEMA.test(uri.toString())));
    for (const uri of metamodels.toReversed()) {
      for (const namespace of namespacesIn(textOf(await this.handler.read(uri)))) {
        const key = canonicalOf(this.dialects, namespace);
        const others = this.#claims.get(key)?.filter((claim) => claim.namespace !== namespace) ?? [];
        this.#claims.set(key, [{ uri, namespace, isPreferred: true }, ...others]);
      }
    }
  }

  /**
   * The paths of the project's model files, found by their content. The first call looks at the start of every file.
   */
  async models(): Promise<string[]> {
    return [...(await (this.#models ??= this.#findModels()))].sort();
  }

  /** The namespaces that the metamodels claim, in the order in which they were found. */
  get namespaces(): string[] {
    return [...this.#claims.values()].flatMap((claims) => [...new Set(claims.map(({ namespace }) => namespace))]);
  }

  /** The metamodels that have a package with exactly this namespace, or else with another version of it. */
  claimsOf(namespace: string): Claim[] {
    const claims = this.#claims.get(canonicalOf(this.dialects, namespace)) ?? [];
    const exact = claims.filter((claim) => claim.namespace === namespace);
    if (exact.length > 0) return exact;
    const newest = claims
      .map((claim) => claim.namespace)
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))[0];
    return claims.filter((claim) => claim.namespace === newest);
  }

  /** The path of a URI within the project, or null if it is outside. */
  pathOf(uri: URI): string | null {
    return isBelow(uri, this.root) ? URI.decode(uri.toString()).slice(URI.decode(this.root.toString()).length) : null;
  }

  /** Notes that a save has written a file, or with null has removed it. */
  async update(uri: URI, bytes: Uint8Array | null): Promise<void> {
    const path = this.pathOf(uri);
    if (path === null) return;
    this.plugins.setPresent(uri, bytes !== null);
    (await (this.#models ??= this.#findModels()))[bytes === null ? 'delete' : 'add'](path);
    if (!METAMODEL.test(path) && (bytes === null || glimpseOf(bytes.subarray(0, 65_536)).root?.namespace !== ECORE_URI))
      return;
    for (const [key, claims] of this.#claims)
      this.#claims.set(
        key,
        claims.filter((claim) => !claim.uri.equals(uri)),
      );
    if (bytes !== null) this.#claim(uri, bytes);
  }

  /** The start of a file as XML, or null if it is not XML. */
  async #glimpse(uri: URI, start: Uint8Array): Promise<Glimpse | null> {
    if (!/^\uFEFF?\s*</.test(textOf(start.subarray(0, 256)))) return null;
    const glimpse = glimpseOf(start.subarray(0, 4096));
    if (glimpse.root !== null || start.length < 4096) return glimpse;
    return glimpseOf((await this.handler.read(uri, { firstBytes: 65_536 })).subarray(0, 65_536));
  }

  async #addMetamodelsIn(folder: URI): Promise<URI[]> {
    const { handler } = this;
    const entries = handler.canHandle(folder) ? await this.attempt(async () => handler.list?.(folder)) : [];
    const isWanted = (name: string): boolean => METAMODEL.test(name) || SCHEMA.test(name);
    const paths = (entries ?? []).flatMap(({ name, kind }) => (kind !== 'folder' && isWanted(name) ? name : []));
    const files = paths.sort().map((path) => ({ uri: below(folder, path), path }));
    await this.#addDeclarations(folder, files);
    return files.flatMap(({ uri, path }) => (METAMODEL.test(path) ? uri : []));
  }

  /** Notes what the metamodels, manifests and `plugin.xml` files among some files say. */
  async #addDeclarations(root: URI, files: readonly FoundFile[]): Promise<void> {
    const isWanted = (path: string): boolean =>
      METAMODEL.test(path) || [...NAMING_FILES, 'plugin.xml'].some((name) => `/${path}`.endsWith(`/${name}`));
    for (const { uri, path } of files) if (SCHEMA.test(path)) this.schemas.add(uri);
    const wanted = files.filter(({ path }) => isWanted(path));
    const notes = new Map<FoundFile, () => void>();
    await eachOf(wanted, async (file) => {
      const bytes = await this.attempt(() => this.handler.read(file.uri, { maxBytes: 500_000_000 }));
      if (bytes !== undefined) notes.set(file, this.#noteFor(root, file.path, bytes));
    });
    // Reads finish in any order, and the result must not depend on that order.
    for (const file of wanted) notes.get(file)?.();
  }

  /** Reads what a metamodel, a manifest or a `plugin.xml` says, and returns the function that notes it. */
  #noteFor(root: URI, path: string, bytes: Uint8Array): () => void {
    if (SCHEMA.test(path)) return () => this.schemas.add(below(root, path), bytes);
    const text = textOf(bytes);
    if (METAMODEL.test(path)) {
      const namespaces = namespacesIn(text).map(detached);
      return () => this.#claim(below(root, path), namespaces);
    }
    const naming = NAMING_FILES.find((name) => path.endsWith(name));
    const folder = below(root, path.slice(0, -(naming ?? 'plugin.xml').length));
    return () => {
      const name = naming && nameIn(naming, text);
      if (name) this.plugins.declare(name, folder);
      for (const [source, target] of naming ? [] : mappingsIn(text)) {
        const isAbsolute = /^([a-z][a-z\d+.-]+:|\/)/i.test(target);
        if (!this.mappings.has(source)) this.mappings.set(source, isAbsolute ? target : folder.toString() + target);
      }
    };
  }

  #claim(uri: URI, content: Uint8Array | readonly string[]): void {
    for (const namespace of new Set('buffer' in content ? namespacesIn(textOf(content)) : content)) {
      const key = canonicalOf(this.dialects, namespace);
      if (!this.#claims.get(key)?.push({ uri, namespace })) this.#claims.set(key, [{ uri, namespace }]);
    }
  }

  async #findModels(): Promise<Set<string>> {
    const models = new Set<string>();
    const glimpses = new Map<string, Glimpse>();
    await eachOf([...this.#files], async ([path, uri]) => {
      if (ALWAYS_MODEL.test(path)) models.add(path);
      if (METAMODEL.test(path) || NEVER_MODEL.test(path)) return;
      await this.attempt(async () => {
        const start = await this.handler.read(uri, { firstBytes: 4096 });
        const isZipped =
          isArchive(start) && this.dialects.some(({ archiveEntry }) => archiveEntry === firstEntryOf(start));
        const glimpse = await this.#glimpse(uri, start);
        if (glimpse !== null) glimpses.set(path, glimpse);
        else if (
          isZipped ||
          isBinary(start) ||
          /^\uFEFF?[\s[]*\{[^{}]*"eClass"\s*:/.test(textOf(start.subarray(0, 4096)))
        )
          models.add(path);
      });
    });
    for (const [path, uri] of this.#files) {
      const { root } = glimpses.get(path) ?? {};
      const bytes = root?.namespace === ECORE_URI ? await this.attempt(() => this.handler.read(uri)) : undefined;
      if (bytes !== undefined) this.#claim(uri, bytes);
    }
    for (const [path, glimpse] of glimpses)
      if (this.#isModel(glimpse) || (await this.#hasSchema(glimpse))) models.add(path);
    return models;
  }

  #isModel({ isXMI, root, schemaLocations }: Glimpse): boolean {
    if (isXMI || [...schemaLocations.values()].some((location) => /\.ecore(#|$)/.test(location))) return true;
    const namespace = root?.namespace;
    if (!namespace) return false;
    return (
      namespace === ECORE_URI ||
      this.claimsOf(namespace).length > 0 ||
      dialectOf(this.dialects, namespace) !== undefined
    );
  }

  async #hasSchema({ root }: Glimpse): Promise<boolean> {
    return root !== null && (await this.schemas.for(root.namespace, root.name)).length > 0;
  }

  /** Reports a file that cannot be read as a problem of the project, and lets the search continue. */
  async attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      this.problems.push(problemOf(error));
      return undefined;
    }
  }
}
