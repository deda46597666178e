import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { readCases } from '../src/case-files.js';
import { departures } from '../src/departures.js';
import { suites } from '../src/registry.js';
import { runCases } from '../src/runner.js';
import { savesRepeatedFragment } from '../src/suites/repeated-fragments.js';

const paths = [fileURLToPath(new URL('../cases', import.meta.url))];
const recorded = new Set(Array.from(readCases(paths), ([{ suite }]) => suite));

test.each(suites.map(({ name }) => name).filter((name) => recorded.has(name)))(
  'the recorded cases of %s pass, with under 1%% of departures',
  async (name) => {
    const lines: string[] = [];
    const tally = await runCases({ paths, suites, departures, suiteNames: [name], print: (line) => lines.push(line) });
    expect(lines.filter((line) => line.startsWith('FAIL'))).toEqual([]);
    // A case with a repeated id or key is replayed in full, and departs only in its saved text. So it is not counted.
    let replayed = 0;
    for (const [testCase, context] of readCases(name === 'model' ? paths : [])) {
      if (testCase.suite === 'model' && (await savesRepeatedFragment(testCase as never, context))) replayed++;
    }
    expect(tally.skipped - replayed).toBeLessThan((tally.passed + tally.skipped) / 100);
  },
);
