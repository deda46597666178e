import { definePackage, deleteObject, Ecore, Resource } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { CompareError, merge } from '../src/index.js';
import { edited, file, load, merged, named, newSet, outline, task, textOf } from './versions.js';

const BASE = file(
  '  <parts name="design" hours="8" note="one&#xA;two&#xA;three" next="//@parts.1">',
  '    <parts name="sketch" hours="2"/>',
  '  </parts>',
  '  <parts name="build" hours="40" previous="//@parts.0" needs="//@parts.0">',
  '    <steps>cut</steps>',
  '    <steps>glue</steps>',
  '    <steps>cut</steps>',
  '  </parts>',
  '  <parts name="test" hours="16"/>',
  '  <parts name="ship" hours="1"/>',
);
const names = (list) => list.map(({ name }) => name);

describe('changes that do not collide', () => {
  async function clean(ourEdit, theirEdit, base = BASE) {
    const { ours, messages } = await merged(base, ourEdit, theirEdit);
    expect(messages).toEqual([]);
    return { ...named(await load(textOf(ours))), tree: outline(ours) };
  }

  test('different features of one object both change, and the same change is made once', async () => {
    const { ship } = await clean(
      ({ ship }) => Object.assign(ship, { hours: 2 }).tags.add('late'),
      ({ ship }) => Object.assign(ship, { note: 'by sea' }).tags.add('late'),
    );
    expect([ship.hours, ship.note, [...ship.tags]]).toEqual([2, 'by sea', ['late']]);
  });

  test('additions to one list keep each run unbroken, ours first, and equal objects come once', async () => {
    const { tree } = await clean(
      ({ test, ship }) => [test.parts.addAll([task('a'), task('b')]), ship.parts.add(task(null, { hours: 3 }))],
      ({ test, ship }) => [test.parts.addAll([task('x'), task('y')]), ship.parts.add(task(null, { hours: 3 }))],
    );
    expect(tree).toBe('all(design(sketch) build test(a b x y) ship)');
  });

  test('what each side adds stays beside its neighbour, though the other has deleted that', async () => {
    const { tree } = await clean(
      ({ all, test }) => [deleteObject(test), all.parts.add(task('x', { note: 'ours' }))],
      ({ all, ship }) => [deleteObject(ship), all.parts.insert(2, task('y', { note: 'theirs' }))],
    );
    expect(tree).toBe('all(design(sketch) build y x)');
  });

  test('edits and new references follow an object that the other side has renamed and moved', async () => {
    const { draft, test } = await clean(
      ({ sketch, ship }) => ship.parts.add(Object.assign(sketch, { name: 'draft' })),
      ({ sketch, test }) => test.needs.add(Object.assign(sketch, { note: 'in pencil' })),
    );
    expect([draft.eContainer().name, draft.note, names(test.needs)]).toEqual(['ship', 'in pencil', ['draft']]);
  });

  test('edits of different lines of a text are joined, also of neighbours and in a list', async () => {
    const base = BASE.replace('glue', 'glue\nwait');
    const { design, build } = await clean(
      ({ design, build }) => [(design.note = 'ONE\ntwo\nthree'), build.steps.set(1, 'GLUE\nwait')],
      ({ design, build }) => [(design.note = 'one\nTWO\nthree\nfour'), build.steps.set(1, 'glue\nWAIT')],
      base,
    );
    expect([design.note, [...build.steps]]).toEqual(['ONE\nTWO\nthree\nfour', ['cut', 'GLUE\nWAIT', 'cut']]);
  });

  test('equal values of a list are told apart by their positions', async () => {
    const { build } = await clean(
      ({ build }) => build.steps.removeAt(2),
      ({ build }) => build.steps.insert(1, 'sand'),
    );
    expect([...build.steps]).toEqual(['cut', 'sand', 'glue']);
  });

  test('an object is deleted if the other side has only removed values from it', async () => {
    const { tree, design } = await clean(
      ({ build }) => [build.steps.removeAt(1), build.needs.clear()],
      ({ build }) => deleteObject(build),
    );
    expect([tree, design.next]).toEqual(['all(design(sketch) test ship)', null]);
  });

  test('a child that one side has saved from a deletion gets the edits of the other', async () => {
    const { tree, sketch } = await clean(
      ({ sketch }) => (sketch.hours = 3),
      ({ sketch, design, test }) => [test.parts.add(sketch), deleteObject(design)],
    );
    expect([tree, sketch.hours]).toEqual(['all(build test(sketch) ship)', 3]);
  });
});

describe('a conflict keeps our side until it is settled', () => {
  const hours = (name) => (tasks) => tasks[name]?.hours;
  const tree = ({ all }) => outline(all);
  const sketchIn = (name) => (tasks) => tasks[name].parts.add(tasks.sketch);
  const linksOf = ({ all }) => [...all.parts].map((each) => each.next?.name ?? '-').join(' ');
  const label =
    (value) =>
    ({ ship }) =>
      ship.labels.put('size', value);

  test.each([
    [
      'value',
      "hours of Task 'ship': was 1; ours is 2, theirs is 3",
      ({ ship }) => (ship.hours = 2),
      ({ ship }) => (ship.hours = 3),
      hours('ship'),
      2,
      3,
    ],
    [
      'value',
      /^note of Task 'design'/,
      ({ design }) => (design.note = 'one\n2\nthree'),
      ({ design }) => (design.note = 'one\nII\nthree'),
      ({ design }) => design.note,
      'one\n2\nthree',
      'one\nII\nthree',
    ],
    [
      'value',
      /^steps of Task 'build'/,
      ({ build }) => build.steps.set(1, 'nail'),
      ({ build }) => build.steps.set(1, 'screw'),
      ({ build }) => build.steps.join(),
      'cut,nail,cut',
      'cut,screw,cut',
    ],
    [
      'value',
      "previous of Task 'ship': was null; ours is Task 'build', theirs is Task 'test'",
      ({ build, ship }) => (build.next = ship),
      ({ test, ship }) => (test.next = ship),
      linksOf,
      'build ship - -',
      'build - ship -',
    ],
    [
      'value',
      /^review of Task 'ship'/,
      ({ ship }) => (ship.review = task('a')),
      ({ ship }) => (ship.review = task('b')),
      ({ ship }) => outline(ship),
      'ship(a)',
      'ship(b)',
    ],
    [
      'add',
      "hours of Task 'sell': both sides added the object; ours is 5, theirs is 6",
      ({ all }) => all.parts.add(task('sell', { hours: 5 })),
      ({ all }) => all.parts.add(task('sell', { hours: 6 })),
      hours('sell'),
      5,
      6,
    ],
    [
      'add',
      /^value of EStringToStringMapEntry 'size'/,
      label('S'),
      label('L'),
      ({ ship }) => ship.labels.map(({ value }) => value),
      ['S'],
      ['L'],
    ],
    [
      'delete',
      "Task 'design': they deleted it, and we changed Task 'sketch'",
      ({ sketch }) => (sketch.hours = 3),
      ({ design }) => deleteObject(design),
      (tasks) => [tasks.sketch?.hours, names(tasks.build.needs), tasks.build.previous?.name],
      [3, ['design'], 'design'],
      [undefined, [], undefined],
    ],
    [
      'delete',
      "Task 'ship': we deleted it, and they refer to it from Task 'test'",
      ({ ship }) => deleteObject(ship),
      ({ test, ship }) => test.needs.add(ship),
      ({ test }) => names(test.needs),
      [],
      ['ship'],
    ],
    [
      'delete',
      "Task 'ship': we deleted it, and they added to it",
      ({ ship }) => deleteObject(ship),
      sketchIn('ship'),
      tree,
      'all(design(sketch) build test)',
      'all(design build test ship(sketch))',
    ],
    [
      'delete',
      "Task 'ship': we deleted it, and they moved it",
      ({ ship }) => deleteObject(ship),
      ({ all }) => all.parts.move(3, 0),
      tree,
      'all(design(sketch) build test)',
      'all(ship design(sketch) build test)',
    ],
    [
      'order',
      /^parts of Task 'all'/,
      ({ all }) => all.parts.move(0, 2),
      ({ all }) => all.parts.move(0, 3),
      tree,
      'all(build test design(sketch) ship)',
      'all(build test ship design(sketch))',
    ],
    [
      'move',
      "Task 'sketch': was in parts of Task 'design'; ours is in parts of Task 'test', theirs is in parts of Task 'ship'",
      sketchIn('test'),
      sketchIn('ship'),
      tree,
      'all(design build test(sketch) ship)',
      'all(design build test ship(sketch))',
    ],
    [
      'cycle',
      /^Task 'test': with the moves of both sides/,
      ({ test, ship }) => test.parts.add(ship),
      ({ test, ship }) => ship.parts.add(test),
      tree,
      'all(design(sketch) build test(ship))',
      'all(design(sketch) build ship(test))',
    ],
  ])('%s: %s', async (kind, message, ourEdit, theirEdit, read, our, their) => {
    const { ours, conflicts } = await merged(BASE, ourEdit, theirEdit);
    const saved = async () => read(named(await load(textOf(ours))));
    expect(conflicts).toMatchObject([{ kind, message: expect.stringMatching(message), settled: null }]);
    expect(await saved()).toEqual(our);
    conflicts[0].settle('theirs');
    expect([await saved(), conflicts[0].settled]).toEqual([their, 'theirs']);
    conflicts[0].settle('ours');
    expect(await saved()).toEqual(our);
    expect(read(named((await merged(BASE, ourEdit, theirEdit, { prefer: 'theirs' })).ours))).toEqual(their);
  });

  test('it names the object, the feature and the three values', async () => {
    const { ours, conflicts } = await merged(
      BASE,
      ({ ship }) => (ship.hours = 2),
      ({ ship }) => (ship.hours = 0),
    );
    const [{ resource, object, feature, base, ours: our, theirs: their }] = conflicts;
    expect([resource === ours, object === named(ours).ship, feature?.name, base, our, their]).toEqual([
      true,
      true,
      'hours',
      1,
      2,
      0,
    ]);
  });

  test('an entry that one side moves and the other removes keeps or loses both its ends', async () => {
    const base = textOf(
      await edited(BASE, ({ ship, design, build, test }) => ship.helpers.addAll([design, build, test])),
    );
    const { ours, conflicts } = await merged(
      base,
      ({ ship }) => ship.helpers.move(0, 2),
      ({ design }) => (design.helps = null),
    );
    const { ship, design } = named(ours);
    expect([conflicts.map(({ kind }) => kind), names(ship.helpers), design.helps]).toEqual([
      ['order'],
      ['build', 'test', 'design'],
      ship,
    ]);
    conflicts[0].settle('theirs');
    expect([names(ship.helpers), design.helps]).toEqual([['build', 'test'], null]);
  });

  test('a link that is refused, since we have deleted its target, leaves the old one', async () => {
    const { ours } = await merged(
      BASE,
      ({ ship }) => deleteObject(ship),
      ({ design, ship }) => (design.next = ship),
    );
    expect(linksOf(named(ours))).toBe('build - -');
  });

  test('a container that they deleted comes back for a child whose move is refused', async () => {
    const { ours, conflicts } = await merged(
      BASE,
      ({ ship }) => deleteObject(ship),
      ({ design, ship, sketch }) => [ship.parts.add(sketch), deleteObject(design)],
    );
    expect([conflicts.length, outline(ours)]).toEqual([1, 'all(design(sketch) build test)']);
  });

  test('one id for two objects is a conflict', async () => {
    const giveID = (name) => (tasks) => tasks[name].eResource().setID(tasks[name], 'x');
    const { ours, conflicts } = await merged(BASE, giveID('test'), giveID('ship'));
    const ids = () => ['test', 'ship'].map((name) => ours.getID(named(ours)[name]));
    expect(ids()).toEqual(['x', null]);
    conflicts[0].settle('theirs');
    expect(ids()).toEqual([null, 'x']);
  });

  test('settling keeps what was edited since the merge', async () => {
    const { ours, conflicts } = await merged(
      BASE,
      ({ ship }) => (ship.hours = 2),
      ({ ship }) => (ship.hours = 3),
    );
    named(ours).ship.note = 'later';
    conflicts[0].settle('theirs');
    expect(textOf(ours)).toBe(BASE.replace('hours="1"', 'hours="3" note="later"'));
  });
});

test('only findings that neither side had are reported', async () => {
  const needs =
    (...some) =>
    (tasks) => [tasks.all.needs.addAll(some.map((name) => tasks[name])), tasks.ship.needs.addAll(tasks.all.parts)];
  const { result, ours } = await merged(BASE, needs('design', 'build'), needs('test', 'ship'));
  expect(result.findings.map(({ object, feature }) => [object.name, feature?.name])).toEqual([['all', 'needs']]);
  expect(named(ours).ship.needs.length).toBe(4);
});

test('the counterpart of their object tells that its path has shifted', async () => {
  const { result, ours, theirs } = await merged(
    BASE,
    ({ design }) => deleteObject(design),
    ({ ship }) => (ship.hours = 2),
  );
  expect(ours.getURIFragment(result.counterpartOf(theirs.getEObject('//@parts.3')))).toBe('//@parts.2');
  expect(result.counterpartOf(named(theirs).design)).toBeNull();
});

test('with several files, references and moves between them are followed', async () => {
  async function version(edit = (_) => {}) {
    const set = newSet();
    const texts = [
      file('  <parts name="a" hours="1"/>', '  <parts name="b" hours="2"/>'),
      file('  <parts name="c" needs="one.xmi#//@parts.1"/>'),
    ];
    const read = (from, contents) =>
      Promise.all(contents.map((text, i) => load(text, from, ['one.xmi', 'two.xmi'][i])));
    const files = await read(set, texts);
    edit({ ...named(files[1]), ...named(files[0]) });
    return read(newSet(), files.map(textOf));
  }
  const base = await version();
  const ours = await version(({ all, a, c }) => [all.parts.insert(0, task('new')), (a.note = 'ours'), (c.hours = 3)]);
  const theirs = await version(({ a, b, c }) => [c.parts.add(a), (b.name = 'B')]);
  const { conflicts } = merge([0, 1].map((i) => ({ base: base[i], ours: ours[i], theirs: theirs[i] })));
  const { a, c } = named(ours[1]);
  expect([conflicts, ours.map(outline), a.note, names(c.needs)]).toEqual([
    [],
    ['all(new B)', 'all(c(a))'],
    'ours',
    ['B'],
  ]);
});

test('versions of a metamodel merge a type that became generic with one that was replaced as a conflict', async () => {
  const version = async (edit = (_) => {}) => {
    const features = { items: 'EString', size: 'EInt' };
    const ePackage = definePackage({
      name: 'm',
      nsURI: 'urn:m',
      classes: { Box: { typeParameters: { T: [] }, features } },
    });
    edit(ePackage.getEClass('Box'));
    const resource = newSet([]).createResource('memory:/m.ecore');
    resource.contents.add(ePackage);
    return load(textOf(resource), newSet([]), 'm.ecore');
  };
  const generic = (box) =>
    (box.eStructuralFeatures.get(0).eGenericType = Ecore.EGenericType.create({
      eTypeParameter: box.eTypeParameters.get(0),
    }));
  const ours = await version((box) => (box.eStructuralFeatures.get(0).eType = Ecore.EDate));
  const theirs = await version((box) => [generic(box), (box.eStructuralFeatures.get(1).eType = Ecore.ELong)]);
  const before = textOf(ours);
  const { conflicts } = merge({ base: await version(), ours, theirs });
  expect([conflicts.length, textOf(ours)]).toEqual([1, before.replace('EInt', 'ELong')]);
  conflicts[0].settle('theirs');
  expect(textOf(ours)).toBe(textOf(theirs));
  conflicts[0].settle('ours');
  expect(textOf(ours)).toBe(before.replace('EInt', 'ELong'));
});

describe('odd input', () => {
  test('without a base, equal files merge and different ones conflict where they differ', async () => {
    expect(merge({ base: null, ours: await load(BASE), theirs: await load(BASE) }).conflicts).toEqual([]);
    const [ours, theirs] = [await load(BASE), await load(BASE.replace('"40"', '"41"'))];
    const { conflicts } = merge({ base: new Resource('memory:/none.xmi'), ours, theirs });
    expect([conflicts.map(({ kind, feature }) => [kind, feature?.name]), textOf(ours)]).toEqual([
      [['add', 'hours']],
      BASE,
    ]);
  });

  test('a file that they deleted is emptied, unless we have edited it', async () => {
    const [same, other] = [await load(BASE), await load(BASE.replace('"40"', '"41"'))];
    const kinds = async (ours) =>
      merge({ base: await load(BASE), ours, theirs: null }).conflicts.map(({ kind }) => kind);
    expect([await kinds(same), same.contents.length, await kinds(other), other.contents.length]).toEqual([
      [],
      0,
      ['delete'],
      1,
    ]);
  });

  test('models of different metamodels, an unloaded resource and wrong arguments are refused', async () => {
    const [base, ours, unloaded] = [await load(BASE), await load(BASE), await load(BASE)];
    const theirs = new Resource('memory:/m.ecore');
    theirs.contents.add(Ecore.EPackage.create());
    unloaded.unload();
    expect(() => merge({ base, ours, theirs })).toThrow(CompareError);
    expect(() => merge({ base, ours, theirs })).toThrow(/metamodels differ.*'urn:plan'.*m\.ecore/);
    expect(() => merge({ base, ours, theirs: unloaded })).toThrow(/is not loaded/);
    expect(() => merge({ base, ours })).toThrow('merge takes resources, not undefined.');
    expect(() => merge({ base, ours, theirs: base }, { prefer: 'mine' })).toThrow("not 'mine'");
    expect(textOf(ours)).toBe(BASE);
  });

  test('a model that is 20,000 deep merges', async () => {
    const chain = (leaf) => file('<parts>'.repeat(20_000) + leaf + '</parts>'.repeat(20_000));
    const { ours, conflicts } = await merged(
      chain('<parts name="a"/>'),
      chain('<parts name="a" hours="1"/>'),
      chain('<parts name="b"/>'),
    );
    expect([conflicts, textOf(ours) === chain('<parts name="b" hours="1"/>')]).toEqual([[], true]);
  });
});
