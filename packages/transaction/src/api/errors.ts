import type { Diagnostic } from '@emfkit/common-util';

/** Why a transaction rolled back, or what validation had to say of one that committed. */
export interface TransactionStatus extends Diagnostic {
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

/** A call that breaks the rules of transactions. It has changed nothing. */
export class TransactionError extends Error {
  override readonly name = 'TransactionError';

  constructor(
    readonly code: TransactionErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** A transaction rolled back instead of committing. A pre-commit listener throws one to veto. */
export class RollbackError extends Error {
  override readonly name = 'RollbackError';
  readonly status: TransactionStatus;

  /** A text becomes an error status with the code `vetoed`. */
  constructor(reason: TransactionStatus | string) {
    const status = toStatus(reason, 'vetoed');
    super(status.message, 'cause' in status ? { cause: status.cause } : undefined);
    this.status = status;
  }
}

/** Thrown by a command to stay off the stack. What it has changed is committed all the same. */
export class AbortExecutionError extends Error {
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

export function cancellation(cause: unknown): TransactionStatus {
  return { severity: 'cancel', code: 'cancelled', message: 'The transaction was cancelled.', cause };
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}
