import type { EObject } from '@emfkit/ecore';
import { objectStateOf, type Slot, type State, widestScopeOf } from '@emfkit/ecore/internal/storage';
import { OclError, type Range } from '../text/ocl-error.js';
import type { EvaluateOptions } from '../tree/evaluate-options.js';
import type { Value } from '../values/value.js';
import { Extents } from './extents.js';

/** The model as it was before a call, for postconditions. */
export interface Past {
  /** The former values of a slot, or `undefined` if it has not changed. */
  valuesOf(state: State, slot: Slot): readonly unknown[] | undefined;
  isNew(object: EObject): boolean;
}

/** What all calls within one evaluation share. */
export class Run {
  /** How deep calls nest now. */
  depth = 0;
  past: Past | null = null;
  /** The objects that literals have made, by their class and their values. */
  objects: Map<unknown, EObject> | null = null;
  #steps = 0;
  #extents: Extents | null | undefined = undefined;
  readonly #budget: number;

  /** `anchor` is the value whose model the evaluation sees, unless the options name a scope. */
  constructor(
    private readonly anchor: unknown,
    private readonly options: EvaluateOptions | undefined,
  ) {
    this.#budget = options?.budget ?? Infinity;
  }

  /** Null for an evaluation that has no model. */
  get extents(): Extents | null {
    if (this.#extents !== undefined) return this.#extents;
    const state = objectStateOf(this.anchor);
    const scope = this.options?.scope ?? (state && widestScopeOf(state).notifier);
    return (this.#extents = scope ? Extents.of(scope) : null);
  }

  spend(steps: number, range: Range): void {
    if ((this.#steps += steps) > this.#budget) {
      throw new OclError('budget', `The evaluation has used up its budget of ${this.#budget} steps.`, range);
    }
  }
}

/** The variables of one call, each in the slot that the compiler gave it. */
export class Frame {
  constructor(
    readonly slots: (Value | undefined)[],
    readonly run: Run,
  ) {}
}

/** A compiled expression. */
export type Code = (frame: Frame) => Value;
