import { describe, expect, test } from '@jest/globals';
import { createProxy, CrossReferenceIndex, definePackage, deleteObject, Ecore, validate } from '../../src/index.js';
import { city } from '../library.js';
import { heardDuring, outcomeOf, shown } from '../outcomes.js';

const boxClass = () =>
  definePackage({
    name: 'p',
    nsURI: 'urn:p',
    classes: {
      Box: {
        features: {
          name: 'EString',
          lid: { type: 'Box', containment: true, opposite: 'lidOf' },
          lidOf: 'Box',
          next: { type: 'Box', opposite: 'previous' },
          previous: 'Box',
          likes: { type: 'Box', many: true, unique: false },
          letters: { type: 'EString', many: true, derived: true, changeable: false },
        },
        implementation: { letters: (self) => [...self.name] },
      },
    },
  }).getEClass('Box');

describe('a single reference that gets another value', () => {
  const Box = boxClass();
  const boxes = () => [...'abcd'].map((name) => Box.create({ name }));

  test('lets go of its child, and takes the new one from its container', () => {
    const [a, b, c, d] = boxes();
    [a.lid, c.lid] = [b, d];
    a.lid = d;
    expect([a, b, c, d].map((each) => shown([each.lid, each.lidOf, each.eContainer()]))).toEqual([
      '[d,null,null]',
      '[null,null,null]',
      '[null,null,null]',
      '[null,a,a]',
    ]);
  });

  test('leaves both former partners alone', () => {
    const [a, b, c, d] = boxes();
    [a.next, c.next] = [b, d];
    a.next = d;
    expect([a, b, c, d].map((each) => shown([each.next, each.previous]))).toEqual([
      '[d,null]',
      '[null,null]',
      '[null,null]',
      '[null,a]',
    ]);
  });
});

test('a derived list without a setter can be read but has no way to change it', () => {
  const { letters } = boxClass().create({ name: 'ab' });
  expect([letters.toArray(), outcomeOf(() => letters.add('c'))]).toEqual([
    ['a', 'b'],
    'readOnly: This list is read-only. Call toArray() for a copy that you can change.',
  ]);
});

test('a reference that becomes a containment does not make children of what it held', () => {
  const Box = boxClass();
  const [a, b] = [...'ab'].map((name) => Box.create({ name }));
  a.likes.add(b);
  Box.getEStructuralFeature('likes').containment = true;
  expect([[...a.eAllContents()], b.eContainer()]).toEqual([[], null]);
});

test('deleting objects takes each of their occurrences out of a list, and then unsets the container', () => {
  const Box = boxClass();
  const [root, lid, inner] = ['root', 'lid', 'inner'].map((name) => Box.create({ name }));
  [root.lid, lid.lid, root.likes] = [lid, inner, [lid, root, inner, lid]];
  expect(heardDuring(root, () => deleteObject(lid, { recursive: true }))).toEqual([
    'root.likes remove lid > null at 0',
    'root.likes remove inner > null at 1',
    'root.likes remove lid > null at 1',
    'lid.lidOf set root > null',
    'root.lid set lid > null',
  ]);
});

test('a child that another file stores, and a proxy, are not among the contents of a file', () => {
  const { models, resource, central, branch, Book } = city();
  models.createResource('branch.xmi').contents.add(branch);
  central.books.add(createProxy(Book, 'far.xmi#b'));
  const inner = Book.create({ isbn: 'inner', library: branch });
  expect([resource.getEObject('inner'), branch.eResource().getEObject('inner') === inner]).toEqual([null, true]);
});

test('an index follows an assignment that takes a target out and puts it in again', () => {
  const { models, dune, emma } = city();
  const index = new CrossReferenceIndex(models);
  const citing = () => [dune, emma].map((each) => shown(index.referencesTo(each).map(({ feature }) => feature.name)));
  dune.cites.add(emma);
  const before = citing();
  dune.cites = [dune, emma];
  expect([before, citing()]).toEqual([
    ['[books]', '[cites]'],
    ['[cites,books]', '[cites]'],
  ]);
});

test("the two-way references of Ecore's own elements are kept in step", () => {
  const [one, other] = ['one', 'other'].map((name) => Ecore.EClass.create({ name }));
  const feature = Ecore.EAttribute.create({ name: 'f' });
  one.eStructuralFeatures.add(feature);
  other.eStructuralFeatures.add(feature);
  const annotation = Ecore.EAnnotation.create({ eModelElement: feature });
  expect([
    one.eStructuralFeatures.length,
    shown(feature.eContainingClass),
    feature.eAnnotations.indexOf(annotation),
  ]).toEqual([0, 'other', 0]);
});

test('an id belongs to the object of the file itself, though a child in another file has it earlier', () => {
  const { models, resource, central, dune, emma } = city();
  models.createResource('dune.xmi').contents.add(dune);
  dune.isbn = emma.isbn = 'same';
  expect([shown(resource.getEObject('same')), validate(central).map(({ code }) => code)]).toEqual(['Emma', []]);
});

test('outside a project, a required feature must be set even if it is transient', () => {
  const features = { name: { type: 'EString', lowerBound: 1, transient: true } };
  const A = definePackage({ name: 'p', nsURI: 'urn:p', classes: { A: { features } } }).getEClass('A');
  expect(validate(A.create()).map(({ code }) => code)).toEqual(['EveryMultiplicityConforms']);
  expect([null, 1].map((target) => outcomeOf(() => validate(target as never)))).toEqual([
    'TypeError: validate takes a model object, a resource, several of those or a resource set, not null.',
    'TypeError: validate takes a model object, a resource, several of those or a resource set, not 1.',
  ]);
});
