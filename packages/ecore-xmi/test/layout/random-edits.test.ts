import { pick, randomEdit, randomLayout, randomPackage, randomRoots } from '@emfkit/arbitraries';
import { equals, type Resource, type ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { xmi } from '../../src/index.js';
import { newSet } from '../shop.js';

const NAMES = ['a.xmi', 'b.xmi'];
const decoded = (bytes: Uint8Array) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

async function loadAll(set: ResourceSet) {
  const resources: Resource[] = [];
  for (const name of NAMES) resources.push(await set.load(name));
  return resources;
}

function textsOf(resources: Resource[], options = {}) {
  return Object.fromEntries(resources.map((each, i) => [NAMES[i], decoded(each.serialize(options))]));
}

test('after random edits in randomly laid-out files, a save reads back as the same model as a plain one', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.gen()), async (g) => {
      const ePackage = randomPackage(g);
      const first = newSet({}, [ePackage]);
      const made = NAMES.map((name) => first.createResource(name));
      for (const root of randomRoots(g, ePackage)) pick(g, [made[0], ...made]).contents.add(root);
      for (const resource of made) resource.generatesIDs = pick(g, [false, false, true]);
      const files = Object.fromEntries(
        Object.entries(textsOf(made)).map(([name, text]) => [name, randomLayout(g, text)]),
      );

      const resources = await loadAll(newSet({ keepLayout: true }, [ePackage], files));
      expect(textsOf(resources)).toEqual(files);
      for (let round = 0; round < 2; round++) {
        for (let i = g(fc.nat, 5); i >= 0; i--) randomEdit(g, resources, ePackage);
        const saves = [textsOf(resources), textsOf(resources, { format: xmi })];
        const [kept, plain] = await Promise.all(saves.map((texts) => loadAll(newSet({}, [ePackage], texts))));
        const [keptRoots, plainRoots] = [kept, plain].map((each) => each.flatMap(({ contents }) => [...contents]));
        const ids = (each: Resource[]) => each.map((r) => Array.from(r.allContents(), (object) => r.getID(object)));
        if (!equals(keptRoots, plainRoots)) expect({ files, ...saves[0] }).toEqual(saves[1]);
        expect(ids(kept)).toEqual(ids(plain));
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
});
