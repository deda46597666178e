export type { Branch, Commit, MergeOutcome, Peer, Role } from './protocol/facts.js';
export { RepositoryError, type RepositoryErrorCode, type RepositoryErrorDetails } from './protocol/repository-error.js';
export { NotLoadedError } from '@emfkit/ecore';
export { connect } from './session/connect.js';
export type { EditStorage } from './session/kept-proposals.js';
export type {
  BranchMergeOptions,
  Condition,
  ConnectOptions,
  FindOptions,
  FindQuery,
  Found,
  LoadOptions,
  LogOptions,
  Session,
  SessionEvent,
  TransactOptions,
} from './session/session.js';
