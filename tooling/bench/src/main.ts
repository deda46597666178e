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
  'Usage: pnpm bench [NAME...] [--objects N]\n\nA name is that of a group or a benchmark:',
  ...groups.map(({ name, benchmarks }) => `  ${name}: ${benchmarks.map((each) => each.name).join(', ')}`),
].join('\n');

const { selected, objects } = readArguments();
const folder = mkdtempSync(join(tmpdir(), 'emfkit-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const inputs = new Inputs(folder, objects);
const java = Java.find(inputs);
const machine = `${availableParallelism()} cores of ${cpus().at(0)?.model ?? 'an unknown processor'}`;
console.log(
  `${objects.toLocaleString('en')} objects; Node ${process.versions.node}; Java ${java?.version ?? 'missing'}; ${machine}`,
);
if (java === null) console.log(`\n${JAVA_ADVICE}`);

for (const group of selected) {
  console.log(`\n${group.name}: ${group.description}\n${HEADER}`);
  for (const benchmark of group.benchmarks) {
    try {
      console.log(await measure(benchmark));
    } catch (error) {
      console.log(failedRow(benchmark, (error as Error).message));
      process.exitCode = 1;
    }
    // The sides run synchronously, so this is when an interrupt is heard.
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

async function measure(benchmark: Benchmark): Promise<string> {
  const { name, baseline } = benchmark;
  const ours = runOurs(name, 'ours', inputs);
  if (baseline.kind === 'ours') return row(benchmark, ours.value, runOurs(name, 'baseline', inputs).value);
  if (java === null) return row(benchmark, ours.value);
  const call = baseline.call(inputs);
  const theirs = baseline.cold ? await java.cold(call) : java.warm(call);
  if (theirs.checksum !== ours.checksum) {
    throw new Error(`the sides did different work: our checksum is ${ours.checksum}, Java's ${theirs.checksum}`);
  }
  return row(benchmark, ours.value, theirs.value);
}

function readArguments(): { selected: Group[]; objects: number } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { objects: { type: 'string', default: '100000' }, help: { type: 'boolean', short: 'h' } },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit();
    }
    const objects = Number(values.objects);
    if (!Number.isSafeInteger(objects) || objects < 100)
      throw new RangeError('--objects takes a whole number from 100.');
    return { selected: select(groups, positionals), objects };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}
