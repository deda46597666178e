export {
  AbortExecutionError,
  RollbackError,
  TransactionError,
  type TransactionErrorCode,
  type TransactionStatus,
  type ValidationFinding,
} from './api/errors.js';
export type * from './api/listeners.js';
export { NotificationFilter, type NotifierType } from './api/notification-filter.js';
export type { TransactionOptions } from './api/options.js';
export type { Transaction } from './api/transaction.js';
export { ecoreValidator } from './ecore-validator.js';
export { RecordingCommand } from './recording-command.js';
export type { StoreSource } from './stores/feed.js';
export { keyFor } from './stores/keys.js';
export type { Snapshot } from './stores/snapshot.js';
export { type Store, storeOf } from './stores/store.js';
export type { TransactionalCommandStack } from './transactional-command-stack.js';
export { TransactionalEditingDomain, type TransactionalEditingDomainOptions } from './transactional-editing-domain.js';
