import type { EList } from '@emfkit/common-util';
import { AdapterList } from './adapter-list.js';
import type { Notification } from './notification.js';
import type { Adapter, Notifier } from './notifier.js';

/** A notifier to use or extend. It allocates its adapter list on first need. */
export class BasicNotifier<T extends Notification = Notification> implements Notifier<T> {
  #adapters: AdapterList<T> | null = null;

  eAdapters(): EList<Adapter<T>> {
    return (this.#adapters ??= new AdapterList(this));
  }

  /** Whether anyone listens. Ask before making a notification. */
  eNotificationRequired(): boolean {
    return this.#adapters !== null && this.#adapters.length > 0;
  }

  eNotify(notification: T): void {
    if (this.#adapters) for (const adapter of this.#adapters.snapshot()) adapter.notifyChanged(notification);
  }

  /**
   * Once the listener is stopped, it gets neither the rest of a delivery that is under way, nor a notification of its
   * own removal.
   */
  observe(listener: (notification: T) => void): () => void {
    let isActive = true;
    const adapter: Adapter<T> = {
      notifyChanged(notification) {
        if (isActive && notification.kind !== 'removingAdapter') listener(notification);
      },
    };
    this.eAdapters().add(adapter);
    return () => {
      isActive = false;
      this.eAdapters().remove(adapter);
    };
  }
}
