import { describe, expect, test } from '@jest/globals';
import { RollbackError, TransactionalEditingDomain } from '../../src/index.js';
import { Book, command, fail, Library, thrown, told, world } from '../world.js';

describe('write protection', () => {
  test('an edit without a transaction throws, changes nothing and shows the line to write', () => {
    const { dune, frank, library, city, text } = world();
    const before = text();
    expect(thrown(() => (dune.pages = 1))).toMatchObject({
      code: 'noTransaction',
      message:
        "Cannot change 'pages' of Book 'Dune' outside a transaction. Write: domain.transact(() => { book.pages = 1; })",
    });
    expect(() => library.books.add(Book.create())).toThrow('library.books.add(book)');
    expect(() => Book.create({ authors: [frank] })).toThrow('transact');
    expect(() => city.setID(dune, 'a')).toThrow("the id of Book 'Dune'");
    expect(text()).toBe(before);
  });

  test('a move within a list is a write', () => {
    const { library, dune } = world();
    expect(() => library.books.move(0, 1)).toThrow('library.books.move(0, 1)');
    expect(library.books.get(0)).toBe(dune);
  });

  test('resolving, loading and the list of resources need no transaction, but roots do', async () => {
    const { models, dune, other } = world();
    const book = await other();
    expect(book.cites).toBe(dune);
    book.eResource()!.unload();
    const fresh = models.createResource('new.xmi');
    fresh.uri = 'newer.xmi';
    fresh.isModified = true;
    expect(() => fresh.contents.add(Book.create())).toThrow('resource.contents.add(book)');
    expect(models.resources.remove(fresh)).toBe(true);
  });

  test('such changes are told at once, one by one, without a transaction', async () => {
    const { domain, other } = world();
    const events: unknown[] = [];
    domain.addResourceSetListener({
      resourceSetChanged: (event) => void events.push([event.transaction, ...told(event)]),
    });
    await other();
    expect(events).toEqual([
      [null, 'add resources'],
      [null, 'add contents'],
      [null, 'isLoaded=true'],
    ]);
  });

  test('a write in a read-only transaction dooms it and its ancestors, even if caught', () => {
    const { domain, dune } = world();
    const error = thrown(() =>
      domain.transact(() => {
        dune.pages = 1;
        expect(() => domain.read(() => expect(thrown(() => (dune.pages = 2)).code).toBe('readOnly'))).toThrow(
          RollbackError,
        );
      }),
    );
    expect([error.name, dune.pages]).toEqual(['RollbackError', 400]);
  });

  test('a removed object is protected until it is disconnected', () => {
    const { domain, library, dune, emma } = world();
    domain.transact(() => library.books.remove(emma));
    expect(() => (emma.pages = 1)).toThrow('transact');
    expect(thrown(() => domain.disconnect(dune)).code).toBe('attached');
    domain.disconnect(emma);
    emma.pages = 1;
    expect(emma.pages).toBe(1);
  });

  test('a removed object is not kept alive', async () => {
    const { domain, library } = world();
    const book = new WeakRef(
      domain.transact(() => (library.books.add(Book.create()), library.books.removeAt(2)), { noUndo: true }),
    );
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc!();
    expect(book.deref()).toBeUndefined();
  });

  test('a resource set has one domain at a time', () => {
    const { domain, models } = world();
    expect(() => new TransactionalEditingDomain(models)).toThrow('already');
    domain.dispose();
    expect(new TransactionalEditingDomain(models).resourceSet).toBe(models);
  });
});

describe('rollback', () => {
  test('it restores values, both ends, containment, order and roots, and leaves an error status', () => {
    const { domain, library, city, dune, emma, frank, text } = world();
    const before = text();
    const transaction = domain.transact((tx) => {
      library.books.move(0, 1);
      emma.authors.add(frank);
      city.contents.insert(0, Library.create({ books: [dune] }));
      library.books.clear();
      emma.pages = 1;
      tx.rollback();
      return tx;
    });
    expect(text()).toBe(before);
    expect([transaction.status?.severity, transaction.changeDescription]).toEqual(['error', null]);
  });

  test('listeners hear nothing of it, and plain observers hear both ways', () => {
    const { domain, dune, posts } = world();
    const [batches, heard] = [posts(), [] as unknown[]];
    dune.observe((change) => heard.push([change.newValue, domain.activeTransaction?.isRollingBack]));
    expect(() => domain.transact(() => ((dune.pages = 1), fail()))).toThrow('boom');
    expect([batches, heard]).toEqual([
      [],
      [
        [1, false],
        [400, true],
      ],
    ]);
  });

  test('creating, loading and renaming resources survive it and are told', async () => {
    const { domain, models, city, dune, other, posts } = world();
    const batches = posts();
    const tx = await domain.begin();
    tx.run(() => ((dune.pages = 1), models.createResource('new.xmi'), (city.uri = 'town.xmi')));
    await other();
    tx.rollback();
    expect([models.resources.length, city.uri.lastSegment]).toEqual([3, 'town.xmi']);
    expect(batches).toEqual([['add resources', 'set uri', 'add resources', 'add contents', 'isLoaded=true']]);
  });

  test('an unload in between does not keep it from restoring the rest', async () => {
    const { domain, dune, emma, other, text, errors } = world();
    const [book, before] = [await other(), text()];
    const resource = book.eResource()!;
    domain.transact((tx) => {
      dune.pages = book.pages = 1;
      resource.contents.add(emma);
      emma.library = null;
      resource.unload();
      tx.rollback();
    });
    expect([text(), emma.eIsProxy(), resource.contents.length, errors]).toEqual([before, false, 0, []]);
  });

  test('it leaves a resource unmodified that was', () => {
    const { domain, city, dune, posts } = world();
    city.tracksModification = true;
    const batches = posts();
    domain.transact((tx) => ((dune.pages = 1), tx.rollback()));
    expect([city.isModified, batches]).toEqual([false, []]);
  });

  test('it leaves a resource modified only if a save within it has worked', async () => {
    const { domain, city, dune } = world();
    city.tracksModification = true;
    const saveAndFail = (signal?: AbortSignal) =>
      domain.transactAsync(async (tx) => {
        tx.run(() => (dune.pages = 1));
        await city.save({ signal });
        fail('saved');
      });
    await expect(saveAndFail(AbortSignal.abort(new Error('not saved')))).rejects.toThrow('not saved');
    expect([dune.pages, city.isModified]).toEqual([400, false]);
    await expect(saveAndFail()).rejects.toThrow(/^saved$/);
    expect([dune.pages, city.isModified]).toEqual([400, true]);
  });

  test('an observer cannot spoil it by writing', () => {
    const { domain, dune, emma, errors } = world();
    dune.observe(() => emma.pages++);
    domain.transact((tx) => ((dune.pages = 1), tx.rollback()));
    expect([dune.pages, emma.pages, errors.length]).toEqual([400, 300, 1]);
  });

  test('aborting dooms a transaction and its ancestors without closing them', async () => {
    const { domain, dune } = world();
    const root = await domain.begin();
    const child = root.begin();
    child.run(() => (dune.pages = 1));
    child.abort('No.');
    expect([child.isActive, root.isActive, root.status?.message]).toEqual([true, true, 'No.']);
    expect(thrown(() => child.commit()).status).toBe(root.status);
    expect(thrown(() => root.commit()).status).toBe(child.status);
    expect(dune.pages).toBe(400);
  });

  test('the change description goes back and forth, with triggers and without loads', async () => {
    const { domain, dune, other, on, text, models } = world();
    const stop = on('pages', () => command(() => (dune.isbn = 'x')));
    const before = text();
    const tx = await domain.begin();
    tx.run(() => (dune.pages = 1));
    await other();
    tx.commit();
    stop();
    const after = text();
    domain.transact(() => tx.changeDescription!.revert());
    expect([text(), models.resources.get(1).contents.length]).toEqual([before, 1]);
    domain.transact(() => tx.changeDescription!.apply());
    expect(text()).toBe(after);
  });
});
