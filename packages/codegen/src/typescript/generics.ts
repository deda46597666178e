/** What the type parameters of a metamodel stand for. */
import { type EClass, Ecore, type EGenericType, type ETypeParameter, isClass } from '@emfkit/ecore';

/**
 * For each type parameter: its name where it is declared, or the argument that it was given, with that one's bindings.
 */
export type Bindings = ReadonlyMap<
  ETypeParameter,
  string | { readonly type: EGenericType; readonly bindings: Bindings }
>;

/** The bindings within the classifier of `type`, which itself stands where `bindings` hold. */
export function bindingsOf({ eClassifier, eTypeArguments }: EGenericType, bindings: Bindings): Bindings {
  const parameters = eClassifier?.eTypeParameters.slice(0, eTypeArguments.length) ?? [];
  return new Map(parameters.map((parameter, index) => [parameter, { type: eTypeArguments.get(index), bindings }]));
}

/** The generic supertypes of a class that are classes, each with its class. */
export function superTypesOf(eClass: EClass): { readonly type: EGenericType; readonly eClass: EClass }[] {
  return eClass.eGenericSuperTypes.flatMap((type) =>
    isClass(type.eClassifier) ? { type, eClass: type.eClassifier } : [],
  );
}

/** A class and all above it, each with the bindings of the first way that leads there. */
export function ancestryOf(eClass: EClass, bindings: Bindings): Map<EClass, Bindings> {
  const ancestry = new Map([[eClass, bindings]]);
  for (const [each, inner] of ancestry) {
    for (const above of superTypesOf(each)) {
      if (!ancestry.has(above.eClass)) ancestry.set(above.eClass, bindingsOf(above.type, inner));
    }
  }
  return ancestry;
}

/**
 * The classes that the arguments of a type parameter extend in TypeScript. A generic class counts only as `EObject`,
 * because `T extends Node<T>` has no type that could be its default. Data types do not count.
 */
export function boundsOf(parameter: ETypeParameter): EClass[] {
  const parameters = new Set([parameter]);
  const bounds = new Set<EClass>();
  for (const { eBounds } of parameters) {
    for (const { eClassifier, eTypeParameter } of eBounds) {
      if (eTypeParameter !== null) parameters.add(eTypeParameter);
      if (isClass(eClassifier)) bounds.add(eClassifier.eTypeParameters.length === 0 ? eClassifier : Ecore.EObject);
    }
  }
  return [...bounds];
}
