import { isFeatureSet, valuesOf } from '../objects/features.js';
import { storedIn } from '../store/contents.js';
import { countOf, itemsOf, type Stored } from '../store/items.js';
import { describeValue } from '../store/labels.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';
import { type Codec, tryParse } from '../values/index.js';

/** The values of a feature in their stored form, or `undefined` if it is not set. */
export function savedValues(state: State, slot: Slot): Stored {
  if (slot.code !== null && !isFeatureSet(state, slot)) return undefined;
  if (slot.kind === 'computed') return valuesOf(state, slot);
  const stored = slot.kind === 'stored' ? state.get(slot) : storedIn(state, slot);
  return slot.unsettable || countOf(stored) > 0 ? stored : undefined;
}

/** Why no file can hold the values that a feature has kept through an edit of the metamodel. Null if one can. */
export function misfitIn(slot: Slot, stored: Stored): string | null {
  if (slot.kind !== 'stored') return null;
  if (!slot.many && countOf(stored) > 1) return `it has ${countOf(stored)} values, and may have only one`;
  const { codec } = slot;
  if (codec === null || codec === slot.firstCodec) return null;
  for (const value of itemsOf(stored)) {
    if (value !== null && codec.accept(value) === undefined && !readsBack(codec, value)) {
      return `${describeValue(value)} is not ${codec.expected}`;
    }
  }
  return null;
}

/** Whether a value of another type has a text that the new one reads. That is how '12' becomes a number. */
function readsBack(codec: Codec, value: unknown): boolean {
  if (typeof value === 'object' || codec.keyOf !== null || codec.kind === 'char') return false;
  const text = codec.print(value);
  const parsed = tryParse(codec, text);
  return parsed !== undefined && (codec.kind === 'float' || codec.print(parsed) === text);
}
