/** The merge rules, from the changes of two sides to the model that has both. */
import { deletionsAgainst } from './deletions.js';
import { FeatureMerger, type Options } from './features.js';
import { type Draft, joinEnds } from './opposites.js';
import { Places } from './places.js';
import {
  type Description,
  type Features,
  isSamePlace,
  otherSide,
  type Referee,
  type Revision,
  ROOTS,
  type Side,
  SIDES,
  type Three,
  type Value,
} from './revision.js';

/** For each side: the objects that it has created, deleted, moved to another place, or given other values. */
export type Changed = Readonly<Record<Side, ReadonlySet<number>>>;

/**
 * The features that the changed objects have in the merged model, or null for those that it lacks. Whatever `referee`
 * answers, they form trees, have both ends of each reference, and refer to nothing that is gone. The cost follows the
 * changed objects and the length of their lists.
 */
export function reconcile(
  revisions: Three<Revision>,
  changed: Changed,
  referee: Referee,
): Map<number, Features | null> {
  let hasClashes = false;
  const ask: Referee = (clash) => ((hasClashes = true), referee(clash));
  const objects = [...new Set([...changed.ours, ...changed.theirs])].sort((a, b) => a - b);
  const merger = new FeatureMerger(revisions, ask);
  const proposals = new Map<number, Map<string, Options>>();
  const propose = (object: number): Map<string, Options> => {
    const [ours, theirs] = SIDES.map((side) => revisions[side].describe(object));
    if (ours && theirs) return merger.merge(object, revisions.base.describe(object), ours, theirs);
    return new Map([...((ours ?? theirs)?.features ?? [])].map(([feature, values]) => [feature, [values]]));
  };
  for (const object of objects) proposals.set(object, propose(object));

  const deletions = SIDES.flatMap((side) => [...deletionsAgainst(side, revisions, changed, merger.reordered[side])]);
  const places = new Places(revisions, ask, new Map(deletions));
  places.propose(objects, merger.reordered);
  for (const [child, side] of merger.ousted) places.oust(child, side);
  for (const { object, feature, loser } of namesakes(revisions, changed, ask)) {
    const kept = revisions[otherSide(loser)].describe(object);
    if (kept) proposals.get(object)?.set(feature, [kept.features.get(feature)]);
    else places.oust(object, loser);
  }
  places.settle();
  for (const [object, { owner }] of places.orphans) {
    const file = proposals.get(owner) ?? propose(owner);
    const others = (file.get(ROOTS)?.[0] ?? []).filter((root) => root.object !== object);
    proposals.set(owner, file.set(ROOTS, [[...others, { key: object, object, isChild: true }]]));
  }

  const drafts = new Map<number, Draft | null>();
  for (const [object, options] of proposals) {
    drafts.set(object, places.isGone(object) ? null : draftOf(object, options, revisions, places));
  }
  if (hasClashes) joinEnds(drafts, revisions);
  return new Map([...drafts].map(([object, draft]) => [object, draft?.features ?? null]));
}

/** The objects that lose an identity such as an id, because each side has given it to a different object. */
function* namesakes(
  revisions: Three<Revision>,
  changed: Changed,
  referee: Referee,
): Generator<{ object: number; feature: string; loser: Side }> {
  const [ours, theirs] = SIDES.map((side) => {
    const holders = new Map<string, { object: number; feature: string }>();
    for (const object of changed[side]) {
      const has = (revision: Revision, key: string): boolean =>
        revision.describe(object)?.identities.some((each) => each.key === key) ?? false;
      for (const { key, feature } of revisions[side].describe(object)?.identities ?? []) {
        if (!has(revisions.base, key) && !has(revisions[otherSide(side)], key)) holders.set(key, { object, feature });
      }
    }
    return holders;
  });
  for (const [key, our] of ours) {
    const their = theirs.get(key);
    if (their === undefined) continue;
    const winner = referee({ kind: 'add', ...our, cause: { did: 'add', object: their.object } });
    yield { ...(winner === 'ours' ? their : our), loser: otherSide(winner) };
  }
}

/** Leaves out of the options of an object what is gone, or has its place elsewhere. */
function draftOf(object: number, proposal: Map<string, Options>, revisions: Three<Revision>, places: Places): Draft {
  const sides = SIDES.flatMap((side) => revisions[side].describe(object) ?? []);
  const draft: Draft = { traits: sides[0].traits, features: new Map(), options: new Map() };
  for (const [feature, options] of proposal) {
    const isPossible = ({ object: target, isChild, member }: Value): boolean => {
      if (target === undefined || !places.isChanged(target)) return true;
      if (places.isGone(target)) return false;
      if (!isChild && !draft.traits.get(feature)?.containment) return true;
      const place = places.placeOf(target);
      // A child that is the root of another file is still in its container.
      return isSamePlace(place, { owner: object, feature, member }) || (!isChild && place?.feature === ROOTS);
    };
    let values: readonly Value[] | undefined;
    if (draft.traits.get(feature)?.many) {
      values = options[0]?.filter(isPossible);
      if (values?.length === 0 && !isSetThoughEmpty(sides, feature)) values = undefined;
    } else {
      const possible = options.filter((option) => option?.every(isPossible) ?? true);
      const child = possible.find((option) => option?.[0]?.isChild);
      draft.options.set(feature, possible);
      values = child ?? possible.at(0);
    }
    if (values !== undefined) draft.features.set(feature, values);
  }
  return draft;
}

function isSetThoughEmpty(sides: readonly Description[], feature: string): boolean {
  return sides.some(({ features }) => features.get(feature)?.length === 0);
}
