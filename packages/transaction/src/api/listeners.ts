import type { ModelNotification, ResourceSet } from '@emfkit/ecore';
import type { Command } from '@emfkit/edit';
import type { ValidationFinding } from './errors.js';
import type { NotificationFilter } from './notification-filter.js';
import type { Transaction } from './transaction.js';

/** A batch of changes. It is frozen, and may be kept. */
export interface ResourceSetChangeEvent {
  /** The domain's resource set, for a listener that is added to several domains. */
  readonly resourceSet: ResourceSet;
  /**
   * The transaction that made the changes. Null for a change, such as a load, that needs no transaction and was made
   * outside one.
   */
  readonly transaction: Transaction | null;
  /** The changes in the order in which they happened. Never empty. */
  readonly notifications: readonly ModelNotification[];
}

/** The changes of a transaction that is committing. */
export interface CommitEvent extends ResourceSetChangeEvent {
  /** The transaction that is committing. You can read its options, but cannot commit it or roll it back from here. */
  readonly transaction: Transaction;
}

/**
 * Receives changes in batches. Both callbacks run in a read-only transaction. The fields are read once, when the
 * listener is added.
 */
export interface ResourceSetListener {
  /**
   * Which notifications the listener receives. By default `NotificationFilter.NOT_TOUCH`. If none passes, the listener
   * is not called.
   */
  readonly filter?: NotificationFilter;
  /**
   * Calls `transactionAboutToCommit` only for root (outermost) transactions, with the changes of all their descendants
   * too.
   */
  readonly aggregate?: boolean;
  /** Turns `resourceSetChanged` off, as leaving it out does. */
  readonly precommitOnly?: boolean;
  /** Turns `transactionAboutToCommit` off, as leaving it out does. */
  readonly postcommitOnly?: boolean;
  /** May return a trigger, which is a command that joins the transaction, or veto by throwing a `RollbackError`. */
  transactionAboutToCommit?(event: CommitEvent): Command | null | void;
  /** Called once a root transaction has closed, with those of its changes that were not rolled back. */
  resourceSetChanged?(event: ResourceSetChangeEvent): void;
}

/**
 * Checks the changes of a root transaction once its triggers have run. A finding with the severity error or cancel
 * rolls it back.
 */
export type TransactionValidator = (event: CommitEvent) => Iterable<ValidationFinding>;

/** A stage in the life of a root transaction, or the end of the domain. */
export type LifecycleEvent =
  | {
      /**
       * `interrupted`: it has given up waiting. `closing` comes before its triggers, and `closed` after its listeners.
       */
      readonly kind: 'starting' | 'interrupted' | 'started' | 'closing' | 'closed';
      /** The root transaction, which is active only for `started` and `closing`. Null for `disposing`. */
      readonly transaction: Transaction;
    }
  | { readonly kind: 'disposing'; readonly transaction: null };
