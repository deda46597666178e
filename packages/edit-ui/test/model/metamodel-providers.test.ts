import { definePackage, Ecore, ResourceSet } from '@emfkit/ecore';
import { ItemProviders } from '@emfkit/edit';
import { expect, test } from '@jest/globals';
import { customizeForEcore } from '../../src/index.js';

const providers = customizeForEcore(new ItemProviders());
const zoo = definePackage({
  name: 'zoo',
  nsURI: 'urn:zoo',
  enums: { Diet: ['plants', 'meat'] },
  classes: {
    Animal: { abstract: true, features: { legs: { type: 'EInt', required: true }, keeper: 'Keeper' } },
    Lion: { extends: ['Animal'], operations: { feed: { type: 'EBoolean', parameters: { kilos: 'EInt' } } } },
    Keeper: { features: { animals: { type: 'Animal', many: true, containment: true } } },
    Cage: {
      typeParameters: { T: [] },
      features: { next: { type: { type: 'Cage', arguments: [{ upperBound: 'T' }] } } },
    },
  },
});
new ResourceSet().createResource('memory:/zoo.ecore').contents.add(zoo);
const at = (path: string) => zoo.eResource()!.getEObject(`//${path}`);
const choices = (path: string, id: string) =>
  providers
    .properties(at(path))
    .find((each) => each.id === id)!
    .choices()!;

test.each([
  ['Lion', 'Lion → Animal'],
  ['Animal/legs', 'legs : EInt [1]'],
  ['Animal/keeper', 'keeper : Keeper'],
  ['Keeper/animals', 'animals : Animal [0..*]'],
  ['Lion/feed', 'feed(kilos) : EBoolean'],
  ['Cage', 'Cage<T>'],
  ['Cage/next', 'next : Cage<? extends T>'],
  ['Diet/meat', 'meat = 1'],
])('%s reads as %s', (path, text) => {
  expect(providers.text(at(path))).toBe(text);
});

test('an element that is only just made has a text', () => {
  expect(providers.text(Ecore.EReference.create())).toBe('(unnamed EReference)');
});

test('images tell abstract classes and containments', () => {
  const overlays = ['Animal', 'Lion', 'Keeper/animals'].map((path) => providers.image(at(path))?.overlays);
  expect(overlays).toEqual([['abstract'], [], ['containment']]);
});

test('an opposite is a reference of the target, and a supertype makes no circle', () => {
  expect(choices('Keeper/animals', 'eOpposite')).toEqual([at('Animal/keeper'), null]);
  expect(choices('Animal', 'eSuperTypes').filter((type) => type.ePackage === zoo)).toEqual([at('Keeper'), at('Cage')]);
});

test('an attribute is offered data types, and a reference classes', () => {
  const own = (path: string) => choices(path, 'eType').filter((type) => type?.ePackage === zoo);
  expect(own('Animal/legs')).toEqual([at('Diet')]);
  expect(own('Animal/keeper')).toEqual(['Animal', 'Lion', 'Keeper', 'Cage'].map(at));
});
