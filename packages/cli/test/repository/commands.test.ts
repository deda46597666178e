import { statSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { SHOP, shop, workspace } from '../workspace.js';
import { fine, served, serving } from './serving.js';

const TWO = shop('<items name="Tea"/>', '<items name="Coffee"/>');
const PROJECT = { 'shop/shop.ecore': SHOP, 'shop/a.xmi': TWO };
const rename = (index: number, name: string) => (root) => (root.items.get(index).name = name);
const refusal = (status: number, reason: RegExp) => ({ status, out: '', err: expect.stringMatching(reason) });
const timeless = (text: string) => text.replace(/\d{4}-\d\d-\d\dT[\d:]{8}Z/g, 'TIME');
const withToken = (url: string, token: string) => url.replace(/=.*/, `=${token.trim()}`);

test('serve prints its address alone, logs as JSON without the token, and ends with 0', async () => {
  const { folder, read } = workspace();
  const allowing = ['--allow-host', 'models.example.org', '--allow-origin', 'https://app.example.org/'];
  const server = await serving(
    ['--port', '0', ...allowing],
    { EMFKIT_TOKEN: 'sesame', EMFKIT_DATABASE: 'my.db' },
    folder,
  );
  const statusWith = (headers: Record<string, string>) =>
    new Promise((resolve) => get(server.url, { headers }, (response) => resolve(response.resume().statusCode)));
  expect(await statusWith({ Host: 'models.example.org', Origin: 'https://app.example.org' })).toBe(200);
  expect(await statusWith({ Host: 'other.example.org' })).toBe(403);
  expect(await statusWith({ Origin: 'https://other.example.org' })).toBe(403);
  expect(workspace().emfkit(`serve --port ${server.port}`)).toEqual(refusal(2, /^error: .*It is in use/));

  expect(await server.stop('SIGINT')).toBe(0);
  expect(server.printed.out).toBe(`http://127.0.0.1:${server.port}/?token=sesame\n`);
  expect(server.log().map(({ event }) => event)).toEqual(['started', 'request refused', 'request refused', 'stopped']);
  expect(server.printed.err).not.toContain('sesame');
  expect(read('my.db')).toMatch(/^SQLite/);
});

test.each([
  ['serve --database gone/models.db', /no folder gone/],
  ['serve --database mysql://localhost/models', /postgres:\/\//],
  ['serve --database a.xmi', /a\.xmi/],
  ['serve --allow-origin app.example.org', /a scheme and a host/],
  ['serve --allow-host https://example.org', /a name alone/],
  ['repo log', /--url or as EMFKIT_URL/],
  ['repo log --url models', /starts with http/],
  ['repo import gone', /no folder gone/],
  ['repo export a.xmi', /not a folder/],
  ['repo diff main@x', /N, BRANCH or BRANCH@N/],
  ['repo revert last', /number of a revision/],
  ['repo token create anna', /--role/],
  ['repo backup b', /either --database or --url/],
  ['repo backup a.xmi --database a.xmi', /is no backup/],
  ['repo check --database gone.db', /no database gone\.db/],
  ['repo restore gone --database new.db', /no file gone/],
])("'%s' is a wrong call, and says why", (call, reason) => {
  const { emfkit, read } = workspace({ 'a.xmi': TWO });
  expect(emfkit(call)).toEqual(refusal(2, reason));
  expect(read('a.xmi')).toBe(TWO);
});

test('log lists the commits, and no label reaches the terminal as control characters', async () => {
  const { repo, edit } = await served(PROJECT);
  expect(repo('log')).toEqual(fine(''));
  repo('import shop --label First');
  const label = 'Red\x1b[31m\x9b\nline';
  await edit('a.xmi', label, rename(0, 'Chai'));
  expect(timeless(repo('log').out)).toBe(
    '2  TIME  admin  Red\\x1b[31m\\x9b\\nline  (a.xmi)\n1  TIME  admin  First  (a.xmi, shop.ecore)\n',
  );
  const { out } = repo('log --limit 1 --format json');
  expect(out.trim()).not.toMatch(/\p{Cc}/u);
  expect(JSON.parse(out)).toEqual({
    commits: [{ revision: 2, author: 'admin', time: expect.any(String), label, files: ['a.xmi'] }],
  });
  expect(repo('log --branch gone')).toEqual(refusal(2, /gone/));
});

test('diff shows a commit or compares two versions, and matches objects by key', async () => {
  const { repo, edit, write } = await served(PROJECT);
  repo('import shop');
  repo('branch draft');
  // By their names, the two would seem to have changed places.
  await edit('a.xmi', 'Swap', (root) => [rename(0, 'Coffee')(root), rename(1, 'Tea')(root)]);
  const swap = `a.xmi: changed
Item 'Coffee' #//@items.0
  ~ name: 'Tea' → 'Coffee'
Item 'Tea' #//@items.1
  ~ name: 'Coffee' → 'Tea'\n`;
  for (const versions of ['2', 'main', '1 2', 'draft main@2'])
    expect(repo(`diff ${versions}`)).toEqual({ status: 1, out: swap, err: '' });
  expect(repo('diff main@1 draft')).toEqual(fine(''));

  write('shop/notes.txt', 'new');
  repo('import shop --branch draft');
  expect(repo('diff 2 --branch draft').out).toBe('notes.txt: created\n');
  expect(JSON.parse(repo('diff draft main --format json').out)).toEqual({
    files: [
      {
        path: 'a.xmi',
        change: 'changed',
        patch: expect.objectContaining({ changes: [expect.anything(), expect.anything()] }),
      },
      { path: 'notes.txt', change: 'deleted', patch: null },
    ],
  });
  expect(repo('diff 1').out).toMatch(/^a\.xmi: created\n.*shop\.ecore: created\n/s);
  expect(repo('diff 9')).toEqual(refusal(2, /9/));
});

test('branches are made, listed and merged, and a commit is reverted', async () => {
  const { repo, edit, read } = await served(PROJECT);
  repo('import shop');
  await edit('a.xmi', 'Chai', rename(0, 'Chai'));
  expect(repo('branch draft --revision 1')).toEqual(fine('draft@1, from main@1\n'));
  expect(repo('branch draft')).toEqual(refusal(1, /draft/));
  await edit('a.xmi', 'Both', (root) => [rename(0, 'Mate')(root), rename(1, 'Mocha')(root)], 'draft');
  repo('branch side --branch draft');
  expect(repo('branch')).toEqual(fine('main@2\ndraft@2, from main@1\nside@2, from draft@2\n'));

  expect(repo('merge draft')).toEqual(refusal(1, /1 conflict.*--prefer/s));
  expect(repo('merge draft --prefer ours')).toEqual(
    fine('main@3: 1 file changed: a.xmi\n', expect.stringMatching(/^warning/)),
  );
  expect(repo('merge draft')).toEqual(fine('main@3: no file changed\n'));
  expect(repo('revert 2')).toEqual(fine('main@4: 1 file changed: a.xmi\n'));
  repo('export shop');
  expect(read('shop/a.xmi')).toBe(TWO.replace('Coffee', 'Mocha'));
});

test('a token has its role until it is revoked', async () => {
  const { repo, server } = await served(PROJECT);
  const created = repo('token create anna --role read');
  expect(created).toEqual(fine(expect.stringMatching(/^[\da-f]{48}\n$/)));
  expect(timeless(repo(`token --url ${server.url}`, '').out)).toBe('anna  read   TIME\n');
  const anna = withToken(server.url, created.out);
  expect(repo('branch', anna)).toEqual(fine('main@0\n'));
  for (const call of ['import shop', 'token', 'backup b'])
    expect(repo(call, anna)).toEqual(refusal(1, /needs the role/));
  expect(repo(`token revoke anna --url ${server.url}`, '')).toEqual(fine('Revoked the token of anna.\n'));
  for (const call of ['branch', 'backup b']) expect(repo(call, anna)).toEqual(refusal(2, /token/));
  await server.stop('SIGTERM');
  for (const call of ['branch', 'backup b']) expect(repo(call)).toEqual(refusal(2, /cannot be reached/));
  expect(server.printed.err).not.toContain(created.out.trim());
});

test('a backup, from the server or from its database, restores into an empty one only', async () => {
  const { repo, folder, write, path } = await served(PROJECT);
  repo('import shop');
  for (const [name, source] of [
    ['a', ''],
    ['b', '--database models.db'],
  ]) {
    expect(repo(`backup ${name} ${source}`)).toEqual(fine(`Wrote ${name}.\n`));
    expect(statSync(path(name)).mode & 0o777).toBe(0o600);
    expect(repo(`restore ${name} --database ${name}.db`)).toEqual(fine(`Restored ${name}.\n`));
    expect(repo(`check --database ${name}.db`)).toEqual(fine('No problems in 1 commit on 1 branch.\n'));
  }
  expect(repo('restore a --database models.db')).toEqual(refusal(1, /has a repository already/));
  expect(repo('restore shop/a.xmi --database c.db')).toEqual(refusal(1, /no backup/));
  // A folder's base holds at the new address.
  const moved = await serving(['--port', '0', '--database', join(folder, 'a.db')]);
  write('shop/a.xmi', TWO.replace('Tea', 'Chai'));
  expect(repo('import shop', moved.url)).toEqual(fine('main@2: 1 file changed: a.xmi\n'));
});
