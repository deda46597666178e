import { firstWhere } from './first-where.js';

/** The ascending positions of the values that do not stay where they are, in the old list and in the new one. */
export interface ListDifference {
  readonly left: readonly number[];
  readonly entered: readonly number[];
}

/** A list, as its length and the identity of each value. */
interface Identities {
  readonly length: number;
  at(position: number): unknown;
}

/**
 * Compares two lists in O(n log n). As few values as possible count as moved, unless there are equal ones: between the
 * common start and end of the lists, those are paired in order.
 */
export function listDifference(before: Identities, after: Identities): ListDifference {
  const shorter = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < shorter && before.at(start) === after.at(start)) start++;
  while (start + tail < shorter && before.at(before.length - 1 - tail) === after.at(after.length - 1 - tail)) tail++;
  const middleOf = ({ length }: Identities): number[] =>
    Array.from({ length: length - tail - start }, (_, i) => start + i);
  const [left, entered] = [middleOf(before), middleOf(after)];
  if (left.length === 0 || entered.length === 0) return { left, entered };

  const waiting = new Map<unknown, number[]>();
  for (const position of left.toReversed()) {
    const identity = before.at(position);
    if (waiting.get(identity)?.push(position) === undefined) waiting.set(identity, [position]);
  }
  const origins = entered.map((position) => waiting.get(after.at(position))?.pop() ?? -1);
  const stayed = longestAscending(origins);
  return {
    left: left.filter((position) => !stayed.has(position)),
    entered: entered.filter((_, i) => !stayed.has(origins[i])),
  };
}

/**
 * As `listDifference`, for a list with gaps that stand for values which are not loaded. No edit moves a gap, so none
 * may count as moved.
 */
export function differenceBetweenGaps(
  before: Identities,
  after: Identities,
  isGap: (identity: unknown) => boolean,
): ListDifference {
  const stretchFrom = (list: Identities, start: number): Identities => {
    let end = start;
    while (end < list.length && !isGap(list.at(end))) end++;
    return { length: end - start, at: (position) => list.at(start + position) };
  };
  const [left, entered]: number[][] = [[], []];
  for (let [from, to] = [0, 0]; from <= before.length; from++, to++) {
    const [old, wanted] = [stretchFrom(before, from), stretchFrom(after, to)];
    const difference = listDifference(old, wanted);
    for (const position of difference.left) left.push(from + position);
    for (const position of difference.entered) entered.push(to + position);
    [from, to] = [from + old.length, to + wanted.length];
  }
  return { left, entered };
}

/** The most numbers that are in ascending order already. Negative ones do not count. */
function longestAscending(numbers: readonly number[]): Set<number> {
  /** For each length, where the sequence of that length with the lowest last number ends. */
  const ends: number[] = [];
  const links = new Int32Array(numbers.length);
  numbers.forEach((number, i) => {
    if (number < 0) return;
    const low = firstWhere(ends.length, (length) => numbers[ends[length]] >= number);
    links[i] = low === 0 ? -1 : ends[low - 1];
    ends[low] = i;
  });
  const found = new Set<number>();
  for (let i = ends.at(-1) ?? -1; i >= 0; i = links[i]) found.add(numbers[i]);
  return found;
}
