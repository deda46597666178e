import { pick, randomEdit, randomLayout, randomPackage, randomRoots } from '@emfkit/arbitraries';
import { deleteObject, isReference, Resource } from '@emfkit/ecore';
import { applyPatch, invertPatch, recordChanges } from '@emfkit/ecore-change';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compare, differences, merge } from '../src/index.js';
import { contentOf, edited, file, load, named, newSet, task, textOf } from './versions.js';

const RUNS = { seed: 17, numRuns: 30, endOnFailure: true };
const holds = (property) => fc.assert(fc.asyncProperty(fc.gen(), property), RUNS);

/** The texts of a random model in one or two files, and ways to edit and to open such texts. */
async function world(g, hasIDs, count = 1) {
  const ePackage = randomPackage(g);
  const names = ['a.xmi', 'b.xmi'].slice(0, count);
  const keepsLayout = g(fc.boolean);
  const open = async (texts) => {
    const set = newSet([ePackage], keepsLayout);
    const resources = [];
    for (const [i, name] of names.entries()) resources.push(await load(new TextEncoder().encode(texts[i]), set, name));
    return resources;
  };
  const set = newSet([ePackage]);
  const resources = names.map((name) => set.createResource(`memory:/project/${name}`));
  for (const root of randomRoots(g, ePackage)) pick(g, resources).contents.add(root);
  if (hasIDs) [...set.allContents()].forEach((object, i) => resources[0].setID(object, `id${i}`));
  const base = resources.map((each) => (keepsLayout ? randomLayout(g, textOf(each)) : textOf(each)));
  const edit = async () => {
    const version = await open(base);
    for (let i = g(fc.nat, 6); i >= 0; i--) randomEdit(g, version, ePackage);
    return version.map(textOf);
  };
  const run = async (our, their) => {
    const [olds, ours, theirs] = [await open(base), await open(our), await open(their)];
    return { ours, ...merge(ours.map((each, i) => ({ base: olds[i], ours: each, theirs: theirs[i] }))) };
  };
  return { base, open, edit, run };
}

function expectSound(resources): void {
  const objects = new Set(resources.flatMap((resource) => [...resource.allContents()]));
  for (const object of objects) {
    for (const feature of object.eClass().eAllStructuralFeatures.filter(isReference)) {
      const targetsOf = (holder, each) => (each.many ? [...holder.eGet(each)] : [holder.eGet(each)].filter(Boolean));
      for (const target of targetsOf(object, feature)) {
        if (!objects.has(target)) throw new Error(`${feature.name} dangles`);
        if (feature.containment && target.eContainer() !== object) throw new Error(`${feature.name} has a stray child`);
        if (feature.eOpposite && !targetsOf(target, feature.eOpposite).includes(object))
          throw new Error(`${feature.name} has one end`);
      }
    }
  }
}

describe.each([
  ['with ids', true],
  ['without ids', false],
])('%s', (_, hasIDs) => {
  test('a patch turns one version into the other, and its inverse turns it back', () =>
    holds(async (g) => {
      const { open, edit } = await world(g, hasIDs);
      const [[before], [after]] = [await open(await edit()), await open(await edit())];
      const [old, wanted] = [contentOf(before), contentOf(after)];
      const patch = JSON.parse(JSON.stringify(compare(before, after)));
      expect(differences(before, after).length > 0).toBe(patch.changes.length > 0);
      applyPatch(before, patch);
      expect(contentOf(before)).toEqual(wanted);
      applyPatch(before, invertPatch(patch));
      expect(contentOf(before)).toEqual(old);
    }));

  test('so does a patch of two files', () =>
    holds(async (g) => {
      const { open, edit } = await world(g, hasIDs, 2);
      const [olds, nows] = [await open(await edit()), await open(await edit())];
      const [old, wanted] = [contentOf(...olds), contentOf(...nows)];
      const patch = compare(olds.map((before, i) => ({ before, after: nows[i] })));
      applyPatch(olds[0].resourceSet, patch);
      expect(contentOf(...olds)).toEqual(wanted);
      applyPatch(olds[0].resourceSet, invertPatch(patch));
      expect(contentOf(...olds)).toEqual(old);
    }));

  test('merging with an unchanged side, or with the same edits, gives the edited version', () =>
    holds(async (g) => {
      const { base, open, edit, run } = await world(g, hasIDs, pick(g, [1, 2]));
      const texts = await edit();
      const wanted = contentOf(...(await open(texts)));
      for (const [our, their] of [
        [base, texts],
        [texts, base],
        [texts, texts],
      ]) {
        const { ours, conflicts } = await run(our, their);
        expect(conflicts.map(({ message }) => message)).toEqual([]);
        expect(contentOf(...ours)).toEqual(wanted);
        expect(contentOf(...(await open(ours.map(textOf))))).toEqual(wanted);
      }
    }));

  test('both orders find the same conflicts', () =>
    holds(async (g) => {
      const { edit, run } = await world(g, hasIDs, pick(g, [1, 2]));
      const [one, other] = [await edit(), await edit()];
      const summary = ({ conflicts }) =>
        conflicts.map(({ kind, object }) => `${kind} ${kind === 'add' || object?.eClass().name}`).sort();
      expect(summary(await run(one, other))).toEqual(summary(await run(other, one)));
    }));

  test('however conflicts are settled, containment and opposites hold, and the files load as they were saved', () =>
    holds(async (g) => {
      const { open, edit, run } = await world(g, hasIDs, pick(g, [1, 2]));
      const { ours, conflicts } = await run(await edit(), await edit());
      const first = contentOf(...ours);
      for (const conflict of [undefined, ...conflicts.filter(() => g(fc.boolean))]) {
        conflict?.settle('theirs');
        expectSound(ours);
        expect(contentOf(...(await open(ours.map(textOf))))).toEqual(contentOf(...ours));
      }
      for (const conflict of conflicts) conflict.settle('ours');
      expect(contentOf(...ours)).toEqual(first);
    }));

  test('a merge is one edit, which can be taken back', () =>
    holds(async (g) => {
      const { base, open, edit } = await world(g, hasIDs);
      const [[old], [ours], [theirs]] = [await open(base), await open(await edit()), await open(await edit())];
      const before = contentOf(ours);
      recordChanges(ours, () => merge({ base: old, ours, theirs }, { prefer: 'theirs' })).revert();
      expect(contentOf(...(await open([textOf(ours)])))).toEqual(before);
    }));

  test('independent edits never conflict, and give what making both gives', () =>
    holds(async (g) => {
      // Each side has its own half of the tasks. The lists of the shared containers get edits of both.
      const start = await load(file());
      const sides = ['a', 'b'].map((side) => Array.from({ length: 6 }, (_, i) => `${side}${i}`));
      for (const [i, name] of sides.flat().entries()) {
        const made = task(name, { hours: i + 1, note: `about ${name}`, tags: [`t${name}`] });
        named(start)[i % 6 < 3 ? 'all' : `${name[0]}${i % 3}`].parts.add(made);
        if (hasIDs) start.setID(made, `_${name.padEnd(22, 'x')}`);
      }
      const [ourEdit, theirEdit] = sides.map((names) => {
        const steps = [...new Set(g(fc.array, fc.constantFrom(...names), { maxLength: 5 }))].map((name) => {
          const [kind, other] = [g(fc.nat, 6), pick(g, names)];
          return (tasks) => {
            const [one, two] = [tasks[name], tasks[other]];
            if (!one.eResource() || !two.eResource()) return;
            if (kind === 0) one.name += ' renamed';
            else if (kind === 1) one.hours += 100;
            else if (kind === 2) one.needs.add(two);
            else if (kind === 3) one.next = two;
            else if (kind === 4) one.parts.add(task(`new in ${name}`, { hours: 50 }));
            else if (kind === 5) deleteObject(one);
            else if (one.parts.isEmpty && one !== two && !two.parts.includes(one)) two.parts.add(one);
          };
        });
        return (tasks) => steps.forEach((step) => step(tasks));
      });
      const text = textOf(start);
      const [base, ours, theirs] = [await load(text), await edited(text, ourEdit), await edited(text, theirEdit)];
      const both = await edited(text, (tasks) => [ourEdit(tasks), theirEdit(tasks)]);
      expect(merge({ base, ours, theirs }).conflicts.map(({ message }) => message)).toEqual([]);
      const withoutIDs = (resource) => contentOf(resource).map((line) => line.replace(/#\S+/, ''));
      expect(withoutIDs(ours)).toEqual(withoutIDs(both));
    }));
});

test('a tangle of moves, deletions and links loses no object that both sides have, however it is settled', () =>
  holds(async (g) => {
    const ids = [...'abcdefg'];
    const randomSteps = () => g(fc.array, fc.tuple(fc.nat(7), fc.nat(6), fc.nat(6)), { minLength: 4, maxLength: 10 });
    const start = randomSteps().filter(([kind]) => kind < 7);
    const version = (steps) => {
      const resource = new Resource('memory:/plan.xmi');
      const tasks = ids.map((id) => task(id));
      resource.contents.add(task('all', { parts: tasks }));
      for (const each of resource.allContents()) resource.setID(each, each.name);
      for (const [kind, i, j] of [...start, ...steps]) {
        const [one, other] = [tasks[i], tasks[j]];
        if (!one.eResource() || !other.eResource()) continue;
        const canHold = one !== other && ![...other.eAllContents()].includes(one);
        if (kind < 3 && canHold && !one.parts.includes(other)) one.parts.insert(0, other);
        else if (kind === 3 && canHold && one.review === null) one.review = other;
        else if (kind === 4) one.next = other;
        else if (kind === 5) other.helps = one;
        else if (kind === 6 && one.helpers.length > 1) one.helpers.move(0, 1);
        else if (kind === 7) deleteObject(one);
      }
      return resource;
    };
    const [base, ours, theirs] = [version([]), version(randomSteps()), version(randomSteps())];
    const shared = ids.filter((id) => named(ours)[id] && named(theirs)[id]);
    const { conflicts } = merge({ base, ours, theirs });
    for (const sideOf of [() => 'ours', () => pick(g, ['ours', 'theirs']), () => 'theirs']) {
      for (const conflict of conflicts) conflict.settle(sideOf());
      expectSound([ours]);
      expect(shared.filter((id) => !named(ours)[id])).toEqual([]);
      // Only choices that contradict each other can leave an object without a place.
      if (new Set(conflicts.map(({ settled }) => settled)).size < 2) expect(ours.contents.length).toBe(1);
    }
  }));
