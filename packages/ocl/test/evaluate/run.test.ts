import { expect, test } from '@jest/globals';
import { compile, parseConstraints } from '../../src/index.js';
import { faultOf, staff } from '../staff.js';

test('a budget ends a long evaluation, and starts anew for the next', () => {
  const query = compile('Sequence{1..n}->forAll(a, b, c | a > 0)', { variables: { n: 'Integer' }, budget: 1000 });
  expect(faultOf(() => query.evaluate(null, { n: 500 })).code).toBe('budget');
  expect(query.evaluate(null, { n: 5 })).toBe(true);
  expect(query.evaluate(null, { n: 20 }, { budget: 10_000 })).toBe(true);
});

test.each([
  'Sequence{1..99999999999}',
  'Sequence{1..99999}->iterate(i; a : OclAny = 1 | Sequence{a})',
  'Sequence{1..99}->iterate(i; n = 3 | n * n)',
  "Sequence{1..99}->iterate(i; s = 'a' | s + s)",
])('%s hits a limit', (text) => expect(faultOf(() => compile(text).evaluate()).code).toBe('limit'));

test('recursion works up to its limit', () => {
  const { models, Dept, dept } = staff();
  const text = 'context Dept def: down(n : Integer) : Integer = if n = 0 then 0 else 1 + down(n - 1) endif';
  const definitions = parseConstraints(text, { packages: models.packages });
  const down = (n: number) => compile(`down(${n})`, { context: Dept, definitions }).evaluate(dept);
  expect(down(900)).toBe(900);
  expect(faultOf(() => down(-1)).reason).toBe("Calls nest more than 1000 deep. Does 'down' recurse without end?");
});

test('an option that is undefined leaves the one of compile in force', () => {
  const query = compile('Sequence{1..500}->size()', { budget: 100 });
  expect(faultOf(() => query.evaluate(null, {}, { budget: undefined })).code).toBe('budget');
});

test("a document's budget and scope are also for its init and body clauses", () => {
  const { models, Emp, ada } = staff();
  const rules = parseConstraints(
    `context Emp::salary init: Emp.allInstances()->size()
     context Emp::bonus(rate : Integer) : Integer body: Sequence{1..rate}->size()`,
    { packages: models.packages, scope: models, budget: 100 },
  );
  expect(rules.initialize(Emp.create()).salary).toBe(3n);
  expect(rules.checkCall(ada, 'bonus', [5])).toBe(5);
  expect(faultOf(() => rules.checkCall(ada, 'bonus', [500])).code).toBe('budget');
});

test('equal large numbers are one element, as Integers or as Reals', () => {
  const large = 2n ** 70n;
  expect(compile(`Set{${large}, ${large}.0, ${large} + 1, Set{${large}}, Set{${large}.0}}->size()`).evaluate()).toBe(3);
});

test('a type that doubles again and again is refused', () => {
  const steps = Array.from({ length: 60 }, (_, index) => `t${index + 1} = Tuple{a = t${index}, b = t${index}}`);
  expect(faultOf(() => compile(`let t0 = 1, ${steps.join()} in t60`)).code).toBe('limit');
});
