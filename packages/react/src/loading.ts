/** What the hooks do for a session that loads lazily. */
import { type EObject, isEObject, type NotLoadedError } from '@emfkit/ecore';
import type { Session } from '@emfkit/repository';

/**
 * How long a failure is remembered, in milliseconds. That is long enough for React to show it, but over before the user
 * tries again.
 */
const FAILURE_LIFE = 1000;

/** A component that suspends keeps no state, so the failures of its loads are kept here, by what was missing. */
const failures = new WeakMap<Session, Map<string, unknown>>();

/**
 * What a component must throw when `read` needs something that is not loaded: a promise for Suspense, or why that could
 * not be loaded.
 */
export function suspension(session: Session, missing: NotLoadedError, read: () => unknown): unknown {
  const failed = failures.get(session) ?? new Map<string, unknown>();
  failures.set(session, failed);
  if (failed.has(missing.message)) return failed.get(missing.message);
  return session
    .read(() => void read())
    .catch((error: unknown) => {
      failed.set(missing.message, error);
      setTimeout(() => failed.delete(missing.message), FAILURE_LIFE);
    });
}

/** The objects of the model in a snapshot. */
export function objectsIn(value: unknown, found: EObject[] = []): EObject[] {
  if (isEObject(value)) found.push(value);
  else if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    for (const each of value) objectsIn(each, found);
  else if (isRecord(value)) objectsIn(Object.values(value), found);
  return found;
}

function isRecord(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !('$$typeof' in value)
  );
}
