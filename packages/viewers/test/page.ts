import type { Browser, Page, TabOptions } from '@emfkit/browser';

/** Gives a function that opens a fixture and runs some code in it. */
export function opener(open: Browser['open'], fixture: URL) {
  return async (setUp: () => unknown, options?: TabOptions) => {
    const tab = await open(fixture, options);
    await tab.page.evaluate(setUp);
    return tab;
  };
}

/** The texts of the rows in the DOM, indented by their levels, with a bar between cells. */
export function rows(page: Page, selector = '') {
  return page.locator(`.emf-row${selector}`).evaluateAll((elements) =>
    elements.map((row) => {
      const indent = ' '.repeat(Number(row.ariaLevel ?? 1) - 1);
      return indent + Array.from(row.children, (cell) => cell.textContent).join('|');
    }),
  );
}

export async function selected(page: Page) {
  return (await rows(page, '[aria-selected=true]')).map((text) => text.trim());
}

/** The text of what a screen reader would say has the focus, provided that it is in view. */
export function active(page: Page) {
  return page.evaluate(() => {
    const element = document.getElementById(document.activeElement.getAttribute('aria-activedescendant'));
    const { left, top, bottom } = element.getBoundingClientRect();
    const isInView = [top + 1, bottom - 1].every((y) => element.contains(document.elementFromPoint(left + 1, y)));
    return isInView ? element.textContent : 'out of view';
  });
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

export function text(page: Page, words: string) {
  return page.getByText(words, { exact: true });
}

/** What the fixture has logged since the last call. */
export function takeLog(page: Page) {
  return page.evaluate(() => log.splice(0));
}
