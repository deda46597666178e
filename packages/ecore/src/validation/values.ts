import { valuesOf } from '../objects/features.js';
import { storedIn } from '../store/contents.js';
import { itemsOf, type Stored } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State } from '../store/state.js';

/** The values of a slot in their stored form. Proxies stay as they are, unless code computes the values. */
export function valuesIn(state: State, slot: Slot): Stored {
  if (slot.kind === 'computed') return valuesOf(state, slot);
  const stored = storedIn(state, slot);
  return stored === undefined && slot.code?.fallback ? valuesOf(state, slot) : stored;
}

/** As `valuesIn`, with each proxy resolved that can be. */
export function resolvedValuesIn(state: State, slot: Slot): Stored {
  const stored = valuesIn(state, slot);
  return itemsOf(stored).some((item) => objectStateOf(item)?.isProxy) ? valuesOf(state, slot) : stored;
}
