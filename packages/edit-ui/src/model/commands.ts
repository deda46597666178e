import { type Command, CommandError } from '@emfkit/edit';
import type { TransactionalEditingDomain, TransactionOptions } from '@emfkit/transaction';
import { loaders, whenLoaded } from './loader.js';
import { Progress } from './progress.js';

/**
 * Stands between the user's commands and the model. `attempt` executes the command, and can be called again after a
 * rollback. It resolves as `attempt` did, or to null if the user has thought better of the command.
 */
export type Gate = (command: Command, attempt: () => Promise<boolean>) => Promise<boolean | null>;

/** The gate of each domain that has one. */
export const gates = new WeakMap<TransactionalEditingDomain, Gate>();

/** The reason for a command that the user has cancelled at the gate. */
export const CANCELLED = 'Nothing was changed.';

/** Executes a command in its turn, with a sign of progress on a large model. */
export async function execute(
  domain: TransactionalEditingDomain,
  command: Command,
  options?: TransactionOptions,
): Promise<boolean> {
  const attempt = (): Promise<boolean> =>
    Progress.of(domain).ifLarge(command.label, () =>
      loaders.has(domain)
        ? whenLoaded(domain, () => domain.execute(command, options))
        : domain.executeAsync(command, options),
    );
  const outcome = await (gates.get(domain)?.(command, attempt) ?? attempt());
  if (outcome === null) throw new CommandError('refused', CANCELLED);
  return outcome;
}

/** Executes a command, or the one that a function makes, in its turn. Resolves to why it was refused or rolled back, or to null if it was not. */
export async function perform(
  domain: TransactionalEditingDomain,
  given: Command | (() => Command),
  options?: TransactionOptions,
): Promise<string | null> {
  try {
    const command =
      typeof given !== 'function' ? given : loaders.has(domain) ? await whenLoaded(domain, given) : given();
    return (await execute(domain, command, options)) ? null : command.reason;
  } catch (error) {
    return messageOf(error);
  }
}

/** What to tell the user of something that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
