import type { URI } from '@emfkit/common-util';
import { type EObject, Resource, type ResourceSet } from '@emfkit/ecore';
import type { OptionRules } from '@emfkit/ecore/internal';

/**
 * Gives patches your application's permanent names for objects. Classes, features and enum literals are objects too.
 */
export interface PatchKeys {
  /** The key of an object. One that has none is named by its address, or by its name in the metamodel. */
  keyOf(object: EObject): string | undefined;
  /** The object with a key. If a patch creates it and it is in no resource, that same object is filled in again. */
  objectWith(key: string): EObject | undefined;
  /** Called for each object that a patch has created with a key, before observers are notified. */
  assign?(object: EObject, key: string): void;
  /**
   * @internal The class, feature or literal that models use for a key, where that is another than `objectWith` gives.
   */
  substituteFor?(key: string): EObject | undefined;
}

/** How a patch names files and objects. Apply it with the options that it was made with. */
export interface PatchOptions {
  /** What URIs are relative to: by default the URI of a resource, and nothing for a set. A folder ends in `/`. */
  readonly base?: URI | URL | string;
  /** Names objects by keys, instead of their addresses. */
  readonly keys?: PatchKeys;
}

export const PATCH_OPTIONS: OptionRules<PatchOptions> = { base: 'any', keys: 'object' };

/** The URI that those in a patch of `target` are relative to. */
export function baseOf(target: Resource | ResourceSet, { base }: PatchOptions): URI | null {
  if (!(target instanceof Resource)) return base === undefined ? null : target.toURI(base);
  return base === undefined ? target.uri : (target.resourceSet?.toURI(base) ?? new Resource(base).uri);
}
