export { ConflictError } from './conflict-error.js';
export type { Answer, WorkspaceDelegate } from './delegate.js';
export {
  type BatchOptions,
  type FileEvent,
  type FileSubscription,
  type FileWatcher,
  watchInBatches,
} from './file-watcher.js';
export type { SyncEvent } from './reconciler.js';
export type { FileChange } from './survey.js';
export { type WorkspaceOptions, WorkspaceSynchronizer } from './workspace-synchronizer.js';
