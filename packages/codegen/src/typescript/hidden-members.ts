/** The features and operations that an interface leaves out, because something else has their name. */
import { type EClass, Ecore, type EOperation } from '@emfkit/ecore';
import { allTraitsOf, hierarchyOf, methodNamesOf, propertyNameOf } from '@emfkit/ecore/internal';

/** The names of the members that a class inherits from Ecore's classes, whose types are fixed. */
export function namesFromEcore(eClass: EClass): Set<string> {
  const inherited = hierarchyOf(eClass).superTypes.filter(({ ePackage }) => ePackage === Ecore.ePackage);
  return new Set(inherited.flatMap((each) => [...allTraitsOf(each).map(({ name }) => name), ...methodNamesOf(each)]));
}

/** The operations that get no method, in their own class or in a subclass. `eInvoke` still reaches them. */
export function hiddenOperationsOf(classes: readonly EClass[]): Set<EOperation> {
  const hidden = new Set<EOperation>();
  for (const eClass of classes) {
    const { features, operations } = hierarchyOf(eClass);
    const properties = features.map(({ name }) => propertyNameOf(name));
    const taken = new Set([...properties, ...namesFromEcore(eClass), 'then', null]);
    for (const operation of operations) {
      if (taken.has(operation.name) || propertyNameOf(operation.name) !== operation.name) hidden.add(operation);
    }
  }
  return hidden;
}

/** Whether a class extends both an `EClass` and another kind of classifier, whose `isInstance` is not a type guard. */
export function mixesClassifiers({ eSuperTypes }: EClass): boolean {
  const classifiers = eSuperTypes.filter((each) => Ecore.EClassifier.isSuperTypeOf(each));
  return new Set(classifiers.map((each) => Ecore.EClass.isSuperTypeOf(each))).size > 1;
}
