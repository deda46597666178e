// Sessions are tested against a real server, in the package repository-server.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '@jest/globals';
import { connect } from '../src/index.js';
import { addressOf, nameOfPath, pathOfName, pathOfURI, uriOfPath } from '../src/internal.js';

test.each([
  ['http://127.0.0.1:4680/?token=a%20b', undefined, 'http://127.0.0.1:4680/', 'a b'],
  ['https://me:se%2Fcret@example.org/models', undefined, 'https://example.org/models/', 'se/cret'],
  ['ws://localhost/?token=old#top', 'new', 'http://localhost/', 'new'],
])('the token of %s is taken out of the address', (url, given, base, token) => {
  const address = addressOf(url, given);
  expect([address.base.href, address.token]).toEqual([base, token]);
});

test.each(['a.xmi', 'a b/c#d?.xmi', 'a:b.xmi', '100%/é.xmi'])(
  'the path %s survives its URI and its name in a patch',
  (path) => {
    expect([pathOfURI(uriOfPath(path)), pathOfName(nameOfPath(path))]).toEqual([path, path]);
  },
);

test('a wrong address or option is refused before anything is sent', async () => {
  await expect(connect('models.db')).rejects.toThrow('starts with http://');
  await expect(connect('http://127.0.0.1/', { brunch: 'main' } as never)).rejects.toThrow("Did you mean 'branch'?");
  await expect(connect('http://127.0.0.1/', { storage: {} } as never)).rejects.toThrow('like localStorage');
});

test('a server that is no repository is named with its answer, and the token is not', async () => {
  const server = createServer((_, response) => response.writeHead(404).end('Nothing here'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const error = await connect(`${base}?token=secret`).catch((reason) => reason);
  server.closeAllConnections();
  server.close();
  expect([error.code, error.message]).toEqual([
    'unavailable',
    `${base} opens no session. It answers 404: Nothing here`,
  ]);
});
