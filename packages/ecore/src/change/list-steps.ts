import { countOf, holds, insertItems, itemAt, moveItem, positionIn, removeItems, replaceItem } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { areEqual, exposed, isRecorded, notificationOf, type Step } from './step.js';
import { noteRenames, presentValue, presentValues } from './step-values.js';

/** Where some values are in a list: a run from one position, or ascending positions. */
export type Positions = number | readonly number[];

/** Inserts values. */
export class InsertStep implements Step {
  readonly #values: readonly unknown[];

  constructor(
    readonly state: State,
    readonly slot: Slot,
    readonly at: Positions,
    values: readonly unknown[],
    readonly oldLength = countOf(state.get(slot)),
  ) {
    this.#values = values;
    noteRenames(this);
  }

  get values(): readonly unknown[] {
    return presentValues(this, this.#values);
  }

  get isTouch(): boolean {
    return false;
  }

  apply(): void {
    insertItems(this.state, this.slot, this.at, this.values);
  }

  inverse(): Step {
    return new RemoveStep(this.state, this.slot, this.at, this.values, this.oldLength + this.values.length);
  }

  fits(): boolean {
    const { slot } = this;
    const stored = this.state.get(slot);
    // For a containment, the child's own `ContainerStep` checks where the child is.
    const mayRepeat = !slot.unique || slot.containment;
    return countOf(stored) === this.oldLength && (mayRepeat || !this.values.some((v) => holds(stored, slot, v)));
  }

  report(into: ModelNotification[]): void {
    this.reportFrom(this.oldLength > 0 || this.slot.unsettable, into);
  }

  /** Reports one notification for each run of neighbours. */
  protected reportFrom(wasSet: boolean, into: ModelNotification[]): void {
    const { state, slot, at, values } = this;
    for (let start = 0, end = 1; start < values.length; start = end++) {
      while (end < values.length && positionIn(at, end) === positionIn(at, end - 1) + 1) end++;
      const isOne = end - start === 1;
      const added = isOne ? exposed(slot, values[start]) : values.slice(start, end).map((v) => exposed(slot, v));
      const kind = isOne ? 'add' : 'addMany';
      into.push(notificationOf(state, slot, kind, null, added, positionIn(at, start), wasSet || start > 0, false));
    }
  }
}

/** Inserts the first values of an unsettable list that is not set, which sets it. With no values it only sets it. */
export class FillStep extends InsertStep {
  constructor(state: State, slot: Slot, values: readonly unknown[]) {
    super(state, slot, 0, values, 0);
  }

  override inverse(): Step {
    return new UnsetStep(this.state, this.slot, this.values);
  }

  override fits(): boolean {
    return this.state.get(this.slot) === undefined;
  }

  override report(into: ModelNotification[]): void {
    if (this.values.length > 0) this.reportFrom(false, into);
    else into.push(notificationOf(this.state, this.slot, 'removeMany', [], null, -1, false, false));
  }
}

/**
 * Removes values. If there are several, `first` is the position in the notification: the position of one of them, or -1
 * when the whole list is cleared.
 */
export class RemoveStep implements Step {
  readonly #values: readonly unknown[];

  constructor(
    readonly state: State,
    readonly slot: Slot,
    readonly at: Positions,
    values: readonly unknown[],
    readonly oldLength = countOf(state.get(slot)),
    readonly first = positionIn(at, 0),
  ) {
    this.#values = values;
    noteRenames(this);
  }

  get values(): readonly unknown[] {
    return presentValues(this, this.#values);
  }

  get isTouch(): boolean {
    return this.values.length === 0;
  }

  apply(): void {
    removeItems(this.state, this.slot, this.at, this.values.length);
  }

  inverse(): Step {
    if (this.values.length === 0) return this;
    return new InsertStep(this.state, this.slot, this.at, this.values, this.oldLength - this.values.length);
  }

  fits(): boolean {
    const { slot, at } = this;
    const stored = this.state.get(slot);
    return (
      countOf(stored) === this.oldLength &&
      this.values.every((value, n) => isRecorded(slot, value, itemAt(stored, positionIn(at, n))))
    );
  }

  report(into: ModelNotification[]): void {
    const { state, slot, at, values } = this;
    if (values.length === 1) {
      into.push(notificationOf(state, slot, 'remove', exposed(slot, values[0]), null, positionIn(at, 0), true, false));
      return;
    }
    const removed = values.map((value) => exposed(slot, value));
    const positions = this.first < 0 ? null : values.map((_, n) => positionIn(at, n));
    const wasSet = values.length > 0 || slot.unsettable;
    into.push(notificationOf(state, slot, 'removeMany', removed, positions, this.first, wasSet, this.isTouch));
  }
}

/** Removes all values of an unsettable list that is set, and unsets it. */
export class UnsetStep extends RemoveStep {
  constructor(state: State, slot: Slot, values: readonly unknown[]) {
    super(state, slot, 0, values, values.length, -1);
  }

  override get isTouch(): boolean {
    return false;
  }

  override apply(): void {
    super.apply();
    this.state.set(this.slot, undefined);
  }

  override inverse(): Step {
    return new FillStep(this.state, this.slot, this.values);
  }

  override fits(): boolean {
    return this.state.get(this.slot) !== undefined && super.fits();
  }

  override report(into: ModelNotification[]): void {
    if (this.values.length > 0) super.report(into);
    into.push(notificationOf(this.state, this.slot, 'unset', true, false, -1, true, false));
  }
}

/** Replaces or resolves one value of a list. */
export class ReplaceStep implements Step {
  readonly #before: unknown;
  readonly #after: unknown;

  constructor(
    readonly state: State,
    readonly slot: Slot,
    readonly index: number,
    before: unknown,
    after: unknown,
    readonly resolves = false,
  ) {
    this.#before = before;
    this.#after = after;
    noteRenames(this);
  }

  get before(): unknown {
    return presentValue(this, this.#before);
  }

  get after(): unknown {
    return presentValue(this, this.#after);
  }

  get isTouch(): boolean {
    return areEqual(this.slot, this.before, this.after);
  }

  apply(): void {
    replaceItem(this.state, this.slot, this.index, this.after);
  }

  inverse(): Step {
    return new ReplaceStep(this.state, this.slot, this.index, this.after, this.before, this.resolves);
  }

  fits(): boolean {
    const { slot, index } = this;
    const stored = this.state.get(slot);
    if (index >= countOf(stored) || !isRecorded(slot, this.before, itemAt(stored, index))) return false;
    return this.isTouch || !slot.unique || !holds(stored, slot, this.after);
  }

  report(into: ModelNotification[]): void {
    const { state, slot, index, resolves } = this;
    const [before, after] = [exposed(slot, this.before), exposed(slot, this.after)];
    const kind = resolves ? 'resolve' : 'set';
    into.push(notificationOf(state, slot, kind, before, after, index, true, resolves || this.isTouch));
  }
}

/** Moves one value within a list. */
export class MoveStep implements Step {
  readonly #value: unknown;

  constructor(
    readonly state: State,
    readonly slot: Slot,
    readonly from: number,
    readonly to: number,
    value: unknown,
  ) {
    this.#value = value;
    noteRenames(this);
  }

  get value(): unknown {
    return presentValue(this, this.#value);
  }

  get isTouch(): boolean {
    return this.from === this.to;
  }

  apply(): void {
    moveItem(this.state, this.slot, this.from, this.to);
  }

  inverse(): Step {
    return new MoveStep(this.state, this.slot, this.to, this.from, this.value);
  }

  fits(): boolean {
    const stored = this.state.get(this.slot);
    return (
      Math.max(this.from, this.to) < countOf(stored) && isRecorded(this.slot, this.value, itemAt(stored, this.from))
    );
  }

  report(into: ModelNotification[]): void {
    const { state, slot, from, to } = this;
    into.push(notificationOf(state, slot, 'move', from, exposed(slot, this.value), to, true, from === to));
  }
}
