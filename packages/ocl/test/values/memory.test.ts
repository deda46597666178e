import { afterAll, expect, jest, test } from '@jest/globals';
import { compile, parseConstraints } from '../../src/index.js';
import { faultOf, staff } from '../staff.js';

// A small heap makes the limit quick to reach.
const heap = jest.spyOn(process, 'getBuiltinModule').mockReturnValue({
  getHeapStatistics: () => ({ heap_size_limit: 10 * 2 ** 20 }),
});
afterAll(() => heap.mockRestore());

const { models, Dept, dept } = staff();
const definitions = parseConstraints(
  `context Dept
   def: text : String = Sequence{1..12}->iterate(i; s = 'ab' | s + s)
   def: hoard(n : Integer) : Integer = let all = Sequence{1..50000} in hoard(n + 1) + all->size()
   def: count(n : Integer) : Integer = if n = 0 then 0 else (text + text).size() + count(n - 1) endif`,
  models,
);
const evaluate = (text) => compile(text, { context: Dept, definitions }).evaluate(dept);
const doubled = (times) => `Sequence{1..${times}}->iterate(i; s = 'ab' | s + s)`;
const SHARED = 'Sequence{1..99}->iterate(i; a : Sequence(OclAny) = Sequence{} | Sequence{a, a})';

test.each([
  'Set{1}->closure(i | i + 1)',
  'Set{1}->closure(i | i * 2)',
  "Set{'a'}->closure(s | s + 'a')",
  'Set{1}->closure(i | Sequence{i..i + 9999})',
  "Set{Emp{name = '0'}}->closure(e | Emp{name = (e.name.toInteger() + 1).toString()})",
  'Sequence{1..200000}->asSet()',
  'Sequence{1..200000}->collect(i | Tuple{a = i})',
  'Sequence{1..200000}->collectBy(i | i)',
  'Sequence{1..999}->product(Sequence{1..999})',
  'Sequence{1..999}->collectNested(i | Sequence{1..2}->collectNested(j | Sequence{i..9999}))->size()',
  'hoard(1)',
  doubled(25),
  `${doubled(17)}.characters()`,
  `let s = ${doubled(12)} in s.replaceAll('', s)`,
  `let s = ${doubled(12)} in s.substituteAll('a', s)`,
  SHARED,
  `${SHARED}->flatten()`,
  `${SHARED}->asSet()->size()`,
  `let a : OclAny = ${SHARED} in a.toString()`,
])('%s takes too much memory', (text) => {
  expect(faultOf(() => evaluate(text))).toMatchObject({ code: 'limit', reason: expect.stringContaining('4 MB') });
});

test.each([
  ['Sequence{1..2000}->iterate(i; all : Sequence(Integer) = Sequence{} | all->including(i))->size()', 2000],
  ["Sequence{1..20000}->iterate(i; s = '' | s + 'x').size()", 20_000],
  ['Sequence{1..99999}->select(i | Set{i, 0}->size() = 2)->size()', 99_999],
  ['Sequence{1..99999}->forAll(i | Tuple{a = i}.a > 0)', true],
  ['Sequence{1..99999}->collect(i | Sequence{i.mod(3)})->asSet()->size()', 3],
  ['Sequence{1..999}->forAll(i | Sequence{1..2}->forAll(j | text.concat(i.toString()).at(j) <> null))', true],
  ['count(100)', 1_638_400],
])('what %s has dropped does not count', (text, expected) => expect(evaluate(text)).toBe(expected));
