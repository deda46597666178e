import { join } from 'node:path';
import type { Browser } from '@emfkit/browser';
import { expect } from '@jest/globals';
import { editing } from '../editing.js';
import { workspace } from '../workspace.js';

/** The files that `emfkit init` writes. */
export function starter(): Record<string, string> {
  const { emfkit, read } = workspace();
  return Object.fromEntries(
    emfkit('init')
      .out.trim()
      .split('\n')
      .map((name) => [name, read(name)!]),
  );
}

/** Opens a page of the editor. All that this gives for changing it uses only the keyboard. */
export async function drive(open: Browser['open'], url: URL) {
  const tab = await open(url, { viewport: { width: 1280, height: 800 } });
  const { page } = tab;
  const tree = page.getByRole('tree', { name: 'Model' });
  const mark = page.getByRole('img', { name: 'Unsaved edits' });
  const dialog = (name: string | RegExp) => page.getByRole('dialog', { name });
  await page.locator('.splash').waitFor({ state: 'detached' });

  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }

  /** Types over what a dialog has in its field, and confirms. */
  async function enter(title: string | RegExp, text: string) {
    await dialog(title).waitFor();
    await press('Control+a');
    await page.keyboard.type(text);
    await press('Enter');
    await dialog(title).waitFor({ state: 'detached' });
  }

  /** Presses Tab until something has the focus. */
  async function tabTo(target: ReturnType<typeof page.locator>) {
    await target.waitFor();
    for (let n = 0; !(await target.evaluate((element) => element === element.ownerDocument.activeElement)); n++) {
      if (n === 80) throw new Error(`The keyboard does not reach ${target}.`);
      await press('Tab');
    }
  }

  async function goTo(name: string, typed = name) {
    await press('Control+k');
    await enter('Go to object', typed);
    await page.getByRole('navigation').getByRole('button').last().filter({ hasText: name }).waitFor();
  }

  /** Types into the row that is being renamed. */
  async function name(text: string) {
    await tree.getByRole('textbox').waitFor();
    await press('Control+a');
    await page.keyboard.type(text);
    await press('Enter');
    await tree.getByRole('textbox').waitFor({ state: 'detached' });
  }

  /** Goes to the control of a property. */
  async function property(label: string | RegExp) {
    await press('Escape', 'Alt+Enter');
    await tabTo(page.getByRole('group', { name: 'Properties' }).getByLabel(label, { exact: true }));
  }

  /** Chooses in the menu that some keys open, by the start of a line. */
  async function choose(keys: string, start: string) {
    await press(keys);
    await page.getByRole('menu').waitFor();
    await page.keyboard.type(start);
    await press('Enter');
  }

  return {
    tab,
    page,
    mark,
    dialog,
    press,
    enter,
    tabTo,
    goTo,
    name,
    property,
    choose,
    row: (text: string) => tree.getByText(text, { exact: true }).and(page.locator('.emf-text')),
    file: (text: string) => page.getByRole('tree', { name: 'Files' }).getByText(text, { exact: true }),
    async rename(from: string, to: string) {
      await goTo(from);
      await press('F2');
      await name(to);
    },
    async set(label: string, text: string) {
      await property(label);
      await press('Control+a');
      await page.keyboard.type(text);
      await press('Enter', 'Escape');
    },
    async answer(text: string) {
      const button = page.getByRole('dialog').last().getByRole('button', { name: text, exact: true }).last();
      await tabTo(button);
      await press('Enter');
    },
    async save() {
      await mark.waitFor();
      await press('Control+s');
      await mark.waitFor({ state: 'hidden' });
    },
    /** Checks a view for accessibility in both themes. With EMFKIT_SCREENSHOTS, it puts pictures into that folder. */
    async look(view: string) {
      await page.getByRole('progressbar').waitFor({ state: 'hidden' });
      for (const colorScheme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme });
        expect(await tab.violations()).toEqual([]);
        const folder = process.env.EMFKIT_SCREENSHOTS;
        if (folder) await page.screenshot({ path: join(folder, `${view}-${colorScheme}.png`) });
      }
    },
  };
}

/** Runs `emfkit edit` on some files, and opens its page. */
export async function openEditor(open: Browser['open'], files: Record<string, string>, call = '') {
  const command = await editing(call, files);
  return { ...command, ...(await drive(open, command.url)) };
}

/** Waits until `read` gives a value, and fails with the difference if it never does. */
export async function eventually(read: () => unknown, value: unknown) {
  for (const end = Date.now() + 20_000; ; await new Promise((resolve) => setTimeout(resolve, 30))) {
    try {
      return expect(await read()).toEqual(value);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}
