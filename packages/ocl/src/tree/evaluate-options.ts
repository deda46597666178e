import { type ModelNotifier, ResourceSet } from '@emfkit/ecore';
import { checkOptions, type OptionRules } from '@emfkit/ecore/internal';

/** How one evaluation runs. */
export interface EvaluateOptions {
  /**
   * The most steps that it may take; beyond them it throws an `OclError` with the code `budget`. A step is a turn of a
   * loop, a call, or an element of a collection that is made. By default there is no limit.
   */
  readonly budget?: number;
  /**
   * The part of the model that `allInstances()` and backward navigation search. By default the resource set of `self`,
   * or else its resource, or else its topmost container.
   */
  readonly scope?: ModelNotifier;
}

export const EVALUATE_OPTIONS: OptionRules<EvaluateOptions> = { budget: 'number', scope: 'any' };

/** This runs for each evaluation, so the full check is only for options that look wrong. */
export function checkEvaluateOptions(options: EvaluateOptions): void {
  let isUsual = typeof options === 'object';
  for (const name in options) isUsual &&= name === 'scope' || (name === 'budget' && typeof options.budget === 'number');
  if (!isUsual) checkOptions('evaluate', options, EVALUATE_OPTIONS);
}

/** As `checkOptions`, where a resource set can stand for options, since it has `packages`. */
export function checkOptionsWithPackages<T extends object>(
  owner: string,
  options: T,
  rules: NoInfer<OptionRules<T>>,
): void {
  if (!(options instanceof ResourceSet)) checkOptions(owner, options, rules);
}
