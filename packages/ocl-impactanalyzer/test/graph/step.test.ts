import { expect, test } from '@jest/globals';
import { simplified } from '../../src/graph/step.js';

const step = (key, next = [], end = null) => ({ requiredType: null, back: null, key: [key], end, next, text: key });

test('equal steps become one, also in cycles, and those that lead nowhere go', () => {
  const [end, dead] = [step('self', [], 'context'), step('dead')];
  const [a, b, c] = [step('up'), step('up'), step('down', [end])];
  a.next = [a, end, dead];
  b.next = [a, b, end];
  const shared = simplified([a, b, c, dead, end]);
  expect([shared.get(b) === shared.get(a), shared.get(c) === c, shared.has(dead)]).toEqual([true, true, false]);
  expect(shared.get(a).next.map(({ text }) => text)).toEqual(['up', 'self']);
});
