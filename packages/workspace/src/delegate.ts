import type { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';
import type { FileChange } from './survey.js';

/** True for "handled" or "yes". The domain is not held while a promise is pending, so you can ask the user. */
export type DelegateAnswer = boolean | void | PromiseLike<boolean | void>;

/** Decides what happens to a resource whose file has changed. Each call has a read-only transaction of its own. */
export interface WorkspaceDelegate {
  /** Called when the file has changed. Unless it returns true, the resource is reloaded. */
  handleResourceChanged?(resource: Resource): DelegateAnswer;
  /** Called when the file was deleted. Unless it returns true, the resource is unloaded. */
  handleResourceDeleted?(resource: Resource): DelegateAnswer;
  /**
   * Called when the file has moved. Unless it returns true, the resource is unloaded, and keeps its old URI. To follow
   * the file, set `resource.uri`.
   */
  handleResourceMoved?(resource: Resource, newURI: URI): DelegateAnswer;
  /** Asked before unsaved edits are lost to a reload or an unload. Unless it returns true, they are kept. */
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
