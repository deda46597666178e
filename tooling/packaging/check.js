// Packs the built packages, lints them, and uses them as a user would, in folders outside the checkout.
// With --git, it also installs the committed state of the repository from its git URL, which takes a few minutes.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { pnpm, root, run } from './shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'emfkit-packaging-'));
const models = join(root, 'examples/models');
const tarballs = join(scratch, 'tarballs');

function step(title, check) {
  check();
  console.log(`ok  ${title}`);
}

/** An empty project with the example models, in which npm has installed some packages. */
function projectWith(name, specifiers) {
  const folder = join(scratch, name);
  cpSync(models, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
  return folder;
}

function tarballOf(name) {
  const { version } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
  return join(tarballs, `emfkit-${name}-${version}.tgz`);
}

function lint(name) {
  const tool = (program, ...args) =>
    run(import.meta.dirname, join(import.meta.dirname, 'node_modules/.bin', program), ...args);
  const { exports } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
  const modules = Object.keys(exports).filter((entry) => exports[entry].types !== undefined);
  tool('publint', '--strict', tarballOf(name));
  if (modules.length > 0) tool('attw', tarballOf(name), '--profile', 'esm-only', '--entrypoints', ...modules);
  const files = run(scratch, 'tar', '-tzf', tarballOf(name)).split('\n');
  for (const file of ['README.md', 'LICENSE']) assert(files.includes(`package/${file}`), `${name} has no ${file}`);
}

/** The first example of the README, in three forms. Each must leave the same city.xmi. */
function runExample(folder) {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  const [original, saved] = [readFileSync(join(models, 'city.xmi'), 'utf8'), join(folder, 'city.xmi')];
  const outputOf = (file, code) => {
    writeFileSync(saved, original);
    writeFileSync(join(folder, file), code);
    return run(folder, process.execPath, file);
  };

  outputOf('example.mjs', example);
  const expected = readFileSync(saved, 'utf8');
  assert.match(expected, /title="Dune"/);
  outputOf(
    'example.cjs',
    `(async () => {\n${example.replace(/^import (.*) from (.*);$/gm, 'const $1 = require($2);')}})();`,
  );
  assert.equal(readFileSync(saved, 'utf8'), expected);

  const files = { 'city.xmi': original, 'library.ecore': readFileSync(join(models, 'library.ecore'), 'utf8') };
  const inMemory = `import { memoryHandler } from '@emfkit/ecore';\nconst fileSystem = memoryHandler(${JSON.stringify(files)});`;
  const contents = `${example.replace(/^import .*\/node';$/m, inMemory)}
    console.log(new TextDecoder().decode(fileSystem.files.get('memory:/city.xmi')));`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    minify: true,
    write: false,
  }).outputFiles;
  assert(outputOf('bundle.mjs', bundle.text).endsWith(`${expected}\n`));
}

function runCommand(folder) {
  const emfkit = (...args) => run(folder, join(folder, 'node_modules/.bin/emfkit'), ...args);
  emfkit('validate', 'city.xmi');
  emfkit('convert', 'city.xmi', 'copy.xmi');
  assert.equal(readFileSync(join(folder, 'copy.xmi'), 'utf8'), readFileSync(join(folder, 'city.xmi'), 'utf8'));
  assert.match(emfkit('query', 'city.xmi', 'books->size()'), /^\d+/);
  assert.match(emfkit('diagram', 'library.ecore'), /classDiagram/);
}

try {
  const names = readdirSync(join(root, 'packages')).filter((name) =>
    existsSync(join(root, 'packages', name, 'package.json')),
  );
  mkdirSync(tarballs);
  step('pack', () => pnpm('--recursive', '--filter', './packages/*', 'pack', '--pack-destination', tarballs));
  for (const name of names) step(`publint and attw on ${name}`, () => lint(name));
  step("the README's example as ESM, through require, and bundled for the browser", () => {
    runExample(projectWith('library', ['common-util', 'common-notify', 'ecore', 'ecore-xmi'].map(tarballOf)));
  });
  step('the command, from tarballs', () => runCommand(projectWith('command', names.map(tarballOf))));
  if (process.argv.includes('--git'))
    step('the command, from git', () => runCommand(projectWith('git', [`git+${pathToFileURL(root)}`])));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
