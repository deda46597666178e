import { expect, test } from '@jest/globals';
import { expectEqual, expectSameMembers } from '../src/compare.js';

test.each([
  [{ a: [1, { b: 2 }] }, { a: [1, { b: 3 }] }, 'result.a[1].b: expected 3, got 2'],
  [{ extra: null }, {}, 'result.extra: expected undefined, got null'],
  [[1], [1, 2], 'result: expected [ 1, 2 ], got [ 1 ]'],
  ['a\nb', 'a\nc', "result, line 2: expected 'c', got 'b'"],
])('%j differs from %j', (actual, expected, message) => {
  expect(() => expectEqual(actual, expected)).toThrow(message);
});

test('members are compared in any order, and repeats count', () => {
  expect(() => expectSameMembers([{ a: 1, b: 2 }, 3], [3, { b: 2, a: 1 }])).not.toThrow();
  expect(() => expectSameMembers([1, 1], [1, 2])).toThrow('missing [2], unexpected [1]');
});
