import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { copy, deleteObject, Ecore, equals, ModelError, validate } from '../../src/index.js';
import { stateOf, watch } from '../../src/internal-storage.js';
import { city, libraryPackage, listen } from '../library.js';

test('adding a book to another library takes it out of the first', () => {
  const { models, central, branch, dune, emma } = city();
  const heard = listen(models);
  branch.books.add(dune);
  expect([[...central.books], dune.library]).toEqual([[emma], branch]);
  expect(heard).toEqual([
    "Library 'Central' remove books: Book 'Dune' -> null",
    "Library 'Branch' add books: null -> Book 'Dune'",
    "Book 'Dune' set library: Library 'Central' -> Library 'Branch'",
  ]);
});

test('a listener sees both ends changed already', () => {
  const { central, branch, dune } = city();
  const seen = [];
  central.observe(() =>
    seen.push([central.books.includes(dune), branch.books.includes(dune), dune.library === branch]),
  );
  dune.library = branch;
  expect(new Set(seen.map(String))).toEqual(new Set(['false,true,true']));
});

test('a change is heard by whoever observed the object before it or after it', () => {
  const { central, Library, dune } = city();
  const elsewhere = Library.create();
  const [before, after] = [listen(central), listen(elsewhere)];
  elsewhere.books.add(dune);
  dune.title = 'Later';
  expect(before.map((line) => line.split(':')[0])).toEqual([
    "Library 'Central' remove books",
    "Book 'Dune' set library",
  ]);
  expect(after.map((line) => line.split(':')[0])).toEqual([
    'Library add books',
    "Book 'Dune' set library",
    "Book 'Later' set title",
  ]);
});

test('a listener that throws keeps nothing from the others, and one that has stopped hears no more', () => {
  const { central, branch, dune } = city();
  let calls = 0;
  const stop = central.observe(() => {
    calls++;
    stop();
    throw new Error('boom');
  });
  const heard = listen(central);
  expect(() => branch.books.add(dune)).toThrow('boom');
  expect([calls, heard.length, dune.library]).toEqual([1, 3, branch]);
});

test('an object can be its own opposite', () => {
  const { Writer } = libraryPackage();
  const [a, b] = ['a', 'b'].map((name) => Writer.create({ name }));
  a.spouse = a;
  a.spouse = b;
  expect([a.spouse, b.spouse]).toEqual([b, a]);
  b.spouse = b;
  expect([a.spouse, b.spouse]).toEqual([null, b]);
});

test('a refused edit changes nothing, though its first values were fine', () => {
  const { models, central, branch, Library } = city();
  const sibling = Library.create({ parent: central });
  const [before, heard] = [copy(central), listen(models)];
  expect(() => branch.branches.addAll([sibling, central])).toThrow(expect.objectContaining({ code: 'cycle' }));
  expect(() => libraryPackage().ePackage.eClassifiers.add(Ecore.EString)).toThrow('built in');
  expect([equals(central, before), heard, Ecore.EString.ePackage === Ecore.ePackage]).toEqual([true, [], true]);
});

test('a hook sees the model as it was, may refuse an edit that starts elsewhere, and may not edit', () => {
  const { central, dune, Library } = city();
  const seen = [];
  watch(stateOf(central), {
    before() {
      seen.push(dune.library);
      dune.title = 'x';
    },
  });
  const elsewhere = Library.create();
  expect(() => elsewhere.books.add(dune)).toThrow(expect.objectContaining({ code: 'reentrant' }));
  expect([seen, dune.library, dune.title, elsewhere.books.length]).toEqual([[central], central, 'Dune', 0]);
});

test('a list assignment that a hook refuses leaves the list and the other ends as they were', () => {
  const { central, dune, emma } = city();
  const before = copy(central);
  watch(stateOf(central), { before: () => JSON.parse('') });
  expect(() => (central.books = [emma, dune.eClass().create()])).toThrow('JSON');
  expect([equals(central, before), dune.library === central, emma.library === central]).toEqual([true, true, true]);
});

test('a chain of 20,000 objects is built, traversed, validated, copied and deleted', () => {
  const { Library, resource, central } = city();
  let last = central;
  for (let i = 0; i < 20_000; i++) last = Library.create({ parent: last });
  expect([...central.eAllContents()].length).toBe(20_004);
  expect(validate(resource)).toEqual([]);
  expect(equals(central, copy(central))).toBe(true);
  expect(resource.getEObject(resource.getURIFragment(last)) === last).toBe(true);
  deleteObject(central.branches.at(-1));
  expect([...central.eAllContents()].length).toBe(4);
});

test('after random edits both ends agree, and the notifications add up to the change', () => {
  const call = fc.constantFrom(
    'add',
    'add',
    'insert',
    'addAll',
    'remove',
    'removeAll',
    'set',
    'move',
    'clear',
    'assign',
    'unset',
  );
  const edits = fc.array(
    fc.tuple(call, fc.nat(), fc.nat(), fc.array(fc.nat(), { minLength: 1, maxLength: 45, size: 'max' })),
    { maxLength: 40, size: 'max' },
  );
  const { Library, Book, Writer } = libraryPackage();
  fc.assert(
    fc.property(edits, (steps) => {
      const objects = [...Array(3).fill(Library), ...Array(60).fill(Book), ...Array(3).fill(Writer)].map((each) =>
        each.create(),
      );
      const slots = objects.flatMap((object) =>
        object
          .eClass()
          .eAllReferences.filter(({ name }) => name !== 'notes')
          .map((feature) => ({ object, feature, mirror: [] })),
      );
      const busy = slots.filter(({ object }) => object.eClass() !== Book || objects.indexOf(object) < 6);
      const valuesOf = ({ object, feature }) =>
        feature.many ? [...object.eGet(feature)] : [object.eGet(feature)].filter(Boolean);
      for (const slot of slots)
        slot.object
          .eAdapters()
          .add({ notifyChanged: (change) => change.feature === slot.feature && follow(slot.mirror, change) });

      for (const [name, which, at, picks] of steps) {
        const { object, feature } = busy[which % busy.length];
        const fitting = objects.filter((each) => feature.eType.isInstance(each));
        const values = picks.map((pick) => fitting[pick % fitting.length]);
        try {
          if (name === 'unset') object.eUnset(feature);
          else if (name === 'assign' || !feature.many) object.eSet(feature, feature.many ? values : values[0]);
          else callList(object.eList(feature), name, at, values);
        } catch (error) {
          if (!(error instanceof ModelError) && error.code !== 'duplicate' && error.code !== 'index') throw error;
        }
      }
      const ids = (values) => values.map((each) => objects.indexOf(each));
      expect(slots.map(({ mirror }) => ids(mirror))).toEqual(slots.map((slot) => ids(valuesOf(slot))));
      const faults = slots.filter(({ object, feature }) =>
        valuesOf({ object, feature }).some(
          (target) =>
            (feature.containment && target.eContainer() !== object) ||
            (feature.many && !object.eList(feature).includes(target)) ||
            (feature.eOpposite && !valuesOf({ object: target, feature: feature.eOpposite }).includes(object)),
        ),
      );
      expect(faults.length).toBe(0);
    }),
    { seed: 1, numRuns: 60 },
  );
});

function callList(list, name, at, values) {
  const index = at % (list.length || 1);
  if (name === 'insert' || name === 'set') list[name](index, values[0]);
  else if (name === 'move') list.move(index, values.length % (list.length || 1));
  else list[name](name.endsWith('All') ? values : values[0]);
}

function follow(mirror, { kind, feature, oldValue, newValue, position }) {
  if (!feature.many) mirror.splice(0, 1, ...[newValue].filter(Boolean));
  else if (kind === 'add' || kind === 'addMany') mirror.splice(position, 0, ...[newValue].flat());
  else if (kind === 'remove') mirror.splice(position, 1);
  else if (kind === 'set') mirror[position] = newValue;
  else if (kind === 'move') mirror.splice(position, 0, ...mirror.splice(oldValue, 1));
  else for (const at of (newValue ?? [...mirror.keys()]).toReversed()) mirror.splice(at, 1);
}
