import type { ModelNotifier } from '@emfkit/ecore';
import type { Step } from '@emfkit/ecore/internal/storage';
import { ChangeRecord } from '@emfkit/ecore-change';
import { stepsOf } from '@emfkit/ecore-change/internal';
import type { Command } from './command.js';
import type { SideEffect } from './execution.js';

/** One entry of the history: what some commands did. */
export class UndoStep {
  /** The command that the user asked for. */
  readonly command: Command;
  readonly #first: ChangeRecord;
  /** Most steps are one command with one record, and a history has many steps, so those get no arrays. */
  #rest: { readonly commands: Command[]; readonly effects: SideEffect[]; readonly records: ChangeRecord[] } | null;
  /** The last command that was executed for this step, which the next may merge with. */
  latest: Command;
  /**
   * Identifies the state of the model after this step. A step that does not change the model has the revision of the
   * step before.
   */
  revision = 0;
  /** Whether it is replayed only while what it changes is writable. A plain transaction is not. */
  isGuarded = true;
  /** Replaces the replay of its record, where others edit the same model. It calls `onMade` as `undo` does. */
  replayer: ((onMade: () => void) => void) | null = null;

  /** `commands` starts with the one that the user asked for. */
  constructor(commands: readonly Command[], effects: readonly SideEffect[], record: ChangeRecord) {
    this.command = this.latest = commands[0];
    this.#first = record;
    const isSimple = commands.length === 1 && effects.length === 0;
    this.#rest = isSimple ? null : { commands: commands.slice(1), effects: effects.slice(), records: [] };
  }

  get edits(): readonly Step[] {
    return stepsOf(this.#record);
  }

  get changesModel(): boolean {
    return !this.#record.isEmpty;
  }

  get canUndo(): boolean {
    return this.command.canUndo && (this.#rest?.commands.every((command) => command.canUndo) ?? true);
  }

  get canRedo(): boolean {
    return this.command.canRedo && (this.#rest?.commands.every((command) => command.canRedo) ?? true);
  }

  /** Whether it changes any notifier that passes a test. */
  changes(test: (notifier: ModelNotifier) => boolean): boolean {
    return this.#record.changed.some(test);
  }

  /** `onMade` runs once the model has changed, also if an observer then throws. */
  undo(onMade: () => void): void {
    const then = withEffects(onMade, this.#rest?.effects.toReversed(), 'undo');
    if (this.replayer === null) this.#record.revert({ onMade: then });
    else this.replayer(then);
  }

  redo(onMade: () => void): void {
    const then = withEffects(onMade, this.#rest?.effects, 'redo');
    if (this.replayer === null) this.#record.apply({ onMade: then });
    else this.replayer(then);
  }

  absorb(next: UndoStep): void {
    const { commands, effects, records } = (this.#rest ??= { commands: [], effects: [], records: [] });
    for (const command of [next.command, ...(next.#rest?.commands ?? [])]) commands.push(command);
    for (const effect of next.#rest?.effects ?? []) effects.push(effect);
    records.push(next.#record);
    this.latest = next.latest;
  }

  dispose(): void {
    this.command.dispose();
    this.#rest?.commands.forEach((command) => command.dispose());
  }

  get #record(): ChangeRecord {
    return this.#rest === null ? this.#first : ChangeRecord.concat([this.#first, ...this.#rest.records]);
  }
}

function withEffects(
  onMade: () => void,
  effects: readonly SideEffect[] | undefined,
  direction: keyof SideEffect,
): () => void {
  if (effects === undefined) return onMade;
  return () => {
    onMade();
    for (const effect of effects) effect[direction]();
  };
}
