/** The children and cross-references of an object, with proxies resolved on the way. */
import type { TreeIterator } from '@emfkit/common-util';
import { resolved } from '../change/resolving.js';
import { childIn, storedIn } from '../store/contents.js';
import { countOf, itemAt, itemsOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State } from '../store/state.js';
import { isAbsent, requireObject } from '../store/unloaded.js';
import type { DynamicEObject, FeatureMapEntry } from '../types/e-object.js';
import { valuesOf } from './features.js';

export function childrenOf(state: State): State[] {
  const children: State[] = [];
  pushResolvedChildren(requireObject(state), children);
  return children.reverse();
}

/** Appends the children to `into`, last first, which is how a stack wants them. */
function pushResolvedChildren(state: State, into: State[]): void {
  const slots = state.layout.current().childSlots;
  const isWhole = !state.extras?.unloaded;
  for (let s = slots.length - 1; s >= 0; s--) {
    const slot = slots[s];
    const stored = isWhole ? state.get(slot) : storedIn(state, slot);
    for (let i = countOf(stored) - 1; i >= 0; i--) {
      const item = itemAt(stored, i);
      let child = childIn(state, slot, item);
      if (child === undefined || child.isProxy) child = childIn(state, slot, resolved(state, slot, i, item));
      if (child !== undefined) into.push(child);
    }
  }
}

type ReferenceVisitor = (target: State, reference: Slot) => unknown;

/** Calls `visit` for each reference of an object that is neither a containment nor its opposite. */
export function eachCrossReference(state: State, visit: ReferenceVisitor): void {
  for (const slot of state.layout.current().slots) {
    if (slot.kind === 'stored' || (slot.kind === 'computed' && !slot.code?.isAuxiliary))
      eachReferenceIn(state, slot, valuesOf, visit);
  }
}

/** As `eachCrossReference`, but without the features that code computes, and without what is not loaded. */
export function eachStoredReference(state: State, visit: ReferenceVisitor): void {
  for (const slot of state.layout.current().slots) {
    if (slot.kind === 'stored' && state.get(slot) !== undefined) eachReferenceIn(state, slot, loadedValuesOf, visit);
  }
}

function loadedValuesOf(state: State, slot: Slot): readonly unknown[] {
  const items = itemsOf(state.get(slot));
  const targetIn = (item: unknown): State | undefined =>
    objectStateOf(slot.isFeatureMap ? (item as FeatureMapEntry).value : item);
  if (!items.some((item) => targetIn(item)?.isProxy)) return slot.many ? items : items.slice(0, 1);
  return items.flatMap((item, index) => (isAbsent(targetIn(item)) ? [] : [resolved(state, slot, index, item)]));
}

function eachReferenceIn(state: State, slot: Slot, read: typeof valuesOf, visit: ReferenceVisitor): void {
  if (slot.containment || slot.codec !== null) return;
  for (const item of read(state, slot)) {
    const entry = slot.isFeatureMap ? (item as FeatureMapEntry) : null;
    const reference = entry === null ? slot : state.layout.memberSlot(slot, entry.feature);
    const target = objectStateOf(entry === null ? item : entry.value);
    if (target !== undefined && reference.isReference && !reference.containment) visit(target, reference);
  }
}

/** Iterates over some objects and all that they contain. Children are looked up when their parent has been visited. */
export class ContentIterator implements TreeIterator<DynamicEObject> {
  readonly #stack: State[];
  #last: State | null = null;

  constructor(tops: readonly State[]) {
    this.#stack = tops.map(requireObject).reverse();
  }

  next(): IteratorResult<DynamicEObject> {
    if (this.#last !== null) pushResolvedChildren(this.#last, this.#stack);
    const state = (this.#last = this.#stack.pop() ?? null);
    // With `value` first, the result has the shape of V8's own, which a spread reads much faster.
    return { value: state?.object, done: state === null } as IteratorResult<DynamicEObject>;
  }

  prune(): void {
    this.#last = null;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
