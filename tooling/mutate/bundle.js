import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { withSwitches } from './mutants.js';

/** Bundles the worker and the test files into `folder`, with a switch for each mutant. Paths are relative to `root`. */
export async function bundle(root, testFiles, mutants, folder) {
  const load = ({ path }) => {
    if (path.includes('node_modules')) return undefined;
    const file = relative(root, path).replaceAll('\\', '/');
    const own = mutants.filter((each) => each.file === file);
    const text = own.length > 0 ? withSwitches(own) : readFileSync(path, 'utf8');
    return { contents: text.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))), loader: 'ts' };
  };
  // The database driver has native code, so it is loaded from where it is installed.
  const installed = ({ path, importer }) => ({
    path: pathToFileURL(createRequire(importer).resolve(path)).href,
    external: true,
  });
  const setup = (builder) => {
    builder.onResolve({ filter: /^libsql$/ }, installed);
    builder.onLoad({ filter: /\.[jt]s$/ }, load);
  };
  await build({
    absWorkingDir: root,
    entryPoints: [
      { in: join(import.meta.dirname, 'worker.js'), out: 'worker' },
      ...testFiles.map((file) => ({ in: file, out: file })),
    ],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    ignoreAnnotations: true,
    format: 'esm',
    platform: 'node',
    target: 'es2023',
    conditions: ['@emfkit/source'],
    alias: { '@jest/globals': join(import.meta.dirname, 'jest-globals.js') },
    // Jest's packages are CommonJS.
    define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
    banner: { js: `import * as $module from 'node:module'; const require = $module.createRequire(import.meta.url);` },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [{ name: 'mutants', setup }],
    logLevel: 'error',
  });
}
