import { describe, expect, test } from '@jest/globals';
import { copy, CrossReferenceIndex, definePackage, Ecore, ResourceSet, validate } from '../../src/index.js';
import { slotFor, stateOf, valuesOf, watch } from '../../src/internal-storage.js';
import { city } from '../library.js';
import { heardDuring, xml } from '../outcomes.js';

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
