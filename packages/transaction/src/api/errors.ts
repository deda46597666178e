import type { Diagnostic } from '@emfkit/common-util';
import { type DynamicEObject, type EStructuralFeature, NotLoadedError } from '@emfkit/ecore';

/**
 * A finding of a validator. Any diagnostic can be one, and those from `validate` also say which object they concern.
 */
export interface ValidationFinding extends Diagnostic {
  /** The object at fault, if the validator names one. After a rollback it is as it was before the transaction. */
  readonly object?: DynamicEObject;
  /** The feature at fault, if the finding is about the values of one. */
  readonly feature?: EStructuralFeature | null;
}

/** Why a transaction rolled back, or the findings of validation for one that committed. */
export interface TransactionStatus extends Diagnostic {
  /**
   * A code of your own from a veto or an abort, or one of these:
   * - `vetoed`, `aborted`: a veto or an abort gave just a text.
   * - `validation`: validators found something, which is in `causes`.
   * - `readOnlyResource`: `validateEdit` found a change to a read-only resource.
   * - `triggersDidNotSettle`: there were more than `maxTriggerRounds`.
   * - `failed`: something threw, which is the `cause`.
   * - `cancelled`: a signal was aborted, or the domain disposed.
   * - `rolledBack`: its owner asked for that.
   */
  readonly code: string;
  /** All that the validators found, warnings too. */
  readonly causes?: readonly ValidationFinding[];
  /** The error that was thrown, if one was the reason. */
  readonly cause?: unknown;
}

/**
 * Why a call was refused.
 * - `noTransaction`: the model was edited by code that owns no transaction.
 * - `readOnly`: it was edited, or a write transaction was begun, within a read-only one.
 * - `busy`: other code holds the domain.
 * - `closed`: the transaction is over, or is committing.
 * - `notActive`: it has a child that is open, or has yielded.
 * - `async`: a callback that must be synchronous returned a promise.
 * - `attached`: what was to be disconnected is still in the resource set.
 * - `disposed`: the domain is disposed.
 */
export type TransactionErrorCode =
  'noTransaction' | 'readOnly' | 'busy' | 'closed' | 'notActive' | 'async' | 'attached' | 'disposed';

/** Thrown for a call that breaks the rules of transactions. The call has changed nothing. */
export class TransactionError extends Error {
  /** Identifies the error where `instanceof` cannot be used. */
  override readonly name = 'TransactionError';

  constructor(
    /** The kind of error. Test this in programs, since the message may be reworded. */
    readonly code: TransactionErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** A transaction rolled back instead of committing. A pre-commit listener throws one to veto. */
export class RollbackError extends Error {
  /** Identifies the error where `instanceof` cannot be used. */
  override readonly name = 'RollbackError';
  /** Why it rolled back. Test its `code`. */
  readonly status: TransactionStatus;

  /** A text becomes an error status with the code `vetoed`. */
  constructor(reason: TransactionStatus | string) {
    const status = toStatus(reason, 'vetoed');
    super(status.message, 'cause' in status ? { cause: status.cause } : undefined);
    this.status = status;
  }
}

/** A command throws this to keep itself out of the undo history. What it has changed is still committed. */
export class AbortExecutionError extends Error {
  /** Identifies the error where `instanceof` cannot be used. */
  override readonly name = 'AbortExecutionError';
}

export function toStatus(reason: TransactionStatus | string, code: string): TransactionStatus {
  return typeof reason === 'string' ? { severity: 'error', code, message: reason } : reason;
}

/** The status for something thrown. An `AbortError`, which an `AbortSignal` throws, is a cancellation. */
export function statusOf(error: unknown): TransactionStatus {
  if (error instanceof RollbackError) return error.status;
  const { name, message = String(error) } = (error ?? {}) as Partial<Error>;
  return name === 'AbortError' ? cancellation(error) : { severity: 'error', code: 'failed', message, cause: error };
}

/**
 * The `NotLoadedError` that an error is or was caused by. That is not a failure, since the work can run again after a
 * load.
 */
export function notLoadedIn(error: unknown): NotLoadedError | null {
  const cause = error instanceof RollbackError ? error.status.cause : error;
  return cause instanceof NotLoadedError ? cause : null;
}

export function cancellation(cause: unknown): TransactionStatus {
  return { severity: 'cancel', code: 'cancelled', message: 'The transaction was cancelled.', cause };
}
