// Takes the projects of real tools through a repository. They are other projects' files, and so are not in ours.
import { resolve } from 'node:path';
import { runChecks } from './checks/report.js';
import { checkRepository } from './checks/repository.js';

const [folder, ...tools] = process.argv.slice(2);
if (folder === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-repository.js DIR [TOOL...]');
  process.exit(2);
}
await runChecks('repository', (report) => checkRepository(resolve(folder), tools, report));
