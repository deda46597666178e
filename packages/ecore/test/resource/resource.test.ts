import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createProxy, Ecore, uriOf } from '../../src/index.js';
import { city, listen } from '../library.js';

test('a fragment is an xmi:id, an ID attribute or a path', () => {
  const { resource, emma, Library } = city();
  const fragment = () => {
    const text = resource.getURIFragment(emma);
    expect(resource.getEObject(text)).toBe(emma);
    return text;
  };
  expect(fragment()).toBe('//@books.1');
  resource.contents.insert(0, Library.create());
  expect(fragment()).toBe('/1/@books.1');
  emma.isbn = '978';
  expect(fragment()).toBe('978');
  resource.setID(emma, '_e');
  expect(fragment()).toBe('_e');
  expect(['/9', '/1/@books.7', '/1/@name', '/1/x', 'nobody'].map((each) => resource.getEObject(each))).toEqual(
    Array(5).fill(null),
  );
});

test('keys and names in fragments are escaped', () => {
  const { resource, frank, Library, Writer, ePackage } = city();
  Library.getEStructuralFeature('writers').eKeys.add(Writer.getEStructuralFeature('name'));
  frank.name = "O'Neil, F/H";
  expect(resource.getURIFragment(frank)).toBe("//@writers[name='O%27Neil%2C%20F%2FH']");
  expect(resource.getEObject(resource.getURIFragment(frank))).toBe(frank);

  const [twin, note] = [Ecore.EClass.create({ name: 'Book' }), Ecore.EAnnotation.create({ source: 'http://a/b' })];
  ePackage.eClassifiers.add(twin);
  twin.eAnnotations.add(note);
  expect(uriOf(note).fragment).toBe('//Book.1/%http:%2F%2Fa%2Fb%');
  expect(ePackage.eResource().getEObject(uriOf(note).fragment) === note).toBe(true);
});

test('the id index agrees with a search after any edits', () => {
  const step = fc.tuple(
    fc.constantFrom('rename', 'remove', 'add', 'move'),
    fc.nat(5),
    fc.constantFrom('a', 'b', 'c', 'd'),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const { resource, central, branch, Book } = city();
      const books = Array.from({ length: 6 }, () => Book.create());
      for (const [op, which, id] of steps) {
        if (op === 'rename') books[which].isbn = id;
        else if (op === 'move') branch.parent = branch.parent === null ? central : null;
        else books[which].library = op === 'add' ? [central, branch][which % 2] : null;
        const holders = books.filter((book) => book.isbn === id && book.eResource() === resource);
        expect(
          holders.length === 0 ? resource.getEObject(id) === null : holders.includes(resource.getEObject(id)),
        ).toBe(true);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a proxy resolves when it is read, once its target is there', () => {
  const { models, dune, Book } = city();
  dune.cites.add(createProxy(Book, 'memory:/other.xmi#x'));
  expect(dune.cites.get(0).eIsProxy()).toBe(true);
  const other = Book.create({ isbn: 'x' });
  models.createResource('other.xmi').contents.add(other);
  const heard = listen(dune);
  expect([dune.cites.includes(other), dune.cites.add(other), heard.length]).toEqual([true, false, 0]);
  expect(dune.cites.get(0)).toBe(other);
  expect(heard).toEqual(["Book 'Dune' resolve cites: Book proxy for memory:/other.xmi#x -> Book 'x'"]);
});

test('a child can be stored in a resource of its own', () => {
  const { models, central, branch, frank, Library } = city();
  const other = models.createResource('other.xmi');
  other.contents.addAll([branch, frank]);
  expect([branch.eContainer(), branch.eResource(), frank.eContainer()]).toEqual([central, other, null]);

  const far = Library.create();
  models.createResource('far.xmi').contents.add(far);
  central.branches.add(createProxy(Library, 'memory:/far.xmi#/'));
  expect(central.eContents().at(-1)).toBe(far);
  expect(far.parent).toBe(central);
  expect([...models.allContents()].filter((each) => each === far).length).toBe(1);
});

test('a proxy whose path leads through itself stays a proxy', () => {
  const { central, Library } = city();
  central.branches.add(createProxy(Library, 'memory:/city.xmi#//@branches.1/@branches.0'));
  expect(central.branches.get(1).eIsProxy()).toBe(true);
});

test('unloading turns the objects into proxies', () => {
  const { models, resource, dune } = city();
  const heard = listen(models);
  resource.unload();
  expect([String(dune.eProxyURI()), resource.isLoaded, heard.length]).toEqual([
    'memory:/city.xmi#//@books.0',
    false,
    2,
  ]);
});

test('a resource that tracks modification ignores touches', () => {
  const { resource, dune } = city();
  resource.tracksModification = true;
  dune.title = 'Dune';
  expect(resource.isModified).toBe(false);
  dune.title = 'Other';
  expect(resource.isModified).toBe(true);
});
