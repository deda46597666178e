export type { Branch, Commit, MergeOutcome, Peer, Role } from './protocol/facts.js';
export { RepositoryError, type RepositoryErrorCode, type RepositoryErrorDetails } from './protocol/repository-error.js';
export { connect } from './session/connect.js';
export type { EditStorage } from './session/kept-proposals.js';
export type {
  BranchMergeOptions,
  ConnectOptions,
  LogOptions,
  Session,
  SessionEvent,
  TransactOptions,
} from './session/session.js';
