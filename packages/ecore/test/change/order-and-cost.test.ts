import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import {
  copy,
  createProxy,
  CrossReferenceIndex,
  definePackage,
  deleteObject,
  Ecore,
  equals,
  NotLoadedError,
  ResourceSet,
  setConverter,
  uriOf,
  validate,
} from '../../src/index.js';
import {
  ContainerStep,
  DiscardStep,
  insertTargets,
  loaders,
  LoadingStep,
  needOf,
  notLoaded,
  rewound,
  runEdit,
  slotFor,
  stateOf,
  takeOut,
  valuesOf,
  watch,
  Watcher,
} from '../../src/internal-storage.js';
import { Basis, isEditedSince, metamodels, storeSpelling } from '../../src/internal.js';
import { city } from '../library.js';
import { heardDuring, outcomeOf, shown, xml } from '../outcomes.js';

const define = (parts, nsURI = 'urn:p') => definePackage({ name: 'p', nsURI, ...parts });

describe('in their order', () => {
  test.each([
    ['data', ({ dune }) => (dune.title = 'Other')],
    ['a reference', ({ dune, emma }) => (dune.sequel = emma)],
  ])('hooks and adapters hear of an edit of %s, the nearest first', (_, edit) => {
    const model = city();
    const heard = new Set();
    for (const [name, notifier] of [
      ['far', model.resource],
      ['near', model.dune],
      ['next', model.dune],
    ]) {
      const hook = (kind) => () => void heard.add(`${kind} ${name}`);
      watch(stateOf(notifier), { before: hook('before'), after: hook('after') });
      if (notifier === model.dune) notifier.eAdapters().add({ notifyChanged: hook('adapter') });
    }
    edit(model);
    expect([...heard].join()).toBe(
      'before near,before next,before far,after near,after next,after far,adapter near,adapter next',
    );
  });

  test('hooks hear of what is part of no edit', () => {
    const { resource, models } = city();
    const heard = [];
    for (const each of [models, resource]) watch(stateOf(each), { notice: () => heard.push(each) });
    resource.uri = 'town.xmi';
    expect(heard).toEqual([resource, models]);
  });

  test('a set takes its packages, the entries of its URI map and its content handlers', () => {
    const [first, second] = [define({}), define({})];
    const handler = (contentType) => ({ describe: () => ({ validity: 'valid', contentType }) });
    const uriMap = { 'file:///a': 'memory:/first', 'file:/a': 'memory:/second' };
    const set = new ResourceSet({
      packages: [first, second],
      uriMap,
      contentHandlers: ['first', 'second'].map(handler),
    });
    const uri = set.toURI('file:/a');
    expect([
      set.packages.get('urn:p'),
      String(set.uriMap.normalize(uri)),
      set.contentHandlers.describe(uri, new Uint8Array()).contentType,
    ]).toEqual([first, 'memory:/second', 'first']);
  });

  test('objects that are added together leave their old places and enter the new one', () => {
    const { central, branch, dune, emma, Book, Library } = city();
    const other = Book.create({ title: 'Other' });
    central.branches.add(Library.create({ name: 'Annex', books: [other] }));
    expect(heardDuring(central, () => branch.books.addAll([dune, other, emma]))).toEqual([
      'Central.books removeMany [Dune,Emma] > [0,1] at 0',
      'Annex.books remove Other > null at 0',
      'Branch.books addMany null > [Dune,Other,Emma] at 0 (was unset)',
      'Dune.library set Central > Branch',
      'Other.library set Annex > Branch',
      'Emma.library set Central > Branch',
    ]);
  });

  test('a new object takes its references', () => {
    const { central, dune, frank, Book } = city();
    expect(heardDuring(central, () => Book.create({ prequel: dune, authors: [frank], title: 'New' }))).toEqual([
      'Dune.sequel set null > New (was unset)',
      'Frank.books add null > New at 1',
    ]);
  });
});

test('an object that was its own partner loses both ends, and tells once of each', () => {
  const { dune, emma, frank } = city();
  dune.sequel = dune;
  frank.spouse = frank;
  expect([heardDuring(dune, () => (dune.sequel = emma)), heardDuring(frank, () => (frank.spouse = null))]).toEqual([
    ['Dune.prequel set Dune > null', 'Dune.sequel set Dune > Emma'],
    ['Frank.spouse set Frank > null'],
  ]);
});

test('only a single attribute has a default, and tools get copies of the dates in a list', () => {
  const A = define({
    classes: {
      A: {
        features: {
          sizes: { type: 'EInt', many: true, default: 1 },
          like: { type: 'A', default: 'x' },
          dates: { type: 'EDate', many: true },
        },
      },
    },
  }).getEClass('A');
  expect(A.eStructuralFeatures.map((each) => each.defaultValue)).toEqual([null, null, null]);
  const a = A.create({ dates: [new Date(0)] });
  valuesOf(stateOf(a), slotFor(stateOf(a), 'dates'))[0].setTime(1);
  expect(a.dates.get(0).getTime()).toBe(0);
});

describe('a class is read again, and its delegate asked again, only after an edit that concerns it', () => {
  const uses = [(a) => a.size, (a) => (a.size = 0), (a) => a.unknown, (a) => a.eGet('size')];
  const other = () => define({ enums: { E: ['a'] }, classes: { B: { features: { e: 'E' } } } }, 'urn:other');
  test.each([
    ['a metamodel of no set is made', () => other(), false],
    ['an empty resource joins its set', ({ set }) => set.createResource('memory:/b'), false],
    ['a model gets a root', ({ file, A }) => file.contents.add(A.create()), false],
    ['a model is edited', ({ a, A }) => a.parts.add(A.create({ size: 1 })), false],
    ['a model is copied and validated', ({ a }) => validate(copy(a)), false],
    ['another set gets a metamodel', () => new ResourceSet().createResource('memory:/b').contents.add(other()), false],
    [
      'a literal of another metamodel is renamed, if it has no feature map',
      () => {
        const ePackage = other();
        ePackage.getEClass('B').create().e = 'a';
        ePackage.getEClassifier('E').eLiterals.get(0).name = 'b';
      },
      'for maps',
    ],
    ['a resource of its set gets a metamodel', ({ file }) => file.contents.add(other()), true],
    ['its package gets a class', ({ A }) => A.ePackage.eClassifiers.add(Ecore.EClass.create()), true],
  ])('%s', (_, edit, expected) => {
    for (const [hasMap, use] of [false, true].flatMap((each) => uses.map((use) => [each, use]))) {
      const map = hasMap ? { group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) } } : {};
      const ePackage = define({
        classes: { A: { features: { size: 'EInt', parts: { type: 'A', many: true, containment: true }, ...map } } },
      });
      let asked = 0;
      const set = new ResourceSet({ delegates: [{ derive: ({ name }) => void (asked += name === 'size') }] });
      set.createResource('memory:/p.ecore').contents.add(ePackage);
      const A = ePackage.getEClass('A');
      const [a, file] = [A.create(), set.createResource('memory:/a')];
      file.contents.add(a);
      expect([set.getResource('memory:/a'), a.size]).toEqual([file, 0]);
      asked = 0;
      edit({ set, file, a, A });
      use(a);
      expect([hasMap, use, a.size, asked]).toEqual([hasMap, use, 0, Number(expected === true || (expected && hasMap))]);
    }
  });
});

describe('an object that has left its model is collected', () => {
  test.each([
    [
      'under an index of references',
      ({ models, dune }) => new CrossReferenceIndex(models).referencesTo(dune),
      () => {},
    ],
    [
      'after its reference was changed under such an index',
      ({ models, emma }) => new CrossReferenceIndex(models).referencesTo(emma),
      ({ dune }, book) => [book.cites.remove(dune), dune.cites.add(book), dune.cites.clear()],
    ],
    [
      'after an index was disposed of',
      ({ models, dune }) => {
        const index = new CrossReferenceIndex(models);
        index.referencesTo(dune);
        index.dispose();
      },
      () => {},
    ],
    ['under an index of ids, after many edits', ({ resource }) => resource.getEObject('gone'), () => {}],
  ])('%s', async (_, start, edit) => {
    const model = city();
    const { central, dune, emma, Book } = model;
    const use = () => {
      const book = Book.create({ isbn: 'gone', cites: [dune] });
      central.books.add(book);
      emma.cites.add(dune);
      start(model);
      edit(model, book);
      central.books.remove(book);
      return new WeakRef(book);
    };
    const held = use();
    for (let i = 0; i < 1100; i++) emma.isbn = `isbn${i}`;
    await new Promise((done) => setTimeout(done));
    globalThis.gc();
    expect([held.deref() === undefined, central.books.length]).toEqual([true, 2]);
  });
});

describe('a model that is loaded in part', () => {
  /**
   * The city with a loader that has all it is asked for, and notes each question once. `Ghost` is an absent writer of Emma.
   * The books of the library are said to follow ten that are not loaded.
   */
  function lazily(use) {
    const model = city();
    const { models, resource, central, emma, Writer } = model;
    const ghost = createProxy(Writer, 'repository:/ghost');
    emma.authors.add(ghost);
    const asked = new Set<string>();
    const nameOf = (state) =>
      state.isProxy
        ? 'Ghost'
        : (state.get(slotFor(state, state.layout.slotNamed('title') ? 'title' : 'name')) ?? 'new');
    const label = (state) => (state.layout.eClass === null ? (state.container ? 'file' : 'set') : nameOf(state));
    const books = slotFor(stateOf(central), 'books');
    const part = {
      length: () => 12,
      hasValues: () => true,
      positionOf: (i) => i - 10,
      indexAt: (i) => i + 10,
      isGap: () => false,
    };
    const loader = {
      requireObject: (state) => state.isProxy && asked.add('object Ghost'),
      requireValues: (state, slot) => slot === books && asked.add('all books'),
      requireMember: (state, slot, value) => asked.add(`${label(stateOf(value))} in ${label(state)}.${slot.name}`),
      requireContents: (state) => asked.add(`contents of ${label(state)}`),
      requireFile: () => asked.add('file'),
      requireReferrers: (targets) => asked.add(`referrers of ${Array.from(targets, label)}`),
      partOf: (state, slot) => (state === stateOf(central) && slot === books ? part : null),
      withLoaded: (read) => read(),
    };
    const mark = (notifier, isAbsent, lists = []) =>
      (stateOf(notifier).openExtras().unloaded = { loader, isAbsent, lists: new Map(lists) });
    for (const each of [models, resource, model.frank]) mark(each, false);
    mark(central, false, [[books, part]]);
    mark(ghost, true);
    loaders.count++;
    try {
      const result = outcomeOf(() => use({ ...model, ghost }));
      return [shown(result), ...asked];
    } finally {
      loaders.count--;
    }
  }
  const heard = (edit) => (model) =>
    heardDuring(model.central, () => edit(model)).filter((line) => line.startsWith('Central'));

  test.each([
    ['the length of a list', ({ central }) => central.books.length, ['12']],
    ['a value by its index', ({ central }) => central.books.get(11), ['Emma']],
    ['the index of a value', ({ central, emma }) => central.books.indexOf(emma), ['11', 'Emma in Central.books']],
    [
      'whether a list has a value',
      ({ central, emma }) => central.books.includes(emma),
      ['true', 'Emma in Central.books'],
    ],
    ['whether a list is set', ({ central }) => central.eIsSet('books'), ['true']],
    ['the children', ({ central }) => central.eContents(), ['[Dune,Emma,Frank,Branch]', 'all books']],
    ['a reference to an absent object', ({ emma }) => emma.authors.get(0) !== null, ['true', 'object Ghost']],
    ['the container of an absent object', ({ ghost }) => ghost.eContainer(), ['null', 'object Ghost']],
    ['its containment', ({ ghost }) => ghost.eContainmentFeature(), ['null', 'object Ghost']],
    ['its resource', ({ ghost }) => ghost.eResource(), ['null', 'object Ghost']],
    ['its URI', ({ ghost }) => uriOf(ghost), ['repository:/ghost', 'object Ghost']],
    ['its id', ({ resource, ghost }) => resource.getID(ghost), ['null', 'object Ghost']],
    ['the path of an object', ({ resource, emma }) => resource.getURIFragment(emma), ['//@books.11']],
    ['the object at a path', ({ resource }) => resource.getEObject('//@books.11'), ['Emma']],
    ['an id that is not loaded', ({ resource }) => resource.getEObject('none'), ['null', 'contents of file']],
    ['a copy', ({ dune }) => copy(dune), ['Dune', 'contents of Dune']],
    ['a comparison', ({ ghost, frank }) => equals(ghost, frank), ['false', 'object Ghost']],
    ['a validation', ({ frank }) => void validate(frank), ['undefined', 'contents of Frank']],
    [
      'who refers to an object',
      ({ models, frank }) => new CrossReferenceIndex(models).referencesTo(frank).length,
      ['1', 'referrers of Frank'],
    ],
    [
      'a deletion',
      ({ frank }) => deleteObject(frank),
      ['undefined', 'contents of Frank', 'referrers of Frank', 'Dune in Frank.books'],
    ],
    ['a reference that gets an absent object', ({ dune, ghost }) => dune.authors.add(ghost), ['true', 'object Ghost']],
    [
      'a reference that loses an object',
      ({ dune, frank }) => dune.authors.remove(frank),
      ['true', 'Dune in Frank.books'],
    ],
    [
      'an addition',
      heard(({ central, Book }) => central.books.add(Book.create({ title: 'Ada' }))),
      ['[Central.books add null > Ada]', 'Ada in Central.books'],
    ],
    [
      'an addition of what is there',
      ({ central, emma }) => central.books.add(emma),
      ['false', 'Emma in Central.books'],
    ],
    [
      'a removal',
      heard(({ central, dune }) => central.books.remove(dune)),
      ['[Central.books remove Dune > null]', 'Dune in Central.books'],
    ],
    [
      'a removal of several',
      heard(({ central, dune, emma }) => central.books.removeAll([emma, dune])),
      ['[Central.books removeMany [Dune,Emma] > null]', 'Emma in Central.books', 'Dune in Central.books'],
    ],
    [
      'a removal of what is not there',
      ({ central, Book }) => central.books.removeAll([Book.create()]),
      ['false', 'new in Central.books'],
    ],
    ['a removal by index', heard(({ central }) => central.books.removeAt(11)), ['[Central.books remove Emma > null]']],
    [
      'an insertion within a list and at its end',
      ({ central, Book }) => {
        const state = stateOf(central);
        const books = slotFor(state, 'books');
        for (const index of [11, 12]) insertTargets(state, books, index, [Book.create({ title: `At ${index}` })]);
        return state.get(books);
      },
      ['[Dune,At 11,Emma,At 12]'],
    ],
    ['a path beyond the end of a list', ({ resource }) => resource.getEObject('//@books.12'), ['null']],
    ['the print of an absent object', ({ ghost }) => inspect(ghost), ['[Writer, not loaded]']],
    ['a move', heard(({ central }) => central.books.move(11, 10)), ['[Central.books move -1 > Emma]']],
    [
      'a child that goes elsewhere',
      heard(({ branch, emma }) => branch.books.add(emma)),
      ['[Central.books remove Emma > null]', 'Emma in Central.books'],
    ],
  ])('is asked for what it takes for %s', (_, use, expected) => expect(lazily(use)).toEqual(expected));

  test('tells observers of what arrives only by a touch of the resource set', () => {
    const { models, resource, dune } = city();
    const steps = [dune, resource, models].map((each) => new LoadingStep(stateOf(each), 'arrived'));
    const told = heardDuring(models, () => runEdit((edit) => steps.forEach((step) => edit.perform(step)), 'load'));
    expect(told.map((line) => line.replace(/^.*\./, ''))).toEqual(['resources resolve null > null (touch)']);
    expect(steps.map((step) => [step.isTouch, step.fits()])).toEqual(Array(3).fill([false, true]));
  });

  test("keeps the need of an error, and nothing meets that of a user's own", () => {
    const need = { isMet: () => true };
    expect([needOf(notLoaded('It is', need)), needOf(new NotLoadedError()).isMet()]).toEqual([need, false]);
  });
});

describe('steps', () => {
  const stepsOf = (notifier, edit) => {
    const steps = [];
    const stop = watch(stateOf(notifier), { after: (change) => steps.push(...change.steps) });
    edit();
    stop();
    return steps;
  };

  test('that discard an object fit only while it is as they found it', () => {
    const { dune, resource } = city();
    const step = new DiscardStep(stateOf(dune), resource.uri);
    const fits = () => [step.fits(), step.inverse().fits()];
    const before = fits();
    step.apply();
    expect([step.isTouch, before, fits()]).toEqual([false, [true, false], [false, true]]);
  });

  test('on a date fit an equal one, and are a touch if they set one', () => {
    const { dune } = city();
    dune.published = new Date(1);
    const [touch, change] = stepsOf(dune, () => [1, 2].forEach((time) => (dune.published = new Date(time))));
    const fitsLater = change.fits();
    dune.published = new Date(1);
    expect([touch.isTouch, change.isTouch, fitsLater, change.fits()]).toEqual([true, false, false, true]);
  });

  test('have the present names of their literals, also after several renames', () => {
    const ePackage = define({
      enums: { E: ['a', 'b', 'c'] },
      classes: { A: { features: { one: 'E', all: { type: 'E', many: true } } } },
    });
    const object = ePackage.getEClass('A').create({ one: 'b', all: ['b'] });
    const [, b, c] = ePackage.getEClassifier('E').eLiterals;
    const rename = (literal, name) => [(literal.name = name), object.one];
    rename(b, 'x');
    rename(c, 'b');
    const steps = stepsOf(object, () => [(object.one = 'b'), object.all.set(0, 'b')]);
    rename(c, 'y');
    rename(c, 'z');
    expect(steps.map(({ before, after }) => `${before} > ${after}`)).toEqual(['x > z', 'x > z']);
  });

  test('that are rewound show the metamodel and the ids as they were, and then as they are', () => {
    const { models, resource, central, dune, Book } = city();
    const title = Book.getEStructuralFeature('title');
    dune.isbn = 'old';
    const steps = [
      ...stepsOf(Book, () => (title.name = 'heading')),
      ...stepsOf(models, () => resource.contents.remove(central)),
    ];
    const look = () => [Book.getEStructuralFeature('title'), resource.getEObject('old')];
    expect([look(), rewound(steps, look), look()]).toEqual([
      [null, null],
      [title, dune],
      [null, null],
    ]);
  });

  test('take out nothing for a value that is not there, and leave a container with one step', () => {
    const { central, branch, dune, emma } = city();
    central.featured = dune;
    const featured = slotFor(stateOf(central), 'featured');
    expect(stepsOf(central, () => runEdit((edit) => takeOut(edit, stateOf(central), featured, emma)))).toEqual([]);
    const steps = stepsOf(central, () => (branch.parent = null));
    expect(steps.filter((step) => step instanceof ContainerStep)).toHaveLength(1);
  });
});

describe('a watcher', () => {
  test('that follows an object again leaves the others, and hears once', () => {
    const { dune, emma } = city();
    const heard = [];
    const watcher = new Watcher({ notify: () => heard.push('follower') }).watch(stateOf(emma));
    const stop = dune.observe(() => heard.push('observer'));
    watcher.follow(stateOf(dune));
    watcher.follow(stateOf(dune));
    watcher.unwatch(stateOf(dune));
    dune.pages = 1;
    watcher.unfollow(stateOf(dune));
    dune.pages = 2;
    watcher.dispose();
    stop();
    expect(heard).toEqual(['observer', 'follower', 'observer']);
  });

  test('hears of a root that is also a child through its resource and through its container', () => {
    const { models, central, branch } = city();
    const own = models.createResource('branch.xmi');
    own.contents.add(branch);
    const heard = [];
    const stops = [own, central].map((each, i) => each.observe(() => heard.push(i)));
    branch.name = 'Annex';
    stops.forEach((stop) => stop());
    expect(heard).toEqual([0, 1]);
  });

  test('may read a proxy before a change, which resolves it', () => {
    const { resource, dune, emma, Book } = city();
    dune.cites.add(createProxy(Book, resource.uri.appendFragment('//@books.1')));
    const seen = [];
    const stop = watch(stateOf(emma), { before: () => seen.push(dune.cites.get(0)) });
    emma.pages = 1;
    stop();
    expect(seen).toEqual([emma]);
  });
});

test('an object whose container is set joins a single containment in place of its child', () => {
  const Box = define({
    classes: {
      Box: {
        features: { name: 'EString', inner: { type: 'Box', containment: true, opposite: 'outer' }, outer: 'Box' },
      },
    },
  }).getEClass('Box');
  const [a, b, c] = [...'abc'].map((name) => Box.create({ name }));
  b.outer = a;
  c.outer = a;
  expect([a.inner, b.outer]).toEqual([c, null]);
});

test('unsetting a single reference lets go of both ends, and tells of no list', () => {
  const { dune, emma } = city();
  dune.sequel = emma;
  expect(heardDuring(dune.library, () => dune.eUnset('sequel'))).toEqual([
    'Emma.prequel set Dune > null',
    'Dune.sequel set Emma > null',
  ]);
});

test('a long list finds a target that enters it as a proxy after it was searched in vain', () => {
  const { resource, central, frank, emma, Book } = city();
  frank.books.addAll(Array.from({ length: 300 }, () => Book.create()));
  const before = frank.books.includes(emma);
  createProxy(Book, resource.uri.appendFragment('//@books.1')).authors.add(frank);
  expect([before, frank.books.includes(emma), central.books.length]).toEqual([false, true, 2]);
});

describe('what was worked out from a metamodel', () => {
  test('is out of date once a source is added that was edited before', () => {
    const [a, b] = ['urn:a', 'urn:b'].map((nsURI) => define({ classes: { A: {} } }, nsURI));
    const basis = new Basis().add(a);
    b.name = 'edited';
    expect([basis.isCurrent, basis.add(b).isCurrent]).toEqual([true, false]);
  });

  test('follows a resource that is in no set, and counts as edited for an unknown source once anything is', () => {
    const ePackage = define({ classes: { A: {} } });
    const time = metamodels.version;
    expect([isEditedSince(ePackage, time), isEditedSince({}, time)]).toEqual([false, false]);
    define({}, 'urn:other').name = 'edited';
    expect([isEditedSince(ePackage, time), isEditedSince({}, time)]).toEqual([false, true]);
  });

  test("keeps the default of a Java type that only gets other literals, and not with a user's converter", () => {
    const converter = { parse: (text) => parseInt(text, 16), print: (value) => value.toString(16) };
    const outcomeWith = (store) => {
      const ePackage = define({
        dataTypes: { Hex: { instanceTypeName: 'int' } },
        classes: { A: { features: { n: 'Hex' } } },
      });
      const Hex = ePackage.getEDataType('Hex');
      store(Hex, converter);
      const factory = ePackage.eFactoryInstance;
      return [
        ePackage.getEClass('A').create().n,
        factory.createFromString(Hex, 'ff'),
        factory.convertToString(Hex, 26),
      ];
    };
    expect([storeSpelling, setConverter].map(outcomeWith)).toEqual([
      [0, 255, '1a'],
      [null, 255, '1a'],
    ]);
  });
});
