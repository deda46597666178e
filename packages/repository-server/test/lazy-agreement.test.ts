import { pick, randomEdit, randomPackage, randomRoots, randomValue } from '@emfkit/arbitraries';
import { copy, deleteObject, isReference, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { RepositoryError } from '@emfkit/repository';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { Served, type Store, textOf } from './harness.js';
import { forEachSeed, PATHS, shapeOf } from './random.js';

/** Random models, in which the children of one object, the roots of a file and some references are long lists. */
function longFiles(g) {
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler()] });
  const ePackage = randomPackage(g);
  const [meta, ...files] = ['random.ecore', ...PATHS].map((path) => models.createResource(path));
  meta.contents.add(ePackage);
  const C = ePackage.getEClass('C');
  const many = (length) => Array.from({ length }, () => C.create());
  const top = C.create({ parts: many(150) });
  files[0].contents.add(top);
  randomRoots(g, ePackage).forEach((root, i) => files[i % 2].contents.add(root));
  if (g(fc.boolean)) files[1].contents.addAll(many(70));
  for (const feature of C.eAllReferences)
    if (feature.many && !feature.containment) top.eList(feature).addAll(top.parts.slice(g(fc.nat, 60)).reverse());
  return Object.fromEntries([meta, ...files].map((each) => [each.uri.lastSegment, each.serialize()]));
}

/** Some numbers from which the same choices follow in any session, each time that they are used. */
function diceOf(g) {
  const numbers = Array.from({ length: 40 }, () => g(fc.nat, 1000));
  return () => {
    let used = 0;
    return (sides: number) => numbers[used++ % numbers.length] % sides;
  };
}

function someObject(files, roll) {
  const file = roll(3) === 0 && files[1].contents.length > 0 ? files[1] : files[0];
  let object = file.contents.at(roll(2) === 0 ? 0 : roll(file.contents.length || 1));
  while (object && roll(3) > 0) {
    const features = object.eClass().eAllContainments.filter((each) => object.eIsSet(each));
    const feature = features[roll(features.length || 1)];
    const value = feature && object.eGet(feature);
    const child = feature?.many ? value.at(roll(value.length || 1)) : value;
    if (!child) break;
    object = child;
  }
  return object;
}

function someFeature(object, roll) {
  const features = object.eClass().eAllStructuralFeatures;
  return features.get(roll(3) === 0 ? 0 : roll(features.length));
}

function read({ session, files }, roll) {
  const plain = (value) => session.keyOf(value) ?? String(value);
  const [object, other] = [someObject(files, roll), someObject(files, roll)];
  if (!object || !other) return null;
  const feature = someFeature(object, roll);
  const list = feature.many ? object.eList(feature) : null;
  const readings = [
    () => [object.eIsSet(feature), list ? list.length : plain(object.eGet(feature))],
    () => list && plain(list.at(roll(list.length || 1))),
    () => list && isReference(feature) && [list.includes(other), list.indexOf(other)],
    () => list?.map(plain),
    () => [plain(object.eContainer()), object.eResource().uri.lastSegment, object.eResource().getURIFragment(object)],
    () => Array.from(object.eAllContents(), plain),
    () => object.eCrossReferences().map(plain),
    () =>
      session.domain.crossReferences
        .referencesTo(object)
        .map((each) => plain(each.object) + each.feature.name)
        .sort(),
  ];
  return [plain(object), readings[roll(readings.length)]()];
}

function edit({ files, ePackage }, roll, values) {
  const [object, other] = [someObject(files, roll), someObject(files, roll)];
  if (!object || !other) return void files[0].contents.add(ePackage.getEClass('C').create());
  const feature = someFeature(object, roll);
  const list = feature.many ? object.eList(feature) : null;
  const put = (value) => {
    if (!list) return feature.containment && object.eIsSet(feature) ? undefined : object.eSet(feature, value);
    if (isReference(feature) && list.includes(value)) return;
    if (roll(2) === 0) list.add(value);
    else list.insert(roll(list.length + 1), value);
  };
  const isAbove = (each) => each !== null && (each === other || isAbove(each.eContainer()));
  const kind = roll(9);
  if (kind === 0) deleteObject(other.eContainer() || roll(4) === 0 ? other : []);
  else if (kind === 1 && list?.length) list.move(roll(list.length), roll(list.length));
  else if (kind === 2 && list?.length && !feature.containment) list.removeAt(roll(list.length));
  else if (kind === 3 && list && isReference(feature) && !feature.containment) list.remove(other);
  else if (kind === 3 && !feature.containment) object.eUnset(feature);
  else if (kind === 4 && other.eContainmentFeature()?.many) {
    const { contents } = files[roll(2)];
    other.eContainer().eList(other.eContainmentFeature()).remove(other);
    contents.insert(roll(contents.length + 1), other);
  } else if (!isReference(feature)) put(values[feature.eType.name]);
  else if (feature.containment && kind < 7) put(ePackage.getEClass('C').create());
  else if (!feature.eType.isInstance(other)) return;
  else if (!feature.containment) put(other);
  else if (kind === 7 && other.eContainer()) put(copy(other));
  else if (other.eContainer() && !isAbove(object)) put(other);
}

/** A query, and the keys that it must find, in order. */
function queryOf({ session, files, ePackage }, roll) {
  const type = ePackage.getEClass('ABC'[roll(3)]);
  const all = [...new Set(files.flatMap((file) => [...file.allContents()]))].filter((each) => type.isInstance(each));
  const references = type.eAllReferences;
  const [reference, target, top] = [
    references.get(roll(references.length)),
    someObject(files, roll),
    someObject(files, roll),
  ];
  const operator = target && reference.eType.isInstance(target) ? ['eq', 'ne', null][roll(3)] : null;
  const within = roll(2) === 0 ? top : undefined;
  const holds = (each) => (reference.many ? each.eList(reference).includes(target) : each.eGet(reference) === target);
  const isBelow = (each) => each.eContainer() !== null && (each.eContainer() === within || isBelow(each.eContainer()));
  const found = all.filter((each) => (!operator || holds(each) === (operator === 'eq')) && (!within || isBelow(each)));
  const keyOf = (object) => object && session.keyOf(object);
  return {
    type: type.name,
    reference: reference.name,
    operator,
    target: keyOf(target),
    within: keyOf(within),
    keys: found.map(keyOf).sort(),
  };
}

const ACTIONS = 'read read read find edit edit edit undo theirs theirs race trim'.split(' ');

async function simulate(store: Store, g) {
  const served = await Served.start(store, longFiles(g));
  const open = async (lazy, options = {}) => {
    const session = await served.connect(options);
    const files = await Promise.all(PATHS.map((path) => session.load(path, { lazy })));
    return { session, files, ePackage: (await session.load('random.ecore')).contents.get(0) };
  };
  const [lazy, whole, third] = [
    await open(true, { keep: pick(g, [0, 40, 1000]) }),
    await open(false),
    await open(false),
  ];
  const sync = async () => {
    for (const { session } of [lazy, third, lazy, whole]) await session.synced();
  };
  // The ids that sessions make up for new objects are random.
  const shape = () => JSON.parse(JSON.stringify(shapeOf(whole.files)).replace(/"_[\w-]{22}"/g, 'null'));
  const theirs = () =>
    third.session.domain.transact(() => [0, 1, 2].map(() => randomEdit(g, third.files, third.ePackage)));

  for (let step = 0; step < 40; step++) {
    const [action, dice] = [pick(g, ACTIONS), diceOf(g)];
    const types = lazy.ePackage.getEClass('C').eAllAttributes.map(({ eType }) => eType.name);
    const values = Object.fromEntries(types.map((name) => [name, randomValue(g, name)]));
    const edits = (client) => {
      const roll = dice();
      for (let count = 1 + roll(3); count > 0; count--) edit(client, roll, values);
    };
    const compareReads = async () =>
      expect([step, await lazy.session.read(() => read(lazy, dice()))]).toEqual([step, read(whole, dice())]);

    if (action === 'read') await compareReads();
    else if (action === 'trim') await lazy.session.trim();
    else if (action === 'theirs') theirs();
    else if (action === 'find') {
      const { type, reference, operator, keys, ...named } = queryOf(whole, dice());
      const [target, within] = await lazy.session.read(() => {
        const roll = dice();
        // `queryOf` has used two numbers before these.
        [3, 3].forEach(roll);
        return [someObject(lazy.files, roll), someObject(lazy.files, roll)];
      });
      const { rows, total } = await lazy.session.find({
        type: lazy.ePackage.getEClass(type),
        where: operator ? { [reference]: { [operator]: target } } : {},
        within: named.within && within,
        limit: 1000,
      });
      expect([rows.map((row) => lazy.session.keyOf(row)).sort(), total]).toEqual([keys, keys.length]);
    } else if (action === 'race') {
      theirs();
      const outcome = lazy.session.transact(() => edits(lazy));
      await lazy.session.read(() => read(lazy, dice()));
      theirs();
      await outcome;
    } else {
      // The whole session makes the edit only to see what it gives.
      const [before, revision] = [shape(), whole.session.revision];
      let expected;
      const look = () => {
        edits(whole);
        expected = shape();
        throw new RangeError();
      };
      expect(() => whole.session.domain.transact(look)).toThrow(RangeError);
      await lazy.session.transact(() => edits(lazy));
      await sync();
      expect([step, shape()]).toEqual([step, expected]);
      if (action === 'undo' && whole.session.revision > revision) {
        if (g(fc.boolean)) await lazy.session.trim();
        await lazy.session.read(() => lazy.session.domain.commandStack.undo());
        await sync();
        expect([step, shape()]).toEqual([step, before]);
      }
      await compareReads();
    }
    await sync();
  }

  expect(await lazy.session.read(() => lazy.files.map(textOf))).toEqual(whole.files.map(textOf));
  expect(lazy.session.errors).toEqual([]);
  expect(
    third.session.errors.filter((error) => !(error instanceof RepositoryError && error.code === 'conflict')),
  ).toEqual([]);
  await served.expectSound();
}

forEachSeed('a lazy session never disagrees with a whole one', 4, simulate);
