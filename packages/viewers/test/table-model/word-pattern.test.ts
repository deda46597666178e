import { expect, test } from '@jest/globals';
import { WordPattern } from '../../src/table-model/word-pattern.js';

function ranked(filter: string, rows: string[][]) {
  const pattern = new WordPattern(filter);
  const found = rows.filter((texts) => pattern.rank(texts) !== undefined);
  return found.sort((a, b) => pattern.rank(a)! - pattern.rank(b)!).map(([name]) => name);
}

test('exact matches come first, then whole words, starts of words, and the insides of words', () => {
  const names = ['Substring', 'Stringent', 'EStringToStringMapEntry', 'EInt', 'EString', 'string'];
  expect(
    ranked(
      'String',
      names.map((name) => [name]),
    ),
  ).toEqual(['string', 'EString', 'EStringToStringMapEntry', 'Stringent', 'Substring']);
});

test('an exact value goes before a word of a name, and words may be in different texts', () => {
  const rows = [['Emma', 'by Austen', '474'], ['Jane Austen'], ['Persuasion', 'Austen']];
  expect(ranked('austen', rows)).toEqual(['Persuasion', 'Jane Austen', 'Emma']);
  expect(ranked('474 emma', rows)).toEqual(['Emma']);
});

test('it marks each word, and still reads stars and camel case', () => {
  expect(new WordPattern('aus ja').match('Jane Austen')).toEqual([
    [0, 2],
    [5, 8],
  ]);
  expect(new WordPattern('aus aust').match('Jane Austen')).toEqual([[5, 9]]);
  expect(['NPE', 'N*tion', 'a(', 'x'].map((filter) => new WordPattern(filter).test('NullPointerException'))).toEqual([
    true,
    true,
    false,
    true,
  ]);
});
