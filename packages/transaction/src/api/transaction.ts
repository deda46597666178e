import type { ModelNotification } from '@emfkit/ecore';
import type { ChangeRecord } from '@emfkit/ecore-change';
import type { TransactionStatus, ValidationFinding } from './errors.js';
import type { TransactionOptions } from './options.js';

/**
 * A group of edits that take effect completely or not at all. A read-only transaction is a period in which nobody
 * edits.
 */
export interface Transaction {
  /** The transaction that this one is nested in. Null for an outermost one, which is called a root. */
  readonly parent: Transaction | null;
  /** The outermost transaction around it, or itself. */
  readonly root: Transaction;
  /** A frozen copy of its options, including the inherited ones. */
  readonly options: TransactionOptions;
  /** Whether it is read-only. An edit in it then throws, and forces it and its ancestors to roll back. */
  readonly isReadOnly: boolean;
  /** Whether it has started and is not yet closed. */
  readonly isActive: boolean;
  /** Whether it or an ancestor is currently reverting its changes. */
  readonly isRollingBack: boolean;
  /**
   * Null if nothing went wrong. After an abort or a rollback, it has the severity error or worse. Otherwise it has the
   * findings of validation.
   */
  readonly status: TransactionStatus | null;
  /** What it and its committed descendants changed. Null until it has committed. */
  readonly changeDescription: ChangeRecord | null;
  /** The notifications of itself and its descendants so far, in time order. Empty once its root has closed. */
  readonly notifications: readonly ModelNotification[];

  /**
   * Runs synchronous code as the transaction's owner. Only the owner may edit. An error is rethrown, and leaves the
   * transaction open. If the code returns a promise, that is refused and the transaction rolls back.
   */
  run<T>(code: () => T): T;
  /** Opens a child at once. Until that is closed, this one can only roll back. */
  begin(options?: TransactionOptions): Transaction;
  /** Like the domain's `transactAsync`, but runs in a child of this transaction, so it does not wait for a turn. */
  transactAsync<T>(work: (child: Transaction) => T | PromiseLike<T>, options?: TransactionOptions): Promise<T>;
  /**
   * Runs the domain's validators on everything that the root transaction has changed so far, for example before a save.
   * It runs no triggers and rolls nothing back, and the commit validates again.
   */
  validate(): ValidationFinding[];
  /**
   * Runs triggers and, for a root, validation and post-commit listeners. If it must roll back, it throws a
   * `RollbackError`.
   */
  commit(): void;
  /** Reverts its changes and those of its children, whether they are open or committed. */
  rollback(): void;
  /** Marks it and its ancestors as failed, without closing them. Each rolls back when it is asked to commit. */
  abort(reason: TransactionStatus | string): void;
  /** Lets the readers that are waiting go first, and never a writer. Within a write transaction it does nothing. */
  yield(): Promise<void>;
}
