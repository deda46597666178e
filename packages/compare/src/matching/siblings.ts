/** Matches the children of two objects that have been matched. */
import { longestRise } from '../rules/alignment.js';
import type { Half, Matching } from './matching.js';
import { leastDifferences, likeness } from './similarity.js';

type Lists = readonly [olds: readonly number[], nows: readonly number[]];

/** A gap with more pairs of objects than this is not searched for the best ones. */
const MOST_PAIRS = 100;

/** The children of a paired object and of its partner, for each feature in which both have open ones. */
export function openLists({ before, after }: Matching, parent: number): Lists[] {
  const { ends } = before.version;
  let child = parent + 1;
  while (child < ends[parent] && !before.isOpen(child)) child = ends[child];
  if (child === ends[parent]) return [];
  const others = after.version.childrenOf(before.partners[parent]);
  const lists: Lists[] = [];
  for (const [feature, olds] of before.version.childrenOf(parent)) {
    const nows = others.get(feature);
    if (nows?.some(after.isOpen) && olds.some(before.isOpen)) lists.push([olds, nows]);
  }
  return lists;
}

/** Pairs what is surely the same: by keys, by names, by data that no sibling has, and what has not changed at all. */
export function pairEvident(matching: Matching, [olds, nows]: Lists): void {
  const { before, after } = matching;
  const areAlike = (old: number, now: number): boolean => matching.areAlike(old, now);
  const isDocument =
    olds.length === 1 && nows.length === 1 && before.version.files.includes(before.version.parents[olds[0]]);
  if (isDocument && areAlike(olds[0], nows[0])) return matching.pair(olds[0], nows[0]);
  matching.pairUnique(olds, nows, (half, number) => half.version.keyOf(number), areAlike);
  if (!mayHavePairs(matching, olds, nows)) return;

  const [oldPrints, prints] = [before.prints.full, after.prints.full];
  const isSame = (old: number, i: number): boolean =>
    before.partners[old] === nows[i] || (oldPrints[old] === prints[nows[i]] && matching.canPair(old, nows[i]));
  if (olds.length === nows.length && olds.every(isSame))
    return olds.forEach((old, i) => matching.tryPair(old, nows[i]));

  matching.pairUnique(olds, nows, ({ version }, number) => {
    const name = version.nameOf(number);
    return name === null ? null : `${version.shapes[number].hash} ${name}`;
  });
  matching.pairUnique(olds, nows, ({ prints }, number) => (prints.hasData(number) ? prints.own[number] : null));
  matching.pairUnique(olds, nows, ({ prints }, number) => prints.full[number]);
  for (const gap of gapsIn(matching, [olds, nows]))
    pairEqual(matching, gap, ({ prints }, number) => prints.full[number]);
}

/** Pairs the objects that stand between the same neighbours and are alike, and then the equal ones in their order. */
export function pairByPosition(matching: Matching, lists: Lists): void {
  for (const [olds, nows] of gapsIn(matching, lists)) {
    if (olds.length * nows.length <= MOST_PAIRS) pairBest(matching, [olds, nows]);
    else if (olds.length !== nows.length)
      pairEqual(matching, [olds, nows], ({ prints }, number) => prints.content[number], true);
  }
  for (const [olds, nows] of gapsIn(matching, lists)) {
    if (olds.length !== nows.length) continue;
    olds.forEach((old, i) => isEdit(matching, old, nows[i]) && matching.pair(old, nows[i]));
  }
  const waiting = new Map<number, number[]>();
  for (const old of lists[0].filter(matching.before.isOpen).reverse()) {
    const print = matching.before.prints.full[old];
    if (!waiting.get(print)?.push(old)) waiting.set(print, [old]);
  }
  for (const now of lists[1].filter(matching.after.isOpen)) {
    const old = waiting.get(matching.after.prints.full[now])?.pop();
    if (old !== undefined) matching.tryPair(old, now);
  }
}

/** Objects with different `xmi:id`s never match, so a model with ids needs no fingerprints. */
export function mayHavePairs({ before, after }: Matching, olds: readonly number[], nows: readonly number[]): boolean {
  const ids = new Set<string | null>();
  for (const old of olds) if (before.isOpen(old) && ids.add(before.idOf(old)).has(null)) break;
  return (
    ids.size > 0 &&
    nows.some((now) => after.isOpen(now) && (ids.has(null) || after.idOf(now) === null || ids.has(after.idOf(now))))
  );
}

/** Whether an object at the position of an old one is that same object, edited. */
function isEdit(matching: Matching, old: number, now: number): boolean {
  if (!matching.canPair(old, now)) return false;
  const { score, shared, differences } = likeness(matching, old, now);
  const { version } = matching.before;
  const isNamelessPart = !version.listOf(old).many && version.nameOf(old) === null;
  if (score >= 0.5 || differences <= 1 || isNamelessPart) return true;
  return shared.length > 0 && leastDifferences(matching, old, now) <= 1;
}

/** The open objects between each two pairs that have kept their order, where both lists have some. */
function gapsIn({ before, after }: Matching, [olds, nows]: Lists): Lists[] {
  if (!olds.some(before.isOpen) || !nows.some(after.isOpen)) return [];
  const [first, last] = [olds[0], olds[olds.length - 1]];
  const parent = before.version.parents[first];
  const isAmong = (old: number): boolean => old >= first && old <= last && before.version.parents[old] === parent;
  const stays = longestRise(nows.map((now) => (isAmong(after.partners[now]) ? after.partners[now] : -1)));
  const gaps: Lists[] = [];
  for (let [i, j] = [0, 0]; j < nows.length; i++, j++) {
    const gap: [number[], number[]] = [[], []];
    for (; j < nows.length && stays[j] === 0; j++) if (after.isOpen(nows[j])) gap[1].push(nows[j]);
    const end = j < nows.length ? after.partners[nows[j]] : -1;
    for (; i < olds.length && olds[i] !== end; i++) if (before.isOpen(olds[i])) gap[0].push(olds[i]);
    if (gap[0].length > 0 && gap[1].length > 0) gaps.push(gap);
  }
  return gaps;
}

/** Walks along two lists and pairs what is equal. Where they differ, it skips what the other list has less of. */
function pairEqual(
  matching: Matching,
  [olds, nows]: Lists,
  printOf: (half: Half, number: number) => number,
  checks = false,
): void {
  const [oldPrints, prints] = [
    olds.map((old) => printOf(matching.before, old)),
    nows.map((now) => printOf(matching.after, now)),
  ];
  const surplus = new Map<number, number>();
  const count = (print: number, by: number): void => void surplus.set(print, (surplus.get(print) ?? 0) + by);
  for (const print of oldPrints) count(print, 1);
  for (const print of prints) count(print, -1);
  for (let [i, j] = [0, 0]; i < olds.length && j < nows.length;) {
    if (oldPrints[i] === prints[j]) {
      if (!checks || isEdit(matching, olds[i], nows[j])) matching.tryPair(olds[i], nows[j]);
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const [isGone, isNew] = [(surplus.get(oldPrints[i]) as number) > 0, (surplus.get(prints[j]) as number) < 0];
    if (isGone || !isNew) count(oldPrints[i++], -1);
    if (isNew) count(prints[j++], 1);
  }
}

/** Pairs the objects of a small gap that are at least half alike, and more like each other than like any third. */
function pairBest(matching: Matching, [olds, nows]: Lists): void {
  if (olds.length === 1 && nows.length === 1) return;
  const scores = olds.map((old) => nows.map((now) => (matching.canPair(old, now) ? scoreOf(matching, old, now) : -1)));
  scores.forEach((row, i) => {
    const j = row.indexOf(Math.max(...row));
    const isBest =
      row.every((score, k) => k === j || score < row[j]) && scores.every((other) => other === row || other[j] < row[j]);
    if (isBest && row[j] >= 0.5) matching.tryPair(olds[i], nows[j]);
  });
}

/** A name that is much like the old one raises the score, so that a rename is found beside an addition. */
function scoreOf(matching: Matching, old: number, now: number): number {
  const [one, other] = [matching.before.version.nameOf(old), matching.after.version.nameOf(now)].map(syllablesOf);
  const shared = [...one].filter((each) => other.has(each)).length;
  return likeness(matching, old, now).score + (shared === 0 ? 0 : (2 * shared) / (one.size + other.size));
}

function syllablesOf(name: string | null): Set<string> {
  const text = (name ?? '').toLowerCase();
  return new Set(Array.from({ length: Math.max(0, text.length - 2) }, (_, at) => text.slice(at, at + 3)));
}
