import { isFeatureSet, valuesOf } from '../objects/features.js';
import { storedIn } from '../store/contents.js';
import { countOf, type Stored } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';

/** The values of a feature in their stored form, or `undefined` if it is not set. */
export function savedValues(state: State, slot: Slot): Stored {
  if (slot.code !== null && !isFeatureSet(state, slot)) return undefined;
  if (slot.kind === 'computed') return valuesOf(state, slot);
  const stored = slot.kind === 'stored' ? state.get(slot) : storedIn(state, slot);
  return slot.unsettable || countOf(stored) > 0 ? stored : undefined;
}
