import { definePackage, implement, ResourceSet, validate } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { ocl } from '../../src/index.js';
import { derived, ECORE, faultOf, OCL, staff } from '../staff.js';

test('derived features and operations have values as the model spells them', () => {
  const { dept, ada, cleo } = staff();
  expect([dept.total, [...dept.seniors], ada.bonus(2), cleo.bonus(2)]).toEqual([60n, [ada], 60, 0]);
  cleo.salary = 2n ** 60n;
  expect(dept.total).toBe(2n ** 60n + 50n);
});

test('a value that is invalid, or too large for its type, throws', () => {
  const { ada } = staff();
  expect(faultOf(() => ada.mentorName).code).toBe('invalid');
  expect(faultOf(() => ada.bonus(2 ** 30)).reason).toContain('32212254720, which EInt cannot hold');
});

test('validate checks inherited invariants, with their messages', () => {
  const { cleo } = staff();
  cleo.salary = 0;
  expect(validate(cleo)).toMatchObject([{ code: 'Paid', message: expect.stringContaining('Cleo is unpaid') }]);
  expect(validate(cleo, { builtIn: false })).toEqual([]);
});

test('code overrules an annotation, also within OCL', () => {
  const { Emp, Dept, dept, ask } = staff();
  implement(Dept, { total: () => 7n });
  implement(Emp, { bonus: () => 1 });
  expect([dept.total, ask('total'), ask('staff.bonus(2)')]).toEqual([7n, 7, [1, 1, 0]]);
});

test('an edited annotation counts at once', () => {
  const { Dept, dept } = staff();
  expect(dept.total).toBe(60n);
  Dept.getEStructuralFeature('total')?.getEAnnotation(OCL)?.details.put('derivation', '1');
  expect(dept.total).toBe(1n);
});

const constrained = (details: Record<string, string>, constraints = Object.keys(details).join(' ')) => ({
  annotations: { [ECORE]: { constraints }, [OCL]: details },
});

test('a tuple gives a message, and a data type has constraints too', () => {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'p',
    dataTypes: { Even: { instanceTypeName: 'int', ...constrained({ IsEven: 'self.mod(2) = 0' }) } },
    classes: {
      A: { features: { n: 'Even' }, ...constrained({ Big: "Tuple{message = 'small', status = n > 9}.status" }) },
    },
  });
  const object = ePackage.getEClass('A').create({ n: 3 });
  expect(validate(object)).toEqual([]);
  new ResourceSet({ packages: [ePackage], delegates: [ocl] });
  expect(validate(object).map(({ code, message }) => [code, message])).toEqual([
    ['Big', 'A: small'],
    ['IsEven', 'A: the constraint IsEven does not hold.'],
  ]);
});

test('validating a metamodel checks its OCL', () => {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'p',
    classes: { A: { ...constrained({ Unlisted: 'true' }, ''), features: { size: derived('EInt', 'sise') } } },
  });
  const resource = new ResourceSet({ delegates: [ocl] }).createResource('memory:/p.ecore');
  resource.contents.add(ePackage);
  expect(validate(resource).filter(({ code }) => code.includes('Ocl'))).toMatchObject([
    { code: 'DeclaredOclConstraint', severity: 'warning' },
    { code: 'WellFormedOcl', message: expect.stringMatching(/A::size \(derivation\) is faulty at 1:1.*'size'\?$/) },
  ]);
});
