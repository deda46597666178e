import type { URI } from '@emfkit/common-util';
import type { ResourceSet } from '../resource-set/resource-set.js';
import type { DynamicEObject } from '../types/e-object.js';
import type { Resource, SaveOptions } from './resource.js';

/** What a project adds to its resource set. */
export interface SetHooks {
  /**
   * Runs `read` with the loaded models as they are in their files, and then `next` with the models as they are now.
   * That way, the references of a file that is loaded late mean what they meant on disk. Both calls may be deferred, to
   * handle several files at once.
   */
  asSaved(read: () => void, next: () => void): void;
  /** The object at a URI that names no single file, or one that has moved. Null leaves it to the resource set. */
  find(uri: URI): DynamicEObject | null;
  /** What to warn of when a file that another refers to could not be loaded. */
  whyMissing(uri: URI): string | null;
  /** Saves a resource to its own file, and whatever has to change with it. */
  readonly save?: (resource: Resource, options: SaveOptions) => Promise<void>;
}

/** The hooks of each resource set that has some. */
export const setHooks = /* @__PURE__ */ new WeakMap<ResourceSet, SetHooks>();
