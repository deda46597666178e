import { expect, test } from '@jest/globals';
import { type Delegate, definePackage, implement, ResourceSet, validate } from '../../src/index.js';

const answering = (answer: number): Delegate => ({
  derive: (feature) => (feature.derived ? () => answer : undefined),
  invoke: () => () => answer,
  constraints: (context) => [{ name: `Not${answer}`, context, check: () => false }],
});

function oracle() {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'p',
    classes: {
      Oracle: { features: { answer: { type: 'EInt', derived: true } }, operations: { ask: { type: 'EInt' } } },
    },
  });
  return { ePackage, object: ePackage.getEClass('Oracle').create() };
}

test('the first delegate gives the code, unless implement does, and all give constraints', () => {
  const { ePackage, object } = oracle();
  new ResourceSet({ packages: [ePackage], delegates: [answering(1), answering(2)] });
  expect([object.answer, object.ask()]).toEqual([1, 1]);
  expect(validate(object).map(({ code }) => code)).toEqual(['Not1', 'Not2']);
  implement(object.eClass(), { answer: () => 3 });
  expect(object.answer).toBe(3);
});

test('a package in a resource has the delegates of its set while it is there', () => {
  const { ePackage, object } = oracle();
  const resource = new ResourceSet({ delegates: [answering(1)] }).createResource('memory:/p.ecore');
  resource.contents.add(ePackage);
  expect(object.answer).toBe(1);
  resource.contents.clear();
  expect(object.answer).toBe(0);
});
