import {
  copy,
  definePackage,
  deleteObject,
  type DynamicEObject,
  type EClass,
  memoryHandler,
  type Resource,
  ResourceSet,
  validate,
} from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { againstBaseline, type Benchmark, type Group, type Measurement } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { time } from '../measure.js';

/** Ten times the size may cost this many times as much. */
const TARGET = 13;
const ROUNDS = { warmUps: 1, runs: 3 };

/** Whether cost is linear in size, for shapes in which it easily is not. */
export const growth: Group = {
  name: 'growth',
  description: 'the cost of ten times the size',
  benchmarks: [
    tenfold('large-load', 10, (size, inputs) => {
      const path = inputs.railwayModel(size);
      return time(async () => (await inputs.loadRailway(path)).contents.length, ROUNDS);
    }),
    tenfold('large-validate', 10, async (size, inputs) => {
      const model = await inputs.loadRailway(inputs.railwayModel(size));
      return time(() => validate(model).length, ROUNDS);
    }),
    tenfold('large-save', 10, async (size, inputs) => {
      const model = await inputs.loadRailway(inputs.railwayModel(size));
      return time(() => model.serialize().length, ROUNDS);
    }),
    onNodes('flat-list', 10, (size, world) => world.flatModel(size).serialize().length),
    onNodes('references-by-id', 1, referencesByID),
    onNodes('opposite-list', 1, oppositeList),
    onNodes('small-files', 0.01, smallFiles),
    onNodes('deep-chain', 0.2, deepChain),
  ],
};

/** Compares work at `scale` times the size of the run with the same at a tenth of that. */
function tenfold(name: string, scale: number, work: (size: number, inputs: Inputs) => Promise<Measurement>): Benchmark {
  const sizeFor = (inputs: Inputs): number => Math.ceil((inputs.objects * scale) / 10);
  return againstBaseline(name, {
    target: TARGET,
    label: 'a tenth',
    ours: (inputs) => work(sizeFor(inputs) * 10, inputs),
    baseline: (inputs) => work(sizeFor(inputs), inputs),
  });
}

function onNodes(
  name: string,
  scale: number,
  work: (size: number, world: World) => number | Promise<number>,
): Benchmark {
  return tenfold(name, scale, (size) => {
    const features = {
      key: { type: 'EString', id: true },
      children: { type: 'Node', many: true, containment: true },
      next: 'Node',
      members: { type: 'Node', many: true, opposite: 'group' },
      group: 'Node',
    };
    const nodes = definePackage({ name: 'nodes', nsURI: 'http://example.org/nodes', classes: { Node: { features } } });
    return time(() => work(size, new World(nodes.getEClass('Node'))), ROUNDS);
  });
}

/** Files in memory, with models of one class. */
class World {
  readonly #files = memoryHandler();

  constructor(readonly Node: EClass) {}

  newSet(): ResourceSet {
    const packages = this.Node.ePackage === null ? [] : [this.Node.ePackage];
    return new ResourceSet({ formats: [xmi], uriHandlers: [this.#files], packages });
  }

  /** A root with `size` children, which are added one by one. */
  flatModel(size: number, name = 'flat.xmi', set = this.newSet()): Resource {
    const resource = set.createResource(name);
    resource.contents.add(this.Node.create());
    const children = resource.contents.get(0).eList('children');
    for (let i = 0; i < size; i++) children.add(this.Node.create());
    return resource;
  }

  /** Saves a model, loads it into a new set, and returns the number of findings there. */
  async roundTrip(resource: Resource): Promise<number> {
    await resource.save();
    const set = this.newSet();
    await set.load(resource.uri);
    return validate(set).length;
  }
}

function childrenOf(resource: Resource): DynamicEObject[] {
  return [...resource.contents.get(0).eList<DynamicEObject>('children')];
}

function referencesByID(size: number, world: World): Promise<number> {
  const resource = world.flatModel(size);
  childrenOf(resource).forEach((node, index, all) => {
    node.key = `n${index}`;
    node.next = all[(index * 7919 + 1) % size];
  });
  return world.roundTrip(resource);
}

function oppositeList(size: number, world: World): Promise<number> {
  const resource = world.flatModel(size);
  const members = resource.contents.get(0).eList('members');
  for (const node of childrenOf(resource).reverse()) members.add(node);
  return world.roundTrip(resource);
}

/** Each file refers to the next, so that loading the first loads them all. */
async function smallFiles(size: number, world: World): Promise<number> {
  const set = world.newSet();
  const resources = Array.from({ length: size }, (_, index) => world.flatModel(10, `part-${index}.xmi`, set));
  resources.forEach(
    (resource, index) => (resource.contents.get(0).next = childrenOf(resources[(index + 1) % size])[0]),
  );
  for (const resource of resources.slice(1)) await resource.save();
  return world.roundTrip(resources[0]);
}

/** Builds from the top down, traverses, validates, copies and deletes. Its file would be quadratic, by indentation. */
function deepChain(size: number, world: World): number {
  const resource = world.flatModel(1);
  const [top] = childrenOf(resource);
  for (let depth = 1, last = top; depth < size; depth++) {
    const node = world.Node.create();
    last.eList('children').add(node);
    last = node;
  }
  const count = [...resource.allContents()].length + validate(resource).length;
  copy(top);
  deleteObject(top);
  return count;
}
