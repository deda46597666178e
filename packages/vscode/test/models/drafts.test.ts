import { readFileSync } from 'node:fs';
import { URI } from '@emfkit/common-util';
import { deleteObject, equals, memoryHandler } from '@emfkit/ecore';
import { patchOf, recordChanges } from '@emfkit/ecore-change';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { backupOf, readBackup } from '../../src/models/backups.js';
import { fileSystemOf, loadDraft, openWith } from '../../src/models/drafts.js';
import { patchesBetween, type Version } from '../../src/models/timeline.js';
import { CITY, FILES } from '../library.js';

const uri = 'memory:/city.xmi';
const encode = (text: string) => new TextEncoder().encode(text);

async function load(bytes: Uint8Array, patches: Version) {
  const draft = { uri, ...readBackup(backupOf({ uri, bytes, patches })) };
  return loadDraft(await openWith({ root: 'memory:/', exclude: [] }, memoryHandler(FILES), [draft]), draft);
}

/** Goes on from a version with a patch for each edit. */
async function edited(start: Version, edits: [string, number][]): Promise<Version> {
  const resource = await load(encode(CITY), start);
  const { books, writers } = resource.contents.get(0);
  const patches = edits.map(([kind, n]) => {
    const book = books.at(n % books.length);
    const record = recordChanges(resource, () => {
      if (kind === 'add' || book === undefined)
        books.add(
          writers
            .get(0)
            .eClass()
            .ePackage.getEClass('Book')
            .create({ title: `Line\n${n}`, authors: writers }),
        );
      else if (kind === 'set') book.pages = n;
      else if (kind === 'move') books.move(books.indexOf(book), 0);
      else deleteObject(book);
    });
    return patchOf(resource, record);
  });
  return [...start, ...patches];
}

test('from the file that one version was saved as, a backup leads to any other version', async () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('add', 'set', 'move', 'delete'), fc.nat(5)), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(edits, edits, edits, async (first, one, other) => {
      const shared = await edited([], first);
      const [saved, wanted] = [await edited(shared, one), await edited(shared, other)];
      const file = (await load(encode(CITY), saved)).serialize();
      const reached = await load(file, patchesBetween(saved, wanted));
      const expected = await reached.resourceSet!.load('expected.xmi', {
        content: (await load(encode(CITY), wanted)).serialize(),
      });
      expect(equals(reached.contents, expected.contents)).toBe(true);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('the backup that release 0.2 wrote opens', async () => {
  const sample = (name: string) =>
    readFileSync(new URL(`../../../../examples/test/samples/0.2/${name}`, import.meta.url), 'utf8');
  const handler = memoryHandler(Object.fromEntries(['depot.ecore', 'south.xmi'].map((name) => [name, sample(name)])));
  const draft = { uri: 'memory:/north.xmi', ...readBackup(encode(sample('north.hot-exit'))) };
  const resource = await loadDraft(await openWith({ root: 'memory:/', exclude: [] }, handler, [draft]), draft);
  expect(new TextDecoder().decode(resource.serialize())).toBe(
    sample('north.xmi').replace('North', 'Northern').replace('  </crates>', '    <tags>new</tags>\n  </crates>'),
  );
});

test.each([
  ['', 'damaged'],
  ['null\n', 'damaged'],
  ['{"version":1}\n', 'damaged'],
  ['{"version":1,"patches":[]}', 'damaged'],
  ['{"version":2}\n', 'newer release'],
])('the backup %j is refused as %s', (text, reason) => {
  expect(() => readBackup(encode(text))).toThrow(reason);
});

test('a handler keeps to its own file system', () => {
  const { canHandle, locate } = fileSystemOf('far://box/home/');
  const uris = ['far://box/other', 'far://boxes/home/', 'file:/home/', 'http://example.org/library'];
  expect(uris.map((each) => canHandle(URI.parse(each)))).toEqual([true, false, false, false]);
  expect(locate!('/opt/my plugins').toString()).toBe('far://box/opt/my%20plugins');
});
