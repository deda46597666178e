import { type DynamicEObject, type EClass, Ecore, type EPackage, type EReference, isClass } from '@emfkit/ecore';
import { hierarchyOf, isEObjectClass } from '@emfkit/ecore/internal';

/** The concrete classes that fit a containment, from all packages that are known in the object's context. */
export function classesFor(object: DynamicEObject, containment: EReference): EClass[] {
  const type = containment.eReferenceType;
  if (type === null) return [];
  const known = [object.eClass().ePackage, type.ePackage, ...(object.eResource()?.resourceSet?.packages ?? [])];
  const packages = new Set<EPackage>(known.filter((each) => each !== null));
  // The set grows while it is iterated, until it has all superpackages and subpackages.
  for (const { eSuperPackage, eSubpackages } of packages) {
    for (const relative of [eSuperPackage, ...eSubpackages]) if (relative !== null) packages.add(relative);
  }
  if (object.eClass().ePackage !== Ecore.ePackage && isEObjectClass(type)) packages.delete(Ecore.ePackage);
  const classes = [...packages].flatMap(({ eClassifiers }) => eClassifiers.toArray().filter(isClass));
  return classes.filter(
    (each) => !each.abstract && !each.interface && (isEObjectClass(type) || hierarchyOf(each).lineage.has(type)),
  );
}
