/** Values as the evaluator has them. Each tells its own type, so `2` and `2.0` differ though they are equal. */
import type { EEnumLiteral, EObject } from '@emfkit/ecore';
import { objectStateOf } from '@emfkit/ecore/internal';
import { LimitError, LIMITS } from '../text/limits.js';
import type { CollectionKind } from '../text/syntax.js';
import { classifierOf, isOrdered, isUnique, type Type, typeName } from '../types/type.js';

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

/** A Real that would pass for an Integer or for `*` as a plain number. */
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

/** From this size on, a collection that is searched again and again is worth an index. */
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
    const distinct = items.filter((item) => keys.size < keys.add(keyOf(item)).size);
    const collection = new Collection(kind, distinct);
    collection.#keys = keys;
    return collection;
  }

  has(value: Value): boolean {
    if (this.#keys === null && (this.items.length < INDEXED || ++this.#searches < 3)) return this.indexOf(value) >= 0;
    return (this.#keys ??= new Set(this.items.map(keyOf))).has(keyOf(value));
  }

  /** As `has`, for a value that is equal only to itself, such as an object. */
  hasIdentical(value: Value): boolean {
    if (this.#keys === null && (this.items.length < INDEXED || ++this.#searches < 3)) return this.items.includes(value);
    return (this.#keys ??= new Set(this.items.map(keyOf))).has(value);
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
      if (!positions.has(key)) positions.set(key, distinct.push(item) - 1);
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

/** What equal values, and only they, have in common: a key for a `Set` or a `Map`. */
export function keyOf(value: Value): unknown {
  if (typeof value === 'string') return value.startsWith(MARK) ? MARK + spell(value) : value;
  if (typeof value !== 'object' || value === null || objectStateOf(value) !== undefined) return value;
  if (value instanceof EnumValue) return value;
  if (!(value instanceof BoxedReal)) return MARK + spell(value);
  if (!Number.isFinite(value.value)) return `${MARK}r${value.value}`;
  return Number.isSafeInteger(value.value) ? value.value : BigInt(value.value);
}

function spell(value: Value): string {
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
  return spellAtom(keyOf(value));
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function spellAtom(atom: unknown): string {
  if (typeof atom === 'string') return `${atom.length}'${atom}`;
  if (Object(atom) !== atom) return String(atom);
  if (!identities.has(atom as object)) identities.set(atom as object, ++lastIdentity);
  return `#${identities.get(atom as object)}`;
}

/** An equal value that shares no array with the model, and so can be kept across edits. */
export function snapshot(value: Value): Value {
  if (isCollection(value)) return new Collection(value.kind, value.items.map(snapshot));
  if (objectStateOf(value) !== undefined) return value;
  if (value instanceof MapValue) return MapValue.of(value.keys.items.map(snapshot), value.values.map(snapshot));
  if (!(value instanceof Tuple)) return value;
  return new Tuple(new Map([...value.parts].map(([name, part]) => [name, snapshot(part)])));
}

/** Appends a value, or the innermost elements of a collection. */
export function pushFlat(into: Value[], value: Value): void {
  if (!isCollection(value)) return void into.push(value);
  checkSize(into.length + value.items.length);
  for (const item of value.items) pushFlat(into, item);
}
