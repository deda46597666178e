import { createProxy, definePackage, Ecore, implement, memoryHandler, ResourceSet, validate } from '@emfkit/ecore';
import { loaders, LoadingStep, notLoaded, runEdit, slotFor, stateOf } from '@emfkit/ecore/internal/storage';
import { compile, ocl, parseConstraints } from '@emfkit/ocl';
import { EventManager } from '@emfkit/ocl-eventmanager';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { describe, expect, jest, test } from '@jest/globals';
import { ImpactAnalyzer, LiveQuery, LiveValidator, notifyDerivedChanges } from '../../src/index.js';

const OCL = 'http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot';

/** The members a to f of a club, in teams of two. */
function club(size = 6) {
  const ePackage = definePackage({
    name: 'club',
    nsURI: 'urn:club',
    classes: {
      Club: {
        features: { name: 'EString', members: { type: 'Member', many: true, containment: true, opposite: 'club' } },
      },
      Member: {
        features: {
          name: { type: 'EString', id: true },
          nick: 'EString',
          team: 'EInt',
          score: 'EInt',
          spare: 'EInt',
          club: 'Club',
          friend: 'Member',
          fans: { type: 'Member', many: true, keys: ['nick'] },
          double: {
            type: 'EInt',
            derived: true,
            changeable: false,
            annotations: { [OCL]: { derivation: 'score * 2' } },
          },
        },
      },
    },
  });
  const [Club, Member] = ePackage.eClassifiers;
  const models = new ResourceSet({ packages: [ePackage], delegates: [ocl], uriHandlers: [memoryHandler()] });
  const members = Array.from({ length: size }, (_, i) => Member.create({ name: 'abcdef'[i] ?? `m${i}`, team: i >> 1 }));
  const root = Club.create({ name: 'club', members });
  const file = models.createResource('club');
  file.contents.add(root);
  const rules = (text) => parseConstraints(`context club::Member ${text}`, { packages: [ePackage] });
  return {
    ...Object.fromEntries(members.map((each) => [each.name, each])),
    ePackage,
    Club,
    Member,
    models,
    root,
    file,
    members,
    rules,
  };
}

/** The names of the members whose team or score is evaluated while some code runs. A scan of all features does not count. */
function readDuring({ members }, code) {
  const spies = members.map((member) => jest.spyOn(stateOf(member), 'get'));
  code();
  const count = (spy, name) => spy.mock.calls.filter(([slot]) => slot.name === name).length;
  const read = members.filter(
    (_, i) => Math.max(count(spies[i], 'team'), count(spies[i], 'score')) > count(spies[i], 'spare'),
  );
  for (const spy of spies) spy.mockRestore();
  return read.map(({ name }) => name).join('');
}

const shown = (violations) => Array.from(violations, ({ code, object }) => `${code} ${object.name}`).sort();

describe('an edit makes a validator read only the members that it concerns', () => {
  const EDITS = [
    ({ a }) => (a.score = 1),
    ({ e }) => (e.score = 2),
    ({ a }) => (a.score = 3),
    ({ c }) => (c.team = 0),
    ({ a }) => (a.score = 0),
    ({ d, e }) => (d.friend = e),
    ({ root, e }) => root.members.remove(e),
    ({ root, e }) => root.members.add(e),
    ({ root }) => (root.name = 'other'),
    ({ b }) => (b.score = b.score + 0),
    ({ f }) => (f.score = 5),
  ];
  test.each([
    [
      'Member.allInstances()->forAll(m | m.team = team implies m.score <= score)',
      'abcdef|abcdef|abcdef|abcdef|abcdef|||abcdef|||abcdef',
    ],
    ['Member.allInstances()->forAll(m | m.team = self.team implies m.score < 2)', 'ab|ef|ab|abcdef|abc|||abcdef|||ef'],
    ['not Member.allInstances()->exists(m | m.team = self.team and m.score > 1)', 'ab|ef|ab|abcdef|abc|||abcdef|||ef'],
    ['Member.allInstances()->forAll(m | m.score < 2 or m = self)', 'a|e|ae||ae|||abcdef|||ef'],
    ['Member.allInstances()->select(m | m.score > 0)->size() < 2', 'a|ae|ae||ae|||e|||ef'],
    [
      'Member.allInstances()->reject(m | m.score = 0)->size() <= team',
      'abcdef|abcdef|abcdef|ace|abcdef||abcdf|abcdef|||abcdef',
    ],
    ['not Member.allInstances()->one(m | m.double > 2)', 'a|e|ae||ae|||e|||ef'],
    ['score > 0 or Member.allInstances()->forAll(m | m.score < 2)', 'a|bcdef|abcdef||abcdef||abcdf|abcdef|||abcdef'],
    [
      'let limit = team in Member.allInstances()->forAll(m | m.score <= limit)',
      'ab|abcde|abcdef|abcdef|abcdef||abcd|abcdef|||abcdef',
    ],
    [
      'let friends = friend->asSet() in Member.allInstances()->forAll(m | friends->includes(m) implies m.score = score)',
      '|||||de||de|||',
    ],
    ['Tuple{n = Member.allInstances()->select(m | m.score > 1)->size()}.n = 0', 'a|e|ae||ae|||e|||ef'],
    ['Sequence{1..Member.allInstances()->select(m | m.score > 1)->size()}->isEmpty()', 'a|e|ae||ae|||e|||ef'],
    ['Set{Member.allInstances()->exists(m | m.score > 1)}->excludes(true)', 'a|e|ae||ae|||e|||ef'],
    [
      'Member.allInstances()->select(m | m.score > 1)->forAll(m | m.team <> self.team)',
      'a|abcdef|abcdef|ace|abcdef||e|abcdef|||abcdef',
    ],
    [
      'Set{1, 2}->forAll(i | Member.allInstances()->forAll(m | m.score <> i))',
      'a|a|abcdef||abcdef||abcdf|abcdef|||abcdef',
    ],
    [
      'Set{1, 2}->iterate(i; ok : Boolean = true | ok and Member.allInstances()->forAll(m | m.score <> i))',
      'a|a|abcdef||abcdef||abcdf|abcdef|||abcdef',
    ],
    ['Member.allInstances()->any(m | m.score = 0) <> null', 'ab|ab|ab||a||a|a|||a'],
    ['friend = null or friend.score = score', '|||||de|de|de|||'],
    ['club.members->forAll(m | m.score < 3)', 'abcdef|abcdef|a||abcdef||abcdf|abcdef|||abcdf'],
  ])('%s', (text, expected) => {
    const model = club();
    const constraints = model.rules(`inv Rule: ${text}`);
    const live = new LiveValidator(model.models, constraints);
    const reads = EDITS.map((edit) => {
      edit(model);
      const read = readDuring(model, () => live.violations.size);
      expect(shown(live.violations)).toEqual(shown(validate(model.models, { constraints, builtIn: false })));
      return read;
    });
    expect(reads.join('|')).toEqual(expected);
  });

  test('also where a premise admits many', () => {
    const model = club(40);
    const live = new LiveValidator(
      model.models,
      model.rules('inv Rule: Member.allInstances()->forAll(m | m.team >= 0 implies m.score < 2)'),
    );
    for (const member of [model.a, model.members[39]]) {
      member.score = 2;
      expect(readDuring(model, () => expect(live.violations.size).toBe(40))).toBe(member === model.a ? 'a' : 'am39');
    }
  });

  test("also for Ecore's own constraints", () => {
    const model = club();
    model.Member.getEStructuralFeature('double').lowerBound = 1;
    const live = new LiveValidator(model.models, [], { builtIn: true });
    const edits = [
      ...EDITS,
      ({ b }) => (b.name = 'c'),
      ({ a }) => a.team++,
      ({ b }) => (b.name = 'b'),
      ({ a }) => a.team++,
      ({ root, a }) => root.members.remove(a),
      ({ f }) => (f.name = 'a'),
      ({ d }) => d.team++,
      ({ d, b }) => d.fans.add(b),
      ({ b }) => (b.nick = 'n'),
    ];
    const reads = edits.map((edit) => {
      edit(model);
      const read = readDuring(model, () => live.violations.size);
      expect(shown(live.violations)).toEqual(shown(validate(model.models)));
      return read;
    });
    expect(reads.join('|')).toEqual('a|e|a|c|a|de|d|de|||f|cc|acc|bc|a||a|d|bd|bd');
  });
});

test('nothing is evaluated until somebody asks or observes', () => {
  const model = club();
  const live = new LiveValidator(model.models, model.rules('inv Rule: friend = null or friend.score = 0'));
  const query = new LiveQuery(model.models, compile('friend.score', { context: model.Member }));
  model.b.score = 1;
  expect(readDuring(model, () => (model.a.friend = model.b))).toBe('');
  expect([shown(live.violationsOf(model.a)), query.valueFor(model.a)]).toEqual([['Rule a'], 1]);
  model.c.friend = model.b;
  const heard = [];
  live.observe(({ added }) => heard.push(shown(added)));
  model.d.friend = model.b;
  expect(heard).toEqual([['Rule d']]);
});

test('a query evaluates nothing for an observed object until it changes, nor after its last observer has gone', () => {
  const model = club();
  const { a, b, c } = model;
  const query = new LiveQuery(
    model.models,
    compile('Member.allInstances()->select(m | m.score > self.team)->size()', { context: model.Member }),
  );
  const heard = [];
  const [first, second] = ['first', 'second'].map((name) =>
    query.observe(a, (value) => heard.push(`${name} ${value}`)),
  );
  query.observe(c, () => {});
  expect(readDuring(model, () => query.valueFor(a))).toBe('');
  b.score = 1;
  expect(readDuring(model, () => query.valueFor(a))).toBe('');
  first();
  first();
  b.score = 0;
  second();
  expect(readDuring(model, () => (b.score = 1))).toBe('bc');
  expect([heard, query.valueFor(a)]).toEqual([['first 1', 'second 1', 'second 0'], 1]);
  query.dispose();
  query.observe(a, () => heard.push('late'));
  b.score = 0;
  expect(heard).toHaveLength(3);
});

test('all that is live in a set shares one watcher, which goes with the last', () => {
  const { models, Member, rules, a } = club();
  const watchers = () => stateOf(models).extras?.watchers?.length ?? 0;
  const start = () => [
    new LiveValidator(models, rules('inv Rule: score = 0'), { embedded: false }),
    new LiveQuery(models, compile('score', { context: Member })),
    { dispose: notifyDerivedChanges(models, Member.getEStructuralFeature('double')) },
  ];
  for (const each of start()) each.dispose();
  const before = watchers();
  const all = start();
  const counts = all.map((each) => [watchers() - before, each.dispose()][0]);
  expect([...counts, watchers() - before]).toEqual([1, 1, 1, 0]);
  const [live] = start();
  a.score = 1;
  expect(shown(live.violations)).toEqual(['Rule a']);
});

test('what is disposed of keeps no later changes, although other things stay live in its set', async () => {
  const { models, Member, rules, root } = club();
  const staying = new LiveValidator(models);
  const use = () => {
    const code = { name: 'Code', context: Member, check: () => true };
    const live = new LiveValidator(models, [...rules('inv Rule: score = 0'), code], { builtIn: true });
    const query = new LiveQuery(models, compile('score', { context: Member }));
    query.observe(root.members.get(0), () => {});
    const stop = notifyDerivedChanges(models, Member.getEStructuralFeature('double'));
    models.createResource('other');
    expect(live.violations.size).toBe(0);
    live.dispose();
    query.dispose();
    stop();
    const member = Member.create();
    root.members.add(member);
    member.score = 1;
    root.members.remove(member);
    return new WeakRef(member);
  };
  const held = use();
  root.members.add(Member.create());
  expect(validate(models)).toEqual([...staying.violations]);
  await new Promise((done) => setTimeout(done));
  globalThis.gc();
  expect(held.deref() === undefined).toBe(true);
});

test('a constraint may read the violations, and a disposed validator has none', () => {
  const { models, Member, a } = club();
  const holder = { live: null };
  const check = (member) => (holder.live?.violations.size, member.score === 0);
  const live = (holder.live = new LiveValidator(models, [{ name: 'Code', context: Member, check }]));
  a.score = 1;
  expect(shown(live.violations)).toEqual(['Code a']);
  live.dispose();
  expect([live.violations.size, live.violationsOf(a), live.explain(a)]).toEqual([0, [], []]);
});

test('a violation is replaced when its message or its error changes, and only then', () => {
  const { models, rules, Member, a, b } = club();
  const throwing = {
    name: 'Throwing',
    context: Member,
    check: ({ score }) => {
      if (score > 1) throw new Error(`at ${score}`);
      return true;
    },
  };
  const loop = rules("inv Low('has ' + score.toString()): Member.allInstances()->forAll(m | m <> self or m.score < 2)");
  const live = new LiveValidator(models, [...loop, throwing]);
  const heard = [];
  live.observe(({ added, removed }) => heard.push([added.map(({ message }) => message), removed.length]));
  a.score = 2;
  b.score = 1;
  a.score = 3;
  expect(heard).toEqual([
    [["Member 'a': has 2", "Member 'a': Throwing could not be checked: at 2"], 0],
    [["Member 'a': has 3", "Member 'a': Throwing could not be checked: at 3"], 2],
  ]);
});

test('faulty OCL in the metamodel is a violation of each instance, and goes when it is mended', () => {
  const { models, Member, Club } = club(1);
  const annotate = (source, details) =>
    Ecore.EAnnotation.create({
      source,
      details: Object.entries(details).map(([key, value]) => Ecore.EStringToStringMapEntry.create({ key, value })),
    });
  Club.eAnnotations.addAll([
    annotate('http://www.eclipse.org/emf/2002/Ecore', { constraints: 'Faulty Uses' }),
    annotate(OCL, { Faulty: 'nothing', Uses: 'members->forAll(double = 0)' }),
  ]);
  const { details } = Member.getEStructuralFeature('double').eAnnotations.get(0);
  details.get(0).value = 'nothing';
  const live = new LiveValidator(models, [], { builtIn: true });
  expect(shown(live.violations)).toEqual(shown(validate(models)));
  expect(shown(live.violations)).toEqual(['Faulty club', 'Uses club']);
  expect(() => notifyDerivedChanges(models, Member.getEStructuralFeature('double'))).toThrow('nothing');
  details.get(0).value = 'score';
  expect(shown(live.violations)).toEqual(['Faulty club']);
});

test("Ecore's constraints follow keys, and the derived features that are required", () => {
  const { models, Member, a, b, c } = club();
  const best = Ecore.EReference.create({ name: 'best', eType: Member, derived: true, transient: true, lowerBound: 1 });
  Member.eStructuralFeatures.add(best);
  implement(Member, { best: (member) => (member === a ? b.friend : member) });
  a.fans.addAll([b, c]);
  b.nick = 'b';
  const live = new LiveValidator(models, [], { builtIn: true });
  const states = [
    () => {},
    () => (c.nick = 'b'),
    () => (b.friend = c),
    () => (b.nick = null),
    () => (b.friend = null),
  ].map((edit) => (edit(), shown(live.violations)));
  expect(states).toEqual([
    ['EveryMultiplicityConforms a'],
    ['EveryKeyUnique a', 'EveryMultiplicityConforms a'],
    ['EveryKeyUnique a'],
    [],
    ['EveryMultiplicityConforms a'],
  ]);
});

test('a reference that leads out of the set is followed until it is mended', async () => {
  const model = club();
  const { models, Member, Club, rules, a, b, file } = model;
  const live = new LiveValidator(
    models,
    rules("inv Rule: friend = null or friend.score = 0 inv Home: club.name = 'club'"),
    { embedded: false },
  );
  const stranger = Member.create({ name: 'stranger' });
  model.members.push(stranger);
  const outside = Club.create({ name: 'club' });
  const other = models.createResource('other');
  const steps = [
    () => (a.friend = stranger),
    () => (stranger.score = 1),
    () => [(stranger.score = 0), outside.members.add(stranger), other.contents.add(outside)],
    () => {},
    () => (b.friend = createProxy(Member, models.toURI('third').appendFragment('stranger'))),
    () => {},
    () => (other.uri = models.toURI('third')),
    () => [other.contents.add(stranger), other.contents.remove(outside)],
    () => (outside.name = 'renamed'),
    () => (outside.name = 'club'),
    () => file.unload(),
  ];
  const seen = steps.map((step) => {
    step();
    return [readDuring(model, () => live.violations.size), ...shown(live.violations)].join(' ').trim();
  });
  expect(seen).toEqual([
    'stranger',
    'stranger Rule a',
    'stranger',
    '',
    'Rule b',
    'Rule b',
    'stranger',
    'stranger',
    'Home stranger',
    '',
    '',
  ]);
});

describe('a guard', () => {
  const guarded = (text, prepare) => {
    const model = club();
    prepare(model);
    const domain = new TransactionalEditingDomain(model.models);
    new LiveValidator(model.models, model.rules(text), { builtIn: true }).guard(domain);
    return { ...model, domain };
  };

  test('refuses a violation that takes the place of one of another constraint', () => {
    const { domain, a } = guarded('inv Low: score < 2 inv High: score >= 0', ({ a }) => (a.score = 2));
    expect(() => domain.transact(() => (a.score = -1))).toThrow('High');
  });

  test('refuses a violation that an earlier transaction has mended', () => {
    const { domain, a } = guarded('inv Low: score < 2', ({ a }) => (a.score = 2));
    domain.transact(() => (a.score = 0));
    expect(() => domain.transact(() => (a.score = 2))).toThrow('Low');
  });

  test('lets one violation take the place of only one', () => {
    const { domain, a, b, c, root } = guarded('inv Any: true', ({ a, b, c, root }) => [
      (b.nick = 'b'),
      a.fans.addAll([b, c]),
      root.members.remove(b),
    ]);
    expect(() => domain.transact(() => [(a.name = 'renamed'), root.members.remove(c)])).toThrow();
    expect(() => domain.transact(() => [a.fans.remove(b), (a.friend = b)])).toThrow('friend');
  });
});

describe('an analyzer', () => {
  const contexts = (model, expression, edit, options = {}) => {
    const analyzer = new ImpactAnalyzer(
      model.models,
      typeof expression === 'string' ? compile(expression, { context: model.Member }) : expression,
      options,
    );
    const events = [];
    const stop = model.models.observe((event) => events.push(event));
    edit(model);
    stop();
    return [
      analyzer
        .contextsFor(events)
        .map(({ name }) => name)
        .sort()
        .join(''),
      events.some((event) => analyzer.filter.matches(event)),
    ];
  };

  test.each([
    ['a touch', 'score', ({ a }) => (a.score = 0), ['', true]],
    ['a feature that is not read', 'score', ({ a }) => (a.team = 9), ['', false]],
    ['an instance that comes', '1', ({ root, Member }) => root.members.add(Member.create({ name: 'n' })), ['', false]],
    [
      'a condition that fails to evaluate',
      'club.members->select(friend.team = 0).score',
      ({ a }) => (a.score = 1),
      ['', true],
    ],
    [
      'a reference without an opposite, backwards',
      'self.Member[friend].score',
      ({ a, b }) => [(a.friend = b), (a.score = 1)],
      ['b', true],
    ],
    [
      'an object in a deep tuple',
      `${'Tuple{t = '.repeat(10)}self${'}'.repeat(10)}${'.t'.repeat(10)}.score`,
      ({ a }) => (a.score = 1),
      ['abcdef', true],
    ],
    [
      'a call in a condition',
      'club.members->select(Member.allInstances()->isEmpty()).score',
      ({ a }) => (a.score = 1),
      ['abcdef', true],
    ],
    ['an operation that is traced to no object', 'score.toString()', ({ a }) => (a.team = 9), ['', false]],
  ])('and %s', (_, text, edit, expected) => expect(contexts(club(), text, edit)).toEqual(expected));

  test('that reports new contexts reports none that go or are replaced', () => {
    const options = { newContexts: true };
    expect(contexts(club(), '1', ({ root }) => root.members.removeAt(0), options)).toEqual(['', false]);
    expect(
      contexts(club(), '1', ({ root, Member }) => root.members.set(0, Member.create({ name: 'n' })), options),
    ).toEqual(['n', true]);
  });

  test('copes with calls that branch at every level', () => {
    const model = club();
    const levels = Array.from({ length: 24 }, (_, i) => `def: f${i + 1}() : Integer = f${i}() + friend.f${i}()`);
    const definitions = model.rules(`def: f0() : Integer = score ${levels.join(' ')}`);
    model.b.friend = model.a;
    expect(contexts(model, compile('f24()', { context: model.Member, definitions }), ({ a }) => a.score++)).toEqual([
      'ab',
      true,
    ]);
  });
});

test('a derived feature notifies of an object that comes back only from then on, and its listeners may edit', () => {
  const { models, Member, root, a, b } = club();
  const stop = notifyDerivedChanges(models, Member.getEStructuralFeature('double'));
  const heard = [];
  for (const member of [a, b]) {
    member.observe(({ feature, oldValue, newValue }) => {
      if (feature.name !== 'double') return;
      heard.push(`${member.name} ${oldValue} > ${newValue}`);
      b.score = a.score;
    });
  }
  root.members.remove(a);
  a.score = 1;
  root.members.add(a);
  a.score = 2;
  stop();
  a.score = 3;
  expect(heard).toEqual(['a 2 > 4', 'b 0 > 4']);
});

test('violations come and go in the order of the model, and a guard names the first', () => {
  const { models, rules, root, a, b, Member } = club();
  const domain = new TransactionalEditingDomain(models);
  const live = new LiveValidator(models, rules('inv Low: score < 2'), { embedded: false });
  const stop = live.guard(domain);
  expect(() => domain.transact(() => [(a.score = 2), (b.score = 2)])).toThrow("'a'");
  stop();
  const heard = [];
  live.observe(({ added, removed }) => heard.push([...added, ...removed].map(({ object }) => object.name).join('')));
  const news = [...'xyz'].map((name) => Member.create({ name, score: 2 }));
  domain.transact(() => root.members.addAll(news));
  domain.transact(() => root.members.removeAll(news));
  domain.transact(() => root.members.addAll(news));
  models.createResource('other');
  expect([heard, Array.from(live.violations, ({ object }) => object.name).join('')]).toEqual([
    ['xyz', 'xyz', 'xyz'],
    'xyz',
  ]);
});

test('an object that an attribute holds is traced to all contexts', () => {
  const { models, Member, a, b } = club();
  Member.eStructuralFeatures.add(Ecore.EAttribute.create({ name: 'anything', eType: Ecore.EJavaObject }));
  a.anything = b;
  const live = new LiveQuery(models, compile('anything.oclAsType(Member).score', { context: Member }));
  const heard = [];
  live.observe(a, (value) => heard.push(value));
  b.score = 1;
  expect(heard).toEqual([1]);
});

describe('with values that are not loaded', () => {
  /** The club, in which the scores of a and b are missing until `load` is called with one of them. */
  function lazyClub() {
    const model = club();
    const { a, b, models } = model;
    const missing = new Set([a, b]);
    const loader = {
      requireValues({ object }, { name }) {
        if (name === 'score' && missing.has(object))
          throw notLoaded('The score is', { isMet: () => !missing.has(object) });
      },
      ...{ requireObject() {}, requireMember() {}, requireContents() {}, requireInstances() {}, requireReferrers() {} },
      ...{ partOf: () => null, withLoaded: (read) => read() },
    };
    const mark = (notifier, more = {}) =>
      (stateOf(notifier).openExtras().unloaded = { loader, isAbsent: false, lists: new Map(), ...more });
    for (const member of missing) [member.score, member.friend] = [5, member];
    for (const each of [models, ...missing]) mark(each);
    const tell = (...notifiers) =>
      runEdit(
        (edit) => [...notifiers, models].forEach((each) => edit.perform(new LoadingStep(stateOf(each), 'arrived'))),
        'load',
      );
    return { ...model, missing, mark, tell, load: (member) => [missing.delete(member), tell()] };
  }
  const namesOf = (objects) => objects.map(({ name }) => name).join('');

  test.each(['score < 3', 'Member.allInstances()->forAll(m | m <> self or m.score < 3)'])(
    'a validator checks %s for an object once what that needs has arrived',
    (text) => {
      const { models, rules, a, b, load, tell } = lazyClub();
      const validator = new LiveValidator(models, rules(`inv Low: ${text}`));
      const state = () => `${namesOf(validator.unchecked())}|${shown(validator.violations)}`;
      expect([() => {}, tell, () => load(b), () => load(a)].map((step) => (step(), state()))).toEqual([
        'ab|',
        'ab|',
        'a|Low b',
        '|Low a,Low b',
      ]);
    },
  );

  test('an object that arrives is checked, and a container whose children are missing counts as unchecked', () => {
    const { models, rules, root, Member, c, missing, mark, tell } = lazyClub();
    missing.clear();
    const validator = new LiveValidator(models, rules('inv Few: team < 9'));
    const [state, late] = [stateOf(root), Member.create({ name: 'late', team: 9 })];
    const members = slotFor(state, 'members');
    state.get(members).push(late);
    Object.assign(stateOf(late), { container: state, containment: members });
    tell(late);
    const unchecked = (change) => (change(), namesOf(validator.unchecked()));
    loaders.count++;
    try {
      expect([
        shown(validator.violations),
        unchecked(() => mark(c, { lists: new Map([[slotFor(stateOf(c), 'fans'), null]]) })),
        unchecked(() => mark(root, { lists: new Map([[members, null]]) })),
        unchecked(() => [mark(root), mark(c, { isAbsent: true })]),
      ]).toEqual([['Few late'], '', 'club', 'club']);
    } finally {
      loaders.count--;
    }
  });

  test('a query tells its new value once what that needs has arrived', () => {
    const { models, Member, a, c, load } = lazyClub();
    const heard = [];
    c.friend = c;
    new LiveQuery(models, compile('friend.score', { context: Member })).observe(c, (value) => heard.push(value));
    c.friend = a;
    heard.push('loading');
    load(a);
    expect(heard).toEqual(['loading', 5]);
  });

  test('a derived feature notifies of changes only from the time at which its value can be known', () => {
    const { models, Member, a, load } = lazyClub();
    notifyDerivedChanges(models, Member.getEStructuralFeature('double'));
    const heard = [];
    a.observe(({ feature, oldValue, newValue }) => feature.name === 'double' && heard.push([oldValue, newValue]));
    load(a);
    a.score = 6;
    expect(heard).toEqual([[10, 12]]);
  });
});

test('each kind of live thing ends all its subscriptions, also those from before an edit of the metamodel', () => {
  const { subscribe } = EventManager.prototype;
  const open = new Set();
  const spy = jest.spyOn(EventManager.prototype, 'subscribe').mockImplementation(function (...args) {
    const close = subscribe.apply(this, args);
    open.add(close);
    return () => (open.delete(close), close());
  });
  try {
    const { models, rules, Member, a } = club();
    const own = { name: 'Own', context: Member, check: () => true };
    const validator = new LiveValidator(models, [own, ...rules('inv Low: score < 3')], { builtIn: true });
    const query = new LiveQuery(models, compile('score', { context: Member }));
    query.observe(a, () => {});
    const stop = notifyDerivedChanges(models, Member.getEStructuralFeature('double'));
    const count = open.size;
    Member.getEStructuralFeature('spare').name = 'extra';
    a.score = 4;
    expect([shown(validator.violations), open.size]).toEqual([['Low a'], count]);
    validator.dispose();
    query.dispose();
    stop();
    expect([query.valueFor(a), validator.violations.size, open.size]).toEqual([4, 0, 0]);
  } finally {
    spy.mockRestore();
  }
});

test("Ecore's constraints are checked only on request, and a misspelt option is refused", () => {
  const { models, a, b } = club();
  b.name = a.name;
  const [plain, full] = [{}, { builtIn: true }].map((options) => new LiveValidator(models, [], options));
  expect([shown(plain.violations), shown(full.violations)]).toEqual([[], ['UniqueID a']]);
  expect(() => new LiveValidator(models, [], { builtin: true })).toThrow(/builtIn/);
});

test('the violations of one built-in constraint share it, and an edit that replaces one tells of both', () => {
  const { models, Member, a, b } = club();
  const validator = new LiveValidator(models, [], { builtIn: true });
  const changes = [];
  validator.observe(({ added, removed }) => changes.push([shown(added), shown(removed)]));
  for (const each of [a, b]) each.friend = Member.create({ name: 'loose' });
  const [first, second] = validator.violations;
  a.friend = Member.create({ name: 'other' });
  const code = 'EveryReferenceIsContained';
  expect(first.constraint).toBe(second.constraint);
  expect(changes).toEqual([
    [[`${code} a`], []],
    [[`${code} b`], []],
    [[`${code} a`], [`${code} a`]],
  ]);
});

test('a violation of a constraint is its own finding, though the object has others', () => {
  const { models, rules, Member, a } = club();
  Object.assign(a, { score: 9, friend: Member.create() });
  expect(shown(new LiveValidator(models, rules('inv Low: score < 3')).violations)).toEqual(['Low a']);
});

test('a reference follows a file that gets the URI which it names', () => {
  const { models, rules, Member, a } = club();
  a.friend = createProxy(Member, 'memory:/wanted#/');
  const other = models.createResource('other');
  other.contents.add(Member.create({ name: 'z', score: 9 }));
  const validator = new LiveValidator(models, rules('inv High: friend = null or friend.score = 9'));
  const before = shown(validator.violations);
  other.uri = 'wanted';
  expect([before, shown(validator.violations)]).toEqual([['High a'], []]);
});

test('a root follows its container outside the set, of whose edits nobody hears', () => {
  const { models, rules, Club, Member, file } = club();
  const outside = Club.create({ name: 'fine', members: [Member.create({ name: 'z' })] });
  file.contents.add(outside.members.get(0));
  const validator = new LiveValidator(models, rules("inv Named: club.name <> 'bad'"));
  const before = shown(validator.violations);
  outside.name = 'bad';
  expect([before, shown(validator.violations)]).toEqual([[], ['Named z']]);
});

test('a constraint that a change does not concern gives no explanation', () => {
  const { models, rules, a, b } = club();
  const validator = new LiveValidator(models, rules('inv Low: score < 3'));
  a.score = 1;
  expect([validator.explain(a).length, validator.explain(b)]).toEqual([1, []]);
});

test('a derived feature whose code fails is not watched, so the shared watcher goes with the next live thing', () => {
  const { models, Member } = club();
  const double = Member.getEStructuralFeature('double');
  implement(Member, {
    double() {
      throw new RangeError('A bug.');
    },
  });
  expect(() => notifyDerivedChanges(models, double)).toThrow('A bug.');
  const probe = new LiveValidator(models);
  const watchers = () => stateOf(models).extras.watchers?.length ?? 0;
  const count = watchers();
  probe.dispose();
  expect(watchers()).toBe(count - 1);
});

test('a validator that nobody asks starts afresh rather than keep any number of changes', () => {
  const model = club();
  const { models, rules, a } = model;
  const validator = new LiveValidator(models, rules('inv Low: score < 3'), { embedded: false });
  for (let i = 1; i <= 200_001; i++) a.score = i;
  expect([readDuring(model, () => validator.violations.size), shown(validator.violations)]).toEqual([
    'abcdef',
    ['Low a'],
  ]);
});

test('a repeated id is forgotten with the file that had it', async () => {
  const { models, Member, Club, a, b, file } = club();
  const other = models.createResource('other');
  other.contents.add(Club.create({ members: [Member.create({ name: 'z' }), Member.create({ name: 'z' })] }));
  const validator = new LiveValidator(models, [], { builtIn: true });
  const states = [() => {}, () => other.unload(), () => (a.name = b.name = 'z'), () => file.unload()].map(
    (edit) => (edit(), shown(validator.violations)),
  );
  expect(states).toEqual([['UniqueID z'], [], ['UniqueID z'], []]);
});

test("for Ecore's own constraints, an edit does not check the referrers of an object that no key can name", () => {
  const model = club();
  const { models, root } = model;
  const validator = new LiveValidator(models, [], { builtIn: true, embedded: false });
  const reads = model.members.map((member) => jest.spyOn(stateOf(member), 'get'));
  root.name = 'renamed';
  void validator.violations.size;
  expect(reads.flatMap(({ mock }) => mock.calls.filter(([slot]) => slot.name === 'score'))).toEqual([]);
});

test('an analyzer takes an invariant without a message', () => {
  const { models, rules, a } = club();
  const analyzer = new ImpactAnalyzer(models, [...rules('inv Low: score < 3')][0]);
  const events = [];
  models.observe((event) => events.push(event));
  a.score = 5;
  expect(analyzer.contextsFor(events)).toEqual([a]);
});

test('an analyzer follows an edit of a class that only its expression comes across', () => {
  const { models, Member, a } = club();
  const far = definePackage({
    name: 'far',
    nsURI: 'urn:far',
    classes: { Far: { features: { n: { type: 'EInt', derived: true } } } },
  });
  const Far = far.getEClass('Far');
  const query = compile('score + far::Far.allInstances().n->size()', { context: Member, packages: [far] });
  const analyzer = new ImpactAnalyzer(models, query);
  const events = [];
  models.observe((event) => events.push(event));
  a.spare = 1;
  const before = analyzer.contextsFor(events).length;
  implement(Far, { n: () => a.spare });
  expect([before, analyzer.contextsFor(events).length]).toEqual([0, 6]);
});

test('a derived feature that cannot be unset is set to null, and one whose code throws is not taken for empty', () => {
  const { models, Member, a, b } = club();
  const add = (name, derivation) => {
    const details = Ecore.EStringToStringMapEntry.create({ key: 'derivation', value: derivation });
    const eAnnotations = [Ecore.EAnnotation.create({ source: OCL, details: [details] })];
    Member.eStructuralFeatures.add(Ecore.EReference.create({ name, eType: Member, derived: true, eAnnotations }));
    return Member.getEStructuralFeature(name);
  };
  a.friend = b;
  notifyDerivedChanges(models, add('pal', 'friend'));
  const kinds = [];
  a.observe(({ feature, kind }) => feature.name === 'pal' && kinds.push(kind));
  a.friend = null;
  expect(kinds).toEqual(['set']);
  const endless = add('endless', 'if Sequence{1..1000000000}->notEmpty() then self else null endif');
  expect(() => notifyDerivedChanges(models, endless)).toThrow('at most');
});

describe('an edit costs a validator as many reads in a large club as in a small one, and late as early', () => {
  const EDITS = [
    ['of a value', ({ members }, i) => (members[i].score = 1)],
    ['of a reference', ({ members }, i) => (members[i].friend = members[i + 1])],
    ['that adds a member', ({ root, Member }, i) => root.members.add(Member.create({ name: `new${i}` }))],
    ['that removes one', ({ root, members }, i) => root.members.remove(members[i])],
  ];
  describe.each([{ embedded: true }, { embedded: false }])('with %j', (options) => {
    test.each(EDITS)('%s', (_, edit) => {
      const counts = [12, 30].flatMap((size) => {
        const model = club(size);
        const validator = new LiveValidator(
          model.models,
          model.rules('inv Low: friend = null or friend.score < 3'),
          options,
        );
        const get = jest.spyOn(Object.getPrototypeOf(stateOf(model.a)), 'get');
        const reads = [0, 2, 4, 6, 8].map((i) => {
          get.mockClear();
          edit(model, i);
          void validator.violations.size;
          return get.mock.calls.length;
        });
        get.mockRestore();
        return [reads[2], reads[4]];
      });
      expect(counts).toEqual(counts.map(() => counts[0]));
    });
  });
});

test('asking again without an edit reads nothing, though a reference leads to a missing file', () => {
  const { models, rules, a, Member } = club();
  a.friend = createProxy(Member, 'memory:/missing#x');
  const validator = new LiveValidator(models, rules('inv Low: friend = null or friend.score < 3'), { builtIn: true });
  const sizes = [validator.violations.size];
  const get = jest.spyOn(Object.getPrototypeOf(stateOf(a)), 'get');
  sizes.push(validator.violations.size, validator.unchecked().length);
  const reads = get.mock.calls.length;
  get.mockRestore();
  expect([sizes, reads]).toEqual([[2, 2, 0], 0]);
});
