/**
 * The stored values of a slot, read and written with no check, no other end and no notification.
 *
 * They take one of three forms: `undefined` for a feature that is not set, an array, or a lone value that is no array.
 * Most lists in a model have one element or none, and so need no array. Single values use the same forms, so they
 * survive a change of multiplicity.
 */
import type { Slot } from './slot.js';
import type { ListChange, State } from './state.js';

/** The values of a slot, in any of the three forms. */
export type Stored = unknown;

const NONE: readonly never[] = [];

/** How many values are stored. */
export function countOf(stored: Stored): number {
  return stored === undefined ? 0 : Array.isArray(stored) ? stored.length : 1;
}

/** The stored value at a position, which must be in range. */
export function itemAt(stored: Stored, index: number): unknown {
  return Array.isArray(stored) ? stored[index] : stored;
}

/** The values as an array, which may be the stored one: do not change or keep it. */
export function itemsOf(stored: Stored): readonly unknown[] {
  return stored === undefined ? NONE : Array.isArray(stored) ? stored : [stored];
}

/** The stored form of one value. */
export function lone(value: unknown): Stored {
  return Array.isArray(value) ? [value] : value;
}

/** The list with one more element: itself, or a new one. A first `push` makes room for 17, and most lists stay at two. */
export function appended<T>(list: T[], element: T): T[] {
  if (list.length < 2) return list.length === 0 ? [element] : [list[0], element];
  list.push(element);
  return list;
}

export function write(state: State, slot: Slot, stored: Stored): void {
  state.set(slot, stored);
  if (slot.isKey && state.container !== null) tellViews(state.container, state.containment as Slot, 'values');
}

/** Inserts values, which end up in a run from `at`, or at the ascending positions that `at` lists. */
export function insertItems(
  state: State,
  slot: Slot,
  at: number | readonly number[],
  values: readonly unknown[],
): void {
  const stored = state.get(slot);
  const count = countOf(stored);
  if (count === 0) {
    state.set(slot, values.length === 1 ? lone(values[0]) : values.slice());
  } else {
    const items = ownArray(state, slot);
    if (at === count) for (const value of values) items.push(value);
    else if (typeof at === 'number' && values.length === 1) items.splice(at, 0, values[0]);
    else weaveIn(items, at, values);
    for (const value of values) tally(items, slot, value, 1);
  }
  tellViews(state, slot, at === count ? 'append' : 'structure');
}

/** Removes `count` values: a run from `at`, or those at the ascending positions that `at` lists. */
export function removeItems(state: State, slot: Slot, at: number | readonly number[], count: number): void {
  if (count === countOf(state.get(slot))) {
    state.set(slot, slot.unsettable ? [] : undefined);
  } else {
    const items = ownArray(state, slot);
    for (let i = 0; i < count; i++) tally(items, slot, items[positionIn(at, i)], -1);
    if (typeof at === 'number') items.splice(at, count);
    else weedOut(items, at);
    if (items.length < LONG) tallies.delete(items);
  }
  tellViews(state, slot, 'structure');
}

export function replaceItem(state: State, slot: Slot, index: number, value: unknown): void {
  const stored = state.get(slot);
  if (Array.isArray(stored)) {
    tally(stored, slot, stored[index], -1);
    tally(stored, slot, value, 1);
    stored[index] = value;
  } else {
    state.set(slot, lone(value));
  }
  tellViews(state, slot, 'values');
}

/** Replaces all values of a slot. It keeps the `items` array. */
export function replaceItems(state: State, slot: Slot, items: unknown[]): void {
  state.set(slot, items.length === 0 ? undefined : items.length === 1 ? lone(items[0]) : items);
  tellViews(state, slot, 'structure');
}

export function moveItem(state: State, slot: Slot, from: number, to: number): void {
  if (from === to) return;
  const items = ownArray(state, slot);
  const value = items[from];
  const step = from < to ? 1 : -1;
  for (let i = from; i !== to; i += step) items[i] = items[i + step];
  items[to] = value;
  tellViews(state, slot, 'structure');
}

/** The position of the `n`th of the values that `at` places. */
export function positionIn(at: number | readonly number[], n: number): number {
  return typeof at === 'number' ? at + n : at[n];
}

/** A key that is identical for equal values of a slot. */
export function keyOf(slot: Slot, value: unknown): unknown {
  const key = slot.codec?.keyOf;
  return key && value !== null ? key(value) : value;
}

/** Whether a value is stored. A long list counts its values on the first call, and from then on as it changes. */
export function holds(stored: Stored, slot: Slot, value: unknown): boolean {
  if (!Array.isArray(stored) || stored.length < LONG) return positionOf(stored, slot, value) >= 0;
  if (!tallies.has(stored)) {
    tallies.set(stored, new Map());
    for (const item of stored) tally(stored, slot, item, 1);
  }
  return (tallies.get(stored) as Tally).has(keyOf(slot, value));
}

export function positionOf(stored: Stored, slot: Slot, value: unknown): number {
  if (slot.isReference) return Array.isArray(stored) ? stored.indexOf(value) : stored === value ? 0 : -1;
  const key = keyOf(slot, value);
  return itemsOf(stored).findIndex((item) => {
    const other = keyOf(slot, item);
    return other === key || Object.is(other, key);
  });
}

type Tally = Map<unknown, number>;

/** From this length on, a list is worth an index. */
export const LONG = 32;
const tallies = new WeakMap<unknown[], Tally>();

function tally(items: unknown[], slot: Slot, value: unknown, by: number): void {
  const counts = items.length < LONG ? undefined : tallies.get(items);
  if (counts === undefined) return;
  const key = keyOf(slot, value);
  const count = (counts.get(key) ?? 0) + by;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

function ownArray(state: State, slot: Slot): unknown[] {
  const stored = state.get(slot);
  const items = Array.isArray(stored) ? stored : [stored];
  state.set(slot, items);
  return items;
}

function weaveIn(items: unknown[], at: number | readonly number[], values: readonly unknown[]): void {
  let from = items.length - 1;
  for (const value of values) items.push(value);
  for (let to = items.length - 1, next = values.length - 1; next >= 0; to--) {
    items[to] = to === positionIn(at, next) ? values[next--] : items[from--];
  }
}

function weedOut(items: unknown[], positions: readonly number[]): void {
  let kept = positions[0];
  for (let i = kept, next = 0; i < items.length; i++) {
    if (i === positions[next]) next++;
    else items[kept++] = items[i];
  }
  items.length = kept;
}

function tellViews(state: State, slot: Slot, how: ListChange): void {
  for (let view = state.views; view !== null; view = view.next) {
    if (view.slot === slot || view.slot.source === slot) view.changed(how);
  }
}
