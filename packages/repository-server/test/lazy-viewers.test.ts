import { deleteObject } from '@emfkit/ecore';
import { LazyFolder, scopeOf, tableSource, treeContent } from '@emfkit/repository/viewers';
import { expect, test } from '@jest/globals';
import { bigLibrary, lazyCity, titleOf } from './big-library.js';
import { onEachStore, Served, until } from './harness.js';

const { signal } = new AbortController();
const labels = (rows) =>
  rows.map((row) => (row instanceof LazyFolder ? `${row.label} (${row.count})` : (row.title ?? row.name)));

onEachStore((store) => {
  test('a table gets its first rows before their total, keeps them loaded, and is told of commits', async () => {
    const served = await Served.start(store, bigLibrary());
    const [{ session, Book }, other] = [await lazyCity(served), await served.city()];
    const source = tableSource(session, { type: Book }, { load: (book) => book.authors });
    let refreshes = 0;
    const stop = source.observeRows(() => refreshes++);
    const page = (filter, sort?) =>
      source.fetch({ query: { filter, sort, picks: [] }, offset: 0, limit: 2, signal, progress() {} });
    expect((await page('Book 09*')).total).toBeUndefined();
    await until(() => refreshes === 1);
    const { rows, total } = await page('Book 09*', { column: 'pages', direction: 'descending' });
    await session.trim();
    expect([labels(rows), rows[0].authors.get(0).name, total]).toEqual([[titleOf(999), titleOf(998)], 'Writer 3', 100]);

    await other.session.transact(() => deleteObject(other.library.books.get(950)));
    await until(() => refreshes === 2);
    expect((await page('Book 09*')).total).toBe(99);
    stop();
    await session.trim();
    expect(() => rows[0].title).toThrow('not loaded');
  });

  test('a tree has a long list in ranges, and a folder stays the same through commits', async () => {
    const served = await Served.start(store, bigLibrary(1005, 2));
    const [{ session, file, library }, other] = [await lazyCity(served), await served.city()];
    const content = treeContent(session, { folderSize: 20 });
    const children = (parent) => content.children(parent, { signal });
    let changes = 0;
    content.observeChildren(() => changes++);
    expect(await children(file)).toEqual([library]);
    const top = await children(library);
    expect(labels(top)).toEqual(['1 – 400 (400)', '401 – 800 (400)', '801 – 1,005 (205)', 'Writer 0', 'Writer 1']);
    const last = (await children(top[2])).at(-1);
    const books = await children(last);
    expect(labels(books)).toEqual([1000, 1001, 1002, 1003, 1004].map(titleOf));
    expect([library, top[0], books[0]].map((each) => content.hasChildren(each))).toEqual([true, true, false]);

    expect(changes).toBe(0);
    await other.session.transact(() => deleteObject(other.library.books.get(300)));
    await until(() => changes > 0);
    expect((await children(library))[2]).toBe(top[2]);
    expect((await children(top[2])).at(-1)).toBe(last);
    expect(labels(await children(last))).toEqual([1001, 1002, 1003, 1004].map(titleOf));
  });

  test('a tree groups children by period, and has those without a date last', async () => {
    const served = await Served.start(store, bigLibrary(400, 1));
    const { session, library, Book } = await lazyCity(served);
    await session.transact(() => library.books.add(Book.create({ title: 'Undated' })));
    const byMonth = {
      date: 'acquired',
      units: ['year', 'month'],
      locale: 'en',
      timeZone: 'UTC',
      latestFirst: true,
    } as const;
    const content = treeContent(session, {
      folderSize: 30,
      periods: (_, { name }) => (name === 'books' ? byMonth : undefined),
    });
    const children = (parent) => content.children(parent, { signal });
    const top = await children(library);
    expect(labels(top)).toEqual(['2021 (34)', '2020 (366)', 'Undated', 'Writer 0']);
    const months = await children(top[0]);
    expect(labels(months)).toEqual(['February 2021 (3)', 'January 2021 (31)']);
    expect(labels(await children(months[0]))).toEqual([397, 398, 399].map(titleOf));
    expect(labels(await children(months[1]))).toEqual(['1 – 30 (30)', '31 – 31 (1)']);
    const wrong = treeContent(session, { periods: () => ({ date: 'title', units: 'day' }) });
    await expect(wrong.children(library, { signal })).rejects.toThrow("'title', which is no date of Book");
  });

  test('a scope is the query for the type of a reference, narrowed by its context', async () => {
    const served = await Served.start(store, { ...bigLibrary(100, 3), 'town.xmi': bigLibrary(5, 5)['city.xmi'] });
    const { session, bookAt } = await lazyCity(served);
    const book = await bookAt(0);
    const totalOf = async (narrow?) => (await session.find(scopeOf(book, 'authors', narrow))).total;
    expect([await totalOf(), await totalOf((context) => ({ within: context.library }))]).toEqual([8, 3]);
    expect(() => scopeOf(book, 'title')).toThrow('Only a reference has a scope.');
  });
});
