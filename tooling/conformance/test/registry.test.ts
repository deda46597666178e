import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { readCases } from '../src/case-files.js';
import { departures } from '../src/departures.js';
import { suites } from '../src/registry.js';
import { runCases } from '../src/runner.js';

const paths = [fileURLToPath(new URL('../cases', import.meta.url))];
const recorded = new Set(Array.from(readCases(paths), ([{ suite }]) => suite));

test.each(suites.map(({ name }) => name).filter((name) => recorded.has(name)))(
  'the recorded cases of %s pass, with under 1%% of departures',
  async (name) => {
    const lines: string[] = [];
    const tally = await runCases({ paths, suites, departures, suiteNames: [name], print: (line) => lines.push(line) });
    expect(lines.filter((line) => line.startsWith('FAIL'))).toEqual([]);
    expect(tally.skipped).toBeLessThan((tally.passed + tally.skipped) / 100);
  },
);
