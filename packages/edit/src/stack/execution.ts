import type { ModelNotifier } from '@emfkit/ecore';
import { appended } from '@emfkit/ecore/internal/storage';
import { type Command, type CommandContext, CommandError } from './command.js';

/** A change to state outside the model. */
export interface SideEffect {
  readonly undo: () => void;
  readonly redo: () => void;
}

/** A point in an execution. */
export interface ExecutionMark {
  readonly commands: number;
  readonly effects: number;
}

/** The run of a command, and of all commands that join it. Its owner records the model's edits meanwhile. */
export class Execution implements CommandContext {
  /** In the order that they started. */
  commands: Command[] = [];
  readonly effects: SideEffect[] = [];

  constructor(readonly include: (notifier: ModelNotifier) => void) {}

  run(command: Command): void {
    const { reason } = command;
    if (reason !== null) throw new CommandError('refused', `${command.label} cannot execute. ${reason}`);
    this.start(command);
  }

  /** Runs a command that is known to be executable. */
  start(command: Command): void {
    this.commands = appended(this.commands, command);
    refusePromise(command.execute(this), command.label);
  }

  onUndo(undo: () => void, redo: () => void): void {
    this.effects.push({ undo, redo });
  }

  /** A mark for the current point of the execution. */
  mark(): ExecutionMark {
    return { commands: this.commands.length, effects: this.effects.length };
  }

  /** Undoes the side effects since a mark, and disposes the commands. */
  takeBackTo({ commands, effects }: ExecutionMark): void {
    const dropped = this.commands.splice(commands);
    for (const effect of this.effects.splice(effects).reverse()) effect.undo();
    for (const command of dropped) command.dispose();
  }
}

/** Edits after an `await` would escape the record. */
export function refusePromise(result: unknown, label: string): void {
  if (!isPromise(result)) return;
  throw new CommandError('async', `${label} returned a promise. Await what you need first, then edit synchronously.`);
}

/** Whether `await` would wait for a value. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}
