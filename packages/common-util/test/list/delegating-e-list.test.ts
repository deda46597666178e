import { expect, test } from '@jest/globals';
import { ArrayDelegatingEList, BasicEList, DelegatingEList } from '../../src/index.js';

test('the hooks hear each value, and then the change', () => {
  const log: string[] = [];
  class Logged extends DelegatingEList<string> {
    protected override didAdd = (i: number, value: string) => void log.push(`+${value}${i}`);
    protected override didRemove = (i: number, value: string) => void log.push(`-${value}${i}`);
    protected override didSet = (_: number, value: string, old: string) => void log.push(`${old}=${value}`);
    protected override didMove = (from: number, to: number, value: string) => void log.push(`${value}${from}>${to}`);
    protected override didChange = () => void log.push(';');
  }
  const list = new Logged([]);
  list.addAll(['a', 'b', 'c']);
  list.set(0, 'x');
  list.move(0, 0);
  list.move(0, 2);
  list.removeAll(['x', 'b']);
  list.clear();
  expect(log.join(' ')).toBe('+a0 +b1 +c2 ; a=x ; x0>2 ; -x2 -b0 ; -c0 ;');
});

test('a long list over an array sees what others do to the array', () => {
  const array = [...new Array(100).keys()];
  const list = new DelegatingEList(array, { unique: true });
  expect(list.includes(-1)).toBe(false);
  array[0] = -1;
  expect(list.add(-1)).toBe(false);
});

test('filling a unique list looks at each value a bounded number of times', () => {
  let looks = 0;
  const list = new BasicEList<number>([], { unique: true, keyOf: (value) => (looks++, value) });
  for (let i = 0; i < 5000; i++) list.add(i);
  expect(looks).toBeLessThan(3 * 5000);
});

test('a snapshot is shared until the list changes, and never changes itself', () => {
  const list = new ArrayDelegatingEList([1, 2]);
  const snapshot = list.snapshot();
  expect(list.snapshot()).toBe(snapshot);
  list.set(0, 3);
  list.clear();
  expect([snapshot, list.snapshot()]).toEqual([[1, 2], []]);
});
