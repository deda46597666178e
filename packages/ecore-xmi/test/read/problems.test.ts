import { describe, expect, test } from '@jest/globals';
import { N, nodeFile, open, problemsOf, saved } from '../nodes.js';
import { XMI } from '../shop.js';

/** The problems of a file, and then what a plain save makes of what was read, without its header. */
async function reading(file, options = {}) {
  const { resource } = await open(Array.isArray(file) ? nodeFile(file) : file, options);
  const text = saved(resource, { force: true }).replace(
    /<\?xml.*?>| xmi:version="2.0"| xmlns:(xmi|xsi|n)="[^"]*"|\n */g,
    '',
  );
  return [...problemsOf(resource), text];
}

const table = (rows) =>
  test.each(rows)('%s', async (_, file, expected) => expect(await reading(file)).toEqual(expected));
const wrapped = (content, attributes = '') => `<xmi:XMI ${XMI} ${N}${attributes}>${content}</xmi:XMI>`;

describe('values', () =>
  table([
    [
      'a second value replaces the first',
      ['<label>a</label>', '<label>b</label>'],
      ['3:3 warning droppedContent: Node.label has one value; this replaces the one before', '<n:Node label="b"/>'],
    ],
    [
      'markup in a value is dropped',
      ['<label x="1">a<b>c</b> <!--d--> <![CDATA[e]]></label>'],
      [
        "2:3 warning droppedContent: the attribute 'x' is no part of the model, and a save will drop it",
        '2:17 warning droppedContent: the element <b> inside a value is no part of the model, and a save will drop it',
        '2:26 warning droppedComment: a save will drop this comment or instruction',
        '<n:Node label="a  e"/>',
      ],
    ],
    [
      'nil fits only what can be null',
      [
        '<size xsi:nil="true"/>',
        '<tags xsi:nil="1"/>',
        '<links xsi:nil="true"/>',
        '<boss xsi:nil="true" x="1"/>',
        '<label xsi:nil="false">a</label>',
      ],
      [
        '2:3 error illegalValue: illegal value for Node.size: it cannot be nil',
        '4:3 error illegalValue: illegal value for Node.links: it cannot be nil',
        "5:3 warning droppedContent: the attribute 'x' is no part of the model, and a save will drop it",
        '<n:Node label="a"><tags xsi:nil="true"/><boss xsi:nil="true"/></n:Node>',
      ],
    ],
    [
      'an empty attribute sets a list',
      nodeFile([], ' counts="" things="" boss="" links=""'),
      ['<n:Node counts="" things=""><boss xsi:nil="true"/></n:Node>'],
    ],
    [
      'words are split at any white space',
      nodeFile([], ' counts="1&#9;2\n3" tags=" a  b "'),
      ['<n:Node><tags>a</tags><tags>b</tags><counts>1</counts><counts>2</counts><counts>3</counts></n:Node>'],
    ],
    [
      'text and comments between elements are dropped',
      ['<!--a-->', 'text', '<?b?>', '<![CDATA[ ]]>', '<!--c-->'],
      [
        '2:3 warning droppedComment: a save will drop this comment or instruction, and 2 more',
        '3:3 warning droppedContent: this text is no part of the model, and a save will drop it',
        '<n:Node/>',
      ],
    ],
    [
      'attributes of XMI and XSI that mean nothing are dropped',
      wrapped('<n:Node xmi:uuid="1" xsi:odd="2"/>', ' xmi:odd="3"'),
      [
        "1:1 warning droppedContent: the attribute 'xmi:odd' is no part of the model, and a save will drop it",
        "1:91 warning droppedContent: the attribute 'xmi:uuid' is no part of the model, and a save will drop it",
        "1:91 warning droppedContent: the attribute 'xsi:odd' is no part of the model, and a save will drop it",
        '<n:Node/>',
      ],
    ],
    [
      'XMI and XSI are known under other prefixes',
      `<n:Node ${N} xmlns:x="http://schema.omg.org/spec/XMI/2.1" xmlns:s="http://www.w3.org/2001/XMLSchema-instance" x:id="i"><kids s:type="n:Leaf"/></n:Node>`,
      ['<n:Node xmi:version="2.1" xmi:id="i"><kids xsi:type="n:Leaf"/></n:Node>'],
    ],
  ]));

describe('classes', () =>
  table([
    [
      'xsi:type has the say over xmi:type',
      [
        '<kids xsi:type="n:Leaf" xmi:type="n:Node"/>',
        '<kids xmi:type="n:Node" xsi:type="n:Leaf"/>',
        '<kids xmi:type=" n:Leaf&#32;"/>',
      ],
      ['<n:Node><kids xsi:type="n:Leaf"/><kids xsi:type="n:Leaf"/><kids xsi:type="n:Leaf"/></n:Node>'],
    ],
    ['a root may name its class in a type', `<any ${N} xsi:type="n:Leaf"/>`, ['<n:Leaf/>']],
    [
      'a child that cannot be read still counts in paths',
      nodeFile(
        [
          '<kids xsi:type="n:Lief"><a/></kids>',
          '<kids xsi:type="n:Toy"/>',
          '<kids name="c"/>',
          '<things/>',
          '<main xsi:type="q:X"/>',
        ],
        ' friend="//@kids.2" boss="//@kids.0"',
      ),
      [
        "1:1 error unresolvedReference: Node.boss refers to '//@kids.0', which is not in this file",
        "2:3 error unknownClass: package n has no class 'Lief'.",
        '3:3 error illegalValue: illegal value for Node.kids: class Toy is no kind of Node',
        '5:3 error unknownClass: class Thing is abstract, so the element needs an xsi:type that names one of its subclasses',
        "6:3 error unknownPackage: the prefix 'q' is not declared, so its package is not known",
        '<n:Node friend="//@kids.0"><kids name="c"/></n:Node>',
      ],
    ],
    [
      'a prefix means what the nearest element says',
      [
        '<kids xmlns:n="urn:other" xsi:type="n:Leaf"/>',
        '<kids xsi:type="n:Leaf"/>',
        '<kids xmlns="urn:n" xsi:type="Leaf"/>',
        '<kids xsi:type="Leaf"/>',
      ],
      [
        "2:3 error unknownPackage: no package has the namespace 'urn:other'; load its .ecore file first",
        "5:3 error unknownPackage: 'Leaf' is in no namespace, so its package is not known",
        '<n:Node><kids xsi:type="n:Leaf"/><kids xsi:type="n:Leaf"/></n:Node>',
      ],
    ],
    [
      'an unknown root among several is skipped',
      wrapped('<n:Odd><a/></n:Odd><n:Node/>'),
      ["1:79 error unknownClass: package n has no class 'Odd'.", '<n:Node/>'],
    ],
    [
      'an abstract root is refused',
      `<n:Thing ${N}/>`,
      [
        '1:1 error unknownClass: class Thing is abstract, so the element needs an xsi:type that names one of its subclasses',
        '<xmi:XMI/>',
      ],
    ],
    [
      'a location without a package is named',
      '<q:X xmlns:q="urn:q" xsi:schemaLocation="urn:q q.ecore"/>',
      ["1:1 error unknownPackage: no package has the namespace 'urn:q'; there is none at q.ecore either", '<xmi:XMI/>'],
    ],
    [
      'a root that is a reference is a proxy',
      wrapped('<n:Node href="b.xmi#p" name="x"/><n:Node href="c.xmi"/>'),
      [
        "1:79 warning droppedContent: the attribute 'name' is no part of the model, and a save will drop it",
        '<xmi:XMI><n:Node href="b.xmi#p"/><n:Node href="c.xmi"/></xmi:XMI>',
      ],
    ],
  ]));

describe('references', () =>
  table([
    [
      'all forms lead to an object of the file',
      nodeFile(
        ['<kids xmi:id="i"/>', '<links xmi:idref="i"/>', '<links href="#/"/>', '<links> //@main </links>', '<main/>'],
        ' friend="#i" boss="i?hint?"',
      ),
      [
        '<n:Node friend="i" boss="i"><links href="#i"/><links href="#/"/><links href="#//@main"/><main/><kids xmi:id="i"/></n:Node>',
      ],
    ],
    [
      'a word may name a class',
      nodeFile([], ' uses="n:Tool b.xmi#t  n:Toy b.xmi#u" links="b.xmi#x n:Leaf b.xmi#y"'),
      [
        '<n:Node><links href="b.xmi#x"/><links href="b.xmi#y"/><uses xsi:type="n:Tool" href="b.xmi#t"/><uses xsi:type="n:Toy" href="b.xmi#u"/></n:Node>',
      ],
    ],
    [
      'a URI for an abstract type needs a class',
      nodeFile([], ' uses="b.xmi#t n:Odd b.xmi#u n:Node b.xmi#v"'),
      [
        "1:1 error unknownClass: Node.uses has the abstract type Thing, so 'b.xmi#t' needs the name of its class before it",
        "1:1 error unknownClass: package n has no class 'Odd'.",
        '1:1 error illegalValue: illegal value for Node.uses: class Node is no kind of Thing',
        '<n:Node/>',
      ],
    ],
    [
      'an id with a colon is no class',
      nodeFile(['<kids xmi:id="a:b"/>', '<kids xmi:id="c"/>'], ' links="a:b c"'),
      ['<n:Node links="#a:b c"><kids xmi:id="a:b"/><kids xmi:id="c"/></n:Node>'],
    ],
    [
      'an element needs a target',
      ['<friend/>', '<links xmi:idref="gone"/>', '<uses xmi:idref="/"/>'],
      [
        '2:3 error illegalValue: Node.friend is no containment, so its element needs an href or an xmi:idref',
        "3:3 error unresolvedReference: Node.links refers to 'gone', which is not in this file",
        '4:3 error illegalValue: illegal value for Node.uses: Node is no kind of Thing',
        '<n:Node/>',
      ],
    ],
    [
      'an object in a reference that is no containment is reported',
      ['<friend xsi:type="n:Odd"/>', '<friend xsi:type="n:Leaf"/>', '<friend xmi:idref="/"/>'],
      [
        "2:3 error unknownClass: package n has no class 'Odd'.",
        '3:3 warning droppedContent: Node.friend is no containment, so this object cannot be saved',
        '<n:Node friend="/"/>',
      ],
    ],
    [
      'only the last of several words counts for one value',
      nodeFile(['<kids/>'], ' friend="/ //@kids.0"'),
      [
        '1:1 warning droppedContent: Node.friend has one value; only the last counts',
        '<n:Node friend="//@kids.0"><kids/></n:Node>',
      ],
    ],
    [
      'paths that lead nowhere are reported',
      nodeFile(['<kids/>'], ' links="/1 //@kids.1 //@kids //@kids.0x //kids /0x //@name //@kids.0/ //@main.0"'),
      [
        "1:1 error unresolvedReference: Node.links refers to '/1', which is not in this file",
        "1:1 error unresolvedReference: Node.links refers to '//@kids.1', which is not in this file",
        "1:1 error unresolvedReference: Node.links refers to '//@kids', which is not in this file",
        "1:1 error unresolvedReference: Node.links refers to '//@kids.0x', which is not in this file",
        "1:1 error unresolvedReference: Node.links refers to '//kids', which is not in this file",
        "1:1 error unresolvedReference: Node.links refers to '/0x', which is not in this file",
        "1:1 error unresolvedReference: Node.links refers to '//@name', which is not in this file",
        "1:1 error unresolvedReference: Node.links refers to '//@main.0', which is not in this file",
        '<n:Node links="//@kids.0"><kids/></n:Node>',
      ],
    ],
    [
      'paths go by keys, and have positions of two digits',
      nodeFile(
        [...Array(11).fill('<kids/>'), '<named name="a b"><main/></named>'],
        ` links="//@kids.9 //@kids.10 //@named[name='a%20b']/@main //@named.0 //@kids.0?x?"`,
      ),
      [
        '<n:Node links="//@kids.9 //@kids.10 //@named[name=\'a%20b\']/@main //@named[name=\'a%20b\'] //@kids.0"><kids/><kids/><kids/><kids/><kids/><kids/><kids/><kids/><kids/><kids/><kids/><named name="a b"><main/></named></n:Node>',
      ],
    ],
    [
      'a containment cannot take a second value or its own container',
      wrapped('<n:Node main="/1"><main/></n:Node><n:Node kids="/1"/>'),
      [
        '1:79 error illegalValue: Node.main cannot contain Node: it has a value already',
        '1:113 error illegalValue: Node.kids cannot contain Node: that is contained elsewhere, or would contain itself',
        '<xmi:XMI><n:Node><main/></n:Node><n:Node/></xmi:XMI>',
      ],
    ],
    [
      'a container may be named by its child',
      wrapped('<n:Node name="a" parent="/1"/><n:Node name="b"/><n:Node name="c"><parent href="b.xmi#/"/></n:Node>'),
      [
        '<xmi:XMI><n:Node name="a"><parent href="#/1"/></n:Node><n:Node name="b"><kids href="#/0"/></n:Node><n:Node name="c"><parent href="b.xmi#/"/></n:Node></xmi:XMI>',
      ],
    ],
    [
      'an href into the file itself fills in the other end',
      ['<follows href="a.xmi#//@kids.0"/>', '<follows href="#//@kids.0"/>', '<kids/>'],
      ['<n:Node follows="//@kids.0"><kids fans="/"/></n:Node>'],
    ],
    [
      'a child in another file is a proxy',
      ['<kids href="b.xmi#/" name="x"/>', '<things xsi:type="n:Toy" href="b.xmi#t"/>'],
      [
        "2:3 warning droppedContent: the attribute 'name' is no part of the model, and a save will drop it",
        '<n:Node><kids href="b.xmi#/"/><things xsi:type="n:Toy" href="b.xmi#t"/></n:Node>',
      ],
    ],
  ]));

const root = (content, prolog = '') => `${prolog}<n:Node ${N}>${content}</n:Node>`;
const doctype = (declarations, content = '') => root(`<label>${content}</label>`, `<!DOCTYPE a [${declarations}] >`);

describe('XML', () => {
  test.each([
    [
      doctype(
        `<!-- ] --><?p ]?> %p; <!ELEMENT a ANY><!ENTITY % e "p"><!ENTITY e '1>&#65;'><!ENTITY e "2"><!ATTLIST a b CDATA #IMPLIED>`,
        '&e;',
      ),
      ['<n:Node label="1>A"/>'],
    ],
    [root('', '<!DOCTYPE a PUBLIC "p" "s">'), ['<n:Node/>']],
    [
      doctype('<!ATTLIST a b CDATA "c">'),
      ['1:14 error malformedXML: default values of attributes in a document type declaration are not supported'],
    ],
    [doctype('<!ODD>'), ['1:14 error malformedXML: the document type declaration is malformed']],
    ['<!DOCTYPE a [<!ENTITY e "', ['1:26 error malformedXML: the file is truncated: it ends before its root element']],
    [root('', '<!DOCTYPE a><!DOCTYPE a>'), ["1:13 error malformedXML: '<!DOCTYPE' is not allowed here"]],
    [doctype('<!ENTITY e "x&f;">', 'ab&e;'), ["1:68 error malformedXML: the entity '&f;' is not declared"]],
    [
      root('<label>&#9;&#10;&#13;&#x20;&#xD7FF;&#xE000;&#x10000;&#x10FFFF;</label>'),
      ['<n:Node label="&#x9;&#xA;&#xD; \uD7FF\uE000\u{10000}\u{10FFFF}"/>'],
    ],
    [
      root('<label>&#1;&#x7f;&#x85;&#x2028;é</label>', '<?xml version="1.1"?>'),
      ['<n:Node label="&#x1;&#x7f;&#x85;&#x2028;é"/>'],
    ],
    [root('<label>a & b</label>'), ["1:34 error malformedXML: a lone '&' must be written as &amp;"]],
    [root('<label>a]]></label>'), ["1:33 error malformedXML: ']]>' must be written as ]]&gt;"]],
    [root('<!-- a -- b -->'), ["1:34 error malformedXML: a comment cannot hold '--'"]],
    [root('<?a"?>'), ["1:28 error malformedXML: expected a space after '<?a'"]],
    [root('<kids name/>'), ["1:35 error malformedXML: the attribute 'name' needs '=' and a value"]],
    [root('<kids name=a/>'), ["1:36 error malformedXML: the value of 'name' must be in straight quotes"]],
    [
      root('<kids name="a"size="1"/>'),
      ['1:39 error malformedXML: expected the end of the tag <kids> or a space, but found \'size="1"/>\''],
    ],
    [root('<kids name="a" name="b"/>'), ["1:40 error malformedXML: the attribute 'name' is given twice"]],
    [
      root('<kids name="a<"/>'),
      [
        "1:38 error malformedXML: the value of 'name' lacks its closing quote, or has a '<' that must be written as &lt;",
      ],
    ],
    [root('<kids></kid>'), ["1:31 error malformedXML: expected </kids>, but found '</kid>'"]],
    [root('<!odd>'), ["1:25 error malformedXML: '<!odd>' is not allowed here"]],
    [`${root('')}x`, ["1:34 error malformedXML: after the root element there is 'x'"]],
    [
      `${root('')}<a/>`,
      ['1:34 error malformedXML: <a> is a second root element; several roots need an <xmi:XMI> around them'],
    ],
    [`${root('')}</a>`, ['1:34 error malformedXML: this end tag has no start tag']],
    [
      root('', ' <?xml version="1.0"?>'),
      ['1:2 error malformedXML: the XML declaration must be at the very start of the file, with nothing before it'],
    ],
    [root('', '<?xml?>'), ['1:1 error malformedXML: the XML declaration is malformed']],
    [`<n:Node ${N}><kids/></n:No`, ['1:38 error malformedXML: the file is truncated: it ends inside <n:Node>']],
    [`<n:Node ${N}><!-- a`, ['1:25 error malformedXML: this comment is never closed; the file may be truncated']],
    ['<!-- a -->', ['1:11 error malformedXML: the file is truncated: it ends before its root element']],
    ['{}', ["1:1 error malformedXML: the file is not XML: it starts with '{}'"]],
  ])('%j', async (text, expected) => {
    const found = await reading(text);
    expect(found.length > 1 ? found.slice(0, -1) : found).toEqual(expected);
  });

  test.each(['0', '8', '31', 'xD800', 'xDFFF', 'xFFFE', 'xFFFF', 'x110000', 'X41'])(
    '&#%s; is no character',
    async (code) => {
      expect((await reading(root(`&#${code};`)))[0]).toBe(
        `1:25 error malformedXML: '&#${code};' is not a character that XML allows`,
      );
    },
  );

  test('each limit is itself allowed', async () => {
    const text = `<!DOCTYPE a [<!ENTITY e "abc">]><n:Node ${N} name="&e;&e;"><kids size="x" rate="y"/></n:Node>`;
    const codes = async (options) => (await open(text, options)).resource.errors.map(({ code }) => code).join();
    expect(await codes({ maxDepth: 2, maxEntityExpansion: 8, maxErrors: 2 })).toBe('illegalValue,illegalValue');
    expect(await codes({ maxDepth: 1 })).toBe('limitExceeded');
    expect(await codes({ maxEntityExpansion: 7 })).toBe('limitExceeded');
    expect(await codes({ maxErrors: 1 })).toBe('illegalValue,limitExceeded');
    expect(await reading(['a<kids/>', 'b<kids/>', 'c<kids/>', 'd'], { maxErrors: 2 })).toEqual([
      '2:3 warning droppedContent: this text is no part of the model, and a save will drop it',
      '3:3 warning droppedContent: this text is no part of the model, and a save will drop it',
      '4:3 warning droppedContent: there are more than 2 warnings (maxErrors)',
      '<n:Node><kids/><kids/><kids/></n:Node>',
    ]);
  });
});

test('unknown content is saved again with its namespaces, its types and its white space', async () => {
  const text = wrapped(
    '<n:Odd a="1"><b/></n:Odd><n:Node xmi:uuid="u" friend="/0"><q:x xmlns:q="urn:q" xmlns="urn:d" q:a="1" b="2" xsi:type="q:T"> <y xml:lang="en"/><![CDATA[c]]><!--d--><?e f?><?g?></q:x><kids xsi:type="n:Odd" z="1"/></n:Node>',
    ' extra="e"',
  );
  expect(await reading(text, { keepUnknown: true })).toEqual([
    "1:89 warning unknownClass: package n has no class 'Odd'.",
    "1:147 warning unknownFeature: class Node has no feature 'q:x'.",
    "1:269 warning unknownClass: package n has no class 'Odd'.",
    '<xmi:XMI xmlns:_1="urn:d" xmlns:q="urn:q" extra="e"><n:Odd a="1"><b/></n:Odd><n:Node xmi:uuid="u"><friend href="#/0"/><kids xsi:type="n:Odd" z="1"/><q:x q:a="1" b="2" xsi:type="q:T"> <_1:y xml:lang="en"/><![CDATA[c]]><!--d--><?e f?><?g?></q:x></n:Node></xmi:XMI>',
  ]);
});
