import type { ModelNotifier } from '@emfkit/ecore';

/** What a command may do while it executes. */
export interface CommandContext {
  /** Runs another command as part of this one. Throws a `CommandError` if that cannot execute. */
  run(command: Command): void;
  /** Adds an undo and redo pair for state outside the model. Edits of the model need none: they are recorded. */
  onUndo(undo: () => void, redo: () => void): void;
  /** Also records the edits of an object that is outside the resource set. */
  include(notifier: ModelNotifier): void;
}

/**
 * Why a call was refused.
 * - `refused`: a command that is part of another could not execute, or a command edited a read-only resource.
 * - `async`: a command returned a promise.
 * - `busy`: the stack was asked to undo or redo while it was changing the model, or to execute during an undo or redo.
 */
export type CommandErrorCode = 'refused' | 'async' | 'busy';

/** Thrown when a command or its stack is used incorrectly. Unless a command catches it, the model is left unchanged. */
export class CommandError extends Error {
  /** Identifies the error where `instanceof` cannot be used. */
  override readonly name = 'CommandError';

  constructor(
    /** The kind of error. Test this in programs, since the message may be reworded. */
    readonly code: CommandErrorCode,
    message: string,
  ) {
    super(message);
  }
}

const NOTHING: readonly never[] = Object.freeze([]);

/**
 * An edit that a user can undo. It only says what to do: the stack records what that changes, and replays the record.
 */
export abstract class Command {
  /** What the command made or worked on, once it has executed. */
  result: readonly unknown[] = NOTHING;
  /** What to select once it has executed. */
  affected: readonly unknown[] = NOTHING;

  constructor(
    /** For menus, as in "Undo Set Title". */
    readonly label: string,
    /** For tool tips. */
    readonly description: string = label,
  ) {}

  /** Why the command cannot execute now, or null if it can. */
  get reason(): string | null {
    return null;
  }

  /** Whether it can execute now, which is when `reason` is null. A subclass overrides `reason`, not this. */
  get canExecute(): boolean {
    return this.reason === null;
  }

  /** Whether its step may be undone. */
  get canUndo(): boolean {
    return true;
  }

  /** Whether its step may be redone. */
  get canRedo(): boolean {
    return true;
  }

  /** Makes the edits. Only the stack calls this, once. To run a command, call `domain.execute` or `context.run`. */
  abstract execute(context: CommandContext): void;

  /** Whether this command joins the undo step of `previous`, which ran just before it, as in typing. */
  mergesWith(_previous: Command): boolean {
    return false;
  }

  /** Called when the stack drops the command. */
  dispose(): void {}
}
