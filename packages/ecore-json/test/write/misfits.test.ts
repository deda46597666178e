import { definePackage, Ecore, type EEnum, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { describe, expect, test } from '@jest/globals';
import { json } from '../../src/index.js';

describe.each(['a.xmi', 'a.json'])('after an edit of the metamodel, %s', (name) => {
  function crate(values: object) {
    const features = { label: 'EString', tags: { type: 'EString', many: true }, size: 'Size', next: 'Crate' };
    const depot = definePackage({
      name: 'd',
      nsURI: 'urn:d',
      enums: { Size: ['small', 'large'] },
      classes: { Crate: { features }, Box: { extends: ['Crate'] } },
    });
    const Crate = depot.getEClass('Crate');
    const models = new ResourceSet({ formats: [xmi, json], uriHandlers: [memoryHandler()], packages: [depot] });
    const resource = models.createResource(name);
    resource.contents.add(Crate.create(values));
    return { resource, Box: depot.getEClass('Box'), feature: (key: string) => Crate.getEStructuralFeature(key)! };
  }

  test('is not saved with several values in a feature for one', () => {
    const { resource, feature } = crate({ tags: ['a', 'b'] });
    feature('tags').upperBound = 1;
    expect(() => resource.serialize()).toThrow('it has 2 values, and may have only one');
  });

  test('is not saved with a literal that is gone', () => {
    const { resource, feature } = crate({ size: 'large' });
    (feature('size').eType as EEnum).eLiterals.removeAt(1);
    expect(() => resource.serialize()).toThrow("'large' is not a literal of Size");
  });

  test('is not saved with a reference to an object of another class', () => {
    const { resource, Box, feature } = crate({ label: 'first' });
    const first = resource.contents.get(0);
    first.next = first;
    feature('next').eType = Box;
    expect(() => resource.serialize()).toThrow("Crate 'first' is no kind of Box");
  });

  test('is not saved with a reference to an object whose class lost its supertype', () => {
    const { resource, Box } = crate({});
    resource.contents.add((resource.contents.get(0).next = Box.create()));
    Box.eSuperTypes.clear();
    expect(() => resource.serialize()).toThrow('Box is no kind of Crate');
  });

  test('is saved with a text that reads as a number, and not with another', async () => {
    const [good, bad] = [crate({ label: '12' }), crate({ label: 'twelve' })];
    for (const { feature } of [good, bad]) feature('label').eType = Ecore.EInt;
    await good.resource.save();
    await good.resource.reload();
    expect(good.resource.contents.get(0).label).toBe(12);
    expect(() => bad.resource.serialize()).toThrow("'twelve' is not a whole number");
  });
});
