/** Renames one object of a real project in the editor, by keyboard, and looks at what the save has changed. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Browser, type Page, startServing } from '@emfkit/browser';
import { copyProject, EMFKIT } from './project-copy.js';
import { faultOf, type Report } from './report.js';

const PATIENCE = 120_000;

/** It works on a copy of `project`. `model` is a path in that, in which just one object is called `name`. */
export async function checkEditor(project: string, model: string, name: string, report: Report): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'emfkit-editor-'));
  const [folder, newName] = [join(scratch, basename(project)), `${name}2`];
  copyProject(project, folder);
  const browser = await Browser.launch();
  const env = { ...process.env, XDG_STATE_HOME: join(scratch, 'state') };
  const command = startServing(process.execPath, [EMFKIT, 'edit', folder], { env });
  try {
    const tab = await browser.open(await command.url, { viewport: { width: 1280, height: 800 } });
    tab.page.setDefaultTimeout(PATIENCE);
    report(`${model}: rename and save`, await faultOf(() => rename(tab.page, model, name, newName)));
    report(`${model}: the page's errors`, tab.takeErrors().join('\n') || null);

    const [before, after] = [project, folder].map(textsIn);
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (each) => before.get(each) !== after.get(each),
    );
    report(`${model}: only it is written`, changed.join() === model ? null : `these differ: ${changed.join(', ')}`);
    const expected = before.get(model)?.replace(` name="${name}"`, ` name="${newName}"`);
    report(`${model}: a diff of one line`, after.get(model) === expected ? null : 'it differs in more than the name');
  } finally {
    await Promise.all([browser.close(), command.stop()]);
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function rename(page: Page, model: string, name: string, newName: string): Promise<void> {
  const { keyboard } = page;
  async function pick(keys: string, title: string, text: string): Promise<void> {
    const dialog = page.getByRole('dialog', { name: title });
    await keyboard.press(keys);
    await dialog.waitFor();
    await keyboard.type(text);
    await keyboard.press('Enter');
    await dialog.waitFor({ state: 'detached' });
    await page.getByRole('navigation').getByText(text, { exact: true }).waitFor();
  }
  await page.locator('.splash').waitFor({ state: 'detached' });
  await pick('Control+o', 'Open a file', basename(model));
  await pick('Control+k', 'Go to object', name);
  await keyboard.press('F2');
  await page.getByRole('tree', { name: 'Model' }).getByRole('textbox').waitFor();
  await keyboard.press('Control+a');
  await keyboard.type(newName);
  await keyboard.press('Enter');
  await page.getByRole('img', { name: 'Unsaved edits' }).waitFor();
  await keyboard.press('Control+s');
  await page.getByText('Saved.', { exact: true }).waitFor();
}

/** The files below a folder, by path, with a character for each byte. */
function textsIn(folder: string): Map<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return new Map(files.map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}
