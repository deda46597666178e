import type { ModelNotifier } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import {
  appended,
  type Change,
  ContainerStep,
  RESOURCES,
  RootStep,
  type State,
  stateOf,
  type Step,
  Watcher,
} from '@emfkit/ecore/internal/storage';
import { ChangeRecord } from './change-record.js';
import { crossingsOf } from './membership.js';

/** What to record. */
export interface RecordOptions {
  /** Whether to record the adding and removing of a set's resources. By default, yes. */
  readonly resources?: boolean;
  /**
   * Whether records list the `attached` and `detached` objects, which takes a walk up the containers of each. By
   * default, yes.
   */
  readonly crossings?: boolean;
}

/**
 * Records the edits at and below some objects, resources or resource sets, from now until `stop`. It also records the
 * other end of each changed reference, wherever that is, and keeps recording objects that are removed. Loading,
 * unloading and resolving proxies do not count as edits.
 */
export class ChangeRecorder {
  readonly #scopes: readonly State[];
  readonly #recordsResources: boolean;
  readonly #findsCrossings: boolean;
  readonly #watcher = new Watcher({ after: (change) => this.#note(change) });
  #steps: Step[] = [];
  #hasMoves = false;

  constructor(scope: ModelNotifier | readonly ModelNotifier[], options: RecordOptions = {}) {
    checkOptions('ChangeRecorder', options, { resources: 'boolean', crossings: 'boolean' });
    const { resources = true, crossings = true } = options;
    this.#scopes = Array.isArray(scope) ? scope.map(stateOf) : [stateOf(scope as ModelNotifier)];
    this.#recordsResources = resources;
    this.#findsCrossings = crossings;
    this.start();
  }

  /** Records again after a `stop`. */
  start(): void {
    for (const state of this.#scopes) this.#watcher.watch(state);
  }

  /** False between `stop` and `start`. */
  get isRecording(): boolean {
    return this.#watcher.isActive;
  }

  /** Also records the edits at and below `notifier`. It does not count as inside for `attached` and `detached`. */
  include(notifier: ModelNotifier): void {
    if (this.isRecording) this.#watcher.watch(stateOf(notifier));
  }

  /** The edits since the start or the last `take`. Recording goes on. */
  take(): ChangeRecord {
    if (this.#steps.length === 0) return ChangeRecord.EMPTY;
    const steps = this.#steps;
    const record = this.#hasMoves ? recordOf(steps, this.#scopes) : ChangeRecord.of(steps);
    this.#steps = [];
    this.#hasMoves = false;
    return record;
  }

  /** Like `take`, but recording ends, and nothing stays attached to the model. */
  stop(): ChangeRecord {
    this.#watcher.dispose();
    return this.take();
  }

  #note({ cause, steps }: Change): void {
    if (cause !== 'edit' || (!this.#recordsResources && steps.some((step) => step.slot === RESOURCES))) return;
    for (const step of steps) {
      if (step.isTouch) continue;
      this.#steps = appended(this.#steps, step);
      if (!(step instanceof ContainerStep || step instanceof RootStep)) continue;
      this.#hasMoves = this.#findsCrossings;
      // The object may have left the scope. Its edits outside must be undone before it can be put back.
      if (step.before !== null && !this.#watcher.covers(step.state)) this.#watcher.watch(step.state);
    }
  }
}

/** The record of steps that have just been made in some scopes. It keeps the array. */
export function recordOf(steps: readonly Step[], scopes: readonly State[]): ChangeRecord {
  const { attached, detached } = crossingsOf(steps, scopes);
  return ChangeRecord.of(steps, attached, detached);
}

/**
 * Records what a synchronous function does to a scope. If it throws or returns a promise, its edits are reverted first.
 */
export function recordChanges(
  scope: ModelNotifier | readonly ModelNotifier[],
  edits: () => void,
  options?: RecordOptions,
): ChangeRecord {
  const recorder = new ChangeRecorder(scope, options);
  try {
    const result: unknown = edits();
    // Edits after an `await` would escape the record.
    if (result instanceof Promise)
      throw new TypeError('recordChanges cannot await. Use a ChangeRecorder, and stop it when you are done.');
  } catch (error) {
    recorder.stop().revert();
    throw error;
  }
  return recorder.stop();
}
