import { hierarchyOf } from '../facts/hierarchy.js';
import { isClass } from '../facts/kinds.js';
import type { EClass, EClassifier, EGenericType, EStructuralFeature, ETypeParameter } from '../types/metamodel.js';

/** The classifier that a type comes down to. Null for a wildcard or a parameter with no bound. */
export function erasureOf(type: EGenericType, resolve: boolean): EClassifier | null {
  const seen = new Set<EGenericType>();
  for (let current: EGenericType | null = type; current !== null && !seen.has(current);) {
    const classifier = current.eGet('eClassifier', resolve) as EClassifier | null;
    if (classifier !== null) return classifier;
    seen.add(current);
    current = current.eTypeParameter === null ? current.eUpperBound : (current.eTypeParameter.eBounds.at(0) ?? null);
  }
  return null;
}

/** Whether a type says no more than its erasure does. */
export function isPlain(type: EGenericType): boolean {
  return type.eTypeParameter === null && !type.eIsSet('eTypeArguments');
}

/** The generic supertypes of a class and of all above it, without those that say the same as an earlier one. */
export function allGenericSuperTypes(eClass: EClass): EGenericType[] {
  const all: EGenericType[] = [];
  const visited = new Set<EClassifier>([eClass]);
  const visit = (type: EClass): void => {
    for (const superType of type.eGenericSuperTypes) {
      const raw = superType.eRawType;
      const isNew = !visited.has(raw);
      visited.add(raw);
      if (isNew && isClass(raw)) visit(raw);
      if (isNew || !isPlain(superType)) all.push(superType);
    }
  };
  visit(eClass);
  return all;
}

/** The type of a feature in `eClass`, as a new generic type in which the supertypes' parameters are filled in. */
export function featureTypeIn(eClass: EClass, feature: EStructuralFeature): EGenericType | null {
  const bindings = new Map<ETypeParameter, EGenericType>();
  for (const type of hierarchyOf(eClass).lineage) {
    for (const { eRawType, eTypeArguments } of type.eGenericSuperTypes) {
      eRawType.eTypeParameters
        .slice(0, eTypeArguments.length)
        .forEach((each, i) => bindings.set(each, eTypeArguments.get(i)));
    }
  }
  const filled = (type: EGenericType, replaced: readonly ETypeParameter[]): EGenericType => {
    const { eClassifier, eTypeParameter, eUpperBound, eLowerBound } = type;
    const argument = eTypeParameter && !replaced.includes(eTypeParameter) && bindings.get(eTypeParameter);
    if (argument) return filled(argument, [...replaced, eTypeParameter]);
    return (type.eClass() as EClass<never> as EClass<EGenericType>).create({
      eClassifier,
      eTypeParameter,
      eTypeArguments: type.eTypeArguments.map((each) => filled(each, replaced)),
      eUpperBound: eUpperBound && filled(eUpperBound, replaced),
      eLowerBound: eLowerBound && filled(eLowerBound, replaced),
    });
  };
  return feature.eGenericType && filled(feature.eGenericType, []);
}
