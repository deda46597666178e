/**
 * What the merge rules work on: plain descriptions of objects. The rules know nothing of files, live objects or
 * matching. Whoever calls them has given each object a number that is the same in all three revisions.
 */

/** One of the two lines of work that a merge joins. */
export type Side = 'ours' | 'theirs';

/** Something for each side, and for the common base. */
export type Three<T> = Readonly<Record<'base' | Side, T>>;

export const SIDES: readonly Side[] = ['ours', 'theirs'];

export function otherSide(side: Side): Side {
  return side === 'ours' ? 'theirs' : 'ours';
}

export function mapThree<T, U>({ base, ours, theirs }: Three<T>, change: (each: T) => U): Three<U> {
  return { base: change(base), ours: change(ours), theirs: change(theirs) };
}

/** One value of a feature. */
export interface Value {
  /** A key that is the same for two values exactly if they are equal. */
  readonly key: string | number;
  /** The object that it is or refers to, if that takes part in the merge. */
  readonly object?: number;
  /** Whether this is the place of that object. */
  readonly isChild?: boolean;
  /** For an entry of a feature map: the feature of the entry. */
  readonly member?: string;
  /** For a string: the string. */
  readonly text?: string;
}

/** The values of a feature, or undefined if it is not set. */
export type Values = readonly Value[] | undefined;

export const NULL: Value = { key: 'null' };

export function textValue(text: string, member?: string): Value {
  return { key: `${member ?? ''}=${text}`, text, member };
}

export function areSameValues(a: Values, b: Values): boolean {
  return a === b || (a !== undefined && a.length === b?.length && a.every((value, i) => value.key === b[i].key));
}

/** What the rules need to know of a feature. */
export interface Traits {
  readonly many: boolean;
  readonly unique?: boolean;
  /** Whether the order is irrelevant, so that two different orders are not a conflict. */
  readonly isUnordered?: boolean;
  readonly containment?: boolean;
  /** The other end of a reference that is not a containment. */
  readonly opposite?: string;
  /** Whether its values have several forms, told apart by `member`, which one list cannot mix. */
  readonly hasForms?: boolean;
  /** Whether the caller merges two different changes of it, so that they are not a conflict here. */
  readonly isMergedElsewhere?: boolean;
}

/** The feature of an object or a file that holds a child. */
export interface Place {
  readonly owner: number;
  readonly feature: string;
  readonly member?: string;
}

export function isSamePlace(a: Place | null, b: Place | null): boolean {
  return a?.owner === b?.owner && a?.feature === b?.feature && a?.member === b?.member;
}

/** The feature of a file that holds its roots. */
export const ROOTS = 'contents';

/** The values of the features that are set. */
export type Features = ReadonlyMap<string, readonly Value[]>;

/** An object, or a file, in one revision. */
export interface Description {
  /** Null for a file. */
  readonly place: Place | null;
  readonly traits: ReadonlyMap<string, Traits>;
  readonly features: Features;
  /** What no other object may have, such as an id, each with the feature that holds it. */
  readonly identities: readonly { readonly key: string; readonly feature: string }[];
}

/** One state of a model. The rules ask only for changed objects, their containers and what they refer to. */
export interface Revision {
  /** Undefined if the object does not exist here. */
  describe(object: number): Description | undefined;
}

/**
 * The kinds of conflict.
 * - `value`: the sides set the same value differently.
 * - `order`: they move one entry of a list to different places, or one moves what the other removes.
 * - `add`: they add different objects with the same id, keys or name.
 * - `delete`: one deletes an object that the other edits, moves, adds into or refers to.
 * - `move`: they move an object to different places.
 * - `cycle`: their moves together would make an object contain itself.
 * - `text`: they change the same comment, or the same XML that is not part of the model.
 */
export type ConflictKind = 'value' | 'order' | 'add' | 'delete' | 'move' | 'cycle' | 'text';

/** A conflict as the rules see it. */
export interface Clash {
  readonly kind: ConflictKind;
  readonly object: number;
  /** Left out if it is about the object as a whole. */
  readonly feature?: string;
  /** For a deletion: what the other side did, and to which object. For two objects with one identity: theirs. */
  readonly cause?: { readonly did: 'edit' | 'move' | 'refer' | 'add'; readonly object: number };
}

/** Is told of a conflict, and returns the side that wins. The rules find the same conflicts whatever it answers. */
export type Referee = (clash: Clash) => Side;
