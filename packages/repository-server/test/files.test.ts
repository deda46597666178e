import { deleteObject, ResourceSet, fetchHandler } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { expect, test } from '@jest/globals';
import { changedLines, LIBRARY, onEachStore, Served } from './harness.js';

const CITY = LIBRARY['city.xmi']
  .replace('  <books title="Persuasion"', '  <!-- her last -->\n  <books   shelf="B"  title="Persuasion"')
  .replaceAll('\n', '\r\n');
const FILES = { ...LIBRARY, 'city.xmi': CITY, 'docs/read me.txt': 'Hello\n' };
const NOTE = `<ecore:EAnnotation xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" source="n" references="city.xmi#//@books.3"/>\n`;

const put = (served: Served, at: string, body: string, headers = {}) =>
  served.fetch(`files/${at}`, { method: 'PUT', body, headers });
const tagOf = async (served: Served, at = 'main/city.xmi') => (await served.fetch(`files/${at}`)).headers.get('etag')!;

onEachStore((store) => {
  test('files come back with their bytes, and an edit changes one line', async () => {
    const served = await Served.start(store, FILES);
    for (const [path, text] of Object.entries(FILES)) expect(await served.text(path)).toBe(text);
    const { session, persuasion } = await served.city();
    await session.transact(() => void (persuasion.pages = 250));
    expect(await served.text()).toBe(CITY.replace('249', '250'));
    expect(await served.text('city.xmi', 'main@1')).toBe(CITY);
    expect(await (await served.fetch('files/main/')).json()).toEqual({ revision: 2, files: Object.keys(FILES).sort() });
    expect(session.files).toEqual(['city.xmi', 'library.ecore']);
  });

  test('a file that refers to another by path follows an edit of that', async () => {
    const served = await Served.start(store, { ...FILES, 'note.xmi': NOTE });
    const { session, emma } = await served.city();
    await session.transact(() => deleteObject(emma));
    expect(await served.text('note.xmi')).toBe(NOTE.replace('books.3', 'books.2'));
  });

  test('an object takes its comment and what is unknown of it to another file', async () => {
    const served = await Served.start(store, {
      ...FILES,
      'annex.xmi': LIBRARY['city.xmi'].replace(/ {2}<(books|writers).*\n/g, ''),
    });
    const { session, persuasion } = await served.city();
    const annex = (await session.load('annex.xmi')).contents.get(0);
    await session.transact(() => (persuasion.authors.clear(), annex.books.add(persuasion)));
    expect(await served.text('annex.xmi')).toMatch(/<!-- her last -->\s+<books {3}shelf="B" {2}title="Persuasion"/);
  });

  test('a later import merges from its base, again and again, and objects keep their keys', async () => {
    const served = await Served.start(store, {});
    const first = await served.import(FILES);
    const { session, emma, moonstone, library } = await served.city();
    await session.transact(() => void (emma.pages = 1));
    const edited = { ...FILES, 'city.xmi': CITY.replace('The Moonstone', 'Moonstone').replace('her last', 'the last') };
    const second = await served.import(edited, {
      base: { branch: 'main', revision: first.revision, files: first.digests },
    });
    await session.synced();
    expect([second.files, emma.pages, moonstone.title, moonstone.library]).toEqual([
      ['city.xmi'],
      1,
      'Moonstone',
      library,
    ]);
    expect(await served.text()).toBe(edited['city.xmi'].replace('474', '1'));

    const fewer = { ...LIBRARY, 'city.xmi': edited['city.xmi'].replace('528', '529') };
    const third = await served.import(fewer, {
      base: { branch: 'main', revision: second.revision, files: second.digests },
    });
    expect([third.files, await served.text()]).toEqual([
      ['city.xmi', 'docs/read me.txt'],
      fewer['city.xmi'].replace('474', '1'),
    ]);
    expect((await served.fetch('files/main/docs/read me.txt')).status).toBe(404);
    await served.expectSound();
  });

  test('an import with a conflict changes nothing, unless a side is preferred', async () => {
    const served = await Served.start(store, {});
    const { revision, digests } = await served.import(FILES);
    const { session, emma } = await served.city();
    await session.transact(() => void (emma.pages = 1));
    const [edited, base] = [
      { ...FILES, 'city.xmi': CITY.replace('474', '2') },
      { branch: 'main', revision, files: digests },
    ];
    await expect(served.import(edited, { base })).rejects.toThrow(
      "city.xmi: pages of Book 'Emma': was 474; ours is 1, theirs is 2",
    );
    expect((await served.import(edited, { base, prefer: 'theirs' })).notes).toHaveLength(1);
    expect(await served.text()).toBe(edited['city.xmi']);
  });

  test('without a base an import only creates files, unless it is to replace them', async () => {
    const served = await Served.start(store, FILES);
    const { session, emma } = await served.city();
    const reformatted = { 'city.xmi': CITY.replace('474', '2').replaceAll('  <', '\t<') };
    expect((await served.import(FILES)).files).toEqual([]);
    await expect(served.import(reformatted)).rejects.toMatchObject({ code: 'exists' });
    await served.import(reformatted, { replace: true });
    await session.synced();
    expect([emma.pages, session.revision, await served.text()]).toEqual([2, 2, reformatted['city.xmi']]);
  });

  test('what cannot be read or resolved is kept, and is understood once its metamodel or target comes', async () => {
    const served = await Served.start(store, {});
    const first = await served.import({ 'note.xmi': NOTE, 'broken.xmi': '<a><b></a>' });
    expect([first.notes, await served.text('broken.xmi')]).toEqual([
      [expect.stringContaining('broken.xmi:1:')],
      '<a><b></a>',
    ]);
    const session = await served.connect();
    const note = (await session.load('note.xmi')).contents.get(0);
    expect(note.references.get(0).eIsProxy()).toBe(true);
    await served.import({ 'city.xmi': CITY });
    await served.import({ 'library.ecore': LIBRARY['library.ecore'] });
    await session.synced();
    expect([note.references.get(0).title, await served.text(), await served.text('note.xmi')]).toEqual([
      'The Moonstone',
      CITY,
      NOTE,
    ]);
    await served.expectSound();
  });

  test('a PUT merges from its If-Match, and the next from the ETag that it gives', async () => {
    const served = await Served.start(store, { ...FILES, 'note.xmi': NOTE });
    const url = new URL('files/main/', served.url).href;
    const handler = fetchHandler({
      allow: [url],
      init: { headers: { Authorization: `Basic ${btoa(`me:${served.server.token}`)}` } },
    });
    const models = new ResourceSet({ formats: [xmiFormat({ keepLayout: true })], uriHandlers: [handler] });
    await models.load(`${url}library.ecore`);
    const file = await models.load(`${url}city.xmi`, { lenient: true });
    const { session, moonstone } = await served.city();
    await session.transact(() => void (moonstone.pages = 1));
    deleteObject(file.contents.get(0).books.get(0));
    await file.save();
    file.contents.get(0).books.get(0).pages = 2;
    await file.save();
    await session.synced();
    expect(moonstone.library.books.map(({ pages }) => pages)).toEqual([2, 280, 1]);
    expect(await served.text('note.xmi')).toBe(NOTE.replace('books.3', 'books.2'));
  });

  test("a repeated PUT to a revision merges from that token's previous one", async () => {
    const served = await Served.start(store, FILES);
    const { session, moonstone } = await served.city();
    await session.transact(() => void (moonstone.pages = 1));
    for (const pages of ['2', '3'])
      expect((await put(served, 'main@1/city.xmi', CITY.replace('474', pages))).status).toBe(204);
    expect(changedLines(CITY, await served.text()).filter((line) => line[0] === '+')).toEqual([
      expect.stringContaining('pages="3"'),
      expect.stringContaining('pages="1"'),
    ]);
  });

  test('a PUT that could lose something is refused with the cause', async () => {
    const served = await Served.start(store, { ...FILES, 'note.xmi': NOTE });
    const tag = { 'If-Match': await tagOf(served) };
    const { session, emma } = await served.city();
    await session.transact(() => void (emma.pages = 1));
    const answers = [
      await put(served, 'main/city.xmi', CITY),
      await put(served, 'main/city.xmi', CITY, { 'If-Match': '"other"' }),
      await put(served, 'main/city.xmi', CITY.replace('474', '2'), tag),
      await put(served, 'main/city.xmi', CITY.replace('249', 'many'), tag),
      await put(served, 'main/city.xmi', CITY.slice(0, 300), tag),
      await put(
        served,
        'main/city.xmi',
        CITY.replace(/ {2}<books title="The Moon.*\r\n/, '').replace(' books="//@books.3"', ''),
        tag,
      ),
      await put(served, 'main/new.xmi', '<a>'),
      await put(served, 'main/a/..%2f.git/config', 'x'),
      await put(served, 'topic/new.xmi', CITY),
    ];
    expect(answers.map(({ status }) => status)).toEqual([428, 412, 409, 400, 400, 400, 400, 400, 404]);
    expect((await session.branches())[0].revision).toBe(2);
  });

  test('PUT creates a file, and DELETE removes it', async () => {
    const served = await Served.start(store, FILES);
    expect((await put(served, 'main/note.xmi', NOTE)).status).toBe(201);
    const headers = { 'If-Match': await tagOf(served, 'main/note.xmi') };
    expect(
      (await served.fetch('files/main/note.xmi', { headers: { 'If-None-Match': headers['If-Match'] } })).status,
    ).toBe(304);
    expect((await served.fetch('files/main/note.xmi', { method: 'DELETE', headers })).status).toBe(204);
    expect((await served.connect()).files).toEqual(['city.xmi', 'library.ecore']);
    await served.expectSound();
  });
});
