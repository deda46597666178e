import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  copy,
  copyAll,
  createProxy,
  CrossReferenceIndex,
  deleteObject,
  detach,
  equals,
  uriOf,
} from '../../src/index.js';
import { city } from '../library.js';

test('a copy keeps one-way references to the outside, and drops two-way ones', () => {
  const { dune, emma, frank } = city();
  dune.cites.add(emma);
  const made = copy(dune);
  expect([made.title, [...made.cites], made.authors.length, made.library, frank.books.length]).toEqual([
    'Dune',
    [emma],
    0,
    null,
    1,
  ]);
  expect(copy(dune, { keepReferences: false }).cites.length).toBe(0);
});

test('references among objects that are copied together lead to the copies', () => {
  const { central, dune, frank } = city();
  const copies = new Map();
  const [book, library] = copyAll([dune, central], { copies });
  expect([book.library === library, book.authors.get(0) === copies.get(frank), copies.size]).toEqual([true, true, 5]);
});

test('equality looks at values, order, being set and where references lead', () => {
  const edits = [
    (library) => (library.name = 'Other'),
    (library) => library.books.move(0, 1),
    (library) => (library.featured = null),
    (library) => library.writers.get(0).books.set(0, library.books.get(1)),
  ];
  const { central } = city();
  const changed = edits.map((edit) => {
    const made = copy(central);
    edit(made);
    return equals(central, made);
  });
  expect([equals(central, copy(central)), ...changed]).toEqual([true, false, false, false, false]);
});

test.each([false, true])('deleting removes the references to an object and its contents (index: %s)', (indexed) => {
  const { models, central, branch, dune, emma, frank } = city();
  dune.library = branch;
  emma.cites.add(dune);
  central.featured = dune;
  deleteObject(branch, { index: indexed ? new CrossReferenceIndex(models) : undefined });
  expect([emma.cites.length, frank.books.length, central.eIsSet('featured'), branch.parent, dune.library]).toEqual([
    0,
    0,
    false,
    null,
    branch,
  ]);
});

test('the index of incoming references agrees with a search after any edits', () => {
  const step = fc.tuple(
    fc.constantFrom('cite', 'uncite', 'sequel', 'feature', 'detach', 'attach', 'branch'),
    fc.nat(3),
    fc.nat(3),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const { models, central, branch, dune, emma, Book } = city();
      const books = [dune, emma, Book.create({ title: 'C' }), Book.create({ title: 'D' })];
      const index = new CrossReferenceIndex(models);
      for (const [op, a, b] of steps) {
        const [book, other, library] = [books[a], books[b], [central, branch][b % 2]];
        ({
          cite: () => book.cites.add(other),
          uncite: () => book.cites.remove(other),
          sequel: () => (book.sequel = other),
          feature: () => (library.featured = book),
          detach: () => detach(book),
          attach: () => library.books.add(book),
          branch: () => (branch.parent = branch.parent ? null : central),
        })[op]();
        const searched = [...models.allContents()].flatMap((each) =>
          each
            .eClass()
            .eAllReferences.filter(
              (feature) =>
                !feature.containment &&
                !feature.container &&
                (feature.many ? each.eList(feature).includes(other) : each.eGet(feature) === other),
            )
            .map(({ name }) => `${each}.${name}`),
        );
        expect(
          index
            .referencesTo(other)
            .map(({ object, feature }) => `${object}.${feature.name}`)
            .sort(),
        ).toEqual(searched.sort());
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([false, true])(
  'deleting a root also clears its container, which is in no resource (index: %s)',
  (indexed) => {
    const { models, resource, central, dune, emma } = city();
    resource.contents.set(0, dune);
    emma.cites.add(dune);
    central.featured = dune;
    deleteObject(dune, { index: indexed ? new CrossReferenceIndex(models) : undefined });
    expect([emma.cites.length, central.eIsSet('featured'), [...central.books]]).toEqual([0, false, [emma]]);
  },
);

test('as in EMF, a root that is also a child hears twice that its reference is deleted', () => {
  const { resource, branch, dune } = city();
  resource.contents.add(branch);
  branch.featured = dune;
  const heard = [];
  branch.observe(({ kind, isTouch }) => heard.push([kind, isTouch]));
  deleteObject(dune);
  expect(heard).toEqual([
    ['unset', false],
    ['unset', true],
  ]);
});

test.each([
  ['set', (list, other) => list.set(0, other)],
  ['removeAt', (list) => list.removeAt(0)],
  ['move', (list) => list.move(0, 0)],
])('%s returns the proxy that was in a list', (_, call) => {
  const { Book, dune, emma } = city();
  const proxy = createProxy(Book, uriOf(dune));
  emma.cites.add(proxy);
  expect(call(emma.cites, emma) === proxy).toBe(true);
});
