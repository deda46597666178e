import type { Command } from '@emfkit/edit';
import type { TransactionalEditingDomain, TransactionOptions } from '@emfkit/transaction';
import { loaders, whenLoaded } from './loader.js';
import { Progress } from './progress.js';

/** Executes a command in its turn, with a sign of progress on a large model. */
export function execute(
  domain: TransactionalEditingDomain,
  command: Command,
  options?: TransactionOptions,
): Promise<boolean> {
  return Progress.of(domain).ifLarge(command.label, () =>
    loaders.has(domain)
      ? whenLoaded(domain, () => domain.execute(command, options))
      : domain.executeAsync(command, options),
  );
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
