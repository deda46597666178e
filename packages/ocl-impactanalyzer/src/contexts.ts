/** The objects that an expression is evaluated for, and the model that it sees. */
import { type EClass, type EObject, ModelError, type ResourceSet } from '@emfkit/ecore';
import { isInScope, stateOf } from '@emfkit/ecore/internal/storage';
import type { EvaluateOptions, Invariant, Query } from '@emfkit/ocl';
import type { Body } from '@emfkit/ocl/internal';

/** Whether an object is an instance of a class within a resource set. */
export function isContext(object: EObject, context: EClass<EObject>, models: ResourceSet): boolean {
  const state = stateOf(object);
  return !state.isProxy && context.isInstance(object) && isInScope(state, stateOf(models));
}

/** The class of `self`. Throws if there is none. */
export function contextOf({ context, text }: Query<unknown> | Invariant): EClass<EObject> {
  if (context !== null) return context;
  throw new ModelError('type', `The expression ${text} has no context class. Compile it with one.`);
}

/** The budget and scope that an expression was compiled with. Its scope is by default the resource set. */
export function optionsOf({ options }: Body, models: ResourceSet): EvaluateOptions {
  return { budget: options?.budget, scope: options?.scope ?? models };
}
