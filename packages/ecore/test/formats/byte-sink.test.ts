import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ByteSink, Piece } from '../../src/internal-formats.js';

test('pieces and numbers come out as their text, across chunks', () => {
  const parts = fc.oneof(fc.nat(), fc.string({ unit: 'grapheme', maxLength: 700, size: 'max' }), fc.string());
  fc.assert(
    fc.property(fc.array(parts), (written) => {
      const sink = new ByteSink();
      for (const part of written) {
        if (typeof part === 'number') expect(sink.digits(part)).toBe(String(part).length);
        else sink.piece(new Piece(part));
      }
      expect(new TextDecoder('utf-8', { ignoreBOM: true }).decode(ByteSink.join(sink))).toBe(written.join(''));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('numbers alone come out whole across chunks', () => {
  const sink = new ByteSink();
  for (let i = 0; i < 20_000; i++) sink.digits(1_234_567);
  expect(new TextDecoder().decode(ByteSink.join(sink)) === '1234567'.repeat(20_000)).toBe(true);
});
