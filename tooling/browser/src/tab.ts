/// <reference lib="dom" />
import axe from 'axe-core';
import type { BrowserContextOptions, Page } from 'playwright-core';

/** Playwright's options for a context, such as `viewport`, `colorScheme`, `locale` and `timezoneId`. */
export type TabOptions = BrowserContextOptions;

/** An open page, with storage of its own. */
export class Tab {
  readonly #errors: string[] = [];

  /** @internal */
  constructor(
    /** Drives the page. */
    readonly page: Page,
  ) {
    page.on('pageerror', (error) => this.#errors.push(error.stack || error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') this.#errors.push(message.text());
    });
  }

  /** The console errors, CSP violations and uncaught exceptions since the last call. */
  takeErrors(): string[] {
    return this.#errors.splice(0);
  }

  /**
   * Runs axe-core on the page as it is now, and gives a line for each element that breaks a rule.
   * A fixture is not a whole page, so it needs no heading.
   */
  async violations(): Promise<string[]> {
    if (await this.page.evaluate(() => !('axe' in globalThis))) await this.page.evaluate(`${axe.source};0`);
    const { violations } = await this.page.evaluate(() =>
      (globalThis as unknown as { axe: typeof axe }).axe.run({
        preload: false,
        resultTypes: ['violations'],
        rules: { 'page-has-heading-one': { enabled: document.title !== 'Fixture' } },
      }),
    );
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  }

  /** Closes the page, without asking its `beforeunload`. */
  close(): Promise<void> {
    return this.page.context().close();
  }
}
