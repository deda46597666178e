import type { Notification } from './notification.js';
import type { Adapter, Notifier } from './notifier.js';

/** The first adapter of `notifier` whose `isAdapterForType` accepts `type`, if there is one. Creates nothing. */
export function findAdapter<T>(notifier: Notifier<T>, type: unknown): Adapter<T> | undefined {
  return notifier.eAdapters().find((adapter) => adapter.isAdapterForType?.(type));
}

/** Makes adapters on demand, one for each notifier and type. A type is any value that factory and adapters agree on. */
export abstract class AdapterFactory<T = Notification> {
  /** Whether this factory makes adapters for `type`. */
  abstract isFactoryForType(type: unknown): boolean;

  /**
   * Makes or picks the adapter for `target`. Its `isAdapterForType(type)` must return true, or it is never found again.
   */
  protected abstract createAdapter(target: Notifier<T>, type: unknown): Adapter<T> | undefined;

  /** The adapter that `target` has for `type`, or else a new one, attached. `undefined` if this factory has none. */
  adapt(target: Notifier<T>, type: unknown): Adapter<T> | undefined {
    return findAdapter(target, type) ?? this.adaptNew(target, type);
  }

  /** Makes and attaches an adapter for `type`, even if `target` has one. `undefined` if this factory has none. */
  adaptNew(target: Notifier<T>, type: unknown): Adapter<T> | undefined {
    const adapter = this.isFactoryForType(type) ? this.createAdapter(target, type) : undefined;
    if (adapter && !target.eAdapters().includes(adapter)) target.eAdapters().add(adapter);
    return adapter;
  }
}
