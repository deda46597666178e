/**
 * The difference between two states of a model, as plain data that survives JSON.
 *
 * Its changes happen together, so their order means nothing. Both ends of a reference have their own changes, which is
 * how each keeps its order. An end that a patch leaves out is updated automatically when the patch is applied.
 */
export interface Patch {
  /** The version of the format. Every later release reads it. */
  readonly version: 1;
  /** The objects that the changes refer to. A change names an object by its position in this list. */
  readonly objects: readonly PatchObject[];
  /** The changes. Empty if the two states are the same. */
  readonly changes: readonly PatchChange[];
}

/** How to find an object. It has a `key`, or an `href`, or the addresses that it has `before` and `after` the patch. */
export interface PatchObject {
  /** The object's class. An object of another class does not match. With an `href`, the class is only a guess. */
  readonly class: PatchClass;
  /** A name that never changes, which `PatchKeys` gave. */
  readonly key?: string;
  /**
   * Its address before the patch: the file, `#`, and an id or a path. A patch of one resource leaves the file out. A
   * created object has none.
   */
  readonly before?: string;
  /** Its address after the patch. A deleted object has none. */
  readonly after?: string;
  /** The URI of an object that is in none of the patch's files, or of a reference that does not resolve. */
  readonly href?: string;
}

/** A class, a feature or an enum literal, by the key that `PatchKeys` gave it. */
export interface PatchKey {
  /** The key to pass to `PatchKeys.objectWith`. */
  readonly key: string;
}

/** A name in a file that no metamodel declares. */
export interface PatchXMLName {
  /** The namespace, or null if the name has none. */
  readonly namespace: string | null;
  /** The prefix that the file uses for the namespace. */
  readonly prefix: string;
  /** The local name. */
  readonly name: string;
}

/** A class: as `nsURI#//Name`, by key, or as the unknown type of an element, which has the features of `base`. */
export type PatchClass = string | PatchKey | (PatchXMLName & { readonly base?: string | PatchKey });

/** A feature: by name or by key. Entries of feature maps also have features of other classes, and undeclared ones. */
export type PatchFeature =
  | string
  | PatchKey
  | { readonly class: string | PatchKey; readonly name: string }
  | (PatchXMLName & { readonly xml: 'element' | 'attribute' });

/** A value. Text is data, as a file spells it, with dates in UTC. A number is a position in `objects`. */
export type PatchValue = string | number | null | PatchKey | PatchEntry;

/** An entry of a feature map. */
export interface PatchEntry {
  /** The feature that the entry is a value of. */
  readonly feature: PatchFeature;
  /** As a `PatchValue`, but never an entry. */
  readonly value: string | number | null | PatchKey;
}

/**
 * A place among the values of a feature, or among the roots of a file. The place of a removal refers to the old list,
 * and the place of an addition to the new list. The neighbours are values that stay where they are.
 */
export type PatchPlace = ({ readonly object: number; readonly feature: PatchFeature } | { readonly file: string }) & {
  /**
   * The position in the list. It distinguishes equal neighbours, orders values between the same neighbours, and is the
   * fallback when all neighbours have gone.
   */
  readonly index: number;
  /** Some neighbours towards the start, nearest first. Left out if there are none. */
  readonly previous?: readonly PatchValue[];
  /** Some neighbours towards the end, nearest first. Left out if there are none. */
  readonly next?: readonly PatchValue[];
};

/** One change of a patch. */
export type PatchChange =
  | {
      /**
       * Creates or deletes one object. Each object of a subtree has its own change. Another change, or the `features`
       * of its container, says where it is.
       */
      readonly kind: 'create' | 'delete';
      readonly object: number;
      /** Its `xmi:id`. */
      readonly id?: string;
      /** The features that are set, without the children that other changes move in or out. */
      readonly features: readonly { readonly feature: PatchFeature; readonly values: readonly PatchValue[] }[];
    }
  | {
      /**
       * Changes a single value. For a list it only says, with `[]`, that the list was or will be set even though it is
       * empty.
       */
      readonly kind: 'set';
      readonly object: number;
      readonly feature: PatchFeature;
      /** The old value. Left out if the feature was not set. */
      readonly before?: PatchValue | readonly [];
      /** The new value. Left out to unset the feature. */
      readonly after?: PatchValue | readonly [];
    }
  | { readonly kind: 'setID'; readonly object: number; readonly before?: string; readonly after?: string }
  | { readonly kind: 'add'; readonly values: readonly PatchValue[]; readonly to: PatchPlace }
  | { readonly kind: 'remove'; readonly values: readonly PatchValue[]; readonly from: PatchPlace }
  | {
      /** Moves a value within its list, or an object to another container or file. */
      readonly kind: 'move';
      readonly value: PatchValue;
      readonly from: PatchPlace;
      readonly to: PatchPlace;
    }
  | { readonly kind: 'createFile' | 'deleteFile'; readonly file: string };
