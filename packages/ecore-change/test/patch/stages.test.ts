import { definePackage, deleteObject, Ecore, ResourceSet } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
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

describe('with a change of the metamodel in the same patch', () => {
  /** A shelf with three books, of which the first has the others as its sequels, in the same set as its metamodel. */
  function shelved() {
    const { set, keys } = world();
    const ePackage = definePackage({
      name: 's',
      nsURI: 'urn:s',
      enums: { State: ['new', 'worn', 'lost'] },
      classes: {
        Item: {
          features: {
            name: 'EString',
            state: 'State',
            tags: { type: 'EString', many: true },
            items: { type: 'Item', many: true, containment: true },
            sequels: { type: 'Item', many: true, opposite: 'prequels' },
            prequels: { type: 'Item', many: true },
          },
        },
      },
    });
    const Item = ePackage.getEClass('Item');
    const [a, b, c] = [...'abc'].map((name) => Item.create({ name, state: 'worn', tags: ['x', 'y'] }));
    const shelf = Item.create({ items: [a, b, c] });
    const page = Item.create();
    b.items.add(page);
    [a.sequels, c.sequels] = [[b, c], [b]];
    const [meta, file] = [
      ['s.ecore', ePackage],
      ['shelf.xmi', shelf],
    ].map(([name, root]) => {
      const resource = set.createResource(`memory:/${name}`);
      resource.contents.add(root);
      return resource;
    });
    for (const object of set.allContents()) keys.keyOf(object);
    return { set, keys, ePackage, Item, meta, file, shelf, a, b, c, page };
  }
  const addClass = ({ ePackage, Item }) => {
    ePackage.eClassifiers.add(Ecore.EClass.create({ name: 'Box', eSuperTypes: [Item] }));
    return ePackage.getEClass('Box');
  };

  test.each([
    ['an object is deleted', ({ b }) => deleteObject(b)],
    ['an object gets an id', ({ file, a }) => file.setID(a, 'first')],
    ['a child moves within its list', ({ shelf }) => shelf.items.move(0, 2)],
    ['a value moves within its list', ({ a }) => a.tags.move(0, 1)],
    ['a reference moves, and its other end keeps its order', ({ a }) => a.sequels.move(0, 1)],
    [
      'a child moves into an object of the new class',
      ({ shelf, b }, Box) => shelf.items.add(Box.create({ items: [b] })),
    ],
    ['a child moves, and what it contains gets a value', ({ a, b, page }) => [a.items.add(b), (page.name = 'first')]],
    [
      'a child moves, and what it contains becomes a target',
      ({ a, b, c, page }) => [a.items.add(b), c.sequels.add(page)],
    ],
    [
      'the new class refers to a new object',
      ({ shelf, Item }, Box) => {
        shelf.items.add(Item.create({ name: 'sample' }));
        Box.eAnnotations.add(Ecore.EAnnotation.create({ references: [shelf.items.at(-1)] }));
      },
    ],
    [
      'a package becomes a root, and its class gets an instance',
      ({ meta, shelf, Item }) => {
        const ePackage = definePackage({ name: 'n', nsURI: 'urn:n', classes: { Bag: { extends: [Item] } } });
        meta.contents.add(ePackage);
        shelf.items.add(ePackage.getEClass('Bag').create());
      },
    ],
    ['a root moves within its file', ({ file, Item }) => file.contents.insert(0, Item.create())],
    ['a child becomes a root', ({ file, shelf, b }) => [shelf.items.remove(b), file.contents.insert(0, b)]],
    [
      'a root of the new class comes in a new file',
      ({ set }, Box) => set.createResource('memory:/new.xmi').contents.add(Box.create()),
    ],
    ['a package becomes a root', ({ meta }) => meta.contents.add(Ecore.EPackage.create({ name: 'n', nsURI: 'urn:n' }))],
    [
      'values give up a literal that goes',
      ({ ePackage, a, b, c }) => {
        for (const each of [a, b, c]) each.state = 'lost';
        ePackage.getEClassifier('State').eLiterals.removeAt(1);
      },
    ],
    [
      'a feature goes with its values',
      ({ Item, a, b, c }) => {
        for (const each of [a, b, c]) each.tags.clear();
        deleteObject(Item.getEStructuralFeature('tags'));
      },
    ],
  ])('%s', (_, edit) => {
    const [own, other] = [shelved(), shelved()];
    const before = contentOf(other.set);
    const record = recordChanges(own.set, () => [edit(own, addClass(own)), (own.c.name = 'renamed')]);
    const patch = patchOf(own.set, record, { keys: own.keys });
    applyPatch(other.set, patch, { keys: other.keys });
    expect(contentOf(other.set)).toEqual(contentOf(own.set));
    applyPatch(other.set, invertPatch(patch), { keys: other.keys });
    expect(contentOf(other.set)).toEqual(before);
  });

  test('a feature moves up to the class whose objects get values for it, and nothing else changes', () => {
    const [own, other] = [shelved(), shelved()];
    for (const each of [own, other]) {
      const codes = Ecore.EAttribute.create({ name: 'codes', eType: Ecore.EString, upperBound: -1 });
      addClass(each).eStructuralFeatures.add(codes);
      for (const object of each.set.allContents()) each.keys.keyOf(object);
    }
    const before = contentOf(other.set);
    const record = recordChanges(own.set, () => {
      own.Item.eStructuralFeatures.add(own.ePackage.getEClass('Box').eStructuralFeatures.get(0));
      own.a.codes.add('1');
    });
    const patch = patchOf(own.set, record, { keys: own.keys });
    applyPatch(other.set, patch, { keys: other.keys });
    expect([...other.a.codes]).toEqual(['1']);
    applyPatch(other.set, invertPatch(patch), { keys: other.keys });
    expect(contentOf(other.set)).toEqual(before);
  });

  test.each(['set', 'file'])('a literal that goes is named by its key, in the patch of the %s', (scope) => {
    const own = shelved();
    const { eLiterals } = own.ePackage.getEClassifier('State');
    const [worn, lost] = [1, 2].map((index) => ({ key: own.keys.keyOf(eLiterals.get(index)) }));
    const record = recordChanges(own.set, () => [(own.a.state = 'lost'), eLiterals.removeAt(1)]);
    const { changes } = patchOf(own[scope], record, { keys: own.keys });
    expect(changes.filter(({ kind }) => kind === 'set')).toEqual([
      expect.objectContaining({ before: worn, after: lost }),
    ]);
  });
});
