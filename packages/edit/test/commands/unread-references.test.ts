import { definePackage, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { expect, test } from '@jest/globals';
import { DeleteCommand, EditingDomain } from '../../src/index.js';

test('deleting removes a reference from another file that was never read, and undo brings back its target', async () => {
  const features = { parts: { type: 'Part', many: true, containment: true }, pick: 'Part' } as const;
  const ePackage = definePackage({ name: 'p', nsURI: 'urn:p', classes: { Part: { features } } });
  const files = {
    'stock.xmi': '<p:Part xmlns:p="urn:p"><parts/><parts/></p:Part>',
    'order.xmi': '<p:Part xmlns:p="urn:p"><pick href="stock.xmi#//@parts.0"/></p:Part>',
  };
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler(files)], packages: [ePackage] });
  const order = (await models.load('order.xmi')).contents.get(0);
  const nut = (await models.load('stock.xmi')).contents.get(0).parts.get(0);

  const domain = new EditingDomain(models);
  domain.execute(DeleteCommand.create(domain, nut));
  expect(order.pick === null).toBe(true);
  domain.commandStack.undo();
  expect(order.pick === nut).toBe(true);
});
