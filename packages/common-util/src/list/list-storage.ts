/** Where a `DelegatingEList` keeps its elements. The list checks every argument before it passes it on. */
export interface ListStorage<T> {
  /** The number of elements. */
  readonly length: number;
  /** True if nothing but the list changes the storage. Only then may a long list keep an index for `includes`. */
  readonly isExclusive?: boolean;
  /** The element at `index`, which is in range. */
  get(index: number): T;
  /** Replaces the element at `index`, which is in range. */
  set(index: number, value: T): void;
  /** Inserts `values`, so that the first of them ends up at `index`. */
  insert(index: number, values: readonly T[]): void;
  /** Removes the elements at `positions`, which ascend and are never empty. */
  remove(positions: readonly number[]): void;
  /** Moves the element at `from` so that it ends up at `to`. */
  move(from: number, to: number): void;
  /** Removes all elements. */
  clear(): void;
}

/** Keeps the elements in an array, which it changes in place. */
export class ArrayStorage<T> implements ListStorage<T> {
  readonly isExclusive: boolean;
  /** The elements. Change it only through `writable()`. */
  protected array: T[];

  /** Uses `array` itself, not a copy, or a private array if none is given. */
  constructor(array?: T[]) {
    this.array = array ?? [];
    this.isExclusive = array === undefined;
  }

  get length(): number {
    return this.array.length;
  }

  get(index: number): T {
    return this.array[index];
  }

  set(index: number, value: T): void {
    this.writable()[index] = value;
  }

  insert(index: number, values: readonly T[]): void {
    const array = this.writable();
    const end = array.length;
    if (values.length === 1 && index < end) {
      array.splice(index, 0, values[0]);
      return;
    }
    for (const value of values) array.push(value);
    if (index === end) return;
    for (let i = end - 1; i >= index; i--) array[i + values.length] = array[i];
    for (let i = 0; i < values.length; i++) array[index + i] = values[i];
  }

  remove(positions: readonly number[]): void {
    const array = this.writable();
    if (positions.length === 1) {
      array.splice(positions[0], 1);
      return;
    }
    let kept = positions[0];
    for (let i = kept, next = 0; i < array.length; i++) {
      if (i === positions[next]) next++;
      else array[kept++] = array[i];
    }
    array.length = kept;
  }

  move(from: number, to: number): void {
    const array = this.writable();
    const value = array[from];
    const step = from < to ? 1 : -1;
    for (let i = from; i !== to; i += step) array[i] = array[i + step];
    array[to] = value;
  }

  clear(): void {
    this.writable().length = 0;
  }

  /** The array that the next change goes to. */
  protected writable(): T[] {
    return this.array;
  }
}

/** Copies its array on the first change after a snapshot, so filling it stays linear. */
export class CopyOnWriteStorage<T> extends ArrayStorage<T> {
  private isLent = false;

  snapshot(): readonly T[] {
    this.isLent = true;
    return this.array;
  }

  protected override writable(): T[] {
    if (this.isLent) {
      this.array = this.array.slice();
      this.isLent = false;
    }
    return this.array;
  }
}
