import type { URI } from '@emfkit/common-util';
import { Ecore, type EPackage, IOError, type ReadContext, type Resource } from '@emfkit/ecore';
import { fileKeyOf, placeOf } from '@emfkit/ecore/internal';
import { documentNamed } from '@emfkit/ecore/internal/formats';
import { type Glimpse, isImported, isSchema, loadSchemas, XML_URI, XSD_URI, XSI_URI } from '@emfkit/ecore-xmi/internal';
import { xsdFormat } from '@emfkit/ecore-xsd';
import { canonicalOf, type Dialect } from '../dialect.js';
import type { Catalog, Claim } from '../finding/catalog.js';
import type { Locator } from '../finding/locator.js';

/** Finds and loads the metamodels of one file. */
export class MetamodelFinder {
  /** The warnings about namespaces that several metamodels claim. */
  readonly warnings: string[] = [];
  /** For each namespace that was looked for: the file that has its package, and where in it if the model says so. */
  readonly #found = new Map<string, { readonly resource: Resource; readonly fragment: string | null } | null>();
  #imported = new Map<string, EPackage>();

  constructor(
    private readonly catalog: Catalog,
    private readonly locator: Locator,
    private readonly dialects: readonly Dialect[],
    private readonly context: Pick<ReadContext, 'uri' | 'resourceSet' | 'load'>,
  ) {}

  /** Loads the metamodels of some namespaces. Returns whether it found any that it had not looked for before. */
  async load(namespaces: Iterable<string>, locations: ReadonlyMap<string, string>): Promise<boolean> {
    let isNews = false;
    for (const namespace of namespaces) {
      if (this.#found.has(namespace)) continue;
      this.#found.set(namespace, null);
      if (this.#isGiven(namespace)) continue;
      const location = this.catalog.claimsOf(namespace).at(0)?.isPreferred ? undefined : locations.get(namespace);
      const found = (await this.#atLocation(namespace, location)) ?? (await this.#byClaim(namespace));
      this.#found.set(namespace, found);
      isNews ||= found !== null;
    }
    return isNews;
  }

  /**
   * Imports the XML Schemas of a document, unless another metamodel covers its root. Returns whether a schema covers
   * the root.
   */
  async loadSchemas({ root, namespaces, schemaLocations }: Glimpse): Promise<boolean> {
    const { resourceSet: set } = this.context;
    const hasOther = (namespace: string): boolean => {
      const known = this.packageFor(namespace) ?? set.packages.find(namespace);
      return known !== undefined && !isImported(known);
    };
    if (root === null || hasOther(root.namespace)) return false;
    const [first, ...together] = this.catalog.schemas.preferred;
    if (together.length > 0) {
      await set.load(first, { format: xsdFormat({ together }), lenient: true }).catch((error: unknown) => {
        if (!(error instanceof IOError)) throw error;
      });
    }
    const others = [...namespaces, ...schemaLocations.keys()].filter(
      (each) => ![XML_URI, XSD_URI, XSI_URI].includes(each),
    );
    const schemasFor = (namespace: string): AsyncIterable<URI> =>
      this.#schemasFor(namespace, schemaLocations.get(namespace), namespace === root.namespace ? root.name : undefined);
    this.#imported = await loadSchemas(
      [root.namespace, ...others.filter((each) => !hasOther(each))],
      schemasFor,
      this.context,
    );
    return this.#imported.size > 0;
  }

  /**
   * The schemas that may be for a namespace, the likeliest first. `element` is the root of the document, if it is in
   * it.
   */
  async *#schemasFor(namespace: string, location = '', element?: string): AsyncIterable<URI> {
    const { uri: base, resourceSet: set } = this.context;
    const { schemas } = this.catalog;
    yield* schemas.preferred.slice(0, 1);
    const named = this.locator.beside(location, base) ?? documentNamed(set, base, location);
    if (named !== null && isSchema(named)) yield named;
    const declaring = await schemas.for(namespace, element);
    // If no schema declares the document's root, one of the schemas of its namespace is still the best choice.
    const found = declaring.length > 0 || namespace === '' ? declaring : await schemas.for(namespace);
    const nearest = this.#nearestOf(found.map((uri) => ({ uri, namespace })));
    if (nearest && (namespace !== '' || element !== undefined)) yield nearest.uri;
  }

  /** Lets `load` look again for what it has not found. */
  forgetMisses(): void {
    for (const [namespace, found] of this.#found) if (found === null) this.#found.delete(namespace);
  }

  /** The package that a namespace stands for in the file, if one was loaded for it. */
  packageFor(namespace: string): EPackage | undefined {
    const { resource, fragment } = this.#found.get(namespace) ?? {};
    const located = fragment ? resource?.getEObject(fragment) : null;
    if (Ecore.EPackage.isInstance(located)) return located;
    const packages = resource ? packagesIn(resource.contents) : [];
    const canonical = canonicalOf(this.dialects, namespace);
    return (
      packages.find(({ nsURI }) => nsURI === namespace) ??
      packages.find(({ nsURI }) => nsURI !== null && canonicalOf(this.dialects, nsURI) === canonical) ??
      this.#imported.get(namespace)
    );
  }

  /** The file of the metamodel that claims a namespace and lies nearest. */
  nearest(namespace: string): URI | undefined {
    return this.#isGiven(namespace) ? undefined : this.#ranked(this.catalog.claimsOf(namespace)).at(0)?.uri;
  }

  /** Whether the package is built in, or was handed to the resource set, as a generated one is. */
  #isGiven(namespace: string): boolean {
    const { resourceSet: set } = this.context;
    const known = set.packages.find(namespace);
    return known !== undefined && known.eResource()?.resourceSet !== set;
  }

  async #atLocation(namespace: string, location = ''): Promise<{ resource: Resource; fragment: string | null } | null> {
    const { uri: base, resourceSet: set } = this.context;
    const [name, fragment = null] = location.split('#') as [string, string?];
    const uri =
      name === '' || /\.xsd$/i.test(name) ? null : (this.locator.beside(name, base) ?? documentNamed(set, base, name));
    const real = uri && set.uriMap.normalize(uri);
    if (real === null || fileKeyOf(set, real) === fileKeyOf(set, base)) return null;
    const resource = await this.context.load(real);
    if (resource === null) return null;
    this.#found.set(namespace, { resource, fragment });
    const isThere =
      this.packageFor(namespace) !== undefined || (namespace === '' && packagesIn(resource.contents).length > 0);
    return isThere ? { resource, fragment: fragment ?? (namespace === '' ? '/' : null) } : null;
  }

  async #byClaim(namespace: string): Promise<{ resource: Resource; fragment: null } | null> {
    const claim = this.#nearestOf(this.catalog.claimsOf(namespace));
    const resource = claim && (await this.context.load(claim.uri));
    return resource ? { resource, fragment: null } : null;
  }

  #nearestOf(claims: readonly Claim[]): Claim | undefined {
    const [claim, ...others] = this.#ranked(claims);
    if (others.length > 0) {
      const name = ({ uri }: Claim): string => this.catalog.pathOf(uri) ?? placeOf(uri);
      const rivals = others.map(name).join(' and ');
      this.warnings.push(
        `'${claim.namespace}' is the namespace of ${name(claim)}, which is nearest and is used, and of ${rivals}`,
      );
    }
    return claim;
  }

  /** The nearest first: by how many folders they share with the file, then by how deep they lie below those. */
  #ranked(claims: readonly Claim[]): Claim[] {
    const own = this.context.uri.segments;
    const distance = ({ uri }: Claim): number => {
      const shared = uri.segments.findIndex((segment, i) => segment !== own[i]);
      const isOutside = this.catalog.pathOf(uri) === null && uri.scheme !== this.context.uri.scheme;
      return isOutside ? Infinity : (own.length - shared) * 1000 + uri.segments.length;
    };
    const inProject = ({ uri }: Claim): number => (this.catalog.pathOf(uri) === null ? 1 : 0);
    return claims.toSorted((a, b) => inProject(a) - inProject(b) || distance(a) - distance(b) || 0);
  }
}

/** The packages among some roots, with their subpackages. */
export function packagesIn(roots: Iterable<unknown>): EPackage[] {
  const packages = [...roots].filter((root) => Ecore.EPackage.isInstance(root));
  for (const each of packages) packages.push(...each.eSubpackages);
  return packages;
}
