import { definePackage, Resource, ResourceSet } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { describe, expect, test } from '@jest/globals';
import { merge } from '../src/index.js';
import { file, load, merged, newSet, outline, plan, textOf } from './versions.js';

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

test("the mixed content of a schema's document merges, entry by entry", async () => {
  const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
  const mixed = { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'elementWildcard', name: ':mixed' }) };
  const element = { containment: true, derived: true, transient: true, volatile: true };
  const note = () =>
    definePackage({
      name: 'note',
      nsURI: 'urn:note',
      classes: {
        DocumentRoot: {
          ...xml({ name: '', kind: 'mixed' }),
          features: {
            mixed,
            text: {
              type: 'Text',
              upperBound: -2,
              ...element,
              ...xml({ kind: 'element', name: 'text', namespace: '##targetNamespace' }),
            },
          },
        },
        Text: {
          ...xml({ name: 'Text', kind: 'mixed' }),
          features: {
            mixed,
            bold: {
              type: 'Text',
              many: true,
              ...element,
              ...xml({ kind: 'element', name: 'b', namespace: '##targetNamespace' }),
            },
            lang: { type: 'EString', ...xml({ kind: 'attribute', name: 'lang' }) },
          },
        },
      },
    });
  const formats = [xmiFormat({ keepLayout: true, extendedMetaData: true })];
  const open = (text) => load(text, new ResourceSet({ packages: [note()], formats }), 'note.xml');
  const base = '<text xmlns="urn:note">One <b>two</b> three <b lang="en">four</b> five</text>';
  const [our, their] = [
    [
      ['One', '1'],
      ['"en"', '"de"'],
    ],
    [
      ['four', '4'],
      ['five', "five <b lang='fr'>six</b>!"],
    ],
  ];
  const { ours, conflicts } = await merged(base, change(base, ...our), change(base, ...their), {}, open);
  expect([conflicts, textOf(ours)]).toEqual([[], change(base, ...our, ...their)]);
  const clash = await merged(
    base,
    base.replace('three', '3'),
    base.replace('three', 'III'),
    { prefer: 'theirs' },
    open,
  );
  expect([clash.conflicts.map(({ kind }) => kind), textOf(clash.ours)]).toEqual([
    ['value'],
    base.replace('three', 'III'),
  ]);
});

test('a comment of theirs is a conflict where their text cannot be used', async () => {
  const declaring = (value, ...lines) => `<!DOCTYPE p [<!ENTITY e "${value}">]>\n${file(...lines)}`;
  const { conflicts } = await merged(declaring('a'), declaring('a'), declaring('b', '<!-- Mine -->'));
  expect(conflicts.map(({ kind, theirs }) => [kind, theirs])).toEqual([['text', '<!-- Mine -->']]);
});

test('a comment in a file that only they have is a conflict', async () => {
  const theirs = await load(file('  <!-- Mine -->'));
  const { conflicts } = merge({ base: null, ours: new Resource(theirs.uri), theirs });
  expect(conflicts.map(({ kind, theirs }) => [kind, theirs])).toEqual([['text', '<!-- Mine -->']]);
});

describe('an object that one side has moved to another file', () => {
  const A = '  <!-- Old -->\n  <parts xmi:id="a" name="a">\n    <parts xmi:id="b" name="b"/>\n  </parts>';
  async function mergeBoth(mover: string, edited: string, moved = A) {
    const open = (...texts: string[]) => {
      const set = newSet();
      return Promise.all(texts.map((text, i) => load(file(text).replace('all', `all${i}`), set, `${i}.xmi`)));
    };
    const [base, ...sides] = [await open(A, ''), await open('', moved), await open(edited, '')];
    const [ours, theirs] = mover === 'we' ? sides : sides.toReversed();
    const { conflicts } = merge([0, 1].map((i) => ({ base: base[i], ours: ours[i], theirs: theirs[i] })));
    expect(ours.map(outline)).toEqual(['all0', 'all1(a(b))']);
    return conflicts.map(({ kind, resource, object, message }) => [kind, resource === ours[1], object.name, message]);
  }

  describe.each(['we', 'they'])('as %s did', (mover) => {
    test.each([
      ['a', '<!-- Old -->', '<!-- Old --><!-- New -->', "add '<!-- New -->'"],
      ['a', '<!-- Old -->', '', "remove '<!-- Old -->'"],
      ['a', 'name="a"', 'name="a" colour="red"', 'add \'colour="red"\''],
      ['a', '  </parts>', '  <what/></parts>', "add '<what/>'"],
      ['a', '  </parts>', '  <!-- Last --></parts>', "add '<!-- Last -->'"],
      ['b', '"b"/>', '"b"/> <!-- After -->', "add '<!-- After -->'"],
      ['b', '"b"/>', '"b"><xmi:Extension/></parts>', "add '<xmi:Extension/>'"],
    ])('tells what the other did to the text of %s: %j to %j', async (name, old, now, advice) => {
      const message = expect.stringMatching(`${mover} moved it to another file.*By hand, ${advice}$`);
      expect(await mergeBoth(mover, A.replace(old, now))).toEqual([['text', true, name, message]]);
    });

    test('has no conflict for a change of its values, or of its text by the mover or by both', async () => {
      const remarked = A.replace('Old', 'New');
      expect(await mergeBoth(mover, A.replace('name="a"', 'name="a" hours="1"'), remarked)).toEqual([]);
      expect(await mergeBoth(mover, remarked, remarked)).toEqual([]);
    });
  });
});

describe('what a load could not hold', () => {
  const version = (attributes = '') => file(`  <parts name="a" ${attributes}/>`);
  const refusal = (code: string) => ({ code: 'incomplete', problems: [{ code }] });

  test.each([
    ['illegalValue', 'hours="many"'],
    ['unresolvedReference', 'needs="//@parts.7"'],
  ])('is refused, with nothing changed: %s', async (code, attribute) => {
    const [base, ours] = [await load(version()), await load(version())];
    const theirs = await load(version(`note="new" ${attribute}`));
    await expect(async () => merge({ base, ours, theirs })).rejects.toMatchObject(refusal(code));
    expect(textOf(ours)).toBe(version());
  });

  test('includes unknown XML, unless the layout is kept', async () => {
    const open = (text) => load(text, newSet([plan], false));
    const result = merged(version(), version(), version('colour="red"'), {}, open);
    await expect(result).rejects.toMatchObject(refusal('unknownFeature'));
  });

  test.each(['hours="many"', 'needs="//@parts.7"'])('stays if all versions have it: %s', async (odd) => {
    const [old, noted] = [version(odd), version(`${odd} note="new"`)];
    expect(textOf((await merged(old, old, noted)).ours)).toBe(noted);
    expect(textOf((await merged(old, noted, old)).ours)).toBe(noted);
  });
});
