/** Converts between the evaluator's values and those of TypeScript and of models. */
import { Ecore, type EObject, type ETypedElement, isClass } from '@emfkit/ecore';
import { codecOf } from '@emfkit/ecore/internal';
import { objectStateOf } from '@emfkit/ecore/internal/storage';
import { typeOfClassifier, UML_NATURAL } from '../types/model-types.js';
import { classifierOf, PRIMITIVES, type Type, typeName } from '../types/type.js';
import { BYTES, reserve } from './memory.js';
import { integer, real } from './numbers.js';
import { typeTest } from './run-time-types.js';
import {
  type BoxedReal,
  Collection,
  Datum,
  EnumValue,
  invalid,
  isCollection,
  MapValue,
  Tuple,
  TypeValue,
  type Value,
} from './value.js';
import { checkSpelledOut } from './weights.js';

/**
 * The result of an expression. Every collection is an array, a tuple is a plain object, an enumeration's literal is its
 * name, and `*` is `Infinity`. An Integer is a `bigint` only where a `number` would lose digits.
 *
 * A map is a `Map`: tell it from a tuple with `instanceof Map`. It is not a member of this union, since adding one
 * would break programs that narrow the union exhaustively.
 */
export type OclValue =
  | null
  | typeof invalid
  | boolean
  | string
  | number
  | bigint
  | Date
  | Uint8Array
  | EObject
  | OclValue[]
  | { [part: string]: OclValue };

/** An equal value that shares no array with the model, and so can be kept across edits. */
export function snapshot(value: Value): Value {
  checkSpelledOut(value);
  return copyOf(value);
}

function copyOf(value: Value): Value {
  if (isCollection(value)) return new Collection(value.kind, value.items.map(copyOf));
  if (objectStateOf(value) !== undefined) return value;
  if (value instanceof MapValue) return MapValue.of(value.keys.items.map(copyOf), value.values.map(copyOf));
  if (!(value instanceof Tuple)) return value;
  return new Tuple(new Map([...value.parts].map(([name, part]) => [name, copyOf(part)])));
}

/** A value as users get it. */
export function toPlain(value: Value): OclValue {
  if (typeof value !== 'object') return value;
  checkSpelledOut(value);
  return plainOf(value);
}

function plainOf(value: Value): OclValue {
  if (typeof value !== 'object' || value === null || objectStateOf(value) !== undefined) return value as OclValue;
  if (value instanceof Collection) return value.items.map(plainOf);
  if (value instanceof Tuple) return Object.fromEntries([...value.parts].map(([name, part]) => [name, plainOf(part)]));
  if (value instanceof MapValue)
    return new Map(value.map((key, each) => [plainOf(key), plainOf(each)] as const)) as Map<OclValue, OclValue> &
      Record<string, never>;
  if (value instanceof EnumValue) return value.literal.name;
  if (value instanceof TypeValue) return classifierOf(value.type) ?? typeName(value.type);
  return (value as BoxedReal | Datum).value as OclValue;
}

/** The value of a given type for one of TypeScript or of a model, or `undefined` if it does not have that type. */
export function fromPlain(plain: unknown, type: Type): Value | undefined {
  if (plain === null || plain === invalid) return plain;
  switch (type.kind) {
    case 'Boolean':
      return typeof plain === 'boolean' ? plain : undefined;
    case 'String':
      return typeof plain === 'string' ? plain : undefined;
    case 'Integer':
      return Number.isSafeInteger(plain) ? (plain as number) : typeof plain === 'bigint' ? integer(plain) : undefined;
    case 'UnlimitedNatural':
      if (plain === -1 && type === UML_NATURAL) return Infinity;
      return plain === Infinity ? plain : (plain as number) < 0 ? undefined : fromPlain(plain, PRIMITIVES.Integer);
    case 'Real':
      if (typeof plain === 'string') return DECIMAL.test(plain) ? real(Number(plain)) : undefined;
      return typeof plain === 'number' ? real(plain) : fromPlain(plain, PRIMITIVES.Integer);
    case 'class':
      return typeTest(type, false)(plain as Value) ? (plain as EObject) : undefined;
    case 'enum': {
      const literal = typeof plain === 'string' ? type.eEnum.getEEnumLiteral(plain) : null;
      return literal === null ? undefined : EnumValue.of(literal);
    }
    case 'data': {
      const codec = codecOf(type.dataType);
      const value = plain === undefined ? undefined : codec.accept(plain);
      return value === undefined ? undefined : new Datum(value, codec.keyOf ? codec.keyOf(value) : value, type);
    }
    case 'collection': {
      if (typeof plain !== 'object' || !(Symbol.iterator in plain)) return undefined;
      const items: (Value | undefined)[] = Array.from<unknown, Value | undefined>(plain as Iterable<unknown>, (item) =>
        fromPlain(item, type.element),
      );
      reserve(BYTES.shell + BYTES.element * items.length);
      const kind = type.collection === 'Collection' ? 'Sequence' : type.collection;
      return items.every(isElement) ? Collection.of(kind, items) : undefined;
    }
    case 'map': {
      if (!(plain instanceof Map)) return undefined;
      const keys = Array.from(plain.keys(), (key): Value | undefined => fromPlain(key, type.key));
      const values = Array.from(plain.values(), (value): Value | undefined => fromPlain(value, type.value));
      return keys.every(isElement) && values.every(isElement) ? MapValue.of(keys, values) : undefined;
    }
    case 'tuple': {
      const given = Object(plain) as Record<string, unknown>;
      const parts = new Map<string, Value | undefined>(
        [...type.parts].map(([name, part]) => [name, fromPlain(given[name], part)]),
      );
      return [...parts.values()].every(isElement) ? new Tuple(parts as Map<string, Value>) : undefined;
    }
    default:
      return type.kind === 'OclAny' && plain !== undefined ? fromUntyped(plain) : undefined;
  }
}

/** The form of a Real, as in `toReal()` and in the values of `EBigDecimal`. */
export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

function isElement(value: Value | undefined): value is Value {
  return value !== undefined && value !== invalid;
}

function fromUntyped(plain: unknown): Value | undefined {
  if (typeof plain === 'string' || typeof plain === 'boolean' || objectStateOf(plain) !== undefined)
    return plain as Value;
  if (typeof plain === 'number' || typeof plain === 'bigint') {
    return fromPlain(plain, PRIMITIVES.Integer) ?? real(plain as number);
  }
  if (Array.isArray(plain))
    return fromPlain(plain, { kind: 'collection', collection: 'Sequence', element: PRIMITIVES.OclAny });
  if (plain instanceof Date) return fromPlain(plain, { kind: 'data', dataType: Ecore.EDate });
  return new Datum(plain, plain, PRIMITIVES.OclAny);
}

/** A result as a feature or an operation has it, such as a `bigint` for an `ELong`. `undefined` if it does not fit. */
export function toModel(value: Value, { eType, many }: ETypedElement): unknown {
  if (value === invalid) return undefined;
  const plain = toPlain(value);
  if (eType === null || isClass(eType))
    return many ? ((plain ?? []) as unknown[]).filter((item) => item !== null) : plain;
  const codec = codecOf(eType);
  const convert = (item: OclValue): unknown => {
    if (item === null) return null;
    if (item === Infinity && typeOfClassifier(eType) === UML_NATURAL) return -1;
    return codec.accept(
      codec.kind === 'decimal' ? (item as number).toString() : codec.kind === 'float' ? Number(item) : item,
    );
  };
  if (!many) return convert(plain);
  const items = ((plain ?? []) as OclValue[]).map(convert);
  return items.includes(undefined) ? undefined : items;
}
