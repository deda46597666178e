import type { TransactionalEditingDomain } from '../transactional-editing-domain.js';

/** Something other than the model that a store can observe, such as a command stack, a live validator or a session. */
export interface StoreSource {
  /** Calls `listener` when it may have changed. Returns the function that stops it. */
  observe(listener: () => void): () => void;
}

/** Its listener is null once it has ended, which may be while the other listeners are being called. */
interface Subscription {
  listener: (() => void) | null;
}

const feeds = new WeakMap<object, WeakMap<object, Feed>>();

/**
 * Signals that a domain's model, or another source, may have changed, but never while a transaction is open. All stores
 * share one, and it observes its source only while one of them has a listener.
 */
export class Feed {
  /** Without a source, the feed of the model. */
  static of(domain: TransactionalEditingDomain, source?: StoreSource): Feed {
    const all = feeds.get(domain) ?? new WeakMap<object, Feed>();
    const feed = all.get(source ?? domain) ?? new Feed(domain, source);
    feeds.set(domain, all.set(source ?? domain, feed));
    return feed;
  }

  readonly #listeners = new Set<Subscription>();
  #stops: (() => void)[] = [];
  #version = 0;
  #isDue = false;

  private constructor(
    private readonly domain: TransactionalEditingDomain,
    private readonly source: StoreSource | undefined,
  ) {}

  /** Grows with each change. It is NaN, which equals nothing, while nobody listens. */
  get version(): number {
    return this.#listeners.size > 0 ? this.#version : NaN;
  }

  /** Returns the function that stops it. */
  subscribe(listener: () => void): () => void {
    const entry: Subscription = { listener };
    if (this.#listeners.size === 0) this.#start();
    this.#listeners.add(entry);
    return () => {
      entry.listener = null;
      if (this.#listeners.delete(entry) && this.#listeners.size === 0) for (const stop of this.#stops) stop();
    };
  }

  #start(): void {
    const { domain, source } = this;
    this.#version++;
    this.#isDue = false;
    this.#stops = [
      source?.observe(() => {
        this.#note();
        this.#tell();
      }) ??
        domain.resourceSet.observe(({ isTouch }) => {
          if (isTouch) return;
          // A load is not a transaction, but its notifications are delivered together like those of one.
          if (!this.#isDue && domain.activeTransaction === null) queueMicrotask(() => this.#tell());
          this.#note();
        }),
      domain.observeLifecycle(({ kind, transaction }) => {
        if (kind !== 'closed') return;
        // The transaction may have edited an object that is in no resource, which sends no notification to the set.
        if (source === undefined && !transaction.isReadOnly) this.#note();
        this.#tell();
      }),
    ];
  }

  #note(): void {
    this.#version++;
    this.#isDue = true;
  }

  #tell(): void {
    if (!this.#isDue || this.domain.activeTransaction !== null) return;
    this.#isDue = false;
    for (const { listener } of [...this.#listeners]) {
      try {
        listener?.();
      } catch (error) {
        this.domain.onError(error);
      }
    }
  }
}
