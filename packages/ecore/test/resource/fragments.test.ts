import { expect, test } from '@jest/globals';
import { createProxy, definePackage, Ecore, Resource } from '../../src/index.js';
import { stateOf } from '../../src/internal-storage.js';
import { city } from '../library.js';
import { heardDuring, shown } from '../outcomes.js';

test('the elements of a metamodel go by name, however that is escaped, and namesakes by a number', () => {
  const classes = ['A', 'A', 'a b', '@x', null, 'é'].map((name) => Ecore.EClass.create({ name }));
  const notes = ['urn:a/b', 'urn:a/b', null].map((source) => Ecore.EAnnotation.create({ source }));
  const resource = new Resource('a');
  resource.contents.add(Ecore.EPackage.create({ eClassifiers: classes, eAnnotations: notes }));
  const all = [...classes, ...notes];
  const fragments = all.map((each) => resource.getURIFragment(each));
  expect(fragments).toEqual([
    '//A',
    '//A.1',
    '//a%20b',
    '//%40x',
    '//%',
    '//é',
    '//%urn:a%2Fb%',
    '//%urn:a%2Fb%.1',
    '//%%%',
  ]);
  expect(fragments.map((each) => resource.getEObject(each))).toEqual(all);
  const others = ['//A.0', '//%41.1', '//%C3%A9', '//%urn%3Aa%2fb%.1', '//@eClassifiers.2', '//B', '//A.2'];
  expect(others.map((each) => all.indexOf(resource.getEObject(each)))).toEqual([0, 1, 5, 7, 2, -1, -1]);
});

test('a path may follow references, and leads nowhere if it is malformed', () => {
  const { resource, central, dune, Book } = city();
  central.featured = dune;
  const paths = [
    '/0',
    '/1',
    '/x',
    '//@featured',
    '//@featured/@authors.0',
    '//@books',
    '//@books.2',
    '//@name',
    '//books',
    '//@books[]',
    '//@books.1?hint?',
    '//@books.0/@library',
  ];
  expect(paths.map((each) => shown(resource.getEObject(each))).join(' ')).toEqual(
    'Central null null Dune Frank null null null null null Emma Central',
  );
  expect(resource.getURIFragment(Book.create())).toBe('/-1');
});

test.each([0, 40])('keys find the first child that has them, after %i others and through edits', (length) => {
  const A = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    classes: {
      A: {
        features: {
          name: 'EString',
          n: { type: 'EInt', many: true },
          all: { type: 'A', many: true, containment: true, keys: ['name', 'n'] },
        },
      },
    },
  }).getEClass('A');
  const [x, y, z] = [{ name: "x'", n: [1, 2] }, {}, {}].map((values) => A.create(values));
  const top = A.create({ all: [...Array.from({ length }, (_, i) => A.create({ name: `o${i}` })), x, y, z] });
  const resource = new Resource('a');
  resource.contents.add(top);
  expect([x, y, z].map((each) => resource.getURIFragment(each))).toEqual([
    "//@all[name='x%27',n=['1','2']]",
    '//@all[name=null,n=[]]',
    `//@all.${length + 2}`,
  ]);
  const find = (keys) => [x, y, z].indexOf(resource.getEObject(`//@all[${keys}]`));
  expect([find('name="x%27"'), find("n=['1','2']"), find('name=null'), find('all=null'), find("odd='1'")]).toEqual([
    0, 0, 1, -1, -1,
  ]);
  const edits = [
    () => (y.name = 'y'),
    () => top.all.remove(z),
    () => x.eUnset('name'),
    () => (A.getEStructuralFeature('name').name = 'title'),
  ];
  expect(edits.map((edit) => (edit(), find('name=null')))).toEqual([2, -1, 0, -1]);
});

test('an xmi:id has the say over an ID attribute, and an ID may be any data', () => {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    enums: { E: ['a', { name: 'b', literal: 'B' }] },
    classes: {
      A: { features: { id: { type: 'EInt', id: true }, other: 'EString' } },
      B: { features: { id: { type: 'E', id: true } } },
    },
  });
  const [A, B] = ePackage.eClassifiers;
  const objects = [A.create({ id: 1 }), A.create({ other: 'o' }), A.create(), B.create({ id: 'b' })];
  const resource = new Resource('a');
  resource.contents.addAll(objects);
  const find = (id) => objects.indexOf(resource.getEObject(id));
  expect([find('1'), find('B'), find('b'), find('o')]).toEqual([0, 3, -1, -1]);
  const edits = [
    () => resource.setID(objects[2], '1'),
    () => resource.setID(objects[1], '1'),
    () => resource.contents.move(2, 0),
    () => resource.setID(objects[2], null),
  ];
  expect(edits.map((edit) => (edit(), find('1')))).toEqual([2, 1, 2, 1]);
  [A.getEStructuralFeature('id').iD, A.getEStructuralFeature('other').iD] = [false, true];
  expect(find('o')).toBe(1);
  for (const id of ['', 5]) expect(() => resource.setID(objects[0], id)).toThrow('An id must be');
});

test('ids are generated for what is there and what enters, while that is on', () => {
  const { resource, central, dune, emma, Book } = city();
  resource.setID(dune, 'kept');
  expect([resource.generatesIDs, resource.getEObject('x')]).toEqual([false, null]);
  resource.generatesIDs = true;
  const [entering, proxy, late] = [Book.create(), createProxy(Book, 'far#x'), Book.create()];
  central.books.addAll([entering, proxy]);
  expect([resource.generatesIDs, ...[emma, entering].map((each) => resource.getEObject(resource.getID(each)))]).toEqual(
    [true, emma, entering],
  );
  resource.generatesIDs = false;
  central.books.add(late);
  expect([dune, proxy, late].map((each) => resource.getID(each))).toEqual(['kept', null, null]);
});

test('a resource tells of its own properties, and tracks only what is saved', () => {
  const { resource, models, dune, Book } = city();
  Book.getEStructuralFeature('pages').transient = true;
  resource.tracksModification = true;
  const edits = () => [
    (dune.pages = 1),
    resource.setID(dune, null),
    (resource.uri = 'city.xmi'),
    (resource.uri = 'b.xmi'),
    resource.setID(dune, 'i'),
    (dune.title = 'x'),
    resource.unload(),
    resource.unload(),
  ];
  expect(heardDuring(models, edits).map((line) => line.replace(/^Resource \S+xmi/, ''))).toEqual([
    'Dune.pages set 100 > 1 (was unset)',
    '.uri set memory:/city.xmi > memory:/city.xmi (touch)',
    '.uri set memory:/city.xmi > memory:/b.xmi',
    '.isModified set false > true',
    'x.title set Dune > x',
    '.contents remove <memory:/b.xmi#/> > null at 0',
    '.isModified set true > false',
    '.isLoaded set true > false',
  ]);
  expect([
    resource.tracksModification,
    models.getResource('b.xmi'),
    models.getResource('city.xmi'),
    `${dune.eProxyURI()}`,
  ]).toEqual([true, resource, null, 'memory:/b.xmi#i']);
  resource.tracksModification = false;
  resource.contents.add(Book.create());
  expect([resource.tracksModification, resource.isModified]).toEqual([false, false]);
});

test('the first package to claim a namespace has it, until it is deleted or renamed', () => {
  const { models, ePackage } = city();
  const make = (name, nsURI, eSubpackages = []) => Ecore.EPackage.create({ name, nsURI, eSubpackages });
  const top = make('top', null, [
    make('first', 'urn:s'),
    make('second', 'urn:s'),
    make('rival', ePackage.nsURI),
    make('copy', Ecore.ePackage.nsURI),
  ]);
  models.createResource('m.ecore').contents.add(top);
  expect(shown(models.packages)).toBe('[library,first]');
  expect([models.packages.delete(ePackage), models.packages.delete(ePackage), shown(models.packages)]).toEqual([
    true,
    false,
    '[first,rival]',
  ]);
  models.packages.add(ePackage);
  expect([
    shown(models.packages),
    models.getResource('urn:s'),
    models.getEObject('m.ecore'),
    models.getEObject('urn:s#//second').name,
  ]).toEqual(['[library,first]', top.eResource(), top, 'second']);
});

const watchersOf = (notifier) => stateOf(notifier).extras?.watchers?.length ?? 0;

test('an id in a child that another file stores is not found, and the index leaves with an unload', () => {
  const { models, resource, branch, dune, Book } = city();
  const own = models.createResource('branch.xmi');
  own.contents.add(branch);
  branch.books.add(Book.create({ isbn: 'x' }));
  dune.isbn = 'd';
  expect([resource.getEObject('x'), resource.getEObject('d'), watchersOf(resource)]).toEqual([null, dune, 1]);
  Book.getEStructuralFeature('isbn').iD = false;
  expect([resource.getEObject('d'), watchersOf(resource)]).toEqual([null, 1]);
  resource.unload();
  expect(watchersOf(resource)).toBe(0);
});

test('the id index is given up after a thousand more changes than it has ids, and not before', () => {
  const { resource, dune, emma } = city();
  emma.isbn = 'e';
  const changes = (count) => {
    resource.getEObject('e');
    for (let i = 0; i < count; i++) [dune.isbn, dune.pages] = [`${i}`, i];
    return watchersOf(resource);
  };
  expect([changes(1002), changes(1002), changes(1)]).toEqual([0, 1, 0]);
});

test('a root that is also a child has its position among the roots', () => {
  const { models, central, dune, emma, Book } = city();
  const other = models.createResource('other.xmi');
  other.contents.addAll([emma, Book.create(), dune]);
  expect([dune, emma].map((book) => [other.getURIFragment(book), central.books.indexOf(book)])).toEqual([
    ['/2', 0],
    ['/0', 1],
  ]);
});

test('a long list with keys follows a renamed key of a subclass in another package, with one watcher', () => {
  const Item = definePackage({
    name: 'a',
    nsURI: 'urn:a',
    classes: {
      Item: { features: { name: 'EString', items: { type: 'Item', many: true, containment: true, keys: ['name'] } } },
    },
  }).getEClass('Item');
  const Part = definePackage({
    name: 'b',
    nsURI: 'urn:b',
    classes: { Part: { extends: [Item], features: { code: 'EInt' } } },
  }).getEClass('Part');
  const top = Item.create({ items: Array.from({ length: 100 }, (_, code) => Part.create({ code })) });
  const resource = new Resource('memory:/a');
  resource.contents.add(top);
  const find = () => top.items.indexOf(resource.getEObject("//@items[code='7']"));
  const before = find();
  Part.getEStructuralFeature('code').name = 'number';
  expect([before, find(), watchersOf(top)]).toEqual([7, -1, 1]);
});
