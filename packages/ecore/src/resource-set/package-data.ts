import { noteEdit } from '../facts/version.js';
import { Ecore } from '../metamodel/ecore-package.js';
import { createProxy } from '../objects/creation.js';
import { objectAtPath } from '../resource/fragments.js';
import { ModelBuilder } from '../resource/model-builder.js';
import { Resource } from '../resource/resource.js';
import { layoutOf } from '../store/layout.js';
import { slotFor } from '../store/lookup.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { EClass, EPackage } from '../types/metamodel.js';
import { ModelError } from '../basics/model-error.js';
import { ResourceSet } from './resource-set.js';

/**
 * An element of a metamodel as an `.ecore` file has it, with its features by name. Data is given as its literal, a
 * child as its data, and a map may be a record. A reference is `key#//path`, where `key` is that of a package, and is
 * left out for the element's own.
 */
export interface ElementData {
  /** A class of Ecore by name, or a reference to another. By default the type of the containment. */
  readonly eClass?: string;
  /** The id that the element has in its file. */
  readonly 'xmi:id'?: string;
  /** Makes it a proxy, which may stand in place of a reference. */
  readonly eProxyURI?: string;
  readonly [feature: string]: unknown;
}

/**
 * Builds packages that may refer to each other, and to those in `others`. Generated code calls this, because it holds
 * all that an `.ecore` file can; `definePackage` is for writing by hand. Each package is the root of a resource whose
 * URI is its `nsURI`.
 */
export function packagesFromData<Key extends string>(
  data: Readonly<Record<Key, ElementData>>,
  others: Readonly<Record<string, EPackage>> = {},
): Record<Key, EPackage> {
  return new DataReader(others).read(data);
}

class DataReader {
  readonly #builder = new ModelBuilder();
  readonly #packages: Map<string, EPackage>;
  /** References wait until all elements exist. */
  readonly #references: { state: State; slot: Slot; target: string | ElementData; home: string }[] = [];
  readonly #ids = new Map<State, string>();

  constructor(others: Readonly<Record<string, EPackage>>) {
    this.#packages = new Map(Object.entries(others));
  }

  read(data: Readonly<Record<string, ElementData>>): Record<string, EPackage> {
    const built = Object.entries(data).map(
      ([key, each]) => [key, this.#element(each, Ecore.EPackage, key).object as EObject as EPackage] as const,
    );
    for (const [key, ePackage] of built) this.#packages.set(key, ePackage);
    for (const { state, slot, target, home } of this.#references) {
      const value =
        typeof target === 'string' ? this.#find(target, home) : this.#element(target, slot.type, home).object;
      this.#builder.add(state, slot, value);
    }
    this.#builder.finish();
    for (const [, ePackage] of built) noteEdit(ePackage);
    for (const [state, id] of this.#ids) state.openExtras().id = id;
    // The annotations of a schema name other packages by their namespaces, which only a resource set can look up.
    const { resources } = new ResourceSet({ packages: this.#packages.values() });
    for (const [key, ePackage] of built) {
      const resource = new Resource(ePackage.nsURI ?? key);
      resource.contents.add(ePackage);
      resources.add(resource);
    }
    return Object.fromEntries(built);
  }

  #element(data: ElementData, type: EClass | null, home: string): State {
    const { eClass: className, 'xmi:id': id, eProxyURI, ...features } = data;
    const eClass = className === undefined ? (type ?? Ecore.EObject) : this.#class(className, home);
    if (eProxyURI !== undefined) return stateOf(createProxy(eClass, eProxyURI));
    const state = this.#builder.create(layoutOf(eClass));
    if (id !== undefined) this.#ids.set(state, id);
    for (const [name, given] of Object.entries(features)) {
      const slot = slotFor(state, name);
      const values = slot.many ? listIn(given) : [given];
      if (values.length === 0) this.#builder.setEmpty(state, slot);
      for (const value of values) this.#add(state, slot, value, home);
    }
    return state;
  }

  #add(state: State, slot: Slot, value: unknown, home: string): void {
    if (value === null) this.#builder.add(state, slot, null);
    else if (slot.codec !== null) this.#builder.add(state, slot, slot.codec.parse(`${value as string}`));
    else if (slot.containment)
      this.#builder.addChild(state, slot, this.#element(value as ElementData, slot.type, home));
    else this.#references.push({ state, slot, target: value as string | ElementData, home });
  }

  #class(name: string, home: string): EClass {
    return name.includes('#') ? (this.#find(name, home) as EClass) : Ecore.ePackage.getEClass(name);
  }

  #find(reference: string, home: string): EObject {
    const hash = reference.indexOf('#');
    const root = hash < 0 ? undefined : this.#packages.get(reference.slice(0, hash) || home);
    const found = root && objectAtPath(root, reference.slice(hash + 1));
    if (!found) throw new ModelError('unknownName', `In package ${home}: there is nothing at '${reference}'.`);
    return found;
  }
}

function listIn(given: unknown): readonly unknown[] {
  return Array.isArray(given)
    ? given
    : Object.entries(given as object).map(([key, value]: unknown[]) => ({ key, value }));
}
