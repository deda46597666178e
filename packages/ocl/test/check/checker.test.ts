import { expect, test } from '@jest/globals';
import { compile } from '../../src/index.js';
import { bodyOfQuery, definitionsUsedBy } from '../../src/internal.js';
import { typeName } from '../../src/types/type.js';
import { faultOf, staff } from '../staff.js';

const { Dept, Emp, ada, bob, cleo, dept, ask } = staff();

test('an error has its place, its text and the near name', () => {
  expect(faultOf(() => ask('staff\r\n  ->select(salery > 1)'))).toMatchObject({
    code: 'unknownName',
    line: 2,
    column: 12,
    text: 'salery',
    suggestion: 'salary',
  });
});

test.each([
  ['', 'Expected an expression, but the text ends.'],
  ['1 == 1', "'==' is not OCL. Write '='."],
  ['name + 1', "'+' does not apply to String and Integer. Use toString() to make a String."],
  ['staff.isEmpty()', "Emp has no operation 'isEmpty'. For an operation of a collection, write '->'."],
  ['Set{1}->first()', "Set(Integer) has no operation 'first'. It needs an order: use asSequence() or sortedBy()."],
  ["staff.bonus('x')", "'bonus' takes (Integer), not (String)."],
  ['staff->selct(true)', "OrderedSet(Emp) has no operation 'selct'. Did you mean 'select'?"],
  ['staff.Emp', "Several references lead here from 'Emp'. Write Emp[mentor] or Emp[deputy]."],
  ['oclIsInState(Open)', 'States are not supported.'],
  ['Set{1}->union(1)', "'union' takes (Set(T) | OrderedSet(T)) or (Bag(T)), not (Integer)."],
  ['name@pre', '@pre is only for postconditions.'],
])('%s is refused', (text, reason) => {
  expect(faultOf(() => ask(text)).reason).toBe(reason);
});

test('references are followed backwards', () => {
  expect(ask('self.Emp[mentor]', ada)).toEqual([bob, cleo]);
  expect(ask('self.dept', ada)).toBe(dept);
  expect(ask('oclContainer()', ada)).toBe(dept);
});

test('dates compare by value', () => {
  expect(ask('staff->sortedBy(hired).name')).toEqual(['Bob', 'Cleo', 'Ada']);
  expect(ask('staff.hired->asSet()')).toEqual([new Date(2000), new Date(1000)]);
});

test('variables are checked and converted', () => {
  const query = compile('Tuple{n = names->size(), same = who.level = level}', {
    context: Dept,
    variables: { names: 'Set(String)', who: Emp, level: 'Level' },
  });
  expect(query.evaluate(dept, { names: ['a', 'a'], who: ada, level: 'senior' })).toEqual({ n: 1, same: true });
  expect(faultOf(() => query.evaluate(dept, { names: [] })).reason).toBe(
    "'who' must be of type Emp, but has no value.",
  );
  expect(faultOf(() => query.evaluate(ada)).code).toBe('argument');
});

test('the tree leads to overrides', () => {
  const { expression } = bodyOfQuery(compile('staff.bonus(1)', { context: Dept }));
  expect([...definitionsUsedBy(expression)].map(({ self }) => typeName(self.type))).toEqual(['Emp', 'Temp']);
});
