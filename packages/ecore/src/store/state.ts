import type { AdapterList } from '@emfkit/common-notify';
import type { URI } from '@emfkit/common-util';
import { STATE } from '../basics/state-key.js';
import type { Watcher } from '../change/watchers.js';
import type { DynamicEObject, EObject, ModelNotification, ModelNotifier } from '../types/e-object.js';
import type { Layout } from './layout.js';
import type { Renames } from './renames.js';
import type { Slot } from './slot.js';
import type { Unloaded } from './unloaded.js';

/** How a list changed: at its end, in its length or order elsewhere, or in its values alone. */
export type ListChange = 'append' | 'structure' | 'values';

/** A live list that was handed to a user. The lists of one object form a chain. */
export interface ListView {
  readonly slot: Slot;
  readonly next: ListView | null;
  changed(how: ListChange): void;
}

/** Fields that few objects need. They are kept separately so that the other objects stay small. */
export class Extras {
  /** The resource that has the object as a root. */
  resource: State | null = null;
  /** The `xmi:id`. It travels with the object. */
  id: string | null = null;
  proxyURI: URI | null = null;
  /** For a proxy: the object that it is bound to, or that took its place. */
  resolvedTo: EObject | null = null;
  /** For a proxy: whether it resolves even in a reference that does not resolve proxies. */
  alwaysResolves = false;
  /** By target, the proxies that this object's references were read as, if a save would spell them differently. */
  spellings: Map<EObject, EObject> | null = null;
  adapters: AdapterList<ModelNotification> | null = null;
  watchers: readonly Watcher[] | null = null;
  /** Set where a lazy load has left something out. */
  unloaded: Unloaded | null = null;
  frozen = false;
  /** Whether the object became a proxy when its resource was unloaded. */
  discarded = false;
}

/** The fields of a slot that say where its values are. */
type Place = Pick<Slot, 'index' | 'renames'>;

/** How many values a state has as fields. */
export const FIELDS = 6;

/**
 * The data behind an object, a resource or a resource set. Each class has a prototype of its own, which would make all
 * general code polymorphic; so that code works on states, which have one shape.
 */
export class State {
  container: State | null = null;
  containment: Slot | null = null;
  /** Where the object was last seen in the list that contains it. Only a hint. */
  position = 0;
  views: ListView | null = null;
  extras: Extras | null = null;
  // The first values are fields. An array would be two more objects to make, to collect and to reach through.
  #value0: unknown;
  #value1: unknown;
  #value2: unknown;
  #value3: unknown;
  #value4: unknown;
  #value5: unknown;
  #more: unknown[] | null = null;

  constructor(
    readonly notifier: ModelNotifier,
    readonly layout: Layout,
  ) {}

  /** What is stored for a slot, in one of the forms that `items.ts` describes. */
  // prettier-ignore
  get(slot: Place): unknown {
    switch (slot.index) {
      case 0: return this.#value0;
      case 1: return this.#value1;
      case 2: return this.#value2;
      case 3: return this.#value3;
      case 4: return this.#value4;
      case 5: return this.#value5;
      default: return this.#getMore(slot);
    }
  }

  /** Stores with no check, and tells nobody. */
  // prettier-ignore
  set(slot: Place, stored: unknown): void {
    switch (slot.index) {
      case 0: this.#value0 = stored; break;
      case 1: this.#value1 = stored; break;
      case 2: this.#value2 = stored; break;
      case 3: this.#value3 = stored; break;
      case 4: this.#value4 = stored; break;
      case 5: this.#value5 = stored; break;
      default: this.#setMore(slot, stored);
    }
  }

  // These two methods are separate so that `get` and `set` stay small enough for the engine to inline a whole edit.
  #getMore(slot: Place): unknown {
    return slot.renames === null ? this.#more?.[slot.index - FIELDS] : this.#getRenamed(slot, slot.renames);
  }

  #setMore({ index, renames }: Place, stored: unknown): void {
    if (renames !== null) this.set(renames.home, stored);
    (this.#more ??= new Array<unknown>(this.layout.size - FIELDS))[index - FIELDS] =
      renames === null ? stored : renames.count;
  }

  /** There is no list of the objects that hold a renamed literal, so each updates its values when they are used. */
  #getRenamed(slot: Place, renames: Renames): unknown {
    const stored = this.get(renames.home);
    const present = renames.stored(stored, (this.#more?.[slot.index - FIELDS] ?? 0) as number);
    if (present !== stored) this.set(slot, present);
    return present;
  }

  /** The notifier, where it is known to be an object. */
  get object(): DynamicEObject {
    return this.notifier as DynamicEObject;
  }

  get isProxy(): boolean {
    return this.extras !== null && this.extras.proxyURI !== null;
  }

  /** The resource that has this object as a root. */
  get ownResource(): State | null {
    return this.extras === null ? null : this.extras.resource;
  }

  openExtras(): Extras {
    return (this.extras ??= new Extras());
  }
}

/** The state of an object, a resource or a resource set. */
export function stateOf(notifier: ModelNotifier): State {
  return (notifier as unknown as { [STATE]: State })[STATE];
}

/** The state of any value that is a model object. */
export function objectStateOf(value: unknown): State | undefined {
  const state = (value as { [STATE]?: State } | null | undefined)?.[STATE];
  return state !== undefined && state.layout.eClass !== null ? state : undefined;
}

/** Whether a value is a model object. */
export function isEObject(value: unknown): value is DynamicEObject {
  return objectStateOf(value) !== undefined;
}

/** The resource that stores an object. */
export function resourceOf(state: State): State | null {
  for (let ancestor: State | null = state; ancestor !== null; ancestor = ancestor.container) {
    if (ancestor.ownResource !== null) return ancestor.ownResource;
  }
  return null;
}

/** Whether `ancestor` is `state` or contains it, at any depth. */
export function isWithin(state: State, ancestor: State): boolean {
  let current: State | null = state;
  while (current !== null && current !== ancestor) current = current.container;
  return current !== null;
}
