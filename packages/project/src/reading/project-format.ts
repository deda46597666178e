import type { URI } from '@emfkit/common-util';
import {
  type EObject,
  type EPackage,
  type EStructuralFeature,
  type Format,
  isClass,
  type ParsedDocument,
  type Problem,
  type ReadContext,
  type Resource,
  type ResourceSet,
  type WriteContext,
} from '@emfkit/ecore';
import { EXTENDED_META_DATA, isDocumentRoot, readFile } from '@emfkit/ecore/internal';
import { segmentOf, stateOf } from '@emfkit/ecore/internal/storage';
import { xmi, type XMIOptions } from '@emfkit/ecore-xmi';
import {
  type Conventions,
  glimpseOf,
  optionsToWrite,
  Reading,
  withTraits,
  write,
  type XMIDocument,
} from '@emfkit/ecore-xmi/internal';
import { type Dialect, dialectOf, respell } from '../dialect.js';
import { unpack, withEntry } from '../finding/archives.js';
import { type Catalog, METAMODEL } from '../finding/catalog.js';
import { isArchive, isBinary, mentionsIn, textOf } from '../finding/declarations.js';
import { below, folderOf } from '../finding/folders.js';
import type { Locator } from '../finding/locator.js';
import { GEN_MODEL, type GenModelFile, readGenModel } from '../generator/gen-model-file.js';
import { applySettings, ignoreMissing } from '../generator/load-gen-model.js';
import type { Journal } from '../saving/journal.js';
import { MetamodelFinder, packagesIn } from './metamodel-finder.js';

/** A model that came in a zip archive. */
interface Packed {
  readonly archive: Uint8Array;
  readonly entry: string;
  readonly content: Uint8Array;
}

/** What the formats of a project share with it. */
export interface Surroundings {
  readonly catalog: Catalog;
  readonly locator: Locator;
  readonly dialects: readonly Dialect[];
  readonly journal: () => Journal;
}

/** Reads and writes the files of a project: each with the metamodels that it needs, in the dialect of its tool. */
export class ProjectFormats {
  /** The archive of each zipped model, by the `details` of its document. */
  readonly #packed = new WeakMap<object, Packed>();
  readonly #plain = new WeakSet<Resource>();

  constructor(private readonly around: Surroundings) {}

  /** XMI with some options, as the project's tools write it. */
  xmi(options: XMIOptions): Format {
    return {
      ...xmi,
      read: (bytes, context) => this.#readXMI(bytes, context, options),
      write: (resource, context) => this.#writeXMI(resource, context, optionsToWrite(resource, options)),
    };
  }

  /** Another format, with the search for metamodels. */
  finding(format: Format): Format {
    return {
      ...format,
      write: (resource, context) => format.write(resource, context),
      read: async (bytes, context) => {
        const finder = this.#finderFor(context);
        if (!isBinary(bytes)) await finder.load(mentionsIn(textOf(bytes)), new Map());
        let document: ParsedDocument & { readonly missing?: readonly string[] } = await format.read(bytes, context);
        while (document.missing?.length && (await finder.load(document.missing, new Map())))
          document = await format.read(bytes, context);
        const onAttach = (resource: Resource): (() => void) => {
          this.#plain.add(resource);
          return () => this.#plain.delete(resource);
        };
        return { ...this.#finished(document, context, finder), onAttach };
      },
    };
  }

  /** Whether a resource was read in a format that keeps no layout, so that a save may change bytes without any edit. */
  isPlain(resource: Resource): boolean {
    return this.#plain.has(resource);
  }

  /** The text of a model file, out of its archive if it is in one. */
  contentOf(uri: URI, bytes: Uint8Array): Uint8Array {
    return this.#unpacked(uri, bytes)?.content ?? bytes;
  }

  #unpacked(uri: URI, archive: Uint8Array): Packed | undefined {
    if (!isArchive(archive)) return undefined;
    const names = this.around.dialects.flatMap(({ archiveEntry }) => archiveEntry ?? []);
    const [[entry, content] = []] = unpack(uri, archive, (name) => names.includes(name));
    return entry === undefined || content === undefined ? undefined : { archive, entry, content };
  }

  #finderFor(context: ReadContext): MetamodelFinder {
    const { catalog, locator, dialects } = this.around;
    return new MetamodelFinder(catalog, locator, dialects, context);
  }

  async #readXMI(given: Uint8Array, context: ReadContext, options: XMIOptions): Promise<ParsedDocument> {
    const packed = this.#unpacked(context.uri, given);
    const bytes = packed?.content ?? given;
    const glimpse = glimpseOf(bytes.subarray(0, 65_536));
    const { namespaces, schemaLocations, root, isXMI } = glimpse;
    const dialect = dialectOf(this.around.dialects, root?.namespace);
    const finder = this.#finderFor(context);
    await finder.load([...namespaces, ...schemaLocations.keys()], schemaLocations);
    const followsSchema = await finder.loadSchemas(glimpse);

    const conventions = { ...this.#conventionsOf(dialect), packageFor: (each: string) => finder.packageFor(each) };
    const journal = this.around.journal();
    const read = (extendedMetaData: boolean): XMIDocument => {
      const now = (): XMIDocument =>
        new Reading(bytes, context, { ...options, extendedMetaData }, conventions).finish();
      return journal.metamodels.size > 0 ? journal.asSaved(now) : now();
    };
    const hasXMLNames = (): boolean =>
      namespaces.some((each) =>
        hasExtendedMetaData(finder.packageFor(each) ?? context.resourceSet.packages.find(each)),
      );
    const fixed = options.extendedMetaData ?? dialect?.extendedMetaData;
    let document = read(fixed ?? (!isXMI && (followsSchema || hasXMLNames())));
    // A namespace may be declared further in, and a metamodel need not be called `.ecore`.
    if (document.missing.length > 0 && (await this.#findLate(document.missing, finder)))
      document = read(document.details?.isSchemaBased ?? false);
    if (fixed === undefined && faultsOf(document) > 0 && (hasXMLNames() || namespaces.length === 0)) {
      const other = read(!document.details?.isSchemaBased);
      if (faultsOf(other) < faultsOf(document)) document = other;
    }

    if (packed && document.details) this.#packed.set(document.details, packed);
    for (const ePackage of namespaces.flatMap((each) => finder.packageFor(each) ?? []))
      register(ePackage, context.resourceSet);
    const siblings = await this.#siblingsOf(document, context, dialect);
    // References in the dialect's own syntax may resolve only once other files are loaded.
    const own = dialect?.fragmentOf ? [context.uri] : [];
    const references = [...document.references, ...siblings, ...own];
    const finished = this.#finished({ ...withTraits(document), references }, context, finder);
    const genModels = await this.#genModelsFor(document, context);
    if (genModels.length === 0) return finished;
    const { resourceSet: set } = context;
    const onAttach = (resource: Resource): (() => void) => {
      for (const file of genModels) applySettings(file, (uri) => (set.getResource(uri) === resource ? resource : null));
      return finished.onAttach?.(resource) ?? (() => {});
    };
    return { ...finished, onAttach } as ParsedDocument;
  }

  /**
   * The generator models that may be for a metamodel: those in its folder, or, in a plug-in, the one with the same
   * name.
   */
  async #genModelsFor({ roots }: ParsedDocument, { uri, resourceSet: set }: ReadContext): Promise<GenModelFile[]> {
    const { catalog } = this.around;
    const real = set.uriMap.normalize(uri);
    if (!METAMODEL.test(real.toString()) || packagesIn(roots).length === 0) return [];
    const folder = folderOf(real);
    const namesake = real.trimFileExtension().appendFileExtension('genmodel');
    const beside = [...catalog.files].flatMap(([path, each]) =>
      GEN_MODEL.test(path) && folderOf(each).equals(folder) && !each.equals(namesake) ? each : [],
    );
    const files: GenModelFile[] = [];
    for (const each of [...beside, ...(catalog.plugins.has(namesake) ? [namesake] : [])]) {
      const file = await readFile(set, each)
        .then((bytes) => readGenModel(bytes, each, set))
        .catch(ignoreMissing);
      if (file) files.push(file);
    }
    return files;
  }

  async #findLate(namespaces: readonly string[], finder: MetamodelFinder): Promise<boolean> {
    await this.around.catalog.models();
    finder.forgetMisses();
    return finder.load(namespaces, new Map());
  }

  /** The files that a reference to any file of the folder may lead into. */
  async #siblingsOf({ references }: ParsedDocument, { uri }: ReadContext, dialect?: Dialect): Promise<URI[]> {
    const { catalog } = this.around;
    const folder = folderOf(uri);
    if (dialect?.folderURI === undefined || ![...references].some((each) => each.equals(folder))) return [];
    const all = (await catalog.models()).map((path) => below(catalog.root, path));
    return all.filter((each) => folderOf(each).equals(folder) && each.fileExtension === uri.fileExtension);
  }

  /** Applies the dialects to the packages of a document, and says where the files are that it refers to. */
  #finished<T extends ParsedDocument>(document: T, { uri, resourceSet: set }: ReadContext, finder: MetamodelFinder): T {
    for (const ePackage of packagesIn(document.roots)) respell(this.around.dialects, ePackage);
    const journal = this.around.journal();
    const moved = [...journal.unsettled].filter((resource) => journal.formerPlaceOf(resource) !== null);
    const references = [...document.references].map((each) => {
      const real = set.uriMap.normalize(each);
      const now = moved.find((resource) => journal.formerPlaceOf(resource)?.equals(real))?.uri;
      // A folder cannot be loaded as a file, but the document still has proxies to resolve.
      return now ?? (real.equals(folderOf(uri)) ? uri : (finder.nearest(real.toString()) ?? real));
    });
    const warnings = finder.warnings.map((message): Problem => ({
      severity: 'warning',
      code: 'ambiguousPackage',
      message,
      uri,
      line: 0,
      column: 0,
    }));
    const problems = [...warnings, ...document.problems].map((problem) => ({
      ...problem,
      message: problem.message.replace(
        /; load its \.ecore file first$/,
        '; add its metamodel to the project or to the plug-ins',
      ),
    }));
    return { ...document, references, problems };
  }

  #writeXMI(resource: Resource, context: WriteContext, options: XMIOptions): Uint8Array {
    const details = context.details as XMIDocument['details'];
    const eClass = resource.contents.at(0)?.eClass();
    const dialect = dialectOf(this.around.dialects, eClass?.ePackage?.nsURI);
    const isSchemaBased = details?.isSchemaBased ?? dialect?.extendedMetaData ?? (eClass && isDocumentRoot(eClass));
    const extendedMetaData = options.extendedMetaData ?? isSchemaBased;
    const content = write(resource, context, { ...options, extendedMetaData }, this.#conventionsOf(dialect));
    const packed = details && this.#packed.get(details);
    if (packed === undefined || (!options.keepLayout && context.uri.fileExtension !== resource.uri.fileExtension))
      return content;
    const isSame = content.length === packed.content.length && content.every((byte, i) => byte === packed.content[i]);
    return isSame ? packed.archive.slice() : withEntry(context.uri, packed.archive, packed.entry, content);
  }

  #conventionsOf(dialect: Dialect | undefined): Conventions {
    const { locator, dialects } = this.around;
    const { fragmentOf, folderURI, referencesAsAttributes } = dialect ?? {};
    const segment = (object: EObject): string => segmentOf(stateOf(object));
    return {
      forgivesMissing: true,
      encodesReferences: referencesAsAttributes,
      fragmentSyntax: fragmentOf && ((object) => fragmentOf(object, segment)),
      nameOf: (feature) => xmlNameOf(dialects, feature),
      fileNamed: (text, base) => (text === folderURI ? folderOf(base) : locator.beside(text, base)),
      nameOfFile(uri, base) {
        const isSibling =
          folderOf(uri).equals(folderOf(base)) &&
          (uri.equals(folderOf(base)) || uri.fileExtension === base.fileExtension);
        return (isSibling ? folderURI : undefined) ?? locator.nameOf(uri);
      },
    };
  }
}

function xmlNameOf(
  dialects: readonly Dialect[],
  { eContainingClass: owner, name }: EStructuralFeature,
): string | undefined {
  return dialectOf(dialects, owner?.ePackage?.nsURI)?.xmlNames?.[`${owner?.name}.${name}`];
}

/** OCL and scripts find a package by its namespace, also one that lies inside a UML profile. */
function register(ePackage: EPackage, set: ResourceSet): void {
  if (ePackage.nsURI !== null && ePackage.eContainer() !== null && set.packages.find(ePackage.nsURI) === undefined)
    set.packages.add(ePackage);
}

function hasExtendedMetaData(ePackage: EPackage | undefined): boolean {
  const elements = ePackage?.eClassifiers.flatMap((type) => [
    type,
    ...(isClass(type) ? type.eAllStructuralFeatures : []),
  ]);
  return (
    elements?.some(({ eAnnotations }) => eAnnotations.some(({ source }) => source === EXTENDED_META_DATA)) ?? false
  );
}

/** How badly a file was understood. To have no root at all is worse than any number of errors. */
function faultsOf({ problems, roots }: ParsedDocument): number {
  const count = problems.filter(({ severity, code }) => severity === 'error' || code.startsWith('unknown')).length;
  return count > 0 && roots.length === 0 ? Infinity : count;
}
