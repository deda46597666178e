import { deleteObject } from '@emfkit/ecore';
import { settle } from '@emfkit/repository/internal';
import { expect, test } from '@jest/globals';
import { LIBRARY, onEachStore, Served, textOf } from './harness.js';

async function branched(store, files = LIBRARY) {
  const served = await Served.start(store, files);
  const main = await served.city();
  await main.session.createBranch('topic');
  return { served, main, topic: await served.city({ branch: 'topic' }) };
}

const titles = (library) => library.books.map((book) => book.title);

onEachStore((store) => {
  test('a branch starts as its parent, and neither sees what the other does then', async () => {
    const { served, main, topic } = await branched(store);
    await main.session.transact(() => (deleteObject(main.emma), (main.moonstone.pages = 1)));
    await topic.session.transact(() => (deleteObject(topic.persuasion), (topic.moonstone.pages = 2)));
    await topic.session.createBranch('twig');
    await topic.session.transact(() => void (topic.moonstone.pages = 3));
    const twig = await served.city({ branch: 'twig' });
    await twig.session.transact(() => twig.library.books.move(0, 2));
    for (const { session, file } of [main, topic, twig])
      expect(textOf((await served.city({ branch: session.branch })).file)).toBe(textOf(file));
    expect(twig.library.books.map(({ pages }) => pages)).toEqual([280, 2, 474]);
    expect(await main.session.branches()).toEqual([
      { name: 'main', revision: 2, start: null },
      { name: 'topic', revision: 3, start: { branch: 'main', revision: 1 } },
      { name: 'twig', revision: 3, start: { branch: 'topic', revision: 2 } },
    ]);
    await expect(main.session.createBranch('topic')).rejects.toMatchObject({ code: 'exists' });
    await expect(main.session.createBranch('a/b@1')).rejects.toMatchObject({ code: 'invalid' });
    await served.expectSound();
  });

  test('a merge matches by key, and a second brings only what is new, in either direction', async () => {
    const { served, main, topic } = await branched(store);
    const dune = topic.Book.create({ title: 'Dune' });
    await topic.session.transact(() => {
      // Only its key tells that this is the same book.
      Object.assign(topic.emma, { title: 'Other', pages: 9, acquired: null, authors: [] });
      topic.library.books.move(0, 3);
      topic.library.books.add(dune);
    });
    await main.session.transact(() => void (main.emma.isbn = '1'));
    expect(await main.session.merge('topic')).toEqual({ revision: 3, files: ['city.xmi'], notes: [] });
    expect([main.emma.title, main.emma.isbn, main.session.keyOf(main.library.books.at(-1))]).toEqual([
      'Other',
      '1',
      topic.session.keyOf(dune),
    ]);

    await main.session.transact(() => void (main.emma.pages = 10));
    expect((await main.session.merge('topic')).revision).toBe(4);
    await topic.session.transact(() => void (dune.pages = 5));
    await main.session.merge('topic');
    await topic.session.merge('main');
    expect([main.emma.pages, main.library.books.at(-1).pages, textOf(topic.file)]).toEqual([10, 5, textOf(main.file)]);
    await served.expectSound();
  });

  test('equal additions are one, also in the next merge', async () => {
    const { main, topic } = await branched(store);
    for (const { session, library, Book } of [main, topic])
      await session.transact(() => library.books.add(Book.create({ title: 'Dune' })));
    await main.session.merge('topic');
    await topic.session.transact(() => void (topic.library.books.at(-1).pages = 5));
    await main.session.merge('topic');
    expect([titles(main.library).slice(4), main.library.books.at(-1).pages]).toEqual([['Dune'], 5]);
  });

  test('a conflict refuses the merge, and one that was settled does not come back', async () => {
    const { main, topic } = await branched(store);
    await main.session.transact(() => void (main.emma.pages = 1));
    await topic.session.transact(() => void (topic.emma.pages = 2));
    await expect(main.session.merge('topic')).rejects.toMatchObject({
      code: 'conflict',
      message: expect.stringContaining('ours is 1, theirs is 2'),
    });
    await main.session.merge('topic', { prefer: 'ours' });
    await topic.session.transact(() => void (topic.moonstone.pages = 3));
    await main.session.merge('topic');
    expect([main.emma.pages, main.moonstone.pages]).toEqual([1, 3]);
  });

  test('each conflict can have its own side, and one that has changed since it was listed is asked about again', async () => {
    const { main, topic } = await branched(store);
    await main.session.transact(() => {
      Object.assign(main.emma, { pages: 1, title: 'Ours' });
      deleteObject(main.moonstone);
    });
    await topic.session.transact(() => {
      Object.assign(topic.emma, { pages: 2, title: 'Theirs' });
      topic.moonstone.pages = 3;
    });
    const choices = {};
    const merge = async () => {
      const { conflicts = [] } = await settle(main.session, { branch: 'topic' }, choices);
      const open = conflicts.filter(({ id }) => !(id in choices));
      for (const { id, feature } of open) choices[id] = feature === 'title' ? 'ours' : 'theirs';
      return open.map(({ kind, values }) => [kind, ...values.slice(1)]).sort();
    };
    expect(await merge()).toEqual([
      ['delete', null, "Book 'The Moonstone'"],
      ['value', '1', '2'],
      ['value', 'Ours', 'Theirs'],
    ]);
    await main.session.transact(() => void (main.emma.pages = 5));
    expect([await merge(), main.emma.pages]).toEqual([[['value', '5', '2']], 5]);
    expect(await merge()).toEqual([]);
    const moonstone = main.library.books.find(({ title }) => title === 'The Moonstone');
    expect([main.emma.title, main.emma.pages, moonstone.pages]).toEqual(['Ours', 2, 3]);
  });

  test('a merge brings imported files with their text', async () => {
    const { served, main } = await branched(store);
    const note = `<!-- mine -->\n<ecore:EAnnotation  xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" references="city.xmi#//@books.3"/>`;
    await served.import({ 'note.xmi': note, 'a.txt': 'a' }, { branch: 'topic' });
    await main.session.transact(() => deleteObject(main.emma));
    await main.session.merge('topic');
    expect([await served.text('note.xmi'), await served.text('a.txt')]).toEqual([
      note.replace('books.3', 'books.2'),
      'a',
    ]);
  });

  test.each(['main', 'topic'] as const)(
    'a rename on %s does not stand in the way of values on the other branch',
    async (where) => {
      const { served, ...sides } = await branched(store);
      const [renamer, editor] = where === 'main' ? [sides.main, sides.topic] : [sides.topic, sides.main];
      await renamer.session.transact(() => {
        renamer.Book.getEStructuralFeature('pages')!.name = 'length';
        renamer.Book.name = 'Volume';
      });
      await editor.session.transact(
        () => (editor.library.books.add(editor.Book.create({ title: 'Dune', pages: 2 })), (editor.emma.pages = 1)),
      );
      await sides.main.session.merge('topic');
      expect(sides.main.library.books.map(({ length }) => length)).toEqual([1, 249, 280, 528, 2]);
      expect(await served.text()).toContain('<books title="Emma" length="1"');
      await served.expectSound();
    },
  );

  test('a merge is refused if one side has removed a feature and the other has given it a value', async () => {
    const { main, topic } = await branched(store);
    await topic.session.transact(() => {
      topic.frankenstein.eUnset('isbn');
      deleteObject(topic.Book.getEStructuralFeature('isbn')!);
    });
    await main.session.transact(() => void (main.emma.isbn = '1'));
    await expect(main.session.merge('topic')).rejects.toMatchObject({ code: 'lossy' });
    await main.session.transact(() => (main.emma.eUnset('isbn'), (main.emma.pages = 1)));
    await main.session.merge('topic');
    expect([main.Book.getEStructuralFeature('isbn'), main.emma.pages]).toEqual([null, 1]);
  });

  test('a revert takes back one commit, also an import, and names what is in the way', async () => {
    const served = await Served.start(store);
    const { session, emma, persuasion, library } = await served.city();
    await session.transact(() => deleteObject(persuasion), { label: 'Delete' });
    const original = emma.pages;
    for (const pages of [1, 2]) await session.transact(() => void (emma.pages = pages));
    await session.revert(2);
    expect([library.books.get(1), (await session.log())[0].label]).toEqual([persuasion, 'Revert Delete']);
    await expect(session.revert(3)).rejects.toMatchObject({ code: 'conflict' });
    await session.revert(3, { prefer: 'ours' });
    expect(emma.pages).toBe(2);
    await session.revert(3, { prefer: 'theirs' });
    expect(emma.pages).toBe(original);

    const before = await served.text();
    const { revision } = await served.import(
      { 'city.xmi': before.replace('<writers', '<!-- c --><writers').replace('249', '7'), 'a.txt': 'a' },
      { replace: true },
    );
    await session.revert(revision);
    expect([await served.text(), (await served.fetch('files/main/a.txt')).status]).toEqual([before, 404]);
    await served.expectSound();
  });
});
