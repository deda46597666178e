// Bundles the command into dist, and the editor's page into dist/page.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const NOTICES = 'dist/page/THIRD-PARTY-LICENSES.txt';
const COMMON = { bundle: true, format: 'esm', target: 'es2023', conditions: ['@emfkit/source'] };
const source = (path) => fileURLToPath(new URL(`./src/${path}`, import.meta.url));

rmSync('dist', { recursive: true, force: true });

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const external = Object.keys({ ...dependencies, ...optionalDependencies });
const NODE = { ...COMMON, outdir: 'dist', platform: 'node', splitting: true, external };

// Loading our packages module by module would add a quarter of a second to each call. Each subcommand is a chunk.
await build({ ...NODE, entryPoints: [source('main.ts')] });

// The repository's server looks for its thread beside its own chunk. Sharing chunks with it would cut them into more.
await build({
  ...NODE,
  entryPoints: [source('../../repository-server/src/files/file-worker.ts')],
  chunkNames: 'file-worker-[hash]',
});

// The licence of each library in the page goes beside it, from the installed package.
const { metafile } = await build({
  ...COMMON,
  entryPoints: [source('page/main.ts'), source('page/page.css')],
  outdir: 'dist/page',
  minify: true,
  banner: { js: `/*! The licences of the libraries in this file are in ${basename(NOTICES)}, beside it. */` },
  metafile: true,
});

const libraries = Object.values(metafile.outputs)
  .flatMap(({ inputs }) => Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0))
  .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
writeFileSync(NOTICES, [...new Set(libraries)].sort().map(noticeOf).join('\n'));

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} is in the page, and has no licence file to go with it.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
}
