import { readFileSync, writeFileSync } from 'node:fs';
import { againstJava, type Benchmark, type Group } from '../benchmark.js';
import { runCommand } from '../inputs/command.js';
import type { Inputs } from '../inputs/inputs.js';
import { schemaWith } from '../inputs/schema.js';
import { time } from '../measure.js';

/** `emfkit import` from the start of its process to the end. java/Import.java is the other side. */
export const schema: Group = {
  name: 'schema',
  description: 'emfkit import as a whole process',
  benchmarks: [importing('import-small', 20), importing('import-large', 600)],
};

/** Both sides count the features in the file that they write. */
function importing(name: string, types: number): Benchmark {
  const pathIn = (inputs: Inputs): string =>
    inputs.file(`${name}.xsd`, (path) => writeFileSync(path, schemaWith(types)));
  return againstJava(name, {
    target: 1,
    cold: true,
    java: (inputs) => ['Import', pathIn(inputs), inputs.path('java.ecore')],
    ours(inputs) {
      const work = (): number => {
        runCommand('import', pathIn(inputs), '--out', inputs.path('imported'));
        return readFileSync(inputs.path('imported/plant.ecore'), 'utf8').split('<eStructuralFeatures ').length - 1;
      };
      return time(work, { warmUps: 1 });
    },
  });
}
