import { Ecore } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { EventFilter as F } from '../src/index.js';
import { company, Dept, Emp, features, Named, Paid, Temp } from './company.js';

const emp = (name) => Emp.create({ name });

test('F1 a kind is matched exactly', () => {
  const { heard, top, ann } = company();
  expect(heard(F.kind('add'), () => top.staff.addAll([emp('a'), emp('b')]))).toEqual([]);
  expect(heard(F.kind('add', 'set'), () => (ann.age = 2))).toEqual(['ann.age set 0>2']);
  ann.eUnset('age');
  expect(heard(F.kind('set'), () => [(ann.age = 1), ann.eUnset('age')])).toEqual(['ann.age set 0>1']);
});

test('F2 a feature is matched in any subclass, and never for a resource', () => {
  const { heard, resource, tim } = company();
  expect(heard(F.feature(features.age), () => [(tim.age = 1), (tim.name = 't'), (resource.isModified = true)])).toEqual(
    ['tim.age set 0>1'],
  );
});

test('F3 an exact class leaves out its subclasses', () => {
  const { heard, ann, tim } = company();
  expect(heard(F.notifierType(Emp, { exact: true }), () => (ann.age = tim.age = 1))).toEqual(['ann.age set 0>1']);
});

test('F4 a class includes its subclasses, by any path', () => {
  const { heard, top, tim } = company();
  expect(heard(F.notifierType(Paid), () => [(tim.age = 1), (top.name = 'x')])).toEqual(['tim.age set 0>1']);
});

test('F5 a new value is matched as an object or within a list, never as null or data', () => {
  const { heard, top, ann, tim } = company();
  const edits = () => [
    (ann.mentor = tim),
    (ann.mentor = null),
    (ann.age = 1),
    top.staff.addAll([emp('a'), Temp.create({ name: 't' })]),
  ];
  expect(heard(F.newValueType(Temp), edits)).toEqual(['ann.mentor set null>tim', 'top.staff addMany null>[a,t]']);
  expect(heard(F.newValueType(Emp, { exact: true }), () => (ann.mentor = tim))).toEqual([]);
});

test('F6 an old value likewise', () => {
  const { heard, top, ann, tim } = company();
  const edits = () => [(ann.mentor = tim), (ann.mentor = null), top.staff.clear()];
  expect(heard(F.oldValueType(Temp), edits)).toEqual([
    'ann.mentor set tim>null',
    'top.staff removeMany [ann,tim]>null',
  ]);
});

test('F7 and F14 containment is a containment or the roots, not the container end or anything else of a resource', () => {
  const { heard, models, resource, ann } = company();
  const edits = () => [resource.contents.add(ann), (resource.isModified = true), models.createResource('memory:/s')];
  expect(heard(F.containment(), edits)).toEqual(['top.staff remove ann>null', 'r.contents add null>ann']);
});

test('F8 a feature of a class counts its subclasses', () => {
  const { heard, top, tim } = company();
  expect(heard(F.feature(features.name, Emp), () => (top.name = tim.name = 'x'))).toEqual(['x.name set tim>x']);
});

test('F9 an insertion is an add or a set of a containment', () => {
  const { heard, top, ann, tim } = company();
  expect(heard(F.insertion(Emp), () => [(top.head = tim), (ann.mentor = tim), (top.head = null)])).toEqual([
    'top.head set null>tim',
  ]);
});

test('F10 and F15 an insertion or deletion is either, but no reordering', () => {
  const { heard, top, tim } = company();
  expect(heard(F.insertionOrDeletion(Temp), () => [top.staff.move(1, 0), (top.head = tim)])).toEqual([
    'top.staff remove tim>null',
    'top.head set null>tim',
  ]);
});

test('F11 an empty and matches all, an empty or nothing, and not the rest', () => {
  const { heard, ann } = company();
  expect(
    [F.and(), F.or(), F.not(F.or()), F.not(F.kind('set'))].map((filter) => heard(filter, () => ann.age++).length),
  ).toEqual([1, 0, 1, 0]);
});

test('F12 and F16 filters of one kind in a conjunction are judged one by one', () => {
  const { heard, resource, tim } = company();
  expect(
    heard(F.and(F.newValueType(Dept), F.newValueType(Emp)), () =>
      resource.contents.addAll([Dept.create({ name: 'd' }), emp('e')]),
    ),
  ).toEqual(['r.contents addMany null>[d,e]']);
  expect(heard(F.and(F.notifierType(Named), F.notifierType(Paid)), () => tim.age++).length).toBe(1);
});

test('F13 like filters are equal, and subscribing leaves a filter as it was', () => {
  const make = () => F.or(F.not(F.kind('add')), F.feature(features.age, Emp));
  const filter = make();
  company().heard(filter, () => {});
  expect([
    filter.equals(make()),
    filter.equals(F.or()),
    F.notifierType(Emp).equals(F.notifierType(Emp, { exact: true })),
  ]).toEqual([true, false, false]);
  expect(String(filter)).toBe('or(not(kind(add)), and(feature(age), notifierType(Emp)))');
});

test('dispatch visits no subscription that cannot match', () => {
  const { manager, ann } = company();
  let asked = 0;
  for (const filter of [
    F.feature(features.name),
    F.feature(features.age, Temp),
    F.insertion(Emp),
    F.notifierType(Named, { exact: true }),
  ]) {
    manager.subscribe(Object.assign(filter, { matches: () => asked++ }), () => {});
  }
  ann.age = 1;
  expect(asked).toBe(0);
});

test('a filter whose normal form is huge is still subscribed quickly, and is right', () => {
  const { heard, ann } = company();
  const huge = F.and(
    ...Array.from({ length: 60 }, () => F.or(F.notifierType(Emp), F.newValueType(Dept), F.oldValueType(Temp))),
  );
  expect(heard(huge, () => ann.age++).length).toBe(1);
});

test('F14 the table delivers what asking each filter would', () => {
  const eClass = fc.constantFrom(Named, Paid, Dept, Emp, Temp, Ecore.EObject);
  const atom = fc.oneof(
    fc.constantFrom('set', 'unset', 'add', 'addMany', 'remove', 'removeMany', 'move').map(F.kind),
    fc.constantFrom(...Object.values(features)).map((feature) => F.feature(feature)),
    fc
      .tuple(fc.constantFrom('notifierType', 'newValueType', 'oldValueType'), eClass, fc.boolean())
      .map(([name, type, exact]) => F[name](type, { exact })),
    fc.constant(F.containment()),
  );
  const { filter } = fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 4 },
      atom,
      tie('filter').map(F.not),
      fc
        .tuple(fc.constantFrom('and', 'or'), fc.array(tie('filter'), { maxLength: 3 }))
        .map(([name, operands]) => F[name](...operands)),
    ),
  }));
  fc.assert(
    fc.property(fc.array(filter, { minLength: 5, maxLength: 20 }), (filters) => {
      const { manager, models, resource, top, ann, tim } = company();
      const logs = [F.and(), ...filters].map((each) => {
        const events = [];
        manager.subscribe(each, (event) => events.push(event));
        return events;
      });
      ann.mentor = tim;
      ann.eUnset('age');
      top.staff.move(0, 1);
      top.subs.add(Dept.create({ staff: [tim, emp('e')], head: ann }));
      resource.contents.addAll([emp('f'), Dept.create()]);
      models.resources.clear();
      const [all, ...each] = logs;
      expect(each.map((events) => events.map((event) => all.indexOf(event)))).toEqual(
        filters.map((one) => all.flatMap((event, i) => (one.matches(event) ? i : []))),
      );
    }),
    { seed: 1, numRuns: 150 },
  );
});
