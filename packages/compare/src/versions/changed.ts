import { savedValues } from '@emfkit/ecore/internal/formats';
import { countOf, itemAt, type Slot, type State, type Stored } from '@emfkit/ecore/internal/storage';
import { keptContentOf } from '@emfkit/ecore-xmi/internal';
import type { Reader } from './reader.js';
import { literalOf, objectIn } from './version.js';

/**
 * The objects that may differ between the base and another version. It builds no descriptions, so it is quick, but it
 * includes any object that it cannot cheaply rule out. In the base, each object's identity equals its number.
 */
export function changedObjects(base: Reader, other: Reader): Set<number> {
  const changed = new Set<number>();
  const [before, after] = [base.version, other.version];

  const areSame = (slot: Slot, old: Stored, now: Stored, holder: State, next: number): boolean => {
    const count = countOf(now);
    if (count !== countOf(old) || old === undefined || now === undefined || slot.isFeatureMap) return false;
    for (let i = 0; i < count; i++) {
      const [one, item] = [itemAt(old, i), itemAt(now, i)];
      if (one === null || item === null) {
        if (one !== item) return false;
      } else if (!slot.isReference) {
        if (!Object.is(one, item) && literalOf(slot, one) !== literalOf(slot, item)) return false;
      } else {
        const target = objectIn(slot, item) as State;
        // Children and most targets come in the order of their numbers, which saves looking them up.
        const number = after.states[next] === target ? next : after.numberOf(target);
        if (
          number < 0
            ? one !== item || target.isProxy || holder.extras?.spellings
            : before.states[other.identities[number]]?.notifier !== one
        )
          return false;
        if (number >= 0) next = after.ends[number];
      }
    }
    return true;
  };

  for (let number = 0; number < after.size; number++) {
    const object = other.identities[number];
    if (object >= before.size) {
      changed.add(object);
      continue;
    }
    const [old, state] = [before.states[object], after.states[number]];
    const [oldFields, { fields }] = [before.shapes[object].fields, after.shapes[number]];
    const parent = after.parents[number];
    let isSame =
      oldFields.length === fields.length &&
      (parent < 0 ||
        (other.identities[parent] === before.parents[object] && old.containment?.name === state.containment?.name));
    if (isSame && (old.extras !== null || state.extras !== null)) {
      isSame = (old.extras?.id ?? null) === (state.extras?.id ?? null) && !keptContentOf(old) && !keptContentOf(state);
      isSame &&= state.ownResource === null || (old.container === null && state.container === null);
    }
    for (let i = 0; isSame && i < fields.length; i++) {
      const { slot, hash } = fields[i];
      const [was, now] = [savedValues(old, oldFields[i].slot), savedValues(state, slot)];
      isSame =
        hash === oldFields[i].hash &&
        ((was === undefined && now === undefined) || areSame(slot, was, now, state, number + 1));
    }
    if (!isSame) changed.add(object);
  }
  for (let object = 0; object < before.size; object++) if (other.stateOf(object) === undefined) changed.add(object);

  // When the saved end of a reference changes, its transient opposite changes too.
  for (const object of [...changed]) {
    const slots = (base.stateOf(object) ?? other.stateOf(object))?.layout.slots ?? [];
    for (const { name } of slots.filter(
      (slot) => slot.opposite?.transient && !slot.containment && slot.kind === 'stored',
    )) {
      for (const reader of [base, other]) {
        for (const value of reader.describe(object)?.features.get(name) ?? [])
          if (value.object !== undefined) changed.add(value.object);
      }
    }
  }
  return changed;
}
