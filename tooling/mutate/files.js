// Which files are mutated, and which tests run. Paths are relative to `root`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

export const MUTATED = ['ecore', 'ecore-xmi', 'ecore-change', 'edit', 'transaction', 'workspace', 'ocl-impactanalyzer'];
const ALSO_TESTED = ['compare', 'ecore-binary', 'ecore-json', 'ecore-xsd', 'ocl', 'ocl-eventmanager', 'project'];
/** The tests of `repository-server` that edit models through sessions, with the server in their own process. */
const SESSION_TESTS = [
  'branches',
  'files',
  'find',
  'lazy',
  'lazy-agreement',
  'lazy-viewers',
  'merges',
  'metamodels',
  'sessions',
  'simulation',
];
/** These replace something global, so they cannot share a process with other tests. */
const UNSHARED = ['packages/ocl/test/values/memory.test.ts'];

function filesIn(folder, ending) {
  const names = readdirSync(join(root, folder), { recursive: true }).filter((name) => name.endsWith(ending));
  return names.map((name) => `${folder}/${name.replaceAll('\\', '/')}`).sort();
}

export const sourceFiles = MUTATED.flatMap((name) => filesIn(`packages/${name}/src`, '.ts'));

export const testFiles = [
  ...[...MUTATED, ...ALSO_TESTED].flatMap((name) => filesIn(`packages/${name}/test`, '.test.ts')),
  ...filesIn('packages/edit-ui/test/model', '.test.ts'),
  ...SESSION_TESTS.map((name) => `packages/repository-server/test/${name}.test.ts`),
  'tooling/mutate/recorded-cases.js',
  'tooling/conformance/test/live.test.ts',
].filter((file) => !UNSHARED.includes(file));
