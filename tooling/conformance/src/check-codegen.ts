// Checks code generation against metamodels that are other projects', and so are not in the repository.
import { resolve } from 'node:path';
import { checkGeneratedCode } from './checks/generated-code.js';
import { Difference } from './compare.js';

const folder = process.argv.at(2);
if (folder === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-codegen.js DIR');
  process.exit(2);
}
try {
  await checkGeneratedCode(resolve(folder), console.log);
} catch (error) {
  if (!(error instanceof Difference)) throw error;
  console.log(`FAIL ${error.message}`);
  process.exitCode = 1;
}
