/**
 * Tells when a result that was computed from a metamodel is out of date.
 *
 * A global clock advances with each edit of any metamodel. While it stands still, every result is current, which takes
 * one comparison to check. Once it has advanced, the question is whether the edit concerns the element at hand. Each
 * edit records its time on a *unit*: a root package with all that it contains, a resource, or a resource set. A package
 * uses the packages that it refers to, and its resource set, in which names are looked up. A set uses its packages.
 * Only an edit of a unit that is used makes a result out of date.
 */
import { STATE } from '../basics/state-key.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import type { Layout } from '../store/layout.js';
import type { State } from '../store/state.js';

/** The clock. Compare it only as a shortcut: most of its moves concern other resource sets. */
export const metamodels = { version: 0 };

/** What a result can be worked out from: a metamodel element, a resource or a set, its state, or the layout of a class. */
type Source = object;

class Unit {
  editedAt = 0;
  /** The objects in other units that it refers to. Null until somebody asks. */
  uses: readonly State[] | null = null;
  /** The time of the last edit of all that it uses, as it was known at `checkedAt`. */
  latest = 0;
  checkedAt = -1;
}

const units = new WeakMap<State, Unit>();

/** Notes that a metamodel element has changed, or which packages a resource or a resource set has. */
export function noteEdit(source: Source | null | undefined): void {
  const state = source ? stateBehind(source) : undefined;
  if (state === undefined) return;
  const unit = unitOf(topOf(state));
  unit.editedAt = ++metamodels.version;
  unit.uses = null;
}

/** Notes that a proxy in a metamodel was replaced by its target. That changes no result, but may lead to a new unit. */
export function noteResolved(holder: State): void {
  unitOf(topOf(holder)).uses = null;
}

/** Whether anything that `source` uses was edited after the clock showed `time`. */
export function isEditedSince(source: Source, time: number): boolean {
  if (time === metamodels.version) return false;
  const state = stateBehind(source);
  if (state === undefined) return true;
  const top = topOf(state);
  // These units can be checked without a search. While a metamodel is being built, the search would be repeated often.
  const nearby = [top, ...homesOf(top)];
  if (nearby.some((each) => unitOf(each).editedAt > time)) return true;
  // The set comes first, since all its packages share its answer.
  return nearby.toReversed().some((each) => latestEditOf(each) > time);
}

/** Remembers the result of `compute` for each key, until a metamodel that the key uses is edited. */
export function perMetamodelVersion<K extends Source, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, { readonly value: V; version: number }>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined && known.version === metamodels.version) return known.value;
    const { version } = metamodels;
    if (known !== undefined && !isEditedSince(key, known.version)) {
      known.version = version;
      return known.value;
    }
    const value = compute(key);
    results.set(key, { value, version });
    return value;
  };
}

/** The sources of a result that has many, such as an index of objects, which depends on the classes of them all. */
export class Basis {
  readonly #sources = new Set<Source>();
  #last: Source | null = null;
  #since = metamodels.version;
  #checkedAt = metamodels.version;

  /** It is cheap to add a source again. One that was edited since the start makes the result out of date. */
  add(source: Source): this {
    if (source === this.#last) return this;
    this.#last = source;
    if (this.#sources.size < this.#sources.add(source).size) this.#checkedAt = this.#since;
    return this;
  }

  /** Whether no source was edited since this was made. */
  get isCurrent(): boolean {
    if (this.#checkedAt === metamodels.version) return true;
    for (const source of this.#sources) if (isEditedSince(source, this.#since)) return false;
    this.#checkedAt = metamodels.version;
    return true;
  }
}

function stateBehind(source: Source): State | undefined {
  const held = (source as { [STATE]?: State })[STATE];
  if (held !== undefined) return held;
  if ('notifier' in source) return source as State;
  return 'slots' in source ? stateBehind((source as Layout).current().eClass) : undefined;
}

function unitOf(top: State): Unit {
  let unit = units.get(top);
  if (unit === undefined) units.set(top, (unit = new Unit()));
  return unit;
}

/** Whether an object is part of a metamodel. Details and generic types are, though they are no named elements. */
function isPart({ layout }: State): boolean {
  return layout.isMetamodelElement || layout.isEcore;
}

function topOf(state: State): State {
  let top = state;
  while (top.container !== null && isPart(top.container)) top = top.container;
  return top;
}

/** The resource of an object and that resource's set, where they exist. */
function homesOf(top: State): State[] {
  if (top.layout.eClass === null) return [];
  let inner: State | null = top;
  while (inner !== null && inner.ownResource === null) inner = inner.container;
  const resource = inner?.ownResource ?? null;
  return resource === null ? [] : resource.container === null ? [resource] : [resource, resource.container];
}

function latestEditOf(start: State): number {
  const own = unitOf(start);
  if (own.checkedAt === metamodels.version) return own.latest;
  let latest = 0;
  const reached = new Set([start]);
  for (const top of reached) {
    const unit = unitOf(top);
    const isKnown = unit.checkedAt === metamodels.version;
    latest = Math.max(latest, isKnown ? unit.latest : unit.editedAt);
    if (isKnown) continue;
    for (const home of homesOf(top)) reached.add(home);
    for (const used of (unit.uses ??= usesOf(top))) reached.add(topOf(used));
  }
  own.checkedAt = metamodels.version;
  return (own.latest = latest);
}

/** Where a resource has its roots, and a resource set its resources. */
const HELD = { index: 0, renames: null };

function usesOf(top: State): State[] {
  if (top.layout.eClass !== null) return targetsOutside(top);
  const { packages } = top.notifier as Partial<ResourceSet>;
  if (packages === undefined) return [];
  const roots = statesIn(top.get(HELD)).flatMap((resource) => statesIn(resource.get(HELD)));
  return [...statesIn([...packages.added]), ...roots.filter(isPart)];
}

/** It reads what is stored, since resolving a proxy or reading a class again would lead back here. */
function targetsOutside(top: State): State[] {
  const parts = new Set([top]);
  const targets = new Set<State>();
  for (const part of parts) {
    for (const slot of part.layout.slots) {
      if (!slot.isReference || slot.kind !== 'stored') continue;
      for (const value of statesIn(part.get(slot))) {
        if (isPart(value) && !value.isProxy) (slot.containment ? parts : targets).add(value);
      }
    }
  }
  return [...targets].filter((target) => !parts.has(target));
}

function statesIn(stored: unknown): State[] {
  const values = (Array.isArray(stored) ? stored : [stored]) as ({ [STATE]: State } | null | undefined)[];
  return values.flatMap((value) => value?.[STATE] ?? []);
}
