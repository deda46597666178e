import { ISSUE, journal } from '@emfkit/arbitraries';
import { copyAll, definePackage, ResourceSet } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { describe, expect, test } from '@jest/globals';
import { merge } from '../src/index.js';
import { contentOf, file, load, merged, newSet, plan, textOf } from './versions.js';

const XMI = 'xmlns:xmi="http://www.omg.org/XMI"';
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const special = definePackage({
  name: 'special',
  nsURI: 'urn:special',
  nsPrefix: 's',
  classes: { Rush: { extends: [plan.getEClass('Task')], features: { fee: 'EInt' } } },
});
const open = (text) => load(text, newSet([plan, special]));
const short = (text) =>
  text.replace(`<p:Task xmi:version="2.0" ${XMI} xmlns:p="urn:plan"`, '<top').replace(/<\/p:Task>\n$/, '');

/** The merged text. Where there are conflicts, their kinds follow, and the text once all are settled for theirs. */
async function outcome(base, our, their) {
  const { ours, conflicts } = await merged(base, our, their, {}, open);
  const text = async () => {
    expect(contentOf(await open(textOf(ours)))).toEqual(contentOf(ours));
    return short(textOf(ours));
  };
  const first = await text();
  if (conflicts.length === 0) return first;
  for (const conflict of conflicts) conflict.settle('theirs');
  return [first, conflicts.map(({ kind }) => kind).join(), await text()];
}

/** Each row has the content of the root in the base, ours and theirs, and the outcome. */
const contents = (rows) =>
  test.each(rows)('%s', async (_, base, our, their, expected) => {
    const result = await outcome(file(base), file(our), file(their));
    const inner = (text) => text.replace(/^<top name="all">\n|\n$/g, '');
    expect(typeof result === 'string' ? inner(result) : result.map(inner)).toEqual(expected);
  });
const files = (rows) =>
  test.each(rows)('%s', async (_, base, our, their, expected) =>
    expect(await outcome(base, our, their)).toEqual(expected),
  );

describe('a start tag that both have changed', () => {
  const tags = (rows) =>
    contents(
      rows.map(([name, ...rest]) => [name, ...rest.map((each, i) => (i < 3 ? `<parts xmi:id="a" ${each}/>` : each))]),
    );
  tags([
    [
      'gets their new attribute where they put it',
      'name="a" hours="1"',
      'name="b" hours="1"',
      'name="a" x="1" hours="1"',
      '<parts xmi:id="a" name="b" x="1" hours="1"/>',
    ],
    [
      'gets their order if we kept the old one',
      'name="a" hours="1" x="1"',
      'name="b" hours="1" x="1"',
      'x="1" hours="1" name="a"',
      '<parts xmi:id="a" x="1" hours="1" name="b"/>',
    ],
    [
      'keeps our order if we changed it',
      'name="a" hours="1" x="1"',
      'hours="1" x="1" name="a"',
      'x="2" y="1" name="a" hours="1"',
      '<parts xmi:id="a" hours="1" x="2" y="1" name="a"/>',
    ],
    [
      'loses an unknown attribute that they removed',
      'name="a" x="1" y="1"',
      'name="b" x="1" y="1"',
      'name="a" y="1"',
      '<parts xmi:id="a" name="b" y="1"/>',
    ],
    [
      'stays without one that we removed',
      'name="a" x="1" y="1"',
      'name="a" y="1"',
      'name="b" x="1" y="1"',
      '<parts xmi:id="a" name="b" y="1"/>',
    ],
    [
      'stays without one that both removed',
      'name="a" x="1" y="1"',
      'name="a" y="2"',
      'name="b" y="1"',
      '<parts xmi:id="a" name="b" y="2"/>',
    ],
    [
      'conflicts where we removed what they changed',
      'x="1" y="1"',
      'y="1"',
      `x  = '2' y="1"`,
      ['<parts xmi:id="a" y="1"/>', 'text', '<parts xmi:id="a" x  = \'2\' y="1"/>'],
    ],
    [
      'conflicts where they removed what we changed',
      'x="1" y="1"',
      'x="1" y="2"',
      'x="1"',
      ['<parts xmi:id="a" x="1" y="2"/>', 'text', '<parts xmi:id="a" x="1"/>'],
    ],
    [
      'conflicts where both added one name',
      'name="a"',
      'name="a" x="1"',
      `x='2' name="a"`,
      ['<parts xmi:id="a" name="a" x="1"/>', 'text', '<parts xmi:id="a" name="a" x=\'2\'/>'],
    ],
    [
      'has what both added alike once',
      'name="a"',
      'name="a" x="1" hours="1"',
      `name="a" x='1'`,
      '<parts xmi:id="a" name="a" x="1" hours="1"/>',
    ],
    ['takes our value although they changed its quotes', 'x="1"', 'x="2"', `x='1'`, '<parts xmi:id="a" x="2"/>'],
    ['takes their value although we changed its quotes', 'x="1"', `x='1'`, 'x="2"', '<parts xmi:id="a" x="2"/>'],
    [
      'has one conflict for a value of the model',
      'hours="1"',
      'hours="02"',
      'hours="03"',
      ['<parts xmi:id="a" hours="02"/>', 'value', '<parts xmi:id="a" hours="3"/>'],
    ],
    [
      'has none for two spellings of one value',
      'hours="1"',
      'hours="02"',
      'hours="002"',
      '<parts xmi:id="a" hours="02"/>',
    ],
    [
      'keeps the spaces of either side',
      'x="1" y="1" z="1"',
      'x = "1"  y="1" z="1"',
      'x="1" y = "1"   z="1" ',
      '<parts xmi:id="a" x = "1"  y = "1"   z="1" />',
    ],
    [
      'keeps our spaces where both changed them',
      'x="1" y="1"',
      'x="1"  y ="1" ',
      'x="1"   y= "1"  ',
      '<parts xmi:id="a" x="1"  y ="1" />',
    ],
    [
      'keeps our line break before an attribute that both added',
      'x="1"',
      'x="1"\n  y="1"',
      'x="2"   y="1"',
      '<parts xmi:id="a" x="2"\n  y="1"/>',
    ],
  ]);
  contents([
    [
      'is wrapped at our depth',
      '  <parts xmi:id="a" name="a"/>\n  <parts xmi:id="b"\n      name="b"/>',
      '  <parts xmi:id="a" name="a">\n    <parts xmi:id="b"\n        name="b"/>\n  </parts>',
      '  <parts xmi:id="a" name="a"/>\n  <parts xmi:id="b"\n      name="b"\n      x="1"/>',
      `  <parts xmi:id="a" name="a">
    <parts xmi:id="b"
        name="b"
        x="1"/>
  </parts>`,
    ],
    [
      'keeps the name of our feature where they moved it to another',
      '<parts xmi:id="a" name="a"/>',
      '<parts xmi:id="a" name="b"/>',
      '<review xmi:id="a" name="a" x="1"/>',
      '<review xmi:id="a" name="b" x="1"/>',
    ],
    [
      'gets their id',
      '<parts name="a" note="n"/>',
      '<parts name="a" note="n" hours="1"/>',
      `<parts name="a" xmi:id='a' note="n"/>`,
      '<parts name="a" xmi:id=\'a\' note="n" hours="1"/>',
    ],
    [
      'gets the type that they state',
      '<parts name="a"/>',
      '<parts name="a" hours="1"/>',
      `<parts xmi:type='p:Task' name="a"/>`,
      '<parts xmi:type=\'p:Task\' name="a" hours="1"/>',
    ],
    [
      'gets a prefix that they declare on it',
      '<parts name="a"/>',
      '<parts name="a" hours="1"/>',
      '<parts xmlns:o="urn:o" name="a" o:x="1"/>',
      '<parts xmlns:o="urn:o" name="a" o:x="1" hours="1"/>',
    ],
    [
      'keeps a prefix that they removed and we use',
      '<parts name="a" xmlns:o="urn:o"/>',
      '<parts name="a" xmlns:o="urn:o" o:x="1"/>',
      '<parts name="a" hours="1"/>',
      '<parts name="a" hours="1" xmlns:o="urn:o" o:x="1"/>',
    ],
  ]);
});

describe('the content of an element that both have changed', () => {
  const A = '<parts xmi:id="a"';
  const B = '<parts xmi:id="b"';
  contents([
    [
      'has their additions after what they follow',
      '<x/><y/>',
      '<o/><x/><y/><o2/>',
      '<t1/><t2/><x/><t3/><t4/><y/>',
      '<t1/><t2/>\n<o/><x/><t3/><t4/><y/><o2/>',
    ],
    [
      'has their addition after the last part that we still have',
      '<x/><y/><z/>',
      '<x/><z/>',
      '<x/><y/><t/><z/>',
      '<x/><t/><z/>',
    ],
    ['has what both added once', '<x/>', '<x/><n/><o/>', '<x/><n/><t/>', '<x/><n/><t/><o/>'],
    ['counts equal parts', '<x/><x/><y/>', '<x/><x/><y/><o/>', '<x/><y/><y/>', '<x/><y/><y/><o/>'],
    ['loses what either removed', '<x/>\n<y/>\n<z/>\n<w/>', '<y/>\n<z/>', '<x/>\n<z/>', '<z/>'],
    [
      'conflicts where they removed what we changed',
      '<x>1</x><y/>',
      '<x>2</x><y/>',
      '<y/>',
      ['<x>2</x>\n<y/>', 'text', '<y/>'],
    ],
    [
      'conflicts where we removed what they changed',
      '<x>1</x><y/>',
      '<y/>',
      '<x>2</x><y/>',
      ['<y/>', 'text', '<x>2</x>\n<y/>'],
    ],
    ['has one change that both made', '<x>1</x>', '<x>2</x><o/>', '<x>2</x><t/>', '<x>2</x><t/><o/>'],
    [
      'joins several parts of one name as one text',
      '<x>1</x>\n <x>2</x>',
      '<x>3</x>\n  <x>4</x>',
      '<x>5</x>\n   <x>6</x>',
      ['<x>3</x>\n  <x>4</x>', 'text', '<x>5</x>\n   <x>6</x>'],
    ],
    [
      'has a conflict for each name',
      '<x>1</x><y>1</y>',
      '<x>2</x><y>2</y>',
      '<x>3</x><y>3</y>',
      ['<x>2</x><y>2</y>', 'text,text', '<x>3</x><y>3</y>'],
    ],
    [
      'merges values as the model says',
      '<tags>a</tags><tags>b</tags>',
      '<tags>c</tags><tags>b</tags>',
      '<tags>&#100;</tags><tags>b</tags>',
      '<tags>c</tags>\n<tags>&#100;</tags><tags>b</tags>',
    ],
    [
      'has one conflict for a value in an element',
      '<note>a</note>',
      '<note>b</note>',
      '<note>c</note>',
      ['<note>b</note>', 'value', '<note>c</note>'],
    ],
    [
      'has a value that is new in both files once',
      '<x/>',
      '<x/><note>b</note>',
      '<note>&#98;</note><x/>',
      '<note>&#98;</note><x/>',
    ],
    [
      'has an object that both added once',
      '<x/>',
      `<x/>\n${A} name="a" o="1"/>`,
      `<x/>\n<!-- t -->\n${A} name="a" t="1"/>`,
      '<x/>\n<!-- t -->\n<parts xmi:id="a" name="a" t="1" o="1"/>',
    ],
    [
      'has the comments of both',
      `${A}/>\n${B}/>`,
      `<!-- o -->\n${A}/>\n${B}/> <!-- o2 -->`,
      `${A}/> <!-- t -->\n<!-- t2 -->\n${B}/>`,
      `<!-- o -->
<parts xmi:id="a"/> <!-- t -->
<!-- t2 -->
<parts xmi:id="b"/> <!-- o2 -->`,
    ],
    [
      'has a conflict for each comment',
      `<!--1-->\n${A}/> <!--1-->\n<!--1-->\n${B}/>\n<!--1-->`,
      `<!--2-->\n${A}/> <!--3-->\n<!--4-->\n${B}/>\n<!--5-->`,
      `<!--6-->\n${A}/> <!--7-->\n<!--8-->\n${B}/>\n<!--9-->`,
      [
        `<!--2-->
<parts xmi:id="a"/> <!--3-->
<!--4-->
<parts xmi:id="b"/>
<!--5-->`,
        'text,text,text,text',
        `<!--6-->
<parts xmi:id="a"/> <!--7-->
<!--8-->
<parts xmi:id="b"/>
<!--9-->`,
      ],
    ],
    [
      'has our comment where they changed only white space',
      `<!--1-->\n${A}/>`,
      `<!--2-->\n${A}/>`,
      `  <!--1-->\n\n${A}/>`,
      '<!--2-->\n<parts xmi:id="a"/>',
    ],
    [
      'has their comment where we changed only white space',
      `<!--1-->\n${A}/>`,
      `  <!--1-->\n\n${A}/>`,
      `<!--2-->\n${A}/>`,
      '<!--2-->\n<parts xmi:id="a"/>',
    ],
    [
      'has our white space around a comment that both wrote',
      `${A}/>`,
      ` <!--2-->\n${A}/>`,
      `<!--2-->\n\n${A}/>`,
      ' <!--2-->\n<parts xmi:id="a"/>',
    ],
    [
      'opens for their first child',
      `${A}/>`,
      `${A} name="a"/>`,
      `${A}>\n\t${B}  />\n </parts>`,
      '<parts xmi:id="a" name="a">\n\t<parts xmi:id="b"  />\n </parts>',
    ],
    [
      'opens for their comment',
      `${A}/>`,
      `${A} name="a"/>`,
      `${A}><!-- t --></parts>`,
      '<parts xmi:id="a" name="a"><!-- t --></parts>',
    ],
    ['gets their end tag', `${A}/>`, `${A} name="a"/>`, `${A}></parts>`, '<parts xmi:id="a" name="a"></parts>'],
    [
      'loses its end tag as theirs did',
      `${A}></parts>`,
      `${A} name="a"></parts>`,
      `${A}/>`,
      '<parts xmi:id="a" name="a"/>',
    ],
    ['keeps our end tag', `${A}/>`, `${A}></parts>`, `${A} name="a"/>`, '<parts xmi:id="a" name="a"></parts>'],
    ['stays closed as we left it', `${A}></parts>`, `${A}/>`, `${A} name="a"></parts>`, '<parts xmi:id="a" name="a"/>'],
    [
      'closes when they removed its last part',
      `${A}>\n  <x/>\n</parts>`,
      `${A} name="a">\n  <x/>\n</parts>`,
      `${A}/>`,
      '<parts xmi:id="a" name="a"/>',
    ],
    [
      'stays open for our part when they removed theirs',
      `${A}>\n  <x/>\n </parts>`,
      `${A}>\n  <x/>\n  <o/>\n </parts>`,
      `${A}/>`,
      '<parts xmi:id="a">\n  <o/>\n </parts>',
    ],
    [
      'opens again for their part when we removed ours',
      `${A}>\n  <x/>\n </parts>`,
      `${A}/>`,
      `${A}>\n  <x/>\n  <t/>\n </parts>`,
      '<parts xmi:id="a">\n  <t/>\n </parts>',
    ],
    [
      'stays closed when we removed its last part',
      `${A}>\n  <x/>\n</parts>`,
      `${A}/>`,
      `${A} name="a">\n  <x/>\n  </parts>`,
      '<parts xmi:id="a" name="a"/>',
    ],
    [
      'keeps their closing comment when we removed its last part',
      `${A}><x/></parts>`,
      `${A}/>`,
      `${A}><x/><!-- t --></parts>`,
      '<parts xmi:id="a"><!-- t --></parts>',
    ],
    [
      'keeps our text of an object that they moved into a new one',
      `${A} name='a'/>`,
      `${A} name='a' o="1"/>`,
      `${B} hours="01">\n  ${A} name='a' t="1"/>\n</parts>`,
      `<parts xmi:id="b" hours="01">
<parts xmi:id="a" name='a' t="1" o="1"/>
</parts>`,
    ],
    [
      'keeps their text of a new tree',
      '<x/>',
      '<x/><o/>',
      `<x/>\n${A} hours="01" needs='b'>\n ${B} hours='02'><!-- t --><tags>&#97;</tags></parts>\n</parts>`,
      `<x/>
<parts xmi:id="a" hours="01" needs='b'>
 <parts xmi:id="b" hours='02'><!-- t --><tags>&#97;</tags></parts>
</parts><o/>`,
    ],
    [
      'keeps a deep change of theirs beside our untouched trees',
      `${A}>${B}><review hours="01"/></parts></parts><review><review hours="02"><parts/></review></review>`,
      `<o/>${A}>${B}><review hours="01"/></parts></parts><review><review hours="02"><parts/></review></review>`,
      `${A}>${B}><review hours="01" t="1"/></parts></parts><review><review hours="02"><parts/></review></review>`,
      '<o/><parts xmi:id="a"><parts xmi:id="b"><review hours="01" t="1"/></parts></parts><review><review hours="02"><parts/></review></review>',
    ],
    [
      'keeps their change of an unknown attribute that looks like a path',
      '<parts name="a" x="//@parts.0"/>',
      '<parts name="a" hours="1" x="//@parts.0"/>',
      '<parts name="a" x="//@parts.1"/>',
      '<parts name="a" hours="1" x="//@parts.1"/>',
    ],
    [
      'keeps their change of a comment that looks like a path',
      '<parts name="a"><!-- /@parts.0 --></parts>',
      '<parts name="a" hours="1"><!-- /@parts.0 --></parts>',
      '<parts name="a"><!-- /@parts.1 --></parts>',
      '<parts name="a" hours="1"><!-- /@parts.1 --></parts>',
    ],
    [
      'corrects the paths in a new element and in ours',
      '<parts name="a"/>\n<parts name="b"/>',
      '<parts name="o" needs="//@parts.2"/>\n<parts name="a"/>\n<parts name="b"/>',
      `<parts name="a"/>\n<parts name="t" needs='//@parts.2'/>\n<parts name="b"/>`,
      `<parts name="o" needs="//@parts.3"/>
<parts name="a"/>
<parts name="t" needs='//@parts.3'/>
<parts name="b"/>`,
    ],
    [
      'keeps a reference of theirs to another file',
      '<parts name="a"/>',
      '<parts name="a" hours="1"/>',
      `<parts name="a"><needs  href='./b.xmi#/'/></parts>`,
      '<parts name="a" hours="1"><needs  href=\'./b.xmi#/\'/></parts>',
    ],
  ]);
});

describe('what is outside the root', () => {
  const [one, two] = [file('<parts name="a"/>'), file('<parts name="a" hours="1"/>')];
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const declaring = (prefixes, ...lines) => file(...lines).replace(' name="all"', ` ${prefixes} name="all"`);
  files([
    [
      'has their comment after the root',
      one,
      two,
      `${one}<!-- End -->`,
      `<top name="all">
<parts name="a" hours="1"/>
</p:Task>
<!-- End -->`,
    ],
    [
      'has two conflicts for comments before and after',
      `<!--1-->${one}<!--1-->`,
      `<!--2-->${one}<!--3-->`,
      `<!--4-->${one}<!--5-->`,
      [
        `<!--2--><top name="all">
<parts name="a"/>
</p:Task>
<!--3-->`,
        'text,text',
        `<!--4--><top name="all">
<parts name="a"/>
</p:Task>
<!--5-->`,
      ],
    ],
    [
      'keeps our declaration',
      `<?xml version="1.0"?>\n${one}`,
      `\uFEFF<?xml version='1.0'?>\n${two}`,
      `<?xml version="1.0" encoding="ASCII"?>\n<!-- t -->\n${file('<parts name="a" x="1"/>', '<parts  name="t"/>')}`,
      '\uFEFF<?xml version=\'1.0\'?>\n<!-- t -->\n<top name="all">\n<parts name="a" x="1" hours="1"/>\n<parts  name="t"/>\n',
    ],
    [
      'has our line ends where only theirs differ',
      one,
      two,
      crlf(`<!-- t\n -->\n${file('<parts\n name="a">', '<x>\n</x>', '</parts>')}`),
      `<!-- t
 -->
<top name="all">
<parts
 name="a" hours="1">
<x>
</x>
</parts>
`,
    ],
    [
      'has our line ends where only the base has others',
      crlf(file('<!-- a\n -->', '<x>\n</x>', '<parts\n name="a"/>')),
      file('<!-- a\n -->', '<x>\n</x>', '<parts\n name="a" hours="1"/>'),
      file('<!-- b\n -->', '<parts name="a"/>'),
      '<top name="all">\n<!-- b\n -->\n<parts name="a" hours="1"/>\n',
    ],
    [
      'has their line ends where we have none',
      one.replaceAll('\n', ''),
      two.replaceAll('\n', ''),
      one.replaceAll('\n', '').replace('</p', '<x>\r\n</x></p'),
      '<top name="all"><parts name="a" hours="1"/><x>\r\n</x></p:Task>',
    ],
    [
      'declares the prefixes of their new class',
      one,
      two,
      declaring(`${XSI} xmlns:q="urn:special"`, '<parts name="a"/>', `<parts fee='02' xsi:type="q:Rush" name="t"/>`),
      `<top xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:q="urn:special" name="all">
<parts name="a" hours="1"/>
<parts fee='02' xsi:type="q:Rush" name="t"/>
`,
    ],
    [
      'declares a prefix again that we dropped and they use',
      declaring('xmlns:o="urn:o" xmlns:u="urn:u"', '<parts name="a"/>'),
      two,
      declaring('xmlns:o="urn:o" xmlns:u="urn:u"', '<parts name="a" o:x="1"/>'),
      `<top xmlns:o="urn:o" name="all">
<parts name="a" o:x="1" hours="1"/>
`,
    ],
    [
      'declares a prefix again that they use in the root',
      declaring('xmlns:o="urn:o"'),
      one,
      declaring('xmlns:o="urn:o" o:x="1"'),
      '<top xmlns:o="urn:o" o:x="1" name="all">\n<parts name="a"/>\n',
    ],
    [
      'declares a prefix once that both have added',
      one,
      declaring('xmlns:o="urn:o"', '<parts name="a" o:x="1"/>'),
      declaring('xmlns:o="urn:o"', '<parts name="a" o:y="1"/>'),
      `<top xmlns:o="urn:o" name="all">
<parts name="a" o:y="1" o:x="1"/>
`,
    ],
    [
      'takes none of their text if a prefix means something else there',
      one,
      declaring('xmlns:o="urn:o"', '<parts name="a" o:x="1"/>'),
      declaring('xmlns:o="urn:t"', `<!-- t --><parts name="a" hours='01'/>`),
      [
        `<top xmlns:o="urn:o" name="all">
<parts name="a" hours="1" o:x="1"/>
`,
        'text',
        `<top xmlns:o="urn:o" name="all">
<parts name="a" hours="1" o:x="1"/>
`,
      ],
    ],
    [
      'takes none of their text if they have a default namespace',
      one,
      `<!-- both -->${two}`,
      `<!-- both -->${declaring('xmlns="urn:t"', `<parts xmlns="" name="a" note='&#110;'/>`)}`,
      `<!-- both --><top name="all">
<parts name="a" hours="1" note="n"/>
`,
    ],
    [
      'takes their text if both declare the same entities',
      ...[one, two, file('<parts name="a" note="&e;"/>')].map((text) => `<!DOCTYPE p [<!ENTITY e "n">]>${text}`),
      `<!DOCTYPE p [<!ENTITY e "n">]><top name="all">
<parts name="a" note="&e;" hours="1"/>
`,
    ],
  ]);
});

describe('a file with several roots', () => {
  const wrapped = (...lines) =>
    [`<xmi:XMI xmi:version="2.0" ${XMI} xmlns:p="urn:plan">`, ...lines, '</xmi:XMI>', ''].join('\n');
  const [a, b, c] = [...'abc'].map((id) => `<p:Task xmi:id="${id}"/>`);
  const alone = (attributes) => `<p:Task xmi:version="2.0" ${XMI} xmlns:p="urn:plan" xmi:id="a"${attributes}/>\n`;
  files([
    [
      'has the roots and comments of both',
      wrapped(a),
      wrapped(a, b),
      wrapped('<!-- t -->', c.replace('/', ' hours="01" /'), a) + '<!-- End -->',
      `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan">
<!-- t -->
<p:Task xmi:id="c" hours="01" />
<p:Task xmi:id="a"/>
<p:Task xmi:id="b"/>
</xmi:XMI>
<!-- End -->`,
    ],
    [
      'has their unknown XML',
      wrapped(a, b),
      wrapped(a, b.replace('/', ' name="b"/')),
      wrapped(a, '<xmi:Documentation/>', b).replace('>', ' x="1">'),
      `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan" x="1">
<p:Task xmi:id="a"/>
<xmi:Documentation/>
<p:Task xmi:id="b" name="b"/>
</xmi:XMI>
`,
    ],
    [
      'loses the root that they removed',
      wrapped(a, b, c),
      wrapped(b, a, c),
      wrapped(a, b),
      `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan">
<p:Task xmi:id="b"/>
<p:Task xmi:id="a"/>
</xmi:XMI>
`,
    ],
    [
      'has a conflict for a comment among the roots',
      wrapped('<!--1-->', a, b),
      wrapped('<!--2-->', a, b),
      wrapped('<!--3-->', a, b),
      [
        `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan">
<!--2-->
<p:Task xmi:id="a"/>
<p:Task xmi:id="b"/>
</xmi:XMI>
`,
        'text',
        `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan">
<!--3-->
<p:Task xmi:id="a"/>
<p:Task xmi:id="b"/>
</xmi:XMI>
`,
      ],
    ],
    [
      'gets their first root',
      wrapped(),
      wrapped('<!-- o -->'),
      wrapped(a.replace('/', ' hours="01"/')),
      `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan">
<p:Task xmi:id="a" hours="01"/>
<!-- o -->
</xmi:XMI>
`,
    ],
    [
      'keeps their text of the root that we wrapped',
      alone(''),
      wrapped(a, b),
      alone(` hours='01' x="1"`),
      `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan">
<p:Task xmi:id="a" hours='01' x="1"/>
<p:Task xmi:id="b"/>
</xmi:XMI>
`,
    ],
    [
      'keeps our text of the root that they wrapped',
      alone(''),
      alone(` hours='01'`),
      wrapped(a.replace('/', ' x="1"/'), b),
      `<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:p="urn:plan">
  <p:Task xmi:id="a" x="1" hours='01'/>
  <p:Task xmi:id="b"/>
</xmi:XMI>
`,
    ],
    [
      'keeps their text of the root that we unwrapped',
      wrapped(a, b),
      alone(` hours='01'`),
      wrapped(a.replace('/', ' x="1"/'), b),
      '<top xmi:id="a" x="1" hours=\'01\'/>\n',
    ],
    [
      'keeps our text of the root that they unwrapped',
      wrapped(a, b),
      wrapped(a.replace('/', ' x="1"/'), b),
      alone(` hours='01'`),
      '<top xmi:id="a" hours=\'01\' x="1"/>\n',
    ],
  ]);
});

test('a merged file can be merged again and edited before it is saved', async () => {
  const base = file('<parts name="a"/>', '<parts name="b"/>');
  const first = base
    .replace('name="a"', `name="a" hours='01'`)
    .replace('</p:', '<parts  name="t" needs="//@parts.1"/>\n$&');
  const { ours } = await merged(base, base.replace('<parts', '<parts name="o"/>\n$&'), first);
  merge({ base: await load(base), ours, theirs: await load(base.replace('name="b"', `name="b" note='n'`)) });
  ours.contents.get(0).parts.get(3).hours = 2;
  expect(short(textOf(ours))).toEqual(`<top name="all">
<parts name="o"/>
<parts name="a" hours='01'/>
<parts name="b" note='n'/>
<parts  name="t" hours="2" needs="//@parts.2"/>
`);
});

test.each([
  ['a byte order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => `\n${text}`.replaceAll('\n', '\r\n')],
  ['letters beyond ASCII', (text) => `<!-- \u00E9\u{1F600} -->${text}`],
])('every element of a merged file with %s can be edited in place', async (_, stored) => {
  const lines = (...hours) =>
    stored(
      file(...hours.map((each, i) => `<parts xmi:id="p${i}"  hours="${each}"><review  hours="${each}"/></parts>`)),
    );
  const { ours } = await merged(lines(1, 1), lines(2, 1), lines(1, 3, 4));
  expect(textOf(ours)).toBe(lines(2, 3, 4));
  for (const part of ours.contents.get(0).parts) part.hours = part.review.hours = 9;
  expect(textOf(ours)).toBe(lines(9, 9, 9));
});

test('their text is understood although each version has its own copy of the metamodels', async () => {
  const own = (text) => {
    const [ownPlan, ownSpecial] = copyAll([plan, special]);
    return load(text, newSet([ownPlan, ownSpecial]));
  };
  const base = file('<parts name="a"/>');
  const rush = `<parts ${XSI} xmlns:q="urn:special" xsi:type="q:Rush" fee="02" hours="01"><tags>&#97;</tags></parts>\n</p:`;
  const { ours } = await merged(base, base.replace('"a"', '"b"'), base.replace('</p:', rush), {}, own);
  ours.contents.get(0).parts.get(1).hours = 5;
  expect(textOf(ours)).toBe(base.replace('"a"', '"b"').replace('</p:', rush.replace('"01', '"5')));
});

test("their elements and attributes in the wildcards of a schema's document keep their text", async () => {
  const formats = [xmiFormat({ keepLayout: true, extendedMetaData: true })];
  const own = (text) => load(text, new ResourceSet({ packages: [journal], formats }), 'issue.xml');
  const our = (text) => text.replace('Read', 'See');
  const their = (text) =>
    text
      .replace('o:rank="1"', `o:rank="1"  o:size='2'`)
      .replace('<value a="1">', `<value  xsi:type='xs:long'>06</value>\n$&`)
      .replace('</j:issue>', `<o:more  k='&#118;'><o:deep/></o:more>\n$&`);
  const { ours, conflicts } = await merged(ISSUE, our(ISSUE), their(ISSUE), {}, own);
  expect([conflicts, textOf(ours)]).toEqual([[], our(their(ISSUE))]);
});

test('only the comments that they alone have written are reported as left behind', async () => {
  const declaring = (value, ...comments) =>
    `<!DOCTYPE p [<!ENTITY e "${value}">]>${file(...comments.map((each) => `<!--${each}-->`))}`;
  const { conflicts } = await merged(
    declaring('a', 'old'),
    declaring('a', 'both'),
    declaring('b', 'old', 'both', 'new'),
  );
  expect(conflicts.map(({ theirs }) => theirs)).toEqual(['<!--new-->']);
});
