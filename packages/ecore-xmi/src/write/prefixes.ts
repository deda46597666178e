import type { EPackage } from '@emfkit/ecore';
import { XML_TYPE_URI } from '@emfkit/ecore/internal';
import { isXMLName } from '../xml/names.js';
import { isXMINamespace, XML_URI, XSD_URI, XSI_URI } from '../xml/namespaces.js';

/** Gives out the prefixes of one document, and remembers which have to be declared. */
export class Prefixes {
  usesXMI = false;
  usesXSI = false;
  /** Whether an element had to be in no namespace. A default namespace would then change its meaning. */
  hasUnqualifiedElement = false;
  /** The packages whose names were used, by namespace. */
  readonly packages = new Map<string, EPackage>();
  /** The namespaces that the file has for some packages, in place of their own. */
  readonly aliases = new Map<EPackage, string>();
  /** The prefixes that inner elements declare, with their namespace, or null if they stand for several. */
  readonly inner = new Map<string, string | null>();
  readonly #byNamespace = new Map<string, string[]>();
  readonly #taken = new Set(['xmi', 'xsi', 'xml', 'xmlns']);

  constructor(private readonly allowsDefault: boolean) {}

  get hasDefault(): boolean {
    return this.#taken.has('');
  }

  /** Declares a prefix that the document had when it was read, used or not. */
  keep(prefix: string, namespace: string): void {
    if (this.#reserved(namespace, false) === null) this.#bind(prefix, namespace);
  }

  /** Makes a prefix stand for a namespace, if it does not stand for another. Tells whether it does now. */
  claim(prefix: string, namespace: string): boolean {
    if (this.#byNamespace.get(namespace)?.includes(prefix) || this.#reserved(namespace, true) === prefix) return true;
    return this.#isFree(prefix, namespace) && this.#bind(prefix, namespace) === prefix;
  }

  /**
   * The name to write. `wanted` is the prefix to take if the namespace has none yet. The name of an attribute
   * `needsPrefix`, as no default namespace applies to it.
   */
  qualify(namespace: string | null, local: string, wanted: string, needsPrefix = false): string {
    if (namespace === null || namespace === '') return local;
    const prefix =
      this.#reserved(namespace, true) ??
      this.#byNamespace.get(namespace)?.find((each) => !needsPrefix || each !== '') ??
      this.#bind(wanted === '' && needsPrefix ? '_' : wanted, namespace);
    return prefix === '' ? local : `${prefix}:${local}`;
  }

  /** As `qualify`, for a name that belongs to a package. */
  qualifyIn(ePackage: EPackage | null, namespace: string | null, local: string, needsPrefix = false): string {
    if (ePackage !== null && !this.packages.has(namespace ?? '')) this.packages.set(namespace ?? '', ePackage);
    const wanted = namespace === XSD_URI && ePackage?.nsURI === XML_TYPE_URI ? 'xsd' : (ePackage?.nsPrefix ?? '');
    const written = (ePackage && namespace === ePackage.nsURI && this.aliases.get(ePackage)) || namespace;
    return this.qualify(written, local, ePackage === null ? '_' : wanted, needsPrefix);
  }

  /** Each namespace with its prefixes, in Eclipse's order: by the first of those. */
  declarations(): [namespace: string, prefixes: string[]][] {
    return [...this.#byNamespace].sort(([, [a]], [, [b]]) => (a < b ? -1 : 1));
  }

  #reserved(namespace: string, isUsed: boolean): string | null {
    if (namespace === XML_URI) return 'xml';
    if (namespace === XSI_URI) {
      this.usesXSI = true;
      return 'xsi';
    }
    if (!isXMINamespace(namespace)) return null;
    this.usesXMI ||= isUsed;
    return 'xmi';
  }

  #isFree(prefix: string, namespace: string): boolean {
    if (this.#taken.has(prefix) || (prefix === '' && !this.allowsDefault)) return false;
    return !this.inner.has(prefix) || this.inner.get(prefix) === namespace;
  }

  #bind(wanted: string, namespace: string): string {
    const stem = wanted === '' || (isXMLName(wanted) && !wanted.includes(':')) ? wanted : '_';
    let prefix = stem;
    for (let n = 1; !this.#isFree(prefix, namespace); n++) prefix = `${stem}_${n}`;
    this.#taken.add(prefix);
    this.#byNamespace.set(namespace, [...(this.#byNamespace.get(namespace) ?? []), prefix]);
    return prefix;
  }
}
