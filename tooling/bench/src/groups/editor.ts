import { againstBaseline, type Benchmark, type Group, limit, type Measurement } from '../benchmark.js';
import { time } from '../measure.js';
import type { EditKind, EditorPage } from './editor-page.js';

declare const editorPage: EditorPage;

const EDITS = 50;
const FEW = 100;
const SCREENFUL = 60;
const LONGEST_PAUSE = 200;

// Playwright is large, and must not weigh on the heap of the processes that measure something else.
const isWorker = process.argv[1].endsWith('worker.js');
export const hasBrowser = isWorker || (await import('@emfkit/browser')).findChromium() !== undefined;
if (!hasBrowser)
  console.error('The groups editor and react are skipped: install Chromium, or set CHROMIUM to its path.');

/** Edits in the middle of a long list, through the whole editor: model, transaction, providers, tree and layout. */
export const editor: Group = {
  name: 'editor',
  description: `${EDITS} edits under a parent with many children, and the page's longest pause, in Chromium`,
  benchmarks: hasBrowser
    ? [...(['rename', 'add', 'delete'] as const).map(benchmarkOf), ...(['folder', 'repository'] as const).map(pauseOn)]
    : [],
};

function benchmarkOf(kind: EditKind): Benchmark {
  return againstBaseline(`editor-${kind}`, {
    target: 2,
    ours: ({ objects }) => measure(kind, objects),
    label: `${FEW} children`,
    baseline: () => measure(kind, FEW),
  });
}

function pauseOn(place: 'folder' | 'repository'): Benchmark {
  return againstBaseline(`editor-pause-${place}`, {
    target: 1,
    ours: async (inputs) => (await import('../editor/journeys.js'))[place](inputs),
    label: 'the limit',
    baseline: limit(LONGEST_PAUSE),
  });
}

async function measure(kind: EditKind, children: number): Promise<Measurement> {
  const { Browser } = await import('@emfkit/browser');
  const browser = await Browser.launch();
  try {
    const tab = await browser.open(new URL('editor-page.js', import.meta.url));
    await tab.page.evaluate((count) => editorPage.open(count), children);
    const result = await time(() => tab.page.evaluate((call) => editorPage.edit(...call), [kind, EDITS] as const));
    const faults = [
      ...tab.takeErrors(),
      ...(result.checksum > SCREENFUL ? [`${result.checksum} rows are drawn.`] : []),
    ];
    if (faults.length > 0) throw new Error(faults.join('\n'));
    return result;
  } finally {
    await browser.close();
  }
}
