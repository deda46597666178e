import { expect, test } from '@jest/globals';
import {
  definePackage,
  deleteObject,
  Ecore,
  uriOf,
  validate,
  xmlNamespacePackage,
  xmlTypePackage,
} from '../../src/index.js';
import { city } from '../library.js';

const names = (elements) => elements.map((each) => each.name);

test('Ecore describes itself, is valid and is frozen', () => {
  expect(Ecore.EClass.eClass() === Ecore.EClass).toBe(true);
  expect(names(Ecore.EAttribute.eAllSuperTypes)).toEqual([
    'EModelElement',
    'ENamedElement',
    'ETypedElement',
    'EStructuralFeature',
  ]);
  expect(String(uriOf(Ecore.EClass.getEStructuralFeature('name')))).toBe(
    'http://www.eclipse.org/emf/2002/Ecore#//ENamedElement/name',
  );
  for (const ePackage of [Ecore.ePackage, xmlTypePackage(), xmlNamespacePackage()]) {
    expect(validate(ePackage).map(({ message }) => message)).toEqual([]);
    expect(() => (ePackage.name = 'x')).toThrow(expect.objectContaining({ code: 'frozen' }));
  }
});

test('a metamodel can be built by hand', () => {
  const Thing = Ecore.EClass.create({
    name: 'Thing',
    eStructuralFeatures: [Ecore.EAttribute.create({ name: 'size', eType: Ecore.EInt })],
  });
  expect(Thing.create({ size: 2 }).size).toBe(2);
});

test('adding, renaming and reordering features keeps the values of instances', () => {
  const { Book, dune } = city();
  Book.eStructuralFeatures.insert(0, Ecore.EAttribute.create({ name: 'price', eType: Ecore.EDouble }));
  dune.price = 9.5;
  Book.getEStructuralFeature('title').name = 'heading';
  Book.eStructuralFeatures.move(0, 3);
  expect([dune.heading, dune.title, dune.price]).toEqual(['Dune', undefined, 9.5]);
  expect(() => (dune.title = 'x')).toThrow('no feature');
});

test('the values of a removed feature are hidden until it is back', () => {
  const { Book, Library, central, dune } = city();
  const [title, books] = [Book.getEStructuralFeature('title'), Library.getEStructuralFeature('books')];
  Book.eStructuralFeatures.remove(title);
  Library.eStructuralFeatures.remove(books);
  expect([dune.title, central.eContents().length]).toEqual([undefined, 2]);
  Book.eStructuralFeatures.add(title);
  Library.eStructuralFeatures.add(books);
  expect([dune.title, central.eContents().length]).toEqual(['Dune', 4]);
});

test('values that no longer fit stay, and validate reports them', () => {
  const { Book, dune } = city();
  const title = Book.getEStructuralFeature('title');
  title.upperBound = -1;
  expect([...dune.title]).toEqual(['Dune']);
  title.eType = Ecore.EInt;
  expect([[...dune.title], validate(dune).map(({ code }) => code)]).toEqual([['Dune'], ['EveryDataValueConforms']]);
});

function generics() {
  const ePackage = definePackage({
    name: 'g',
    nsURI: 'urn:g',
    classes: {
      Item: {},
      Special: { extends: ['Item'] },
      Box: { typeParameters: { T: ['Item'] }, features: { content: 'T' } },
      SpecialBox: { extends: [{ type: 'Box', arguments: ['Special'] }] },
    },
  });
  const [Item, Special, Box, SpecialBox] = ePackage.eClassifiers;
  return { Item, Special, Box, SpecialBox, content: Box.getEStructuralFeature('content') };
}

test('eType is the erasure of eGenericType, and only the one that says more is set', () => {
  const { Item, Special, Box, SpecialBox, content } = generics();
  const state = () => [content.eType.name, content.eIsSet('eType'), content.eIsSet('eGenericType')];
  expect(state()).toEqual(['Item', false, true]);
  expect(SpecialBox.getFeatureType(content).eClassifier.name).toBe('Special');
  Box.eTypeParameters.get(0).eBounds.get(0).eClassifier = Special;
  expect(state()).toEqual(['Special', false, true]);
  content.eType = Item;
  expect([...state(), content.eGenericType.eClassifier.name]).toEqual(['Item', true, false, 'Item']);
  content.eGenericType = null;
  expect(content.eType).toBeNull();
});

test('editing eSuperTypes keeps the arguments of the supertypes that stay', () => {
  const { Item, Box, SpecialBox } = generics();
  SpecialBox.eSuperTypes.insert(0, Item);
  expect(SpecialBox.eGenericSuperTypes.map((each) => [each.eClassifier.name, each.eTypeArguments.length])).toEqual([
    ['Item', 0],
    ['Box', 1],
  ]);
  deleteObject(Box);
  expect([
    names(SpecialBox.eSuperTypes),
    SpecialBox.eGenericSuperTypes.length,
    SpecialBox.eIsSet('eSuperTypes'),
  ]).toEqual([['Item'], 1, true]);
});

test('instanceClassName is the erasure of instanceTypeName', () => {
  const type = Ecore.EDataType.create({ instanceTypeName: 'java.util.List<T>' });
  expect([type.instanceClassName, type.eIsSet('instanceClassName')]).toEqual(['java.util.List', false]);
  type.instanceClassName = 'int';
  expect([type.instanceTypeName, type.eIsSet('instanceTypeName'), type.defaultValue]).toEqual(['int', false, 0]);
});

test('a circular hierarchy comes to an end', () => {
  const { Item, Special } = generics();
  Item.eSuperTypes.add(Special);
  expect(names(Item.eAllSuperTypes)).toEqual(['Item', 'Special']);
});

test.each([
  [{ a: 'EStrng' }, "In A.a: the package has no type 'EStrng'. Did you mean 'EString'?"],
  [{ a: { type: 'A', opposite: 'b' } }, "In A.a: class A has no feature 'b'"],
  [{ a: { type: 'EInt', containment: true } }, 'A.a is an attribute'],
])('definePackage refuses the features %j', (features, message) => {
  expect(() => definePackage({ name: 'p', nsURI: 'urn:p', classes: { A: { features } } })).toThrow(message);
});
