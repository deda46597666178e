import { afterAll, afterEach, beforeAll, describe, expect } from '@jest/globals';
import { Browser } from './browser.js';
import { findChromium, NO_CHROMIUM } from './chromium.js';
import type { Tab } from './tab.js';

/**
 * A `describe` whose tests share one Chromium. The tabs that a test opens are closed after it, and it fails if one of
 * them has an error that it did not take. Without Chromium the tests are skipped and a line says so, unless
 * `EMFKIT_REQUIRE_BROWSER` is set: then they fail.
 */
export function describeInBrowser(name: string, body: (open: Browser['open']) => void): void {
  const isSkipped = !findChromium() && !process.env.EMFKIT_REQUIRE_BROWSER;
  if (isSkipped) process.stderr.write(`Skipping the browser tests of '${name}'. ${NO_CHROMIUM}.\n`);

  (isSkipped ? describe.skip : describe)(name, () => {
    let browser: Browser | undefined;
    const tabs: Tab[] = [];

    beforeAll(async () => {
      browser = await Browser.launch();
    });
    afterEach(async () => {
      const opened = tabs.splice(0);
      await Promise.all(opened.map((tab) => tab.close()));
      expect(opened.flatMap((tab) => tab.takeErrors())).toEqual([]);
    });
    afterAll(() => browser?.close());

    body(async (target, options) => {
      const tab = await browser!.open(target, options);
      tabs.push(tab);
      return tab;
    });
  });
}
