import { definePackage, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { keyFor, storeOf, TransactionalEditingDomain } from '../../src/index.js';

const features = { name: 'EString', born: 'EDate', tags: { type: 'EString', many: true }, friend: 'Person' };
const Person = definePackage({ name: 'people', nsURI: 'urn:people', classes: { Person: { features } } }).getEClass(
  'Person',
);

function people() {
  const models = new ResourceSet();
  const [ann, bob, cy] = ['Ann', 'Bob', 'Cy'].map((name) => Person.create({ name, born: new Date(0) }));
  ann.friend = bob;
  models.createResource('memory:/a').contents.add(ann);
  models.createResource('memory:/b').contents.addAll([bob, cy]);
  const errors: unknown[] = [];
  const domain = new TransactionalEditingDomain(models, { onError: (error) => errors.push(error) });
  const hear = <T>(read: () => T, sources = []) => {
    const heard: unknown[] = [];
    return { heard, stop: storeOf(domain, read, sources).subscribe((value) => heard.push(value)) };
  };
  return { models, domain, errors, hear, ann, bob, cy };
}

test('a value follows references into other files, and is told only when it differs', () => {
  const { domain, hear, ann, bob, cy } = people();
  const { heard } = hear(() => ann.friend?.name);
  domain.transact(() => (bob.name = 'Rob'));
  domain.transact(() => (cy.name = 'Cyd'));
  domain.transact(() => (ann.friend = cy));
  domain.commandStack.undo();
  expect(heard).toEqual(['Bob', 'Rob', 'Cyd', 'Rob']);
});

test('a transaction is told once, at its end, and a rollback not at all', async () => {
  const { domain, hear, ann } = people();
  const { heard } = hear(() => ann.tags);
  await domain.transactAsync(async (transaction) => {
    for (const tag of 'abc') await transaction.run(() => void ann.tags.add(tag));
    expect(heard).toEqual([[]]);
  });
  expect(() => domain.transact((transaction) => (ann.tags.clear(), transaction.abort('no')))).toThrow();
  expect(heard).toEqual([[], ['a', 'b', 'c']]);
});

test('a snapshot keeps the parts that are equal, and later edits leave it alone', () => {
  const { domain, ann, bob } = people();
  const store = storeOf(domain, () => ({
    name: ann.name,
    more: { born: ann.born, tags: ann.tags, friends: new Set([ann.friend]), by: new Map([[bob, [bob.name]]]) },
  }));
  const first = store.get();
  expect(store.get()).toBe(first);
  domain.transact(() => (ann.name = 'Anna'));
  expect(store.get().name).toBe('Anna');
  expect(store.get().more).toBe(first.more);
  domain.transact(() => (ann.tags.add('new'), (bob.name = 'Rob')));
  expect([first.more.tags, store.get().more.tags, store.get().more.by.get(bob)]).toEqual([[], ['new'], ['Rob']]);
});

test('a change outside a transaction, an object in no resource, and other sources are followed', async () => {
  const { models, domain, hear, ann } = people();
  const loose = Person.create();
  const files = hear(() => models.resources.length);
  const name = hear(() => loose.name);
  const dirty = hear(() => domain.commandStack.isDirty, [domain.commandStack]);
  models.createResource('memory:/c');
  await Promise.resolve();
  expect(files.heard).toEqual([2, 3]);
  domain.transact(() => (loose.name = ann.name = 'Lou'));
  domain.commandStack.markSaved();
  expect([name.heard, dirty.heard]).toEqual([
    [null, 'Lou'],
    [false, true, false],
  ]);
});

test('a read that throws is reported, and holds up neither the others nor itself', () => {
  const { domain, errors, hear, ann, cy } = people();
  const [friend, own] = [hear(() => ann.friend.name), hear(() => ann.friend === null)];
  domain.transact(() => (ann.friend = null));
  domain.transact(() => (ann.friend = cy));
  expect([friend.heard, own.heard, errors]).toEqual([['Bob', 'Cy'], [false, true, false], [expect.any(TypeError)]]);
});

test('the last listener takes all subscriptions with it', () => {
  const { domain, hear, ann } = people();
  let [open, reads] = [0, 0];
  const source = { observe: () => (open++, () => void open--) };
  const stops = [1, 2].map(() => hear(() => (reads++, ann.name), [source]).stop);
  expect(open).toBe(1);
  for (const stop of [...stops, ...stops]) stop();
  domain.transact(() => (ann.name = 'Anna'));
  expect([open, reads]).toEqual([0, 2]);
});

test('after any edits and undos, the listener has the value of the model and has never heard one twice', () => {
  const step = fc.tuple(fc.constantFrom('name', 'friend', 'tag', 'undo', 'redo'), fc.nat(2), fc.nat(2));
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const { domain, hear, ann, bob, cy } = people();
      const all = [ann, bob, cy];
      const read = () => [ann.friend.name, [...(ann.friend.friend?.tags ?? [])]];
      const { heard } = hear(read);
      for (const [kind, a, b] of steps) {
        if (kind === 'undo' || kind === 'redo') domain.commandStack[kind]();
        else
          domain.transact(() =>
            kind === 'tag' ? all[a].tags.add(`${b}`) : all[a].eSet(kind, kind === 'name' ? `${b}` : all[b]),
          );
        expect(heard.at(-1)).toEqual(read());
        expect(heard.at(-2)).not.toEqual(read());
      }
    }),
    { seed: 1 },
  );
});

test('an object keeps its key, and no other has it', () => {
  const { ann, bob } = people();
  expect(new Set([keyFor(ann), keyFor(bob), keyFor(ann)]).size).toBe(2);
});
