import { type Change, watch } from '../change/watchers.js';
import { Basis } from '../facts/version.js';
import { loadedIn, walk } from '../store/contents.js';
import { itemAt, itemsOf } from '../store/items.js';
import { CONTENTS } from '../store/slot.js';
import { resourceOf, type State } from '../store/state.js';
import type { EObject } from '../types/e-object.js';

/**
 * New objects that a patch or a merge has made. Their ids, or the lack of them, are final, so a save that keeps a
 * file's layout gives them none.
 */
export const withFinalIDs = /* @__PURE__ */ new WeakSet<State>();

/** The text of an object's ID attribute, if it has one that is set. */
export function attributeIDOf(state: State): string | null {
  const slot = state.layout.current().idSlot;
  if (slot === null || slot.many || slot.codec === null) return null;
  const value = itemAt(loadedIn(state, slot), 0) ?? null;
  return value === null
    ? null
    : typeof value === 'string' && slot.codec.kind !== 'enum'
      ? value
      : slot.codec.print(value);
}

/** An object's `xmi:id`, or else the text of its ID attribute. */
export function idOf(state: State): string | null {
  return state.extras?.id ?? attributeIDOf(state);
}

/**
 * The object for each id in a file with these roots. An `xmi:id` wins over an ID attribute, and an earlier object over
 * a later one.
 */
export function objectsByID(roots: Iterable<EObject>): Map<string, State> {
  const ids = new Map<string, State>();
  const visit = (state: State): void => {
    const id = state.extras?.id ?? null;
    const attribute = attributeIDOf(state);
    if (id !== null && ids.get(id)?.extras?.id !== id) ids.set(id, state);
    if (attribute !== null && !ids.has(attribute)) ids.set(attribute, state);
  };
  walk(roots, visit, true);
  return ids;
}

/**
 * The ids that occur more than once in a file with these roots. Usually there are none, which makes the check quick.
 */
export function repeatedIDs(roots: Iterable<EObject>): Set<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  const note = (id: string | null): void => {
    if (id !== null && seen.size === seen.add(id).size) repeated.add(id);
  };
  const visit = (state: State): void => {
    note(state.extras?.id ?? null);
    note(attributeIDOf(state));
  };
  walk(roots, visit, true);
  return repeated;
}

/**
 * Finds the objects of a resource by id. An edit only notes where ids may have appeared; those places are searched at
 * the next look-up, and each hit is checked. So neither edits nor look-ups walk the model, unless the id is repeated.
 */
export class IDIndex {
  #objects: Map<string, State> | null = null;
  /** The ids that several objects have had at once. */
  readonly #repeated = new Set<string>();
  /**
   * The object that a reader of the file would find for each id. It is built for a repeated id, and lasts until the
   * next move.
   */
  #owners: Map<string, State> | null = null;
  #basis = new Basis();
  /** Objects that have entered, left or changed their id. */
  #unsearched: State[] = [];
  #changes = 0;
  #stopWatching: (() => void) | null = null;

  constructor(private readonly resource: State) {}

  find(id: string): State | null {
    const objects = this.#objects ?? this.#build();
    if (this.#unsearched.length > 0) {
      const entered = this.#unsearched.splice(0).filter((state) => resourceOf(state) === this.resource);
      this.#search(entered.map((state) => state.object));
    }
    const isRepeated = this.#repeated.has(id);
    if (!isRepeated && this.#has(objects.get(id), id)) return objects.get(id) as State;
    if (!this.#basis.isCurrent) {
      this.#build();
      return this.find(id);
    }
    return (isRepeated ? (this.#owners ??= objectsByID(this.#roots)).get(id) : null) ?? null;
  }

  get #roots(): readonly EObject[] {
    return itemsOf(this.resource.get(CONTENTS)) as EObject[];
  }

  clear(): void {
    this.#stopWatching?.();
    this.#objects = this.#owners = this.#stopWatching = null;
    this.#repeated.clear();
    this.#unsearched = [];
  }

  #has(state: State | undefined, id: string): boolean {
    if (state === undefined || (state.extras?.id !== id && attributeIDOf(state) !== id)) return false;
    return resourceOf(state) === this.resource;
  }

  #build(): Map<string, State> {
    this.clear();
    this.#objects = new Map();
    this.#changes = 0;
    this.#basis = new Basis().add(this.resource);
    this.#search(this.#roots);
    this.#stopWatching = watch(this.resource, { after: (change) => this.#note(change) });
    return this.#objects;
  }

  #search(tops: readonly EObject[]): void {
    const objects = this.#objects as Map<string, State>;
    const add = (id: string | null, state: State): void => {
      if (id === null) return;
      const other = objects.get(id);
      if (other !== state && this.#has(other, id)) this.#repeated.add(id);
      else objects.set(id, state);
    };
    const visit = (state: State): void => {
      this.#basis.add(state.layout);
      add(state.extras?.id ?? null, state);
      add(attributeIDOf(state), state);
    };
    walk(tops, visit, true);
  }

  #note({ cause, steps }: Change): void {
    if (cause === 'load') return this.clear();
    for (const { state, slot } of steps) {
      if (!slot?.codec || slot.isID) this.#owners = null;
      if (slot !== null && !slot.isID) continue;
      this.#unsearched.push(state);
      this.#changes++;
    }
    // By now, rebuilding the index costs no more than the edits did, and it releases the objects that have left.
    if (this.#changes > (this.#objects?.size ?? 0) + 1000) this.clear();
  }
}
