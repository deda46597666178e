import { definePackage, ResourceSet } from '@emfkit/ecore';
import { compile, OclError, ocl } from '../src/index.js';
import { bodyOfQuery, evaluatorOfBody, printValue } from '../src/internal.js';

export const OCL = 'http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot';
export const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';

export const derived = (type: string, derivation: string, many = false) => ({
  type,
  many,
  derived: true,
  transient: true,
  annotations: { [OCL]: { derivation } },
});

/** A department with Ada, who mentors Bob and the temp Cleo. */
export function staff() {
  const ePackage = definePackage({
    name: 'staff',
    nsURI: 'http://example.org/staff',
    enums: { Level: ['junior', 'senior'] },
    classes: {
      Dept: {
        features: {
          name: 'EString',
          staff: { type: 'Emp', many: true, containment: true },
          subs: { type: 'Dept', many: true, containment: true },
          total: derived('ELong', 'staff.salary->sum() + subs.total->sum()'),
          seniors: derived('Emp', 'staff->select(level = Level::senior)->asSet()', true),
        },
      },
      Emp: {
        annotations: {
          [ECORE]: { constraints: 'Paid' },
          [OCL]: { Paid: 'salary > 0', Paid$message: "name + ' is unpaid'" },
        },
        features: {
          name: 'EString',
          salary: 'ELong',
          level: 'Level',
          hired: 'EDate',
          mentor: 'Emp',
          deputy: 'Emp',
          mentorName: derived('EString', 'mentor.name'),
        },
        operations: {
          bonus: { type: 'EInt', parameters: { rate: 'EInt' }, annotations: { [OCL]: { body: 'salary * rate' } } },
          raise: { parameters: { by: 'EInt' } },
        },
      },
      Temp: {
        extends: ['Emp'],
        operations: { bonus: { type: 'EInt', parameters: { rate: 'EInt' }, annotations: { [OCL]: { body: '0' } } } },
      },
    },
  });
  const models = new ResourceSet({ packages: [ePackage], delegates: [ocl] });
  const [Dept, Emp, Temp] = ['Dept', 'Emp', 'Temp'].map((name) => ePackage.getEClass(name));
  const ada = Emp.create({ name: 'Ada', salary: 30, level: 'senior', hired: new Date(2000) });
  const bob = Emp.create({ name: 'Bob', salary: 20, mentor: ada, hired: new Date(1000) });
  const cleo = Temp.create({ name: 'Cleo', salary: 10, mentor: ada, hired: new Date(1000) });
  const dept = Dept.create({ name: 'Lab', staff: [ada, bob, cleo] });
  const resource = models.createResource('memory:/lab.xmi');
  resource.contents.add(dept);
  const ask = (text: string, self = dept) => compile(text, { context: self.eClass() }).evaluate(self);
  return { ePackage, models, resource, Dept, Emp, Temp, dept, ada, bob, cleo, ask };
}

/** The value of an expression without a model, as OCL writes it. */
export function shown(text: string): string {
  return printValue(evaluatorOfBody(bodyOfQuery(compile(text)))([null]));
}

export function faultOf(work: () => unknown): OclError {
  try {
    work();
  } catch (error) {
    if (error instanceof OclError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}
