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
});
