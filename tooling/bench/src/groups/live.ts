import { Ecore, type EObject, type Resource, ResourceSet, validate } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import type { Invariant } from '@emfkit/ocl';
import { EventFilter, EventManager } from '@emfkit/ocl-eventmanager';
import { LiveValidator } from '@emfkit/ocl-impactanalyzer';
import { againstBaseline, type Group, type Measurement, type Work } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { railwayInjections } from '../inputs/railway-edits.js';
import { railwayRules } from '../inputs/railway-rules.js';
import { heapPerItem, median, time, timePrepared } from '../measure.js';

const PLACES = 40;
const ROUNDS = 6;
const EVENTS = 100_000;

const fullCheck: Work = async (inputs) => {
  const model = await inputs.loadRailway();
  const constraints = railwayRules(model);
  return time(() => validate(model, { constraints, builtIn: false }).length);
};

/** Keeping the violations of the Train Benchmark current. */
export const live: Group = {
  name: 'live',
  description: 'live validation and event dispatch',
  benchmarks: [
    againstBaseline('live-median-edit', {
      target: 0.001,
      ours: (inputs) => edits(inputs, inputs.objects, (kinds) => median(kinds.flat())),
      label: 'a full check',
      baseline: fullCheck,
    }),
    againstBaseline('live-slowest-edit', {
      target: 0.1,
      ours: (inputs) => edits(inputs, inputs.objects, (kinds) => Math.max(...kinds.map(median))),
      label: 'a full check',
      baseline: fullCheck,
    }),
    againstBaseline('live-growth', {
      target: 2,
      ours: (inputs) => edits(inputs, inputs.objects * 10, (kinds) => median(kinds.flat()), isLocal),
      label: 'a hundredth of the size',
      baseline: (inputs) => edits(inputs, inputs.objects / 10, (kinds) => median(kinds.flat()), isLocal),
    }),
    againstBaseline('live-beside-busy-set', {
      target: 1.5,
      ours: (inputs) => besideOtherSet(inputs, true),
      label: 'an idle set',
      baseline: (inputs) => besideOtherSet(inputs, false),
    }),
    againstBaseline('live-setup', { target: 2, ours: setup, label: 'a full check', baseline: fullCheck }),
    againstBaseline('live-heap', {
      target: 1.5,
      unit: 'bytes',
      ours: (inputs) =>
        heapPerItem(
          async () => setUp(await inputs.loadRailway()),
          () => inputs.objects,
        ),
      label: 'the model alone',
      baseline: (inputs) =>
        heapPerItem(
          () => inputs.loadRailway(),
          () => inputs.objects,
        ),
    }),
    againstBaseline('live-dispatch', {
      target: 3,
      ours: dispatch(10_000),
      label: '10 subscriptions',
      baseline: dispatch(10),
    }),
  ],
};

function isLocal({ name }: Invariant): boolean {
  return name !== 'SemaphoreNeighbor';
}

/** The first edit of a track is part of setting up, since it builds the index of references. */
function setUp(model: Resource, invariants: Iterable<Invariant> = railwayRules(model)): LiveValidator {
  const validator = new LiveValidator(model.resourceSet as ResourceSet, invariants);
  const regions = model.contents.get(0).eList<EObject>('regions');
  const connections = regions.get(0).eList<EObject>('elements').get(1).eList('connectsTo');
  connections.add(connections.removeAt(0));
  void validator.violations.size;
  return validator;
}

function setup(inputs: Inputs): Promise<Measurement> {
  return timePrepared(
    async () => {
      const model = await inputs.loadRailway();
      return () => setUp(model).violations.size;
    },
    { warmUps: 2 },
  );
}

/** Times each edit with the reading of the violations after it. `summary` gets the last round's times for each kind of edit. */
async function edits(
  inputs: Inputs,
  objects: number,
  summary: (kinds: number[][]) => number,
  takes: (invariant: Invariant) => boolean = () => true,
): Promise<Measurement> {
  const model = await inputs.loadRailway(inputs.railwayModel(objects));
  const invariants = [...railwayRules(model)].filter(takes);
  const validator = setUp(model, invariants);
  const injections = railwayInjections(model, PLACES);
  const timed = <T>(times: number[], edit: () => T): T => {
    const start = performance.now();
    const result = edit();
    void validator.violations.size;
    times.push(performance.now() - start);
    return result;
  };
  let kinds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    kinds = invariants.flatMap(({ name }) => {
      const [injecting, repairing]: number[][] = [[], []];
      for (const inject of injections[name]) timed(repairing, timed(injecting, inject));
      return [injecting, repairing];
    });
  }
  const checksum = validate(model, { constraints: invariants, builtIn: false }).length;
  if (checksum !== validator.violations.size) throw new Error('The live violations differ from those of a full check.');
  return { value: summary(kinds), checksum };
}

/** The mean time of an edit. Before each kind of edit, a busy other set loads a metamodel, edits it and removes it. */
async function besideOtherSet(inputs: Inputs, isBusy: boolean): Promise<Measurement> {
  const model = await inputs.loadRailway();
  const invariants = [...railwayRules(model)].filter(isLocal);
  const validator = setUp(model, invariants);
  const injections = railwayInjections(model, PLACES);
  const other = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  const rounds: number[] = [];
  for (let round = 0; round < ROUNDS * 5; round++) {
    let total = 0;
    for (const { name } of invariants) {
      if (isBusy) {
        const metamodel = await other.load(inputs.railwayMetamodel());
        metamodel.contents.get(0).name = 'renamed';
        other.resources.remove(metamodel);
      }
      const start = performance.now();
      for (const inject of injections[name]) {
        const repair = inject();
        void validator.violations.size;
        repair();
        void validator.violations.size;
      }
      total += performance.now() - start;
    }
    rounds.push(total / invariants.length / PLACES / 2);
  }
  return { value: median(rounds.slice(ROUNDS)), checksum: validator.violations.size };
}

/** Each subscription is for another feature of the object's class, and one of them is edited. */
function dispatch(subscriptions: number): Work {
  return () => {
    const features = Array.from({ length: subscriptions }, (_, n) =>
      Ecore.EAttribute.create({ name: `a${n}`, eType: Ecore.EInt }),
    );
    const eClass = Ecore.EClass.create({ name: 'Wide', eStructuralFeatures: features });
    const object = eClass.create();
    const models = new ResourceSet();
    models.createResource('memory:/wide').contents.add(object);
    const manager = new EventManager(models);
    let heard = 0;
    for (const feature of features) manager.subscribe(EventFilter.feature(feature, eClass), () => heard++);
    return time(() => {
      heard = 0;
      for (let n = 0; n < EVENTS; n++) object.eSet(features[0], n);
      return heard;
    });
  };
}
