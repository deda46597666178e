import type { NotificationKind } from '@emfkit/common-notify';
import { keyOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';

/**
 * The smallest change: one thing about one object, with no regard for the other end of a reference.
 * Every edit is a list of steps, and since each has an inverse, so has every edit.
 */
export interface Step {
  readonly state: State;
  /** Null if what changes is the object's place or id. */
  readonly slot: Slot | null;
  apply(): void;
  inverse(): Step;
  /** Whether the model is as this step expects to find it. */
  fits(): boolean;
  /** Whether the step leaves everything as it is, and only notifies. */
  readonly isTouch: boolean;
  /** Appends the step's notifications. */
  report(into: ModelNotification[]): void;
}

export function notificationOf(
  state: State,
  slot: Slot,
  kind: NotificationKind,
  oldValue: unknown,
  newValue: unknown,
  position: number,
  wasSet: boolean,
  isTouch: boolean,
): ModelNotification {
  const { feature, property } = slot;
  const { notifier } = state;
  // Positions among the stored values of a partial list are not its real indexes, so they are left out.
  if (position >= 0 && state.extras?.unloaded?.lists.has(slot)) {
    position = -1;
    if (kind === 'move') oldValue = -1;
    if (kind === 'removeMany') newValue = null;
  }
  return { kind, notifier, feature, property, oldValue, newValue, position, wasSet, isTouch } as ModelNotification;
}

/** A stored value as users may have it: a copy, if they could change it. */
export function exposed(slot: Slot, value: unknown): unknown {
  const copy = slot.codec?.copy;
  return copy && value !== null ? copy(value) : value;
}

export function areEqual(slot: Slot, a: unknown, b: unknown): boolean {
  return Object.is(keyOf(slot, a), keyOf(slot, b));
}

/** Whether `actual` is the value that a step recorded, or the target that the recorded proxy has since resolved to. */
export function isRecorded(slot: Slot, recorded: unknown, actual: unknown): boolean {
  return areEqual(slot, recorded, actual) || objectStateOf(recorded)?.extras?.resolvedTo === actual;
}
