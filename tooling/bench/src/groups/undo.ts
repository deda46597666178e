import type { DynamicEObject, EClass, EStructuralFeature, ResourceSet } from '@emfkit/ecore';
import { AddCommand, type Command, DeleteCommand, EditingDomain, RemoveCommand, SetCommand } from '@emfkit/edit';
import { againstBaseline, againstJava, type Benchmark, type Group, type Measurement } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { time } from '../measure.js';

type Maker = (domain: EditingDomain, Segment: EClass) => (segment: DynamicEObject) => Command;

const DELETIONS = 500;

/** A command for each segment of a railway model, and then undoing them all. java/Commands.java is the other side. */
export const undo: Group = {
  name: 'undo',
  description: 'executing commands and undoing them',
  benchmarks: [
    command('set', (domain, Segment) => {
      const length = Segment.getEStructuralFeature('length');
      return (segment) => SetCommand.create(domain, segment, length, 5000);
    }),
    command('add', (domain, Segment) => {
      const semaphores = Segment.getEStructuralFeature('semaphores') as EStructuralFeature;
      const Semaphore = semaphores.eType as EClass;
      return (segment) => AddCommand.create(domain, segment, semaphores, Semaphore.create());
    }),
    command(
      'remove',
      (domain) => (segment) =>
        RemoveCommand.create(domain, segment.eContainer(), segment.eContainmentFeature(), segment),
    ),
    againstBaseline('undo-delete', {
      target: 1.5,
      ours: (inputs) => deletions(inputs, inputs.objects * 10),
      label: 'a hundredth of the size',
      baseline: (inputs) => deletions(inputs, inputs.objects / 10),
    }),
  ],
};

function command(kind: string, maker: Maker): Benchmark {
  return againstJava(`undo-${kind}`, {
    target: 1,
    ours: (inputs) => executeAndUndo(inputs, inputs.objects, Infinity, maker),
    java: (inputs) => ['Commands', kind, inputs.railwayMetamodel(), inputs.railwayModel()],
  });
}

/** The warm-up builds the index of references. */
function deletions(inputs: Inputs, objects: number): Promise<Measurement> {
  return executeAndUndo(inputs, objects, DELETIONS, (domain) => (segment) => DeleteCommand.create(domain, segment));
}

async function executeAndUndo(inputs: Inputs, objects: number, most: number, maker: Maker): Promise<Measurement> {
  const model = await inputs.loadRailway(inputs.railwayModel(objects));
  const segments = [...model.allContents()].filter((object) => object.eClass().name === 'Segment').slice(0, most);
  const domain = new EditingDomain(model.resourceSet as ResourceSet);
  const commandFor = maker(domain, segments[0].eClass());
  return time(() => {
    let undone = 0;
    for (const segment of segments) domain.execute(commandFor(segment));
    while (domain.commandStack.undo()) undone++;
    return undone;
  });
}
