import type { EList } from '@emfkit/common-util';
import type { Notification } from './notification.js';

/** Listens to the notifiers that it is attached to, and may add behaviour to them. */
export interface Adapter<T = Notification> {
  /**
   * Called after each change. An error thrown here reaches the code that made the change, and the change is not undone.
   */
  notifyChanged(notification: T): void;
  /** Called once the adapter is among the notifier's adapters. */
  attached?(notifier: Notifier<T>): void;
  /** Called once the adapter has left the notifier's adapters. */
  detached?(notifier: Notifier<T>): void;
  /** Whether this is the adapter to use for `type`, which is any value that an adapter factory takes as a key. */
  isAdapterForType?(type: unknown): boolean;
}

/** Something that tells its adapters when it changes. */
export interface Notifier<T = Notification> {
  /** The adapters, in the order in which they are notified. Add to the list to attach one. */
  eAdapters(): EList<Adapter<T>>;
  /** Delivers `notification` to the adapters that are attached when the call starts. */
  eNotify(notification: T): void;
  /** Calls `listener` after each change, until the function that is returned is called. */
  observe(listener: (notification: T) => void): () => void;
}
