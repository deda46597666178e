import { createProxy, definePackage, Ecore, implement, ResourceSet, validate } from '@emfkit/ecore';
import { compile, ocl } from '@emfkit/ocl';
import { describe, expect, test } from '@jest/globals';
import { ImpactAnalyzer, LiveQuery, LiveValidator, notifyDerivedChanges } from '../src/index.js';
import { differences } from '../src/live/list-differences.js';
import { company, Dept, Emp, names, query, rules } from './company.js';

function eventsOf(models, edit) {
  const events = [];
  const stop = models.observe((event) => events.push(event));
  edit();
  stop();
  return events;
}

/** In the company, b and d have the mentor a, e has d, and a is 65. */
function mentored() {
  const model = company();
  const { a, b, d, e } = model;
  [b.mentor, d.mentor, e.mentor, a.age] = [a, a, d, 65];
  return model;
}

describe('the contexts of a change', () => {
  const raise = (name) => (model) => model[name].salary++;
  const EDITS = [
    raise('a'),
    raise('d'),
    raise('t'),
    ({ c, d }) => (c.mentor = d),
    ({ top }) => top.staff.move(2, 3),
    ({ top }) => top.staff.move(1, 0),
    ({ low, c }) => low.staff.add(c),
    ({ far }) => far.staff.add(Emp.create({ name: 'n', age: 70 })),
    ({ far }) => far.staff.add(Emp.create({ name: 'n' })),
    ({ top, d }) => [(top.name = 'top'), (d.age = 31)],
  ];

  test.each([
    ['staff->first().salary', Dept, 'top|mid|top|||top|low top|far|far|'],
    ['staff->at(2).salary', Dept, 'top|mid|top|||top|low top|far|far|'],
    ['staff->at(3).salary', Dept, 'top|mid|top||top||low top|far|far|'],
    ['staff->select(age > 60).salary', Dept, 'top||||top|top|low top|far|far|mid'],
    ['staff->reject(age > 60).salary', Dept, '|mid|top||top|top|low top|far|far|mid'],
    ['staff->sortedBy(age).salary', Dept, 'top|mid|top||top|top|low top|far|far|mid'],
    ['staff->selectByType(Emp).salary', Dept, 'top|mid|||top|top|low top|far|far|'],
    ['staff->selectByKind(Temp).salary', Dept, '||top||top|top|low top|far|far|'],
    ['staff->collect(e | if e.age > 60 then e.salary else 0 endif)', Dept, 'top||||top|top|low top|far|far|mid'],
    ['staff->collect(e | if e.age > 60 then 0 else e.salary endif)', Dept, '|mid|top||top|top|low top|far|far|mid'],
    ['staff->exists(e | e.age > 60 or e.salary > 99)', Dept, '|mid|top||top|top|low top|far|far|mid'],
    ['staff->forAll(e | e.age > 60 implies e.salary > 0)', Dept, 'top||||top|top|low top|far|far|mid'],
    ['staff->exists(e | e.age > budget and e.salary > 99)', Dept, 'top|mid|top||top|top|low top|far|far|mid'],
    ['staff->closure(mentor).salary', Dept, 'low mid top|low mid|top|top|top|top|low top|far|far|'],
    [
      'staff->iterate(e; best : Emp = head | if best = null then e else best.mentor endif).salary',
      Dept,
      'low mid top|low mid|top|top|top|top|low top|far|far|',
    ],
    ['staff->product(staff.mentor)->collect(second.salary)', Dept, 'mid top|low||top|top|top|low top|far|far|'],
    ['staff->product(staff.mentor)->collect(first.salary)', Dept, 'top|mid|top|top|top|top|low top|far|far|'],
    ['oclContents()->selectByKind(Emp).salary', Dept, 'top|mid|top||top|top|low top|far|far|'],
    ['top().staff.salary', Dept, 'low mid top||low mid top||low mid top|low mid top|low mid top|far|far|'],
    ['Emp.allInstances()->exists(age > 60)', Dept, '||||||all|all||all'],
    ['Emp.allInstances()->forAll(age > 60)', Dept, '||||||all||all|all'],
    ['Emp.allInstances()->exists(e, f | e.age > 60)', Dept, '||||||all|all|all|all'],
    ['oclContainer().oclAsType(Dept).staff->size()', Emp, '||||a b c t|a b c t|a b c e t|f n|f n|'],
    ['let t = Tuple{x = mentor, y = Tuple{z = self}} in t.y.z.salary', Emp, 'a|d|t|c|||c|n|n|'],
    ['Sequence{mentor, mentor.mentor}.salary', Emp, 'b d e|e||c||||||'],
    ['pay(mentor)', Emp, 'b d|e||c||||||'],
    ['same(mentor).salary', Emp, 'b d|e||c||||||'],
    ['Emp{mentor = self.mentor}.mentor.salary', Emp, 'b d|e||c||||||'],
    ['mentor.toString()', Emp, 'b d|e||c||||||e'],
    ['Tuple{m = mentor}.toString()', Emp, 'all|all|all|all|all|all|all|all|all|all'],
  ])('to %s', (text, context, expected) => {
    const found = EDITS.map((edit) => {
      const model = mentored();
      const expression = query(context, text);
      const all = [...model.models.allContents()].filter((each) => context.isInstance(each));
      const valueFor = (each) => {
        try {
          return JSON.stringify(expression.evaluate(each), (_, value) => value?.name ?? value);
        } catch {
          return 'invalid';
        }
      };
      const before = all.map(valueFor);
      const analyzer = new ImpactAnalyzer(model.models, expression);
      const contexts = analyzer.contextsFor(eventsOf(model.models, () => edit(model)));
      expect(all.filter((each, i) => valueFor(each) !== before[i] && !contexts.includes(each))).toEqual([]);
      return all.every((each) => contexts.includes(each)) ? 'all' : names(contexts);
    });
    expect(found.join('|')).toEqual(expected);
  });
});

test('an explanation shortens long expressions, and says when every context counts', () => {
  const { models, a, top, b } = mentored();
  const explained = (text, context) =>
    new ImpactAnalyzer(models, query(Dept, text)).explain(
      eventsOf(models, () => a.salary++),
      context,
    );
  expect([
    explained('Emp.allInstances().salary', top),
    explained('Emp.allInstances().salary', b),
    explained(`staff->select(name <> '${'x'.repeat(50)}').salary`, top),
  ]).toEqual([
    `salary of Emp 'a' changed (set), which concerns Emp.allInstances().salary
Emp 'a' is a value of Emp.allInstances()
Emp 'a' counts in Emp.allInstances() for every context`,
    null,
    `salary of Emp 'a' changed (set), which concerns staff->select(name <> 'xxxxx … xxxxxxxxxxxxxxxxxxx').salary
Emp 'a' is a value of staff->select(name <> 'xxxxx … xxxxxxxxxxxxxxxxxxxxxxxxxx')
Emp 'a' is a value of staff
Dept 'top' is a value of staff`,
  ]);
});

function shop() {
  const derived = (derivation) => ({
    derived: true,
    annotations: { 'http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot': { derivation } },
  });
  const ePackage = definePackage({
    name: 'shop',
    nsURI: 'urn:shop',
    classes: {
      Item: {
        features: {
          name: 'EString',
          id: { type: 'EString', id: true },
          days: { type: 'EDate', many: true, unique: false },
          parts: { type: 'Item', many: true, containment: true, keys: ['name'], opposite: 'whole' },
          whole: 'Item',
          sees: { type: 'Item', many: true, keys: ['name'] },
          notes: { type: Ecore.EStringToStringMapEntry, many: true, containment: true },
          wholeName: { type: 'EString', required: true, ...derived("if whole = null then '' else whole.name endif") },
          allDays: { type: 'EDate', many: true, unique: false, ...derived('days') },
          firstDay: { type: 'EDate', ...derived('days->first()') },
          coded: { type: 'EString', derived: true },
        },
        operations: { f: { type: 'EString' } },
      },
      Sub: { extends: ['Item'] },
    },
  });
  const [Item, Sub] = ePackage.eClassifiers;
  const models = new ResourceSet({ packages: [ePackage], delegates: [ocl] });
  const resource = models.createResource('memory:/a');
  const [x, y, z] = [...'xyz'].map((name) => Item.create({ name, id: name }));
  const top = Item.create({ name: 'top', parts: [x, y], sees: [x, z] });
  resource.contents.addAll([top, z]);
  return { Item, Sub, models, resource, top, x, y, z };
}

test('the built-in findings equal those of a fresh check after each edit, and those that stay are not told again', () => {
  const { Item, models, resource, top, x, y, z } = shop();
  const live = new LiveValidator(models, [], { builtIn: true });
  const told = [];
  live.observe(({ added, removed }) =>
    told.push(...added.map(({ code }) => `+${code}`), ...removed.map(({ code }) => `-${code}`)),
  );
  const outside = Item.create({ name: 'o' });
  const edits = [
    () => (y.name = 'x'),
    () => top.days.add(new Date(0)),
    () => (y.name = 'y'),
    () => (z.name = 'x'),
    () => (z.name = 'z'),
    () => (z.id = 'x'),
    () => (y.id = 'x'),
    () => resource.contents.move(1, 0),
    () => (z.id = null),
    () => top.parts.remove(y),
    () => top.parts.add(y),
    () => (x.id = 'z'),
    () => [top.notes.put('a', ''), top.notes.put('b', '')],
    () => (top.notes.get(1).key = 'a'),
    () => top.notes.removeAt(0),
    () => (top.name = null),
    () => (top.name = 'top'),
    () => resource.contents.remove(z),
    () => (z.name = 'x'),
    () => resource.contents.add(z),
    () => top.sees.set(1, createProxy(Item, 'memory:/a#late')),
    () => (z.id = 'late'),
    () => top.sees.clear(),
    () => top.parts.add(createProxy(Item, 'memory:/a#later')),
    () => resource.contents.add(Item.create({ id: 'later', name: 'l' })),
    () => outside.parts.add(z),
    () => [(outside.name = null), top.days.clear()],
    () => (Item.getEStructuralFeature('id').lowerBound = 1),
    () => resource.unload(),
  ];
  const listed = (findings) => Array.from(findings, ({ message }) => message).sort();
  const changes = edits.map((edit) => {
    edit();
    expect(listed(live.violations)).toEqual(listed(validate(models)));
    return told.splice(0).join(' ').replaceAll('Every', '');
  });
  expect(changes).toEqual([
    '+KeyUnique',
    '',
    '-KeyUnique',
    '+KeyUnique',
    '-KeyUnique',
    '+UniqueID',
    '+UniqueID',
    '+UniqueID +UniqueID -UniqueID -UniqueID',
    '+UniqueID -UniqueID -UniqueID',
    '-UniqueID',
    '+UniqueID',
    '-UniqueID',
    '',
    '+MapEntryUnique',
    '-MapEntryUnique',
    '+MultiplicityConforms +MultiplicityConforms',
    '-MultiplicityConforms -MultiplicityConforms',
    '+ReferenceIsContained',
    '+ReferenceIsContained +KeyUnique -ReferenceIsContained',
    '-ReferenceIsContained',
    '+ProxyResolves -KeyUnique',
    '+KeyUnique -ProxyResolves',
    '-KeyUnique',
    '+ProxyResolves',
    '-ProxyResolves',
    '',
    '+MultiplicityConforms',
    '+MultiplicityConforms',
    '-MultiplicityConforms -MultiplicityConforms',
  ]);
});

test('code in TypeScript, also of a subclass, concerns every context', () => {
  const { Item, Sub, models, x } = shop();
  const analyzers = ['coded', 'f()', 'wholeName'].map(
    (text) => new ImpactAnalyzer(models, compile(text, { context: Item })),
  );
  const counts = () =>
    analyzers.map((each) => each.contextsFor(eventsOf(models, () => x.days.add(new Date(0)))).length);
  implement(Sub, { coded: () => '' });
  expect(counts()).toEqual([4, 0, 0]);
  implement(Item, { f: () => '' });
  expect([counts(), analyzers[0].contextsYielding(x).length]).toEqual([[4, 4, 0], 4]);
});

test('a derived feature compares its values by their meaning, and tells of repeats one by one', () => {
  const { Item, models, x } = shop();
  const stops = ['allDays', 'firstDay'].map((name) => notifyDerivedChanges(models, Item.getEStructuralFeature(name)));
  const heard = [];
  x.observe(
    ({ feature, kind, oldValue, newValue, position, wasSet, isTouch }) =>
      feature.derived &&
      heard.push(
        `${feature.name} ${kind} ${oldValue && +oldValue} > ${newValue && +newValue} at ${position} ${wasSet} ${isTouch}`,
      ),
  );
  const after = (...days) => ((x.days = days.map((day) => new Date(day))), heard.splice(0));
  expect([after(1, 2, 1), after(1, 1, 3, 2), after(2, 1), after()]).toEqual([
    [
      'allDays add null > 1 at 0 false false',
      'allDays add null > 2 at 1 false false',
      'allDays add null > 1 at 2 false false',
      'firstDay set null > 1 at -1 false false',
    ],
    ['allDays move 2 > 1 at 1 true false', 'allDays add null > 3 at 2 true false'],
    [
      'allDays remove 1 > null at 1 true false',
      'allDays remove 3 > null at 1 true false',
      'allDays move 1 > 2 at 0 true false',
      'firstDay set 1 > 2 at -1 true false',
    ],
    [
      'allDays remove 2 > null at 0 true false',
      'allDays remove 1 > null at 0 true false',
      'firstDay set 2 > null at -1 true false',
    ],
  ]);
  stops[0]();
  expect(after(4)).toEqual(['firstDay set null > 4 at -1 false false']);
  expect(() => notifyDerivedChanges(models, Item.getEStructuralFeature('name'))).toThrow('not a derived feature');
});

test('an embedded invariant comes and goes with its annotation, and the others keep their violations', () => {
  const { Item, models, x } = shop();
  const note = (source, details) =>
    Ecore.EAnnotation.create({
      source,
      details: Object.entries(details).map(([key, value]) => Ecore.EStringToStringMapEntry.create({ key, value })),
    });
  const [live, deaf] = [new LiveValidator(models), new LiveValidator(models, [], { embedded: false })];
  const listing = note('http://www.eclipse.org/emf/2002/Ecore', { constraints: 'NoX NoY' });
  const codes = () => [...live.violations].map(({ code }) => code).join();
  Item.eAnnotations.addAll([
    listing,
    note('http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot', { NoX: "name <> 'x'", NoY: "name <> 'y'" }),
  ]);
  const seen = [codes()];
  listing.details.put('constraints', 'NoX');
  expect([...seen, codes(), live.violationsOf(x).length, deaf.violations.size]).toEqual(['NoX,NoY', 'NoX', 1, 0]);
});

test('a validator explains what made it check an object again', () => {
  const { models, a, b, top } = mentored();
  const own = { name: 'Own', context: Dept, check: () => true };
  const live = new LiveValidator(
    models,
    [...rules('context Emp inv Paid: salary > 0 inv Few: Emp.allInstances()->forAll(e | e.age < 99)'), own],
    { embedded: false },
  );
  const first = live.explain(a);
  a.salary = 0;
  const second = [a, b, top].map((each) => live.explain(each).at(0));
  b.age = 100;
  expect([first, second, live.explain(a).at(-1)]).toEqual([
    [
      'The model was checked as a whole, which concerns everything',
      'The model was checked as a whole, which concerns everything',
    ],
    [
      `salary of Emp 'a' changed (set), which concerns salary
Emp 'a' is a value of salary`,
      'The model was checked as a whole, which concerns everything',
      'Its code may read anything, so each change concerns it',
    ],
    `age of Emp 'b' changed (set), which concerns e.age
Emp 'b' is a value of e
Emp 'b' counts in Emp.allInstances() for every context`,
  ]);
});

test('observers of a live query come and go one by one', () => {
  const { models, a, b } = mentored();
  const live = new LiveQuery(models, query(Emp, 'Emp.allInstances()->select(e | e.mentor = self).name->asSet()'));
  const heard = [];
  const [stopOne, stopTwo] = [1, 2].map((n) =>
    live.observe(a, (value, previous) => heard.push(`${n}: ${previous.sort()} > ${value.sort()}`)),
  );
  b.name = 'x';
  stopOne();
  stopOne();
  b.mentor = null;
  stopTwo();
  b.mentor = a;
  live.observe(a, (value) => heard.push(`3: ${value.sort()}`));
  b.name = 'y';
  live.dispose();
  b.name = 'z';
  expect([heard, live.valueFor(a).sort()]).toEqual([
    ['1: b,d > d,x', '2: b,d > d,x', '2: d,x > d', '3: d,y'],
    ['d', 'z'],
  ]);
  expect(() => live.observe(a.dept, () => {})).toThrow('Emp');
  expect(() => new LiveValidator(models, [], { builtIn: 1 })).toThrow(TypeError);
});

test('what cannot be kept live is refused', () => {
  const { models } = company();
  const withVariable = compile('salary > limit', { context: Emp, variables: { limit: 'Integer' } });
  expect(() => new LiveQuery(models, withVariable)).toThrow('cannot have variables');
  expect(() => notifyDerivedChanges(models, Emp.getEStructuralFeature('age'))).toThrow('not a derived feature');
});

test('an invariant is affected by what its message reads', () => {
  const { models, a } = mentored();
  const [invariant] = rules('context Emp inv Paid(mentor.name): salary > 0');
  const analyzer = new ImpactAnalyzer(models, invariant);
  expect(names(analyzer.contextsFor(eventsOf(models, () => (a.name = 'x'))))).toBe('b d');
});

test('an analyzer keeps its filter until the metamodel is edited, and refuses a misspelt option', () => {
  const { models } = company();
  const analyzer = new ImpactAnalyzer(models, query(Emp, 'salary'));
  const { filter } = analyzer;
  expect(analyzer.filter === filter).toBe(true);
  expect(() => new ImpactAnalyzer(models, query(Emp, 'salary'), { newContext: true })).toThrow(/newContexts/);
});

test('a filter matches only the class through which a feature is read, and new objects only on request', () => {
  const { models, far, a, t } = company();
  const events = eventsOf(models, () => [
    a.salary++,
    t.salary++,
    far.staff.add(t.eClass().create()),
    far.staff.removeAt(1),
  ]);
  const matches = (options) =>
    events
      .filter(({ feature }) => feature.name !== 'dept')
      .map((event) => new ImpactAnalyzer(models, query(t.eClass(), 'salary'), options).filter.matches(event));
  expect([matches({}), matches({ newContexts: true })]).toEqual([
    [false, true, false, false],
    [false, true, true, false],
  ]);
});

test('contexts come in the order of the events, also for objects that are added together', () => {
  const { models, far, a, d } = company();
  const added = ['x', 'y'].map((name) => Emp.create({ name }));
  const events = eventsOf(models, () => [d.salary++, a.salary++, far.staff.addAll(added)]);
  const analyzer = new ImpactAnalyzer(models, query(Emp, 'salary'), { newContexts: true });
  expect(
    analyzer
      .contextsFor(events)
      .map(({ name }) => name)
      .join(''),
  ).toBe('daxy');
});

test('a value that has moved is no longer where it was, for the steps after it', () => {
  const steps = differences([...'abcd'], [...'dbac'], (value) => value);
  expect(steps.map(({ kind, value, from, position }) => `${kind} ${value} ${from} ${position}`)).toEqual([
    'move d 3 0',
    'move b 2 1',
  ]);
});
