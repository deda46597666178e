import type { ModelNotifier } from '@emfkit/ecore';
import { ChangeRecord, ChangeRecorder } from '@emfkit/ecore-change';
import { checkOptions } from '@emfkit/ecore/internal';
import { type State, stateOf, watch } from '@emfkit/ecore/internal/storage';
import { type Command, CommandError } from './command.js';
import { Execution } from './execution.js';
import { type CommandStackEvent, History } from './history.js';
import { UndoStep } from './undo-step.js';

/** The options of a `CommandStack`. */
export interface CommandStackOptions {
  /** How many steps can be undone. Older ones are dropped. By default there is no limit. */
  readonly limit?: number;
}

/** Executes commands, and undoes and redoes them from the record of what they changed. */
export class CommandStack {
  /** @internal */
  readonly history: History;
  /** It records only while a command runs. */
  readonly #recorder: ChangeRecorder;
  readonly #scope: State;
  readonly #include = (notifier: ModelNotifier): void => this.#recorder.include(notifier);
  #running: {
    readonly execution: Execution;
    readonly recorder: ChangeRecorder;
    readonly records: ChangeRecord[];
  } | null = null;

  /** Commands are recorded at and below `scope`. */
  constructor(scope: ModelNotifier, options: CommandStackOptions = {}) {
    checkOptions('CommandStack', options, { limit: 'number' });
    this.#scope = stateOf(scope);
    this.#recorder = new ChangeRecorder(scope, { crossings: false });
    this.#recorder.stop();
    this.history = new History(options.limit ?? Infinity);
  }

  /**
   * Whether there is a step to undo, its commands allow that, and it would change no read-only resource. Whether a step
   * is stale shows only when it is tried.
   */
  get canUndo(): boolean {
    const step = this.history.nextToUndo;
    return step !== undefined && step.canUndo && !this.history.isLocked(step);
  }

  /** The counterpart of `canUndo`. Executing a command discards the steps that could be redone. */
  get canRedo(): boolean {
    const step = this.history.nextToRedo;
    return step !== undefined && step.canRedo && !this.history.isLocked(step);
  }

  /** The command that `undo` would undo. */
  get undoCommand(): Command | null {
    return this.history.nextToUndo?.command ?? null;
  }

  /** The command that `redo` would redo. */
  get redoCommand(): Command | null {
    return this.history.nextToRedo?.command ?? null;
  }

  /** Whether the model is at a different point of its history than at the last `markSaved`. */
  get isDirty(): boolean {
    return this.history.isDirty;
  }

  /**
   * Executes a command if it can execute, and returns whether it did. If the command throws, the model is left
   * unchanged. An edit of a resource that is read-only in the stack's domain throws a `CommandError`. If this is called
   * while another command runs, the command joins that command's undo step.
   */
  execute(command: Command): boolean {
    if (this.history.isReplaying) throw busy('execute a command', 'undoes or redoes');
    if (!command.canExecute) {
      command.dispose();
      return false;
    }
    if (this.#running === null) {
      this.history.push(this.#perform(command));
      this.history.tell('execute', command);
    } else {
      this.#join(command);
    }
    return true;
  }

  /**
   * Undoes the last step if it can, and returns whether it did. If edits outside the stack have made the step stale, it
   * throws a `ModelError`, changes nothing, and drops the steps that can no longer be reached.
   */
  undo(): boolean {
    return this.canUndo && this.#travel('undo');
  }

  /** The counterpart of `undo`. */
  redo(): boolean {
    return this.canRedo && this.#travel('redo');
  }

  /** Notes that the model is saved as it is now. */
  markSaved(): void {
    this.history.markSaved();
  }

  /** Makes the next command start a step of its own, as when a text field loses the focus. */
  endMerging(): void {
    this.history.mayMerge = false;
  }

  /** Forgets the history. A dirty model stays dirty. */
  clear(): void {
    this.history.clear();
  }

  /** Calls `listener` whenever the stack has changed. Returns the function that stops it. */
  observe(listener: (event: CommandStackEvent) => void): () => void {
    return this.history.observe(listener);
  }

  /** Drops the listeners and the history. */
  dispose(): void {
    this.history.dispose();
  }

  #perform(command: Command): UndoStep {
    const recorder = this.#recorder;
    recorder.start();
    const { guard } = this.history;
    const stopGuarding = guard?.isNeeded() ? watch(this.#scope, { before: guard.check }) : null;
    const execution = new Execution(this.#include);
    const records: ChangeRecord[] = [];
    this.#running = { execution, recorder, records };
    try {
      this.#join(command);
      const record = records.length === 0 ? recorder.take() : ChangeRecord.concat([...records, recorder.take()]);
      return new UndoStep(execution.commands, execution.effects, record);
    } finally {
      stopGuarding?.();
      recorder.stop();
      this.#running = null;
    }
  }

  /** Runs a command within the running step. If it throws, only its own edits are reverted. */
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

  #travel(direction: 'undo' | 'redo'): boolean {
    if (this.#running !== null || this.history.isReplaying) throw busy(direction, 'changes the model');
    this.history.travel(direction);
    return true;
  }
}

/** For a subclass that executes commands in its own way, and adds their steps itself. */
export function historyOf(stack: CommandStack): History {
  return stack.history;
}

function busy(what: string, during: string): CommandError {
  return new CommandError('busy', `Cannot ${what} while the stack ${during}. Do it once that is over.`);
}
