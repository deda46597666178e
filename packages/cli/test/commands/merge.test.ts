import { expect, test } from '@jest/globals';
import { SHOP, shop, workspace } from '../workspace.js';

const [TEA, JAM, MILK] = ['Tea', 'Jam', 'Milk'].map((name) => `<items name="${name}"/>`);
const since = (item: string, year: number) => item.replace('/>', ` since="${year}-01-01T00:00:00.000+0000"/>`);
const CALL = 'merge base.xmi ours.xmi theirs.xmi';

function versions(base: string, ours: string, theirs: string, more = {}) {
  return workspace({ 'shop.ecore': SHOP, 'base.xmi': base, 'ours.xmi': ours, 'theirs.xmi': theirs, ...more });
}

test('it writes the changes of both sides to ours, with their comments and our layout', () => {
  const wrapped = "<items\n      name='Tea'/>";
  const { emfkit, read } = versions(shop(TEA), shop(wrapped, JAM), shop(TEA, '<!-- fresh -->', MILK));
  expect(emfkit(CALL)).toEqual({ status: 0, out: '', err: '' });
  expect(read('ours.xmi')).toBe(shop(wrapped, JAM, '<!-- fresh -->', MILK));
});

test('a conflict keeps our side in a valid file that has all else, and --prefer settles it', () => {
  const ours = shop(since(TEA, 2001));
  const { emfkit, read } = versions(shop(TEA), ours, shop(since(TEA, 2002), JAM));
  expect(emfkit(`${CALL} -o out.xmi`)).toEqual({
    status: 1,
    out: expect.stringMatching(/^out\.xmi: conflict: since of Item 'Tea'.*2001.*2002.*\n1 conflict\./),
    err: expect.stringContaining('--prefer theirs'),
  });
  expect([read('out.xmi'), read('ours.xmi')]).toEqual([shop(since(TEA, 2001), JAM), ours]);
  expect(emfkit(`${CALL} --prefer theirs`)).toEqual({
    status: 0,
    out: expect.stringContaining('settled for theirs'),
    err: '',
  });
  expect(read('ours.xmi')).toBe(shop(since(TEA, 2002), JAM));
});

test('with an empty base, both sides added the model: equal ones merge, and others conflict', () => {
  expect(versions('', shop(TEA), shop(TEA)).emfkit(CALL)).toEqual({ status: 0, out: '', err: '' });
  const { emfkit, read } = versions('', shop(TEA, JAM), shop(TEA, MILK));
  expect(emfkit(CALL)).toMatchObject({ status: 1, out: expect.stringMatching(/both sides added.*Jam.*Milk/) });
  expect(read('ours.xmi')).toBe(shop(TEA, JAM));
});

test('an error that all versions have is no obstacle, and stays in the file', () => {
  const odd = '<items name="Odd" since="soon"/>';
  const { emfkit, read } = versions(shop(odd), shop(odd, JAM), shop(MILK, odd));
  expect(emfkit(CALL).status).toBe(0);
  expect(read('ours.xmi')).toBe(shop(MILK, odd, JAM));
});

test('what the metamodel does not know is merged too', () => {
  const { emfkit, read } = versions(shop(TEA), shop(JAM, TEA), shop('<items name="Tea" colour="green"/>', '<owner/>'));
  expect(emfkit(CALL).status).toBe(0);
  expect(read('ours.xmi')).toBe(shop(JAM, '<items name="Tea" colour="green"/>', '<owner/>'));
});

test('the versions may be in other folders and formats', () => {
  const { emfkit, read } = versions(shop(TEA), shop(TEA, JAM), shop(MILK, TEA));
  emfkit('convert theirs.xmi far/theirs.json');
  expect(emfkit('merge base.xmi ours.xmi far/theirs.json -o out.json').status).toBe(0);
  expect(read('out.json')).toMatch(/^\{.*"Milk".*"Tea".*"Jam"/s);
  expect(emfkit('merge base.xmi ours.xmi far/theirs.json').status).toBe(0);
  expect(read('ours.xmi')).toBe(shop(MILK, TEA, JAM));
});

test('it tells of paths in other files that the merge has shifted', () => {
  const referrer = (file: string) => shop(`<items name="Cup"><like href="${file}#//@items.0"/></items>`);
  const more = { 'other.xmi': referrer('ours.xmi'), 'unrelated.xmi': referrer('sub/ours.xmi') };
  expect(versions(shop(TEA), shop(TEA, JAM), shop(MILK, TEA), more).emfkit(CALL)).toEqual({
    status: 0,
    out: '',
    err: "ours.xmi: warning: other.xmi refers to Item 'Tea' by the path #//@items.0, but that object is now at #//@items.1. Check its references.\n",
  });
});

const MARKED = shop(TEA).replace('  <items', '<<<<<<< ours\n  <items');
const STRANGE = shop(TEA).replace('example.org/shop', 'example.org/other');
test.each([
  ['a model of another metamodel', [shop(TEA), shop(JAM), SHOP], 'The metamodels differ'],
  ['a model whose metamodel is missing', [STRANGE, STRANGE, STRANGE.replace('Tea', 'Jam')], 'example.org/other'],
  [
    'conflict markers in theirs',
    [shop(TEA), shop(JAM), MARKED],
    'theirs.xmi:3:1: error: the file has a merge-conflict marker',
  ],
  ['conflict markers in the base', [MARKED, shop(JAM), shop(TEA)], 'base.xmi:3:1: error:'],
  ['an empty side', [shop(TEA), shop(JAM), ''], 'the file is empty'],
  [
    'a value of theirs that cannot be read',
    [shop(TEA), shop(TEA, JAM), shop('<items name="Tea" since="soon"/>')],
    "'soon'",
  ],
  [
    'a reference of theirs that leads nowhere',
    [shop(TEA), shop(TEA, JAM), shop('<items name="Tea" like="//@items.7"/>')],
    '//@items.7',
  ],
])('with %s it writes nothing, and says why', (_, [base, ours, theirs], reason) => {
  const { emfkit, read } = versions(base, ours, theirs);
  expect(emfkit(CALL)).toEqual({ status: 2, out: '', err: expect.stringContaining(reason) });
  expect(['base.xmi', 'ours.xmi', 'theirs.xmi'].map(read)).toEqual([base, ours, theirs]);
});
