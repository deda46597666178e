import { Browser, type Locator, type Page } from '@emfkit/browser';
import type { Measurement } from '../benchmark.js';
import { installPauseMeter, type PauseMeter } from './pause-meter.js';

declare const pauseMeter: PauseMeter;

const PATIENCE = 300_000;
/** The checks and the draft follow an edit after a pause. An action is over once there has been no sign for this long. */
const CALM = 1200;

/** Works the editor's page by keyboard, and keeps its longest pause without a sign of progress. */
export class User {
  #worst = { action: '', pause: 0 };

  /** Opens an address, and measures what `journey` does there. It names the action with the longest pause on standard error. */
  static async measure(url: URL, journey: (user: User) => Promise<void>): Promise<Measurement> {
    const browser = await Browser.launch();
    try {
      const tab = await browser.open(url, { viewport: { width: 1280, height: 800 } });
      tab.page.setDefaultTimeout(PATIENCE);
      await tab.page.evaluate(installPauseMeter);
      const user = new User(tab.page);
      await user.does('start', () => tab.page.locator('.splash').waitFor({ state: 'detached' }));
      await journey(user);
      const faults = tab.takeErrors();
      if (faults.length > 0) throw new Error(faults.join('\n'));
      console.error(`The longest pause was at: ${user.#worst.action}.`);
      return { value: user.#worst.pause, checksum: 0 };
    } finally {
      await browser.close();
    }
  }

  private constructor(readonly page: Page) {}

  /** Measures an action, and all that the page does after it. */
  async does(action: string, work: () => Promise<unknown>): Promise<void> {
    await work();
    await this.page.waitForTimeout(CALM);
    await this.page.waitForFunction((time) => pauseMeter.calm() >= time, CALM, { polling: 100 });
    const pause = await this.page.evaluate(() => pauseMeter.take());
    if (pause > this.#worst.pause) this.#worst = { action, pause };
  }

  /** Presses keys, and waits for what they must bring about. */
  async press(keys: string, outcome: Locator, state: 'visible' | 'hidden' = 'visible'): Promise<void> {
    await this.page.keyboard.press(keys);
    await outcome.waitFor({ state });
  }

  dialog(name: string | RegExp): Locator {
    return this.page.getByRole('dialog', { name });
  }

  /** A row of the tree. */
  row(text: string): Locator {
    return this.page
      .getByRole('tree', { name: 'Model' })
      .getByText(text, { exact: true })
      .and(this.page.locator('.emf-text'))
      .first();
  }

  /** Types over the text of a field that some keys open, and confirms. */
  async enter(keys: string, field: Locator, text: string): Promise<void> {
    await this.press(keys, field);
    await this.page.keyboard.press('Control+a');
    await this.page.keyboard.type(text);
    await this.press('Enter', field, 'hidden');
  }

  async open(file: string): Promise<void> {
    await this.enter('Control+o', this.dialog('Open a file'), file);
    await this.page.getByRole('navigation').getByText(file).waitFor();
  }

  async goTo(name: string, typed = name): Promise<void> {
    await this.enter('Control+k', this.dialog('Go to object'), typed);
    await this.page.getByRole('navigation').getByRole('button').last().filter({ hasText: name }).waitFor();
  }

  async rename(name: string): Promise<void> {
    await this.enter('F2', this.page.getByRole('tree', { name: 'Model' }).getByRole('textbox'), name);
    await this.row(name).waitFor();
  }
}
