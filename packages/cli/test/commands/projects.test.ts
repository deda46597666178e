import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { BIN, SHOP, shop, TEA, workspace } from '../workspace.js';

const FILES = {
  'p/tools/model/shop.ecore': SHOP,
  'p/a/tea.shop': TEA,
  'p/b/nameless.shop': shop('<items/>'),
  'p/notes.txt': 'Tea',
};

test('validate checks every model of a folder, and finds their metamodels at any depth', () => {
  const { status, out } = workspace(FILES).emfkit('validate p');
  expect(status).toBe(1);
  expect(out).toMatch(/^p\/b\/nameless\.shop:3:3: error: .*'name' is required.*\n1 error in 3 files/);
});

test('--format sarif gives each finding its rule, its level and its place', () => {
  const { version, runs } = JSON.parse(workspace(FILES).emfkit('validate p --format sarif').out);
  expect([version, runs[0].tool.driver.name]).toEqual(['2.1.0', 'emfkit']);
  expect(runs[0].results).toMatchObject([
    {
      ruleId: 'EveryMultiplicityConforms',
      level: 'error',
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'p/b/nameless.shop' },
            region: { startLine: 3, startColumn: 3 },
          },
        },
      ],
    },
  ]);
});

test.each([
  ['--project', {}, '--project p'],
  ['--plugins', {}, '--plugins p/tools'],
  ['the nearest folder with emfkit.json', { 'p/emfkit.json': '{}' }, ''],
  ['the nearest folder with .git', { 'p/.git/HEAD': '' }, ''],
])('a metamodel that is not beside its model is found through %s', (_, files, flags) => {
  expect(workspace({ ...FILES, ...files }).emfkit(`query p/a/tea.shop items.name ${flags}`)).toEqual({
    status: 0,
    out: 'Tea\n',
    err: '',
  });
});

test('the rules that emfkit.json names are checked, and a missing one is an error', () => {
  const { emfkit } = workspace({
    ...FILES,
    'p/emfkit.json': JSON.stringify({ rules: ['rules.ocl', 'gone.ocl'], exclude: ['b'] }),
    'p/rules.ocl': "context shop::Item inv Strong: name <> 'Tea'",
  });
  expect(emfkit('validate p').out).toMatch(
    /^p\/gone\.ocl: error: There is no such file\.\np\/a\/tea\.shop:3:3: error: .*Strong.*\n2 errors/,
  );
});

test('convert --keep-layout keeps what a plain one rewrites', () => {
  const text = shop('<!-- note -->', "<items   name = 'Tea' />");
  const { emfkit, read } = workspace({ 'shop.ecore': SHOP, 'in.xmi': text });
  expect(emfkit('convert in.xmi kept.xmi --keep-layout')).toEqual({ status: 0, out: '', err: '' });
  emfkit('convert in.xmi plain.xmi');
  expect([read('kept.xmi'), read('plain.xmi')]).toEqual([text, TEA]);
});

test('a watched folder is checked again when it gets a new model', async () => {
  const { folder } = workspace({ 'model/shop.ecore': SHOP, 'a/tea.xmi': TEA });
  const child = spawn(process.execPath, [BIN, 'validate', '.', '--watch'], { cwd: folder });
  let out = '';
  child.stdout.on('data', (text) => (out += text));
  const until = async (pattern: RegExp) => {
    while (!pattern.test(out)) await new Promise((resolve) => child.stdout.once('data', resolve));
  };
  try {
    await until(/No problems in 2 files/);
    writeFileSync(join(folder, 'a/new.xmi'), shop('<items/>'));
    await until(/ in 3 files/);
    expect(out).toMatch(/a\/new\.xmi:3:3: error/);
  } finally {
    child.kill();
  }
});
