import { spawn } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { BIN, SHOP, shop, TEA, workspace } from '../workspace.js';

const stops: (() => unknown)[] = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));

function watching(files: Record<string, string>, ...flags: string[]) {
  const { folder } = workspace(files);
  const child = spawn(process.execPath, [BIN, 'validate', 'shop.xmi', '--watch', ...flags], { cwd: folder });
  stops.push(() => child.kill());
  let out = '';
  child.stdout.on('data', (text) => (out += text));
  return {
    path: (name: string) => join(folder, name),
    write(name: string, text: string) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    },
    /** What the next round prints. */
    async round() {
      while (!/ in 1 file.*\n/.test(out)) await new Promise((resolve) => child.stdout.once('data', resolve));
      const text = out;
      out = '';
      return text;
    },
  };
}

const FINE = expect.stringMatching(/^No (errors|problems)/);

test('a change to the model, however it is written, is checked again', async () => {
  const { round, write, path } = watching({ 'shop.ecore': SHOP, 'shop.xmi': TEA });
  expect(await round()).toEqual(FINE);
  write('shop.xmi', shop('<items/>'));
  expect(await round()).toMatch(/^shop\.xmi:3:3: error: .*'name' is required/);
  write('draft', TEA);
  renameSync(path('draft'), path('shop.xmi'));
  expect(await round()).toEqual(FINE);
});

test('so is a metamodel that turns up or changes, and a change to the rules', async () => {
  const rule = (size: number) => `context shop::Shop inv Small: items->size() < ${size}`;
  const { round, write } = watching({ 'shop.xmi': TEA, 'rules.ocl': rule(2) }, '--ocl', 'rules.ocl');
  expect(await round()).toMatch(/error: .*example\.org\/shop/);
  write('shop.ecore', SHOP);
  expect(await round()).toEqual(FINE);
  write('rules.ocl', rule(1));
  expect(await round()).toMatch(/constraint Small/);
  write('shop.ecore', SHOP.replace('name="name"', 'name="title"'));
  expect(await round()).toMatch(/has no feature 'name'/);
});

test('a file that is referred to may come and go, with its folder', async () => {
  const model = shop('<items name="Tea"><like href="more/other.xmi#//@items.0"/></items>');
  const { round, write, path } = watching({ 'shop.ecore': SHOP, 'shop.xmi': model });
  expect(await round()).toMatch(/error: .*other\.xmi/);
  write('more/other.xmi', TEA);
  expect(await round()).toEqual(FINE);
  rmSync(path('more'), { recursive: true });
  expect(await round()).toMatch(/error: .*other\.xmi/);
});

test('the folder may be replaced by another, even if it is the working folder', async () => {
  const { round, write, path } = watching({ 'shop.ecore': SHOP, 'shop.xmi': TEA });
  expect(await round()).toEqual(FINE);
  const next = workspace({ 'shop.ecore': SHOP, 'shop.xmi': shop('<items/>') }).folder;
  renameSync(path('.'), `${next}-old`);
  renameSync(next, path('.'));
  renameSync(`${next}-old`, next);
  expect(await round()).toMatch(/'name' is required/);
  write('shop.xmi', TEA);
  expect(await round()).toEqual(FINE);
});
