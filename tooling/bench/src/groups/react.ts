import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { againstBaseline, type Group, type Measurement } from '../benchmark.js';
import { time } from '../measure.js';
import { hasBrowser } from './editor.js';
import type { ListKind, ReactPage } from './react-page.js';

declare const reactPage: ReactPage;

const EDITS = 100;
/** There is a row for this many of the objects of `--objects`: 5,000 by default. */
const OBJECTS_FOR_A_ROW = 20;

/** Edits of an object that one row among many shows through a reference. */
export const react: Group = {
  name: 'react',
  description: `${EDITS} edits with many rows mounted, in Chromium`,
  benchmarks: hasBrowser
    ? [
        againstBaseline('react-renders', {
          unit: 'rows',
          target: 1,
          ours: async ({ objects }) => {
            const { checksum } = await measure('hooks', objects);
            return { value: checksum, checksum };
          },
          label: 'one row',
          baseline: () => Promise.resolve({ value: 1, checksum: 1 }),
        }),
        againstBaseline('react-edit', {
          target: 0.5,
          ours: ({ objects }) => measure('hooks', objects),
          label: 'all rows',
          baseline: ({ objects }) => measure('plain', objects),
        }),
      ]
    : [],
};

/** The checksum is the number of rows that render for an edit. */
async function measure(kind: ListKind, objects: number): Promise<Measurement> {
  const [{ Browser }, { build }] = await Promise.all([import('@emfkit/browser'), import('esbuild')]);
  const folder = mkdtempSync(join(tmpdir(), 'emfkit-react-'));
  const browser = await Browser.launch();
  try {
    const outfile = join(folder, 'page.js');
    const entryPoints = [fileURLToPath(new URL('react-page.js', import.meta.url))];
    await build({
      entryPoints,
      outfile,
      bundle: true,
      format: 'esm',
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    const tab = await browser.open(outfile);
    await tab.page.evaluate((call) => reactPage.open(...call), [kind, Math.ceil(objects / OBJECTS_FOR_A_ROW)] as const);
    const result = await time(() => tab.page.evaluate((times) => reactPage.edit(times), EDITS));
    const errors = tab.takeErrors();
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return result;
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
