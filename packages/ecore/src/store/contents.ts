/** What an object holds, as it is stored: nothing here resolves a proxy. */
import { isReference } from '../facts/kinds.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';
import { itemsOf, type Stored } from './items.js';
import type { Slot } from './slot.js';
import { objectStateOf, type State, stateOf } from './state.js';

/** The values of a slot of any kind but `computed`, in one of the forms of `items.ts`. Throws if some are not loaded. */
export function storedIn(state: State, slot: Slot): Stored {
  state.extras?.unloaded?.loader.requireValues(state, slot);
  return loadedIn(state, slot);
}

/** As `storedIn`, but returns only the values that are loaded, and does not throw. */
export function loadedIn(state: State, slot: Slot): Stored {
  if (slot.kind === 'stored') return state.get(slot);
  if (slot.kind === 'container') {
    return state.containment?.feature === slot.opposite ? state.container?.object : undefined;
  }
  if (slot.source === null) return undefined;
  const entries = entriesOf(state, slot.source);
  const values = entryPositions(state, slot).map((position) => memberValue(slot, entries[position]));
  return values.length === 0 ? undefined : values;
}

/** The entries of a stored feature map. Do not change or keep the array. */
export function entriesOf(state: State, map: Slot): readonly FeatureMapEntry[] {
  return itemsOf(state.get(map)) as readonly FeatureMapEntry[];
}

/** Where the values of a member are in its feature map, from `start` on. */
export function entryPositions(state: State, member: Slot, start = 0): number[] {
  const entries = entriesOf(state, member.source as Slot);
  const admitted = new Map<unknown, boolean>();
  const positions: number[] = [];
  for (let i = start; i < entries.length; i++) {
    const { feature } = entries[i];
    if (!admitted.has(feature)) admitted.set(feature, state.layout.admits(member, feature));
    if (admitted.get(feature)) positions.push(i);
  }
  return positions;
}

/** A member that is itself a feature map has whole entries as its values. */
export function memberValue(member: Slot, entry: FeatureMapEntry): unknown {
  return member.isFeatureMap ? entry : entry.value;
}

/** The child that a value of one of the `childSlots` is or wraps. */
export function childIn(state: State, slot: Slot, item: unknown): State | undefined {
  if (slot.isFeatureMap) {
    const { feature, value } = item as FeatureMapEntry;
    if (!isReference(feature) || !feature.containment) return undefined;
    item = value;
  }
  // A reference that became a containment after it was filled holds objects that live elsewhere.
  const child = objectStateOf(item);
  return child?.container === state ? child : undefined;
}

/** Appends the children to `into`, last first, which is how a stack wants them. */
export function pushChildren(state: State, into: State[]): void {
  const slots = state.layout.current().childSlots;
  for (let s = slots.length - 1; s >= 0; s--) {
    const stored = state.get(slots[s]);
    if (stored === undefined) continue;
    const items = itemsOf(stored);
    for (let i = items.length - 1; i >= 0; i--) {
      const child = childIn(state, slots[s], items[i]);
      if (child !== undefined) into.push(child);
    }
  }
}

/**
 * Visits some objects and all that they contain, depth first. Where `visit` returns false, the children are skipped.
 * With `sameResource`, so are proxies and the children that another resource stores.
 */
export function walk(roots: Iterable<EObject>, visit: (state: State) => boolean | void, sameResource = false): void {
  const stack: State[] = [];
  for (const root of roots) {
    if (visit(stateOf(root)) !== false) pushChildren(stateOf(root), stack);
    for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
      if (sameResource && (state.ownResource !== null || state.isProxy)) continue;
      if (visit(state) !== false) pushChildren(state, stack);
    }
  }
}

/** The position of an object in the list that contains it. A miss renumbers the list, so asking for all is linear. */
export function positionInList(child: State, list: Stored): number {
  if (!Array.isArray(list)) return 0;
  if (list[child.position] !== child.notifier) {
    for (let i = 0; i < list.length; i++) stateOf(list[i] as EObject).position = i;
  }
  return child.position;
}
