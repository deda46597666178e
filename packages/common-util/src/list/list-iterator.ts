import { concurrentModification } from './list-error.js';

/** The members of a list, some of them protected, that its iterator needs. */
export interface IteratedList<T> {
  readonly length: number;
  readonly revision: number;
  basicGet(index: number): T;
  resolve(index: number, value: T): T;
}

/** Walks a list from first to last, and fails as soon as the list's structure has changed. */
export class ListIterator<T> implements IterableIterator<T> {
  private index = 0;
  private readonly revision: number;

  constructor(
    private readonly list: IteratedList<T>,
    private readonly resolves: boolean,
  ) {
    this.revision = list.revision;
  }

  next(): IteratorResult<T> {
    const { list, index } = this;
    if (index < 0) return { value: undefined, done: true };
    if (list.revision !== this.revision) throw concurrentModification();
    if (index >= list.length) {
      this.index = -1;
      return { value: undefined, done: true };
    }
    this.index = index + 1;
    const stored = list.basicGet(index);
    return { value: this.resolves ? list.resolve(index, stored) : stored, done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Pairs each value of an iterator with its position. */
export class EntryIterator<T> implements IterableIterator<[number, T]> {
  private index = 0;

  constructor(private readonly values: Iterator<T>) {}

  next(): IteratorResult<[number, T]> {
    const step = this.values.next();
    return step.done ? step : { value: [this.index++, step.value], done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
