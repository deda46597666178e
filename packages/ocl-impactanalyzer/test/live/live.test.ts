import { createProxy, validate } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { compile, parseConstraints } from '@emfkit/ocl';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { LiveQuery, LiveValidator, notifyDerivedChanges } from '../../src/index.js';
import { company, Dept, Emp, names, query, rules } from '../company.js';

const shown = (violations) =>
  Array.from(violations, ({ constraint, object }) => `${constraint.name} ${object.name}`).sort();
const ADULT = 'context Emp inv Adult: age >= 18';

test('violations are always current, and observers hear those that come and go', () => {
  const { models, top, a } = company();
  const live = new LiveValidator(models, rules(ADULT));
  const { violations } = live;
  const heard = [];
  live.observe(({ added, removed }) => heard.push([shown(added), shown(removed)]));
  a.age = 1;
  a.age = 2;
  a.name = 'kid';
  expect([violations.size, live.violationsOf(a)[0].message]).toEqual([
    1,
    "Emp 'kid': the constraint Adult does not hold.",
  ]);
  top.staff.add(Emp.create({ name: 'n' }));
  top.staff.clear();
  expect(heard).toEqual([
    [['Adult a'], []],
    [['Adult n'], []],
    [[], ['Adult kid', 'Adult n']],
  ]);
});

test('an observer hears once of an edit with several ends, and never of half of it', () => {
  const { models, mid, a } = company();
  const live = new LiveValidator(
    models,
    rules("context Emp inv Listed: dept.staff->includes(self) and dept.name = 'top'"),
  );
  const heard = [];
  live.observe(({ added, removed }) => heard.push([shown(added), shown(removed)]));
  mid.staff.add(a);
  expect(heard).toEqual([[['Listed a'], []]]);
  expect(live.explain(a)[0]).toContain('changed');
});

test('embedded invariants, built-in constraints and constraints in TypeScript are kept too', () => {
  const { models, top, a, b, c, d } = company();
  const odd = { name: 'Odd', context: Dept, severity: 'warning', check: ({ staff }) => staff.length !== 2 };
  const live = new LiveValidator(models, [odd], { builtIn: true });
  a.age = 200;
  b.mentor = c;
  top.staff.removeAll([c, top.staff.at(-1)]);
  d.name = 'e';
  expect(shown(live.violations)).toEqual(['Alive a', 'EveryReferenceIsContained b', 'Odd top', 'UniqueID e']);
  expect(shown(new LiveValidator(models, [], { embedded: false }).violations)).toEqual([]);
});

test('what is read through a dangling reference or a proxy stays current', () => {
  const { models, far, a, b, c } = company();
  a.mentor = c;
  b.mentor = createProxy(Emp, 'memory:/other#new');
  const live = new LiveValidator(models, rules('context Emp inv Elder: mentor = null or mentor.age > 25'));
  c.dept = null;
  expect(shown(live.violations)).toEqual(['Elder b']);
  c.age = 1;
  far.staff.add(Emp.create({ name: 'new', age: 50 }));
  expect(shown(live.violations)).toEqual(['Elder a']);
});

test('a loop over allInstances evaluates only the elements that changed', () => {
  const { models, a } = company();
  const live = new LiveValidator(
    models,
    rules('context Dept inv Modest: Emp.allInstances()->forAll(e | e.salary <= self.budget + 10)'),
    { embedded: false },
  );
  const read = new Set();
  for (const each of models.allContents()) {
    const state = stateOf(each);
    const get = state.get.bind(state);
    if (Emp.isInstance(each)) state.get = (slot) => (read.add(each), get(slot));
  }
  a.salary = 11;
  expect([live.violations.size, [...read].map((each) => each === a)]).toEqual([4, [true]]);
});

test('a guarded domain rolls back what adds a violation, and is not blocked by old ones', () => {
  const { models, a, b } = company();
  b.age = 1;
  const domain = new TransactionalEditingDomain(models);
  const live = new LiveValidator(models, rules(ADULT));
  live.guard(domain);
  expect(() => domain.transact(() => (a.age = 2))).toThrow('Adult');
  domain.transact(() => (b.age = a.age = 19));
  domain.commandStack.undo();
  domain.transact(() => (b.age = 3));
  expect([a.age, b.age, shown(live.violations)]).toEqual([30, 3, ['Adult b']]);
});

test('an old violation blocks nothing when its message changes, or when it goes and comes back', () => {
  const { models, top, a, b } = company();
  b.age = 1;
  top.guests.addAll(['x', 'y', 'z'].map((name) => Emp.create({ name, age: 30 })));
  const domain = new TransactionalEditingDomain(models);
  const adult = rules("context Emp inv Adult('is ' + age.toString()): age >= 18");
  const live = new LiveValidator(models, adult, { builtIn: true });
  live.guard(domain);
  live.observe(() => {});
  domain.transact(() => (b.age = 2));
  domain.transact(() => (top.name = 'renamed'));
  domain.transact(() => [(b.age = 20), (b.age = 3)]);
  expect(() => domain.transact(() => [(b.age = 20), (a.age = 3)])).toThrow('is 3');
  expect([top.name, a.age, b.age, live.violations.size]).toEqual(['renamed', 30, 3, 2]);
});

test('disposing ends a guard, also within a transaction', () => {
  const { models, a } = company();
  const domain = new TransactionalEditingDomain(models);
  const live = new LiveValidator(models, rules(ADULT));
  live.guard(domain);
  domain.transact(() => {
    a.age = 1;
    expect(live.violations.size).toBe(1);
    live.dispose();
  });
  expect(a.age).toBe(1);
});

test('the scope that an expression was compiled with holds for its live results', () => {
  const { models, main, top, a, f } = company();
  const text = 'Emp.allInstances()->exists(age > 60)';
  const constraints = parseConstraints(`context Dept inv Wise: ${text}`, { packages: models.packages, scope: main });
  const live = new LiveValidator(models, constraints);
  const wise = new LiveQuery(models, compile(text, { context: Dept, scope: main }));
  wise.observe(top, () => {});
  f.age = 70;
  expect([live.violations.size, wise.valueFor(top)]).toEqual([4, false]);
  a.age = 70;
  expect([live.violations.size, wise.valueFor(top)]).toEqual([0, true]);
});

test('the budget holds for the body of a loop over allInstances', () => {
  const { models, a } = company();
  const text = 'context Dept inv Long: Emp.allInstances()->forAll(e | Sequence{1..e.age}->notEmpty())';
  const live = new LiveValidator(models, parseConstraints(text, { packages: models.packages, budget: 1000 }), {
    embedded: false,
  });
  expect(live.violations.size).toBe(0);
  a.age = 5000;
  expect([...live.violations].map(({ message }) => message.includes('budget'))).toEqual([true, true, true, true]);
});

test('a live query that has used up its budget gives no old value, and recovers', () => {
  const { models, a } = company();
  const years = new LiveQuery(models, compile('Sequence{1..age}->size()', { context: Emp, budget: 100 }));
  const heard = [];
  years.observe(a, (value, previous) => heard.push([previous, value]));
  expect(() => (a.age = 500)).toThrow('budget');
  expect(() => years.valueFor(a)).toThrow('budget');
  a.age = 31;
  expect([years.valueFor(a), heard]).toEqual([31, [[30, 31]]]);
});

test('a live query gives the present value of an observed object that has left the set', () => {
  const { models, top, a } = company();
  const age = new LiveQuery(models, query(Emp, 'age'));
  age.observe(a, () => {});
  top.staff.remove(a);
  a.age = 31;
  expect(age.valueFor(a)).toBe(31);
});

test('a live query tells when its value for an object changes', () => {
  const { models, top, mid, a, d } = company();
  const seniors = new LiveQuery(models, query(Dept, 'staff->select(age > 60).name'));
  const heard = [];
  const stop = seniors.observe(top, (value, previous) => heard.push([previous, value]));
  a.age = 31;
  a.age = d.age = 61;
  expect([seniors.valueFor(top), seniors.valueFor(mid)]).toEqual([['a'], ['d']]);
  stop();
  a.age = 1;
  expect(heard).toEqual([[[], ['a']]]);
  expect(() => seniors.observe(a, () => {})).toThrow('must be of type Dept');
});

function hearing(models, name) {
  const heard = [];
  models.observe((event) => event.feature?.name === name && heard.push(event));
  return { heard, stop: notifyDerivedChanges(models, Dept.getEStructuralFeature(name)) };
}

test('D1 a derived feature notifies when its value really changes, for as long as that is asked for', () => {
  const { models, e, d } = company();
  const { heard, stop } = hearing(models, 'total');
  e.salary = 10;
  d.age++;
  e.salary = 11;
  stop();
  e.salary = 12;
  expect(names(heard.map(({ notifier }) => notifier))).toBe('low mid top');
  expect(() => notifyDerivedChanges(models, Dept.getEStructuralFeature('name'))).toThrow('not a derived feature');
});

test('D2 a single value is set, and unset if it is unsettable and becomes null', () => {
  const { models, low, e } = company();
  const { heard } = hearing(models, 'eldest');
  low.staff.add(Emp.create({ name: 'old', age: 90 }));
  low.staff.clear();
  expect(heard.map(({ kind, oldValue, newValue }) => [kind, oldValue.name, newValue?.name])).toEqual([
    ['set', e.name, 'old'],
    ['unset', 'old', undefined],
  ]);
});

test('D3 the notifications of a list turn the old one into the new', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3), fc.nat(4)), { maxLength: 20, size: 'max' }), (steps) => {
      const { models, top } = company();
      const { heard } = hearing(models, 'seniors');
      for (const [at, to] of steps) {
        if (to === 4 || to === at) top.staff.get(at).age = top.staff.get(at).age > 60 ? 1 : 70;
        else top.staff.move(at, to);
      }
      const mirror = [];
      for (const { kind, oldValue, newValue, position } of heard) {
        if (kind !== 'add') mirror.splice(kind === 'move' ? oldValue : position, 1);
        if (kind !== 'remove') mirror.splice(position, 0, newValue.name);
      }
      expect(mirror).toEqual(top.seniors.map(({ name }) => name));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('disposing leaves no subscription of its own', () => {
  const { models, a } = company();
  const live = new LiveValidator(models, rules(ADULT), { builtIn: true });
  const count = stateOf(models).extras.watchers.length;
  live.dispose();
  a.age = 1;
  expect([live.violations.size, stateOf(models).extras.watchers.length, validate(models).length]).toEqual([
    0,
    count - 1,
    0,
  ]);
});
