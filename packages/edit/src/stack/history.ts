import { ModelError } from '@emfkit/ecore';
import type { Command } from './command.js';
import type { ReadOnlyGuard } from './read-only-guard.js';
import type { UndoStep } from './undo-step.js';

/** What happened to a stack. */
export interface CommandStackEvent {
  /** `save`: `markSaved` was called. `drop`: steps went stale or were cleared. */
  readonly kind: 'execute' | 'undo' | 'redo' | 'save' | 'drop';
  /** The command of the step concerned. Null if the event is about no single step. */
  readonly command: Command | null;
}

/** Changes the model for an undo or a redo, and calls `onMade` as soon as it has changed. */
type Replay = (step: UndoStep, direction: 'undo' | 'redo', onMade: () => void) => void;

/** The steps of a stack, its saved point and its listeners. It executes nothing. */
export class History {
  /** A transactional stack replaces it, to replay in a transaction. */
  replay: Replay = (step, direction, onMade) => step[direction](onMade);
  /** Set by the domain that the stack belongs to, if any. */
  guard: ReadOnlyGuard | null = null;
  isReplaying = false;
  /** Whether the next step may join the last. */
  mayMerge = false;
  readonly #done: UndoStep[] = [];
  /** The next to redo is last. */
  readonly #undone: UndoStep[] = [];
  #listeners: readonly ((event: CommandStackEvent) => void)[] = [];
  /** The model's revision before the oldest step, its revision at the last save, and the highest revision so far. */
  #base = 0;
  #saved = 0;
  #highest = 0;

  constructor(private readonly limit: number) {}

  get nextToUndo(): UndoStep | undefined {
    return this.#done.at(-1);
  }

  get nextToRedo(): UndoStep | undefined {
    return this.#undone.at(-1);
  }

  get isDirty(): boolean {
    return this.#revision !== this.#saved;
  }

  /** Whether a step must not be replayed now, since it would change a resource that has become read-only. */
  isLocked(step: UndoStep): boolean {
    return step.isGuarded && this.guard?.isNeeded() === true && this.guard.changedBy(step.edits).length > 0;
  }

  /** Adds a step that has been made. It notifies no listeners. */
  push(step: UndoStep): void {
    const last = this.nextToUndo;
    step.revision = step.changesModel ? ++this.#highest : this.#revision;
    this.#drop(this.#undone);
    if (last !== undefined && this.mayMerge && step.command.mergesWith(last.latest)) {
      last.absorb(step);
      last.revision = step.revision;
    } else {
      this.#done.push(step);
    }
    if (this.#done.length > this.limit) this.#drop(this.#done, 1);
    this.mayMerge = true;
  }

  /** Undoes or redoes the next step, which must exist. */
  travel(direction: 'undo' | 'redo'): void {
    const from = direction === 'undo' ? this.#done : this.#undone;
    const to = direction === 'undo' ? this.#undone : this.#done;
    const step = from[from.length - 1];
    this.isReplaying = true;
    this.mayMerge = false;
    let outcome: CommandStackEvent['kind'] | null = null;
    try {
      this.replay(step, direction, () => {
        to.push(from.pop() as UndoStep);
        outcome = direction;
      });
    } catch (error) {
      if (outcome === null && error instanceof ModelError && error.code === 'stale') {
        this.#drop(from);
        outcome = 'drop';
      }
      throw error;
    } finally {
      this.isReplaying = false;
      if (outcome !== null) this.tell(outcome, step.command);
    }
  }

  markSaved(): void {
    this.#saved = this.#revision;
    this.mayMerge = false;
    this.tell('save', null);
  }

  /** Drops the steps that pass a test, and those that can only be reached through them. */
  dropSteps(isStale: (step: UndoStep) => boolean): void {
    const before = this.#done.length + this.#undone.length;
    for (const steps of [this.#done, this.#undone]) this.#drop(steps, steps.findLastIndex(isStale) + 1);
    if (this.#done.length + this.#undone.length < before) this.tell('drop', null);
  }

  /** Drops one step and keeps the others, which is safe only if each has a `replayer`. */
  forget(step: UndoStep): void {
    const steps = [this.#done, this.#undone].find((each) => each.includes(step));
    if (steps === undefined) return;
    steps.splice(steps.indexOf(step), 1);
    this.mayMerge = false;
    step.dispose();
    this.tell('drop', step.command);
  }

  clear(): void {
    this.#drop(this.#undone);
    this.#drop(this.#done);
    this.tell('drop', null);
  }

  observe(listener: (event: CommandStackEvent) => void): () => void {
    const entry = (event: CommandStackEvent): void => listener(event);
    this.#listeners = [...this.#listeners, entry];
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== entry);
    };
  }

  tell(kind: CommandStackEvent['kind'], command: Command | null): void {
    for (const listener of this.#listeners) listener({ kind, command });
  }

  dispose(): void {
    this.#listeners = [];
    this.clear();
  }

  get #revision(): number {
    return this.nextToUndo?.revision ?? this.#base;
  }

  /** Disposes the first `count` of the steps that are done, or of those that are undone. */
  #drop(steps: UndoStep[], count = steps.length): void {
    if (count === 0) return;
    for (const step of steps.splice(0, count)) {
      if (steps === this.#done) this.#base = step.revision;
      step.dispose();
    }
  }
}
