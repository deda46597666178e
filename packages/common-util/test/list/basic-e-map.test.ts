import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { BasicEMap } from '../../src/index.js';

test('put and removeKey behave as on a Map', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(5), fc.option(fc.nat()))), (steps) => {
      const [map, model] = [new BasicEMap<number, number>(), new Map<number, number>()];
      for (const [key, value] of steps) {
        expect(value === null ? map.removeKey(key) : map.put(key, value)).toBe(model.get(key));
        if (value === null) model.delete(key);
        else model.set(key, value);
        expect([map.hasKey(key), map.getValue(key)]).toEqual([model.has(key), model.get(key)]);
      }
      expect([...map.toMap()]).toEqual([...model]);
    }),
    { seed: 1 },
  );
});

test('lookups follow edits of the list', () => {
  const map = new BasicEMap(Object.entries({ a: 1, b: 2 }));
  expect(map.add({ key: 'a', value: 9 })).toBe(false);
  map.set(0, { key: 'c', value: 3 });
  map.move(0, 1);
  expect([map.hasKey('a'), map.getValue('c'), map.indexOfKey('c')]).toEqual([false, 3, 1]);
  map.clear();
  expect(map.hasKey('b')).toBe(false);
});
