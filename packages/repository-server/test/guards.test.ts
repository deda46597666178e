import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { deleteObject } from '@emfkit/ecore';
import type { Patch } from '@emfkit/ecore-change';
import { connect } from '@emfkit/repository';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { WebSocket } from 'ws';
import type { LogEntry } from '../src/index.js';
import { LIBRARY, newLocation, onCleanup, onEachStore, Served, textOf, until } from './harness.js';

/** Unlike `fetch`, this can send any header. */
function ask(served: Served, path: string, headers: Record<string, string>) {
  return new Promise<number>((resolve, reject) => {
    const asked = request(new URL(path, served.url), { headers }, (response) => resolve(response.resume().statusCode!));
    asked
      .on('upgrade', (_, socket) => (socket.destroy(), resolve(101)))
      .on('error', reject)
      .end();
  });
}

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': btoa('0123456789abcdef'),
};

/** A connection that says whatever it is told to. */
async function rawSocket(served: Served, follows = false) {
  const socket = new WebSocket(new URL(`session?token=${served.server.token}`, served.url).href.replace('http', 'ws'));
  const heard: { type: string; id?: number; refusal?: { code: string; message: string }; result?; commits? }[] = [];
  socket.on('message', (data) => heard.push(JSON.parse(data.toString()))).on('error', () => {});
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'hello', version: 1, client: 'raw', branch: 'main', follows }));
  await once(socket, 'message');
  onCleanup(() => socket.terminate());
  return { socket, heard };
}

/** All places in a JSON value. */
const pathsIn = (value, path: (string | number)[] = []) => [
  path,
  ...(typeof value === 'object' && value
    ? Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key]))
    : []),
];
const at = (value, path) => path.reduce((each, key) => each?.[key], value);

/** A copy with a few of its parts replaced: by others of its own or of `donors`, or by any JSON. */
function mangled(g, original, donors) {
  const value = structuredClone(original);
  for (let i = g(fc.nat, 2); i >= 0; i--) {
    const places = pathsIn(value).slice(1);
    const path = places[g(fc.nat, places.length - 1)];
    const donor = donors[g(fc.nat, donors.length - 1)];
    const alike = pathsIn(donor).filter(
      (each) => each.at(-1) === path.at(-1) || (Number(each.at(-1)) >= 0 && each.at(-2) === path.at(-2)),
    );
    const [holder, key, how] = [at(value, path.slice(0, -1)), path.at(-1), g(fc.nat, 9)];
    if (how === 0) holder[key] = g(fc.jsonValue, { maxDepth: 1 });
    else if (how < 3 && Array.isArray(holder))
      holder.splice(Number(key), 1, ...(how === 1 ? [] : [holder[key], holder[key]]));
    else if (alike.length > 0) holder[key] = structuredClone(at(donor, alike[g(fc.nat, alike.length - 1)]));
  }
  return value;
}

onEachStore((store) => {
  test('nobody gets in without a token, and a revoked one ends its sessions', async () => {
    const log: LogEntry[] = [];
    const served = await Served.start(store, LIBRARY, { log: (entry) => log.push(entry) });
    const admin = await served.link();
    const token = await admin.call('createToken', { name: 'ann', role: 'write' });
    const [ann, other] = [await served.city({ token }), await served.city()];
    await ann.session.transact(() => void (ann.emma.pages = 1));
    expect([(await ann.session.log())[0].author, await admin.call('tokens', {})]).toEqual([
      'ann',
      [{ name: 'ann', role: 'write', created: expect.any(String) }],
    ]);

    await admin.call('revokeToken', { name: 'ann' });
    await until(() => ann.session.status === 'closed');
    expect([ann.session.errors.map(({ message }) => message), other.session.status]).toEqual([
      ['The token was revoked.'],
      'online',
    ]);
    for (const wrong of ['', 'wrong', token]) {
      await expect(connect(served.url, { token: wrong })).rejects.toMatchObject({ code: 'unauthorized' });
      const headers = { Authorization: `Bearer ${wrong}` };
      const paths = ['./', 'backup', 'files/main/city.xmi', 'files/none/x'];
      expect(
        await Promise.all([
          ask(served, 'session', { ...UPGRADE, ...headers }),
          ...paths.map((path) => ask(served, path, headers)),
        ]),
      ).toEqual([401, 401, 401, 401, 401]);
    }
    expect(await ask(served, 'health', {})).toBe(200);
    expect([token, served.server.token].filter((each) => JSON.stringify(log).includes(each))).toEqual([]);
  });

  test('a role allows only what it says', async () => {
    const served = await Served.start(store);
    const admin = await served.link();
    const [read, write] = [
      await admin.call('createToken', { name: 'r', role: 'read' }),
      await admin.call('createToken', { name: 'w', role: 'write' }),
    ];
    const { session, emma } = await served.city({ token: read });
    await expect(session.transact(() => void (emma.pages = 1))).rejects.toThrow("The token 'r' may only read.");
    const proposals = [{ sequence: 1, base: 1, label: '', patch: { version: 1 as const, objects: [], changes: [] } }];
    await expect((await served.link('main', read)).call('commit', { client: 'c', proposals })).rejects.toThrow(
      "This needs the role write, and 'r' has the role read.",
    );
    await expect(
      (await served.link('main', write)).call('createToken', { name: 'x', role: 'admin' }),
    ).rejects.toMatchObject({ code: 'forbidden' });
    const put = await served.fetch('files/main/a.txt', {
      method: 'PUT',
      body: 'a',
      headers: { Authorization: `Bearer ${read}` },
    });
    expect([
      put.status,
      await ask(served, 'backup', { Authorization: `Bearer ${write}` }),
      await admin.call('head', {}),
    ]).toEqual([403, 403, 1]);
  });

  test('a foreign Host or Origin is refused, whatever the token', async () => {
    const served = await Served.start(store, LIBRARY, {
      allowedHosts: ['models.example'],
      allowedOrigins: ['https://app.example'],
    });
    const statuses = (headers) => {
      const all = { Authorization: `Bearer ${served.server.token}`, ...headers };
      return Promise.all([ask(served, 'files/main/city.xmi', all), ask(served, 'session', { ...UPGRADE, ...all })]);
    };
    for (const headers of [
      { Host: 'other.example' },
      { Origin: 'https://other.example' },
      { Origin: 'null' },
      { Origin: 'http://127.0.0.1:1' },
    ])
      expect(await statuses(headers)).toEqual([403, 403]);
    for (const headers of [
      { Host: 'models.example', Origin: 'https://models.example' },
      { Origin: 'https://app.example' },
    ])
      expect(await statuses(headers)).toEqual([200, 101]);
  });

  test('an application mounts it on its own server, with its own login and its own say in commits', async () => {
    const server = createServer((_, response) => response.end('mine'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onCleanup(() => (server.closeAllConnections(), server.close()));
    const served = await Served.start(await newLocation(store), LIBRARY, {
      server,
      path: '/models',
      authenticate: (token) => (token === 'secret' ? { name: 'ann', role: 'write' } : null),
      beforeCommit({ user, files, names }) {
        if (user.name === 'ann' && [...names.values()].includes('Book.isbn')) throw new Error('That is fixed.');
        if (user.name === 'ann' && files.includes('library.ecore')) throw new Error('Ann may not edit metamodels.');
      },
    });
    const { session, emma, Book } = await served.city({ token: 'secret' });
    await session.transact(() => void (emma.pages = 1));
    await expect(session.transact(() => void (Book.name = 'Volume'))).rejects.toMatchObject({
      code: 'vetoed',
      message: "'Edit' was refused. Ann may not edit metamodels.",
    });
    await expect(session.transact(() => void (emma.isbn = '1'))).rejects.toThrow('That is fixed.');
    const own = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/modelsX`);
    expect([Book.name, session.revision, await own.text(), new URL(served.url).pathname]).toEqual([
      'Book',
      2,
      'mine',
      '/models/',
    ]);
  });

  test('a commit that would break the model is refused with the cause', async () => {
    const served = await Served.start(store);
    const { session, library, emma, Book, Writer, file } = await served.city();
    const link = await served.link();
    const named = (object) => ({ class: { key: session.keyOf(object.eClass())! }, key: session.keyOf(object)! });
    const objects = [
      named(library),
      named(emma),
      named(library.writers.get(0)),
      { class: named(emma).class, key: 'new' },
      { class: named(emma).class, href: 'city.xmi#//@books.1' },
    ];
    const end = (object, feature) => ({ object, feature, index: 0 });
    const create = (features = []) => ({ kind: 'create', object: 3, features });
    let sequence = 0;
    const propose = async (changes) => {
      const proposals = [
        { sequence: ++sequence, base: 1, label: 'Raw', patch: { version: 1 as const, objects, changes } },
      ];
      return (await link.call('commit', { client: 'raw', proposals })).verdicts[0];
    };
    for (const [changes, reason] of [
      [[{ kind: 'set', object: 1, feature: 'pages', before: '474', after: 'many' }], "'many' is not"],
      [[{ kind: 'set', object: 1, feature: 'colour', after: 'red' }], "no feature 'colour'"],
      [[{ kind: 'set', object: 1, feature: 'genre', after: { key: session.keyOf(Writer) } }], 'no EEnumLiteral'],
      [[{ kind: 'add', values: ['1'], to: end(1, 'pages') }], 'would have 2 values'],
      [[{ kind: 'add', values: [0], to: end(1, 'authors') }], 'takes instances of Writer, not of Library'],
      [
        [
          { kind: 'add', values: [1], to: { file: 'city.xmi', index: 0 } },
          { kind: 'add', values: [1], to: { file: 'library.ecore', index: 0 } },
        ],
        'it is somewhere else',
      ],
      [[{ kind: 'remove', values: [1], from: end(0, 'books') }], 'in no file'],
      [[create()], 'in no file'],
      [[{ kind: 'add', values: [3], to: end(0, 'books') }], 'does not exist'],
      [[{ kind: 'add', values: [4], to: end(0, 'books') }], 'no object of the repository'],
      [[{ kind: 'create', object: 1, features: [] }], 'has the key'],
      [[{ kind: 'deleteFile', file: 'city.xmi' }], 'not empty'],
      [[{ kind: 'createFile', file: '../x.xmi' }], 'no path of a file'],
      [[{ kind: 'explode' }], 'malformed'],
    ] as const)
      expect(await propose(changes)).toEqual({
        refusal: { code: 'invalid', message: expect.stringContaining(reason) },
      });
    expect(textOf(file)).toBe(LIBRARY['city.xmi']);

    // The end that a patch leaves out is logged with it.
    expect(
      await propose([
        create([{ feature: 'authors', values: [2] }] as never),
        { kind: 'add', values: [3], to: end(0, 'books') },
      ]),
    ).toEqual({ revision: 2 });
    const late = await served.city();
    expect([late.library.writers.get(0).books.at(-1), Book.name]).toEqual([late.library.books.at(-1), 'Book']);
  });

  test('input past a limit is refused, and other sessions go on', async () => {
    const served = await Served.start(store, LIBRARY, {
      limits: { messageBytes: 20_000, commitChanges: 50, importBytes: 10_000 },
    });
    const { session, emma, library, Book } = await served.city();
    const tooLarge = { code: 'tooLarge', message: expect.stringContaining('limit') };
    await expect(session.transact(() => void (emma.title = 'é'.repeat(10_000)))).rejects.toMatchObject(tooLarge);
    await expect(
      session.transact(() => library.books.addAll(Array.from({ length: 30 }, () => Book.create()))),
    ).rejects.toMatchObject(tooLarge);
    await expect(served.import({ 'a.txt': 'a'.repeat(10_001) })).rejects.toMatchObject(tooLarge);
    expect((await served.fetch('files/main/a.txt', { method: 'PUT', body: 'a'.repeat(10_001) })).status).toBe(413);
    const { socket } = await rawSocket(served);
    socket.send('x'.repeat(20_001));
    expect((await once(socket, 'close'))[0]).toBe(1009);
    await session.transact(() => void (emma.pages = 1));
    expect([session.revision, emma.title, library.books.length]).toEqual([2, 'Emma', 4]);
  });

  test('a client that does not read, and one that does not wait, get all in order and hold up nobody', async () => {
    const served = await Served.start(store);
    const { session, emma } = await served.city();
    const [slow, fast] = [await rawSocket(served, true), await rawSocket(served)];
    slow.socket.pause();
    for (let id = 0; id < 500; id++) fast.socket.send(JSON.stringify({ type: 'call', id, method: 'head', args: {} }));
    for (let i = 0; i < 600; i++) session.domain.transact(() => void (emma.title = `${i}`.padEnd(15_000, '.')));
    await session.synced();
    slow.socket.resume();
    const revisions = () => slow.heard.flatMap(({ commits = [] }) => commits.map(({ revision }) => revision));
    await until(() => revisions().length === 600 && fast.heard.at(-1)!.id === 499);
    expect(revisions()).toEqual(Array.from({ length: 600 }, (_, i) => i + 2));
  });

  test('mangled messages are refused or leave a sound model, which all sessions can follow', async () => {
    const log: LogEntry[] = [];
    const served = await Served.start(store, LIBRARY, { log: (entry) => log.push(entry) });
    const { session, library, emma, persuasion, moonstone, Book, Writer, ePackage } = await served.city();
    const edits = [
      () =>
        library.books.insert(1, Book.create({ title: 'Dune', genre: 'Mystery', authors: [library.writers.get(0)] })),
      () => (deleteObject(persuasion), library.books.move(0, 2), (emma.pages = 1)),
      () => (session.models.createResource('b.xmi').contents.add(moonstone), moonstone.authors.clear()),
      () => (
        ePackage.eClassifiers.move(0, 1),
        Writer.eSuperTypes.add(Book.eClass().create({ name: 'Person' })),
        ePackage.eClassifiers.add(Writer.eSuperTypes.get(0))
      ),
    ];
    const patches: Patch[] = [];
    for (const edit of edits) {
      await session.transact(() => void edit());
      patches.push(await session.patchOf(session.revision));
      await session.revert(session.revision);
      patches.push(await session.patchOf(session.revision));
    }
    const key = session.keyOf(emma);
    const pages = { key: session.keyOf(Book.getEStructuralFeature('pages')) };
    const where = [{ feature: pages, operator: 'gt', operands: ['1'] }];
    const search = {
      type: { key: session.keyOf(Book) },
      filter: 'E*',
      labels: ['Emma'],
      where,
      within: key,
      sort: pages,
    };
    const others = Object.entries({
      files: { revision: 1, all: true },
      read: { revision: 1, file: 'city.xmi', after: ['', 'a', 'b', 'c'] },
      locate: { revision: 1, keys: [session.keyOf(emma)] },
      log: { before: 5, limit: 2, key: session.keyOf(emma) },
      patch: { revision: 1 },
      objects: { revision: 1, keys: ['/city.xmi'], children: [key], named: [key], ahead: 10, follows: true },
      list: { revision: 1, source: '/city.xmi', feature: '', after: key, offset: 0, limit: 5, members: [key] },
      referrers: { revision: 1, keys: [key], source: key, after: ['a', 'b', 'c'] },
      find: { revision: 1, search, offset: 0, limit: 5, count: true, cuts: ['1'] },
      changes: { after: 1, revision: 3, held: [key], released: [], count: 1 },
      lock: { keys: ['a'] },
      announce: { selection: ['a'], data: { a: 1 } },
      upload: { file: 'a.txt', bytes: 'YQ==' },
      import: { files: { 'a.txt': 'a'.repeat(64) }, base: { branch: 'main', revision: 1, files: {} } },
      merge: { branch: 'main', prefer: 'ours' },
    }).map(([method, args]) => ({ type: 'call', id: 1, method, args }));

    let client = await rawSocket(served, true);
    let sequence = 0;
    const property = fc.asyncProperty(fc.noBias(fc.gen()), async (g) => {
      const patch = mangled(g, patches[g(fc.nat, patches.length - 1)], patches);
      const proposals = [{ sequence: ++sequence, base: session.revision, label: 'Fuzz', patch }];
      const commit = { type: 'call', id: 1, method: 'commit', args: { client: 'raw', proposals } };
      const message = g(fc.nat, 3) > 0 ? commit : mangled(g, [commit, ...others][g(fc.nat, others.length)], others);
      client.heard.length = 0;
      client.socket.send(JSON.stringify(message));
      await until(() => client.heard.some(({ type }) => type === 'reply' || type === 'bye'));
      if (client.heard.some(({ type }) => type === 'bye')) client = await rawSocket(served, true);
      await session.synced();
    });
    await fc.assert(property, {
      seed: Number(process.env.EMFKIT_SEEDS?.split('-')[0] ?? 1),
      numRuns: 600,
      endOnFailure: true,
    });
    const late = await served.connect();
    for (const path of session.files) expect(textOf(await late.load(path))).toBe(textOf(await session.load(path)));
    expect([log.filter(({ level }) => level === 'error'), session.errors, session.revision > 20]).toEqual([
      [],
      [],
      true,
    ]);
    await served.expectSound();
  });
});
