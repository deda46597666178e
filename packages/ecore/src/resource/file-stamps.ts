/** What a workspace needs to keep resources in step with their files. */
import type { URI } from '@emfkit/common-util';
import type { LoadOptions } from '../resource-set/loading.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import type { Resource, SaveOptions } from './resource.js';

/** The bytes that a resource was last loaded from or saved as. */
export interface FileStamp {
  /** Where they were. Null if they were handed to `load` as content. */
  readonly uri: URI | null;
  readonly digest: string;
}

/** A file that is parsed, and not yet in its resource. */
export interface PreparedReload {
  /** Replaces the content of the resource, in one synchronous step. */
  attach(): void;
  /** Loads the files that the new content refers to. */
  follow(): Promise<void>;
}

/** Intercepts a save to the resource's own file. It calls `write`, or refuses by rejecting. */
export type SaveGuard = (resource: Resource, write: () => Promise<void>) => Promise<void>;

/** What each resource knows of its file. */
export const fileStamps = /* @__PURE__ */ new WeakMap<Resource, FileStamp>();
/** The guard of each resource set that has one. */
export const saveGuards = /* @__PURE__ */ new WeakMap<ResourceSet, SaveGuard>();

/** The length and a 64-bit hash. Every load pays for it, so it is made to be quick, and not to resist forgery. */
export function digestOf(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const whole = bytes.length - (bytes.length % 4);
  let a = 1;
  let b = 2;
  for (let i = 0; i < whole; i += 4) {
    const word = view.getInt32(i, true);
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b ^ word, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return [bytes.length, a, b, ...bytes.subarray(whole)].join();
}

/** The bytes at a URI, through the handlers and within the limits of a resource set. */
export function readFile(set: ResourceSet, uri: URI): Promise<Uint8Array> {
  return set.read(uri, {});
}

/** The first half of `resource.reload`, for bytes that were read from its file. It rejects in the same cases. */
export function prepareReload(resource: Resource, bytes: Uint8Array, options: LoadOptions): Promise<PreparedReload> {
  return resource.prepareReload(bytes, options);
}

/** The second half of `resource.save`, for bytes that it has serialized. */
export function writeFile(resource: Resource, bytes: Uint8Array, options: SaveOptions): Promise<void> {
  return resource.write(bytes, options);
}

/** A text that is the same for all URIs that lead to one file of a resource set. */
export function fileKeyOf(set: ResourceSet, uri: URI): string {
  return set.keyOf(uri);
}

/** The resources that are loaded only because a file named them as its metamodel. */
export const locatedMetamodels = /* @__PURE__ */ new WeakSet<Resource>();
