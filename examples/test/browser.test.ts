import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { packages, root } from './repository.js';

const NODE_GLOBALS = ['process', 'Buffer', '__dirname', 'setImmediate'];

/** Bundles a module for the browser, and lists what would fail there, or under a CSP without `unsafe-eval`. */
async function bundle(contents: string) {
  const faults: string[] = [];
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'examples') },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    external: ['langium', 'react'],
    write: false,
    minifyWhitespace: true,
    logLevel: 'silent',
    // Only true uses of a global are replaced, not text, properties or local names.
    define: Object.fromEntries([...NODE_GLOBALS, 'eval'].map((name) => [name, `FORBIDDEN_${name}`])),
    plugins: [
      {
        name: 'node-imports',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^[^.]/ }, ({ path }) => {
            if (!isBuiltin(path)) return undefined;
            faults.push(path);
            return { external: true };
          }),
      },
    ],
  });
  const code = outputFiles[0].text;
  // A library may look whether a global is there before it uses it.
  const unguarded = code.replace(/typeof (FORBIDDEN_\w+)!=="undefined"&&\1\b/g, '');
  const uses = unguarded.matchAll(/FORBIDDEN_(\w+)|\b(eval)\(|\bnew (Function)\b|(?<![\w$.])(Function)\(/g);
  return { code, faults: [...faults, ...Array.from(uses, (use) => use.slice(1).join(''))] };
}

test('the examples depend on every package', () => {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'examples/package.json'), 'utf8'));
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(packages.map((name) => `@emfkit/${name}`)));
});

test.each(packages.filter((name) => name !== 'cli' && name !== 'repository-server'))(
  '%s needs neither Node nor eval',
  async (name) => {
    const { code, faults } = await bundle(`export * from '@emfkit/${name}';`);
    expect(faults).toEqual([]);
    expect(code).toMatch(/export ?\{\w/);
  },
);

test('the check finds what it looks for', async () => {
  const { faults } = await bundle("import 'node:fs'; import 'path'; process.cwd(); new Function('1')(); eval('1');");
  expect(faults.sort()).toEqual(['Function', 'eval', 'node:fs', 'path', 'process']);
});

test('a bundle loads and saves a model where code cannot be made from text', async () => {
  const file = (name: string) => readFileSync(join(root, 'examples/models', name), 'utf8');
  const { code } = await bundle(`
    import { memoryHandler, ResourceSet } from '@emfkit/ecore';
    import { xmi } from '@emfkit/ecore-xmi';
    const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler()] });
    await models.load('library.ecore', { content: ${JSON.stringify(file('library.ecore'))} });
    const city = await models.load('city.xmi', { content: ${JSON.stringify(file('city.xmi'))} });
    console.log(new TextDecoder().decode(city.serialize()));`);
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module'];
  expect(execFileSync(process.execPath, flags, { input: code, encoding: 'utf8' })).toBe(`${file('city.xmi')}\n`);
});
