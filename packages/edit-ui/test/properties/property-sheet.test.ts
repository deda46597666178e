import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { eventually, names, openEditor } from '../driver.js';

describeInBrowser('the property sheet', (open) => {
  test('has a fitting control for each type', async () => {
    const { row, field, sheet, press, sees } = await openEditor(open);
    await row('Tea').click();
    const texts = { Count: ' 7', Serial: '9007199254740993', Price: '1.50', Grade: 'A', Since: '2024-07-01T12:00' };
    for (const [name, text] of Object.entries(texts)) await field(name).fill(text);
    await field('Sold').check();
    await field('Organic').selectOption('false');
    await field('Size').selectOption('large');
    await field('Notes').focus();
    await press('a', 'Enter', 'b', 'Control+Enter');
    await sees(
      '[tea.count, String(tea.serial), tea.price, tea.grade, tea.since?.toISOString(), tea.sold, tea.organic, tea.size, tea.notes]',
      [7, '9007199254740993', '1.50', 'A', '2024-07-01T10:00:00.000Z', true, false, 'large', 'a\nb'],
    );
    expect(await field('Count').inputValue()).toBe('7');
    await sheet.getByText('Derived').click();
    await sheet.getByText('14', { exact: true }).waitFor();
  });

  test('says why a text does not fit, and follows undo, reset and other edits', async () => {
    const { row, field, sheet, button, press, edit, sees } = await openEditor(open);
    await row('Tea').click();
    await field('Count').fill('3000000000');
    await press('Enter');
    await sheet.getByText(/whole number/).waitFor();
    expect(await field('Count').getAttribute('aria-invalid')).toBe('true');
    await edit('tea.count = 5');
    expect(await field('Count').inputValue()).toBe('3000000000');
    await press('Escape');
    expect([await field('Count').inputValue(), await sheet.getByText(/whole number/).count()]).toEqual(['5', 0]);

    await button('Reset Count').click();
    await sees('tea.count', 0);
    await press('Control+z');
    await eventually(() => field('Count').inputValue(), '5');
    await field('Count').fill('6');
    await row('Rice').click();
    await sees('[tea.count, rice.count]', [6, 0]);
  });

  test('leaves a text alone that is only looked at, whatever its line ends', async () => {
    const { row, field, edit, run } = await openEditor(open);
    await edit(String.raw`tea.notes = 'a\r\nb'; tea.since = new Date(1234)`);
    await row('Tea').click();
    for (const name of ['Notes', 'Since', 'Grade', 'Name']) await field(name).focus();
    expect(await run('[tea.notes, +tea.since, domain.commandStack.undoCommand.label]')).toEqual([
      'a\r\nb',
      1234,
      'Edit',
    ]);
  });

  test('keeps the line ends of a text that is edited', async () => {
    const { row, field, press, edit, sees } = await openEditor(open);
    await row('Tea').click();
    for (const [before, typed, after] of [
      ['a\r\nb', 'a\nb\nc', 'a\r\nb\r\nc'],
      ['a\r\nb\nc\rd', 'a\nB\nc\nd', 'a\r\nB\nc\rd'],
      ['a\nb\r\nc\rd', 'a\nnew\nb\nc\nd', 'a\nnew\r\nb\r\nc\rd'],
      ['a\nb\r\nc\rd', 'a\nc\nd', 'a\nc\rd'],
    ]) {
      await edit(`tea.notes = ${JSON.stringify(before)}`);
      await field('Notes').fill(typed);
      await press('Control+Enter');
      await sees('tea.notes', after);
    }
  });

  test('shows any date that comes later, and edits one within the hour that comes twice', async () => {
    const { row, field, press, edit, sees } = await openEditor(open);
    await row('Tea').click();
    await edit(`tea.since = new Date('+012000-01-01T00:00Z')`);
    await eventually(() => field('Since').inputValue(), '12000-01-01T01:00:00.000+0100');
    for (const hour of ['00', '01']) {
      await edit(`tea.since = new Date('2024-10-27T${hour}:30Z')`);
      await field('Since').fill('2024-10-27T02:31');
      await press('Enter');
      await sees('tea.since.toISOString()', `2024-10-27T${hour}:31:00.000Z`);
    }
    await field('Since').fill('2024-07-01T12:00');
    await press('Enter');
    await sees('tea.since.toISOString()', '2024-07-01T10:00:00.000Z');
  });

  test('does not pass over half a date, nor drop a refused text without a word', async () => {
    const { page, row, field, sheet, press, run, sees } = await openEditor(open);
    await row('Tea').click();
    await field('Since').pressSequentially('07012024');
    await press('Control+s');
    await sheet.getByText('Give a whole date and time.').waitFor();
    await press('Escape');
    expect(await run('[host.saves, editor.sheet.hasDraft]')).toEqual([0, false]);

    await field('Count').fill('12x');
    await row('Rice').click();
    await page.getByText('The value that you typed does not fit, and was not kept.').waitFor();
    await sees('[tea.count, rice.count, document.activeElement.closest("[role=tree]") !== null]', [0, 0, true]);
  });

  test('picks references in a table, with earlier picks first', async () => {
    const { page, row, button, press, sees } = await openEditor(open);
    const offered = () =>
      page.getByRole('dialog').locator('[role=gridcell]:first-child:has(.emf-icon) .emf-text').allTextContents();
    await row('Tea').click();
    await button('Maker: Acme').click();
    await eventually(offered, ['Acme', 'Bolt']);
    await page.keyboard.type('bo');
    await press('Enter');
    await sees('[tea.maker.name, document.activeElement.ariaLabel]', ['Bolt', 'Maker: Bolt']);
    await press('Enter');
    await eventually(offered, ['Bolt', 'Acme']);
    await button('Cancel').click();

    await button('Add to Related').click();
    await page.getByRole('dialog').getByText('Soap').click();
    await page
      .getByRole('dialog')
      .getByText('Rice')
      .click({ modifiers: ['Control'] });
    await button('Add').click();
    await sees(names('tea.related'), ['Soap', 'Rice']);
    await button('Add to Related').click();
    await eventually(offered, ['Tea']);
  });

  test('adds to, changes, reorders and shortens a list, and shows a long one in part', async () => {
    const { row, field, sheet, button, press, edit, sees } = await openEditor(open);
    await row('Tea').click();
    for (const tag of ['green', 'loose', 'fair']) {
      await field('Add to Tags').fill(tag);
      await press('Enter');
      await eventually(() => field('Add to Tags').inputValue(), '');
    }
    await field('Tags 1').fill('black');
    await button('Move Tags 3 up').click();
    await sees('[...tea.tags]', ['black', 'fair', 'loose']);
    await press('Enter');
    await sees('[...tea.tags]', ['fair', 'black', 'loose']);
    await button('Remove Tags 2').click();
    await sees('[...tea.tags]', ['fair', 'loose']);

    await edit('tea.tags = Array.from({ length: 5000 }, (_, n) => `t${n}`)');
    await button('4,990 more…').click();
    expect(await sheet.getByRole('listitem').count()).toBe(50);
  });

  test('edits what several items share, in one step', async () => {
    const { row, field, press, sees } = await openEditor(open);
    await row('Tea').click();
    await row('Rice').click({ modifiers: ['Shift'] });
    expect([await field('Name').getAttribute('placeholder'), await field('Add to Tags').count()]).toEqual([
      'Different values',
      0,
    ]);
    await field('Count').fill('9');
    await press('Enter');
    await sees('[tea.count, rice.count, tea.name]', [9, 9, 'Tea']);
    await press('Control+z');
    await sees('[tea.count, rice.count]', [0, 0]);
  });
});
