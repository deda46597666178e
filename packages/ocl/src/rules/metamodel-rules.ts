/** The constraints on the OCL of a metamodel. They are about the details of annotations, so findings point at those. */
import {
  type Constraint,
  type EAnnotation,
  type EClass,
  Ecore,
  type ENamedElement,
  type EObject,
  type EStringToStringMapEntry,
} from '@emfkit/ecore';
import { constraintNamesOf, isInvariantOperation, isOclAnnotation, nameOf } from '../check/annotations.js';
import { OclError } from '../text/ocl-error.js';
import {
  embeddedCondition,
  embeddedContract,
  embeddedInvariantBody,
  embeddedMessage,
  environmentAround,
} from './embedded.js';

export function metamodelRules(): Constraint<EObject>[] {
  const context = Ecore.EStringToStringMapEntry;
  return [
    { name: 'WellFormedOcl', context, check: (entry) => checkText(entry as EStringToStringMapEntry) },
    {
      name: 'DeclaredOclConstraint',
      context,
      severity: 'warning',
      check: (entry) => checkDeclared(entry as EStringToStringMapEntry),
    },
  ];
}

function annotatedBy(entry: EStringToStringMapEntry): ENamedElement | null {
  const annotation = entry.eContainer() as EAnnotation | null;
  if (!Ecore.EAnnotation.isInstance(annotation) || !isOclAnnotation(annotation) || !entry.key) return null;
  return entry.key === 'documentation' ? null : (annotation.eModelElement as ENamedElement | null);
}

function checkText(entry: EStringToStringMapEntry): true | string {
  const element = annotatedBy(entry);
  try {
    if (element !== null) read(element, entry.key, entry.value ?? '');
    return true;
  } catch (error) {
    if (!(error instanceof OclError)) throw error;
    return `the OCL of ${error.sourceName} is faulty at ${error.line}:${error.column}. ${error.reason}`;
  }
}

function read(element: ENamedElement, key: string, text: string): unknown {
  const source = { text, name: nameOf(element, key) };
  if (Ecore.EClassifier.isInstance(element)) {
    return key.endsWith('$message') ? embeddedMessage(element, source) : embeddedCondition(element, source);
  }
  if (
    Ecore.EStructuralFeature.isInstance(element) &&
    element.eContainingClass &&
    ['derivation', 'initial'].includes(key)
  ) {
    return environmentAround(element.eContainingClass).embed(element, source).expression;
  }
  if (!Ecore.EOperation.isInstance(element) || element.eContainingClass === null) return undefined;
  const owner: EClass = element.eContainingClass;
  if (/^(?:pre|post)(?:_[^$]*)?$/.test(key)) return embeddedContract(element, source, key.startsWith('post'));
  if (key !== 'body') return undefined;
  return isInvariantOperation(element)
    ? embeddedInvariantBody(owner, source)
    : environmentAround(owner).embed(element, source).expression;
}

function checkDeclared(entry: EStringToStringMapEntry): true | string {
  const element = annotatedBy(entry);
  const { key } = entry;
  if (!Ecore.EClassifier.isInstance(element) || key.endsWith('$message') || constraintNamesOf(element).includes(key))
    return true;
  return `${element.name} does not list ${key} under 'constraints' in its Ecore annotation, so it is never checked.`;
}
