import { expect, test } from '@jest/globals';
import { createProxy, definePackage, deleteObject, Ecore, Resource, validate } from '../../src/index.js';
import { hasValues, isEObjectClass, membersOfMap, packageNamespace } from '../../src/internal.js';
import { removePositions, slotFor, stateOf, topsOf, valuesOf } from '../../src/internal-storage.js';
import { city, libraryPackage } from '../library.js';
import { outcomeOf, xml } from '../outcomes.js';

function memo() {
  const member = (type, group, more = {}) => ({ type, many: true, derived: true, ...xml({ group }), ...more });
  const features = {
    title: 'EString',
    all: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
    texts: { type: 'EFeatureMapEntry', many: true, derived: true, ...xml({ kind: 'group', group: '#all' }) },
    lines: member('EString', '#texts'),
    parts: member('Memo', '#all', { containment: true }),
    sees: member('Memo', '#all'),
    fixed: { type: 'EInt', many: true, changeable: false },
  };
  const Memo = definePackage({ name: 'm', nsURI: 'urn:m', classes: { Memo: { features } } }).getEClass('Memo');
  const [object, file] = [Memo.create(), new Resource('memory:/a.xmi')];
  file.contents.add(object);
  return { Memo, object, file, feature: (name) => Memo.getEStructuralFeature(name) };
}

test('the members of a feature map are those of its groups too, and a group has only its own', () => {
  const { object, feature } = memo();
  const membersOf = (name) => membersOfMap(object, feature(name)).map((each) => each.name);
  expect([membersOf('all'), membersOf('texts')]).toEqual([['lines', 'parts', 'sees'], ['lines']]);
});

test('a feature has values if reading it gives any, also a default or a computed one', () => {
  const { dune, central, Book, Library } = city();
  const has = (object, eClass, name) => hasValues(object, eClass.getEStructuralFeature(name));
  expect([has(dune, Book, 'pages'), has(dune, Book, 'cites'), has(central, Library, 'books')]).toEqual([
    true,
    false,
    true,
  ]);
  expect([has(Book, Ecore.EClass, 'eAllAttributes'), has(dune, Book, 'sequel')]).toEqual([true, false]);
});

test('the entries of a feature map are read with their proxies resolved', () => {
  const { Memo, object, feature } = memo();
  object.sees.add(createProxy(Memo, 'memory:/a.xmi#/'));
  const [entry] = valuesOf(stateOf(object), slotFor(stateOf(object), feature('all')));
  expect(entry.value).toBe(object);
});

test('in a file of no set, a URI without a fragment leads to the root', () => {
  const { Memo, object } = memo();
  object.sees.add(createProxy(Memo, 'memory:/a.xmi'));
  expect(object.sees.get(0)).toBe(object);
});

test('in a file of no set, deleting an object removes the references from the other roots', () => {
  const { Memo, object, file } = memo();
  const other = Memo.create({ sees: [object] });
  file.contents.add(other);
  deleteObject(object);
  expect([...other.sees]).toEqual([]);
});

test('no position can be removed from a feature that is not changeable', () => {
  const { object } = memo();
  const state = stateOf(object);
  expect(outcomeOf(() => removePositions(state, slotFor(state, 'fixed'), []))).toMatch('not changeable');
});

test('a root that is also a child is not one of the tops of its set', () => {
  const { models, central, branch } = city();
  models.createResource('branch.xmi').contents.add(branch);
  expect([topsOf(stateOf(models)), topsOf(stateOf(branch.eResource()))]).toEqual([[central], [branch]]);
});

test('a package has no XML namespace if its schema has none', () => {
  const bare = definePackage({ name: 'b', nsURI: 'urn:b', ...xml({ qualified: 'false' }) });
  expect([null, bare, libraryPackage().ePackage].map(packageNamespace)).toEqual([
    null,
    null,
    'http://example.org/library',
  ]);
});

test('a copy of Ecore stands for the built-in classes of the same names, and for no others', () => {
  const copy = definePackage({ name: 'ecore', nsURI: Ecore.ePackage.nsURI, classes: { EObject: {}, EClass: {} } });
  const { Book } = libraryPackage();
  const EClass = copy.getEClass('EClass');
  expect([
    isEObjectClass(copy.getEClass('EObject')),
    EClass.isInstance(Book),
    EClass.isInstance(Book.getEStructuralFeature('title')),
  ]).toEqual([true, true, false]);
});

test('outside a project, a transient feature that is required needs a value', () => {
  const features = { must: { type: 'EString', lowerBound: 1, transient: true } };
  const Thing = definePackage({ name: 't', nsURI: 'urn:t', classes: { Thing: { features } } }).getEClass('Thing');
  expect(validate(Thing.create()).map(({ code }) => code)).toEqual(['EveryMultiplicityConforms']);
});

test('a restricted number whose Java class is unknown may be null', () => {
  const Size = {
    instanceTypeName: 'org.example.Size',
    ...xml({ baseType: 'http://www.eclipse.org/emf/2003/XMLType#int' }),
  };
  const classes = { Thing: { features: { size: 'Size' } } };
  const thing = definePackage({ name: 't', nsURI: 'urn:t', dataTypes: { Size }, classes })
    .getEClass('Thing')
    .create({ size: 1 });
  thing.size = null;
  expect([thing.size, validate(thing)]).toEqual([null, []]);
});
