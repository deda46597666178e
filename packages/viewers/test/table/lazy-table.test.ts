import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { active, opener, press, rows, selected, takeLog, text } from '../page.js';

const fixture = new URL('../fixtures/table.ts', import.meta.url);
const ready = (page) => page.evaluate(() => table.ready());
const status = (page) => page.getByRole('status').textContent();

describeInBrowser('a lazy table', (open) => {
  const tabWith = opener(open, fixture);

  test('is filtered and picked from without leaving the field, and then shows the picks first', async () => {
    const tab = await tabWith(() => show({ picks: [{ name: 'Gone' }] }));
    const { page } = tab;
    await press(page, 'Tab', '*', 'l', 'i');
    expect([await rows(page), await status(page)]).toEqual([['ArrayList|10', 'LinkedList|40'], '2 rows']);
    expect(await page.locator('mark').allTextContents()).toEqual(['Li', 'Li']);
    await press(page, 'ArrowDown', 'Enter', 'Control+a', 'N', 'F', 'Enter', 'x', 'Enter');
    expect([await takeLog(page), await page.locator('.emf-empty').textContent()]).toEqual([
      ['LinkedList', 'NumberFormat'],
      'No matches',
    ]);
    await page.getByRole('combobox').clear();
    await press(page, 'ArrowDown', 'ArrowDown');
    expect(await rows(page)).toEqual([
      'NumberFormat|50',
      'LinkedList|40',
      'Others',
      'NullPointerException|30',
      'ArrayList|10',
      'HashMap|20',
    ]);
    expect([await active(page), await tab.violations()]).toEqual(['NullPointerException30', []]);
  });

  test('keeps its selection through sorting, filtering and refreshing', async () => {
    const { page } = await tabWith(async () => {
      await show({ multiple: true });
      table.on('contextMenu', ({ element }) => log.push(`menu ${element.name}`));
    });
    await text(page, 'ArrayList').click();
    await text(page, 'HashMap').click({ modifiers: ['Shift'] });
    await text(page, 'NumberFormat').click({ modifiers: ['Control'] });
    await text(page, 'Size').dblclick();
    expect((await rows(page)).map((row) => row.slice(-2))).toEqual(['50', '40', '30', '20', '10']);
    expect(await page.locator('[aria-sort=descending]').textContent()).toBe('Size');
    await page.getByRole('grid').focus();
    await press(page, 'h');
    expect([await rows(page), await status(page)]).toEqual([['HashMap|20'], '1 row · 2 selected']);
    await page.evaluate(() => ((table.filter = ''), classes.push({ name: 'Set', size: 1 }), table.refresh()));
    expect([await selected(page), await status(page)]).toEqual([['HashMap|20', 'ArrayList|10'], '6 rows · 2 selected']);
    await press(page, 'Tab', 'ArrowRight', 'ArrowRight', 'Shift+F10');
    expect(await active(page)).toBe('20');
    await press(page, 'Enter');
    await text(page, 'Set').dblclick();
    expect(await takeLog(page)).toEqual(['menu HashMap', 'ArrayList,HashMap', 'Set']);
  });

  test('without a filter field, stays where it is scrolled to when it is refreshed', async () => {
    const { page } = await tabWith(async () => {
      await show({ source: server, filterField: false });
      table.focus();
    });
    await press(page, 'x', 'End', 'PageUp');
    const before = await rows(page);
    await page.evaluate(() => ((server.rows[4990].size = -1), table.refresh()));
    expect(await rows(page)).toEqual(before.map((row) => row.replace('|990', '|-1')));
    expect([await active(page), await page.getByRole('combobox').count()]).toEqual(['Row4979979', 0]);
  });

  test('reaches the end of a million rows, and takes keys while it searches them', async () => {
    const { page } = await tabWith(() => show({ source: numbered(1_000_000) }));
    await page.getByRole('grid').evaluate((viewport) => (viewport.scrollTop = viewport.scrollHeight));
    await text(page, 'Row999999').click();
    expect([await active(page), (await rows(page)).length < 40]).toEqual(['Row999999999', true]);
    await page.evaluate(() => table.select([{ name: 'Row654321' }]));
    await text(page, 'Row654322').waitFor();
    expect(await active(page)).toBe('Row654321321');
    await page.keyboard.type('*77777');
    await press(page, 'ArrowDown', 'Enter');
    await page.waitForFunction(() => log.length > 0);
    expect([await takeLog(page), await status(page)]).toEqual([['Row177777'], '19 rows']);
  });

  test('asks a source only for the pages in view, shows progress, and aborts a stale query', async () => {
    const { page } = await tabWith(() => show({ source: server, delay: 0 }));
    const asked = () =>
      page.evaluate(() =>
        server.requests.map(
          ({ query, offset, signal }) => `${query.filter}@${offset}${signal.aborted ? ' aborted' : ''}`,
        ),
      );
    await press(page, 'Tab', 'Tab', 'End');
    await text(page, 'Row4999').waitFor();
    expect([await asked(), await selected(page)]).toEqual([['@0', '@4900'], ['Row4999|999']]);

    await page.evaluate(() => (server.isHeld = true));
    await page.keyboard.type('R4');
    await page.evaluate(() => server.requests.at(-1).progress(0.4));
    expect(await page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('40');
    await page.evaluate(() => server.requests.reverse().forEach(({ answer }) => answer()));
    expect([(await asked()).slice(0, 2), await status(page)]).toEqual([['R4@0', 'R@0 aborted'], '1,111 rows']);
    expect(await page.getByRole('progressbar').count()).toBe(0);
  });

  test('waits for a pause in typing before it asks a source, unless Enter is pressed', async () => {
    const { page } = await tabWith(() => show({ source: server, delay: 600_000 }));
    await press(page, 'Tab', 'R', '4', '2', 'Enter');
    await ready(page);
    expect(await page.evaluate(() => server.requests.map(({ query }) => query.filter))).toEqual(['', 'R42']);
    expect(await takeLog(page)).toEqual(['Row42']);
  });

  test('shows a failed page, first or later, and retries it', async () => {
    const setUp = () => {
      server.isHeld = true;
      void show({ source: server });
      table.on('error', ({ error }) => log.push(error.message));
    };
    const tab = await tabWith(setUp, { colorScheme: 'dark' });
    const { page } = tab;
    const fail = () => page.evaluate(() => server.requests.pop().reject(new Error('<b>offline</b>')));
    const answer = () => page.evaluate(() => server.requests.pop().answer());
    await fail();
    expect(await page.getByRole('alert').textContent()).toBe('Could not load: <b>offline</b>');
    await page.getByRole('button', { name: 'Retry' }).click();
    await answer();
    await press(page, 'Tab', 'End');
    expect(await active(page)).toBe('Loading…');
    await fail();
    await page.waitForFunction(() => {
      const { scrollTop, clientHeight, scrollHeight } = document.querySelector('[role=grid]');
      return scrollTop + clientHeight >= scrollHeight;
    });
    expect([await active(page), await tab.violations()]).toEqual(['Not loaded', []]);
    await press(page, 'Tab', 'Tab', 'Tab', 'Enter');
    await answer();
    expect([await active(page), await page.getByRole('alert').count()]).toEqual(['Row4999999', 0]);
    expect(await takeLog(page)).toEqual(['<b>offline</b>', '<b>offline</b>']);
  });
});
