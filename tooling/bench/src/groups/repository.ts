import { findPostgres, NO_POSTGRES } from '@emfkit/postgres';
import { againstBaseline, type Benchmark, type Group, type Work } from '../benchmark.js';
import { time } from '../measure.js';
import type * as Commits from '../repository/commits.js';
import type * as Railway from '../repository/railway.js';
import type { Store } from '../repository/stores.js';

// The drivers are large, and must not weigh on the heap of the processes that measure something else.
const railway = (): Promise<typeof Railway> => import('../repository/railway.js');
const commits = (): Promise<typeof Commits> => import('../repository/commits.js');

const hasPostgres = findPostgres() !== undefined;
export const STORES: readonly Store[] = hasPostgres ? ['sqlite', 'pg'] : ['sqlite'];

const loadXMI: Work = (inputs) => time(async () => (await inputs.loadRailway()).contents.length);

/** A server in a process of its own, on databases that wait for the disk. */
export const repository: Group = {
  name: 'repository',
  description: 'sessions and a server, on SQLite and PostgreSQL',
  async setUp(inputs) {
    if (hasPostgres) return (await import('../repository/stores.js')).startPostgres(inputs);
    console.log(`  The rows on PostgreSQL are skipped. ${NO_POSTGRES}.`);
    return () => Promise.resolve();
  },
  benchmarks: [
    ...(hasPostgres ? [edit('repo-edit', 1.5, () => 1), edit('repo-edit-large', 0.1, (objects) => objects / 10)] : []),
    ...STORES.flatMap((store) => [
      againstSmall(`repo-set-${store}`, store, 'naming'),
      againstSmall(`repo-insert-${store}`, store, 'inserting'),
      againstBaseline(`repo-history-${store}`, {
        target: 1.5,
        ours: async (inputs) => (await commits()).afterHistory(inputs, store),
        label: 'a new one',
        baseline: async (inputs) => (await commits()).inSmall(inputs, store, 'naming'),
      }),
      againstBaseline(`repo-writers-${store}`, {
        target: 2,
        ours: async (inputs) => (await commits()).ofSessions(inputs, store),
        label: 'plain SQL',
        baseline: async (inputs) => (await import('../repository/bare-database.js')).ofBareDatabase(inputs, store),
      }),
      againstBaseline(`repo-open-${store}`, {
        target: 4,
        ours: async (inputs) => (await railway()).opening(inputs, store),
        label: 'XMI',
        baseline: loadXMI,
      }),
      againstBaseline(`repo-import-${store}`, {
        target: 25,
        ours: async (inputs) => (await railway()).importing(inputs, store),
        label: 'XMI',
        baseline: loadXMI,
      }),
      againstBaseline(`repo-listen-${store}`, {
        target: 1.1,
        unit: 'bytes',
        ours: async (inputs) => (await commits()).withListeners(inputs, store, inputs.objects / 25),
        label: 'a quarter',
        baseline: async (inputs) => (await commits()).withListeners(inputs, store, inputs.objects / 100),
      }),
    ]),
  ],
};

function edit(name: string, target: number, documentSize: (objects: number) => number): Benchmark {
  return againstBaseline(name, {
    target,
    ours: async (inputs) => (await railway()).editOnEmfkit(inputs),
    label: 'ShareDB',
    baseline: async (inputs) => (await railway()).editOnShareDB(inputs, Math.ceil(documentSize(inputs.objects))),
  });
}

function againstSmall(name: string, store: Store, kind: Commits.Edit): Benchmark {
  return againstBaseline(name, {
    target: 1.5,
    ours: async (inputs) => (await commits()).inLarge(inputs, store, kind),
    label: 'a new one',
    baseline: async (inputs) => (await commits()).inSmall(inputs, store, kind),
  });
}
