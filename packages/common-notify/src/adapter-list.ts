import { ArrayDelegatingEList, type ListOptions } from '@emfkit/common-util';
import { createNotification, type Notification } from './notification.js';
import type { Adapter, Notifier } from './notifier.js';

const OPTIONS: ListOptions<unknown> = { allowNull: false };

/**
 * The adapters of a notifier. It calls their `attached` and `detached`, and sends `removingAdapter` to the one that
 * leaves, and to no other. Loop over `snapshot()` to deliver a notification. An adapter that is added twice is notified
 * twice.
 */
export class AdapterList<T = Notification> extends ArrayDelegatingEList<Adapter<T>> {
  readonly #notifier: Notifier<T>;

  constructor(notifier: Notifier<T>) {
    super(undefined, OPTIONS);
    this.#notifier = notifier;
  }

  protected override validate(adapter: Adapter<T>): Adapter<T> {
    if (typeof super.validate(adapter).notifyChanged === 'function') return adapter;
    throw new TypeError('An adapter needs a notifyChanged method. To listen with a function, call observe().');
  }

  protected override didAdd(_index: number, adapter: Adapter<T>): void {
    adapter.attached?.(this.#notifier);
  }

  protected override didRemove(position: number, adapter: Adapter<T>): void {
    const notifier = this.#notifier;
    adapter.notifyChanged(createNotification({ kind: 'removingAdapter', notifier, oldValue: adapter, position }) as T);
    adapter.detached?.(notifier);
  }

  protected override didSet(index: number, adapter: Adapter<T>, oldAdapter: Adapter<T>): void {
    if (adapter === oldAdapter) return;
    this.didRemove(index, oldAdapter);
    this.didAdd(index, adapter);
  }
}
