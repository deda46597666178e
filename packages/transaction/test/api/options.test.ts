import { expect, test } from '@jest/globals';
import { command, fail, told, world } from '../world.js';

test('options are a frozen copy, which a root fills in from the defaults', () => {
  const { domain } = world({ defaultOptions: { noTriggers: true, noUndo: true } });
  const given = { noUndo: false };
  const { options } = domain.transact((tx) => tx, given);
  given.noUndo = true;
  expect([options, Object.isFrozen(options)]).toEqual([{ noTriggers: true, noUndo: false }, true]);
});

test('a child inherits what it does not set, but for a few', () => {
  const { domain } = world();
  let options;
  const own = { noTriggers: true, noValidation: true, 'app.key': 7, validateEdit: true, blockChangePropagation: true };
  domain.execute(
    command(() => (options = domain.transact((tx) => tx.options, { noTriggers: false }))),
    own,
  );
  expect(options).toEqual({ noTriggers: false, noValidation: true, 'app.key': 7 });
});

test('noNotifications silences all descendants, and nothing but post-commit listeners', () => {
  const { domain, dune, posts, pres, stack } = world();
  const [after, before] = [posts(), pres()];
  domain.transact(() => domain.transact(() => (dune.pages = 1), { noNotifications: false }), { noNotifications: true });
  expect([after, before, stack.canUndo]).toEqual([[], [['pages=1']], true]);
});

test('noTriggers and noValidation hide only the changes of their transaction', () => {
  const validated: string[][] = [];
  const { domain, dune, pres } = world({ validators: [(event) => (validated.push(told(event)), [])] });
  const [ordinary, aggregate] = [pres(), pres({ aggregate: true })];
  domain.transact(() => {
    domain.transact(() => (dune.pages = 1), { noTriggers: true, noValidation: true });
    dune.pages = 2;
  });
  expect([ordinary, aggregate, validated]).toEqual(Array(3).fill([['pages=2']]));
});

test('noUndo leaves no description and no step, and still rolls back', () => {
  const { domain, dune, stack } = world();
  expect(domain.transact((tx) => ((dune.pages = 1), tx), { noUndo: true }).changeDescription?.isEmpty).toBe(true);
  domain.execute(
    command(() => (dune.pages = 2)),
    { noUndo: true },
  );
  expect(() => domain.transact(() => ((dune.pages = 3), fail()), { noUndo: true })).toThrow('boom');
  expect([dune.pages, stack.canUndo]).toEqual([2, false]);
});

test('an unprotected transaction writes below a reader, and is only told afterwards', () => {
  const { domain, dune, posts, pres, stack, errors } = world({ validators: [() => fail()] });
  const [after, before] = [posts(), pres()];
  domain.read(() => domain.transact(() => (dune.pages = 1), { unprotected: true }));
  expect([after, before, stack.canUndo, errors]).toEqual([[['pages=1']], [], false, []]);
});

test.each([true, false])('a child blocks the propagation of its changes only if allowed: %s', (isAllowed) => {
  const { domain, dune, emma } = world();
  const root = domain.transact(
    (tx) => {
      dune.pages = 1;
      const child = domain.transact((inner) => ((emma.pages = 1), inner), { blockChangePropagation: true });
      expect(child.changeDescription?.changed).toEqual([emma]);
      return tx;
    },
    { allowChangePropagationBlocking: isAllowed },
  );
  expect(root.changeDescription?.changed).toEqual(isAllowed ? [dune] : [dune, emma]);
});
