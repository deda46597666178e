import type { Command } from '@emfkit/edit';
import type { TransactionalEditingDomain, TransactionOptions } from '@emfkit/transaction';

/** Executes a command in its turn. Resolves to why it was refused or rolled back, or to null if it was not. */
export async function perform(
  domain: TransactionalEditingDomain,
  command: Command,
  options?: TransactionOptions,
): Promise<string | null> {
  try {
    return (await domain.executeAsync(command, options)) ? null : command.reason;
  } catch (error) {
    return messageOf(error);
  }
}

/** What to tell the user of something that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
