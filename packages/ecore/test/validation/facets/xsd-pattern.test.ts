import { expect, test } from '@jest/globals';
import { compilePattern } from '../../../src/validation/facets/xsd-pattern.js';

test.each([
  ['a|b', 'b', 'ab'],
  ['^a$', '^a$', 'a'],
  [String.raw`\d{2}-\d`, '٤2-1', '4-21'],
  [String.raw`\i\c*`, 'größe-1', '1a'],
  [String.raw`[\i-[:]][\c-[:]]*`, 'a.b', 'a:b'],
  ['[a-z-[aeiou]]+', 'xyz', 'xaz'],
  ['[a-z-[a-m-[c]]]+', 'cn', 'd'],
  ['[^a-c-[x]]', 'y', 'x'],
  ['[+-]?[-a(&&]', '-&', ',a'],
  [String.raw`[\w-.]+\.\S`, 'a-b.c', 'a b.c'],
  [String.raw`\p{Lu}\P{Lu}`, 'Éa', 'AB'],
  [String.raw`\p{IsBasicLatin}\p{IsGreek}`, 'aβ', 'éβ'],
  [String.raw`a-[bc]\-.`, 'a-b-😀', 'a-b-\n'],
])('%s matches %j and not %j', (pattern, good, bad) => {
  expect([good, bad].map((text) => compilePattern(pattern)?.test(text))).toEqual([true, false]);
});

test.each(['[a', 'a(', '*', String.raw`\p{Nope}`])('%s is malformed', (pattern) => {
  expect(compilePattern(pattern)).toBeNull();
});
