import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { isSafePath } from '../../src/repository/base-file.js';
import { SHOP, shop, TEA, workspace } from '../workspace.js';
import { fine, served, sessionAt } from './serving.js';

const TWO = shop('<items name="Tea"/>', '<!-- the strong one -->', '<items name="Coffee"/>');
const PROJECT = { 'shop/shop.ecore': SHOP, 'shop/a.xmi': TWO };
const BASE = 'shop/.emfkit-base.json';
const sha = (text: string) => createHash('sha256').update(text).digest('hex');
const rename = (index: number, name: string) => (root) => (root.items.get(index).name = name);
const refusal = (status: number, reason: RegExp) => ({ status, out: '', err: expect.stringMatching(reason) });

test('an export gives back what the project lists, and after an edit writes only that line', async () => {
  const listed = {
    '.gitignore': 'bin/\n',
    'a.xmi': TWO,
    'doc/50% #1.png': '\x89\0\xff',
    'shop.ecore': SHOP,
    empty: '',
  };
  const { repo, tree, read, path, edit } = await served({
    ...Object.fromEntries(Object.entries(listed).map(([name, text]) => [`shop/${name}`, Buffer.from(text, 'latin1')])),
    'shop/bin/b.xmi': TEA,
    'shop/.git/config': '',
    'shop/doc/.emfkit-base.json': '{}',
  });
  symlinkSync('a.xmi', path('shop/link.xmi'));
  expect(repo('import shop')).toEqual(
    fine('main@1: 5 files changed: .gitignore, a.xmi, doc/50% #1.png, empty, shop.ecore\n'),
  );
  expect(repo('export out')).toEqual(fine('main@1: 5 files, 5 written, 0 removed\n'));
  expect(tree('out')).toEqual(listed);
  expect(read('out/.emfkit-base.json')).toBe(read(BASE));
  expect(JSON.parse(read(BASE)!)).toEqual({
    version: 1,
    repository: expect.any(String),
    branch: 'main',
    revision: 1,
    files: expect.objectContaining({ 'a.xmi': sha(TWO), empty: sha('') }),
  });

  await edit('a.xmi', 'Rename', rename(0, 'Chai'));
  const { ino } = statSync(path('out/shop.ecore'));
  expect(repo('export out')).toEqual(fine('main@2: 5 files, 1 written, 0 removed\n'));
  expect(tree('out')).toEqual({ ...listed, 'a.xmi': TWO.replace('Tea', 'Chai') });
  expect(statSync(path('out/shop.ecore')).ino).toBe(ino);
  expect(repo('import out')).toEqual(fine('main@2: no file changed\n'));
  expect(repo('export out --revision 1').status).toBe(0);
  expect(tree('out')).toEqual(listed);
});

test('later imports merge with the work of sessions, and a conflict changes nothing until a side is preferred', async () => {
  const { repo, read, write, edit } = await served(PROJECT);
  repo('import shop');
  await edit('a.xmi', 'Rename', rename(0, 'Chai'));
  write('shop/a.xmi', TWO.replace('Coffee', 'Mocha'));
  expect(repo('import shop')).toEqual(fine('main@3: 1 file changed: a.xmi\n'));
  expect(repo('import shop')).toEqual(fine('main@3: no file changed\n'));

  const base = read(BASE);
  write('shop/a.xmi', TWO.replace('Coffee', 'Mocha').replace('Tea', 'Mate'));
  expect(repo('import shop')).toEqual(refusal(1, /1 conflict, so nothing was changed.\n {2}a\.xmi.*\nhint: --prefer/));
  expect(read(BASE)).toBe(base);
  expect(repo('import shop --prefer ours')).toEqual(
    fine('main@3: no file changed\n', expect.stringMatching(/^warning: a\.xmi/)),
  );
  repo('export shop');
  expect(read('shop/a.xmi')).toBe(TWO.replace('Coffee', 'Mocha').replace('Tea', 'Chai'));
});

test("the base serves a colleague's checkout, and another branch", async () => {
  const { repo, read, write, path, edit } = await served(PROJECT);
  repo('import shop');
  cpSync(path('shop'), path('clone'), { recursive: true });
  write('clone/.emfkit-base.json', `\uFEFF${read(BASE)!.replaceAll('\n', '\r\n')}`);
  write('shop/a.xmi', TWO.replace('Tea', 'Chai'));
  repo('import shop');
  repo('branch draft');
  await edit('a.xmi', 'Like', (root) => (root.items.get(0).like = root.items.get(1)), 'draft');
  write('clone/a.xmi', TWO.replace('Coffee', 'Mocha'));
  expect(repo('import clone --branch draft')).toEqual(fine('draft@4: 1 file changed: a.xmi\n'));
  repo('export clone --branch draft');
  expect(read('clone/a.xmi')).toBe(TWO.replace('Tea"', 'Chai" like="//@items.1"').replace('Coffee', 'Mocha'));
});

test('without a base of this repository, an import only creates files and an export overwrites none', async () => {
  const foreign = JSON.stringify({
    version: 1,
    repository: 'other',
    branch: 'main',
    revision: 1,
    files: { 'a.xmi': sha(TEA) },
  });
  const { repo, read } = await served({ ...PROJECT, 'b/a.xmi': TEA, 'b/.emfkit-base.json': foreign, 'c/a.xmi': TEA });
  repo('import shop');
  expect(repo('import c')).toEqual(refusal(1, /other content for a\.xmi.*--replace/s));
  expect(repo('import b')).toEqual(refusal(1, /of another repository.*other content for a\.xmi/s));
  expect(repo('export b')).toEqual(refusal(1, /a\.xmi has changes that were never imported/));
  expect(repo('import c --replace')).toEqual(fine('main@2: 1 file changed: a.xmi\n'));
  repo('export shop');
  expect([read('shop/a.xmi'), read('shop/shop.ecore')]).toEqual([TEA, SHOP]);
});

test('a deleted file is deleted in the branch and in other folders, but not one that is ignored or changed', async () => {
  const others = { 'shop/old/x.txt': 'x', 'shop/y.txt': 'y', 'shop/z.txt': 'z', 'shop/turns': 'file' };
  const { repo, tree, write, path } = await served({ ...PROJECT, ...others });
  repo('import shop');
  repo('export out');
  for (const name of ['old', 'y.txt', 'turns']) rmSync(path(`shop/${name}`), { recursive: true });
  write('shop/turns/into.txt', 'folder');
  write('shop/.gitignore', 'z.txt');
  expect(repo('import shop')).toMatchObject({ status: 0, err: expect.stringContaining('as the branch has it: z.txt') });
  write('out/y.txt', 'mine');
  write('out/new.txt', 'mine');
  expect(repo('export out')).toEqual(
    fine('main@2: 5 files, 2 written, 2 removed\n', expect.stringContaining('y.txt is not in')),
  );
  expect(tree('out')).toEqual({ ...tree('shop'), 'y.txt': 'mine', 'new.txt': 'mine' });
  expect(existsSync(path('out/old'))).toBe(false);
});

test('an export that would overwrite a local change writes nothing, unless it is forced', async () => {
  const { repo, tree, read, write } = await served(PROJECT);
  repo('import shop');
  repo('export out');
  write('shop/0.txt', 'new');
  repo('import shop');
  write('out/a.xmi', TEA);
  const before = [tree('out'), read('out/.emfkit-base.json')];
  expect(repo('export out')).toEqual(refusal(1, /Nothing was written.*a\.xmi has changes.*--force/s));
  expect([tree('out'), read('out/.emfkit-base.json')]).toEqual(before);
  expect(repo('export out --force').status).toBe(0);
  expect(tree('out')).toEqual(tree('shop'));
});

test('even a forced export writes through no link', async () => {
  const { repo, tree, path } = await served({ ...PROJECT, 'shop/doc/x.txt': 'x', 'out/.keep': '', 'far/a.xmi': 'far' });
  repo('import shop');
  symlinkSync('../far', path('out/doc'));
  symlinkSync('../far/a.xmi', path('out/a.xmi'));
  expect(repo('export out --force')).toEqual(refusal(1, /a\.xmi is a link.*doc is a link/s));
  expect([tree('far'), existsSync(path('out/shop.ecore'))]).toEqual([{ 'a.xmi': 'far' }, false]);
});

test('a path may not leave its folder, or enter that of version control', () => {
  const unsafe = [
    '../a',
    '/a',
    'a//b',
    'a\\b',
    'C:a',
    'x/.GIT/config',
    '.git::$I/a',
    '.g\u200cit/a',
    '.hg/hgrc',
    '.emfkit-base.json',
  ];
  expect(unsafe.filter(isSafePath)).toEqual([]);
  expect(['.gitignore', '.github/a', 'a b/..c'].every(isSafePath)).toBe(true);
});

test.each([
  ['{', /is not JSON/],
  ['{ "version": 2 }', /has version 2.*Update emfkit/],
  ['{\n<<<<<<< HEAD\n', /conflict of git/],
  ['null', /no valid 'version'/],
  [
    JSON.stringify({ version: 1, repository: 'r', branch: 'main', revision: 1, files: { '../a': sha('') } }),
    /no valid 'files'/,
  ],
])('the base file %j is refused with the reason', (text, reason) => {
  const { emfkit } = workspace({ [BASE]: text });
  for (const call of ['import', 'export']) expect(emfkit(`repo ${call} shop`)).toEqual(refusal(2, reason));
});

test('a model that cannot be read is kept as bytes, with a warning', async () => {
  const { repo } = await served({ 'shop/broken.xmi': '<a' });
  expect(repo('import shop')).toMatchObject({
    status: 0,
    err: expect.stringMatching(/^warning: Kept as bytes.*broken/),
  });
});

describe('what models need from outside their folder', () => {
  const liking = (uri: string) =>
    shop('<items name="Tea">', `  <like href="${uri}#//@items.1"/>`, '</items>', '<items name="Mate"/>');
  const PLUGIN = {
    'lib/books_1.0/META-INF/MANIFEST.MF': 'Bundle-SymbolicName: org.books\n',
    'lib/books_1.0/plugin.xml': `<plugin><extension point="org.eclipse.emf.ecore.uri_mapping">
      <mapping source="pathmap://BOOKS/" target="platform:/plugin/org.books/data/"/></extension></plugin>`,
    'lib/books_1.0/model/shop.ecore': SHOP,
    'lib/books_1.0/data/stock.xmi': TWO,
    'lib/books_1.0/data/unused.xmi': TEA,
  };
  function zip(cwd: string, file: string) {
    const git = (...args: string[]) => String(execFileSync('git', args, { cwd })).trim();
    git('init', '--quiet');
    git('add', '.');
    git('archive', '--format=zip', '--output', file, git('write-tree'));
  }
  const settings = (value: object) => ({ 'shop/emfkit.json': JSON.stringify(value) });
  const CARRIED = ['.plugins/org.books/data/stock.xmi', '.plugins/org.books/model/shop.ecore', 'a.xmi'];

  test.each([
    ['--plugins', 'pathmap://BOOKS/stock.xmi', { 'shop/.gitignore': '.*\n!.gitignore' }, '--plugins lib', CARRIED],
    [
      'plug-ins of emfkit.json',
      'platform:/plugin/org.books/data/stock.xmi',
      settings({ plugins: ['../lib'] }),
      '',
      CARRIED,
    ],
    ['a jar', 'pathmap://BOOKS/stock.xmi', {}, '--plugins books.jar', CARRIED],
    [
      'a map',
      'platform:/resource/stock/stock.xmi',
      { 'shop/shop.ecore': SHOP, ...settings({ maps: { 'platform:/resource/stock/': '../lib/books_1.0/data' } }) },
      '',
      ['.plugins/data/stock.xmi', 'a.xmi', 'shop.ecore'],
    ],
    [
      "the folder's own name",
      'platform:/resource/shop/b.xmi',
      { 'shop/shop.ecore': SHOP, 'shop/b.xmi': TWO },
      '',
      ['a.xmi', 'b.xmi', 'shop.ecore'],
    ],
  ])('comes along through %s, and is not exported', async (_, uri, files, flags, models) => {
    const { repo, tree, path, server } = await served({ ...PLUGIN, ...files, 'shop/a.xmi': liking(uri) });
    if (flags.endsWith('.jar')) zip(path('lib/books_1.0'), path('books.jar'));
    expect(repo(`import shop ${flags}`)).toMatchObject({ status: 0, err: '' });
    // Leaving out the flag deletes nothing.
    expect(repo('import shop')).toEqual(fine('main@1: no file changed\n'));
    const session = await sessionAt(server.url);
    expect(session.files).toEqual(models);
    const [tea, mate] = (await session.load('a.xmi')).contents.get(0).items;
    expect(tea.like.name).toBe('Coffee');
    await session.transact(() => (mate.like = tea.like));
    repo('export out');
    const both = liking(uri).replace('"Mate"/>', `"Mate">\n    <like href="${uri}#//@items.1"/>\n  </items>`);
    expect(tree('out')).toEqual({ ...tree('shop'), 'a.xmi': both });
    expect(readFileSync(path('out/.emfkit-base.json'), 'utf8')).not.toContain('.plugins');
  });

  test("a project's own .plugins folder is refused", async () => {
    const { repo } = await served({ 'shop/.plugins/x': '' });
    expect(repo('import shop')).toEqual(refusal(2, /\.plugins.*Rename or exclude it/));
  });
});
