/** The model's references, forwards and backwards. */
import { type EObject, type EReference, type EStructuralFeature, isEObject, type ResourceSet } from '@emfkit/ecore';
import { findSlot, stateOf, valuesOf } from '@emfkit/ecore/internal/storage';
import { Extents } from '@emfkit/ocl/internal';

export function targetsOf(object: EObject, feature: EStructuralFeature): readonly EObject[] {
  const state = stateOf(object);
  const slot = findSlot(state, feature);
  return slot === undefined ? [] : (valuesOf(state, slot) as readonly EObject[]);
}

/** The function from an object to those whose `reference` holds it. */
export function holdersThrough(reference: EReference, models: ResourceSet): (target: EObject) => readonly EObject[] {
  const opposite = reference.eOpposite;
  if (reference.containment) return (child) => containerOf(child);
  if (opposite?.eOpposite === reference && !opposite.derived) return (target) => targetsOf(target, opposite);
  if (opposite?.containment) return (parent) => targetsOf(parent, opposite);
  // The member of a feature map also has the entries of the features that can be substituted for it.
  if (reference.derived)
    return (target) =>
      Extents.of(models)
        .referencesTo(target)
        .map(({ object }) => object);
  return (target) => Extents.of(models).referrersOf(target, reference);
}

export function containerOf(child: EObject): readonly EObject[] {
  const container = child.eContainer();
  return container === null ? [] : [container];
}

/** The objects in an old or new value. */
export function objectsIn(value: unknown): EObject[] {
  return Array.isArray(value) ? value.filter(isEObject) : isEObject(value) ? [value] : [];
}
