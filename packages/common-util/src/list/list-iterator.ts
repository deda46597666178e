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
    if (index < 0) return { done: true, value: undefined };
    if (list.revision !== this.revision) throw concurrentModification();
    if (index >= list.length) {
      this.index = -1;
      return { done: true, value: undefined };
    }
    this.index = index + 1;
    const stored = list.basicGet(index);
    return { done: false, value: this.resolves ? list.resolve(index, stored) : stored };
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
    return step.done ? step : { done: false, value: [this.index++, step.value] };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
