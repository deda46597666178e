/** Gives each object one number for all versions. */
import { attributeIDOf } from '@emfkit/ecore/internal/storage';
import type { Three } from '../rules/revision.js';
import { mix } from '../versions/hash.js';
import type { Version } from '../versions/version.js';
import { match, pairByID } from './match.js';
import { Half, Matching } from './matching.js';
import { mayHavePairs, openLists } from './siblings.js';

/**
 * For each version, the identities of its objects. They are less than `count`, and in the base each object's identity
 * equals its number.
 */
export interface Identities extends Three<Int32Array> {
  readonly count: number;
}

export function identify({ base, ours, theirs }: Three<Version>): Identities {
  const old = new Half(base);
  const [our, their] = [ours, theirs].map((version) => {
    const half = new Half(version);
    old.partners.fill(-1);
    match(old, half);
    return half;
  });
  const identities = {
    base: old.partners.map((_, number) => number),
    ours: our.partners.slice(),
    theirs: their.partners.slice(),
  };
  matchAdditions(new Matching(our, their), identities, base.size);
  let count = base.size;
  for (let number = 0; number < ours.size; number++) if (identities.ours[number] < 0) identities.ours[number] = count++;
  for (let number = 0; number < theirs.size; number++) {
    if (identities.theirs[number] < 0)
      identities.theirs[number] = their.isOpen(number) ? count++ : identities.ours[their.partners[number]];
  }
  return { ...identities, count };
}

/**
 * Pairs what both sides have added: by id, by key or name within one container, or for being equal. Never by
 * similarity.
 */
function matchAdditions(matching: Matching, identities: Three<Int32Array>, size: number): void {
  const { before: ours, after: theirs } = matching;
  if (!identities.ours.includes(-1) || !identities.theirs.includes(-1)) return;
  const theirNumbers = new Int32Array(size).fill(-1);
  identities.theirs.forEach((identity, number) => identity < 0 || (theirNumbers[identity] = number));
  // Only additions may be matched here. So an old object that the other side has deleted gets a dummy partner.
  for (const { partners } of [ours, theirs])
    partners.forEach((partner, number) => (partners[number] = Math.min(partner, 0)));
  identities.ours.forEach((identity, number) => {
    if (identity >= 0 && theirNumbers[identity] >= 0) matching.pair(number, theirNumbers[identity]);
  });
  pairByID(matching);

  const printOf = (half: Half, top: number): number => {
    const known = half === ours ? identities.ours : identities.theirs;
    const { version, prints } = half;
    let print = prints.content[top];
    for (let number = top; number < version.ends[top]; number++) {
      print = mix(print, known[number]);
      prints.targets.each(number, (feature, target) => {
        print = mix(mix(print, feature), known[target] >= 0 ? known[target] : prints.content[target]);
      });
    }
    return print;
  };
  const idOf = ({ version }: Half, number: number): string | null => attributeIDOf(version.states[number]);
  const fits = (our: number, their: number): boolean =>
    matching.canPair(our, their) && idOf(ours, our) === idOf(theirs, their);
  for (let parent; (parent = matching.pending.pop()) !== undefined;) {
    for (const [olds, nows] of openLists(matching, parent)) {
      const isDocument = olds.length === 1 && nows.length === 1 && ours.version.files.includes(parent);
      matching.pairUnique(
        olds,
        nows,
        (half, number) => (isDocument ? 0 : half.version.keyOf(number)),
        (our, their) => matching.areAlike(our, their),
      );
      const [our, their] = [olds.filter(ours.isOpen), nows.filter(theirs.isOpen)];
      if (!mayHavePairs(matching, our, their)) continue;
      matching.pairUnique(our, their, (half, number) => half.version.nameOf(number), fits);
      const waiting = new Map<number, number[]>();
      for (const number of our.filter(ours.isOpen).reverse()) {
        const print = printOf(ours, number);
        if (!waiting.get(print)?.push(number)) waiting.set(print, [number]);
      }
      for (const number of their.filter(theirs.isOpen)) {
        const equal = waiting.get(printOf(theirs, number))?.pop();
        if (equal !== undefined && fits(equal, number)) matching.pair(equal, number);
      }
    }
  }
}
