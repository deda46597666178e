/** What one side has deleted and the other still has. */
import { align } from './alignment.js';
import { keysOf } from './lists.js';
import {
  areSameValues,
  type Clash,
  type Description,
  isSamePlace,
  NULL,
  otherSide,
  type Revision,
  type Side,
  type Three,
  type Value,
} from './revision.js';

/** A deleted object, with the contents that were deleted along with it. They are kept or deleted together. */
export interface Deletion {
  readonly top: number;
  readonly objects: number[];
  /** The side that still has them. */
  readonly keeper: Side;
  /** The first change of the keeping side that needs these objects, if any. */
  cause?: Clash['cause'];
}

/**
 * For each object that only `keeper` still has, the deletion that it is part of. `changed` has the objects that each
 * side changed, and `reordered` those that `keeper` moved within a list.
 */
export function deletionsAgainst(
  keeper: Side,
  revisions: Three<Revision>,
  changed: Readonly<Record<Side, ReadonlySet<number>>>,
  reordered: ReadonlySet<number>,
): Map<number, Deletion> {
  const [base, kept, deleter] = [revisions.base, revisions[keeper], revisions[otherSide(keeper)]];
  const deleted = new Set(
    [...changed[otherSide(keeper)]].filter(
      (each) => !deleter.describe(each) && base.describe(each) && kept.describe(each),
    ),
  );
  const deletions = new Map<number, Deletion>();
  for (const object of deleted) {
    const chain: number[] = [];
    let above = object;
    for (; deleted.has(above) && !deletions.has(above); above = kept.describe(above)?.place?.owner ?? -1)
      chain.push(above);
    const deletion = deletions.get(above) ?? { top: chain[chain.length - 1], objects: [], keeper };
    for (const each of chain) {
      deletions.set(each, deletion);
      deletion.objects.push(each);
    }
  }
  if (deleted.size === 0) return deletions;

  const blame = (target: number | undefined, cause: Clash['cause']): void => {
    const deletion = deletions.get(target ?? -1);
    if (deletion !== undefined) deletion.cause ??= cause;
  };
  for (const object of reordered) blame(object, { did: 'move', object });
  for (const object of changed[keeper]) {
    const [before, now] = [base.describe(object), kept.describe(object)];
    if (now === undefined) continue;
    if (before && !isSamePlace(before.place, now.place)) blame(object, { did: 'move', object });
    for (const [feature, values] of now.features) {
      if (!deleted.has(object) && !values.some((value) => deleted.has(value.object ?? -1))) continue;
      for (const value of valuesPut(before, now, feature, values)) {
        const isNewChild = value.isChild && base.describe(value.object as number)?.place?.owner !== object;
        blame(object, { did: isNewChild ? 'add' : 'edit', object });
        if (!value.isChild) blame(value.object, { did: 'refer', object });
      }
    }
  }
  return deletions;
}

/** The values that a side has added to a feature, or moved within it. */
function valuesPut(
  before: Description | undefined,
  now: Description,
  feature: string,
  values: readonly Value[],
): Value[] {
  const old = before?.features.get(feature) ?? [];
  if (areSameValues(old, values)) return [];
  if (!now.traits.get(feature)?.many) return values.filter(({ key }) => key !== NULL.key);
  const { from, stays } = align(keysOf(old), keysOf(values));
  const isOrdered = !now.traits.get(feature)?.isUnordered;
  return values.filter((_, i) => from[i] < 0 || (isOrdered && stays[i] === 0));
}
