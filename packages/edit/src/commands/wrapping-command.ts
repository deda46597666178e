import { Command, type CommandContext } from '../stack/command.js';

/** Wraps another command, to give it a different label or result, or to do more. */
export class WrappingCommand extends Command {
  /** @internal */
  readonly command: Command;

  constructor(
    label: string,
    command: Command,
    private readonly outcome?: (inner: Command) => Pick<Command, 'result' | 'affected'>,
  ) {
    super(label);
    this.command = command;
  }

  override get reason(): string | null {
    return this.command.reason;
  }

  execute(context: CommandContext): void {
    context.run(this.command);
    ({ result: this.result, affected: this.affected } = this.outcome?.(this.command) ?? this.command);
  }

  override mergesWith(previous: Command): boolean {
    return previous instanceof WrappingCommand && this.command.mergesWith(previous.command);
  }
}
