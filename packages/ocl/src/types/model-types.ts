/** How OCL sees the types of a metamodel. */
import { type EClassifier, type ETypedElement, isClass, isEnum } from '@emfkit/ecore';
import { codecOf, type ValueKind } from '@emfkit/ecore/internal';
import { classType, collectionType, PRIMITIVES, type Type } from './type.js';
import { isReadAsUml } from './uml-mark.js';

/** The `UnlimitedNatural` of UML's own types, for which a model has -1 in the place of `*`. */
export const UML_NATURAL: Type = { kind: 'UnlimitedNatural' };

const BY_VALUE_KIND: Partial<Record<ValueKind, Type>> = {
  string: PRIMITIVES.String,
  char: PRIMITIVES.String,
  text: PRIMITIVES.String,
  boolean: PRIMITIVES.Boolean,
  integer: PRIMITIVES.Integer,
  bigint: PRIMITIVES.Integer,
  float: PRIMITIVES.Real,
  decimal: PRIMITIVES.Real,
  any: PRIMITIVES.OclAny,
  list: { kind: 'collection', collection: 'Sequence', element: PRIMITIVES.OclAny },
};

export function typeOfClassifier(classifier: EClassifier): Type {
  if (isClass(classifier)) return classType(classifier);
  if (isEnum(classifier)) return { kind: 'enum', eEnum: classifier };
  if (classifier.name === 'UnlimitedNatural' && isReadAsUml(classifier)) return UML_NATURAL;
  return BY_VALUE_KIND[codecOf(classifier).kind] ?? { kind: 'data', dataType: classifier };
}

/** The type of a feature, a parameter or the result of an operation. */
export function typeOfElement({ eType, many, ordered, unique }: ETypedElement): Type {
  const type = eType === null ? PRIMITIVES.OclAny : typeOfClassifier(eType);
  if (!many) return type;
  return collectionType(ordered ? (unique ? 'OrderedSet' : 'Sequence') : unique ? 'Set' : 'Bag', type);
}

export function isDate(type: Type): boolean {
  return type.kind === 'data' && codecOf(type.dataType).kind === 'date';
}
