import { on, once } from 'node:events';
import { readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { WebSocket } from 'ws';
import { editing } from '../editing.js';
import { SHOP, shop, TEA, workspace } from '../workspace.js';

const FILES = { 'shop.ecore': SHOP, 'a.xmi': TEA, 'b.xmi': TEA, 'notes.txt': 'private' };
const liking = (file: string) => `<items name="Rice"><like href="${file}#//@items.0"/></items>`;

async function serving(call: string, files: Record<string, string> = FILES) {
  const editor = await editing(call, files);
  const { url } = editor;
  const open = async (path: string, { method = 'GET', headers = {}, body = '', query = {} } = {}) => {
    const search = new URLSearchParams({ token: url.searchParams.get('token')!, ...query });
    const sent = request(`${url.origin}${path}?${search}`, { method, headers, agent: false }).end(body);
    return (await once(sent, 'response'))[0] as IncomingMessage;
  };
  const ask = async (...call: Parameters<typeof open>) => {
    const response = await open(...call);
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const uri = (name: string) => `file:${editor.path(name)}`;
  return {
    ...editor,
    /** Gives the function that waits for news of a file. */
    async listen(tab = 'abcdef01') {
      const socket = new WebSocket(`ws://${url.host}/events${url.search}&tab=${tab}`, { origin: url.origin });
      const messages = on(socket, 'message');
      await once(socket, 'open');
      return async (name: string) => {
        while (JSON.parse((await messages.next()).value[0]).uri !== uri(name));
      };
    },
    ask,
    uri,
    get: (name: string) => ask('/file', { query: { uri: uri(name) } }),
    put: (name: string, body: string, version: unknown, headers: object = { origin: url.origin }) =>
      ask('/file', { method: 'PUT', body, query: { uri: uri(name) }, headers: { 'if-match': version, ...headers } }),
  };
}

test('it prints an address on loopback, answers only its own page, and ends well on Ctrl+C', async () => {
  const { url, ask, get, put, read, stop } = await serving('a.xmi');
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{48}$/);
  const page = await ask('/');
  expect(page.status).toBe(200);
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self'; style-src 'self';/);
  expect((await ask('/', { headers: { host: `localhost:${url.port}` } })).status).toBe(200);
  expect((await ask('/package.json')).status).toBe(404);

  const { etag } = (await get('a.xmi')).headers;
  const refused = await Promise.all([
    ...['/', '/editor/main.js', '/session', '/draft'].map((path) => ask(path, { query: { token: '' } })),
    ask('/session', { query: { token: '0'.repeat(48) } }),
    ask('/session', { headers: { host: `example.org:${url.port}` } }),
    ask('/session', { headers: { origin: 'http://example.org' } }),
    put('a.xmi', 'x', etag, { origin: 'null' }),
    put('a.xmi', 'x', etag, {}),
  ]);
  expect(refused.map(({ status }) => status)).toEqual(Array(9).fill(403));
  for (const [search, origin] of [
    ['?token=', url.origin],
    [url.search, 'http://example.org'],
  ]) {
    const [error] = await once(new WebSocket(`ws://${url.host}/events${search}&tab=abcdef01`, { origin }), 'error');
    expect(error.message).toMatch(/403/);
  }
  expect(read('a.xmi')).toBe(TEA);
  expect(await stop()).toBe(0);
});

test('it serves the model, its metamodel and the models that it refers to, also later ones', async () => {
  const files = { ...FILES, 'a.xmi': shop(liking('b.xmi'), liking('notes.txt')), 'c.xmi': TEA };
  const { listen, ask, get, put, write } = await serving('a.xmi', files);
  const statuses = (...names: string[]) => Promise.all(names.map(async (name) => (await get(name)).status));
  expect(await statuses('a.xmi', 'b.xmi', 'shop.ecore', 'c.xmi', 'notes.txt', '.')).toEqual([
    200, 200, 200, 403, 403, 403,
  ]);
  expect((await put('shop.ecore', 'x', (await get('shop.ecore')).headers.etag)).status).toBe(403);
  expect((await put('new.xmi', 'x', '"none"')).status).toBe(403);

  const newsOf = await listen();
  write('a.xmi', shop(liking('c.xmi')));
  await newsOf('a.xmi');
  await ask('/session');
  expect(await statuses('c.xmi', 'notes.txt')).toEqual([200, 403]);
});

test('of a folder it serves only the models, and creates and deletes only those, within it', async () => {
  const inside = {
    'p/shop.ecore': SHOP,
    'p/a.xmi': TEA,
    'p/b.xmi': TEA,
    'p/notes.txt': 'private',
    'p/.git/c.xmi': TEA,
  };
  const { url, ask, uri, get, put, read, path } = await serving('p', { ...inside, 'out/a.xmi': TEA, 'p2/a.xmi': TEA });
  symlinkSync(path('out'), path('p/link'));
  rmSync(path('p/b.xmi'));
  symlinkSync(path('out/a.xmi'), path('p/b.xmi'));
  const outside = ['out/a.xmi', 'p2/a.xmi', 'p/link/a.xmi', 'p/b.xmi', 'p/.git/c.xmi'].map(uri);
  for (const each of [
    ...outside,
    `${uri('p')}/../out/a.xmi`,
    `${uri('p')}/%2e%2e/out/a.xmi`,
    `${uri('p')}/x%2f..%2f..%2fout/a.xmi`,
  ]) {
    const request = { query: { uri: each }, headers: { origin: url.origin, 'if-match': '"none"' } };
    const statuses = [];
    for (const method of ['GET', 'PUT', 'DELETE'])
      statuses.push((await ask('/file', { ...request, method, body: method === 'PUT' ? TEA : '' })).status);
    expect([each, statuses]).toEqual([each, [403, 403, 403]]);
  }
  expect((await get('p/notes.txt')).headers['emfkit-failure']).toBe('notFound');
  expect((await put('p/notes.txt', TEA, '"none"')).headers['emfkit-failure']).toBe('exists');
  expect((await put('p/run.sh', 'echo', '"none"')).status).toBe(403);
  expect((await put('p/link/new.xmi', TEA, '"none"')).status).toBe(403);

  const { etag } = (await put('p/deep/new.xmi', TEA, '"none"')).headers;
  expect(read('p/deep/new.xmi')).toBe(TEA);
  await ask('/file', {
    method: 'DELETE',
    query: { uri: uri('p/deep/new.xmi') },
    headers: { origin: url.origin, 'if-match': etag },
  });
  expect(readdirSync(path('p')).sort()).toEqual(['.git', 'a.xmi', 'b.xmi', 'link', 'notes.txt', 'shop.ecore']);
  expect([read('p/notes.txt'), read('out/a.xmi')]).toEqual(['private', TEA]);
});

test('it writes the OCL documents within a folder, and an import does not make it serve a file outside', async () => {
  const files = { 'p/shop.ecore': SHOP, 'p/a.ocl': '', 'out/named.ocl': '', 'out/b.ocl': '' };
  const { ask, get, put, read } = await serving('p --ocl p/a.ocl --ocl out/named.ocl', files);
  const replace = async (name: string, text: string) => (await put(name, text, (await get(name)).headers.etag)).status;
  const text = "include '../out/b.ocl'";
  expect([await replace('p/a.ocl', text), await replace('out/named.ocl', text)]).toEqual([200, 403]);
  const create = async (name: string) => (await put(name, text, '"none"')).status;
  expect([await create('p/new.ocl'), await create('out/new.ocl')]).toEqual([200, 403]);
  await ask('/session');
  expect([read('p/a.ocl'), read('out/named.ocl'), (await get('out/b.ocl')).status]).toEqual([text, '', 403]);
});

test('it hands the draft of a tab only to one other, and only once that tab has gone', async () => {
  const { url, ask, listen } = await serving('');
  const draft = async (method: string, tab: string, body = '') =>
    ask('/draft', { method, body, query: { tab }, headers: { origin: url.origin } });
  for (const tab of ['aaaaaaaa', 'cccccccc', 'dddddddd']) await listen(tab);
  await draft('PUT', 'aaaaaaaa', 'of an open tab');
  await draft('PUT', 'bbbbbbbb', 'of a closed tab');
  expect([(await draft('POST', 'cccccccc')).body, (await draft('POST', 'dddddddd')).body]).toEqual([
    'of a closed tab',
    '',
  ]);
  expect((await draft('PUT', '../x', 'x')).status).toBe(400);
});

test('the draft of a later release outlasts the edits of a tab that could not restore it', async () => {
  const { url, ask, listen } = await serving('');
  const draft = async (method: string, tab: string, body = '') =>
    (await ask('/draft', { method, body, query: { tab }, headers: { origin: url.origin } })).body;
  const later = '{"version":2}\nedits';
  for (const tab of ['bbbbbbbb', 'cccccccc']) await listen(tab);
  await draft('PUT', 'aaaaaaaa', later);
  expect(await draft('POST', 'bbbbbbbb')).toBe(later);
  await draft('PUT', 'bbbbbbbb', 'other edits');
  expect(await draft('POST', 'cccccccc')).toBe(later);
});

test('a write replaces only the version that it names, and only within the limit', async () => {
  const { get, put, read, path } = await serving('a.xmi --max-file-size 2k');
  const { etag } = (await get('a.xmi')).headers;
  expect((await put('a.xmi', 'x'.repeat(2001), etag)).status).toBe(413);
  const rivals = await Promise.all(['one', 'two'].map((body) => put('a.xmi', body, etag)));
  const failures = rivals.map(({ headers }) => headers['emfkit-failure']);
  expect(failures.toSorted()).toEqual(['exists', undefined]);
  expect(read('a.xmi')).toBe(failures[0] ? 'two' : 'one');
  expect(readdirSync(path('.')).sort()).toEqual(Object.keys(FILES).sort());
});

test('it does not start for a missing file, a file with errors, faulty rules or a port that is taken', async () => {
  const { url } = await editing('a.xmi', FILES);
  const { emfkit } = workspace({ ...FILES, 'bad.xmi': shop('<items nam="Tea"/>'), 'bad.ocl': 'context Item inv: nam' });
  const refusal = (status: number, err: RegExp) => ({ status, out: '', err: expect.stringMatching(err) });
  expect(emfkit('edit none.xmi')).toEqual(refusal(2, /^none.xmi: error: There is no such file/));
  expect(emfkit('edit bad.xmi')).toEqual(refusal(1, /^bad.xmi:3:.*\nhint: Add --lenient/));
  expect(emfkit('edit a.xmi --ocl bad.ocl')).toEqual(refusal(1, /^bad.ocl:1:19: error/));
  expect(emfkit(`edit a.xmi --port ${url.port}`)).toEqual(refusal(2, /^error: Port \d+ is in use/));
});

test('it tells of the files of a folder that is replaced, and goes on following them', async () => {
  const { listen, get, path, write } = await serving('a.xmi');
  const newsOf = await listen();
  const changed = async () => {
    await newsOf('a.xmi');
    return (await get('a.xmi')).body;
  };
  const next = workspace({ ...FILES, 'a.xmi': shop() }).folder;
  renameSync(path('.'), `${next}-old`);
  renameSync(next, path('.'));
  renameSync(`${next}-old`, next);
  expect(await changed()).toBe(shop());
  write('a.xmi', TEA);
  expect(await changed()).toBe(TEA);
});
