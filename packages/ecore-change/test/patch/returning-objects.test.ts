import { definePackage, type EObject, Resource } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { applyPatch, invertPatch, patchOf, recordChanges } from '../../src/index.js';

const Box = definePackage({
  name: 'boxes',
  nsURI: 'urn:boxes',
  classes: { Box: { features: { name: 'EString', boxes: { type: 'Box', many: true, containment: true } } } },
}).getEClass('Box');

test('an object comes back by its key though it has meanwhile been put into one that stays away', () => {
  const [top, small, large] = ['top', 'small', 'large'].map((name) => Box.create({ name }));
  const keys = {
    keyOf: (object: EObject) => (Box.isInstance(object) ? object.name! : undefined),
    objectWith: (key: string) => [top, small, large].find(({ name }) => name === key),
  };
  const file = new Resource('memory:/boxes.xmi');
  file.contents.add(top);
  top.boxes.add(small);
  const patch = patchOf(
    file,
    recordChanges(file, () => void top.boxes.clear()),
    { keys },
  );
  large.boxes.add(small);
  applyPatch(file, invertPatch(patch), { keys });
  expect([[...top.boxes], [...large.boxes]]).toEqual([[small], []]);
});
