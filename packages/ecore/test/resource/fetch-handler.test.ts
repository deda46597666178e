import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { URI } from '@emfkit/common-util';
import { afterAll, expect, jest, test } from '@jest/globals';
import { fetchHandler } from '../../src/index.js';

const files = new Map();
const asked = [];
const types = [];
const server = createServer(async (request, response) => {
  asked.push(request.url);
  if (request.url === '/models/silent') return;
  if (request.url === '/models/stalled') return void response.write('<');
  if (request.url === '/models/shared') {
    const { 'if-match': expected, 'content-type': type } = request.headers;
    if (request.method === 'PUT' && expected !== `"${types.length}"`) response.statusCode = 412;
    else if (request.method === 'PUT') types.push(type);
    return void response.setHeader('etag', `"${types.length}"`).end();
  }
  if (request.url === '/models/moved') response.writeHead(302, { location: '/private/a' });
  else if (request.headers.authorization !== 'secret') response.statusCode = 401;
  else if (request.method === 'PUT') files.set(request.url, await buffer(request));
  else if (!files.has(request.url)) response.statusCode = 404;
  response.end(request.method === 'GET' ? files.get(request.url) : undefined);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const origin = `http://127.0.0.1:${server.address().port}`;
const at = (path) => URI.parse(origin + path);
const handler = fetchHandler({ allow: [`${origin}/models`], init: { headers: { authorization: 'secret' } } });

test('what is written can be read', async () => {
  await handler.write(at('/models/a.xmi'), Uint8Array.of(1, 2, 3));
  expect([...(await handler.read(at('/models/a.xmi')))]).toEqual([1, 2, 3]);
  await expect(handler.read(at('/models/a.xmi'), { maxBytes: 2 })).rejects.toMatchObject({ code: 'tooLarge' });
});

test('the answers of the server become codes', async () => {
  await expect(handler.read(at('/models/gone'))).rejects.toMatchObject({ code: 'notFound' });
  await expect(fetchHandler({ allow: [origin] }).read(at('/models/a.xmi'))).rejects.toMatchObject({ code: 'denied' });
});

test('nothing outside the allowed URLs is requested, not even by a redirect', async () => {
  const outside = ['/private/a', '/models/../private/a', '/models/..%2Fprivate/a', '/models-old/a'];
  expect(outside.filter((path) => handler.canHandle(at(path)))).toEqual([]);
  await expect(handler.read(at('/models/moved'))).rejects.toMatchObject({ code: 'failed' });
  expect(asked).not.toContain('/private/a');
});

test('a PUT says what it sends, and does not overwrite what somebody else has saved', async () => {
  const [ours, theirs] = [fetchHandler({ allow: [origin] }), fetchHandler({ allow: [origin] })];
  const uri = at('/models/shared');
  await Promise.all([ours.read(uri), theirs.read(uri)]);
  await Promise.all(['\uFEFF<a/>', ' {}'].map((text) => theirs.write(uri, new TextEncoder().encode(text))));
  await ours.read(uri, { firstBytes: 1 });
  await expect(ours.write(uri, Uint8Array.of(1))).rejects.toThrow(/412: the file has changed/);
  await ours.read(uri);
  await ours.write(uri, Uint8Array.of(1));
  expect(types).toEqual(['application/xml', 'application/json', 'application/octet-stream']);
});

test.each(['/models/silent', '/models/stalled'])('the timeout and either signal end a read of %s', async (path) => {
  const read = (options, signal?) => fetchHandler({ allow: [origin], ...options }).read(at(path), { signal });
  const never = new AbortController().signal;
  await expect(read({ timeout: 50 })).rejects.toThrow(/silent for 50 ms/);
  const timedOut = { name: 'TimeoutError' };
  await expect(read({ init: { signal: AbortSignal.timeout(50) } }, never)).rejects.toMatchObject(timedOut);
  await expect(read({ init: { signal: never }, timeout: Infinity }, AbortSignal.timeout(50))).rejects.toMatchObject(
    timedOut,
  );
});

test('the timeout ends a write and a delete, also with a fetch that takes no notice of signals', async () => {
  const deaf = fetchHandler({ allow: [origin], timeout: 10, fetch: () => new Promise(() => {}) });
  await expect(deaf.write(at('/a'), Uint8Array.of(1))).rejects.toMatchObject({ code: 'failed' });
  await expect(deaf.delete(at('/a'))).rejects.toMatchObject({ code: 'failed' });
});

/** A handler whose requests go to a function, and nowhere else. */
const answeredBy = (fetch, options = {}) => fetchHandler({ allow: [origin], fetch, ...options });

test('the type of what is sent goes by its first sign', async () => {
  const sent = [];
  const own = answeredBy(async (_, { headers }) => (sent.push(headers['content-type']), new Response()));
  for (const text of ['\uFEFF \n<a/>', ' {}', '[]', 'plain', '']) await own.write(at('/a'), Buffer.from(text));
  expect(sent.map((type) => type.replace('application/', ''))).toEqual([
    'xml',
    'json',
    'json',
    'octet-stream',
    'octet-stream',
  ]);
});

test('writes to one URL go one after the other, each with the version that the last one brought', async () => {
  const versions = [];
  const own = answeredBy(async (_, { headers }) => {
    const etag = `"${versions.push(headers['if-match'])}"`;
    await new Promise(setImmediate);
    return new Response(null, { headers: { etag } });
  });
  const write = () => own.write(at('/a'), Buffer.from('a'));
  const [first, second] = [write(), write()];
  await first;
  await Promise.all([second, write()]);
  expect(versions).toEqual([undefined, '"1"', '"2"']);
});

test('a PUT may take its time again for each megabyte, and leaves no timer and no listener', async () => {
  const { signal } = new AbortController();
  const own = answeredBy(async () => new Response(), { timeout: 7000, init: { signal } });
  const [started, cleared] = [jest.spyOn(globalThis, 'setTimeout'), jest.spyOn(globalThis, 'clearTimeout')];
  try {
    await own.write(at('/a'), new Uint8Array(2e6));
    const index = started.mock.calls.findIndex(([, delay]) => delay === 21_000);
    expect(cleared.mock.calls.some(([timer]) => timer === started.mock.results[index].value)).toBe(true);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  } finally {
    started.mockRestore();
    cleared.mockRestore();
  }
});

test('a request that is aborted while it is sent ends, though its answer never comes', async () => {
  const controller = new AbortController();
  const own = answeredBy(() => (controller.abort(new Error('Stop.')), new Promise(() => {})));
  await expect(own.read(at('/a'), { signal: controller.signal })).rejects.toThrow('Stop.');
});
