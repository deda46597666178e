import { Ecore, type EPackage, type ReadContext } from '@emfkit/ecore';
import { isLocation, packageNamespace, parseURI, resolveAgainst, XML_TYPE_URI } from '@emfkit/ecore/internal';
import { XSD_URI, XSI_URI } from '../xml/namespaces.js';
import type { Tokenizer } from '../xml/tokenizer.js';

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
  readonly #located = new Map<string, EPackage>();
  readonly #missing = new Map<string, string>();

  /** The fragments of the packages that are in this very file. */
  readonly #inFile = new Map<string, string>();
  /** Finds a metamodel element in the part of the file that has been read. */
  findInFile: (fragment: string) => unknown = () => null;

  constructor(private readonly context: ReadContext) {}

  /** Loads the metamodels that the root element points to, for the namespaces that are not known. */
  async loadFor(root: Tokenizer): Promise<void> {
    const locations = schemaLocationsOf(root);
    for (let i = 0; i < root.attributeCount; i++) {
      const namespace = root.attributeValues[i];
      const declares = /^xmlns(:|$)/.test(root.attributeNames[i].text);
      if (declares && !locations.has(namespace) && isLocation(this.context.resourceSet, namespace))
        locations.set(namespace, namespace);
    }
    for (const [namespace, location] of locations) {
      const uri = this.find(namespace) || /^$|\.xsd$/i.test(location) ? null : parseURI(location);
      if (uri === null) continue;
      const document = resolveAgainst(this.context.uri, uri.trimFragment());
      const isInFile = document.isEmpty || document.equals(this.context.uri);
      if (isInFile) this.#inFile.set(namespace, uri.fragment ?? '/');
      const resource = isInFile ? null : await this.context.load(document);
      const found = resource?.getEObject(uri.fragment ?? '/');
      if (Ecore.EPackage.isInstance(found)) this.#located.set(namespace, found);
      else this.#missing.set(namespace, location);
    }
  }

  /** The package of a namespace. No namespace is the empty string. */
  find(namespace: string): EPackage | undefined {
    const { packages } = this.context.resourceSet;
    const fragment = this.#inFile.get(namespace);
    if (fragment !== undefined) {
      this.#inFile.delete(namespace);
      const own = this.findInFile(fragment);
      if (Ecore.EPackage.isInstance(own)) this.#located.set(namespace, own);
    }
    const found = packages.find(namespace === XSD_URI ? XML_TYPE_URI : namespace) ?? this.#located.get(namespace);
    return found ?? (namespace === '' ? [...packages].find((each) => packageNamespace(each) === null) : undefined);
  }

  /** Says why `find` gives nothing. */
  whyMissing(namespace: string): string {
    const location = this.#missing.get(namespace);
    const advice = location === undefined ? 'load its .ecore file first' : `there is none at ${location} either`;
    return `no package has the namespace '${namespace}'; ${advice}`;
  }
}
