import { deleteObject, Ecore } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { LIBRARY, onEachStore, Served, textOf } from './harness.js';
import { Wire } from './wire.js';

const feature = (side, name) => side.Book.getEStructuralFeature(name);
const literal = (side, name) => side.ePackage.getEClassifier('Genre').getEEnumLiteral(name);

onEachStore((store) => {
  test('renames change no data, open sessions follow them, and the past keeps its own names', async () => {
    const served = await Served.start(store);
    const wire = await Wire.to(served.url);
    const [ann, bob] = [await served.city(), await served.city({}, wire.url)];
    wire.isHeld = true;
    bob.session.domain.transact(() => Object.assign(bob.emma, { pages: 1, genre: 'Mystery' }));
    await ann.session.transact(() => {
      feature(ann, 'pages').name = 'length';
      literal(ann, 'Mystery').name = 'Crime';
      ann.Book.name = 'Volume';
    });
    wire.release();
    await bob.session.synced();
    expect([bob.emma.length, bob.emma.genre, bob.moonstone.genre, bob.session.errors]).toEqual([
      1,
      'Crime',
      'Crime',
      [],
    ]);
    expect((await ann.session.patchOf(2)).changes).toHaveLength(3);
    expect(await served.text()).toContain('<books title="The Moonstone" length="528" genre="Crime"');
    expect([(await served.city({ revision: 1 })).moonstone.genre, await served.text('city.xmi', 'main@1')]).toEqual([
      'Mystery',
      LIBRARY['city.xmi'],
    ]);
    await served.expectSound();
  });

  test.each([
    [
      'a feature is removed',
      (a) => deleteObject(feature(a, 'isbn')),
      "Book.isbn is no longer saved, and has values in 1 object, such as Book 'Frankenstein' in city.xmi",
    ],
    [
      'a default changes',
      (a) => (feature(a, 'isbn').defaultValueLiteral = 'none'),
      'The new default of Book.isbn changes its value in 3 objects',
    ],
    [
      'the first literal changes',
      (a) => literal(a, 'Fiction').eEnum.eLiterals.move(0, 1),
      'The new default of Book.genre changes its value in 2 objects',
    ],
    [
      'a literal is removed',
      (a) => deleteObject(literal(a, 'Mystery')),
      'The values of Book.genre no longer fit it in 1 object',
    ],
    [
      'a type changes',
      (a) => (feature(a, 'isbn').eType = Ecore.EIntegerObject),
      'The values of Book.isbn no longer fit it in 1 object',
    ],
    [
      'a bound is lowered',
      (a) => (a.Writer.getEStructuralFeature('books').upperBound = 1),
      'The values of Writer.books no longer fit it in 1 object',
    ],
    [
      'a class becomes abstract',
      (a) => (a.Writer.abstract = true),
      'The class Writer can no longer have instances, and has 3 objects',
    ],
    [
      'a reference gets another type',
      (a) => (a.library.eClass().getEStructuralFeature('writers').eType = a.Book),
      'The values of Library.writers no longer fit it in 1 object',
    ],
    [
      'two ends are parted',
      (a) => [feature(a, 'authors'), a.Writer.getEStructuralFeature('books')].forEach((end) => (end.eOpposite = null)),
      'Book.authors no longer fit',
    ],
  ])('it is refused with a count and an example when %s', async (_, change, reason) => {
    const served = await Served.start(store);
    const ann = await served.city();
    await expect(ann.session.transact(() => void change(ann))).rejects.toMatchObject({
      code: 'lossy',
      message: expect.stringContaining(reason),
    });
    expect([ann.session.revision, textOf(ann.file)]).toEqual([1, LIBRARY['city.xmi']]);
  });

  test.each([
    [
      'moves values to a new feature',
      (a) => {
        a.Book.eStructuralFeatures.add(
          Ecore.EAttribute.create({ name: 'codes', eType: Ecore.EString, upperBound: -1 }),
        );
        a.frankenstein.codes.add(a.frankenstein.isbn);
        a.frankenstein.eUnset('isbn');
        deleteObject(feature(a, 'isbn'));
      },
      '<codes>978-0-00-000000-2</codes>',
    ],
    [
      'keeps the values under a new default',
      (a) => {
        feature(a, 'genre').defaultValueLiteral = 'Mystery';
        for (const book of [a.emma, a.persuasion]) book.genre = 'Fiction';
      },
      'genre="Fiction"',
    ],
    [
      'changes a type',
      (a) => {
        feature(a, 'isbn').eType = Ecore.ELongObject;
        a.frankenstein.isbn = 9780000000002n;
      },
      'isbn="9780000000002"',
    ],
    ['gives numbers a wider type', (a) => (feature(a, 'pages').eType = Ecore.ELong), 'pages="474"'],
    [
      'removes a literal',
      (a) => {
        a.moonstone.genre = 'Biography';
        deleteObject(literal(a, 'Mystery'));
      },
      'genre="Biography"',
    ],
    [
      'puts children into a new class',
      (a) => {
        const Shelf = Ecore.EClass.create({ name: 'Shelf' });
        Shelf.eStructuralFeatures.add(
          Ecore.EReference.create({ name: 'people', eType: a.Writer, upperBound: -1, containment: true }),
        );
        a.ePackage.eClassifiers.add(Shelf);
        a.library
          .eClass()
          .eStructuralFeatures.add(Ecore.EReference.create({ name: 'shelf', eType: Shelf, containment: true }));
        a.library.shelf = Shelf.create({ people: [...a.library.writers] });
        deleteObject(a.library.eClass().getEStructuralFeature('writers'));
      },
      '<people name="Mary Shelley"',
    ],
    [
      'removes a class',
      (a) => {
        for (const writer of [...a.library.writers]) deleteObject(writer);
        for (const each of [feature(a, 'authors'), a.library.eClass().getEStructuralFeature('writers'), a.Writer])
          deleteObject(each);
      },
      '<books title="Persuasion" pages="249"/>',
    ],
  ])('one commit that %s is followed by sessions and exports, and can be undone', async (_, migrate, text) => {
    const served = await Served.start(store);
    const [ann, bob] = [await served.city(), await served.city()];
    await ann.session.transact(() => void migrate(ann));
    await bob.session.synced();
    const late = await served.city();
    expect([textOf(bob.file), textOf(late.file), bob.emma.pages]).toEqual([
      textOf(ann.file),
      textOf(ann.file),
      late.emma.pages,
    ]);
    expect(await served.text()).toContain(text);

    ann.session.domain.commandStack.undo();
    await ann.session.synced();
    await bob.session.synced();
    expect([textOf(bob.file), ann.session.errors, bob.session.errors]).toEqual([LIBRARY['city.xmi'], [], []]);
    await served.expectSound();
  });

  test('a pending commit is checked against the new metamodel', async () => {
    const served = await Served.start(store, {
      ...LIBRARY,
      'city.xmi': LIBRARY['city.xmi'].replace(/ isbn="[^"]*"/, ''),
    });
    const wire = await Wire.to(served.url);
    const [ann, bob] = [await served.city(), await served.city({}, wire.url)];
    wire.isHeld = true;
    bob.session.domain.transact(() => void (bob.emma.isbn = '1'), { label: 'Gone' });
    bob.session.domain.transact(() => bob.library.books.add(bob.Book.create({ title: 'Dune' })), { label: 'Default' });
    await ann.session.transact(
      () => (deleteObject(feature(ann, 'isbn')), (feature(ann, 'pages').defaultValueLiteral = '100')),
    );
    wire.release();
    await bob.session.synced();
    expect(bob.session.errors.map(({ code, message }) => [code, message.split(' ')[0]])).toEqual([
      ['conflict', "'Gone'"],
      ['conflict', "'Default'"],
    ]);
    expect(textOf(bob.file)).toBe(textOf(ann.file));
  });

  test('a migration that has missed a file is run again with that loaded', async () => {
    const served = await Served.start(store, { ...LIBRARY, 'other.xmi': LIBRARY['city.xmi'] });
    const ann = await served.city();
    await ann.session.transact(() => {
      for (const object of [...ann.session.models.allContents()])
        if (ann.Book.isInstance(object)) object.eUnset('isbn');
      deleteObject(feature(ann, 'isbn'));
    });
    expect(await served.text('other.xmi')).not.toContain('isbn');
  });

  test('an imported metamodel takes its models along, and is refused if it would lose their data', async () => {
    const served = await Served.start(store);
    const { session, emma } = await served.city();
    const ecore = LIBRARY['library.ecore'].replace('name="pages"', 'name="length"');
    await served.import({ 'library.ecore': ecore }, { replace: true });
    await session.synced();
    expect([emma.length, await served.text()]).toEqual([474, LIBRARY['city.xmi'].replaceAll('pages=', 'length=')]);

    const without = ecore.replace(/.*name="isbn".*\n/, '');
    await expect(served.import({ 'library.ecore': without }, { replace: true })).rejects.toMatchObject({
      code: 'lossy',
    });
    await expect(
      served.import(
        { 'library.ecore': ecore.replace('name="isbn"', 'name="isbn" defaultValueLiteral="x"') },
        { replace: true },
      ),
    ).rejects.toMatchObject({ code: 'lossy' });
    const city = (await served.text()).replace(/ isbn="[^"]*"/, '');
    await served.import({ 'library.ecore': without, 'city.xmi': city }, { replace: true });
    await session.synced();
    expect([emma.eResource() !== null, await served.text(), await served.text('library.ecore')]).toEqual([
      true,
      city,
      without,
    ]);
    await served.expectSound();
  });
});
