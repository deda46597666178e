/** Functions for navigating the packages of a metamodel. */
import { Ecore, type EObject, type EPackage } from '@emfkit/ecore';

/** A package and all below it, each before its own subpackages. */
export function withSubpackages(ePackage: EPackage): EPackage[] {
  return [ePackage, ...ePackage.eSubpackages.flatMap(withSubpackages)];
}

/** An object and its containers, outermost first. */
export function pathTo(object: EObject): EObject[] {
  const path = [];
  for (let each: EObject | null = object; each !== null; each = each.eContainer()) path.push(each);
  return path.reverse();
}

/** The package at the top of an object's containers, if that is one. */
export function rootPackageOf(object: EObject): EPackage | null {
  const [root] = pathTo(object);
  return Ecore.EPackage.isInstance(root) && !root.eIsProxy() ? root : null;
}

/** The names that lead to an element, as in `library.Book.title`. */
export function qualifiedName(element: EObject): string {
  return pathTo(element)
    .flatMap((each) => (Ecore.ENamedElement.isInstance(each) ? [each.name] : []))
    .join('.');
}
