import { randomEdit, randomPackage, randomRoots } from '@emfkit/arbitraries';
import { memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import fc from 'fast-check';
import { applyPatch, invertPatch, PatchError, patchOf, recordChanges } from '../../src/index.js';
import { contentOf } from './content.js';

const RUNS = { seed: 17, numRuns: 120, endOnFailure: true };
const base = 'memory:/project/';
const throughJSON = (value) => JSON.parse(JSON.stringify(value));

/** Two files, a copy of them that was loaded from their text, and the patch of some random edits of the first pair. */
async function edited(g, keys?) {
  const ePackage = randomPackage(g);
  const handler = memoryHandler();
  const open = () => new ResourceSet({ packages: [ePackage], formats: [xmiFormat()], uriHandlers: [handler] });
  const [set, twin] = [open(), open()];
  const resources = ['a.xmi', 'b.xmi'].map((name) => set.createResource(base + name));
  for (const root of randomRoots(g, ePackage)) resources[g(fc.nat, 1)].contents.add(root);
  if (g(fc.boolean)) [...set.allContents()].forEach((object, i) => resources[0].setID(object, `id${i}`));
  for (const resource of resources) await resource.save();
  for (const resource of resources) await twin.load(resource.uri);
  const before = contentOf(set);
  const edit = (some = resources) => randomEdit(g, some, ePackage);
  const record = recordChanges(set, () => {
    if (g(fc.boolean)) resources.push(set.createResource(`${base}c.xmi`));
    for (let i = g(fc.nat, 12); i >= 0; i--) edit();
  });
  return {
    set,
    twin,
    record,
    edit,
    before,
    after: contentOf(set),
    patch: throughJSON(patchOf(set, record, { base, keys })),
  };
}

test('the patch of a record makes the same change in a copy, and its inverse takes that back', async () => {
  const property = fc.asyncProperty(fc.gen(), async (g) => {
    const { twin, patch, before, after } = await edited(g);
    applyPatch(twin, patch, { base });
    expect(contentOf(twin)).toEqual(after);
    applyPatch(twin, invertPatch(patch), { base });
    expect(contentOf(twin)).toEqual(before);
    expect(invertPatch(invertPatch(patch))).toEqual(patch);
  });
  await fc.assert(property, RUNS);
});

test('applying a patch can be undone and redone', async () => {
  const property = fc.asyncProperty(fc.gen(), async (g) => {
    const { twin, patch, before, after } = await edited(g);
    const record = recordChanges(twin, () => applyPatch(twin, patch, { base }));
    record.revert();
    expect(contentOf(twin)).toEqual(before);
    record.apply();
    expect(contentOf(twin)).toEqual(after);
  });
  await fc.assert(property, RUNS);
});

test('with keys, a patch that is taken back and replayed gives the very same objects', async () => {
  const property = fc.asyncProperty(fc.gen(), async (g) => {
    const known = new Map();
    const keys = {
      keyOf: (object) => known.get(object) ?? known.set(object, `k${known.size}`).get(object),
      objectWith: (key) => [...known.keys()][Number(key.slice(1))],
    };
    const { set, record, patch, before, after } = await edited(g, keys);
    const objects = [...set.allContents()];
    record.revert();
    applyPatch(set, patch, { base, keys });
    expect(contentOf(set)).toEqual(after);
    expect([...set.allContents()].every((object, i) => object === objects[i])).toBe(true);
    applyPatch(set, invertPatch(patch), { base, keys });
    expect(contentOf(set)).toEqual(before);
  });
  await fc.assert(property, RUNS);
});

/** Either the patch is refused and nothing has changed, or the model is whole and can be saved. */
function expectRefusedOrSound(set, patch) {
  const before = contentOf(set);
  try {
    applyPatch(set, patch, { base });
  } catch (error) {
    if (!(error instanceof PatchError)) throw error;
    return expect(contentOf(set)).toEqual(before);
  }
  for (const resource of set.resources) resource.serialize();
  const valuesOf = (object, feature) =>
    feature.many ? [...object.eGet(feature)] : [object.eGet(feature)].filter(Boolean);
  for (const object of set.allContents()) {
    for (const reference of object.eClass().eAllReferences) {
      const targets = valuesOf(object, reference).filter((target) => !target.eIsProxy());
      expect(new Set(targets).size).toBe(targets.length);
      for (const target of targets) {
        if (reference.containment) expect(target.eContainer() === object).toBe(true);
        if (reference.eOpposite) expect(valuesOf(target, reference.eOpposite).includes(object)).toBe(true);
      }
    }
  }
}

test('after other edits, a patch is refused or leaves a sound model', async () => {
  const property = fc.asyncProperty(fc.gen(), async (g) => {
    const { twin, patch, edit } = await edited(g);
    for (let i = g(fc.nat, 3); i >= 0; i--) edit([...twin.resources]);
    expectRefusedOrSound(twin, patch);
  });
  await fc.assert(property, RUNS);
});

test('a damaged patch is refused or leaves a sound model', async () => {
  const junk = fc.oneof(
    fc.nat(8),
    fc.constantFrom(null, [], {}, -1, 0.5, '', '#', '#/', '../c.xmi', 'a.xmi', '__proto__'),
    fc.jsonValue(),
  );
  const property = fc.asyncProperty(fc.gen(), async (g) => {
    const { twin, patch } = await edited(g);
    for (let round = 0; round < 20; round++) {
      const damaged = throughJSON(patch);
      const places = [];
      const visit = (owner) => {
        for (const key of typeof owner === 'object' && owner !== null ? Object.keys(owner) : []) {
          places.push([owner, key]);
          visit(owner[key]);
        }
      };
      visit(damaged);
      for (let i = g(fc.nat, 2); i >= 0; i--) {
        const [owner, key] = places[g(fc.nat, places.length - 1)];
        const alike = places.filter(([, other]) => other === key || (Array.isArray(owner) && /^\d/.test(other)));
        const [source, name] = alike[g(fc.nat, alike.length - 1)];
        const how = g(fc.nat, 4);
        if (how === 0) owner[key] = g(() => junk);
        else if (how === 1 && Array.isArray(owner)) owner.splice(Number(key), 1);
        else if (how === 2 && Array.isArray(owner)) owner.push(owner[key]);
        else owner[key] = structuredClone(source[name]);
      }
      expectRefusedOrSound(twin, damaged);
    }
  });
  await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 3 });
});
