import type { Command } from '@emfkit/edit';
import type { TransactionalEditingDomain, TransactionOptions } from '@emfkit/transaction';
import { Progress } from './progress.js';

/** Executes a command in its turn, with a sign of progress on a large model. */
export function execute(
  domain: TransactionalEditingDomain,
  command: Command,
  options?: TransactionOptions,
): Promise<boolean> {
  return Progress.of(domain).ifLarge(command.label, () => domain.executeAsync(command, options));
}

/** Executes a command in its turn. Resolves to why it was refused or rolled back, or to null if it was not. */
export async function perform(
  domain: TransactionalEditingDomain,
  command: Command,
  options?: TransactionOptions,
): Promise<string | null> {
  try {
    return (await execute(domain, command, options)) ? null : command.reason;
  } catch (error) {
    return messageOf(error);
  }
}

/** What to tell the user of something that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
