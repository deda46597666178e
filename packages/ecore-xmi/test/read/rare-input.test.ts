import { ISSUE, journal } from '@emfkit/arbitraries';
import {
  createProxy,
  definePackage,
  Ecore,
  implement,
  LiteralError,
  Resource,
  ResourceSet,
  xmlTypePackage,
} from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { rootElementContentHandler, xmi, xmiFormat } from '../../src/index.js';
import { Reading, withTraits, write } from '../../src/internal.js';
import { N, nodeFile, nodePackage, open, problemsOf, refusalsOf, saved } from '../nodes.js';
import { load, newSet, XMI, XSI } from '../shop.js';

const short = (text) => text.replace(/<\?xml .*?>| xmi:version="2.0"| xmlns:(xmi|xsi|n)="[^"]*"|\n */g, '');
/** The problems of a file, and then what a save makes of it. */
const outcomeOf = (resource) => [...problemsOf(resource), ...[refusalsOf(resource, { force: true })].flat().map(short)];
const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
const nested = (depth) =>
  Array.from({ length: depth }, (_, i) => `<!ENTITY e${i + 1} "${i === 0 ? 'x' : `&e${i};`}">`).join('');

test.each([
  [
    'a control character',
    `<n:Node ${N} name="\u0001"/>`,
    {},
    ['1:31 error malformedXML: XML does not allow the character U+0001', '<xmi:XMI/>'],
  ],
  [
    'a control character at the very start',
    `\u0001<n:Node ${N}/>`,
    {},
    ['1:1 error malformedXML: XML does not allow the character U+0001', '<xmi:XMI/>'],
  ],
  [
    'a reference to no character',
    `<?xml version="1.1"?><n:Node ${N} name="&#0;"/>`,
    {},
    ["1:52 error malformedXML: '&#0;' is not a character that XML allows", '<xmi:XMI/>'],
  ],
  [
    'a name with a stray sign',
    `<n:Node ${N} a@b="1"/>`,
    {},
    ['1:25 error malformedXML: expected a name, but found \'a@b="1"/>\'', '<xmi:XMI/>'],
  ],
  [
    'a slash that ends no tag',
    `<n:Node ${N} / name="a"/>`,
    {},
    ["1:25 error malformedXML: expected the end of the tag <n:Node> or a space, but found '/'", '<xmi:XMI/>'],
  ],
  [
    'a tag inside a tag',
    `<n:Node ${N} <kids/>`,
    {},
    ["1:25 error malformedXML: expected the end of the tag <n:Node> or a space, but found '<kids/>'", '<xmi:XMI/>'],
  ],
  [
    'a lone ampersand',
    `<n:Node ${N} name="&amp"/>`,
    {},
    ["1:31 error malformedXML: a lone '&' must be written as &amp;", '<xmi:XMI/>'],
  ],
  [
    'a section before the root',
    `<![CDATA[x]]><n:Node ${N}/>`,
    {},
    ["1:1 error malformedXML: '<![CDATA[x]]>' is not allowed here", '<xmi:XMI/>'],
  ],
  [
    'a doctype inside the root',
    `<n:Node ${N}><!DOCTYPE n></n:Node>`,
    {},
    ["1:25 error malformedXML: '<!DOCTYPE' is not allowed here", '<n:Node/>'],
  ],
  [
    'a doctype with more after it',
    `<!DOCTYPE n [] x><n:Node ${N}/>`,
    {},
    ['1:16 error malformedXML: the document type declaration is malformed', '<xmi:XMI/>'],
  ],
  [
    'an entity with markup',
    `<!DOCTYPE n [<!ENTITY e "<b/>">]><n:Node ${N} name="&e;"/>`,
    {},
    ["1:64 error malformedXML: the entity '&e;' holds markup, which is not supported", '<xmi:XMI/>'],
  ],
  [
    'entities that nest as deep as they may',
    `<!DOCTYPE n [${nested(40)}]><n:Node ${N} name="&e40;"/>`,
    {},
    ['<n:Node name="x"/>'],
  ],
  [
    'entities that nest deeper',
    `<!DOCTYPE n [${nested(41)}]><n:Node ${N} name="&e41;"/>`,
    {},
    ["1:885 error malformedXML: the entity '&e1;' refers to itself, or nests too deeply", '<xmi:XMI/>'],
  ],
  [
    'a limit beside what looks like a conflict marker',
    nodeFile(['<tags>\n=======\n<![CDATA[\n<<<<<<< a\n]]></tags>']),
    { maxDepth: 1 },
    ['2:3 error limitExceeded: elements nest more than 1 deep (maxDepth)', '<n:Node/>'],
  ],
  [
    'a fault in its last character',
    `<n:Node ${N}><kids a>`,
    {},
    ["1:32 error malformedXML: the attribute 'a' needs '=' and a value", '<n:Node/>'],
  ],
  [
    'an end in the middle of a tag',
    `<n:Node ${N}><kids /`,
    {},
    ['1:31 error malformedXML: the file is truncated: it ends inside <kids>', '<n:Node/>'],
  ],
  [
    'tabs and line ends',
    `<n:Node ${N} name="a\tb\nc"><tags>a\tb\n&amp;</tags></n:Node>`,
    {},
    ['<n:Node name="a b c"><tags>a\tb&amp;</tags></n:Node>'],
  ],
  [
    'an entity in a type and in a path',
    nodeFile(['<kids xsi:type="n:&#76;eaf" links="&#47;"/>']),
    {},
    ['<n:Node><kids xsi:type="n:Leaf" links="/"/></n:Node>'],
  ],
  [
    'an object in a plain reference',
    nodeFile(['<friend xsi:type="n:Leaf" name="f"/>']),
    {},
    [
      '2:3 warning droppedContent: Node.friend is no containment, so this object cannot be saved',
      "danglingReference memory:/a.xmi: error: friend of Node at / cannot be saved: it refers to Leaf 'f', which is in no resource. Add that to one, or remove the reference",
    ],
  ],
  [
    'an href that is an odd URI',
    nodeFile(['<links href="a b:/ c#x"/>', '<kids href="://#x"/>']),
    {},
    ['<n:Node><links href="a b:/ c#x"/><kids href="://#x"/></n:Node>'],
  ],
  ['an href that is only a fragment', nodeFile(['<links href="#/"/>']), {}, ['<n:Node><links href="#/"/></n:Node>']],
  [
    'an abstract class, if its layout is kept',
    nodeFile(['<things  id="a"/>', '<things xsi:type="n:Thing"/>', '<kids links="//@things.1"/>']),
    { keepLayout: true },
    [
      '2:3 error unknownClass: class Thing is abstract, so the element needs an xsi:type that names one of its subclasses',
      '3:3 error unknownClass: class Thing is abstract, so the element needs an xsi:type that names one of its subclasses',
      '<n:Node><things  id="a"/><things xsi:type="n:Thing"/><kids links="//@things.1"/></n:Node>',
    ],
  ],
  [
    'a class that does not fit, if its layout is kept',
    nodeFile(['<kids xsi:type="n:Tool"/>', '<kids name="a" links="//@kids.1"/>']),
    { keepLayout: true },
    [
      '2:3 error illegalValue: illegal value for Node.kids: class Tool is no kind of Node',
      '<n:Node><kids xsi:type="n:Tool"/><kids name="a" links="//@kids.1"/></n:Node>',
    ],
  ],
  [
    'an unknown attribute of XMI on the wrapper',
    `<xmi:XMI ${XMI} ${N} xmi:b="1" a="2"><n:Node/></xmi:XMI>`,
    { keepUnknown: true },
    ['<xmi:XMI xmi:b="1" a="2"><n:Node/></xmi:XMI>'],
  ],
  [
    'a wrapper in a wrapper',
    `<xmi:XMI ${XMI} ${N}><xmi:XMI/><n:Node/></xmi:XMI>`,
    {},
    ['<xmi:XMI><n:Node/><xmi:XMI/></xmi:XMI>'],
  ],
  [
    'a type and a default namespace in an extension',
    nodeFile([
      '<xmi:Extension xmlns:o="urn:o"><a xsi:type="o:T" xmi:type="T" b="o:T"/><c xmlns="urn:c" d="1"><![CDATA[x]]></c></xmi:Extension>',
    ]),
    {},
    [
      '<n:Node xmlns:_1="urn:c" xmlns:o="urn:o"><xmi:Extension><a xsi:type="o:T" xmi:type="T" b="o:T"/><_1:c d="1"><![CDATA[x]]></_1:c></xmi:Extension></n:Node>',
    ],
  ],
  [
    'xmi and xsi bound to something else',
    nodeFile(['<xmi:Extension xmlns:xmi="urn:a" xmlns:xsi="urn:b" xsi:x="1"/>']),
    {},
    ['<n:Node><xmi:Extension xsi:x="1"/></n:Node>'],
  ],
  [
    'a prefix that is XMI in one element only',
    nodeFile(['<kids xmlns:x="http://www.omg.org/XMI" x:id="a"/>', '<kids x:id="b"/>']),
    {},
    ["3:3 error unknownFeature: class Node has no feature 'x:id'.", '<n:Node><kids xmi:id="a"/><kids/></n:Node>'],
  ],
  [
    'a prefix that is not declared',
    nodeFile(['<kids xsi:type="o:Leaf"/>', '<kids xsi:type="n:schema"/>']),
    {},
    [
      "2:3 error unknownPackage: the prefix 'o' is not declared, so its package is not known",
      "3:3 error unknownClass: package n has no class 'schema'.",
      '<n:Node/>',
    ],
  ],
  [
    'a location in itself that has no package',
    `<o:A xmlns:o="urn:o" xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="urn:o #/1"/>`,
    {},
    ["1:1 error unknownPackage: no package has the namespace 'urn:o'; there is none at #/1 either", '<xmi:XMI/>'],
  ],
  [
    'a location of a schema',
    `<o:A xmlns:o="urn:o" ${XSI} xsi:schemaLocation="urn:o o.xsd"/>`,
    {},
    ["1:1 error unknownPackage: no package has the namespace 'urn:o'; load its .ecore file first", '<xmi:XMI/>'],
  ],
])('a file with %s', async (_, text, options, expected) =>
  expect(outcomeOf((await open(text, options)).resource)).toEqual(expected),
);

test.each([
  [
    'declares none and is no UTF-8',
    bytesOf(`<n:Node ${N} name="\xE9"/>`),
    [
      '1:31 error encoding: the file declares no encoding, which means UTF-8, but the bytes here are not legal in it; declare the encoding that it was saved in, perhaps windows-1252',
      'UTF-8',
    ],
  ],
  [
    'declares Latin-1 and looks like UTF-8',
    bytesOf(`<?xml version="1.0" encoding="iso-8859-1"?><n:Node ${N} name="\xC3\xA9"/>`),
    [
      '1:1 warning encoding: the file declares the encoding iso-8859-1 but looks like UTF-8; if letters are garbled, declare UTF-8',
      'ISO-8859-1',
    ],
  ],
  [
    'declares UTF-8 and is UTF-16 with a mark',
    bytesOf(`\xFF\xFE${`<?xml version="1.0" encoding="UTF-8"?><n:Node ${N}/>`.replace(/./g, '$&\0')}`),
    [
      '1:1 warning encoding: the file declares the encoding UTF-8 but is stored as UTF-16; it was read as UTF-16',
      'UTF-16',
    ],
  ],
  [
    'declares UTF-16BE and is UTF-16LE',
    bytesOf(`<?xml version="1.0" encoding="UTF-16BE"?><n:Node ${N}/>`.replace(/./g, '$&\0')),
    [
      '1:1 warning encoding: the file declares the encoding UTF-16BE but is stored as UTF-16LE; it was read as UTF-16LE',
      'UTF-16LE',
    ],
  ],
  [
    'declares Big5 and uses its extensions',
    bytesOf(`<?xml version="1.0" encoding="Big5"?><n:Node ${N} name="\xFA\x40"/>`),
    [
      '1:1 warning encoding: the file uses extensions of Big5, which were read as characters for private use; a save in Big5 keeps them',
      'BIG5',
    ],
  ],
  [
    'declares Big5 and uses none',
    bytesOf(`<?xml version="1.0" encoding="Big5"?><n:Node ${N} name="\xA4\x40"/>`),
    ['BIG5'],
  ],
])('the encoding of a file that %s', async (_, content, expected) => {
  const { resource } = await open('', {}, {}, { content });
  const declaration = new TextDecoder().decode(resource.serialize({ force: true })).replaceAll('\0', '');
  expect([...problemsOf(resource), /encoding="(.*?)"/.exec(declaration)[1]]).toEqual(expected);
});

describe('a schema', () => {
  const forms = () =>
    definePackage({
      name: 'f',
      nsURI: 'urn:f',
      classes: {
        Root: {
          ...xml({ name: '' }),
          features: {
            box: { type: 'Box', containment: true, ...xml({ kind: 'element', namespace: '##targetNamespace' }) },
            lang: { type: 'EString', ...xml({ kind: 'attribute', namespace: '##targetNamespace' }) },
          },
        },
        Box: {
          features: {
            sizes: { type: 'EInt', many: true, ...xml({ kind: 'attribute' }) },
            label: { type: 'EString', unsettable: true, ...xml({ kind: 'attribute', name: 'the-label' }) },
            foreign: { type: 'EString', ...xml({ kind: 'attribute', namespace: 'urn:far' }) },
            built: { type: 'EString', ...xml({ kind: 'element', namespace: Ecore.ePackage.nsURI }) },
            child: { type: 'Box', containment: true, ...xml({ kind: 'attribute' }) },
            plain: 'EString',
            href: 'EString',
            text: { type: 'Text', many: true, containment: true, ...xml({ kind: 'element' }) },
            count: { type: 'Count', containment: true, ...xml({ kind: 'element' }) },
            any: { type: 'EObject', many: true, containment: true, ...xml({ kind: 'element' }) },
            rest: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'attributeWildcard', wildcards: '##any' }) },
          },
        },
        Text: {
          ...xml({ kind: 'simple' }),
          features: { value: { type: 'EString', default: 'none', ...xml({ kind: 'simple' }) } },
        },
        Count: { ...xml({ kind: 'simple' }), features: { value: { type: 'EInt', ...xml({ kind: 'simple' }) } } },
      },
    });
  const options = { extendedMetaData: true, omitXMIVersion: true, lenient: true };
  const box = (attributes, content = '') => `<f:box xmlns:f="urn:f" ${attributes}>${content}</f:box>`;

  test.each([
    [
      'lists after the other attributes',
      box('sizes="1 2" the-label="l" plain="p"'),
      ['<f:box xmlns:f="urn:f" the-label="l" plain="p" sizes="1 2"/>'],
    ],
    [
      'names of other namespaces',
      box(`xmlns:o="urn:far" o:foreign="1"`, `<e:built xmlns:e="${Ecore.ePackage.nsURI}">b</e:built>`),
      [
        '<f:box xmlns:_="urn:far" xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" xmlns:f="urn:f" _:foreign="1"><ecore:built>b</ecore:built></f:box>',
      ],
    ],
    [
      'global and unknown attributes in a wildcard',
      box('f:lang="en" other="1"', '<other/>'),
      [
        "1:46 error unknownFeature: class Box has no feature 'other'.",
        '<f:box xmlns:f="urn:f" f:lang="en" other="1"/>',
      ],
    ],
    [
      'a child that the schema calls an attribute, and a feature named href',
      box('', '<child href="h"/>'),
      ['<f:box xmlns:f="urn:f"><child href="h"/></f:box>'],
    ],
    ['empty simple content', box('', '<text/><count/>'), ['<f:box xmlns:f="urn:f"><text></text><count/></f:box>']],
    [
      'a nil for an attribute',
      box(XSI, '<the-label xsi:nil="true"/>'),
      ['<f:box xmlns:f="urn:f"><the-label xsi:nil="true"/></f:box>'],
    ],
    [
      'open content with an href, a class or a built-in type',
      box(
        `${XSI} xmlns:s="http://www.w3.org/2001/XMLSchema"`,
        '<any href="h"/><any xsi:type="f:Count">1</any><any xsi:type="s:int">2</any>',
      ),
      [
        '<f:box xmlns:f="urn:f" xmlns:xsd="http://www.w3.org/2001/XMLSchema"><any href="h"/><any xsi:type="f:Count">1</any><any xsi:type="xsd:int">2</any></f:box>',
      ],
    ],
  ])('reads and writes %s', async (_, text, expected) =>
    expect(outcomeOf(await load(text, options, [forms()]))).toEqual(expected),
  );

  test('is suggested for a name that only it has, and its shapes are not used without it', async () => {
    const resource = await load(
      '<f:Box xmlns:f="urn:f" the-label="l" sizes="1"><text>t</text></f:Box>',
      { lenient: true },
      [forms()],
    );
    expect(outcomeOf(resource)).toEqual([
      "1:1 error unknownFeature: class Box has no feature 'the-label'. That is an XML name of the metamodel, which needs the option extendedMetaData.",
      '1:54 warning droppedContent: this text is no part of the model, and a save will drop it',
      '<f:Box xmlns:f="urn:f"><sizes>1</sizes><text/></f:Box>',
    ]);
  });

  test('gives a built-in type the prefix xsd, and an inner prefix that clashes twice the next number', async () => {
    const text = ISSUE.replace(/ xmlns:xs=".*?"|<value xsi.*/g, '').replace(
      '<u/>',
      '<o:u xmlns:o="urn:1"/><o:u xmlns:o="urn:2"/>',
    );
    const resource = await load(text, options, [journal]);
    const types = xmlTypePackage();
    resource.contents
      .get(0)
      .issue.values.add(
        types.getEClass('SimpleAnyType').create({ instanceType: types.getEDataType('Int'), rawValue: '1' }),
      );
    expect(saved(resource).match(/xmlns:\w+|xsi:type=".*?"/g)).toEqual([
      'xmlns:xsi',
      'xmlns:j',
      'xmlns:o',
      'xmlns:o_1',
      'xmlns:o_2',
      'xmlns:xsd',
      'xsi:type="xsd:int"',
    ]);
  });
});

describe('a save', () => {
  const unqualified = (name, nsURI = '') =>
    definePackage({
      name,
      nsURI,
      classes: { [name]: { features: { all: { type: 'EObject', many: true, containment: true } } } },
    }).getEClass(name);
  const saveOf = (root, packages) => {
    const resource = packages ? newSet({}, packages).createResource('a.xmi') : new Resource('memory:/a.xmi');
    resource.contents.add(root);
    return [refusalsOf(resource, { format: xmi })].flat().map(short);
  };

  test('of classes without a namespace needs a reader to find their one package', () => {
    const [A, B] = ['A', 'B'].map((name) => unqualified(name));
    const loose = Ecore.EClass.create({ name: 'Loose' });
    expect([
      saveOf(A.create(), null),
      saveOf(A.create(), []),
      saveOf(A.create(), [A.ePackage]),
      saveOf(A.create(), [B.ePackage]),
      saveOf(A.create({ all: [B.create()] }), null),
      saveOf(loose.create(), null),
    ]).toEqual([
      ['<A/>'],
      ['<A/>'],
      ['<A/>'],
      [
        'unknownPackage memory:/a.xmi: error: the class A is in the package A, which has no namespace, so the file could not be read again. Give the package an nsURI',
      ],
      [
        'unknownPackage memory:/a.xmi: error: the class B is in the package B, which has no namespace, so the file could not be read again. Give the package an nsURI',
      ],
      [
        'unknownPackage memory:/a.xmi: error: the class Loose is in no package, so the file could not be read again. Give the package an nsURI',
      ],
    ]);
  });

  test.each([false, true])(
    'names the value that its type cannot print, and passes on other errors (keepLayout: %s)',
    async (keepLayout) => {
      const print = ({ text }) => {
        if (text !== 'good') throw text === 'bad' ? new LiteralError('it is bad') : new RangeError('a bug');
        return text;
      };
      const parse = (text) => {
        if (text !== 'good') throw new RangeError('a bug');
        return { text };
      };
      const ePackage = definePackage({
        name: 'o',
        nsURI: 'urn:o',
        dataTypes: { Odd: { converter: { parse, print } } },
        classes: { A: { features: { odds: { type: 'Odd', many: true, unique: false } } } },
      });
      await expect(load('<o:A xmlns:o="urn:o" odds="other"/>', { keepLayout }, [ePackage])).rejects.toThrow('a bug');
      const resource = await load('<o:A xmlns:o="urn:o"/>', { keepLayout }, [ePackage]);
      const { odds } = resource.contents.get(0);
      odds.add({ text: 'good' });
      odds.get(0).text = 'bad';
      expect(refusalsOf(resource)).toEqual([
        'illegalValue memory:/a.xmi: error: odds of A at / cannot be saved: it is bad',
      ]);
      odds.get(0).text = 'other';
      expect(() => saved(resource)).toThrow(RangeError);
    },
  );

  test('blames the object for an id that XML cannot hold, and names the lost target of an unread reference', async () => {
    const { resource, root, set } = await open(
      nodeFile(['<friend href="b.xmi#//@kids.0"/>'], ' name="r"'),
      {},
      { 'b.xmi': nodeFile(['<kids name="far"/>']) },
    );
    (await set.load('b.xmi')).contents.get(0).kids.clear();
    const lost = refusalsOf(resource);
    root.friend = null;
    resource.setID(root, '\u0001');
    expect([lost, refusalsOf(resource)]).toEqual([
      [
        "danglingReference memory:/a.xmi: error: friend of Node 'r' at / cannot be saved: it refers to Node 'far', which is in no resource. Add that to one, or remove the reference",
      ],
      [
        "illegalCharacter memory:/a.xmi: error: Node 'r' at \u0001 cannot be saved: XML cannot hold the character U+0001",
      ],
    ]);
  });

  test('writes the characters at the edges of what needs a reference', async () => {
    const texts = [];
    for (const version of ['1.0', '1.1']) {
      const { resource, root } = await open(`<?xml version="${version}"?><n:Node ${N}/>`);
      root.name = '\x7E\x7F\x80\x9F\xA0\u2028\uFFFD\u{10000}';
      texts.push(encodeURI(/name="(.*)"/s.exec(saved(resource))[1]));
      root.name = '\0';
      texts.push(refusalsOf(resource).length);
    }
    expect(texts).toEqual([
      '~%7F%C2%80%C2%9F%C2%A0%E2%80%A8%EF%BF%BD%F0%90%80%80',
      1,
      '~&#x7f;&#x80;&#x9f;%C2%A0&#x2028;%EF%BF%BD%F0%90%80%80',
      1,
    ]);
  });

  test('writes values and names that are longer than any buffer', async () => {
    const { resource, root, feature } = await open(`<n:Node ${N}/>`);
    const [name, value] = ['n\u00E9'.repeat(50_000), `${'v'.repeat(200_000)}${'\u20AC'.repeat(50_000)}`];
    root.name = root.label = value;
    const ascii = (feature('name').name = 'n'.repeat(200_000));
    feature('label').name = name;
    expect(short(saved(resource)) === `<n:Node ${ascii}="${value}" ${name}="${value}"/>`).toBe(true);
  });

  test('that keeps the layout follows renamed literals and keys, and a value that code computes', async () => {
    const ePackage = definePackage({
      name: 'e',
      nsURI: 'urn:e',
      enums: { Size: ['small', 'large'] },
      classes: {
        A: {
          features: {
            name: 'EString',
            size: 'Size',
            like: 'A',
            all: { type: 'A', many: true, containment: true, keys: ['name'] },
            sum: { type: 'EInt', volatile: true },
            fixed: { type: 'EInt', volatile: true, changeable: false },
          },
        },
      },
    });
    const A = ePackage.getEClass('A');
    const sums = new Map();
    implement(A, {
      sum: { get: (self) => sums.get(self) ?? 0, set: (self, value) => sums.set(self, value) },
      fixed: () => 7,
    });
    const resource = await load(
      `<e:A xmlns:e="urn:e" size="large" like="//@all[name='a']" sum="01" fixed="7"><all name="a"/></e:A>`,
      { keepLayout: true },
      [ePackage],
    );
    const edits = [
      () => {},
      () => sums.set(resource.contents.get(0), 2),
      () => (ePackage.getEClassifier('Size').eLiterals.get(1).literal = 'XL'),
      () => A.getEStructuralFeature('all').eKeys.clear(),
    ];
    expect([problemsOf(resource), ...edits.map((edit) => (edit(), saved(resource)))]).toEqual([
      [],
      '<e:A xmlns:e="urn:e" size="large" like="//@all[name=\'a\']" sum="01" fixed="7"><all name="a"/></e:A>',
      '<e:A xmlns:e="urn:e" size="large" like="//@all[name=\'a\']" sum="2" fixed="7"><all name="a"/></e:A>',
      '<e:A xmlns:e="urn:e" size="XL" like="//@all[name=\'a\']" sum="2" fixed="7"><all name="a"/></e:A>',
      '<e:A xmlns:e="urn:e" size="XL" like="//@all[name=\'a\']" sum="2" fixed="7"><all name="a"/></e:A>',
    ]);
  });

  test('reads and writes dates in the time zone of the set', async () => {
    const ePackage = definePackage({ name: 'd', nsURI: 'urn:d', classes: { A: { features: { at: 'EDate' } } } });
    const set = new ResourceSet({ formats: [xmi], packages: [ePackage], timeZone: 'Asia/Tokyo' });
    const resource = await set.load('memory:/a.any', { content: '<d:A xmlns:d="urn:d" at="2020-01-01T09:00"/>' });
    expect([resource.contents.get(0).at.toISOString(), short(saved(resource))]).toEqual([
      '2020-01-01T00:00:00.000Z',
      '<d:A xmlns:d="urn:d" at="2020-01-01T09:00:00.000+0900"/>',
    ]);
  });
});

test('a value of a type that is not loaded is an error each time', async () => {
  const { ePackage, set, feature } = await open(nodeFile([]));
  feature('label').eType = createProxy(Ecore.EDataType, set.toURI('t.ecore').appendFragment('//T'));
  expect(
    problemsOf(await load(nodeFile(['<kids label="a"/>', '<kids label="b"/>']), { lenient: true }, [ePackage])),
  ).toHaveLength(2);
});

test('a handler for a root element cannot tell before it has seen one, and says nothing of a file that is not its own', async () => {
  const handler = rootElementContentHandler({ contentType: 'n', namespace: 'urn:n' });
  const texts = ['<?xml version="1.0"?>', 'plain', '<a xmlns="urn:n2"/>', '<a xmlns="urn:n"/>'];
  const described = texts.map((text) => handler.describe(bytesOf(text), { context: new Map(), properties: new Set() }));
  expect(await Promise.all(described)).toEqual([
    { validity: 'indeterminate', contentType: 'n' },
    { validity: 'invalid' },
    { validity: 'invalid' },
    { validity: 'valid', contentType: 'n' },
  ]);
  expect(() => xmiFormat({ keeplayout: true })).toThrow(TypeError);
});

describe('a prefix that is declared again', () => {
  const other = definePackage({
    name: 'o',
    nsURI: 'urn:o',
    classes: {
      Leaf: { extends: [Ecore.EAnnotation] },
      Box: { features: { all: { type: 'EObject', many: true, containment: true } } },
    },
  });

  test('means the other namespace inside that element, and the first one after it', async () => {
    const leaf = '<all xsi:type="p:Leaf"/>';
    const content = `<o:Box xmlns:o="urn:o" xmlns:p="urn:n" ${XSI}>${leaf}
      <all xsi:type="o:Box" xmlns:p="urn:o">${leaf}<all xsi:type="p:Leaf" xmlns:p="urn:n"/>${leaf}</all>${leaf}</o:Box>`;
    const resource = await load(content, {}, [nodePackage(), other]);
    const leaves = [...resource.allContents()].filter((each) => each.eClass().name === 'Leaf');
    expect(leaves.map((each) => each.eClass().ePackage.name).join(' ')).toBe('n o n o n');
  });

  test('gives an attribute another role there', async () => {
    const lines = [
      '<kids x:name="a"/>',
      '<kids x:name="b" x:id="b" xmlns:x="http://www.omg.org/XMI"/>',
      '<kids x:name="c"/>',
    ];
    const { resource, root } = await open(nodeFile(lines, ' xmlns:x="urn:n"'));
    expect(root.kids.map((kid) => [kid.name, resource.getID(kid)])).toEqual([
      ['a', null],
      [null, 'b'],
      ['c', null],
    ]);
  });

  test('gives an element and an attribute of a schema another feature there', async () => {
    const content = `<j:issue xmlns:j="urn:journal" xmlns:p="urn:journal" xmlns:q="urn:one"><p:p/><p:p xmlns:p="urn:other"/><p:p/>
      <value q:a="1"/><value q:a="2" xmlns:q="urn:two"/></j:issue>`;
    const resource = await load(content, { extendedMetaData: true }, [journal]);
    const { paragraphs, any, values } = resource.contents.get(0).issue;
    const [first, second] = values.map(({ anyAttribute }) => anyAttribute.get(0).feature);
    expect([paragraphs.length, any.length, first === second]).toEqual([2, 1, false]);
  });
});

describe('what is read and saved again', () =>
  test.each([
    [
      'a version of XMI in the namespace',
      `<n:Node xmlns:xmi="http://schema.omg.org/spec/XMI/2.1" xmi:version="2.1" ${N}/>`,
      {},
      ['<n:Node xmi:version="2.1"/>'],
    ],
    [
      'a nil that is false',
      nodeFile(['<tags xsi:nil="false">a</tags>', '<tags xsi:nil="1"/>'], ` ${XSI}`),
      {},
      ['<n:Node><tags>a</tags><tags xsi:nil="true"/></n:Node>'],
    ],
    [
      'a reference that is no URI',
      nodeFile(['<links href="jar:x#y"/>', '<main href="jar:x#y"/>']),
      {},
      ["2:3 error illegalValue: 'jar:x#y' is not a URI", "3:3 error illegalValue: 'jar:x#y' is not a URI", '<n:Node/>'],
    ],
    [
      'a reference with only a fragment',
      nodeFile(['<links href="#//@kids.0"/>', '<kids links="#/ #//@kids.0"/>']),
      {},
      ['<n:Node><links href="#//@kids.0"/><kids links="/ //@kids.0"/></n:Node>'],
    ],
    [
      'a path with a colon before a URI',
      nodeFile([`<named name="a:b" links="//@named[name='a:b'] b.xmi#/"/>`]),
      {},
      [`<n:Node><named name="a:b"><links href="#//@named[name='a%3Ab']"/><links href="b.xmi#/"/></named></n:Node>`],
    ],
    [
      'an id with a colon before a fragment',
      nodeFile(['<kids xmi:id="a:b" links="a:b #/"/>'], ` ${XMI}`),
      {},
      ['<n:Node><kids xmi:id="a:b" links="#a:b /"/></n:Node>'],
    ],
    [
      'a loose object of an abstract class',
      nodeFile(['<uses xsi:type="n:Thing"/>'], ` ${XSI}`),
      {},
      [
        '2:3 error unknownClass: class Thing is abstract, so the element needs an xsi:type that names one of its subclasses',
        '2:3 warning droppedContent: Node.uses is no containment, so this object cannot be saved',
        '<n:Node/>',
      ],
    ],
    [
      'a type with a character reference',
      nodeFile(['<kids xsi:type="n:L&#101;af"/>', '<kids xsi:type="n:N&#111;de"/>'], ` ${XSI}`),
      {},
      ['<n:Node><kids xsi:type="n:Leaf"/><kids/></n:Node>'],
    ],
    [
      'a child of an unknown class',
      nodeFile(['<kids xsi:type="n:Odd" a="1"/>', '<kids/>'], ` ${XSI}`),
      { keepLayout: true },
      [
        "2:3 error unknownClass: package n has no class 'Odd'.",
        '<n:Node><kids xsi:type="n:Odd" a="1"/><kids/></n:Node>',
      ],
    ],
    [
      'a name with an undeclared prefix',
      nodeFile(['<u:x u:y="1"/>']),
      { keepUnknown: true },
      ["2:3 warning unknownFeature: class Node has no feature 'u:x'.", '<n:Node><u:x u:y="1"/></n:Node>'],
    ],
    [
      'unknown content, in which only types are names',
      nodeFile(
        ['<x xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q" a="p:a" xsi:type="q:T"><y/></x>', '<kids/>'],
        ` ${XSI}`,
      ),
      { keepUnknown: true },
      [
        "2:3 warning unknownFeature: class Node has no feature 'x'.",
        '<n:Node xmlns:_1="urn:d" xmlns:q="urn:q"><kids/><_1:x a="p:a" xsi:type="q:T"><_1:y/></_1:x></n:Node>',
      ],
    ],
    [
      'a section that is not allowed',
      nodeFile(['<!ELEMENT a>']),
      {},
      ["2:3 error malformedXML: '<!ELEMENT' is not allowed here", '<n:Node/>'],
    ],
    [
      'a section that is cut off',
      `<n:Node ${N}><!ELEM`,
      {},
      ['1:31 error malformedXML: the file is truncated: it ends inside <n:Node>', '<n:Node/>'],
    ],
    [
      'a text that is cut off',
      `<n:Node ${N}><tags>a &am`,
      {},
      ['1:36 error malformedXML: the file is truncated: it ends inside <tags>', '<n:Node/>'],
    ],
    [
      'a name with a semicolon',
      nodeFile(['<kids;/>']),
      {},
      ["2:4 error malformedXML: expected a name, but found 'kids;/>'", '<n:Node/>'],
    ],
    [
      'a document type without a name',
      `<!DOCTYPE><n:Node ${N}/>`,
      {},
      ['1:1 error malformedXML: the document type declaration is malformed', '<xmi:XMI/>'],
    ],
  ])('%s', async (_, text, options, expected) => {
    const { resource } = await open(text, options, {}, { follow: false });
    expect(outcomeOf(resource)).toEqual(expected);
  }));

describe('another format would lose', () => {
  /** What the reader notes as something that only XMI can hold. */
  async function exclusiveIn(text, options, packages = [nodePackage()]) {
    let found;
    const format = xmiFormat(options);
    const read = async (...args) => (found = await format.read(...args));
    await newSet({}, packages).load('a.xmi', { content: text, format: { ...format, read }, lenient: true });
    return found.exclusive.map(({ line, message }) => `${line} ${message}`);
  }

  test.each([
    ['nothing of a plain file', nodeFile(['<kids/>']), { keepLayout: true, keepLeadingComments: true }, []],
    ['nothing that is dropped anyway', nodeFile(['<odd/>', '<!--c-->']), {}, []],
    [
      'unknown content',
      nodeFile(['<odd/>']),
      { keepUnknown: true },
      ['2 only XMI can hold the content that the metamodel lacks'],
    ],
    [
      'a spare attribute',
      nodeFile(['<kids xmi:label="l"/>'], ` ${XMI}`),
      { keepUnknown: true },
      ['2 only XMI can hold the content that the metamodel lacks'],
    ],
    [
      'comments and stray text',
      nodeFile(['<!--c-->', 'stray']),
      { keepLayout: true },
      ['2 only XMI can hold comments and instructions', '3 only XMI can hold the XML that is no part of the model'],
    ],
    [
      'a licence',
      `<!--MIT-->${nodeFile([])}`,
      { keepLeadingComments: true },
      ['1 only XMI can hold the comments and instructions before the root'],
    ],
    [
      'the location of the metamodel',
      nodeFile([], ` ${XSI} xsi:schemaLocation="urn:n n.ecore"`),
      {},
      ['0 only XMI can hold xsi:schemaLocation, so load the metamodel before the file in the other format'],
    ],
  ])('%s', async (_, text, options, expected) => expect(await exclusiveIn(text, options)).toEqual(expected));

  test('no location that a document root holds', async () => {
    expect(await exclusiveIn(ISSUE.replace(/<\?xml-.*/, ''), { extendedMetaData: true }, [journal])).toEqual([]);
  });
});

describe('with the conventions of a tool', () => {
  /** Loads a.xmi of some files, with the conventions for that file alone. */
  async function loadWith(conventions, options, files, packages = []) {
    const format = {
      ...xmi,
      async read(bytes, context) {
        const reading = new Reading(bytes, context, options, conventions);
        await reading.loadMetamodels();
        return withTraits(reading.finish());
      },
      write: (resource, context) => write(resource, context, options),
    };
    const set = newSet({}, packages, files);
    for (const name of Object.keys(files).filter((each) => each.endsWith('.ecore')))
      await set.load(name, { lenient: true });
    return set.load('a.xmi', { format, lenient: true });
  }
  const partial = `<ecore:EPackage xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" ${XSI} name="p" nsURI="urn:p" nsPrefix="p">
    <eClassifiers xsi:type="ecore:EClass" name="A">
      <eStructuralFeatures xsi:type="ecore:EAttribute" name="date" eType="ecore:EDataType gone.ecore#//Date"/>
      <eStructuralFeatures xsi:type="ecore:EReference" name="part" containment="true" eType="ecore:EClass lost.ecore#//sub/Part"/>
    </eClassifiers>
    <eClassifiers xsi:type="ecore:EClass" name="B" eSuperTypes="gone.ecore#//Base"/>
    <eClassifiers xsi:type="ecore:EClass" name="C" eSuperTypes="other.ecore#//Base"/>
  </ecore:EPackage>`;
  const metamodels = {
    'other.ecore': '<ecore:EPackage xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="o" nsURI="urn:o"/>',
    'p.ecore': partial,
  };
  const content = `<xmi:XMI ${XMI} xmlns:p="urn:p">\n<p:A date="1" odd="2"><part/></p:A>\n<p:B x="1" y="2"/>\n<p:C x="1"/>\n</xmi:XMI>`;

  test('what a missing metamodel causes is a warning for each file, and what is misspelt stays an error', async () => {
    const resource = await loadWith(
      { forgivesMissing: true },
      { keepLayout: true },
      { ...metamodels, 'a.xmi': content },
    );
    const { date, part } = resource.contents.get(0);
    expect([problemsOf(resource), date, part.eClass().name]).toEqual([
      [
        "2:1 error unknownFeature: class A has no feature 'odd'.",
        '2:1 warning unknownPackage: memory:/gone.ecore cannot be found, so some types of the metamodel are not known',
        '2:23 warning unknownPackage: memory:/lost.ecore cannot be found, so some types of the metamodel are not known',
        '3:1 warning unknownPackage: memory:/gone.ecore cannot be found, so the features that classes inherit from it are not known',
        '4:1 warning unknownPackage: memory:/other.ecore#//Base cannot be found, so the features that classes inherit from it are not known',
      ],
      '1',
      'Part',
    ]);
  });

  test('those are errors without the convention, or if the content cannot be kept', async () => {
    const files = { ...metamodels, 'a.xmi': content };
    const kinds = (resource) => problemsOf(resource).map((line) => line.split(': ')[0]);
    expect(kinds(await loadWith({}, { keepLayout: true }, files))).toEqual([
      '2:1 error illegalValue',
      '2:1 error unknownFeature',
      '2:23 error unknownClass',
      '3:1 error unknownFeature',
      '3:1 error unknownFeature',
      '4:1 error unknownFeature',
    ]);
    expect(kinds(await loadWith({ forgivesMissing: true }, {}, files))).toEqual([
      '2:1 error unknownPackage',
      '2:1 error unknownFeature',
      '2:23 error unknownPackage',
      '3:1 error unknownPackage',
      '4:1 error unknownPackage',
    ]);
  });

  test.each([false, true])(
    "a tool's own fragments are read, and follow a rename, with keepLayout %s",
    async (keepLayout) => {
      const fragmentSyntax = ({ name }) => (name ? `~${name}` : undefined);
      const files = {
        'a.xmi': nodeFile(['<kids name="a"/>', '<kids name="b"/>', '<kids/>'], ' links="~a ~b //@kids.2"'),
      };
      const resource = await loadWith({ fragmentSyntax }, { keepLayout }, files, [nodePackage()]);
      const { kids, links } = resource.contents.get(0);
      expect(links.map((_, i) => kids.indexOf(links.basicGet(i)))).toEqual([0, 1, 2]);
      kids.get(1).name = 'c';
      expect(saved(resource).match(/links="(.*?)"/)[1]).toBe('~a ~c //@kids.2');
    },
  );

  test('a namespace that stands for a package is also written for it, and references to other files are attributes', async () => {
    const ePackage = nodePackage();
    const conventions = { packageFor: (name) => (name === 'urn:old' ? ePackage : undefined), encodesReferences: true };
    const resource = await loadWith(
      conventions,
      { keepLayout: true },
      { 'a.xmi': `<n:Node xmlns:n="urn:old" ${XSI}/>` },
    );
    const Leaf = ePackage.getEClass('Leaf');
    const root = resource.contents.get(0);
    root.kids.add(
      Leaf.create({ friend: createProxy(Leaf, resource.resourceSet.toURI('b.xmi').appendFragment('/')), boss: root }),
    );
    expect(saved(resource).replace(XSI, '')).toEqual(
      '<n:Node xmlns:n="urn:old" >\n  <kids xsi:type="n:Leaf" friend="b.xmi#/" boss="#/"/>\n</n:Node>',
    );
  });
});

test('a child in another file that a feature map refers to has its container', async () => {
  const features = {
    all: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
    parts: { type: 'A', many: true, containment: true, derived: true, transient: false, ...xml({ group: '#all' }) },
  };
  const ePackage = definePackage({ name: 'p', nsURI: 'urn:p', classes: { A: { features } } });
  const root = (await load('<p:A xmlns:p="urn:p" parts="b.xmi#/"/>', {}, [ePackage])).contents.get(0);
  const proxy = root.parts.basicGet(0);
  expect([proxy.eContainer(), proxy.eContainmentFeature().name]).toEqual([root, 'parts']);
});
