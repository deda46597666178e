// Checks the import of XML Schemas that are other projects', and so are not in the repository.
import { resolve } from 'node:path';
import { GeneratedProject } from './checks/generated-project.js';
import { faultOf, runChecks } from './checks/report.js';
import { checkSchemas, type Counts } from './checks/schemas.js';

const folder = process.argv.at(2);
if (folder === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-schemas.js DIR');
  process.exit(2);
}
await runChecks('schemas', async (report) => {
  const counts: Counts = new Map();
  const imported = await checkSchemas(resolve(folder), report, counts);
  for (const [kind, times] of counts) console.log(`On purpose, ${times} times: ${kind}`);
  const project = new GeneratedProject();
  try {
    for (const [name, packages] of imported) project.add(name, packages);
    report('the generated code', await faultOf(() => project.compile()), 'compiles');
  } finally {
    project.dispose();
  }
});
