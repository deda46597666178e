// Bundles the extension and its two pages into dist, and packs them as a .vsix.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from '@emfkit/config/licences.js';
import { vsixOf } from './vsix.js';

const COMMON = { bundle: true, target: 'es2023', conditions: ['@emfkit/source'], minify: true, metafile: true };

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...COMMON,
    entryPoints: ['src/extension.ts'],
    outfile: 'dist/extension.cjs',
    format: 'cjs',
    external: ['vscode'],
  }),
  build({
    ...COMMON,
    entryPoints: ['src/page/editor.ts', 'src/page/diagram.ts', 'src/page/page.css'],
    outdir: 'dist',
    format: 'esm',
  }),
]);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(results.map(({ metafile }) => metafile)));

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const paths = manifest.files.flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));
const files = Object.fromEntries([...paths, 'README.md'].map((path) => [path, readFileSync(path)]));
for (const old of readdirSync('.').filter((name) => name.endsWith('.vsix'))) rmSync(old);
writeFileSync(
  `${manifest.name}-${manifest.version}.vsix`,
  vsixOf(manifest, { ...files, 'LICENSE.txt': readFileSync('../../LICENSE') }),
);
