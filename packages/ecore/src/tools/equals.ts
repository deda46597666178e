import { areEqual } from '../change/step.js';
import { isFeatureSet, valuesOf } from '../objects/features.js';
import type { Slot } from '../store/slot.js';
import { isEObject, type State, stateOf } from '../store/state.js';
import { requireObject } from '../store/unloaded.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';

/**
 * Whether two objects, or two lists of them, have the same structure: the same classes, the same features set to the
 * same values in the same order, and references that lead to corresponding objects. Derived features, containers and
 * `xmi:id`s do not count. Proxies are equal if their URIs are.
 */
export function equals(a: EObject | Iterable<EObject>, b: EObject | Iterable<EObject>): boolean {
  const [left, right] = [a, b].map((side) => (isEObject(side) ? [side] : [...(side as Iterable<EObject>)]));
  const matching = new Matching();
  return left.length === right.length && left.every((each, i) => matching.pair(each, right[i])) && matching.holds();
}

/** Pairs objects one to one, and then checks that the two of each pair agree, which may pair more. */
class Matching {
  readonly #rightOf = new Map<State, State>();
  readonly #paired = new Set<State>();

  pair(a: EObject, b: EObject): boolean {
    const [left, right] = [requireObject(stateOf(a)), requireObject(stateOf(b))];
    if (left.isProxy || right.isProxy) return a.eProxyURI()?.equals(b.eProxyURI()) ?? false;
    const partner = this.#rightOf.get(left);
    if (partner !== undefined || this.#paired.has(right)) return partner === right;
    this.#rightOf.set(left, right);
    this.#paired.add(right);
    return left.layout === right.layout;
  }

  holds(): boolean {
    for (const [left, right] of this.#rightOf) {
      if (left === right) continue;
      for (const slot of left.layout.current().slots) {
        if (slot.kind === 'stored' && !slot.feature.derived && !this.#agree(left, right, slot)) return false;
      }
    }
    return true;
  }

  #agree(left: State, right: State, slot: Slot): boolean {
    const isSet = isFeatureSet(left, slot);
    if (isSet !== isFeatureSet(right, slot)) return false;
    if (!isSet) return true;
    const [these, those] = [valuesOf(left, slot), valuesOf(right, slot)];
    return these.length === those.length && these.every((value, i) => this.#same(left, slot, value, those[i]));
  }

  #same(holder: State, slot: Slot, a: unknown, b: unknown): boolean {
    if (!slot.isFeatureMap)
      return slot.isReference && isEObject(a) && isEObject(b) ? this.pair(a, b) : areEqual(slot, a, b);
    const [x, y] = [a as FeatureMapEntry, b as FeatureMapEntry];
    return x.feature === y.feature && this.#same(holder, holder.layout.memberSlot(slot, x.feature), x.value, y.value);
  }
}
