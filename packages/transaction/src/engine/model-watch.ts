import type { ModelNotification } from '@emfkit/ecore';
import {
  type Change,
  ContainerStep,
  RESOURCES,
  RootStep,
  type State,
  type Step,
  Watcher,
} from '@emfkit/ecore/internal/storage';
import type { Entry, EntryKind } from './journal.js';

/** What a `ModelWatch` reports to. */
export interface WatchClient {
  /** Called before an edit while the guard is enabled. It refuses by throwing. */
  checkWrite(change: Change): void;
  /** Where to put the steps of a change, or null if they are of no interest. */
  entryFor(kind: EntryKind): Entry | null;
  /** Called when the steps of a change that is not a write have been added to an entry. */
  afterRead(entry: Entry): void;
  notice(notification: ModelNotification): void;
}

/** The domain's one hook into the model. It guards and records a resource set, and the objects that have left it. */
export class ModelWatch {
  readonly #watcher: Watcher;
  readonly #client: WatchClient;
  readonly #guard = (change: Change): void => {
    if (kindOf(change) === 'write') this.#client.checkWrite(change);
  };

  constructor(scope: State, client: WatchClient) {
    this.#client = client;
    this.#watcher = new Watcher({
      before: this.#guard,
      after: (change) => this.#record(change),
      notice: (notification) => client.notice(notification),
    }).watch(scope);
  }

  /** While the guard is disabled, the only cost of an edit is storing its steps. */
  setGuard(isUp: boolean): void {
    this.#watcher.before = isUp ? this.#guard : undefined;
  }

  follow(state: State): void {
    if (!this.#watcher.covers(state)) this.#watcher.follow(state);
  }

  unfollow(state: State): void {
    this.#watcher.unfollow(state);
  }

  dispose(): void {
    this.#watcher.dispose();
  }

  #record(change: Change): void {
    const { steps } = change;
    const kind = kindOf(change);
    const entry = this.#client.entryFor(kind);
    if (entry === null) return;
    if (steps.length === 1) {
      entry.steps.push(steps[0]);
    } else {
      if (change.cause === 'edit') for (const step of steps) if (hasLeft(step)) this.follow(step.state);
      for (const step of steps) {
        entry.steps.push(step);
        if (!this.#watcher.covers(step.state)) entry.markForeign(step);
      }
    }
    if (kind !== 'write') this.#client.afterRead(entry);
  }
}

function kindOf({ cause, steps }: Change): EntryKind {
  if (cause !== 'edit') return cause === 'resolve' ? 'read' : 'loading';
  for (let i = 0; i < steps.length; i++) if (steps[i].slot === RESOURCES) return 'read';
  return 'write';
}

function hasLeft(step: Step): boolean {
  return (step instanceof ContainerStep || step instanceof RootStep) && step.before !== null;
}
