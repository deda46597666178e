/** Keeps the values in steps up to date when enum literals are renamed, so that older steps can still be replayed. */
import type { Stored } from '../store/items.js';
import type { Slot } from '../store/slot.js';

interface SlotStep {
  readonly slot: Slot;
}

/** How many renames its slot had when a step was made. This is not a field, since the count is nearly always 0. */
const seen = new WeakMap<SlotStep, number>();

/** For the constructor of a step that keeps values. */
export function noteRenames(step: SlotStep): void {
  if (step.slot.renames !== null) seen.set(step, step.slot.renames.count);
}

/** A value that a step has kept, with later renames of literals applied. */
export function presentValue(step: SlotStep, value: unknown): unknown {
  const { renames } = step.slot;
  return renames === null ? value : renames.value(value, seen.get(step) ?? 0);
}

/** The same for an array of values, or for values in their stored form. */
export function presentValues<T extends Stored>(step: SlotStep, values: T): T {
  const { renames } = step.slot;
  return renames === null ? values : (renames.stored(values, seen.get(step) ?? 0) as T);
}
