// `pnpm mutate`. README.md says what it does and what it leaves out.
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './bundle.js';
import { mutantsOf } from './mutants.js';
import { Trials } from './trials.js';

const MUTATED = ['ecore', 'ecore-xmi', 'ecore-change', 'edit', 'transaction', 'workspace', 'ocl-impactanalyzer'];
const ALSO_TESTED = ['compare', 'ecore-json', 'ocl', 'ocl-eventmanager', 'project'];
/** These replace something global, so they cannot share a process with other tests. */
const UNSHARED = ['packages/ocl/test/values/memory.test.ts'];

const root = join(import.meta.dirname, '../..');
const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    size: { type: 'string', default: '300' },
    seconds: { type: 'string', default: '10' },
    reach: { type: 'boolean', default: false },
  },
});

function filesIn(folder, ending) {
  if (!existsSync(join(root, folder))) return [];
  const names = readdirSync(join(root, folder), { recursive: true }).filter((name) => name.endsWith(ending));
  return names.map((name) => `${folder}/${name.replaceAll('\\', '/')}`).sort();
}

/** Draws by a hash of each mutant's code, so that a seed draws nearly the same ones after the sources have been edited. */
function sampleOf(mutants) {
  const seen = new Map();
  const drawn = mutants.map((mutant) => {
    const key = [options.seed, mutant.file, mutant.node.getText(), mutant.change].join('\n');
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return {
      ...mutant,
      lot: createHash('sha256')
        .update(`${key}\n${seen.get(key)}`)
        .digest()
        .readUIntBE(0, 6),
    };
  });
  const chosen = new Set(drawn.toSorted((a, b) => a.lot - b.lot).slice(0, Number(options.size)));
  return drawn.filter((mutant) => chosen.has(mutant)).map((mutant, id) => ({ ...mutant, id }));
}

function print(verdict, { file, line, node, change }) {
  console.log(`${verdict} ${file}:${line}: \`${node.getText().replace(/\s+/g, ' ').slice(0, 100)}\` ${change}`);
}

function printScore(name, mutants, missed) {
  const count = mutants.filter((each) => !missed.has(each)).length;
  const share = ((100 * count) / mutants.length).toFixed(1);
  if (mutants.length > 0)
    console.log(`${name}: ${count} of ${mutants.length} ${options.reach ? 'reached' : 'noticed'} (${share}%)`);
}

const all = MUTATED.flatMap((name) => filesIn(`packages/${name}/src`, '.ts'))
  .flatMap((file) => mutantsOf(file, readFileSync(join(root, file), 'utf8')))
  .filter(({ file, line }) => patterns.length === 0 || patterns.some((each) => `${file}:${line}:`.includes(each)));
const sample = sampleOf(all);
if (sample.length === 0) {
  console.error('There are no mutants to try. Give --size a number above 0, and patterns that are parts of paths.');
  process.exit(2);
}
const testFiles = [
  ...[...MUTATED, ...ALSO_TESTED].flatMap((name) => filesIn(`packages/${name}/test`, '.test.ts')),
  'tooling/mutate/recorded-cases.js',
  'tooling/conformance/test/live.test.ts',
].filter((file) => !UNSHARED.includes(file));
console.log(`${sample.length} of ${all.length} mutants, seed ${options.seed}, ${testFiles.length} test files`);

const folder = mkdtempSync(join(tmpdir(), 'emfkit-mutate-'));
try {
  await bundle(root, testFiles, sample, folder);
  const trials = new Trials(folder, sample.length);
  for (const file of testFiles) await trials.survey(file);

  const missed = new Set(sample.filter((mutant) => trials.testsOf(mutant).length === 0));
  for (const mutant of missed) print('unreached', mutant);
  for (const mutant of options.reach ? [] : sample) {
    if (missed.has(mutant) || (await trials.noticerOf(mutant, 1000 * Number(options.seconds)))) continue;
    missed.add(mutant);
    print('survived', mutant);
  }
  for (const name of MUTATED)
    printScore(
      name,
      sample.filter(({ file }) => file.startsWith(`packages/${name}/`)),
      missed,
    );
  printScore('all', sample, missed);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
