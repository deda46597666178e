/** The edits of a whole feature. Their values are checked already. */
import { storedIn } from '../store/contents.js';
import { countOf, itemAt, keyOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import { requireObject } from '../store/unloaded.js';
import type { EObject } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';
import { link, release, unlink } from './both-ends.js';
import type { Edit } from './edit.js';
import { clearValues, END, insertValues, removeValues, replaceValue, unsetValues } from './list-edits.js';
import { store } from './one-end.js';
import { ContainerStep } from './place-steps.js';
import { positionAmongTargets } from './targets.js';
import { EchoStep } from './value-steps.js';

/** Sets a single value. Undefined unsets it. */
export function setValue(edit: Edit, state: State, slot: Slot, value: unknown): void {
  if (slot.kind === 'container') return setContainer(edit, state, slot, (value ?? null) as EObject | null);
  if (slot.kind === 'member') return setMember(edit, state, slot, value);
  const old = slot.isReference ? (itemAt(storedIn(state, slot), 0) ?? null) : null;
  if (!slot.isReference || old === (value ?? null)) return store(edit, state, slot, value);

  // An object that was its own partner has one end to change, not two.
  if (old !== state.notifier || slot.opposite !== slot.feature) unlink(edit, state, slot, [old]);
  release(edit, state, slot, [value]);
  store(edit, state, slot, value);
  link(edit, state, slot, [value]);
}

/** Replaces the content of a list. */
export function setValues(edit: Edit, state: State, slot: Slot, values: readonly unknown[]): void {
  const distinct = slot.unique ? [...new Map(values.map((value) => [keyOf(slot, value), value])).values()] : values;
  clearValues(edit, state, slot);
  if (distinct.length > 0) insertValues(edit, state, slot, END, distinct);
}

export function unset(edit: Edit, state: State, slot: Slot): void {
  if (slot.many) unsetValues(edit, state, slot);
  else setValue(edit, state, slot, undefined);
}

/** Takes a value out of a feature, whether that has one or many. */
export function takeOut(edit: Edit, state: State, slot: Slot, value: unknown): void {
  const position = positionAmongTargets(state, slot, value);
  if (position < 0) return;
  if (slot.many) removeValues(edit, state, slot, [position]);
  else setValue(edit, state, slot, undefined);
}

function setMember(edit: Edit, state: State, slot: Slot, value: unknown): void {
  const isSet = countOf(storedIn(state, slot)) > 0;
  if (value === undefined || (value === null && !slot.unsettable)) removeValues(edit, state, slot, isSet ? [0] : []);
  else if (isSet) replaceValue(edit, state, slot, 0, value);
  else insertValues(edit, state, slot, END, [value]);
}

function setContainer(edit: Edit, state: State, slot: Slot, value: EObject | null): void {
  const old = storedIn(state, slot) ?? null;
  if (old === value) {
    const isSet = value !== null;
    const echo = { kind: 'set', oldValue: old, newValue: value, position: -1, wasSet: isSet, isSet } as const;
    return edit.perform(new EchoStep(state, slot, echo));
  }
  if (value === null) return leaveContainer(edit, state);
  const parent = stateOf(value);
  const containment = parent.layout.slotOf(slot.opposite as EReference) as Slot;
  if (containment.many) insertValues(edit, parent, containment, END, [state.notifier]);
  else setValue(edit, parent, containment, state.notifier);
}

export function leaveContainer(edit: Edit, state: State): void {
  const { container, containment } = requireObject(state);
  if (container === null || containment === null) return;
  if (!container.extras?.discarded) takeOut(edit, container, containment, state.notifier);
  // A container that is only a proxy does not hold its child.
  if (state.container !== null) edit.perform(new ContainerStep(state, null, null));
}
