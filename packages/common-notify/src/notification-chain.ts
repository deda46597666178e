import { createNotification, type Notification } from './notification.js';

/**
 * A notification whose notifier can deliver it.
 * @inline
 */
type Deliverable = Notification<{ eNotify(notification: never): void }>;

/** Holds back the notifications of one edit until all its parts are done, so that listeners see a consistent state. */
export class NotificationChain implements Iterable<Deliverable> {
  #pending: Deliverable[] = [];
  /** The positions in `#pending` of each notifier's notifications. */
  readonly #positions = new Map<unknown, number[]>();

  /** The number of notifications that wait. */
  get length(): number {
    return this.#pending.length;
  }

  /**
   * Queues `notification`, or merges it into the last one for the same notifier and feature: two settings of one value
   * become one, and removals become a `removeMany`. Returns false if it was merged.
   */
  add(notification: Deliverable): boolean {
    const pending = this.#pending;
    const positions = this.#positions.get(notification.notifier) ?? [];
    const last = positions.findLast(
      (i) => pending[i].feature === notification.feature && pending[i].property === notification.property,
    );
    const merged = last === undefined ? null : merge(pending[last], notification);
    if (last !== undefined && merged) {
      pending[last] = merged;
      return false;
    }
    positions.push(pending.push(notification) - 1);
    this.#positions.set(notification.notifier, positions);
    return true;
  }

  /** Empties the chain and has each notifier deliver its notifications, in order. A listener that throws ends this. */
  dispatch(): void {
    const pending = this.#pending;
    this.#pending = [];
    this.#positions.clear();
    for (const notification of pending) notification.notifier.eNotify(notification as never);
  }

  /** Iterates over the notifications that wait. */
  [Symbol.iterator](): IterableIterator<Deliverable> {
    return this.#pending.values();
  }
}

/** One notification with the effect of both, or null if there is none. */
function merge<N, F>(first: Notification<N, F>, second: Notification<N, F>): Notification<N, F> | null {
  if (isSetting(first) && isSetting(second) && first.position === second.position) {
    const { kind, newValue } = second;
    // A change that keeps its value and is still not a touch has set or unset the feature. Merging must not hide that.
    const changesState = [first, second].some((one) => !one.isTouch && Object.is(one.oldValue, one.newValue));
    return createNotification({ ...first, kind, newValue, isTouch: changesState ? false : undefined });
  }
  if (second.kind !== 'remove' || second.position < 0) return null;
  if (first.kind === 'remove' && first.position >= 0)
    return addRemoval([first.oldValue], [first.position], first, second);
  if (first.kind === 'removeMany' && first.newValue) return addRemoval(first.oldValue, first.newValue, first, second);
  return null;
}

function isSetting({ kind }: Notification): boolean {
  return kind === 'set' || kind === 'unset';
}

/**
 * Merges `removal` into earlier removals. Its position refers to the list after those removals, and the result's
 * positions to the list before them.
 */
function addRemoval<N, F>(
  values: readonly unknown[],
  positions: readonly number[],
  earlier: Notification<N, F>,
  removal: Notification<N, F>,
): Notification<N, F> {
  let rank = 0;
  while (rank < positions.length && positions[rank] <= removal.position + rank) rank++;
  const oldValue = values.toSpliced(rank, 0, removal.oldValue);
  const newValue = positions.toSpliced(rank, 0, removal.position + rank);
  return createNotification({ ...earlier, kind: 'removeMany', oldValue, newValue, position: newValue[0] });
}
