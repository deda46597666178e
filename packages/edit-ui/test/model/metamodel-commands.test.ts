import { Ecore } from '@emfkit/ecore';
import { EditingDomain, ItemProviders, SetCommand } from '@emfkit/edit';
import { expect, test } from '@jest/globals';
import { customizeForEcore } from '../../src/model/metamodel-providers.js';
import { shop } from '../shop.js';

test('an opposite is set and unset at both ends, and frees the former partner, in one step', () => {
  const { models, Item, Maker } = shop();
  const maker = Item.getEStructuralFeature('maker');
  const [goods, wares] = ['goods', 'wares'].map((name) => Ecore.EReference.create({ name }));
  Maker.eStructuralFeatures.addAll([goods, wares]);
  const domain = new EditingDomain(models, { providers: customizeForEcore(new ItemProviders()) });
  const set = (value) => domain.execute(SetCommand.create(domain, maker, 'eOpposite', value));
  const ends = () => [maker, goods, wares].map(({ eOpposite }) => eOpposite?.name);

  set(goods);
  expect([ends(), goods.eType?.name]).toEqual([['goods', 'maker', undefined], 'Item']);
  set(wares);
  expect(ends()).toEqual(['wares', undefined, 'maker']);
  set(SetCommand.UNSET);
  expect(ends()).toEqual([undefined, undefined, undefined]);
  domain.commandStack.undo();
  expect(ends()).toEqual(['wares', undefined, 'maker']);
});
