import type { DynamicEObject, EStructuralFeature, Resource } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import { align } from './rules/alignment.js';
import { keysOf } from './rules/lists.js';
import { areSameValues, type Description, type Place, type Value, type Values } from './rules/revision.js';
import { type Comparison, comparisonOf } from './matching/comparison.js';
import { liveFeature, liveObject, liveValue, show } from './versions/live-values.js';
import { type Reader, UNKNOWN } from './versions/reader.js';

/** One change between two versions, in a form that is meant for people to read. */
export interface Difference {
  /**
   * The kind of change.
   * - `create`, `delete`: `value` is a child that was created or deleted, with all that it contains.
   * - `move`: `value` is a child that came from another container or feature.
   * - `add`, `remove`, `reorder`: `value` is an entry of a list.
   * - `set`: a single value was `oldValue`, and is `value`. Undefined stands for a feature that is not set.
   */
  readonly kind: 'create' | 'delete' | 'move' | 'add' | 'remove' | 'reorder' | 'set';
  /** The object that has changed, in the later version. Null for a change of the roots. */
  readonly object: DynamicEObject | null;
  /** The feature that has changed. Null for the roots, an `xmi:id`, and XML that is not part of the model. */
  readonly feature: EStructuralFeature | null;
  /** The value concerned. A deleted or removed object belongs to the earlier version. */
  readonly value: unknown;
  /** For `set`: the value of the earlier version. */
  readonly oldValue?: unknown;
  /** One line that names the feature and the values, but not `object`: `pages: 412 → 420`. */
  readonly message: string;
}

/** The changes from one version of a file to another. They are grouped by object, in the order of `after`. */
export function differences(before: Resource, after: Resource): Difference[] {
  const comparison = comparisonOf('differences', [before], [after]);
  return comparison.changed.flatMap((object) => {
    const [old, now] = [comparison.before.describe(object), comparison.after.describe(object)];
    if (now === undefined) return [];
    const features = [...now.traits.keys()].filter(
      (name) => !areSameValues(old?.features.get(name), now.features.get(name)),
    );
    return features.flatMap((name) => differencesIn(comparison, object, name, old, now));
  });
}

function differencesIn(
  { before, after }: Comparison,
  object: number,
  name: string,
  old: Description | undefined,
  now: Description,
): Difference[] {
  const state = after.stateOf(object) as State;
  const feature = liveFeature(state, name);
  const [olds, nows] = [old?.features.get(name), now.features.get(name)];
  const title = state.layout.eClass === null ? 'roots' : name;
  const found: Difference[] = [];
  const tell = (kind: Difference['kind'], value: unknown, text: string, more = {}): void =>
    void found.push({ kind, object: liveObject(state), feature, value, message: `${title}: ${text}`, ...more });
  const tellMove = (value: Value): void => {
    const { owner, feature: from } = before.describe(value.object as number)?.place as Place;
    const holder = before.stateOf(owner) as State;
    const origin = holder.layout.eClass === null ? 'the roots' : `${from} of ${show(holder.object)}`;
    tell('move', liveValue(after, value), `moved ${show(liveValue(after, value))} here from ${origin}`);
  };
  const exists = (reader: Reader, { object: other = -1 }: Value): boolean => reader.stateOf(other) !== undefined;
  if (feature?.transient) return [];
  if (old === undefined) {
    // The contents of a new object are not listed separately, except for old objects that have moved into it.
    for (const value of nows ?? []) if (value.isChild && exists(before, value)) tellMove(value);
    return found;
  }
  if (name === UNKNOWN) {
    tell('set', undefined, 'changed XML that is no part of the model');
    return found;
  }

  const hasChildren = [olds, nows].some((values) => values?.[0]?.isChild);
  if (now.traits.get(name)?.many || hasChildren) {
    const { from, stays } = align(keysOf(olds ?? []), keysOf(nows ?? []));
    const kept = new Set(from);
    olds?.forEach((value, at) => {
      if (kept.has(at) || (value.isChild && exists(after, value))) return;
      const gone = liveValue(before, value);
      tell(value.isChild ? 'delete' : 'remove', gone, `${value.isChild ? 'deleted' : 'removed'} ${show(gone)}`);
    });
    nows?.forEach((value, at) => {
      if (stays[at] === 1) return;
      const live = liveValue(after, value);
      if (from[at] >= 0) tell('reorder', live, `moved ${show(live)} from position ${from[at]} to ${at}`);
      else if (value.isChild && exists(before, value)) tellMove(value);
      else tell(value.isChild ? 'create' : 'add', live, `${value.isChild ? 'created' : 'added'} ${show(live)}`);
    });
    if (olds?.length || nows?.length) return found;
  }
  const whole = (reader: Reader, values: Values): unknown =>
    values && (values.length === 0 ? [] : liveValue(reader, values[0]));
  const [oldValue, value] = [whole(before, olds), whole(after, nows)];
  const shown = (each: unknown): string =>
    show(each === undefined && !feature?.unsettable ? (feature?.defaultValue ?? undefined) : each);
  tell('set', value, contrast(oldValue, value)?.map(show).join(' → ') ?? `${shown(oldValue)} → ${shown(value)}`, {
    oldValue,
  });
  return found;
}

/** Cuts two long texts so that they start shortly before their first difference, since only their starts are shown. */
function contrast(one: unknown, other: unknown): string[] | undefined {
  if (typeof one !== 'string' || typeof other !== 'string') return undefined;
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return same < 40 ? undefined : [one, other].map((text) => `…${text.slice(same - 20)}`);
}
