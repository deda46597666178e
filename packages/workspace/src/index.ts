export { ConflictError } from './conflict-error.js';
export type { DelegateAnswer, WorkspaceDelegate } from './delegate.js';
export type { FileEvent, FileSubscription, FileWatcher } from './file-watcher.js';
export type { SyncEvent } from './reconciler.js';
export type { FileChange } from './survey.js';
export { WorkspaceSynchronizer, type WorkspaceSynchronizerOptions } from './workspace-synchronizer.js';
