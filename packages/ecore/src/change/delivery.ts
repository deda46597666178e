import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { type Audience, audienceOf, type Change } from './watchers.js';

/** Tells listeners, so that one that throws keeps nothing from the others. The first error is thrown at the end. */
export class Delivery {
  #failure: { readonly error: unknown } | null = null;

  announce(change: Change, audience: Audience): void {
    for (const watcher of audience) if (watcher.after && watcher.isActive) this.#call(watcher.after, change);
  }

  send(notification: ModelNotification, state: State, audience: Audience): void {
    const adapters = state.extras?.adapters;
    if (adapters) {
      for (const adapter of adapters.snapshot()) this.#call((each) => adapter.notifyChanged(each), notification);
    }
    for (const watcher of audience) if (watcher.notify && watcher.isActive) this.#call(watcher.notify, notification);
  }

  notice(notification: ModelNotification, audience: Audience): void {
    for (const watcher of audience) if (watcher.notice && watcher.isActive) this.#call(watcher.notice, notification);
  }

  finish(): void {
    if (this.#failure !== null) throw this.#failure.error;
  }

  #call<T>(listener: (value: T) => void, value: T): void {
    try {
      listener(value);
    } catch (error) {
      this.#failure ??= { error };
    }
  }
}

/** Whether a notification of this notifier would reach anyone. */
export function isHeard(state: State, audience: Audience = audienceOf(state)): boolean {
  for (const watcher of audience) if (watcher.notify) return true;
  return (state.extras?.adapters?.length ?? 0) > 0;
}

/** Sends a notification that is part of no edit. */
export function notify(state: State, notification: ModelNotification): void {
  const delivery = new Delivery();
  const audience = audienceOf(state);
  delivery.notice(notification, audience);
  delivery.send(notification, state, audience);
  delivery.finish();
}
