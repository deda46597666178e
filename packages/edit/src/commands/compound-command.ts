import { Command, type CommandContext } from '../stack/command.js';

/**
 * Several commands as one. It can execute if each of them can now. Each is asked again when its turn comes, and if one
 * then refuses or throws, nothing is changed. For commands that only make sense after others, use `FunctionCommand`.
 */
export class CompoundCommand extends Command {
  constructor(
    label: string,
    /** They run in this order. Its result and affected objects are all of theirs. */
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

/** A compound of `commands`, or the only one itself. */
export function combined(label: string, commands: readonly Command[]): Command {
  return commands.length === 1 ? commands[0] : new CompoundCommand(label, commands);
}
