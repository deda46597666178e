// Checks comparison and merge against cases that are other projects', and so are not in the repository.
import { resolve } from 'node:path';
import { checkMerges } from './checks/merges.js';
import { runChecks } from './checks/report.js';

const [folder, out] = process.argv.slice(2) as (string | undefined)[];
if (folder === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-merges.js DIR [OUT]\nOUT gets the merged files.');
  process.exit(2);
}
await runChecks('merges', (report) => checkMerges(resolve(folder), report, out));
