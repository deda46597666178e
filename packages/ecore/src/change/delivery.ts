/** Calls listeners so that one that throws does not stop the others. The first error is thrown at the end. */
import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { type Audience, audienceOf, type Change } from './watchers.js';

/** The first error of a listener so far. */
type Failure = { readonly error: unknown } | null;

export function announce(change: Change, audience: Audience): Failure {
  let failure: Failure = null;
  for (const { after, isActive } of audience) if (after && isActive) failure = call(after, change, failure);
  return failure;
}

export function send(notification: ModelNotification, state: State, audience: Audience, failure: Failure): Failure {
  if (state.extras?.adapters) failure = tellAdapters(notification, state, failure);
  for (const { notify, isActive } of audience) if (notify && isActive) failure = call(notify, notification, failure);
  return failure;
}

export function rethrow(failure: Failure): void {
  if (failure !== null) throw failure.error;
}

/** Whether a notification of this notifier would reach anyone. */
export function isHeard(state: State, audience: Audience = audienceOf(state)): boolean {
  for (const watcher of audience) if (watcher.notify) return true;
  return (state.extras?.adapters?.length ?? 0) > 0;
}

/** Sends a notification that is part of no edit. */
export function notify(state: State, notification: ModelNotification): void {
  const audience = audienceOf(state);
  let failure: Failure = null;
  for (const { notice, isActive } of audience) if (notice && isActive) failure = call(notice, notification, failure);
  rethrow(send(notification, state, audience, failure));
}

function tellAdapters(notification: ModelNotification, state: State, failure: Failure): Failure {
  for (const adapter of state.extras?.adapters?.snapshot() ?? []) {
    failure = call((each) => adapter.notifyChanged(each), notification, failure);
  }
  return failure;
}

function call<T>(listener: (value: T) => void, value: T, failure: Failure): Failure {
  try {
    listener(value);
    return failure;
  } catch (error) {
    return failure ?? { error };
  }
}
