import { isPromise } from '@emfkit/edit/internal';
import { RollbackError, statusOf, type TransactionStatus } from '../api/errors.js';
import type { Transaction } from '../api/transaction.js';
import { childLeftOpen } from './misuse.js';

/** The part of a transaction's state that `drive` works with. */
interface Drivable extends Transaction {
  readonly child: Transaction | null;
  readonly isCancelled: boolean;
  onCancelled: (() => void) | null;
  cancel(status: TransactionStatus): void;
}

/**
 * Does some work in a transaction that has just started, and commits that or rolls it back. A cancellation rejects at
 * once, without waiting for the work, which can no longer write.
 */
export function drive<T>(frame: Drivable, work: (transaction: Transaction) => T | PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject: (reason: unknown) => void) => {
    const fail = (error: unknown): void => {
      reject(error);
      frame.cancel(statusOf(error));
    };
    const succeed = (result: T): void => {
      try {
        if (frame.child !== null) throw childLeftOpen();
        if (frame.isActive) frame.commit();
        resolve(result);
      } catch (error) {
        fail(error);
      }
    };
    frame.onCancelled = () => reject(reasonOf(frame));
    if (frame.isCancelled) return frame.onCancelled();
    try {
      const result = work(frame);
      if (isPromise(result)) result.then(succeed, fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  });
}

/** The error to throw for a cancelled transaction, which as usual is the reason of its signal. */
export function reasonOf({ options: { signal }, status }: Transaction): unknown {
  return signal?.aborted ? signal.reason : new RollbackError(status ?? 'The transaction was cancelled.');
}
