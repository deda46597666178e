import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Benchmark, Group } from './benchmark.js';
import { Inputs } from './inputs/inputs.js';
import { Java, JAVA_ADVICE, runOurs } from './processes.js';
import { groups } from './registry.js';
import { select } from './selection.js';
import { failedRow, HEADER, row } from './table.js';

const USAGE = [
  'Usage: pnpm bench [NAME...] [--objects N] [--rounds N]\n\nA name is that of a group or a benchmark:',
  ...groups.map(({ name, benchmarks }) => `  ${name}: ${benchmarks.map((each) => each.name).join(', ')}`),
].join('\n');

const { selected, objects, rounds } = readArguments();
const folder = mkdtempSync(join(tmpdir(), 'emfkit-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
let isInterrupted = false;
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (isInterrupted = true));

const inputs = new Inputs(folder, objects);
const java = Java.find(inputs);
const machine = `${availableParallelism()} cores of ${cpus().at(0)?.model ?? 'an unknown processor'}`;
console.log(
  `${objects.toLocaleString('en')} objects; Node ${process.versions.node}; Java ${java?.version ?? 'missing'}; ${machine}`,
);
if (java === null) console.log(`\n${JAVA_ADVICE}`);

for (const group of selected) {
  console.log(`\n${group.name}: ${group.description}\n${HEADER}`);
  const tearDown = await group.setUp?.(inputs);
  for (const benchmark of group.benchmarks) {
    try {
      console.log(await measure(benchmark));
    } catch (error) {
      console.log(failedRow(benchmark, (error as Error).message));
      process.exitCode = 1;
    }
    // The sides run synchronously, so this is when an interrupt is heard.
    await new Promise((resolve) => setTimeout(resolve, 10));
    if (isInterrupted) break;
  }
  await tearDown?.();
  if (isInterrupted) process.exit(130);
}

/** The sides take turns, and the best round of each counts: other work on the machine can only slow one down. */
async function measure(benchmark: Benchmark): Promise<string> {
  const ours: number[] = [];
  const theirs: number[] = [];
  while (ours.length < rounds) {
    const { value, checksum } = runOurs(benchmark.name, 'ours', inputs);
    ours.push(value);
    const baseline = await baselineOf(benchmark, checksum);
    if (baseline !== null) theirs.push(baseline);
  }
  return row(benchmark, Math.min(...ours), theirs.length > 0 ? Math.min(...theirs) : undefined);
}

/** Null if it needs Java, and there is none. */
async function baselineOf({ name, baseline }: Benchmark, ourChecksum: number): Promise<number | null> {
  if (baseline.kind === 'ours') return runOurs(name, 'baseline', inputs).value;
  if (java === null) return null;
  const call = baseline.call(inputs);
  const { value, checksum } = baseline.cold ? await java.cold(call) : java.warm(call);
  if (checksum === ourChecksum) return value;
  throw new Error(`the sides did different work: our checksum is ${ourChecksum}, Java's ${checksum}`);
}

function readArguments(): { selected: Group[]; objects: number; rounds: number } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        objects: { type: 'string', default: '100000' },
        rounds: { type: 'string', default: '1' },
        help: { type: 'boolean', short: 'h' },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit();
    }
    const objects = Number(values.objects);
    if (!Number.isSafeInteger(objects) || objects < 100)
      throw new RangeError('--objects takes a whole number from 100.');
    const rounds = Number(values.rounds);
    if (!Number.isSafeInteger(rounds) || rounds < 1) throw new RangeError('--rounds takes a whole number from 1.');
    return { selected: select(groups, positionals), objects, rounds };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}
