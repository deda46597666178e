import type { ModelEditor } from '@emfkit/edit-ui';
import type { Checks } from './checks.js';
import { FilePane } from './file-pane.js';
import type { FileStore } from './file-store.js';
import { OpenFiles } from './open-files.js';
import { attempt } from './page.js';

/** With no more files than this, all are opened at the start, if that is cheap. */
const FEW = 4;

/** Puts the files of a project beside the tree. `key` names the project among those that this tab has shown. */
export function addFiles(
  editor: ModelEditor,
  store: FileStore,
  checks: Checks,
  key: string,
): { files: OpenFiles; openFirst(): Promise<void> } {
  const files = new OpenFiles(editor, store, checks);
  const pane = new FilePane(editor, store, files);

  /** Opens what has unsaved edits, and what was open before the page was reloaded. */
  async function openFirst(): Promise<void> {
    const { paths } = store;
    const before = sessionStorage.getItem(`open ${key}`)?.split('\n');
    const usual = before ?? (paths.length <= FEW && store.isCheap(paths) ? paths : []);
    const wanted = paths.filter((path) => usual.includes(path) || store.isUnsaved(path));
    for (const path of wanted) await attempt(editor, `${path} cannot be opened`, () => files.open(path));
    editor.observe(() => sessionStorage.setItem(`open ${key}`, files.paths.join('\n')));
    if (wanted.length === 0) return pane.focus();
    await files.open(wanted[0]).catch(() => {});
    editor.focus();
  }

  return { files, openFirst };
}
