import type { Browser, TabOptions } from '@emfkit/browser';
import { expect } from '@jest/globals';

/** Opens the editor on the shop, whose objects are globals of the page. */
export async function openEditor(open: Browser['open'], options: TabOptions = {}) {
  const tab = await open(new URL('fixtures/editor.ts', import.meta.url), {
    viewport: { width: 1000, height: 900 },
    ...options,
  });
  const { page } = tab;
  const tree = page.getByRole('tree', { name: 'Model' });
  const sheet = page.getByRole('group', { name: 'Properties' });
  const row = (name: string) =>
    tree.getByRole('treeitem').filter({ has: page.getByText(name, { exact: true }).and(page.locator('.emf-text')) });
  await row('Tea').waitFor();
  return {
    tab,
    page,
    tree,
    sheet,
    row,
    field: (name: string) => sheet.getByLabel(name, { exact: true }),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Runs code in the page. */
    run: (code: string) => page.evaluate(code),
    /** Runs code in a transaction. */
    edit: (code: string) => page.evaluate(`domain.transact(() => { ${code} })`),
    /** Waits until code in the page has a value. */
    sees: (code: string, value: unknown) => eventually(() => page.evaluate(code), value),
    selects: (...names: string[]) =>
      eventually(() => tree.locator('[aria-selected=true] .emf-text').allTextContents(), names),
  };
}

/** Waits until `read` gives a value, and fails with the difference if it never does. */
export async function eventually(read: () => unknown, value: unknown) {
  for (const end = Date.now() + 15_000; ; await new Promise((resolve) => setTimeout(resolve, 20))) {
    try {
      return expect(await read()).toEqual(value);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** Code for the names in a list. */
export const names = (list: string) => `${list}.map((each) => each.name)`;
