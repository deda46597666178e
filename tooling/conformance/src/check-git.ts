// Runs git with the drivers on real models, which are other projects' and so are not in the repository.
import { resolve } from 'node:path';
import { checkGit } from './checks/git.js';
import { runChecks } from './checks/report.js';

const [folder, ...models] = process.argv.slice(2) as (string | undefined)[];
if (folder === undefined || models.length === 0) {
  console.error('Usage: node tooling/conformance/dist/check-git.js PROJECT MODEL...');
  process.exit(2);
}
await runChecks('git', async (report) => {
  for (const model of models as string[]) await checkGit(resolve(folder), model, report);
});
