import { expect, test } from '@jest/globals';
import { metamodel, SHOP, shop, TEA, workspace } from '../workspace.js';

const BEFORE = shop('<items name="Tea"/>', '<items name="Milk"/>', '<items name="Jam" like="//@items.0"/>');
const AFTER = shop(
  '<items name="Bread"/>',
  '<items name="Tea" since="2020-01-01"/>',
  '<items name="Jam" like="//@items.1"/>',
);
const { emfkit } = workspace({
  'shop.ecore': SHOP,
  'before.xmi': BEFORE,
  'after.xmi': AFTER,
  'wrapped.xmi': BEFORE.replace(' like', '\n      like'),
  'copies/before.xmi': BEFORE,
  'marked.xmi': shop('<items name="Tea"/>').replace('  <items', '<<<<<<< ours\n  <items'),
  'escape.xmi': shop('<items name="Tea&#x9b;&#xa;" since="2020-01-01"/>'),
  'empty.xmi': '',
});

test('it prints a line for each change, below its object, and none for a path that only shifted', () => {
  expect(emfkit('diff before.xmi after.xmi')).toEqual({
    status: 1,
    out: `Shop #/
  - items: deleted Item 'Milk'
  + items: created Item 'Bread'
Item 'Tea' #//@items.1
  ~ since: nothing → 2020-01-01T00:00:00.000Z
`,
    err: '',
  });
});

test('files that differ only in layout are the same', () => {
  expect(emfkit('diff before.xmi wrapped.xmi')).toEqual({ status: 0, out: '', err: '' });
});

test('a copy that has no metamodel beside it is read as the other file is', () => {
  expect(emfkit('diff copies/before.xmi after.xmi')).toEqual(emfkit('diff before.xmi after.xmi'));
});

test('--format json prints a patch', () => {
  const { status, out } = emfkit('diff before.xmi after.xmi --format json');
  const { version, changes } = JSON.parse(out);
  expect([status, version, changes.map(({ kind }) => kind).sort()]).toEqual([
    1,
    1,
    ['add', 'create', 'delete', 'remove', 'set'],
  ]);
});

test('an empty file stands for none', () => {
  expect(emfkit('diff empty.xmi after.xmi')).toEqual({
    status: 1,
    out: 'The file\n  + roots: created Shop\n',
    err: '',
  });
});

test("a file's text cannot steer the terminal", () => {
  expect(emfkit('diff before.xmi escape.xmi').out.replaceAll('\n', '')).toMatch(/^[^\p{Cc}]*Tea[^\p{Cc}]*$/u);
});

test.each([
  ['before.xmi shop.ecore', 'The metamodels differ'],
  ['marked.xmi after.xmi', 'marked.xmi:3:1: error: the file has a merge-conflict marker'],
  ['before.xmi gone.xmi', 'gone.xmi: error:'],
  ['before.xmi copies', 'Name two files or two folders'],
])('%s cannot be compared, and it says why', (files, reason) => {
  expect(emfkit(`diff ${files}`)).toEqual({ status: 2, out: '', err: expect.stringContaining(reason) });
});

test('projects are compared file by file, each with its own metamodels', () => {
  const { emfkit } = workspace({
    'old/meta/shop.ecore': SHOP,
    'old/a.xmi': TEA,
    'old/same.xmi': TEA,
    'old/gone.ecore': metamodel('gone', ''),
    'new/shop.ecore': SHOP,
    'new/a.xmi': shop('<items name="Tea"/>', '<items name="Jam"/>'),
    'new/same.xmi': TEA.replace('/>', ' />'),
  });
  const { status, out } = emfkit('diff old new');
  expect([status, out.match(/^\S+: \w+$/gm)]).toEqual([
    1,
    ['a.xmi: changed', 'gone.ecore: deleted', 'meta/shop.ecore: deleted', 'shop.ecore: created'],
  ]);
  expect(out).toContain("a.xmi: changed\nShop #/\n  + items: created Item 'Jam'\n");
  const { files } = JSON.parse(emfkit('diff old new --format json').out);
  expect(files[0]).toEqual({ path: 'a.xmi', change: 'changed', patch: expect.objectContaining({ version: 1 }) });
  expect(emfkit('diff old old')).toEqual({ status: 0, out: '', err: '' });
});
