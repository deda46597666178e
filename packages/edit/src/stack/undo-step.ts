import type { ModelNotifier } from '@emfkit/ecore';
import { ChangeRecord } from '@emfkit/ecore-change';
import type { Command } from './command.js';
import type { SideEffect } from './execution.js';

/** One entry of the history: what some commands did. */
export class UndoStep {
  readonly #commands: Command[];
  readonly #effects: SideEffect[];
  readonly #records: ChangeRecord[];
  /** The last command that was executed for this step, which the next may merge with. */
  latest: Command;
  /** Names the state of the model after this step. A step that leaves the model alone has that of the one before. */
  revision = 0;

  /** `commands` starts with the one that the user asked for. The step keeps both arrays. */
  constructor(commands: Command[], effects: SideEffect[], record: ChangeRecord) {
    this.#commands = commands;
    this.#effects = effects;
    this.#records = record.isEmpty ? [] : [record];
    this.latest = commands[0];
  }

  get command(): Command {
    return this.#commands[0];
  }

  get changesModel(): boolean {
    return this.#records.length > 0;
  }

  get canUndo(): boolean {
    return this.#commands.every((command) => command.canUndo);
  }

  get canRedo(): boolean {
    return this.#commands.every((command) => command.canRedo);
  }

  /** Whether it changes any notifier that passes a test. */
  changes(test: (notifier: ModelNotifier) => boolean): boolean {
    return this.#records.some((record) => record.changed.some(test));
  }

  /** `onMade` runs once the model has changed, also if an observer then throws. */
  undo(onMade: () => void): void {
    this.#record.revert(() => {
      onMade();
      for (let i = this.#effects.length - 1; i >= 0; i--) this.#effects[i].undo();
    });
  }

  redo(onMade: () => void): void {
    this.#record.apply(() => {
      onMade();
      for (const effect of this.#effects) effect.redo();
    });
  }

  absorb(next: UndoStep): void {
    for (const command of next.#commands) this.#commands.push(command);
    for (const effect of next.#effects) this.#effects.push(effect);
    for (const record of next.#records) this.#records.push(record);
    this.latest = next.latest;
  }

  dispose(): void {
    for (const command of this.#commands) command.dispose();
  }

  get #record(): ChangeRecord {
    return this.#records.length === 1 ? this.#records[0] : ChangeRecord.concat(this.#records);
  }
}
