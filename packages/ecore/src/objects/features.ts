/** Reading and writing a feature of an object, whatever kind of slot it has. */
import { readonlyEList } from '@emfkit/common-util';
import { checkChangeable, checked, checkedAll } from '../change/checks.js';
import { runEdit, setData, trySetPrimitive } from '../change/edit.js';
import { setValue, setValues, unset } from '../change/feature-edits.js';
import { END, insertValues, removeValues } from '../change/list-edits.js';
import { storedForm } from '../change/one-end.js';
import { resolved } from '../change/resolving.js';
import { areEqual, exposed } from '../change/step.js';
import { storedIn } from '../store/contents.js';
import { countOf, itemAt, itemsOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State } from '../store/state.js';
import { partOf } from '../store/unloaded.js';
import { ComputedList } from './computed-list.js';
import { insertionPoint, storedPositions } from './feature-list.js';
import { listOf } from './lists.js';

/** What `eGet` answers: one value, or the list. */
export function readFeature(state: State, slot: Slot, resolve = true): unknown {
  if (slot.kind === 'computed') return slot.many ? computedList(state, slot) : computed(state, slot);
  if (slot.many) return listOf(state, slot);
  const stored = storedIn(state, slot);
  if (stored === undefined) return slot.code?.fallback?.(state.object) ?? exposed(slot, slot.defaultValue);
  const value = itemAt(stored, 0) ?? null;
  return slot.isReference && resolve ? resolved(state, slot, 0, value) : exposed(slot, value);
}

/**
 * The values of any feature, resolved, with none for null. It makes no list, and may give the stored array: read it
 * at once, and do not change it.
 */
export function valuesOf(state: State, slot: Slot): readonly unknown[] {
  if (!slot.many) {
    const value = readFeature(state, slot);
    return value === null ? [] : [value];
  }
  if (slot.kind === 'computed') return computedValues(state, slot);
  const items = itemsOf(storedIn(state, slot));
  if (slot.codec !== null) return slot.codec.copy ? items.map((item) => exposed(slot, item)) : items;
  if (!slot.isFeatureMap && !items.some(isProxy)) return items;
  return items.map((item, index) => resolved(state, slot, index, item));
}

/** What `eSet` does. */
export function writeFeature(state: State, slot: Slot, value: unknown): void {
  if (trySetPrimitive(state, slot, value)) return;
  checkChangeable(state, slot);
  initializeFeature(state, slot, value);
}

/** As `writeFeature`, but also for a feature that is not changeable. */
export function initializeFeature(state: State, slot: Slot, value: unknown): void {
  if (slot.isPlainData) setData(state, slot, storedForm(slot, checked(state, slot, value)));
  else assign(state, slot, value);
}

function assign(state: State, slot: Slot, value: unknown): void {
  const given = slot.many ? checkedAll(state, slot, value) : checked(state, slot, value);
  if (slot.kind === 'computed') {
    checkChangeable(state, slot);
    slot.code?.set?.(state.object, given);
  } else if (slot.many) {
    runEdit((edit) => setValues(edit, state, slot, given as unknown[]));
  } else {
    runEdit((edit) => setValue(edit, state, slot, given));
  }
}

/** What `eUnset` does. */
export function unsetFeature(state: State, slot: Slot): void {
  checkChangeable(state, slot);
  if (slot.kind === 'computed') slot.code?.set?.(state.object, slot.many ? [] : exposed(slot, slot.defaultValue));
  else runEdit((edit) => unset(edit, state, slot));
}

/**
 * Inserts objects that are known to fit a reference and not to be in it yet, in one edit. The edit keeps the `targets`
 * array.
 */
export function insertTargets(state: State, slot: Slot, index: number | undefined, targets: readonly unknown[]): void {
  const position = index === undefined ? END : insertionPoint(state, slot, index);
  runEdit((edit) => insertValues(edit, state, slot, position, targets));
}

/** Removes the values at some ascending positions of a list, in one edit. */
export function removePositions(state: State, slot: Slot, positions: readonly number[]): void {
  checkChangeable(state, slot);
  runEdit((edit) => removeValues(edit, state, slot, storedPositions(state, slot, positions)));
}

/** What `eIsSet` answers. */
export function isFeatureSet(state: State, slot: Slot): boolean {
  if (slot.code?.isSet) return slot.code.isSet(state.object);
  if (slot.kind === 'computed') {
    return slot.many
      ? computedValues(state, slot).length > 0
      : !areEqual(slot, computed(state, slot), slot.defaultValue);
  }
  if (partOf(state, slot)?.hasValues()) return true;
  const stored = storedIn(state, slot);
  return slot.unsettable ? stored !== undefined : countOf(stored) > 0;
}

function isProxy(item: unknown): boolean {
  return objectStateOf(item)?.isProxy === true;
}

function computed(state: State, slot: Slot): unknown {
  return slot.code?.get?.(state.object) ?? null;
}

function computedList(state: State, slot: Slot): unknown {
  const compute = (): readonly unknown[] => computedValues(state, slot);
  return slot.changeable ? new ComputedList(state, slot, compute) : readonlyEList(compute());
}

function computedValues(state: State, slot: Slot): readonly unknown[] {
  const values = computed(state, slot) ?? [];
  return Array.isArray(values) ? values : [...(values as Iterable<unknown>)];
}
