import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FilterPattern } from '../../src/index.js';

/** The text, with what matched in brackets. */
function marked(pattern: string, text: string) {
  const stretches = new FilterPattern(pattern).match(text);
  return stretches?.reduceRight(
    (rest, [from, to]) => `${rest.slice(0, from)}[${rest.slice(from, to)}]${rest.slice(to)}`,
    text,
  );
}

test.each([
  ['', 'Anything', 'Anything'],
  ['  null', 'NullPointerException', '[Null]PointerException'],
  ['pointer', 'NullPointerException', undefined],
  ['*pointer', 'NullPointerException', 'Null[Pointer]Exception'],
  ['n?ll*ex', 'NullPointerException', '[Null]Pointer[Ex]ception'],
  ['NPE', 'NullPointerException', '[N]ull[P]ointer[E]xception'],
  ['NuEx', 'NullPointerException', '[Nu]llPointer[Ex]ception'],
  ['npe', 'NullPointerException', undefined],
  ['NL', 'NullPointerException', undefined],
  ['XR', 'XMIResource', '[X]MI[R]esource'],
  ['B Em', 'Book emma', '[B]ook [em]ma'],
  ['R12', 'Row112', undefined],
  ['*list<', 'ListOfList', 'ListOf[List]'],
  ['list<', 'Lists', undefined],
  ['ÉÖ', 'étéÖl', '[é]té[Ö]l'],
  ['?b', '😀b', '[😀b]'],
  ['a.(', 'a.(b)', '[a.(]b)'],
  ['a.', 'ab', undefined],
])('%j in %j', (pattern, text, expected) => {
  expect(marked(pattern, text)).toBe(expected);
});

test('wildcards match as the regular expression for them does', () => {
  const of = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  fc.assert(
    fc.property(of('ab*?'), fc.boolean(), of('abAB'), (pattern, isAnchored, text) => {
      const expression = new RegExp(
        `^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}${isAnchored ? '$' : ''}`,
        'i',
      );
      expect(new FilterPattern(pattern + (isAnchored ? '<' : '')).test(text)).toBe(expression.test(text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('any text is found by any of its beginnings', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), fc.nat(20), (wide, plain, length) => {
      const text = (plain + wide).trimStart();
      const pattern = [...text].slice(0, length).join('');
      expect(new FilterPattern(pattern.replace(/<+$/, '')).test(text)).toBe(true);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('a name in camel case is found by the beginnings of its first word and any later ones', () => {
  const words = fc.array(fc.tuple(fc.stringMatching(/^[A-C][a-c]{0,4}$/), fc.nat(3)), { minLength: 1 });
  fc.assert(
    fc.property(words, (parts) => {
      const pattern = parts.map(([word, length], index) => word.slice(0, index === 0 ? length + 1 : length)).join('');
      expect(new FilterPattern(pattern).test(parts.map(([word]) => word).join(''))).toBe(true);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('many stars do not backtrack', () => {
  expect(new FilterPattern(`${'*a'.repeat(200)}b`).test('a'.repeat(10_000))).toBe(false);
});
