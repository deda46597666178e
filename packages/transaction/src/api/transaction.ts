import type { ModelNotification } from '@emfkit/ecore';
import type { ChangeRecord } from '@emfkit/ecore-change';
import type { TransactionStatus, ValidationFinding } from './errors.js';
import type { TransactionOptions } from './options.js';

/** Edits that take effect as a whole or not at all, or a time in which nobody edits. */
export interface Transaction {
  /** Null for a root. */
  readonly parent: Transaction | null;
  /** The outermost transaction around it, or itself. */
  readonly root: Transaction;
  /** A frozen copy, with what it has inherited. */
  readonly options: TransactionOptions;
  /** Whether an edit in it throws, and dooms it and its ancestors. */
  readonly isReadOnly: boolean;
  /** Whether it has started and is not yet closed. */
  readonly isActive: boolean;
  /** Whether it or an ancestor is taking its changes back just now. */
  readonly isRollingBack: boolean;
  /** Null while all is well. An error or worse once it is aborted or rolled back; else what validation found. */
  readonly status: TransactionStatus | null;
  /** What it and its committed descendants changed. Null until it has committed. */
  readonly changeDescription: ChangeRecord | null;
  /** The notifications of itself and its descendants so far, in time order. Empty once its root has closed. */
  readonly notifications: readonly ModelNotification[];

  /**
   * Runs synchronous code as the owner, which alone may edit. An error passes through and leaves the transaction open.
   * If the code returns a promise, it is refused and the transaction rolls back.
   */
  run<T>(code: () => T): T;
  /** Opens a child at once. Until that is closed, this one can only roll back. */
  begin(options?: TransactionOptions): Transaction;
  /** As the domain's `transactAsync`, but in a child, so without waiting. */
  transactAsync<T>(work: (child: Transaction) => T | PromiseLike<T>, options?: TransactionOptions): Promise<T>;
  /**
   * What the domain's validators say of all that its root has changed so far, as before a save. It runs no triggers and
   * rolls nothing back, and the commit validates again.
   */
  validate(): ValidationFinding[];
  /** Runs triggers and, for a root, validation and post-commit listeners. If it must roll back, it throws a `RollbackError`. */
  commit(): void;
  /** Takes back its changes and those of its children, open or committed. */
  rollback(): void;
  /** Dooms it and its ancestors without closing them: each rolls back when it is asked to commit. */
  abort(reason: TransactionStatus | string): void;
  /** Lets the readers that are waiting go first, and never a writer. Within a write transaction it does nothing. */
  yield(): Promise<void>;
}
