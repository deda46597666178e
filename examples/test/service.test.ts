import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { root } from './repository.js';
import { start } from './script.js';

const scratch = mkdtempSync(join(tmpdir(), 'emfkit-service-'));
const file = join(scratch, 'city.xmi');
let service, origin;
beforeAll(async () => {
  copyFileSync(join(root, 'examples/models/city.xmi'), file);
  service = start('service', file);
  origin = await service.origin();
});
afterAll(async () => {
  await service.stop();
  rmSync(scratch, { recursive: true });
});

const saved = () => readFileSync(file, 'utf8');
const model = async () => (await fetch(`${origin}/model`)).text();
const set = (object, feature, value) => ({ op: 'set', object, feature, value });
const create = (id) => ({ op: 'create', object: '/', feature: 'books', id });
const newBook = (id) => [
  create(id),
  set(id, 'title', id),
  set(id, 'pages', 412),
  { op: 'add', object: id, feature: 'authors', value: '//@writers.1' },
];

async function post(edits, headers = {}) {
  const response = await fetch(`${origin}/edits`, { method: 'POST', body: JSON.stringify(edits), headers });
  return { status: response.status, ...JSON.parse(await response.text()) };
}

test('a batch is applied and saved', async () => {
  expect(await post([...newBook('Dune'), set('Dune', 'acquired', '2020-01-02')])).toEqual({ status: 200, applied: 5 });
  expect(saved()).toContain('<books xmi:id="Dune" title="Dune" pages="412" acquired="2020-01-02T00:00:00.000+0000"');
  expect(await post([{ op: 'delete', object: 'Dune' }])).toEqual({ status: 200, applied: 1 });
  expect(saved()).not.toContain('Dune');
});

test.each([
  [
    'an invalid result',
    create('x'),
    ['EveryMultiplicityConforms', 'HasPages', 'HasAuthor'].map((code) => ({ code, object: 'x' })),
  ],
  ['a value of the wrong type', set('//@books.0', 'pages', 1.5), [{ code: 'type', edit: 1 }]],
  ['a wrong literal', set('//@books.0', 'genre', 'Poetry'), [{ code: 'illegalValue', edit: 1 }]],
  ['an unknown object', set('nobody', 'name', 'x'), [{ code: 'badEdit', edit: 1 }]],
  ['no edit at all', null, [{ code: 'badEdit', edit: 1 }]],
  ['what cannot be saved', set('/', 'name', '\0'), [{ code: 'illegalCharacter' }]],
])('%s is refused with its reasons, and changes nothing', async (_, edit, reasons) => {
  const before = [saved(), await model()];
  expect(await post([set('/', 'name', 'Other'), edit])).toEqual({
    status: 422,
    reasons: reasons.map((reason) => ({ ...reason, message: expect.any(String) })),
  });
  expect([saved(), await model()]).toEqual(before);
});

test('batches that come at once do not mix', async () => {
  const answers = await Promise.all(
    [newBook('first'), [create('second')], newBook('third')].map((edits) => post(edits)),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 422, 200]);
  expect(
    saved()
      .match(/(?<=xmi:id=")\w+/g)
      .sort(),
  ).toEqual(['first', 'third']);
});

test('a change by another program is not overwritten', async () => {
  writeFileSync(file, saved().replace('City Library', 'Town Library'));
  while ((await post([set('//@books.0', 'pages', 475)])).status === 409) await setTimeout(100);
  expect(saved()).toMatch(/Town Library.*pages="475"/s);
});

test('a request from a web page, or with no array, is turned away', async () => {
  expect((await post([], { origin })).status).toBe(403);
  expect((await post({})).status).toBe(400);
});
