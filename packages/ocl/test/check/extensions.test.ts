import { definePackage, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { compile } from '../../src/index.js';

test('extension_Name leads from an element to the application of a stereotype, or to null', () => {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    classes: { Class: { features: {} }, Table: { features: { schema: 'EString', base_Class: 'Class' } } },
  });
  const [Class, Table] = ePackage.eClassifiers;
  const [marked, plain] = [Class.create(), Class.create()];
  const application = Table.create({ schema: 'shop', base_Class: marked });
  new ResourceSet().createResource('memory:/a').contents.addAll([marked, plain, application]);
  const query = compile('extension_Table', { context: Class });
  expect([query.evaluate(marked) === application, query.evaluate(plain)]).toEqual([true, null]);
});
