import type { NotificationKind } from '@emfkit/common-notify';
import { childEdited } from '../facts/literal-renames.js';
import { itemAt, type Stored, write } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { areEqual, exposed, isRecorded, notificationOf, type Step } from './step.js';
import { noteRenames, presentValues } from './step-values.js';

/** Sets, unsets or resolves a single value. */
export class ValueStep implements Step {
  readonly #before: Stored;
  readonly #after: Stored;

  constructor(
    readonly state: State,
    readonly slot: Slot,
    before: Stored,
    after: Stored,
    readonly resolves = false,
  ) {
    this.#before = before;
    this.#after = after;
    noteRenames(this);
  }

  get before(): Stored {
    return presentValues(this, this.#before);
  }

  get after(): Stored {
    return presentValues(this, this.#after);
  }

  get isTouch(): boolean {
    return areSame(this.slot, this.before, this.after);
  }

  apply(): void {
    const { state, slot } = this;
    write(state, slot, this.after);
    if (slot.isMeta && state.container !== null) childEdited(state.container.notifier);
  }

  inverse(): Step {
    return new ValueStep(this.state, this.slot, this.after, this.before, this.resolves);
  }

  fits(): boolean {
    const { slot, before } = this;
    const actual = this.state.get(slot);
    if (before === undefined || actual === undefined) return before === actual;
    return isRecorded(slot, itemAt(before, 0), itemAt(actual, 0));
  }

  report(into: ModelNotification[]): void {
    into.push(valueNotification(this.state, this.slot, this.before, this.after, this.resolves));
  }
}

/** What observers hear when a single value goes from one stored form to another. */
export function valueNotification(
  state: State,
  slot: Slot,
  before: Stored,
  after: Stored,
  resolves = false,
): ModelNotification {
  const kind = resolves ? 'resolve' : after === undefined && slot.unsettable ? 'unset' : 'set';
  const oldValue = exposed(slot, before === undefined ? slot.defaultValue : itemAt(before, 0));
  const newValue = exposed(slot, after === undefined ? slot.defaultValue : itemAt(after, 0));
  return notificationOf(
    state,
    slot,
    kind,
    oldValue,
    newValue,
    -1,
    before !== undefined,
    resolves || areSame(slot, before, after),
  );
}

function areSame(slot: Slot, before: Stored, after: Stored): boolean {
  if (typeof before !== 'object' && typeof after !== 'object' && slot.isPrimitive) return Object.is(before, after);
  if (before === undefined || after === undefined) return before === after;
  return areEqual(slot, itemAt(before, 0), itemAt(after, 0));
}

/** Changes an object's `xmi:id`, which notifies nobody. */
export class IDStep implements Step {
  readonly slot = null;

  constructor(
    readonly state: State,
    readonly before: string | null,
    readonly after: string | null,
  ) {}

  get isTouch(): boolean {
    return this.before === this.after;
  }

  apply(): void {
    this.state.openExtras().id = this.after;
  }

  inverse(): Step {
    return new IDStep(this.state, this.after, this.before);
  }

  fits(): boolean {
    return (this.state.extras?.id ?? null) === this.before;
  }

  report(): void {}
}

/** The notification that an `EchoStep` sends. */
export interface Echo {
  readonly kind: NotificationKind & ('set' | 'add' | 'remove' | 'move');
  readonly oldValue: unknown;
  readonly newValue: unknown;
  readonly position: number;
  readonly wasSet: boolean;
  readonly isSet: boolean;
}

/** A step that only notifies. It reports how the steps around it change a feature that has no storage of its own. */
export class EchoStep implements Step {
  constructor(
    readonly state: State,
    readonly slot: Slot,
    readonly echo: Echo,
  ) {}

  get isTouch(): boolean {
    const { kind, oldValue, newValue, position, wasSet, isSet } = this.echo;
    if (kind === 'move') return oldValue === position;
    return kind === 'set' && wasSet === isSet && areEqual(this.slot, oldValue, newValue);
  }

  apply(): void {}

  inverse(): Step {
    const { kind, oldValue, newValue, position, wasSet, isSet } = this.echo;
    const opposite = kind === 'add' ? 'remove' : kind === 'remove' ? 'add' : kind;
    const values =
      kind === 'move'
        ? { oldValue: position, newValue, position: oldValue as number }
        : { oldValue: newValue, newValue: oldValue, position };
    return new EchoStep(this.state, this.slot, { kind: opposite, ...values, wasSet: isSet, isSet: wasSet });
  }

  fits(): boolean {
    return true;
  }

  report(into: ModelNotification[]): void {
    const { kind, oldValue, newValue, position, wasSet } = this.echo;
    into.push(notificationOf(this.state, this.slot, kind, oldValue, newValue, position, wasSet, this.isTouch));
  }
}
