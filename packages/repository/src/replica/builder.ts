import {
  createProxy,
  type EClass,
  Ecore,
  type EObject,
  type EPackage,
  isClass,
  isEnum,
  type ResourceSet,
} from '@emfkit/ecore';
import type { PatchClass, PatchFeature } from '@emfkit/ecore-change';
import { isEcoreClass, Vocabulary } from '@emfkit/ecore-change/internal';
import { ModelBuilder, parseURI, resolveAgainst } from '@emfkit/ecore/internal/formats';
import { isAbsent, type Layout, layoutOf, type Slot, type State, stateOf } from '@emfkit/ecore/internal/storage';
import { BUILT_IN_DIALECTS, respell } from '@emfkit/project/internal';
import { nameOfText, type PlainValue, type StoredObject, type StoredValue, targetOf } from '../protocol/snapshot.js';
import type { Keys } from './keys.js';
import { ROOT } from '../protocol/paths.js';

/** Gives the absent object for a key, where a lazy session may leave that unloaded. */
export type Outside = (key: string, classNamed: (name: string) => EClass) => State | undefined;

/** Creates live objects from stored ones: first the objects of metamodels, and then the instances of their classes. */
export class Builder {
  readonly #builder = new ModelBuilder();
  readonly #vocabulary: Vocabulary;
  readonly #states = new Map<string, State>();
  readonly #layouts = new Map<string, Layout>();
  readonly #slots = new Map<Layout, Map<string, Slot>>();
  #waiting: StoredObject[];

  constructor(
    private readonly models: ResourceSet,
    private readonly keys: Keys,
    objects: Iterable<StoredObject>,
    private readonly outside?: Outside,
  ) {
    this.#vocabulary = new Vocabulary(models, () => [], keys);
    this.#waiting = [...objects];
  }

  /** The object with a key, whether it was made here or was there before. */
  stateOf(key: string): State | undefined {
    const known = this.#states.get(key);
    const object = known === undefined && this.keys.has(key) ? this.keys.objectWith(key) : undefined;
    if (object !== undefined) return stateOf(object);
    return known ?? this.outside?.(key, (name) => this.#layoutOf(name).eClass);
  }

  /**
   * Builds the instances of Ecore's classes, and returns the packages among them. An instance that refers to other
   * kinds of object is built later.
   */
  buildMetamodels(generated: readonly EPackage[] = []): EPackage[] {
    const objects = this.#waiting.filter((each) => isEcoreClass(each.class));
    for (const each of objects) this.#create(each);
    const isKnown = (key: string | null): boolean => key === null || this.#states.has(key) || this.keys.has(key);
    const isThere = (value: StoredValue): boolean => isKnown(targetOf(value));
    const ready = new Set(objects.filter(({ values }) => Object.values(values).every((list) => list.every(isThere))));
    this.#fillAll(ready);
    this.#waiting = this.#waiting.filter((each) => !ready.has(each));
    const packages = objects
      .map(({ key }) => this.stateOf(key)?.object)
      .filter((each) => Ecore.EPackage.isInstance(each));
    for (const ePackage of packages) {
      respell(BUILT_IN_DIALECTS, ePackage);
      const substitute = generated.find(({ nsURI }) => nsURI === ePackage.nsURI);
      if (substitute !== undefined) this.#substitute(ePackage, substitute);
    }
    return packages;
  }

  /** Creates all remaining objects, without values, and returns them. */
  createModels(): State[] {
    return this.#waiting.map((each) => this.#states.get(each.key) ?? this.#create(each));
  }

  /** Builds all that is left. */
  buildModels(): void {
    this.createModels();
    this.#fillAll(this.#waiting.splice(0));
  }

  #create({ key, class: name, id }: StoredObject): State {
    const former = this.outside && this.keys.objectWith(key);
    const state = former && isAbsent(stateOf(former)) ? stateOf(former) : this.#builder.create(this.#layoutOf(name));
    if (id !== null) state.openExtras().id = id;
    this.#states.set(key, state);
    this.keys.assign(state.object, key);
    return state;
  }

  #layoutOf(name: string): Layout {
    let layout = this.#layouts.get(name);
    if (layout === undefined) this.#layouts.set(name, (layout = layoutOf(this.#vocabulary.eClass(nameOfText(name)))));
    return layout;
  }

  #fillAll(objects: Iterable<StoredObject>): void {
    const builder = this.#builder;
    for (const { key, values } of objects) {
      const state = this.#states.get(key) as State;
      for (const feature in values) {
        const slot = this.slotOf(state, feature);
        if (values[feature].length === 0) builder.setEmpty(state, slot);
        for (const value of values[feature]) {
          const isEntry = typeof value === 'object' && value !== null && 'feature' in value;
          const member = isEntry ? state.layout.memberSlot(slot, this.#vocabulary.feature(state, value.feature)) : slot;
          builder.add(state, member, this.valueOf(member, isEntry ? value.value : value));
        }
      }
    }
    builder.finish();
  }

  /** The slot for a feature as rows name it. */
  slotOf(state: State, feature: string): Slot {
    let slots = this.#slots.get(state.layout);
    if (slots === undefined) this.#slots.set(state.layout, (slots = new Map<string, Slot>()));
    let slot = slots.get(feature);
    if (slot === undefined)
      slots.set(feature, (slot = this.#vocabulary.slot(state, nameOfText<PatchFeature>(feature))));
    return slot;
  }

  /** A value as its slot stores it. */
  valueOf(slot: Slot, value: PlainValue): unknown {
    if (value === null) return null;
    if (typeof value === 'string') return slot.codec?.parse(value);
    if ('object' in value) return this.stateOf(value.object)?.notifier;
    if ('key' in value) return this.#vocabulary.withKey(value, Ecore.EEnumLiteral).name;
    return this.#outsider(slot, value.href, value.class);
  }

  /** The target of a reference that leads out of the repository: a built-in object, or else a proxy. */
  #outsider(slot: Slot, href: string, name: PatchClass): EObject {
    const [, file, fragment = null] = /^([^#]*)(?:#(.*))?$/s.exec(href) as unknown as [string, string, string?];
    const uri = resolveAgainst(ROOT, parseURI(file) ?? ROOT).appendFragment(fragment);
    const found = uri.scheme === ROOT.scheme ? null : this.models.getEObject(uri);
    if (found?.eResource()?.resourceSet === null && slot.type?.isInstance(found) !== false) return found;
    const proxy = createProxy(this.#vocabulary.eClass(name), uri);
    stateOf(proxy).openExtras().alwaysResolves = !slot.resolvesProxies;
    return proxy;
  }

  /** Pairs the classes, features and literals of two packages by their names. */
  #substitute(original: EPackage, generated: EPackage): void {
    const pair = (one: EObject, other: EObject | null | undefined): void =>
      void (other && this.keys.substitute(one, other));
    for (const type of original.eClassifiers) {
      const other = generated.getEClassifier(type.name);
      pair(type, other);
      if (isClass(type) && isClass(other))
        for (const each of type.eStructuralFeatures) pair(each, other.getEStructuralFeature(each.name));
      if (isEnum(type) && isEnum(other))
        for (const each of type.eLiterals) pair(each, other.getEEnumLiteral(each.name));
    }
  }
}
