import { existsSync, writeFileSync } from 'node:fs';
import { compare as patchBetween, merge } from '@emfkit/compare';
import {
  CrossReferenceIndex,
  deleteObject,
  type DynamicEObject,
  type EList,
  type EObject,
  type Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { againstBaseline, type Benchmark, type Group, type Work } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { railwayPackage } from '../inputs/railway.js';
import { time, timePrepared } from '../measure.js';

const EDITS = 100;
const ROUNDS = { warmUps: 1, runs: 3 };
const railway = railwayPackage();
const keeping = xmiFormat({ keepLayout: true });

/** Gives the paths of a base, our version and theirs. */
type Files = (inputs: Inputs) => Promise<readonly string[]>;

/** Comparing and merging the railway model, and lists that are hard to match. */
export const compare: Group = {
  name: 'compare',
  description: 'comparing and merging, against loading',
  benchmarks: [
    againstLoads('compare-ids', 1, comparing, edited({ hasIDs: true }), 2),
    againstLoads('compare-no-ids', 3, comparing, edited({}), 2),
    againstLoads('merge-ids', 8, wholeMerge, edited({ hasIDs: true }), 1),
    againstLoads('merge-no-ids', 8, wholeMerge, edited({}), 1),
    growth('merge-growth-model', (scale) => edited({ scale: scale / 2 })),
    growth('merge-growth-edits', (scale) => edited({ scale: 0.2, edits: 10 * EDITS * scale })),
    growth('merge-growth-reversed', (scale) => oneList('reversed', scale / 2)),
    growth('merge-growth-equal', (scale) => oneList('equal', scale / 2)),
  ],
};

function againstLoads(
  name: string,
  target: number,
  work: (files: Files) => Work,
  files: Files,
  loads: 1 | 2,
): Benchmark {
  const baseline: Work = async (inputs) => {
    const paths = (await files(inputs)).slice(0, loads);
    return time(async () => (await loadAll(paths)).length, ROUNDS);
  };
  return againstBaseline(name, { target, ours: work(files), label: loads === 1 ? 'one load' : 'two loads', baseline });
}

function growth(name: string, files: (scale: number) => Files): Benchmark {
  return againstBaseline(name, {
    target: 13,
    ours: merging(files(1)),
    label: 'a tenth',
    baseline: merging(files(0.1)),
  });
}

function comparing(files: Files): Work {
  return async (inputs) => {
    const [base, ours] = await loadAll((await files(inputs)).slice(0, 2));
    return time(() => patchBetween(base, ours).changes.length, ROUNDS);
  };
}

/** From the three files to the merged bytes, with the findings of validation. */
function wholeMerge(files: Files): Work {
  return async (inputs) => {
    const paths = await files(inputs);
    return time(async () => {
      const [base, ours, theirs] = await loadAll(paths);
      return merge({ base, ours, theirs }).findings.length + ours.serialize().length;
    }, ROUNDS);
  };
}

function merging(files: Files): Work {
  return async (inputs) => {
    const paths = await files(inputs);
    const [base, theirs] = await loadAll([paths[0], paths[2]]);
    return timePrepared(async () => {
      const [ours] = await loadAll([paths[1]]);
      return () => merge({ base, ours, theirs }).conflicts.length;
    }, ROUNDS);
  };
}

function newSet(): ResourceSet {
  return new ResourceSet({ formats: [keeping], uriHandlers: [fileSystem], packages: [railway] });
}

async function loadAll(paths: readonly string[]): Promise<Resource[]> {
  const resources: Resource[] = [];
  for (const path of paths) resources.push(await newSet().load(path));
  return resources;
}

/** Writes a base and two edits of it, unless an earlier process has. */
async function written(
  inputs: Inputs,
  name: string,
  roots: () => Promise<EObject[]> | EObject[],
  edit: (model: Resource, side: number) => void,
): Promise<string[]> {
  const paths = ['base', 'ours', 'theirs'].map((version) => inputs.path(`${name}-${version}.xmi`));
  if (existsSync(paths[2])) return paths;
  const base = newSet().createResource(paths[0]);
  base.contents.addAll(await roots());
  await base.save();
  for (const side of [1, 2]) {
    const model = await newSet().load(paths[0]);
    edit(model, side);
    writeFileSync(paths[side], model.serialize());
  }
  return paths;
}

/** Each side changes, adds, deletes and moves segments, and adds references, all over the railway model. */
function edited({ hasIDs = false, scale = 1, edits = EDITS }): Files {
  return (inputs) => {
    const roots = async (): Promise<EObject[]> => {
      const model = await newSet().load(inputs.railwayModel(inputs.objects * scale));
      if (hasIDs)
        [...model.allContents()].forEach((object, i) => model.setID(object, `_${String(i).padStart(22, 'x')}`));
      return model.contents.toArray();
    };
    return written(inputs, `edited-${hasIDs}-${scale}-${edits}`, roots, (model, side) => {
      const Segment = railway.getEClass('Segment');
      const segments = [...model.allContents()].filter((each) => each.eClass() === Segment);
      const index = new CrossReferenceIndex(model);
      const pick = (n: number): DynamicEObject => segments[(n * 7919) % segments.length];
      const listOf = (segment: EObject): EList<EObject> => (segment.eContainer() as EObject).eList('elements');
      for (let i = 0; i < edits; i++) {
        const [segment, other] = [pick(4 * i + side), pick(4 * i + side + 2)];
        if (segment.eContainer() === null || other.eContainer() === null) continue;
        if (i % 5 === 0) segment.length = 2000 + i;
        else if (i % 5 === 1) listOf(segment).insert(0, Segment.create({ id: -(2 * i + side), length: i }));
        else if (i % 5 === 2) deleteObject(segment, { index });
        else if (i % 5 === 3) listOf(other).add(segment);
        else segment.eList('connectsTo').add(other);
      }
      index.dispose();
    });
  };
}

/** One region. We reverse its segments, or they are all equal and both sides edit, add and remove some. */
function oneList(kind: 'reversed' | 'equal', scale: number): Files {
  return (inputs) => {
    const [Region, Segment] = ['Region', 'Segment'].map((name) => railway.getEClass(name));
    const length = Math.max(4 * EDITS, Math.round(inputs.objects * scale));
    const segment = (_: unknown, i: number): EObject => Segment.create({ id: kind === 'equal' ? 1 : i, length: 1 });
    const roots = (): EObject[] => [Region.create({ elements: Array.from({ length }, segment) })];
    return written(inputs, `${kind}-${scale}`, roots, (model, side) => {
      const region = model.contents.get(0);
      const list = region.eList<EObject>('elements');
      if (kind === 'reversed' && side === 1) return region.eSet('elements', list.toArray().reverse());
      for (let i = 0; i < EDITS; i++) {
        const at = Math.floor(((2 * i + side) * length) / (2 * EDITS + 4));
        if (i % 3 === 0) list.get(at).eSet('length', 2 + i);
        else if (i % 3 === 1) list.insert(at, Segment.create({ id: -(2 * i + side) }));
        else list.removeAt(at);
      }
    });
  };
}
