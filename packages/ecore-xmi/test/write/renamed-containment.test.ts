import { definePackage, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { xmi } from '../../src/index.js';

test('a reference that is written before its target has the new name of an inherited containment', () => {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    classes: {
      A: { features: { parts: { type: 'A', many: true, containment: true }, next: 'A' } },
      B: { extends: ['A'] },
    },
  });
  const [A, B] = [ePackage.getEClass('A'), ePackage.getEClass('B')];
  const child = A.create();
  const file = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler()] }).createResource('a.xmi');
  file.contents.addAll([A.create({ next: child }), B.create({ parts: [child] })]);
  A.getEStructuralFeature('parts')!.name = 'kids';
  expect(new TextDecoder().decode(file.serialize())).toContain('next="/1/@kids.0"');
});
