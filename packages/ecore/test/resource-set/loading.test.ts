import { URI } from '@emfkit/common-util';
import { expect, test } from '@jest/globals';
import {
  createProxy,
  type Format,
  IOError,
  LoadError,
  memoryHandler,
  ResourceSet,
  SaveError,
} from '../../src/index.js';
import { stateOf } from '../../src/internal-storage.js';
import {
  digestOf,
  fileStamps,
  locatedMetamodels,
  prepareReload,
  SavedPlaces,
  saveGuards,
  setHooks,
} from '../../src/internal.js';
import { libraryPackage } from '../library.js';

const { Book, ePackage } = libraryPackage();

/** One book to a file: its title, then the files that it cites. A title of `!` is an error. */
const lines: Format = {
  name: 'lines',
  extensions: ['book'],
  contentTypes: ['text/book'],
  contentHandlers: [
    {
      describe: (start) =>
        start[0] === 0x42 ? { validity: 'valid', contentType: 'text/book' } : { validity: 'invalid' },
    },
  ],
  read(bytes, { uri }) {
    const [title, ...cited] = new TextDecoder().decode(bytes).split('\n');
    const references = cited.map((each) => URI.parse(each).resolve(uri));
    const roots = [Book.create({ title, cites: references.map((each) => createProxy(Book, `${each}#/`)) })];
    const problems =
      title === '!' ? [{ severity: 'error' as const, code: 'bang', message: 'Bang.', uri, line: 1, column: 1 }] : [];
    return { roots, references, problems };
  },
  write: (resource) => new TextEncoder().encode(resource.contents.get(0).title),
};

function setWith(files, options = {}) {
  const memory = memoryHandler(files);
  const write = (path, text) => memory.write(memory.locate(path), new TextEncoder().encode(text));
  return { models: new ResourceSet({ formats: [lines], uriHandlers: [memory], ...options }), memory, write };
}
const uris = (models) => models.resources.map(({ uri }) => String(uri));

test('a load follows references, through circles and past missing files', async () => {
  const { models } = setWith({
    'a.book': 'A\nsub/b.book\ngone.book\nhttp://example.org/c.book',
    'sub/b.book': 'B\n../a.book',
  });
  const a = (await models.load('a.book')).contents.get(0);
  expect(uris(models)).toEqual(['memory:/a.book', 'memory:/sub/b.book']);
  expect(a.cites.map((each) => each.eIsProxy())).toEqual([false, true, true]);
  expect(a.cites.get(0).cites.get(0)).toBe(a);
});

test('follow: false loads one file, and loads at the same time share one resource', async () => {
  const { models } = setWith({ 'a.book': 'A\nb.book', 'b.book': 'B' });
  const [one, two] = await Promise.all([1, 2].map(() => models.load('a.book', { follow: false })));
  expect([one === two, uris(models)]).toEqual([true, ['memory:/a.book']]);
});

test('a file with errors is rejected; loaded leniently, it is saved only by force', async () => {
  const { models } = setWith({ 'a.book': '!' });
  await expect(models.load('a.book')).rejects.toThrow('memory:/a.book:1:1: error: Bang.');
  expect(uris(models)).toEqual([]);
  const resource = await models.load('a.book', { lenient: true });
  await expect(models.load('a.book')).rejects.toBeInstanceOf(LoadError);
  expect(() => resource.serialize()).toThrow(SaveError);
  expect(resource.serialize({ force: true }).length).toBe(1);
});

test('errors in a file that is only referred to are a warning', async () => {
  const { models } = setWith({ 'a.book': 'A\nb.book', 'b.book': '!' });
  expect((await models.load('a.book')).warnings.map(({ code }) => code)).toEqual(['faultyReference']);
});

test('a reload leads references to the new objects, and one that fails keeps the old', async () => {
  const { models, write } = setWith({ 'a.book': 'A\nb.book', 'b.book': 'B' });
  const a = (await models.load('a.book')).contents.get(0);
  const b = a.cites.get(0).eResource();
  await write('b.book', '!');
  await expect(b.reload()).rejects.toThrow('Bang.');
  expect(a.cites.get(0).title).toBe('B');
  await write('b.book', 'B2');
  await b.reload();
  expect([a.cites.get(0).title, models.resources.length]).toEqual(['B2', 2]);
});

test('the URI map moves reading and writing, and the longer prefix wins', async () => {
  const uriMap = { 'lib:/': 'wrong/', 'lib:/x/': 'real', 'lib:/meta.ecore': ePackage.nsURI };
  const { models, memory } = setWith({ 'real/a.book': 'A' }, { uriMap, packages: [ePackage] });
  const resource = await models.load('lib:/x/a.book');
  expect([String(resource.uri), models.getResource('real/a.book') === resource]).toEqual(['lib:/x/a.book', true]);
  expect(models.getEObject('lib:/meta.ecore#//Book') === Book).toBe(true);
  await resource.save({ to: 'lib:/x/b.book' });
  expect([...memory.files.keys()]).toEqual(['memory:/real/a.book', 'memory:/real/b.book']);
});

test('content picks the format where the extension does not', async () => {
  const { models } = setWith({ 'a.BOOK': 'A', 'b.txt': 'B', 'c.txt': 'C' });
  await Promise.all([models.load('a.BOOK'), models.load('b.txt')]);
  await expect(models.load('c.txt')).rejects.toMatchObject({ code: 'noFormat' });
  const remove = models.contentHandlers.add({
    priority: -1,
    describe: () => ({ validity: 'valid', contentType: 'first' }),
  });
  expect((await models.describeContent('b.txt')).contentType).toBe('first');
  remove();
  expect((await models.describeContent('b.txt')).contentType).toBe('text/book');
});

test('what cannot be read says why', async () => {
  const { models } = setWith({ 'big.book': 'Too long' }, { maxFileSize: 4 });
  const codes = ['gone.book', 'ftp://host/a.book', 'big.book'].map((each) =>
    models.load(each).catch(({ code }) => code),
  );
  expect(await Promise.all(codes)).toEqual(['notFound', 'noHandler', 'tooLarge']);
  await expect(models.load('big.book', { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
});

test('the set knows the packages in its resources for as long as they are there', () => {
  const { models } = setWith({});
  const own = libraryPackage().ePackage;
  expect(() => models.packages.get(own.nsURI)).toThrow('Load its .ecore file first');
  const resource = models.createResource('library.ecore');
  resource.contents.add(own);
  expect(models.packages.get(own.nsURI) === own).toBe(true);
  models.resources.remove(resource);
  expect(models.packages.find(own.nsURI)).toBeUndefined();
});

const bytesOf = (text) => new TextEncoder().encode(text);
/** The format, with what `more` gives added to each document. */
const linesWith = (more): Format => ({
  ...lines,
  read: async (bytes, context) => ({ ...lines.read(bytes, context), ...(await more(context, bytes)) }),
});

test('a load refuses a misspelt option, and takes content as text, as bytes or as their buffer', async () => {
  const seen = [];
  const { models } = setWith(
    {},
    { formats: [linesWith(({ isText, locations }) => void seen.push([isText, locations]))] },
  );
  await expect(models.load('a.book', { lenent: true })).rejects.toThrow(/lenient/);
  const titles = [];
  for (const content of ['A', bytesOf('B'), bytesOf('C').buffer])
    titles.push((await models.load('a.book', { content })).contents.get(0).title);
  expect([titles.join(''), seen]).toEqual([
    'ABC',
    [
      [true, false],
      [false, false],
      [false, false],
    ],
  ]);
});

test('a load follows references to any depth, in the order in which it meets them', async () => {
  const files = {
    'a.book': 'A\nb.book\nc.book',
    'b.book': 'B\nd.book',
    'c.book': 'C\ne.book',
    'd.book': 'D',
    'e.book': 'E',
  };
  const { models } = setWith(files);
  await models.load('a.book');
  expect(models.resources.map(({ contents }) => contents.get(0).title).join('')).toBe('ABCDE');
});

test('a file that is referred to is not read if it is loaded, and a bug in its format fails the load', async () => {
  const read = [];
  const format = linesWith(({ uri }) => {
    read.push(uri.lastSegment);
    if (uri.lastSegment === 'bug.book') throw new RangeError('A bug.');
  });
  const { models } = setWith({ 'a.book': 'A\nb.book\nbug.book', 'b.book': 'B', 'bug.book': '' }, { formats: [format] });
  await models.load('b.book');
  await expect(models.load('a.book')).rejects.toThrow('A bug.');
  expect(read).toEqual(['b.book', 'a.book', 'bug.book']);
});

test('a file that a format asks for comes with its references, and counts as located until it is asked for itself', async () => {
  const given = [];
  const format = linesWith(async ({ uri, load }) => {
    if (uri.lastSegment !== 'a.book') return;
    for (const name of ['meta', 'known', 'gone']) given.push(await load(URI.parse(`${name}.book`).resolve(uri)));
  });
  const files = { 'a.book': 'A', 'meta.book': 'M\nbase.book', 'base.book': 'B', 'known.book': 'K' };
  const { models } = setWith(files, { formats: [format] });
  const known = await models.load('known.book');
  models.createResource('gone.book').unload();
  await models.load('a.book');
  const located = () =>
    models.resources.filter((each) => locatedMetamodels.has(each)).map(({ uri }) => uri.lastSegment);
  expect([given, located(), models.getResource('base.book').isLoaded]).toEqual([
    [models.getResource('meta.book'), known, null],
    ['meta.book'],
    true,
  ]);
  await models.load('meta.book');
  expect(located()).toEqual([]);
});

test('a set with hooks explains each file that is missing, and none that is there or cannot be read', async () => {
  const memory = memoryHandler({ 'a.book': 'A\ngone.book\nb.book\nlocked.book\nquiet.book', 'b.book': 'B' });
  const read = (uri, options) =>
    uri.lastSegment === 'locked.book' ? Promise.reject(new IOError('denied', uri, 'No.')) : memory.read(uri, options);
  const { models } = setWith({}, { uriHandlers: [{ ...memory, read }] });
  setHooks.set(models, {
    find: () => undefined,
    asSaved: (first, next) => [first(), next?.()],
    whyMissing: ({ lastSegment }) => (lastSegment === 'quiet.book' ? null : `No ${lastSegment}.`),
  });
  const { warnings } = await models.load('a.book');
  expect(warnings.map(({ code, message }) => `${code}: ${message}`)).toEqual([
    'unreadableReference: It refers to memory:/locked.book, which cannot be read. No.',
    'missingFile: No gone.book.',
  ]);
});

test('a reload that is prepared changes nothing until it is attached, and follows references unless told not to', async () => {
  const loadedWith = async (options) => {
    const { models } = setWith({ 'a.book': 'A', 'b.book': 'B' });
    const resource = await models.load('a.book');
    const prepared = await prepareReload(resource, bytesOf('New\nb.book'), options);
    const before = resource.contents.get(0).title;
    prepared.attach();
    await prepared.follow();
    return [before, resource.contents.get(0).title, models.resources.length];
  };
  expect([await loadedWith({}), await loadedWith({ follow: false })]).toEqual([
    ['A', 'New', 2],
    ['A', 'New', 1],
  ]);
});

test('a resource knows the bytes of its own file, and only a save to that is guarded and noted', async () => {
  const { models } = setWith({ 'a.book': 'A' });
  const [resource, given] = [await models.load('a.book'), await models.load('b.book', { content: 'B' })];
  const guarded = [];
  saveGuards.set(models, (each, write) => (guarded.push(each), write()));
  const stampOf = (uri, text) => ({ uri, digest: digestOf(bytesOf(text)) });
  resource.contents.get(0).title = 'New';
  await resource.save({ to: 'copy.book' });
  expect([fileStamps.get(resource), fileStamps.get(given), guarded]).toEqual([
    stampOf(resource.uri, 'A'),
    stampOf(null, 'B'),
    [],
  ]);
  await resource.save();
  expect([fileStamps.get(resource), guarded]).toEqual([stampOf(resource.uri, 'New'), [resource]]);
});

test('a digest changes with any bit, and with the order of the bytes', () => {
  const base = bytesOf('abcdefghijklmno');
  const flipped = Array.from({ length: base.length * 8 }, (_, bit) =>
    base.map((byte, i) => (i === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte)),
  );
  const topsFlipped = base.map((byte, i) => (i === 3 || i === 7 ? byte ^ 0x80 : byte));
  const all = [base, topsFlipped, bytesOf('efghabcdijklmno'), ...flipped];
  expect(new Set(all.map(digestOf)).size).toBe(all.length);
});

test('a load tells of a new resource as it becomes loaded, and a reload leaves it unmodified', async () => {
  const { models } = setWith({ 'a.book': 'A' });
  const told = [];
  models.observe(({ property, newValue }) => property === 'isLoaded' && told.push(newValue));
  const resource = await models.load('a.book');
  resource.contents.clear();
  resource.isModified = true;
  await resource.reload();
  expect([told, resource.isModified]).toEqual([[true], false]);
});

test('an unload forgets the problems and the places, and ends what the format has attached, once', async () => {
  const log = [];
  const onAttach = () => (log.push('attach'), () => log.push('detach'));
  const format = linesWith(() => ({ onAttach, locationOf: () => ({ line: 1, column: 1 }) }));
  const { models } = setWith({ 'a.book': '!' }, { formats: [format] });
  const resource = await models.load('a.book', { lenient: true });
  const book = resource.contents.get(0);
  resource.unload();
  expect([log.join(), resource.errors, resource.locationOf(book)]).toEqual(['attach,detach', [], undefined]);
  await resource.reload({ lenient: true });
  resource.contents.clear();
  await resource.reload({ lenient: true });
  expect(log.join()).toBe('attach,detach,attach,detach,attach');
});

test("a tool's own fragments lead to the first object of a name, follow edits, and end with an unload", async () => {
  let asked = 0;
  const fragmentSyntax = ({ title }) => (asked++, title === 'Plain' ? undefined : `~${title}`);
  const { models } = setWith({ 'a.book': 'A' }, { formats: [linesWith(() => ({ fragmentSyntax }))] });
  const resource = await models.load('a.book');
  resource.contents.addAll(['A', 'Plain'].map((title) => Book.create({ title })));
  const books = [...resource.contents];
  const fragments = () => books.map((book) => resource.getURIFragment(book));
  expect(fragments()).toEqual(['~A', '/1', '/2']);
  asked = 0;
  expect([resource.getEObject('~A'), asked]).toEqual([books[0], 0]);
  books[0].title = 'B';
  expect(fragments()).toEqual(['~B', '~A', '/2']);
  resource.unload();
  expect(books.map((book) => book.eProxyURI().fragment)).toEqual(['~B', '~A', '/2']);
  resource.contents.add(Book.create({ title: 'C' }));
  expect([resource.getEObject('~C'), stateOf(resource).extras.watchers?.length ?? 0]).toEqual([null, 1]);
});

test('with saved places, an unload makes proxies for where the file has its objects, once', async () => {
  const { models } = setWith({ 'a.book': 'A' });
  const resource = await models.load('a.book');
  const fragmentsAfter = (books) => (resource.unload(), books.map((book) => book.eProxyURI().fragment));
  new SavedPlaces(resource).enforce();
  new SavedPlaces(resource).enforce();
  resource.contents.insert(0, Book.create());
  resource.contents.add(Book.create({ isbn: 'id' }));
  expect([fragmentsAfter([...resource.contents]), stateOf(resource).extras.watchers]).toEqual([
    ['/-1', '/', 'id'],
    null,
  ]);
  resource.contents.add(Book.create());
  expect(fragmentsAfter([...resource.contents])).toEqual(['/']);
});

test('each unread reference to a file that comes later is bound, and so keeps its target when that moves', async () => {
  const { models } = setWith({ 'a.book': 'A\nb.book\nb.book', 'b.book': 'B' });
  const { cites } = (await models.load('a.book', { follow: false })).contents.get(0);
  const { contents } = await models.load('b.book');
  const book = contents.get(0);
  contents.insert(0, Book.create());
  expect([cites.get(0), cites.get(1)]).toEqual([book, book]);
});

test('the content of a file decides only among the formats that claim its extension', async () => {
  const [first, second] = ['First', 'Second'].map((title) => ({
    ...lines,
    ...{ name: title, extensions: ['two'], contentTypes: [] },
    read: () => ({ roots: [Book.create({ title })], references: [], problems: [] }),
  }));
  const { models } = setWith({ 'a.two': 'Book' }, { formats: [lines, first, second] });
  expect((await models.load('a.two')).contents.get(0).title).toBe('First');
});

test('a path that no entry of the URI map has stays as it is', () => {
  const { models } = setWith({}, { uriMap: { 'lib:/': 'real/' } });
  expect(String(models.uriMap.normalize(URI.parse('/a/b.book')))).toBe('/a/b.book');
});
