import { type DynamicEObject, type EClass, NotLoadedError, type Resource } from '@emfkit/ecore';
import type { EditingDomain } from '@emfkit/edit';
import type { ContentProvider, TableSource, TreePath } from '@emfkit/viewers';

/** What an editor needs of a model that is loaded only in part. */
export interface Loader {
  /** Runs a function, and again with what it has lacked, until it lacks nothing. */
  read<T>(read: () => T): Promise<T>;
  /** The rows of the tree. Long lists are in folders, which are no items. */
  readonly content: ContentProvider<unknown>;
  isFolder(row: unknown): boolean;
  /** The place of an item among those rows. */
  pathTo(item: unknown): Promise<TreePath<unknown>>;
  /** The instances of a class, for a picker. Null if all of them are loaded. */
  instancesOf(type: EClass): TableSource<unknown> | null;
}

/** The loader of each domain that has one. Set it before making the parts of an editor. */
export const loaders = new WeakMap<EditingDomain, Loader>();

/** Runs a function at once, and again if it has lacked something that can be loaded. It must bear being run again. */
export async function whenLoaded<T>(domain: EditingDomain, read: () => T): Promise<T> {
  const loader = loaders.get(domain);
  return loader ? loader.read(read) : read();
}

/** What a function gives, or `fallback` if that needs something which is not loaded. */
export function ifLoaded<T, F>(read: () => T, fallback: F): T | F {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotLoadedError) return fallback;
    throw error;
  }
}

/** The roots of a file, or none if they are not loaded. Those of a metamodel always are. */
export function loadedRootsOf({ contents }: Resource): DynamicEObject[] {
  return ifLoaded(() => contents.toArray(), []);
}
