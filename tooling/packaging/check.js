// Packs the built packages, lints them, and uses them as a user would, in folders outside the checkout.
// With --git, it also installs the committed state of the repository from its git URL, which takes a few minutes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { editTogether } from './app.js';
import { pnpm, root, run } from './shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'emfkit-packaging-'));
const models = join(root, 'examples/models');
const tarballs = join(scratch, 'tarballs');

async function step(title, check) {
  await check();
  console.log(`ok  ${title}`);
}

/** An empty project with the example models, in which npm has installed some packages. */
function projectWith(name, specifiers) {
  const folder = join(scratch, name);
  cpSync(models, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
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
  const inMemory = `import { memoryHandler } from '@emfkit/ecore';
    import { openProject as open } from '@emfkit/project';
    const handler = memoryHandler(${JSON.stringify(files)});
    const openProject = () => open('memory:/', { handler });`;
  const contents = `${example.replace(/^import .*\/node';$/m, () => inMemory)}
    console.log(new TextDecoder().decode(handler.files.get('memory:/city.xmi')));`;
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

const commandIn = (folder) => join(folder, 'node_modules/.bin/emfkit');

/** It leaves the code that it generates where the example tools look for it. */
async function runCommand(folder) {
  const emfkit = (...args) => run(folder, commandIn(folder), ...args);
  emfkit('validate', 'city.xmi');
  emfkit('convert', 'city.xmi', 'copy.xmi');
  assert.equal(readFileSync(join(folder, 'copy.xmi'), 'utf8'), readFileSync(join(folder, 'city.xmi'), 'utf8'));
  assert.match(emfkit('query', 'city.xmi', 'books->size()'), /^\d+/);
  assert.match(emfkit('diagram', 'library.ecore'), /classDiagram/);

  emfkit('generate', 'library.ecore', '--out', 'src/generated');
  const library = (base) => readFileSync(join(base, 'src/generated/library.ts'), 'utf8');
  assert.equal(library(folder), library(join(root, 'examples')));
  await whileServing(folder, ['edit', 'city.xmi'], checkEditor);
  await whileServing(folder, ['serve', '--port', '0'], (address) => checkRepository(folder, address));
  assert.match(emfkit('repo', 'check', '--database', 'models.db'), /^No problems in 1 commit/);
  // That it tries to connect shows that it has its driver. The socket's folder is empty.
  const postgres = `postgres:///models?host=${encodeURIComponent(mkdtempSync(join(scratch, 'socket-')))}`;
  assert.throws(() => emfkit('serve', '--database', postgres), /connect ENOENT/);
}

/** Runs a subcommand that prints an address and serves, for as long as `use` takes. */
async function whileServing(folder, args, use, program = commandIn(folder)) {
  const options = {
    cwd: folder,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 120_000,
  };
  const server = spawn(program, args, options);
  const [ended, complaints] = [once(server, 'close'), text(server.stderr)];
  try {
    const [address] = await Promise.race([
      once(createInterface(server.stdout), 'line'),
      ended.then(async () => assert.fail(`${args[0]} gave no address:\n${await complaints}`)),
    ]);
    await use(address);
  } finally {
    server.kill();
    await ended;
  }
}

/** `emfkit edit` must serve its page, and the script, style and icon that this names. */
async function checkEditor(address) {
  const get = async (link) => {
    const response = await globalThis.fetch(new URL(link, address));
    const body = await response.text();
    assert(response.ok && body !== '', `emfkit edit answers ${link} with ${response.status}: ${body}`);
    return { type: response.headers.get('content-type'), body };
  };
  const links = (await get(address)).body.match(/(?<=(?:src|href)=")[^"]+/g) ?? [];
  const files = await Promise.all(links.map(get));
  assert(
    files.some(({ type }) => type.startsWith('text/javascript')),
    'the page of emfkit edit has no script',
  );
}

/** An import and an export must give the files back. */
function checkRepository(folder, address) {
  cpSync(models, join(folder, 'imported'), { recursive: true });
  run(folder, commandIn(folder), 'repo', 'import', 'imported', '--url', address);
  run(folder, commandIn(folder), 'repo', 'export', 'exported', '--url', address);
  for (const file of ['city.xmi', 'library.ecore'])
    assert.deepEqual(readFileSync(join(folder, 'exported', file)), readFileSync(join(models, file)));
}

/** The two packages of the repository, as a program uses them. */
function runSession(folder) {
  const code = `import { readFileSync } from 'node:fs';
    import { connect } from '@emfkit/repository';
    import { serve } from '@emfkit/repository-server';
    const server = await serve({ database: 'library.db', port: 0 });
    const request = (file, init) =>
      fetch(new URL('files/main/' + file, server.url), { ...init, headers: { Authorization: 'Bearer ' + server.token } });
    for (const file of ['library.ecore', 'city.xmi']) await request(file, { method: 'PUT', body: readFileSync(file) });
    const session = await connect(server.url);
    const city = await session.load('city.xmi');
    await session.transact(() => (city.contents.get(0).name = 'Town Library'));
    console.log(await (await request('city.xmi')).text());
    await session.close();
    await server.close();`;
  writeFileSync(join(folder, 'session.mjs'), code);
  assert.match(run(folder, process.execPath, 'session.mjs'), /name="Town Library"/);
}

/** Checks the example tools, and the declarations that they import, with no setting of this repository. */
function typeCheckTools(folder) {
  const include = ['migrate/src', 'form/src', 'service/src'];
  for (const path of include) cpSync(join(root, 'examples', path), join(folder, path), { recursive: true });
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    noEmit: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
  run(folder, join(root, 'node_modules/.bin/tsc'));
}

/** A CommonJS project in TypeScript and its tests in Jest, with the settings that the docs give. */
function runCommonJS(folder) {
  const page = readFileSync(join(root, 'docs/modules.md'), 'utf8');
  const [tsconfig, jest] = Array.from(page.matchAll(/```json\n(.*?)```/gs), ([, text]) => JSON.parse(text));
  const project = join(folder, 'commonjs');
  const code = `import { Ecore } from '@emfkit/ecore';\nconsole.log(Ecore.EClass.name);`;
  const files = {
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ ...tsconfig, files: ['main.ts'] }),
    'main.ts': code,
    'main.test.ts': `${code}\ndeclare const test: (name: string, code: () => void) => void;\ntest('loads', () => void Ecore.EClass.create());`,
  };
  mkdirSync(project);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  run(project, join(root, 'node_modules/.bin/tsc'));
  assert.match(readFileSync(join(project, 'main.js'), 'utf8'), /require\("@emfkit\/ecore"\)/);
  assert.equal(run(project, process.execPath, 'main.js'), 'EClass\n');
  const config = JSON.stringify(jest).replace('"ts-jest"', JSON.stringify(join(root, 'node_modules/ts-jest')));
  run(project, join(root, 'node_modules/.bin/jest'), '--config', config, '--runInBand');
}

/** The example application, copied and installed as its README says. */
async function runApp(specifiers) {
  const folder = join(scratch, 'examples/app');
  const filter = (path) => !/[\\/](node_modules|dist|library\.db.*)$/.test(path);
  for (const name of ['app', 'models'])
    cpSync(join(root, 'examples', name), join(folder, '..', name), { recursive: true, filter });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
  for (const script of [['generate', '--', '--check'], ['typecheck'], ['bundle']]) run(folder, 'npm', 'run', ...script);
  await whileServing(folder, ['start.js', '--built'], editTogether, process.execPath);
}

try {
  // The extension is a .vsix, which its own tests install.
  const names = readdirSync(join(root, 'packages')).filter(
    (name) => name !== 'vscode' && existsSync(join(root, 'packages', name, 'package.json')),
  );
  mkdirSync(tarballs);
  await step('pack', () =>
    pnpm(
      '--recursive',
      '--filter',
      './packages/*',
      '--filter',
      '!emfkit-vscode',
      'pack',
      '--pack-destination',
      tarballs,
    ),
  );
  for (const name of names) await step(`publint and attw on ${name}`, () => lint(name));
  await step("the README's example as ESM, through require, and bundled for the browser", () => {
    runExample(
      projectWith(
        'library',
        [
          'common-util',
          'common-notify',
          'ecore',
          'ecore-binary',
          'ecore-json',
          'ecore-xmi',
          'ecore-xsd',
          'ocl',
          'project',
        ].map(tarballOf),
      ),
    );
  });
  await step('the command, from tarballs', () => runCommand(projectWith('command', names.map(tarballOf))));
  await step('a server and a session, from tarballs', () => runSession(join(scratch, 'command')));
  await step('the types of the example tools', () => typeCheckTools(join(scratch, 'command')));
  await step('a CommonJS project', () => runCommonJS(join(scratch, 'library')));
  await step('the React application, from tarballs, in two browsers', () => runApp(names.map(tarballOf)));
  if (process.argv.includes('--git'))
    await step('the command, from git', () => runCommand(projectWith('git', [`git+${pathToFileURL(root)}`])));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
