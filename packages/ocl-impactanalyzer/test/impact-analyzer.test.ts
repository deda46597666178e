import { definePackage, Resource, ResourceSet } from '@emfkit/ecore';
import { compile } from '@emfkit/ocl';
import { EventManager } from '@emfkit/ocl-eventmanager';
import { expect, test } from '@jest/globals';
import { ImpactAnalyzer, LiveValidator } from '../src/index.js';
import { company, Dept, Emp, names, query, Temp } from './company.js';

/** Makes some edits, and names the contexts that the events of its filter lead to. It also checks G1 and G2. */
function reporter(world, context, text, options) {
  const expression = query(context, text);
  const analyzer = new ImpactAnalyzer(world.models, expression, options);
  const values = () =>
    new Map(
      [...world.models.allContents()]
        .filter((each) => context.isInstance(each))
        .map((each) => [each, String(expression.evaluate(each))]),
    );
  return (edits) => {
    const [before, reported, manager] = [values(), new Set(), new EventManager(world.models)];
    manager.subscribe(analyzer.filter, (event) => analyzer.contextsFor(event).forEach((each) => reported.add(each)));
    edits();
    manager.dispose();
    expect(
      names(
        [...values()].flatMap(([each, value]) =>
          before.has(each) && before.get(each) !== value && !reported.has(each) ? [each] : [],
        ),
      ),
    ).toBe('');
    return names(reported);
  };
}

function scenario(title, context, text, run) {
  test(`${title}: ${text}`, () => {
    const world = company();
    run(world, reporter(world, context, text));
  });
}

const ALL = 'far low mid top';
const emp = (name) => Emp.create({ name });
const deep = () => Dept.create({ name: 'x', subs: [Dept.create({ name: 'y', staff: [emp('z')] })] });

scenario('S1 an attribute of self', Emp, 'self.age > 17', ({ models, a, t }, report) => {
  expect([report(() => (a.age = 1)), report(() => (t.age = 1))]).toEqual(['a', 't']);
  const { filter } = new ImpactAnalyzer(models, query(Emp, 'self.age > 17'));
  a.observe((event) => expect(filter.matches(event)).toBe(false));
  a.name = 'other';
});

scenario('S2 through a container', Emp, 'self.dept.budget', ({ top }, report) =>
  expect(report(() => top.budget++)).toBe('a b c t'),
);

scenario('S3 a move, from either end', Dept, 'self.staff->size()', ({ mid, low, a, b }, report) => {
  expect([report(() => mid.staff.add(a)), report(() => (b.dept = low))]).toEqual(['mid top', 'low top']);
});

scenario(
  'S4 against a reference without opposite, across resources',
  Emp,
  'self.mentor.name',
  ({ a, b, f }, report) => {
    b.mentor = f.mentor = a;
    expect(report(() => (a.name = 'A'))).toBe('b f');
  },
);

scenario('S5 reverse navigation', Emp, 'self.Emp[mentor]->size()', ({ a, b, c }, report) => {
  c.mentor = a;
  expect(report(() => (c.mentor = b))).toBe('a b');
});

scenario('S6 two links', Emp, 'self.mentor.mentor.name', ({ a, b, c }, report) => {
  expect(
    [() => (a.mentor = b), () => (b.mentor = c), () => (b.mentor = null), () => (a.mentor = null)].map(report),
  ).toEqual(['a', 'a b', 'a b', 'a']);
});

scenario('S7 an instance comes or goes', Dept, 'Emp.allInstances()->size()', ({ main, top, t }, report) => {
  expect([() => top.staff.add(emp('n')), () => (t.dept = null), () => main.contents.add(t)].map(report)).toEqual([
    ALL,
    ALL,
    ALL,
  ]);
});

scenario(
  'S8 a subtree or a resource comes or goes',
  Dept,
  'Emp.allInstances()->size()',
  ({ models, other, low }, report) => {
    const extra = new Resource('memory:/extra');
    extra.contents.add(emp('n'));
    expect([() => low.subs.add(deep()), () => low.subs.set(0, deep()), () => low.subs.clear()].map(report)).toEqual([
      `${ALL} x y`,
      `${ALL} x y`,
      ALL,
    ]);
    expect(
      [() => models.resources.add(extra), () => models.resources.remove(extra), () => other.unload()].map(report),
    ).toEqual([ALL, ALL, 'low mid top']);
  },
);

scenario(
  'S9 an instance that is not selected',
  Dept,
  "Emp.allInstances()->select(name = 'x')->size()",
  ({ top, a }, report) => {
    expect(
      [() => top.staff.add(emp('y')), () => top.staff.add(emp('x')), () => (a.name = 'x'), () => (a.name = 'a')].map(
        report,
      ),
    ).toEqual(['', ALL, ALL, ALL]);
  },
);

scenario('S10 and S11 a selection', Dept, 'self.staff->select(age > 60)->collect(salary)', ({ d }, report) => {
  expect([() => d.salary++, () => (d.age = 61), () => d.salary++, () => (d.age = 60)].map(report)).toEqual([
    '',
    'mid',
    'mid',
    'mid',
  ]);
});

scenario('S12 two variables', Dept, 'self.staff->forAll(a, b | a = b or a.name <> b.name)', ({ b }, report) => {
  expect(report(() => (b.name = 'a'))).toBe('top');
});

scenario('S13 one position', Dept, 'self.staff->at(3).name', ({ top }, report) => {
  expect([() => top.staff.move(0, 1), () => top.staff.move(0, 2), () => top.staff.move(3, 2)].map(report)).toEqual([
    '',
    'top',
    'top',
  ]);
});

for (const text of [
  'staff->last()',
  'staff->first()',
  'staff->any(true)',
  'guests->prepend(staff->first())->first()',
  'guests->append(staff->first())->first()',
  'guests->insertAt(1, staff->first())->first()',
  'staff->subOrderedSet(1, 1)',
  'guests->asSet()->union(staff->asSet())',
  'guests->including(staff->first())',
  '(staff->asSet() - guests->asSet())',
  'guests->asSet()->symmetricDifference(staff->asSet())',
  'subs->product(staff).second',
  'staff->sortedBy(age)',
  'Sequence{staff}->flatten()',
]) {
  scenario('S14 through the library', Dept, `${text}.name`, ({ d }, report) =>
    expect(report(() => (d.name = 'D'))).toBe('mid'),
  );
}

scenario('S15 by kind', Dept, 'self.staff->selectByKind(Temp).name', ({ a, t }, report) => {
  expect([() => (a.name = 'A'), () => (t.name = 'T')].map(report)).toEqual(['', 'top']);
});

scenario('S15 by type', Dept, 'self.staff->selectByType(Emp).name', ({ a, t }, report) => {
  expect([() => (a.name = 'A'), () => (t.name = 'T')].map(report)).toEqual(['top', '']);
});

scenario('S16 a cast', Emp, 'self.mentor.oclAsType(Temp).name', ({ a, b, c, t }, report) => {
  [a.mentor, b.mentor] = [t, c];
  expect([() => (t.name = 'T'), () => (c.name = 'C')].map(report)).toEqual(['a', '']);
});

scenario('S17 let', Emp, 'let d = self.dept in let p = d.parent in p.name', ({ top }, report) =>
  expect(report(() => (top.name = 'T'))).toBe('d'),
);

for (const text of [
  'let t = Tuple{a = self, b = self.mentor} in t.b.name',
  'let t = Tuple{a = self, n = Tuple{a = self, b = self.mentor}} in let u = t.n in u.b.name',
]) {
  scenario('S18 a part of a tuple', Emp, text, ({ a, b }, report) => {
    a.mentor = b;
    expect(report(() => (b.name = 'B'))).toBe('a');
  });
}

scenario('S19 a literal', Emp, 'Set{self, self.mentor}->collect(name)', ({ a, b }, report) => {
  a.mentor = b;
  expect(report(() => (b.name = 'm'))).toBe('a m');
});

scenario(
  'S20 the branch not taken is spared',
  Emp,
  'if self.age > 60 then self.mentor.name else self.name endif',
  ({ a, b }, report) => {
    [a.mentor, b.age] = [b, 70];
    expect(
      [() => (b.name = 'B'), () => (a.name = 'A'), () => (a.age = 70), () => (b.name = 'b'), () => (a.name = 'a')].map(
        report,
      ),
    ).toEqual(['', 'A', 'A', 'A', '']);
  },
);

scenario('S21 a closure', Dept, 'self->closure(subs)->collect(budget)', ({ mid, low }, report) => {
  expect([() => low.budget++, () => mid.subs.clear()].map(report)).toEqual(['low mid top', 'mid top']);
});

scenario('S22 a cycle', Emp, 'self->closure(mentor)->size()', ({ a, b, c, d }, report) => {
  [d.mentor, a.mentor, b.mentor] = [a, b, c];
  expect([() => (c.mentor = a), () => (b.mentor = null)].map(report)).toEqual(['a b c d', 'a b c d']);
});

for (const call of ['top', 'ping']) {
  scenario('S23 recursion', Emp, `self.dept.${call}().name`, ({ top, far, mid }, report) => {
    expect([() => (top.name = 'T'), () => (mid.parent = far)].map(report)).toEqual(['a b c d e t', 'd e']);
  });
}

scenario('S24 a parameter', Emp, 'self.pay(self.mentor)', ({ a, b }, report) => {
  a.mentor = b;
  expect(report(() => b.salary++)).toBe('a');
});

scenario(
  'S24 each call has its own argument',
  Emp,
  'self.same(self.mentor).salary + self.same(self).age',
  ({ a, b }, report) => {
    a.mentor = b;
    expect([() => b.salary++, () => b.age++].map(report)).toEqual(['a', 'b']);
  },
);

scenario(
  'S25 iterate',
  Dept,
  'self.staff->iterate(e; acc : Emp = self.head | if e.age > acc.age then e else acc endif).name',
  ({ mid, d }, report) => {
    mid.head = Emp.create({ name: 'h', age: 50 });
    expect([() => (mid.head.name = 'H'), () => (d.age = 55), () => (d.name = 'D')].map(report)).toEqual([
      'mid',
      'mid',
      'mid',
    ]);
  },
);

scenario('S26 a derived feature', Dept, 'self.total > 0', ({ e }, report) =>
  expect(report(() => e.salary++)).toBe('low mid top'),
);

scenario('S27 detaching and attaching', Dept, 'self.parent.budget', ({ mid, far }, report) => {
  far.budget = 5;
  expect(report(() => (mid.parent = null))).toBe('');
  expect(report(() => (mid.parent = far))).toContain('mid');
});

scenario('S28 bulk edits', Dept, 'self.staff.salary->sum()', ({ top, a, b }, report) => {
  const edits = [
    () => top.staff.removeAll([a, b]),
    () => top.staff.set(0, a),
    () => top.staff.clear(),
    () => top.staff.addAll([a, b]),
    () => top.eUnset('staff'),
  ];
  expect(edits.map(report)).toEqual(Array(5).fill('top'));
});

scenario('S29 the container', Emp, 'self.oclContainer()', ({ top, mid, a }, report) => {
  top.guests.add(a);
  expect(report(() => mid.guests.add(a))).toBe('a');
});

scenario('S30 an override', Emp, 'self.bonus()', ({ t }, report) => expect(report(() => t.hours++)).toBe('t'));

test('G1 and G2 hold for code in TypeScript, which may read anything', () => {
  const implementation = { double: (self) => self.next.size * 2 };
  const features = { size: 'EInt', next: 'Box', double: { type: 'EInt', derived: true } };
  const Box = definePackage({ name: 'p', nsURI: 'urn:p', classes: { Box: { features, implementation } } }).getEClass(
    'Box',
  );
  const models = new ResourceSet();
  const inner = Box.create();
  const outer = Box.create({ next: inner });
  models.createResource('memory:/r').contents.addAll([outer, inner]);
  const analyzer = new ImpactAnalyzer(models, compile('double', { context: Box }));
  const found = [];
  models.observe((event) => found.push(analyzer.filter.matches(event), analyzer.contextsFor(event).includes(outer)));
  inner.size++;
  expect(found).toEqual([true, true]);
});

test('G3 the answer has each instance of the context class once, and finding it changes nothing', () => {
  const { models, a, t } = company();
  const events = [];
  a.mentor = t.mentor = t;
  models.observe((event) => events.push(event));
  t.age++;
  const analyzer = new ImpactAnalyzer(models, query(Emp, 'age + mentor.age'), { context: Temp });
  expect([names(analyzer.contextsFor(events)), events.length]).toEqual(['t', 1]);
});

test('G4 an expression without a context class is refused', () => {
  expect(() => new ImpactAnalyzer(company().models, compile('1 + 1'))).toThrow('has no context class');
});

test('G5 new contexts are reported only when that is asked for', () => {
  const world = company();
  const reports = [true, false].map((newContexts) =>
    reporter(world, Emp, 'true', { newContexts })(() => world.low.subs.add(deep())),
  );
  expect(reports).toEqual(['z', '']);
});

test('G6 an object leads to the contexts for which the expression yields it', () => {
  const { models, mid } = company();
  expect(names(new ImpactAnalyzer(models, query(Emp, 'Set{dept, dept.parent}')).contextsYielding(mid))).toBe('d e');
});

test('G7 a batch is traced over the final state, though the way of an early event is gone', () => {
  const { models, a, b, c } = company();
  [a.mentor, b.mentor] = [b, c];
  const events = [];
  models.observe((event) => events.push(event));
  c.name = 'C';
  b.mentor = null;
  a.mentor = null;
  expect(names(new ImpactAnalyzer(models, query(Emp, 'mentor.mentor.name')).contextsFor(events))).toBe('a b');
});

test('explain tells the way from a change to a context', () => {
  const { models, a, b, c } = company();
  a.mentor = b;
  const events = [];
  models.observe((event) => events.push(event));
  b.age++;
  const analyzer = new ImpactAnalyzer(models, query(Emp, 'self.mentor.age'));
  expect([analyzer.explain(events, a).split('\n'), analyzer.explain(events, c)]).toEqual([
    [
      "age of Emp 'b' changed (set), which concerns self.mentor.age",
      "Emp 'b' is a value of self.mentor",
      "Emp 'a' is a value of self",
    ],
    null,
  ]);
});

test('a misspelt option is refused', () => {
  const { models } = company();
  expect(() => new ImpactAnalyzer(models, query(Emp, 'age'), { newContext: true })).toThrow(TypeError);
  expect(() => new LiveValidator(models, [], { builtin: true })).toThrow("Did you mean 'builtIn'?");
});

scenario('through the literal of an object', Emp, 'Emp{mentor = self.mentor}.mentor.age', ({ a, b }, report) => {
  a.mentor = b;
  expect(report(() => b.age++)).toBe('a');
});

scenario('through a map', Emp, 'Map{1 with mentor}->collect(k with v | v.age)', ({ a, b }, report) => {
  a.mentor = b;
  expect(report(() => b.age++)).toBe('a');
});

scenario('through the body of a superclass', Temp, 'self.Emp::bonus()', ({ t }, report) =>
  expect([report(() => t.salary++), report(() => t.hours++)]).toEqual(['t', '']),
);
