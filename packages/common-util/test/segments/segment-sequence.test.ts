import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SegmentSequence } from '../../src/index.js';

test('however a sequence is made, it is the same object', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('a', '', 'b/c', '/'), { minLength: 1 }), (pieces) => {
      const sequence = SegmentSequence.create('/', pieces.join('/'));
      const builder = pieces.reduceRight((b, piece) => b.append(piece), SegmentSequence.builder('/')).reverse();
      expect(SegmentSequence.create('/', pieces)).toBe(sequence);
      expect(pieces.reduce((s, piece) => s.append(piece), SegmentSequence.create('/'))).toBe(sequence);
      expect(builder.build()).toBe(sequence);
    }),
    { seed: 1 },
  );
});

test('sequences with the same text but other segments differ', () => {
  expect(SegmentSequence.create('/', '')).not.toBe(SegmentSequence.create('/'));
  expect(SegmentSequence.create('::', ['a:', 'b'])).not.toBe(SegmentSequence.create('::', ['a', ':b']));
});

test('a null segment is refused', () => {
  expect(() => SegmentSequence.create('/', [null as never])).toThrow('must be a string');
});

test('a sequence that nobody holds is collected', async () => {
  const reference = new WeakRef(SegmentSequence.create('/', 'held/by/nobody'));
  await setTimeout();
  globalThis.gc!();
  expect(reference.deref()).toBeUndefined();
});
