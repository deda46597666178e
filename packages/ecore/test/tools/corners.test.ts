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
  Resource,
} from '../../src/index.js';
import { followsEType, hasValues, membersOfMap, segmentTo } from '../../src/internal.js';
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
