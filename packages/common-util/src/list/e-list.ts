/** A callback of the reading methods. Unlike an array's, it is not given the list as a third argument. */
export type ListCallback<T, R> = (value: T, index: number) => R;

/**
 * A list that can be read like an array. Reading resolves each element, except through the `basic…` methods.
 * Adding, removing or moving elements during an iteration makes its next step throw; loop over `toArray()` to edit.
 */
export interface ReadonlyEList<T> extends Iterable<T> {
  /** The number of elements. */
  readonly length: number;
  /** The element at `index`. Throws when there is none. */
  get(index: number): T;
  /** The element at `index`, counted from the end when negative, or `undefined`. */
  at(index: number): T | undefined;
  /** The element at `index` as it is stored. Neither resolves it nor checks the range. */
  basicGet(index: number): T;
  /** Iterates over the elements as they are stored, without resolving them. */
  basicValues(): IterableIterator<T>;
  /** Whether the list holds `value`, by the list's own notion of equality. */
  includes(value: T): boolean;
  /** The first position of `value`, or -1. */
  indexOf(value: T): number;
  /** The last position of `value`, or -1. */
  lastIndexOf(value: T): number;
  /** The elements in a new array, which does not follow later changes. */
  toArray(): T[];
  /** The same as `toArray`, so that `JSON.stringify` writes an array. */
  toJSON(): T[];
  [Symbol.iterator](): IterableIterator<T>;
  /** Iterates over the elements, as `for…of` does. */
  values(): IterableIterator<T>;
  /** Iterates over the positions that the list has now. */
  keys(): IterableIterator<number>;
  /** Iterates over pairs of a position and its element. */
  entries(): IterableIterator<[number, T]>;
  /** Calls `callback` for each element, from first to last. */
  forEach(callback: ListCallback<T, void>): void;
  /** The result of `callback` for each element, in a new array. */
  map<R>(callback: ListCallback<T, R>): R[];
  /** Like `map`, but a result that is an array is flattened. A result that is a list is not. */
  flatMap<R>(callback: ListCallback<T, R | readonly R[]>): R[];
  /** The elements that `predicate` accepts, in a new array. */
  filter<S extends T>(predicate: (value: T, index: number) => value is S): S[];
  filter(predicate: ListCallback<T, unknown>): T[];
  /** The first element that `predicate` accepts. Those after it are not resolved. */
  find<S extends T>(predicate: (value: T, index: number) => value is S): S | undefined;
  find(predicate: ListCallback<T, unknown>): T | undefined;
  /** The position of the first element that `predicate` accepts, or -1. */
  findIndex(predicate: ListCallback<T, unknown>): number;
  /** The last element that `predicate` accepts. */
  findLast<S extends T>(predicate: (value: T, index: number) => value is S): S | undefined;
  findLast(predicate: ListCallback<T, unknown>): T | undefined;
  /** The position of the last element that `predicate` accepts, or -1. */
  findLastIndex(predicate: ListCallback<T, unknown>): number;
  /** Whether `predicate` accepts any element. */
  some(predicate: ListCallback<T, unknown>): boolean;
  /** Whether `predicate` accepts all elements. True for an empty list. */
  every(predicate: ListCallback<T, unknown>): boolean;
  /** Folds the elements from first to last. Without `initial`, an empty list throws. */
  reduce(callback: (result: T, value: T, index: number) => T): T;
  reduce<R>(callback: (result: R, value: T, index: number) => R, initial: R): R;
  /** The elements from `start` up to `end` in a new array. A negative position counts from the end. */
  slice(start?: number, end?: number): T[];
  /** The elements as text, with `separator` or else a comma between them. */
  join(separator?: string): string;
  /** The elements in a new array, sorted as an array sorts them. */
  toSorted(compare?: (a: T, b: T) => number): T[];
  /** The elements in a new array, last first. */
  toReversed(): T[];
}

/** A list that can be changed. A call that is refused throws, and changes nothing. */
export interface EList<T> extends ReadonlyEList<T> {
  /** Replaces the element at `index` and returns the old one. Throws if a unique list holds `value` elsewhere. */
  set(index: number, value: T): T;
  /** Appends `value`. Returns false, and does nothing, if a unique list holds it already. */
  add(value: T): boolean;
  /** Appends `values` as one change. A unique list skips duplicates. Returns whether anything was added. */
  addAll(values: Iterable<T>): boolean;
  /** Inserts `value` at `index`, which may be `length`. Throws if a unique list holds it already. */
  insert(index: number, value: T): void;
  /** Inserts `values` at `index` as one change. A unique list skips duplicates. Returns whether anything was added. */
  insertAll(index: number, values: Iterable<T>): boolean;
  /** Removes the first occurrence of `value`. Returns whether there was one. */
  remove(value: T): boolean;
  /** Removes the element at `index` and returns it. */
  removeAt(index: number): T;
  /** Removes every occurrence of each of `values`, as one change. Returns whether anything was removed. */
  removeAll(values: Iterable<T>): boolean;
  /** Removes every element that is not among `values`, as one change. Returns whether anything was removed. */
  retainAll(values: Iterable<T>): boolean;
  /** Moves the element at `from` so that it ends up at `to`, and returns it. Java takes the two the other way round. */
  move(from: number, to: number): T;
  /** Removes all elements, as one change. */
  clear(): void;
}
