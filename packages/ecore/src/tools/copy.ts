import { resolved } from '../change/resolving.js';
import { instantiate } from '../objects/prototypes.js';
import { pushChildren, storedIn } from '../store/contents.js';
import { countOf, itemAt, type Stored } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State, stateOf } from '../store/state.js';
import { loaderOf } from '../store/unloaded.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';
import { checkOptionsOrIndex } from '../basics/options.js';

/** How to copy. */
export interface CopyOptions {
  /** Whether references to objects that are not copied stay, unless they have an opposite. By default, yes. */
  readonly keepReferences?: boolean;
  /** A map that is filled with the copy of each original, at any depth. */
  readonly copies?: Map<EObject, EObject>;
}

/** Copies an object with all that it contains. The copy is in no container, and has no `xmi:id`. */
export function copy<T extends EObject>(object: T, options?: CopyOptions): T {
  return copyAll([object], options)[0];
}

/** Copies some objects together, so that references between them lead to the copies. */
export function copyAll<T extends EObject>(objects: Iterable<T>, options: CopyOptions = {}): T[] {
  checkOptionsOrIndex('copy', options, { copies: 'any', keepReferences: 'boolean' });
  const tops = [...objects].map(stateOf);
  for (const top of tops) loaderOf(top)?.requireContents(top);
  const originals = gather(tops);
  const copier = new Copier(options.keepReferences ?? true);
  for (const original of originals) copier.add(original);
  copier.fill();
  const result = tops.map((top) => copier.copyOf(top)?.object as EObject as T);
  copier.finish(options.copies);
  return result;
}

/** The objects with all that they contain. It resolves their proxies, so that no listener runs during the copying. */
function gather(tops: readonly State[]): State[] {
  const all: State[] = [];
  const given = new Set(tops);
  for (const stack = [...given].reverse(); stack.length > 0;) {
    const state = stack.pop() as State;
    all.push(state);
    resolveAll(state);
    pushChildren(state, stack);
  }
  return given.size > 1 ? [...new Set(all)] : all;
}

function resolveAll(state: State): void {
  for (const slot of state.layout.current().slots) {
    const stored = slot.kind === 'stored' && slot.codec === null ? storedIn(state, slot) : undefined;
    for (let i = 0, count = countOf(stored); i < count; i++) resolved(state, slot, i, itemAt(stored, i));
  }
}

/**
 * The copies are new and unobserved, and get both ends of each reference, so their values are stored directly.
 * A map from originals to copies would take most of the time. Until `finish`, each original's `position`, which is only
 * a hint, is its index among the originals instead.
 */
class Copier {
  readonly #originals: State[] = [];
  readonly #copies: State[] = [];

  constructor(private readonly keepsReferences: boolean) {}

  add(original: State): void {
    const made = instantiate(original.layout);
    if (original.isProxy) made.openExtras().proxyURI = original.extras?.proxyURI ?? null;
    made.position = original.position;
    original.position = this.#originals.push(original) - 1;
    this.#copies.push(made);
  }

  copyOf(original: State): State | undefined {
    return this.#originals[original.position] === original ? this.#copies[original.position] : undefined;
  }

  fill(): void {
    this.#originals.forEach((original, index) => {
      const made = this.#copies[index];
      for (const slot of original.layout.slots) {
        const stored = slot.kind === 'stored' ? original.get(slot) : undefined;
        if (stored !== undefined) made.set(slot, this.#values(original, made, slot, stored));
      }
    });
  }

  finish(copies?: Map<EObject, EObject>): void {
    this.#originals.forEach((original, index) => (original.position = this.#copies[index].position));
    if (copies) this.#originals.forEach((original, index) => copies.set(original.object, this.#copies[index].object));
  }

  /** A reference is left unset if the copy keeps none of its targets. */
  #values(original: State, made: State, slot: Slot, stored: Stored): Stored {
    if (!Array.isArray(stored)) return slot.codec === null ? this.#item(original, made, slot, stored) : stored;
    const items = stored.slice();
    if (slot.codec !== null || items.length === 0) return items;
    for (let i = 0; i < items.length; i++) items[i] = this.#item(original, made, slot, items[i]);
    const kept = items.includes(undefined) ? items.filter((item) => item !== undefined) : items;
    return kept.length === 0 ? undefined : kept;
  }

  /** What the copy has for an object or an entry of a feature map. Undefined if it has nothing. */
  #item(original: State, made: State, slot: Slot, item: unknown): unknown {
    if (item === null) return null;
    if (slot.isFeatureMap) {
      const { feature, value } = item as FeatureMapEntry;
      const member = made.layout.memberSlot(slot, feature);
      const copied = member.isReference ? this.#item(original, made, member, value) : value;
      return copied === undefined ? undefined : Object.freeze({ feature, value: copied });
    }
    const target = objectStateOf(item);
    const copied = target && this.copyOf(target);
    const isChild = slot.containment && target?.container === original;
    if (copied === undefined) return this.keepsReferences && slot.opposite === null && !isChild ? item : undefined;
    if (isChild) {
      copied.container = made;
      copied.containment = slot;
    }
    return copied.object;
  }
}
