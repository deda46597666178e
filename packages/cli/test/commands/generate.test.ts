import { expect, test } from '@jest/globals';
import { metamodel, SHOP, TEA, workspace } from '../workspace.js';

const CALL = 'generate shop.ecore --out gen';
const subclass = (of: string) => `<eClassifiers xsi:type="ecore:EClass" name="Special" eSuperTypes="${of}"/>`;

test('writes the code once, and --check tells whether it is stale', () => {
  const { emfkit, read } = workspace({ 'shop.ecore': SHOP, 'new/shop.ecore': SHOP.replace('since', 'until') });
  expect(emfkit(`${CALL} --check`)).toEqual({
    status: 1,
    out: '',
    err: expect.stringContaining('gen/shop.ts: error: The file is missing.'),
  });
  expect(emfkit(CALL)).toEqual({ status: 0, out: 'created gen/shop.definition.ts\ncreated gen/shop.ts\n', err: '' });
  expect(emfkit(`${CALL} --check`)).toEqual({ status: 0, out: 'gen is up to date.\n', err: '' });
  expect(emfkit('generate new/shop.ecore --out gen --check')).toMatchObject({
    status: 1,
    err: expect.stringContaining('out of date'),
  });
  expect(read('gen/shop.ts')).toContain('since: Date | null;');
});

test('files in several folders share the packages that they refer to, also by namespace', () => {
  const { emfkit, read } = workspace({
    'a/shop.ecore': SHOP,
    'b/mall.ecore': metamodel('mall', subclass('http://example.org/shop#//Shop')),
  });
  expect(emfkit('generate b/mall.ecore a/shop.ecore -o gen')).toMatchObject({ status: 0, err: '' });
  expect(read('gen/mall.ts')).toContain('export interface Special extends shop.Shop {');
});

test('a file of the user is never overwritten', () => {
  const { emfkit, read } = workspace({ 'shop.ecore': SHOP, 'gen/shop.ts': 'mine' });
  expect(emfkit(CALL)).toEqual({
    status: 2,
    out: '',
    err: expect.stringMatching(/^error: gen\/shop\.ts is in the way/),
  });
  expect([read('gen/shop.ts'), read('gen/shop.definition.ts')]).toEqual(['mine', null]);
});

test('a metamodel that does not validate needs --lenient', () => {
  const { emfkit, read } = workspace({ 'shop.ecore': metamodel('shop', subclass('gone.ecore#//Shop')) });
  expect(emfkit(CALL)).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(/^shop\.ecore:3:1: error: .*--lenient/s),
  });
  expect(read('gen/shop.ts')).toBe(null);
  expect(emfkit(`${CALL} --lenient`)).toMatchObject({
    status: 0,
    err: expect.stringMatching(/^shop\.ecore:3:1: warning: .*'gone\.ecore#\/\/Shop'/),
  });
});

test.each([
  ['generate ring.ecore --out gen --lenient', 1, /^ring\.ecore:3:1: error: ring\.Special inherits from itself/],
  ['generate broken.ecore --out gen', 1, /^broken\.ecore:1:\d+: error: /],
  ['generate shop.ecore missing.ecore --out gen', 2, /^missing\.ecore: error: /],
  ['generate tea.xmi --out gen', 2, /^error: tea\.xmi holds no package/],
  ['generate shop.ecore --out tea.xmi', 2, /^error: --out tea\.xmi: this is not a folder/],
  ['generate shop.ecore', 2, /required option/],
])('%s ends with status %i', (call, status, err) => {
  const files = {
    'shop.ecore': SHOP,
    'tea.xmi': TEA,
    'broken.ecore': '<ecore',
    'ring.ecore': metamodel('ring', subclass('#//Special')),
  };
  expect(workspace(files).emfkit(call)).toEqual({ status, out: '', err: expect.stringMatching(err) });
});
