import { definePackage } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { file, load, merged, named, newSet, plan, textOf } from './versions.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const inner = (resource) => textOf(resource).replace(/^.*\n|\n.*\n$/g, '');

describe('a value that neither side could read stays, though they changed its element', () => {
  const ePackage = definePackage({
    name: 'plan',
    nsURI: 'urn:plan',
    classes: {
      Task: {
        features: {
          name: 'EString',
          note: 'EString',
          hours: 'EInt',
          days: 'EInt',
          parts: { type: 'Task', many: true, containment: true },
        },
      },
    },
  });
  const open = (text) => load(text, newSet([ePackage]));

  test.each([
    ['in an attribute', (note) => `<parts xmi:id="a" note="${note}" hours="many"/>`],
    ['in an element', (note) => `<parts xmi:id="a" note="${note}"><hours>many</hours></parts>`],
    ['in both', (note) => `<parts xmi:id="a" note="${note}" days="some"><hours>many</hours></parts>`],
  ])('%s', async (_, part) => {
    const { ours } = await merged(file(part('old')), file(part('old')), file(part('new')), {}, open);
    expect(inner(ours)).toBe(part('new'));
  });
});

test('an element that neither side has changed takes its comment along when it moves later', async () => {
  const text = (hours, ...lines) =>
    file(`  <parts name="a" hours="${hours}"/>`, '  <parts name="b">', ...lines, '  </parts>');
  const deep = ['    <parts name="c">', '      <!--about d-->', '      <parts name="d"/>', '    </parts>'];
  const { ours } = await merged(text(1, ...deep), text(1, ...deep), text(2, ...deep));
  const { all, b, d } = named(ours);
  all.parts.add(d);
  all.parts.move(0, all.parts.indexOf(b));
  expect(inner(ours).split('\n')).toEqual([
    '  <parts name="b">',
    '    <parts name="c"/>',
    '  </parts>',
    '  <parts name="a" hours="2"/>',
    '  <!--about d-->',
    '  <parts name="d"/>',
  ]);
});

test('a line that they have added to a tag is indented like our element, which stands deeper', async () => {
  const { ours } = await merged(
    file('  <parts xmi:id="a"/>', '  <parts xmi:id="b"/>'),
    file('  <parts xmi:id="a">', '    <parts xmi:id="b"/>', '  </parts>'),
    file('  <parts xmi:id="a"/>', '  <parts xmi:id="b"', '      note="n"/>'),
  );
  expect(inner(ours)).toContain('\n    <parts xmi:id="b"\n        note="n"/>');
});

describe('the text that they have added follows later edits', () => {
  async function withTheirs(their) {
    const special = definePackage({
      name: 'special',
      nsURI: 'urn:special',
      nsPrefix: 's',
      classes: { Rush: { extends: [plan.getEClass('Task')] }, Slow: { extends: [plan.getEClass('Task')] } },
    });
    const open = (text) => load(text, newSet([plan, special]));
    const base = file('  <parts name="a"/>');
    const { ours } = await merged(base, base, their, {}, open);
    return { ours, special };
  }
  const RUSH = file('  <parts name="a"/>', '  <parts xsi:type="q:Rush" name="r"/>').replace(
    ' name="all"',
    ` ${XSI} xmlns:q="urn:special"$&`,
  );

  test('of the name of its class', async () => {
    const { ours, special } = await withTheirs(RUSH);
    special.getEClass('Rush').name = 'Hurry';
    expect(textOf(ours)).toBe(RUSH.replace('q:Rush', 'q:Hurry'));
  });

  test('of the namespace of its package', async () => {
    const { ours, special } = await withTheirs(RUSH);
    special.nsURI = 'urn:newer';
    expect(textOf(ours)).toBe(RUSH.replace('urn:special', 'urn:newer'));
  });

  test('that add an object of the same package, which gets their prefix', async () => {
    const { ours, special } = await withTheirs(RUSH);
    named(ours).all.parts.add(special.getEClass('Slow').create());
    expect(textOf(ours)).toBe(RUSH.replace('</p:Task>', '  <parts xsi:type="q:Slow"/>\n$&'));
  });

  test('that move an object into an element where they have given a prefix another meaning', async () => {
    const shadowing = RUSH.replace('<parts name="a"/>', '<parts name="a"/>\n  <parts xmlns:q="urn:other" name="n"/>');
    const { ours, special } = await withTheirs(shadowing);
    const { n, r } = named(ours);
    n.parts.add(r);
    const again = await load(textOf(ours), newSet([plan, special]));
    expect([again.errors, named(again).r.eClass().name]).toEqual([[], 'Rush']);
  });

  test('of the file that it refers to', async () => {
    const their = file('  <parts name="a"/>', '  <parts name="n">', '    <needs href="other.xmi#/"/>', '  </parts>');
    const { ours } = await withTheirs(their);
    const other = await ours.resourceSet.load('memory:/project/other.xmi', { content: file() });
    expect(named(ours).n.needs.get(0)).toBe(other.contents.get(0));
    other.uri = 'memory:/project/moved.xmi';
    expect(textOf(ours)).toBe(their.replace('other.xmi', 'moved.xmi'));
  });
});
