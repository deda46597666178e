/** What a lazy session asks for and gets: some objects, some values of a long list, and the results of a search. */
import type { PatchClass, PatchFeature } from '@emfkit/ecore-change';
import type { Slot } from '@emfkit/ecore/internal/storage';
import type { StoredObject, StoredValue } from './snapshot.js';

/** A list of up to this many values is always sent completely with its object. */
export const SHORT_LIST = 64;
/** How many objects one call asks for at most, and how many more it may get. */
export const OBJECTS_AT_ONCE = 5000;
/** How many objects a server keeps track of for one session. A session that holds more gets whole patches. */
export const MOST_HELD = 500_000;

/** Whether a long list may be loaded in pieces. Its values must be distinguishable by their keys alone. */
export function isDivisible(slot: Slot): boolean {
  return slot.many && slot.isReference && slot.unique && !slot.isMap && !slot.isMeta && !(slot.feature?.upperBound > 0);
}

/** Which objects to read. */
export interface PortionRequest {
  /** These objects are sent with all their containers. For a file, use `keyOfFile`. */
  readonly keys: readonly string[];
  /**
   * These are sent without their containers, since the client knows where they are. It may already have them, and want
   * only their long lists.
   */
  readonly children: readonly string[];
  /** For these, only the classes are sent. */
  readonly named: readonly string[];
  /** How many more objects to prefetch from the contents of those. */
  readonly ahead: number;
  /** Whether the prefetched objects may also be the targets of their references. */
  readonly follows: boolean;
}

/** One value of a reference. */
export type Edge = readonly [source: string, feature: string, target: string];

/** The answer to a `PortionRequest`. A key that no object has is ignored. */
export interface Portion {
  /** The objects. Their values leave out the lists in `long`. */
  readonly objects: readonly StoredObject[];
  readonly long: readonly (readonly [source: string, feature: string])[];
  /** The containment edges that lead to the objects in `keys` and to their containers. */
  readonly places: readonly Edge[];
  /** Keys with their classes: those of `named`, and those that the objects refer to and that are not among them. */
  readonly classes: readonly (readonly [key: string, eClass: string])[];
  /** The files that have the metamodel elements among all those objects. Such files are never loaded lazily. */
  readonly metamodels: readonly string[];
}

/** Which values of a long list to read. */
export interface StretchRequest {
  readonly source: string;
  readonly feature: string;
  /** The key of the value after which `offset` counts. Left out for the start of the list. */
  readonly after?: string;
  readonly offset: number;
  readonly limit: number;
  /**
   * Asks for the length of the list, and for the indexes of these keys. The server has to read the whole list for that.
   */
  readonly members?: readonly string[];
}

/** Some values of a long list, in order. */
export interface Stretch {
  readonly values: readonly StoredValue[];
  readonly length?: number;
  /** Those of `members` that the list has, in order. */
  readonly members?: readonly (readonly [key: string, index: number])[];
}

/** The operators of `where`. */
export const OPERATORS = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in'] as const;

/** One comparison of a search. */
export interface Comparison {
  readonly feature: PatchFeature;
  /** Whether the feature belongs to the operands, so that the search finds its values. */
  readonly isInverse?: boolean;
  readonly operator: (typeof OPERATORS)[number];
  /** Literals, or the keys of objects. Only `in` has more than one. */
  readonly operands: readonly (string | null)[];
}

/** Which objects to find, and in what order. */
export interface Search {
  readonly type: PatchClass;
  readonly filter?: string;
  readonly labels?: readonly string[];
  readonly where: readonly Comparison[];
  /** The key of an object or a file. */
  readonly within?: string;
  /** The paths of the files to search. By default, all. */
  readonly files?: readonly string[];
  readonly sort?: PatchFeature;
  readonly descending?: boolean;
}

/** Which of the results of a search to give. */
export interface SearchPage {
  readonly offset: number;
  readonly limit: number;
  /** Whether to count all results. */
  readonly count: boolean;
  /** Literals of the attribute that it sorts by, which must be a number or a date. The empty text is less than all. */
  readonly cuts?: readonly string[];
}

/** One page of the results of a search. */
export interface Matches {
  readonly keys: readonly string[];
  readonly total?: number;
  /** For each cut: how many results have a smaller value, or none. */
  readonly before?: readonly number[];
}
