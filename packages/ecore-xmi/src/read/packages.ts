import type { URI } from '@emfkit/common-util';
import { Ecore, type EPackage, type ReadContext } from '@emfkit/ecore';
import { fileKeyOf, locatedMetamodels, XML_TYPE_URI } from '@emfkit/ecore/internal';
import { detached, isLocation, parseURI, resolveAgainst } from '@emfkit/ecore/internal/formats';
import type { Conventions } from '../document/conventions.js';
import { unqualifiedPackageOf } from '../document/schema.js';
import { XSD_URI, XSI_URI } from '../xml/namespaces.js';
import type { Tokenizer } from '../xml/tokenizer.js';
import { declares, isImported, isSchema, loadSchemas, unqualifiedPackageFor } from './schemas.js';

/** The pairs of a namespace and a location in the latest start tag. No namespace is the empty string. */
export function schemaLocationsOf(xml: Tokenizer): Map<string, string> {
  const locations = new Map<string, string>();
  for (let i = 0; i < xml.attributeCount; i++) {
    const { prefix, local } = xml.attributeNames[i];
    if (!local.endsWith('chemaLocation') || (prefix !== 'xsi' && xml.attribute(`xmlns:${prefix}`) !== XSI_URI))
      continue;
    const value = xml.attributeValues[i];
    if (local === 'noNamespaceSchemaLocation') locations.set('', value.trim());
    else for (const [, namespace, location] of value.matchAll(/(\S+)\s*(\S*)/g)) locations.set(namespace, location);
  }
  return locations;
}

/** The packages of a file: those of the resource set, and those that the file says where to find. */
export class Packages {
  /** The package of each namespace that the file has used, and the namespaces that have none. */
  readonly used = new Map<string, EPackage>();
  readonly missing = new Set<string>();
  /**
   * Warnings for the namespaces where the file names one metamodel but was read with another, which may explain its
   * errors.
   */
  readonly doubts: string[] = [];
  /** Finds a metamodel element in the part of the file that has been read. */
  findInFile: (fragment: string) => unknown = () => null;

  readonly #located = new Map<string, EPackage>();
  /** The locations at which there was no package. */
  readonly #vain = new Map<string, string>();
  /** The fragments of the packages that are in this very file. */
  readonly #inFile = new Map<string, string>();
  #root = { namespace: '', name: '', isXMI: false };

  constructor(
    private readonly context: ReadContext,
    private readonly conventions: Conventions,
  ) {}

  /** Whether the file follows an XML Schema that was imported. */
  get followsSchema(): boolean {
    const { namespace, name, isXMI } = this.#root;
    const ePackage = this.#located.get(namespace) ?? this.#known(namespace);
    return ePackage !== undefined && isImported(ePackage) && (!isXMI || declares(ePackage, name));
  }

  /** Notes the root element, and the metamodels that it says are in this very file. */
  noteOwn(root: Tokenizer): void {
    const { prefix, local } = root.name;
    const isXMI = root.attribute('xmi:version') !== null;
    this.#root = {
      namespace: detached(root.attribute(prefix ? `xmlns:${prefix}` : 'xmlns') ?? ''),
      name: local,
      isXMI,
    };
    for (const [namespace, location] of schemaLocationsOf(root)) {
      const uri = this.#known(namespace) ? null : this.#resolve(location);
      if (uri === null || !this.#isOwn(uri)) continue;
      this.#inFile.set(namespace, uri.fragment ?? '/');
      this.#vain.set(namespace, location);
    }
  }

  /**
   * Loads the metamodels that the root element points to. A package that the resource set was given, or was told to
   * load, takes precedence over them. A package that it loaded only because another file pointed to it does not.
   */
  async load(root: Tokenizer): Promise<void> {
    const { resourceSet: set } = this.context;
    const locations = schemaLocationsOf(root);
    for (let i = 0; i < root.attributeCount; i++) {
      const namespace = root.attributeValues[i];
      const declares = /^xmlns(:|$)/.test(root.attributeNames[i].text);
      if (declares && !locations.has(namespace) && isLocation(set, namespace)) locations.set(namespace, namespace);
    }
    for (const [namespace, location] of locations) {
      const uri = this.#resolve(location);
      if (uri === null || this.#isOwn(uri)) continue;
      const known = this.#known(namespace);
      const home = known?.eResource();
      if (known && !(home && locatedMetamodels.has(home))) {
        if (home?.resourceSet === set && set.getResource(uri) !== home) {
          const read = `the package of that namespace in ${home.uri.toFilePath() ?? home.uri.toString()}`;
          this.doubts.push(`the file says that '${namespace}' is at ${location}, but was read with ${read}`);
        }
        continue;
      }
      const found = (await this.context.load(uri.trimFragment()))?.getEObject(uri.fragment ?? '/');
      if (!Ecore.EPackage.isInstance(found)) this.#vain.set(namespace, location);
      else if (found.nsURI === namespace || !this.#known(namespace)) this.#located.set(namespace, found);
    }
    await this.#loadSchemas(locations);
  }

  /** Schemas are loaded only if the root has no other metamodel, and the resource set can import them. */
  async #loadSchemas(locations: ReadonlyMap<string, string>): Promise<void> {
    const { uri: base, resourceSet: set } = this.context;
    const { namespace } = this.#root;
    const known = this.#located.get(namespace) ?? this.#known(namespace);
    if ((known && !isImported(known)) || !set.formats.some(({ extensions }) => extensions.includes('xsd'))) return;
    const schemasFor = (each: string): URI[] => {
      const [home, named] = [this.#known(each)?.eResource(), parseURI(locations.get(each) ?? '')];
      const located = named && isSchema(named) ? [resolveAgainst(base, named)] : [];
      const given = home && isSchema(home.uri) ? [home.uri] : [];
      return home && !locatedMetamodels.has(home) ? given : [...located, ...given];
    };
    const found = await loadSchemas([namespace, ...locations.keys()], schemasFor, this.context);
    for (const [each, ePackage] of found)
      if (isImported(this.#known(each) ?? ePackage)) this.#located.set(each, ePackage);
    if (!found.has(namespace) && schemasFor(namespace).length > 0)
      this.#vain.set(namespace, locations.get(namespace) as string);
  }

  /** The package of a namespace. No namespace is the empty string. */
  find(namespace: string): EPackage | undefined {
    const fragment = this.#inFile.get(namespace);
    if (fragment !== undefined) {
      this.#inFile.delete(namespace);
      const own = this.findInFile(fragment);
      if (Ecore.EPackage.isInstance(own)) this.#located.set(namespace, own);
    }
    const found = this.#located.get(namespace) ?? this.#known(namespace);
    if (found === undefined) this.missing.add(detached(namespace));
    else this.used.set(namespace, found);
    return found;
  }

  /** Says why `find` gives nothing. */
  whyMissing(namespace: string): string {
    const location = this.#vain.get(namespace);
    const advice = location === undefined ? 'load its .ecore file first' : `there is none at ${location} either`;
    return `no package has the namespace '${namespace}'; ${advice}`;
  }

  #known(namespace: string): EPackage | undefined {
    const { resourceSet: set } = this.context;
    const found = this.conventions.packageFor?.(namespace);
    if (namespace === '' && this.#root.namespace === '') return found ?? unqualifiedPackageFor(set, this.#root.name);
    if (namespace === '') return found ?? unqualifiedPackageOf(set);
    return found ?? set.packages.find(namespace === XSD_URI ? XML_TYPE_URI : namespace);
  }

  #resolve(location: string): URI | null {
    const uri = /^$|\.xsd$/i.test(location) ? null : parseURI(location);
    return uri && (uri.trimFragment().isEmpty ? uri : resolveAgainst(this.context.uri, uri));
  }

  #isOwn(uri: URI): boolean {
    const { resourceSet: set, uri: own } = this.context;
    return uri.trimFragment().isEmpty || fileKeyOf(set, uri.trimFragment()) === fileKeyOf(set, own);
  }
}
