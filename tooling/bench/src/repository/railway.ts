/** Sessions on the railway model, and the same edit on ShareDB. */
import { once } from 'node:events';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import type { DynamicEObject, Resource } from '@emfkit/ecore';
import { connect, type Session } from '@emfkit/repository';
import { Connection, type Doc } from 'sharedb/lib/client/index.js';
import { WebSocket } from 'ws';
import type { Measurement } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { median, time, timePrepared } from '../measure.js';
import { Served } from './served.js';
import { newDatabase, sharedDatabase, type Store } from './stores.js';

const [WARM_UP_TIME, EDITS] = [3000, 200];

/** Each run has a new server and an empty database, as a first import does. */
export async function importing(inputs: Inputs, store: Store): Promise<Measurement> {
  const files = [inputs.railwayMetamodel(), inputs.railwayModel()];
  let served: Served | undefined;
  const prepare = async (): Promise<() => Promise<number>> => {
    await served?.stop();
    const next = (served = await Served.start(await newDatabase(inputs, store)));
    return () => next.import(...files);
  };
  return timePrepared(prepare, { warmUps: 0, runs: 3 }).finally(() => served?.stop());
}

export async function opening(inputs: Inputs, store: Store): Promise<Measurement> {
  return (await serveRailway(inputs, store)).during(async ({ url }) => {
    const open = async (): Promise<number> => {
      const session = await connect(url);
      return (await loadRailway(inputs, session).finally(() => session.close())).contents.length;
    };
    return time(open, { warmUps: 2 });
  });
}

export async function editOnEmfkit(inputs: Inputs): Promise<Measurement> {
  return (await serveRailway(inputs, 'pg')).during(async (served) => {
    const [writer, reader] = [await served.session(), await served.session()];
    const segments = [...(await loadRailway(inputs, writer)).allContents()].filter(
      (object) => object.eClass().name === 'Segment',
    );
    const ours = segments[segments.length >> 1];
    await loadRailway(inputs, reader);
    const theirs = reader.objectWith(writer.keyOf(ours) as string) as DynamicEObject;
    return latency(
      () => writer.transact(() => void (ours.length += 1)),
      () =>
        new Promise((resolve) => {
          const stop = theirs.observe(() => resolve(stop()));
        }),
    );
  });
}

export async function editOnShareDB(inputs: Inputs, objects: number): Promise<Measurement> {
  return (await Served.start(await newDatabase(inputs, 'pg'), 'sharedb')).during(async (served) => {
    const open = (): Doc => served.adopt(new Connection(new WebSocket(served.url) as never)).get('models', 'railway');
    const [writer, reader] = [open(), open()];
    const segments = Array.from({ length: objects }, (_, id) => ({ id, length: 100, connectsTo: [id + 1] }));
    await promisify((done: (error: unknown) => void) => writer.create({ segments }, done))();
    for (const doc of [writer, reader]) await promisify((done: (error: unknown) => void) => doc.subscribe(done))();
    return latency(
      promisify((done: (error: unknown) => void) =>
        writer.submitOp([{ p: ['segments', objects >> 1, 'length'], na: 1 }], {}, done),
      ),
      () => once(reader as never, 'op'),
    );
  });
}

/** The median time from the start of an edit until a second client has it. Each edit waits for the answer to the last. */
async function latency(edit: () => Promise<unknown>, arrival: () => Promise<unknown>): Promise<Measurement> {
  const times: number[] = [];
  for (const warmAt = performance.now() + WARM_UP_TIME; times.length < EDITS;) {
    const arrived = arrival().then(() => performance.now());
    const start = performance.now();
    const [end] = await Promise.all([arrived, edit()]);
    if (start > warmAt) times.push(end - start);
  }
  return { value: median(times), checksum: times.length };
}

async function serveRailway(inputs: Inputs, store: Store): Promise<Served> {
  return Served.start(await railwayDatabase(inputs, store));
}

export function railwayDatabase(inputs: Inputs, store: Store): Promise<string> {
  const fill = async (database: string): Promise<void> => {
    const files = [inputs.railwayMetamodel(), inputs.railwayModel()];
    await (await Served.start(database)).during((served) => served.import(...files));
  };
  return sharedDatabase(inputs, store, 'railway', fill);
}

function loadRailway(inputs: Inputs, session: Session): Promise<Resource> {
  return session.load(basename(inputs.railwayModel()));
}
