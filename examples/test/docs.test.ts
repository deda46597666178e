import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Block, blocksOf } from './docs/blocks.js';
import { type Outcome, runBlocks } from './docs/sandbox.js';
import { packages, root } from './repository.js';

const read = (page: string) => blocksOf(page, readFileSync(join(root, page), 'utf8'));
const pages = [
  'README.md',
  'examples/test/samples/manual-0.1.md',
  ...packages.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && page.includes(process.env.DOCS ?? '') && existsSync(join(root, page)));

const documented = pages.flatMap(read);
const [first] = read('examples/test/samples/first-example.md');
const [wrongValue, wrongType, strayClaim] = [
  'for (const n of [1]) {\n  [n, n]; // => [1, 2]\n}\n',
  'const n: number = String(1);\n',
  'if (true) {\n} // => 1\n',
].map((code) => ({ page: 'page.md', line: 10, code }));

const scratch = mkdtempSync(join(tmpdir(), 'emfkit-docs-'));
const outcomes = new Map<Block, Outcome>();

beforeAll(() => {
  const blocks = [...documented, first, wrongValue, wrongType, strayClaim];
  runBlocks(blocks, scratch).forEach((outcome, index) => outcomes.set(blocks[index], outcome));
}, 300_000);
afterAll(() => rmSync(scratch, { recursive: true }));

function faultsOf(block: Block): string {
  const { typeErrors, error } = outcomes.get(block)!;
  return [...typeErrors, error ?? ''].join('\n');
}

for (const block of documented) {
  test(`the example at ${block.page}:${block.line} compiles and runs`, () => expect(faultsOf(block)).toBe(''));
}

test('the first example of the API runs as written, and saves its book', () => {
  const { folder, output } = outcomes.get(first)!;
  expect(faultsOf(first)).toBe('');
  expect(output).toContainEqual(expect.stringMatching(/^add books .*Dune/s));
  const original = readFileSync(join(root, 'examples/models/city.xmi'), 'utf8');
  expect(readFileSync(join(folder, 'city.xmi'), 'utf8')).toBe(
    original.replace('  <writers', '  <books title="Dune"/>\n$&'),
  );
});

describe('the test of the docs', () => {
  test('fails a wrong value, at its line', () => expect(faultsOf(wrongValue)).toMatch(/deep-equal.*page\.md:12/s));
  test('fails a wrong type, at its line', () => expect(faultsOf(wrongType)).toMatch(/^page\.md\(11,7\): error TS2322/));
  test('fails a claim that it cannot check', () => expect(faultsOf(strayClaim)).toMatch(/follows no statement/));

  test('leaves out fragments and other languages', () => {
    const markdown = ['```ts fragment', 'a', '```', '```sh', 'b', '```', '```ts', 'c', '```'].join('\n');
    expect(blocksOf('page.md', markdown)).toEqual([{ page: 'page.md', line: 7, code: 'c\n' }]);
  });
});
