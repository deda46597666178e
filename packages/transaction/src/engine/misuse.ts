/** The errors for calls that come at the wrong time. */
import { TransactionError, type TransactionStatus } from '../api/errors.js';

const PHASES = {
  waiting: 'has not started',
  open: 'is open',
  committing: 'is committing',
  rollingBack: 'is rolling back',
  closed: 'is closed',
};

/** The stages of a transaction. */
export type Phase = keyof typeof PHASES;

export function closed({ phase, status }: { phase: Phase; status: TransactionStatus | null }): TransactionError {
  return new TransactionError('closed', `The transaction ${PHASES[phase]}.${status ? ` ${status.message}` : ''}`);
}

export function busy(label: string | undefined, waitingForm: string): TransactionError {
  const holder = label === undefined ? 'Another transaction' : `The transaction '${label}'`;
  return new TransactionError('busy', `${holder} holds the domain. Wait for a turn with ${waitingForm}.`);
}

export function returnedPromise(): TransactionError {
  return new TransactionError(
    'async',
    'The callback returned a promise, so the transaction rolls back. Use transactAsync, and await between calls of tx.run.',
  );
}

export function belowReadOnly(): TransactionError {
  return new TransactionError(
    'readOnly',
    'Cannot write within a read-only transaction, which is also where listeners run. A pre-commit listener can ' +
      'return a command instead. Other code can ask for a later turn with transactAsync or executeAsync.',
  );
}

export function childLeftOpen(): TransactionError {
  return new TransactionError(
    'notActive',
    'A child of the transaction is still open. Commit it or roll it back first.',
  );
}

export function hasYielded(): TransactionError {
  return new TransactionError('notActive', 'The transaction has yielded. Await its yield() first.');
}

export function disposed(): TransactionError {
  return new TransactionError('disposed', 'The editing domain is disposed.');
}
