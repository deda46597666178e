/** Edits our version until it has what the rules have decided. */
import { createProxy, type EObject, uriOf } from '@emfkit/ecore';
import { savedValues } from '@emfkit/ecore/internal/formats';
import {
  checked,
  clearValues,
  CONTENTS,
  countOf,
  type Edit,
  IDStep,
  InsertStep,
  insertValues,
  itemsOf,
  labelOf,
  moveValue,
  performOnList,
  remove,
  removeValues,
  runEdit,
  setValue,
  type Slot,
  type State,
  stateOf,
  storedIn,
  unsetValues,
  withFinalIDs,
} from '@emfkit/ecore/internal/storage';
import { type KeptContent, setKeptContent } from '@emfkit/ecore-xmi/internal';
import { CompareError } from '../versions/compare-error.js';
import { align, type Alignment } from '../rules/alignment.js';
import { keysOf } from '../rules/lists.js';
import { areSameValues, type Features, type Values } from '../rules/revision.js';
import { genericFormOf, ID, type Reader, type ReadValue, UNKNOWN } from '../versions/reader.js';
import type { Translator } from './translator.js';

/** The values that a slot is to have. */
interface Goal {
  readonly state: State;
  readonly slot: Slot;
  readonly values: readonly ReadValue[] | undefined;
}

export class ModelWriter {
  /** Our copies of their objects. */
  readonly #copies = new Map<number, State>();
  /** The outcome that the model currently reflects. Objects that are not in it are as they were before the merge. */
  #written: ReadonlyMap<number, Features | null> = new Map();

  constructor(
    private readonly ours: Reader,
    private readonly theirs: Reader,
    private readonly translator: Translator,
  ) {}

  /** Our object with an identity, also if it is not in the model at present. */
  stateOf(object: number): State | undefined {
    return this.ours.stateOf(object) ?? this.#copies.get(object);
  }

  /** Whether the model has an object. */
  has(object: number): boolean {
    return this.#written.has(object) ? this.#written.get(object) !== null : this.ours.stateOf(object) !== undefined;
  }

  /**
   * Changes what differs between the last outcome and this one, in one edit. `onMade` runs before any listener is
   * notified.
   */
  write(outcome: ReadonlyMap<number, Features | null>, onMade: () => void): void {
    const goals: Goal[] = [];
    const extras: ((edit: Edit) => void)[] = [];
    for (const [object, features] of outcome) if (features !== null && !this.stateOf(object)) this.#copy(object);
    for (const object of new Set([...this.#written.keys(), ...outcome.keys()])) {
      const [old, now] = [this.#written, outcome].map((each) =>
        each.has(object) ? each.get(object) : this.ours.describe(object)?.features,
      );
      const state = this.stateOf(object) as State;
      if (!now) {
        if (old) goals.push(...this.#parting(state, old, outcome));
        continue;
      }
      // An object that is restored may have lost values while it was out of the model.
      const traits = (this.ours.describe(object) ?? this.theirs.describe(object))?.traits.keys() ?? [];
      for (const name of new Set([...(old?.keys() ?? traits), ...now.keys()])) {
        const values: Goal['values'] = now.get(name);
        if (old && areSameValues(old.get(name), values)) continue;
        if (name === ID) extras.push((edit) => setID(edit, state, values?.[0].text ?? null));
        else if (name === UNKNOWN)
          extras.push(() => setKeptContent(state, values?.[0].stored as KeptContent | undefined));
        else goals.push(...this.#goals(state, name, values));
      }
    }
    runEdit((edit) => {
      this.#reach(edit, goals);
      for (const extra of extras) extra(edit);
      edit.onMade = () => {
        this.#written = outcome;
        onMade();
      };
    });
  }

  #copy(object: number): void {
    const { eClass } = (this.theirs.stateOf(object) as State).layout;
    const state = stateOf(this.translator.eClass(eClass).create());
    withFinalIDs.add(state);
    this.#copies.set(object, state);
    this.ours.add(state, object);
  }

  /** Detaches a deleted object from those of its children and opposite ends that stay. */
  #parting(state: State, old: Features, outcome: ReadonlyMap<number, Features | null>): Goal[] {
    return [...old].flatMap(([name, values]) => {
      if (!values.some(({ isChild }) => isChild) && !state.layout.slotNamed(name)?.opposite) return [];
      const along = values.filter(({ object = -1 }) => outcome.get(object) === null);
      return along.length === values.length ? [] : this.#goals(state, name, along.length > 0 ? along : undefined);
    });
  }

  #goals(state: State, name: string, values: Values): Goal[] {
    const slot = state.layout.eClass === null ? CONTENTS : state.layout.slotNamed(name);
    if (slot === undefined) {
      if (values === undefined) return [];
      throw new CompareError('metamodels', `The metamodels differ: our ${labelOf(state)} has no feature '${name}'.`);
    }
    if (slot.kind === 'container' && values === undefined && !this.#hasForeignContainer(state)) return [];
    const generic = state.layout.eClass === null ? undefined : state.layout.slotNamed(genericFormOf(slot) ?? '');
    if (generic === undefined) return [{ state, slot, values }];
    if (values?.[0]?.member !== undefined) return [{ state, slot: generic, values }];
    const leaves = savedValues(state, generic) === undefined ? [] : [{ state, slot: generic, values: undefined }];
    return [...leaves, { state, slot, values }];
  }

  #hasForeignContainer({ container, ownResource }: State): boolean {
    return ownResource !== null && container !== null && this.ours.identityOf(container) === undefined;
  }

  /**
   * All values are removed before any is added, so that no step makes a cycle. That also updates the other ends, so
   * lists are ordered last.
   */
  #reach(edit: Edit, goals: readonly Goal[]): void {
    // Changing the generic form of a type also changes its plain form, so the plain form is written later.
    const isPlainForm = ({ slot }: Goal): boolean => genericFormOf(slot) !== undefined;
    for (const some of [goals.filter((goal) => !isPlainForm(goal)), goals.filter(isPlainForm)]) {
      for (const goal of some) this.#takeOut(edit, goal);
      for (const goal of some) this.#putIn(edit, goal);
      for (const goal of some) if (goal.slot.many) this.#arrange(edit, goal);
      edit.sync();
    }
  }

  #alignment({ state, slot, values = [] }: Goal): Alignment {
    return align(
      this.ours.valuesIn(state, slot).map((value) => value?.key),
      keysOf(values),
    );
  }

  #takeOut(edit: Edit, goal: Goal): void {
    const { state, slot } = goal;
    const count = countOf(storedIn(state, slot));
    if (count === 0 || (!slot.many && slot.codec !== null && goal.values !== undefined)) return;
    const stays = new Uint8Array(count);
    for (const position of this.#alignment(goal).from) if (position >= 0) stays[position] = 1;
    const positions: number[] = [];
    stays.forEach((mark, position) => mark === 1 || positions.push(position));
    if (positions.length === 0) return;
    if (slot.many) removeValues(edit, state, slot, positions);
    else if (goal.values === undefined || slot.containment || slot.opposite !== null)
      setValue(edit, state, slot, undefined);
  }

  #putIn(edit: Edit, goal: Goal): void {
    const { state, slot, values = [] } = goal;
    const { from } = this.#alignment(goal);
    if (!slot.many) return from[0] < 0 ? setValue(edit, state, slot, this.#item(state, slot, values[0])) : undefined;
    for (let start = from.indexOf(-1), end; start >= 0; start = from.indexOf(-1, end)) {
      for (end = start + 1; from[end] < 0;) end++;
      const items = values.slice(start, end).map((value) => this.#item(state, slot, value));
      insertValues(edit, state, slot, Math.min(start, countOf(storedIn(state, slot))), items);
    }
  }

  #arrange(edit: Edit, goal: Goal): void {
    const { state, slot, values } = goal;
    const stored = storedIn(state, slot);
    if (values === undefined)
      return stored === undefined || !slot.unsettable ? undefined : unsetValues(edit, state, slot);
    if (values.length === 0)
      return stored === undefined && slot.unsettable ? clearValues(edit, state, slot) : undefined;
    const { from, stays } = this.#alignment(goal);
    const moved = stays.includes(0) && !slot.feature?.transient ? [...from.keys()].filter((to) => stays[to] === 0) : [];
    if (moved.length === 0) return;
    if (moved.length === 1) return moveValue(edit, state, slot, from[moved[0]], moved[0]);
    const present = itemsOf(stored).slice();
    if (slot.source !== null) {
      const order = [...from.keys()];
      from.forEach((old, to) => {
        moveValue(edit, state, slot, order.indexOf(old), to);
        order.splice(to, 0, ...order.splice(order.indexOf(old), 1));
      });
      return;
    }
    // Each move takes a pass over the list, so all moved values are removed and added back at once. Their other ends
    // stay as they are.
    remove(
      edit,
      state,
      slot,
      moved.map((to) => from[to]).sort((a, b) => a - b),
    );
    performOnList(
      edit,
      new InsertStep(
        state,
        slot,
        moved,
        moved.map((to) => present[from[to]]),
      ),
    );
  }

  /** What a slot of ours stores for a value, which may be one of theirs. */
  #item(state: State, slot: Slot, value: ReadValue): unknown {
    if (!slot.isFeatureMap) return this.#plainItem(state, slot, value);
    const feature = this.translator.feature(state, value.entry as never);
    return Object.freeze({
      feature,
      value: this.#plainItem(state, state.layout.memberSlot(slot.source ?? slot, feature), value),
    });
  }

  #plainItem(state: State, slot: Slot, { object, text, stored, uri }: ReadValue): unknown {
    if (object !== undefined) return this.stateOf(object)?.object;
    if (uri === undefined) return (text ?? stored ?? null) === null ? null : checked(state, slot, text ?? stored);
    const target = stored as EObject;
    const set = target.eResource()?.resourceSet;
    const isAtHand = !target.eIsProxy() && (!set || set === this.ours.version.resources[0].resourceSet);
    if (isAtHand && uriOf(target)?.equals(uri)) return target;
    const proxy = createProxy(this.translator.eClass(target.eClass()), uri);
    stateOf(proxy).openExtras().alwaysResolves = stateOf(target).extras?.alwaysResolves === true || !target.eIsProxy();
    return proxy;
  }
}

function setID(edit: Edit, state: State, id: string | null): void {
  const old = state.extras?.id ?? null;
  if (old !== id) edit.perform(new IDStep(state, old, id));
}
