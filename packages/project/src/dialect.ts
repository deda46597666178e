import {
  type Converter,
  type DynamicEObject,
  Ecore,
  type EObject,
  type EPackage,
  type Implementation,
} from '@emfkit/ecore';
import { storeSpelling } from '@emfkit/ecore/internal';

/**
 * How one tool's files differ from plain XMI: what the tool's Java code adds to EMF's reader and writer. A dialect
 * describes a tool, never a particular file. Its settings for packages apply to each package in its namespace, and its
 * settings for files apply to each file whose root is in that namespace.
 */
export interface Dialect {
  /** The name of the tool, for people to read. */
  readonly name: string;
  /** The tool's namespace, or a pattern that matches all of its namespaces. */
  readonly namespace: string | RegExp;
  /** Maps all namespaces that stand for one package, such as those of its versions, to the same text. */
  readonly canonicalNamespace?: (namespace: string) => string;
  /** Other XML names for features, by `Class.feature`. The class is the one that declares the feature. */
  readonly xmlNames?: Readonly<Record<string, string>>;
  /**
   * How to read and write data types, by name. A data type for a Java number, boolean or string keeps those values and
   * their default, so its converter changes only how they are written.
   */
  readonly converters?: Readonly<Record<string, Converter>>;
  /**
   * Code for derived features and operations, by the name of their class, as `implement` takes it. For a stored,
   * single-valued feature, a function gives its value while it is unset. Names that a metamodel does not have are
   * ignored.
   */
  readonly code?: Readonly<Record<string, Implementation<DynamicEObject>>>;
  /**
   * Where the tool's own URIs lead, such as `pathmap:` ones. A key that ends in a slash maps everything below it. Of
   * several targets, the first that exists is taken.
   */
  readonly locations?: Readonly<Record<string, string | readonly string[]>>;
  /**
   * The fragment by which the tool refers to an object, or undefined where it uses the id or the path. `segmentOf`
   * gives the usual step from an object's container to it, such as `@books.2`.
   */
  readonly fragmentOf?: (object: DynamicEObject, segmentOf: (object: EObject) => string) => string | undefined;
  /** The URI by which a file refers to any of the tool's files in its folder, such as `amlt:/`. */
  readonly folderURI?: string;
  /**
   * Whether the tool always uses the XML names of ExtendedMetaData. By default, they are used where a file needs them.
   */
  readonly extendedMetaData?: boolean;
  /** Whether references to other files are attributes, as in `.ecore` files. */
  readonly referencesAsAttributes?: boolean;
  /** The name of the model in a zip archive, if the tool saves those. */
  readonly archiveEntry?: string;
}

/** The first dialect that a namespace belongs to. */
export function dialectOf(dialects: readonly Dialect[], namespace: string | null | undefined): Dialect | undefined {
  if (namespace === null || namespace === undefined) return undefined;
  return dialects.find(({ namespace: own, canonicalNamespace }) =>
    typeof own === 'string'
      ? (canonicalNamespace?.(namespace) ?? namespace) === (canonicalNamespace?.(own) ?? own)
      : namespace.search(own) >= 0,
  );
}

/** A text that is the same for all namespaces of one package. */
export function canonicalOf(dialects: readonly Dialect[], namespace: string): string {
  return dialectOf(dialects, namespace)?.canonicalNamespace?.(namespace) ?? namespace;
}

/** Gives the data types of a package the spellings of its dialect. */
export function respell(dialects: readonly Dialect[], ePackage: EPackage): void {
  for (const [name, converter] of Object.entries(dialectOf(dialects, ePackage.nsURI)?.converters ?? {})) {
    const type = ePackage.getEClassifier(name);
    if (Ecore.EDataType.isInstance(type)) storeSpelling(type, converter);
  }
}
