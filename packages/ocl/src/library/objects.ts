import type { EObject } from '@emfkit/ecore';
import { typeName } from '../types/type.js';
import { textOf } from '../values/printing.js';
import { typeOfValue, typeTest } from '../values/run-time-types.js';
import { areEqual, Collection, invalid, TypeValue, type Value } from '../values/value.js';
import { operation } from './operation.js';
import { comparisons } from './primitives.js';

export const ANY_OPERATIONS = [
  operation('OclAny.=(OclAny): Boolean', areEqual, { tolerates: 'null' }),
  operation('OclAny.<>(OclAny): Boolean', (a: Value, b: Value) => !areEqual(a, b), { tolerates: 'null' }),
  operation('OclAny.oclIsUndefined(): Boolean', (value: Value) => value === null || value === invalid, {
    tolerates: 'everything',
  }),
  operation('OclAny.oclIsInvalid(): Boolean', (value: Value) => value === invalid, { tolerates: 'everything' }),
  operation('OclAny.oclAsSet(): Set(T)', (value: Value) => new Collection('Set', value === null ? [] : [value]), {
    tolerates: 'null',
    result: (element) => ({ kind: 'collection', collection: 'Set', element }),
  }),
  operation('OclAny.oclType(): OclType', (value: Value) => new TypeValue(typeOfValue(value)), { tolerates: 'null' }),
  operation('OclAny.oclIsKindOf(OclType): Boolean', (value: Value, { type }: TypeValue) =>
    typeTest(type, false)(value),
  ),
  operation('OclAny.oclIsTypeOf(OclType): Boolean', (value: Value, { type }: TypeValue) => typeTest(type, true)(value)),
  operation('OclAny.toString(): String', (value: Value) => textOf(value)),
  operation('OclType.name(): String', ({ type }: TypeValue) => typeName(type)),
  ...comparisons('Date'),
];

export const OBJECT_OPERATIONS = [
  operation('EObject.oclContainer(): EObject', (object: EObject) => object.eContainer()),
  operation('EObject.oclContents(): Set(EObject)', (object: EObject) => new Collection('Set', [...object.eContents()])),
  operation('EObject.eContainer(): EObject', (object: EObject) => object.eContainer()),
  operation(
    'EObject.eContents(): Sequence(EObject)',
    (object: EObject) => new Collection('Sequence', [...object.eContents()]),
  ),
  operation('EObject.eClass(): EClass', (object: EObject) => object.eClass()),
  operation('EObject.eContainingFeature(): EStructuralFeature', (object: EObject) => object.eContainingFeature()),
  operation('EObject.eContainmentFeature(): EReference', (object: EObject) => object.eContainmentFeature()),
  operation('EObject.eIsProxy(): Boolean', (object: EObject) => object.eIsProxy()),
];
