import { definePackage, deleteObject, Ecore, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { applyPatch, invertPatch, patchOf, recordChanges } from '../../src/index.js';
import { contentOf } from './content.js';

/** A metamodel and a model in one set. Two of these give the same keys to the same objects. */
function world() {
  const classes = { Book: { features: { title: 'EString', isbn: 'EString' } } };
  const ePackage = definePackage({ name: 'p', nsURI: 'urn:p', classes });
  const Book = ePackage.getEClass('Book');
  const emma = Book.create({ title: 'Emma', isbn: '1' });
  const set = new ResourceSet();
  set.createResource('memory:/p.ecore').contents.add(ePackage);
  set.createResource('memory:/books.xmi').contents.add(emma);
  const objects = new Map([...set.allContents()].map((object, i) => [`k${i}`, object]));
  const keys = {
    keyOf(object) {
      const known = [...objects].find(([, each]) => each === object)?.[0];
      if (known !== undefined || object.eResource()?.resourceSet !== set) return known;
      objects.set(`k${objects.size}`, object);
      return `k${objects.size - 1}`;
    },
    objectWith: (key) => objects.get(key),
    assign: (object, key) => void objects.set(key, object),
  };
  return { set, Book, emma, keys };
}

/** The patch that moves the values of `isbn` to a new feature `codes`. */
function migration() {
  const { set, Book, emma, keys } = world();
  const record = recordChanges(set, () => {
    Book.eStructuralFeatures.add(Ecore.EAttribute.create({ name: 'codes', eType: Ecore.EString, upperBound: -1 }));
    emma.codes.add(emma.isbn);
    emma.eUnset('isbn');
    deleteObject(Book.getEStructuralFeature('isbn')!);
  });
  return patchOf(set, record, { keys });
}

const featuresOf = (eClass) => eClass.eStructuralFeatures.map(({ name }) => name);

test('a patch with keys changes a metamodel together with its models, and its inverse takes both back', () => {
  const [{ set, Book, emma, keys }, patch] = [world(), migration()];
  const before = contentOf(set);
  applyPatch(set, JSON.parse(JSON.stringify(patch)), { keys });
  expect([featuresOf(Book), [...emma.codes]]).toEqual([['title', 'codes'], ['1']]);
  applyPatch(set, invertPatch(patch), { keys });
  expect([featuresOf(Book), emma.isbn, contentOf(set)]).toEqual([['title', 'isbn'], '1', before]);
});

test('if the values of such a patch do not fit the new metamodel, that stays as it was too', () => {
  const { set, Book, emma, keys } = world();
  const patch = JSON.parse(JSON.stringify(migration()));
  patch.changes.find(({ kind, values }) => kind === 'add' && values[0] === '1').values = [0];
  const before = contentOf(set);
  expect(() => applyPatch(set, patch, { keys })).toThrow(expect.objectContaining({ code: 'misfit' }));
  expect([featuresOf(Book), emma.isbn, contentOf(set)]).toEqual([['title', 'isbn'], '1', before]);
});
