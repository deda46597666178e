import { expect, test } from '@jest/globals';
import { file, load, merged, newSet, plan, textOf } from './versions.js';

const BASE = file(
  '  <!-- First -->',
  '  <parts name="design" hours="8" colour="red">',
  '    <xmi:Extension extender="tool">',
  '      <x>1</x>',
  '      <y>1</y>',
  '    </xmi:Extension>',
  '  </parts>',
  '  <parts name="build" needs="//@parts.0"/>',
);
const change = (text, ...pairs: string[][]) => pairs.reduce((each, [old, now]) => each.replace(old, now), text);
const OURS = ['hours="8"', 'hours="9"'];

test.each([
  ['a comment', ['First', 'At first']],
  ['a comment before the root', ['<p:Task', '<!-- Licence -->\n<p:Task']],
  [
    'the layout of a tag',
    ['<parts name="build" needs="//@parts.0"/>', "<parts needs='//@parts.0'\n      name = 'build' />"],
  ],
  ['the spelling of a value in a tag that we changed too', ['name="design"', "name='d&#101;sign'"]],
  ['an unknown attribute', ['"red"', '"blue"']],
  ['an unknown element', ['<x>1', '<x>2']],
  [
    'a new element',
    ['</p:Task>', "\t<!-- New -->\n\t<parts  hours='007' name='ship' odd='1'><what/></parts> <!-- End -->\n</p:Task>"],
  ],
  ['a new prefix', ['name="all">', 'xmlns:o="urn:other" name="all">\n  <o:thing/>']],
])('%s that only they changed comes with their bytes', async (_, theirs) => {
  const { ours, conflicts } = await merged(BASE, change(BASE, OURS), change(BASE, theirs));
  expect([conflicts, textOf(ours)]).toEqual([[], change(BASE, OURS, theirs)]);
});

test('their text gets our line ends, and its paths follow our changes', async () => {
  const first = ['  <!-- First', '  <parts name="plan"/>\n  <!-- First'];
  const last = ['</p:Task>', '  <parts name="ship"\n    needs="//@parts.1"/>\n</p:Task>'];
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const { ours } = await merged(BASE, crlf(change(BASE, first, ['parts.0', 'parts.1'])), change(BASE, last));
  expect(textOf(ours)).toBe(crlf(change(BASE, first, last, ['parts.1', 'parts.2'], ['parts.0', 'parts.1'])));
});

test('different lines of an unknown element are joined', async () => {
  const [x, y] = [
    ['<x>1', '<x>2'],
    ['<y>1', '<y>2'],
  ];
  const { ours, conflicts } = await merged(BASE, change(BASE, x), change(BASE, y));
  expect([conflicts, textOf(ours)]).toEqual([[], change(BASE, x, y)]);
});

test.each([
  ['comment', 'First', 'Ours', 'Theirs'],
  ['unknown attribute', 'red', 'green', 'blue'],
  ['unknown element', '<x>1', '<x>2', '<x>3'],
])('two changes of one %s are a conflict', async (_, old, our, their) => {
  const { ours, conflicts } = await merged(BASE, BASE.replace(old, our), BASE.replace(old, their));
  expect([conflicts.map(({ kind }) => kind), textOf(ours)]).toEqual([['text'], BASE.replace(old, our)]);
  conflicts[0].settle('theirs');
  expect(textOf(ours)).toBe(BASE.replace(old, their));
});

test('deleting an object whose unknown XML they changed is a conflict, and settling it brings their text', async () => {
  const theirs = BASE.replace('<x>1', '<x>2');
  const { ours, conflicts } = await merged(BASE, file('  <parts name="build"/>'), theirs);
  expect(conflicts.map(({ kind }) => kind)).toEqual(['delete']);
  conflicts[0].settle('theirs');
  expect(textOf(ours)).toBe(theirs);
});

test('extensions merge without a kept layout too', async () => {
  const base = BASE.replace(' colour="red"', '');
  const open = (text) => load(text, newSet([plan], false));
  const { ours } = await merged(base, change(base, OURS), base.replace('<x>1', '<x>2'), {}, open);
  expect(textOf(ours)).toMatch(/hours="9"[^]*<x>2/);
});

test('a new object of theirs gets no id that it did not have', async () => {
  const base = file('  <parts xmi:id="p1"/>', '  <parts xmi:id="p2"/>');
  const theirs = base.replace('</p:Task>', '  <parts name="new"/>\n</p:Task>');
  expect(textOf((await merged(base, base, theirs)).ours)).toBe(theirs);
});
