import type { EAttribute, EClass, EClassifier, EEnum, EReference, EStructuralFeature } from '../types/metamodel.js';

/** The namespace of Ecore. */
export const ECORE_URI = 'http://www.eclipse.org/emf/2002/Ecore';
/** The namespace of the package with XML Schema's types. */
export const XML_TYPE_URI = 'http://www.eclipse.org/emf/2003/XMLType';
/** The namespace of `xml:lang` and its like. */
export const XML_NAMESPACE_URI = 'http://www.w3.org/XML/1998/namespace';

// These tell metamodel elements apart by their properties, because they also run before Ecore exists.

/** Whether a feature is a reference. */
export function isReference(feature: EStructuralFeature): feature is EReference {
  return 'containment' in feature;
}

/** Whether a feature is an attribute. */
export function isAttribute(feature: EStructuralFeature): feature is EAttribute {
  return 'iD' in feature;
}

/** Whether a classifier is a class. */
export function isClass(classifier: EClassifier | null): classifier is EClass {
  return classifier !== null && 'eSuperTypes' in classifier;
}

/** Whether a classifier is an enum. */
export function isEnum(classifier: EClassifier | null): classifier is EEnum {
  return classifier !== null && 'eLiterals' in classifier;
}

/** Whether a feature's values form a `FeatureMap`. */
export function isFeatureMap(feature: EStructuralFeature): boolean {
  return feature.eType?.instanceClassName === 'org.eclipse.emf.ecore.util.FeatureMap$Entry';
}

/** Whether a class is Ecore's `EObject`, or a copy of it, to which every object conforms. */
export function isEObjectClass(classifier: EClassifier): boolean {
  if (classifier.name === 'EObject' && classifier.ePackage?.nsURI === ECORE_URI) return true;
  return classifier.instanceClassName === 'org.eclipse.emf.ecore.EObject';
}

/** Whether a list of a class's instances forms an `EMap`. */
export function isMapEntryClass(classifier: EClassifier | null): boolean {
  const name = classifier?.instanceClassName;
  return name === 'java.util.Map$Entry' || name === 'java.util.Map.Entry';
}
