/** Reads and makes UML elements, whose classes are only known once the metamodel is loaded. */
import {
  CrossReferenceIndex,
  type DynamicEObject,
  type EList,
  type EObject,
  type IncomingReference,
} from '@emfkit/ecore';
import { stateOf, widestScopeOf } from '@emfkit/ecore/internal/storage';

/** Whether an object is an instance of the UML class with a name. */
export function isA(object: EObject | null, className: string): boolean {
  const eClass = object?.eClass();
  return eClass?.name === className || (eClass?.eAllSuperTypes.some(({ name }) => name === className) ?? false);
}

/** The object that a single reference has. */
export function one(object: EObject, feature: string): DynamicEObject | null {
  return object.eGet(feature) as DynamicEObject | null;
}

/** The list of a reference. */
export function all(object: EObject, feature: string): EList<DynamicEObject> {
  return object.eList(feature);
}

/** Makes an object for a containment of `owner`, of a class from the package of that containment. */
export function createFor(
  owner: EObject,
  feature: string,
  className: string,
  values: Record<string, unknown>,
): DynamicEObject {
  const ePackage = owner.eClass().getEStructuralFeature(feature)?.eContainingClass?.ePackage;
  return ePackage?.getEClass(className).create(values) as DynamicEObject;
}

const indexes = new WeakMap<object, CrossReferenceIndex>();

/** The references to an element from all loaded files. */
export function referencesTo(element: EObject): IncomingReference[] {
  const { notifier: scope } = widestScopeOf(stateOf(element));
  if (!indexes.has(scope)) indexes.set(scope, new CrossReferenceIndex(scope));
  return (indexes.get(scope) as CrossReferenceIndex).referencesTo(element);
}
