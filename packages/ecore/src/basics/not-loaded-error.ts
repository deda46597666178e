/** The part of a lazily loaded model that a read found missing. Only the loader that made it knows the details. */
export interface Need {
  /** Whether it has been loaded since. */
  isMet(): boolean;
}

/**
 * Thrown on reading or editing a part of a lazily loaded model that is not in memory. It has changed nothing. A session's
 * `read` and `transact` load that part and try again, so code that catches errors must let this one pass.
 */
export class NotLoadedError extends Error {
  override readonly name = 'NotLoadedError';
}

const needs = /* @__PURE__ */ new WeakMap<NotLoadedError, Need>();

/** The error for a need. `what` starts its message, as in "The books of Library 'City' are". */
export function notLoaded(what: string, need: Need): NotLoadedError {
  const error = new NotLoadedError(`${what} not loaded. Read or edit within session.read or session.transact.`);
  needs.set(error, need);
  return error;
}

/** The need that an error was thrown for. An error that a user constructed gets a need that is never met. */
export function needOf(error: NotLoadedError): Need {
  return needs.get(error) ?? { isMet: () => false };
}
