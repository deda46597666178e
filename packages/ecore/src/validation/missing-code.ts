/** In a project, what a metamodel asks for is not checked where that needs code which only its tool has. */
import { setHooks } from '../resource/set-hooks.js';
import type { Slot } from '../store/slot.js';
import type { EObject } from '../types/e-object.js';
import { ModelError } from '../basics/model-error.js';
import type { Constraint } from './constraint.js';

/** Whether an error only says that an object of a project lacks code. */
export function isExcused(object: EObject, thrown: unknown): boolean {
  return thrown instanceof ModelError && thrown.code === 'notImplemented' && isInProject(object);
}

/** Whether a feature is one that no file has and no other end sets, so that the tool's code would have to. */
export function isLeftToCode(object: EObject, { feature, opposite }: Slot): boolean {
  return feature.transient && opposite === null && isInProject(object);
}

function isInProject(object: EObject): boolean {
  const set = object.eResource()?.resourceSet;
  return set ? setHooks.has(set) : false;
}

/** The same constraint, but it holds where its error is excused. */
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
