import { expect, test } from '@jest/globals';
import { definePackage } from '@emfkit/ecore';
import { setGeneratorSettings } from '@emfkit/ecore/internal';
import { ItemProviders } from '../../src/index.js';

/** A shelf with two books, whose metamodel has the settings of a generator model. */
function shelfWith(settings) {
  const ePackage = definePackage({
    name: 'shelves',
    nsURI: 'urn:shelves',
    classes: {
      Shelf: {
        features: {
          name: 'EString',
          books: { type: 'Book', many: true, containment: true },
          sign: { type: 'Book', containment: true },
          best: { type: 'Book' },
        },
      },
      Book: { features: { name: 'EString', code: 'EString' } },
      Atlas: { extends: ['Book'] },
    },
  });
  const [Shelf, Book, Atlas] = ['Shelf', 'Book', 'Atlas'].map((name) => ePackage.getEClass(name));
  const books = [Atlas.create({ name: 'World', code: 'W1' }), Atlas.create({ name: 'Alps', code: 'A2' })];
  const shelf = Shelf.create({ books, sign: Book.create({ name: 'Maps' }), best: books[1] });
  const providers = new ItemProviders();
  // What was worked out before the settings came must not stay.
  providers.children(shelf).map((each) => providers.text(each));
  for (const [name, values] of Object.entries(settings))
    setGeneratorSettings(name === 'Book' ? Book : Shelf.getEStructuralFeature(name), new Map(Object.entries(values)));
  return { providers, shelf };
}

test('the label feature of a class holds for its subclasses', () => {
  const { providers, shelf } = shelfWith({ Book: { labelFeature: 'code' } });
  expect(shelf.books.map((book) => providers.text(book))).toEqual(['Atlas W1', 'Atlas A2']);
});

test('it says which features give children, and which of those get new ones', () => {
  const { providers, shelf } = shelfWith({
    books: { children: 'true', createChild: 'false', property: 'None' },
    sign: {},
    best: { children: 'true' },
  });
  expect(providers.children(shelf).map((each) => providers.text(each))).toEqual([
    'Atlas World',
    'Atlas Alps',
    'Atlas Alps',
  ]);
  expect(providers.newChildren(shelf)).toEqual([]);
  expect(providers.properties(shelf).map(({ id }) => id)).toEqual(['name', 'sign', 'best']);
});

test('it shapes the properties', () => {
  const { providers, shelf } = shelfWith({
    name: {
      property: 'Readonly',
      propertyCategory: 'Basics',
      propertyDescription: 'On the sign',
      propertyMultiLine: 'true',
    },
    best: { propertySortChoices: 'true' },
  });
  const [name, best] = providers.properties(shelf);
  expect(name).toMatchObject({ readOnly: true, category: 'Basics', description: 'On the sign', multiLine: true });
  expect(best.choices().map((each) => each?.name)).toEqual(['Alps', 'World', 'Maps', undefined]);
});
