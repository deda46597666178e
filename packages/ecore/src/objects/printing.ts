import { loadedIn } from '../store/contents.js';
import { itemsOf } from '../store/items.js';
import { labelOf } from '../store/labels.js';
import { objectStateOf, type State } from '../store/state.js';
import { isAbsent, withLoaded } from '../store/unloaded.js';
import type { FeatureMapEntry } from '../types/e-object.js';
import { isFeatureSet } from './features.js';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** What Node hands to a custom inspect method. */
export type Inspect = (value: unknown, options: object) => string;

/** Prints an object for `console.log`: its stored values, its children nested, other objects by name. */
export function printObject(state: State, depth: number | null, options: object, inspect: Inspect): string {
  if (isAbsent(state)) return `[${labelOf(state)}, not loaded]`;
  if (state.isProxy || (depth !== null && depth < 0)) return `[${labelOf(state)}]`;
  const shown = (value: unknown): unknown => {
    const target = objectStateOf(value);
    return target === undefined || target.container === state ? value : { [INSPECT]: () => `[${labelOf(target)}]` };
  };
  const shownEntry = (entry: unknown): unknown => {
    const { feature, value } = entry as FeatureMapEntry;
    return { [feature.name]: shown(value) };
  };
  const entries = state.layout
    .current()
    .slots.filter((slot) => slot.kind === 'stored' && withLoaded(state, () => isFeatureSet(state, slot)))
    .map((slot) => {
      const values = itemsOf(loadedIn(state, slot)).map(slot.isFeatureMap ? shownEntry : shown);
      return [slot.name, slot.many ? values : values[0]];
    });
  return `${state.layout.eClass.name} ${inspect(Object.fromEntries(entries), { ...options, depth })}`;
}
