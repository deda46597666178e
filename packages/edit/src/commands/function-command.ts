import { checkOptions, type OptionRules } from '@emfkit/ecore/internal';
import { Command, type CommandContext } from '../stack/command.js';
import { refusePromise } from '../stack/execution.js';

/** The options of a `FunctionCommand`. */
export interface FunctionCommandOptions {
  /** For tool tips. By default the label. */
  readonly description?: string;
  /** Tells why the command cannot execute now, or null if it can. */
  readonly reason?: () => string | null;
  /** Consecutive commands with the same key are one undo step. */
  readonly mergeKey?: unknown;
}

const RULES: OptionRules<FunctionCommandOptions> = { description: 'string', reason: 'function', mergeKey: 'any' };

/**
 * A command that runs a function which makes plain edits. The value or array that the function returns becomes the
 * command's result and affected objects. The command fails if it edits a read-only resource. To have `canExecute`
 * report that beforehand, use `domain.readOnlyReason` in its `reason`.
 */
export class FunctionCommand extends Command {
  readonly #edits: (context: CommandContext) => unknown;
  readonly #options: FunctionCommandOptions;

  constructor(label: string, edits: (context: CommandContext) => unknown, options: FunctionCommandOptions = {}) {
    super(label, options.description);
    checkOptions('FunctionCommand', options, RULES);
    this.#edits = edits;
    this.#options = options;
  }

  override get reason(): string | null {
    return this.#options.reason?.() ?? null;
  }

  execute(context: CommandContext): void {
    const result = this.#edits(context);
    refusePromise(result, this.label);
    this.result = this.affected = result === undefined ? [] : [result].flat();
  }

  override mergesWith(previous: Command): boolean {
    const { mergeKey } = this.#options;
    return mergeKey !== undefined && previous instanceof FunctionCommand && previous.#options.mergeKey === mergeKey;
  }
}

/** A command that can never execute. An item provider returns one to refuse a request. */
export class RefusedCommand extends FunctionCommand {
  constructor(label: string, reason: string) {
    super(label, () => {}, { reason: () => reason });
  }
}
