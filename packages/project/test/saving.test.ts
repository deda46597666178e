import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deleteObject, IOError, SaveError } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { openProject as openOver } from '../src/index.js';
import { openProject } from '../src/node.js';
import { CITY, filesIn, folderWith, model } from './folders.js';

const [BOOKS, LOANS, ECORE] = ['books.xmi', 'desk/loans.xmi', 'model/lib.ecore'];

/** Opens a copy of the city, and loads one file of it. */
async function opened(file, files = CITY, open = openProject) {
  const folder = folderWith(files);
  const project = await open(folder);
  const resource = await project.load(file);
  return { folder, project, resource, root: resource.contents.get(0), saved: () => filesIn(folder) };
}

/** The city with some texts replaced. */
const cityWith = (...changes) =>
  changes.reduce((files, [file, old, text]) => ({ ...files, [file]: files[file].replaceAll(old, text) }), CITY);

test('a save writes only the files that changed, and of those only the changed text', async () => {
  const { project, root, saved } = await opened(BOOKS);
  await project.load(LOANS);
  expect(await project.save()).toEqual([]);
  root.books.get(1).title = 'Persuasion';
  expect((await project.save()).map(({ uri }) => uri.lastSegment)).toEqual([BOOKS]);
  expect(saved()).toEqual(cityWith([BOOKS, 'Emma', 'Persuasion']));
});

test.each([
  ['the project', ({ project }) => project.save()],
  ['the resource', ({ resource }) => resource.save()],
])('saving %s rewrites the references of a file that was never loaded', async (_, save) => {
  const city = await opened(BOOKS);
  city.root.books.removeAt(0);
  await save(city);
  expect(city.saved()).toEqual(cityWith([BOOKS, '  <books title="Dune"/>\n', ''], [LOANS, 'books.1', 'books.0']));
});

test('a file that is loaded after the edit still means what it meant', async () => {
  const { project, root } = await opened(BOOKS);
  root.books.move(1, 2);
  expect((await project.load(LOANS)).contents.get(0).loans.get(0).book.title).toBe('Emma');
});

test('deleting what an unloaded file refers to refuses the save with that place, and force removes the reference', async () => {
  const { project, root, saved } = await opened(BOOKS);
  deleteObject(root.books.get(1));
  await expect(project.save()).rejects.toThrow(/desk\/loans\.xmi:3/);
  expect(saved()).toEqual(CITY);
  await project.save({ force: true });
  expect(saved()[LOANS]).toBe(model('lib:Library', ['<loans/>']));
});

test('a file that gets another URI is moved, and references to it follow', async () => {
  const { project, resource, saved } = await opened(BOOKS);
  resource.uri = project.models.toURI('shelf/all.xmi');
  await project.save();
  const { [BOOKS]: books, ...rest } = cityWith([LOANS, '../books.xmi', '../shelf/all.xmi']);
  expect(saved()).toEqual({ ...rest, 'shelf/all.xmi': books });
  expect(project.files).toEqual([LOANS, ECORE, 'shelf/all.xmi']);
});

test.each([
  [
    'a feature',
    (p) => (p.getEClass('Book').getEStructuralFeature('title').name = 'label'),
    [
      [ECORE, '"title"', '"label"'],
      [BOOKS, 'title=', 'label='],
    ],
  ],
  [
    'a containment',
    (p) => (p.getEClass('Library').getEStructuralFeature('books').name = 'stock'),
    [
      [ECORE, '"books"', '"stock"'],
      [BOOKS, '<books', '<stock'],
      [LOANS, '@books', '@stock'],
    ],
  ],
  [
    'a class',
    (p) => (p.getEClass('Library').name = 'Branch'),
    [ECORE, BOOKS, LOANS].map((file) => [file, 'Library', 'Branch']),
  ],
  [
    'a literal',
    (p) => (p.getEClassifier('Genre').eLiterals.get(1).name = 'Verse'),
    [ECORE, BOOKS].map((file) => [file, 'Poem', 'Verse']),
  ],
  ['a namespace', (p) => (p.nsURI = 'urn:lib:2'), [ECORE, BOOKS, LOANS].map((file) => [file, 'urn:lib', 'urn:lib:2'])],
])('renaming %s rewrites the models of the metamodel, loaded or not', async (_, rename, changes) => {
  for (const alsoLoaded of [[], [BOOKS]]) {
    const { project, root, saved } = await opened(ECORE);
    for (const file of alsoLoaded) await project.load(file);
    rename(root);
    await project.save();
    expect(saved()).toEqual(cityWith(...changes));
  }
});

test.each([
  [
    'removing a feature',
    (Book) => deleteObject(Book.getEStructuralFeature('title')),
    /Book\.title is no longer saved, and has values in 3 objects, such as/,
    'title=',
  ],
  [
    'changing a type',
    (Book) => (Book.getEStructuralFeature('title').eType = Book.getEStructuralFeature('pages').eType),
    /Book\.title no longer fit it in 3 objects/,
    'title=',
  ],
  [
    'removing a literal',
    (Book) => deleteObject(Book.getEStructuralFeature('genre').eType.eLiterals.get(1)),
    /Book\.genre no longer fit it in 1 object/,
    'Poem',
  ],
])(
  '%s is refused with a count and an example if models lose data by it, unless forced',
  async (_, edit, message, lost) => {
    const { project, root, saved } = await opened(ECORE);
    edit(root.getEClass('Book'));
    await expect(project.save()).rejects.toThrow(message);
    await expect(project.save()).rejects.toThrow(SaveError);
    expect(saved()).toEqual(CITY);
    await project.save({ force: true });
    expect(saved()[BOOKS]).not.toContain(lost);
    expect(saved()[BOOKS]).toContain('pages="400"');
  },
);

test('a save that fails for one file leaves all as they were, and can be tried again', async () => {
  let isFull = true;
  const write = (uri, ...rest) =>
    isFull && uri.lastSegment === 'loans.xmi'
      ? Promise.reject(new IOError('failed', uri, 'The disk is full.'))
      : fileSystem.write(uri, ...rest);
  const { project, root, saved } = await opened(BOOKS, CITY, (folder) =>
    openOver(folder, { handler: { ...fileSystem, write } }),
  );
  root.books.removeAt(0);
  await expect(project.save()).rejects.toThrow(/disk is full/);
  expect(saved()).toEqual(CITY);
  isFull = false;
  await project.save();
  expect(saved()[LOANS]).toContain('books.0');
});

test('a file that somebody else has changed is not replaced without force', async () => {
  const { project, root, folder, saved } = await opened(BOOKS);
  root.name = 'mine';
  writeFileSync(join(folder, BOOKS), model('lib:Library', [], 'name="theirs"'));
  await expect(project.save()).rejects.toThrow(/changed since it was loaded/);
  expect(saved()[BOOKS]).toContain('theirs');
});

test('what is not understood keeps its place and its position, and the file saves without force', async () => {
  const lines = [
    '<books xsi:type="lib:Scroll" title="Torah" length="9"/>',
    '<books title="Emma" colour="red"/>',
    '<shelves><shelf n="1"/></shelves>',
    '<loans book="//@books.7"/>',
  ];
  const files = { ...CITY, [BOOKS]: model('lib:Library', lines) };
  const { project, resource, root, saved } = await opened(BOOKS, files);
  expect([...resource.errors, ...resource.warnings].map(({ line }) => line).sort()).toEqual([3, 4, 5, 6]);
  expect((await project.load(LOANS)).contents.get(0).loans.get(0).book.title).toBe('Emma');
  root.books.get(1).title = 'Emmy';
  await project.save();
  expect(saved()).toEqual({ ...files, [BOOKS]: files[BOOKS].replace('Emma', 'Emmy') });
});

test('a zipped model is saved into its archive, whose other entries stay', async () => {
  const dialects = [{ name: 'Zipping', namespace: 'urn:lib', archiveEntry: 'model.xml' }];
  const archive = zipSync({ 'model.xml': strToU8(CITY[BOOKS]), 'cover.png': Uint8Array.of(1, 2, 3) });
  const { project, root, folder } = await opened('a.lib', { [ECORE]: CITY[ECORE], 'a.lib': archive }, (folder) =>
    openProject(folder, { dialects }),
  );
  expect(project.files).toEqual(['a.lib', ECORE]);
  root.books.get(0).title = 'Sand';
  await project.save();
  const entries = unzipSync(new Uint8Array(readFileSync(join(folder, 'a.lib'))));
  expect([strFromU8(entries['model.xml']), [...entries['cover.png']]]).toEqual([
    CITY[BOOKS].replace('Dune', 'Sand'),
    [1, 2, 3],
  ]);
});

test('whatever is moved, loaded and saved in whatever order, each loan keeps its book', async () => {
  const titles = (file) => [0, 1, 2].map((n) => `${file}${n}`);
  const names = ['a', 'b', 'c'];
  const text = (file) =>
    model('lib:Library', [
      ...titles(file).map((title) => `<books title="${title}"/>`),
      ...names
        .filter((each) => each !== file)
        .flatMap((other) => [0, 1, 2].map((n) => `<loans><book href="${other}.xmi#//@books.${n}"/></loans>`)),
    ]);
  // Nobody refers to the desks, so loading another file never loads one.
  const files = {
    [ECORE]: CITY[ECORE],
    ...Object.fromEntries([...names, 'desk', 'till'].map((file) => [`${file}.xmi`, text(file)])),
  };
  const lent = async (folder) => {
    const project = await openProject(folder);
    const loans = [];
    for (const file of project.files.filter((each) => each !== ECORE))
      loans.push(...(await project.load(file)).contents.get(0).loans);
    return loans.map(({ book }) => book.title);
  };
  const expected = await lent(folderWith(files));
  const action = fc.tuple(
    fc.constantFrom('move', 'move', 'add', 'load', 'save', 'saveOne'),
    fc.constantFrom(...names),
    fc.constantFrom(...names),
    fc.nat(9),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(action, { maxLength: 8 }), async (actions) => {
      const folder = folderWith(files);
      const project = await openProject(folder);
      for (const [kind, from, to, n] of actions) {
        const [source, target] = [await project.load(`${from}.xmi`), await project.load(`${to}.xmi`)];
        const [{ books }, { books: others }] = [source.contents.get(0), target.contents.get(0)];
        const book = books.at(n % books.length);
        if (kind === 'move' && book && from === to) books.move(books.indexOf(book), 0);
        else if (kind === 'move' && book) others.insert(0, book);
        else if (kind === 'add' && book) books.insert(0, book.eClass().create());
        else if (kind === 'load') await project.load('desk.xmi');
        else if (kind === 'save') await project.save();
        else if (kind === 'saveOne') await source.save();
      }
      await project.save();
      expect(await lent(folder)).toEqual(expected);
    }),
    { numRuns: 60 },
  );
});
