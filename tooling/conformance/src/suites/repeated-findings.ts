import { Ecore, type EObject } from '@emfkit/ecore';

/**
 * Whether Java's finding that a feature does not resolve only repeats another. It finds one missing type of a metamodel
 * through the derived features too, and in both the plain and the generic form. We report the form that a file has.
 */
export function isRepeated(object: EObject | null, featureName: string | undefined): boolean {
  const feature = object?.eClass().getEStructuralFeature(featureName ?? '');
  if (!object || feature?.eContainingClass?.ePackage !== Ecore.ePackage) return false;
  const role = object.eContainmentFeature();
  const isImplied = role?.eType === Ecore.EGenericType && object.eContainer()?.eIsSet(role) === false;
  return feature.derived || !object.eIsSet(feature) || isImplied;
}
