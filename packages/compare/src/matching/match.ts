/** The steps of matching, from the surest to the least sure. */
import type { EObject, Resource } from '@emfkit/ecore';
import { attributeIDOf } from '@emfkit/ecore/internal/storage';
import { type Half, Matching } from './matching.js';
import { mayHavePairs, openLists, pairByPosition, pairEvident } from './siblings.js';
import { pairSimilar } from './similarity.js';

/** Each round can use the pairs of the one before as evidence. */
const ROUNDS = 3;

/**
 * For the resources whose objects have keys that never change, as in a repository: the function that gives an object's
 * key.
 */
export const objectKeys = /* @__PURE__ */ new WeakMap<Resource, (object: EObject) => string | undefined>();

/** Finds the partners of the objects of two versions, whose files are paired in their order. */
export function match(before: Half, after: Half): void {
  const matching = new Matching(before, after);
  before.version.files.forEach((file, i) => matching.pair(file, after.version.files[i]));
  pairByID(matching);

  /** The paired objects that still have open children. */
  const unsettled: number[] = [];
  const descend = (): void => {
    for (let parent; (parent = matching.pending.pop()) !== undefined;) {
      const lists = openLists(matching, parent);
      for (const each of lists) pairEvident(matching, each);
      if (lists.some(([olds, nows]) => mayHavePairs(matching, olds, nows))) unsettled.push(parent);
    }
  };
  descend();
  for (let round = 0, count = -1; round < ROUNDS && count < matching.count; round++) {
    if (!mayHavePairs(matching, before.open, after.open)) return;
    count = matching.count;
    pairSimilar(matching, descend);
    // The list grows as pairs are found, so one round goes down to any depth.
    for (const parent of unsettled) {
      for (const lists of openLists(matching, parent)) pairByPosition(matching, lists);
      descend();
    }
  }
}

/** Pairs by key, by `xmi:id` and then by ID attribute: within each file, and what is left across the files. */
export function pairByID(matching: Matching): void {
  const { before, after } = matching;
  if ([before, after].every(({ version }) => objectKeys.has(version.resources[0]))) {
    const byKey = ({ version }: Half, number: number): unknown =>
      objectKeys.get(version.resources[0])?.(version.states[number].object) ?? null;
    matching.pairUnique(before.open, after.open, byKey, (old, now) => matching.areAlike(old, now));
  }
  const byXMI = (half: Half, number: number): unknown => half.idOf(number);
  const byAttribute = ({ version }: Half, number: number): unknown => {
    const state = version.states[number];
    return state.layout.idSlot === null ? null : attributeIDOf(state);
  };
  for (const keyOf of [byXMI, byAttribute]) {
    const [olds, nows] = [before, after].map(openByFile);
    olds.forEach((each, file) => matching.pairUnique(each, nows[file], keyOf));
    if (olds.length > 1) matching.pairUnique(before.open, after.open, keyOf);
  }
}

function openByFile({ version, partners }: Half): number[][] {
  return version.files.map((file) => {
    const open: number[] = [];
    for (let number = file + 1; number < version.ends[file]; number++) if (partners[number] < 0) open.push(number);
    return open;
  });
}
