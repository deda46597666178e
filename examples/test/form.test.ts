import { readFileSync } from 'node:fs';
import { describeInBrowser } from '@emfkit/browser/jest';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { start } from './script.js';

describeInBrowser('the form', (open) => {
  let server;
  beforeAll(() => void (server = start('form')));
  afterAll(() => server.stop());

  async function openForm() {
    const tab = await open(await server.origin());
    const { page } = tab;
    await page.getByText('Errors in the library: 0').waitFor();
    const field = (label: string) => page.getByLabel(label, { exact: true });
    const errors = async () => (await page.locator('.error').allTextContents()).slice(0, 3);
    return { tab, page, field, errors };
  }

  test('errors follow typing, each beside its field', async () => {
    const { tab, field, errors } = await openForm();
    await field('Title').clear();
    await field('Pages').fill('0');
    await field('ISBN').pressSequentially('978-000000000');
    expect(await errors()).toEqual([
      "'title' is required. Give it a value.",
      'A book has at least one page.',
      'An ISBN has 13 digits, with or without hyphens.',
    ]);
    expect(await tab.violations()).toEqual([]);

    await field('ISBN').press('2');
    await field('Title').press('E');
    await field('Pages').fill('12');
    await field('Pages').press('x');
    expect(await errors()).toEqual(['', 'That does not fit, so it is still 12.', '']);
  });

  test('undo takes back a field at a time, and goes to its book', async () => {
    const { page, field, errors } = await openForm();
    await field('ISBN').pressSequentially('123');
    await field('Book').selectOption('Persuasion');
    await field('Genre').selectOption('Mystery');
    await page.keyboard.press('Control+z');
    expect(await field('Genre').inputValue()).toBe('Fiction');

    await page.getByRole('button', { name: 'Undo' }).click();
    expect([await field('Title').inputValue(), await field('ISBN').inputValue()]).toEqual(['Emma', '']);
    expect(await errors()).toEqual(['', '', '']);
    expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);

    await page.keyboard.press('Control+y');
    expect([await field('ISBN').inputValue(), await field('ISBN').getAttribute('aria-invalid')]).toEqual([
      '123',
      'true',
    ]);
  });

  test('the download has the edits', async () => {
    const { page, field } = await openForm();
    await field('Title').fill('<b>Emma');
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('<books title="&lt;b>Emma" pages="474"');
  });
});
