import { fileURLToPath } from 'node:url';
import type { Browser as Chromium } from 'playwright-core';
import { launchChromium } from './chromium.js';
import { type FixtureServer, serveFixture } from './fixture-server.js';
import { Tab, type TabOptions } from './tab.js';

const DEFAULTS: TabOptions = { viewport: { width: 900, height: 600 }, locale: 'en-US', timezoneId: 'UTC' };

/** A running Chromium, and the servers of the fixtures that it has opened. */
export class Browser {
  readonly #chromium: Chromium;
  readonly #servers = new Map<string, FixtureServer>();

  private constructor(chromium: Chromium) {
    this.#chromium = chromium;
  }

  /** Starts Chromium. Without one, rejects with the code `no-chromium`. */
  static async launch(): Promise<Browser> {
    return new Browser(await launchChromium());
  }

  /**
   * Opens an `http:` URL on loopback, or a fixture: the path or `file:` URL of a TypeScript module, which is bundled
   * once and runs under a strict CSP in a page whose empty `main` fills the window. Waits for the `load` event, which
   * does not wait for a top-level `await`.
   */
  async open(target: string | URL, options: TabOptions = {}): Promise<Tab> {
    const url = /^https?:/.test(String(target)) ? String(target) : await this.#serve(String(target));
    const context = await this.#chromium.newContext({ ...DEFAULTS, ...options });
    context.setDefaultTimeout(15_000);
    const tab = new Tab(await context.newPage());
    await tab.page.goto(url);
    return tab;
  }

  /** Stops Chromium and the servers. */
  async close(): Promise<void> {
    for (const server of this.#servers.values()) server.close();
    await this.#chromium.close();
  }

  async #serve(fixture: string): Promise<string> {
    const path = fixture.startsWith('file:') ? fileURLToPath(fixture) : fixture;
    const server = this.#servers.get(path) ?? (await serveFixture(path));
    this.#servers.set(path, server);
    return server.url;
  }
}
