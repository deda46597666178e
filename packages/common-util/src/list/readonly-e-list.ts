import { AbstractEList } from './abstract-e-list.js';
import type { ReadonlyEList } from './e-list.js';
import { ListError } from './list-error.js';

/** A read-only list over `values`, which are not copied. A write from untyped code throws a `ListError`. */
export function readonlyEList<T>(values: readonly T[]): ReadonlyEList<T> {
  return new ReadonlyView(values);
}

class ReadonlyView<T> extends AbstractEList<T> {
  constructor(private readonly array: readonly T[]) {
    super();
  }

  get length(): number {
    return this.array.length;
  }

  basicGet(index: number): T {
    return this.array[index];
  }

  protected get revision(): number {
    return this.array.length;
  }

  protected insertValues(): never {
    refuse();
  }

  protected replaceValue(): never {
    refuse();
  }

  protected removeValues(): never {
    refuse();
  }

  protected moveValue(): never {
    refuse();
  }

  protected clearValues(): never {
    refuse();
  }
}

function refuse(): never {
  throw new ListError('readOnly', 'This list is read-only. Call toArray() for a copy that you can change.');
}
