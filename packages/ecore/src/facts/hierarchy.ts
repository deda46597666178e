import type { EClass, EOperation, EStructuralFeature } from '../types/metamodel.js';
import { perMetamodelVersion } from './version.js';

/** What a class inherits. */
export interface Hierarchy {
  /** Each after its own supertypes. In a circular hierarchy the class is among them. */
  readonly superTypes: readonly EClass[];
  /** The supertypes, then the class itself. */
  readonly lineage: ReadonlySet<EClass>;
  readonly features: readonly EStructuralFeature[];
  /** Of two features with one name, the earlier. */
  readonly featuresByName: ReadonlyMap<string, EStructuralFeature>;
  readonly operations: readonly EOperation[];
}

/** What a class has, with all that it inherits. */
export const hierarchyOf: (eClass: EClass) => Hierarchy = perMetamodelVersion((eClass) => {
  const superTypes = allSuperTypes(eClass);
  const lineage = new Set([...superTypes.filter((type) => type !== eClass), eClass]);
  const features = [...lineage].flatMap((type) => [...type.eStructuralFeatures]);
  return {
    superTypes,
    lineage,
    features,
    featuresByName: new Map(features.toReversed().map((feature) => [feature.name, feature])),
    operations: [...lineage].flatMap((type) => [...type.eOperations]),
  };
});

function allSuperTypes(eClass: EClass): EClass[] {
  const found = new Set<EClass>();
  const entered = new Set([eClass]);
  const path = [{ type: eClass, rest: eClass.eSuperTypes[Symbol.iterator]() }];
  while (path.length > 0) {
    const { type, rest } = path[path.length - 1];
    const next = rest.next();
    if (next.done) {
      path.pop();
      if (path.length > 0) found.add(type);
    } else if (entered.has(next.value)) {
      found.add(next.value);
    } else {
      entered.add(next.value);
      path.push({ type: next.value, rest: next.value.eSuperTypes[Symbol.iterator]() });
    }
  }
  return [...found];
}

/** Whether two operations have the same name and parameter types. */
export function haveSameSignature(a: EOperation, b: EOperation): boolean {
  return (
    a.name === b.name &&
    a.eParameters.length === b.eParameters.length &&
    a.eParameters.every((parameter, index) => parameter.eType === b.eParameters.get(index).eType)
  );
}
