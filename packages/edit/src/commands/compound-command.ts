import { Command, type CommandContext } from '../stack/command.js';

/**
 * Runs several commands as one. It can execute if each of them can execute now. Each is checked again when its turn
 * comes, and if one then refuses or throws, nothing is changed. For commands that only make sense after others have
 * run, use `FunctionCommand`.
 */
export class CompoundCommand extends Command {
  constructor(
    label: string,
    /** The commands, in the order in which they run. The compound's result and affected objects combine theirs. */
    readonly commands: readonly Command[],
  ) {
    super(label);
  }

  override get reason(): string | null {
    for (const { reason } of this.commands) if (reason !== null) return reason;
    return this.commands.length === 0 ? 'There is nothing to do.' : null;
  }

  execute(context: CommandContext): void {
    for (const command of this.commands) context.run(command);
    this.result = this.commands.flatMap((command) => command.result);
    this.affected = this.commands.flatMap((command) => command.affected);
  }
}

/** A compound of `commands`, or the command itself if there is only one. */
export function combined(label: string, commands: readonly Command[]): Command {
  return commands.length === 1 ? commands[0] : new CompoundCommand(label, commands);
}
