// Edits a real model in the editor, in Chromium. It is another project's, and so is not in the repository.
import { resolve } from 'node:path';
import { checkEditor } from './checks/editor.js';
import { runChecks } from './checks/report.js';

const [folder, model, name] = process.argv.slice(2) as (string | undefined)[];
if (folder === undefined || model === undefined || name === undefined) {
  console.error('Usage: node tooling/conformance/dist/check-editor.js PROJECT MODEL NAME');
  process.exit(2);
}
await runChecks('editor', (report) => checkEditor(resolve(folder), model, name, report));
