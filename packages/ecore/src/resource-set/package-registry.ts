import { addDelegates, delegatesIn } from '../facts/delegates.js';
import { isEditedSince, metamodels, noteEdit } from '../facts/version.js';
import { Ecore } from '../metamodel/ecore-package.js';
import { builtInXMLPackage } from '../metamodel/xml-packages.js';
import type { Resource } from '../resource/resource.js';
import { itemsOf } from '../store/items.js';
import { CONTENTS } from '../store/slot.js';
import { stateOf } from '../store/state.js';
import { isAbsent } from '../store/unloaded.js';
import type { EPackage } from '../types/metamodel.js';
import { ModelError, suggestion } from '../basics/model-error.js';

/**
 * The packages of a resource set, by `nsURI`: the built-in ones, then those that were added, then those at the roots of
 * its resources. Subpackages count too, and the first to claim an `nsURI` keeps it.
 */
export class PackageRegistry implements Iterable<EPackage> {
  /** @internal */
  readonly added = new Set<EPackage>();
  #known = new Map<string, EPackage>();
  #version = -1;

  /** @internal */
  constructor(private readonly owner: { readonly resources: Iterable<Resource> }) {}

  /** Makes a package known, such as one from `definePackage`. It gets the set's delegates, and keeps them. */
  add(ePackage: EPackage): void {
    if (!Ecore.EPackage.isInstance(ePackage))
      throw new ModelError('type', 'Only an EPackage can be added to packages.');
    this.added.add(ePackage);
    addDelegates(ePackage, delegatesIn(this.owner));
    noteEdit(this.owner);
  }

  /** Forgets a package that was added. */
  delete(ePackage: EPackage): boolean {
    noteEdit(this.owner);
    return this.added.delete(ePackage);
  }

  /** The package with this `nsURI`, if there is one. It never reads a file. */
  find(nsURI: string): EPackage | undefined {
    return nsURI === Ecore.ePackage.nsURI ? Ecore.ePackage : (builtInXMLPackage(nsURI) ?? this.#current().get(nsURI));
  }

  /** As `find`, but throws if there is none. */
  get(nsURI: string): EPackage {
    const found = this.find(nsURI);
    if (found !== undefined) return found;
    const hint = suggestion(nsURI, this.#current().keys()) || ' Load its .ecore file first.';
    throw new ModelError('unknownName', `No package has the namespace '${nsURI}'.${hint}`);
  }

  /** The packages that are not built in. */
  [Symbol.iterator](): Iterator<EPackage> {
    return [...this.#current().values()].filter((each) => this.find(each.nsURI as string) === each)[Symbol.iterator]();
  }

  #current(): ReadonlyMap<string, EPackage> {
    const isCurrent = !isEditedSince(this.owner, this.#version);
    this.#version = metamodels.version;
    if (isCurrent) return this.#known;
    const known = (this.#known = new Map<string, EPackage>());
    const stack = [...this.added, ...[...this.owner.resources].flatMap(rootPackagesOf)].reverse();
    for (let each = stack.pop(); each !== undefined; each = stack.pop()) {
      if (each.nsURI !== null && !known.has(each.nsURI)) known.set(each.nsURI, each);
      for (let i = each.eSubpackages.length - 1; i >= 0; i--) stack.push(each.eSubpackages.basicGet(i));
    }
    return known;
  }
}

/** Metamodels are always loaded whole, so this need not wait for the roots of a lazy file. */
export function rootPackagesOf(resource: Resource): EPackage[] {
  const roots = itemsOf(stateOf(resource).get(CONTENTS)) as readonly EPackage[];
  return roots.filter((root) => !isAbsent(stateOf(root)) && stateOf(root).layout.conformsTo(Ecore.EPackage));
}
