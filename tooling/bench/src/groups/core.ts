import { copy, type DynamicEObject, type Resource, validate } from '@emfkit/ecore';
import { againstJava, type Benchmark, type Group, type JavaCall, type Work } from '../benchmark.js';
import { heapPerItem, time } from '../measure.js';

/** Ours over Java's, at most. */
const TARGETS = { load: 0.45, save: 0.25, validate: 0.35, traverse: 1, spread: 1, copy: 1, edits: 0.5, heap: 0.7 };

const EDITS_PER_OBJECT = 10;

/** The main jobs, on a railway model. java/Core.java is the other side. */
export const core: Group = {
  name: 'core',
  description: 'the main jobs on a railway model',
  benchmarks: [
    job('load', (inputs) => {
      const path = inputs.railwayModel();
      return time(async () => regionsOf((await inputs.loadRailway(path)).contents.get(0)));
    }),
    job('save', async (inputs) => {
      const model = await inputs.loadRailway();
      return time(() => model.serialize().length);
    }),
    job('validate', async (inputs) => {
      const model = await inputs.loadRailway();
      return time(() => validate(model).length);
    }),
    job('traverse', async (inputs) => {
      const model = await inputs.loadRailway();
      return time(() => countSegments(model));
    }),
    job('spread', async (inputs) => {
      const root = (await inputs.loadRailway()).contents.get(0);
      return time(() => [...root.eAllContents()].length);
    }),
    job('copy', async (inputs) => {
      const root = (await inputs.loadRailway()).contents.get(0);
      return time(() => regionsOf(copy(root)));
    }),
    job('edits', async (inputs) => {
      const model = await inputs.loadRailway();
      const segments = [...model.allContents()].filter((object) => object.eClass().name === 'Segment');
      const edits = inputs.objects * EDITS_PER_OBJECT;
      let heard = 0;
      let length = 1000;
      model.observe(() => heard++);
      return time(() => {
        heard = 0;
        for (let i = 0; i < edits; i++) segments[i % segments.length].length = ++length;
        return heard;
      });
    }),
    job('heap', (inputs) =>
      heapPerItem(
        () => inputs.loadRailway(),
        (model) => [...model.allContents()].length,
      ),
    ),
  ],
};

function job(name: keyof typeof TARGETS, ours: Work): Benchmark {
  const java: JavaCall = (inputs) => [
    'Core',
    name,
    inputs.railwayMetamodel(),
    inputs.railwayModel(),
    String(inputs.objects * EDITS_PER_OBJECT),
  ];
  return againstJava(name, { target: TARGETS[name], unit: name === 'heap' ? 'bytes' : 'ms', ours, java });
}

function regionsOf(root: DynamicEObject): number {
  return root.eList('regions').length;
}

function countSegments(model: Resource): number {
  const segment = model.contents.get(0).eClass().ePackage?.getEClass('Segment');
  let count = 0;
  for (const object of model.allContents()) if (object.eClass() === segment) count++;
  return count;
}
