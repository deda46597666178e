import { createProxy, deleteObject, Ecore } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { xmiFormat } from '../../src/index.js';
import { diffOf, N, nodeFile, open, refusalsOf, saved } from '../nodes.js';
import { XMI, XSI } from '../shop.js';

const keepLayout = true;
const OTHER = nodeFile(['<!-- far -->', '<kids name="x" size="01"/>', '<things xsi:type="n:Tool" id="t"/>'], ` ${XSI}`);

/** What an edit changes in a file. The file is the content of a root, or else a whole text. */
async function changes(file, edit, options = {}) {
  const text = Array.isArray(file) ? nodeFile(file) : file;
  const model = await open(text, { keepLayout, ...options }, { 'b.xmi': OTHER });
  await model.set.load('b.xmi');
  expect(saved(model.resource)).toBe(text);
  edit(model);
  return diffOf(text, saved(model.resource));
}

const table = (rows) =>
  test.each(rows)('%s', async (_, file, edit, expected) => expect(await changes(file, edit)).toEqual(expected));

describe('data', () =>
  table([
    [
      'a value keeps the quotes and the spaces of its attribute',
      [`<kids name = 'a'  size="1"/>`],
      ({ the }) => (the('a').name = `it's "b"`),
      ['2+  <kids name = \'it&apos;s "b"\'  size="1"/>', '-  <kids name = \'a\'  size="1"/>'],
    ],
    [
      'the unchanged ends of a value keep their spelling',
      ['<kids name="a" label="&#65;-old-&#x42;&gt;"/>'],
      ({ the }) => (the('a').label = 'A-n<w-B>'),
      ['2+  <kids name="a" label="&#65;-n&lt;w-&#x42;&gt;"/>', '-  <kids name="a" label="&#65;-old-&#x42;&gt;"/>'],
    ],
    [
      'values beside an edit keep their spelling',
      ['<kids name="a" size="007" rate="1.50"/>'],
      ({ the }) => (the('a').label = 'x'),
      ['2+  <kids name="a" size="007" rate="1.50" label="x"/>', '-  <kids name="a" size="007" rate="1.50"/>'],
    ],
    [
      'a new attribute goes where its feature stands',
      ['<kids name="a" label="x"/>'],
      ({ the }) => (the('a').size = 2),
      ['2+  <kids name="a" size="2" label="x"/>', '-  <kids name="a" label="x"/>'],
    ],
    [
      'a value that gets its default goes',
      ['<kids name="a" size="1"/>'],
      ({ the }) => (the('a').size = 0),
      ['2+  <kids name="a"/>', '-  <kids name="a" size="1"/>'],
    ],
    [
      'a default stays where the file states defaults',
      ['<kids name="a" size="1"/>', '<kids size="0"/>'],
      ({ the }) => (the('a').size = 0),
      ['2+  <kids name="a" size="0"/>', '-  <kids name="a" size="1"/>'],
    ],
    [
      'a default stays where its attribute could not be put back',
      ['<kids size="1" name="a"/>'],
      ({ the }) => (the('a').size = 0),
      ['2+  <kids size="0" name="a"/>', '-  <kids size="1" name="a"/>'],
    ],
    [
      'a negative zero is not zero',
      ['<kids rate="0.0" name="a"/>'],
      ({ the }) => (the('a').rate = -0),
      ['2+  <kids rate="-0.0" name="a"/>', '-  <kids rate="0.0" name="a"/>'],
    ],
    [
      'a null over a default is left out',
      ['<kids name="a" label="x"/>'],
      ({ the }) => (the('a').label = null),
      ['2+  <kids name="a"/>', '-  <kids name="a" label="x"/>'],
    ],
    [
      'a value in an element stays there',
      ['<kids name="a">', '  <label>x</label> <!-- why -->', '</kids>'],
      ({ the }) => (the('a').label = 'a]]>b'),
      ['3+    <label>a]]&gt;b</label> <!-- why -->', '-    <label>x</label> <!-- why -->'],
    ],
    [
      'a new value is an element where the others are',
      ['<kids><label>x</label></kids>', '<kids name="a"/>'],
      ({ the }) => (the('a').label = 'y'),
      ['3+  <kids name="a">', '4+    <label>y</label>', '5+  </kids>', '-  <kids name="a"/>'],
    ],
    [
      'a new value is an attribute where the file has both forms',
      ['<kids><label>x</label></kids>', '<kids label="z"/>', '<kids name="a"/>'],
      ({ the }) => (the('a').label = 'y'),
      ['4+  <kids name="a" label="y"/>', '-  <kids name="a"/>'],
    ],
    [
      'a CDATA section stays one',
      ['<label><![CDATA[<x>]]></label>'],
      ({ root }) => (root.label = '<y>'),
      ['2+  <label><![CDATA[<y>]]></label>', '-  <label><![CDATA[<x>]]></label>'],
    ],
    [
      'a carriage return leaves a CDATA section',
      ['<label><![CDATA[x]]></label>'],
      ({ root }) => (root.label = 'y\r'),
      ['2+  <label>y&#xD;</label>', '-  <label><![CDATA[x]]></label>'],
    ],
    [
      'a comment inside a value stays',
      ['<label>a<!--c-->b&#99;</label>'],
      ({ root }) => (root.label = 'aXc'),
      ['2+  <label>a<!--c-->X&#99;</label>', '-  <label>a<!--c-->b&#99;</label>'],
    ],
    [
      'a nil gets a value',
      ['<label xsi:nil="true"/>'],
      ({ root }) => (root.label = 'x'),
      ['2+  <label>x</label>', '-  <label xsi:nil="true"/>'],
    ],
    [
      'an item changes its own line',
      ['<tags>a</tags>', '<!-- b -->', '<tags>b</tags>', '<tags>c</tags>'],
      ({ root }) => root.tags.set(1, 'x'),
      ['4+  <tags>x</tags>', '-  <tags>b</tags>'],
    ],
    [
      'of equal items the last goes',
      ['<tags>a</tags> <!--1-->', '<tags>a</tags> <!--2-->'],
      ({ root }) => root.tags.removeAt(0),
      ['-  <tags>a</tags> <!--2-->'],
    ],
    [
      'a null item is nil',
      ['<tags>a</tags>', '<tags xsi:nil="1"/>'],
      ({ root }) => root.tags.add(null),
      [
        '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n">',
        '-<n:Node xmlns:n="urn:n">',
        '4+  <tags xsi:nil="true"/>',
      ],
    ],
    [
      'a list in an attribute keeps the spelling of its words',
      ['<kids name="a" counts="01 +2 3"/>'],
      ({ the }) => (the('a').counts = [3, 1, 4, 2]),
      ['2+  <kids name="a" counts="3 01 4 +2"/>', '-  <kids name="a" counts="01 +2 3"/>'],
    ],
    [
      'a list in an attribute becomes elements for an item with a space',
      ['<kids name="a" tags="x y"/>'],
      ({ the }) => the('a').tags.add('p q'),
      [
        '2+  <kids name="a">',
        '3+    <tags>x</tags>',
        '4+    <tags>y</tags>',
        '5+    <tags>p q</tags>',
        '6+  </kids>',
        '-  <kids name="a" tags="x y"/>',
      ],
    ],
    [
      'an item that could not be read stays in its attribute',
      ['<kids name="a" counts="1 x 2"/>'],
      ({ the }) => the('a').counts.removeAt(0),
      ['2+  <kids name="a" counts="2 x"/>', '-  <kids name="a" counts="1 x 2"/>'],
    ],
    [
      'an element that could not be read stays',
      ['<counts>1</counts>', '<counts>x</counts>'],
      ({ root }) => root.counts.add(2),
      ['3+  <counts>2</counts>'],
    ],
    [
      'a list that is set and empty is an empty attribute',
      ['<counts>1</counts>', '<things xsi:type="n:Toy"/>'],
      ({ root }) => [root.counts.clear(), root.things.clear()],
      [
        '1+<n:Node xmlns:n="urn:n" counts="" things=""/>',
        '-<n:Node xmlns:n="urn:n">',
        '-  <counts>1</counts>',
        '-  <things xsi:type="n:Toy"/>',
        '-</n:Node>',
      ],
    ],
    [
      'an entity of the file stays',
      `<!DOCTYPE a [<!ENTITY e "ee">]>\n${nodeFile(['<kids name="a" label="&e;1"/>'])}`,
      ({ the }) => (the('a').label = 'ee2'),
      ['3+  <kids name="a" label="&e;2"/>', '-  <kids name="a" label="&e;1"/>'],
    ],
    [
      'a byte order mark and CRLF stay',
      `\uFEFF${nodeFile(['<kids name="a"/>', '<kids name="b"/>']).replaceAll('\n', '\r\n')}`,
      ({ the, node }) => the('b').kids.add(node('c\n', { tags: ['d\ne'] })),
      [
        '3+  <kids name="b">\r',
        '4+    <kids name="c&#xA;">\r',
        '5+      <tags>d\r',
        '6+e</tags>\r',
        '7+    </kids>\r',
        '8+  </kids>\r',
        '-  <kids name="b"/>\r',
      ],
    ],
  ]));

const ABC = [
  '<kids name="a"/> <!-- after a -->',
  '',
  '<!-- before b -->',
  '<kids name="b">',
  '  <kids name="d"',
  '      size="1"/>',
  '</kids>',
  '<kids name="c"/>',
];

describe('children', () =>
  table([
    [
      'a child takes its comments away',
      ABC,
      ({ the }) => deleteObject(the('b')),
      ['-  ', '-  <!-- before b -->', '-  <kids name="b">', '-    <kids name="d"', '-        size="1"/>', '-  </kids>'],
    ],
    [
      'a child takes its comments along',
      ABC,
      ({ root, the }) => (root.kids = [the('b'), the('c'), the('a')]),
      ['-  <kids name="a"/> <!-- after a -->', '9+  <kids name="a"/> <!-- after a -->'],
    ],
    [
      'a child that goes deeper is indented, with all its lines',
      ABC,
      ({ the }) => the('c').kids.add(the('b')),
      [
        '3+  <kids name="c">',
        '4+    <!-- before b -->',
        '5+    <kids name="b">',
        '6+      <kids name="d"',
        '7+          size="1"/>',
        '8+    </kids>',
        '-  ',
        '-  <!-- before b -->',
        '-  <kids name="b">',
        '-    <kids name="d"',
        '-        size="1"/>',
        '-  <kids name="c"/>',
      ],
    ],
    [
      'a child that comes up loses indentation, and leaves an empty element',
      ABC,
      ({ root, the }) => root.kids.add(the('d')),
      [
        '5+  <kids name="b"/>',
        '-  <kids name="b">',
        '-    <kids name="d"',
        '-        size="1"/>',
        '-  </kids>',
        '7+  <kids name="d"',
        '8+      size="1"/>',
      ],
    ],
    [
      'a child that goes to another feature is renamed',
      ABC,
      ({ root, the }) => (root.main = the('b')),
      [
        '-  <kids name="a"/> <!-- after a -->',
        '-  ',
        '3+  <main name="b">',
        '-  <kids name="b">',
        '6+  </main>',
        '7+  <kids name="a"/> <!-- after a -->',
        '-  </kids>',
      ],
    ],
    [
      'a new first child stands before the old ones',
      ABC,
      ({ root, node }) => root.kids.insert(0, node('n')),
      ['2+  <kids name="n"/>'],
    ],
    [
      'as few children move as can',
      [...'abcdef'].map((name) => `<kids name="${name}"/>`),
      ({ root, the }) => (root.kids = [...'fbcaed'].map(the)),
      [
        '-  <kids name="a"/>',
        '-  <kids name="b"/>',
        '-  <kids name="c"/>',
        '-  <kids name="d"/>',
        '-  <kids name="e"/>',
        '3+  <kids name="b"/>',
        '4+  <kids name="c"/>',
        '5+  <kids name="a"/>',
        '6+  <kids name="e"/>',
        '7+  <kids name="d"/>',
      ],
    ],
    [
      'new features go between the others',
      ['<tags>t</tags>', '<named name="z"/>'],
      ({ root, node }) => [root.kids.add(node('k')), (root.main = node('m'))],
      ['3+  <main name="m"/>', '4+  <kids name="k"/>'],
    ],
    [
      'new features go first, but after unknown elements',
      ['<what/>', '<named name="z"/>'],
      ({ root, node }) => [root.kids.add(node('k')), root.tags.add('t')],
      ['3+  <tags>t</tags>', '4+  <kids name="k"/>'],
    ],
    [
      'a comment beside a start tag stays when the first child goes',
      ['<kids name="a"> <!-- a -->', '  <kids name="b"/>', '</kids>'],
      ({ the }) => deleteObject(the('b')),
      ['-    <kids name="b"/>'],
    ],
    [
      'a closing comment keeps its element open',
      ['<kids name="a">', '  <kids name="b"/>', '  <!-- end -->', '</kids>'],
      ({ the }) => deleteObject(the('b')),
      ['-    <kids name="b"/>'],
    ],
    [
      'stray text and instructions stay',
      ['text <![CDATA[x]]>', '<?pi?>', '<what><a/><?b?></what>', '<kids name="a"/>'],
      ({ root, node }) => root.kids.insert(0, node('n')),
      ['5+  <kids name="n"/>'],
    ],
    [
      'a subclass declares xsi',
      ['<kids name="a"/>'],
      ({ root, make }) => root.kids.add(make('Leaf')),
      [
        '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n">',
        '-<n:Node xmlns:n="urn:n">',
        '3+  <kids xsi:type="n:Leaf"/>',
      ],
    ],
    [
      'xsi goes with its last use',
      nodeFile(['<kids xsi:type="n:Leaf" name="a"/>', '<kids/>'], ` ${XSI}`),
      ({ the }) => deleteObject(the('a')),
      [
        '1+<n:Node xmlns:n="urn:n">',
        '-<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">',
        '-  <kids xsi:type="n:Leaf" name="a"/>',
      ],
    ],
    [
      'a prefix that was never used stays',
      nodeFile(['<kids name="a"/>', '<kids/>'], ` ${XSI} xmlns:q="urn:q"`),
      ({ the }) => deleteObject(the('a')),
      ['-  <kids name="a"/>'],
    ],
    [
      'an id declares xmi',
      ['<kids name="a"/>'],
      ({ resource, the }) => resource.setID(the('a'), 'i'),
      [
        '1+<n:Node xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:n="urn:n">',
        '2+  <kids xmi:id="i" name="a"/>',
        '-<n:Node xmlns:n="urn:n">',
        '-  <kids name="a"/>',
      ],
    ],
    [
      'an id changes or goes, and references follow',
      nodeFile(['<kids xmi:id="i" name="a" friend="j"/>', '<kids xmi:id="j" name="b" friend="i"/>'], ` ${XMI}`),
      ({ resource, the }) => [resource.setID(the('a'), null), resource.setID(the('b'), 'k')],
      [
        '2+  <kids name="a" friend="k"/>',
        '3+  <kids xmi:id="k" name="b" friend="//@kids.0"/>',
        '-  <kids xmi:id="i" name="a" friend="j"/>',
        '-  <kids xmi:id="j" name="b" friend="i"/>',
      ],
    ],
    [
      'a child of another file brings its text',
      ['<kids name="a"/>'],
      ({ the }) => the('a').kids.add(the('x')),
      [
        '2+  <kids name="a">',
        '3+    <!-- far -->',
        '4+    <kids name="x" size="01"/>',
        '5+  </kids>',
        '-  <kids name="a"/>',
      ],
    ],
    [
      'a child of another file brings its prefixes',
      ['<kids name="a"/>'],
      ({ root, the }) => root.things.add(the('t')),
      [
        '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n">',
        '-<n:Node xmlns:n="urn:n">',
        '3+  <things xsi:type="n:Tool" id="t"/>',
      ],
    ],
    [
      'a child that becomes the root of another file leaves a reference',
      ['<kids name="a"/>'],
      ({ set, the }) => set.createResource('c.xmi').contents.add(the('a')),
      ['2+  <kids href="c.xmi#/"/>', '-  <kids name="a"/>'],
    ],
    [
      'an inner prefix goes with a child that leaves its scope',
      ['<kids name="a" xmlns:m="urn:n">', '  <kids xsi:type="m:Leaf" name="b"/>', '</kids>'],
      ({ root, the }) => root.kids.add(the('b')),
      [
        '1+<n:Node xmlns:m="urn:n" xmlns:n="urn:n">',
        '2+  <kids name="a" xmlns:m="urn:n"/>',
        '3+  <kids xsi:type="m:Leaf" name="b"/>',
        '-<n:Node xmlns:n="urn:n">',
        '-  <kids name="a" xmlns:m="urn:n">',
        '-    <kids xsi:type="m:Leaf" name="b"/>',
        '-  </kids>',
      ],
    ],
    [
      'a prefix with two meanings is declared where it is used',
      nodeFile(
        ['<kids name="a" xmlns:m="urn:n">', '  <kids xsi:type="m:Leaf" name="b"/>', '</kids>'],
        ' xmlns:m="urn:m"',
      ),
      ({ root, the }) => root.kids.add(the('b')),
      [
        '2+  <kids name="a" xmlns:m="urn:n"/>',
        '3+  <kids xsi:type="m:Leaf" name="b" xmlns:m="urn:n"/>',
        '-  <kids name="a" xmlns:m="urn:n">',
        '-    <kids xsi:type="m:Leaf" name="b"/>',
        '-  </kids>',
      ],
    ],
    [
      'an element of an unknown class keeps its place',
      ['<kids xsi:type="n:Odd" odd="1"/>', '<kids name="a"/>'],
      ({ root, the }) => [root.kids.move(0, 1), (root.friend = the('a'))],
      [
        '1+<n:Node xmlns:n="urn:n" friend="//@kids.0">',
        '-<n:Node xmlns:n="urn:n">',
        '-  <kids xsi:type="n:Odd" odd="1"/>',
        '3+  <kids xsi:type="n:Odd" odd="1"/>',
      ],
    ],
    [
      'a flat file refers to its children by elements once one moves',
      `<xmi:XMI ${XMI} ${N}>\n  <n:Node name="r" kids="/1 /2"/>\n  <n:Node name="a"/>\n  <n:Node name="b"/>\n</xmi:XMI>\n`,
      ({ root }) => root.kids.move(0, 1),
      [
        '2+  <n:Node name="r">',
        '3+    <kids href="#/2"/>',
        '4+    <kids href="#/1"/>',
        '5+  </n:Node>',
        '-  <n:Node name="r" kids="/1 /2"/>',
      ],
    ],
  ]));

const addChild = ({ the, node }) => the('a').kids.add(node('n', { size: 1, label: 'some more text', tags: ['t'] }));

describe('the style of new text', () =>
  table([
    [
      'tabs and single quotes',
      `<n:Node ${N}>\n\t<kids name='a'/>\n</n:Node>`,
      addChild,
      [
        "2+\t<kids name='a'>",
        "3+\t\t<kids name='n' size='1' label='some more text'>",
        '4+\t\t\t<tags>t</tags>',
        '5+\t\t</kids>',
        '6+\t</kids>',
        "-\t<kids name='a'/>",
      ],
    ],
    [
      'one line',
      `<n:Node ${N}><kids name="a"/></n:Node>`,
      addChild,
      [
        '1+<n:Node xmlns:n="urn:n"><kids name="a"><kids name="n" size="1" label="some more text"><tags>t</tags></kids></kids></n:Node>',
        '-<n:Node xmlns:n="urn:n"><kids name="a"/></n:Node>',
      ],
    ],
    [
      'no indentation',
      `<n:Node ${N}>\n<kids name="a" />\n</n:Node>`,
      addChild,
      [
        '2+<kids name="a">',
        '3+<kids name="n" size="1" label="some more text">',
        '4+<tags>t</tags>',
        '5+</kids>',
        '6+</kids>',
        '-<kids name="a" />',
      ],
    ],
    [
      'two tags for an empty element',
      ['<kids name="a"></kids>'],
      ({ root, node }) => root.kids.add(node('n')),
      ['3+  <kids name="n"></kids>'],
    ],
    [
      'a space before the slash',
      ['<kids name="a" />'],
      ({ the, node }) => the('a').kids.add(node('n')),
      ['2+  <kids name="a">', '3+    <kids name="n" />', '4+  </kids>', '-  <kids name="a" />'],
    ],
    [
      'a line for each attribute',
      ['<kids', '   name="a"', '   size="2"/>'],
      addChild,
      [
        '4+     size="2">',
        '5+    <kids',
        '6+       name="n"',
        '7+       size="1"',
        '8+       label="some more text">',
        '9+      <tags>t</tags>',
        '10+    </kids>',
        '11+  </kids>',
        '-     size="2"/>',
      ],
    ],
    [
      'a narrow width',
      ['<kids name="a" size="2" rate="1.0"', '    label="x"/>', '<kids name="bbbbbbbbbb" size="2"', '    rate="1.0"/>'],
      ({ root, node }) => root.kids.add(node('n', { size: 100, rate: 20000, label: 'x' })),
      ['6+  <kids name="n" size="100" rate="20000.0"', '7+      label="x"/>'],
    ],
    [
      'an attribute that starts a line hands that on',
      ['<kids name="a"', '    size="2" label="x"/>', '<kids name="b"', '    label="x"/>'],
      ({ the }) => [(the('a').size = 0), (the('b').size = 1)],
      ['-      size="2" label="x"/>', '-  <kids name="b"', '4+  <kids name="b"', '5+      size="1" label="x"/>'],
    ],
    [
      'xmi:type on every element',
      nodeFile(['<kids xmi:type="n:Node" name="a"/>'], ` ${XMI}`),
      ({ the, node }) => [the('a').kids.add(node('n')), (the('a').friend = the('x'))],
      [
        '2+  <kids xmi:type="n:Node" name="a">',
        '3+    <friend xmi:type="n:Node" href="b.xmi#//@kids.0"/>',
        '4+    <kids xmi:type="n:Node" name="n"/>',
        '5+  </kids>',
        '-  <kids xmi:type="n:Node" name="a"/>',
      ],
    ],
    [
      'a type on only half of the elements',
      nodeFile(['<kids xsi:type="n:Node" name="a"/>', '<kids/>'], ` ${XSI}`),
      ({ root, node }) => root.kids.add(node('n')),
      ['4+  <kids name="n"/>'],
    ],
    [
      'a habit that only the end of a long file shows',
      [...Array(900).fill('<kids/>'), ...Array(9).fill(`<kids name='a'/>`)],
      ({ root, node }) => root.named.add(node('n')),
      ["911+  <named name='n'/>"],
    ],
    [
      'a default namespace',
      '<Node xmlns="urn:n">\n  <kids name="a"/>\n</Node>',
      ({ root, make }) => root.kids.add(make('Leaf')),
      [
        '1+<Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns="urn:n">',
        '-<Node xmlns="urn:n">',
        '3+  <kids xsi:type="Leaf"/>',
      ],
    ],
  ]));

const AB = ['<kids name="a"/>', '<kids name="b"/>'];
const withIDs = (lines) =>
  nodeFile(['<kids xmi:id="i" name="a"/>', '<kids xmi:id="j" name="b"/>', ...lines], ` ${XMI}`);

describe('references', () =>
  table([
    [
      'only the paths that shift are rewritten',
      [...AB, '<kids name="c" links=" //@kids.0   /0/@kids.2  //@kids.1 "/>'],
      ({ root, node }) => root.kids.insert(2, node('n')),
      [
        '4+  <kids name="n"/>',
        '5+  <kids name="c" links=" //@kids.0   //@kids.3  //@kids.1 "/>',
        '-  <kids name="c" links=" //@kids.0   /0/@kids.2  //@kids.1 "/>',
      ],
    ],
    [
      'a new word has a # where the others do',
      [...AB, '<kids friend="#//@kids.0"/>'],
      ({ the }) => (the('a').friend = the('b')),
      ['2+  <kids name="a" friend="#//@kids.1"/>', '-  <kids name="a"/>'],
    ],
    [
      'a new reference is an idref where the others are',
      withIDs(['<friend xmi:idref="i"/>']),
      ({ the }) => (the('a').friend = the('b')),
      [
        '2+  <kids xmi:id="i" name="a">',
        '3+    <friend xmi:idref="j"/>',
        '4+  </kids>',
        '-  <kids xmi:id="i" name="a"/>',
      ],
    ],
    [
      'a new reference is an href where the others are',
      withIDs(['<friend href="#i"/>']),
      ({ the }) => (the('a').friend = the('b')),
      ['2+  <kids xmi:id="i" name="a">', '3+    <friend href="#j"/>', '4+  </kids>', '-  <kids xmi:id="i" name="a"/>'],
    ],
    [
      'an idref and an href change in place',
      withIDs(['<friend xmi:idref="i" />', '<boss href="#i"></boss>']),
      ({ root, the }) => (root.friend = root.boss = the('b')),
      [
        '4+  <friend xmi:idref="j" />',
        '5+  <boss href="#j"></boss>',
        '-  <friend xmi:idref="i" />',
        '-  <boss href="#i"></boss>',
      ],
    ],
    [
      'an idref becomes an href for another file',
      withIDs(['<friend xmi:idref="i"/>']),
      ({ root, the }) => (root.friend = the('x')),
      ['4+  <friend href="b.xmi#//@kids.0"/>', '-  <friend xmi:idref="i"/>'],
    ],
    [
      'a reference that is the text of an element stays so',
      withIDs(['<friend> i </friend>', '<links>i</links>']),
      ({ root, the }) => [(root.friend = the('b')), root.links.add(the('b'))],
      ['4+  <friend>#j</friend>', '-  <friend> i </friend>', '6+  <links href="#j"/>'],
    ],
    [
      'words become elements for a target in another file',
      [...AB, '<kids name="c" links="//@kids.0"/>'],
      ({ the }) => the('c').links.add(the('x')),
      [
        '4+  <kids name="c">',
        '5+    <links href="#//@kids.0"/>',
        '6+    <links href="b.xmi#//@kids.0"/>',
        '7+  </kids>',
        '-  <kids name="c" links="//@kids.0"/>',
      ],
    ],
    [
      'elements become words without a target in another file',
      [...AB, '<friend href="b.xmi#/"/>'],
      ({ root, the }) => (root.friend = the('a')),
      ['1+<n:Node xmlns:n="urn:n" friend="//@kids.0">', '-<n:Node xmlns:n="urn:n">', '-  <friend href="b.xmi#/"/>'],
    ],
    [
      'a local href stays an element',
      [...AB, '<links href="b.xmi#/"/>', '<links href="#//@kids.0"/>'],
      ({ root }) => root.links.removeAt(0),
      ['-  <links href="b.xmi#/"/>'],
    ],
    [
      'a URI is a word where the file has such words',
      [...AB, '<kids friend="./b.xmi#/"/>'],
      ({ the }) => [the('a').links.addAll([the('x'), the('b')]), the('b').uses.add(the('t'))],
      [
        '2+  <kids name="a" links="./b.xmi#//@kids.0 #//@kids.1"/>',
        '3+  <kids name="b" uses="n:Tool ./b.xmi#t"/>',
        '-  <kids name="a"/>',
        '-  <kids name="b"/>',
      ],
    ],
    [
      'a word keeps the class before it',
      nodeFile(['<things xsi:type="n:Toy" id="u"/>'], ` uses="n:Tool  b.xmi#t"`),
      ({ root, the }) => root.uses.insert(0, the('u')),
      ['1+<n:Node xmlns:n="urn:n" uses="#u n:Tool  b.xmi#t">', '-<n:Node xmlns:n="urn:n" uses="n:Tool  b.xmi#t">'],
    ],
    [
      'an href to an abstract type names the class',
      AB,
      ({ root, the }) => root.uses.add(the('t')),
      [
        '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n">',
        '2+  <uses xsi:type="n:Tool" href="b.xmi#t"/>',
        '-<n:Node xmlns:n="urn:n">',
      ],
    ],
    [
      'an href changes its class with its target',
      ['<uses xsi:type="n:Toy" href="c.xmi#u"/>'],
      ({ root, the }) => root.uses.set(0, the('t')),
      ['2+  <uses xsi:type="n:Tool" href="b.xmi#t"/>', '-  <uses xsi:type="n:Toy" href="c.xmi#u"/>'],
    ],
    [
      'a file is named as it was before',
      [...AB, '<friend href="x/../b.xmi#/"/>'],
      ({ the }) => (the('a').friend = the('x')),
      ['2+  <kids name="a">', '3+    <friend href="x/../b.xmi#//@kids.0"/>', '4+  </kids>', '-  <kids name="a"/>'],
    ],
    [
      'an href follows a target that moves in its own file',
      ['<friend href="b.xmi#//@kids.0"/>'],
      ({ the, node }) => the('x').parent.kids.insert(0, node('n')),
      ['2+  <friend href="b.xmi#//@kids.1"/>', '-  <friend href="b.xmi#//@kids.0"/>'],
    ],
    [
      'an href follows a file that is renamed',
      ['<friend href="b.xmi#/"/>'],
      ({ set }) => (set.getResource('b.xmi').uri = 'sub/c.xmi'),
      ['2+  <friend href="sub/c.xmi#/"/>', '-  <friend href="b.xmi#/"/>'],
    ],
    [
      'references that lead nowhere stay',
      [...AB, '<kids name="c" links="gone //@kids.1"/>', '<friend href="gone.xmi#g"/>'],
      ({ the }) => deleteObject(the('a')),
      [
        '-  <kids name="a"/>',
        '3+  <kids name="c" links="gone //@kids.0"/>',
        '-  <kids name="c" links="gone //@kids.1"/>',
      ],
    ],
    [
      'a new proxy is written by its URI',
      AB,
      ({ root, ePackage }) => (root.friend = createProxy(ePackage.getEClass('Node'), 'memory:/c.xmi#p')),
      ['2+  <friend href="c.xmi#p"/>'],
    ],
    [
      'a null that is set is nil',
      nodeFile(AB, ' boss="//@kids.0"'),
      ({ root }) => (root.boss = null),
      [
        '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n">',
        '2+  <boss xsi:nil="true"/>',
        '-<n:Node xmlns:n="urn:n" boss="//@kids.0">',
      ],
    ],
    [
      'a nil gets a target',
      [...AB, '<boss xsi:nil="true"/>'],
      ({ root, the }) => (root.boss = the('a')),
      ['4+  <boss href="#//@kids.0"/>', '-  <boss xsi:nil="true"/>'],
    ],
    [
      'a key that changes rewrites the references by it',
      ['<named name="a"/>', `<kids friend="//@named[name='a']"/>`],
      ({ the }) => (the('a').name = 'b'),
      [
        '2+  <named name="b"/>',
        '3+  <kids friend="//@named[name=\'b\']"/>',
        '-  <named name="a"/>',
        '-  <kids friend="//@named[name=\'a\']"/>',
      ],
    ],
    [
      'an earlier object with the same ID turns a reference into a path',
      nodeFile(['<things xsi:type="n:Toy" id="v"/>', '<things xsi:type="n:Toy" id="u"/>'], ' uses="u"'),
      ({ the }) => (the('v').id = 'u'),
      [
        '1+<n:Node xmlns:n="urn:n" uses="//@things.1">',
        '-<n:Node xmlns:n="urn:n" uses="u">',
        '-  <things xsi:type="n:Toy" id="v"/>',
        '3+  <things xsi:type="n:Toy" id="u"/>',
      ],
    ],
    [
      'an implied list is spelled out once its order differs from that of the elements',
      ['<kids name="a" follows="/"/>', '<kids name="b" follows="/"/>'],
      ({ root }) => root.kids.move(0, 1),
      [
        '1+<n:Node xmlns:n="urn:n" fans="//@kids.1 //@kids.0">',
        '-<n:Node xmlns:n="urn:n">',
        '-  <kids name="a" follows="/"/>',
        '3+  <kids name="a" follows="/"/>',
      ],
    ],
  ]));

const wrapped = (...lines) =>
  [`<xmi:XMI ${XMI} ${N}>`, ...lines.map((line) => `  ${line}`), '</xmi:XMI>', ''].join('\n');
const ROOTS = ['<n:Node name="a"/>', '<n:Leaf name="b" friend="/0"/>'];

describe('roots', () =>
  table([
    [
      'a second root wraps the first',
      AB,
      ({ resource, make }) => resource.contents.add(make('Toy')),
      [
        '1+<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:n="urn:n">',
        '2+  <n:Node>',
        '3+    <kids name="a"/>',
        '4+    <kids name="b"/>',
        '5+  </n:Node>',
        '6+  <n:Toy/>',
        '7+</xmi:XMI>',
        '-<n:Node xmlns:n="urn:n">',
        '-  <kids name="a"/>',
        '-  <kids name="b"/>',
        '-</n:Node>',
      ],
    ],
    [
      'the last root but one unwraps it',
      wrapped(...ROOTS),
      ({ the }) => deleteObject(the('a')),
      [
        '1+<n:Leaf xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:n="urn:n" name="b"/>',
        '-<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:n="urn:n">',
        '-  <n:Node name="a"/>',
        '-  <n:Leaf name="b" friend="/0"/>',
        '-</xmi:XMI>',
      ],
    ],
    [
      'a comment keeps the wrapper',
      wrapped(ROOTS[0], '<!-- b -->', ROOTS[1]),
      ({ the }) => deleteObject(the('a')),
      ['-  <n:Node name="a"/>', '3+  <n:Leaf name="b"/>', '-  <n:Leaf name="b" friend="/0"/>'],
    ],
    [
      'an extension keeps the wrapper',
      wrapped('<xmi:Extension/>', ...ROOTS),
      ({ the }) => deleteObject(the('a')),
      ['3+  <n:Leaf name="b"/>', '-  <n:Node name="a"/>', '-  <n:Leaf name="b" friend="/0"/>'],
    ],
    [
      'a wrapper of one root stays when that is replaced',
      wrapped(ROOTS[0]),
      ({ resource, node }) => resource.contents.set(0, node('n')),
      ['2+  <n:Node name="n"/>', '-  <n:Node name="a"/>'],
    ],
    [
      'an edit inside a wrapper changes one line',
      wrapped(...ROOTS),
      ({ the }) => (the('b').size = 1),
      ['3+  <n:Leaf name="b" size="1" friend="/0"/>', '-  <n:Leaf name="b" friend="/0"/>'],
    ],
    [
      'no roots leave a wrapper',
      AB,
      ({ resource }) => resource.contents.clear(),
      [
        '1+<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"/>',
        '-<n:Node xmlns:n="urn:n">',
        '-  <kids name="a"/>',
        '-  <kids name="b"/>',
        '-</n:Node>',
      ],
    ],
    [
      'a root that becomes a child names its class',
      wrapped(...ROOTS),
      ({ the }) => [the('a').kids.add(the('b')), the('a').eResource().contents.removeAt(1)],
      [
        '1+<n:Node xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n" name="a">',
        '2+  <kids xsi:type="n:Leaf" name="b" friend="/0"/>',
        '3+</n:Node>',
        '-<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:n="urn:n">',
        '-  <n:Node name="a"/>',
        '-  <n:Leaf name="b" friend="/0"/>',
        '-</xmi:XMI>',
      ],
    ],
    [
      'a child that becomes the root is named after its class',
      ['<kids xsi:type="n:Leaf" name="a"/>'],
      ({ resource, root }) => resource.contents.set(0, root.kids.removeAt(0)),
      [
        '1+<n:Leaf xmlns:n="urn:n" name="a"/>',
        '-<n:Node xmlns:n="urn:n">',
        '-  <kids xsi:type="n:Leaf" name="a"/>',
        '-</n:Node>',
      ],
    ],
    [
      'a root that gets a container in another file names it',
      AB,
      ({ root, the }) => the('x').kids.add(root),
      ['2+  <parent href="b.xmi#//@kids.0"/>'],
    ],
    [
      'proxies among the roots are references',
      wrapped(ROOTS[0], '<n:Node href="c.xmi#p" />'),
      ({ resource, ePackage }) =>
        resource.contents.insert(0, createProxy(ePackage.getEClass('Toy'), 'memory:/c.xmi#q')),
      ['2+  <n:Toy href="c.xmi#q"/>'],
    ],
  ]));

const ALL = nodeFile(
  [
    '<tags>t</tags>',
    '<friend xsi:type="n:Leaf" href="c.xmi#/"/>',
    '<kids xsi:type="n:Leaf" name="a" size="1" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
    '</kids>',
  ],
  ' xsi:schemaLocation="urn:n n.xsd"',
);

describe('edits of the metamodel', () =>
  table([
    [
      'an attribute is renamed',
      ALL,
      ({ feature }) => (feature('size').name = 'bulk'),
      [
        '4+  <kids xsi:type="n:Leaf" name="a" bulk="1" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
        '-  <kids xsi:type="n:Leaf" name="a" size="1" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
      ],
    ],
    [
      'the elements of a list are renamed',
      ALL,
      ({ feature }) => (feature('tags').name = 'words'),
      ['2+  <words>t</words>', '-  <tags>t</tags>'],
    ],
    [
      'a reference is renamed',
      ALL,
      ({ feature }) => (feature('friend').name = 'pal'),
      ['3+  <pal xsi:type="n:Leaf" href="c.xmi#/"/>', '-  <friend xsi:type="n:Leaf" href="c.xmi#/"/>'],
    ],
    [
      'a containment is renamed, in paths too',
      ALL,
      ({ feature }) => (feature('kids').name = 'parts'),
      [
        '4+  <parts xsi:type="n:Leaf" name="a" size="1" what="w" links="n:Leaf c.xmi#/ //@parts.0">',
        '5+  </parts>',
        '-  <kids xsi:type="n:Leaf" name="a" size="1" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
        '-  </kids>',
      ],
    ],
    [
      'a class is renamed',
      ALL,
      ({ ePackage }) => (ePackage.getEClass('Leaf').name = 'Tip'),
      [
        '3+  <friend xsi:type="n:Tip" href="c.xmi#/"/>',
        '4+  <kids xsi:type="n:Tip" name="a" size="1" what="w" links="n:Tip c.xmi#/ //@kids.0">',
        '-  <friend xsi:type="n:Leaf" href="c.xmi#/"/>',
        '-  <kids xsi:type="n:Leaf" name="a" size="1" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
      ],
    ],
    [
      'the class of the root is renamed',
      ALL,
      ({ ePackage }) => (ePackage.getEClass('Node').name = 'Knot'),
      [
        '1+<n:Knot xmlns:n="urn:n" xsi:schemaLocation="urn:n n.xsd">',
        '-<n:Node xmlns:n="urn:n" xsi:schemaLocation="urn:n n.xsd">',
        '6+</n:Knot>',
        '-</n:Node>',
      ],
    ],
    [
      'the namespace changes',
      ALL,
      ({ ePackage }) => (ePackage.nsURI = 'urn:new'),
      [
        '1+<n:Node xmlns:n="urn:new" xsi:schemaLocation="urn:new n.xsd">',
        '-<n:Node xmlns:n="urn:n" xsi:schemaLocation="urn:n n.xsd">',
      ],
    ],
    [
      'features are removed or become transient',
      ALL,
      ({ feature }) => [deleteObject(feature('size')), (feature('tags').transient = true)],
      [
        '-  <tags>t</tags>',
        '3+  <kids xsi:type="n:Leaf" name="a" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
        '-  <kids xsi:type="n:Leaf" name="a" size="1" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
      ],
    ],
    [
      'a new feature takes over an unknown attribute',
      ALL,
      ({ ePackage, the }) => {
        ePackage
          .getEClass('Node')
          .eStructuralFeatures.add(Ecore.EAttribute.create({ name: 'what', eType: Ecore.EString }));
        the('a').what = 'v';
      },
      [
        '4+  <kids xsi:type="n:Leaf" name="a" size="1" what="v" links="n:Leaf c.xmi#/ //@kids.0">',
        '-  <kids xsi:type="n:Leaf" name="a" size="1" what="w" links="n:Leaf c.xmi#/ //@kids.0">',
      ],
    ],
    ['an edit that the file does not show changes nothing', ALL, ({ feature }) => (feature('size').lowerBound = 1), []],
  ]));

describe('the header', () => {
  const withEcore = (location) => nodeFile(['<kids name="a"/>'], ` ${XSI} xsi:schemaLocation="${location}"`);
  const metamodel = (
    name,
  ) => `<ecore:EPackage xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="${name}" nsURI="urn:${name}" nsPrefix="${name}">
    <eClassifiers xsi:type="ecore:EClass" name="Sub" eSuperTypes="urn:n#//Node"/></ecore:EPackage>`;
  async function opened(text, options = {}) {
    const model = await open(
      text,
      { keepLayout, ...options },
      { 'm.ecore': metamodel('m'), 'z.ecore': metamodel('z') },
    );
    const [m, z] = [await model.set.load('m.ecore'), await model.set.load('z.ecore')];
    const sub = (file) => file.contents.get(0).getEClass('Sub').create();
    return { ...model, m, z, sub, header: (options?) => saved(model.resource, options).split('\n')[0] };
  }

  test.each([
    [
      withEcore('urn:n n.xsd'),
      {},
      '<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xmlns:z="urn:z" xsi:schemaLocation="urn:n n.xsd urn:m m.ecore urn:z z.ecore">',
    ],
    [
      withEcore('urn:n n.xsd'),
      { schemaLocation: false },
      '<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xmlns:z="urn:z" xsi:schemaLocation="urn:n n.xsd">',
    ],
    [
      withEcore(' urn:z  z.ecore'),
      {},
      '<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xmlns:z="urn:z" xsi:schemaLocation=" urn:z  z.ecore urn:m m.ecore">',
    ],
    [
      nodeFile([], ' name="r"'),
      { schemaLocation: true },
      '<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xmlns:n="urn:n" xmlns:z="urn:z" xsi:schemaLocation="urn:m m.ecore urn:z z.ecore" name="r">',
    ],
    [
      `<n:Node ${XMI} ${N}/>`,
      {},
      '<n:Node xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xmlns:n="urn:n" xmlns:z="urn:z">',
    ],
  ])(
    'declares new packages in order, with their locations where those are wanted (%#)',
    async (text, options, expected) => {
      const { root, m, z, sub, header } = await opened(text, options);
      root.kids.addAll([sub(z), sub(m)]);
      expect(header()).toEqual(expected);
    },
  );

  const both = nodeFile(
    ['<kids xsi:type="m:Sub"/>', '<kids xsi:type="z:Sub"/>'],
    ` ${XSI} xmlns:m="urn:m" xmlns:z="urn:z" xsi:schemaLocation="urn:m ./m.ecore urn:z z.ecore"`,
  );

  test('loses a package with its last instance', async () => {
    const { root, header } = await opened(both);
    root.kids.removeAt(0);
    expect(header()).toEqual(
      '<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:z="urn:z" xsi:schemaLocation="urn:z z.ecore">',
    );
    root.kids.clear();
    expect(header()).toEqual('<n:Node xmlns:n="urn:n"/>');
  });

  test('follows a metamodel that moves, and a file that is copied', async () => {
    const { z, header } = await opened(both);
    expect(header({ to: 'sub/a.xmi' })).toEqual(
      '<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xmlns:z="urn:z" xsi:schemaLocation="urn:m ../m.ecore urn:z ../z.ecore">',
    );
    z.uri = 'meta/z.ecore';
    expect(header()).toEqual(
      '<n:Node xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:m="urn:m" xmlns:z="urn:z" xsi:schemaLocation="urn:m ./m.ecore urn:z meta/z.ecore">',
    );
  });
});

describe('a save', () => {
  test('to another folder rewrites the relative URIs, and only those', async () => {
    const text = nodeFile([
      '<links href="c.xmi#p"/>',
      '<links href="urn:far#p"/>',
      '<links href="a.xmi#/"/>',
      '<kids friend="/0"/>',
    ]);
    const { resource } = await open(text, { keepLayout });
    expect(diffOf(text, saved(resource, { to: 'sub/a.xmi' }))).toEqual([
      '2+  <links href="../c.xmi#p"/>',
      '-  <links href="c.xmi#p"/>',
      '4+  <links href="#/"/>',
      '-  <links href="a.xmi#/"/>',
    ]);
  });

  test.each([
    [
      '<n:Node xmlns:n="urn:n" name="é€"/>',
      { encoding: 'US-ASCII' },
      `<?xml version="1.0" encoding="US-ASCII"?>
<n:Node xmlns:n="urn:n" name="&#xe9;&#x20ac;"/>`,
    ],
    [
      `\uFEFF<?xml version='1.0'?>\n<n:Node xmlns:n="urn:n"><label><![CDATA[é]]>é</label></n:Node>`,
      { encoding: 'US-ASCII' },
      `<?xml version="1.0" encoding="US-ASCII"?>
<n:Node xmlns:n="urn:n"><label><![CDATA[]]>&#xe9;<![CDATA[]]>&#xe9;</label></n:Node>`,
    ],
    [
      '<n:Node xmlns:n="urn:n"><!-- é --></n:Node>',
      { encoding: 'US-ASCII' },
      ["illegalCharacter memory:/a.xmi: error: the encoding us-ascii lacks the 'é' of '<!-- é -->'"],
    ],
    [
      '<n:Node xmlns:n="urn:n"><é/></n:Node>',
      { encoding: 'US-ASCII' },
      ["illegalCharacter memory:/a.xmi: error: the encoding us-ascii lacks the 'é' of '<é/>'"],
    ],
    ['<n:Node xmlns:n="urn:n">\n</n:Node>\r', { lineDelimiter: '\r\n' }, '<n:Node xmlns:n="urn:n">\r\n</n:Node>\r\n'],
    [
      `<?xml version='1.0' encoding='us-ascii'?><n:Node xmlns:n="urn:n" name="é"/>`,
      {},
      '<?xml version=\'1.0\' encoding=\'us-ascii\'?><n:Node xmlns:n="urn:n" name="&#xe9;"/>',
    ],
  ])('of %j with %j recodes the text', async (content, options, expected) => {
    const { resource } = await open('', { keepLayout, ...options }, {}, { content });
    expect(refusalsOf(resource)).toEqual(expected);
  });

  test('in UTF-16 starts with a mark', async () => {
    const { resource } = await open(`<n:Node ${N}/>`, { keepLayout });
    const bytes = resource.serialize({ format: xmiFormat({ keepLayout, encoding: 'UTF-16' }) });
    expect([...bytes.subarray(0, 4)]).toEqual([0xfe, 0xff, 0, 0x3c]);
  });

  test('lists all that it cannot write', async () => {
    const { resource, root, node, the, feature } = await open(nodeFile([...AB, '<tags>a</tags>', '<tags>b</tags>']), {
      keepLayout,
    });
    [root.friend, the('a').label] = [node('lost'), '\0'];
    the('b').tags.add('\x01');
    feature('tags').upperBound = 1;
    expect(refusalsOf(resource)).toEqual([
      'illegalValue memory:/a.xmi: error: tags of Node at / cannot be saved: it has 2 values, and may have only one',
      "danglingReference memory:/a.xmi: error: friend of Node at / cannot be saved: it refers to Node 'lost', which is in no resource. Add that to one, or remove the reference",
      "illegalCharacter memory:/a.xmi: error: label of Node 'a' at //@kids.0 cannot be saved: XML cannot hold the character U+0000",
      "illegalCharacter memory:/a.xmi: error: tags of Node 'b' at //@kids.1 cannot be saved: XML cannot hold the character U+0001",
    ]);
  });

  test('writes nil for a null over a default on request', async () => {
    expect(
      await changes(['<kids name="a" label="x"/>'], ({ the }) => (the('a').label = null), { keepNulls: true }),
    ).toEqual([
      '1+<n:Node xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:n">',
      '2+  <kids name="a">',
      '3+    <label xsi:nil="true"/>',
      '4+  </kids>',
      '-<n:Node xmlns:n="urn:n">',
      '-  <kids name="a" label="x"/>',
    ]);
  });

  test('writes the extensions of an object from a file whose layout was not kept', async () => {
    const extended = nodeFile([
      '<kids name="x" q:odd="1" xmlns:q="urn:q"><xmi:Extension a="&lt;"><b>t<![CDATA[c]]><!--d--><?e f?></b></xmi:Extension><q:more/></kids>',
    ]);
    const { resource, root, set, the } = await open(nodeFile(AB), { keepLayout }, { 'b.xmi': extended });
    await set.load('b.xmi', { format: xmiFormat({ keepUnknown: true }) });
    root.kids.add(the('x'));
    expect(diffOf(nodeFile(AB), saved(resource))).toEqual([
      '1+<n:Node xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:n="urn:n" xmlns:q="urn:q">',
      '-<n:Node xmlns:n="urn:n">',
      '4+  <kids name="x" q:odd="1">',
      '5+    <xmi:Extension a="&lt;"><b>t<![CDATA[c]]><!--d--><?e f?></b></xmi:Extension>',
      '6+    <q:more></q:more>',
      '7+  </kids>',
    ]);
  });
});

describe('new ids', () => {
  async function idsAfter(...ids) {
    const { resource, root, node } = await open(
      nodeFile(
        ids.map((id) => (id ? `<kids xmi:id="${id}"/>` : '<kids/>')),
        ' xmi:id="root"',
      ),
      { keepLayout },
    );
    const added = node('n', { kids: [node('m')] });
    root.kids.add(added);
    return [added, added.kids.get(0)].map((each) => resource.getID(each));
  }

  test.each([
    [
      ['n009', 'n007'],
      ['n008', 'n010'],
    ],
    [['n9'], ['n10', 'n11']],
    [
      ['n1', null, null],
      [null, null],
    ],
    [
      ['n1', null],
      ['n2', 'n3'],
    ],
  ])('count on from %j', async (ids, expected) => expect(await idsAfter(...ids)).toEqual(expected));

  test.each([
    ['id-123e4567-e89b-12d3-a456-426614174000', /^id-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/],
    ['123E4567-E89B-12D3-A456-426614174000', /^[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}$/],
    ['_aaaaaaaaaaaaaaaaaaaaZ1', /^_(?!aaaaaaaa)[\w-]{22}$/],
    ['x_0123abcd0123abcd', /^x_[\da-f]{16}$/],
    ['plain', /^_[\w-]{22}$/],
  ])('have the shape of %s', async (id, shape) => {
    const ids = await idsAfter(id);
    expect(ids).toEqual([expect.stringMatching(shape), expect.stringMatching(shape)]);
    expect(new Set([id, ...ids]).size).toBe(3);
  });

  test('go into the ID attribute, unless the object has a free one or was read from a file', async () => {
    const { root, make, resource, the } = await open(
      nodeFile([
        '<things xsi:type="n:Tool" id="t1"/>',
        '<things xsi:type="n:Tool" id="t2"/>',
        '<things xsi:type="n:Tool"/>',
        '<kids name="a"/>',
      ]),
      { keepLayout },
    );
    the('a').things.addAll([root.things.get(2), make('Toy'), make('Tool', { id: 'mine' }), make('Tool', { id: 't1' })]);
    resource.contents.add(make('Tool', { id: 'mine' }));
    expect([...the('a').things, resource.contents.get(1)].map((each) => [each.id, resource.getID(each)])).toEqual([
      [null, null],
      ['t3', null],
      ['mine', null],
      ['t4', null],
      ['t5', null],
    ]);
    resource.unload();
    resource.contents.add(make('Tool'));
    expect(resource.contents.get(0).id).toBeNull();
  });
});
