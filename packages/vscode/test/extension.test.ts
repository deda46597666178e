import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Browser, findChromium } from '@emfkit/browser';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { vsixOf } from '../vsix.js';
import { codeServer, startCodeServer } from './code-server.js';
import { CITY, FILES, LIBRARY } from './library.js';
import { eventually, Workbench } from './workbench.js';

const isSkipped = !(codeServer && findChromium()) && !process.env.EMFKIT_REQUIRE_VSCODE;
if (isSkipped)
  process.stderr.write('Skipping the tests in VS Code. They need Chromium, and code-server on the PATH.\n');

const LONG = 180_000;

// One window serves all tests, since starting it takes longest.
(isSkipped ? describe.skip : describe)('in VS Code', () => {
  let home: string, browser: Browser, server: Awaited<ReturnType<typeof startCodeServer>>, code: Workbench;
  const at = (name: string) => join(home, 'my library', name);
  const read = (name: string) => readFileSync(at(name), 'utf8');
  const write = (name: string, text: string) => writeFileSync(at(name), text);
  const press = (keys: string) => code.page.keyboard.press(keys);
  const areDirty = (...names: string[]) => eventually(async () => expect(await code.dirtyTabs()).toEqual(names));
  const hasProblems = (...rows: RegExp[]) =>
    eventually(async () => expect(await code.problems()).toEqual(rows.map((row) => expect.stringMatching(row))));
  const dialog = () => code.page.locator('.monaco-dialog-box');
  const toast = (text: string) => code.page.locator('.notification-toast', { hasText: text }).waitFor();
  const edit = async (name: string) => (await code.open(name), code.editor());

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'emfkit-vscode-'));
    mkdirSync(at(''));
    for (const [name, text] of Object.entries(FILES)) write(name, text);
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
        cwd: at(''),
        stdio: 'pipe',
      });
    git('init');
    git('add', '.');
    git('commit', '-m', 'Start');
    write('city.xmi', CITY.replace('title="Emma"', ''));
    const elsewhere = {
      name: 'elsewhere',
      publisher: 'test',
      version: '1.0.0',
      displayName: 'Elsewhere',
      description: '',
      categories: [],
      engines: { vscode: '^1.100.0' },
      extensionKind: ['workspace'],
      main: 'main.cjs',
      activationEvents: ['onFileSystem:elsewhere'],
    };
    writeFileSync(
      join(home, 'elsewhere.vsix'),
      vsixOf(elsewhere, { 'main.cjs': readFileSync(new URL('fixtures/elsewhere.cjs', import.meta.url)) }),
    );

    [server, browser] = await Promise.all([startCodeServer(home, [join(home, 'elsewhere.vsix')]), Browser.launch()]);
    const { page } = await browser.open(`${server.url}?folder=${encodeURIComponent(at('').replace(/\/$/, ''))}`, {
      viewport: { width: 1280, height: 800 },
    });
    code = new Workbench(page);
    await page.getByRole('treeitem', { name: 'city.xmi' }).waitFor();
    await code.run('View: Focus Problems');
    // The extension has started once it has found this, with no file open.
    await hasProblems(/title.*Ln 4, Col 3/);
    write('city.xmi', CITY);
    await hasProblems();
  }, LONG);

  afterEach(async () => {
    await code.picture(expect.getState().currentTestName!.replace('in VS Code ', ''));
    await press('Escape');
    while ((await code.page.locator('.tab').count()) > 0) {
      const tabs = await code.page.locator('.tab').count();
      await code.run('View: Revert and Close Editor');
      await eventually(async () => expect(await code.page.locator('.tab').count()).toBeLessThan(tabs));
    }
    for (const [name, text] of Object.entries(FILES))
      if (!existsSync(at(name)) || read(name) !== text) write(name, text);
  }, LONG);

  afterAll(async () => {
    await browser?.close();
    await server?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  test(
    'a model is edited, undone and saved with the keys of VS Code, and one line changes',
    async () => {
      const { row, field, set } = await edit('city.xmi');
      await set('Emma', 'Pages', '475');
      await areDirty('city.xmi');
      await press('Control+z');
      await areDirty();
      await eventually(async () => expect(await field('Pages').inputValue()).toBe('474'));
      await press('Control+y');
      await areDirty('city.xmi');
      await press('Control+s');
      await areDirty();
      expect(read('city.xmi')).toBe(CITY.replace('474', '475'));

      await press('Control+z');
      await areDirty('city.xmi');
      await press('Control+s');
      await areDirty();
      expect(read('city.xmi')).toBe(CITY);

      // While text is being typed, undo is the field's, and a save takes what is there.
      await set('Emma', 'Pages', '476');
      await row('Persuasion').click();
      await field('Title').press('End');
      await code.page.keyboard.type('s');
      await press('Control+z');
      await code.page.keyboard.type('!');
      await press('Control+s');
      await eventually(() =>
        expect(read('city.xmi')).toBe(CITY.replace('474', '476').replace('Persuasion', 'Persuasion!')),
      );
      await areDirty();
    },
    LONG,
  );

  test(
    'problems appear with their lines, also for unsaved edits and OCL documents',
    async () => {
      await hasProblems();
      const { frame, set } = await edit('city.xmi');
      await set('Persuasion', 'Pages', '0');
      await hasProblems(/A book has at least one page.*Ln 5, Col 3/);
      await frame.locator('text=A book has at least one page >> visible=true').waitFor();
      await code.picture('editor');
      await code.run('File: Revert File');
      await areDirty();
      await hasProblems();
      await eventually(async () => expect(await (await code.editor()).field('Pages').inputValue()).toBe('249'));

      await code.open('rules.ocl');
      const colourOf = (text: string) =>
        code.page
          .locator('.view-line span span', { hasText: text })
          .first()
          .evaluate((span) => getComputedStyle(span).color);
      await eventually(async () =>
        expect(new Set(await Promise.all(['context', 'Book', 'one page', 'Every'].map(colourOf))).size).toBe(4),
      );
      await code.page.locator('.view-line').first().click();
      await press('Control+End');
      await code.page.keyboard.insertText('inv Named: titel <> null');
      await hasProblems(/titel.*Ln 4, Col 12/);
    },
    LONG,
  );

  test(
    'a change on disk is shown, and under unsaved edits a save asks first',
    async () => {
      const { frame, row, set } = await edit('city.xmi');
      write('city.xmi', CITY.replace('Emma', 'Sanditon'));
      await row('Sanditon').waitFor();
      await areDirty();

      write('city.xmi', CITY.slice(0, 200));
      await frame.getByText('cannot be read as a model').waitFor();
      write('city.xmi', CITY);

      await set('Emma', 'Pages', '1');
      await areDirty('city.xmi');
      write('city.xmi', CITY.replace('249', '250'));
      await frame.getByText('The file has changed on disk').waitFor();
      await press('Control+s');
      await dialog().getByRole('button', { name: 'Cancel' }).click();
      expect(read('city.xmi')).toBe(CITY.replace('249', '250'));
      await areDirty('city.xmi');
      await code.run('File: Save');
      await dialog().getByRole('button', { name: 'Overwrite' }).click();
      await areDirty();
      expect(read('city.xmi')).toBe(CITY.replace('474', '1'));
    },
    LONG,
  );

  test(
    'unsaved edits outlast the window, and the models of a renamed feature follow',
    async () => {
      const before = await edit('library.ecore');
      await before.row('Book').dblclick();
      await before.set('pages', 'Name', 'sheets');
      await areDirty('library.ecore');
      await hasProblems(/pages.*Ln 3/);
      await eventually(async () => expect(await code.storedState()).toContain('backupId'));
      await code.page.reload();
      const { row } = await code.editor();
      await areDirty('library.ecore');
      await row('Book').dblclick();
      await row('sheets').click();
      await press('Control+s');
      await areDirty();
      expect(read('library.ecore')).toBe(LIBRARY.replace('"pages"', '"sheets"'));
      expect(read('city.xmi')).toBe(CITY.replaceAll('pages=', 'sheets='));
    },
    LONG,
  );

  test(
    'a save that would drop data, or replace unsaved edits of another file, says so',
    async () => {
      await (await edit('city.xmi')).set('Emma', 'Title', 'Emma 2');
      await areDirty('city.xmi');
      await code.open('library.ecore');
      await code.webview('text="Writer"');
      const { row } = await code.editor();
      await row('Book').dblclick();
      await row('pages').click();
      await press('Delete');
      await areDirty('city.xmi', 'library.ecore');
      await press('Control+s');
      await dialog().getByText('would lose data').waitFor();
      await code.picture('loss');
      await dialog().getByRole('button', { name: 'Save Anyway' }).click();
      await toast('city.xmi must follow these edits');
      expect([read('city.xmi'), read('library.ecore')]).toEqual([CITY, LIBRARY]);
    },
    LONG,
  );

  test(
    'undo goes on after the metamodel has changed on disk, and Save As writes a copy',
    async () => {
      const { frame, row, set } = await edit('city.xmi');
      await row('Persuasion').click();
      await press('Delete');
      await areDirty('city.xmi');
      await press('Control+s');
      await areDirty();
      expect(read('city.xmi')).not.toContain('Persuasion');
      write('library.ecore', LIBRARY.replace('"isbn"', '"code"'));
      await row('Emma').click();
      await frame.getByLabel('Code', { exact: true }).waitFor();
      await press('Control+z');
      await row('Persuasion').waitFor();
      await set('Persuasion', 'Pages', '250');
      await code.run('File: Save As...');
      await code.answer('rules.ocl', at('copy.xmi'));
      await code.page.locator('.tab.active', { hasText: 'copy.xmi' }).waitFor();
      expect(read('copy.xmi')).toMatch(/<!-- Novels -->.*title="Persuasion" pages="250" authors="\/\/@writers.0"/s);
      expect(read('city.xmi')).not.toContain('Persuasion');
      await code.run('View: Close Editor');
      rmSync(at('copy.xmi'));
    },
    LONG,
  );

  test(
    'an object is cut and pasted, and a model without its metamodel waits for that',
    async () => {
      write('town.xmi', CITY.replace('example.org', 'town.example.org'));
      await code.open('town.xmi');
      await code.webview('text=no package has the namespace');
      write('town.ecore', LIBRARY.replace('example.org', 'town.example.org'));
      const { row } = await code.editor();
      await row('Emma').click();
      await press('Control+x');
      await areDirty('town.xmi');
      await row('Persuasion').click();
      await press('Control+v');
      await row('Emma').waitFor();
      await press('Control+s');
      await areDirty();
      expect(read('town.xmi')).toMatch(
        /Persuasion.*Novels.*title="Emma" pages="474" authors="\/\/@writers.0".*books="\/\/@books.1 \/\/@books.0"/s,
      );
      await code.run('View: Close Editor');
      for (const name of ['town.xmi', 'town.ecore']) rmSync(at(name));
    },
    LONG,
  );

  test(
    'any other model opens through Open With, in the colours of the theme',
    async () => {
      write('town.library', CITY);
      await code.open('town.library');
      await code.run('View: Reopen Editor With...');
      await code.page.locator('.quick-input-widget').getByText('Model Editor (any format)').click();
      const { frame, row } = await code.editor();
      await row('Emma').click();
      await code.run('Preferences: Toggle between Light/Dark Themes');
      const background = (element: Element) => getComputedStyle(element).backgroundColor;
      await eventually(async () => {
        const ofVSCode = await code.page.locator('.part.editor > .content').evaluate(background);
        expect(ofVSCode).not.toBe('rgb(255, 255, 255)');
        expect(await frame.locator('main > *').evaluate(background)).toBe(ofVSCode);
      });
      rmSync(at('town.library'));
    },
    LONG,
  );

  test(
    'the commands make a metamodel and a model, and generate code',
    async () => {
      await code.run('emfkit: New Metamodel');
      await code.answer('The name of its package', 'shop');
      await code.answer('Its namespace');
      await (await code.editor()).row('shop').waitFor();
      expect(read('shop.ecore')).toMatch(/name="shop"\s+nsURI="http:\/\/example.org\/shop"\s+nsPrefix="shop"/);

      await code.run('emfkit: New Model');
      await code.answer('Library');
      await code.answer('The name of its file');
      await code.page.locator('.tab.active', { hasText: 'library.xmi' }).waitFor();
      await code.webview('text=library.xmi');
      expect(read('library.xmi')).toMatch(/<library:Library [^>]*\/>/);

      await code.run('emfkit: Generate TypeScript');
      await code.answer('library.ecore');
      await code.answer('The folder for the code');
      await toast('Updated');
      expect(read('src/generated/library.ts')).toContain('export interface Book ');
      for (const name of ['shop.ecore', 'library.xmi', 'src']) rmSync(at(name), { recursive: true });
    },
    LONG,
  );

  test(
    'the diagram follows unsaved edits',
    async () => {
      const { set } = await edit('library.ecore');
      await code.run('emfkit: Show Diagram');
      const diagram = await code.webview('.diagram svg');
      await diagram.getByText('Writer', { exact: true }).waitFor();
      await set('Writer', 'Name', 'Author');
      await diagram.getByText('Author', { exact: true }).waitFor();
    },
    LONG,
  );

  test(
    'a model is compared with its committed version',
    async () => {
      write('city.xmi', CITY.replace('474', '475'));
      await (await edit('city.xmi')).set('Persuasion', 'Title', 'Sanditon');
      await areDirty('city.xmi');
      await code.run('emfkit: Compare with the Committed Version');
      await eventually(async () => {
        const lines = (await code.page.locator('.view-line').allTextContents()).map((line) =>
          line.replaceAll('\u00a0', ' '),
        );
        expect(lines.filter((line) => line.startsWith('!'))).toEqual([
          expect.stringMatching(/pages.*474.*475/),
          expect.stringMatching(/title.*Persuasion.*Sanditon/),
        ]);
      });
    },
    LONG,
  );

  test(
    'a folder on a file system that only VS Code knows is checked and edited',
    async () => {
      cpSync(at(''), join(home, 'far away'), { recursive: true });
      const folders = [{ uri: `elsewhere://box+1${encodeURI(join(home, 'far away'))}` }];
      writeFileSync(join(home, 'far.code-workspace'), JSON.stringify({ folders }));
      await code.page.goto(`${server.url}?workspace=${encodeURIComponent(join(home, 'far.code-workspace'))}`);
      const { set } = await edit('city.xmi');
      await set('Emma', 'Pages', '-1');
      await press('Control+s');
      await eventually(() =>
        expect(readFileSync(join(home, 'far away/city.xmi'), 'utf8')).toBe(CITY.replace('474', '-1')),
      );
      await code.run('View: Focus Problems');
      await hasProblems(/A book has at least one page.*Ln 4/);
    },
    LONG,
  );
});
