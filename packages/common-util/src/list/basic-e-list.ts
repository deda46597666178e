import { DelegatingEList, type ListOptions } from './delegating-e-list.js';
import { ArrayStorage } from './list-storage.js';

/** A list in an array of its own. Appending and `includes` are amortised O(1). */
export class BasicEList<T> extends DelegatingEList<T> {
  /**
   * Adds `values` as `addAll` does. That runs the hooks before a subclass's fields exist, so a subclass with fields
   * should pass no values, and add them itself.
   */
  constructor(values?: Iterable<T>, options?: ListOptions<T>) {
    super(new ArrayStorage(), options);
    if (values) this.addAll(values);
  }
}
