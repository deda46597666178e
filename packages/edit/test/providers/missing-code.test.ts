import { definePackage, implement, ModelError } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { ItemProviders } from '../../src/index.js';

test('a derived feature whose code is missing shows as not available, and cannot be edited', () => {
  const derived = { derived: true, transient: true, volatile: true };
  const features = { size: { type: 'EInt', ...derived }, friends: { type: 'Thing', many: true, ...derived } };
  const Thing = definePackage({ name: 'p', nsURI: 'urn:p', classes: { Thing: { features } } }).getEClass('Thing');
  const missing = () => {
    throw new ModelError('notImplemented', 'There is no code.');
  };
  implement(Thing, { size: () => 3, friends: { get: missing, set: missing } });
  const shown = new ItemProviders()
    .properties(Thing.create())
    .map((each) => [each.textOf(each.value()), each.readOnly]);
  expect(shown).toEqual([
    ['3', true],
    ['(not available)', true],
  ]);
});
