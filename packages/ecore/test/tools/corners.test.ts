import { setImmediate } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import {
  copy,
  copyAll,
  createProxy,
  CrossReferenceIndex,
  definePackage,
  deleteObject,
  Ecore,
  equals,
  plainDataOf,
  Resource,
  ResourceSet,
  xmlTypePackage,
} from '../../src/index.js';
import { replaceItems, slotFor, stateOf } from '../../src/internal-storage.js';
import { followsEType, hasValues, membersOfMap, observeResources, segmentTo } from '../../src/internal.js';
import { city } from '../library.js';
import { heardDuring, xml } from '../outcomes.js';

const map = (more = {}, details = {}) => ({
  type: 'EFeatureMapEntry',
  many: true,
  ...more,
  ...xml({ kind: 'group', ...details }),
});
const member = (type, group) => ({ type, many: true, derived: true, ...xml({ group }) });
const A = definePackage({
  name: 'p',
  nsURI: 'urn:p',
  classes: {
    A: {
      features: {
        name: 'EString',
        anything: 'EJavaObject',
        cache: { type: 'EInt', derived: true },
        like: { type: 'A', unsettable: true },
        links: { type: 'A', many: true, unique: false },
        parts: { type: 'A', many: true, containment: true },
        outer: map(),
        inner: map({ derived: true }, { group: '#outer' }),
        notes: member('EJavaObject', '#outer'),
        words: member('EString', '#inner'),
      },
    },
  },
}).getEClass('A');
const feature = (name) => A.getEStructuralFeature(name);

test('objects are equal only one to one, whatever their derived features hold', () => {
  const [x, y] = [A.create(), A.create()];
  const proxy = (uri) => createProxy(A, uri);
  expect([
    equals(A.create({ links: [x, y] }), A.create({ links: [x, x] })),
    equals(A.create({ like: proxy('a#/') }), A.create({ like: x })),
    equals(A.create({ like: x }), A.create({ like: proxy('a#/') })),
    equals(A.create({ like: null }), A.create({ like: x })),
    equals(A.create({ anything: x }), A.create({ anything: y })),
    equals(A.create({ cache: 1 }), A.create({ cache: 2 })),
  ]).toEqual([false, false, false, false, false, true]);
});

test('a copy keeps an object that is only the data of an entry, and lists its originals in order', () => {
  const child = A.create();
  const root = A.create({ parts: [child], notes: [child] });
  const copies = new Map();
  expect(copy(root, { copies }).notes.get(0)).toBe(child);
  expect([...copies.keys()]).toEqual([root, child]);
  const [whole, part] = copyAll([root, child]);
  expect(whole.parts.get(0)).toBe(part);
  expect(() => copy(root, { keepReference: false })).toThrow(TypeError);
  expect(() => deleteObject(child, { recursiv: true })).toThrow(TypeError);
});

test.each([false, true])(
  'deleting several objects tells of their references and then of them, in their order (index: %s)',
  (isIndexed) => {
    const [w, x, y, z] = [...'wxyz'].map((name) => A.create({ name }));
    const root = A.create({ name: 'root', parts: [w, x, y, z] });
    [w.like, x.like] = [y, z];
    const options = isIndexed ? { index: new CrossReferenceIndex(root) } : {};
    expect(heardDuring(root, () => deleteObject([y, z], options))).toEqual([
      'w.like unset y > null',
      'x.like unset z > null',
      'root.parts remove y > null at 2',
      'root.parts remove z > null at 2',
    ]);
  },
);

test('deleting with an index leaves the references from beyond its scope', () => {
  const { central, branch, dune, emma, Book } = city();
  branch.books.add(Book.create({ cites: [dune] }));
  emma.cites.add(dune);
  deleteObject(dune, { index: new CrossReferenceIndex(branch) });
  expect([branch.books.get(0).cites.length, emma.cites.length, central.books.length]).toEqual([0, 1, 1]);
});

test('deleting a root with a container in no set tells once of each reference', () => {
  const [doomed, inside, outside] = ['doomed', 'inside', 'outside'].map((name) => A.create({ name }));
  const root = A.create({ name: 'root', parts: [doomed, inside] });
  const top = A.create({ name: 'top', parts: [root, outside] });
  new Resource('memory:/a').contents.add(root);
  inside.like = outside.like = doomed;
  expect(heardDuring(top, () => deleteObject(doomed))).toEqual([
    'outside.like unset doomed > null',
    'inside.like unset doomed > null',
    'root.parts remove doomed > null at 0',
  ]);
});

test('an index follows a resource that leaves its set or is unloaded', () => {
  const { models, resource, dune, emma, Book } = city();
  const other = models.createResource('other.xmi');
  const index = new CrossReferenceIndex(models);
  index.referencesTo(dune);
  models.resources.remove(other);
  other.contents.add(Book.create({ cites: [dune] }));
  models.resources.add(other);
  emma.cites.add(dune);
  expect(index.referencesTo(dune).filter((each) => each.feature.name === 'cites')).toHaveLength(2);
  other.unload();
  expect(
    index
      .referencesTo(dune)
      .filter((each) => each.feature.name === 'cites')
      .map(({ object }) => object.eResource()),
  ).toEqual([resource]);
});

test('tools learn the members of a group, and whether any kind of feature has values', () => {
  const a = A.create({ name: 'a', words: ['w'], links: [] });
  expect(['outer', 'inner'].map((name) => membersOfMap(a, feature(name)).map((each) => each.name))).toEqual([
    ['notes', 'words'],
    ['words'],
  ]);
  a.like = null;
  expect(['name', 'like', 'links', 'words', 'notes'].map((name) => hasValues(a, feature(name)))).toEqual([
    true,
    false,
    false,
    true,
    false,
  ]);
});

test('tools learn which classifier follows an eType, and a segment that leads to a child with an ambiguous name', () => {
  const argument = Ecore.EGenericType.create();
  const { eGenericType } = Ecore.EReference.create({
    eGenericType: Ecore.EGenericType.create({ eTypeArguments: [argument] }),
  });
  const named = (name) => Ecore.EGenericType.getEStructuralFeature(name);
  expect([
    followsEType(eGenericType, named('eClassifier')),
    followsEType(argument, named('eClassifier')),
    followsEType(eGenericType, named('eTypeParameter')),
  ]).toEqual([true, false, false]);
  const { eClassifiers } = Ecore.EPackage.create({
    eClassifiers: ['a', 'a', 'a.1'].map((name) => Ecore.EClass.create({ name })),
  });
  expect(eClassifiers.map(segmentTo)).toEqual(['a', 'a.1', '@eClassifiers.2']);
});

test('an index lets go of objects that have left, whether they referred or were referred to', async () => {
  const top = A.create({ parts: [A.create(), A.create()] });
  const index = new CrossReferenceIndex(top);
  const [holder, target] = top.parts;
  const leave = () => {
    const gone = Array.from({ length: 4 }, () => A.create());
    top.parts.addAll(gone);
    gone[0].like = target;
    gone[1].links.add(createProxy(A, 'memory:/far#/'));
    holder.like = gone[2];
    holder.links.add(gone[3]);
    target.links.add(gone[3]);
    expect(index.referencesTo(gone[3]).map(({ object }) => object)).toEqual([holder, target]);
    holder.like = null;
    for (const each of [holder, target]) each.links.clear();
    for (const each of gone) top.parts.remove(each);
    return gone.map((each) => new WeakRef(each));
  };
  const references = leave();
  await setImmediate();
  globalThis.gc();
  expect([references.map((each) => each.deref()), index.referencesTo(target)]).toEqual([Array(4).fill(undefined), []]);
});

test('an index lists referrers in the order in which they came, and leaves nothing attached once disposed of', () => {
  const top = A.create({ parts: [A.create()] });
  const index = new CrossReferenceIndex(top);
  const target = top.parts.get(0);
  index.referencesTo(target);
  const added = ['a', 'b', 'c'].map((name) => A.create({ name, like: target }));
  top.parts.addAll(added);
  top.parts.add(A.create({ parts: [added[0]] }));
  expect(
    index
      .referencesTo(target)
      .map(({ object }) => object.name)
      .join(''),
  ).toBe('bca');
  index.dispose();
  expect(stateOf(top).extras.watchers).toBeNull();
});

test('deleting takes the objects out of a list with one notification, and deleting none does nothing', () => {
  const { central, frank, dune, emma, Book } = city();
  const citing = Book.create({ title: 'Citing', cites: [dune, emma] });
  central.books.add(citing);
  frank.books.clear();
  expect(heardDuring(citing, () => [deleteObject([]), deleteObject([dune, emma])])).toEqual([
    'Citing.cites removeMany [Dune,Emma] > [0,1] at 0',
  ]);
});

test('plain data has the features in their order, and leaves out one that is only transient or only derived', () => {
  const features = {
    words: xmlTypePackage().getEDataType('NMTOKENS'),
    scratch: { type: 'EInt', transient: true },
    total: { type: 'EInt', derived: true, transient: false },
    anything: 'EJavaObject',
    parts: { type: 'B', many: true, containment: true },
    first: 'B',
  };
  const B = definePackage({
    name: 'b',
    nsURI: 'urn:b',
    classes: { B: { features: { ...features, words: { type: features.words } } } },
  }).getEClass('B');
  const part = B.create();
  const top = B.create({ words: ['a', 'b'], anything: 5n, parts: [part], first: part });
  new Resource('memory:/b').contents.add(top);
  expect(JSON.stringify(plainDataOf(top))).toEqual(
    '{"eClass":"B","words":["a","b"],"anything":"5","parts":[{"eClass":"B","words":null,"anything":null,"parts":[],"first":null}],"first":{"$ref":"#//@parts.0"}}',
  );
  expect(plainDataOf(B.create({ first: part }), { contents: false })).toEqual({
    eClass: 'B',
    words: null,
    anything: null,
    first: { $ref: 'memory:/b#//@parts.0' },
  });
});

test('those who follow the resources of a set hear of each that enters or leaves, in order, and of no object', () => {
  const { models, resource, dune } = city();
  const heard = [];
  const stop = observeResources(models, ({ uri }) => heard.push(uri.lastSegment));
  models.resources.addAll(['a', 'b'].map((name) => new Resource(`memory:/${name}`)));
  resource.contents.add(dune);
  new ResourceSet().resources.add(resource);
  stop();
  expect(heard).toEqual(['a', 'b', 'city.xmi']);
});

test('a list whose stored values are replaced shows the new ones, and a loop over it fails', () => {
  const a = A.create();
  const [state, { links }] = [stateOf(a), a];
  const shownAfter = (items) => (
    replaceItems(state, slotFor(state, 'links'), items),
    [links.length, a.eIsSet('links')]
  );
  expect([[a], [], [a, a]].map(shownAfter)).toEqual([
    [1, true],
    [0, false],
    [2, true],
  ]);
  expect(() => {
    for (const each of links) shownAfter([each, each, each]);
  }).toThrow(/changed/);
});

test('the list of a member shows a value that is replaced in its map', () => {
  const a = A.create({ notes: ['a', 'b'] });
  const { notes } = a;
  const before = [...notes];
  a.outer.set(1, { feature: feature('notes'), value: 'c' });
  expect([before, [...notes]]).toEqual([
    ['a', 'b'],
    ['a', 'c'],
  ]);
});

test('a child that its own map also refers to is among the contents once', () => {
  const features = {
    all: map(),
    parts: { ...member('B', '#all'), containment: true },
    sees: member('B', '#all'),
  };
  const B = definePackage({ name: 'b', nsURI: 'urn:b', classes: { B: { features } } }).getEClass('B');
  const part = B.create();
  expect([...B.create({ parts: [part], sees: [part] }).eContents()]).toEqual([part]);
});

test('a message names an object by its name, or else its id, or else its first text', () => {
  const features = {
    count: 'EInt',
    all: { type: 'EString', many: true },
    text: 'EString',
    code: { type: 'EString', id: true },
    name: 'EString',
  };
  const B = definePackage({ name: 'b', nsURI: 'urn:b', classes: { B: { features } } }).getEClass('B');
  const values = [
    { name: 'n', code: 'c', text: 't' },
    { code: 'c', text: 't' },
    { count: 1, all: ['a'], text: 't' },
  ];
  expect(values.map((each) => String(B.create(each)))).toEqual(["B 'n'", "B 'c'", "B 't'"]);
});
