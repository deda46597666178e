/** Estimates the memory that values take. */
import { objectStateOf } from '@emfkit/ecore/internal/storage';
import { allowance, BYTES, bytesOfBigInt, memory, outOfMemory } from './memory.js';
import { type Collection, EnumValue, isCollection, MapValue, Tuple, type Value } from './value.js';

/**
 * The bytes of a value, as if it shared nothing but the model's objects, with `each` for an element. Counting stops at
 * `most`, so that it takes no longer than allocating that many bytes would.
 */
function weightOf(value: Value, most: number, each: number = BYTES.element): number {
  if (typeof value === 'string') return BYTES.character * (value.length + 6);
  if (typeof value === 'bigint') return bytesOfBigInt(value);
  if (typeof value !== 'object' || value === null || objectStateOf(value) !== undefined) return 0;
  if (isCollection(value)) return weightOfAll(value.items, BYTES.shell + value.bytesOfIndex, most, each);
  if (value instanceof Tuple)
    return weightOfAll([...value.parts.values()], BYTES.table + BYTES.entry * value.parts.size, most, each);
  if (!(value instanceof MapValue)) return value instanceof EnumValue ? 0 : BYTES.shell;
  const ofKeys = weightOfAll(value.keys.items, BYTES.table + BYTES.entry * value.values.length, most, each);
  return weightOfAll(value.values, ofKeys, most, each);
}

function weightOfAll(items: readonly Value[], start: number, most: number, each: number): number {
  let weight = start + each * items.length;
  for (let i = 0; i < items.length && weight < most; i++)
    weight += boxOf(items[i]) || weightOf(items[i], most - weight, each);
  return weight;
}

/** The extra bytes of a number that is not a small Integer, which the engine stores as an object. */
function boxOf(value: Value): number {
  return typeof value === 'number' && (value | 0) !== value ? 16 : 0;
}

/**
 * What a collection reserves for one more element. That includes the small objects, which reserve nothing themselves.
 */
export function bytesToHold(value: Value): number {
  const isSmallObject =
    typeof value === 'object' && value !== null && objectStateOf(value) === undefined && !(value instanceof EnumValue);
  return BYTES.element + (isSmallObject ? BYTES.shell : boxOf(value));
}

/** Releases what was reserved since the room was `before`, apart from what `value` may hold. */
export function keepOnly(value: Value, before: number): void {
  const taken = before - memory.room;
  if (taken > 0) memory.room = before - Math.min(taken, weightOf(value, taken));
}

/** As `keepOnly`, where the elements of a collection are kept and it is not. */
export function keepElementsOnly({ items }: Collection, before: number): void {
  const taken = before - memory.room;
  if (taken > 0)
    memory.room = before - Math.min(taken, weightOfAll(items, -BYTES.element * items.length, taken, BYTES.element));
}

/** Whether an eighth of the room has gone since it was `before`. */
export function isWorthWeighing(before: number): boolean {
  return before - memory.room > (before - memory.pinned) >> 3;
}

/** Like `keepOnly`, but only if enough memory is at stake to justify measuring the value. Returns the value. */
export function settled(value: Value, before: number): Value {
  if (isWorthWeighing(before)) keepOnly(value, before);
  return value;
}

/**
 * Throws if a value is too large to be written out in full, at `each` bytes for an element. A collection that holds
 * another twice, which in turn does the same, is small in memory but huge as text.
 */
export function checkSpelledOut(value: Value, each: number = BYTES.element): void {
  if (typeof value !== 'object' || value === null || objectStateOf(value) !== undefined) return;
  if (weightOf(value, allowance(), each) >= allowance()) throw outOfMemory();
}
