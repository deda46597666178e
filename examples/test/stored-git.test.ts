// `emfkit git install` of release 0.2 wrote the git settings in samples/0.2. Never change them: users have such files.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { emfkit } from './repository.js';

const path = (name: string) => fileURLToPath(new URL(`samples/0.2/${name}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'emfkit-stored-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('git compares and merges with the drivers that release 0.2 has set up', () => {
  const env = {
    PATH: `${folder}${delimiter}${process.env.PATH}`,
    GIT_CONFIG_GLOBAL: path('git.config'),
    GIT_CONFIG_NOSYSTEM: '1',
  };
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  const git = (call: string) =>
    execFileSync('git', [...identity, ...call.split(' ')], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  const south = readFileSync(path('south.xmi'), 'utf8');
  const commit = (text: string) => {
    writeFileSync(join(folder, 'south.xmi'), text);
    git('add south.xmi');
    git('commit -m Edit');
  };
  symlinkSync(emfkit, join(folder, 'emfkit'));
  copyFileSync(path('git.attributes'), join(folder, '.gitattributes'));
  copyFileSync(path('depot.ecore'), join(folder, 'depot.ecore'));
  git('init -b main');
  commit(south);
  git('checkout -b topic');
  commit(south.replace('South', 'Southern'));
  git('checkout main');
  commit(south.replace('"7"', '"8"'));

  // The two edits are on adjacent lines, which git's own merge takes for a conflict.
  git('merge topic -m Merge');
  expect(readFileSync(join(folder, 'south.xmi'), 'utf8')).toBe(
    south.replace('South', 'Southern').replace('"7"', '"8"'),
  );
  expect(git('diff topic main')).toContain('~ serial: 7 → 8');
});
