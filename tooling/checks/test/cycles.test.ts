import { expect, test } from '@jest/globals';
import { cyclesOf } from '../cycles.js';

const cycles = (edges: string) => cyclesOf(edges.split(' ').map((edge) => [...edge])).map((cycle) => cycle.join(''));

test('a diamond and a node that leads to itself are no cycles', () => expect(cycles('ab ac bd cd dd')).toEqual([]));

test('each knot is told once, by a shortest cycle', () => {
  expect(cycles('ab bc ca cb cx xy yz zx')).toEqual(['bcb', 'xyzx']);
});
