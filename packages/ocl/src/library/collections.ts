import type { CollectionKind } from '../text/syntax.js';
import { type CollectionType, collectionType, elementOf, innermost, isUnique, type Type } from '../types/type.js';
import { BYTES, reserve } from '../values/memory.js';
import { add, type Numeric } from '../values/numbers.js';
import { checkSize, Collection, invalid, keyOf, pushFlat, reserveKey, Tuple, type Value } from '../values/value.js';
import { operation } from './operation.js';
import { larger, smaller } from './primitives.js';

type C = Collection;

function filtered(source: C, keep: (item: Value) => boolean, kind = source.kind): C {
  return new Collection(kind, source.items.filter(keep));
}

function excluding(source: C, value: Value): C {
  const key = keyOf(value);
  return filtered(source, (item) => keyOf(item) !== key);
}

function joined(kind: CollectionKind, first: readonly Value[], second: readonly Value[]): C {
  checkSize(first.length + second.length);
  return Collection.of(kind, first.concat(second));
}

function without(source: C, other: C, kind = source.kind): C {
  return filtered(source, (item) => !other.has(item), kind);
}

/** Inserts before a position from 0, or at the end. An OrderedSet that already has the value moves it. */
function inserted(source: C, at: number, value: Value): C {
  const { items } = isUnique(source.kind) ? excluding(source, value) : source;
  return new Collection(source.kind, items.toSpliced(at, 0, value));
}

function at({ items }: C, position: number): Value {
  return position >= 1 && position <= items.length ? items[position - 1] : invalid;
}

function slice({ kind, items }: C, first: number, last: number): Value {
  return first >= 1 && first <= last && last <= items.length
    ? new Collection(kind, items.slice(first - 1, last))
    : invalid;
}

function union(a: C, b: C): C {
  return joined(isUnique(a.kind) && isUnique(b.kind) ? 'Set' : 'Bag', a.items, b.items);
}

function intersection(a: C, b: C): C {
  const counts = new Map<unknown, number>();
  for (const item of b.items) {
    const key = keyOf(item);
    const count = counts.get(key) ?? 0;
    if (count === 0) reserveKey(key, item);
    counts.set(key, count + 1);
  }
  const take = (item: Value): boolean => {
    const key = keyOf(item);
    const left = counts.get(key) ?? 0;
    if (left > 0) counts.set(key, left - 1);
    return left > 0;
  };
  return filtered(a, take, isUnique(a.kind) || isUnique(b.kind) ? 'Set' : 'Bag');
}

function product(a: C, b: C): C {
  const [firsts, seconds] = [a, b].map(({ items }) => Collection.of('Set', items).items);
  checkSize(firsts.length * seconds.length);
  reserve(firsts.length * seconds.length * (BYTES.table + BYTES.entry));
  const pair = (first: Value, second: Value): Tuple => new Tuple(new Map(Object.entries({ first, second })));
  return new Collection(
    'Set',
    firsts.flatMap((first) => seconds.map((second) => pair(first, second))),
  );
}

function productType(source: Type, [other]: readonly Type[]): Type {
  const [first, second] = [source, other].map(elementOf);
  return collectionType('Set', { kind: 'tuple', parts: new Map(Object.entries({ first, second })) });
}

function flatten(source: C): C {
  const items: Value[] = [];
  pushFlat(items, source);
  return Collection.of(source.kind, items);
}

function sum({ items }: C): Value {
  return items.reduce<Value>(
    (total, item) => (total === invalid || item === null ? invalid : add(total as Numeric, item as Numeric)),
    0,
  );
}

function extreme(pick: (a: Value, b: Value) => Value): (source: C) => Value {
  return ({ items }) => (items.length === 0 || items.includes(null) ? invalid : items.reduce(pick));
}

function convert(source: C, kind: CollectionKind): C {
  if (source.kind === kind) return source;
  return isUnique(source.kind) ? new Collection(kind, source.items) : Collection.of(kind, source.items);
}

export const COLLECTION_OPERATIONS = [
  operation('Collection.size(): Integer', (source: C) => source.items.length),
  operation('Collection.isEmpty(): Boolean', (source: C) => source.items.length === 0),
  operation('Collection.notEmpty(): Boolean', (source: C) => source.items.length > 0),
  operation('Collection.includes(OclAny): Boolean', (source: C, value: Value) => source.has(value)),
  operation('Collection.excludes(OclAny): Boolean', (source: C, value: Value) => !source.has(value)),
  operation(
    'Collection.count(OclAny): Integer',
    (source: C, value: Value) => source.items.length - excluding(source, value).items.length,
  ),
  operation('Collection.includesAll(Collection): Boolean', (a: C, b: C) => b.items.every((item) => a.has(item))),
  operation('Collection.excludesAll(Collection): Boolean', (a: C, b: C) => !b.items.some((item) => a.has(item))),
  operation('Collection(Integer).sum(): Integer', sum),
  operation('Collection(Real).sum(): Real', sum),
  ...['Real', 'String', 'Date'].flatMap((type) => [
    operation(`Collection(${type}).max(): T`, extreme(larger)),
    operation(`Collection(${type}).min(): T`, extreme(smaller)),
  ]),
  operation('Collection.product(Collection): Set(Tuple)', product, { result: productType }),
  operation('Collection.flatten(): Self', flatten, {
    result: (source) => collectionType((source as CollectionType).collection ?? 'Set', innermost(source)),
  }),
  ...(['Set', 'OrderedSet', 'Sequence', 'Bag'] as const).map((kind) =>
    operation(`Collection.as${kind}(): ${kind}(T)`, (source: C) => convert(source, kind)),
  ),
  operation('Collection.including(T): Self', (source: C, value: Value) =>
    isUnique(source.kind) && source.has(value) ? source : new Collection(source.kind, [...source.items, value]),
  ),
  operation('Collection.excluding(OclAny): Self', excluding),
  operation('Collection.includingAll(Collection(T)): Self', (a: C, b: C) => joined(a.kind, a.items, b.items)),
  operation('Collection.excludingAll(Collection): Self', (a: C, b: C) => without(a, b)),

  operation('Unique.union(Unique(T)): Set(T)', union),
  operation('Unique.union(Bag(T)): Bag(T)', union),
  operation('Bag.union(Unique(T)): Bag(T)', union),
  operation('Bag.union(Bag(T)): Bag(T)', union),
  operation('Sequence.union(Ordered(T)): Sequence(T)', (a: C, b: C) => joined('Sequence', a.items, b.items)),
  operation('Unique.intersection(Collection): Set(T)', intersection),
  operation('Bag.intersection(Unique): Set(T)', intersection),
  operation('Bag.intersection(Bag): Bag(T)', intersection),
  operation('Unique.-(Unique): Set(T)', (a: C, b: C) => without(a, b, 'Set')),
  operation('Unique.symmetricDifference(Unique(T)): Set(T)', (a: C, b: C) =>
    joined('Set', without(a, b).items, without(b, a).items),
  ),

  operation('Ordered.at(Integer): T', at),
  operation('Ordered.first(): T', (source: C) => at(source, 1)),
  operation('Ordered.last(): T', (source: C) => at(source, source.items.length)),
  operation('Ordered.indexOf(OclAny): Integer', (source: C, value: Value) => source.indexOf(value) + 1 || invalid),
  operation('Ordered.append(T): Self', (source: C, value: Value) => inserted(source, source.items.length, value)),
  operation('Ordered.prepend(T): Self', (source: C, value: Value) => inserted(source, 0, value)),
  operation('Ordered.appendAll(Collection(T)): Self', (a: C, b: C) =>
    joined(a.kind, (isUnique(a.kind) ? without(a, b) : a).items, b.items),
  ),
  operation('Ordered.prependAll(Collection(T)): Self', (a: C, b: C) => joined(a.kind, b.items, a.items)),
  operation('Ordered.insertAt(Integer, T): Self', (source: C, position: number, value: Value) =>
    position >= 1 && position <= source.items.length + 1 ? inserted(source, position - 1, value) : invalid,
  ),
  operation('Ordered.reverse(): Self', ({ kind, items }: C) => new Collection(kind, items.toReversed())),
  operation('Sequence.subSequence(Integer, Integer): Self', slice),
  operation('OrderedSet.subOrderedSet(Integer, Integer): Self', slice),
];
