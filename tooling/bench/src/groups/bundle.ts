import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { againstBaseline, type Benchmark, type Group, type Measurement } from '../benchmark.js';

const BUDGET = 60_000;

/** What a page pays for `ecore` and `ecore-xmi`, with the packages below them. */
export const bundle: Group = {
  name: 'bundle',
  description: 'ecore with ecore-xmi, minified and gzipped',
  benchmarks: [
    sizeOf('bundle-all', "export * from '@emfkit/ecore'; export * from '@emfkit/ecore-xmi';"),
    sizeOf('bundle-files', "export { ResourceSet } from '@emfkit/ecore'; export { xmi } from '@emfkit/ecore-xmi';"),
  ],
};

function sizeOf(name: string, contents: string): Benchmark {
  const figure = (value: number): Promise<Measurement> => Promise.resolve({ value, checksum: 0 });
  return againstBaseline(name, {
    target: 1,
    unit: 'bytes',
    label: 'budget',
    baseline: () => figure(BUDGET),
    ours() {
      const stdin = { contents, resolveDir: import.meta.dirname };
      const [output] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
      return figure(gzipSync(output.contents, { level: 9 }).length);
    },
  });
}
