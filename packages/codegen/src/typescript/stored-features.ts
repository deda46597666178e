/** What a file holds of the elements of a metamodel. */
import { Ecore, type EObject, type EPackage } from '@emfkit/ecore';
import {
  allTraitsOf,
  EXTENDED_META_DATA,
  type FeatureTraits,
  qualified,
  valuesOfFeature,
} from '@emfkit/ecore/internal';
import { rootPackageOf } from '../packages.js';

/** The features that a save writes, each with its values, resolved. */
export function storedFeaturesOf(element: EObject): { traits: FeatureTraits; values: readonly unknown[] }[] {
  return allTraitsOf(element.eClass())
    .filter(({ kind, feature }) => kind === 'stored' && !feature.transient && element.eIsSet(feature))
    .map((traits) => ({ traits, values: [...valuesOfFeature(element, traits.feature)] }));
}

/** The other root packages that a root package refers to, in the order in which it first does. */
export function packagesUsedBy(root: EPackage): EPackage[] {
  const targets = new Set<EObject>();
  for (const element of [root, ...root.eAllContents()]) {
    for (const each of [element.eClass(), ...packagesNamedBy(element)]) targets.add(each);
    for (const { traits, values } of storedFeaturesOf(element)) {
      if (traits.isReference && !traits.containment) for (const value of values) targets.add(value as EObject);
    }
  }
  return [...new Set(Array.from(targets, rootPackageOf))].flatMap((each) =>
    each === null || each === root ? [] : each,
  );
}

/** The annotations of a schema refer to types and elements by their namespaces. */
function packagesNamedBy(element: EObject): EPackage[] {
  if (!Ecore.EAnnotation.isInstance(element) || element.source !== EXTENDED_META_DATA) return [];
  const packages = element.eResource()?.resourceSet?.packages;
  return ['baseType', 'itemType', 'memberTypes', 'affiliation']
    .flatMap((key) => element.details.getValue(key)?.match(/\S+/g) ?? [])
    .flatMap((name) => packages?.find(qualified(name, null).namespace ?? '') ?? []);
}
