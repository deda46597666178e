import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type EObject, type Format, type Resource, ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi, xmiFormat } from '@emfkit/ecore-xmi';
import { againstBaseline, type Group, type Work } from '../benchmark.js';
import { runCommand } from '../inputs/command.js';
import type { Inputs } from '../inputs/inputs.js';
import { railwayPackage } from '../inputs/railway.js';
import { time } from '../measure.js';

const MODELS = 2000;
const MODELS_PER_METAMODEL = 10;
const keeping = xmiFormat({ keepLayout: true });

/** What it costs to keep the layout of a file, and to find a file's metamodel in a folder. */
export const project: Group = {
  name: 'project',
  description: 'keeping the layout, and folders with many files',
  benchmarks: [
    againstBaseline('layout-load', { target: 1.3, ours: load(keeping), label: 'a plain load', baseline: load(xmi) }),
    againstBaseline('layout-save', { target: 1, ours: save(keeping), label: 'a plain save', baseline: save(xmi) }),
    againstBaseline('project-open-one', {
      target: 3,
      ours: command(MODELS, (folder) => [join(folder, 'tool7/models/7.xmi'), '--project', folder]),
      label: 'its metamodel named',
      baseline: command(MODELS, (folder) => [
        join(folder, 'tool7/models/7.xmi'),
        '-m',
        join(folder, 'tool7/model/railway.ecore'),
      ]),
    }),
    againstBaseline('project-growth', {
      target: 13,
      ours: command(MODELS, (folder) => [folder]),
      label: 'a tenth of the files',
      baseline: command(MODELS / 10, (folder) => [folder]),
    }),
  ],
};

function loader(inputs: Inputs, format: Format): () => Promise<Resource> {
  const packages = [railwayPackage()];
  return () => new ResourceSet({ formats: [format], uriHandlers: [fileSystem], packages }).load(inputs.railwayModel());
}

function load(format: Format): Work {
  return (inputs) => {
    const read = loader(inputs, format);
    return time(async () => (await read()).contents.length);
  };
}

/** Each run changes one value and writes the bytes. */
function save(format: Format): Work {
  return async (inputs) => {
    const model = await loader(inputs, format)();
    const route = model.contents.get(0).eList<EObject>('routes').get(0);
    return time(() => {
      route.eSet('active', !route.eGet('active'));
      return model.serialize().length;
    });
  };
}

/** `emfkit validate` as a whole process. */
function command(models: number, argumentsFor: (folder: string) => string[]): Work {
  return (inputs) => {
    const args = argumentsFor(folderOf(inputs, models));
    return time(() => runCommand('validate', ...args).length, { warmUps: 1, runs: 3 });
  };
}

/** A folder of plug-ins, each with a metamodel of its own and ten small models. */
function folderOf(inputs: Inputs, models: number): string {
  return inputs.file(`project-${models}`, (folder) => {
    const [metamodel, model] = [inputs.railwayMetamodel(), inputs.railwayModel(100)].map((path) =>
      readFileSync(path, 'utf8'),
    );
    const namespace = railwayPackage().nsURI as string;
    for (let n = 0; n < models / MODELS_PER_METAMODEL; n++) {
      const write = (name: string, text: string): void =>
        writeFileSync(join(folder, `tool${n}`, name), text.replaceAll(namespace, `${namespace}/${n}`));
      for (const name of ['model', 'models']) mkdirSync(join(folder, `tool${n}`, name), { recursive: true });
      write('model/railway.ecore', metamodel);
      for (let i = 0; i < MODELS_PER_METAMODEL; i++) write(`models/${i}.xmi`, model);
    }
  });
}
