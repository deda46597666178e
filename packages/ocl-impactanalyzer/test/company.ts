import { definePackage, ResourceSet } from '@emfkit/ecore';
import { compile, ocl, parseConstraints } from '@emfkit/ocl';

const OCL = 'http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot';
const child = { containment: true, resolveProxies: false };
const derived = (derivation) => ({ derived: true, changeable: false, annotations: { [OCL]: { derivation } } });

const ePackage = definePackage({
  name: 'company',
  nsURI: 'urn:company',
  classes: {
    Dept: {
      features: {
        name: 'EString',
        budget: 'EInt',
        staff: { type: 'Emp', many: true, opposite: 'dept', unsettable: true, ...child },
        subs: { type: 'Dept', many: true, opposite: 'parent', containment: true },
        parent: 'Dept',
        guests: { type: 'Emp', upperBound: 2, ...child },
        head: { type: 'Emp', ...child },
        total: { type: 'EInt', ...derived('staff.salary->sum() + subs.total->sum()') },
        eldest: {
          type: 'Emp',
          unsettable: true,
          ...derived('if staff->isEmpty() then null else staff->sortedBy(age)->last() endif'),
        },
        seniors: { type: 'Emp', many: true, ...derived('staff->select(age > 60)') },
      },
    },
    Emp: {
      features: { name: { type: 'EString', id: true }, age: 'EInt', salary: 'EInt', dept: 'Dept', mentor: 'Emp' },
      annotations: { 'http://www.eclipse.org/emf/2002/Ecore': { constraints: 'Alive' }, [OCL]: { Alive: 'age < 120' } },
    },
    Temp: { extends: ['Emp'], features: { hours: 'EInt' } },
  },
});
export const [Dept, Emp, Temp] = ePackage.eClassifiers;

const definitions = parseConstraints(
  `package company
  context Dept
  def: top() : Dept = if parent = null then self else parent.top() endif
  def: ping() : Dept = if parent = null then self else parent.pong() endif
  def: pong() : Dept = if parent = null then self else parent.ping() endif
  context Emp
  def: pay(other : Emp) : Integer = other.salary
  def: same(other : Emp) : Emp = other
  def: bonus() : Integer = salary
  context Temp
  def: bonus() : Integer = hours
  endpackage`,
  { packages: [ePackage] },
);

export const query = (context, text) => compile(text, { context, definitions });
export const rules = (text) => parseConstraints(`package company ${text} endpackage`, { packages: [ePackage] });

/** top has a, b, c and t; mid, below it, has d; low, below that, has e. far, in another resource, has f. */
export function company() {
  const models = new ResourceSet({ packages: [ePackage], delegates: [ocl] });
  const [a, b, c, d, e, f] = [...'abcdef'].map((name) => Emp.create({ name, age: 30, salary: 10 }));
  const t = Temp.create({ name: 't', age: 20 });
  const low = Dept.create({ name: 'low', staff: [e] });
  const mid = Dept.create({ name: 'mid', staff: [d], subs: [low] });
  const top = Dept.create({ name: 'top', staff: [a, b, c, t], subs: [mid] });
  const far = Dept.create({ name: 'far', staff: [f] });
  const [main, other] = ['main', 'other'].map((name) => models.createResource(`memory:/${name}`));
  main.contents.add(top);
  other.contents.add(far);
  return { models, main, other, top, mid, low, far, a, b, c, d, e, f, t };
}

export const names = (objects) =>
  Array.from(objects, ({ name }) => name)
    .sort()
    .join(' ');
