// Checks projects and kept layouts against files that are other projects', and so are not in the repository.
import { resolve } from 'node:path';
import { checkCorpus, checkProjects } from './checks/projects.js';

const [kind, folder] = process.argv.slice(2);
const check = { projects: checkProjects, corpus: checkCorpus }[kind];
if (check === undefined || folder === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-projects.js projects|corpus DIR');
  process.exit(2);
}
let [passed, failed] = [0, 0];
await check(resolve(folder), (name, fault, note) => {
  if (fault !== null) console.log(`FAIL ${name}: ${fault}`);
  else if (note !== undefined) console.log(`${name}: ${note}`);
  if (fault === null) passed++;
  else failed++;
});
console.log(`${kind}: ${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
