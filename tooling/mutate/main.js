// `pnpm mutate`. README.md says what it does and what it leaves out.
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './bundle.js';
import { MUTATED, root, sourceFiles, testFiles } from './files.js';
import { mutantsOf } from './mutants.js';
import { Trials } from './trials.js';

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    size: { type: 'string', default: '300' },
    seconds: { type: 'string', default: '10' },
    reach: { type: 'boolean', default: false },
  },
});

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

const all = sourceFiles
  .flatMap((file) => mutantsOf(file, readFileSync(join(root, file), 'utf8')))
  .filter(({ file, line }) => patterns.length === 0 || patterns.some((each) => `${file}:${line}:`.includes(each)));
const sample = sampleOf(all);
if (sample.length === 0) {
  console.error('There are no mutants to try. Give --size a number above 0, and patterns that are parts of paths.');
  process.exit(2);
}
console.log(`${sample.length} of ${all.length} mutants, seed ${options.seed}, ${testFiles.length} test files`);

const folder = mkdtempSync(join(tmpdir(), 'emfkit-mutate-'));
try {
  await bundle(root, testFiles, sample, folder);
  const trials = new Trials(folder, sample.length);
  for (const file of testFiles) await trials.survey(file);

  const missed = new Set(sample.filter((mutant) => trials.testsOf(mutant).length === 0));
  for (const mutant of missed) print('unreached', mutant);
  const doubtful = [];
  for (const mutant of options.reach ? [] : sample.filter((each) => !missed.has(each))) {
    if (!(await trials.noticerOf(mutant, 1000 * Number(options.seconds)))) doubtful.push(mutant);
  }
  if (!options.reach) printScore(`within ${options.seconds} s each`, sample, new Set([...missed, ...doubtful]));
  const late = await trials.noticedLater(doubtful);
  for (const mutant of doubtful.filter((each) => !late.includes(each))) {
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
