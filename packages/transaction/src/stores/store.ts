import { TransactionalEditingDomain } from '../transactional-editing-domain.js';
import { Feed, type StoreSource } from './feed.js';
import { type Snapshot, snapshotOf } from './snapshot.js';

/**
 * A value that stays up to date with a model. It meets Svelte's store contract, and can be adapted to Vue and React in
 * a few lines.
 */
export interface Store<T> {
  /** The current value. It is the identical value for as long as its content is unchanged. */
  readonly get: () => T;
  /**
   * Calls `listener` at once, and after each transaction that changes the value. Returns the function that stops it.
   */
  readonly subscribe: (listener: (value: T) => void) => () => void;
}

/**
 * A store for any value that `read` computes from a domain's model, and from the `sources`. While it has a listener,
 * `read` runs after each transaction, so it should be quick and must not edit. What it throws then goes to the domain's
 * `onError`. Without a listener the store observes nothing, so it need not be disposed.
 */
export function storeOf<T>(
  domain: TransactionalEditingDomain,
  read: () => T,
  sources: readonly StoreSource[] = [],
): Store<Snapshot<T>> {
  if (!(domain instanceof TransactionalEditingDomain))
    throw new TypeError('storeOf needs a TransactionalEditingDomain.');
  const feeds = feedsOf(domain, sources);
  const get = readerOf(feeds, read);
  return {
    get,
    subscribe(listener) {
      let last: Snapshot<T>;
      const stop = subscribeTo(feeds, () => {
        if (!Object.is(last, (last = get()))) listener(last);
      });
      try {
        listener((last = get()));
      } catch (error) {
        stop();
        throw error;
      }
      return stop;
    },
  };
}

/** The feeds of a domain's model and of some other sources. */
export function feedsOf(domain: TransactionalEditingDomain, sources: readonly StoreSource[]): Feed[] {
  return [Feed.of(domain), ...sources.map((source) => Feed.of(domain, source))];
}

/** Listens to some feeds. Returns the function that stops it. */
export function subscribeTo(feeds: readonly Feed[], listener: () => void): () => void {
  const stops = feeds.map((feed) => feed.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

/** Lets a reader continue from an earlier one, as a component's reader does from one render to the next. */
interface Succession {
  /** The earlier reader's snapshot. */
  readonly last: unknown;
}

/**
 * Gives snapshots of what `read` returns, and calls `read` only if a feed may have changed. While nobody listens to the
 * feeds, it has to call it every time. With a `succession` it calls it only once, since the owner is about to listen
 * and will then ask again.
 */
export function readerOf<T>(feeds: readonly Feed[], read: () => T, succession?: Succession): () => Snapshot<T> {
  let last = succession?.last;
  let version: number | undefined;
  return () => {
    let now = 0;
    for (const feed of feeds) now += feed.version;
    if (succession ? !Object.is(now, version) : now !== version) {
      last = snapshotOf(read(), last);
      version = now;
    }
    return last as Snapshot<T>;
  };
}
