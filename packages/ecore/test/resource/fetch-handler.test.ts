import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { URI } from '@emfkit/common-util';
import { afterAll, expect, test } from '@jest/globals';
import { fetchHandler } from '../../src/index.js';

const files = new Map();
const asked = [];
const server = createServer(async (request, response) => {
  asked.push(request.url);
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
