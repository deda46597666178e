/**
 * Unloads the objects that nothing needs. Each keeps its identity, and is absent (a proxy with no values) until it is
 * loaded again.
 */
import type { EObject } from '@emfkit/ecore';
import { isPatched, nameOfFeature } from '@emfkit/ecore-change/internal';
import {
  CONTENTS,
  countOf,
  isAbsent,
  itemsOf,
  replaceItems,
  resourceOf,
  type Slot,
  type State,
  stateOf,
} from '@emfkit/ecore/internal/storage';
import { isDivisible, SHORT_LIST } from '../protocol/portions.js';
import { ROOTS, textOfName } from '../protocol/snapshot.js';
import { type Holdings, isUnsavedEnd } from './holdings.js';

/**
 * Keeps the `newest` objects, those in use, and their containers. `pending` are the objects that uncommitted edits
 * name.
 */
export function drop(
  holdings: Holdings,
  newest: number,
  pins: ReadonlyMap<State, unknown>,
  pending: ReadonlySet<State>,
): void {
  const { objects, files } = holdings;
  const kept = new Set<State>();
  const keep = (state: State | null): void => {
    for (let each = state; each !== null && kept.size < kept.add(each).size;) each = each.container;
  };
  let older = objects.size - newest;
  for (const state of objects) if (older-- <= 0 || pins.has(state) || isInUse(state)) keep(state);
  for (const state of pending) keep(state);
  // A root of a fully loaded file may have its container in a lazy file, which must then stay loaded.
  for (const file of holdings.replica.files.values())
    if (!files.has(stateOf(file)))
      for (const root of itemsOf(stateOf(file).get(CONTENTS))) keep(stateOf(root as EObject));

  const homes = Array.from(objects, (state) => [state, resourceOf(state)] as const);
  for (const [state, home] of homes) {
    const isLazy = home !== null && files.has(home);
    if (isLazy && !kept.has(state)) empty(holdings, state);
    // The object is deleted or in a fully loaded file. Only the refusal of a pending edit could change that.
    if (!isLazy && pending.size === 0) holdings.lose(state, false);
  }
  for (const state of [...files.keys(), ...objects]) foldLists(holdings, state, pending);

  const { absent, replica } = holdings;
  const named = new Set([...absent, ...homes.map(([state]) => state).filter(isAbsent)]);
  for (const state of named) if (!pending.has(state)) replica.keys.weaken(state.object);
  absent.clear();
  holdings.eachLoadedIn(stateOf(replica.models), (state) => {
    for (const each of holdings.absentIn(state, true)) absent.add(each);
  });
  holdings.forgetFacts();
  holdings.announce('dropped', [...files.keys(), ...Array.from(objects).filter(isWatched)]);
}

/** Whether the object has a listener, or state that loading it again would not restore. */
function isInUse(state: State): boolean {
  const { layout, extras } = state;
  if (layout.isMetamodelElement && layout.slotNamed('name') !== undefined) return true;
  if (isWatched(state) || (extras?.adapters?.length ?? 0) > 0) return true;
  const isUnsaved = (slot: Slot): boolean => slot.kind === 'stored' && !isPatched(slot) && !isUnsavedEnd(slot);
  return layout.current().slots.some((slot) => isUnsaved(slot) && state.get(slot) !== undefined);
}

function isWatched({ extras }: State): boolean {
  return extras?.watchers?.some((watcher) => watcher.isActive && (watcher.notify || watcher.after)) ?? false;
}

function empty(holdings: Holdings, state: State): void {
  for (const list of holdings.listsOf(state)) list.dispose();
  for (const slot of state.layout.current().slots) {
    if (slot.kind !== 'stored') continue;
    for (const item of slot.codec === null ? itemsOf(state.get(slot)) : []) {
      const value = slot.isFeatureMap ? (item as { value: unknown }).value : item;
      const child = typeof value === 'object' && value !== null ? stateOf(value as EObject) : undefined;
      if (child?.container === state) child.container = child.containment = null;
    }
    replaceItems(state, slot, []);
  }
  state.openExtras().id = null;
  holdings.lose(state, true);
}

/** Replaces the unloaded values of an object's long lists with gaps, so that they do not each need an object. */
function foldLists(holdings: Holdings, state: State, pending: ReadonlySet<State>): void {
  const isFile = state.layout.eClass === null;
  const isDropped = (value: State): boolean => isAbsent(value) && !pending.has(value);
  for (const slot of isFile ? [CONTENTS] : state.layout.current().slots) {
    if (!isDivisible(slot) || !isPatched(slot)) continue;
    const list = holdings.listsOf(state).find((each) => each.slot === slot);
    const stored = state.get(slot);
    // The stored values of a list that is being edited are not those of the revision.
    if ((list === undefined && countOf(stored) <= SHORT_LIST) || pending.has(state)) continue;
    if (!itemsOf(stored).some((item) => isDropped(stateOf(item as EObject)))) continue;
    const feature = isFile ? ROOTS : textOfName(nameOfFeature(state, slot.feature, holdings.replica.keys));
    (list ?? holdings.divide(state, slot, feature)).fold(isDropped);
  }
}
