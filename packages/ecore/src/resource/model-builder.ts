import { runEdit } from '../change/edit.js';
import { entryFor, storedForm } from '../change/one-end.js';
import { noteEdit } from '../facts/version.js';
import { instantiate } from '../objects/prototypes.js';
import { storedIn } from '../store/contents.js';
import { countOf, itemAt, itemsOf, LONG, lone, type Stored } from '../store/items.js';
import type { Layout } from '../store/layout.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import { isAbsent } from '../store/unloaded.js';
import type { EObject } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';

/** Called when `state` loses `target` from a reference, because the other end of it names another object. */
export type OnConflict = (state: State, slot: Slot, target: State) => void;

/**
 * Builds objects that nobody else can see yet. That needs no edits: values are stored as they come, unchecked, and
 * `finish` fills in the other ends of references. So each list keeps the order that it was given in.
 */
export class ModelBuilder {
  /** In pairs: an object, and one of its references that has an opposite. */
  #unpaired: (State | Slot)[] = [];
  /** In pairs: an object, and one of its lists that has room to spare. */
  readonly #grown: (State | Slot)[] = [];
  readonly #unsynced: (readonly [State, Slot])[] = [];
  /** The references that have lost a target to another object. */
  readonly #disputed = new Map<State, Set<Slot>>();
  /** The members of the long lists that were searched. */
  readonly #members = new Map<Stored, Set<unknown>>();

  create(layout: Layout): State {
    return instantiate(layout);
  }

  /** Sets a single value, or appends one of many. It is data in its stored form, null, or an object. */
  add(state: State, slot: Slot, value: unknown): void {
    if (slot.kind === 'computed') return slot.code?.set?.(state.object, value);
    if (slot.kind === 'container') return this.#setContainer(state, slot, value as EObject | null);
    if (slot.containment && value !== null) return this.addChild(state, slot, stateOf(value as EObject));
    if (slot.opposite !== null) {
      const stored = storedIn(state, slot);
      if (countOf(stored) === 0) this.#unpaired.push(state, slot);
      else if (slot.many && this.#holds(stored, value)) return;
      else if (countOf(stored) >= LONG) this.#members.get(stored)?.add(value);
    }
    this.#store(state, slot, value);
  }

  /** As `add`, for a containment. */
  addChild(state: State, slot: Slot, child: State): void {
    if (slot.kind === 'computed') return slot.code?.set?.(state.object, child.object);
    child.container = state;
    child.containment = slot;
    if (slot.kind === 'stored' && slot.many) child.position = countOf(state.get(slot));
    this.#store(state, slot, child.notifier);
  }

  /** Makes an unsettable list set, though it has no values. */
  setEmpty(state: State, slot: Slot): void {
    if (slot.kind === 'stored' && slot.unsettable) state.set(slot, state.get(slot) ?? (slot.many ? [] : null));
  }

  /** Completes the objects. Call it once, when all values are in. */
  finish(onConflict?: OnConflict): void {
    // Where the two ends disagree, a list wins over a single value, and a later value over an earlier one.
    const unpaired = this.#unpaired;
    this.#unpaired = [];
    for (const many of [true, false]) {
      for (let i = 0, end = unpaired.length; i < end; i += 2) {
        const slot = unpaired[i + 1] as Slot;
        if (slot.many === many) this.#pair(unpaired[i] as State, slot, onConflict);
      }
    }
    for (const [state, slots] of this.#disputed) for (const slot of slots) this.#settle(state, slot, onConflict);
    for (let i = 0; i < this.#grown.length; i += 2) {
      const state = this.#grown[i] as State;
      const slot = this.#grown[i + 1] as Slot;
      state.set(slot, (state.get(slot) as unknown[] | undefined)?.slice());
    }
    this.#grown.length = 0;
    if (this.#unsynced.length === 0) return;
    for (const [state] of this.#unsynced) noteEdit(state);
    this.metamodelRead();
    runEdit((edit) => this.#unsynced.splice(0).forEach(([state, slot]) => edit.needsSync(state, slot)));
  }

  /** Called by `finish` if the objects include a metamodel. */
  protected metamodelRead(): void {}

  #store(state: State, slot: Slot, value: unknown): void {
    if (slot.source !== null) this.append(state, slot.source, entryFor(slot, value));
    else if (slot.many) this.append(state, slot, value);
    else state.set(slot, storedForm(slot, value));
    if (slot.code?.sync) this.#unsynced.push([state, slot]);
  }

  /** Appends to a stored list, and does nothing else. */
  protected append(state: State, slot: Slot, item: unknown): void {
    const stored = state.get(slot);
    if (stored === undefined) state.set(slot, lone(item));
    else if (!Array.isArray(stored)) state.set(slot, [stored, item]);
    else if (stored.push(item) === 3) this.#grown.push(state, slot);
  }

  #holds(stored: Stored, value: unknown): boolean {
    if (!Array.isArray(stored)) return stored === value;
    if (stored.length < LONG) return stored.includes(value);
    let members = this.#members.get(stored);
    if (members === undefined) this.#members.set(stored, (members = new Set(stored)));
    return members.has(value);
  }

  #pair(state: State, slot: Slot, onConflict?: OnConflict): void {
    const values = storedIn(state, slot);
    for (let i = 0, count = countOf(values); i < count; i++) {
      const value = itemAt(values, i) as EObject | null;
      const target = value && stateOf(value);
      const back = target?.layout.slotOf(slot.opposite as EReference);
      // An end that is not loaded, or only in part, gets its values from the repository.
      if (!target || back === undefined || isAbsent(target) || target.extras?.unloaded?.lists.has(back)) continue;
      const stored = storedIn(target, back);
      if (this.#holds(stored, state.notifier)) continue;
      const rival = back.many ? null : ((itemAt(stored, 0) ?? null) as EObject | null);
      if (rival !== null) this.#dispute(stateOf(rival), target, back, onConflict);
      if (countOf(stored) >= LONG) this.#members.get(stored)?.add(state.notifier);
      this.#store(target, back, state.notifier);
    }
  }

  /** Notes that `back` of `target` is about to stop naming `rival`. */
  #dispute(rival: State, target: State, back: Slot, onConflict?: OnConflict): void {
    const slot = rival.layout.slotOf(back.opposite as EReference);
    if (slot?.kind === 'stored' && this.#holds(rival.get(slot), target.notifier)) {
      this.#disputed.set(rival, (this.#disputed.get(rival) ?? new Set<Slot>()).add(slot));
    } else {
      onConflict?.(target, back, rival);
    }
  }

  /** Takes the targets that no longer name `state` out of its reference. */
  #settle(state: State, slot: Slot, onConflict?: OnConflict): void {
    const rest = itemsOf(state.get(slot)).filter((item) => {
      const target = item === null ? null : stateOf(item as EObject);
      const back = target?.layout.slotOf(slot.opposite as EReference);
      if (!target || !back || this.#holds(storedIn(target, back), state.notifier)) return true;
      onConflict?.(state, slot, target);
      return false;
    });
    state.set(slot, rest.length === 0 ? undefined : rest);
  }

  /** A file names the container of an object only if that is in another file. */
  #setContainer(state: State, slot: Slot, value: EObject | null): void {
    if (value === null || state.container !== null || !stateOf(value).isProxy) return;
    state.container = stateOf(value);
    state.containment = state.container.layout.slotOf(slot.opposite as EReference) ?? null;
  }
}
