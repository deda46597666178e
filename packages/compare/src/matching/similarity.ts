/** Finds objects that were renamed, edited or moved by what they hold, refer to, and are referred to by. */
import { hashOfText, mix } from '../versions/hash.js';
import type { Half, Matching } from './matching.js';

/** A trait that is shared by more open objects than this suggests no pairs. That keeps the search linear. */
const MOST_HOLDERS = 4;

/** The hashes of an object's traits (its data, children, targets and referrers), each with the hash of its feature. */
type Traits = Map<number, number>;

/** How alike two objects are. */
export interface Likeness {
  /** The share of their traits that both have, from 0 to 1. */
  readonly score: number;
  readonly shared: readonly number[];
  /** In how many features they differ. */
  readonly differences: number;
}

export function likeness(matching: Matching, old: number, now: number): Likeness {
  return compared(traitsOf(matching, matching.before, old), traitsOf(matching, matching.after, now));
}

/**
 * In how many features two objects differ if all open objects at the other ends of their references turn out to be pairs.
 * Two objects that were both edited, and refer to each other, would otherwise each wait for the other to be found.
 */
export function leastDifferences(matching: Matching, old: number, now: number): number {
  const { before, after } = matching;
  return compared(traitsOf(matching, before, old, true), traitsOf(matching, after, now, true)).differences;
}

/**
 * Pairs open objects anywhere in the versions that are more like each other than like any third, and are too alike for
 * chance. `afterEach` runs after each pair, and may pair more.
 */
export function pairSimilar(matching: Matching, afterEach: () => void): void {
  const { before, after } = matching;
  const candidates = candidatesIn(matching);
  if (candidates.length === 0) return;
  const counts = new Map(candidates.flatMap(({ shared }) => shared.map((trait) => [trait, 0])));
  const classes = new Set(candidates.map(({ old }) => before.version.shapes[old]));
  for (let number = 0; number < before.version.size; number++) {
    if (!classes.has(before.version.shapes[number])) continue;
    eachTrait(
      matching,
      before,
      number,
      (trait) => counts.has(trait) && counts.set(trait, (counts.get(trait) as number) + 1),
    );
  }

  const ranked = candidates.flatMap(({ old, now, score, shared }) => {
    const [oldParent, parent] = [before.version.parents[old], after.version.parents[now]];
    const isSibling = before.partners[oldParent] === parent;
    const anchors = Number(!before.isOpen(oldParent)) + Number(!after.isOpen(parent));
    const isEvident =
      (score >= 0.5 && shared.some((trait) => counts.get(trait) === 1)) ||
      (score >= 0.7 && isSibling) ||
      (score === 1 && anchors > 0 && (shared.length > 1 || before.version.nameOf(old) !== null));
    // Containers come first, since their children are then found inside them.
    return isEvident ? { old, now, rank: anchors + score + (isSibling ? 0.25 : 0) } : [];
  });
  ranked.sort((a, b) => b.rank - a.rank || a.old - b.old || a.now - b.now);
  const [doubtfulOlds, doubtfulNows] = [new Set<number>(), new Set<number>()];
  for (let start = 0, end = 0; start < ranked.length; start = end) {
    while (end < ranked.length && ranked[end].rank === ranked[start].rank) end++;
    const equals = ranked.slice(start, end).filter(({ old, now }) => matching.canPair(old, now));
    const [olds, nows] = [new Set<number>(), new Set<number>()];
    for (const { old, now } of equals) {
      (olds.has(old) ? doubtfulOlds : olds).add(old);
      (nows.has(now) ? doubtfulNows : nows).add(now);
    }
    for (const { old, now } of equals) {
      if (!doubtfulOlds.has(old) && !doubtfulNows.has(now) && matching.tryPair(old, now)) afterEach();
    }
  }
}

/** The pairs of open objects that share a rare trait, and at least half of all their traits. */
function candidatesIn(matching: Matching): (Likeness & { readonly old: number; readonly now: number })[] {
  const { before, after } = matching;
  const holders = new Map<number, number[]>();
  for (const old of before.open) {
    eachTrait(matching, before, old, (trait) => {
      const others = holders.get(trait);
      if (others === undefined) holders.set(trait, [old]);
      else if (others.length <= MOST_HOLDERS && others.at(-1) !== old) others.push(old);
    });
  }
  const oldTraits = new Map<number, Traits>();
  const oldTraitsOf = (old: number): Traits =>
    oldTraits.get(old) ?? (oldTraits.set(old, traitsOf(matching, before, old)).get(old) as Traits);
  return after.open.flatMap((now) => {
    const olds = new Set<number>();
    eachTrait(matching, after, now, (trait) => {
      const some = holders.get(trait);
      if (some && some.length <= MOST_HOLDERS) for (const old of some) if (matching.canPair(old, now)) olds.add(old);
    });
    if (olds.size === 0) return [];
    const traits = traitsOf(matching, after, now);
    // With a third of the other's traits or fewer, an object cannot reach half.
    const isNear = ({ size }: Traits): boolean => size * 3 >= traits.size && traits.size * 3 >= size;
    return [...olds]
      .filter((old) => isNear(oldTraitsOf(old)))
      .map((old) => ({ old, now, ...compared(oldTraitsOf(old), traits) }))
      .filter(({ score }) => score >= 0.5);
  });
}

function compared(one: Traits, other: Traits): Likeness {
  const shared: number[] = [];
  const features = new Set<number>();
  for (const [trait, feature] of one) {
    if (other.has(trait)) shared.push(trait);
    else features.add(feature);
  }
  for (const [trait, feature] of other) if (!one.has(trait)) features.add(feature);
  const score = features.size === 0 ? 1 : (2 * shared.length) / (one.size + other.size);
  return { score, shared, differences: features.size };
}

function traitsOf(matching: Matching, half: Half, number: number, isHopeful = false): Traits {
  const traits: Traits = new Map();
  eachTrait(matching, half, number, (trait, feature) => traits.set(trait, feature), isHopeful);
  return traits;
}

/**
 * Visits an object's traits. A related object that has a partner is identified exactly. An open one is identified only
 * by its name or, if it has none, its data. With `isHopeful`, an open one that is no child is identified by its class.
 */
function eachTrait(
  matching: Matching,
  half: Half,
  number: number,
  visit: (trait: number, feature: number) => void,
  isHopeful = false,
): void {
  const { version, prints, partners } = half;
  const add = (feature: number, value: number): void =>
    visit(mix(mix(version.shapes[number].hash, feature), value), feature);
  const addObject = (feature: number, other: number): void => {
    if (partners[other] >= 0) return add(feature, half === matching.before ? other : partners[other]);
    const name = version.nameOf(other);
    add(feature, name === null ? prints.content[other] : hashOfText(name));
  };
  const addLinked = (feature: number, other: number): void =>
    isHopeful && partners[other] < 0 ? add(feature, version.shapes[other].hash) : addObject(feature, other);
  prints.data.each(number, add);
  prints.targets.each(number, addLinked);
  prints.referrers.each(number, addLinked);
  for (let child = number + 1; child < version.ends[number]; child = version.ends[child]) addObject(0, child);
}
