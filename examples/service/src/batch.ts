// Applies a batch of edits, checks the model and saves it: all of that, or none of it.
import { ListError } from '@emfkit/common-util';
import { type Constraint, LiteralError, ModelError, type Resource, SaveError, validate } from '@emfkit/ecore';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { applyEdit, EditError } from './edits.js';

/** One reason for a refusal. It names the edit at fault by its index, or the object that the batch would leave invalid. */
interface Reason {
  readonly code: string;
  readonly message: string;
  readonly edit?: number;
  readonly object?: string;
}

/** A batch that has changed nothing. */
export class Refusal extends Error {
  constructor(readonly reasons: readonly Reason[]) {
    super('The batch was refused.');
  }
}

/** Batches wait for their turn. Whatever is thrown rolls one back, so the model in memory is always that in the file. */
export function applyBatch(
  domain: TransactionalEditingDomain,
  resource: Resource,
  constraints: Iterable<Constraint>,
  edits: readonly unknown[],
): Promise<void> {
  return domain.transactAsync(async (transaction) => {
    for (const [index, edit] of edits.entries()) {
      try {
        transaction.run(() => applyEdit(resource, edit));
      } catch (error) {
        throw isClientsFault(error) ? new Refusal([{ code: error.code, message: error.message, edit: index }]) : error;
      }
    }

    // Checked here, since the commit comes after the save.
    const errors = validate(resource, { constraints }).filter(({ severity }) => severity === 'error');
    if (errors.length > 0)
      throw new Refusal(
        errors.map(({ code, message, object }) => ({ code, message, object: resource.getURIFragment(object) })),
      );

    await resource.save().catch((error: unknown) => {
      throw error instanceof SaveError
        ? new Refusal(error.problems.map(({ code, message }) => ({ code, message })))
        : error;
    });
  });
}

function isClientsFault(error: unknown): error is Error & { readonly code: string } {
  return [EditError, ModelError, ListError, LiteralError].some((type) => error instanceof type);
}
