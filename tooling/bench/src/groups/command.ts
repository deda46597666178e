import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { againstJava, type Benchmark, type Group } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { time } from '../measure.js';

const TARGET = 0.6;

/** `emfkit convert` from the start of its process to the end. java/Convert.java is the other side. */
export const command: Group = {
  name: 'command',
  description: 'emfkit convert as a whole process',
  benchmarks: [
    conversion('convert-metamodel', (inputs) => [inputs.largeMetamodel(), inputs.path('out.ecore')]),
    conversion('convert-model', (inputs) => [
      inputs.railwayModel(inputs.objects / 10),
      inputs.path('out.xmi'),
      '-m',
      inputs.railwayMetamodel(),
    ]),
  ],
};

function conversion(name: string, argumentsFor: (inputs: Inputs) => string[]): Benchmark {
  return againstJava(name, {
    target: TARGET,
    cold: true,
    java: (inputs) => ['Convert', ...argumentsFor(inputs)],
    ours(inputs) {
      const emfkit = join(dirname(createRequire(import.meta.url).resolve('@emfkit/cli/package.json')), 'bin/emfkit.js');
      const args = argumentsFor(inputs);
      const convert = (): number => {
        execFileSync(process.execPath, [emfkit, 'convert', ...args]);
        return statSync(args[1]).size;
      };
      return time(convert, { warmUps: 1 });
    },
  });
}
