/** The operations of the Pivot's maps. */
import { collectionType, commonType, mapType, PRIMITIVES, type Type } from '../types/type.js';
import { areEqual, checkSize, Collection, invalid, MapValue, type Value } from '../values/value.js';
import { operation } from './operation.js';

type M = MapValue;

const keyType = (type: Type): Type => (type.kind === 'map' ? type.key : PRIMITIVES.OclVoid);
const valueType = (type: Type): Type => (type.kind === 'map' ? type.value : PRIMITIVES.OclVoid);
const SAME = { result: (source: Type): Type => source };

function widened(source: Type, key: Type, value: Type): Type {
  return mapType(commonType(keyType(source), key), commonType(valueType(source), value));
}

function holds(map: M, key: Value, value: Value): boolean {
  const found = map.at(key);
  return found !== invalid && areEqual(found, value);
}

function holdsEach(map: M, other: M): boolean[] {
  return other.map((key, value) => holds(map, key, value));
}

function without(map: M, drops: (key: Value, value: Value) => boolean): M {
  const kept = map.map((key, value) => !drops(key, value));
  return MapValue.of(
    map.keys.items.filter((_, index) => kept[index]),
    map.values.filter((_, index) => kept[index]),
  );
}

function joined(map: M, keys: readonly Value[], values: readonly Value[]): M {
  checkSize(map.values.length + values.length);
  return MapValue.of(map.keys.items.concat(keys), map.values.concat(values));
}

/** What the literal of a map and `collectBy` stand for: the map of some pairs, each a Sequence of a key and a value. */
export const MAP_OF_PAIRS = operation('Collection.asMap(): Map', ({ items }: Collection) => {
  const part = (index: number): Value[] => items.map((pair) => (pair as Collection).items[index]);
  return MapValue.of(part(0), part(1));
});

export const MAP_OPERATIONS = [
  operation('Map.size(): Integer', (map: M) => map.values.length),
  operation('Map.isEmpty(): Boolean', (map: M) => map.values.length === 0),
  operation('Map.notEmpty(): Boolean', (map: M) => map.values.length > 0),
  operation('Map.at(OclAny): V', (map: M, key: Value) => map.at(key), { result: valueType }),
  operation('Map.keys(): Set(K)', (map: M) => map.keys, { result: (source) => collectionType('Set', keyType(source)) }),
  operation('Map.values(): Bag(V)', (map: M) => new Collection('Bag', map.values), {
    result: (source) => collectionType('Bag', valueType(source)),
  }),
  ...[true, false].flatMap((wanted) => {
    const verb = wanted ? 'includes' : 'excludes';
    const hasKey = (map: M, key: Value): boolean => (map.at(key) !== invalid) === wanted;
    return [
      operation(`Map.${verb}(OclAny): Boolean`, hasKey),
      operation(
        `Map.${verb}(OclAny, OclAny): Boolean`,
        (map: M, key: Value, value: Value) => holds(map, key, value) === wanted,
      ),
      operation(`Map.${verb}All(Collection): Boolean`, (map: M, keys: Collection) =>
        keys.items.every((key) => hasKey(map, key)),
      ),
      operation(`Map.${verb}Map(Map): Boolean`, (map: M, other: M) => !holdsEach(map, other).includes(!wanted)),
      operation(
        `Map.${verb}Value(OclAny): Boolean`,
        (map: M, value: Value) => map.values.some((each) => areEqual(each, value)) === wanted,
      ),
    ];
  }),
  operation('Map.including(OclAny, OclAny): Map', (map: M, key: Value, value: Value) => joined(map, [key], [value]), {
    result: (source, [key, value]) => widened(source, key, value),
  }),
  operation('Map.includingMap(Map): Map', (map: M, other: M) => joined(map, other.keys.items, other.values), {
    result: (source, [other]) => widened(source, keyType(other), valueType(other)),
  }),
  operation('Map.excluding(OclAny): Map', (map: M, key: Value) => without(map, (each) => areEqual(each, key)), SAME),
  operation(
    'Map.excluding(OclAny, OclAny): Map',
    (map: M, key: Value, value: Value) => without(map, (a, b) => areEqual(a, key) && areEqual(b, value)),
    SAME,
  ),
  operation(
    'Map.excludingAll(Collection): Map',
    (map: M, keys: Collection) => without(map, (key) => keys.has(key)),
    SAME,
  ),
  operation(
    'Map.excludingMap(Map): Map',
    (map: M, other: M) => without(map, (key, value) => holds(other, key, value)),
    SAME,
  ),
];
