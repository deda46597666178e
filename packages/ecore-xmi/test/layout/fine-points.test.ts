import { copy, createProxy, definePackage, Ecore } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { xmiFormat } from '../../src/index.js';
import { giveIDsInNewFiles, giveIDsLike } from '../../src/internal.js';
import { N, nodeFile, open, refusalsOf, saved } from '../nodes.js';
import { load, XMI, XSI } from '../shop.js';

const keepLayout = true;
const short = (text) =>
  typeof text === 'string' ? text.replace(/"http:\/\/www\.(w3|omg)\.org\/[^"]*"/g, '"…"') : text;

/** The text after an edit, or why it cannot be saved. Of a file that is given as lines, only those are returned. */
async function after(file, edit, others = {}, options = {}) {
  const text = Array.isArray(file) ? nodeFile(file, ` ${XMI} ${XSI} xmi:id="r" xsi:type="n:Node"`) : file;
  const model = await open(text, { keepLayout, ...options }, others);
  for (const name of Object.keys(others)) await model.set.load(name, { lenient: true });
  await edit({
    ...model,
    far: (file, id) => createProxy(model.feature('links').eType, model.set.toURI(file).appendFragment(id)),
  });
  const result = short(refusalsOf(model.resource));
  return Array.isArray(file) && typeof result === 'string'
    ? result.replace(/^.*\n {2}|\n<\/n:Node>\n$/g, '').replaceAll('\n  ', '\n')
    : result;
}
const table = (rows) =>
  test.each(rows)('%s', async (_, file, edit, expected, others = {}) =>
    expect(await after(file, edit, others)).toEqual(expected),
  );
const kids = (names) => [...names].map((name) => `<kids xmi:id="${name}" name="${name}"/>`);

test('in any new order, as many children as possible stay beside the unknown element that follows them', async () => {
  const longestRise = (numbers) =>
    Math.max(
      ...numbers.reduce(
        (best, each, i) => [...best, 1 + Math.max(0, ...best.filter((_, j) => j < i && numbers[j] < each))],
        [],
      ),
    );
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }), async (order) => {
      const lines = [0, 1, 2, 3, 4, 5, 6].flatMap((i) => [`<kids name="${i}"/>`, `<after${i}/>`]);
      const text = await after(lines, ({ root, the }) => (root.kids = order.map((i) => the(String(i)))));
      expect(Array.from(text.matchAll(/name="(\d)"/g), ([, i]) => Number(i))).toEqual(order);
      const gaps = text.split(/<after\d\/>/);
      expect(gaps.filter((gap, i) => gap.includes(`name="${i}"`))).toHaveLength(longestRise(order));
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe('values', () =>
  table([
    [
      'equal items keep their own comments',
      ['<tags>a</tags> <!--1-->', '<tags>a</tags> <!--2-->', '<tags>a</tags><!--3-->'],
      ({ root }) => root.tags.removeAt(2),
      '<tags>a</tags> <!--1-->\n<tags>a</tags> <!--2-->',
    ],
    [
      'a new item takes no text that another needs',
      ['<tags>a</tags> <!--1-->', '<tags>b</tags> <!--2-->'],
      ({ root }) => (root.tags = ['x', 'y', 'a', 'z', 'w']),
      '<tags>x</tags>\n<tags>y</tags>\n<tags>a</tags> <!--1-->\n<tags>z</tags> <!--2-->\n<tags>w</tags>',
    ],
    [
      'a changed item after a new one keeps its comment',
      ['<tags>a</tags> <!--1-->', '<tags>b</tags> <!--2-->'],
      ({ root }) => (root.tags = ['b', 'x', 'a', 'y']),
      '<tags>b</tags> <!--2-->\n<tags>x</tags>\n<tags>a</tags> <!--1-->\n<tags>y</tags>',
    ],
    [
      'words that change places keep their spelling',
      ['<kids name="a" counts="01  02"/>'],
      ({ the }) => the('a').counts.move(0, 1),
      '<kids name="a" counts="02 01"/>',
    ],
    [
      'a list that loses its last word is rewritten',
      ['<kids name="a" counts="01  02"/>'],
      ({ the }) => the('a').counts.removeAt(1),
      '<kids name="a" counts="01"/>',
    ],
    [
      'a list that is as it was keeps its spaces when its element moves in from another file',
      [],
      ({ root, the }) => root.kids.add(the('x')),
      '<kids name="x" counts=" 01  02 " label=\'&#120;\' rate="-0.0">\n  <tags><![CDATA[t]]></tags>\n  <tags>&#117;</tags>\n  <size>00</size>\n</kids>',
      {
        'b.xmi': nodeFile([
          `<kids name="x" counts=" 01  02 " label='&#120;' rate="-0.0">`,
          '  <tags><![CDATA[t]]></tags>',
          '  <tags>&#117;</tags>',
          '  <size>00</size>',
          '</kids>',
        ]),
      },
    ],
    [
      'an element that gets its default goes',
      ['<kids name="a"><size>1</size></kids>'],
      ({ the }) => (the('a').size = 0),
      '<kids name="a"/>',
    ],
    [
      'a text that gets no value goes although it stands out of order',
      ['<kids size="1" name="a"/>'],
      ({ the }) => (the('a').name = null),
      '<kids size="1"/>',
    ],
    [
      'a value that could not be read is replaced',
      ['<kids name="a"><size>x</size></kids>'],
      ({ the }) => (the('a').size = 1),
      '<kids name="a"><size>1</size></kids>',
    ],
    [
      'an empty element gets a text',
      ['<kids name="a"><label /></kids>'],
      ({ the }) => (the('a').label = 'x'),
      '<kids name="a"><label>x</label></kids>',
    ],
    [
      'an element whose tag has a line break keeps that when it opens',
      ['<kids name="a"', '/>', '<kids name="b" ></kids >'],
      ({ the }) => [the('a').tags.add('t'), the('b').tags.add('t')],
      '<kids name="a"\n>\n  <tags>t</tags>\n</kids>\n<kids name="b" >\n  <tags>t</tags>\n</kids >',
    ],
    [
      'quotes and line ends are escaped',
      [`<kids name="a" label="x"/>`],
      ({ the }) => (the('a').label = `'"\t\n\r<&>`),
      '<kids name="a" label="\'&quot;&#x9;&#xA;&#xD;&lt;&amp;>"/>',
    ],
    [
      'the end of a section is not formed from the old and the new text',
      ['<tags>&#97;]]x></tags>'],
      ({ root }) => root.tags.set(0, 'a]]>'),
      '<tags>a]]&gt;</tags>',
    ],
    [
      'a line break in an attribute stays beside a change',
      ['<kids name="a" label="x', '  y&#10;z"/>'],
      ({ the }) => (the('a').label += '!'),
      '<kids name="a" label="x\n  y&#10;z!"/>',
    ],
    [
      'a line break in an element stays beside a change',
      ['<tags>x', '\ty &amp; z</tags>'],
      ({ root }) => root.tags.set(0, `${root.tags.get(0)}!`),
      '<tags>x\n\ty &amp; z!</tags>',
    ],
    [
      'a control character is refused',
      ['<kids name="a"/>'],
      ({ the }) => [(the('a').label = '\u0001'), the('a').tags.add('\u0002')],
      [
        "illegalCharacter memory:/a.xmi: error: label of Node 'a' at //@kids.0 cannot be saved: XML cannot hold the character U+0001",
        "illegalCharacter memory:/a.xmi: error: tags of Node 'a' at //@kids.0 cannot be saved: XML cannot hold the character U+0002",
      ],
    ],
    [
      'XML 1.1 holds control characters',
      `<?xml version="1.1"?><n:Node ${N} label="&#1;a"/>`,
      ({ root }) => (root.label += '\u0002'),
      '<?xml version="1.1"?><n:Node xmlns:n="urn:n" label="&#1;a&#x2;"/>',
    ],
  ]));

describe('new elements', () =>
  table([
    [
      'of several features go first in the order of their class',
      ['<named name="x"/>'],
      ({ root, node }) => [root.tags.add('t'), (root.main = node('m')), root.kids.add(node('k'))],
      '<tags>t</tags>\n<main name="m"/>\n<kids name="k"/>\n<named name="x"/>',
    ],
    [
      'stay in one line with their siblings',
      ['<kids name="a"> <kids/> </kids>'],
      ({ the, node }) => the('a').kids.add(node('n')),
      '<kids name="a"> <kids/> <kids name="n"/> </kids>',
    ],
    [
      'have the indent of their sibling, without its comment',
      ['<kids name="a">', '     <!-- c -->', '     <kids/>', '   text', '</kids>'],
      ({ the, node }) => the('a').kids.add(node('n')),
      '<kids name="a">\n     <!-- c -->\n     <kids/>\n     <kids name="n"/>\n   text\n</kids>',
    ],
    [
      'have the space before the comment of their sibling',
      ['<kids name="a"> <!-- c --><kids/></kids>'],
      ({ the, node }) => the('a').kids.add(node('n')),
      '<kids name="a"> <!-- c --><kids/> <kids name="n"/></kids>',
    ],
    [
      'have the blank line of their sibling',
      ['<kids name="a">', '', '  <kids/>', '</kids>'],
      ({ the, node }) => the('a').kids.add(node('n', { kids: [node('m')] })),
      '<kids name="a">\n\n  <kids/>\n\n  <kids name="n">\n    <kids name="m"/>\n  </kids>\n</kids>',
    ],
    [
      'keep the line of an end tag that has one',
      ['<kids name="a">', '   </kids>'],
      ({ the, node }) => the('a').kids.add(node('n')),
      '<kids name="a">\n  <kids name="n"/>\n   </kids>',
    ],
    [
      'have the step between the root and its children',
      `\n  <n:Node ${N}>\n     <kids name="a"/>\n  </n:Node>`,
      ({ the, node }) => the('a').kids.add(node('n')),
      '\n  <n:Node xmlns:n="urn:n">\n     <kids name="a">\n        <kids name="n"/>\n     </kids>\n  </n:Node>',
    ],
    [
      'have the type attribute of the file where they have no sibling before them',
      ['<things xmi:type="n:Tool"/>', '<kids xsi:type="n:Leaf" name="a"/>'],
      ({ root, make }) => [(root.main = make('Leaf')), root.kids.insert(0, make('Leaf')), root.kids.add(make('Leaf'))],
      '<main xmi:type="n:Leaf"/>\n<things xmi:type="n:Tool"/>\n<kids xmi:type="n:Leaf"/>\n<kids xsi:type="n:Leaf" name="a"/>\n<kids xsi:type="n:Leaf"/>',
    ],
    [
      'name their class where the file does, but not those that move',
      [
        '<kids xsi:type="n:Node" name="a"/>',
        '<kids xsi:type="n:Node"/>',
        '<kids name="b"/>',
        '<things xsi:type="n:Tool"/>',
      ],
      ({ the, node, far }) => [the('a').kids.addAll([the('b'), node('n')]), the('a').links.add(far('c.xmi', 'x'))],
      '<kids xsi:type="n:Node" name="a">\n  <links xsi:type="n:Node" href="c.xmi#x"/>\n  <kids name="b"/>\n  <kids xsi:type="n:Node" name="n"/>\n</kids>\n<kids xsi:type="n:Node"/>\n<things xsi:type="n:Tool"/>',
    ],
  ]));

describe('a new attribute', () => {
  const wide = (attributes) => [
    `<kids name="${'w'.repeat(9)}" size="1"`,
    '      label="wrapped"/>',
    `<kids ${attributes}/>`,
  ];
  table([
    [
      'stays in a line that is just as long as the longest that goes on',
      wide(`name="${'a'.repeat(17)}"`),
      ({ root }) => (root.kids.get(1).size = 2),
      '<kids name="wwwwwwwww" size="1"\n      label="wrapped"/>\n<kids name="aaaaaaaaaaaaaaaaa" size="2"/>',
    ],
    [
      'starts a line after one that is as long as the shortest that was wrapped',
      wide(`name="${'a'.repeat(18)}"`),
      ({ root }) => (root.kids.get(1).size = 2),
      '<kids name="wwwwwwwww" size="1"\n      label="wrapped"/>\n<kids name="aaaaaaaaaaaaaaaaaa"\n      size="2"/>',
    ],
    [
      'takes over the line of the next one',
      wide(`name="${'a'.repeat(30)}"\n         label="x"`),
      ({ root }) => (root.kids.get(1).size = 2),
      '<kids name="wwwwwwwww" size="1"\n      label="wrapped"/>\n<kids name="aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"\n       size="2" label="x"/>',
    ],
    [
      'has the indent of the last line of its tag',
      wide(`name="${'a'.repeat(30)}"\n     size="1" rate="${'1'.repeat(19)}.5"`),
      ({ root }) => (root.kids.get(1).label = 'x'),
      '<kids name="wwwwwwwww" size="1"\n      label="wrapped"/>\n<kids name="aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"\n   size="1" rate="1111111111111111111.5"\n   label="x"/>',
    ],
    [
      'has the quotes of the last one',
      [`<kids name="a" size='1'/>`],
      ({ the }) => (the('a').label = `"'`),
      "<kids name=\"a\" size='1' label='\"&apos;'/>",
    ],
  ]);
});

describe('an element that moves', () =>
  table([
    [
      'leaves lines alone that are indented less than it',
      ['<kids name="a"/>', '<kids name="b">\n<kids/>\n <!-- c -->\n  </kids>'],
      ({ the }) => the('a').kids.add(the('b')),
      '<kids name="a">\n  <kids name="b">\n<kids/>\n <!-- c -->\n  </kids>\n</kids>',
    ],
    [
      'keeps the spaces in its end tag, its instructions and its text',
      ['<kids name="a"/>', '<kids name="b">', '  <kids/><![CDATA[x]]>  ', '  y <?pi?>', '  <kids/>', '</kids  >'],
      ({ the }) => [(the('a').main = the('b')), the('b').kids.removeAt(0)],
      '<kids name="a">\n  <main name="b"><![CDATA[x]]>  \n  y <?pi?>\n    <kids/>\n  </main  >\n</kids>',
    ],
    [
      'takes the prefixes of the root that it was',
      `<n:Node ${N} xmlns:o="urn:o" name="a" o:x="1"/>`,
      ({ root, resource, node }) =>
        resource.contents.add(node('n', { kids: [root] })) && resource.contents.remove(root),
      '<n:Node xmlns:n="urn:n" xmlns:o="urn:o" name="n">\n  <kids name="a" o:x="1"/>\n</n:Node>',
    ],
    [
      'takes the nearest meaning of a prefix',
      ['<kids xmlns:o="urn:1">', '  <kids xmlns:o="urn:2"><kids name="a" o:x="1"/></kids>', '</kids>'],
      ({ root, the }) => root.kids.add(the('a')),
      '<kids xmlns:o="urn:1">\n  <kids xmlns:o="urn:2"/>\n</kids>\n<kids name="a" o:x="1" xmlns:o="urn:2"/>',
    ],
    [
      'keeps its own declaration',
      ['<kids xmlns:o="urn:1">', '  <kids name="a" xmlns:o="urn:2" o:x="1"/>', '</kids>'],
      ({ root, the }) => root.kids.add(the('a')),
      '<kids xmlns:o="urn:1"/>\n<kids name="a" xmlns:o="urn:2" o:x="1"/>',
    ],
    [
      'takes no prefix that only looks used',
      ['<kids xmlns:o="urn:1">', '  <kids name="a" label="foo:x"/>', '</kids>'],
      ({ root, the }) => root.kids.add(the('a')),
      '<kids xmlns:o="urn:1"/>\n<kids name="a" label="foo:x"/>',
    ],
    [
      'takes a default namespace',
      ['<kids xmlns:o="urn:1" xmlns="">', '  <kids name="a"/>', '</kids>'],
      ({ root, the }) => root.kids.add(the('a')),
      '<kids xmlns:o="urn:1" xmlns=""/>\n<kids name="a"/>',
    ],
    [
      'loses its type as a root',
      ['<kids xsi:type="n:Leaf" name="a"/>'],
      ({ root, resource }) => resource.contents.set(0, root.kids.removeAt(0)),
      '<n:Leaf xmlns:n="urn:n" xmi:version="2.0" xmlns:xmi="…" name="a"/>\n',
    ],
    [
      'brings the prefixes of the root that it was in another file',
      nodeFile([]),
      ({ root, the }) => root.kids.add(the('x').eResource().contents.removeAt(0)),
      '<n:Node xmlns:xsi="…" xmlns:m="urn:n" xmlns:n="urn:n" xmlns:o="urn:o">\n  <kids xsi:type="n:Leaf" name="x" o:x="1" size="01"><kids  size="02"/></kids>\n</n:Node>\n',
      { 'b.xmi': `<m:Leaf xmlns:m="urn:n" xmlns:o="urn:o" name="x" o:x="1" size="01"><kids  size="02"/></m:Leaf>` },
    ],
    [
      'is written afresh if its file has entities',
      [],
      ({ root, the }) => root.kids.add(the('x')),
      '<kids name="x" label="v"/>',
      { 'b.xmi': `<!DOCTYPE n [<!ENTITY e "v">]>${nodeFile([`<kids name='x' label="&e;"/>`])}` },
    ],
    [
      'has its references spelled for its new folder',
      [],
      ({ root, the }) => root.kids.add(the('x')),
      '<kids name="x">\n  <friend href="sub/b.xmi#//@kids.0"/>\n  <links  href="sub/c.xmi#y"/>\n  <kids><links href="sub/d.xmi#z"/></kids>\n</kids>',
      {
        'sub/b.xmi': nodeFile([
          '<kids name="x" friend="//@kids.1">',
          '  <links  href="c.xmi#y"/>',
          '  <kids><links href="d.xmi#z"/></kids>',
          '</kids>',
          '<kids/>',
        ]),
      },
    ],
  ]));

describe('references', () =>
  table([
    [
      'an href that is put first leaves the others their text',
      ['<links href="./b.xmi#x"/> <!--1-->', `<links  href='#a'/> <!--2-->`, ...kids('a')],
      ({ root }) => root.links.move(0, 1),
      '<links  href=\'#a\'/> <!--2-->\n<links href="./b.xmi#x"/> <!--1-->\n<kids xmi:id="a" name="a"/>',
    ],
    [
      'an href without a fragment stays',
      ['<links href="b.xmi"/>', ...kids('a')],
      ({ root, the }) => root.links.add(the('a')),
      '<links href="b.xmi"/>\n<links href="#a"/>\n<kids xmi:id="a" name="a"/>',
      { 'b.xmi': nodeFile([]) },
    ],
    [
      'an href with content keeps that',
      ['<links href="#a"><!-- c --></links>', ...kids('ab')],
      ({ root, the }) => root.links.set(0, the('b')),
      '<links href="#b"><!-- c --></links>\n<kids xmi:id="a" name="a"/>\n<kids xmi:id="b" name="b"/>',
    ],
    [
      'an href gets a class when it needs one',
      ['<uses href="#t"/>', '<things xsi:type="n:Tool" id="t"/>'],
      ({ root, make }) =>
        root.uses.set(0, make('Toy')) &&
        root.eResource().resourceSet.createResource('c.xmi').contents.add(root.uses.get(0)),
      '<uses xsi:type="n:Toy" href="c.xmi#/"/>\n<things xsi:type="n:Tool" id="t"/>',
    ],
    [
      'an href keeps the spelling of its class',
      ['<uses xmlns:m="urn:n" xsi:type="m:Tool" href="b.xmi#t"/>'],
      ({ root, the }) => root.uses.set(0, the('u')),
      '<uses xmlns:m="urn:n" xsi:type="m:Toy" href="b.xmi#u"/>',
      { 'b.xmi': nodeFile(['<things xsi:type="n:Tool" id="t"/>', '<things xsi:type="n:Toy" id="u"/>'], ` ${XSI}`) },
    ],
    [
      'an idref needs no class',
      ['<uses xmi:idref="t"/>', '<things xsi:type="n:Tool" id="t"/>', '<things xsi:type="n:Toy" id="u"/>'],
      ({ root, the }) => root.uses.add(the('u')),
      '<uses xmi:idref="t"/>\n<uses xmi:idref="u"/>\n<things xsi:type="n:Tool" id="t"/>\n<things xsi:type="n:Toy" id="u"/>',
    ],
    [
      'an idref beside an href decides',
      ['<links xmi:idref="a" href="#b"/>', ...kids('abc')],
      ({ root, the }) => root.links.add(the('c')),
      '<links xmi:idref="a" href="#b"/>\n<links xmi:idref="c"/>\n<kids xmi:id="a" name="a"/>\n<kids xmi:id="b" name="b"/>\n<kids xmi:id="c" name="c"/>',
    ],
    [
      'a nil among them stays when its feature is renamed',
      [`<boss xsi:nil='1'/>`],
      ({ feature }) => (feature('boss').name = 'chief'),
      "<chief xsi:nil='1'/>",
    ],
    [
      'an empty attribute stays for a list that is set',
      ['<kids name="a" things=""/>'],
      ({ the }) => (the('a').size = 1),
      '<kids name="a" size="1" things=""/>',
    ],
    [
      'words keep their classes when they change places',
      ['<kids name="a" links="n:Leaf b.xmi#x  a n:Leaf  c.xmi#y"/>', ...kids('b')].map((line) =>
        line.replace(' a ', ' b '),
      ),
      ({ the }) => the('a').links.move(0, 2),
      '<kids name="a" links="b n:Leaf  c.xmi#y n:Leaf b.xmi#x"/>\n<kids xmi:id="b" name="b"/>',
    ],
    [
      'a feature that has words for other files gets more',
      ['<kids name="a" links="b.xmi#x"/>', '<kids name="b"><friend href="b.xmi#x"/></kids>'],
      ({ the, far }) => [the('b').links.add(far('b.xmi', 'y')), (the('a').friend = far('b.xmi', 'y'))],
      '<kids name="a" links="b.xmi#x">\n  <friend href="b.xmi#y"/>\n</kids>\n<kids name="b" links="b.xmi#y"><friend href="b.xmi#x"/></kids>',
    ],
    [
      'a file with two names is called by the first',
      ['<links href="./b.xmi#x"/>', '<links href="sub/../b.xmi#y"/>'],
      ({ root, far }) => root.links.add(far('b.xmi', 'z')),
      '<links href="./b.xmi#x"/>\n<links href="sub/../b.xmi#y"/>\n<links href="./b.xmi#z"/>',
    ],
    [
      'a reference by the name of its own file stays',
      ['<links href="a.xmi#a"/>', ...kids('ab')],
      ({ root }) => root.kids.move(0, 1),
      '<links href="a.xmi#a"/>\n<kids xmi:id="b" name="b"/>\n<kids xmi:id="a" name="a"/>',
    ],
    [
      'a proxy for an object of the file is written as that',
      ['<kids name="k" links="a"/>', ...kids('ab')],
      ({ the, far }) => the('k').links.add(far('a.xmi', 'b')),
      '<kids name="k" links="a b"/>\n<kids xmi:id="a" name="a"/>\n<kids xmi:id="b" name="b"/>',
    ],
    [
      'a path by keys follows when a sibling takes the key',
      ['<kids links="//@named[name=\'b\']"/>', '<named name="a"/>', '<named name="b"/>'],
      ({ root }) => [(root.named.get(1).name = 'c'), (root.named.get(0).name = 'b')],
      '<kids links="//@named[name=\'c\']"/>\n<named name="b"/>\n<named name="c"/>',
    ],
    [
      'a path follows when a root comes before',
      `<n:Node ${N} links="//@kids.0">\n  <kids/>\n</n:Node>`,
      ({ resource, node }) => resource.contents.insert(0, node('n')),
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:n">\n  <n:Node name="n"/>\n  <n:Node links="/1/@kids.0">\n    <kids/>\n  </n:Node>\n</xmi:XMI>',
    ],
    [
      'an id that an earlier object takes is not used',
      ['<kids name="k" links="b"/>', ...kids('ab')],
      ({ resource, the }) => resource.setID(the('a'), 'b'),
      '<kids name="k" links="//@kids.2"/>\n<kids xmi:id="b" name="a"/>\n<kids xmi:id="b" name="b"/>',
    ],
    [
      'a child in another file keeps its href among new ones',
      [`<kids  href='b.xmi#/'/>`, '<kids name="a"/>'],
      ({ root, node }) => [root.kids.insert(0, node('n')), root.kids.move(2, 1)],
      '<kids name="n"/>\n<kids name="a"/>\n<kids  href=\'b.xmi#/\'/>',
      { 'b.xmi': nodeFile([]) },
    ],
    [
      'a child that comes back from another file takes the place of its href',
      [`<kids href='b.xmi#/'/>`],
      ({ root }) => root.kids.get(0).eResource().contents.clear(),
      '<kids size="01"/>',
      { 'b.xmi': `<n:Node ${N} size="01"/>` },
    ],
  ]));

describe('a list that the file only implies', () => {
  const lines = [
    '<kids name="a" xmi:id="a"/>',
    '<kids name="b" follows="a"/>',
    '<kids name="c" follows="a"/>',
    '<main name="m"/>',
  ];
  table([
    [
      'stays implied while its elements keep their order',
      lines,
      ({ root, node }) => root.kids.add(node('n', { kids: [node('o')] })),
      '<kids name="a" xmi:id="a"/>\n<kids name="b" follows="a"/>\n<kids name="c" follows="a"/>\n<kids name="n">\n  <kids name="o"/>\n</kids>\n<main name="m"/>',
    ],
    [
      'is spelled out when they change places',
      lines,
      ({ root }) => root.kids.move(1, 2),
      '<kids name="a" xmi:id="a" fans="//@kids.2 //@kids.1"/>\n<kids name="c" follows="a"/>\n<kids name="b" follows="a"/>\n<main name="m"/>',
    ],
    [
      'is spelled out when one goes to another container',
      lines,
      ({ the }) => the('m').kids.add(the('b')),
      '<kids name="a" xmi:id="a" fans="//@main/@kids.0 //@kids.1"/>\n<kids name="c" follows="a"/>\n<main name="m">\n  <kids name="b" follows="a"/>\n</main>',
    ],
    [
      'is spelled out when one goes into a new object',
      lines,
      ({ the, node }) => the('m').kids.add(node('n', { kids: [the('b')] })),
      '<kids name="a" xmi:id="a" fans="//@main/@kids.0/@kids.0 //@kids.1"/>\n<kids name="c" follows="a"/>\n<main name="m">\n  <kids name="n">\n    <kids name="b" follows="a"/>\n  </kids>\n</main>',
    ],
  ]);
});

describe('the root', () => {
  const wrapped = (...lines) => [`<xmi:XMI ${XMI} ${N}>`, ...lines, '</xmi:XMI>'].join('\n');
  const dropLast = ({ resource }) => resource.contents.removeAt(1);
  table([
    [
      'stays wrapped for a comment after it',
      wrapped('<n:Node/> <!-- c -->', '<n:Leaf/>'),
      dropLast,
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:n">\n<n:Node/> <!-- c -->\n</xmi:XMI>',
    ],
    [
      'stays wrapped for an attribute of the wrapper',
      wrapped('<n:Node/>', '<n:Leaf/>').replace('>', ' x="1">'),
      dropLast,
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:n" x="1">\n<n:Node/>\n</xmi:XMI>',
    ],
    [
      'is wrapped for the comment that it brings',
      nodeFile(['<!-- c -->', '<kids name="a"/>']),
      ({ resource, root }) => resource.contents.set(0, root.kids.removeAt(0)),
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:n">\n  <!-- c -->\n  <n:Node name="a"/>\n</xmi:XMI>\n',
    ],
    [
      'keeps its type attribute when its class is renamed',
      wrapped(`<n:Node xmi:type='n:Leaf'/>`, '<n:Leaf/>'),
      ({ ePackage }) => (ePackage.getEClass('Leaf').name = 'Twig'),
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:n">\n<n:Node xmi:type=\'n:Twig\'/>\n<n:Twig/>\n</xmi:XMI>',
    ],
    [
      'keeps its prefix when its class is renamed',
      `<m:Leaf ${N} xmlns:m="urn:n"/>`,
      ({ ePackage }) => (ePackage.getEClass('Leaf').name = 'Twig'),
      '<m:Twig xmlns:n="urn:n" xmlns:m="urn:n"/>',
    ],
    [
      'keeps a default namespace when its class is renamed',
      '<Leaf xmlns="urn:n"/>',
      ({ ePackage }) => (ePackage.getEClass('Leaf').name = 'Twig'),
      '<Twig xmlns="urn:n"/>',
    ],
    [
      'and inner elements follow a new namespace',
      wrapped('<m:Node xmlns:m="urn:n" name="urn:n"/>', '<n:Leaf/>'),
      ({ ePackage }) => (ePackage.nsURI = 'urn:new'),
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:new">\n<m:Node xmlns:m="urn:new" name="urn:n"/>\n<n:Leaf/>\n</xmi:XMI>',
    ],
    [
      'keeps a prefix that its own attribute uses',
      nodeFile(['<kids o:x="1"/>'], ' xmlns:o="urn:o" o:y="1"'),
      ({ root }) => root.kids.clear(),
      '<n:Node xmlns:n="urn:n" xmlns:o="urn:o" o:y="1"/>\n',
    ],
    [
      'keeps the location of a namespace that has another prefix',
      nodeFile(['<kids xsi:type="m:Leaf"/>'], ` ${XSI} xmlns:m="urn:n" xsi:schemaLocation="urn:n n.ecore"`),
      ({ root }) => root.kids.clear(),
      '<n:Node xmlns:n="urn:n" xmlns:xsi="…" xsi:schemaLocation="urn:n n.ecore"/>\n',
    ],
    [
      'keeps its version when it declares xmi',
      nodeFile([], ' xmlns:x="http://www.omg.org/XMI" x:version="2.0"'),
      ({ resource, root }) => resource.setID(root, 'r'),
      '<n:Node xmlns:xmi="…" xmlns:n="urn:n" xmlns:x="…" x:version="2.0" xmi:id="r">\n</n:Node>\n',
    ],
    [
      'knows other prefixes for xmi and xsi',
      nodeFile(
        ['<kids x:id="a" s:type="n:Leaf"/>', '<kids s:type="n:Leaf"/>'],
        ' xmlns:x="http://www.omg.org/XMI" xmlns:s="http://www.w3.org/2001/XMLSchema-instance"',
      ),
      ({ resource, root, make }) => [resource.setID(root.kids.get(0), 'b'), root.kids.add(make('Leaf'))],
      '<n:Node xmlns:n="urn:n" xmlns:x="…" xmlns:s="…">\n  <kids x:id="b" s:type="n:Leaf"/>\n  <kids s:type="n:Leaf"/>\n  <kids s:type="n:Leaf"/>\n</n:Node>\n',
    ],
    [
      'declares xsi after the version',
      nodeFile([], ' xmi:version="2.0" name="a"'),
      ({ root, make }) => root.kids.add(make('Leaf')),
      '<n:Node xmlns:n="urn:n" xmi:version="2.0" xmlns:xsi="…" name="a">\n  <kids xsi:type="n:Leaf"/>\n</n:Node>\n',
    ],
  ]);
});

describe('after an edit of the metamodel', () =>
  table([
    [
      'an item of a renamed list keeps its spelling',
      ['<tags>&#97;<!-- c --></tags>', '<counts>01</counts>', '<counts>x</counts>'],
      ({ feature }) => [(feature('tags').name = 'marks'), (feature('counts').name = 'sums')],
      '<marks>&#97;<!-- c --></marks>\n<sums>01</sums>',
    ],
    [
      'words that no longer fit their list go',
      ['<kids counts="01 x"/>'],
      ({ feature }) => (feature('counts').name = 'sums'),
      '<kids sums="01"/>',
    ],
    [
      'an href names its renamed class',
      [`<uses xsi:type='n:Tool'  href="b.xmi#t"/>`, `<links  href="b.xmi#x"/>`],
      ({ ePackage }) => (ePackage.getEClass('Tool').name = 'Gadget'),
      '<uses xsi:type=\'n:Gadget\'  href="b.xmi#t"/>\n<links  href="b.xmi#x"/>',
    ],
    [
      'a new feature leaves an attribute of another namespace alone',
      ['<kids xmlns:o="urn:o" o:extra="1" extra="2"/>'],
      ({ root, feature }) => {
        feature('name').eContainingClass.eStructuralFeatures.add(
          Ecore.EAttribute.create({ name: 'extra', eType: Ecore.EInt }),
        );
        root.kids.get(0).extra = 3;
      },
      '<kids xmlns:o="urn:o" o:extra="1" extra="3"/>',
    ],
    [
      'nothing changes if no feature of the file has',
      [`<kids  size="00" links="a.xmi#r"/>`],
      ({ ePackage }) => ePackage.eClassifiers.add(Ecore.EClass.create({ name: 'New' })),
      '<kids  size="00" links="a.xmi#r"/>',
    ],
  ]));

test.each([
  ['a comment', ['<!-- \u00E9 -->']],
  ['an instruction', ['<?pi "\u00E9"?>']],
  ['a name', ['<\u00E9/>']],
])('%s with a letter that the new encoding lacks is refused', async (_, lines) => {
  const { resource } = await open(nodeFile(lines), { keepLayout });
  expect(() => saved(resource, { format: xmiFormat({ keepLayout, encoding: 'ASCII' }), force: true })).toThrow(
    "lacks the '\u00E9'",
  );
});

test('a copy in another folder finds the schema of a file without a namespace, and leaves other locations alone', async () => {
  const header = ` ${XSI} xsi:noNamespaceSchemaLocation="a.xsd" xsi:schemaLocation="urn:n #/0 urn:o http://example.org/o urn:p /p.xsd"`;
  const { resource, set } = await open(nodeFile(['<links href="a.xmi#/"/>'], header), { keepLayout });
  await resource.save({ to: 'sub/b.xmi' });
  expect(short(saved(await set.load('sub/b.xmi', { lenient: true, follow: false })))).toEqual(
    '<n:Node xmlns:n="urn:n" xmlns:xsi="…" xsi:noNamespaceSchemaLocation="../a.xsd" xsi:schemaLocation="urn:n #/0 urn:o http://example.org/o urn:p /p.xsd" links="/"/>\n',
  );
});

test('a path by name in a metamodel follows a sibling that takes the name', async () => {
  const classes = (...lines) =>
    `<ecore:EPackage xmlns:ecore="${Ecore.ePackage.nsURI}" ${XSI} name="p">\n${lines.map((line) => `<eClassifiers xsi:type="ecore:EClass" ${line}/>\n`).join('')}</ecore:EPackage>`;
  const resource = await load(classes('name="A"', 'name="B"', 'name="C" eSuperTypes="#//B"'), { keepLayout });
  resource.contents.get(0).eClassifiers.get(0).name = 'B';
  expect(saved(resource)).toBe(classes('name="B"', 'name="B"', 'name="C" eSuperTypes="#//B.1"'));
});

describe('a new id', () => {
  const ids = definePackage({
    name: 'i',
    nsURI: 'urn:i',
    classes: {
      Top: { features: { all: { type: 'EObject', many: true, containment: true } } },
      Plain: {},
      Other: {},
      Coded: { features: { code: { type: 'EString', id: true } } },
      Technical: { features: { uid: { type: 'EString', id: true } } },
      Numbered: { features: { id: { type: 'EInt', id: true } } },
    },
  });
  test.each([
    [
      'follows the objects of its class',
      ['Plain" xmi:id="p7', 'Other', 'Other'],
      ['Plain', 'Other'],
      '<"i:Plain" xmi:id="p8"/><"i:Other"/>',
    ],
    [
      'follows all objects if its class has none',
      ['Plain" xmi:id="p1', 'Plain" xmi:id="p2'],
      ['Other', 'Coded', 'Numbered'],
      '<"i:Other" xmi:id="p3"/><"i:Coded" xmi:id="p4"/><"i:Numbered" xmi:id="p5"/>',
    ],
    [
      'counts on in an attribute if that has a short stem',
      ['Coded" code="C-09'],
      ['Coded', 'Coded'],
      '<"i:Coded" code="C-10"/><"i:Coded" code="C-11"/>',
    ],
    ['is left to the user in an attribute that has names', ['Coded" code="Room 1 of 2'], ['Coded'], '<"i:Coded"/>'],
    [
      'counts on in an attribute that is called an id',
      ['Technical" uid="1 of 2'],
      ['Technical'],
      '<"i:Technical" uid="1 of 3"/>',
    ],
    [
      'counts on in a number, past those that are taken',
      ['Numbered" id="10', 'Numbered" id="9'],
      ['Numbered', 'Numbered'],
      '<"i:Numbered" id="11"/><"i:Numbered" id="12"/>',
    ],
    [
      'is made up in an attribute that is called an id',
      ['Technical" uid="x', 'Coded" code="y'],
      ['Technical', 'Coded'],
      '<"i:Technical" uid=random/><"i:Coded"/>',
    ],
  ])('%s', async (_, olds, news, expected) => {
    const text = `<i:Top ${XMI} xmlns:i="urn:i">${olds.map((each) => `<all xmi:type="i:${each}"/>`).join('')}</i:Top>`;
    const resource = await load(text, { keepLayout }, [ids]);
    resource.contents.get(0).all.addAll(news.map((name) => ids.getEClass(name).create()));
    const added = saved(resource).slice(text.lastIndexOf('<'), -'</i:Top>'.length);
    expect(added.replaceAll('all xmi:type=', '').replace(/"_[\w-]{22}"/g, 'random')).toEqual(expected);
  });
});

test('a child in another file gets no id when its container enters', async () => {
  const { set, root, node, resource } = await open(nodeFile([], ` ${XMI} xmi:id="n1"`), { keepLayout });
  const added = node('added', { main: node('far') });
  set.createResource('b.xmi').contents.add(added.main);
  root.kids.add(added);
  expect([added, added.main].map((each) => resource.getID(each))).toEqual(['n2', null]);
});

test('a new attribute that starts a line takes the next one along, if both fit', async () => {
  const lines = ['<kids name="a name that is wrapped"', '      label="x"/>', '<kids name="short" size="1"/>'];
  expect(await after(lines, ({ root }) => (root.kids.get(0).rate = 1.2345678912345e-300))).toEqual(
    '<kids name="a name that is wrapped"\n      rate="1.2345678912345E-300" label="x"/>\n<kids name="short" size="1"/>',
  );
});

describe('a flat file spells its children out once it is written anew', () => {
  const flat = `<xmi:XMI ${XMI} ${N}>\n  <n:Node name="r" kids="/1"/>\n  <n:Node name="a"/>\n</xmi:XMI>\n`;
  table([
    [
      'after an edit of the metamodel',
      flat,
      ({ feature }) => (feature('name').name = 'title'),
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:n">\n  <n:Node title="r">\n    <kids href="#/1"/>\n  </n:Node>\n  <n:Node title="a"/>\n</xmi:XMI>\n',
    ],
    [
      'but not after an edit of data',
      flat,
      ({ root }) => (root.size = 1),
      '<xmi:XMI xmi:version="2.0" xmlns:xmi="…" xmlns:n="urn:n">\n  <n:Node name="r" size="1" kids="/1"/>\n  <n:Node name="a"/>\n</xmi:XMI>\n',
    ],
  ]);
});

const OTHER_PREFIXES = `${N} xmlns:x="http://www.omg.org/XMI" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:o="urn:o"`;
const plain = (...lines) => nodeFile(lines);

describe('the names that XML and XMI reserve', () =>
  table([
    [
      'are known under any prefix, and not under that of another namespace',
      `<n:Node ${OTHER_PREFIXES}><kids o:id="0" o:type="t" x:id="a" i:type="n:Leaf" name="a"/><boss i:nil="true"/></n:Node>`,
      ({ resource, root, the }) => [resource.setID(the('a'), 'b'), (root.main = the('a')), (root.boss = root)],
      '<n:Node xmlns:n="urn:n" xmlns:x="…" xmlns:i="…" xmlns:o="urn:o"><boss href="#/"/><main o:id="0" o:type="t" x:id="b" i:type="n:Leaf" name="a"/></n:Node>',
    ],
    [
      'leave a feature its attribute under a prefix',
      `<n:Node ${N}><kids n:name="a" n:size="1"/></n:Node>`,
      ({ the }) => Object.assign(the('a'), { size: 2, rate: 1, name: 'b' }),
      '<n:Node xmlns:n="urn:n"><kids n:name="b" n:size="2" rate="1.0"/></n:Node>',
    ],
    [
      'are declared only when they are first used',
      `<n:Node ${N} name="see xsi:type"/>`,
      ({ root }) => (root.size = 1),
      '<n:Node xmlns:n="urn:n" name="see xsi:type" size="1"/>',
    ],
  ]));

describe('the text of a value', () =>
  table([
    [
      'may have control characters in XML 1.1',
      `<?xml version="1.1"?><n:Node ${N} name="a&#1;b"/>`,
      ({ root }) => (root.name = 'a\x01c\x02\x85'),
      '<?xml version="1.1"?><n:Node xmlns:n="urn:n" name="a&#1;c&#x2;&#x85;"/>',
    ],
    [
      'may not have them in XML 1.0',
      plain(),
      ({ root }) => (root.name = '\x02'),
      [
        "illegalCharacter memory:/a.xmi: error: name of Node '\x02' at / cannot be saved: XML cannot hold the character U+0002",
      ],
    ],
    [
      'changes for a zero of the other sign',
      ['<kids name="a" rate="0"/>'],
      ({ the }) => (the('a').rate = -0),
      '<kids name="a" rate="-0.0"/>',
    ],
    [
      'goes into an element that was empty or nil, or had elements in it',
      ['<tags/>', '<tags xsi:nil="true"></tags>', '<tags>a<b/></tags>', '<tags >c</tags>'],
      ({ root }) => (root.tags = ['1', '2', '3', null]),
      '<tags>1</tags>\n<tags>2</tags>\n<tags>3</tags>\n<tags xsi:nil="true"></tags>',
    ],
    [
      'escapes only the quote that is around it',
      [`<kids name='a' label="b"/>`],
      ({ the }) => Object.assign(the('a'), { name: `"'`, label: `"'` }),
      `<kids name='"&apos;' label="&quot;'"/>`,
    ],
    [
      'of a changed item takes the place of the next old one that is free',
      ['<tags>a</tags> <!--1-->', '<tags>b</tags> <!--2-->', '<tags>c</tags> <!--3-->'],
      ({ root }) => (root.tags = ['x', 'y', 'b', 'z', 'w']),
      '<tags>x</tags> <!--1-->\n<tags>y</tags>\n<tags>b</tags> <!--2-->\n<tags>z</tags> <!--3-->\n<tags>w</tags>',
    ],
    [
      'keeps the spelling of equal words in their order',
      ['<kids name="a" counts="1 01 +1 001"/>'],
      ({ the }) => the('a').counts.removeAt(3),
      '<kids name="a" counts="1 01 +1"/>',
    ],
    [
      'is an element if the file has only elements for its feature',
      plain('<kids><name>a</name><size>1</size></kids>', '<kids name="b"/>', '<kids label="c"/>'),
      ({ root }) => Object.assign(root.kids.get(2), { name: 'c', size: 3, rate: 1.5 }),
      '<n:Node xmlns:n="urn:n">\n  <kids><name>a</name><size>1</size></kids>\n  <kids name="b"/>\n  <kids name="c" rate="1.5" label="c">\n    <size>3</size>\n  </kids>\n</n:Node>\n',
    ],
    [
      'is a word of an attribute if the file has only those for its list',
      plain('<kids name="a" tags="x y"/>', '<kids name="b"/>'),
      ({ the }) => Object.assign(the('b'), { tags: ['z'], counts: [1] }),
      '<n:Node xmlns:n="urn:n">\n  <kids name="a" tags="x y"/>\n  <kids name="b" tags="z">\n    <counts>1</counts>\n  </kids>\n</n:Node>\n',
    ],
    [
      'states the default where other elements do, and only there',
      plain('<kids name="a" size="0"/>', '<kids name="b" size="1" rate="1.0"/>', '<kids name="c"/>'),
      ({ the }) => Object.assign(the('b'), { size: 0, rate: 0 }),
      '<n:Node xmlns:n="urn:n">\n  <kids name="a" size="0"/>\n  <kids name="b" size="0"/>\n  <kids name="c"/>\n</n:Node>\n',
    ],
  ]));

describe('white space', () =>
  table([
    [
      'of a new child is as much deeper as a child of the root is',
      `\n\t<n:Node ${N}>\n\t\t\t<kids name="a"/>\n\t</n:Node>`,
      ({ the, node }) => the('a').kids.add(node('b')),
      '\n\t<n:Node xmlns:n="urn:n">\n\t\t\t<kids name="a">\n\t\t\t\t\t<kids name="b"/>\n\t\t\t</kids>\n\t</n:Node>',
    ],
    [
      'is not learned from an element that stands after a space within a line',
      `<n:Node ${N}> <kids name="a"/> <kids name="b"/></n:Node>`,
      ({ the, node }) => the('b').kids.add(node('c')),
      '<n:Node xmlns:n="urn:n"> <kids name="a"/> <kids name="b"><kids name="c"/></kids></n:Node>',
    ],
    [
      'before a new sibling leaves out the comments before the last one',
      plain('<kids name="a"/>', '', '<!--about b-->', '<kids name="b"/>', 'stray  '),
      ({ root, node }) => root.kids.add(node('c')),
      '<n:Node xmlns:n="urn:n">\n  <kids name="a"/>\n  \n  <!--about b-->\n  <kids name="b"/>\n  <kids name="c"/>\n  stray  \n</n:Node>\n',
    ],
    [
      'after stray text and sections stays when the children around them go',
      plain('<kids name="a"/>', 'stray', '<kids name="b"/>', '<![CDATA[<x>]]>', '<kids name="c"/><!--c-->'),
      ({ root }) => root.kids.clear(),
      '<n:Node xmlns:n="urn:n">\n  stray\n  <![CDATA[<x>]]>\n</n:Node>\n',
    ],
    [
      'before the end of a start tag stays, unless it was that of an empty element',
      plain('<kids name="a" />', '<kids name="b" ></kids>', '<kids name="c"', '/>', '<kids name="d"><kids/></kids>'),
      ({ the, node }) => [[...'abc'].map((name) => the(name).kids.add(node('n'))), the('d').kids.clear()],
      '<n:Node xmlns:n="urn:n">\n  <kids name="a">\n    <kids name="n" />\n  </kids>\n  <kids name="b" >\n    <kids name="n" />\n  </kids>\n  <kids name="c"\n  >\n    <kids name="n" />\n  </kids>\n  <kids name="d" />\n</n:Node>\n',
    ],
    [
      'of an empty element that moves stays, though others are spelled with two tags or a space',
      plain('<kids name="a" />', '<kids name="b"/>'),
      ({ the }) => the('a').kids.add(the('b')),
      '<n:Node xmlns:n="urn:n">\n  <kids name="a">\n    <kids name="b"/>\n  </kids>\n</n:Node>\n',
    ],
    [
      'that started the line of a removed attribute goes to the next one only if that has no line of its own',
      plain('<kids size="1"', '    name="a"', '      rate="1"  friend="/"   boss="/"/>'),
      ({ the }) => Object.assign(the('a'), { name: null, friend: null }),
      '<n:Node xmlns:n="urn:n">\n  <kids size="1"\n        rate="1"   boss="/"/>\n</n:Node>\n',
    ],
    [
      'follows the quotes of the last element, or those of its own tag',
      `<n:Node ${N}><kids name="a"/><kids/><kids name='c'/></n:Node>`,
      ({ root }) => root.kids.forEach((kid) => (kid.size = 1)),
      `<n:Node xmlns:n="urn:n"><kids name="a" size="1"/><kids size='1'/><kids name='c' size='1'/></n:Node>`,
    ],
  ]));

test('indentation stops growing at 2,000 characters', async () => {
  const indentsBelow = async (width) => {
    const file = `<n:Node ${N}>\n${' '.repeat(width)}<kids name="a"/>\n</n:Node>`;
    const text = await after(file, ({ the, node }) => the('a').kids.add(node('b')));
    return text.split('\n').map((line) => line.indexOf('<'));
  };
  expect([await indentsBelow(1999), await indentsBelow(2000)]).toEqual([
    [0, 1999, 3998, 1999, 0],
    [0, 2000, 2000, 2000, 0],
  ]);
});

test('a new attribute starts a line exactly where those of the file do, also after a wrapped one', async () => {
  const wrapped = (length) => `<kids name="${'w'.repeat(length)}"\n      size="1"/>`;
  const flat = (length) => `<kids name="${'f'.repeat(length)}" size="1"/>`;
  const wraps = async (line) => {
    const file = plain(wrapped(31), wrapped(40), flat(30), flat(20), line);
    return /\n *rate=/.test(await after(file, ({ root }) => (root.kids.at(-1).rate = 1)));
  };
  const lines = [30, 31].flatMap((length) => [
    `<kids name="${'x'.repeat(length)}"/>`,
    `<kids name="${'y'.repeat(40)}"\n      size="${'0'.repeat(length + 1)}1"/>`,
  ]);
  expect(await Promise.all(lines.map(wraps))).toEqual([false, false, true, true]);
});

describe('the form of a reference', () => {
  const b = { 'b.xmi': plain('<kids name="p"/>', '<kids name="q"/>') };
  table([
    [
      'stays an element while an element is removed, if another file is still referred to',
      plain('<links href="b.xmi#//@kids.0"/>', '<links href="#/"/>', '<links href="b.xmi#//@kids.1"/>'),
      ({ root }) => root.links.removeAt(0),
      '<n:Node xmlns:n="urn:n">\n  <links href="#/"/>\n  <links href="b.xmi#//@kids.1"/>\n</n:Node>\n',
      b,
    ],
    [
      'stays an element when the list is only reordered',
      plain('<links href="a.xmi#/"/>', '<links href="a.xmi#//@kids.0"/>', '<kids/>'),
      ({ root }) => root.links.move(0, 1),
      '<n:Node xmlns:n="urn:n">\n  <links href="a.xmi#//@kids.0"/>\n  <links href="a.xmi#/"/>\n  <kids/>\n</n:Node>\n',
    ],
    [
      'becomes an attribute when what is left of its elements is all in this file',
      plain('<links href="a.xmi#/"/>', '<links href="b.xmi#/"/>'),
      ({ root }) => root.links.removeAt(1),
      '<n:Node xmlns:n="urn:n" links="/"/>\n',
      b,
    ],
    [
      'leaves its attribute for elements when another file is added',
      `<n:Node ${N} links="/"/>`,
      ({ root, the }) => root.links.add(the('p')),
      '<n:Node xmlns:n="urn:n">\n  <links href="#/"/>\n  <links href="b.xmi#//@kids.0"/>\n</n:Node>',
      b,
    ],
    [
      'is an attribute for another file if another feature has one',
      plain('<kids name="a" friend="b.xmi#/"/>', '<kids name="c"/>'),
      ({ the }) => Object.assign(the('c'), { links: [the('p')], boss: the('a') }),
      '<n:Node xmlns:n="urn:n">\n  <kids name="a" friend="b.xmi#/"/>\n  <kids name="c" links="b.xmi#//@kids.0" boss="#//@kids.0"/>\n</n:Node>\n',
      b,
    ],
    [
      'is an element for another file if its own feature has those, whatever the others have',
      plain('<kids name="a" friend="b.xmi#/"><links href="b.xmi#/"/></kids>', '<kids name="c"/>'),
      ({ the }) => (the('c').links = [the('p')]),
      '<n:Node xmlns:n="urn:n">\n  <kids name="a" friend="b.xmi#/"><links href="b.xmi#/"/></kids>\n  <kids name="c">\n    <links href="b.xmi#//@kids.0"/>\n  </kids>\n</n:Node>\n',
      b,
    ],
    [
      'is an attribute for another file if its own feature has one, though it also has elements',
      plain('<kids links="b.xmi#/"/>', '<kids><links href="b.xmi#/"/></kids>', '<kids name="c"/>'),
      ({ the }) => (the('c').links = [the('p')]),
      '<n:Node xmlns:n="urn:n">\n  <kids links="b.xmi#/"/>\n  <kids><links href="b.xmi#/"/></kids>\n  <kids name="c" links="b.xmi#//@kids.0"/>\n</n:Node>\n',
      b,
    ],
    [
      'keeps the text of an element as its text',
      plain('<friend>//@kids.0</friend>', '<kids/>', '<kids name="c"/>'),
      ({ root, the }) => (root.friend = the('c')),
      '<n:Node xmlns:n="urn:n">\n  <friend>#//@kids.1</friend>\n  <kids/>\n  <kids name="c"/>\n</n:Node>\n',
    ],
    [
      'names no class with an idref, though the type is abstract',
      ['<uses xmi:idref="t"/>', '<things xsi:type="n:Tool" id="t"/>', '<things xsi:type="n:Toy" id="u"/>'],
      ({ root, the }) => root.uses.add(the('u')),
      '<uses xmi:idref="t"/>\n<uses xmi:idref="u"/>\n<things xsi:type="n:Tool" id="t"/>\n<things xsi:type="n:Toy" id="u"/>',
    ],
    [
      'keeps its words with their classes and spaces when one is added',
      plain('<kids name="a" links=" n:Node  b.xmi#/   / n:Node b.xmi#//@kids.0 "/>'),
      ({ the }) => the('a').links.insert(1, the('q')),
      '<n:Node xmlns:n="urn:n">\n  <kids name="a" links=" n:Node  b.xmi#/ b.xmi#//@kids.1   / n:Node b.xmi#//@kids.0 "/>\n</n:Node>\n',
      b,
    ],
    [
      'names another file as the first old reference does',
      plain('<links href="./b.xmi#/"/>', '<links href="x/../b.xmi#//@kids.0"/>'),
      ({ root, the }) => (root.friend = the('q')),
      '<n:Node xmlns:n="urn:n">\n  <friend href="./b.xmi#//@kids.1"/>\n  <links href="./b.xmi#/"/>\n  <links href="x/../b.xmi#//@kids.0"/>\n</n:Node>\n',
      b,
    ],
    [
      'becomes nil, and then loses its attribute',
      `<n:Node ${N} boss="/" friend="/"/>`,
      ({ root }) => (root.boss = root.friend = null),
      '<n:Node xmlns:xsi="…" xmlns:n="urn:n">\n  <boss xsi:nil="true"/>\n</n:Node>',
    ],
  ]);
});

describe('a path', () =>
  table([
    [
      'follows its target when the last sibling before it goes, and when one comes',
      plain(
        '<kids name="a" links="//@kids.1/@kids.0 //@kids.2"/>',
        '<kids name="b"><kids/></kids>',
        '<kids name="c"/>',
      ),
      ({ root, the, node }) => [root.kids.move(2, 1), the('b').kids.insert(0, node('n'))],
      '<n:Node xmlns:n="urn:n">\n  <kids name="a" links="//@kids.2/@kids.1 //@kids.1"/>\n  <kids name="c"/>\n  <kids name="b"><kids name="n"/><kids/></kids>\n</n:Node>\n',
    ],
    [
      'follows a child that leaves the end of its list for a new parent',
      plain('<kids name="a" links="//@kids.1"/>', '<kids name="b"/>'),
      ({ root, the, node }) => (root.main = node('n', { main: the('b') })),
      '<n:Node xmlns:n="urn:n">\n  <main name="n">\n    <main name="b"/>\n  </main>\n  <kids name="a" links="//@main/@main"/>\n</n:Node>\n',
    ],
    [
      'gives up an id that an earlier object has taken',
      ['<kids name="a" links="k"/>', '<kids name="b"/>', '<kids xmi:id="k" name="c"/>'],
      ({ resource, the }) => resource.setID(the('b'), 'k'),
      '<kids name="a" links="//@kids.2"/>\n<kids xmi:id="k" name="b"/>\n<kids xmi:id="k" name="c"/>',
    ],
  ]));

describe('the name of a class', () => {
  const twice = `<n:Node ${N} xmlns:m="urn:n" ${XSI}>\n  <kids xsi:type="m:Leaf" name="a"/>\n  <kids xsi:type="m:Node" name="b"/>\n</n:Node>`;
  table([
    [
      'keeps its prefix when it is renamed',
      twice,
      ({ ePackage }) => (ePackage.getEClass('Leaf').name = 'Twig'),
      '<n:Node xmlns:n="urn:n" xmlns:m="urn:n" xmlns:xsi="…">\n  <kids xsi:type="m:Twig" name="a"/>\n  <kids xsi:type="m:Node" name="b"/>\n</n:Node>',
    ],
    [
      'keeps its prefix when its element moves',
      twice,
      ({ the }) => (the('b').main = the('a')),
      '<n:Node xmlns:n="urn:n" xmlns:m="urn:n" xmlns:xsi="…">\n  <kids xsi:type="m:Node" name="b">\n    <main xsi:type="m:Leaf" name="a"/>\n  </kids>\n</n:Node>',
    ],
    [
      'gets the prefix of the package that it has moved to',
      twice,
      ({ ePackage, set }) =>
        set.packages.add(
          Ecore.EPackage.create({
            name: 'p',
            nsPrefix: 'p',
            nsURI: 'urn:p',
            eClassifiers: [ePackage.getEClass('Leaf')],
          }),
        ),
      '<n:Node xmlns:n="urn:n" xmlns:m="urn:n" xmlns:xsi="…" xmlns:p="urn:p">\n  <kids xsi:type="p:Leaf" name="a"/>\n  <kids xsi:type="m:Node" name="b"/>\n</n:Node>',
    ],
    [
      'is given for a new element of the type of its feature only if most of those have it',
      `<n:Node ${N} ${XSI}><kids xsi:type="n:Leaf"/><kids xsi:type="n:Leaf"/><kids/></n:Node>`,
      ({ root, node }) => root.kids.add(node('a')),
      '<n:Node xmlns:n="urn:n" xmlns:xsi="…"><kids xsi:type="n:Leaf"/><kids xsi:type="n:Leaf"/><kids/><kids name="a"/></n:Node>',
    ],
    [
      'is the name of a child that becomes the root',
      `<n:Node ${N} ${XSI}><kids name="a"/></n:Node>`,
      ({ resource, root }) => resource.contents.set(0, root.kids.removeAt(0)),
      '<n:Node xmlns:n="urn:n" xmlns:xsi="…" name="a"/>',
    ],
    [
      'goes into the type of a root that becomes a child',
      `<n:Leaf ${N} name="a"/>`,
      ({ resource, root, node }) => [resource.contents.clear(), resource.contents.add(node('top', { kids: [root] }))],
      '<n:Node xmlns:xsi="…" xmlns:n="urn:n" name="top">\n  <kids xsi:type="n:Leaf" name="a"/>\n</n:Node>',
    ],
  ]);
});

describe('a prefix', () =>
  table([
    [
      'goes with its last use, though another one ends like it',
      `<n:Node ${N} xmlns:o="urn:o" xmlns:too="urn:too"><kids o:x="1"/><too:y/></n:Node>`,
      ({ root }) => root.kids.clear(),
      '<n:Node xmlns:n="urn:n" xmlns:too="urn:too"><too:y/></n:Node>',
    ],
    [
      'that goes leaves the location of a namespace that has another prefix',
      `<n:Node ${XSI} ${N} xmlns:m="urn:n" xsi:schemaLocation="urn:n n.ecore"><kids xsi:type="m:Leaf"/></n:Node>`,
      ({ root }) => root.kids.clear(),
      '<n:Node xmlns:xsi="…" xmlns:n="urn:n" xsi:schemaLocation="urn:n n.ecore"/>',
    ],
    [
      'for the default namespace goes along with an element that leaves its scope',
      `<n:Node ${N} ${XSI}><kids name="a" xmlns="urn:n"><kids xsi:type="Leaf" name="b"/></kids></n:Node>`,
      ({ root, the }) => root.kids.add(the('b')),
      '<n:Node xmlns:n="urn:n" xmlns:xsi="…"><kids name="a" xmlns="urn:n"/><kids xsi:type="Leaf" name="b" xmlns="urn:n"/></n:Node>',
    ],
    [
      'of the root is used for a new element, though an inner element declares it again',
      `<n:Node ${N} ${XSI}><kids ${N}/></n:Node>`,
      ({ root, make }) => root.kids.add(make('Leaf')),
      '<n:Node xmlns:n="urn:n" xmlns:xsi="…"><kids xmlns:n="urn:n"/><kids xsi:type="n:Leaf"/></n:Node>',
    ],
  ]));

test('an element from another file brings the values that it has now, and the text of those that are unchanged', async () => {
  const other = plain('<kids name="p" size="01" rate="1">', '  <kids name="q" size="02"/> <!--q-->', '</kids>');
  const edit = ({ root, the }) => [(the('q').size = 3), the('p').eUnset('rate'), root.kids.add(the('p'))];
  expect(await after(plain('<kids/>'), edit, { 'b.xmi': other })).toEqual(
    '<n:Node xmlns:n="urn:n">\n  <kids/>\n  <kids name="p" size="01">\n    <kids name="q" size="3"/> <!--q-->\n  </kids>\n</n:Node>\n',
  );
});

test('in a copy, a reference that names the original file leads to the copy', async () => {
  const { resource, set } = await open(plain('<links href="a.xmi#//@kids.0"/>', '<kids/>'), { keepLayout });
  resource.uri = set.toURI('copy.xmi');
  expect(saved(resource)).toEqual('<n:Node xmlns:n="urn:n" links="//@kids.0">\n  <kids/>\n</n:Node>\n');
});

describe('ids for new objects', () => {
  const idsAfter = async (ids, count = 2) => {
    const { root, resource, node } = await open(
      nodeFile(
        ids.map((id) => `<kids xmi:id="${id}"/>`),
        ` ${XMI}`,
      ),
      { keepLayout },
    );
    const added = Array.from({ length: count }, () => node('n'));
    root.kids.addAll(added);
    return added.map((each) => resource.getID(each));
  };

  test('count on from the last, padded only if that is, and pass over those that are taken', async () => {
    expect(await idsAfter(['a10', 'a12', 'a9'])).toEqual(['a11', 'a13']);
    expect(await idsAfter(['a001', 'a008'])).toEqual(['a009', 'a010']);
    expect(await idsAfter(['a100', 'b7', 'a100'])).toEqual(['a101', 'a102']);
  });

  test('are whole UUIDs, in the case of the example', async () => {
    const [id] = await idsAfter(
      ['', 'X'].map((start) => `${start}x-AAAAAAAA-0000-0000-0000-00000000000A`),
      1,
    );
    expect(id).toMatch(/^Xx-[\dA-F]{8}-[\dA-F]{4}-4[\dA-F]{3}-[\dA-F]{4}-[\dA-F]{12}$/);
  });

  test('do not take that of an object that was removed, which may come back', async () => {
    const { root, resource, node } = await open(nodeFile(kids(['a2', 'a1']), ` ${XMI}`), { keepLayout });
    root.kids.removeAt(0);
    root.kids.add(node('n'));
    expect(resource.getID(root.kids.at(-1))).toBe('a3');
  });

  test('replace that of a copy of a new object', async () => {
    const { root, make } = await open(nodeFile(['<things xsi:type="n:Tool" id="t1"/>'], ` ${XSI}`), { keepLayout });
    root.things.addAll([make('Tool'), make('Tool', { id: 'mine' })]);
    root.things.addAll([1, 2].map((i) => copy(root.things.get(i))));
    expect(root.things.map(({ id }) => id)).toEqual(['t1', 't2', 'mine', 't3', 't4']);
  });

  test('follow the old objects of a resource that came from no file, until that is stopped', async () => {
    const { root, resource, node } = await open(nodeFile(kids(['a1', 'a2']), ` ${XMI}`));
    const olds = new Set(resource.allContents());
    const stop = giveIDsLike(resource, ({ object }) => olds.has(object));
    const added = [node('n', { kids: [node('o'), node('p'), node('q')] }), node('r')];
    root.kids.add(added[0]);
    stop();
    root.kids.add(added[1]);
    expect([...resource.allContents()].map((each) => resource.getID(each))).toEqual([
      null,
      'a1',
      'a2',
      'a3',
      'a4',
      'a5',
      'a6',
      null,
    ]);
  });

  test('in a new file count on from edit to edit, and are given only where a loaded file has the same package', async () => {
    const { set, node } = await open(nodeFile(kids(['a1', 'a2']), ` ${XMI}`), { keepLayout });
    giveIDsInNewFiles(set);
    const [fresh, foreign] = ['b.xmi', 'c.xmi'].map((name) => set.createResource(name));
    const [top, later] = [node('top'), node('later')];
    fresh.contents.add(top);
    top.kids.addAll([node('gone'), node('stays')]);
    top.kids.removeAt(0);
    top.kids.add(later);
    foreign.contents.add(Ecore.EClass.create());
    const idsIn = (resource) => [...resource.allContents()].map((each) => resource.getID(each));
    expect([idsIn(fresh), idsIn(foreign)]).toEqual([['a3', 'a5', 'a6'], [null]]);
  });
});
