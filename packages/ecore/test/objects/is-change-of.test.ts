import { expect, test } from '@jest/globals';
import { isChangeOf, type ModelNotification } from '../../src/index.js';
import { city } from '../library.js';

test('tells changes apart by the class of their object, and by feature', () => {
  const { models, resource, ePackage, Writer, Book, central, frank, dune } = city();
  const heard: ModelNotification[] = [];
  models.observe((change) => heard.push(change));
  central.name = 'Main';
  frank.name = 'Franklin';
  dune.pages = 412;
  resource.contents.clear();

  expect(heard.map((change) => isChangeOf(change, ePackage.getEClass('Named')))).toEqual([true, true, false, false]);
  expect(heard.map((change) => isChangeOf(change, Writer, 'name'))).toEqual([false, true, false, false]);
  expect(heard.some((change) => isChangeOf(change, Book, 'title'))).toBe(false);
  expect(() => isChangeOf(heard[0], Book, 'titel')).toThrow("Class Book has no feature 'titel'. Did you mean 'title'?");
});
