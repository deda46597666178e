import { expect, test } from '@jest/globals';
import { SHOP, shop, TEA, workspace } from '../workspace.js';

const { emfkit } = workspace({
  'shop.ecore': SHOP,
  'good.xmi': TEA,
  'é #1 100%.xmi': TEA,
  'nameless.xmi': shop('<items name="Tea"/>', '<items/>'),
  'misspelt.xmi': shop('<items nmae="Tea"/>'),
  'cut.xmi': TEA.slice(0, -8),
  'comment.xmi': shop('<!-- note -->'),
  'lines.xmi': shop('<items name="Tea" since="a&#10;b&#x9B;"/>'),
});

test('valid models and metamodels give a summary', () => {
  const { status, out, err } = emfkit(['validate', 'good.xmi', 'shop.ecore', 'é #1 100%.xmi']);
  expect({ status, err }).toEqual({ status: 0, err: '' });
  expect(out).toMatch(/^No problems in 3 files \(\d+ objects\)\.\n$/);
});

test('a finding has file, line, column and severity', () => {
  const { status, out } = emfkit('validate nameless.xmi');
  expect(status).toBe(1);
  expect(out).toMatch(/^nameless\.xmi:4:3: error: .*'name' is required.*\n1 error in 1 file \(3 objects\)\.\n$/);
});

test('a file with errors is checked further only with --lenient', () => {
  expect(emfkit('validate misspelt.xmi').out).toMatch(/^misspelt\.xmi:3:3: error: .*Did you mean 'name'\?\n1 error/);
  expect(emfkit('validate misspelt.xmi --lenient')).toMatchObject({
    status: 1,
    out: expect.stringMatching(/required/),
  });
});

test('warnings do not fail', () => {
  expect(emfkit('validate comment.xmi')).toMatchObject({ status: 0, out: expect.stringContaining(':3:3: warning: ') });
});

test('an unreadable file counts more than one with errors, and stops no other', () => {
  const { status, out } = emfkit('validate gone.xmi cut.xmi good.xmi');
  expect(status).toBe(2);
  expect(out).toMatch(/^gone\.xmi: error: There is no such file\.\ncut\.xmi:\d+:\d+: error: .*\n2 errors in 3 files/);
});

test('text from a file stays on the line of its finding', () => {
  const { out } = emfkit('validate lines.xmi');
  expect(out.trimEnd().split('\n')).toHaveLength(2);
  expect(out).not.toContain('\x9b');
});

test('--format json has an entry for every file', () => {
  const { status, out } = emfkit('validate good.xmi nameless.xmi gone.xmi --format json');
  const error = { severity: 'error', message: expect.any(String) };
  expect(status).toBe(2);
  expect(JSON.parse(out)).toEqual({
    files: [
      { uri: expect.stringMatching(/^file:\/.*\/good\.xmi$/), objects: 2, diagnostics: [] },
      {
        uri: expect.stringMatching(/nameless\.xmi$/),
        objects: 3,
        diagnostics: [{ ...error, code: 'EveryMultiplicityConforms', object: '//@items.1', line: 4, column: 3 }],
      },
      {
        uri: expect.stringMatching(/gone\.xmi$/),
        objects: 0,
        diagnostics: [{ ...error, code: 'notFound', object: null, line: null, column: null }],
      },
    ],
  });
});

test.each(['--max-depth', '--max-file-size'])('a refusal past a limit names %s', (flag) => {
  expect(emfkit(`validate shop.ecore ${flag} 2`).out).toContain(flag);
});
