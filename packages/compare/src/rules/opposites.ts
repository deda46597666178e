/** Makes both ends of each reference agree, after conflicts have been decided at one end. */
import type { Options } from './features.js';
import type { Description, Revision, Three, Value } from './revision.js';

/** An object of the merged model, while its features may still change. */
export interface Draft {
  readonly traits: Description['traits'];
  readonly features: Map<string, readonly Value[]>;
  /** For each single feature: the options that are possible, of which it has the first. */
  readonly options: Map<string, Options>;
}

/** One direction of a reference that the other end lacks. */
interface Loose {
  readonly object: number;
  readonly draft: Draft;
  readonly feature: string;
  readonly target: number;
  readonly opposite: string;
}

/**
 * Makes the two ends of each reference agree. A new link that one end has refused is dropped at the other end, which
 * takes its next option. An old link that one end has kept is restored at the other, if there is room. Any link that
 * still has only one end is dropped.
 */
export function joinEnds(drafts: ReadonlyMap<number, Draft | null>, revisions: Three<Revision>): void {
  const oldValues = (object: number, feature: string): readonly Value[] =>
    revisions.base.describe(object)?.features.get(feature) ?? [];
  const isOld = ({ object, feature, target }: Loose): boolean => targetsOf(oldValues(object, feature)).has(target);

  for (const end of looseEnds(drafts)) {
    const next = end.draft.options.get(end.feature)?.at(1);
    if (next !== undefined && !isOld(end)) end.draft.features.set(end.feature, next);
  }
  for (const { object, draft, feature, target, opposite } of looseEnds(drafts).filter(isOld)) {
    const { traits, features } = drafts.get(target) as Draft;
    const [old, now] = [oldValues(target, opposite), features.get(opposite) ?? []];
    const index = old.findIndex((value) => value.object === object);
    if (index < 0) continue;
    if (traits.get(opposite)?.many) {
      const before = old.slice(0, index).findLast((value) => targetsOf(now).has(value.object));
      features.set(opposite, now.toSpliced(now.findIndex(({ key }) => key === before?.key) + 1, 0, old[index]));
    } else {
      // A list keeps an entry that a side has removed only by winning a conflict over it.
      const hasWon =
        draft.traits.get(feature)?.many && revisions.ours.describe(object) && revisions.theirs.describe(object);
      if (hasWon || now.at(0)?.object === undefined) features.set(opposite, [old[index]]);
    }
  }
  for (const { draft, feature, target } of looseEnds(drafts)) {
    const rest = (draft.features.get(feature) ?? []).filter(({ object }) => object !== target);
    if (rest.length > 0) draft.features.set(feature, rest);
    else draft.features.delete(feature);
  }
}

function looseEnds(drafts: ReadonlyMap<number, Draft | null>): Loose[] {
  const ends: Loose[] = [];
  for (const [object, draft] of drafts) {
    for (const [feature, values] of draft?.features ?? []) {
      const opposite = draft?.traits.get(feature)?.opposite;
      if (draft === null || opposite === undefined) continue;
      for (const { object: target = -1 } of values) {
        const other = drafts.get(target);
        if (other?.traits.has(opposite) && !targetsOf(other.features.get(opposite) ?? []).has(object))
          ends.push({ object, draft, feature, target, opposite });
      }
    }
  }
  return ends;
}

const targets = new WeakMap<readonly Value[], ReadonlySet<number | undefined>>();

function targetsOf(values: readonly Value[]): ReadonlySet<number | undefined> {
  let set = targets.get(values);
  if (set === undefined) targets.set(values, (set = new Set(values.map(({ object }) => object))));
  return set;
}
