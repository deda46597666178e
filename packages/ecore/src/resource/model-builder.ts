import type { URI } from '@emfkit/common-util';
import { runEdit } from '../change/edit.js';
import { entryFor, storedForm } from '../change/one-end.js';
import { metamodels } from '../facts/version.js';
import { instantiate } from '../objects/prototypes.js';
import { storedIn } from '../store/contents.js';
import { countOf, holds, insertItems, itemsOf } from '../store/items.js';
import type { Layout } from '../store/layout.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';

/**
 * Builds objects that nobody else can see yet, as a reader does. That needs no edits: values are stored as they come,
 * unchecked, and `finish` fills in the other ends of references. So each list keeps the order that it was given in.
 */
export class ModelBuilder {
  readonly #references = new Map<string, URI>();
  /** In pairs: an object, and one of its references that has an opposite. */
  readonly #unpaired: (State | Slot)[] = [];
  readonly #unsynced: (readonly [State, Slot])[] = [];

  /** The documents that the proxies lead to. */
  get references(): Iterable<URI> {
    return this.#references.values();
  }

  create(layout: Layout): State {
    return instantiate(layout);
  }

  makeProxy(state: State, uri: URI): void {
    state.openExtras().proxyURI = uri;
    const document = uri.trimFragment();
    this.#references.set(document.toString(), document);
  }

  /** Sets a single value, or appends one of many. It is data in its stored form, null, or an object. */
  add(state: State, slot: Slot, value: unknown): void {
    if (slot.kind === 'computed') return slot.code?.set?.(state.object, value);
    if (slot.kind === 'container') return this.#setContainer(state, slot, value as EObject | null);
    const isFirst = slot.opposite !== null && storedIn(state, slot) === undefined;
    const list = slot.source ?? slot;
    if (list.many)
      insertItems(state, list, countOf(state.values[list.index]), [list === slot ? value : entryFor(slot, value)]);
    else state.values[slot.index] = storedForm(slot, value);

    if (slot.containment && value !== null) {
      const child = stateOf(value as EObject);
      child.container = state;
      child.containment = slot;
    } else if (isFirst) {
      this.#unpaired.push(state, slot);
    }
    if (slot.code?.sync) this.#unsynced.push([state, slot]);
  }

  /** Makes an unsettable list set, though it has no values. */
  setEmpty(state: State, slot: Slot): void {
    if (slot.kind === 'stored' && slot.unsettable) state.values[slot.index] ??= [];
  }

  /** Completes the objects. Call it once, when all values are in. */
  finish(): void {
    for (let i = 0; i < this.#unpaired.length; i += 2)
      this.#pair(this.#unpaired[i] as State, this.#unpaired[i + 1] as Slot);
    if (this.#unsynced.length === 0) return;
    metamodels.version++;
    runEdit((edit) => this.#unsynced.forEach(([state, slot]) => edit.needsSync(state, slot)));
  }

  #pair(state: State, slot: Slot): void {
    for (const value of itemsOf(storedIn(state, slot))) {
      if (value === null) continue;
      const target = stateOf(value as EObject);
      const back = target.layout.slotOf(slot.opposite as EReference);
      if (back === undefined) continue;
      const stored = storedIn(target, back);
      if (back.many ? !holds(stored, back, state.notifier) : (stored ?? null) === null)
        this.add(target, back, state.notifier);
    }
  }

  /** A file names the container of an object only if that is in another file. */
  #setContainer(state: State, slot: Slot, value: EObject | null): void {
    if (value === null || state.container !== null || !stateOf(value).isProxy) return;
    state.container = stateOf(value);
    state.containment = state.container.layout.slotOf(slot.opposite as EReference) ?? null;
  }
}
