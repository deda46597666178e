import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { PieceCache, SourceText } from '../../src/internal-formats.js';

const seeded = { seed: 1, numRuns: 300 };
// U+013C and U+0120 end in the bytes of '<' and of a space.
const texts = fc.string({ unit: fc.constantFrom('a', 'a', 'b', ' ', '<', 'é', 'è', 'ļ', 'Ġ', '€', '😀', '\uD800') });

test('each UTF-16 unit has one byte, which is ASCII only if the unit is', () => {
  fc.assert(
    fc.property(texts, (text) => {
      const { codes } = new SourceText(text, new TextEncoder().encode(text));
      expect([...codes].map((code) => Math.min(code, 128))).toEqual(
        text.split('').map((unit) => Math.min(unit.charCodeAt(0), 128)),
      );
    }),
    seeded,
  );
});

test('finds a character where indexOf does, and stops at the end', () => {
  fc.assert(
    fc.property(texts, fc.nat(), fc.nat(), (text, a, b) => {
      const [start, end] = [a % (text.length + 1), b % (text.length + 1)].sort((x, y) => x - y);
      expect(new SourceText(text).find(0x20, start, end)).toBe(`${text.slice(0, end)} `.indexOf(' ', start));
    }),
    seeded,
  );
});

test('a cache answers for an equal ASCII piece, and never for another', () => {
  fc.assert(
    fc.property(fc.array(texts), (pieces) => {
      const cache = new PieceCache<string>(new SourceText([...pieces, ...pieces].join('|')));
      const seen = new Set<string>();
      let start = 0;
      for (const piece of [...pieces, ...pieces]) {
        expect(cache.get(start, start + piece.length)).toBe(seen.has(piece) ? piece : undefined);
        cache.set(start, start + piece.length, piece);
        if (/^[ab <]*$/.test(piece)) seen.add(piece);
        start += piece.length + 1;
      }
    }),
    seeded,
  );
});
