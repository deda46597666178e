import type { ModelNotification, ResourceSet } from '@emfkit/ecore';
import {
  type Change,
  CONTENTS,
  LoadingStep,
  RESOURCES,
  type State,
  stateOf,
  watch,
} from '@emfkit/ecore/internal/storage';
import { type EventFilter, EventManager } from '@emfkit/ocl-eventmanager';
import { callAll } from '@emfkit/ocl-eventmanager/internal';
import { LooseEnds } from './loose-ends.js';

/** An inbox that nobody empties stops growing here. Starting afresh then costs no more than catching up would. */
const MOST_EVENTS = 200_000;

/** The events that one consumer has yet to see. */
export interface Inbox {
  /** The events since the last call, or null if anything may have changed. The first call gives null. */
  take(): readonly ModelNotification[] | null;
  close(): void;
}

const feeds = new WeakMap<ResourceSet, ChangeFeed>();

/** Sorts the changes of one resource set into inboxes. All live values of a set share one, while there are any. */
export class ChangeFeed {
  /** Joins the feed of a set. `afterEdit` runs once for each edit, when the model may be read. */
  static join(models: ResourceSet, afterEdit: () => void): { readonly feed: ChangeFeed; readonly leave: () => void } {
    const feed = feeds.get(models) ?? new ChangeFeed(models);
    feeds.set(models, feed);
    feed.#members.add(afterEdit);
    const leave = (): void => {
      if (!feed.#members.delete(afterEdit) || feed.#members.size > 0) return;
      feed.#stopWatching();
      feeds.delete(models);
    };
    return { feed, leave };
  }

  /** Counts the pieces that a lazy session has loaded. */
  arrivals = 0;
  /**
   * It is fed explicitly instead of observing the set, so that an inbox has all events of an edit before anyone can ask
   * for a value.
   */
  readonly #manager = new EventManager();
  readonly #members = new Set<() => void>();
  readonly #looseEnds: LooseEnds;
  readonly #stopWatching: () => void;
  /** Counts the edits, and the times that anything may have changed. */
  #revision = 0;
  #epoch = 0;
  #settled = -1;
  #announced = 0;

  private constructor(models: ResourceSet) {
    this.#looseEnds = new LooseEnds(models);
    this.#stopWatching = watch(stateOf(models), {
      after: (change) => this.#note(change),
      notify: (event) => this.#announce(event),
    });
  }

  /**
   * A number that changes whenever any value may have changed, as after a load or an edit of a metamodel that the set
   * uses.
   */
  get epoch(): number {
    // Settling may find the classes of new objects, which may have been edited while they had no instances here.
    do {
      if (!this.#looseEnds.basis.isCurrent) this.#reset();
      this.#settle();
    } while (!this.#looseEnds.basis.isCurrent);
    return this.#epoch;
  }

  open(filter: EventFilter): Inbox {
    let events: ModelNotification[] | null = null;
    let [epoch, revision] = [-1, -1];
    const close = this.#manager.subscribe(filter, (event) => {
      if (events !== null && events.push(event) > MOST_EVENTS) events = null;
    });
    const take = (): readonly ModelNotification[] | null => {
      const taken = epoch === this.epoch ? events : null;
      for (const { event, isProxy } of this.#looseEnds.all()) {
        if ((!isProxy || revision !== this.#revision) && filter.matches(event)) taken?.push(event);
      }
      [events, epoch, revision] = [[], this.#epoch, this.#revision];
      return taken;
    };
    return { take, close };
  }

  /** A reference that no longer leads out of the set counts as changed one last time. */
  #settle(): void {
    if (this.#settled === this.#revision) return;
    this.#settled = this.#revision;
    for (const { event } of this.#looseEnds.update()) this.#manager.dispatch(event);
  }

  #note(change: Change): void {
    const { cause, steps } = change;
    if (cause === 'resolve' && steps.length === 1) return;
    const isArrival = steps.every((step) => step instanceof LoadingStep && step.kind === 'arrived');
    if (isArrival) return this.#noteArrivals(change);
    if (cause === 'load' || cause === 'unload' || steps.some(({ slot }) => slot === RESOURCES)) return this.#reset();
    this.#revision++;
    this.#looseEnds.note(change);
    const events: ModelNotification[] = [];
    for (const step of steps) if (!step.isTouch) step.report(events);
    for (const event of events) this.#manager.dispatch(event);
  }

  /** For live values, an object that a lazy session has loaded counts as added. */
  #noteArrivals(change: Change): void {
    this.#revision++;
    this.arrivals++;
    const steps = change.steps.filter(({ state }) => state.layout.eClass !== null);
    this.#looseEnds.note({ ...change, steps });
    for (const { state } of steps) this.#manager.dispatch(additionOf(state));
  }

  #announce({ property }: ModelNotification): void {
    if (property === 'uri' || property === 'isLoaded') this.#reset();
    if (this.#announced === this.#revision) return;
    this.#announced = this.#revision;
    callAll([...this.#members], (member) => member());
  }

  #reset(): void {
    this.#epoch++;
    this.#revision++;
    this.#looseEnds.reset();
  }
}

function additionOf({ object, container, containment, ownResource }: State): ModelNotification {
  const { feature, property, many } = containment ?? CONTENTS;
  const { notifier } = (container ?? ownResource) as State;
  const change = { kind: many ? 'add' : 'set', oldValue: null, newValue: object, position: -1 };
  return { ...change, notifier, feature, property, wasSet: true, isTouch: false } as ModelNotification;
}
