/** What a file holds of an object, which is all that patches see. */
import { savedValues } from '@emfkit/ecore/internal/formats';
import { itemsOf, type Slot, type State, storedForm } from '@emfkit/ecore/internal/storage';

/** Whether patches include a slot. The others follow from these, or are not saved. */
export function isPatched(slot: Slot): boolean {
  return slot.kind === 'stored' && !slot.feature?.transient;
}

/** The values of a feature, or the roots of a resource; undefined if it is not set. It may be the stored array. */
export function contentOf(state: State, slot: Slot): readonly unknown[] | undefined {
  const stored = savedValues(state, slot);
  if (stored === undefined) return undefined;
  const items = itemsOf(stored);
  return slot.many || storedForm(slot, items[0]) !== undefined ? items : undefined;
}

/** Gives each pair of things an object of its own, so that pairs can be compared by identity. */
export class Pairs {
  readonly #known = new Map<unknown, Map<unknown, object>>();

  of(first: unknown, second: unknown): object {
    let row = this.#known.get(first);
    if (row === undefined) this.#known.set(first, (row = new Map<unknown, object>()));
    let pair = row.get(second);
    if (pair === undefined) row.set(second, (pair = {}));
    return pair;
  }
}
