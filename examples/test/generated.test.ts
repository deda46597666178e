import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { root } from './repository.js';

test('the generated code is that of library.ecore', () => {
  const call = '../packages/cli/bin/emfkit.js generate models/library.ecore --out src/generated --check'.split(' ');
  const { status, stderr } = spawnSync(process.execPath, call, { cwd: join(root, 'examples'), encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringContaining('error') });
});
