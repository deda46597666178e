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

test('a cache tells apart pieces that have one hash, whether they differ in whole words or at their end', () => {
  const { imul } = Math;
  const text = 'path/one.1 path/two.1 path/one.2 path/one.1';
  const cache = new PieceCache<string>(new SourceText(text));
  // With this, every piece has the same hash.
  Math.imul = () => 0;
  try {
    cache.set(0, 10, 'first');
    const found = [11, 22, 33].map((start) => cache.get(start, start + 10));
    expect([...found, cache.get(33, 42)]).toEqual([undefined, undefined, 'first', undefined]);
  } finally {
    Math.imul = imul;
  }
});

test('a cache keeps all of many pieces that differ anywhere, whatever follows them', () => {
  const pieces = ['ab', 'ac', 'abcd', 'abce', 'abcdx', 'abcdy', 'abcdefgh', 'abcdefgi', 'xbcdefgh'];
  const text = `${pieces.join('é')}é${pieces.join('|')}`;
  const cache = new PieceCache<string>(new SourceText(text));
  const spans = Array.from(text.matchAll(/[a-z]+/g), ({ index, 0: piece }) => [index, index + piece.length] as const);
  pieces.forEach((piece, i) => cache.set(...spans[i], piece));
  expect(spans.slice(pieces.length).map((span) => cache.get(...span))).toEqual(pieces);
});

test('the bytes that a text was decoded from are used as they are, if it has one for each unit', () => {
  const bytes = Uint8Array.of(0x61, 0xe9);
  expect(new SourceText('aé', bytes).codes.buffer).toBe(bytes.buffer);
});
