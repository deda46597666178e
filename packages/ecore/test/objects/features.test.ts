import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { definePackage, Ecore, implement, setConverter } from '../../src/index.js';
import { city, listen } from '../library.js';

test('a feature is a property, and is reached by its name or itself', () => {
  const { dune, Book } = city();
  dune.eSet(Book.getEStructuralFeature('pages'), 412);
  expect([dune.pages, dune.eGet('pages'), dune.eIsSet('pages')]).toEqual([412, 412, true]);
  dune.eUnset('pages');
  expect([dune.pages, dune.eIsSet('pages'), dune.genre]).toEqual([100, false, 'novel']);
  expect(dune.authors).toBe(dune.eList('authors'));
});

test('an unsettable feature tells being set to its default from not being set', () => {
  const { central, dune } = city();
  central.featured = null;
  dune.tags = [];
  expect([central.eIsSet('featured'), dune.eIsSet('tags')]).toEqual([true, true]);
  dune.eUnset('tags');
  expect(dune.eIsSet('tags')).toBe(false);
});

test.each([
  ['titel', 'x', "Class Book has no feature 'titel'. Did you mean 'title'?"],
  ['pages', 1.5, "Cannot put 1.5 in pages of Book 'Dune'"],
  ['genre', 'novl', "Did you mean 'novel'?"],
  ['tags', 'one', 'it takes a list of values'],
  ['sequel', {}, 'it takes an instance of Book'],
  ['edition', 2, 'Book.edition is not changeable.'],
])('assigning to %s the value %j is refused', (name, value, message) => {
  const { dune, models } = city();
  const heard = listen(models);
  expect(() => (dune[name] = value)).toThrow(message);
  expect(heard).toEqual([]);
});

test('creation checks every value before it touches another object, and may fill unchangeable features', () => {
  const { Book, central, ePackage } = city();
  expect(() => Book.create({ library: central, pages: 'many' })).toThrow('whole number');
  expect(central.books.length).toBe(2);
  expect(Book.create({ edition: 2 }).edition).toBe(2);
  expect(() => ePackage.getEClass('Named').create()).toThrow('abstract');
});

test('dates are copied on write and on read, and compared by value', () => {
  const { dune } = city();
  const date = new Date(1000);
  dune.published = date;
  date.setTime(0);
  dune.published.setTime(0);
  expect(dune.published).toEqual(new Date(1000));
  const touches = [];
  dune.observe((change) => touches.push(change.isTouch));
  dune.published = new Date(1000);
  expect(touches).toEqual([true]);
});

test('a list of longs takes and finds safe integers', () => {
  const { dune } = city();
  dune.sold.addAll([1, 2n]);
  expect([[...dune.sold], dune.sold.includes(2), dune.sold.indexOf('x')]).toEqual([[1n, 2n], true, -1]);
});

test('a feature with the name of a built-in member gets an underscore', () => {
  const features = Object.fromEntries(['observe', '__proto__', 'constructor'].map((name) => [name, 'EString']));
  const Odd = definePackage({ name: 'odd', nsURI: 'urn:odd', classes: { Odd: { features } } }).getEClass('Odd');
  const odd = Odd.create({ observe_: 'a', constructor: 'c' });
  odd.eSet('__proto__', 'b');
  expect([odd.observe_, odd.__proto___, odd.constructor_, typeof odd.observe]).toEqual(['a', 'b', 'c', 'function']);
});

test.each([3, 100])('a map of %i entries finds its keys, also after one is renamed', (size) => {
  const { notes } = city().central;
  for (let i = 0; i < size; i++) notes.put(`k${i}`, `v${i}`);
  expect(notes.put('k1', 'new')).toBe('v1');
  notes.get(2).key = 'renamed';
  expect([notes.getValue('renamed'), notes.hasKey('k2'), notes.removeKey('k0'), notes.indexOfKey('k1')]).toEqual([
    'v2',
    false,
    'v0',
    0,
  ]);
});

test('iteration fails fast when the other end changes the list', () => {
  const { central, branch } = city();
  expect(() => {
    for (const book of central.books) book.library = branch;
  }).toThrow(expect.objectContaining({ code: 'concurrentModification' }));
});

test('eAllContents goes depth first and can be pruned', () => {
  const { central, branch, emma } = city();
  emma.library = branch;
  expect([...central.eAllContents()].join()).toBe("Book 'Dune',Writer 'Frank',Library 'Branch',Book 'Emma'");
  const all = central.eAllContents();
  const seen = [];
  for (const each of all) if (seen.push(each) && each === branch) all.prune();
  expect(seen.length).toBe(3);
});

test('objects print their values, with children nested and references by name', () => {
  expect(inspect(city().central, { depth: 3, breakLength: Infinity, compact: true })).toBe(
    "Library { name: 'Central', books: [ Book { title: 'Dune', authors: [ [Writer 'Frank'] ] }, Book { title: 'Emma' } ], " +
      "writers: [ Writer { name: 'Frank', books: [ [Book 'Dune'] ] } ], branches: [ Library { name: 'Branch' } ] }",
  );
});

function shapes() {
  const ePackage = definePackage({
    name: 'shapes',
    nsURI: 'urn:shapes',
    dataTypes: { Point: {} },
    classes: {
      Square: {
        features: {
          side: 'EInt',
          area: { type: 'EInt', derived: true },
          sides: { type: 'EInt', many: true, derived: true },
          at: 'Point',
        },
        operations: { scaled: { type: 'EInt', parameters: { by: 'EInt' } } },
      },
      Tile: { extends: ['Square'] },
    },
  });
  return { ePackage, Square: ePackage.getEClass('Square'), Tile: ePackage.getEClass('Tile') };
}

test('derived features and operations get code, which subclasses inherit or replace', () => {
  const { Square, Tile } = shapes();
  const [square, tile] = [Square.create({ side: 3 }), Tile.create({ side: 3 })];
  expect(() => square.scaled(2)).toThrow('Square.scaled() has no code');
  implement(Square, {
    area: { get: (self) => self.side ** 2, set: (self, area: number) => (self.side = Math.sqrt(area)) },
    sides: (self) => Array(4).fill(self.side),
    scaled: (self, by: number) => self.side * by,
  });
  implement(Tile, { scaled: () => 0 });
  tile.area = 16;
  expect([square.area, [...tile.sides], square.scaled(2), tile.eInvoke(Square.eOperations.get(0), 2)]).toEqual([
    9,
    [4, 4, 4, 4],
    6,
    0,
  ]);
  expect(() => (square.sides = [])).toThrow('has no code to set it');
  expect(() => implement(Square, { aera: () => 0 })).toThrow("Did you mean 'area'?");
  expect(() => implement(Ecore.EClass, {})).toThrow('built in');
});

test('a data type is its text, unless it has a converter', () => {
  const { ePackage } = shapes();
  const [Point, factory] = [ePackage.getEDataType('Point'), ePackage.eFactoryInstance];
  expect(factory.createFromString(Point, '1,2')).toBe('1,2');
  setConverter(Point, { parse: (text) => text.split(',').map(Number), print: (point) => point.join() });
  const square = ePackage.getEClass('Square').create({ at: factory.createFromString(Point, '1,2') });
  expect(square.at).toEqual([1, 2]);
});
