import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from '@jest/globals';
import { expectEqual } from '../src/compare.js';
import { runCases, type RunOptions } from '../src/runner.js';
import type { TestCase } from '../src/suite.js';

const folder = mkdtempSync(join(tmpdir(), 'conformance-'));
afterAll(() => rmSync(folder, { recursive: true }));

const line = (suite: string, id: string) => `${JSON.stringify({ suite, id })}\n`;
mkdirSync(join(folder, 'deep'));
writeFileSync(join(folder, 'a.jsonl'), line('s', 'good') + line('s', 'bad') + line('s', 'departs'));
writeFileSync(join(folder, 'deep/b.jsonl.gz'), gzipSync(line('other', 'x')));
writeFileSync(join(folder, 'broken.txt'), `${line('s', 'good')}{}`);

async function report(options: Partial<RunOptions> = {}) {
  const lines: string[] = [];
  await runCases({
    paths: [folder],
    suites: [{ name: 's', run: async ({ id }: TestCase) => expectEqual({ id }, { id: 'good' }) }],
    departures: [{ suite: 's', kind: '', reason: '', applies: ({ id }) => id === 'departs' }],
    print: (text) => lines.push(text),
    ...options,
  });
  return lines;
}

test('the report has each failure, each suite and the total', async () => {
  expect(await report()).toEqual([
    "FAIL bad: result.id: expected 'good', got 'bad'",
    's: 1 passed, 1 failed, 1 skipped',
    'other: 0 passed, 0 failed, 1 skipped (unknown suite)',
    '1 passed, 1 failed, 2 skipped',
  ]);
});

test('cases that are not selected are not counted', async () => {
  expect((await report({ suiteNames: ['other'] })).at(-1)).toBe('0 passed, 0 failed, 1 skipped');
  expect((await report({ ids: ['good'] })).at(-1)).toBe('1 passed, 0 failed, 0 skipped');
});

test('a line that is no case is reported with its place', async () => {
  await expect(report({ paths: [join(folder, 'broken.txt')] })).rejects.toThrow('broken.txt:2');
});
