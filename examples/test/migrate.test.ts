import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ResourceSet, validate } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { root } from './repository.js';
import { start } from './script.js';

let scratch: string;
beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'emfkit-migrate-'));
  cpSync(join(root, 'examples/migrate/models'), join(scratch, 'old'), { recursive: true });
});
afterEach(() => rmSync(scratch, { recursive: true }));

const read = (file: string) => readFileSync(join(scratch, file), 'utf8');
const replace = (file: string, from: string, to: string) =>
  writeFileSync(join(scratch, file), read(file).replace(from, to));
const migrate = () => start('migrate', join(scratch, 'old'), join(scratch, 'new')).ended;

test('the models arrive at version 2, with their references, ids and extensions', async () => {
  replace('old/board.xmi', 'George Knightley', 'Knightley, George John');
  replace(
    'old/board.xmi',
    '</staff:Team>',
    '<xmi:Extension extender="chart"><box x="1"/></xmi:Extension></staff:Team>',
  );
  writeFileSync(join(scratch, 'old/notes.txt'), 'Not a model');
  const before = read('old/board.xmi');
  expect(await migrate()).toEqual({ status: 0, output: `Files migrated to ${join(scratch, 'new')}: 2\n` });

  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  await models.load(join(root, 'examples/migrate/staff-2.ecore'));
  const victor = (await models.load(join(scratch, 'new/teams/research.xmi'))).getEObject('victor');
  expect(validate(models)).toEqual([]);
  expect([victor.givenName, victor.familyName, victor.address.street]).toEqual([
    'Victor',
    'Frankenstein',
    '8 Rue du Lac',
  ]);
  expect([victor.manager.givenName, victor.manager.manager.address.city]).toEqual(['George John', 'Highbury']);
  expect(read('new/teams/research.xmi')).toContain('href="../board.xmi#//@members.1"');
  expect(read('new/board.xmi')).toContain('<box x="1"/>');
  expect([read('new/notes.txt'), read('old/board.xmi')]).toEqual(['Not a model', before]);
});

test.each([
  ['a value with no place', 'city="Donwell"', 'fax="555"', /board.xmi:4:3: error: .* fax number 555/],
  ['an unclear name', 'Emma Woodhouse', 'Emma', /board.xmi:3:3: error: .* split 'Emma'/],
  ['an invalid result', ' city="Highbury"', '', /board.xmi:3:3: error: .*'city' is required/],
  ['an unknown feature', 'city="Donwell"', 'town="Donwell"', /board.xmi:4:\d+: error: .*'town'/],
  ['a comment', '</staff:Team>', '<!-- Ask Emma --></staff:Team>', /board.xmi:5:1: warning: .*comment/i],
  ['a reference out of the folder', 'manager="//@people.0"', 'manager="../x.xmi#/"', /board.xmi:4:3: error: .*x\.xmi/],
])('%s stops it, and nothing is written', async (_, from, to, message) => {
  replace('old/board.xmi', from, to);
  expect(await migrate()).toEqual({ status: 1, output: expect.stringMatching(message) });
  expect(readdirSync(scratch)).toEqual(['old']);
});
