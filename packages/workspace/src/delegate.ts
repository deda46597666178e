import type { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';
import type { FileChange } from './survey.js';

/** True for "handled" or "yes". The domain is not held while a promise is pending, so a user may be asked. */
export type DelegateAnswer = boolean | void | PromiseLike<boolean | void>;

/** Decides what becomes of a resource whose file has changed. Each call has a read-only transaction of its own. */
export interface WorkspaceDelegate {
  /** Unless it answers true, the resource is reloaded. */
  handleResourceChanged?(resource: Resource): DelegateAnswer;
  /** Unless it answers true, the resource is unloaded. */
  handleResourceDeleted?(resource: Resource): DelegateAnswer;
  /** Unless it answers true, the resource is unloaded, and keeps its old URI. To follow, set `resource.uri`. */
  handleResourceMoved?(resource: Resource, newURI: URI): DelegateAnswer;
  /** Asked before unsaved edits are lost to a reload or an unload. Unless it answers true, they are kept. */
  confirmDiscard?(change: FileChange): DelegateAnswer;
  /** Called once, when the synchronizer is disposed. */
  dispose?(): void;
}

/** Calls the delegate's method for a change. */
export function handle(delegate: WorkspaceDelegate, change: FileChange): DelegateAnswer {
  if (change.kind === 'moved') return delegate.handleResourceMoved?.(change.resource, change.to);
  const { kind, resource } = change;
  return kind === 'changed' ? delegate.handleResourceChanged?.(resource) : delegate.handleResourceDeleted?.(resource);
}
