import { type DynamicEObject, Ecore, type EObject, type EReference, isReference, ModelError } from '@emfkit/ecore';
import { slotFor, stateOf } from '@emfkit/ecore/internal/storage';
import type { FindQuery } from '../session/session.js';

/**
 * Narrows the candidates for a reference, given the object that has it. Returning undefined allows all instances of its
 * type.
 */
export type Narrowing = (context: DynamicEObject, reference: EReference) => Partial<FindQuery> | undefined;

/** The query for the possible targets of an object's reference, to pass to `find` or to a picker's `tableSource`. */
export function scopeOf(context: EObject, reference: EReference | string, narrow?: Narrowing): FindQuery {
  const { feature, type } = slotFor(stateOf(context), reference);
  if (!isReference(feature))
    throw new ModelError('type', `${feature.name} is an attribute. Only a reference has a scope.`);
  return { type: type ?? Ecore.EObject, ...narrow?.(context, feature) };
}
