import { Command, type CommandContext } from '@emfkit/edit';
import { refusePromise } from '@emfkit/edit/internal';

/** A command to subclass, whose plain edits are recorded. For a simple function, `FunctionCommand` is shorter. */
export abstract class RecordingCommand extends Command {
  execute(context: CommandContext): void {
    refusePromise(this.preExecute(context), this.label);
    refusePromise(this.doExecute(context), this.label);
    refusePromise(this.postExecute(context), this.label);
  }

  /** Runs first. Like `doExecute` and `postExecute`, it runs once, and not for an undo or a redo. */
  protected preExecute(_context: CommandContext): void {}

  /** Makes the edits. */
  protected abstract doExecute(context: CommandContext): void;

  /** Runs last, unless one of the others has thrown. */
  protected postExecute(_context: CommandContext): void {}
}
