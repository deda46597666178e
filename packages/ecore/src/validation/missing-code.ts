/** In a project, validation skips the checks that need code which only the metamodel's own tool has. */
import { setHooks } from '../resource/set-hooks.js';
import type { Slot } from '../store/slot.js';
import type { EObject } from '../types/e-object.js';
import { ModelError } from '../basics/model-error.js';
import type { Constraint } from './constraint.js';

/** Whether an error only says that an object of a project lacks code. */
export function isExcused(object: EObject, thrown: unknown): boolean {
  return thrown instanceof ModelError && thrown.code === 'notImplemented' && isInProject(object);
}

/**
 * Whether a feature of a project's object is transient and has no opposite, so that only the tool's code could set it.
 */
export function isLeftToCode(object: EObject, { feature, opposite }: Slot): boolean {
  return feature.transient && opposite === null && isInProject(object);
}

function isInProject(object: EObject): boolean {
  const set = object.eResource()?.resourceSet;
  return set ? setHooks.has(set) : false;
}

/** Wraps a constraint so that it passes when it throws only for lack of code (see `isExcused`). */
export function excusing(constraint: Constraint<EObject>): Constraint<EObject> {
  const { name, context, severity, feature } = constraint;
  const check = (object: EObject): boolean | string => {
    try {
      return constraint.check(object);
    } catch (error) {
      if (isExcused(object, error)) return true;
      throw error;
    }
  };
  return { name, context, severity, feature, check };
}
