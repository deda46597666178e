import { expect, test } from '@jest/globals';
import { workspace } from '../workspace.js';

test('it writes a valid project, and never over a file', () => {
  const { emfkit, read } = workspace({ 'taken/city.xmi': 'mine' });
  expect(emfkit('init shop')).toEqual({
    status: 0,
    out: 'shop/emfkit.json\nshop/library.ecore\nshop/city.xmi\nshop/rules.ocl\n',
    err: 'hint: Open it with emfkit edit in that folder.\n',
  });
  expect(emfkit('validate shop').status).toBe(0);
  expect(emfkit('init taken')).toEqual({ status: 2, out: '', err: expect.stringMatching(/replace taken\/city.xmi/) });
  expect([read('taken/city.xmi'), read('taken/emfkit.json')]).toEqual(['mine', null]);
  expect(emfkit('init taken/city.xmi').status).toBe(2);
});
