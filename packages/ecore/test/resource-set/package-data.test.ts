import { expect, test } from '@jest/globals';
import { definePackage, Ecore, equals, packagesFromData, uriOf } from '../../src/index.js';
import { shown } from '../outcomes.js';

const withClass = (name: string, members: object) => ({
  name,
  nsURI: `urn:${name}`,
  nsPrefix: name,
  eClassifiers: [{ eClass: 'EClass', name: 'A', ...members }],
});

test('builds what a definition does', () => {
  const eParameters = ['x', 'y'].map((name) => ({ name, eType: 'ecore#//EInt' }));
  const data = withClass('p', {
    eAnnotations: [{ source: 's', details: { k: 'v' } }],
    eOperations: [{ name: 'move', eType: '#//A', eParameters }],
  });
  const parameters = ['x', 'y'].map((name) => ({ name, type: 'EInt' }));
  const A = { annotations: { s: { k: 'v' } }, operations: { move: { type: 'A', parameters } } };
  const { p } = packagesFromData({ p: data }, { ecore: Ecore.ePackage });

  expect(equals(p, definePackage({ name: 'p', nsURI: 'urn:p', classes: { A } }))).toBe(true);
  expect(uriOf(p.getEClass('A'))?.toString()).toBe('urn:p#//A');
});

test('packages may refer to each other', () => {
  const linked = (name: string, other: string) =>
    withClass(name, {
      eStructuralFeatures: [{ eClass: 'EReference', name: 'to', eType: `${other}#//A`, eOpposite: `${other}#//A/to` }],
    });
  const { p, q } = packagesFromData({ p: linked('p', 'q'), q: linked('q', 'p') });
  const first = p.getEClass('A').create();
  const second = q.getEClass('A').create({ to: first });
  expect(first.to).toBe(second);
});

test('refuses a reference that leads nowhere', () => {
  expect(() => packagesFromData({ p: withClass('p', { eSuperTypes: ['q#//A'] }) })).toThrow(
    "In package p: there is nothing at 'q#//A'.",
  );
});

test('children, nulls and ids are given as data, and an element without an id has none', () => {
  const { a } = packagesFromData({
    a: withClass('a', {
      'xmi:id': 'first',
      eStructuralFeatures: [{ eClass: 'EAttribute', name: 'x', defaultValueLiteral: null }],
    }),
  });
  const A = a.getEClass('A');
  const ids = [a, A].map((each) => a.eResource().getID(each));
  expect([ids, shown(A.eAllAttributes), A.eAttributes.get(0).eContainingClass]).toEqual([[null, 'first'], '[x]', A]);
});
