// Takes a corpus of other projects' files through the binary format, here and in Java.
import { resolve } from 'node:path';
import { checkBinary } from './checks/binary.js';
import { runChecks } from './checks/report.js';

const folder = process.argv.at(2);
if (folder === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-binary.js DIR');
  process.exit(2);
}
await runChecks('binary', (report) => checkBinary(resolve(folder), report));
