import type { ModelNotification } from '@emfkit/ecore';
import { isPromise } from '@emfkit/edit/internal';
import type { LifecycleEvent, ResourceSetListener, TransactionValidator } from '../api/listeners.js';
import { NotificationFilter } from '../api/notification-filter.js';

/** A listener, with its fields as they were when it was added. */
export interface Registration {
  readonly listener: ResourceSetListener;
  readonly filter: NotificationFilter;
}

/** A list that is replaced on each change, so that a loop that is under way keeps the members that it began with. */
class Roster<T> {
  members: readonly T[] = [];

  add(member: T): () => void {
    if (!this.members.includes(member)) this.members = [...this.members, member];
    return () => this.remove((each) => each === member);
  }

  remove(test: (member: T) => boolean): void {
    this.members = this.members.filter((member) => !test(member));
  }
}

/** The listeners and validators of a domain. */
export class Audience {
  readonly ordinary = new Roster<Registration>();
  readonly aggregate = new Roster<Registration>();
  readonly postcommit = new Roster<Registration>();
  readonly validators = new Roster<TransactionValidator>();
  readonly lifecycle = new Roster<(event: LifecycleEvent) => void>();
  readonly #listeners = new Set<ResourceSetListener>();

  onError: (error: unknown) => void = (error) => console.error(error);

  add(listener: ResourceSetListener): void {
    const { filter = NotificationFilter.NOT_TOUCH, aggregate, precommitOnly, postcommitOnly } = listener;
    if (precommitOnly && postcommitOnly) throw new TypeError('A listener cannot be precommitOnly and postcommitOnly.');
    if (!listener.transactionAboutToCommit && !listener.resourceSetChanged) {
      throw new TypeError('A listener needs a method transactionAboutToCommit or resourceSetChanged.');
    }
    if (this.#listeners.has(listener)) return;
    this.#listeners.add(listener);
    const precommit = aggregate ? this.aggregate : this.ordinary;
    if (listener.transactionAboutToCommit && !postcommitOnly) precommit.add({ listener, filter });
    if (listener.resourceSetChanged && !precommitOnly) this.postcommit.add({ listener, filter });
  }

  remove(listener: ResourceSetListener): void {
    this.#listeners.delete(listener);
    for (const roster of [this.ordinary, this.aggregate, this.postcommit]) {
      roster.remove((each) => each.listener === listener);
    }
  }

  clear(): void {
    for (const listener of this.#listeners) this.remove(listener);
    for (const roster of [this.validators, this.lifecycle]) roster.remove(() => true);
  }

  announce(event: LifecycleEvent): void {
    for (const listener of this.lifecycle.members) this.attempt(() => listener(event));
  }

  /** Runs code whose failure must affect nothing else, also if it is async. */
  attempt(code: () => unknown): void {
    try {
      const result = code();
      if (isPromise(result)) result.then(undefined, (error) => this.report(error));
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    try {
      this.onError(error);
    } catch (failure) {
      console.error(error, failure);
    }
  }
}

export function matching(filter: NotificationFilter, all: readonly ModelNotification[]): readonly ModelNotification[] {
  const first = all.findIndex((notification) => !filter.matches(notification));
  if (first < 0) return Object.freeze(all.slice());
  return Object.freeze(all.filter((notification, at) => at < first || (at > first && filter.matches(notification))));
}
