import { Ecore, type ModelDiagnostic } from '@emfkit/ecore';

/**
 * Whether a finding only repeats another. As in Java, one missing type in a metamodel is also found through the derived
 * features, and through the generic type that stands behind `eType`. A list for people needs it once.
 */
export function isEcho({ code, object, feature }: ModelDiagnostic): boolean {
  if (code !== 'EveryProxyResolves' || feature?.eContainingClass?.ePackage !== Ecore.ePackage) return false;
  const role = object.eContainmentFeature();
  const isImplied = role?.eType === Ecore.EGenericType && object.eContainer()?.eIsSet(role) === false;
  return feature.derived || isImplied;
}
