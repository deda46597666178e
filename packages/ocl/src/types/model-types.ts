/** How OCL sees the types of a metamodel. */
import { type EClassifier, Ecore, type EGenericType, type ETypedElement, isClass, isEnum } from '@emfkit/ecore';
import { codecOf, type ValueKind } from '@emfkit/ecore/internal';
import { COLLECTION_KINDS } from '../text/syntax.js';
import { classType, collectionType, mapType, PRIMITIVES, type Type } from './type.js';
import { isReadAsUml } from './uml-mark.js';

/** The `UnlimitedNatural` of UML's own types, for which a model has -1 instead of `*`. */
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
export function typeOfElement(element: ETypedElement): Type {
  const { eType, many, ordered, unique } = element;
  const isOfLibrary = eType !== null && isInStandardLibrary(eType) && !Ecore.EStructuralFeature.isInstance(element);
  const generic = isOfLibrary ? element.eGenericType : null;
  const type = generic ? typeOfGeneric(generic) : eType === null ? PRIMITIVES.OclAny : typeOfClassifier(eType);
  if (!many) return type;
  return collectionType(ordered ? (unique ? 'OrderedSet' : 'Sequence') : unique ? 'Set' : 'Bag', type);
}

function isInStandardLibrary({ ePackage }: EClassifier): boolean {
  return ePackage?.nsURI === 'http://www.eclipse.org/ocl/2015/Library';
}

/** OCLinEcore writes the `Collection(T)` or `Map(K, V)` of an operation as a generic class of its standard library. */
function typeOfGeneric({ eRawType, eTypeArguments }: EGenericType): Type {
  if (!isInStandardLibrary(eRawType)) return typeOfClassifier(eRawType);
  const [first = PRIMITIVES.OclAny, second = PRIMITIVES.OclAny] = eTypeArguments.map(typeOfGeneric);
  if (eRawType.name === 'Map') return mapType(first, second);
  const kind = COLLECTION_KINDS.find((each) => each === eRawType.name);
  return kind ? collectionType(kind, first) : typeOfClassifier(eRawType);
}

export function isDate(type: Type): boolean {
  return type.kind === 'data' && codecOf(type.dataType).kind === 'date';
}
