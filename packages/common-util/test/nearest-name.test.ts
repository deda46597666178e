import { expect, test } from '@jest/globals';
import { nearestName } from '../src/internal.js';

test.each([
  ['titel', 'title'],
  ['ISBN', 'isbn'],
  ['author', 'authors'],
  ['title', undefined],
  ['colour', undefined],
  ['', undefined],
])('%j suggests %j', (name, suggestion) => {
  expect(nearestName(name, ['pages', 'title', 'isbn', 'authors'])).toBe(suggestion);
});
