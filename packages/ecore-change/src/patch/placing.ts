/** Finds the places that a patch describes in a list, which other edits may have changed since. */
import { firstWhere } from './first-where.js';

/** A `PatchPlace`, with the identities of its neighbours. */
export interface Spot {
  readonly index: number;
  readonly previous: readonly unknown[];
  readonly next: readonly unknown[];
}

/** A list whose values are known by their identities. It looks at all of them only if it is asked to search. */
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

/** How many equal values on each side of the expected position are weighed against each other. */
const CANDIDATES = 16;

/**
 * Where the `offset`th value of a run that is to leave a list stands, or -1. Of equal values it takes the one with the
 * most of the run's neighbours, and then the nearest.
 */
export function positionOfLeaver(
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
 * Before which of the values that stay some new ones go. `expected` is the answer if the list has not changed. What was
 * at one end of the list goes to that end, and a neighbour that has gone yields to the nearest that has not.
 */
export function gapFor(stayers: Sequence, spot: Spot, expected: number): number {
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

/** How many neighbours stand as a spot has them, around `length` values from `start`. */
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
