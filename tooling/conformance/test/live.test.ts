import { fileURLToPath } from 'node:url';
import { copy, deleteObject, detach, isAttribute, isEnum, validate } from '@emfkit/ecore';
import { recordChanges } from '@emfkit/ecore-change';
import { compile, parseConstraints } from '@emfkit/ocl';
import { LiveQuery, LiveValidator } from '@emfkit/ocl-impactanalyzer';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readCases } from '../src/case-files.js';
import { loadWithOcl } from '../src/suites/ocl.js';

const folder = fileURLToPath(new URL('../cases/ocl/', import.meta.url));
const cases = Array.from(readCases([folder]), ([each]) => each).filter(({ error }) => error === undefined);
const readsModel = cases.filter(({ expression }) => /self|allInstances/.test(expression));

/** What the suite's expressions do not have: loops over all instances that depend on the context. */
const RULES = `package company
  context Employee
  inv Unique: Employee.allInstances()->forAll(e | e <> self implies e.name <> self.name)
  inv Peer: let team = self.projects.team->asSet() in Person.allInstances()->exists(p | team->includes(p) and p.age > self.age)
  inv Few: self.active implies Employee.allInstances()->select(e | e.manager = self.manager)->size() < 3
  inv Boss('Too old: ' + manager.toString()): manager = null or manager.age > age
  inv Mapped: let bosses = Employee.allInstances()->collectBy(e | e.manager) in bosses->at(self) = null or bosses->at(self).age > 40
  inv Keyed: Map{self with manager, manager with self}->exists(k with v | k <> null and v <> null and k.age > v.age + 5)
  inv Paired: Map{1 with Tuple{boss = manager}}->select(k <- v | v.boss <> null)->values()->forAll(boss.name < self.name)
  context Department
  inv One: Manager.allInstances()->one(m | m.age > 50) = (members->size() > 1)
  inv Rest: Employee.allInstances()->reject(department = self).age->sum() > budget
  endpackage`;

const edit = fc.record({
  kind: fc.constantFrom(
    'set',
    'set',
    'set',
    'add',
    'add',
    'remove',
    'move',
    'unset',
    'detach',
    'delete',
    'copy',
    'root',
  ),
  a: fc.nat(),
  b: fc.nat(),
  c: fc.nat(),
});
const step = fc.record({
  how: fc.constantFrom(...Array(6).fill('plain'), 'undone', 'rolledBack', 'reloaded', 'unloaded'),
  edits: fc.array(edit, { minLength: 1, maxLength: 4 }),
});

test('live values and violations equal a fresh evaluation, after any edits', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.subarray(readsModel, { minLength: 25, maxLength: 25 }),
      fc.array(step, { minLength: 8, maxLength: 16 }),
      fc.boolean(),
      async (picked, steps, isEager) => {
        const main = await loadWithOcl(`${folder}company.ecore`, `${folder}company.xmi`);
        const models = main.resourceSet;
        const objects = [...main.allContents()];
        const side = models.createResource('memory:/side.xmi');
        side.contents.add(copy(objects.at(-1), { keepReferences: false }));
        const sideBytes = side.serialize();

        const rules = parseConstraints(RULES, { packages: models.packages });
        const live = new LiveValidator(models, rules, { builtIn: true });
        const mirror = new Set(live.violations);
        if (isEager)
          live.observe(({ added, removed }) => [
            removed.forEach((each) => mirror.delete(each)),
            added.forEach((each) => mirror.add(each)),
          ]);
        const queries = picked.map(({ expression, context }) => {
          const query = compile(expression, { context: main.getEObject(context).eClass() });
          const watched = new LiveQuery(models, query);
          const contexts = objects.filter((each) => query.context.isInstance(each)).slice(0, 4);
          for (const each of contexts) watched.observe(each, () => {});
          return { query, watched, contexts };
        });

        for (const { how, edits } of steps) {
          objects.push(...[...side.allContents()].filter((each) => !objects.includes(each)));
          const run = () => edits.forEach((each) => attempt(each, objects, side));
          if (how === 'plain') run();
          else if (how === 'undone') recordChanges([models, ...objects], run).revert();
          else if (how === 'rolledBack')
            expect(() => recordChanges([models, ...objects], () => [run(), JSON.parse('')])).toThrow('JSON');
          else if (how === 'unloaded') side.unload();
          else await side.reload({ content: sideBytes });

          const fresh = validate(
            [...models.allContents()].filter((each) => !each.eClass().ePackage.nsURI.endsWith('/Ecore')),
            { constraints: rules, contents: false },
          );
          const listed = (findings) =>
            Array.from(findings, ({ code, object }) => `${code} ${objects.indexOf(object)}`).sort();
          expect(
            listed([...live.violations].filter(({ object }) => !object.eClass().ePackage.nsURI.endsWith('/Ecore'))),
          ).toEqual(listed(fresh));
          if (isEager) expect(listed(mirror)).toEqual(listed(live.violations));
          for (const { query, watched, contexts } of queries) {
            for (const each of contexts.filter((object) => object.eResource() !== null && !object.eIsProxy())) {
              const [kept, now] = [watched.valueFor(each), query.evaluate(each)].map((value) =>
                canonical(value, objects),
              );
              if (kept !== now) throw new Error(`${query.text} is ${now} for ${each}, but live it is ${kept}`);
            }
          }
        }
      },
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true },
  );
}, 600_000);

/** The order of a set is free, and a plain result does not tell whether it is one. */
function canonical(value, objects) {
  if (objects.includes(value)) return `#${objects.indexOf(value)}`;
  if (Array.isArray(value)) return `[${value.map((each) => canonical(each, objects)).sort()}]`;
  if (value?.constructor === Object)
    return Object.entries(value)
      .map(([name, part]) => `${name}=${canonical(part, objects)}`)
      .join();
  return String(value);
}

function attempt({ kind, a, b, c }, objects, side) {
  const object = objects[a % objects.length];
  if (object.eIsProxy()) return;
  const features = object.eClass().eAllStructuralFeatures.filter((each) => !each.derived && each.changeable);
  const feature = features[b % features.length];
  const candidates = !isAttribute(feature)
    ? objects
    : isEnum(feature.eType)
      ? feature.eType.eLiterals.map(({ name }) => name)
      : ['Ann', 'x', 0, 17, 55, 2.5, true, false];
  const fitting = candidates.filter((each) => feature.eType.isInstance(each) && !each.eIsProxy?.());
  const value = fitting[c % fitting.length];
  try {
    if (kind === 'detach') detach(object);
    else if (kind === 'delete') deleteObject(object);
    else if (kind === 'root') side.contents.add(object);
    else if (kind === 'copy') side.contents.add(objects[objects.push(copy(object)) - 1]);
    else if (kind === 'unset' || value === undefined) object.eUnset(feature);
    else if (!feature.many) object.eSet(feature, value);
    else if (kind === 'remove') object.eList(feature).removeAt(c % 2);
    else if (kind === 'move') object.eList(feature).move(0, 1 + (c % 2));
    else object.eList(feature).add(value);
  } catch (error) {
    if (error.code !== 'cycle' && error.code !== 'index') throw error;
  }
}
