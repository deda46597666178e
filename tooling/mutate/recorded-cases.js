// The recorded cases that `npm test` replays, as many short tests, so that a mutant meets only those that reach it.
import { fileURLToPath } from 'node:url';
import { readCases } from '../conformance/src/case-files.js';
import { departures } from '../conformance/src/departures.js';
import { suites } from '../conformance/src/registry.js';
import { test } from './jest-globals.js';

const CASES_PER_TEST = 10;

const cases = [...readCases([fileURLToPath(new URL('../conformance/cases', import.meta.url))])];

async function replay(testCase, context) {
  for (const departure of departures) {
    if (departure.suite === testCase.suite && (await departure.applies(testCase, context))) return;
  }
  await suites.find(({ name }) => name === testCase.suite).run(testCase, context);
}

for (let start = 0; start < cases.length; start += CASES_PER_TEST) {
  const batch = cases.slice(start, start + CASES_PER_TEST);
  test(`the cases from ${batch[0][0].id}`, async () => {
    for (const [testCase, context] of batch) await replay(testCase, context);
  });
}
