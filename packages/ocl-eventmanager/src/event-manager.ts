import type { ModelNotification, ResourceSet } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { type Change, isInScope, stateOf, Watcher } from '@emfkit/ecore/internal/storage';
import { callAll } from './call-all.js';
import { DispatchTable } from './dispatch-table.js';
import type { EventFilter } from './event-filter.js';
import { expansionOf } from './expansion.js';

type Listener = (event: ModelNotification) => void;

/** When a listener is called for a change. Outside a command, each change counts as a command of its own. */
export type Timing = 'beforeChange' | 'afterChange' | 'beforeCommit' | 'afterCommit';

/** How to subscribe. */
export interface SubscriptionOptions {
  /**
   * When to call the listener, by default `afterChange`. A `beforeChange` listener can refuse the change by throwing,
   * and must not edit.
   */
  readonly timing?: Timing;
  /** Lets the listener be garbage-collected, which ends the subscription. */
  readonly weak?: boolean;
}

interface Subscription {
  readonly filter: EventFilter;
  readonly timing: Timing;
  listener: { deref(): Listener | undefined } | null;
  readonly end: () => void;
}

/** One event that is due to one subscription. */
type Call = readonly [Subscription, ModelNotification];

const shared = new WeakMap<ResourceSet, EventManager>();

/**
 * Passes the changes in some resource sets to the subscriptions whose filters they match, and to no others: the cost of
 * an event does not grow with their number. Attaching or detaching a subtree also gives an event for each value in it.
 */
export class EventManager {
  /** The manager that all users of a resource set share. Disposing of it ends the subscriptions of all those users. */
  static of(set: ResourceSet): EventManager {
    if (!shared.has(set)) shared.set(set, new EventManager(set));
    return shared.get(set) as EventManager;
  }

  /** While this is false, events are dropped. */
  isActive = true;

  readonly #sets = new Set<ResourceSet>();
  readonly #before = new DispatchTable<Subscription>();
  readonly #after = new DispatchTable<Subscription>();
  readonly #subscriptions = new Set<Subscription>();
  readonly #byListener = new WeakMap<Listener, Set<Subscription>>();
  readonly #collected = new FinalizationRegistry<Subscription>((subscription) => subscription.end());
  readonly #listening = new Watcher({ notify: (event) => this.dispatch(event) });
  /** Installed only while it is needed, since it makes edits slower. */
  readonly #foreseeing = new Watcher({ before: (change) => this.#foresee(change) });
  /** The calls that wait for the commit of each open command, innermost last. */
  readonly #commands: Call[][] = [];

  /** Without a set, it receives only what is given to `dispatch`. */
  constructor(...sets: readonly ResourceSet[]) {
    for (const set of sets) this.addResourceSet(set);
  }

  /**
   * Also observes this set, including everything that is added to it later. Adding a set twice has no further effect.
   */
  addResourceSet(set: ResourceSet): void {
    this.#sets.add(set);
    this.#listening.watch(stateOf(set));
    this.#watchAhead();
  }

  /** Stops observing a set, and stops being its shared manager. The subscriptions stay. */
  removeResourceSet(set: ResourceSet): void {
    if (shared.get(set) === this) shared.delete(set);
    this.#sets.delete(set);
    for (const watcher of [this.#listening, this.#foreseeing]) watcher.unwatch(stateOf(set));
  }

  /**
   * Calls `listener` once for each event that matches. If it throws, the others are still called, and then the first
   * error is thrown. Returns the function that ends this subscription.
   */
  subscribe(
    filter: EventFilter,
    listener: (event: ModelNotification) => void,
    options: SubscriptionOptions = {},
  ): () => void {
    checkOptions('subscribe', options, {
      timing: ['beforeChange', 'afterChange', 'beforeCommit', 'afterCommit'],
      weak: 'boolean',
    });
    const { timing = 'afterChange', weak = false } = options;
    if (!this.#byListener.has(listener)) this.#byListener.set(listener, new Set());
    const subscription = this.#add(
      filter,
      timing,
      weak ? new WeakRef(listener) : strongly(listener),
      this.#byListener.get(listener) as Set<Subscription>,
    );
    if (weak) this.#collected.register(listener, subscription, subscription);
    return subscription.end;
  }

  /** Ends all subscriptions of a listener, and returns whether it had any. */
  unsubscribe(listener: (event: ModelNotification) => void): boolean {
    const subscriptions = [...(this.#byListener.get(listener) ?? [])];
    for (const subscription of subscriptions) subscription.end();
    return subscriptions.length > 0;
  }

  /** Expands and delivers a notification as if a model had sent it; with `beforeChange`, as if it were about to. */
  dispatch(event: ModelNotification, timing: 'beforeChange' | 'afterChange' = 'afterChange'): void {
    const calls = this.#callsFor([event], timing === 'beforeChange' ? this.#before : this.#after);
    const due = (wanted: Timing): Call[] => calls.filter(([subscription]) => subscription.timing === wanted);
    if (calls.length === 0) return;
    const open = this.#commands.at(-1);
    if (open === undefined) return deliver([timing, 'beforeCommit' as const, 'afterCommit' as const].flatMap(due));
    for (const call of calls) if (call[0].timing !== timing) open.push(call);
    deliver(due(timing));
  }

  /** Holds back the events for commit listeners from now on. Commands nest. */
  beginCommand(): void {
    this.#commands.push([]);
  }

  /** Ends the innermost command, and drops the events that it has held back. It undoes no edit. */
  cancelCommand(): void {
    this.#commands.pop();
  }

  /**
   * Gives `beforeCommit` listeners the events that they have not yet received, including those of their own edits. The
   * command stays open.
   */
  prepareCommit(): void {
    const isDue = ([{ timing }]: Call): boolean => timing === 'beforeCommit';
    for (let open = this.#commands.at(-1); open?.some(isDue); open = this.#commands.at(-1)) {
      this.#commands[this.#commands.length - 1] = open.filter((call) => !isDue(call));
      deliver(open.filter(isDue));
    }
  }

  /**
   * Ends the innermost command. If that is the outermost, it is prepared and then `afterCommit` listeners get its
   * events. If a `beforeCommit` listener throws, the command stays open, for you to cancel or to commit again.
   */
  commitCommand(): void {
    if (this.#commands.length === 1) this.prepareCommit();
    const calls = this.#commands.pop() ?? [];
    const outer = this.#commands.at(-1);
    if (outer === undefined) deliver(calls);
    else for (const call of calls) outer.push(call);
  }

  /** Ends all subscriptions, and leaves nothing attached to any resource set. */
  dispose(): void {
    for (const subscription of this.#subscriptions) subscription.end();
    for (const set of this.#sets) this.removeResourceSet(set);
    this.#commands.length = 0;
  }

  /** This is separate from `subscribe`, so that no closure here can keep a weak listener alive. */
  #add(
    filter: EventFilter,
    timing: Timing,
    listener: Subscription['listener'],
    ofListener: Set<Subscription>,
  ): Subscription {
    const subscription: Subscription = {
      filter,
      timing,
      listener,
      end: () => {
        subscription.listener = null;
        removeFromTable();
        for (const group of [this.#subscriptions, ofListener]) group.delete(subscription);
        this.#collected.unregister(subscription);
        this.#watchAhead();
      },
    };
    const removeFromTable = (timing === 'beforeChange' ? this.#before : this.#after).add(subscription);
    for (const group of [this.#subscriptions, ofListener]) group.add(subscription);
    this.#watchAhead();
    return subscription;
  }

  #watchAhead(): void {
    if (this.#before.isEmpty) this.#foreseeing.dispose();
    else for (const set of this.#sets) this.#foreseeing.watch(stateOf(set));
  }

  #foresee({ steps }: Change): void {
    const scopes = [...this.#sets].map(stateOf);
    const events: ModelNotification[] = [];
    for (const step of steps) if (scopes.some((scope) => isInScope(step.state, scope))) step.report(events);
    deliver(this.#callsFor(events, this.#before));
  }

  #callsFor(events: readonly ModelNotification[], table: DispatchTable<Subscription>): Call[] {
    const calls: Call[] = [];
    if (!this.isActive || table.isEmpty) return calls;
    for (const real of events) {
      for (const event of [real, ...expansionOf(real)])
        for (const subscription of table.matching(event)) calls.push([subscription, event]);
    }
    return calls;
  }
}

function strongly(listener: Listener): Subscription['listener'] {
  return { deref: () => listener };
}

function deliver(calls: readonly Call[]): void {
  callAll(calls, ([{ listener }, event]) => listener?.deref()?.(event));
}
