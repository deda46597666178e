/** Finds the operations of the standard library by name and types. */
import { Ecore } from '@emfkit/ecore';
import { COLLECTION_KINDS, type CollectionKind } from '../text/syntax.js';
import { isDate } from '../types/model-types.js';
import {
  classType,
  collectionType,
  commonType,
  conforms,
  isOrdered,
  isUnique,
  type PrimitiveName,
  PRIMITIVES,
  type Type,
} from '../types/type.js';
import { COLLECTION_OPERATIONS } from './collections.js';
import { MAP_OPERATIONS } from './maps.js';
import { ANY_OPERATIONS, OBJECT_OPERATIONS } from './objects.js';
import type { LibraryOperation } from './operation.js';
import { BOOLEAN_OPERATIONS, NUMBER_OPERATIONS } from './primitives.js';
import { STRING_OPERATIONS } from './strings.js';

/** If two operations fit a call, the earlier one is used. */
export const LIBRARY: readonly LibraryOperation[] = [
  ...BOOLEAN_OPERATIONS,
  ...NUMBER_OPERATIONS,
  ...STRING_OPERATIONS,
  ...COLLECTION_OPERATIONS,
  ...ANY_OPERATIONS,
  ...OBJECT_OPERATIONS,
  ...MAP_OPERATIONS,
];

/** The operations that a type has: all, or those of one name. */
export function libraryOperations(source: Type, name?: string): LibraryOperation[] {
  return LIBRARY.filter((each) => (name === undefined || each.name === name) && fits(source, each.receiver));
}

/** The operation that a call means, and the type of its result. */
export function findOperation(
  source: Type,
  name: string,
  args: readonly Type[],
): { operation: LibraryOperation; type: Type } | undefined {
  const operation = libraryOperations(source, name).find(
    ({ parameters }) => parameters.length === args.length && args.every((type, index) => fits(type, parameters[index])),
  );
  if (operation === undefined) return undefined;
  const { parameters, result } = operation;
  if (typeof result === 'function') return { operation, type: result(source, args) };

  const added = args.flatMap((type, index) =>
    parameters[index] === 'T' ? type : parameters[index].endsWith('(T)') ? heldBy(type) : [],
  );
  const self = source.kind === 'collection' ? source.collection : 'Collection';
  return { operation, type: instantiate(result, self, added.reduce(commonType, heldBy(source))) };
}

/** What a collection holds. Any other value, such as `null` in its place, holds nothing. */
function heldBy(type: Type): Type {
  return type.kind === 'collection' ? type.element : PRIMITIVES.OclVoid;
}

function split(pattern: string): [head: string, element: string | undefined] {
  const [head, element] = pattern.split(/[()]/);
  return [head, element];
}

function fits(type: Type, pattern: string): boolean {
  if (pattern === 'T' || type.kind === 'OclVoid' || type.kind === 'OclInvalid') return true;
  if (pattern === 'Date') return isDate(type);
  if (pattern === 'Map') return type.kind === 'map';
  if (pattern === 'EObject') return type.kind === 'class';
  if (pattern in PRIMITIVES) return conforms(type, PRIMITIVES[pattern as PrimitiveName]);
  if (type.kind !== 'collection') return false;
  const [head, element = 'T'] = split(pattern);
  const kind = type.collection;
  const isOfKind =
    head === 'Ordered' ? isOrdered(kind) : head === 'Unique' ? isUnique(kind) : head === kind || head === 'Collection';
  return isOfKind && fits(type.element, element);
}

function instantiate(pattern: string, self: CollectionKind, element: Type): Type {
  if (pattern === 'T') return element;
  if (pattern === 'Self') return collectionType(self, element);
  if (pattern in PRIMITIVES) return PRIMITIVES[pattern as PrimitiveName];
  const [head, inner = 'T'] = split(pattern);
  const kind = COLLECTION_KINDS.find((each) => each === head);
  return kind ? collectionType(kind, instantiate(inner, self, element)) : classType(Ecore.ePackage.getEClass(head));
}
