import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { running, serving, sessionAt } from '../repository/serving.js';
import { workspace } from '../workspace.js';
import { drive, eventually, starter } from './driver.js';

const LIBRARY = starter();

async function team(files = LIBRARY) {
  const { folder } = workspace(files);
  const start = (port: string) => serving(['--port', port], { EMFKIT_TOKEN: 'sesame' }, folder);
  const server = await start('0');
  await running('repo', 'import', folder, '--url', server.url);
  const admin = await sessionAt(server.url);
  return {
    server,
    admin,
    restart: () => start(server.port),
    async addressOf(name: string) {
      const { out } = await running('repo', 'token', 'create', name, '--role', 'write', '--url', server.url);
      return new URL(server.url.replace('sesame', out.trim().replace(/^.*token=/, '')));
    },
    /** The text of a file at the head of a branch. */
    text: async (path: string, branch = 'main') =>
      (await fetch(new URL(`files/${branch}/${path}?token=sesame`, server.url))).text(),
  };
}

test('the page needs a token, and a program still gets the plain answer', async () => {
  const { server } = await team();
  const ask = (path: string, accept = 'text/html') => fetch(new URL(path, server.url), { headers: { accept } });
  const refused = await Promise.all(['/', '/?token=wrong', '/editor/main.js'].map((path) => ask(path)));
  expect(refused.map(({ status }) => status)).toEqual([401, 401, 401]);
  expect((await ask('/?token=sesame')).headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self'/,
  );
  expect((await ask('/editor/other.js?token=sesame')).status).toBe(404);
  expect(await (await ask('/?token=sesame', '*/*')).text()).toMatch(/^This is an emfkit repository/);
});

describeInBrowser('the editor on a repository', (open) => {
  test('lets two pages edit by keyboard, through a lock, a restart of the server and a conflict', async () => {
    const { server, restart, addressOf, text } = await team();
    const [ann, bob] = [await drive(open, await addressOf('ann')), await drive(open, await addressOf('bob'))];
    await ann.rename('Emma', 'Emma II');
    await bob.row('Emma II').waitFor();
    await ann.press('Alt+Shift+L');
    await bob.page.getByText('locked by ann · selected by ann').waitFor();
    await bob.press('Alt+Shift+P');
    await bob.page.getByRole('row', { name: /ann Emma II.*Emma II/ }).waitFor();
    await bob.press('End', 'Enter');
    await bob.page.getByText('Read-only', { exact: true }).waitFor();
    await bob.look('people');
    await ann.press('Alt+Shift+L');
    await bob.page.getByText('Read-only', { exact: true }).waitFor({ state: 'detached' });

    await server.stop('SIGKILL');
    for (const [each, pages] of [
      [ann, '480'],
      [bob, '490'],
    ] as const) {
      await each.page.getByText('The server cannot be reached.').waitFor();
      await each.set('Pages', pages);
      await each.page.getByText('Offline, edits wait').waitFor();
    }
    await ann.look('offline');
    await restart();
    const refusalOf = (each: typeof ann) => each.dialog('Your edit was refused');
    const loser = await Promise.any(
      [ann, bob].map((each) =>
        refusalOf(each)
          .waitFor()
          .then(() => each),
      ),
    );
    const [mine, theirs] = loser === ann ? ['480', '490'] : ['490', '480'];
    await refusalOf(loser)
      .getByRole('radio', { name: `In the repository, ${theirs}` })
      .waitFor();
    await refusalOf(loser)
      .getByRole('radio', { name: `Mine, ${mine}` })
      .waitFor();
    await loser.press('Space');
    await loser.look('refused');
    await loser.answer('Apply');
    for (const { page } of [ann, bob]) {
      await eventually(() => page.getByLabel('Pages', { exact: true }).inputValue(), mine);
      await page.getByText('Connected', { exact: true }).waitFor();
    }
    expect(await text('city.xmi')).toBe(LIBRARY['city.xmi'].replace('Emma', 'Emma II').replace('474', mine));
    expect(
      [ann, bob].flatMap(({ tab }) => tab.takeErrors()).filter((error) => !/net::ERR_|WebSocket|503/.test(error)),
    ).toEqual([]);
  }, 120_000);

  test('shows and reverts commits, checks the rules, and makes and merges a branch', async () => {
    const { server, admin, text } = await team();
    const { page, press, goTo, set, rename, choose, enter, answer, dialog, tabTo, row, look } = await drive(
      open,
      new URL(server.url),
    );
    await goTo('Emma');
    await set('Pages', '0');
    await page.getByRole('tabpanel').getByText('A book has at least one page.').waitFor();
    await goTo('Frankenstein');
    await press('Delete', 'Control+Shift+h');
    await page.getByRole('row', { name: /^3 Delete/ }).waitFor();
    await look('history');
    await press('Home', 'Enter');
    await dialog('Revision 3: Delete')
      .getByRole('row', { name: /City Library.*Books Frankenstein.*deleted/ })
      .waitFor();
    await look('commit');
    await answer('Revert');
    await row('Frankenstein').waitFor();

    await choose('F10', 'Branch');
    await Promise.all([page.waitForEvent('load'), enter('New branch', 'draft')]);
    await page.locator('.splash').waitFor({ state: 'detached' });
    await rename('Emma', 'Draft');
    await set('Pages', '7');
    await page.getByText('Connected', { exact: true }).waitFor();
    const emma = (await admin.load('city.xmi')).contents.get(0).books.get(0);
    await admin.transact(() => Object.assign(emma, { title: 'Final', pages: 9 }));
    await choose('F10', 'Switch to');
    await dialog('Switch to a branch').getByText('main', { exact: true }).waitFor();
    await look('branches');
    await Promise.all([page.waitForEvent('load'), enter('Switch to a branch', 'main')]);
    await page.locator('.splash').waitFor({ state: 'detached' });
    await choose('F10', 'Merge');
    await enter('Merge into main', 'draft');
    const conflicts = dialog('Merging draft: there are conflicts');
    await tabTo(conflicts.getByRole('radio', { name: 'Title of Final (Book): main, Final' }));
    await press('Space');
    await tabTo(conflicts.getByRole('radio', { name: /main, 9/ }));
    await press('ArrowRight');
    await look('branch-conflict');
    await answer('Merge');
    await page.getByText('Merging draft has changed 1 file.').waitFor();
    expect(await text('city.xmi')).toContain('title="Final" pages="7"');
  }, 120_000);

  test('creates, moves and deletes files, and lists the instances of a class', async () => {
    const { server, admin } = await team();
    const { page, press, enter, answer, file, goTo, look } = await drive(open, new URL(server.url));
    const files = () => admin.synced().then(() => admin.files);
    await goTo('Emma');
    await press('Control+Shift+l');
    await page
      .getByRole('grid', { name: 'Instances of Book' })
      .getByRole('row', { name: /Frankenstein 280/ })
      .waitFor();
    await look('repository-instances');
    await press('Escape', 'Alt+Shift+N');
    await enter(/^New model:/, 'Writer');
    await enter('New model of Writer', 'guest');
    await file('guest.xmi').click();
    await press('F2');
    await enter(/^Rename or move/, 'visitor.xmi');
    await eventually(files, ['city.xmi', 'library.ecore', 'visitor.xmi']);
    await file('visitor.xmi').click();
    await page.getByRole('navigation').getByText('visitor.xmi').waitFor();
    await press('Delete');
    await answer('Delete');
    await eventually(files, ['city.xmi', 'library.ecore']);
  });
});

describeInBrowser('the editor on a lazy branch', (open) => {
  test('loads what is shown, edits in a long list, and says what it has not checked', async () => {
    const books = Array.from({ length: 600 }, (_, n) => `  <books title="Volume ${n}" pages="${n}"/>\n`).join('');
    const city = LIBRARY['city.xmi'].replace('  <writers', `${books}  <writers`);
    const { server, text } = await team({ ...LIBRARY, 'city.xmi': city });
    const { page, press, goTo, name, set, choose, property, enter, dialog, answer, row, look } = await drive(
      open,
      new URL(`${server.url}&lazy=true`),
    );
    const has = (part: string) => eventually(async () => (await text('city.xmi')).includes(part), true);
    await row('501 – 600').waitFor();
    await page.getByText(/Only loaded objects are checked/).waitFor();
    await goTo('Volume 0');
    await page.getByRole('tabpanel').getByText('A book has at least one page.').waitFor();
    await look('lazy');

    await press('Control+k');
    await dialog('Go to object').waitFor();
    await page.keyboard.type('library');
    await dialog('Go to object')
      .getByRole('row', { name: /^City Library/ })
      .waitFor();
    await dialog('Go to object').getByRole('button', { name: 'Cancel' }).click();
    await dialog('Go to object').waitFor({ state: 'detached' });
    await goTo('Volume 450', '450');
    await set('Pages', '7');
    await property('Add to Authors');
    await press('Enter');
    await enter('Add to Authors', 'shelley');
    await has('title="Volume 450" pages="7" authors="//@writers.1"');
    await press('Escape');
    await choose('Control+Shift+Enter', 'Book');
    await name('Sequel');
    await has('authors="//@writers.1"/>\n  <books title="Sequel"/>');
    await press('Alt+ArrowDown');
    await has('pages="451"/>\n  <books title="Sequel"/>');

    await goTo('Mary Shelley');
    await page.getByRole('button', { name: 'Books 2: Volume 450' }).waitFor();
    await press('Control+Shift+d');
    await page.getByRole('tabpanel').getByRole('button', { name: 'Book Frankenstein' }).waitFor();
    await press('Control+e');
    await page.keyboard.type('books.pages->sum()');
    await press('Enter');
    await page.getByRole('tabpanel').getByText('287', { exact: true }).waitFor();
    await press('Escape', 'Delete');
    await page.getByText(/Deleting also removed 2 references/).waitFor();
    await has('title="Volume 450" pages="7"/>');
    await press('Control+z');
    await has('name="Mary Shelley"');

    await goTo('Volume 7');
    await press('Control+Shift+l');
    await page.getByText('603 rows').waitFor();
    await press('Control+Shift+h');
    await page.getByRole('row', { name: /Undo Delete/ }).waitFor();
    await press('End', 'ArrowUp', 'Enter');
    await dialog(/^Revision 2/)
      .getByRole('row', { name: /Volume 450 \(Book\) Pages 450 7/ })
      .waitFor();
    await answer('Close');
  }, 120_000);
});
