import { expect, test } from '@jest/globals';
import { SHOP, shop, TEA, workspace } from '../workspace.js';

function convert(content: string, flags = '', output = 'out.xmi') {
  const { emfkit, read } = workspace({ 'shop.ecore': SHOP, 'in.xmi': content });
  return { ...emfkit(`convert in.xmi ${output} ${flags}`), written: read(output) };
}

test('writes as Eclipse would, and says nothing', () => {
  expect(convert(shop('<items><name>Tea</name></items>'))).toEqual({ status: 0, out: '', err: '', written: TEA });
});

test('a file with errors is left as it was', () => {
  const content = shop('<items name="Tea" price="3"/>');
  const err = expect.stringMatching(/^in\.xmi:3:3: error: .*\nNothing was written\. Add --lenient/);
  expect(convert(content, '', 'in.xmi')).toEqual({ status: 1, out: '', err, written: content });
});

test('--lenient drops unknown content and --keep-unknown keeps it, each with a warning', () => {
  const content = shop('<items name="Tea" price="3"/>');
  const err = expect.stringMatching(/^in\.xmi:3:3: warning: .*'price'/);
  expect(convert(content, '--lenient')).toMatchObject({ status: 0, err, written: TEA });
  expect(convert(content, '--keep-unknown')).toMatchObject({ status: 0, err, written: content });
});

test('--lenient writes nothing if nothing could be read', () => {
  expect(convert('plain text', '--lenient')).toMatchObject({ status: 1, written: null });
});

test('--keep-leading-comments keeps a licence', () => {
  const content = TEA.replace('\n', '\n<!-- MIT -->\n');
  expect(convert(content)).toMatchObject({ status: 0, err: expect.stringContaining('warning'), written: TEA });
  expect(convert(content, '--keep-leading-comments')).toMatchObject({ status: 0, err: '', written: content });
});

test('--time-zone is that of the dates', () => {
  const { written } = convert(shop('<items since="2020-07-01T00:00:00.000+0000"/>'), '--time-zone Europe/Berlin');
  expect(written).toBe(shop('<items since="2020-07-01T02:00:00.000+0200"/>'));
});

test('--extended-metadata is suggested only if it helps', () => {
  const content = shop('<article name="Tea"/>');
  expect(convert(content)).toMatchObject({ status: 1, err: expect.stringMatching(/^hint: .*--extended-metadata/m) });
  expect(convert(content, '--extended-metadata')).toMatchObject({ status: 0, written: content });
  expect(convert(shop('<thing/>')).err).not.toContain('--extended-metadata');
});

test('references lead to the same files from another folder', () => {
  const liking = (href: string) => shop('<items name="Tea">', `  <like href="${href}#//@items.0"/>`, '</items>');
  expect(convert(liking('other.xmi'), '', 'new/out.xmi').written).toBe(liking('../other.xmi'));
});

test('a place that cannot be written is a wrong call', () => {
  const err = expect.stringMatching(/^in\.xmi\/out\.xmi: error: .*not a folder/);
  expect(convert(TEA, '', 'in.xmi/out.xmi')).toMatchObject({ status: 2, err });
});

test('goes to JSON and back, and JSON can be validated', () => {
  const { emfkit, read } = workspace({ 'shop.ecore': SHOP, 'in.xmi': TEA });
  const calls = ['convert in.xmi A.JSON', 'validate A.JSON', 'convert A.JSON back.shop'];
  expect(calls.map((call) => emfkit(call).status)).toEqual([0, 0, 0]);
  expect(Object.values(JSON.parse(read('A.JSON')!))).toContainEqual([{ name: 'Tea' }]);
  expect(read('back.shop')).toBe(TEA);
});

test('what only XMI can hold needs --force', () => {
  const content = shop('<xmi:Extension/>');
  const err = expect.stringMatching(/only XMI can hold <xmi:Extension>\nNothing was written\. Add --force/);
  expect(convert(content, '', 'out.json')).toMatchObject({ status: 1, err });
  expect(convert(content, '--force', 'out.json')).toMatchObject({ status: 0, err: '' });
});
