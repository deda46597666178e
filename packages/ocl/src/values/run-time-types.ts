import { isEObjectClass } from '@emfkit/ecore/internal';
import { objectStateOf } from '@emfkit/ecore/internal/storage';
import {
  classType,
  collectionType,
  commonType,
  conforms,
  isSameType,
  mapType,
  PRIMITIVES,
  type Type,
} from '../types/type.js';
import {
  BoxedReal,
  Collection,
  type Datum,
  EnumValue,
  invalid,
  MapValue,
  Tuple,
  TypeValue,
  type Value,
} from './value.js';
import { BYTES } from './memory.js';
import { checkSpelledOut } from './weights.js';

/** The most specific type of a value. */
export function typeOfValue(value: Value): Type {
  checkSpelledOut(value, BYTES.shell);
  return typeOf(value);
}

function typeOf(value: Value): Type {
  if (value === null) return PRIMITIVES.OclVoid;
  if (value === invalid) return PRIMITIVES.OclInvalid;
  if (typeof value === 'boolean') return PRIMITIVES.Boolean;
  if (typeof value === 'string') return PRIMITIVES.String;
  if (value === Infinity) return PRIMITIVES.UnlimitedNatural;
  if (typeof value === 'bigint' || Number.isInteger(value)) return PRIMITIVES.Integer;
  const state = objectStateOf(value);
  if (state !== undefined) return classType(state.layout.eClass);
  if (typeof value === 'number' || value instanceof BoxedReal) return PRIMITIVES.Real;
  if (value instanceof TypeValue) return PRIMITIVES.OclType;
  if (value instanceof EnumValue)
    return value.literal.eEnum ? { kind: 'enum', eEnum: value.literal.eEnum } : PRIMITIVES.OclAny;
  if (value instanceof Collection) {
    return collectionType(value.kind, typeOfAll(value.items));
  }
  if (value instanceof MapValue) return mapType(typeOfAll(value.keys.items), typeOfAll(value.values));
  if (value instanceof Tuple) {
    return { kind: 'tuple', parts: new Map([...value.parts].map(([name, part]) => [name, typeOf(part)])) };
  }
  return (value as Datum).type;
}

function typeOfAll(values: readonly Value[]): Type {
  return values.reduce<Type>((type, value) => commonType(type, typeOf(value)), PRIMITIVES.OclVoid);
}

/** The test of `oclIsKindOf`, or with `exactly` of `oclIsTypeOf`, for values that are defined. */
export function typeTest(type: Type, exactly: boolean): (value: Value) => boolean {
  if (type.kind === 'class') {
    const { eClass } = type;
    if (exactly) return (value) => objectStateOf(value)?.layout.eClass === eClass;
    if (isEObjectClass(eClass)) return (value) => objectStateOf(value) !== undefined;
    return (value) => objectStateOf(value)?.layout.conformsTo(eClass) === true;
  }
  if (exactly) return (value) => isSameType(typeOfValue(value), type);
  if (type.kind === 'UnlimitedNatural') {
    return (value) => conforms(typeOfValue(value), PRIMITIVES.Integer) && (value as number) >= 0;
  }
  if (type.kind === 'collection') {
    const test = typeTest(type.element, false);
    return (value) =>
      value instanceof Collection &&
      (type.collection === 'Collection' || type.collection === value.kind) &&
      value.items.every((item) => item === null || test(item));
  }
  return (value) => conforms(typeOfValue(value), type);
}
