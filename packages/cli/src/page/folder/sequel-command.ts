import { type Command, FunctionCommand } from '@emfkit/edit';

/** Makes edits that belong to an earlier command, in the same undo step unless another has come between. */
export class SequelCommand extends FunctionCommand {
  constructor(
    private readonly earlier: Command,
    edits: () => void,
  ) {
    super(earlier.label, edits);
  }

  override mergesWith(previous: Command): boolean {
    return previous === this.earlier;
  }
}
