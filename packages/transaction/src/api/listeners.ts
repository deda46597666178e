import type { ModelNotification, ResourceSet } from '@emfkit/ecore';
import type { Command } from '@emfkit/edit';
import type { ValidationFinding } from './errors.js';
import type { NotificationFilter } from './notification-filter.js';
import type { Transaction } from './transaction.js';

/** A batch of changes. It is frozen, and may be kept. */
export interface ResourceSetChangeEvent {
  /** That of the domain, for a listener that serves several. */
  readonly resourceSet: ResourceSet;
  /** Null for a change that needs no transaction, such as a load, and had none. */
  readonly transaction: Transaction | null;
  /** In time order, and never empty. */
  readonly notifications: readonly ModelNotification[];
}

/** The changes of a transaction that is committing. */
export interface CommitEvent extends ResourceSetChangeEvent {
  /** Its options can be read, but it cannot be committed or rolled back from here. */
  readonly transaction: Transaction;
}

/** Hears of changes in batches. Both callbacks run in a read-only transaction. The fields are read once. */
export interface ResourceSetListener {
  /** By default `NotificationFilter.NOT_TOUCH`. If nothing passes, the listener is not called. */
  readonly filter?: NotificationFilter;
  /** Calls `transactionAboutToCommit` only for roots, with the changes of all their descendants too. */
  readonly aggregate?: boolean;
  /** Turns `resourceSetChanged` off, as leaving it out does. */
  readonly precommitOnly?: boolean;
  /** Turns `transactionAboutToCommit` off, as leaving it out does. */
  readonly postcommitOnly?: boolean;
  /** May return a trigger, which is a command that joins the transaction, or veto by throwing a `RollbackError`. */
  transactionAboutToCommit?(event: CommitEvent): Command | null | void;
  /** Called once a root has closed, with all that stands of it. */
  resourceSetChanged?(event: ResourceSetChangeEvent): void;
}

/** Judges the changes of a root once its triggers have run. An error or a cancellation rolls it back. */
export type TransactionValidator = (event: CommitEvent) => Iterable<ValidationFinding>;

/** A stage in the life of a root transaction, or the end of the domain. */
export type LifecycleEvent =
  | {
      /** `interrupted`: it has given up waiting. `closing` comes before its triggers, and `closed` after its listeners. */
      readonly kind: 'starting' | 'interrupted' | 'started' | 'closing' | 'closed';
      /** The root, which is active only for `started` and `closing`. Null for `disposing`. */
      readonly transaction: Transaction;
    }
  | { readonly kind: 'disposing'; readonly transaction: null };
