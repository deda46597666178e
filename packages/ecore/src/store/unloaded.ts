/**
 * How a model says that parts of it are not in memory. An object that is not loaded is *absent*: a proxy with its class and
 * no values, which is filled in when it arrives. A long list may be *partial*: it stores some of its values, and an absent
 * object for each gap between them. What is stored is a sound model by itself, so indexes and patches work on it as it is.
 * All that shows a model to its user asks the loader first.
 */
import type { EClass } from '../types/metamodel.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';

/**
 * Knows what is loaded. Each `require` method throws a `NotLoadedError` unless the part that it describes is loaded.
 */
export interface Loader {
  /** The object itself, and where it is. */
  requireObject(state: State): void;
  /** All values of a slot. The objects among them may still be absent. */
  requireValues(state: State, slot: Slot): void;
  /** Enough of a slot to tell whether it holds `value`. */
  requireMember(state: State, slot: Slot, value: unknown): void;
  /** An object, a resource or the resource set, with all that is below it. */
  requireContents(state: State): void;
  /** All that it takes to write a resource: its contents, and those of the resources that it refers to. */
  requireFile(resource: State): void;
  /** All objects that refer to some others. */
  requireReferrers(targets: Iterable<State>): void;
  /** All instances of a class in the resource set. */
  requireInstances(eClass: EClass): void;
  /** Null if the list has all its values. Throws if nothing is known of it. */
  partOf(state: State, slot: Slot): PartialList | null;
  /** Runs code that treats the loaded part as the whole model. It must not call user code. */
  withLoaded<T>(read: () => T): T;
}

/** Turns the indexes of a partial list into positions among its stored values, and back. Each throws if it cannot tell. */
export interface PartialList {
  length(): number;
  hasValues(): boolean;
  positionOf(index: number): number;
  indexAt(position: number): number;
  isGap(state: State): boolean;
}

/** What an object, a resource or a resource set lacks. */
export interface Unloaded {
  readonly loader: Loader;
  readonly isAbsent: boolean;
  readonly lists: ReadonlyMap<Slot, PartialList>;
}

/** Whether an object is not loaded, or stands for a gap in a list. */
export function isAbsent(state: State | undefined): boolean {
  return state?.extras?.unloaded?.isAbsent === true;
}

/** Throws a `NotLoadedError` for an absent object. */
export function requireObject(state: State): State {
  state.extras?.unloaded?.loader.requireObject(state);
  return state;
}

/** As `Loader.partOf`, for any list. */
export function partOf(state: State, slot: Slot): PartialList | null {
  const unloaded = state.extras === null ? null : state.extras.unloaded;
  return unloaded === null ? null : unloaded.loader.partOf(state, slot);
}

/** How many loaders there are. While there is none, nothing need look for one. */
export const loaders = { count: 0 };

/** The loader of the resource set that something is in, if that has lazy parts. */
export function loaderOf(state: State): Loader | undefined {
  if (loaders.count === 0) return undefined;
  for (let current: State | null = state; current !== null; current = current.ownResource ?? current.container) {
    if (current.extras?.unloaded) return current.extras.unloaded.loader;
  }
  return undefined;
}

/** As `Loader.withLoaded`, for any model. */
export function withLoaded<T>(state: State, read: () => T): T {
  const loader = loaderOf(state);
  return loader === undefined ? read() : loader.withLoaded(read);
}
