// The files in samples/0.2 were written by that release. Never change them: users have such files.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { connect } from '@emfkit/repository';
import { check, restore, serve } from '@emfkit/repository-server';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { emfkit } from './repository.js';

const path = (name: string) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));

/** It opens nothing but these samples. */
const SAMPLE_TOKEN = '3194e94e0bebbbf6eba94085515068b100944469ab43e900';

let folder: string;
let database: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'emfkit-stored-'));
  database = join(folder, 'models.db');
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ['database', async (database: string) => copyFileSync(path('0.2/depots.db'), database)],
  ['backup', (database: string) => restore(path('0.2/depots.backup'), database)],
])('a %s of version 1 opens whole, and takes more commits', async (_, fill) => {
  await fill(database);
  const server = await serve({ database, port: 0 });
  const text = async (at: string) => (await fetch(new URL(`files/${at}?token=${SAMPLE_TOKEN}`, server.url))).text();
  const session = await connect(server.url);
  try {
    expect((await session.log()).map(({ label }) => label)).toEqual(['Delete', 'Merge topic', 'Rename', 'Import']);
    expect((await session.branches()).map(({ name, revision }) => `${name}@${revision}`)).toEqual([
      'main@4',
      'topic@3',
    ]);
    expect([await text('main@1/north.xmi'), await text('topic/docs/notes.txt')]).toEqual([
      readFileSync(path('0.1/north.xmi'), 'utf8'),
      'Mind the step.\n',
    ]);
    const north = (await session.load('north.xmi')).contents.get(0);
    expect([
      north.name,
      north.crates.map(({ labels }: { labels: string[] }) => [...labels]),
      north.spare.serial,
    ]).toEqual(['Northern', [['<é>\n😀']], 7n]);

    expect((await session.merge('topic')).files).toEqual([]);
    await session.revert(4);
    expect([north.crates.get(1).serial, await text('main/north.xmi')]).toEqual([
      9007199254740993n,
      await text('main@3/north.xmi'),
    ]);
    expect((await check(database)).problems).toEqual([]);
  } finally {
    await session.close();
    await server.close();
  }
});

test('a folder with a base file of version 1 is merged from that base', async () => {
  const work = join(folder, 'work');
  mkdirSync(work);
  copyFileSync(path('0.2/depots.db'), database);
  copyFileSync(path('0.2/depots.base.json'), join(work, '.emfkit-base.json'));
  for (const name of ['depot.ecore', 'south.xmi']) copyFileSync(path(`0.2/${name}`), join(work, name));
  writeFileSync(join(work, 'north.xmi'), readFileSync(path('0.2/north.xmi'), 'utf8').replace('blue', 'green'));
  const server = await serve({ database, port: 0 });
  const session = await connect(server.url);
  try {
    await promisify(execFile)(process.execPath, [emfkit, 'repo', 'import', work, '--url', server.url]);
    await session.synced();
    const north = (await session.load('north.xmi')).contents.get(0);
    expect([north.name, north.notes.getValue('door')]).toEqual(['Northern', 'green']);
    expect((await session.log())[0].files).toEqual(['docs/notes.txt', 'north.xmi']);
  } finally {
    await session.close();
    await server.close();
  }
});

test("unsent commits of version 1 in a browser's storage are sent", async () => {
  const items = new Map<string, string>(
    Object.entries(JSON.parse(readFileSync(path('0.2/depots.storage.json'), 'utf8'))),
  );
  const storage = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index],
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => void items.set(key, value),
    removeItem: (key: string) => void items.delete(key),
  };
  copyFileSync(path('0.2/depots.db'), database);
  const server = await serve({ database, port: 0 });
  const session = await connect(server.url, { storage });
  try {
    const { serial, size, count } = (await session.load('north.xmi')).contents.get(0).crates.at(-1);
    expect([serial, size, count, items.size]).toEqual([11n, 'large', 3, 0]);
    expect((await session.log({ limit: 2 })).map(({ label }) => label)).toEqual(['Count it', 'Add a crate']);
  } finally {
    await session.close();
    await server.close();
  }
});
