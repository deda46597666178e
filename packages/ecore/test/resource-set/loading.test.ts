import { URI } from '@emfkit/common-util';
import { expect, test } from '@jest/globals';
import { createProxy, type Format, LoadError, memoryHandler, ResourceSet, SaveError } from '../../src/index.js';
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
