import { Ecore } from '@emfkit/ecore';
import { FilterPattern } from '@emfkit/viewers/internal/filter';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bigLibrary, lazyCity, titleOf } from './big-library.js';
import { LIBRARY, onEveryStore, Served, until } from './harness.js';
import { Wire } from './wire.js';

const titles = ({ rows }) => rows.map(({ title }) => title);
const GENRES = ['Fiction', 'ScienceFiction', 'Mystery', 'Biography'];
const byCodePoints = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));

onEveryStore((store) => {
  test('find filters, compares, sorts, pages and counts', async () => {
    const served = await Served.start(store, bigLibrary(6000));
    const { session, Book, Writer, library, file } = await lazyCity(served);
    const find = (options) => session.find({ type: Book, limit: 3, ...options });
    const found = await find({ filter: 'book 04*', where: { pages: { gt: 450 } }, sort: 'title', offset: 1 });
    expect([titles(found), found.total]).toEqual([[452, 453, 454].map(titleOf), 49]);
    expect(found.rows[0].eContainer()).toBe(library);
    expect(await find({ count: false, offset: 5998 })).toMatchObject({ rows: { length: 2 }, total: undefined });
    expect(titles(await find({ count: false, descending: true }))).toEqual([5999, 5998, 5997].map(titleOf));
    expect(titles(await find({ sort: 'acquired', descending: true, offset: 5998 }))).toEqual([1, 0].map(titleOf));
    const [writer] = (await session.find({ type: Writer, where: { name: 'Writer 2' } })).rows;
    expect(titles(await find({ where: { authors: writer } }))).toEqual([2, 6, 10].map(titleOf));
    const totals = [
      { where: { library } },
      { where: { library: null } },
      { within: library },
      { within: file },
      { within: writer },
      { where: { authors: { ne: writer } } },
    ];
    expect(await Promise.all(totals.map(async (each) => (await find(each)).total))).toEqual([
      6000, 0, 6000, 6000, 0, 4500,
    ]);
    expect((await find({ type: Ecore.EObject, within: file })).total).toBe(6005);
    expect((await find({ type: Ecore.EClass })).rows.map(({ name }) => name)).toEqual(['Book', 'Library', 'Writer']);
  });

  test('find agrees with a search in memory, for awkward texts and unset values', async () => {
    const served = await Served.start(store);
    const { session, library, Book } = await served.city();
    const text = fc.string({ unit: fc.constantFrom(...'aAbB 1%_\\\'"\t\néÉΣς\uffff😀'), maxLength: 4 });
    const book = fc.record(
      { title: text, isbn: text, pages: fc.integer({ min: -2, max: 11 }), genre: fc.constantFrom(...GENRES) },
      { requiredKeys: [] },
    );
    await session.transact(() =>
      library.books.addAll(fc.sample(book, { seed: 1, numRuns: 300 }).map((each) => Book.create(each))),
    );
    const ranks = { title: (v) => v, isbn: (v) => v, pages: (v) => v, genre: (v) => GENRES.indexOf(v) };
    const compare = (a, b) => (typeof a === 'string' ? byCodePoints(a, b) : a - b);
    const tests = {
      eq: (n) => n === 0,
      ne: (n) => n !== 0,
      lt: (n) => n < 0,
      lte: (n) => n <= 0,
      gt: (n) => n > 0,
      gte: (n) => n >= 0,
    };
    const name = fc.constantFrom(...Object.keys(ranks));
    const query = fc.record({
      filter: fc.string({ unit: fc.constantFrom(...'aAB 1%_*?<éΣ😀'), maxLength: 3 }),
      feature: name,
      operator: fc.constantFrom(...Object.keys(tests)),
      like: fc.nat(299),
      sort: name,
      descending: fc.boolean(),
      count: fc.boolean(),
      offset: fc.nat(3),
    });
    const property = fc.asyncProperty(query, async ({ feature, operator, like, ...options }) => {
      const { filter, sort, descending, offset } = options;
      const operand = library.books.get(like)[feature] ?? 'b';
      const orderOf = (each) =>
        each[feature] === null ? NaN : compare(ranks[feature](each[feature]), ranks[feature](operand));
      const sortKey = (each) =>
        ranks[sort](sort === 'title' || sort === 'isbn' ? (each[sort] ?? '').toLowerCase() : each[sort]);
      const expected = library.books
        .filter((each) => new FilterPattern(filter).test(each.title ?? '') && tests[operator](orderOf(each)))
        .sort((a, b) => compare(sortKey(a), sortKey(b)) || byCodePoints(session.keyOf(a)!, session.keyOf(b)!))
        .map((each) => session.keyOf(each));
      const { rows, total } = await session.find({
        type: Book,
        where: { [feature]: { [operator]: operand } },
        limit: 40,
        ...options,
      });
      expect(rows.map((each) => session.keyOf(each))).toEqual(
        (descending ? expected.reverse() : expected).slice(offset, offset + 40),
      );
      expect(total).toBe(options.count ? expected.length : undefined);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("find sees the session's edits, its branch and its revision", async () => {
    const served = await Served.start(store);
    const { session, library, Book, emma } = await served.city();
    await session.createBranch('draft');
    session.domain.transact(() => {
      library.books.add(Book.create({ title: 'Eden' }));
      emma.title = 'Zed';
    });
    const found = async (options) => {
      const other = await lazyCity(served, options);
      return titles(await other.session.find({ type: other.Book, filter: 'E' }));
    };
    expect(titles(await session.find({ type: Book, filter: 'E' }))).toEqual(['Eden']);
    expect([await found({}), await found({ branch: 'draft' }), await found({ revision: 1 })]).toEqual([
      ['Eden'],
      ['Emma'],
      ['Emma'],
    ]);
  });

  test('a find that makes no sense is a clear error, and its texts stay texts', async () => {
    const served = await Served.start(store);
    const { session, Book, library } = await served.city();
    const find = (options) => session.find({ type: Book, ...options });
    const errors = [
      [{ where: { titel: 'Emma' } }, "Class Book has no feature 'titel'. Did you mean 'title'?"],
      [{ sort: 'title; drop table emf_objects' }, 'Class Book has no feature'],
      [{ where: { pages: { gt: 'many' } } }, "Cannot compare 'many' with pages of Book: it takes a whole number"],
      [{ where: { pages: { over: 3 } } }, "find has no operator 'over' for pages."],
      [{ within: null }, 'find searches within an object or a resource, not null.'],
      [{ where: { pages: { in: 3 } } }, "The 'in' for pages must be a list of up to 1000 values."],
      [{ where: { title: { lt: null } } }, 'lt needs a value to compare title with, not null'],
      [{ where: { library: { lt: library } } }, 'library is a reference, and has no order for lt'],
      [{ sort: 'authors' }, 'authors is no single attribute'],
      [{ limit: 1001 }, 'The limit of find must be a whole number from 0 to 1000, not 1001.'],
      [{ offset: -1 }, 'The offset of find must be a whole number from 0'],
      [{ type: 'Book' }, "The type of find must be a class, not 'Book'."],
      [{ within: Book.create() }, 'which is not in the repository'],
      [{ filtre: 'a' }, "Did you mean 'filter'?"],
    ] as const;
    for (const [options, message] of errors) await expect(find(options)).rejects.toThrow(message);
    for (const text of ["'; drop table emf_objects; --", '%', '_', '\0', '\ud800', '$1'])
      expect([(await find({ filter: text })).total, (await find({ where: { title: text } })).total]).toEqual([0, 0]);
    expect((await find({})).total).toBe(4);
  });

  test('a slow find is cut off at the limit, and others are answered meanwhile', async () => {
    const served = await Served.start(store, { ...bigLibrary(12_000), 'town.xmi': LIBRARY['city.xmi'] });
    const [one, other] = [await lazyCity(served), await served.connect()];
    const order: string[] = [];
    const slow = one.session.find({ type: one.Book, sort: 'acquired', limit: 0 }).then(() => order.push('find'));
    await Promise.all([slow, other.branches().then(() => order.push('other'))]);
    expect(order).toEqual(['other', 'find']);

    const strict = await Served.start(served.location, {}, { limits: { readMilliseconds: 1 } });
    const session = await strict.connect();
    const Book = (await session.load('library.ecore')).contents.get(0).getEClass('Book');
    await expect(session.find({ type: Book, sort: 'acquired' })).rejects.toMatchObject({
      code: 'tooLarge',
      message: expect.stringContaining('The server gave up after 1 ms'),
    });
    expect(session.status).toBe('online');
  });

  test("a slow find holds up neither its session's commits nor a later find, and its signal cancels it", async () => {
    const served = await Served.start(store, bigLibrary(12_000));
    const wire = await Wire.to(served.url);
    const { session, Book, library } = await lazyCity(served, {}, wire.url);
    const order: string[] = [];
    const slow = session.find({ type: Book, sort: 'acquired', limit: 0 }).then(() => order.push('slow'));
    await Promise.all([slow, session.find({ type: Book, labels: [], count: false }).then(() => order.push('cheap'))]);
    expect(order).toEqual(['cheap', 'slow']);

    const controller = new AbortController();
    wire.isHeld = true;
    const stopped = session.find({ type: Book, sort: 'pages', signal: controller.signal });
    await until(() => wire.line.up.some((text) => text.includes('"find"')));
    controller.abort(new Error('No more.'));
    await expect(stopped).rejects.toThrow('No more.');
    await until(() => wire.line.up.some((text) => text.includes('"cancel"')));
    wire.release();
    await session.transact(() => void (library.name = 'Town'));
    await until(() => wire.heard.down.some((text) => text.includes('The search was cancelled.')));
  });

  test('searches at one time each give loaded rows, however few objects the session keeps', async () => {
    const { session, Book } = await lazyCity(await Served.start(store, bigLibrary()), { keep: 50 });
    const pages = [0, 200, 400, 600].map(async (offset) => titles(await session.find({ type: Book, offset })).at(-1));
    expect(await Promise.all(pages)).toEqual([99, 299, 499, 699].map(titleOf));
  });

  test('labels are those of each class, and decimals compare with all their digits', async () => {
    const { session, library, Book } = await (await Served.start(store)).city();
    const prices = [
      '-1E+3',
      '-0.52',
      '-0.5',
      '0.00',
      '0.05',
      '1E+2',
      '12345678901234567890.1',
      '12345678901234567890.2',
    ];
    const Comic = Ecore.EClass.create({ name: 'Comic', eSuperTypes: [Book] });
    Comic.eStructuralFeatures.addAll([
      Ecore.EAttribute.create({ name: 'name', eType: Ecore.EString }),
      Ecore.EAttribute.create({ name: 'price', eType: Ecore.EBigDecimal }),
    ]);
    await session.transact(() => {
      Book.ePackage.eClassifiers.add(Comic);
      library.books.addAll(prices.map((price, i) => Comic.create({ name: `No. ${i}`, title: price, price })));
    });
    const found = async (options) => titles(await session.find({ type: Comic, sort: 'price', ...options }));
    expect(await found({})).toEqual(prices);
    expect(await found({ where: { price: '100.0' } })).toEqual(['1E+2']);
    expect(await found({ where: { price: { gt: prices[6] } } })).toEqual([prices[7]]);
    expect(titles(await session.find({ type: Book, labels: ['Emma', 'No. 1', 'no. 2', '0.05'] }))).toEqual([
      'Emma',
      '-0.52',
    ]);
  });
});
