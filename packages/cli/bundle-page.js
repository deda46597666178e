// Bundles the editor's page into dist/page. The licence of each library in it goes beside it, from the installed package.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const NOTICES = 'dist/page/THIRD-PARTY-LICENSES.txt';

const { metafile } = await build({
  entryPoints: [new URL('./src/page/main.ts', import.meta.url), new URL('./src/page/page.css', import.meta.url)].map(
    (url) => fileURLToPath(url),
  ),
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  conditions: ['@emfkit/source'],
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
