/** Puts the content of an element in its new order, moving as little as it can. */
import type { Part } from './file-text.js';

/** Text, or a function that gives more pieces. Deferring the call keeps a deep model from overflowing the stack. */
export type Piece = string | (() => Piece[]);

/** One thing in the new content of an element. */
export interface Item {
  /**
   * The old part of the same element that this item replaces. The item keeps that part's comments and, if it can, its
   * place.
   */
  readonly part?: Part;
  /** Gives the item's text, if that differs from the part's. It is passed the indentation of its line. */
  readonly write?: (indent: string) => Piece[];
  /** For an element that comes from elsewhere: the comments before and after it there, and its indentation. */
  readonly comments?: { readonly lead: string; readonly trail: string; readonly indent: string };
}

/** The items of one feature, in place of the parts that it had. */
export interface Run {
  readonly items: readonly Item[];
  readonly replaced: readonly Part[];
  /** The position of the feature in its class. */
  readonly rank: number;
}

/** The new content: the items of `runs`, and all parts that no run replaces. `runs` are in the order of their ranks. */
export function arranged(
  parts: readonly Part[],
  runs: readonly Run[],
  rankOf: (part: Part) => number | undefined,
): Item[] {
  const inPlaceOf = new Map<Part, Item[]>();
  const at = (part: Part): Item[] => inPlaceOf.get(part) ?? (inPlaceOf.set(part, [{ part }]).get(part) as Item[]);
  const [before, last] = [new Map<Part, Item[]>(), [] as Item[]];
  for (const { replaced } of runs) for (const part of replaced) inPlaceOf.set(part, []);

  for (const { items, replaced, rank } of runs) {
    const staying = longestRise(items);
    const anchor = items.find((item) => staying.has(item))?.part ?? replaced.at(0);
    const earlier = anchor ?? parts.findLast((part) => (rankOf(part) ?? Infinity) <= rank);
    const later = earlier ? undefined : parts.find((part) => rankOf(part) !== undefined);
    if (later && !before.has(later)) before.set(later, []);
    let into = earlier ? at(earlier) : later ? (before.get(later) as Item[]) : last;
    for (const item of items) {
      if (staying.has(item)) into = at(item.part as Part);
      into.push(item);
    }
  }

  const result: Item[] = [];
  for (const part of parts) {
    for (const item of before.get(part) ?? []) result.push(item);
    for (const item of inPlaceOf.get(part) ?? [{ part }]) result.push(item);
  }
  return result.concat(last);
}

/** The most items that can stay in place: a longest increasing subsequence, by the positions of their parts. */
function longestRise(items: readonly Item[]): Set<Item> {
  /** For each length, the last item of the subsequence of that length which ends at the lowest position. */
  const ends: Item[] = [];
  const previous = new Map<Item, Item | undefined>();
  for (const item of items) {
    if (item.part === undefined) continue;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((ends[middle].part as Part).start < item.part.start) low = middle + 1;
      else high = middle;
    }
    previous.set(item, ends[low - 1]);
    ends[low] = item;
  }
  const rise = new Set<Item>();
  for (let item = ends.at(-1); item !== undefined; item = previous.get(item)) rise.add(item);
  return rise;
}

/**
 * Pairs each new value with an old text: one with the same key or, failing that, one that is left over at the same
 * place. So a changed value replaces its own old text, and keeps the comments around it.
 */
export function paired<T>(
  keys: readonly unknown[],
  olds: readonly T[],
  keyOf: (old: T) => unknown,
): { readonly old: T | undefined; readonly isSame: boolean }[] {
  const byKey = new Map<unknown, number[]>();
  for (let i = olds.length - 1; i >= 0; i--) {
    const key = keyOf(olds[i]);
    if (!byKey.get(key)?.push(i)) byKey.set(key, [i]);
  }
  const same = keys.map((key) => byKey.get(key)?.pop());
  const taken = new Set(same);
  let next = 0;
  return same.map((index) => {
    const position = index ?? (taken.has(next) ? undefined : next);
    taken.add(position);
    if (position !== undefined) next = position + 1;
    return { old: position === undefined ? undefined : olds[position], isSame: index !== undefined };
  });
}
