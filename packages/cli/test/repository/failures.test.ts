/** Real servers and databases fail here, while sessions commit. */
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Cluster, findPostgres, NO_POSTGRES } from '@emfkit/postgres';
import { afterAll, describe, expect, test } from '@jest/globals';
import { SHOP, shop, TEA, workspace } from '../workspace.js';
import { fine, onCleanup, running, serving, sessionAt, until } from './serving.js';

/** `test`, or else one that is skipped, with a line that says why. */
function testUnless(reason: string | false) {
  if (!reason) return test;
  return (name: string, body: () => Promise<void>) => {
    process.stderr.write(`Skipped '${name}': ${reason}.\n`);
    test.skip(name, body);
  };
}

const notInstalled = !findPostgres() && NO_POSTGRES;
const noPostgres =
  notInstalled || (!process.env.EMFKIT_STORES?.includes('PostgreSQL') && 'EMFKIT_STORES does not name PostgreSQL');
let shared: Promise<Cluster> | undefined;
const cluster = () => (shared ??= Cluster.start());
afterAll(async () => (await shared)?.dispose());

const newSQLite = async () => join(workspace().folder, 'models.db');
const newPostgres = async () => (await cluster()).createDatabase();
const serverOn = (database: string, port = '0') =>
  serving(['--port', port], { EMFKIT_DATABASE: database, EMFKIT_TOKEN: 'sesame' });

async function shopOn(database: string) {
  const server = await serverOn(database);
  const { folder } = workspace({ 'shop.ecore': SHOP, 'a.xmi': TEA });
  expect(await running('repo', 'import', folder, '--url', server.url)).toMatchObject({ status: 0 });
  return server;
}

async function shopAt(url: string) {
  const session = await sessionAt(url);
  const root = (await session.load('a.xmi')).contents.get(0);
  const Item = root.items.get(0).eClass();
  const add = (name: string, label = name, signal?: AbortSignal) =>
    session.transact(() => root.items.add(Item.create({ name })), { label, signal });
  return { session, root, add };
}

/** A session at each address adds items, one commit after the other. `padding` makes each item so many bytes larger. */
async function streamTo(urls: string[], padding = 0) {
  const acknowledged = urls.map((): string[] => []);
  const [shops, abort] = [await Promise.all(urls.map(shopAt)), new AbortController()];
  let isStopped = false;
  const writing = Promise.all(
    shops.map(async ({ add }, i) => {
      while (!isStopped) {
        const label = `${i}-${acknowledged[i].length}`;
        await add(`${label} ${randomBytes(padding / 2).toString('hex')}`, label, abort.signal);
        acknowledged[i].push(label);
      }
    }),
  );
  onCleanup(() => (abort.abort(), writing.catch(() => {})));
  writing.catch(() => {});
  const count = () => acknowledged.flat().length;
  return {
    count,
    /** Waits until every session has some more commits acknowledged. */
    async goesOn(more = 10) {
      const goals = acknowledged.map(({ length }) => length + more);
      await Promise.race([writing, until(() => acknowledged.every(({ length }, i) => length >= goals[i]))]);
    },
    /** Ends it. Each commit must be in the log and in all models once, and the database sound. */
    async expectWhole(url: string, database: string, others: string[] = []) {
      isStopped = true;
      await writing;
      const labels = [...acknowledged.flat(), ...others];
      const { commits } = JSON.parse((await running('repo', 'log', '--limit=1M', '--format=json', '--url', url)).out);
      expect(commits.map(({ label }) => label).sort()).toEqual(['Import', ...labels].sort());
      for (const { session, root } of [...shops, await shopAt(url)]) {
        await session.synced();
        const names = root.items.toArray().map(({ name }) => name.split(' ')[0]);
        expect(names.sort()).toEqual(['Tea', ...acknowledged.flat()].sort());
      }
      expect(await running('repo', 'check', '--database', database)).toEqual(
        fine(expect.stringMatching(/^No problems/)),
      );
    },
  };
}

/** Fills the disk under a stream of commits, and frees it again. */
async function expectToOutlast(database: string, fill: (pid: number) => void, free: (pid: number) => void) {
  const server = await shopOn(database);
  const stream = await streamTo([server.url, server.url], 4000);
  await stream.goesOn(3);
  fill(server.pid);
  await until(() => server.log().some(({ level }) => level === 'error'));
  await sleep(500);
  free(server.pid);
  await stream.goesOn(5);
  await stream.expectWhole(server.url, database);
  const errors = server.log().filter(({ level }) => level === 'error');
  expect(errors.filter(({ event }) => event !== 'database failed')).toEqual([]);
  return errors[0].message;
}

/** Mounts a file system in memory. Gives null where that is not allowed. */
function mountDisk(size: string) {
  const folder = mkdtempSync(join(tmpdir(), 'emfkit-disk-'));
  const isMounted = spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${size}`, 'tmpfs', folder]).status === 0;
  if (!isMounted) return (rmdirSync(folder), null);
  const filler = join(folder, 'filler');
  return {
    folder,
    fill: () => expect(() => writeFileSync(filler, Buffer.alloc(parseInt(size) * 2 ** 20))).toThrow(/ENOSPC/),
    free: () => rmSync(filler),
    dispose: () => (execFileSync('umount', ['--lazy', folder]), rmdirSync(folder)),
  };
}

const probe = mountDisk('1m');
probe?.dispose();
const noDisk = probe === null && 'this user cannot mount a tmpfs';

describe.each([
  ['SQLite', newSQLite, false as const],
  ['PostgreSQL', newPostgres, noPostgres],
])('on %s', (store, newDatabase, missing) => {
  testUnless(missing)(`kill -9 of a server on ${store} loses and doubles no commit`, async () => {
    const database = await newDatabase();
    let server = await shopOn(database);
    const stream = await streamTo([server.url, server.url, server.url]);
    for (let round = 0; round < 3; round++) {
      await stream.goesOn();
      await server.stop('SIGKILL');
      server = await serverOn(database, server.port);
    }
    await stream.goesOn();
    await stream.expectWhole(server.url, database);
  });

  testUnless(missing)(
    `a server on ${store} answers each commit that it has stored before SIGTERM ends it`,
    async () => {
      const database = await newDatabase();
      const server = await shopOn(database);
      const stream = await streamTo([server.url, server.url, server.url]);
      await stream.goesOn();
      expect(await server.stop('SIGTERM')).toBe(0);
      expect(server.log().at(-1).event).toBe('stopped');
      expect((await running('repo', 'check', '--database', database)).out).toContain(` ${stream.count() + 1} commits`);
      await serverOn(database, server.port);
      await stream.goesOn(3);
      await stream.expectWhole(server.url, database);
    },
  );
});

testUnless(noPostgres)('a server outlasts a crash of PostgreSQL', async () => {
  const database = await newPostgres();
  const server = await shopOn(database);
  const health = async () => (await fetch(new URL('health', server.url))).status;
  const stream = await streamTo([server.url, server.url, server.url]);
  await stream.goesOn();
  await (await cluster()).crash();
  const during = await health();
  await (await cluster()).resume();
  await stream.goesOn();
  expect([during, await health()]).toEqual([503, 200]);
  await stream.expectWhole(server.url, database);
});

/** Passes each connection on to the first of some ports, as a load balancer would. */
async function forwarderTo(ports: string[]) {
  const forwarder = createServer((client) => {
    const upstream = connect(Number(ports[0]), '127.0.0.1');
    client.pipe(upstream).pipe(client);
    for (const socket of [client, upstream])
      socket.setNoDelay().on('error', () => [client, upstream].forEach((each) => each.destroy()));
  });
  await once(forwarder.listen(0, '127.0.0.1'), 'listening');
  onCleanup(() => void forwarder.close());
  return `http://127.0.0.1:${(forwarder.address() as AddressInfo).port}/?token=sesame`;
}

testUnless(noPostgres)('the sessions of a server that dies go on at the other', async () => {
  const database = await newPostgres();
  const [one, other] = [await shopOn(database), await serverOn(database)];
  const ports = [one.port, other.port];
  const url = await forwarderTo(ports);
  const stream = await streamTo([url, url, other.url]);
  await stream.goesOn();
  await one.stop('SIGKILL');
  ports.shift();
  await stream.goesOn();
  await stream.expectWhole(other.url, database);
});

testUnless(noPostgres)('commits, presence, locks and the end of a token cross between two servers', async () => {
  const database = await newPostgres();
  const [one, other] = [await shopOn(database), await serverOn(database)];
  const token = (await running('repo', 'token', 'create', 'anna', '--role=write', '--url', other.url)).out.trim();
  const [anna, admin] = [await shopAt(one.url.replace('sesame', token)), await shopAt(other.url)];
  await anna.add('Coffee');
  await until(() => admin.root.items.length === 2);

  const [hers, his] = [anna.root.items.get(0), admin.root.items.get(0)];
  anna.session.announce({ selection: [hers] });
  await anna.session.lock(hers);
  const key = admin.session.keyOf(his);
  await until(() => admin.session.peers[0]?.locks.length && admin.session.peers[0].selection.length);
  expect(admin.session.peers).toMatchObject([{ name: 'anna', selection: [key], locks: [key] }]);
  await expect(admin.session.lock(his)).rejects.toMatchObject({ code: 'locked' });

  const errors: unknown[] = [];
  anna.session.domain.onError = (error) => errors.push(error);
  await running('repo', 'token', 'revoke', 'anna', '--url', other.url);
  await until(() => anna.session.status === 'closed' && admin.session.peers.length === 0);
  expect(errors).toMatchObject([{ code: 'unauthorized' }]);
  await admin.session.transact(() => (his.name = 'Chai'));
  expect(admin.session.revision).toBe(3);
});

testUnless(spawnSync('prlimit', ['--version']).status !== 0 && 'there is no prlimit')(
  'a server outlasts a limit on the size of its SQLite files',
  async () => {
    const database = await newSQLite();
    const limit = (pid: number, size: unknown) => execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${size}:`]);
    const message = await expectToOutlast(
      database,
      (pid) => limit(pid, statSync(database).size),
      (pid) => limit(pid, 'unlimited'),
    );
    expect(message).toMatch(/disk/);
  },
);

testUnless(noDisk)('a server outlasts a full disk under SQLite', async () => {
  const disk = mountDisk('64m')!;
  onCleanup(disk.dispose);
  expect(await expectToOutlast(join(disk.folder, 'models.db'), disk.fill, disk.free)).toMatch(/full/);
});

testUnless(noDisk || noPostgres)('a server outlasts a full disk under PostgreSQL', async () => {
  const disk = mountDisk('128m')!;
  onCleanup(disk.dispose);
  const small = await Cluster.start({}, disk.folder);
  onCleanup(() => small.dispose());
  expect(await expectToOutlast(await small.createDatabase(), disk.fill, disk.free)).toMatch(/No space left/);
});

testUnless(notInstalled)(
  'a backup of SQLite, made while it is served, restores into PostgreSQL with its history',
  async () => {
    const [source, target, { folder, read }] = [await newSQLite(), await newPostgres(), workspace()];
    const [file, server] = [join(folder, 'backup'), await shopOn(source)];
    const stream = await streamTo([server.url, server.url]);
    await stream.goesOn();
    await running('repo', 'branch', 'draft', '--revision=5', '--url', server.url);
    const before = stream.count();
    expect(await running('repo', 'backup', file, '--database', source)).toMatchObject({ status: 0 });
    await stream.expectWhole(server.url, source);
    expect(await running('repo', 'restore', file, '--database', target)).toMatchObject({ status: 0 });
    expect((await running('repo', 'check', '--database', target)).out).toMatch(/^No problems .* 2 branches/);

    const urls = [server.url, (await serverOn(target)).url];
    const [old, now] = await Promise.all(
      urls.map(
        async (url) =>
          JSON.parse((await running('repo', 'log', '--limit=1M', '--format=json', '--url', url)).out).commits,
      ),
    );
    expect(now.length).toBeGreaterThan(before);
    expect(now).toEqual(old.slice(-now.length));
    for (const version of ['--branch=draft', `--revision=${now.length}`]) {
      await Promise.all(urls.map((url, i) => running('repo', 'export', join(folder, `${i}`), version, '--url', url)));
      expect([read('1/a.xmi'), read('1/.emfkit-base.json')]).toEqual([read('0/a.xmi'), read('0/.emfkit-base.json')]);
    }
  },
);

/** Makes a server log each job that it hands to a thread. */
const NOTE_JOBS = `const { prototype } = require('node:worker_threads').Worker;
  const { postMessage } = prototype;
  prototype.postMessage = function (message) {
    console.error('{"event":"job"}');
    postMessage.call(this, message);
  };`;

test('a large import is worked on in a thread, while a session goes on committing', async () => {
  const items = Array.from({ length: 20_000 }, (_, i) => `<items name="Item ${i}"/>`);
  const files = { 'a/shop.ecore': SHOP, 'a/a.xmi': TEA, 'b/large.xmi': shop(...items), 'note.cjs': NOTE_JOBS };
  const { folder } = workspace(files);
  const server = await serving(['--port=0'], { NODE_OPTIONS: '--require ./note.cjs' }, folder);
  await running('repo', 'import', join(folder, 'a'), '--url', server.url);
  const stream = await streamTo([server.url]);
  const importing = running('repo', 'import', join(folder, 'b'), '--url', server.url);
  await until(() => server.log().filter(({ event }) => event === 'job').length === 2);
  const before = stream.count();
  const revision = Number(/@(\d+): 1 file changed/.exec((await importing).out)![1]);
  expect(revision).toBeGreaterThan(before + 10);
  await stream.goesOn();
  await stream.expectWhole(server.url, join(folder, 'models.db'), ['Import']);
});
