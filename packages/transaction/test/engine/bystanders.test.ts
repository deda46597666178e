import { recordChanges } from '@emfkit/ecore-change';
import { stepsOf } from '@emfkit/ecore-change/internal';
import { expect, jest, test } from '@jest/globals';
import { NotificationFilter } from '../../src/index.js';
import { Book, fail, thrown, world } from '../world.js';

test('a trigger is not called for a transaction in which its filter matches nothing', () => {
  const { domain, dune, pres } = world();
  const batches = pres({ filter: NotificationFilter.feature(Book.getEStructuralFeature('pages')) });
  domain.transact(() => (dune.title = 'x'));
  domain.transact(() => (dune.pages = 1));
  expect(batches).toEqual([['pages=1']]);
});

test('the history outlasts all notices about a resource but its unloading', async () => {
  const { domain, stack, dune, city, models } = world();
  city.tracksModification = true;
  domain.transact(() => (dune.title = 'x'));
  await city.save();
  city.uri = 'renamed.xmi';
  await models.load('other.xmi');
  const canUndo = stack.canUndo;
  city.unload();
  expect([canUndo, stack.canUndo]).toEqual([true, false]);
});

test('a rollback leaves the mark of a resource that tracks no modifications as the transaction has set it', () => {
  const { domain, dune, city } = world();
  thrown(() => domain.transact(() => [(dune.title = 'x'), (city.isModified = true), fail()]));
  expect([dune.title, city.isModified]).toEqual(['Dune', true]);
});

test('an object that was moved to an unloaded file comes back whole, and one that was there stays a proxy', async () => {
  const { domain, models, library, dune, other } = world();
  const stranger = await other();
  const file = models.getResource('other.xmi');
  thrown(() =>
    domain.transact(() => {
      stranger.pages = 1;
      library.books.remove(dune);
      file.contents.add(dune);
      file.unload();
      fail();
    }),
  );
  expect([library.books.get(0), dune.eIsProxy(), stranger.eIsProxy()]).toEqual([dune, false, true]);
});

test('triggers and validators do not see a transaction that was aborted', () => {
  const { domain, dune, pres } = world();
  const batches = pres();
  const error = thrown(() => domain.transact((transaction) => [(dune.title = 'x'), transaction.abort('Enough.')]));
  expect([error.message, batches, dune.title]).toEqual([expect.stringContaining('Enough.'), [], 'Dune']);
});

test('the reason of an abort wins over the error that a trigger throws after it', () => {
  const { domain, dune, on } = world();
  on('title', ({ transaction }) => [transaction.abort('Enough.'), fail()]);
  expect(thrown(() => domain.transact(() => (dune.title = 'x'))).message).toContain('Enough.');
});

test('nobody can write while a transaction is closing', async () => {
  const { domain, dune, errors } = world();
  domain.observeLifecycle(({ kind }) => kind === 'closing' && (dune.pages = 1));
  const transaction = await domain.begin();
  expect(() => transaction.run(() => transaction.commit())).toThrow("Cannot change 'pages'");
  expect([dune.pages, errors.length]).toEqual([400, 1]);
});

test('a transaction that was interrupted while it waited is over', async () => {
  const { domain } = world();
  const [holder, controller] = [await domain.begin(), new AbortController()];
  let waiter;
  domain.observeLifecycle(({ kind, transaction }) => kind === 'interrupted' && (waiter = transaction));
  const waiting = domain.begin({ signal: controller.signal });
  controller.abort();
  await expect(waiting).rejects.toThrow();
  holder.commit();
  expect(thrown(() => waiter.commit()).code).toBe(thrown(() => holder.commit()).code);
});

test('without listeners, a transaction makes no notifications', () => {
  const { domain, dune } = world();
  const loose = Book.create();
  const [step] = stepsOf(recordChanges(loose, () => (loose.title = 'x')));
  const report = jest.spyOn(Object.getPrototypeOf(step), 'report');
  domain.transact(() => (dune.title = 'x'));
  const count = report.mock.calls.length;
  report.mockRestore();
  expect(count).toBe(0);
});
