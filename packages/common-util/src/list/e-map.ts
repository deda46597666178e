import type { EList } from './e-list.js';

/** A key with its value. */
export interface EMapEntry<K, V> {
  /** What the map finds the entry by. */
  readonly key: K;
  /** Assigning to it changes the map. */
  value: V;
}

/** A map that is also the list of its entries. `get` and `remove` are the list's; keys have methods of their own. */
export interface EMap<K, V, E extends EMapEntry<K, V> = EMapEntry<K, V>> extends EList<E> {
  /** The value for `key`, or `undefined` if there is no such entry. */
  getValue(key: K): V | undefined;
  /** Whether there is an entry for `key`. */
  hasKey(key: K): boolean;
  /** Sets the value of the entry for `key`, which keeps its position, or appends one. Returns the old value. */
  put(key: K, value: V): V | undefined;
  /** Removes the entry for `key`, if there is one, and returns its value. */
  removeKey(key: K): V | undefined;
  /** The position of the entry for `key`, or -1. */
  indexOfKey(key: K): number;
  /** The keys and values in a new `Map`, in the order of the list. */
  toMap(): Map<K, V>;
}
