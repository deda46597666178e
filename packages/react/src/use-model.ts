import { NotLoadedError } from '@emfkit/ecore';
import type { Snapshot, StoreSource } from '@emfkit/transaction';
import { feedsOf, readerOf, subscribeTo } from '@emfkit/transaction/internal';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { objectsIn, suspension } from './loading.js';
import { useProvided } from './provider.js';

/**
 * Any value that `read` computes from the model, following any references. `read` runs after each transaction, and the
 * component renders again if the content of the result has changed. Lists in the result become arrays. Model objects
 * are compared by identity, so read their features inside `read`, and not from the result.
 *
 * If `read` needs an unloaded part of a lazily opened file, the component suspends until the provider's session has
 * loaded it. The objects in the result stay loaded while the component is mounted.
 */
export function useModel<T>(read: () => T): Snapshot<T> {
  return useValue(read);
}

/** Like `useModel`, but it also observes a source other than the model. */
export function useValue<T>(read: () => T, source?: StoreSource): Snapshot<T> {
  const { domain, session } = useProvided();
  const feeds = useMemo(() => feedsOf(domain, source ? [source] : []), [domain, source]);
  const subscribe = useCallback((listener: () => void) => subscribeTo(feeds, listener), [feeds]);
  // `read` is usually a new function in each render. The value keeps its identity even so.
  const shown = useRef<unknown>(undefined);
  const get = useMemo(() => readerOf(feeds, read, { last: shown.current }), [feeds, read]);
  let value: Snapshot<T>;
  try {
    value = useSyncExternalStore(subscribe, get, get);
  } catch (error) {
    throw session !== undefined && error instanceof NotLoadedError ? suspension(session, error, get) : error;
  }
  useEffect(() => void (shown.current = value), [value]);
  useEffect(() => session?.pin(objectsIn(value)), [session, value]);
  return value;
}
