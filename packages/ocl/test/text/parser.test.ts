import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compile, OclError, parseConstraints } from '../../src/index.js';
import { LIBRARY } from '../../src/library/library.js';
import { ITERATORS } from '../../src/text/syntax.js';
import { faultOf, staff } from '../staff.js';

const { Dept, dept, ePackage } = staff();
const ATOMS =
  "0 1 2.5 * 'a' '' true null invalid self staff subs name x Emp Level::senior Set{} Sequence{1,null} Bag{'b'} Tuple{a=1}".split(
    ' ',
  );
const NAMES = [...new Set(LIBRARY.map(({ name }) => name)), 'oclAsType', 'selectByKind', 'allInstances', 'bonus'];
const SYMBOLS =
  "( ) { } [ ] , ; : :: . .. -> ?. ?-> | @ ' \\ /* */ -- \n if then else endif let in iterate Set Tuple".split(' ');
const CLAUSES = 'context package endpackage import inv def derive init body pre post Dept staff'.split(' ');

function survives(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof OclError)) throw error;
    expect(error.line * error.column).toBeGreaterThan(0);
  }
}

test('any run of tokens is read or refused with a place', () => {
  const token = fc.oneof(
    ...[ATOMS, NAMES, SYMBOLS, CLAUSES].map((some) => fc.constantFrom(...some)),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 12 }), fc.constantFrom(' ', ''), (tokens, gap) => {
      const text = tokens.join(gap);
      survives(() => compile(text, { context: Dept }).evaluate(dept));
      survives(() => parseConstraints(`context Dept ${text}`, { packages: [ePackage] }));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('any well-formed expression is evaluated or refused with a place', () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => {
    const inner = tie('expression');
    const form = (parts: fc.Arbitrary<string>[], join: (...texts: string[]) => string) =>
      fc.tuple(...parts).map((texts) => join(...texts));
    const args = fc.array(inner, { maxLength: 2 }).map((texts) => texts.join());
    return {
      expression: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...ATOMS),
        form(
          [inner, fc.constantFrom('.', '->', '?.', '?->'), fc.constantFrom(...NAMES), args],
          (a, dot, name, b) => `(${a})${dot}_'${name}'(${b})`,
        ),
        form([inner, fc.constantFrom(...ITERATORS), inner], (a, name, b) => `(${a})->${name}(x | ${b})`),
        form([inner, inner], (a, b) => `let x = ${a} in Sequence{${b}, x}`),
      ),
    };
  });
  fc.assert(
    fc.property(expression, (text) => survives(() => compile(text, { context: Dept, budget: 1000 }).evaluate(dept))),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ['(', '1', ')'],
  ['not ', 'true', ''],
  ['', '1', ' + 1'],
  ['', '1', '.abs()'],
  ['Set{', '1', '}'],
  ['let x = 1 in ', 'x', ''],
  ['Set{1}->collect(x | ', '1', ')'],
])('%s%s%s nests up to a limit', (open, middle, close) => {
  const nested = (depth: number) => open.repeat(depth) + middle + close.repeat(depth);
  expect(compile(nested(390)).evaluate()).toBeDefined();
  expect(faultOf(() => compile(nested(5000))).code).toBe('limit');
});
