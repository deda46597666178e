import { URI } from '@emfkit/common-util';
import { type Format, IOError, type ParsedDocument, type ReadContext, type URIRule } from '@emfkit/ecore';
import { glimpseOf, isSchema } from '@emfkit/ecore-xmi/internal';
import { Catalog } from '../finding/catalog.js';
import { asFolder, folderOf } from '../finding/folders.js';
import { Locator } from '../finding/locator.js';
import { Plugins } from '../finding/plugins.js';
import { MetamodelFinder } from '../reading/metamodel-finder.js';
import { disk } from './disk.js';
import { pluginAround } from './folders-around.js';

/** This much of a long file is tried first, so that a missing package does not cost a reading of the whole. */
const START = 64 * 1024;

/**
 * A project's search, for files that are opened without a project. Its catalog starts empty, and adds only what a file
 * turns out to need: the metamodels beside that file, and the plug-ins that it names. It serves one resource set.
 */
export class NearSearch {
  readonly #catalog: Catalog;
  readonly #locator: Locator;
  readonly #guessed = new Set<URI>();

  /** Plug-ins are looked for around the `folders`, in that order. `files` are those that the user works on. */
  constructor(folders: readonly string[], files: readonly URI[]) {
    const plugins = new Plugins((name) =>
      folders.flatMap((start) => pluginAround(name, start) ?? []).map((path) => asFolder(URI.file(path))),
    );
    for (const uri of files) plugins.setPresent(uri, true);
    this.#catalog = new Catalog(disk, URI.parse('file:/'), [], plugins);
    // Without a listing, it is unknown whether a copy of a built-in metamodel exists. Only a copy of Ecore is never
    // wanted.
    this.#locator = new Locator(this.#catalog, [], ['Ecore']);
  }

  /** The rule for the set's URI map. */
  readonly locate: URIRule = (uri) => this.#locator.locate(uri);

  /** The same format, which takes the packages that it does not find by itself from the metamodels beside a file. */
  finding(format: Format): Format {
    return {
      ...format,
      read: (bytes, context) => this.#read(format, bytes, context),
      write: (resource, context) => format.write(resource, context),
    };
  }

  async #read(format: Format, bytes: Uint8Array, given: ReadContext): Promise<ParsedDocument> {
    // An `.ecore` file beside the model takes precedence over a schema that the model names, so schemas are loaded
    // later.
    let namesSchema = false;
    const load: ReadContext['load'] = async (needed) => {
      if (!isSchema(needed) || given.resourceSet.getResource(needed)?.isLoaded) return given.load(needed);
      namesSchema = true;
      return null;
    };
    const context = { ...given, load };
    const set = context.resourceSet;
    const uri = set.uriMap.normalize(context.uri);
    const finder = new MetamodelFinder(this.#catalog, this.#locator, [], { ...given, uri });
    const searchBeside = (): Promise<readonly URI[]> => this.#catalog.searchFolder(folderOf(uri));
    const loadMentioned = async (): Promise<boolean> => {
      await searchBeside();
      const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      const isNeeded = (namespace: string): boolean => !set.packages.find(namespace) && text.includes(namespace);
      let isNews = false;
      for (const namespace of this.#catalog.namespaces)
        if (isNeeded(namespace) && (await finder.load([namespace], new Map()))) isNews = true;
      return isNews;
    };

    if (bytes.length > 16 * START && lacksPackage(await format.read(bytes.subarray(0, START), context)))
      await loadMentioned();
    let document = await format.read(bytes, context);
    if (lacksPackage(document) && (await loadMentioned())) document = await format.read(bytes, context);
    // Searching the bytes for the namespace can miss it, for example in a UTF-16 file.
    if (lacksPackage(document) && (await this.#guess(await searchBeside(), { ...context, uri })))
      document = await format.read(bytes, context);
    if (
      lacksPackage(document)
        ? (await finder.loadSchemas(glimpseOf(bytes.subarray(0, START)))) || namesSchema
        : namesSchema
    )
      document = await format.read(bytes, given);

    // A reference may name a metamodel by its namespace.
    const references = [...document.references];
    const others = references.filter((each) => each.scheme !== 'file' && set.getResource(each) === null);
    if (others.length > 0) await searchBeside();
    return {
      ...document,
      references: [...references, ...others.flatMap((each) => finder.nearest(String(each)) ?? [])],
    };
  }

  /** Loads some metamodels, and returns whether any was new. Their errors are not reported as errors of the file. */
  async #guess(metamodels: readonly URI[], { uri, resourceSet: set, locations }: ReadContext): Promise<boolean> {
    const fresh = metamodels.filter((each) => !each.equals(uri) && !this.#guessed.has(each));
    for (const each of fresh) this.#guessed.add(each);
    for (const each of fresh) {
      await set.load(each, { lenient: true, locations }).catch((error: unknown) => {
        if (!(error instanceof IOError)) throw error;
      });
    }
    return fresh.length > 0;
  }
}

function lacksPackage({ problems }: ParsedDocument): boolean {
  return problems.some((problem) => problem.code === 'unknownPackage');
}
