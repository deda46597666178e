/** The merge of the features of objects that both sides have. */
import { mergeList, mergeText } from './lists.js';
import {
  areSameValues,
  type Description,
  mapThree,
  NULL,
  otherSide,
  type Referee,
  type Revision,
  type Side,
  type Three,
  type Traits,
  type Value,
  type Values,
} from './revision.js';

/**
 * What a feature may become, best first. Which objects survive, and where, is decided later. A single feature then
 * takes the first option that is still possible, and a list drops the entries that are not.
 */
export type Options = readonly Values[];

export class FeatureMerger {
  /** By side: the objects that it has moved within a list from which the other side has taken them. */
  readonly reordered: Readonly<Record<Side, Set<number>>> = { ours: new Set(), theirs: new Set() };
  /** The children that have lost their place in a conflict, with the side that put them there. */
  readonly ousted = new Map<number, Side>();

  constructor(
    private readonly revisions: Three<Revision>,
    private readonly referee: Referee,
  ) {}

  merge(object: number, base: Description | undefined, ours: Description, theirs: Description): Map<string, Options> {
    const merged = new Map<string, Options>();
    for (const feature of new Set([...ours.features.keys(), ...theirs.features.keys()])) {
      const traits = (ours.traits.get(feature) ?? theirs.traits.get(feature)) as Traits;
      const values = mapThree({ base, ours, theirs }, (each) => each?.features.get(feature));
      merged.set(feature, this.#options(object, feature, traits, values, base === undefined));
    }
    return merged;
  }

  #options(object: number, feature: string, traits: Traits, values: Three<Values>, isNew: boolean): Options {
    const { base, ours, theirs } = values;
    if (areSameValues(ours, theirs) && !(traits.containment && traits.many)) return [ours, theirs];
    const changer = areSameValues(base, ours) ? 'theirs' : areSameValues(base, theirs) ? 'ours' : null;
    if (traits.isMergedElsewhere) return [values[changer ?? 'ours']];
    // The referrers of a new object do not count when two new objects are compared.
    const isRival = isNew && !(traits.many && traits.opposite) && !areSameValues(ours, theirs);
    if (isRival) return this.#decided('add', object, feature, values);
    const mixesForms = traits.hasForms && new Set([base, ours, theirs].flatMap(formOf)).size > 1;
    if (traits.many && !mixesForms) return [this.#list(object, feature, traits, values)];

    if (changer !== null) {
      const [changed, old] = [values[changer], values[otherSide(changer)]];
      const lostObject = !changed?.length && old?.every((value) => this.#followsObject(value, changer));
      return lostObject && old?.length ? [old, changed] : [changed, old];
    }
    // The child that was here before is handled by the rules for moved and deleted objects.
    if (traits.containment && !(hasObject(ours) && hasObject(theirs)))
      return hasObject(theirs) ? [theirs, ours] : [ours, theirs];
    const text = traits.many ? null : mergeText(mapThree(values, (each) => each?.[0]));
    return text === null ? this.#decided('value', object, feature, values) : [[text]];
  }

  #decided(kind: 'add' | 'value', object: number, feature: string, values: Three<Values>): Options {
    const winner = this.referee({ kind, object, feature });
    const loser = otherSide(winner);
    const kept = new Set(values[winner]?.map(({ key }) => key));
    for (const { key, isChild, object: child } of values[loser] ?? []) {
      if (isChild && !kept.has(key)) this.ousted.set(child as number, loser);
    }
    return [values[winner], values[loser]];
  }

  #list(object: number, feature: string, traits: Traits, values: Three<Values>): Values {
    const ask = (kind: 'value' | 'order'): Side => this.referee({ kind, object, feature });
    const merged = mergeList(
      mapThree(values, (each) => each ?? []),
      {
        unique: traits.unique === true,
        followsObject: (value, lacking) => this.#followsObject(value, lacking),
        moved: (value, side) => traits.isUnordered || this.reordered[side].add(value.object as number),
        decide: (over) => (over === 'replacement' ? ask('value') : traits.isUnordered ? 'ours' : ask('order')),
        keepsMoved: (mover) => !traits.isUnordered && ask('order') === mover,
      },
    );
    // An empty list is set only if a side says so, and the other does not unset it.
    const [base, ours, theirs] = [values.base, values.ours, values.theirs].map((each) => each !== undefined);
    return merged.length > 0 || (base === ours ? theirs : ours) ? merged : undefined;
  }

  #followsObject({ object, isChild }: Value, lacking: Side): boolean {
    return object !== undefined && (isChild === true || this.revisions[lacking].describe(object) === undefined);
  }
}

function hasObject(values: Values): boolean {
  return values !== undefined && values.length > 0 && values[0].key !== NULL.key;
}

function formOf(values: Values): (string | undefined)[] {
  return values?.length ? [values[0].member] : [];
}
