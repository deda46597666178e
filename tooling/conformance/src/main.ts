import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CaseFileError } from './case-files.js';
import { departures } from './departures.js';
import { suites } from './registry.js';
import { runCases } from './runner.js';

const USAGE = `Usage: pnpm conformance DIR... [--suite NAME]... [--only ID]...

Replays every *.jsonl and *.jsonl.gz below each DIR. The recorded cases are in tooling/conformance/cases.
Suites: ${suites.map(({ name }) => name).join(', ')}`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      suite: { type: 'string', multiple: true },
      only: { type: 'string', multiple: true },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (positionals.length === 0) {
    console.error(USAGE);
    return 2;
  }
  // A package manager runs scripts in the root of the workspace, and keeps the user's folder in INIT_CWD.
  const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  const selection = { suiteNames: values.suite, ids: values.only };
  const { passed, failed } = await runCases({ paths, suites, departures, ...selection, print: console.log });
  return failed > 0 || passed === 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  const isWrongCall = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
  if (!isWrongCall && !(error instanceof CaseFileError)) throw error;
  console.error((error as Error).message);
  process.exitCode = 2;
}
