import { CLASS_RULES } from './classes.js';
import { ATTRIBUTE_RULES, FEATURE_RULES, OPERATION_RULES, REFERENCE_RULES, TYPED_ELEMENT_RULES } from './features.js';
import { GENERIC_TYPE_RULES } from './generic-types.js';
import { ANNOTATION_RULES, CLASSIFIER_RULES, ENUM_RULES, NAMED_ELEMENT_RULES, PACKAGE_RULES } from './names.js';
import type { Rules } from './rule.js';

/** Ecore's constraints, by the name of the class that declares them. */
export const ECORE_RULES: Readonly<Record<string, Rules<never> | undefined>> = {
  EAnnotation: ANNOTATION_RULES,
  EAttribute: ATTRIBUTE_RULES,
  EClass: CLASS_RULES,
  EClassifier: CLASSIFIER_RULES,
  EEnum: ENUM_RULES,
  EGenericType: GENERIC_TYPE_RULES,
  ENamedElement: NAMED_ELEMENT_RULES,
  EOperation: OPERATION_RULES,
  EPackage: PACKAGE_RULES,
  EReference: REFERENCE_RULES,
  EStructuralFeature: FEATURE_RULES,
  ETypedElement: TYPED_ELEMENT_RULES,
};
