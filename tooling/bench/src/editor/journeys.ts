/** The main actions of the editor on one long list of books, in the pages that the built command serves. */
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServing } from '@emfkit/browser';
import type { DynamicEObject, EPackage } from '@emfkit/ecore';
import { connect } from '@emfkit/repository';
import type { Measurement } from '../benchmark.js';
import { commandScript, runCommand } from '../inputs/command.js';
import type { Inputs } from '../inputs/inputs.js';
import { User } from './user.js';

export function folder(inputs: Inputs): Promise<Measurement> {
  const project = library(inputs, 'editor-folder');
  const city = join(project, 'city.xmi');
  return serving(inputs, ['edit', project], (url) =>
    User.measure(url, async (user) => {
      const { page } = user;
      const save = (): Promise<void> =>
        user.press('Control+s', page.getByRole('img', { name: 'Unsaved edits' }), 'hidden');
      await editBooks(user);
      await user.does('compare with the saved', async () => {
        await user.press('Control+Shift+s', user.dialog('What a save would change'));
        await user.press('Escape', user.dialog('What a save would change'), 'hidden');
      });
      await user.does('merge from disk', async () => {
        writeFileSync(city, readFileSync(city, 'utf8').replace('City Library', 'Town Library'));
        await page.getByText('That was merged with your edits.').waitFor();
      });
      await user.does('open the metamodel', () => user.open('library.ecore'));
      await user.does('find a class', () => user.goTo('Library', 'Library EClass'));
      await user.does('rename a class', () => user.rename('Archive'));
      await user.does('save', save);
      const question = user.dialog('This change would drop data');
      await user.does('delete a feature', async () => {
        await user.goTo('authors');
        await user.press('Delete', question);
      });
      await user.does('drop its data', async () => {
        await page.keyboard.press('Shift+Tab');
        await user.press('Enter', user.row('authors'), 'hidden');
      });
      await user.does('undo that', () => user.press('Control+z', user.row('authors')));
      await user.does('save again', () => user.press('Control+s', page.getByText('Saved.', { exact: true })));
      await user.does('reload from disk', async () => {
        writeFileSync(city, readFileSync(city, 'utf8').replace('Town Library', 'City Library'));
        await page.getByText('city.xmi has changed on disk, and was reloaded.').waitFor();
      });
    }),
  );
}

/** The whole branch is loaded, since that is the most that the page can have to do for a commit. */
export function repository(inputs: Inputs): Promise<Measurement> {
  const project = library(inputs, 'editor-repository');
  return serving(inputs, ['serve', '--port', '0'], async (url) => {
    runCommand('repo', 'import', project, '--url', url.href);
    const other = await connect(url);
    try {
      const [metamodel, city] = [await other.load('library.ecore'), await other.load('city.xmi')];
      const books = city.contents.get(0).eList<DynamicEObject>('books').toArray();
      return await User.measure(new URL(`${url.href}&lazy=false`), async (user) => {
        await editBooks(user);
        await other.synced();
        await user.does('follow a commit that changes all books', async () => {
          await other.transact(() => books.forEach((book) => (book.title = `New ${book.title as string}`)));
          await user.row('New Sequel').waitFor();
        });
        await user.does("follow a class's new name", async () => {
          await other.transact(() => ((metamodel.contents.get(0) as EPackage).getEClass('Book').name = 'Tome'));
          await user.page.getByRole('tree', { name: 'Model' }).getByText('Tome').first().waitFor();
        });
      });
    } finally {
      await other.close();
    }
  });
}

/** What is the same on a folder and on a repository. It ends with the book `Sequel` selected. */
async function editBooks(user: User): Promise<void> {
  const { page } = user;
  const panel = page.getByRole('tabpanel');
  await user.does('open', () => user.open('city.xmi'));
  await user.does('search', () => user.goTo('Volume 77'));
  await user.does('rename', () => user.rename('Sequel'));
  await user.does('delete', () => user.press('Delete', user.row('Sequel'), 'hidden'));
  await user.does('undo', () => user.press('Control+z', user.row('Sequel')));
  await user.does('list the instances', () =>
    user.press('Control+Shift+l', panel.getByText('Volume 1', { exact: true }).first()),
  );
  await user.does('draw a diagram', () =>
    user.press('Control+Shift+d', panel.getByRole('button', { name: 'Book Sequel' })),
  );
  await user.does('evaluate OCL', async () => {
    await user.press('Control+e', panel.getByRole('button', { name: 'Evaluate' }));
    await page.keyboard.type('Book.allInstances()->collect(pages)->max()');
    await user.press('Enter', panel.getByText('500', { exact: true }));
  });
  await user.does('select all', async () => {
    await page.keyboard.press('Escape');
    await user.press('Control+a', page.getByRole('treeitem', { name: /Volume 78/, selected: true }));
  });
  await user.does('search again', () => user.goTo('Sequel'));
}

/** The project of `emfkit init`, with as many books as the run has objects, and a writer for every hundred. */
function library(inputs: Inputs, name: string): string {
  const project = inputs.path(`${name}-${process.pid}`);
  runCommand('init', project);
  const city = join(project, 'city.xmi');
  const count = Math.max(inputs.objects, 1000);
  const books = Array.from(
    { length: count },
    (_, n) => `  <books title="Volume ${n}" pages="${1 + (n % 500)}" authors="//@writers.${Math.floor(n / 100)}"/>\n`,
  );
  const writers = Array.from({ length: Math.ceil(count / 100) }, (_, n) => {
    const own = books.slice(100 * n, 100 * n + 100).map((_, at) => `//@books.${100 * n + at}`);
    return `  <writers name="Writer ${n}" books="${own.join(' ')}"/>\n`;
  });
  writeFileSync(
    city,
    readFileSync(city, 'utf8').replace(/( {2}<.*\n)+/, () => [...books, ...writers].join('')),
  );
  return project;
}

/** Runs the command in a folder of its own, which takes its database or its drafts. */
async function serving<T>(inputs: Inputs, args: readonly string[], work: (url: URL) => Promise<T>): Promise<T> {
  const cwd = mkdtempSync(inputs.path('editor-'));
  const env = { ...process.env, XDG_STATE_HOME: cwd };
  const command = startServing(process.execPath, [commandScript(), ...args], { cwd, env });
  try {
    return await work(await command.url);
  } finally {
    await command.stop();
  }
}
