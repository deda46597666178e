// Bundles the command into dist, and the editor's page into dist/page.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { licencesOf } from '@emfkit/config/licences.js';
import { build } from 'esbuild';

const NOTICES = 'dist/page/THIRD-PARTY-LICENSES.txt';
const COMMON = { bundle: true, format: 'esm', target: 'es2023', conditions: ['@emfkit/source'] };
const source = (path) => fileURLToPath(new URL(`./src/${path}`, import.meta.url));

rmSync('dist', { recursive: true, force: true });

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const external = Object.keys({ ...dependencies, ...optionalDependencies });
const NODE = { ...COMMON, outdir: 'dist', platform: 'node', splitting: true, external };

// The repository's commands are built apart. Sharing chunks would cut those of the others into twice as many.
const apart = {
  name: 'repository apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\.\/repository\/(serve|commands)\.js$/ }, ({ path }) => ({
      path: `./repository-${basename(path)}`,
      external: true,
    })),
};

// Loading our packages module by module would add a quarter of a second to each call. Each subcommand is a chunk.
await build({ ...NODE, entryPoints: [source('main.ts')], plugins: [apart] });

await build({
  ...NODE,
  entryPoints: {
    'repository-serve': source('repository/serve.ts'),
    'repository-commands': source('repository/commands.ts'),
    // The server looks for its thread beside its own chunk.
    'file-worker': source('../../repository-server/src/files/file-worker.ts'),
  },
  chunkNames: 'repository-[hash]',
});

// The licence of each library in the page goes beside it, from the installed package.
const { metafile } = await build({
  ...COMMON,
  entryPoints: ['main.ts', 'repository.ts', 'layout-worker.ts', 'page.css'].map((name) => source(`page/${name}`)),
  outdir: 'dist/page',
  minify: true,
  banner: { js: `/*! The licences of the libraries in this file are in ${basename(NOTICES)}, beside it. */` },
  metafile: true,
});

writeFileSync(NOTICES, licencesOf([metafile]));
