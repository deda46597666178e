/** What commits cost a server: as the model and the history grow, and with many writers or listeners. */
import { setTimeout } from 'node:timers/promises';
import type { EObject } from '@emfkit/ecore';
import { invertPatch, type Patch } from '@emfkit/ecore-change';
import { addressOf, Link, randomText } from '@emfkit/repository/internal';
import type { Measurement } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { time, timePrepared } from '../measure.js';
import { LIST, NodeList } from './node-list.js';
import { Served } from './served.js';
import { newDatabase, sharedDatabase, type Store } from './stores.js';

export type Edit = 'naming' | 'inserting';

/** The children in a small repository. */
const FEW = 100;
/** The commits of one run, and how far apart their places in the list are. */
const [COMMITS, GAP] = [20, 4];
/** As many as one message may have. */
const BATCH = 200;
export const WRITERS = 16;
const LISTENERS = 200;

export function inSmall(inputs: Inputs, store: Store, edit: Edit): Promise<Measurement> {
  return withSmallList(inputs, store, (list) => timeCommit(list, edit));
}

export function inLarge(inputs: Inputs, store: Store, edit: Edit): Promise<Measurement> {
  return inShared(inputs, store, 'large', inputs.objects * 10, edit, async () => {});
}

/** The history consists of edits of the same few objects, so each of those has many old rows. */
export function afterHistory(inputs: Inputs, store: Store): Promise<Measurement> {
  return inShared(inputs, store, 'history', FEW, 'naming', async (list) => {
    const patches = Array.from({ length: BATCH / 2 }, (_, i) => list.naming(i % FEW));
    while (list.revision < inputs.objects) await list.commit([...patches, ...patches.map(invertPatch)]);
  });
}

/** Sessions that each edit an object of their own, and follow the commits of all. */
export function ofSessions(inputs: Inputs, store: Store): Promise<Measurement> {
  return withSmallList(inputs, store, async (_, served) => {
    const writers = Array.from({ length: WRITERS }, async (_, i) => {
      const session = await served.session();
      const child = (await session.load(LIST)).contents.get(0).eList<EObject>('children').get(i);
      let count = 0;
      return () => session.transact(() => child.eSet('name', `Name ${++count}`));
    });
    return timeWriters(inputs, await Promise.all(writers));
  });
}

/** The time for each commit, while all writers make one after the other. */
export async function timeWriters(inputs: Inputs, writers: readonly (() => unknown)[]): Promise<Measurement> {
  const commits = Math.max(10 * WRITERS, Math.ceil(inputs.objects / 50));
  const { value } = await time(async () => {
    let left = commits;
    await Promise.all(
      writers.map(async (write) => {
        while (left-- > 0) await write();
      }),
    );
    return commits;
  });
  return { value: value / commits, checksum: commits };
}

/** The server's memory after some commits. It fails unless each listener gets each of them, in order. */
export function withListeners(inputs: Inputs, store: Store, commits: number): Promise<Measurement> {
  return withSmallList(inputs, store, async (list, served) => {
    const revisions = Array.from({ length: LISTENERS }, () => list.revision);
    for (const i of revisions.keys()) {
      const client = randomText(22);
      const link = new Link(addressOf(served.url), {
        hello: () => ({ client, branch: 'main', follows: true }),
        received(message) {
          for (const { revision, patch } of message.type === 'commits' ? message.commits : [])
            if (revision !== ++revisions[i] || !patch) throw new Error(`A listener lacks commit ${revisions[i]}.`);
        },
      });
      await served.adopt(link).opened;
    }
    const patches = [list.naming(0), invertPatch(list.naming(0))];
    for (let i = 0; i < commits; i++) await list.commit([patches[i % 2]]);
    for (const end = Date.now() + 60_000; Math.min(...revisions) < list.revision; await setTimeout(10))
      if (Date.now() > end) throw new Error('A listener never got the last commit.');
    return { value: await served.memory(), checksum: commits };
  });
}

/** The time of one commit in the middle of the list. Between runs, the commits are taken back. */
async function timeCommit(list: NodeList, edit: Edit): Promise<Measurement> {
  const last = (list.size + COMMITS * GAP) >> 1;
  let patches: Patch[] = [];
  const takeBack = async (): Promise<void> => {
    if (patches.length > 0) await list.commit(patches.toReversed().map(invertPatch));
  };
  const prepare = async (): Promise<() => Promise<number>> => {
    await takeBack();
    // They go from the back to the front, so that none moves the place of the next.
    patches = Array.from({ length: COMMITS }, (_, i) => list[edit](last - i * GAP));
    return async () => {
      for (const patch of patches) await list.commit([patch]);
      return COMMITS;
    };
  };
  const { value, checksum } = await timePrepared(prepare, { warmUps: 20, runs: 15 });
  await takeBack();
  return { value: value / COMMITS, checksum };
}

async function withSmallList<T>(
  inputs: Inputs,
  store: Store,
  work: (list: NodeList, served: Served) => Promise<T>,
): Promise<T> {
  const served = await Served.start(await newDatabase(inputs, store));
  return served.during(async () => work(await NodeList.create(inputs, served, FEW), served));
}

/** The server that has filled the database is not the one that is measured, since it would be warmer than the baseline's. */
async function inShared(
  inputs: Inputs,
  store: Store,
  name: string,
  size: number,
  edit: Edit,
  fill: (list: NodeList) => Promise<void>,
): Promise<Measurement> {
  const database = await sharedDatabase(inputs, store, name, async (empty) =>
    (await Served.start(empty)).during(async (served) => fill(await NodeList.create(inputs, served, size))),
  );
  return (await Served.start(database)).during(async (served) => timeCommit(await NodeList.open(served, size), edit));
}
