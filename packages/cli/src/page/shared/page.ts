import type { ModelEditor } from '@emfkit/edit-ui';
import { describeError } from './names.js';

/** The token of the address that the page was opened at. */
export const TOKEN = new URLSearchParams(location.search).get('token') ?? '';

/** Builds the page. Until that is done it shows a splash, which then says why if it has failed. */
export function startPage(build: (parent: HTMLElement) => Promise<void>): void {
  const splash = document.querySelector('.splash') as HTMLElement;
  const text = splash.querySelector('p') as HTMLElement;
  build(splash.parentElement as HTMLElement).then(
    () => splash.remove(),
    (error: unknown) => {
      text.textContent = `The editor cannot be opened.\n\n${describeError(error)}\n\nMend that, and reload this page.`;
      splash.replaceChildren(text);
    },
  );
}

/** Keeps the title of the tab. It has a dot while `isUnsaved`. */
export function keepTitle(editor: ModelEditor, name: string, isUnsaved: () => boolean): void {
  const show = (): void => void (document.title = `${isUnsaved() ? '● ' : ''}${name} – emfkit`);
  editor.observe(show);
  show();
}

/** Hands the user a file. */
export function download(name: string, content: BlobPart, type = 'application/octet-stream'): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Does some work for the user, and tells them if it fails. */
export async function attempt(editor: ModelEditor, failure: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    await editor.ask({ title: failure, message: describeError(error), answers: ['OK'] });
  }
}
