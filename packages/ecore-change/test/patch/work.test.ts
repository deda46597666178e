import { CrossReferenceIndex, definePackage, deleteObject, ResourceSet } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { describe, expect, jest, test } from '@jest/globals';
import { applyPatch, ChangeRecord, ChangeRecorder, patchOf, recordChanges } from '../../src/index.js';

const print = jest.fn(({ text }) => text);
const ePackage = definePackage({
  name: 'w',
  nsURI: 'urn:w',
  dataTypes: { Word: { converter: { parse: (text) => ({ text }), print } } },
  classes: {
    Box: {
      features: {
        name: 'EString',
        words: { type: 'Word', many: true, unique: false },
        distinct: { type: 'Word', many: true },
        parts: { type: 'Box', many: true, containment: true },
        like: 'Box',
      },
    },
  },
});
const Box = ePackage.getEClass('Box');
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function model(size) {
  const set = new ResourceSet({ packages: [ePackage] });
  const file = set.createResource('memory:/a.xmi');
  const words = times(size, (i) => ({ text: `w${i}` }));
  const [near, far] = [Box.create({ parts: [Box.create()] }), Box.create({ parts: times(size, () => Box.create()) })];
  const root = Box.create({ words, distinct: words, parts: [near, far] });
  file.contents.add(root);
  return { set, file, root, near, far };
}

function patchFor(size, edit) {
  const own = model(size);
  return patchOf(
    own.file,
    recordChanges(own.set, () => edit(own)),
  );
}

describe('in a list that has not changed since, a patch compares as many values however long that is', () => {
  test.each([
    ['to remove one', ({ root }) => root.words.removeAt(9)],
    ['to remove the first', ({ root }) => root.words.removeAt(0)],
    ['to remove several', ({ root }) => [9, 9, 9, 12].forEach((index) => root.words.removeAt(index))],
    ['to remove one from a unique list', ({ root }) => root.distinct.removeAt(9)],
    ['to add one', ({ root }) => root.words.insert(9, { text: 'new' })],
    ['to move one', ({ root }) => root.words.move(5, 9)],
  ])('%s', (_, edit) => {
    const counts = [25, 30].map((size) => {
      const [patch, { file }] = [patchFor(size, edit), model(size)];
      print.mockClear();
      applyPatch(file, patch);
      return print.mock.calls.length;
    });
    expect(counts[1]).toBe(counts[0]);
  });
});

test('in a list that has changed, a patch goes through the values once for all its changes', () => {
  const patch = patchFor(100, ({ root }) => [90, 70, 50, 30].forEach((index) => root.words.removeAt(index)));
  const { file, root } = model(100);
  root.words.removeAt(0);
  print.mockClear();
  applyPatch(file, patch);
  expect(print.mock.calls.length).toBeLessThan(200);
});

describe('a patch does not look at other parts of the model', () => {
  test.each([
    ['unless it deletes', ({ near }) => (near.name = 'n'), false, false],
    ['nor then, with an index', ({ near }) => deleteObject(near.parts.get(0)), true, false],
    ['but without one it must', ({ near }) => deleteObject(near.parts.get(0)), false, true],
  ])('%s', (_, edit, hasIndex, looks) => {
    const [patch, { set, file, far }] = [patchFor(3, edit), model(3)];
    const index = hasIndex ? new CrossReferenceIndex(set) : undefined;
    index?.referencesTo(far);
    const get = jest.spyOn(stateOf(far.parts.get(1)), 'get');
    applyPatch(file, patch, { index });
    expect(get.mock.calls.length > 0).toBe(looks);
  });
});

test('a recorder that has seen no edit gives the one empty record', () => {
  expect(new ChangeRecorder(model(0).set).stop()).toBe(ChangeRecord.EMPTY);
});

test('making and applying a patch reads the metamodel as often for many objects as for few', () => {
  const get = jest.spyOn(Object.getPrototypeOf(stateOf(Box)), 'get');
  const counts = [3, 3, 12].map((size) => {
    const [own, copy] = [model(size), model(size)];
    const record = recordChanges(own.set, () => own.far.parts.forEach((part) => (part.like = own.near)));
    get.mockClear();
    applyPatch(copy.file, patchOf(own.file, record));
    return get.mock.calls.filter(([slot], i) => get.mock.contexts[i].layout.isEcore && slot.name === 'eClassifiers')
      .length;
  });
  get.mockRestore();
  expect(counts[2]).toBe(counts[1]);
});
