import type { Resource } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { type Command, CommandError, CommandStack, type CommandStackOptions, FunctionCommand } from '@emfkit/edit';
import { historyOf, UndoStep } from '@emfkit/edit/internal';
import { AbortExecutionError, notLoadedIn, RollbackError, statusOf } from './api/errors.js';
import type { TransactionOptions } from './api/options.js';
import { Coordinator, type Surroundings } from './engine/coordinator.js';
import { type Frame, takesPart } from './engine/frame.js';

const UNDO_REDO: TransactionOptions = {
  isUndoRedo: true,
  noTriggers: true,
  noValidation: true,
  noUndo: true,
  readOnly: false,
  validateEdit: false,
};

/**
 * The history of a transactional domain. Each root transaction that changes anything is one step, with all its
 * triggers.
 */
export class TransactionalCommandStack extends CommandStack {
  /** Called when `execute` without options fails, before the domain's `onError` is. */
  exceptionHandler: ((error: unknown, command: Command) => void) | null = null;
  /** @internal */
  readonly coordinator: Coordinator;

  /** @internal */
  constructor(surroundings: Omit<Surroundings, 'committed' | 'guard' | 'unloaded'>, options: CommandStackOptions) {
    super(surroundings.resourceSet, options);
    historyOf(this).replay = (step, direction, onMade) => this.#replay(step, direction, onMade);
    this.coordinator = new Coordinator({
      ...surroundings,
      committed: (root) => this.#keep(root),
      guard: () => {
        const { guard } = historyOf(this);
        return guard?.isNeeded() ? guard : null;
      },
      unloaded: (resource) => this.#forget(resource),
    });
  }

  /**
   * Executes a command in its own transaction, and returns whether that committed. Inside a transaction, the command
   * joins that transaction's undo step. With `options`, even empty ones, a rollback throws a `RollbackError`. Without
   * them, the error goes to `exceptionHandler` and to the domain's `onError`, unless it is a cancellation.
   */
  override execute(command: Command, options?: TransactionOptions): boolean {
    const { coordinator } = this;
    if (coordinator.owned?.options.isUndoRedo) throw tooEarly('execute a command');
    if (!command.canExecute) {
      command.dispose();
      return false;
    }
    const frame = coordinator.open({ label: command.label, ...options, command }, 'executeAsync');
    try {
      coordinator.complete(frame, () => start(command, frame));
      return frame.changeDescription !== null;
    } catch (error) {
      const missing = notLoadedIn(error);
      if (missing !== null) throw missing;
      const rollback = error instanceof RollbackError ? error : new RollbackError(frame.status ?? statusOf(error));
      if (options !== undefined) throw rollback;
      if (rollback.status.severity === 'cancel') return false;
      coordinator.audience.attempt(() => this.exceptionHandler?.(error, command));
      // The failure of a listener is reported where it happens.
      if (!(error instanceof RollbackError && error.status.code === 'failed')) coordinator.audience.report(error);
      return false;
    }
  }

  /** Waits for a turn, and only then asks whether the command can execute. A rollback rejects. */
  executeAsync(command: Command, options: TransactionOptions = {}): Promise<boolean> {
    return this.#inTurn(options.signal, () => this.execute(command, options));
  }

  /** Undoes the last step. Throws while a transaction is open. `undoAsync` waits instead. */
  override undo(): boolean {
    if (this.coordinator.owned !== null) throw tooEarly('undo');
    return super.undo();
  }

  /** Redoes the next step. Throws while a transaction is open. `redoAsync` waits instead. */
  override redo(): boolean {
    if (this.coordinator.owned !== null) throw tooEarly('redo');
    return super.redo();
  }

  /** Waits for a turn, and undoes the step that is the last one at that time. */
  undoAsync(options: { readonly signal?: AbortSignal } = {}): Promise<boolean> {
    checkOptions('undoAsync', options, { signal: 'object' });
    return this.#inTurn(options.signal, () => this.undo());
  }

  /** The counterpart of `undoAsync`. */
  redoAsync(options: { readonly signal?: AbortSignal } = {}): Promise<boolean> {
    checkOptions('redoAsync', options, { signal: 'object' });
    return this.#inTurn(options.signal, () => this.redo());
  }

  #replay(step: UndoStep, direction: 'undo' | 'redo', onMade: () => void): void {
    const { coordinator } = this;
    const frame = coordinator.open({ ...UNDO_REDO, label: step.command.label }, `${direction}Async`);
    coordinator.complete(frame, () => {
      let isMade = false;
      try {
        step[direction](() => {
          isMade = true;
          onMade();
        });
      } catch (error) {
        // The history has moved on, so the failure of an observer must not roll the model back.
        if (!isMade) throw error;
        coordinator.audience.report(error);
      }
    });
  }

  async #inTurn(signal: AbortSignal | undefined, action: () => boolean): Promise<boolean> {
    this.coordinator.checkUsable();
    return this.coordinator.turns.take('write', signal, action);
  }

  #keep(root: Frame): (() => void) | undefined {
    const { options, changeDescription: record } = root;
    const commands = root.execution.commands.splice(0);
    const effects = root.execution.effects.splice(0);
    if (record === null || (record.isEmpty && commands.length === 0)) return undefined;
    const hasCommands = commands.length > 0;
    if (options.command === undefined) {
      commands.unshift(new FunctionCommand(options.label ?? commands.at(0)?.label ?? 'Edit', () => {}));
    }
    const step = new UndoStep(commands, effects, record);
    const isStep = options.command !== undefined || !record.isEmpty || effects.length > 0;
    if (!isStep || root.staysOffStack || !takesPart(root, 'noUndo')) return () => step.dispose();
    // Plain edits may change a read-only resource, and must then be undoable too.
    if (options.command === undefined && !options.validateEdit) {
      step.isGuarded = hasCommands && !historyOf(this).isLocked(step);
    }
    this.coordinator.audience.attempt(() => historyOf(this).push(step));
    return () => historyOf(this).tell('execute', step.command);
  }

  /** Drops the steps that would touch a resource which has been unloaded, or its discarded objects. */
  #forget(resource: Resource): void {
    historyOf(this).dropSteps((step) =>
      step.changes((each) => each === resource || stateOf(each).extras?.discarded === true),
    );
  }
}

function start(command: Command, frame: Frame): void {
  try {
    frame.execution.start(command);
  } catch (error) {
    if (!(error instanceof AbortExecutionError)) throw error;
    frame.staysOffStack = true;
  }
}

function tooEarly(what: string): CommandError {
  return new CommandError('busy', `Cannot ${what} within this transaction. The form that ends in Async waits for it.`);
}
