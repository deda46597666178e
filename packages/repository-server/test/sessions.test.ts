import { definePackage, deleteObject, validate } from '@emfkit/ecore';
import { SetCommand } from '@emfkit/edit';
import { connect, type Session } from '@emfkit/repository';
import { expect, test } from '@jest/globals';
import { LIBRARY, onEachStore, Served, textOf, until } from './harness.js';
import { Wire } from './wire.js';

const titles = (library) => library.books.map((book) => book.title);

/** Two sessions. What the second says and hears waits until `wire.release()`. */
async function apart(served: Served, prepare = async (_: Session): Promise<unknown> => null) {
  const wire = await Wire.to(served.url);
  const [ann, bob] = [await served.city(), await served.city({}, wire.url)];
  await prepare(bob.session);
  wire.isHeld = true;
  const meet = async () => {
    await ann.session.synced();
    wire.release();
    await bob.session.synced();
    await ann.session.synced();
    expect(textOf(bob.file)).toBe(textOf(ann.file));
  };
  return { ann, bob, wire, meet };
}

onEachStore((store) => {
  test('a session has the imported model as ordinary objects', async () => {
    const { session, file, emma, library } = await (await Served.start(store)).city();
    expect([session.revision, session.files, session.user]).toEqual([
      1,
      ['city.xmi', 'library.ecore'],
      { name: 'admin', role: 'admin' },
    ]);
    expect([emma.pages, emma.library, emma.authors.get(0).name, emma.acquired]).toEqual([
      474,
      library,
      'Jane Austen',
      new Date('2019-03-14'),
    ]);
    expect(textOf(file)).toBe(LIBRARY['city.xmi']);
    expect(textOf(await session.models.load('library.ecore')).replace(/\s+/g, ' ')).toBe(
      LIBRARY['library.ecore'].replace(/\s+/g, ' '),
    );
    expect(validate(file)).toEqual([]);
  });

  test('a commit reaches another session and a later one', async () => {
    const served = await Served.start(store);
    const [ann, bob] = [await served.city(), await served.city()];
    const heard: unknown[] = [];
    bob.session.observe((event) => event.kind === 'commit' && heard.push(event.commit));
    const add = () =>
      ann.library.books.insert(
        1,
        ann.Book.create({ title: 'Dune\0\ud800', genre: 'Mystery', authors: [ann.library.writers.get(0)] }),
      );
    await ann.session.transact(add, { label: 'Add' });
    await bob.session.synced();
    for (const { library, session } of [bob, await served.city()]) {
      expect([session.revision, library.books.get(1).genre]).toEqual([2, 'Mystery']);
      expect(titles(library.writers.get(0))).toEqual(['Emma', 'Persuasion', 'Dune\0\ud800']);
    }
    expect(heard).toEqual([
      { revision: 2, author: 'admin', label: 'Add', time: expect.any(String), files: ['city.xmi'] },
    ]);
    await served.expectSound();
  });

  test('increments from many sessions all count', async () => {
    const served = await Served.start(store);
    const all = await Promise.all([1, 2, 3, 4].map(() => served.city()));
    await Promise.all(
      all.flatMap(({ session, emma }) => [1, 2, 3].map(() => session.transact(() => void (emma.pages += 1)))),
    );
    await all[0].session.synced();
    expect([all[0].emma.pages, all[0].session.revision]).toEqual([486, 13]);
  });

  test('a pending edit is replayed on top, and observers hear only the net change', async () => {
    const { ann, bob, wire, meet } = await apart(await Served.start(store));
    const dune = bob.Book.create({ title: 'Dune' });
    bob.session.domain.transact(() => bob.library.books.add(dune));
    await ann.session.transact(() => ann.library.books.add(ann.Book.create({ title: 'Ulysses' })));
    const heard: unknown[] = [];
    bob.library.observe(
      ({ notifier, kind, newValue, position }) =>
        notifier === bob.library && heard.push([kind, newValue.title, position]),
    );
    await until(() => (wire.pass(wire.line, 0), bob.session.revision === 2));
    expect(titles(bob.library).slice(4)).toEqual(['Ulysses', 'Dune']);
    await meet();
    expect([heard, bob.library.books.at(-1) === dune]).toEqual([[['add', 'Ulysses', 4]], true]);
  });

  test.each([
    [
      'set different features',
      (a) => (a.emma.pages = 1),
      (b) => (b.emma.title = 'E'),
      (a) => [a.emma.pages, a.emma.title],
      [1, 'E'],
    ],
    ['delete one object', (a) => deleteObject(a.emma), (b) => deleteObject(b.emma), (a) => a.library.books.length, 3],
    [
      'add one reference',
      (a) => a.emma.authors.add(a.library.writers.get(1)),
      (b) => b.emma.authors.add(b.library.writers.get(1)),
      (a) => a.emma.authors.length,
      2,
    ],
    [
      'remove a value, and delete its holder',
      (a) => a.emma.authors.clear(),
      (b) => deleteObject(b.emma),
      (a) => a.library.books.length,
      3,
    ],
    [
      'delete an object, and unset a value of it',
      (a) => deleteObject(a.emma),
      (b) => b.emma.eUnset('pages'),
      (a) => a.library.books.length,
      3,
    ],
    [
      'move an object, and edit it',
      (a) => a.library.books.move(0, 3),
      (b) => (b.emma.pages = 1),
      (a) => a.library.books.get(3).pages,
      1,
    ],
    [
      'delete a neighbour, and add beside it',
      (a) => deleteObject(a.persuasion),
      (b) => b.library.books.insert(2, b.Book.create({ title: 'X' })),
      (a) => titles(a.library).slice(0, 3),
      ['Emma', 'X', 'Frankenstein'],
    ],
  ])('both count when they %s', async (_, first, second, read, expected) => {
    const { ann, bob, meet } = await apart(await Served.start(store));
    ann.session.domain.transact(() => void first(ann));
    bob.session.domain.transact(() => void second(bob));
    await meet();
    expect([read(ann), bob.session.errors]).toEqual([expected, []]);
  });

  test.each([
    [
      'set one value alike',
      (a) => (a.emma.pages = 475),
      (b) => (b.emma.pages = 475),
      "admin has changed pages of Book 'Emma' in revision 2",
    ],
    ['delete and edit', (a) => deleteObject(a.emma), (b) => (b.emma.pages = 1), 'does not exist any more'],
    [
      'edit and delete',
      (a) => (a.emma.pages = 1),
      (b) => deleteObject(b.emma),
      "deletes Book 'Emma', whose pages has changed",
    ],
    [
      'refer and delete',
      (a) => a.library.writers.get(1).books.add(a.emma),
      (b) => deleteObject(b.emma),
      'whose authors has changed',
    ],
    [
      'delete and refer',
      (a) => deleteObject(a.emma),
      (b) => b.library.writers.get(1).books.add(b.emma),
      'does not exist any more',
    ],
    ['move and remove', (a) => a.library.books.move(0, 3), (b) => deleteObject(b.emma), 'has moved a value of books'],
    ['give one id', (a) => a.file.setID(a.emma, 'x'), (b) => b.file.setID(b.moonstone, 'x'), 'given the id'],
  ])('the second is taken back and reported when they %s', async (_, first, second, reason) => {
    const { ann, bob, meet } = await apart(await Served.start(store));
    ann.session.domain.transact(() => void first(ann));
    bob.session.domain.transact(() => void second(bob), { label: 'Second' });
    await meet();
    expect(bob.session.errors.map(({ code, message, patch }) => [code, message, patch!.changes.length > 0])).toEqual([
      ['conflict', expect.stringContaining(reason), true],
    ]);
    expect([ann.session.revision, bob.session.domain.commandStack.canUndo]).toEqual([2, false]);
  });

  test('an object that one moves to the top of its file and another into a container has one place', async () => {
    const { ann, bob, meet } = await apart(await Served.start(store));
    const toTop = ({ library, file, emma }) => (library.books.remove(emma), file.contents.add(emma));
    ann.session.domain.transact(() => toTop(ann));
    const annex = bob.library.eClass().create();
    bob.session.domain.transact(() => (bob.file.contents.add(annex), annex.books.add(bob.emma)));
    await meet();
    expect([bob.emma.eContainer(), bob.session.errors.map(({ code }) => code)]).toEqual([null, ['conflict']]);
  });

  test.each(['city.xmi', 'part.xmi'])('a child can be the root of %s and stay in its container', async (path) => {
    const served = await Served.start(store);
    const { session, emma, file } = await served.city();
    const home = path === 'city.xmi' ? file : session.models.createResource(path);
    await session.transact(() => home.contents.add(emma));
    const late = await served.city();
    expect([late.emma.eResource().uri.lastSegment, late.emma.library]).toEqual([path, late.library]);
    await served.import({ [path]: (await served.text(path)).replace('474', '1') }, { replace: true });
    await session.synced();
    expect([emma.pages, emma.library.books.length]).toEqual([1, 4]);
    await served.expectSound();
  });

  test('a value that was changed and changed back still collides, and what depends on a refused edit goes with it', async () => {
    const { ann, bob, meet } = await apart(await Served.start(store));
    for (const pages of [1, 474]) await ann.session.transact(() => void (ann.emma.pages = pages));
    const dune = bob.Book.create({ title: 'Dune' });
    bob.session.domain.transact(() => (bob.library.books.add(dune), (bob.emma.pages = 2)), { label: 'One' });
    bob.session.domain.transact(() => void (dune.pages = 3), { label: 'Two' });
    bob.session.domain.transact(() => void (bob.moonstone.pages = 4), { label: 'Three' });
    await meet();
    expect(bob.session.errors.map(({ message }) => message.split(' ')[0])).toEqual(["'One'", "'Two'"]);
    expect([ann.emma.pages, ann.moonstone.pages, dune.eResource()]).toEqual([474, 4, null]);
  });

  test('edits of different lines of one text both count', async () => {
    const served = await Served.start(store, {
      ...LIBRARY,
      'city.xmi': LIBRARY['city.xmi'].replace('"Emma"', '"a&#xA;b&#xA;c"'),
    });
    const { ann, bob, meet } = await apart(served);
    ann.session.domain.transact(() => void (ann.emma.title = 'A\nb\nc'));
    bob.session.domain.transact(() => void (bob.emma.title = 'a\nb\nC'));
    await meet();
    expect([bob.emma.title, bob.session.errors]).toEqual(['A\nb\nC', []]);
  });

  test("undo takes back one's own edit on top of others', and says when it cannot", async () => {
    const served = await Served.start(store);
    const [ann, bob] = [await served.city(), await served.city()];
    const { domain } = ann.session;
    await ann.session.transact(() => deleteObject(ann.persuasion), { label: 'Delete' });
    domain.execute(SetCommand.create(domain, ann.emma, 'pages', 1));
    await ann.session.synced();
    await bob.session.synced();
    await bob.session.transact(
      () => (bob.library.books.insert(0, bob.Book.create({ title: 'Dune' })), (bob.emma.pages = 2)),
    );
    await ann.session.synced();

    expect(() => domain.commandStack.undo()).toThrow(/later work is in the way.*pages of Book 'Emma' is '2', not '1'/);
    domain.commandStack.undo();
    await ann.session.synced();
    await bob.session.synced();
    expect(titles(bob.library).slice(0, 3)).toEqual(['Dune', 'Emma', 'Persuasion']);
    expect([ann.library.books.get(2), bob.library.books.get(2)]).toEqual([ann.persuasion, bob.persuasion]);
    domain.commandStack.redo();
    await ann.session.synced();
    expect((await ann.session.log({ limit: 2 })).map(({ label }) => label)).toEqual(['Redo Delete', 'Undo Delete']);
  });

  test('edits go on while the server is away, and each is stored once', async () => {
    const served = await Served.start(store);
    const { session, emma } = await served.city();
    const statuses: string[] = [];
    session.observe(({ kind }) => kind === 'status' && statuses.push(session.status));
    await served.server.close();
    await until(() => session.status === 'offline');
    const waiting = session.transact(() => (emma.pages += 1));
    const aborted = session.transact(() => void (emma.title = 'Never'), { signal: AbortSignal.timeout(5) });
    await expect(aborted).rejects.toMatchObject({ name: 'TimeoutError' });
    expect([emma.pages, emma.title]).toEqual([475, 'Emma']);
    await served.resume();
    expect([await waiting, session.revision, statuses, session.errors]).toEqual([475, 2, ['offline', 'online'], []]);
  });

  test('a commit whose answer was lost is not made twice', async () => {
    const served = await Served.start(store);
    const { ann, bob, wire } = await apart(served);
    const adding = bob.session.transact(() => bob.library.books.add(bob.Book.create({ title: 'Dune' })));
    await until(() => (wire.pass(wire.line, Infinity, 0), ann.session.revision === 2));
    wire.cut();
    wire.release();
    await adding;
    await bob.session.synced();
    expect([bob.session.revision, titles(bob.library).slice(4)]).toEqual([2, ['Dune']]);
  });

  test('unsent edits outlast the page in a storage', async () => {
    const items = new Map<string, string>();
    const storage = {
      get length() {
        return items.size;
      },
      key: (index) => [...items.keys()][index],
      getItem: (key) => items.get(key)!,
      setItem: (key, value) => void items.set(key, value),
      removeItem: (key) => void items.delete(key),
    };
    const served = await Served.start(store);
    const before = await served.city({ storage });
    await served.server.close();
    await until(() => before.session.status === 'offline');
    for (const pages of [1, 2]) before.session.domain.transact(() => void (before.emma.pages = pages));
    await before.session.close();
    await served.resume();
    const copy = new Map(items);
    expect([(await served.city({ storage })).emma.pages, items.size, before.session.errors]).toEqual([2, 0, []]);
    for (const [key, value] of copy) items.set(key, value);
    items.set(`${[...copy.keys()][0]}0`, '{');
    const again = await served.city({ storage });
    expect([again.session.revision, again.session.errors.map(({ code }) => code), items.size]).toEqual([
      3,
      ['invalid'],
      0,
    ]);
    for (const [key, value] of copy) items.set(key.replace('emfkit 1 ', 'emfkit 2 '), value);
    const older = await served.city({ storage });
    expect([older.session.errors.map(({ code }) => code), items.size]).toEqual([['version'], copy.size]);
  });

  test('closing offline reports the edits that were not stored', async () => {
    const served = await Served.start(store);
    const { session, emma } = await served.city();
    await served.server.close();
    await until(() => session.status === 'offline');
    session.domain.transact(() => void (emma.pages = 1), { label: 'Late' });
    await session.close();
    expect(session.errors.map(({ message }) => message)).toEqual(["'Late' was not stored. The session is closed."]);
    expect(() => session.domain.transact(() => void (emma.pages = 2))).toThrow(/read-only/);
  });

  test('an edit that leaves a reference dangling is refused, also one from a file that is not loaded', async () => {
    const served = await Served.start(store);
    const { session, library, emma } = await served.city();
    const stranger = library.writers.get(0).eClass().create({ name: 'Nobody' });
    await expect(session.transact(() => emma.authors.add(stranger))).rejects.toThrow(
      "refers to Writer 'Nobody', which is in no resource",
    );
    expect([emma.authors.length, session.revision]).toEqual([1, 1]);

    const note = `<ecore:EAnnotation xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" source="n" references="city.xmi#//@books.0"/>`;
    await served.import({ 'note.xmi': note });
    await session.synced();
    session.domain.transact(() => deleteObject(emma));
    await session.synced();
    expect(session.errors.map(({ files }) => files)).toEqual([['note.xmi']]);
    await session.transact(() => deleteObject(emma));
    expect((await session.load('note.xmi')).contents.get(0).references.length).toBe(0);
    await served.expectSound();
  });

  test('files are created, filled from others and deleted', async () => {
    const served = await Served.start(store);
    const [ann, bob] = [await served.city(), await served.city()];
    const annex = ann.session.models.createResource('more/an nex.xmi');
    const shelf = ann.library.eClass().create({ name: 'Annex' });
    await ann.session.transact(() => (annex.contents.add(shelf), shelf.books.add(ann.emma)));
    await bob.session.synced();
    expect([bob.session.files, bob.emma.eResource().uri.toString()]).toEqual([
      ['city.xmi', 'library.ecore', 'more/an nex.xmi'],
      'repository:/more/an%20nex.xmi',
    ]);
    expect(await served.text('more/an nex.xmi')).toContain('title="Emma"');
    expect(() => annex.unload()).toThrow('stay loaded');
    expect(() => (annex.uri = 'other.xmi')).toThrow('cannot be renamed');

    await ann.session.transact(() => (ann.library.books.add(ann.emma), ann.session.models.resources.remove(annex)));
    await bob.session.synced();
    expect([bob.session.files, bob.session.models.resources.length, bob.emma.library]).toEqual([
      ['city.xmi', 'library.ecore'],
      2,
      bob.library,
    ]);
    await served.expectSound();
  });

  test("a file is deleted with its content while another's commit arrives, and a revert brings it back", async () => {
    const served = await Served.start(store, { ...LIBRARY, 'old.xmi': LIBRARY['city.xmi'] });
    const { ann, bob, meet } = await apart(served, (session) => session.load('old.xmi'));
    const old = await bob.session.load('old.xmi');
    const root = old.contents.get(0);
    const remove = () => bob.session.models.resources.remove(old);
    expect(() => bob.session.domain.transact(() => (remove(), JSON.parse('')))).toThrow(SyntaxError);
    expect(old.resourceSet).toBe(bob.session.models);
    bob.session.domain.transact(remove);
    await ann.session.transact(() => ann.library.books.move(0, 1));
    await meet();
    expect([ann.session.files, bob.session.errors]).toEqual([['city.xmi', 'library.ecore'], []]);
    await bob.session.revert(3);
    const note = `<ecore:EAnnotation xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" references="old.xmi#/"/>`;
    await served.import({ 'note.xmi': note });
    await meet();
    // The deleted object is still in memory, and must not be taken for the one that is back.
    const back = (await bob.session.load('note.xmi')).contents.get(0).references.get(0);
    expect([back.eResource()?.uri.lastSegment, root.name]).toEqual(['old.xmi', 'City Library']);
    expect(textOf(await ann.session.load('old.xmi'))).toBe(LIBRARY['city.xmi']);
  });

  test('a lock keeps others out until it is released or its connection ends, and peers see it', async () => {
    const served = await Served.start(store);
    const [ann, bob] = [await served.city(), await served.city()];
    const release = await ann.session.lock(ann.emma);
    ann.session.announce({ selection: [ann.persuasion], data: { colour: 'red' } });
    await until(() => bob.session.peers.at(0)?.selection.length);
    const [{ name, selection, locks, data }] = bob.session.peers;
    expect([name, bob.session.objectWith(selection[0]), bob.session.objectWith(locks[0]), data]).toEqual([
      'admin',
      bob.persuasion,
      bob.emma,
      { colour: 'red' },
    ]);

    const edit = () => bob.session.transact(() => void (bob.emma.pages += 1));
    await expect(edit()).rejects.toMatchObject({
      code: 'locked',
      message: "'Edit' was refused. admin has locked Book 'Emma'.",
    });
    await expect(bob.session.lock([bob.moonstone, bob.emma])).rejects.toMatchObject({ code: 'locked' });
    await ann.session.transact(() => void (ann.emma.pages = ann.moonstone.pages = 1));
    await release();
    await edit();
    await ann.session.lock(ann.emma);
    await ann.session.close();
    await until(() => bob.session.peers.length === 0);
    await edit();
    expect(bob.emma.pages).toBe(3);
  });

  test('the past is read-only, and the history of one object can be listed', async () => {
    const served = await Served.start(store);
    const { session, emma, moonstone, library } = await served.city();
    await session.transact(() => void (emma.pages = 1), { label: 'Pages' });
    await session.transact(() => void (moonstone.pages = 2), { label: 'Other' });
    await session.transact(() => library.writers.get(1).books.add(emma), { label: 'Author' });
    expect((await session.log({ object: emma })).map(({ label }) => label)).toEqual(['Author', 'Pages', 'Import']);
    expect((await session.patchOf(2)).changes).toEqual([
      { kind: 'set', object: 0, feature: { key: expect.any(String) }, before: '474', after: '1' },
    ]);

    const past = await served.city({ revision: 2 });
    expect([past.emma.pages, past.moonstone.pages, past.session.keyOf(past.emma)]).toEqual([
      1,
      528,
      session.keyOf(emma),
    ]);
    await expect(past.session.transact(() => void (past.emma.pages = 3))).rejects.toMatchObject({ code: 'forbidden' });
    await expect(connect(served.url, { revision: 9 })).rejects.toThrow('The branch has no revision 9. Its last is 4.');
    await expect(connect(served.url, { branch: 'mian' })).rejects.toThrow(
      "There is no branch 'mian'. Did you mean 'main'?",
    );
  });

  test('a generated package takes the place of the stored one', async () => {
    const served = await Served.start(store, {
      'library.ecore': LIBRARY['library.ecore'],
      'city.xmi': LIBRARY['city.xmi'].replace(/ (acquired|authors|isbn|books)="[^"]*"/g, ''),
    });
    const generated = definePackage({
      name: 'library',
      nsURI: 'http://example.org/library',
      enums: { Genre: ['Fiction', 'ScienceFiction', 'Mystery', 'Biography'] },
      classes: {
        Library: {
          features: {
            name: 'EString',
            books: { type: 'Book', many: true, containment: true },
            writers: { type: 'Writer', many: true, containment: true },
          },
        },
        Book: { features: { title: 'EString', pages: 'EInt', genre: 'Genre' } },
        Writer: { features: { name: 'EString' } },
      },
    });
    const [ann, bob] = [await served.city({ packages: [generated] }), await served.city()];
    await ann.session.transact(() =>
      ann.library.books.add(generated.getEClass('Book').create({ title: 'Dune', genre: 'Biography' })),
    );
    await bob.session.transact(() => void (bob.emma.genre = 'Mystery'));
    await Promise.all([ann.session.synced(), bob.session.synced()]);
    expect([ann.emma.eClass(), ann.emma.genre, bob.library.books.at(-1).genre]).toEqual([
      generated.getEClass('Book'),
      'Mystery',
      'Biography',
    ]);
  });

  test('a deletion that a new reference is in the way of stays hidden until it is refused', async () => {
    const reference = '<eStructuralFeatures xsi:type="ecore:EReference" name="pick" eType="#//Book"/>';
    const metamodel = LIBRARY['library.ecore'].replace('name="Writer">', `$&${reference}`);
    const { ann, bob, wire, meet } = await apart(await Served.start(store, { ...LIBRARY, 'library.ecore': metamodel }));
    const hear = async (edit: () => unknown) => {
      await ann.session.transact(edit);
      await until(() => (wire.pass(wire.line, 0), bob.session.revision === ann.session.revision));
    };
    bob.session.domain.transact(() => deleteObject(bob.emma));
    await hear(() => (ann.library.writers.get(2).pick = ann.emma));
    bob.session.domain.transact(() => (bob.moonstone.pages = 1));
    await hear(() => ann.persuasion.authors.clear());
    expect(bob.library.writers.get(2).pick.eResource()).toBe(bob.file);
    await meet();
    expect(bob.session.errors.map(({ code }) => code)).toEqual(['conflict']);
  });

  test('edits that cancel each other out can be undone after any commit', async () => {
    const served = await Served.start(store);
    const [ann, bob] = [await served.city(), await served.city()];
    await bob.session.transact(() => (bob.library.books.move(0, 3), bob.library.books.move(3, 0)));
    await ann.session.transact(() => deleteObject(ann.moonstone));
    await bob.session.synced();
    expect([bob.session.domain.commandStack.undo(), textOf(bob.file)]).toEqual([true, textOf(ann.file)]);
  });

  test('a new object gets an id where its siblings have them', async () => {
    let count = 0;
    const text = LIBRARY['city.xmi'].replace(/<books /g, () => `<books xmi:id="b${++count}" `);
    const { session, library, Book, file } = await (await Served.start(store, { ...LIBRARY, 'city.xmi': text })).city();
    await session.transact(() => library.books.add(Book.create({ title: 'Dune' })));
    expect(file.getID(library.books.at(-1))).toBe('b5');
  });

  test("an observer cannot add to another's commit", async () => {
    const served = await Served.start(store);
    const [ann, bob] = [await served.city(), await served.city()];
    bob.emma.observe(() => void (bob.moonstone.pages = 1));
    await ann.session.transact(() => void (ann.emma.pages = 2));
    await bob.session.synced();
    expect([textOf(bob.file), bob.session.errors.map(({ code }) => code)]).toEqual([textOf(ann.file), ['forbidden']]);
  });
});
