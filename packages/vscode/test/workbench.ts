import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@emfkit/browser';

/** Tries until `check` passes. */
export async function eventually(check: () => unknown): Promise<void> {
  for (const end = Date.now() + 40_000; ; await new Promise((resolve) => setTimeout(resolve, 100))) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** A window of VS Code, as its user works it. */
export class Workbench {
  constructor(readonly page: Page) {
    page.setDefaultTimeout(40_000);
    page.on('dialog', (dialog) => void dialog.accept());
  }

  /** Runs a command from the palette. */
  async run(command: string): Promise<void> {
    await this.#pick(`>${command}`, command);
  }

  /** Opens a file in its default editor. */
  async open(name: string): Promise<void> {
    await this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true }).dblclick();
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
  }

  /** Answers the question at the top of the window, which has the text `asked`. */
  async answer(asked: string, text?: string): Promise<void> {
    const widget = this.page.locator('.quick-input-widget');
    await widget.getByText(asked).first().waitFor();
    if (text !== undefined) await widget.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** The page in the webview that is showing and has an element. */
  async webview(selector = '[role=tree]') {
    let found;
    await eventually(async () => {
      for (const frame of this.page.frames().filter((each) => each.parentFrame()?.parentFrame())) {
        const outer = await frame.parentFrame()!.frameElement();
        if ((await outer.isVisible()) && (await frame.locator(selector).count()) > 0) return (found = frame);
      }
      throw new Error(`No webview shows ${selector}.`);
    });
    return found! as ReturnType<Page['mainFrame']>;
  }

  /** The model editor that is showing. */
  async editor() {
    const frame = await this.webview();
    const row = (name: string) =>
      frame
        .getByRole('tree')
        .first()
        .getByRole('treeitem')
        .filter({ has: frame.getByText(name, { exact: true }) });
    const field = (name: string) => frame.getByLabel(name, { exact: true });
    const set = async (object: string, name: string, text: string) => {
      await row(object).first().click();
      await field(name).fill(text);
      await field(name).press('Enter');
    };
    return { frame, row, field, set };
  }

  /** The names of the tabs that have unsaved edits. */
  dirtyTabs(): Promise<string[]> {
    return this.page.locator('.tab.dirty .label-name').allTextContents();
  }

  /** The rows of the Problems view, without their sources. */
  async problems(): Promise<string[]> {
    const rows = await this.page.locator('.markers-panel .monaco-list-row:has(.marker-message)').allTextContents();
    return rows.map((text) => text.replace(/emfkit\(\w+\)/, ' '));
  }

  /** What VS Code has stored of its window, which in a browser it does every few seconds. */
  storedState(): Promise<string> {
    return this.page.evaluate(async () => {
      const resultOf = (request) =>
        new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const values = [];
      for (const { name } of await indexedDB.databases()) {
        if (!name?.startsWith('vscode-web-state-db')) continue;
        const database: IDBDatabase = await resultOf(indexedDB.open(name));
        values.push(await resultOf(database.transaction('ItemTable').objectStore('ItemTable').getAll()));
        database.close();
      }
      return values.join();
    });
  }

  /** Keeps a picture, if `EMFKIT_SCREENSHOTS` names a folder. */
  async picture(name: string): Promise<void> {
    const folder = process.env.EMFKIT_SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await this.page.screenshot({ path: join(folder, `${name.replace(/\W+/g, '-').slice(0, 60)}.png`) });
  }

  async #pick(text: string, label: string): Promise<void> {
    const widget = this.page.locator('.quick-input-widget');
    // An editor that is just opening takes the focus, which closes the palette.
    await eventually(async () => {
      if (!(await widget.isVisible())) await this.page.keyboard.press('Control+p');
      await widget.locator('.quick-input-box input').fill(text, { timeout: 2000 });
      await widget.locator('.monaco-list-row', { hasText: label }).first().waitFor({ timeout: 5000 });
    });
    await widget.locator('.monaco-list-row', { hasText: label }).first().click();
  }
}
