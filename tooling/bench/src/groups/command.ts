import { statSync } from 'node:fs';
import { againstJava, type Benchmark, type Group } from '../benchmark.js';
import { runCommand } from '../inputs/command.js';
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
      const args = argumentsFor(inputs);
      const convert = (): number => {
        runCommand('convert', ...args);
        return statSync(args[1]).size;
      };
      return time(convert, { warmUps: 1 });
    },
  });
}
