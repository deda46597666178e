import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  ArrayDelegatingEList,
  BasicEList,
  DelegatingEList,
  type EList,
  type ListOptions,
  readonlyEList,
} from '../../src/index.js';

function codeOf(call: () => unknown) {
  try {
    call();
    return 'none';
  } catch (error) {
    return (error as { code: string }).code;
  }
}

const storages: Record<string, (options: ListOptions<number>) => EList<number>> = {
  array: (options) => new BasicEList([], options),
  delegate: (options) => new DelegatingEList<number>([], options),
  'copy on write': (options) => new ArrayDelegatingEList([], options),
};

const position = fc.integer({ min: -1, max: 50 });
const number = fc.nat(80);
const step = fc.tuple(fc.nat(9), position, position, number, fc.array(number, { maxLength: 60, size: 'max' }));

/** The call on a list, and what it makes of a plain array: the new array, or the code of the refusal. */
function model(
  array: number[],
  unique: boolean,
  [op, i, j, value, values]: [number, number, number, number, number[]],
) {
  const fresh = unique ? [...new Set(values)].filter((v) => !array.includes(v)) : values;
  const held = unique && array.includes(value);
  const [has, fits] = [(k: number) => k >= 0 && k < array.length, i >= 0 && i <= array.length];
  const table: [(list: EList<number>) => unknown, () => number[] | string][] = [
    [(l) => l.add(value), () => (held ? array : [...array, value])],
    [(l) => l.addAll(values), () => [...array, ...fresh]],
    [(l) => l.insert(i, value), () => (!fits ? 'index' : held ? 'duplicate' : array.toSpliced(i, 0, value))],
    [(l) => l.insertAll(i, values), () => (fits ? array.toSpliced(i, 0, ...fresh) : 'index')],
    [
      (l) => l.set(i, value),
      () => (!has(i) ? 'index' : held && array[i] !== value ? 'duplicate' : array.with(i, value)),
    ],
    [(l) => l.remove(value), () => array.filter((_, k) => k !== array.indexOf(value))],
    [(l) => l.removeAt(i), () => (has(i) ? array.toSpliced(i, 1) : 'index')],
    [(l) => l.removeAll(values), () => array.filter((v) => !values.includes(v))],
    [(l) => l.retainAll(values), () => array.filter((v) => values.includes(v))],
    [(l) => l.move(i, j), () => (has(i) && has(j) ? array.toSpliced(i, 1).toSpliced(j, 0, array[i]) : 'index')],
  ];
  return { call: table[op][0], result: table[op][1]() };
}

describe.each(Object.entries(storages))('over %s storage', (_name, create) => {
  test('any edits have the effect that they have on an array, and refused ones have none', () => {
    fc.assert(
      fc.property(fc.boolean(), fc.array(step, { maxLength: 25, size: 'max' }), (unique, steps) => {
        const list = create({ unique });
        let array: number[] = [];
        for (const one of steps) {
          const { call, result } = model(array, unique, one);
          expect(codeOf(() => call(list))).toBe(typeof result === 'string' ? result : 'none');
          if (typeof result !== 'string') array = result;
          expect([list.toArray(), list.includes(one[3])]).toEqual([array, array.includes(one[3])]);
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('a list takes more values at once than a call takes arguments', () => {
    const list = create({});
    list.add(-1);
    list.insertAll(0, new Array(200_000).keys());
    expect([list.length, list.at(-2), list.at(-1)]).toEqual([200_001, 199_999, -1]);
  });
});

test('the reading methods answer as those of an array do', () => {
  const index = fc.integer({ min: -8, max: 8 });
  const odd = (value: number, i: number) => (value + i) % 2;
  const read = (l: number[], a: number, b: number) => [
    [l.at(a), l.slice(a, b), l.indexOf(b), l.lastIndexOf(b), l.join('-'), l.toSorted(), l.toReversed()],
    [l.map(odd), l.filter(odd), l.find(odd), l.findIndex(odd), l.findLast(odd), l.findLastIndex(odd)],
    [l.some(odd), l.every(odd), l.flatMap((v) => [v, [v]]), l.reduce((sum, v, i) => sum + v * i, 1)],
    [[...l.entries()], [...l.keys()], [...l.values()], l.length > 0 && l.reduce((x, y) => x - y)],
  ];
  fc.assert(
    fc.property(fc.array(fc.nat(5)), index, index, (array, a, b) => {
      expect(read(new BasicEList(array) as never, a, b)).toEqual(read(array, a, b));
    }),
    { seed: 1 },
  );
});

test('one bad value refuses a whole bulk change', () => {
  const list = new BasicEList<string | null>(['a'], { allowNull: false });
  expect(codeOf(() => list.addAll(['b', null]))).toBe('null');
  expect(() => list.addAll('bc')).toThrow(TypeError);
  expect(codeOf(() => list.get(0.5))).toBe('index');
  expect([...list]).toEqual(['a']);
});

test('keyOf decides what is equal', () => {
  const list = new BasicEList(['a', 'A', 'b'], { unique: true, keyOf: (text) => text.toLowerCase() });
  expect([list.indexOf('B'), list.set(0, 'A'), list.removeAll(['B']), [...list]]).toEqual([1, 'a', true, ['A']]);
  expect(new BasicEList([NaN, NaN, 0, -0], { unique: true }).toArray()).toEqual([NaN, 0]);
});

test('a list can be given to its own bulk methods', () => {
  const list = new BasicEList([1, 2]);
  list.insertAll(1, list);
  expect([...list]).toEqual([1, 1, 2, 2]);
  list.removeAll(list);
  expect([...list]).toEqual([]);
});

test('iteration fails fast on a change of structure, but not on set', () => {
  const list = new BasicEList([1, 2]);
  expect(codeOf(() => Array.from(list, () => list.set(0, 3)))).toBe('none');
  expect(codeOf(() => Array.from(list, () => list.add(3)))).toBe('concurrentModification');
  expect(codeOf(() => list.forEach((value) => list.remove(value)))).toBe('concurrentModification');
});

test('reading resolves; the basic methods and printing do not', () => {
  class Upper extends BasicEList<string> {
    protected override resolve(_index: number, value: string) {
      return value.toUpperCase();
    }
  }
  const list = new Upper(['a', 'b', 'c']);
  expect([list.get(0), [...list], JSON.stringify(list)]).toEqual(['A', ['A', 'B', 'C'], '["A","B","C"]']);
  expect([list.basicGet(0), [...list.basicValues()], inspect(list)]).toEqual([
    'a',
    ['a', 'b', 'c'],
    "[ 'a', 'b', 'c' ]",
  ]);
  list.removeAll(['A', 'b']);
  expect(list.removeAt(0)).toBe('C');
});

test('a read-only list shows its array and refuses writes', () => {
  const array = [1];
  const list = readonlyEList(array) as EList<number>;
  array.push(2);
  const writes = [
    () => list.add(3),
    () => list.set(0, 3),
    () => list.remove(1),
    () => list.move(0, 1),
    () => list.clear(),
  ];
  expect(writes.map(codeOf)).toEqual(new Array(5).fill('readOnly'));
  expect([...list]).toEqual([1, 2]);
});

test('assigning to a position, as to an array, is refused', () => {
  const list = new BasicEList(['a']);
  expect(() => Object.assign(list, { 0: 'b' })).toThrow('Write list.set(0, value)');
  expect([Object.assign(list, { note: 'kept' }).note, [...list]]).toEqual(['kept', ['a']]);
});
