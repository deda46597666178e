/** Reads only the parts of a long list that lie around its changes, and finds ranks for its new values. */
import { type StoredValue, targetOf } from '@emfkit/repository/internal';
import { generateNKeysBetween } from 'fractional-indexing';
import { among, raw, type SQL, sql } from '../database/sql.js';
import type { Head } from '../store/head.js';
import { fromSource, type ReferenceRow, valueIn } from '../store/rows.js';
import { type Entry, type Outcome, outcomeOf } from './outcomes.js';
import type { Request, Subjects, Wish } from './subjects.js';

/** A list of up to this many values is read as a whole, and so is one that changes in more places. */
const [SHORT, MOST_PLACES] = [32, 2000];
/** The number of neighbours that a place in a patch names on each side. */
const NEIGHBOURS = 3;
/**
 * Ranks get longer where values are repeatedly inserted between the last two. Past this length, the surrounding ranks
 * are reassigned.
 */
const LONGEST_RANK = 200;
/** Stands for a neighbour on a side that does not matter. */
const ANY: StoredValue = { object: '' };

export function entriesOf(rows: readonly ReferenceRow[]): Entry[] {
  return rows.map((row) => ({ value: valueIn(row), row }));
}

/** The outcome for a reference or a feature map of a stored object, with ranks. */
export async function storedOutcome(head: Head, subjects: Subjects, wish: Wish): Promise<Outcome> {
  const ofList = sql`source = ${wish.subject.key} and feature = ${wish.text}`;
  const mayBePartial = isReadInParts(wish);
  const first = await head.references(ofList, { by: 'rank', limit: mayBePartial ? SHORT + 1 : undefined });
  if (!mayBePartial || first.length <= SHORT) return ranked(outcomeOf(subjects, wish, entriesOf(first), true));
  const anchors = await anchorsOf(head, wish);
  for (let reach = NEIGHBOURS; ; reach = Math.max(reach * 4, 256)) {
    const outcome = outcomeOf(subjects, wish, entriesOf(await around(head, ofList, anchors, reach)), false);
    if (giveRanks(outcome.after, reach - 1)) return outcome;
  }
}

/** Gives ranks to the new values of a whole list. */
export function ranked(outcome: Outcome): Outcome {
  if (!outcome.wish.isData) giveRanks(outcome.after, Infinity);
  return outcome;
}

/**
 * Whether a list can be read in parts. Among other conditions, its values must be objects, each at most once, so that
 * they can be looked up.
 */
function isReadInParts({ slot, assignment, leaving, entering }: Wish): boolean {
  const requests = [...leaving, ...entering];
  const values = requests.flatMap(({ values, place }) => [
    ...values,
    ...(place?.previous ?? []),
    ...(place?.next ?? []),
  ]);
  const places = entering.length + leaving.reduce((count, { values }) => count + values.length, 0);
  const isBounded = slot.feature !== null && slot.feature.upperBound >= 0;
  if (!slot.unique || slot.isMeta || isBounded || assignment !== null || places > MOST_PLACES) return false;
  return values.every((value) => targetOf(value) !== null);
}

interface Anchors {
  /** The rows whose surroundings are needed. */
  readonly rows: readonly ReferenceRow[];
  readonly ends: ReadonlySet<'first' | 'last'>;
}

/**
 * Finds the values that a `Wish` names. For each added value it keeps only the neighbour that the value will go beside.
 */
async function anchorsOf(head: Head, wish: Wish): Promise<Anchors> {
  const keysOf = (values: readonly StoredValue[]): string[] => values.map((value) => targetOf(value) as string);
  const leavers = new Set(wish.leaving.flatMap(({ values }) => keysOf(values)));
  const named = wish.entering.flatMap(({ values, place }) =>
    keysOf([...values, ...(place?.previous ?? []), ...(place?.next ?? [])]),
  );
  const inList = sql`${fromSource(wish.subject.key)} and feature = ${wish.text}`;
  const rows = await head.references(sql`${among('target', [...new Set([...leavers, ...named])])} and ${inList}`);
  const found = new Map(rows.map((row) => [row.target, row]));
  const stays = (value?: StoredValue): boolean =>
    value !== undefined && found.has(targetOf(value)!) && !leavers.has(targetOf(value)!);

  const ends = new Set<'first' | 'last'>();
  const keys = [...leavers];
  const narrowed = wish.entering.map((request): Request => {
    const { index = 0, previous = [], next = [] } = request.place ?? {};
    for (const value of request.values) if (stays(value)) keys.push(targetOf(value)!);
    const candidates = previous.length > 0 && next.length > 0 ? [0, 1, 2].flatMap((i) => [previous[i], next[i]]) : [];
    const nearest = candidates.findIndex(stays);
    const isFirst = previous.length === 0 && next.length > 0;
    if (nearest < 0) ends.add(isFirst ? 'first' : 'last');
    if (nearest < 0) return { ...request, place: { index, previous: [], next: isFirst ? [ANY] : [] } };
    keys.push(targetOf(candidates[nearest])!);
    const [before, behind] = nearest % 2 === 0 ? [candidates[nearest], ANY] : [ANY, candidates[nearest]];
    return { ...request, place: { index, previous: [before], next: [behind] } };
  });
  wish.entering.splice(0, Infinity, ...narrowed);
  return { rows: [...new Set(keys)].flatMap((key) => found.get(key) ?? []), ends };
}

/**
 * The anchors and the ends, with `reach` rows on each side, in order. A removed row is an anchor too, and so extends
 * the range.
 */
async function around(head: Head, ofList: SQL, { rows, ends }: Anchors, reach: number): Promise<ReferenceRow[]> {
  const some = (condition: SQL, by: string): Promise<ReferenceRow[]> =>
    head.references(sql`${ofList} and ${condition}`, { by, limit: reach });
  const parts = await Promise.all([
    ...rows.flatMap(({ rank }) => [some(sql`rank > ${rank}`, 'rank'), some(sql`rank < ${rank}`, 'rank desc')]),
    ...[...ends].map((end) => some(raw('true'), end === 'first' ? 'rank' : 'rank desc')),
  ]);
  const byRank = new Map([...rows, ...parts.flat()].map((row) => [row.rank, row]));
  return [...byRank.values()].sort((a, b) => (a.rank < b.rank ? -1 : 1));
}

/** The ranks for a new list, computed once since most objects have such lists. */
const FIRST_RANKS = /* @__PURE__ */ generateNKeysBetween(null, null, 256);

/**
 * Ranks each run of new entries between the stored ones around it. If the ranks get too long, up to `spread` stored
 * entries on each side are ranked anew with it. Returns false if that is not enough. The more entries it re-ranks, the
 * more room it must gain, so that re-ranking stays rare.
 */
function giveRanks(entries: readonly Entry[], spread: number): boolean {
  const rankAt = (i: number): string | null => entries[i]?.rank ?? entries[i]?.row?.rank ?? null;
  const storedFrom = (start: number, step: number, count: number): number => {
    let i = start;
    for (let left = count; i >= 0 && i < entries.length && (rankAt(i) === null || left-- > 0);) i += step;
    return i;
  };
  const between = (low: number, high: number): string[] =>
    low < 0 && high === entries.length && high <= FIRST_RANKS.length
      ? FIRST_RANKS.slice(0, high)
      : generateNKeysBetween(rankAt(low), rankAt(high), high - low - 1);
  const isWithin = (ranks: readonly string[], length: number): boolean => ranks.every((rank) => rank.length <= length);

  for (let start = 0; start < entries.length; start++) {
    if (rankAt(start) !== null) continue;
    let [low, high] = [start - 1, storedFrom(start, 1, 0)];
    let ranks = between(low, high);
    if (!isWithin(ranks, LONGEST_RANK)) {
      if (spread < NEIGHBOURS) return false;
      [low, high] = [storedFrom(low, -1, spread - 1), storedFrom(high, 1, spread - 1)];
      ranks = between(low, high);
      if (!isWithin(ranks, Math.max(16, LONGEST_RANK - 8 * Math.log2(spread)))) return false;
    }
    ranks.forEach((rank, i) => (entries[low + 1 + i].rank = rank));
  }
  return true;
}
