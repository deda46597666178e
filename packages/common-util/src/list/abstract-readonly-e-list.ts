import type { ListCallback, ReadonlyEList } from './e-list.js';
import { checkIndex, concurrentModification } from './list-error.js';
import { EntryIterator, type IteratedList, ListIterator } from './list-iterator.js';

/** Whether two keys are the same in the way of `Set` and `Map`: NaN equals itself, and 0 equals -0. */
export function sameKey(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The reading half of `AbstractEList`. It has no instance fields. */
export abstract class AbstractReadonlyEList<T> implements ReadonlyEList<T> {
  static {
    Object.setPrototypeOf(this.prototype, indexGuard());
  }

  abstract get length(): number;

  abstract basicGet(index: number): T;

  /** A number that changes whenever elements are added, removed or moved. It makes iteration fail fast. */
  protected abstract get revision(): number;

  /** What a reader gets for the stored `value`. It may store its answer, but must leave `revision` alone. */
  protected resolve(_index: number, value: T): T {
    return value;
  }

  /** Two values are equal when their keys are the same, as in a `Set`. A stored value's key must not change. */
  protected keyOf(value: T): unknown {
    return value;
  }

  get(index: number): T {
    checkIndex(index, this.length);
    return this.resolve(index, this.basicGet(index));
  }

  at(index: number): T | undefined {
    const offset = Math.trunc(index) || 0;
    const position = offset < 0 ? offset + this.length : offset;
    return position >= 0 && position < this.length ? this.resolve(position, this.basicGet(position)) : undefined;
  }

  includes(value: T): boolean {
    return this.indexOf(value) >= 0;
  }

  indexOf(value: T): number {
    const key = this.keyOf(value);
    for (let i = 0, length = this.length; i < length; i++) {
      if (sameKey(this.keyOf(this.basicGet(i)), key)) return i;
    }
    return -1;
  }

  lastIndexOf(value: T): number {
    const key = this.keyOf(value);
    for (let i = this.length - 1; i >= 0; i--) {
      if (sameKey(this.keyOf(this.basicGet(i)), key)) return i;
    }
    // A subclass's indexOf may also know the value as what a stored element resolves to.
    return this.indexOf(value);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new ListIterator(this as unknown as IteratedList<T>, true);
  }

  basicValues(): IterableIterator<T> {
    return new ListIterator(this as unknown as IteratedList<T>, false);
  }

  values(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  keys(): IterableIterator<number> {
    return new Array<never>(this.length).keys();
  }

  entries(): IterableIterator<[number, T]> {
    return new EntryIterator(this.values());
  }

  findIndex(predicate: ListCallback<T, unknown>): number {
    const { length, revision } = this;
    for (let i = 0; i < length; i++) {
      if (predicate(this.resolve(i, this.basicGet(i)), i)) return i;
      if (this.revision !== revision) throw concurrentModification();
    }
    return -1;
  }

  findLastIndex(predicate: ListCallback<T, unknown>): number {
    const { length, revision } = this;
    for (let i = length - 1; i >= 0; i--) {
      if (predicate(this.resolve(i, this.basicGet(i)), i)) return i;
      if (this.revision !== revision) throw concurrentModification();
    }
    return -1;
  }

  find<S extends T>(predicate: (value: T, index: number) => value is S): S | undefined;
  find(predicate: ListCallback<T, unknown>): T | undefined;
  find(predicate: ListCallback<T, unknown>): T | undefined {
    let last: T | undefined;
    return this.findIndex((value, index) => predicate((last = value), index)) < 0 ? undefined : last;
  }

  findLast<S extends T>(predicate: (value: T, index: number) => value is S): S | undefined;
  findLast(predicate: ListCallback<T, unknown>): T | undefined;
  findLast(predicate: ListCallback<T, unknown>): T | undefined {
    let last: T | undefined;
    return this.findLastIndex((value, index) => predicate((last = value), index)) < 0 ? undefined : last;
  }

  some(predicate: ListCallback<T, unknown>): boolean {
    return this.findIndex(predicate) >= 0;
  }

  every(predicate: ListCallback<T, unknown>): boolean {
    return this.findIndex((value, index) => !predicate(value, index)) < 0;
  }

  forEach(callback: ListCallback<T, void>): void {
    this.findIndex((value, index) => void callback(value, index));
  }

  map<R>(callback: ListCallback<T, R>): R[] {
    const results: R[] = [];
    this.findIndex((value, index) => void results.push(callback(value, index)));
    return results;
  }

  flatMap<R>(callback: ListCallback<T, R | readonly R[]>): R[] {
    return this.map(callback).flatMap((result) => result);
  }

  filter<S extends T>(predicate: (value: T, index: number) => value is S): S[];
  filter(predicate: ListCallback<T, unknown>): T[];
  filter(predicate: ListCallback<T, unknown>): T[] {
    const results: T[] = [];
    this.forEach((value, index) => {
      if (predicate(value, index)) results.push(value);
    });
    return results;
  }

  reduce(callback: (result: T, value: T, index: number) => T): T;
  reduce<R>(callback: (result: R, value: T, index: number) => R, initial: R): R;
  reduce<R>(callback: (result: R | T, value: T, index: number) => R, ...initial: R[]): R | T {
    const hasInitial = initial.length > 0;
    if (!hasInitial && this.length === 0) throw new TypeError('Reducing an empty list needs an initial value.');
    let result: R | T = initial[0];
    this.forEach((value, index) => {
      result = index === 0 && !hasInitial ? value : callback(result, value, index);
    });
    return result;
  }

  slice(start = 0, end = Infinity): T[] {
    const { length } = this;
    const results: T[] = [];
    for (let i = clamp(start, length), stop = clamp(end, length); i < stop; i++) {
      results.push(this.resolve(i, this.basicGet(i)));
    }
    return results;
  }

  toArray(): T[] {
    return this.slice();
  }

  join(separator?: string): string {
    return this.toArray().join(separator);
  }

  toSorted(compare?: (a: T, b: T) => number): T[] {
    return this.toArray().sort(compare);
  }

  toReversed(): T[] {
    return this.toArray().reverse();
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** The stored elements as `[a, b]`. */
  toString(): string {
    return `[${Array.from(this.basicValues(), String).join(', ')}]`;
  }

  /** Makes `console.log` show the stored elements. Printing resolves nothing. */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return Array.from(this.basicValues());
  }
}

/**
 * A prototype that refuses `list[0] = value`, which would make a property and leave the elements as they are. Only
 * names that are not members reach it, so it slows nothing else down.
 */
function indexGuard(): object {
  const set = (target: object, name: string | symbol, value: unknown, list: object): boolean => {
    if (typeof name === 'string' && /^-?\d+$/.test(name))
      throw new TypeError(`A list is not an array. Write list.set(${name}, value) or list.add(value).`);
    return Reflect.set(target, name, value, list);
  };
  return new Proxy({}, { set });
}

/** Turns an argument of `slice` into a position, as an array does. */
function clamp(index: number, length: number): number {
  const offset = Math.trunc(index) || 0;
  return offset < 0 ? Math.max(length + offset, 0) : Math.min(offset, length);
}
