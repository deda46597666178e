import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import {
  copy,
  copyAll,
  createProxy,
  CrossReferenceIndex,
  definePackage,
  deleteObject,
  detach,
  Ecore,
  equals,
  implement,
  Resource,
  ResourceSet,
  setConverter,
  uriOf,
} from '../../src/index.js';
import { city } from '../library.js';
import { heardDuring, outcomeOf, shown } from '../outcomes.js';

const defineA = (A) => definePackage({ name: 'p', nsURI: 'urn:p', classes: { A } }).getEClass('A');

describe('a derived feature with a setter', () => {
  const A = defineA({
    features: {
      text: { type: 'EString', default: '' },
      letters: { type: 'EString', many: true, derived: true },
      size: { type: 'EInt', derived: true },
      me: { type: 'A', derived: true },
    },
    implementation: {
      letters: { get: (self) => new Set(self.text), set: (self, letters) => (self.text = letters.join('')) },
      size: { get: (self) => self.text.length, set: (self, size) => (self.text = 'x'.repeat(size)) },
      me: (self) => self,
    },
  });

  test('gets the whole list after each edit of it', () => {
    const a = A.create({ letters: [...'abc'] });
    const { letters } = a;
    const edits = [
      () => letters.insert(1, 'x'),
      () => letters.set(0, 'y'),
      () => letters.move(0, 2),
      () => letters.removeAll(['x', 'c']),
      () => letters.add('b'),
      () => letters.clear(),
    ];
    expect(edits.map((edit) => (edit(), `${a.text} ${letters.join('')}`))).toEqual([
      'axbc axbc',
      'yxbc yxbc',
      'xbyc xbyc',
      'by by',
      'by by',
      ' ',
    ]);
    expect(() => letters.add(1)).toThrow('takes a string');
  });

  test('keeps the edits made since its list was read', () => {
    const a = A.create({ text: 'ab' });
    const { letters } = a;
    a.text = 'bcd';
    letters.add('d');
    expect(a.text).toBe('bdc');
    expect(() => letters.forEach((each) => letters.remove(each))).toThrow();
  });

  test('is set while it differs from its default, and is unset through its code', () => {
    const a = A.create({ size: 2 });
    const flags = () => [a.text, a.eIsSet('size'), a.eIsSet('letters')];
    expect([flags(), (a.eUnset('size'), flags()), ((a.size = 1), a.eUnset('letters'), flags())]).toEqual([
      ['xx', true, true],
      ['', false, false],
      ['', false, false],
    ]);
    expect(
      [() => A.create({ me: a }), () => a.eUnset('me'), () => a.eList('size'), () => shown(a.eCrossReferences())].map(
        outcomeOf,
      ),
    ).toEqual([
      'unchangeable: A.me is derived, and has no code to set it. Give it some with implement().',
      'unchangeable: A.me is derived, and has no code to set it. Give it some with implement().',
      'type: A.size has a single value. Use eGet or eSet.',
      '[A]',
    ]);
  });
});

test.each([31, 32, 40])('a unique list of %i values knows its members through any edit', (length) => {
  const A = defineA({ features: { all: { type: 'EInt', many: true } } });
  const { all } = A.create({ all: Array.from({ length }, (_, i) => i) });
  const edits = [
    () => all.add(50),
    () => all.set(3, 51),
    () => all.removeAll([0, 2]),
    () => all.insertAll(1, [52, 53]),
    () => all.retainAll([1, 51, 20]),
    () => all.addAll(Array.from({ length: 45 }, (_, i) => i + 4)),
  ];
  const candidates = Array.from({ length: 60 }, (_, i) => i);
  for (const edit of edits) {
    edit();
    expect(candidates.filter((each) => all.includes(each))).toEqual(all.toSorted((a, b) => a - b));
  }
});

test('lists find values by their meaning, and hand out copies of those that could be changed', () => {
  const A = defineA({
    features: {
      days: { type: 'EDate', many: true },
      rates: { type: 'EDouble', many: true },
      words: { type: 'EString', many: true },
    },
  });
  const a = A.create({ days: [new Date(1), new Date(2), new Date(1)], rates: [0, NaN], words: [null] });
  a.days.get(0).setTime(9);
  expect([
    [...a.days],
    a.days.indexOf(new Date(2)),
    a.days.indexOf('x'),
    a.days.includes('x'),
    a.rates.indexOf(NaN),
    a.rates.indexOf(-0),
    a.words.indexOf(null),
  ]).toEqual([[new Date(1), new Date(2)], 1, -1, false, 1, 0, 0]);
  expect(
    [
      () => a.rates.add(null),
      () => (a.rates = 1),
      () => (a.words = 'ab'),
      () => a.rates.add(() => {}),
      () => a.rates.add([]),
      () => a.rates.add(1n),
      () => a.rates.add('x'.repeat(60)),
      () => a.rates.add('x'.repeat(61)),
    ].map(outcomeOf),
  ).toEqual([
    'null: A.rates cannot hold null.',
    'type: Cannot put 1 in rates of A: it takes a list of values.',
    "type: Cannot put 'ab' in words of A: it takes a list of values.",
    'type: Cannot put a function in rates of A: it takes a number.',
    'type: Cannot put an array in rates of A: it takes a number.',
    'type: Cannot put 1n in rates of A: it takes a number.',
    "type: Cannot put 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx' in rates of A: it takes a number.",
    "type: Cannot put 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx…' in rates of A: it takes a number.",
  ]);
  a.eClass().getEStructuralFeature('rates').eType = Ecore.EString;
  expect([a.rates.indexOf(0), outcomeOf(() => a.rates.add('x'))]).toEqual([0, true]);
});

test.each([2, 40])('in a map of %i entries the first of a key counts', (length) => {
  const { central } = city();
  const { notes } = central;
  for (let i = 0; i < length; i++) notes.put(`k${i}`, `v${i}`);
  notes.add(copy(notes.get(0)));
  notes.at(-1).value = 'second';
  notes.put(null, 'nothing');
  expect([
    notes.getValue('k0'),
    notes.toMap().get('k0'),
    notes.hasKey('k0'),
    notes.hasKey(5),
    notes.getValue(null),
    notes.put('k1', 'new'),
    notes.getValue('k1'),
  ]).toEqual(['v0', 'v0', true, false, 'nothing', 'v1', 'new']);
  expect([notes.removeKey('k0'), notes.getValue('k0'), notes.removeKey('none'), notes.indexOfKey('k1')]).toEqual([
    'v0',
    'second',
    undefined,
    0,
  ]);
});

test('an object catches up with its metamodel whichever way it is used first', () => {
  const A = defineA({ features: { a: 'EInt' } });
  const object = A.create({ a: 1 });
  const feature = A.getEStructuralFeature('a');
  feature.name = 'b';
  expect(() => (object.a = 2)).toThrow("no feature 'a'");
  feature.name = 'c';
  object.c = 3;
  feature.upperBound = -1;
  object.c.add(4);
  feature.upperBound = 1;
  const mark = Symbol();
  object[mark] = 5;
  expect([object.b, object.c, object[mark], 'b' in object]).toEqual([undefined, 3, 5, false]);
  expect([() => setConverter(A, {}), () => setConverter(Ecore.EInt, {})].map(outcomeOf)).toEqual([
    'type: A is a class. Only a data type can have a converter.',
    'frozen: EInt is built in. Give the attribute a data type of your own, and convert that.',
  ]);
});

test('objects print to the depth that is asked for', () => {
  const { central, dune, Book } = city();
  dune.cites.add(createProxy(Book, 'far#x'));
  central.featured = null;
  expect([0, 1, null].map((depth) => inspect(central, { depth, breakLength: Infinity, compact: true }))).toEqual([
    "Library { name: 'Central', books: [Array], writers: [Array], branches: [Array], featured: null }",
    "Library { name: 'Central', books: [ [Book 'Dune'], [Book 'Emma'] ], writers: [ [Writer 'Frank'] ], branches: [ [Library 'Branch'] ], featured: null }",
    "Library { name: 'Central', books: [ Book { title: 'Dune', authors: [ [Writer 'Frank'] ], cites: [ [Book proxy for far#x] ] }, Book { title: 'Emma' } ], writers: [ Writer { name: 'Frank', books: [ [Book 'Dune'] ] } ], branches: [ Library { name: 'Branch' } ], featured: null }",
  ]);
});

test('a new object is filled in before it joins a model', () => {
  const { central, Book } = city();
  const titles = [];
  central.observe(({ newValue }) => titles.push(newValue.title));
  Book.create({ library: central, title: 'New', pages: undefined });
  expect(titles).toEqual(['New', undefined]);
});

test('a list assignment that is refused half way leaves all lists as they were', () => {
  const { central, branch, Library } = city();
  const [one, two, three] = ['One', 'Two', 'Three'].map((name) => Library.create({ name }));
  branch.branches.addAll([one, two]);
  one.branches.add(three);
  const tree = () => [central, branch, one, two, three].map((each) => shown([each.parent, each.branches]));
  const before = tree();
  expect(() => (branch.branches = [three, two, central])).toThrow('contain itself');
  expect(tree()).toEqual(before);
});

test('a refused assignment to an unsettable list leaves it unset', () => {
  const A = defineA({ features: { parts: { type: 'A', many: true, containment: true, unsettable: true } } });
  const a = A.create();
  expect(() => (a.parts = [a])).toThrow('contain itself');
  expect(a.eIsSet('parts')).toBe(false);
});

test('the first error of a listener is thrown once all have heard, and a listener may stop a later one', () => {
  const { dune, central, resource } = city();
  const heard = [];
  dune.eAdapters().add({ notifyChanged: () => JSON.parse('') });
  dune.observe(() => [stop(), heard.push('dune'), [].at(0).fail]);
  const stop = central.observe(() => heard.push('central'));
  resource.observe(() => heard.push('resource'));
  expect(() => (dune.title = 'x')).toThrow('JSON');
  expect(heard).toEqual(['dune', 'resource']);
});

describe('proxies', () => {
  function twoFiles() {
    const model = city();
    const far = model.models.createResource('far.xmi');
    return { ...model, far, proxy: (eClass, fragment = '/') => createProxy(eClass, `memory:/far.xmi#${fragment}`) };
  }

  test('a list finds and removes a target that it has only as a proxy, however long it is', () => {
    const { far, proxy, Book, dune } = twoFiles();
    const target = Book.create();
    far.contents.add(target);
    dune.cites = Array.from({ length: 40 }, () => Book.create());
    expect(dune.cites.includes(target)).toBe(false);
    dune.cites.insert(0, proxy(Book));
    expect([
      dune.cites.includes(Book.create()),
      dune.cites.indexOf(target),
      dune.cites.add(target),
      dune.cites.remove(target),
      dune.cites.length,
    ]).toEqual([false, 0, false, true, 40]);
  });

  test('resolving is told as a touch, and only where the feature and the class allow it', () => {
    const { far, proxy, Book, Writer, central, dune } = twoFiles();
    far.contents.addAll([Book.create({ title: 'Far' }), Writer.create()]);
    central.featured = proxy(Book, '/0');
    central.writers = [proxy(Writer, '/1')];
    dune.cites = [proxy(Book, '/1'), proxy(Book, '/0')];
    const read = () => shown([central.eGet('featured', false), central.featured, central.writers, dune.cites]);
    expect(heardDuring(central, read)).toEqual([
      'Central.featured resolve <memory:/far.xmi#/0> > Far (touch)',
      'Dune.cites resolve <memory:/far.xmi#/0> > Far at 1 (touch)',
    ]);
    expect(read()).toEqual('[Far,Far,[<memory:/far.xmi#/1>],[<memory:/far.xmi#/1>,Far]]');
  });

  test('a child that is resolved gets its container, and a containment knows it before', () => {
    const { far, proxy, Library, central } = twoFiles();
    const child = Library.create({ name: 'Far' });
    far.contents.add(child);
    central.branches = [proxy(Library), proxy(Library), createProxy(Library, 'memory:/city.xmi#/')];
    expect([central.branches.includes(child), child.parent]).toEqual([true, null]);
    expect(heardDuring(central, () => [...central.branches])).toEqual([
      'Central.branches resolve <memory:/far.xmi#/> > Far at 0 (touch)',
      '<memory:/far.xmi#/>.parent set Central > null',
      'Far.parent set null > Central (was unset)',
    ]);
    expect(shown([central.branches, child.eContainer()])).toEqual(
      '[[Far,<memory:/far.xmi#/>,<memory:/city.xmi#/>],Central]',
    );
  });

  test('a container that is a proxy resolves along with its child, or can be left', () => {
    const { far, Library, central } = twoFiles();
    const [child, stray] = ['Far', 'Stray'].map((name) => Library.create({ name }));
    far.contents.addAll([child, stray]);
    central.branches = [createProxy(Library, 'memory:/far.xmi#/0')];
    child.parent = createProxy(Library, 'memory:/city.xmi#/');
    stray.parent = createProxy(Library, 'memory:/city.xmi#/');
    expect([child.parent, stray.eContainer().eIsProxy()]).toEqual([central, true]);
    stray.parent = null;
    expect(stray.eContainer()).toBeNull();
  });

  test('a child of an unloaded container can leave it, and the old objects keep their ends', () => {
    const { far, resource, central, branch, dune, frank, Book } = twoFiles();
    const book = Book.create({ authors: [frank], sequel: dune });
    far.contents.addAll([branch, book]);
    resource.unload();
    branch.parent = null;
    [book.authors, book.sequel] = [[], null];
    expect([branch.eContainer(), central.branches.length, frank.books.length, dune.eGet('prequel', false)]).toEqual([
      null,
      1,
      2,
      book,
    ]);
  });

  test('a resource without a set resolves only what it holds itself', () => {
    const { Book } = city();
    const book = Book.create({ title: 'Me', cites: [createProxy(Book, 'a#/'), createProxy(Book, 'b#/')] });
    expect(uriOf(book)).toBeNull();
    new Resource('a').contents.add(book);
    expect([shown(book.cites), book.cites.map((each) => `${uriOf(each)}`)]).toEqual(['[Me,<b#/>]', ['a#/', 'b#/']]);
  });
});

describe('tools', () => {
  test('a copy may drop outside references, tells each copy, and keeps proxies and empty lists', () => {
    const { central, dune, emma, frank, Book } = city();
    dune.cites = [emma, createProxy(Book, 'far#x'), dune];
    [dune.tags, central.featured] = [[], null];
    central.books.add(createProxy(Book, 'far#y'));
    const copies = new Map();
    const twin = copy(dune, { keepReferences: false, copies });
    expect([[...twin.cites], twin.eIsSet('authors'), twin.eIsSet('tags'), [...copies]]).toEqual([
      [twin],
      false,
      true,
      [[dune, twin]],
    ]);
    const [whole, part, again] = copyAll([central, frank, central]);
    expect([shown(whole.books), whole.eIsSet('featured'), part.eContainer(), again]).toEqual([
      '[Dune,Emma,<far#y>]',
      true,
      whole,
      whole,
    ]);
    expect([
      equals(central, whole),
      equals([central], [whole, whole]),
      equals(dune, frank),
      equals([dune, dune], [twin, dune]),
      equals([dune, emma], [dune, dune]),
    ]).toEqual([true, false, false, false, false]);
    whole.books.set(2, createProxy(Book, 'far#z'));
    expect(equals(central, whole)).toBe(false);
  });

  test('deleting spares a child in a file of its own, and without recursion the references to the contents', () => {
    const { models, central, branch, dune, emma, Book } = city();
    const stored = Book.create({ title: 'Stored' });
    branch.books.addAll([emma, stored]);
    models.createResource('b.xmi').contents.add(stored);
    dune.cites = [emma, stored];
    const twin = copy(central);
    deleteObject(branch);
    expect([shown(dune.cites), stored.eContainer(), emma.eContainer()]).toEqual(['[Stored]', null, branch]);
    deleteObject(twin.branches.get(0), { recursive: false });
    expect(shown(twin.books.get(0).cites)).toBe('[Emma,Stored]');
    detach(stored);
    expect(stored.eResource()).toBeNull();
  });

  test('deleting removes each repeat of an object, and leaves what cannot be changed', () => {
    const A = defineA({
      features: {
        name: 'EString',
        parts: { type: 'A', many: true, containment: true },
        all: { type: 'A', many: true, unique: false },
        fixed: { type: 'A', changeable: false },
      },
    });
    const [x, y] = ['x', 'y'].map((name) => A.create({ name }));
    const top = A.create({ parts: [x, y], all: [x, y, x, x, y], fixed: x });
    deleteObject(x);
    expect(shown([top.all, top.fixed, top.parts])).toBe('[[y,y],x,[y]]');
  });

  test('deleting a class unsets the types that name it, in both forms', () => {
    const ePackage = definePackage({
      name: 'p',
      nsURI: 'urn:p',
      classes: { A: {}, B: { extends: ['A'], features: { a: 'A' } } },
    });
    const [A, B] = ePackage.eClassifiers;
    deleteObject(A);
    expect(shown([B.eGenericSuperTypes, B.eStructuralFeatures.get(0).eGenericType])).toBe('[[],null]');
  });

  test('an index sees proxies resolve, resources come and go, and edits after it was disposed', () => {
    const { models, resource, dune, emma, Book } = city();
    const index = new CrossReferenceIndex(models);
    const far = Book.create({ title: 'Far', cites: [emma] });
    const sources = () =>
      [far, emma].map((target) => shown(index.referencesTo(target).map(({ object }) => object))).join(' ');
    const other = new Resource('memory:/far');
    const edits = [
      () => {},
      () => models.resources.add(other),
      () => dune.cites.add(createProxy(Book, 'memory:/far#/')),
      () => other.contents.add(far),
      () => dune.cites.set(0, emma),
      () => models.resources.remove(other),
      () => [index.dispose(), emma.cites.add(far)],
      () => resource.unload(),
    ];
    expect(edits.map((edit) => (edit(), sources()))).toEqual([
      '[] []',
      '[] []',
      '[] []',
      '[Dune] [Far]',
      '[] [Far,Dune]',
      '[] [Dune]',
      '[Emma] [Dune]',
      '[] []',
    ]);
  });
});

test('a loop goes on past a replaced value, and fails after a map has grown', () => {
  const { dune, central } = city();
  dune.tags = ['a', 'b'];
  const seen = [];
  for (const tag of dune.tags) seen.push(tag, dune.tags.set(1, 'c'));
  expect(seen).toEqual(['a', 'b', 'c', 'c']);
  central.notes.put('a', '1');
  central.notes.put('b', '2');
  expect(() => {
    for (const { key } of central.notes) central.notes.put(`${key}${central.notes.length % 3}`, '');
  }).toThrow(/changed/);
});

test('a derived list that allows repeats hands them to its setter', () => {
  const A = defineA({ features: { all: { type: 'EInt', many: true, unique: false, derived: true } } });
  let stored = [1];
  implement(A, { all: { get: () => stored, set: (_, values) => (stored = [...values]) } });
  A.create().all.add(1);
  expect(stored).toEqual([1, 1]);
});

test('creation names a misspelt feature whole, and a map has no value for a key of another type', () => {
  const { Book, central } = city();
  central.notes.put(null, 'none');
  expect([outcomeOf(() => Book.create({ titles: 'a' })), central.notes.getValue(1)]).toEqual([
    "unknownName: Class Book has no feature 'titles'. Did you mean 'title'?",
    undefined,
  ]);
});

test('an operation that is called by name is the one with as many parameters, or else the last', () => {
  const A = defineA({});
  const operations = [0, 1, 2].map((count) =>
    Ecore.EOperation.create({
      name: 'f',
      eParameters: Array.from({ length: count }, () => Ecore.EParameter.create({ eType: Ecore.EInt })),
    }),
  );
  const delegate = {
    invoke:
      ({ eParameters }) =>
      () =>
        eParameters.length,
  };
  A.eOperations.addAll(operations);
  new ResourceSet({ packages: [A.ePackage], delegates: [delegate] });
  expect([[], [7], [7, 7, 7]].map((args) => A.create().eInvoke('f', ...args))).toEqual([0, 1, 2]);
});
