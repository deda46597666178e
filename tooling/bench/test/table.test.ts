import { expect, test } from '@jest/globals';
import { againstJava } from '../src/benchmark.js';
import { row } from '../src/table.js';

const load = againstJava('load', { target: 1.5, ours: async () => ({ value: 0, checksum: 0 }), java: () => [] });

test.each([
  [300, 200, 'load 300 ms 200 ms Java 1.50 1.5'],
  [320, 200, 'load 320 ms 200 ms Java 1.60 1.5 missed'],
  [NaN, 200, 'load NaN ms 200 ms Java NaN 1.5 missed'],
  [12.34, undefined, 'load 12.3 ms - - 1.5'],
])('the row for %d against %s', (ours, theirs, expected) => {
  expect(row(load, ours, theirs).trim().replace(/ +/g, ' ')).toBe(expected);
});
