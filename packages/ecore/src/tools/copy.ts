import { valuesOf } from '../objects/features.js';
import { instantiate } from '../objects/prototypes.js';
import { lone } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State, stateOf } from '../store/state.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';

/** How to copy. */
export interface CopyOptions {
  /** Whether references to objects that are not copied stay, unless they have an opposite. By default, yes. */
  readonly keepReferences?: boolean;
  /** Gets the copy of each object, at any depth. */
  readonly copies?: Map<EObject, EObject>;
}

/** Copies an object with all that it contains. The copy is in no container, and has no `xmi:id`. */
export function copy<T extends EObject>(object: T, options?: CopyOptions): T {
  return copyAll([object], options)[0];
}

/** Copies some objects together, so that references between them lead to the copies. */
export function copyAll<T extends EObject>(objects: Iterable<T>, options: CopyOptions = {}): T[] {
  const copier = new Copier(options.keepReferences ?? true);
  const result = Array.from(objects, (object) => copier.copyOf(stateOf(object)).object as EObject as T);
  copier.run();
  if (options.copies) for (const [original, made] of copier.copies) options.copies.set(original.object, made.object);
  return result;
}

/** The copies are new and unobserved, and get both ends of each reference, so their values are stored directly. */
class Copier {
  readonly copies = new Map<State, State>();

  constructor(private readonly keepsReferences: boolean) {}

  copyOf(original: State): State {
    let made = this.copies.get(original);
    if (made === undefined) {
      this.copies.set(original, (made = instantiate(original.layout.current())));
      if (original.isProxy) made.openExtras().proxyURI = original.extras?.proxyURI ?? null;
    }
    return made;
  }

  run(): void {
    // The map grows while it is iterated, which visits the whole tree without recursion.
    for (const [original, made] of this.copies) this.#copyChildren(original, made);
    for (const [original, made] of this.copies) this.#copyValues(original, made);
  }

  #copyChildren(original: State, made: State): void {
    for (const slot of original.layout.childSlots) {
      if (original.values[slot.index] === undefined) continue;
      const items = valuesOf(original, slot).map((item) => {
        const entry = slot.isFeatureMap ? (item as FeatureMapEntry) : null;
        const containment = entry === null ? slot : original.layout.memberSlot(slot, entry.feature);
        const child = containment.containment ? objectStateOf(entry === null ? item : entry.value) : undefined;
        if (child === undefined) return item;
        const copied = this.copyOf(child);
        copied.container = made;
        copied.containment = containment;
        return entry === null ? copied.object : Object.freeze({ feature: entry.feature, value: copied.object });
      });
      store(made, slot, items);
    }
  }

  #copyValues(original: State, made: State): void {
    for (const slot of original.layout.slots) {
      if (slot.kind !== 'stored' || slot.containment) continue;
      const stored = original.values[slot.index];
      if (stored === undefined) continue;
      if (slot.codec !== null) made.values[slot.index] = Array.isArray(stored) ? stored.slice() : stored;
      else if (slot.isFeatureMap) store(made, slot, this.#entries(made, slot));
      else this.#copyReferences(made, slot, valuesOf(original, slot));
    }
  }

  /** A reference whose targets are all left behind is not set. */
  #copyReferences(made: State, slot: Slot, originals: readonly unknown[]): void {
    const targets = this.#targets(slot, originals);
    if (targets.length > 0 || originals.length === 0) store(made, slot, targets);
  }

  #entries(made: State, map: Slot): FeatureMapEntry[] {
    return (valuesOf(made, map) as FeatureMapEntry[]).flatMap((entry) => {
      const slot = made.layout.memberSlot(map, entry.feature);
      if (!slot.isReference || slot.containment || entry.value === null) return entry;
      return this.#targets(slot, [entry.value]).map((value) => Object.freeze({ feature: entry.feature, value }));
    });
  }

  #targets(slot: Slot, originals: readonly unknown[]): unknown[] {
    const keepsOthers = this.keepsReferences && slot.opposite === null;
    const targets: unknown[] = [];
    for (const original of originals) {
      const made = this.copies.get(stateOf(original as EObject));
      if (made !== undefined || keepsOthers) targets.push(made === undefined ? original : made.object);
    }
    return targets;
  }
}

function store(state: State, slot: Slot, items: unknown[]): void {
  const none = slot.unsettable ? (slot.many ? [] : null) : undefined;
  state.values[slot.index] = items.length === 0 ? none : items.length === 1 ? lone(items[0]) : items;
}
