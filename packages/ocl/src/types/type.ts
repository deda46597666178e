import { type EClass, type EClassifier, Ecore, type EEnum } from '@emfkit/ecore';
import { hierarchyOf, isEObjectClass } from '@emfkit/ecore/internal';
import { layoutOf } from '@emfkit/ecore/internal/storage';
import type { CollectionKind } from '../text/syntax.js';

export type PrimitiveName =
  'Boolean' | 'Integer' | 'Real' | 'String' | 'UnlimitedNatural' | 'OclAny' | 'OclVoid' | 'OclInvalid' | 'OclType';

export interface CollectionType {
  readonly kind: 'collection';
  readonly collection: CollectionKind;
  readonly element: Type;
}

/** The type of an expression. `data` is a data type that OCL has no counterpart for, such as a date. */
export type Type =
  | { readonly kind: PrimitiveName }
  | { readonly kind: 'class'; readonly eClass: EClass }
  | { readonly kind: 'enum'; readonly eEnum: EEnum }
  | { readonly kind: 'data'; readonly dataType: EClassifier }
  | { readonly kind: 'tuple'; readonly parts: ReadonlyMap<string, Type> }
  | { readonly kind: 'map'; readonly key: Type; readonly value: Type }
  | CollectionType;

export const PRIMITIVES: Readonly<Record<PrimitiveName, Type>> = {
  Boolean: { kind: 'Boolean' },
  Integer: { kind: 'Integer' },
  Real: { kind: 'Real' },
  String: { kind: 'String' },
  UnlimitedNatural: { kind: 'UnlimitedNatural' },
  OclAny: { kind: 'OclAny' },
  OclVoid: { kind: 'OclVoid' },
  OclInvalid: { kind: 'OclInvalid' },
  OclType: { kind: 'OclType' },
};

export function classType(eClass: EClassifier): Type {
  return { kind: 'class', eClass: eClass as EClass };
}

export function collectionType(collection: CollectionKind, element: Type): CollectionType {
  return { kind: 'collection', collection, element };
}

export function mapType(key: Type, value: Type): Type {
  return { kind: 'map', key, value };
}

export function isOrdered(kind: CollectionKind): boolean {
  return kind === 'Sequence' || kind === 'OrderedSet';
}

export function isUnique(kind: CollectionKind): boolean {
  return kind === 'Set' || kind === 'OrderedSet';
}

/** The type of the elements of a collection. Any other type is its own. */
export function elementOf(type: Type): Type {
  return type.kind === 'collection' ? type.element : type;
}

/** The type of the elements, however deep collections nest. Any other type is its own. */
export function innermost(type: Type): Type {
  return type.kind === 'collection' ? innermost(type.element) : type;
}

/** Whether the instances of one class are instances of another. */
export function isSubclass(eClass: EClass, other: EClass): boolean {
  return layoutOf(eClass).conformsTo(other) || isEObjectClass(other);
}

/** Whether a value of `type` may stand where one of `other` is wanted. */
export function conforms(type: Type, other: Type): boolean {
  if (type === other || other.kind === 'OclAny') return true;
  switch (type.kind) {
    case 'OclInvalid':
      return true;
    case 'OclVoid':
      return other.kind !== 'OclInvalid';
    case 'UnlimitedNatural':
      return other.kind === type.kind || other.kind === 'Integer' || other.kind === 'Real';
    case 'Integer':
      return other.kind === type.kind || other.kind === 'Real';
    case 'class':
      return other.kind === 'class' && isSubclass(type.eClass, other.eClass);
    case 'enum':
      return other.kind === 'enum' && type.eEnum === other.eEnum;
    case 'data':
      return other.kind === 'data' && representationOf(type.dataType) === representationOf(other.dataType);
    case 'collection':
      return (
        other.kind === 'collection' &&
        (other.collection === type.collection || other.collection === 'Collection') &&
        conforms(type.element, other.element)
      );
    case 'map':
      return other.kind === 'map' && conforms(type.key, other.key) && conforms(type.value, other.value);
    case 'tuple':
      return (
        other.kind === 'tuple' &&
        haveSameNames(type.parts, other.parts) &&
        [...type.parts].every(([name, part]) => conforms(part, other.parts.get(name) as Type))
      );
    default:
      return type.kind === other.kind;
  }
}

export function isSameType(a: Type, b: Type): boolean {
  return conforms(a, b) && conforms(b, a);
}

/** The most specific type that both conform to. Of several such classes, the one that `a` inherits last. */
export function commonType(a: Type, b: Type): Type {
  if (conforms(b, a)) return a;
  if (conforms(a, b)) return b;
  if (a.kind === 'class' && b.kind === 'class') {
    return classType(hierarchyOf(a.eClass).superTypes.findLast((each) => isSubclass(b.eClass, each)) ?? Ecore.EObject);
  }
  if (a.kind === 'collection' && b.kind === 'collection') {
    return collectionType(
      a.collection === b.collection ? a.collection : 'Collection',
      commonType(a.element, b.element),
    );
  }
  if (a.kind === 'map' && b.kind === 'map') return mapType(commonType(a.key, b.key), commonType(a.value, b.value));
  if (a.kind === 'tuple' && b.kind === 'tuple' && haveSameNames(a.parts, b.parts)) {
    const parts = [...a.parts].map(([name, part]) => [name, commonType(part, b.parts.get(name) as Type)] as const);
    return { kind: 'tuple', parts: new Map(parts) };
  }
  return PRIMITIVES.OclAny;
}

const partCounts = new WeakMap<Type, number>();

/** How many types `typeName` would write. A tuple of two equal tuples doubles that, with little text. */
export function partsOf(type: Type): number {
  if (type.kind === 'collection') return 1 + partsOf(type.element);
  if (type.kind !== 'tuple' && type.kind !== 'map') return 1;
  const parts = type.kind === 'map' ? [type.key, type.value] : [...type.parts.values()];
  const count = partCounts.get(type) ?? parts.reduce((sum, part) => sum + partsOf(part), 1);
  partCounts.set(type, count);
  return count;
}

/** A type as OCL writes it. */
export function typeName(type: Type): string {
  if (type.kind === 'collection') return `${type.collection}(${typeName(type.element)})`;
  if (type.kind === 'map') return `Map(${typeName(type.key)}, ${typeName(type.value)})`;
  if (type.kind === 'tuple')
    return `Tuple(${[...type.parts].map(([name, part]) => `${name} : ${typeName(part)}`).join(', ')})`;
  return classifierOf(type)?.name ?? type.kind;
}

/** The element of a metamodel that a type stands for, if any. */
export function classifierOf(type: Type): EClassifier | null {
  if (type.kind === 'class') return type.eClass;
  return type.kind === 'enum' ? type.eEnum : type.kind === 'data' ? type.dataType : null;
}

function representationOf(dataType: EClassifier): unknown {
  return dataType.instanceClassName ?? dataType;
}

function haveSameNames(a: ReadonlyMap<string, Type>, b: ReadonlyMap<string, Type>): boolean {
  return a.size === b.size && [...a.keys()].every((name) => b.has(name));
}
