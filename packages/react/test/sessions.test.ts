import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeInBrowser } from '@emfkit/browser/jest';
import { connect, type Session } from '@emfkit/repository';
import { type RepositoryServer, serve } from '@emfkit/repository-server';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { openPage } from './driver.js';

describeInBrowser('the hooks on a session', (open) => {
  let folder: string, server: RepositoryServer, other: Session;
  const connected = (code: string) =>
    openPage(open, `window.session = await connect(${JSON.stringify(server.url)}); ${code}`);

  beforeEach(async () => {
    folder = mkdtempSync(join(tmpdir(), 'emfkit-react-'));
    server = await serve({ database: join(folder, 'models.db'), port: 0 });
    for (const name of ['library.ecore', 'city.xmi']) {
      const body = readFileSync(new URL(`../../../examples/models/${name}`, import.meta.url));
      await fetch(new URL(`files/main/${name}`, server.url), {
        method: 'PUT',
        headers: { Authorization: `Bearer ${server.token}` },
        body,
      });
    }
    other = await connect(server.url);
  });

  afterEach(async () => {
    await other.close();
    await server.close();
    rmSync(folder, { recursive: true });
  });

  test("another's commit and the state of the session are shown, each by the components that read it", async () => {
    const { run, sees } = await connected(`
      const [emma] = (await session.load('city.xmi')).contents.get(0).books;
      const logged = (name, useText) => () => (React.useEffect(() => void renders.push(name)), h('p', null, useText()));
      const Author = logged('author', () => useModel(() => emma.authors.get(0).name));
      const Status = logged('status', () => useSession(({ status }) => status));
      const Revision = logged('revision', () => 'Revision ' + useSession().revision);
      await rendersOf(() => show([h(Author), h(Status), h(Revision)], { session }));
      renders.length = 0`);
    const austen = (await other.load('city.xmi')).contents.get(0).writers.get(0);
    await other.transact(() => (austen.name = 'A Lady'));
    await sees('A Lady');
    await sees(`Revision ${other.revision}`);
    expect(await run("return renders.filter((name) => name !== 'revision')")).toEqual(['author']);
    await run('await session.close()');
    await sees('closed');
  });

  const LAZY = `
    window.city = await session.load('city.xmi', { lazy: true });
    window.fallbacks = 0;
    const Loading = () => (React.useEffect(() => void fallbacks++, []), h('p', null, 'Loading'));
    window.showLazily = (element) => show([h(React.Suspense, { fallback: h(Loading) }, element)], { session });
    window.Author = ({ index }) => h('p', null, useModel(() => city.contents.get(0).books.get(index).authors.get(0).name));`;

  test('a read of a lazy file suspends until it is loaded, and then follows commits into what is not loaded', async () => {
    const { run, sees } = await connected(LAZY);
    expect(await run("showLazily(h(Author, { index: 3 })); return document.querySelector('main').textContent")).toBe(
      'Loading',
    );
    await sees('Wilkie Collins');
    await run('await session.trim()');
    const { books, writers } = (await other.load('city.xmi')).contents.get(0);
    await other.transact(() => books.get(3).authors.insert(0, writers.get(1)));
    await sees('Mary Shelley');
    await other.transact(() => (writers.get(1).name = 'Mary Godwin'));
    await sees('Mary Godwin');
  });

  test('the objects that a component shows stay loaded until it goes, and its edits load what they need', async () => {
    const { page, run, sees } = await connected(`${LAZY}
      function Title({ book }) {
        const [authors, setAuthors] = useFeature(book, 'authors');
        const { undo } = useHistory();
        const text = useModel(() => book.title) + ' has ' + authors.length;
        return h('p', null, h('button', { onClick: () => setAuthors([]) }, text), h('button', { onClick: undo }, 'Undo'));
      }
      const Last = () => h(Title, { book: (window.last = useModel(() => city.contents.get(0).books.get(3))) });
      showLazily(h(Last))`);
    await sees('The Moonstone has 1');
    expect(
      await run('await rendersOf(() => (fallbacks = 0)); await rendersOf(() => session.trim()); return fallbacks'),
    ).toBe(0);
    await page.getByRole('button', { name: 'The Moonstone' }).click();
    await sees('The Moonstone has 0');
    await run('await session.synced(); await session.trim()');
    await page.getByRole('button', { name: 'Undo' }).click();
    await sees('The Moonstone has 1');
    expect(
      await run(
        'await rendersOf(() => show([])); await session.synced(); await session.trim(); return last.eIsProxy()',
      ),
    ).toBe(true);
  });

  test('a load that fails reaches the error boundary', async () => {
    const { page } = await connected(`${LAZY} await session.close(); showLazily(h(Author, { index: 0 }))`);
    expect(await page.getByRole('alert').textContent()).toMatch(/closed|ended/);
  });
});
