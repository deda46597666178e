import { definePackage } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { complete } from '../../src/internal.js';

const context = definePackage({
  name: 'shop',
  nsURI: 'urn:shop',
  enums: { Size: ['small', 'large'] },
  classes: {
    Shelf: { features: { label: 'EString', items: { type: 'Item', many: true } } },
    Item: { features: { name: 'EString', size: 'Size' } },
  },
}).getEClass('Shelf');

test.each([
  ['self.it', 'items'],
  ['lab', 'label'],
  ['Ite', 'items'],
  ['self.items->sel', 'select()'],
  ['self.items.si', 'size'],
  ['self.items->select(each | each.na', 'name'],
  ['items->exists(size = Size::la', 'large'],
  ["if label = '(' then label.toUp", 'toUpper()'],
  ['let first = items->first() in Set{fir', 'first'],
  ['let first = items->first().na', 'name'],
  ['Item.allIn', 'allInstances()'],
])('%s goes on with %s', (text, name) => {
  expect(complete(text, { context }).names[0]).toBe(name);
});

test('it says where the name starts, and offers nothing in a string or after a fault', () => {
  expect(complete('self.la', { context }).start).toBe(5);
  expect(["label = 'it", 'nothing.na', '1 + + )'].flatMap((text) => complete(text, { context }).names)).toEqual([]);
});
