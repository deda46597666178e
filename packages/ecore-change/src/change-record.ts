import { type DynamicEObject, ModelError, type ModelNotifier } from '@emfkit/ecore';
import { checkOptions, type OptionRules } from '@emfkit/ecore/internal';
import { labelOf, runEdit, type Step } from '@emfkit/ecore/internal/storage';

const NONE: readonly never[] = Object.freeze([]);

/** How to replay a record. */
export interface ReplayOptions {
  /**
   * Runs after the model has changed and before observers are notified. It lets you tell an observer's error from a
   * refused replay.
   */
  readonly onMade?: () => void;
}

const REPLAY: OptionRules<ReplayOptions> = { onMade: 'function' };

/** Edits that were made, as a value that can be inverted and replayed any number of times. */
export class ChangeRecord {
  /** The record of no change. */
  static readonly EMPTY: ChangeRecord = new ChangeRecord(NONE);

  readonly #steps: readonly Step[];

  private constructor(
    steps: readonly Step[],
    /** The objects that entered the recorded scope. What they contain is not listed. */
    readonly attached: readonly DynamicEObject[] = NONE,
    /** The objects that left it. */
    readonly detached: readonly DynamicEObject[] = NONE,
  ) {
    this.#steps = steps;
  }

  /** @internal */
  static of(
    steps: readonly Step[],
    attached?: readonly DynamicEObject[],
    detached?: readonly DynamicEObject[],
  ): ChangeRecord {
    return new ChangeRecord(steps, attached, detached);
  }

  /** @internal */
  static stepsOf(record: ChangeRecord): readonly Step[] {
    return record.#steps;
  }

  /** Joins records that were made one after the other into one. */
  static concat(records: Iterable<ChangeRecord>): ChangeRecord {
    const parts = [...records].filter((record) => !record.isEmpty);
    if (parts.length <= 1) return parts.at(0) ?? ChangeRecord.EMPTY;
    const [attached, detached] = [new Set<DynamicEObject>(), new Set<DynamicEObject>()];
    for (const part of parts) {
      for (const object of part.attached) if (!detached.delete(object)) attached.add(object);
      for (const object of part.detached) if (!attached.delete(object)) detached.add(object);
    }
    const steps = parts.flatMap((part) => part.#steps);
    return new ChangeRecord(steps, [...attached], [...detached]);
  }

  /** Whether nothing changed. Edits that cancel each other out still count. */
  get isEmpty(): boolean {
    return this.#steps.length === 0;
  }

  /** The objects, resources and resource sets whose values, place or id changed, in the order of their first change. */
  get changed(): ModelNotifier[] {
    return [...new Set(this.#steps.map((step) => step.state.notifier))];
  }

  /** The record that undoes this one. */
  inverse(): ChangeRecord {
    return new ChangeRecord(this.#steps.map((step) => step.inverse()).reverse(), this.detached, this.attached);
  }

  /**
   * Makes the changes again, as one edit. If other edits have changed the state that they start from, it throws a
   * `ModelError` with the code `stale` and changes nothing.
   */
  apply(options?: ReplayOptions): void {
    if (options) checkOptions('apply', options, REPLAY);
    replay(this.#steps, false, options?.onMade);
  }

  /** Undoes the changes. Short for `inverse().apply()`. */
  revert(options?: ReplayOptions): void {
    if (options) checkOptions('revert', options, REPLAY);
    replay(this.#steps, true, options?.onMade);
  }
}

/** What a record would replay. */
export function stepsOf(record: ChangeRecord): readonly Step[] {
  return ChangeRecord.stepsOf(record);
}

function replay(steps: readonly Step[], backwards: boolean, onMade?: () => void): void {
  if (steps.length === 0) return onMade?.();
  runEdit((edit) => {
    edit.onMade = onMade;
    for (let i = 0; i < steps.length; i++) {
      const step = backwards ? steps[steps.length - 1 - i].inverse() : steps[i];
      if (step.state.extras?.discarded || !step.fits()) throw staleError(step);
      edit.replay(step);
    }
  });
}

function staleError({ state, slot }: Step): ModelError {
  const what = slot === null ? labelOf(state) : `${slot.name} of ${labelOf(state)}`;
  const why = state.extras?.discarded ? 'was unloaded' : 'was changed by an edit that it does not have';
  return new ModelError('stale', `The record cannot be replayed, because ${what} ${why}.`);
}
