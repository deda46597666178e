import { DelegatingEList, type ListOptions } from './delegating-e-list.js';
import { CopyOnWriteStorage } from './list-storage.js';

/** A copy-on-write list, for elements that are looped over often and may change during the loop. */
export class ArrayDelegatingEList<T> extends DelegatingEList<T> {
  readonly #storage: CopyOnWriteStorage<T>;

  /** Adds `values` as `addAll` does, before a subclass's fields exist. */
  constructor(values?: Iterable<T>, options?: ListOptions<T>) {
    const storage = new CopyOnWriteStorage<T>();
    super(storage, options);
    this.#storage = storage;
    if (values) this.addAll(values);
  }

  /**
   * The stored elements, in O(1). Later changes to the list do not affect the array, and the caller must not change it.
   */
  snapshot(): readonly T[] {
    return this.#storage.snapshot();
  }
}
