import type { Browser } from '@emfkit/browser';
import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { bigLibrary, titleOf } from './big-library.js';
import { onEachStore, Served, until } from './harness.js';

const FORM = new URL('fixtures/book-form.ts', import.meta.url);

async function openForm(open: Browser['open'], served: Served) {
  const tab = await open(FORM);
  const { page } = tab;
  await page.goto(`${page.url()}#${served.url}`);
  const form = {
    page,
    async type(feature: string, text: string) {
      await page.getByLabel(feature).fill(text);
      await page.getByLabel(feature).blur();
    },
    value: (feature: string) => page.getByLabel(feature).inputValue(),
    shows: (feature: string, text: string) => until(async () => (await form.value(feature)) === text),
    is: (status: string) => until(async () => (await page.getByRole('status').textContent()) === status),
    alerts: () => page.getByRole('alert').allTextContents(),
    kept: () => page.evaluate(() => localStorage.length),
    /** Chromium logs each attempt to reach a server that is away. */
    expectOnlyNetworkErrors: () =>
      expect(tab.takeErrors().filter((text) => !/^WebSocket connection|^Failed to load resource/.test(text))).toEqual(
        [],
      ),
  };
  await form.is('online');
  return form;
}

describeInBrowser('two pages', (open) => {
  onEachStore((store) => {
    async function twoPages() {
      const served = await Served.start(store);
      return { served, pages: [await openForm(open, served), await openForm(open, served)] };
    }

    test("each shows the other's edits", async () => {
      const { served, pages } = await twoPages();
      await Promise.all([pages[0].type('title', 'Émma'), pages[1].type('pages', '480')]);
      await Promise.all([pages[1].shows('title', 'Émma'), pages[0].shows('pages', '480')]);
      expect(await served.text()).toContain('<books title="Émma" pages="480"');
    });

    test('of two edits of one value, the later is taken back and reported', async () => {
      const { served, pages } = await twoPages();
      await served.server.close();
      for (const [i, page] of pages.entries()) {
        await page.is('offline');
        await page.type('pages', `${i + 1}`);
      }
      await served.resume();
      const alerts = () => Promise.all(pages.map((page) => page.alerts()));
      await until(async () => (await alerts()).flat().length > 0);

      const winner = (await alerts()).findIndex((each) => each.length === 0) + 1;
      expect((await alerts()).flat()).toEqual([
        "conflict: 'Set pages' was refused. admin has changed pages of Book 'Emma' in revision 2.",
      ]);
      expect(await Promise.all(pages.map((page) => page.value('pages')))).toEqual([`${winner}`, `${winner}`]);
      expect(await served.text()).toContain(`<books title="Emma" pages="${winner}"`);
      for (const page of pages) page.expectOnlyNetworkErrors();
    });

    test('edits that could not be sent outlast a reload', async () => {
      const { served, pages } = await twoPages();
      const [ann, bob] = pages;
      await served.server.close();
      await ann.is('offline');
      await ann.type('title', 'Offline');
      await ann.type('pages', '1');
      expect(await ann.kept()).toBe(2);
      // The page must be gone before the server is back, or it would send them itself.
      const address = ann.page.url();
      await ann.page.goto('about:blank');
      await served.resume();
      await ann.page.goto(address);

      await Promise.all(pages.flatMap((page) => [page.shows('title', 'Offline'), page.shows('pages', '1')]));
      const labels = (await (await served.connect()).log()).map(({ label }) => label);
      expect(labels).toEqual(['Set pages', 'Set title', 'Import']);
      expect([await ann.kept(), await ann.alerts(), await bob.alerts()]).toEqual([0, [], []]);
      for (const page of pages) page.expectOnlyNetworkErrors();
    });
  });
});

describeInBrowser('a page over a lazy session', (open) => {
  test('has a table and a tree that reach the last row, and follow commits', async () => {
    const served = await Served.start('libsql', bigLibrary(2000));
    const tab = await open(new URL('fixtures/book-lists.ts', import.meta.url));
    const { page } = tab;
    await page.goto(`${page.url()}#${served.url}`);
    const [table, tree] = [page.getByRole('grid', { name: 'Books' }), page.getByRole('tree', { name: 'City' })];
    await until(async () => (await table.getAttribute('aria-rowcount')) === '2001');
    await table.press('Control+End');
    await table.getByText(titleOf(1999)).waitFor();
    await page.getByRole('searchbox').or(page.getByRole('combobox')).fill('*99<');
    await page.getByRole('columnheader', { name: 'Pages' }).click();
    await page.getByRole('columnheader', { name: 'Pages' }).click();
    await until(async () => (await table.getByRole('row').nth(1).textContent())?.includes(titleOf(1999)));
    await tree.getByText('101 – 200').dblclick();
    await tree.getByText(`Book '${titleOf(100)}'`).waitFor();

    const { session, library, Book } = await served.city();
    await session.transact(() => library.books.insert(100, Book.create({ title: 'Room 999', pages: 5000 })));
    await Promise.all([table.getByText('Room 999').waitFor(), tree.getByText("Book 'Room 999'").waitFor()]);
    if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });
    expect(await tab.violations()).toEqual([]);
  });
});
