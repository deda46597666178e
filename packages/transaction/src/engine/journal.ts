import type { ModelNotification } from '@emfkit/ecore';
import type { Step } from '@emfkit/ecore/internal/storage';
import { ofLoading } from '../api/notification-filter.js';
import type { Transaction } from '../api/transaction.js';

/**
 * The kind of a change. `write` is for edits, which a rollback reverts. A rollback keeps the others: `loading` for
 * loads and unloads, and `read` for anything else that readers may do.
 */
export type EntryKind = 'write' | 'loading' | 'read';

/** Successive changes of one kind, made directly in one transaction. Notifications are made only if somebody asks. */
export class Entry {
  readonly steps: Step[] = [];
  /** Whether the steps count for the change descriptions of transactions that are still open. */
  isRecorded = true;
  /** The steps of objects outside the domain, such as the other end of a reference, which are not reported. */
  #foreign: Set<Step> | null = null;
  readonly #notifications: ModelNotification[] = [];
  #reported = 0;

  /** `owner` is null for changes that other code makes while a transaction is open. */
  constructor(
    readonly owner: Transaction | null,
    readonly kind: EntryKind,
    /** A notification that is not part of an edit. It gets an entry of its own. */
    readonly notice: ModelNotification | null = null,
  ) {
    if (notice !== null) this.#notifications.push(notice);
  }

  get notifications(): readonly ModelNotification[] {
    const all = this.#notifications;
    const known = all.length;
    while (this.#reported < this.steps.length) {
      const step = this.steps[this.#reported++];
      if (!this.#foreign?.has(step)) step.report(all);
    }
    if (this.kind === 'loading') for (const each of all.slice(known)) ofLoading.add(each);
    return all;
  }

  markForeign(step: Step): void {
    (this.#foreign ??= new Set()).add(step);
  }
}

/** All that has happened in a root and its descendants, in time order. */
export class Journal {
  #entries: Entry[] = [];
  #open: Entry | null = null;

  /** The entry to add steps to. */
  entryFor(owner: Transaction | null, kind: EntryKind): Entry {
    const open = this.#open;
    if (open !== null && open.owner === owner && open.kind === kind) return open;
    this.#entries.push((this.#open = new Entry(owner, kind)));
    return this.#open;
  }

  addNotice(owner: Transaction | null, notice: ModelNotification): void {
    this.#open = null;
    this.#entries.push(new Entry(owner, 'read', notice));
  }

  /** The position at which the next entry will start. */
  mark(): number {
    this.#open = null;
    return this.#entries.length;
  }

  since(mark: number): Entry[] {
    return this.#entries.slice(mark);
  }

  /** Removes the entries since a mark, or those of them that pass a test, and returns them. */
  remove(mark: number, test: (entry: Entry) => boolean = () => true): Entry[] {
    this.#open = null;
    const removed: Entry[] = [];
    for (const entry of this.#entries.splice(mark)) (test(entry) ? removed : this.#entries).push(entry);
    return removed;
  }
}

export function notificationsOf(entries: readonly Entry[]): ModelNotification[] {
  return joined(entries.map((entry) => entry.notifications));
}

/** The steps that edited the model, without the touches. */
export function editsOf(entries: readonly Entry[]): Step[] {
  const all = joined(entries.filter(({ kind }) => kind === 'write').map(({ steps }) => steps));
  return all.some((step) => step.isTouch) ? all.filter((step) => !step.isTouch) : all;
}

/** A large transaction is mostly one entry, and copying an array is far quicker than growing one. */
function joined<T>(lists: readonly (readonly T[])[]): T[] {
  return lists.length === 1 ? lists[0].slice() : lists.flat();
}
