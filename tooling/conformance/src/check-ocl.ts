// Checks OCL against files that are other projects', and so are not in the repository.
import { resolve } from 'node:path';
import { checkEmbeddedOcl } from './checks/embedded-ocl.js';
import { checkRuleSet } from './checks/rule-set.js';
import { checkTrain } from './checks/train.js';
import { checkUmlBodies } from './checks/uml-bodies.js';
import { Difference } from './compare.js';

const CHECKS = new Map([
  ['train', checkTrain],
  ['corpus', checkEmbeddedOcl],
  ['rules', checkRuleSet],
  ['uml', checkUmlBodies],
]);

const [kind, folder] = process.argv.slice(2) as (string | undefined)[];
const check = CHECKS.get(kind ?? '');
if (check === undefined || folder === undefined) {
  console.error(`Usage: node tooling/conformance/dist/check-ocl.js ${[...CHECKS.keys()].join('|')} DIR`);
  process.exit(2);
}
try {
  await check(resolve(folder), console.log);
} catch (error) {
  if (!(error instanceof Difference)) throw error;
  console.log(`FAIL ${error.message}`);
  process.exitCode = 1;
}
