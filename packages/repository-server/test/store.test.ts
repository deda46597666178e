import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { deleteObject } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { backupFrom } from '../src/admin/backup.js';
import { checkAt } from '../src/admin/check.js';
import { restoreTo } from '../src/admin/restore.js';
import { connectTo, type Location, openDatabase, settingOf } from '../src/database/open-database.js';
import { raw, type SQL } from '../src/database/sql.js';
import { MIGRATIONS } from '../src/database/tables.js';
import { LIBRARY, newLocation, onEveryStore, scratchPath, Served, textOf } from './harness.js';

const withBooks = (count: number) => ({
  ...LIBRARY,
  'city.xmi': LIBRARY['city.xmi'].replace('  <writers', `${'  <books title="Filler"/>\n'.repeat(count)}  <writers`),
});

async function run(location: Location, statement: SQL) {
  const database = await connectTo(location);
  return database
    .write((transaction) => transaction.all<Record<string, number>>(statement))
    .finally(() => database.close());
}

/** A repository with some of everything in it. */
async function used(store) {
  const served = await Served.start(store);
  const main = await served.city();
  await main.session.transact(() => void (main.emma.title = 'Émma'), { label: 'Odd \0 label' });
  await main.session.createBranch('topic');
  const topic = await served.city({ branch: 'topic' });
  await topic.session.transact(() => (deleteObject(topic.moonstone), (topic.emma.title = 'Emma!')));
  await main.session.transact(() => void (main.emma.title = 'Emma!'));
  const token = await (await served.link()).call('createToken', { name: 'ann', role: 'write' });
  return { served, main, topic, token };
}

onEveryStore((store) => {
  test('a long list keeps its order through any edits, on a branch too', async () => {
    const served = await Served.start(store, withBooks(60));
    await (await served.connect()).createBranch('topic');
    const [writer, reader] = [await served.city({ branch: 'topic' }), await served.city({ branch: 'topic' })];
    const { books } = writer.library;
    const edit = fc.tuple(fc.constantFrom('add', 'add', 'delete', 'move'), fc.nat(), fc.nat());
    let count = 0;
    for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 8 }), { seed: 1, numRuns: 40 })) {
      await writer.session.transact(() => {
        // The edits of one commit lie close together, so that the parts which are read overlap.
        const near = (offset) => (edits[0][1] + (offset % 9)) % books.length;
        for (const [kind, from, to] of edits) {
          if (kind === 'add') books.insert(near(from), writer.Book.create({ title: `Book ${count++}` }));
          else if (kind === 'delete') deleteObject(books.get(near(from)));
          else books.move(near(from), near(to));
        }
      });
    }
    await reader.session.synced();
    const [late, main] = [await served.city({ branch: 'topic' }), await served.city()];
    expect([textOf(reader.file), textOf(late.file), main.library.books.length]).toEqual([
      textOf(writer.file),
      textOf(writer.file),
      64,
    ]);
    await served.expectSound();
  });

  test('ranks stay short when each value enters between the last two', async () => {
    const served = await Served.start(store, withBooks(40));
    const { session, library, Book, file } = await served.city();
    for (let i = 0; i < 1500; i++)
      session.domain.transact(() => library.books.insert(library.books.length >> 1, Book.create({ pages: i })));
    await session.synced();
    const [{ longest }] = await run(served.location, raw('select max(length(rank)) as longest from emf_references'));
    expect([longest <= 200, longest > 150, session.errors]).toEqual([true, true, []]);
    expect(textOf((await served.city()).file)).toBe(textOf(file));
  });

  test('a file that takes several pieces is read whole, also in the past', async () => {
    const served = await Served.start(store, withBooks(5100));
    const { session, library, file } = await served.city();
    const before = textOf(file);
    await session.transact(() => (deleteObject(library.books.get(3000)), (library.books.get(5050).pages = 1)));
    expect([textOf((await served.city({ revision: 1 })).file), textOf((await served.city()).file)]).toEqual([
      before,
      textOf(file),
    ]);
  });

  test('a backup that is made while serving restores the whole history, with branches and tokens', async () => {
    const { served, main, topic, token } = await used(store);
    const [file, target] = [scratchPath('backup.gz'), await newLocation(store === 'PostgreSQL' ? 'libsql' : store)];
    await backupFrom(served.location, file);
    await restoreTo(file, target);
    const copy = await Served.start(target, {});
    const again = await copy.city({ token });
    expect([await again.session.log(), await again.session.branches()]).toEqual([
      await main.session.log(),
      await main.session.branches(),
    ]);
    expect([textOf((await copy.city({ branch: 'topic' })).file), await copy.text('city.xmi', 'main@1')]).toEqual([
      textOf(topic.file),
      LIBRARY['city.xmi'],
    ]);
    await again.session.merge('topic', { prefer: 'ours' });
    await copy.expectSound();
    await expect(restoreTo(file, target)).rejects.toMatchObject({ code: 'exists' });
  });

  test('a backup does not take the place of a file that is none', async () => {
    const [served, file] = [await Served.start(store), scratchPath('notes.txt')];
    writeFileSync(file, 'Mind the step.');
    await expect(backupFrom(served.location, file)).rejects.toThrow('exists, and is no backup');
    expect(readFileSync(file, 'utf8')).toBe('Mind the step.');
  });

  test('a backup that was unpacked says so, and restores once it is packed again, also with blank lines', async () => {
    const served = await Served.start(store);
    const text = gunzipSync(await (await served.fetch('backup')).arrayBuffer()).toString();
    const [file, target] = [scratchPath('backup.gz'), await newLocation(store)];
    writeFileSync(file, text);
    await expect(restoreTo(file, target)).rejects.toThrow('it is not gzipped');
    writeFileSync(file, gzipSync(`${text}\n \n`));
    await restoreTo(file, target);
    expect(await (await Served.start(target, {})).text()).toBe(await served.text());
  });

  test('a damaged backup, or one of a later release, restores nothing', async () => {
    const { served } = await used(store);
    const bytes = Buffer.from(await (await served.fetch('backup')).arrayBuffer());
    const text = gunzipSync(bytes).toString();
    const [file, target] = [scratchPath('backup.gz'), await newLocation(store)];
    for (const [content, code] of [
      [bytes.subarray(0, -40), 'invalid'],
      [Buffer.from('Hello'), 'invalid'],
      [gzipSync(text.replace(/\{"rows".*\n/, '')), 'invalid'],
      [gzipSync(text.replace('"emf_puts"', '"emf_puts; drop table emf_objects"')), 'invalid'],
      [gzipSync(text.replace('"version":1,', '')), 'invalid'],
      [gzipSync(text.replace('"version":1', '"version":2')), 'version'],
      [gzipSync('{"format":"emfkit backup","version":2}\n'), 'version'],
    ] as const) {
      writeFileSync(file, content);
      await expect(restoreTo(file, target)).rejects.toMatchObject({ code });
    }
    writeFileSync(file, bytes);
    await restoreTo(file, target);
    expect((await checkAt(target)).commits).toBe(4);
  });

  test('a session does not go on in another history than its own', async () => {
    const served = await Served.start(store);
    const { session, emma } = await served.city();
    await session.transact(() => void (emma.pages = 1));
    await served.server.close();
    await run(served.location, raw("update emf_commits set time = '2000-01-01T00:00:00.000Z'"));
    await served.resume();
    await expect(session.transact(() => void (emma.pages = 2))).rejects.toThrow('may have been restored from a backup');
  });

  test.each([
    ["update emf_objects set data = replace(data, '249', '250')", /^The table emf_objects does not agree/],
    [
      "delete from emf_references where feature = '' and source = '/city.xmi'",
      /^The table emf_references does not agree/,
    ],
    ['delete from emf_commits where revision = 2 and branch = 1', /^The log of main lacks revision 2/],
    ['update emf_branches set head = 9 where id = 2', /^The log of topic ends at 3/],
    [
      'update emf_commits set patch = replace(patch, \'"before":"Emma"\', \'"before":"X"\')',
      /^Revision 2 of main cannot be made again/,
    ],
    ['delete from emf_blobs', /^The list of the files in revision 1/],
  ])('a check notices: %s', async (statement, problem) => {
    const { served } = await used(store);
    await run(served.location, raw(statement));
    expect((await checkAt(served.location)).problems).toEqual([expect.stringMatching(problem)]);
  });

  test('an older database is migrated as a whole or not at all, and a newer one is refused', async () => {
    const { served } = await used(store);
    await served.server.close();
    const step = raw('create table emf_later (x integer)');
    await expect(
      openDatabase(served.location, { migrations: [...MIGRATIONS, [step, raw('nonsense')]] }),
    ).rejects.toThrow();
    const database = await openDatabase(served.location, { migrations: [...MIGRATIONS, [step]] });
    expect(await settingOf(database, 'version')).toBe(String(MIGRATIONS.length + 1));
    await database.close();
    await expect(served.resume()).rejects.toMatchObject({
      code: 'version',
      message: expect.stringContaining('Update emfkit'),
    });
  });
});

test('a file that is no database is refused untouched', async () => {
  const database = scratchPath('notes.txt');
  writeFileSync(database, 'My notes, which are long enough to be taken for a header. '.repeat(5));
  const before = [readFileSync(database), statSync(database).mtimeMs];
  await expect(Served.start({ database })).rejects.toThrow('file is not a database');
  await expect(checkAt({ database: scratchPath('missing.db') })).rejects.toThrow('There is no database');
  expect([readFileSync(database), statSync(database).mtimeMs]).toEqual(before);
});
