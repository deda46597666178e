/** Finds the places that a patch describes in a list, which other edits may have changed since. */
import { firstWhere } from './first-where.js';

/** A `PatchPlace`, with the identities of its neighbours. */
export interface Spot {
  readonly index: number;
  readonly previous: readonly unknown[];
  readonly next: readonly unknown[];
}

/** A list whose values are known by their identities. It computes all identities only when it has to search. */
export class Sequence {
  #positions: Map<unknown, number[]> | null = null;

  constructor(
    readonly length: number,
    readonly at: (position: number) => unknown,
  ) {}

  has(position: number, identity: unknown): boolean {
    return position >= 0 && position < this.length && this.at(position) === identity;
  }

  /** In ascending order. */
  positionsOf(identity: unknown): readonly number[] {
    if (this.#positions === null) {
      this.#positions = new Map();
      for (let i = 0; i < this.length; i++) {
        const each = this.at(i);
        if (this.#positions.get(each)?.push(i) === undefined) this.#positions.set(each, [i]);
      }
    }
    return this.#positions.get(identity) ?? [];
  }
}

/** Values that leave or enter a list together. */
export interface Run {
  readonly identities: readonly unknown[];
  readonly spot: Spot;
}

/** The position of each value of some runs in the list that it is to be removed from, or -1. */
export function positionsOfLeavers(list: Sequence, runs: readonly Run[], isUnique: boolean): number[] {
  const found = new Set<number>();
  // If each value is where the patch saw it, the list is taken to be unchanged.
  const isInPlace = ({ identities, spot }: Run): boolean =>
    identities.every((each, i) => list.has(spot.index + i, each) && found.size < found.add(spot.index + i).size);
  // In a list with equal values, one may be at the expected position by chance.
  const neighboursAgree = ({ identities, spot: { index, previous, next } }: Run): boolean =>
    [[index - 1, previous] as const, [index + identities.length, next] as const].every(
      ([position, neighbours]) => neighbours.length === 0 || found.has(position) || list.has(position, neighbours[0]),
    );
  if (runs.every(isInPlace) && (isUnique || runs.every(neighboursAgree))) return [...found];
  found.clear();
  return runs.flatMap(({ identities, spot }) =>
    identities.map((_, offset) => {
      const position = positionOfLeaver(list, identities, offset, spot, found);
      if (position >= 0) found.add(position);
      return position;
    }),
  );
}

/**
 * Sorts the runs that are added to a list into their final order. Each comes with the number of remaining values that
 * precede it.
 */
export function gapsFor<R extends Run>(stayers: Sequence, runs: readonly R[]): { run: R; gap: number }[] {
  let entered = 0;
  return runs
    .toSorted((a, b) => a.spot.index - b.spot.index)
    .map((run) => {
      const gap = gapFor(stayers, run.spot, run.spot.index - entered);
      entered += run.identities.length;
      return { run, gap };
    })
    .sort((a, b) => a.gap - b.gap);
}

/** How many equal values on each side of the expected position are weighed against each other. */
const CANDIDATES = 16;

/**
 * Where the `offset`th value of a run that is to leave a list stands, or -1. Of equal values it takes the one with the
 * most of the run's neighbours, and then the nearest.
 */
function positionOfLeaver(
  list: Sequence,
  run: readonly unknown[],
  offset: number,
  spot: Spot,
  taken: ReadonlySet<number>,
): number {
  const [identity, expected] = [run[offset], spot.index + offset];
  const equals = list.positionsOf(identity);
  const agreementAt = (position: number): number => agreement(list, position - offset, run.length, spot);
  const near = around(equals, expected).filter((position) => !taken.has(position));
  return best(near, expected, agreementAt) ?? equals.find((position) => !taken.has(position)) ?? -1;
}

/**
 * The index, among the values that stay, at which new values are inserted. It is `expected` if the list has not
 * changed. A value that was at one end of the list goes to that end. If a neighbour has gone, the nearest remaining
 * neighbour is used.
 */
function gapFor(stayers: Sequence, spot: Spot, expected: number): number {
  const { previous, next } = spot;
  if (next.length === 0) return stayers.length;
  if (previous.length === 0) return 0;
  const agreementAt = (gap: number): number => agreement(stayers, gap, 0, spot);
  if (agreementAt(expected) === previous.length + next.length) return expected;
  for (let distance = 0; distance < Math.max(previous.length, next.length); distance++) {
    const gaps = [
      around(stayers.positionsOf(previous[distance]), expected).map((position) => position + 1),
      around(stayers.positionsOf(next[distance]), expected),
    ];
    const gap = best(gaps[0], expected, agreementAt) ?? best(gaps[1], expected, agreementAt);
    if (gap !== undefined) return gap;
  }
  return Math.max(0, Math.min(expected, stayers.length));
}

/** How many of a spot's neighbours are where it expects them, around `length` values from `start`. */
function agreement(list: Sequence, start: number, length: number, { previous, next }: Spot): number {
  const before = previous.filter((each, i) => list.has(start - 1 - i, each));
  return before.length + next.filter((each, i) => list.has(start + length + i, each)).length;
}

function around(ascending: readonly number[], expected: number): number[] {
  const low = firstWhere(ascending.length, (i) => ascending[i] >= expected);
  return ascending.slice(Math.max(0, low - CANDIDATES), low + CANDIDATES);
}

function best(positions: readonly number[], expected: number, score: (position: number) => number): number | undefined {
  if (positions.length < 2) return positions.at(0);
  const scored = positions.map((position) => ({
    position,
    score: score(position),
    distance: Math.abs(position - expected),
  }));
  return scored.sort((a, b) => b.score - a.score || a.distance - b.distance)[0].position;
}
