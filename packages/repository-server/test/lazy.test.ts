import { copy, deleteObject, Ecore, NotLoadedError, validate } from '@emfkit/ecore';
import { AddCommand, DeleteCommand, MoveCommand } from '@emfkit/edit';
import { compile, parseConstraints } from '@emfkit/ocl';
import { LiveQuery, LiveValidator } from '@emfkit/ocl-impactanalyzer';
import { expect, test } from '@jest/globals';
import { bigLibrary, lazyCity, titleOf } from './big-library.js';
import { changedLines, LIBRARY, onEachStore, Served, textOf, until } from './harness.js';
import { Wire } from './wire.js';

const callsOf = (wire: Wire, method: string) => wire.heard.up.filter((text) => text.includes(`"method":"${method}"`));
const isLoaded = (session, object) => session.objectWith(session.keyOf(object)) !== null;

const NOTES = {
  'notes.ecore': `<ecore:EPackage xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="notes" nsURI="urn:notes" nsPrefix="n">
  <eClassifiers xsi:type="ecore:EClass" name="Note">
    <eStructuralFeatures xsi:type="ecore:EReference" name="about" eType="ecore:EClass library.ecore#//Book"/>
    <eStructuralFeatures xsi:type="ecore:EReference" name="parent" eType="#//Note" eOpposite="#//Note/replies"/>
    <eStructuralFeatures xsi:type="ecore:EReference" name="replies" upperBound="-1" transient="true" eType="#//Note" eOpposite="#//Note/parent"/>
  </eClassifiers>
</ecore:EPackage>`,
  'notes.xmi': `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:n="urn:notes">
  <n:Note><about href="city.xmi#//@books.700"/></n:Note>
  <n:Note parent="/0"/>
  <n:Note parent="/0"/>
</xmi:XMI>`,
};

onEachStore((store) => {
  test('what is not loaded throws, however it is read, and read loads it', async () => {
    const served = await Served.start(store, bigLibrary());
    const whole = await served.city();
    const reads = [
      ({ library }) => library.books.length,
      ({ library }) => library.books.get(700).title,
      ({ library }) => library.writers.get(1).books.at(-1).title,
      ({ library }) => library.eContents().length,
      ({ file }) => [...file.allContents()].length,
      ({ file }) => file.getEObject('//@books.999').title,
      ({ file }) => file.getEObject('no-such-id'),
      ({ file }) => textOf(file),
      ({ file }) => validate(file).length,
      ({ library }) => copy(library).books.length,
      ({ library }) => compile('books->select(pages > 990)->size()', { context: library.eClass() }).evaluate(library),
      ({ library }) => compile('Writer.allInstances()->size()', { context: library.eClass() }).evaluate(library),
      ({ library, Book, session }) =>
        session.domain.providers.scopes.scopeFor(library.writers.get(0), 'books').objects().length + Book.name,
    ];
    for (const read of reads) {
      const lazy = await lazyCity(served);
      expect(() => read(lazy)).toThrow(NotLoadedError);
      expect(await lazy.session.read(() => read(lazy))).toEqual(read(whole));
    }
  });

  test('a long list loads in pieces, and adding to it loads none', async () => {
    const served = await Served.start(store, bigLibrary());
    const wire = await Wire.to(served.url);
    const { session, library, Book, bookAt } = await lazyCity(served, {}, wire.url);
    await session.transact(() => library.books.add(Book.create({ title: 'Dune' })));
    expect(callsOf(wire, 'list')).toEqual([]);
    expect((await bookAt(1000)).title).toBe('Dune');
    expect((await bookAt(500)).title).toBe(titleOf(500));
    expect(() => library.books.get(250)).toThrow("The books of Library 'City' are not loaded.");
    expect(wire.heard.down.join()).not.toContain(titleOf(250));
  });

  test('edits in the middle of a long list land where they were made', async () => {
    const served = await Served.start(store, bigLibrary());
    const { session, library, Book } = await lazyCity(served);
    await session.transact(() => {
      library.books.insert(300, Book.create({ title: 'Dune' }));
      library.books.move(900, 5);
    });
    const { books } = (await served.city()).library;
    expect([4, 5, 6, 300, 301, 302].map((index) => books.get(index).title)).toEqual(
      [4, 899, 5, 299, 'Dune', 300].map((each) => (each === 'Dune' ? each : titleOf(each as number))),
    );
  });

  test('deleting an object removes the references of objects and files that were not loaded', async () => {
    const served = await Served.start(store, { ...bigLibrary(), ...NOTES });
    const { session, library } = await lazyCity(served);
    await session.transact(() => deleteObject(library.books.get(700)));
    const whole = await served.city();
    const notes = await whole.session.load('notes.xmi');
    expect([
      whole.library.books.length,
      whole.library.writers.get(0).books.length,
      notes.contents.get(0).about,
    ]).toEqual([999, 249, null]);
    await session.read(() => session.domain.commandStack.undo());
    await session.synced();
    await whole.session.synced();
    expect(notes.contents.get(0).about).toBe(whole.library.books.get(700));
    await served.expectSound();
  });

  test('commands work within read, and throw outside it without a trace', async () => {
    const served = await Served.start(store, bigLibrary());
    const { session, library, Book, bookAt } = await lazyCity(served);
    const { domain } = session;
    const [doomed, moved] = [await bookAt(40), await bookAt(41)];
    expect(() => domain.execute(DeleteCommand.create(domain, doomed))).toThrow(NotLoadedError);
    expect(domain.commandStack.canUndo).toBe(false);
    await session.read(() => domain.execute(DeleteCommand.create(domain, doomed)));
    await session.read(() => domain.execute(MoveCommand.create(domain, library, 'books', moved, 800)));
    domain.execute(AddCommand.create(domain, library, 'books', Book.create({ title: 'Dune' })));
    await session.synced();
    const { books } = (await served.city()).library;
    expect([books.get(40).title, books.get(800).title, books.at(-1).title, session.errors]).toEqual([
      titleOf(42),
      titleOf(41),
      'Dune',
      [],
    ]);
    expect(() => library.books.get(400)).toThrow(NotLoadedError);
  });

  test('a session hears of what it holds, and is sent nothing else', async () => {
    const served = await Served.start(store, bigLibrary());
    const wire = await Wire.to(served.url);
    const [{ session, bookAt }, other] = [await lazyCity(served, {}, wire.url), await served.city()];
    const book = await bookAt(3);
    const heard: unknown[] = [];
    book.observe(({ newValue }) => heard.push(newValue));
    const commit = async (title: string) => {
      await other.session.transact(() => {
        other.library.books.get(3).title = title;
        other.library.books.get(900).title = `Secret ${title}`;
      });
      await session.synced();
    };
    await commit('Dune');
    expect(wire.heard.down.join()).not.toContain('Secret');
    // A new connection knows nothing of what the session holds.
    wire.cut();
    await until(() => wire.lines.length === 2 && session.status === 'online');
    await session.synced();
    await commit('Emma');
    expect(heard).toEqual(['Dune', 'Emma']);
    expect(wire.heard.down.join()).not.toContain('Secret');
  });

  test('a large commit only names what it adds to a held list', async () => {
    const served = await Served.start(store, bigLibrary(100));
    const wire = await Wire.to(served.url);
    const [{ session, library, bookAt }, other] = [await lazyCity(served, {}, wire.url), await served.city()];
    await bookAt(99);
    await other.session.transact(() =>
      other.library.books.addAll(Array.from({ length: 1200 }, (_, i) => other.Book.create({ title: `Secret ${i}` }))),
    );
    await session.synced();
    expect([library.books.length, wire.heard.down.join().includes('Secret')]).toEqual([1300, false]);
    expect((await bookAt(1299)).title).toBe('Secret 1199');
  });

  test('the server finds the collisions that a lazy session cannot see', async () => {
    const served = await Served.start(store, bigLibrary());
    const sessions = [await lazyCity(served), await lazyCity(served)];
    await Promise.all(
      sessions.flatMap(({ session, library }) =>
        [0, 1, 2].map(() => session.transact(() => (library.books.get(500).pages += 1))),
      ),
    );
    expect((await served.city()).library.books.get(500).pages).toBe(506);
  });

  test('trim drops what is not observed, pinned or pending, and a dropped object comes back as the same one', async () => {
    const served = await Served.start(store, bigLibrary());
    const wire = await Wire.to(served.url);
    const { session, library, bookAt } = await lazyCity(served, {}, wire.url);
    const [plain, observed, pinned, pending] = [await bookAt(1), await bookAt(2), await bookAt(3), await bookAt(4)];
    observed.observe(() => {});
    const unpin = session.pin(pinned);
    wire.isHeld = true;
    session.domain.transact(() => (pending.pages = 44));
    await session.trim();
    expect([plain, observed, pinned, pending, library].map((each) => isLoaded(session, each))).toEqual([
      false,
      true,
      true,
      true,
      true,
    ]);
    expect(() => plain.title).toThrow('This Book is not loaded.');
    expect(() => (plain.title = 'Lost')).toThrow(NotLoadedError);
    wire.release();
    await session.synced();
    unpin();
    await session.trim();
    expect([pinned, pending].map((each) => isLoaded(session, each))).toEqual([false, false]);
    expect(await session.read(() => [plain.title, pending.pages])).toEqual([titleOf(1), 44]);
    expect(await bookAt(1)).toBe(plain);
  });

  test('a session keeps about as many objects as it is told to', async () => {
    const served = await Served.start(store, bigLibrary());
    const { session, bookAt } = await lazyCity(served, { keep: 100 });
    const books = [];
    for (let index = 0; index < 1000; index++) books.push(await bookAt(index));
    expect(books.filter((book) => isLoaded(session, book)).length).toBeLessThan(200);
    expect(isLoaded(session, books[999])).toBe(true);
  });

  test('an object that was deleted while it was dropped says so', async () => {
    const served = await Served.start(store, bigLibrary());
    const [{ session, bookAt }, other] = [await lazyCity(served), await served.city()];
    const book = await bookAt(7);
    await session.trim();
    await other.session.transact(() => deleteObject(other.library.books.get(7)));
    await session.synced();
    await expect(session.read(() => book.title)).rejects.toThrow('The Book was deleted while it was not loaded.');
  });

  test('a walk takes few round trips', async () => {
    const served = await Served.start(store, bigLibrary(3000, 300));
    const wire = await Wire.to(served.url);
    const { session, library } = await lazyCity(served, {}, wire.url);
    const names = await session.read(() => library.books.map((book) => book.authors.get(0).name));
    expect([names.length, names[2999]]).toEqual([3000, 'Writer 299']);
    expect(wire.heard.up.length).toBeLessThan(50);
  });

  test('a whole file may refer into a lazy one, and a lazy one can be loaded whole', async () => {
    const served = await Served.start(store, { ...bigLibrary(), ...NOTES });
    const { session, library, file } = await lazyCity(served);
    const notes = await session.load('notes.xmi');
    expect(notes.contents.get(0).about.title).toBe(titleOf(700));
    expect(() => library.books.get(5)).toThrow(NotLoadedError);
    expect(await session.load('city.xmi')).toBe(file);
    await session.trim();
    expect(textOf(file)).toBe(textOf((await served.city()).file));
  });

  test('an end that is not saved is read from its referrers', async () => {
    const served = await Served.start(store, { ...bigLibrary(), ...NOTES });
    const session = await served.connect();
    const notes = await session.load('notes.xmi', { lazy: true });
    const first = await session.read(() => notes.contents.get(0));
    expect(() => first.replies.length).toThrow(NotLoadedError);
    expect(await session.read(() => first.replies.length)).toBe(2);
    const other = await served.connect();
    const theirs = await other.load('notes.xmi');
    await other.transact(() => (theirs.contents.get(2).parent = null));
    await session.synced();
    expect(await session.read(() => first.replies.toArray())).toEqual([notes.contents.get(1)]);
  });

  test('a lazy session follows a change of the metamodel and an import, and its edit is a one-line diff', async () => {
    const files = bigLibrary(200);
    const served = await Served.start(store, files);
    const [{ session, bookAt }, other] = [await lazyCity(served), await served.city()];
    const book = await bookAt(150);
    await session.transact(() => (book.pages = 7));
    expect(changedLines(files['city.xmi'], await served.text())).toHaveLength(2);
    await other.session.transact(() => {
      other.Book.getEStructuralFeature('title').name = 'name';
      other.Book.eStructuralFeatures.add(Ecore.EAttribute.create({ name: 'shelf', eType: Ecore.EInt }));
      for (const each of other.library.books) each.shelf = 3;
    });
    await served.import({ 'town.xmi': LIBRARY['city.xmi'].replaceAll('title=', 'name=') });
    await session.synced();
    expect([book.name, book.shelf, (await bookAt(0)).shelf, session.errors]).toEqual([titleOf(150), 3, 3, []]);
  });

  test('live validation checks what arrives and what waited for it, and tells what it has not checked', async () => {
    const served = await Served.start(store, bigLibrary(1000, 500));
    const [{ session, library, bookAt }, other] = [await lazyCity(served), await served.city()];
    const checks: string[] = [];
    const rules = "context Book inv long: pages <> 2 and pages <> 900 inv signed: authors->forAll(name <> 'Writer 3')";
    const counted = [...parseConstraints(rules, { packages: session.models.packages })];
    for (const each of counted) {
      const { check, name } = each;
      each.check = (book) => (checks.push(`${name} ${book.pages}`), check(book));
    }
    const live = new LiveValidator(session.models, counted);
    const found = () => Array.from(live.violations, ({ code, object }) => `${code} ${object.pages}`).sort();
    expect([found(), live.unchecked()]).toEqual([[], [library]]);

    const book = await bookAt(3);
    expect([found(), live.unchecked().includes(book)]).toEqual([['long 2'], true]);
    checks.length = 0;
    await session.read(() => book.authors.get(0).name);
    expect([found(), live.unchecked().includes(book)]).toEqual([['long 2', 'signed 3'], false]);
    expect(checks.filter((each) => each.startsWith('long'))).toEqual([]);
    checks.length = 0;
    await bookAt(900);
    expect(found()).toEqual(['long 2', 'long 900', 'signed 3']);
    expect(checks).not.toContain('signed 3');

    await other.session.transact(() => (other.library.writers.get(3).name = 'Ann'));
    await session.synced();
    expect(found()).toEqual(['long 2', 'long 900']);
    await session.trim();
    expect([found(), live.unchecked()]).toEqual([[], []]);
    expect(session.errors).toEqual([]);
  });

  test('a live query waits for what a commit makes it need', async () => {
    const served = await Served.start(store, bigLibrary(1000, 500));
    const [{ session, Book, bookAt }, other] = [await lazyCity(served), await served.city()];
    const book = await bookAt(3);
    const live = new LiveQuery(session.models, compile('authors->last().name', { context: Book }));
    const heard: unknown[] = [];
    await session.read(() => live.observe(book, (name) => heard.push(name)));
    await other.session.transact(() => other.library.books.get(3).authors.add(other.library.writers.get(400)));
    await session.synced();
    expect(heard).toEqual([]);
    expect(await session.read(() => live.valueFor(book))).toBe('Writer 400');
    expect([heard, session.errors]).toEqual([['Writer 400'], []]);
  });

  test('read refuses a function that awaits', async () => {
    const { session } = await lazyCity(await Served.start(store));
    await expect(session.read(async () => {})).rejects.toThrow('read takes a function that does not await');
  });

  test('files open, and commits arrive, while the roots of a lazy file are not loaded', async () => {
    const served = await Served.start(store, { ...bigLibrary(), ...NOTES, 'town.xmi': bigLibrary(200)['city.xmi'] });
    const session = await served.connect();
    const city = await session.load('city.xmi', { lazy: true });
    await session.load('town.xmi', { lazy: true });
    expect((await session.load('notes.xmi')).contents.length).toBe(3);
    await session.trim();
    const other = await served.city();
    await other.session.transact(() => other.session.models.createResource('c.xmi').contents.add(other.library));
    await session.synced();
    expect([session.status, await session.read(() => city.contents.length)]).toEqual(['online', 0]);
  });

  test('allInstances takes in a file that is opened later', async () => {
    const served = await Served.start(store, { ...bigLibrary(100), 'town.xmi': bigLibrary(200)['city.xmi'] });
    const { session, library } = await lazyCity(served);
    const query = compile('Book.allInstances()->size()', { context: library.eClass() });
    const before = await session.read(() => query.evaluate(library));
    await session.load('town.xmi', { lazy: true });
    expect([before, await session.read(() => query.evaluate(library))]).toEqual([100, 300]);
  });

  test.each([
    ['random', () => crypto.randomUUID(), /^[\da-f-]{36}$/],
    ['counted', (i: number) => `no${i}`, /^no\d{9}$/],
  ])('a copy of any loaded object gets a new id, if ids are %s', async (_, idOf, shape) => {
    const files = bigLibrary(300);
    let count = 0;
    const served = await Served.start(store, {
      'library.ecore': files['library.ecore'].replace('name="isbn"', 'name="id" iD="true"'),
      'city.xmi': files['city.xmi'].replaceAll('<books ', () => `<books id="${idOf(count++)}" `),
    });
    const { session, library, bookAt } = await lazyCity(served);
    for (const index of [0, 100, 200, 290]) {
      const original = await bookAt(index);
      const twin = await session.transact(() => {
        const made = copy(original);
        library.books.add(made);
        return made;
      });
      expect([twin.id === original.id, twin.id]).toEqual([false, expect.stringMatching(shape)]);
    }
  });

  test('picking from a long list loads only around the picks', async () => {
    const served = await Served.start(store, bigLibrary(12_000));
    const wire = await Wire.to(served.url);
    const { session, library } = await lazyCity(served, {}, wire.url);
    const picks = [0, 6000, 2000, 8000, 4000, 10_000, 1000, 11_900];
    expect(await session.read(() => picks.map((i) => library.books.get(i).pages))).toEqual(picks);
    expect(wire.heard.down.join().split('"Book ').length).toBeLessThan(500);
  });

  test('a list is read on after its only loaded value between two gaps is deleted', async () => {
    const served = await Served.start(store, bigLibrary());
    const { session, library, bookAt } = await lazyCity(served);
    session.pin([await bookAt(100), await bookAt(300), await bookAt(500)]);
    await session.trim();
    const other = await served.city();
    await other.session.transact(() => deleteObject([100, 500].map((index) => other.library.books.get(index))));
    await session.synced();
    expect([(await bookAt(700)).pages, (await bookAt(150)).pages]).toEqual([702, 151]);
    expect(await session.read(() => library.books.map(({ pages }) => pages))).toEqual(
      other.library.books.map(({ pages }) => pages),
    );
  });
});
