import { noteEdit, noteResolved } from '../facts/version.js';
import { appended, type Stored, write } from '../store/items.js';
import { labelOf } from '../store/labels.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { ModelError } from '../basics/model-error.js';
import type { Codec } from '../values/index.js';
import { announce, isHeard, rethrow, send } from './delivery.js';
import type { Step } from './step.js';
import { ValueStep, valueNotification } from './value-steps.js';
import { type Audience, audienceOf, type Change, type EditCause, joined, NOBODY, type Watcher } from './watchers.js';

/** Counts the edits of all models that may have changed a reference. */
export const edits = { count: 0 };

/** Set while hooks look at an edit that is about to be made. */
let isAsking = false;

/**
 * The one way to change a model. `body` performs steps. If it throws, or a hook refuses, the steps are reverted and
 * nobody is notified. Otherwise observers are notified after the last step, so that nobody sees half an edit.
 */
export function runEdit(body: (edit: Edit) => void, cause: EditCause = 'edit'): void {
  if (cause !== 'resolve') refuseWhileAsking();
  if (cause === 'edit') edits.count++;
  const edit = new Edit(cause);
  try {
    body(edit);
    edit.sync();
  } catch (error) {
    edit.takeBack();
    throw error;
  }
  edit.publish();
}

/**
 * As `runEdit`, for the most common edit: setting one data value outside any metamodel. Such an edit has no other end
 * and moves nothing. So there is nothing to revert, there is only one audience, and a step is created only if a hook
 * needs one.
 */
export function setData(state: State, slot: Slot, stored: Stored, audience = audienceOf(state)): void {
  if (audience.length === 0 && !state.extras?.adapters) return write(state, slot, stored);
  refuseWhileAsking();
  const before = state.get(slot);
  const change: Change | null = audience.some(hearsChanges)
    ? { cause: 'edit', steps: [new ValueStep(state, slot, before, stored)] }
    : null;
  if (change !== null && audience.some(asksFirst)) ask(change, audience);
  write(state, slot, stored);
  let failure = change === null ? null : announce(change, audience);
  if (isHeard(state, audience))
    failure = send(valueNotification(state, slot, before, stored), state, audience, failure);
  rethrow(failure);
}

/**
 * Sets a primitive value if it fits, and returns whether it did. If there is at most one listener, this does all that
 * `setData` does. It is one flat function, which takes half the time, because the engine does not inline everything
 * that the general path calls.
 */
export function trySetPrimitive(state: State, slot: Slot, given: unknown): boolean {
  const newValue =
    slot.isPrimitive && given !== null && given !== undefined ? (slot.codec as Codec).accept(given) : undefined;
  if (newValue === undefined) return false;
  const { defaultValue } = slot;
  const after = !slot.unsettable && Object.is(newValue, defaultValue) ? undefined : newValue;
  const before = state.get(slot);
  const audience = audienceOf(state);
  const listener = audience.length === 1 && audience[0].isActive ? audience[0].soleHook : undefined;
  if (
    (listener === undefined && audience.length > 0) ||
    typeof before === 'object' ||
    isAsking ||
    state.extras?.adapters
  ) {
    setData(state, slot, after, audience);
    return true;
  }
  state.set(slot, after);
  listener?.({
    kind: 'set',
    notifier: state.notifier,
    feature: slot.feature,
    property: null,
    oldValue: before ?? defaultValue,
    newValue,
    position: -1,
    wasSet: before !== undefined,
    isTouch: Object.is(before, after),
  });
  return true;
}

function asksFirst(watcher: Watcher): boolean {
  return watcher.before !== undefined;
}

function hearsChanges(watcher: Watcher): boolean {
  return watcher.before !== undefined || watcher.after !== undefined;
}

function ask(change: Change, audience: Audience): void {
  const wasAsking = isAsking;
  isAsking = true;
  try {
    for (const watcher of audience) if (watcher.before && watcher.isActive) watcher.before(change);
  } finally {
    isAsking = wasAsking;
  }
}

function refuseWhileAsking(): void {
  if (isAsking)
    throw new ModelError('reentrant', 'The model cannot be changed from a listener that runs before a change.');
}

/** An edit in progress. */
export class Edit implements Change {
  steps: Step[] = [];
  /** Runs once the edit is final, before anyone is told of it. */
  onMade: (() => void) | undefined = undefined;
  /** For each object that has moved, its watchers before the move. */
  #former: Map<State, Audience> | null = null;
  /** The slots with `sync` code that have changed. */
  #unsynced: Map<State, Set<Slot>> | null = null;

  constructor(readonly cause: EditCause) {}

  perform(step: Step): void {
    const { slot, state } = step;
    if (slot?.code?.sync && this.cause === 'edit') this.needsSync(state, slot);
    this.replay(step);
  }

  /** Performs a step whose consequences for other features are steps of their own already. */
  replay(step: Step): void {
    const { slot, state } = step;
    if (state.extras?.frozen) {
      throw new ModelError('frozen', `${labelOf(state)} is built in and cannot be changed. Change a copy of it.`);
    }
    if (slot === null) this.#rememberAudience(state);
    this.#apply(step);
    this.steps = appended(this.steps, step);
  }

  needsSync(state: State, slot: Slot): void {
    this.#unsynced ??= new Map();
    this.#unsynced.set(state, (this.#unsynced.get(state) ?? new Set<Slot>()).add(slot));
  }

  /** Whether a slot with `sync` code has changed, in the round of syncing that is under way. */
  hasChanged(state: State, slot: Slot): boolean {
    return this.#unsynced?.get(state)?.has(slot) ?? false;
  }

  /**
   * Runs the `sync` code of the changed slots. Changes that this code makes to the same object are not synced again.
   */
  sync(): void {
    if (this.#unsynced === null) return;
    for (const [state, slots] of this.#unsynced) {
      for (const slot of [...slots]) slot.code?.sync?.(this, state);
      this.#unsynced.delete(state);
    }
  }

  takeBack(): void {
    for (let i = this.steps.length - 1; i >= 0; i--) this.#apply(this.steps[i].inverse());
  }

  publish(): void {
    const { steps } = this;
    // Listeners may move objects, so all audiences are settled before the first is told.
    const audiences = new Array<Audience>(steps.length);
    let everyone = NOBODY;
    for (let i = 0; i < steps.length; i++) {
      everyone = joined(everyone, (audiences[i] = audienceOf(steps[i].state, this.#former)));
    }
    if (everyone.some(asksFirst)) this.#ask(everyone);

    this.onMade?.();
    let failure = announce(this, everyone);
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (!isHeard(step.state, audiences[i])) continue;
      const notifications: ModelNotification[] = [];
      step.report(notifications);
      for (const notification of notifications) failure = send(notification, step.state, audiences[i], failure);
    }
    rethrow(failure);
  }

  /**
   * Runs the `before` hooks. Only the steps show which watchers an edit concerns, so the edit is made, reverted for the
   * hooks to see, and made again.
   */
  #ask(audience: Audience): void {
    this.takeBack();
    ask(this, audience);
    for (const step of this.steps) this.#apply(step);
  }

  #apply(step: Step): void {
    step.apply();
    if (step.slot?.isMeta) (this.cause === 'resolve' ? noteResolved : noteEdit)(step.state);
  }

  #rememberAudience(state: State): void {
    const audience = audienceOf(state, this.#former);
    if (audience.length > 0) (this.#former ??= new Map()).set(state, audience);
  }
}
