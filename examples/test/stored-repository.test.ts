// The database and the backup in samples/0.2 were written by that release. Never change them: users have their like.
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { connect } from '@emfkit/repository';
import { check, restore, serve } from '@emfkit/repository-server';
import { expect, test } from '@jest/globals';

const path = (name: string) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));

/** It opens nothing but these samples. */
const SAMPLE_TOKEN = '3194e94e0bebbbf6eba94085515068b100944469ab43e900';

test.each([
  ['database', async (database: string) => copyFileSync(path('0.2/depots.db'), database)],
  ['backup', (database: string) => restore(path('0.2/depots.backup'), database)],
])('a %s of version 1 opens whole, and takes more commits', async (_, fill) => {
  const folder = mkdtempSync(join(tmpdir(), 'emfkit-stored-'));
  const database = join(folder, 'models.db');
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
    rmSync(folder, { recursive: true });
  }
});
