import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { BIN, SHOP, TEA, workspace } from './workspace.js';

const { emfkit } = workspace({ 'shop.ecore': SHOP, 'a.xmi': TEA, 'empty/.keep': '' });

test('--version prints the version of the package', () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(emfkit('--version')).toEqual({ status: 0, out: `${version}\n`, err: '' });
});

test.each(['--help', 'validate --help', 'help convert'])('%s has examples and the exit statuses', (call) => {
  expect(emfkit(call)).toEqual({
    status: 0,
    out: expect.stringMatching(/Examples:\n {2}emfkit .*Exit status/s),
    err: '',
  });
});

test.each([
  ['', 'Usage: emfkit'],
  ['valdate a.xmi', 'Did you mean validate?'],
  ['convert a.xmi', "missing required argument 'out'"],
  ['convert a.xmi -', 'cannot write to standard output'],
  ['validate a.xmi --format yaml', 'text, json'],
  ['validate a.xmi --time-zone Mars', 'such as Europe/Berlin'],
  ['validate a.xmi --max-depth deep', 'whole number'],
  ['validate a.xmi --map platform:/', 'PREFIX=DIR'],
  ['validate a.xmi --map platform:/=gone', 'there is nothing at gone'],
  ['validate a.xmi -m gone.ecore', 'no such file'],
  ['validate a.xmi -m empty', 'no .ecore file'],
  ['validate a.xmi -m a.xmi', 'holds no package'],
])("'%s' is a wrong call, and says why", (call, reason) => {
  const { status, out, err } = emfkit(call);
  expect({ status, out, err }).toEqual({ status: 2, out: '', err: expect.stringContaining(reason) });
  expect(err).not.toMatch(/^\s+at /m);
});

test('the exit status stands when nobody reads standard error', async () => {
  const child = spawn(process.execPath, [BIN, 'valdate'], { stdio: ['ignore', 'ignore', 'pipe'], timeout: 60_000 });
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([2, null]);
});
