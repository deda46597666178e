import { type Edit, runEdit } from '../change/edit.js';
import { leaveContainer, setValue, takeOut } from '../change/feature-edits.js';
import { removeValues } from '../change/list-edits.js';
import { targetOf } from '../change/targets.js';
import { eachStoredReference } from '../objects/navigation.js';
import { storedIn, walk } from '../store/contents.js';
import { itemsOf } from '../store/items.js';
import { slotFor } from '../store/lookup.js';
import { CONTENTS, type Slot } from '../store/slot.js';
import { isEObject, objectStateOf, type State, stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { CrossReferenceIndex } from './cross-references.js';
import { topsOf, widestScopeOf } from './scope.js';

/** How to delete. */
export interface DeleteOptions {
  /** Whether references to what the objects contain are removed too. By default, yes. */
  readonly recursive?: boolean;
  /** Finds the references. Without it, the whole resource set is searched. */
  readonly index?: CrossReferenceIndex;
}

/** Takes an object out of its container and its resource. References to it stay, and then dangle. */
export function detach(object: EObject): void {
  runEdit((edit) => detachIn(edit, stateOf(object)));
}

/** Detaches one object or several, and removes the references to them, in one edit. Those among them stay. */
export function deleteObject(
  objects: EObject | Iterable<EObject>,
  { recursive = true, index }: DeleteOptions = {},
): void {
  const tops = isEObject(objects) ? [objects] : [...(objects as Iterable<EObject>)];
  const doomed = new Set(tops.map(stateOf));
  const storedElsewhere: State[] = [];
  if (recursive) {
    walk(tops, (state) => {
      const survives = state.ownResource !== null && !doomed.has(state);
      if (survives) storedElsewhere.push(state);
      else doomed.add(state);
      return !survives;
    });
  }

  const holders = new Map<State, Set<Slot>>();
  const found = (source: State, slot: Slot): void => {
    // The classifier of a typed element's generic type follows its `eType`.
    const isTwin = slot.name === 'eClassifier' && source.containment?.code?.isSet !== undefined;
    if (!slot.changeable || isTwin || (recursive && doomed.has(source))) return;
    holders.set(source, (holders.get(source) ?? new Set<Slot>()).add(slot));
  };
  if (index === undefined) {
    const scopes = new Set(tops.map((top) => widestScopeOf(stateOf(top))));
    walk([...scopes].flatMap(topsOf), (source) =>
      eachStoredReference(source, (target, slot) => doomed.has(target) && found(source, slot)),
    );
  } else {
    for (const target of doomed) {
      for (const { object, feature } of index.referencesTo(target.object))
        found(stateOf(object), slotFor(stateOf(object), feature));
    }
  }

  runEdit((edit) => {
    for (const [source, slots] of holders) for (const slot of slots) removeDoomed(edit, source, slot, doomed);
    for (const top of tops) detachIn(edit, stateOf(top));
    for (const state of storedElsewhere) leaveContainer(edit, state);
  });
}

function removeDoomed(edit: Edit, source: State, slot: Slot, doomed: ReadonlySet<State | undefined>): void {
  if (!slot.many) return setValue(edit, source, slot, undefined);
  const targets = itemsOf(storedIn(source, slot)).map((item) => objectStateOf(targetOf(source, slot, item)));
  const positions = targets.flatMap((target, position) => (doomed.has(target) ? position : []));
  if (slot.unique && positions.length > 0) removeValues(edit, source, slot, positions);
  else positions.forEach((position, gone) => removeValues(edit, source, slot, [position - gone]));
}

function detachIn(edit: Edit, state: State): void {
  leaveContainer(edit, state);
  if (state.ownResource !== null) takeOut(edit, state.ownResource, CONTENTS, state.notifier);
}
