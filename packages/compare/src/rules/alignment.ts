import { diffArrays } from 'diff';

/** How one list became another. */
export interface Alignment {
  /** For each entry of the new list: its position in the old one, or -1 if it was added. */
  readonly from: Int32Array;
  /**
   * For each entry of the new list: 1 if it is in the longest subsequence that has kept its order. The rest moved or
   * are new.
   */
  readonly stays: Uint8Array;
}

/**
 * The time to find the shortest difference grows with its square. Past this many edits, equal entries are simply paired
 * in order.
 */
const MAX_EDITS = 500;

/** Pairs the entries of two lists. Entries are equal if they are identical. */
export function align(before: readonly unknown[], after: readonly unknown[]): Alignment {
  const from = new Int32Array(after.length).fill(-1);
  let [start, oldEnd, end] = [0, before.length, after.length];
  for (; start < oldEnd && start < end && before[start] === after[start]; start++) from[start] = start;
  while (start < oldEnd && start < end && before[oldEnd - 1] === after[end - 1]) from[--end] = --oldEnd;

  // Equal entries form a chain, from the first to the last.
  const first = new Map<unknown, number>();
  const next = new Int32Array(oldEnd);
  for (let i = oldEnd - 1; i >= start; i--) {
    next[i] = first.get(before[i]) ?? -1;
    first.set(before[i], i);
  }
  const isTaken = new Uint8Array(oldEnd);
  const hasRepeats = first.size < oldEnd - start;
  if (hasRepeats) {
    const runs = diffArrays(before.slice(start, oldEnd), after.slice(start, end), { maxEditLength: MAX_EDITS }) ?? [];
    let [old, at] = [start, start];
    for (const { added, removed, count } of runs) {
      if (!added && !removed) for (let i = 0; i < count; i++) isTaken[(from[at + i] = old + i)] = 1;
      if (!added) old += count;
      if (!removed) at += count;
    }
  }
  for (let at = start; at < end; at++) {
    if (from[at] >= 0) continue;
    let old = first.get(after[at]) ?? -1;
    while (old >= 0 && isTaken[old] === 1) old = next[old];
    if (hasRepeats) first.set(after[at], old);
    if (old >= 0) isTaken[(from[at] = old)] = 1;
  }
  return { from, stays: longestRise(from) };
}

/** Marks a longest increasing subsequence of some distinct numbers. Negative numbers are never part of it. */
export function longestRise(numbers: ArrayLike<number>): Uint8Array {
  /** For each length: the position of the lowest number that ends an increasing subsequence of that length. */
  const ends: number[] = [];
  const previous = new Int32Array(numbers.length);
  for (let at = 0; at < numbers.length; at++) {
    if (numbers[at] < 0) continue;
    let low = ends.length > 0 && numbers[ends[ends.length - 1]] < numbers[at] ? ends.length : 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (numbers[ends[middle]] < numbers[at]) low = middle + 1;
      else high = middle;
    }
    previous[at] = low === 0 ? -1 : ends[low - 1];
    ends[low] = at;
  }
  const marks = new Uint8Array(numbers.length);
  for (let at = ends.at(-1) ?? -1; at >= 0; at = previous[at]) marks[at] = 1;
  return marks;
}
