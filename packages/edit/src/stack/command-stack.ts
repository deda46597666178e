import { ModelError, type ModelNotifier } from '@emfkit/ecore';
import { ChangeRecord, ChangeRecorder } from '@emfkit/ecore-change';
import { type Command, CommandError } from './command.js';
import { Execution } from './execution.js';
import { UndoStep } from './undo-step.js';

/** How a stack keeps its history. */
export interface CommandStackOptions {
  /** How many steps can be undone. Older ones are dropped. By default there is no limit. */
  readonly limit?: number;
}

/** What happened to a stack. `drop`: steps went stale or were cleared. */
export interface CommandStackEvent {
  readonly kind: 'execute' | 'undo' | 'redo' | 'save' | 'drop';
  readonly command: Command | null;
}

/**
 * Executes commands, and undoes and redoes them from the record of what they changed. Its protected members serve
 * `@emfkit/transaction`, and are not for users.
 */
export class CommandStack {
  /** It records only while a command runs. */
  readonly #recorder: ChangeRecorder;
  readonly #include = (notifier: ModelNotifier): void => this.#recorder.include(notifier);
  readonly #limit: number;
  readonly #done: UndoStep[] = [];
  /** The next to redo is last. */
  readonly #undone: UndoStep[] = [];
  #listeners: readonly ((event: CommandStackEvent) => void)[] = [];
  #running: {
    readonly execution: Execution;
    readonly recorder: ChangeRecorder;
    readonly records: ChangeRecord[];
  } | null = null;
  #isReplaying = false;
  #mayMerge = false;
  /** The revision of the model below the oldest step, the one that was saved, and the highest so far. */
  #base = 0;
  #saved = 0;
  #highest = 0;

  /** Commands are recorded at and below `scope`. */
  constructor(scope: ModelNotifier, { limit = Infinity }: CommandStackOptions = {}) {
    this.#recorder = new ChangeRecorder(scope, { crossings: false });
    this.#recorder.stop();
    this.#limit = limit;
  }

  get canUndo(): boolean {
    return this.#done.at(-1)?.canUndo ?? false;
  }

  get canRedo(): boolean {
    return this.#undone.at(-1)?.canRedo ?? false;
  }

  /** The command that `undo` would take back. */
  get undoCommand(): Command | null {
    return this.#done.at(-1)?.command ?? null;
  }

  get redoCommand(): Command | null {
    return this.#undone.at(-1)?.command ?? null;
  }

  /** Whether the model is at another point of its history than at the last `markSaved`. */
  get isDirty(): boolean {
    return this.#revision !== this.#saved;
  }

  /**
   * Executes a command, unless it cannot execute, and tells which. If it throws, the model is as it was.
   * Called while another command runs, it joins the undo step of that one.
   */
  execute(command: Command): boolean {
    if (this.#isReplaying) throw busy('execute a command', 'undoes or redoes');
    if (!command.canExecute) {
      command.dispose();
      return false;
    }
    if (this.#running === null) {
      this.push(this.#perform(command));
      this.tell('execute', command);
    } else {
      this.#join(command);
    }
    return true;
  }

  /**
   * Takes the last step back, if it can, and tells which. If edits outside the stack have made the step stale, it throws
   * a `ModelError`, changes nothing, and drops the steps that can no longer be reached.
   */
  undo(): boolean {
    return this.canUndo && this.#travel('undo', this.#done, this.#undone);
  }

  /** The counterpart of `undo`. */
  redo(): boolean {
    return this.canRedo && this.#travel('redo', this.#undone, this.#done);
  }

  /** Notes that the model is saved as it is now. */
  markSaved(): void {
    this.#saved = this.#revision;
    this.#mayMerge = false;
    this.tell('save', null);
  }

  /** Makes the next command start a step of its own, as when a text field loses the focus. */
  endMerging(): void {
    this.#mayMerge = false;
  }

  /** Forgets the history. A dirty model stays dirty. */
  clear(): void {
    this.#drop(this.#undone);
    this.#drop(this.#done);
    this.tell('drop', null);
  }

  /** Calls `listener` whenever the stack has changed. Returns the function that stops it. */
  observe(listener: (event: CommandStackEvent) => void): () => void {
    const entry = (event: CommandStackEvent): void => listener(event);
    this.#listeners = [...this.#listeners, entry];
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== entry);
    };
  }

  /** Drops the listeners and the history. */
  dispose(): void {
    this.#listeners = [];
    this.clear();
  }

  /** Adds a step that has been made to the history. It tells nobody. */
  protected push(step: UndoStep): void {
    const last = this.#done.at(-1);
    const { command } = step;
    step.revision = step.changesModel ? ++this.#highest : this.#revision;
    this.#drop(this.#undone);
    if (last !== undefined && this.#mayMerge && command.mergesWith(last.latest)) {
      last.absorb(step);
      last.revision = step.revision;
    } else {
      this.#done.push(step);
    }
    if (this.#done.length > this.#limit) this.#drop(this.#done, 1);
    this.#mayMerge = true;
  }

  /** Drops the steps that pass a test, and those that can only be reached through them. */
  protected dropSteps(isStale: (step: UndoStep) => boolean): void {
    const before = this.#done.length + this.#undone.length;
    for (const steps of [this.#done, this.#undone]) this.#drop(steps, steps.findLastIndex(isStale) + 1);
    if (this.#done.length + this.#undone.length < before) this.tell('drop', null);
  }

  /** Calls the listeners. */
  protected tell(kind: CommandStackEvent['kind'], command: Command | null): void {
    for (const listener of this.#listeners) listener({ kind, command });
  }

  /** Changes the model for an undo or a redo. */
  protected replay(step: UndoStep, direction: 'undo' | 'redo', onMade: () => void): void {
    step[direction](onMade);
  }

  get #revision(): number {
    return this.#done.at(-1)?.revision ?? this.#base;
  }

  #perform(command: Command): UndoStep {
    const recorder = this.#recorder;
    recorder.start();
    const execution = new Execution(this.#include);
    const records: ChangeRecord[] = [];
    this.#running = { execution, recorder, records };
    try {
      this.#join(command);
      const record = records.length === 0 ? recorder.take() : ChangeRecord.concat([...records, recorder.take()]);
      return new UndoStep(execution.commands, execution.effects, record);
    } finally {
      recorder.stop();
      this.#running = null;
    }
  }

  /** Runs a command within the running step. If it throws, just its own part is taken back. */
  #join(command: Command): void {
    if (this.#running === null) return;
    const { execution, recorder, records } = this.#running;
    if (execution.commands.length > 0) records.push(recorder.take());
    const kept = records.length;
    const mark = execution.mark();
    try {
      execution.start(command);
    } catch (error) {
      try {
        ChangeRecord.concat([...records.splice(kept), recorder.take()]).revert();
      } finally {
        recorder.take();
        execution.takeBackTo(mark);
      }
      throw error;
    }
  }

  #travel(direction: 'undo' | 'redo', from: UndoStep[], to: UndoStep[]): boolean {
    if (this.#running !== null || this.#isReplaying) throw busy(direction, 'changes the model');
    const step = from[from.length - 1];
    this.#isReplaying = true;
    this.#mayMerge = false;
    let outcome: CommandStackEvent['kind'] | null = null;
    try {
      this.replay(step, direction, () => {
        to.push(from.pop() as UndoStep);
        outcome = direction;
      });
      return true;
    } catch (error) {
      if (outcome === null && error instanceof ModelError && error.code === 'stale') {
        this.#drop(from);
        outcome = 'drop';
      }
      throw error;
    } finally {
      this.#isReplaying = false;
      if (outcome !== null) this.tell(outcome, step.command);
    }
  }

  /** Disposes the first `count` steps of one of the two histories. */
  #drop(steps: UndoStep[], count = steps.length): void {
    if (count === 0) return;
    for (const step of steps.splice(0, count)) {
      if (steps === this.#done) this.#base = step.revision;
      step.dispose();
    }
  }
}

function busy(what: string, during: string): CommandError {
  return new CommandError('busy', `Cannot ${what} while the stack ${during}. Do it once that is over.`);
}
