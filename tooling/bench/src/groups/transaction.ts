import type { DynamicEObject, ResourceSet } from '@emfkit/ecore';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { againstBaseline, type Group, type Measurement } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { time } from '../measure.js';

const TRANSACTIONS = 10_000;

/** What transactions cost beyond the edits in them. */
export const transaction: Group = {
  name: 'transaction',
  description: 'small and large transactions',
  benchmarks: [
    againstBaseline('transaction-small', {
      target: 1.5,
      ours: (inputs) => small(inputs, inputs.objects * 10),
      label: 'a hundredth of the size',
      baseline: (inputs) => small(inputs, inputs.objects / 10),
    }),
    againstBaseline('transaction-large', {
      target: 3,
      ours: (inputs) =>
        large(inputs, (models, hear) => {
          const domain = listenedTo(models, hear);
          return (edits) => domain.transact(edits);
        }),
      label: 'observed edits',
      baseline: (inputs) =>
        large(inputs, (models, hear) => {
          models.observe(() => hear(1));
          return (edits) => edits();
        }),
    }),
  ],
};

type Hear = (changes: number) => void;

function listenedTo(models: ResourceSet, hear: Hear): TransactionalEditingDomain {
  const domain = new TransactionalEditingDomain(models, { limit: 1 });
  domain.addResourceSetListener({ resourceSetChanged: ({ notifications }) => hear(notifications.length) });
  return domain;
}

async function railway(inputs: Inputs, objects: number): Promise<[ResourceSet, DynamicEObject[]]> {
  const model = await inputs.loadRailway(inputs.railwayModel(objects));
  const segments = [...model.allContents()].filter((object) => object.eClass().name === 'Segment');
  return [model.resourceSet as ResourceSet, segments];
}

async function small(inputs: Inputs, objects: number): Promise<Measurement> {
  const [models, all] = await railway(inputs, objects);
  const segments = all.slice(0, 100);
  let [heard, length] = [0, 1000];
  const domain = listenedTo(models, (changes) => (heard += changes));
  return time(() => {
    heard = 0;
    for (let i = 0; i < TRANSACTIONS; i++) domain.transact(() => (segments[i % segments.length].length = ++length));
    return heard;
  });
}

async function large(
  inputs: Inputs,
  runner: (models: ResourceSet, hear: Hear) => (edits: () => void) => void,
): Promise<Measurement> {
  const [models, segments] = await railway(inputs, inputs.objects);
  let [heard, length] = [0, 1000];
  const run = runner(models, (changes) => (heard += changes));
  return time(() => {
    heard = 0;
    run(() => {
      for (let i = 0; i < inputs.objects; i++) segments[i % segments.length].length = ++length;
    });
    return heard;
  });
}
