import { definePackage, ResourceSet } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { keyFor, storeOf, TransactionalEditingDomain } from '../../src/index.js';
import { feedsOf, readerOf } from '../../src/internal.js';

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

describe('a snapshot', () => {
  /** Whether a store gives the very same value again when its function returns `second` after `first`. */
  function isKept(first, second) {
    const values = [first, second];
    const { get } = storeOf(people().domain, () => values.shift());
    return get() === get();
  }
  const bare = () => Object.assign(Object.create(null), { a: 1 });
  const element = () => ({ $$typeof: 'element' });

  test.each([
    ['equal dates', new Date(1), new Date(1), true],
    ['other dates', new Date(1), new Date(2), false],
    ['a number and its date', 1, new Date(1), false],
    ['equal bytes', Uint8Array.of(1, 2), Uint8Array.of(1, 2), true],
    ['other bytes', Uint8Array.of(1, 2), Uint8Array.of(1, 3), false],
    ['fewer bytes', Uint8Array.of(1, 2), Uint8Array.of(1), false],
    ['an array and its bytes', [1], Uint8Array.of(1), false],
    ['equal sets', new Set('ab'), new Set('ab'), true],
    ['other sets', new Set('ab'), new Set('ac'), false],
    ['a text and its letters', 'ab', ['a', 'b'], false],
    ['a shorter array', [1, 2], [1], false],
    ['equal objects without a prototype', bare(), bare(), true],
    ['equal instances of a class', new URL('urn:a'), new URL('urn:a'), false],
    ['equal elements of React', element(), element(), false],
  ])('of %s is kept or not by their content', (_, first, second, expected) =>
    expect(isKept(first, second)).toBe(expected),
  );
});

describe('a store with a listener', () => {
  function counting(sources = []) {
    const model = people();
    let reads = 0;
    const store = storeOf(model.domain, () => (reads++, model.ann.name), sources);
    const stop = store.subscribe(() => {});
    const readsDuring = async (code) => {
      reads = 0;
      await code();
      await Promise.resolve();
      store.get();
      return reads;
    };
    return { ...model, store, stop, readsDuring };
  }

  test('reads once after a write, and not when asked, after a reader, or after a touch', async () => {
    const { domain, models, ann, readsDuring } = counting();
    const codes = [
      () => {},
      () => domain.transact(() => (ann.name = 'Anna')),
      () => domain.transact(() => {}, { readOnly: true }),
      () => models.resources.move(0, 0),
      () => ['c', 'd'].map((name) => models.createResource(`memory:/${name}`)),
    ];
    const counts = [];
    for (const code of codes) counts.push(await readsDuring(code));
    expect(counts).toEqual([0, 1, 0, 0, 1]);
  });

  test('follows an object in no resource that a transaction edits', () => {
    const { domain, hear } = people();
    const loose = Person.create({ name: 'Old' });
    const { heard } = hear(() => loose.name);
    domain.transact(() => (loose.name = 'New'));
    expect(heard).toEqual(['Old', 'New']);
  });

  test('is current again when it gets a listener after it had none', () => {
    const { domain, ann, store, stop } = counting();
    stop();
    domain.transact(() => (ann.name = 'Anna'));
    const heard = [];
    store.subscribe((name) => heard.push(name));
    expect(heard).toEqual(['Anna']);
  });

  test('is told of its source only once the open transaction has closed, in the order of the listeners', () => {
    const { domain } = people();
    let [value, notify] = [0, () => {}];
    const source = { observe: (listener) => ((notify = listener), () => {}) };
    const log = [];
    const stops = ['a', 'b', 'c'].map((name) =>
      storeOf(domain, () => value, [source]).subscribe((each) => {
        log.push(`${name}${each}`);
        if (each === 1) stops[2]();
      }),
    );
    domain.transact(() => [value++, notify(), log.push('end')], { readOnly: true });
    expect(log.join(' ')).toBe('a0 b0 c0 end a1 b1');
  });

  test('keeps following when another one stops, and drops a listener that throws at once', () => {
    const { domain, errors, ann, hear } = people();
    const { heard } = hear(() => ann.name);
    const failing = () => {
      throw new Error('Not now.');
    };
    expect(() => storeOf(domain, () => ann.name).subscribe(failing)).toThrow('Not now.');
    domain.transact(() => (ann.name = 'Anna'));
    expect([heard, errors]).toEqual([['Ann', 'Anna'], []]);
  });
});

test('a reader that goes on from another reads once while nobody listens, and keeps an equal snapshot', () => {
  const { domain } = people();
  const last = ['a'];
  let reads = 0;
  const get = readerOf(feedsOf(domain, []), () => (reads++, ['a']), { last });
  expect([get() === last, get() === last, reads]).toEqual([true, true, 1]);
});

test('a store needs a transactional domain', () => {
  expect(() => storeOf(new ResourceSet(), () => 1)).toThrow('storeOf needs a TransactionalEditingDomain.');
});
