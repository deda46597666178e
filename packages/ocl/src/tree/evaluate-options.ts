import type { ModelNotifier } from '@emfkit/ecore';

/** How one evaluation runs. */
export interface EvaluateOptions {
  /**
   * The most steps that it may take; beyond them it throws an `OclError` with the code `budget`. A step is a turn of a
   * loop, a call, or an element of a collection that is made. By default there is no end to them.
   */
  readonly budget?: number;
  /**
   * Where `allInstances()` and navigation against a reference look. By default the resource set of `self`, or else its
   * resource, or else its topmost container.
   */
  readonly scope?: ModelNotifier;
}
