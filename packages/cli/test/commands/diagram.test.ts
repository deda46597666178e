import { expect, test } from '@jest/globals';
import { SHOP, workspace } from '../workspace.js';

const diagram = (flags = '') => workspace({ 'shop.ecore': SHOP }).emfkit(`diagram shop.ecore ${flags}`);

test('prints a class diagram', () => {
  const out = `classDiagram
  class Shop
  class Item {
    name: EString [1]
    since: EDate
  }
  Shop *--> "0..*" Item : items
  Item --> "0..1" Item : like
`;
  expect(diagram()).toEqual({ status: 0, out, err: '' });
});

test('--class and --depth pick a part', () => {
  expect(diagram('--class Item --depth 0 --no-attributes').out).toBe(
    'classDiagram\n  class Item\n  Item --> "0..1" Item : like\n',
  );
});

test.each([
  ['--class Shop,Iten', /^error: The metamodel has no class 'Iten'\. Did you mean 'Item'\?/],
  ['--depth 2', /^error: --depth needs a --class/],
  ['--class Shop --depth far', /Give a whole number/],
])('%s is a wrong call', (flags, err) => {
  expect(diagram(flags)).toEqual({ status: 2, out: '', err: expect.stringMatching(err) });
});
