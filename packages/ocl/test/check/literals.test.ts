import { definePackage, Ecore } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { compile, invalid } from '../../src/index.js';
import { faultOf, OCL, shown, staff } from '../staff.js';

const M = "Map{1 with 'a', 2 <- 'b'}";

test.each([
  ["Map{1 with 'a', 1.0 with 'b', null with null}", "Map{1 with 'b', null with null}"],
  ['Map{1<-2, 3 < -4 <- 5<-6}', 'Map{1 with 2, false with false}'],
  ['Map(Integer, Real){}->including(1, 2)->size()', '1'],
  ['Map{1 with invalid}', 'invalid'],
  [
    `Sequence{${M}->at(2), ${M}->at(3).oclIsInvalid(), ${M}->keys(), ${M}->values()}`,
    "Sequence{'b', true, Set{1, 2}, Bag{'a', 'b'}}",
  ],
  [
    `Sequence{${M}->includes(1), ${M}->includes(1, 'b'), ${M}->excludesValue('b'), ${M}->includesAll(Set{1, 3})}`,
    'Sequence{true, false, false, false}',
  ],
  [`Sequence{${M}->includesMap(Map{1 with 'a'}), ${M}->excludesMap(Map{1 with 'b'})}`, 'Sequence{true, true}'],
  [`${M}->includingMap(Map{2 with 'c', 3 with 'd'})->excluding(1)->excluding(3, 'x')`, "Map{2 with 'c', 3 with 'd'}"],
  [`${M}->excludingMap(Map{1 with 'a', 2 with 'x'})`, "Map{2 with 'b'}"],
  [`${M} = Map{2 with 'b', 1 with 'a'}`, 'true'],
  [`${M}.oclIsKindOf(Map(Real, String))`, 'true'],
  [`${M}->select(k with v | v = 'b')`, "Map{2 with 'b'}"],
  [`${M}->reject(k | k = 2)`, "Map{1 with 'a'}"],
  [`${M}->collect(k <- v : String | v + k.toString())`, "Bag{'a1', 'b2'}"],
  [`${M}->collectNested(k with v | Set{v})`, "Map{1 with Set{'a'}, 2 with Set{'b'}}"],
  [`${M}->forAll(a with x, b with y | (a = b) = (x = y))`, 'true'],
  [`${M}->iterate(k with v; all = '' | all + v)`, "'ab'"],
  ['Sequence{1, 2, 1}->collectBy(n | n * n)', 'Map{1 with 1, 2 with 4}'],
  ['let n = 1 in Sequence{-2, 0}->select(m | m<-n)', 'Sequence{-2}'],
  ["EDate{'2000-01-24'} < ecore::EDate{'2000-02-01'}", 'true'],
])('%s is %s', (text, expected) => expect(shown(text)).toBe(expected));

test('a map is a Map in results and in variables', () => {
  const query = compile("ages->including('Bob', 2)", { variables: { ages: 'Map(String, Integer)' } });
  expect(query.type).toBe('Map(String, Integer)');
  expect([...query.evaluate(null, { ages: new Map([['Ada', 1]]) })]).toEqual([
    ['Ada', 1],
    ['Bob', 2],
  ]);
});

test('a literal makes an object outside the model, and equal ones are the same', () => {
  const { ask, ada, bob, Emp } = staff();
  const made = ask("Emp{name = name + '2', salary = 5, level = Level::senior, mentor = self}", ada);
  expect([made.eClass(), made.name, made.salary, made.level, made.mentor, made.eResource()]).toEqual([
    Emp,
    'Ada2',
    5n,
    'senior',
    ada,
    null,
  ]);
  expect(ask('Emp{mentor = mentor}.mentorName', bob)).toBe('Ada');
  expect(ask("Set{Emp{name = 'a'}, Emp{salary = 0, name = 'a'}, Temp{name = 'a'}}->size()")).toBe(2);
  expect([ask('Emp{salary = 1.div(0)}'), ask('Emp{salary = 99999999999999999999}')]).toEqual([invalid, invalid]);
});

test.each([
  ["Emp{nmae = 'a'}", "Emp has no feature 'nmae'. Did you mean 'name'?"],
  ['Emp{name = 1}', "The value of 'name' must be of type String, but is of type Integer."],
  ['Dept{total = 1}', "'total' cannot be set."],
  [
    'Dept{staff = staff}',
    "Setting 'staff' would change the objects that it is given, which an expression must not do.",
  ],
  ['ENamedElement{}', 'ENamedElement is abstract.'],
  ["EDate{'soon'}", "'soon' is not a date such as 2020-02-29 or 2020-02-29T12:30:45.678+0100."],
  ["Map(String, String){1 with 'a'}", 'A key must be of type String, but is of type Integer.'],
  ['Set{1}->exists(a with b | true)', 'Only a loop over a Map has a variable for values.'],
])('%s is refused', (text, reason) => expect(faultOf(() => staff().ask(text)).reason).toBe(reason));

test("a parameter may have a collection of the Pivot's library as its type", () => {
  const { Emp, ada, bob } = staff();
  const library = definePackage({
    name: 'ocl',
    nsURI: 'http://www.eclipse.org/ocl/2015/Library',
    classes: { Collection: {} },
  });
  const generic = (eClassifier, ...eTypeArguments) => Ecore.EGenericType.create({ eClassifier, eTypeArguments });
  const eGenericType = generic(library.getEClass('Collection'), generic(Emp));
  const note = Ecore.EAnnotation.create({ source: OCL });
  note.details.put('body', 'others->including(self).salary->sum()');
  const eParameters = [Ecore.EParameter.create({ name: 'others', eGenericType })];
  Emp.eOperations.add(Ecore.EOperation.create({ name: 'cost', eType: Ecore.EInt, eParameters, eAnnotations: [note] }));
  expect(ada.eInvoke('cost', [bob])).toBe(50);
});
