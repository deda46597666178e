import { againstBaseline, type Benchmark, type Group, limit } from '../benchmark.js';
import type * as Lazy from '../repository/lazy.js';
import type { Store } from '../repository/stores.js';
import { hasBrowser } from './editor.js';
import { repository, STORES } from './repository.js';

const lazy = (): Promise<typeof Lazy> => import('../repository/lazy.js');

/** Each server here has a heap of 256 MB, and fails the benchmark if that is too little. */
export const large: Group = {
  name: 'lazy',
  description: 'lazy sessions and searches at a million objects, on SQLite and PostgreSQL',
  setUp: repository.setUp,
  benchmarks: STORES.flatMap((store) => [
    againstSmall(`lazy-first-rows-${store}`, store, 2, 'firstRows'),
    againstSmall(`lazy-prefix-${store}`, store, 3, 'prefix'),
    againstSmall(`lazy-completion-${store}`, store, 3, 'completion'),
    againstBaseline(`lazy-heap-${store}`, {
      target: 0.05,
      unit: 'bytes',
      ours: async (inputs) => (await lazy()).heapAfterBrowsing(inputs, store),
      label: 'all loaded',
      baseline: async (inputs) => (await lazy()).heapOfWhole(inputs, store),
    }),
    againstBaseline(`lazy-walk-${store}`, {
      target: 3,
      ours: async (inputs) => (await lazy()).walking(inputs, store),
      label: 'a whole load',
      baseline: async (inputs) => (await import('../repository/railway.js')).opening(inputs, store),
    }),
    againstBaseline(`lazy-trips-${store}`, {
      target: 1,
      unit: 'calls',
      ours: async (inputs) => (await lazy()).callsOfWalk(inputs, store),
      label: 'the limit',
      baseline: limit(300),
    }),
    ...(hasBrowser ? [store] : []).map(() =>
      againstBaseline(`lazy-pause-${store}`, {
        target: 1,
        ours: async (inputs) => (await lazy()).longestPause(inputs, store),
        label: 'the limit',
        baseline: limit(100),
      }),
    ),
  ]),
};

function againstSmall(
  name: string,
  store: Store,
  target: number,
  work: 'firstRows' | 'prefix' | 'completion',
): Benchmark {
  return againstBaseline(name, {
    target,
    ours: async (inputs) => (await lazy())[work](inputs, store, inputs.objects * 10),
    label: 'a hundredth',
    baseline: async (inputs) => (await lazy())[work](inputs, store, inputs.objects / 10),
  });
}
