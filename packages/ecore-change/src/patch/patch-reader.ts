import type { URI } from '@emfkit/common-util';
import { createProxy, Ecore, type EObject, type FeatureMapEntry, Resource, type ResourceSet } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { documentNamed, parseURI, resolveAgainst } from '@emfkit/ecore/internal/formats';
import {
  checked,
  isAbsent,
  labelOf,
  latestProxyFor,
  objectStateOf,
  resourceOf,
  type Slot,
  slotLabel,
  type State,
  stateOf,
  targetFrom,
  withFinalIDs,
} from '@emfkit/ecore/internal/storage';
import { Pairs } from './file-content.js';
import type { Patch, PatchEntry, PatchValue } from './patch.js';
import { misfit } from './patch-error.js';
import { baseOf, type PatchOptions } from './patch-options.js';
import { Vocabulary } from './vocabulary.js';

/** Stands for a neighbour that the model does not have. */
const GONE = Symbol('gone');

/**
 * Turns the names and values of a patch into those of one model. Addresses refer to the model before the patch, so all
 * reading comes before the first edit.
 */
export class PatchReader {
  readonly vocabulary: Vocabulary;
  readonly set: ResourceSet | null;
  /** The objects that the patch creates, by their positions in it. */
  readonly created = new Map<number, State>();
  /** The resources that it creates, by their names in it. */
  readonly createdFiles = new Map<string, Resource>();
  readonly #found = new Map<number, State | null>();
  readonly #files = new Map<string, Resource | null>();
  readonly #entries = new Pairs();
  readonly #base: URI | null;
  /**
   * For a patch in stages: the objects that it has yet to create, the keys of all that it creates, and those it may
   * change.
   */
  readonly #due = new Set<number>();
  readonly #newKeys = new Map<string, number>();
  readonly #covered = new Set<State>();

  constructor(
    readonly target: Resource | ResourceSet,
    private readonly patch: Patch,
    private readonly options: PatchOptions,
  ) {
    this.set = target instanceof Resource ? target.resourceSet : target;
    this.#base = baseOf(target, options);
    const { keys } = options;
    this.vocabulary = new Vocabulary(
      this.set,
      () => this.resources.flatMap((each) => [...each.contents]),
      keys && {
        substituteFor: (key) => keys.substituteFor?.(key),
        objectWith: (key) =>
          this.#newKeys.has(key) ? this.#find(this.#newKeys.get(key) as number)?.object : keys.objectWith(key),
      },
    );
  }

  /** The resources that the patch may change. */
  get resources(): Resource[] {
    return this.target instanceof Resource ? [this.target] : this.target.resources.toArray();
  }

  /** Whether an object is in one of those. */
  covers(state: State): boolean {
    const home = resourceOf(state);
    return home !== null && (home.notifier === this.target || home.container?.notifier === this.target);
  }

  /**
   * Finds all objects now, for a patch whose first stages take some out of their files and make the classes of others.
   */
  findAll(): void {
    const { objects, changes } = this.patch;
    for (const change of changes) if (change.kind === 'create') this.#due.add(change.object);
    for (const [position, { key, href }] of objects.entries()) {
      const isDue = this.#due.has(position);
      if (isDue && key !== undefined) this.#newKeys.set(key, position);
      const state = isDue || href !== undefined ? null : this.#search(position);
      if (!isDue) this.#found.set(position, state);
      if (state !== null && this.covers(state)) this.#covered.add(state);
    }
  }

  /** Makes an object that the patch creates. One that had its key, and has left the model, is used again. */
  create(position: number): void {
    if (this.created.has(position)) return;
    this.#due.delete(position);
    const { class: name, key } = this.patch.objects[position];
    const eClass = this.vocabulary.eClass(name);
    const former = key === undefined ? undefined : this.options.keys?.objectWith(key);
    if (former?.eResource()) misfit(`${labelOf(stateOf(former))} has the key ${describeValue(key)} already`);
    this.created.set(position, stateOf(former?.eClass() === eClass && !former.eIsProxy() ? former : eClass.create()));
    withFinalIDs.add(this.created.get(position) as State);
  }

  /** Makes a resource that the patch creates. It is not yet in the set. */
  createFile(name: string): void {
    if (this.target instanceof Resource) misfit('it creates a file, so it needs a resource set');
    const uri = this.#uri(name);
    const isBelowBase = this.#base === null || uri.toString().startsWith(this.#base.toString().replace(/[^/]*$/, ''));
    if (!isBelowBase || /(^|[/\\]|%2f|%5c)(\.|%2e){2}($|[/\\]|%2f|%5c)/i.test(name)) {
      misfit(`it creates ${describeValue(name)}, which is outside its folder`);
    }
    const isTaken =
      this.target.getResource(uri) || [...this.createdFiles.values()].some((each) => each.uri.equals(uri));
    if (isTaken) misfit(`it creates ${describeValue(name)}, which exists`);
    this.createdFiles.set(name, new Resource(uri));
  }

  file(name: string): Resource {
    const found = this.createdFiles.get(name) ?? this.#existingFile(name);
    if (found !== null) return found;
    if (this.target instanceof Resource) misfit(`it changes ${describeValue(name)}, so it needs a resource set`);
    return misfit(
      name === '' ? 'it is for one resource, not for a set' : `the file ${describeValue(name)} is not loaded`,
    );
  }

  /** An object that the patch changes. */
  subject(position: number): State {
    const state = this.#object(position);
    if (this.created.has(position) || this.#covered.has(state) || this.covers(state)) return state;
    return misfit(`it changes ${labelOf(state)}, which is in none of its files`);
  }

  /** A value as a slot stores it. */
  value(holder: State, slot: Slot, value: PatchValue): unknown {
    if (slot.isFeatureMap) {
      if (!isEntry(value)) misfit(`${slotLabel(holder, slot)} takes entries, with a feature and a value`);
      const feature = this.vocabulary.feature(holder, value.feature);
      const member = holder.layout.memberSlot(slot, feature);
      if (member.isFeatureMap) misfit(`${slotLabel(holder, slot)} cannot hold entries of '${feature.name}'`);
      return checked(holder, slot, { feature, value: this.value(holder, member, value.value) });
    }
    if (value === null) return checked(holder, slot, null);
    if (slot.codec === null) {
      if (typeof value !== 'number') misfit(`${slotLabel(holder, slot)} takes objects, not ${describeValue(value)}`);
      return this.#reference(holder, slot, value);
    }
    if (typeof value === 'string') return slot.codec.parse(value);
    if (typeof value === 'number' || isEntry(value)) misfit(`${slotLabel(holder, slot)} takes data, not objects`);
    return checked(holder, slot, this.vocabulary.withKey(value, Ecore.EEnumLiteral).name);
  }

  /** A key for a `Map` that a stored value shares with all equal values. */
  identity(holder: State, slot: Slot, item: unknown): unknown {
    if (item === null) return null;
    if (slot.codec !== null) return slot.codec.print(item);
    if (slot.isFeatureMap) {
      const { feature, value } = item as FeatureMapEntry;
      return this.#entries.of(feature, this.identity(holder, holder.layout.memberSlot(slot, feature), value));
    }
    const state = stateOf(item as EObject);
    if (!state.isProxy || isAbsent(state)) return item;
    const home = resourceOf(holder) ?? this.resources.map(stateOf).at(0);
    return (home && targetFrom(home, state)) ?? String(latestProxyFor(state).extras?.proxyURI);
  }

  /** The `identity` of a neighbour, which need not exist any more. */
  neighbour(holder: State, slot: Slot, value: PatchValue): unknown {
    try {
      const position = isEntry(value) ? value.value : value;
      const isMissing =
        typeof position === 'number' && this.patch.objects[position].href === undefined && !this.#find(position);
      return isMissing ? GONE : this.identity(holder, slot, this.value(holder, slot, value));
    } catch {
      return GONE;
    }
  }

  #reference(holder: State, slot: Slot, position: number): unknown {
    const { class: name, href } = this.patch.objects[position];
    if (href === undefined) return checked(holder, slot, this.#object(position).object);
    const uri = this.#uri(href);
    const loaded = this.set?.getEObject(uri) ?? null;
    const target = loaded?.eIsProxy() === false && (slot.type?.isInstance(loaded) ?? true) ? loaded : null;
    const staysProxy = slot.resolvesProxies && !slot.containment && slot.opposite === null;
    if (target !== null && !staysProxy) return target;
    // A proxy keeps the URI as it is spelled. Its class is only a guess, so one that is not known does no harm.
    const proxy = createProxy(target?.eClass() ?? this.vocabulary.eClass(name), uri);
    Object.assign(stateOf(proxy).openExtras(), { resolvedTo: target, alwaysResolves: !slot.resolvesProxies });
    return slot.type?.isInstance(proxy) === false && !proxy.eClass().isSuperTypeOf(slot.type)
      ? checked(holder, slot, proxy)
      : proxy;
  }

  #object(position: number): State {
    const found = this.#find(position);
    if (found !== null) return found;
    const { class: name, key, before, href } = this.patch.objects[position];
    const where = key === undefined ? `at ${before ?? href}` : `with the key ${describeValue(key)}`;
    return misfit(`there is no ${this.vocabulary.eClass(name).name} ${where}`);
  }

  #find(position: number): State | null {
    if (this.#due.has(position)) this.create(position);
    let found = this.created.get(position) ?? this.#found.get(position);
    if (found === undefined) this.#found.set(position, (found = this.#search(position)));
    return found;
  }

  #search(position: number): State | null {
    const { class: name, key, before } = this.patch.objects[position];
    const [, file, fragment] = /^([^#]*)#(.*)$/s.exec(before ?? '') ?? [];
    if (key !== undefined && this.options.keys === undefined)
      misfit('it names objects by key, so it needs the option keys');
    const object =
      key !== undefined ? this.options.keys?.objectWith(key) : before && this.#existingFile(file)?.getEObject(fragment);
    const state = objectStateOf(object);
    if (state === undefined || (resourceOf(state) === null && !isAbsent(state))) return null;
    const { eClass, isStandIn } = state.layout;
    return eClass === this.vocabulary.eClass(name) || (isStandIn && typeof name === 'object') ? state : null;
  }

  #existingFile(name: string): Resource | null {
    const { target } = this;
    if (target instanceof Resource) return name === '' ? target : null;
    let found = this.#files.get(name);
    if (found === undefined) this.#files.set(name, (found = name === '' ? null : target.getResource(this.#uri(name))));
    return found?.resourceSet === target && found.isLoaded ? found : null;
  }

  #uri(text: string): URI {
    const [, file, fragment = null] = /^([^#]*)(?:#(.*))?$/s.exec(text) as (string | undefined)[] as [
      string,
      string,
      string?,
    ];
    const [base, parsed] = [this.#base, parseURI(file)];
    const own = file === '' && this.target instanceof Resource ? this.target.uri : null;
    const uri =
      own ??
      (base && parsed && (this.set ? documentNamed(this.set, base, file) : resolveAgainst(base, parsed))) ??
      parsed;
    return uri?.appendFragment(fragment) ?? misfit(`${describeValue(text)} is no URI`);
  }
}

function isEntry(value: PatchValue): value is PatchEntry {
  return typeof value === 'object' && value !== null && 'feature' in value;
}
