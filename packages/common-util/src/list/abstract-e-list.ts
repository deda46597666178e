import { AbstractReadonlyEList, sameKey } from './abstract-readonly-e-list.js';
import type { EList } from './e-list.js';
import { checkIndex, ListError } from './list-error.js';

/**
 * Every list algorithm, over a storage that a subclass supplies. A public call makes all its checks first and then
 * calls at most one primitive, once, so a refused call changes nothing. The class has no instance fields, which keeps
 * views over foreign storage small.
 */
export abstract class AbstractEList<T> extends AbstractReadonlyEList<T> implements EList<T> {
  /** Stores checked `values` at `index`. The array is never empty, and the subclass may keep it. */
  protected abstract insertValues(index: number, values: readonly T[]): void;

  /** Stores a checked `value` in place of the one at `index`, which may be the same. */
  protected abstract replaceValue(index: number, value: T): void;

  /** Removes the elements at `positions`, which ascend and are never empty. */
  protected abstract removeValues(positions: readonly number[]): void;

  /** Moves an element. Also called when `from` and `to` are the same. */
  protected abstract moveValue(from: number, to: number): void;

  /** Removes all elements. Also called when there are none. */
  protected abstract clearValues(): void;

  /** Whether the list refuses a value that is equal to one it holds. */
  protected get isUnique(): boolean {
    return false;
  }

  /** Whether `validate` lets `null` and `undefined` in. */
  protected get canContainNull(): boolean {
    return true;
  }

  /** Returns what to store for `value`, or throws. It runs before anything changes, also for skipped duplicates. */
  protected validate(value: T): T {
    if (value == null && !this.canContainNull) throw new ListError('null', `This list cannot hold ${String(value)}.`);
    return value;
  }

  set(index: number, value: T): T {
    checkIndex(index, this.length);
    const valid = this.validate(value);
    if (this.isUnique && !sameKey(this.keyOf(this.basicGet(index)), this.keyOf(valid)) && this.includes(valid)) {
      const position = this.indexOf(valid);
      if (position !== index) throw duplicate(position);
    }
    const old = this.resultAt(index);
    this.replaceValue(index, valid);
    return old;
  }

  add(value: T): boolean {
    const valid = this.validate(value);
    if (this.isUnique && this.includes(valid)) return false;
    this.insertValues(this.length, [valid]);
    return true;
  }

  addAll(values: Iterable<T>): boolean {
    const copy = copyOf(values);
    return this.insertCopy(this.length, copy);
  }

  insert(index: number, value: T): void {
    checkIndex(index, this.length, this.length);
    const valid = this.validate(value);
    if (this.isUnique && this.includes(valid)) throw duplicate(this.indexOf(valid));
    this.insertValues(index, [valid]);
  }

  insertAll(index: number, values: Iterable<T>): boolean {
    const copy = copyOf(values);
    checkIndex(index, this.length, this.length);
    return this.insertCopy(index, copy);
  }

  remove(value: T): boolean {
    const index = this.indexOf(value);
    if (index < 0) return false;
    this.removeValues([index]);
    return true;
  }

  removeAt(index: number): T {
    checkIndex(index, this.length);
    const old = this.resultAt(index);
    this.removeValues([index]);
    return old;
  }

  removeAll(values: Iterable<T>): boolean {
    return this.removeByMembership(values, true);
  }

  retainAll(values: Iterable<T>): boolean {
    return this.removeByMembership(values, false);
  }

  move(from: number, to: number): T {
    checkIndex(to, this.length);
    checkIndex(from, this.length);
    const value = this.resultAt(from);
    this.moveValue(from, to);
    return value;
  }

  clear(): void {
    this.clearValues();
  }

  /** What `set`, `removeAt` and `move` return for the element at a valid index. By default it is resolved. */
  protected resultAt(index: number): T {
    return this.resolve(index, this.basicGet(index));
  }

  private insertCopy(index: number, values: T[]): boolean {
    for (let i = 0; i < values.length; i++) values[i] = this.validate(values[i]);
    const added = this.isUnique ? this.withoutDuplicates(values) : values;
    if (added.length === 0) return false;
    this.insertValues(index, added);
    return true;
  }

  private withoutDuplicates(values: T[]): T[] {
    if (values.length === 1) return this.includes(values[0]) ? [] : values;
    const seen = new Set<unknown>();
    return values.filter((value) => seen.size < seen.add(this.keyOf(value)).size && !this.includes(value));
  }

  private removeByMembership(values: Iterable<T>, removesMembers: boolean): boolean {
    const keys = new Set(copyOf(values).map((value) => this.keyOf(value)));
    if (removesMembers && keys.size === 0) return false;
    const positions: number[] = [];
    for (let i = 0; i < this.length; i++) {
      const stored = this.basicGet(i);
      const isMember = keys.has(this.keyOf(stored)) || keys.has(this.keyOf(this.resolve(i, stored)));
      if (isMember === removesMembers) positions.push(i);
    }
    if (positions.length === 0) return false;
    this.removeValues(positions);
    return true;
  }
}

/** Reads `values` before the list changes, since they may be the list itself or a view of it. */
function copyOf<T>(values: Iterable<T>): T[] {
  if (typeof values === 'string' || typeof values?.[Symbol.iterator] !== 'function') {
    throw new TypeError('Expected an array or another collection of values. Put a single value in brackets.');
  }
  return Array.isArray(values) ? (values.slice() as T[]) : [...values];
}

function duplicate(position: number): ListError {
  return new ListError('duplicate', `The list is unique, and already holds this value at index ${position}.`);
}
