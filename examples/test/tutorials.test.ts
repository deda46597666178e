import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { root } from './repository.js';

const cli = join(root, 'packages/cli/bin/emfkit.js');
let scratch: string, folder: string, server: ChildProcess | undefined;

/** The packages are those of the checkout, in place of the tarballs. */
beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'emfkit-tutorial-'));
  mkdirSync((folder = join(scratch, 'project')));
  symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'), 'junction');
  symlinkSync(join(root, 'examples/node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
});
afterEach(async () => {
  if (server?.kill()) await once(server, 'close');
  rmSync(scratch, { recursive: true });
});

/** Writes each block that has a title to that file, and runs each command of a `console` block, which must print what follows it. */
async function follow(page: string) {
  const bins = ['examples/node_modules/.bin', 'node_modules/.bin'].map((each) => join(root, each));
  const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter), NODE_OPTIONS: '', EMFKIT_URL: '' };
  const markdown = readFileSync(join(root, 'docs', page), 'utf8');
  let commands = 0;
  for (const [, language, title, text] of markdown.matchAll(/^```(\w+)(?: title="(.*)")?\n([^]*?)^```$/gm)) {
    if (title) mkdirSync(dirname(join(folder, title)), { recursive: true });
    if (title) writeFileSync(join(folder, title), text);
    for (const step of language === 'console' ? text.split(/^\$ /m).slice(1) : []) {
      const [command] = step.split('\n');
      commands++;
      if (command === 'npx emfkit serve') {
        server = spawn(process.execPath, [cli, 'serve', '--port', '0'], {
          cwd: folder,
          stdio: ['ignore', 'pipe', 'ignore'],
        });
        env.EMFKIT_URL = String(await once(server.stdout!, 'data')).trim();
        continue;
      }
      const line = command.replace(/^npx /, '');
      const { stdout } = spawnSync('sh', ['-c', `{ ${line}; } 2>&1`], { cwd: folder, env, encoding: 'utf8' });
      expect(`${command}\n${stdout}`).toBe(step);
    }
  }
  return commands;
}

test('the tutorial from an empty folder does what it says', async () => {
  expect(await follow('first-model.md')).toBeGreaterThan(10);
}, 240_000);

test('the tutorial from an Eclipse project does what it says', async () => {
  cpSync(join(root, 'examples/models'), join(folder, 'models'), { recursive: true });
  const git = (...args: string[]) => execFileSync('git', args, { cwd: folder });
  git('init', '--quiet');
  git('add', 'models');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '--quiet', '--message', 'Start');
  expect(await follow('eclipse-project.md')).toBeGreaterThan(5);
}, 240_000);
