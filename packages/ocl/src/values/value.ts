/**
 * The evaluator's values. Each carries its own type, so `2` and `2.0` are different values even though they are equal.
 */
import type { EEnumLiteral, EObject } from '@emfkit/ecore';
import { objectStateOf } from '@emfkit/ecore/internal/storage';
import { LimitError, LIMITS } from '../text/limits.js';
import type { CollectionKind } from '../text/syntax.js';
import { classifierOf, isOrdered, isUnique, type Type, typeName } from '../types/type.js';
import { allowance, BYTES, outOfMemory, reserve } from './memory.js';

/** OCL's `invalid`: the result of dividing by zero, of navigating from `null`, and the like. */
export const invalid: unique symbol = Symbol('invalid');

/**
 * A `number` is an Integer if it is whole, `*` if it is infinite, and else a Real. A `bigint` is an Integer that no
 * `number` holds exactly. No collection, map or tuple holds `invalid`.
 */
export type Value =
  | null
  | typeof invalid
  | boolean
  | string
  | number
  | bigint
  | EObject
  | BoxedReal
  | EnumValue
  | TypeValue
  | Datum
  | Tuple
  | MapValue
  | Collection;

/** A Real that would be mistaken for an Integer or for `*` as a plain number. */
export class BoxedReal {
  constructor(readonly value: number) {}
}

/** A literal as a value of its enumeration, which is not the same as the literal as an object of a metamodel. */
export class EnumValue {
  static readonly #known = new WeakMap<EEnumLiteral, EnumValue>();

  private constructor(readonly literal: EEnumLiteral) {}

  static of(literal: EEnumLiteral): EnumValue {
    let value = EnumValue.#known.get(literal);
    if (value === undefined) EnumValue.#known.set(literal, (value = new EnumValue(literal)));
    return value;
  }
}

/** A type as a value: a name such as `Book`, or the result of `oclType()`. */
export class TypeValue {
  constructor(readonly type: Type) {}
}

/** A value of a data type that OCL has no counterpart for. Equal ones have identical keys. */
export class Datum {
  constructor(
    readonly value: unknown,
    readonly key: unknown,
    readonly type: Type,
  ) {}
}

/** A tuple, during evaluation. */
export class Tuple {
  constructor(readonly parts: ReadonlyMap<string, Value>) {}
}

/** From this size on, a collection that is searched repeatedly gets an index. */
const INDEXED = 8;

/** A collection of any of the four kinds, during evaluation. */
export class Collection {
  #keys: Set<unknown> | null = null;
  #searches = 0;

  /** The items of a Set or an OrderedSet must be distinct. They may be an array of the model's, valid until an edit. */
  constructor(
    readonly kind: CollectionKind,
    readonly items: readonly Value[],
  ) {}

  /** A collection of any items, of which a Set or an OrderedSet keeps the first of each value. */
  static of(kind: CollectionKind, items: readonly Value[]): Collection {
    if (!isUnique(kind) || items.length < 2) return new Collection(kind, items);
    const keys = new Set<unknown>();
    const distinct = items.filter((item) => addKey(keys, item));
    const collection = new Collection(kind, distinct);
    collection.#keys = keys;
    return collection;
  }

  get bytesOfIndex(): number {
    return this.#keys === null ? 0 : BYTES.table + BYTES.entry * this.items.length;
  }

  has(value: Value): boolean {
    if (this.#keys === null && (this.items.length < INDEXED || ++this.#searches < 3)) return this.indexOf(value) >= 0;
    return (this.#keys ??= keysOf(this.items)).has(keyOf(value));
  }

  /** As `has`, for a value that is equal only to itself, such as an object. */
  hasIdentical(value: Value): boolean {
    if (this.#keys === null && (this.items.length < INDEXED || ++this.#searches < 3)) return this.items.includes(value);
    return (this.#keys ??= keysOf(this.items)).has(value);
  }

  indexOf(value: Value): number {
    const key = keyOf(value);
    return this.items.findIndex((item) => keyOf(item) === key);
  }
}

/** A map, during evaluation. */
export class MapValue {
  private constructor(
    /** A Set, in the order of `values`. */
    readonly keys: Collection,
    readonly values: readonly Value[],
    private readonly positions: ReadonlyMap<unknown, number>,
  ) {}

  /** The map from each key to the value at its position. Of the values for equal keys, the last counts. */
  static of(keys: readonly Value[], values: readonly Value[]): MapValue {
    const positions = new Map<unknown, number>();
    const [distinct, latest]: Value[][] = [[], []];
    for (const [index, item] of keys.entries()) {
      const key = keyOf(item);
      if (!positions.has(key)) {
        reserveKey(key, item);
        positions.set(key, distinct.push(item) - 1);
      }
      latest[positions.get(key) as number] = values[index];
    }
    return new MapValue(new Collection('Set', distinct), latest, positions);
  }

  /** The value for a key, or `invalid` if it has none. */
  at(key: Value): Value {
    const position = this.positions.get(keyOf(key));
    return position === undefined ? invalid : this.values[position];
  }

  /** What a function makes of each key and its value. */
  map<T>(each: (key: Value, value: Value) => T): T[] {
    return this.keys.items.map((key, index) => each(key, this.values[index]));
  }
}

/** Whether a value is a collection. On a model object, whose prototypes end in a proxy, `instanceof` alone is slow. */
export function isCollection(value: Value): value is Collection {
  return typeof value === 'object' && value !== null && value.constructor === Collection;
}

/** Throws if a collection of this size may not be made. */
export function checkSize(size: number): void {
  if (size > LIMITS.elements) throw new LimitError(`A collection may have at most ${LIMITS.elements} elements`);
}

/** OCL's `=`, for values other than `invalid`. */
export function areEqual(a: Value, b: Value): boolean {
  return a === b || keyOf(a) === keyOf(b);
}

/** Starts the keys that spell out a structure. A string that starts with it is spelled out too, so none can collide. */
const MARK = '\0';

/** A key for a `Set` or a `Map` that is the same for two values exactly if they are equal. */
export function keyOf(value: Value): unknown {
  if (typeof value === 'string') return value.startsWith(MARK) ? MARK + spellAtom(value) : value;
  if (typeof value === 'bigint') return keyOfBigInt(value);
  if (typeof value !== 'object' || value === null || objectStateOf(value) !== undefined) return value;
  if (value instanceof EnumValue) return value;
  if (value instanceof BoxedReal) return keyOfReal(value);
  spelled = 0;
  return MARK + spell(value);
}

function keyOfReal({ value }: BoxedReal): unknown {
  if (!Number.isFinite(value)) return `${MARK}r${value}`;
  return Number.isSafeInteger(value) ? value : keyOfBigInt(BigInt(value));
}

/** The engine hashes only the lowest digits of a `bigint`, which all large powers of two share. */
function keyOfBigInt(value: bigint): string {
  return `${MARK}n${value.toString(32)}`;
}

/** Reserves the memory of an entry in a `Set` or a `Map`, for the key of a value. */
export function reserveKey(key: unknown, value: Value): void {
  reserve(BYTES.entry + (key !== value && typeof key === 'string' ? BYTES.shell + 2 * key.length : 0));
}

/** Adds the key of a value, and tells whether it is new. */
export function addKey(keys: Set<unknown>, value: Value): boolean {
  const key = keyOf(value);
  if (keys.size === keys.add(key).size) return false;
  reserveKey(key, value);
  return true;
}

export function keysOf(items: readonly Value[]): Set<unknown> {
  const keys = new Set<unknown>();
  for (const item of items) addKey(keys, item);
  return keys;
}

/** The bytes of the pieces of the key that is being spelled. */
let spelled = 0;

function spell(value: Value): string {
  const text = spellAny(value);
  if ((spelled += BYTES.entry + BYTES.character * text.length) > allowance()) throw outOfMemory();
  return text;
}

function spellAny(value: Value): string {
  if (typeof value === 'bigint') return spellAtom(keyOfBigInt(value));
  if (typeof value !== 'object' || value === null || objectStateOf(value) !== undefined) return spellAtom(value);
  if (value instanceof Collection) {
    const items = value.items.map(spell);
    return `${value.kind}{${(isOrdered(value.kind) ? items : items.sort()).join()}}`;
  }
  if (value instanceof Tuple)
    return `{${[...value.parts]
      .map(([name, part]) => spell(name) + spell(part))
      .sort()
      .join()}}`;
  if (value instanceof MapValue)
    return `Map{${value
      .map((key, each) => `${spell(key)}:${spell(each)}`)
      .sort()
      .join()}}`;
  if (value instanceof TypeValue) return `t${spellAtom(classifierOf(value.type) ?? typeName(value.type))}`;
  if (value instanceof Datum) return `d${spellAtom(value.key)}`;
  return spellAtom(value instanceof BoxedReal ? keyOfReal(value) : value);
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function spellAtom(atom: unknown): string {
  if (typeof atom === 'string') return `${atom.length}'${atom}`;
  if (Object(atom) !== atom) return String(atom);
  if (!identities.has(atom as object)) identities.set(atom as object, ++lastIdentity);
  return `#${identities.get(atom as object)}`;
}

/** Appends a value, or the innermost elements of a collection, for which it reserves memory. */
export function pushFlat(into: Value[], value: Value): void {
  if (!isCollection(value)) return void into.push(value);
  checkSize(into.length + value.items.length);
  reserve(BYTES.element * value.items.length);
  for (const item of value.items) pushFlat(into, item);
}
