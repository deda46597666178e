import type { EObject, Resource } from '@emfkit/ecore';

/** The files of a folder or of a branch, by their paths. What cannot be done rejects with the reason. */
export interface FileStore {
  /** Sorted, with those that are new and not yet stored. */
  readonly paths: readonly string[];
  /** Why no file can be created, moved or deleted, or null. */
  readonly readOnlyReason: string | null;
  /** What else a move or a deletion will do now, as a sentence. */
  readonly caution?: string | undefined;
  pathOf(resource: Resource): string | null;
  /** Null if it is not loaded. */
  resourceAt(path: string): Resource | null;
  isUnsaved(path: string): boolean;
  /** Whether loading some files is quick enough to be done unasked. */
  isCheap(paths: readonly string[]): boolean;
  /** The metamodels outside it that are not loaded, with what loads each. */
  otherMetamodels?(): (() => Promise<unknown>)[];
  load(path: string): Promise<Resource>;
  /** Loads the files that refer to some, or are models of them. */
  loadReferrers(resources: readonly Resource[]): Promise<void>;
  create(path: string, root: EObject): Promise<Resource>;
  /** References follow. `folder` has two paths that end in a slash, if the files are all those of one. */
  move(moves: ReadonlyMap<Resource, string>, folder?: readonly [from: string, to: string]): Promise<void>;
  /** `unlink` makes the edits that remove the references into them. */
  delete(resources: readonly Resource[], unlink: () => void): Promise<void>;
  /** Calls `listener` when `paths` or `isUnsaved` may differ. */
  observe(listener: () => void): void;
}
