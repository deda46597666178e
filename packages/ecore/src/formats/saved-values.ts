import { featureKind } from '../facts/extended-meta-data.js';
import { metamodels } from '../facts/version.js';
import { isFeatureSet, valuesOf } from '../objects/features.js';
import { storedIn } from '../store/contents.js';
import { countOf, itemAt, itemsOf, type Stored } from '../store/items.js';
import { describeValue, labelOf } from '../store/labels.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State } from '../store/state.js';
import type { EClass } from '../types/metamodel.js';
import { type Codec, tryParse } from '../values/index.js';

/**
 * Whether a feature is left out of files. The text of a simple restriction of mixed content is not, though it is marked
 * as transient: Java derives it from the mixed content, and here it is stored.
 */
export function isTransient({ feature, kind }: Slot): boolean {
  return feature.transient && !(feature.derived && kind === 'stored' && featureKind(feature) === 'simple');
}

/** The values of a feature in their stored form, or `undefined` if it is not set. */
export function savedValues(state: State, slot: Slot): Stored {
  if (slot.code !== null && !isFeatureSet(state, slot)) return undefined;
  if (slot.kind === 'computed') return valuesOf(state, slot);
  const stored = slot.kind === 'stored' ? state.get(slot) : storedIn(state, slot);
  return slot.unsettable || countOf(stored) > 0 ? stored : undefined;
}

/** Whether a value is an integer that `ByteSink.digits` can write. That saves making a string of it. */
export function isDigits(slot: Slot, value: unknown): value is number {
  return typeof value === 'number' && (value & 0x7fffffff) === value && slot.codec?.kind === 'integer';
}

/** Why the values that a feature has kept through an edit of the metamodel cannot be saved. Null if they can. */
export function misfitIn(slot: Slot, stored: Stored): string | null {
  if (slot.kind !== 'stored') return null;
  if (!slot.many && countOf(stored) > 1) return `it has ${countOf(stored)} values, and may have only one`;
  if (slot.type !== null && slot.isReference)
    return slot.firstVersion === metamodels.version ? null : strangerIn(stored, slot.type);
  const { codec } = slot;
  if (codec === null || codec === slot.firstCodec) return null;
  for (const value of itemsOf(stored)) {
    if (value !== null && codec.accept(value) === undefined && !readsBack(codec, value)) {
      return `${describeValue(value)} is not ${codec.expected}`;
    }
  }
  return null;
}

/** Describes the first object that is not an instance of `type`. A proxy's class is only a guess, so proxies pass. */
function strangerIn(stored: Stored, type: EClass): string | null {
  for (let i = 0, count = countOf(stored); i < count; i++) {
    const state = objectStateOf(itemAt(stored, i));
    if (state !== undefined && !state.layout.conformsTo(type) && !state.isProxy)
      return `${labelOf(state)} is no kind of ${type.name}`;
  }
  return null;
}

/** Whether the new type can parse the text of a value of the former type. That is how '12' becomes a number. */
function readsBack(codec: Codec, value: unknown): boolean {
  if (typeof value === 'object' || codec.keyOf !== null || codec.kind === 'char') return false;
  const text = codec.print(value);
  const parsed = tryParse(codec, text);
  return parsed !== undefined && (codec.kind === 'float' || codec.print(parsed) === text);
}
