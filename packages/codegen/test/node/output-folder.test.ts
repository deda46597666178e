import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { generateTypeScript } from '../../src/index.js';
import { type OutputChange, pendingChanges, writeGeneratedFiles } from '../../src/node.js';
import { eClass, load } from '../metamodels.js';

const scratch = mkdtempSync(join(tmpdir(), 'emfkit-output-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const filesOf = async (packages: Record<string, string>) => generateTypeScript(await load(packages));
const told = (changes: OutputChange[]) => changes.map(({ kind, path }) => `${kind} ${basename(path)}`);
const newFolder = () => mkdtempSync(join(scratch, 'case-'));

test('writes what is missing, and then has nothing to do, whatever the line ends', async () => {
  const [files, folder] = [await filesOf({ a: eClass('A') }), join(newFolder(), 'deep/down')];
  expect(told(await pendingChanges(files, folder))).toEqual(['create a.definition.ts', 'create a.ts']);
  expect(told(await writeGeneratedFiles(files, folder))).toEqual(['create a.definition.ts', 'create a.ts']);
  expect(readFileSync(join(folder, 'a.ts'), 'utf8')).toBe(files[1].text);
  writeFileSync(join(folder, 'a.ts'), files[1].text.replaceAll('\n', '\r\n'));
  expect(await pendingChanges(files, folder)).toEqual([]);
});

test('deletes what the same file no longer gives, and nothing else', async () => {
  const folder = newFolder();
  await writeGeneratedFiles(await filesOf({ a: '<eSubpackages name="sub"/>', b: '' }), folder);
  writeFileSync(join(folder, 'mine.ts'), 'export {};');
  expect(told(await writeGeneratedFiles(await filesOf({ a: '' }), folder))).toEqual([
    'delete a-sub.ts',
    'update a.definition.ts',
  ]);
  expect(readdirSync(folder)).toEqual(['a.definition.ts', 'a.ts', 'b.definition.ts', 'b.ts', 'mine.ts']);
});

test.each([
  ['a file of the user', (path: string) => writeFileSync(path, 'export {};')],
  ['a link', (path: string) => symlinkSync('elsewhere.ts', path)],
])('writes nothing if %s is in the way', async (_, put) => {
  const folder = newFolder();
  put(join(folder, 'a.ts'));
  await expect(writeGeneratedFiles(await filesOf({ a: '' }), folder)).rejects.toHaveProperty('code', 'foreignFile');
  expect(readdirSync(folder)).toEqual(['a.ts']);
});
