import { expect, test } from '@jest/globals';
import { findChromium } from '../src/index.js';
import { describeInBrowser } from '../src/jest.js';

const counter = new URL('fixtures/counter.ts', import.meta.url);

test('CHROMIUM is the only place that is tried, when it is set', () => {
  expect(findChromium({ CHROMIUM: process.execPath })).toBe(process.execPath);
  expect(findChromium({ ...process.env, CHROMIUM: `${process.execPath}-missing` })).toBeUndefined();
});

describeInBrowser('a tab', (open) => {
  test('runs a fixture, and opens a URL', async () => {
    const { page } = await open(counter);
    await page.getByRole('button').click();
    await page.waitForFunction(() => document.querySelector('button')!.textContent === '1');
    const again = await open(page.url());
    expect(await again.page.getByRole('button').textContent()).toBe('0');
  });

  test('keeps console errors, exceptions and violations of the CSP', async () => {
    const tab = await open(counter);
    const thrown = tab.page.waitForEvent('pageerror');
    await tab.page.evaluate(() => {
      console.error('logged');
      document.body.setAttribute('style', 'color: red');
      setTimeout(() => reportError(new Error('thrown')));
    });
    await thrown;
    expect(tab.takeErrors().join()).toMatch(/logged.*Content Security Policy.*thrown/s);
  });

  test('lists what axe finds', async () => {
    const tab = await open(counter);
    expect(await tab.violations()).toEqual([]);
    await tab.page.getByRole('button').evaluate((button) => (button.textContent = ''));
    expect(await tab.violations()).toEqual([expect.stringMatching(/^button-name: <button>/)]);
  });
});
