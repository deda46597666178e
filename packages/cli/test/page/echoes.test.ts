import { createProxy, Ecore, validate } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { isEcho } from '../../src/page/echoes.js';

test('a missing type is listed once, at the feature that names it', () => {
  const missing = () => createProxy(Ecore.EClass, 'gone.ecore#//Writer');
  const author = Ecore.EReference.create({ name: 'author', eType: missing() });
  const book = Ecore.EClass.create({ name: 'Book', eSuperTypes: [missing()], eStructuralFeatures: [author] });
  const listed = validate(book).filter((each) => each.code === 'EveryProxyResolves' && !isEcho(each));
  expect(listed.map(({ object, feature }) => `${object.name}.${feature?.name}`)).toEqual([
    'Book.eSuperTypes',
    'author.eType',
  ]);
});
