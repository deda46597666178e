import { NotLoadedError } from '@emfkit/ecore';
import type { Snapshot, StoreSource } from '@emfkit/transaction';
import { feedsOf, readerOf, subscribeTo } from '@emfkit/transaction/internal';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { objectsIn, suspension } from './loading.js';
import { useProvided } from './provider.js';

/**
 * Any value that `read` computes from the model, through whatever references. It runs after each transaction, and the
 * component renders again if the content of the result differs. Lists in the result become arrays. An object of the model
 * counts as the same whatever its features are, so read those here, and not from the result.
 *
 * If `read` lacks a part of a lazily opened file, the component suspends until the provider's session has loaded that.
 * The objects in the result stay loaded while the component is mounted.
 */
export function useModel<T>(read: () => T): Snapshot<T> {
  return useValue(read);
}

/** As `useModel`, and also follows a source beside the model. */
export function useValue<T>(read: () => T, source?: StoreSource): Snapshot<T> {
  const { domain, session } = useProvided();
  const feeds = useMemo(() => feedsOf(domain, source ? [source] : []), [domain, source]);
  const subscribe = useCallback((listener: () => void) => subscribeTo(feeds, listener), [feeds]);
  // `read` is usually a new function in each render. The value keeps its identity all the same.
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
