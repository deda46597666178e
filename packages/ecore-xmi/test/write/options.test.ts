import { createProxy, definePackage, Ecore, Resource } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { xmi, xmiFormat } from '../../src/index.js';
import { N, nodeFile, open, refusalsOf, saved } from '../nodes.js';

test('an attribute starts a line only once the line is longer than the width, in UTF-16 units', async () => {
  const { resource } = await open(nodeFile(['<kids name="é😀&amp;" size="1" friend="//@kids.0" boss="/"/>']));
  const lines = (lineWidth) =>
    saved(resource, { format: xmiFormat({ lineWidth }) })
      .split('\n')
      .slice(1, -2);
  expect(
    [22, 23, 27, 28, 50, 51].map((width) =>
      lines(width)
        .slice(-2)
        .map((line) => line.length),
    ),
  ).toEqual([
    [33, 16],
    [24, 16],
    [32, 35],
    [32, 35],
    [51, 16],
    [20, 62],
  ]);
  expect(lines(0)).toEqual([
    '<n:Node',
    '    xmi:version="2.0"',
    '    xmlns:xmi="http://www.omg.org/XMI"',
    '    xmlns:n="urn:n">',
    '  <kids',
    '      name="é😀&amp;"',
    '      size="1"',
    '      friend="//@kids.0"',
    '      boss="/"/>',
  ]);
});

test('each length of UTF-8 is written whole, and what ASCII lacks as a reference', async () => {
  const { resource, root } = await open(nodeFile([]));
  root.name = '\x7F\x80\u07FF\u0800\uD7FF\uE000\uFFFD\u{10000}';
  expect(saved(resource)).toContain(`name="${root.name}"`);
  expect(saved(resource, { format: xmiFormat({ encoding: 'ASCII' }) })).toContain(
    'name="\x7F&#x80;&#x7ff;&#x800;&#xd7ff;&#xe000;&#xfffd;&#x10000;"',
  );
  for (root.name of ['\x1F', '\uD800', '\uDFFF', '\uFFFE', '\uFFFF'])
    expect(() => resource.serialize()).toThrow('cannot hold');
});

test('a name that XML or the encoding cannot hold is refused, as is an unknown encoding', async () => {
  const { resource, feature } = await open(nodeFile([], ' size="1"'));
  feature('size').name = 'größe';
  expect(refusalsOf(resource, { format: xmiFormat({ encoding: 'ASCII' }) })).toEqual([
    "illegalCharacter memory:/a.xmi: error: größe of Node at / cannot be saved: the encoding us-ascii lacks the 'ö' of 'größe'",
  ]);
  feature('größe').name = 'a b';
  expect(refusalsOf(resource)).toEqual([
    "illegalCharacter memory:/a.xmi: error: a b of Node at / cannot be saved: 'a b' cannot be a name in XML",
  ]);
  expect(refusalsOf(resource, { format: xmiFormat({ encoding: 'odd' }) })).toEqual([
    "encoding memory:/a.xmi: error: the encoding 'odd' is not supported",
  ]);
});

test('refusals have the places of their objects, and stop at maxErrors', async () => {
  const { resource, root, node } = await open(nodeFile(['<kids/>', '<kids/>', '<kids/>']), {}, {}, { locations: true });
  for (const kid of root.kids) kid.friend = node('lost');
  expect(refusalsOf(resource, { format: xmiFormat({ maxErrors: 2 }) })).toEqual([
    "danglingReference memory:/a.xmi:2:3: error: friend of Node at //@kids.0 cannot be saved: it refers to Node 'lost', which is in no resource. Add that to one, or remove the reference",
    "danglingReference memory:/a.xmi:3:3: error: friend of Node at //@kids.1 cannot be saved: it refers to Node 'lost', which is in no resource. Add that to one, or remove the reference",
  ]);
});

test('values that an edit of the metamodel has left behind are saved only if they still fit', async () => {
  const { resource, feature, ePackage } = await open(
    nodeFile(['<tags>a</tags>', '<tags>b</tags>'], ' name="12" label="x" size="3" friend="/"'),
  );
  [feature('name').eType, feature('size').eType] = [Ecore.EInt, Ecore.EDouble];
  expect(saved(resource)).toContain('name="12" size="3.0"');
  [feature('label').eType, feature('friend').eType, feature('tags').upperBound] = [
    Ecore.EInt,
    ePackage.getEClass('Toy'),
    1,
  ];
  expect(refusalsOf(resource)).toEqual([
    "illegalValue memory:/a.xmi: error: label of Node '12' at / cannot be saved: 'x' is not a whole number from -2147483648 to 2147483647",
    "illegalValue memory:/a.xmi: error: tags of Node '12' at / cannot be saved: it has 2 values, and may have only one",
    "illegalValue memory:/a.xmi: error: friend of Node '12' at / cannot be saved: Node '12' is no kind of Toy",
  ]);
});

test('packages with one prefix, a reserved one, an illegal one or none get prefixes of their own', async () => {
  const { resource } = await open(nodeFile([]), { omitXMIVersion: true });
  expect(saved(resource)).toEqual(`<?xml version="1.0" encoding="UTF-8"?>
<n:Node xmlns:n="urn:n"/>
`);
  ['n', 'n', 'xmi', 'a b', '', ''].forEach((nsPrefix, index) => {
    const ePackage = definePackage({ name: 'p', nsURI: `urn:${index}`, classes: { A: {} } });
    ePackage.nsPrefix = nsPrefix;
    resource.contents.add(ePackage.getEClass('A').create());
  });
  expect(saved(resource)).toEqual(`<?xml version="1.0" encoding="UTF-8"?>
<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns="urn:4" xmlns:_="urn:3" xmlns:_1="urn:5" xmlns:n="urn:n" xmlns:n_1="urn:0" xmlns:n_2="urn:1" xmlns:xmi_1="urn:2">
  <n:Node/>
  <n_1:A/>
  <n_2:A/>
  <xmi_1:A/>
  <_:A/>
  <A/>
  <_1:A/>
</xmi:XMI>
`);
});

test('a versioned namespace of XMI is kept', async () => {
  const { resource } = await open(`<n:Node ${N} xmlns:xmi="http://schema.omg.org/spec/XMI/2.1" xmi:version="2.1"/>`);
  expect(saved(resource)).toEqual(`<?xml version="1.0" encoding="UTF-8"?>
<n:Node xmi:version="2.1" xmlns:xmi="http://schema.omg.org/spec/XMI/2.1" xmlns:n="urn:n"/>
`);
});

const metamodel = (
  nsURI,
) => `<ecore:EPackage xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="m" ${nsURI} nsPrefix="m">
  <eClassifiers xsi:type="ecore:EClass" name="A"/>
  <eSubpackages name="s" nsURI="urn:s" nsPrefix="s"><eClassifiers xsi:type="ecore:EClass" name="B"/></eSubpackages>
</ecore:EPackage>`;

test.each([
  [
    '<m:A xmlns:m="urn:m" xsi:schemaLocation="urn:m meta/m.ecore"/>',
    'nsURI="urn:m"',
    {},
    '<m:A xmi:version="2.0" xmlns:m="urn:m" xsi:schemaLocation="urn:m ../meta/m.ecore"/>',
  ],
  [
    '<m:A xmlns:m="urn:m" xsi:schemaLocation="urn:m meta/m.ecore"/>',
    'nsURI="urn:m"',
    { schemaLocation: false },
    '<m:A xmi:version="2.0" xmlns:m="urn:m"/>',
  ],
  [
    '<s:B xmlns:s="urn:s" xsi:schemaLocation="urn:s meta/m.ecore#//s"/>',
    'nsURI="urn:m"',
    {},
    '<s:B xmi:version="2.0" xmlns:s="urn:s" xsi:schemaLocation="urn:s ../meta/m.ecore#//s"/>',
  ],
  [
    '<m:A xmlns:m="meta/m.ecore"/>',
    'nsURI="urn:m"',
    { schemaLocation: true },
    '<m:A xmi:version="2.0" xmlns:m="urn:m" xsi:schemaLocation="urn:m ../meta/m.ecore"/>',
  ],
  [
    '<A xsi:noNamespaceSchemaLocation=" meta/m.ecore "/>',
    '',
    {},
    '<A xmi:version="2.0" xsi:noNamespaceSchemaLocation="../meta/m.ecore"/>',
  ],
])('the location in %s is written again, relative to where the file goes', async (text, nsURI, options, expected) => {
  const { resource } = await open(text, options, { 'meta/m.ecore': metamodel(nsURI) });
  expect(
    saved(resource, { to: 'sub/a.xmi' })
      .split('\n')[1]
      .replace(/ xmlns:(xmi|xsi)="[^"]*"/g, ''),
  ).toEqual(expected);
});

test('a file may hold its own metamodel', async () => {
  const text = `<xmi:XMI xmlns:m="urn:m" xsi:schemaLocation="urn:m #/0">${metamodel('nsURI="urn:m"')}<m:A/></xmi:XMI>`;
  const { resource, root } = await open(text);
  expect([resource.errors, resource.contents.get(1).eClass()]).toEqual([[], root.getEClass('A')]);
});

test('a file that is read with another metamodel than it names says so beside its errors', async () => {
  const { set } = await open(nodeFile([]), {}, { 'm.ecore': metamodel('nsURI="urn:m"') });
  await set.load('m.ecore');
  const warnings = async (name, location) =>
    (
      await set.load(`${name}.xmi`, {
        lenient: true,
        content: `<m:${name} xmlns:m="urn:m" xsi:schemaLocation="urn:m ${location}"/>`,
      })
    ).warnings.map(({ message }) => message);
  expect([await warnings('A', 'old.ecore'), await warnings('X', 'm.ecore'), await warnings('Y', 'old.ecore')]).toEqual([
    [],
    [],
    ["the file says that 'urn:m' is at old.ecore, but was read with the package of that namespace in memory:/m.ecore"],
  ]);
});

test.each([
  ['memory:/x/a.xmi', ['../y/b.xmi#p', 'platform:/resource/q/b.xmi#p', 'platform:/plugin/q/b.xmi#p', 'b c.xmi#p']],
  ['platform:/resource/p/a.xmi', ['memory:/y/b.xmi#p', '../q/b.xmi#p', '../../plugin/q/b.xmi#p', 'b c.xmi#p']],
  ['platform:/resource/p/a.ecore', ['memory:/y/b.xmi#p ../q/b.xmi#p platform:/plugin/q/b.xmi#p b%20c.xmi#p']],
  ['urn:a', ['memory:/y/b.xmi#p', 'platform:/resource/q/b.xmi#p', 'platform:/plugin/q/b.xmi#p', 'b c.xmi#p']],
])('references from %s are relative where they can be', async (uri, expected) => {
  const { node, ePackage } = await open(nodeFile([]));
  const uris = ['memory:/y/b.xmi#p', 'platform:/resource/q/b.xmi#p', 'platform:/plugin/q/b.xmi#p', 'b c.xmi#p'];
  const resource = new Resource(uri);
  resource.contents.add(node('a', { links: uris.map((each) => createProxy(ePackage.getEClass('Node'), each)) }));
  expect([...saved(resource, { format: xmi }).matchAll(/(?:href|links)="(.*?)"/g)].map(([, each]) => each)).toEqual(
    expected,
  );
});

test('characters at the edges of each length in UTF-8 are written whole, in names and values, at any length', async () => {
  const edges = '\x80\u07ff\u0800\ufffd\u{10000}\u{10ffff}';
  const { root, resource, feature } = await open('<n:Node xmlns:n="urn:n"/>');
  feature('label').name = 'a\xe9b';
  root.eSet('a\xe9b', edges.repeat(20_000));
  expect(saved(resource).match(/a\xe9b="(.*)"/)[1] === edges.repeat(20_000)).toBe(true);
});

test('an encoding is saved under the name that the file gave it', async () => {
  const content = Buffer.from('<?xml version="1.0" encoding="latin1"?><n:Node xmlns:n="urn:n"/>');
  const { resource } = await open(content);
  expect(saved(resource).split('\n')[0]).toBe('<?xml version="1.0" encoding="LATIN1"?>');
});

test('an id that XML cannot hold is blamed on its object, and on no feature', async () => {
  const { root, resource } = await open('<n:Node xmlns:n="urn:n" name="a"><kids/></n:Node>');
  resource.setID(root.kids.get(0), '\x01');
  expect(refusalsOf(resource)).toEqual([
    'illegalCharacter memory:/a.xmi: error: Node at \x01 cannot be saved: XML cannot hold the character U+0001',
  ]);
});
