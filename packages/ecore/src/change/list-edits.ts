/** The edits of a list. Their values are checked already, and their positions in range. */
import { entriesOf, entryPositions, storedIn } from '../store/contents.js';
import { countOf, itemAt, itemsOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';
import { link, release, unlink } from './both-ends.js';
import type { Edit } from './edit.js';
import { FillStep, MoveStep, ReplaceStep, UnsetStep } from './list-steps.js';
import { entryFor, insert, performOnList, remove } from './one-end.js';
import { areEqual } from './step.js';

/** Stands for the end of a list. */
export const END = -1;

/** Inserts values at a position or at the `END`, and removes them from any holder that cannot share them. */
export function insertValues(edit: Edit, state: State, slot: Slot, index: number, values: readonly unknown[]): void {
  if (slot.source !== null) return insertMembers(edit, state, slot, index, values);
  const later = index === END || !slot.isFeatureMap ? null : entriesOf(state, slot).slice(index);
  release(edit, state, slot, values);
  const stored = state.get(slot);
  // A child may just have left another entry of the same feature map, which shifts the rest.
  if (later !== null) index = countOf(stored) - survivors(later, itemsOf(stored));
  insert(edit, state, slot, index === END ? countOf(stored) : index, values);
  link(edit, state, slot, values);
}

function insertMembers(edit: Edit, state: State, member: Slot, index: number, values: readonly unknown[]): void {
  const position = index === END ? END : (entryPositions(state, member).at(index) ?? END);
  const entries = values.map((value) => entryFor(member, value));
  insertValues(edit, state, member.source as Slot, position, entries);
}

function survivors(entries: readonly unknown[], list: readonly unknown[]): number {
  const present = new Set(entries.length === 0 ? [] : list);
  return entries.filter((entry) => present.has(entry)).length;
}

/** Removes the values at some ascending positions, and their other ends. */
export function removeValues(edit: Edit, state: State, slot: Slot, positions: readonly number[]): void {
  if (slot.source === null) return unlink(edit, state, slot, remove(edit, state, slot, positions));
  const entries = entryPositions(state, slot);
  const inMap = positions.map((position) => entries[position]);
  if (inMap.length > 0) removeValues(edit, state, slot.source, inMap);
}

export function replaceValue(edit: Edit, state: State, slot: Slot, index: number, value: unknown): void {
  if (slot.source !== null) {
    return replaceValue(edit, state, slot.source, entryPositions(state, slot)[index], entryFor(slot, value));
  }
  const old = itemAt(state.get(slot), index);
  if (areEqual(slot, old, value)) return performOnList(edit, new ReplaceStep(state, slot, index, old, value));
  unlink(edit, state, slot, [old]);
  release(edit, state, slot, [value]);
  if (slot.isFeatureMap) index = itemsOf(state.get(slot)).indexOf(old);
  performOnList(edit, new ReplaceStep(state, slot, index, old, value));
  link(edit, state, slot, [value]);
}

/** Moves one value within its list. No other end changes. */
export function moveValue(edit: Edit, state: State, slot: Slot, from: number, to: number): void {
  if (slot.source !== null) {
    const entries = entryPositions(state, slot);
    return moveValue(edit, state, slot.source, entries[from], entries[to]);
  }
  performOnList(edit, new MoveStep(state, slot, from, to, itemAt(state.get(slot), from)));
}

/** Empties a list. An unsettable one is set afterwards. */
export function clearValues(edit: Edit, state: State, slot: Slot): void {
  const stored = storedIn(state, slot);
  const all = itemsOf(stored).map((_, position) => position);
  if (slot.source !== null) removeValues(edit, state, slot, all);
  else if (slot.unsettable && stored === undefined) edit.perform(new FillStep(state, slot, []));
  else unlink(edit, state, slot, remove(edit, state, slot, all, -1));
}

/** Empties a list, and leaves an unsettable one unset. */
export function unsetValues(edit: Edit, state: State, slot: Slot): void {
  clearValues(edit, state, slot);
  if (slot.unsettable && slot.source === null) edit.perform(new UnsetStep(state, slot, []));
}
