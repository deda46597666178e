// Checks projects and kept layouts against files that are other projects', and so are not in the repository.
import { resolve } from 'node:path';
import { checkCorpus, checkProjects } from './checks/projects.js';
import { runChecks } from './checks/report.js';

const [kind, folder] = process.argv.slice(2);
const check = { projects: checkProjects, corpus: checkCorpus }[kind];
if (check === undefined || folder === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-projects.js projects|corpus DIR');
  process.exit(2);
}
await runChecks(kind, (report) => check(resolve(folder), report));
