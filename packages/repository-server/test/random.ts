import { randomPackage, randomRoots } from '@emfkit/arbitraries';
import { memoryHandler, type Resource, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { test } from '@jest/globals';
import fc from 'fast-check';
import { cleanUp, type Client, onEachStore, type Served, type Store, textOf } from './harness.js';

export const PATHS = ['a.xmi', 'b.xmi'];

/** Runs a scenario with `count` seeds on each store, and other seeds on the next. `EMFKIT_SEEDS=1-2000` takes their place. */
export function forEachSeed(name: string, count: number, scenario: (store: Store, g) => Promise<void>) {
  onEachStore((store) => {
    const taken = count * ['libsql', 'PostgreSQL', 'node:sqlite'].indexOf(store);
    const [first, last] = process.env.EMFKIT_SEEDS?.split('-').map(Number) ?? [taken + 1, taken + count];
    test.each(Array.from({ length: last - first + 1 }, (_, i) => first + i))(`${name} (seed %i)`, async (seed) => {
      const property = fc.asyncProperty(fc.noBias(fc.gen()), (g) => scenario(store, g).finally(cleanUp));
      const { failed, errorInstance } = await fc.check(property, { seed, numRuns: 1, endOnFailure: true });
      if (failed) throw errorInstance;
    });
  });
}

export function startingFiles(g) {
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler()] });
  const ePackage = randomPackage(g);
  const [meta, ...files] = ['random.ecore', ...PATHS].map((path) => models.createResource(path));
  meta.contents.add(ePackage);
  randomRoots(g, ePackage).forEach((root, i) => files[i % 2].contents.add(root));
  // Some lists are long enough to be read in parts.
  const A = ePackage.getEClass('A');
  if (g(fc.boolean)) files[0].contents.add(A.create({ parts: Array.from({ length: 36 }, () => A.create()) }));
  return Object.fromEntries([meta, ...files].map((each) => [each.uri.lastSegment, each.serialize()]));
}

export async function textsOf(session: Client) {
  return Promise.all(['random.ecore', ...PATHS].map(async (path) => textOf(await session.load(path))));
}

/** All that some files hold, however they spell their references. */
export function shapeOf(files: Resource[]) {
  const objects = files.flatMap((file) => [...file.allContents()]);
  const plain = (value) => (objects.includes(value) ? `object ${objects.indexOf(value)}` : String(value));
  const valuesOf = (object, feature) => (feature.many ? [...object.eGet(feature)] : [object.eGet(feature)]).map(plain);
  return objects.map((object) => [
    [object.eClass().name, object.eResource()!.uri.lastSegment, object.eResource()!.getID(object)],
    object.eClass().eAllStructuralFeatures.map((each) => [each.name, object.eIsSet(each) && valuesOf(object, each)]),
  ]);
}

/** The metamodel and the models, loaded from what the server exports. */
export async function exported(served: Served, at = 'main') {
  const paths = ['random.ecore', ...PATHS];
  const texts = Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await served.text(path, at)])));
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler(texts)] });
  for (const path of paths) await models.load(path);
  const [meta, ...files] = paths.map((path) => models.getResource(path)!);
  return { texts, meta, files };
}
