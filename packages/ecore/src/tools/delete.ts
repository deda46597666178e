import { type Edit, runEdit } from '../change/edit.js';
import { leaveContainer, setValue, takeOut } from '../change/feature-edits.js';
import { removeValues } from '../change/list-edits.js';
import { targetOf } from '../change/targets.js';
import { eachStoredReference } from '../objects/navigation.js';
import { loadedIn, walk } from '../store/contents.js';
import { itemsOf } from '../store/items.js';
import { slotFor } from '../store/lookup.js';
import { CONTENTS, type Slot } from '../store/slot.js';
import { isEObject, objectStateOf, type State, stateOf } from '../store/state.js';
import { loaderOf } from '../store/unloaded.js';
import type { EObject } from '../types/e-object.js';
import { checkOptionsOrIndex } from '../basics/options.js';
import type { CrossReferenceIndex } from './cross-references.js';
import { rootsOf, widestScopeOf } from './scope.js';

/** How to delete. */
export interface DeleteOptions {
  /** Whether references to what the objects contain are removed too. By default, yes. */
  readonly recursive?: boolean;
  /** An index with which to find the references. Without it, the whole resource set is searched. */
  readonly index?: CrossReferenceIndex;
}

/** Takes an object out of its container and its resource. References to it stay, and then dangle. */
export function detach(object: EObject): void {
  runEdit((edit) => detachIn(edit, stateOf(object)));
}

/**
 * Detaches one object or several, and removes the references to them, in one edit. References between the deleted
 * objects stay.
 */
export function deleteObject(objects: EObject | Iterable<EObject>, options: DeleteOptions = {}): void {
  checkOptionsOrIndex('deleteObject', options, { recursive: 'boolean', index: 'object' });
  const { recursive = true, index } = options;
  const tops = isEObject(objects) ? [objects] : [...(objects as Iterable<EObject>)];
  const doomed = new Set(tops.map(stateOf));
  const loader = tops.length > 0 ? loaderOf(stateOf(tops[0])) : undefined;
  for (const top of doomed) loader?.requireContents(top);
  const storedElsewhere: State[] = [];
  if (recursive) {
    walk(tops, (state) => {
      const survives = state.ownResource !== null && !doomed.has(state);
      if (survives) storedElsewhere.push(state);
      else doomed.add(state);
      return !survives;
    });
  }

  loader?.requireReferrers(doomed);

  const holders: (readonly [State, Slot])[] = [];
  /** Where the holders of the object that is being searched start. */
  let start = 0;
  const found = (source: State, slot: Slot): void => {
    if (source.isProxy || !slot.changeable || followsTwin(source, slot) || (recursive && doomed.has(source))) return;
    const last = holders.length > start ? holders.at(-1) : undefined;
    if (last?.[0] !== source || last[1] !== slot) holders.push([source, slot]);
  };
  // As in EMF, a root that is also a child is searched twice, and so its single references notify twice.
  const search = (source: State): void => {
    start = holders.length;
    eachStoredReference(source, (target, slot) => doomed.has(target) && found(source, slot));
  };
  const scopes = new Set(tops.map((top) => widestScopeOf(stateOf(top))));
  // A root of a resource may also have a container, which need not be in the same resource set or in any.
  for (const scope of new Set(tops.map((top) => widestScopeOf(topmostOf(stateOf(top)))))) {
    if (scopes.has(scope)) continue;
    walk(rootsOf(scope), (source) => {
      if (source.ownResource !== null && scopes.has(widestScopeOf(source))) return false;
      search(source);
      return true;
    });
  }
  if (index === undefined) {
    walk([...scopes].flatMap(rootsOf), search);
  } else {
    for (const target of doomed) {
      for (const { object, feature } of index.referencesTo(target.object))
        found(stateOf(object), slotFor(stateOf(object), feature));
    }
  }

  runEdit((edit) => {
    for (const [source, slot] of holders) removeDoomed(edit, source, slot, doomed);
    for (const top of tops) detachIn(edit, stateOf(top));
    for (const state of storedElsewhere) leaveContainer(edit, state);
  });
}

/** Whether a reference is the classifier of a typed element's generic type, which is removed along with the `eType`. */
export function followsTwin(source: State, slot: Slot): boolean {
  return slot.name === 'eClassifier' && source.containment?.code?.isSet !== undefined;
}

function topmostOf(state: State): State {
  let top = state;
  while (top.container !== null) top = top.container;
  return top;
}

function removeDoomed(edit: Edit, source: State, slot: Slot, doomed: ReadonlySet<State | undefined>): void {
  if (!slot.many) return setValue(edit, source, slot, undefined);
  const targets = itemsOf(loadedIn(source, slot)).map((item) => objectStateOf(targetOf(source, slot, item)));
  const positions = targets.flatMap((target, position) => (doomed.has(target) ? position : []));
  if (slot.unique && positions.length > 0) removeValues(edit, source, slot, positions);
  else positions.forEach((position, gone) => removeValues(edit, source, slot, [position - gone]));
}

function detachIn(edit: Edit, state: State): void {
  leaveContainer(edit, state);
  if (state.ownResource !== null) takeOut(edit, state.ownResource, CONTENTS, state.notifier);
}
