import { definePackage } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { DECLARATION, errorsOf, load, newSet, shop, shopFile, textOf, XMI, XSI } from '../shop.js';

const CLEAN = shopFile(
  `  <tags>a</tags>
  <tags>b</tags>
  <items xsi:type="shop:Tool" xmi:id="t" price="3" keeper="//@clerks[name='Zoé']"/>
  <clerks name="Zoé" keeps="t"/>`,
  ' name="Corner"',
);

describe('gives the same model for', () => {
  test.each([
    ['a clean file', CLEAN],
    ['values as elements', CLEAN.replace(' name="Corner">', '><name>Cor<![CDATA[ner]]></name>')],
    ['a list in an attribute', CLEAN.replace(/>\s*<tags>a.*b<\/tags>/s, ' tags=" a  b">')],
    ['xmi:idref', CLEAN.replace(' keeps="t"/>', '><keeps xmi:idref="t"/></clerks>')],
    ['an href into the file', CLEAN.replace(' keeps="t"/>', '><keeps href="a.xmi#t"/></clerks>')],
    ['a path with a hash', CLEAN.replace('keeps="t"', 'keeps="#//@items.0"')],
    ['a class before an id', CLEAN.replace('keeps="t"', 'keeps="shop:Tool t"')],
    ['only the list end of a pair', CLEAN.replace(/ keeper="[^"]*"/, '')],
    ['only the single end of a pair', CLEAN.replace(' keeps="t"', '')],
    ['xmi:type', CLEAN.replace('xsi:type', 'xmi:type')],
    ['other prefixes', CLEAN.replace(/\b(shop|xmi|xsi)(?=[:=])/g, 'my$1')],
    ['a default namespace', CLEAN.replaceAll('shop:', '').replace('xmlns:shop', 'xmlns')],
    ['a later XMI', CLEAN.replace(XMI, 'xmi:version="20131001" xmlns:xmi="http://www.omg.org/spec/XMI/20131001"')],
    ['one root in a wrapper', `<xmi:XMI ${XMI}>${CLEAN.replace(DECLARATION, '')}</xmi:XMI>`],
    ['a byte order mark', `\uFEFF${CLEAN}`],
    ['UTF-16', Buffer.from(`\uFEFF${CLEAN.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
    ['ISO-8859-1', Buffer.from(CLEAN.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['carriage returns', CLEAN.replaceAll('\n', '\r')],
    ['comments and instructions', CLEAN.replace('<tags>a', '<!-- c --><?p i?><tags><!-- c -->a')],
  ])('%s', async (_, content) => {
    expect(textOf(await load(content), { encoding: 'UTF-8', lineDelimiter: '\n' })).toBe(CLEAN);
  });
});

test('says that an XML Schema is no model', async () => {
  expect(await errorsOf('<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>')).toEqual([
    expect.stringMatching(/^1:1 unknownClass this is an XML Schema/),
  ]);
});

test('lists every error with its place', async () => {
  const content = shopFile(
    `<items xsi:type="shop:Tol"/>\n<items/>\n<items xsi:type="shop:Tool" price="x" similar="nowhere"/>\n<clerks nam="A"/>\n<annex xsi:type="shop:Clerk"/>`,
  );
  expect(await errorsOf(content)).toEqual([
    "3:1 unknownClass package shop has no class 'Tol'. Did you mean 'Tool'?",
    expect.stringMatching(/^4:1 unknownClass class Item is abstract/),
    expect.stringMatching(/^5:1 illegalValue illegal value for Tool.price: 'x' is not/),
    "5:1 unresolvedReference Tool.similar refers to 'nowhere', which is not in this file",
    "6:1 unknownFeature class Clerk has no feature 'nam'. Did you mean 'name'?",
    '7:1 illegalValue illegal value for Shop.annex: class Clerk is no kind of Shop',
  ]);
});

test('stops at the limits', async () => {
  expect((await errorsOf(shopFile('<x/>'.repeat(9)), { maxErrors: 2 })).map((error) => error.split(' ')[1])).toEqual([
    'unknownFeature',
    'unknownFeature',
    'limitExceeded',
  ]);
  expect(await errorsOf(shopFile('<annex><annex/></annex>'), { maxDepth: 2 })).toEqual([
    expect.stringContaining('maxDepth'),
  ]);
});

test('a lenient load of a truncated file keeps what came before the cut', async () => {
  const resource = await load(CLEAN.slice(0, CLEAN.indexOf('<items')), { lenient: true });
  expect([[...resource.contents.get(0).tags], resource.errors.map(({ message }) => message)]).toEqual([
    ['a', 'b'],
    ['the file is truncated: it ends inside <shop:Shop>'],
  ]);
});

test('__proto__ is just a name', async () => {
  expect(await errorsOf(shopFile('<__proto__ constructor="1"/>'))).toEqual([
    expect.stringContaining("no feature '__proto__'"),
  ]);
  const resource = await load(shopFile('<clerks xmi:id="__proto__"/>', ' boss="__proto__"'));
  expect(resource.contents.get(0).boss).toBe(resource.getEObject('//@clerks.0'));
});

test('tells where each object stands', async () => {
  const resource = await load(CLEAN, { locations: true });
  expect(resource.locationOf(resource.getEObject('t')!)).toEqual({ line: 5, column: 3 });
});

test('a containment that is written as a reference moves its target', async () => {
  const resource = await load(`<xmi:XMI ${XMI} xmlns="urn:shop"><Shop items="/1"/><Tool price="2"/></xmi:XMI>`);
  expect(resource.contents.get(0).items.get(0).price).toBe(2);
  expect(await errorsOf(`<Shop xmlns="urn:shop" annex="/"/>`)).toEqual([
    expect.stringContaining('would contain itself'),
  ]);
});

test('where two lists claim one object, the later keeps it, with a warning', async () => {
  const resource = await load(
    shopFile('<items xsi:type="shop:Tool" code="t"/><clerks name="A" keeps="t"/><clerks name="B" keeps="t"/>'),
  );
  expect(resource.contents.get(0).clerks.map((clerk) => clerk.keeps.length)).toEqual([0, 1]);
  expect(resource.warnings.map(({ code }) => code)).toEqual(['conflictingOpposites']);
});

describe('finds the metamodel', () => {
  const ecore = `xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"`;
  const metamodel = `<ecore:EPackage ${XSI} ${ecore} name="m" nsURI="urn:m" nsPrefix="m"><eClassifiers xsi:type="ecore:EClass" name="A"/></ecore:EPackage>`;

  test('at its schema location, and writes that back', async () => {
    const content = `${DECLARATION}<m:A ${XMI} ${XSI} xmlns:m="urn:m" xsi:schemaLocation="urn:m meta/m.ecore"/>\n`;
    const models = newSet({}, [], { 'memory:/meta/m.ecore': metamodel });
    expect(textOf(await models.load('memory:/a.xmi', { content }))).toBe(content);
  });

  test('among those of the set, and keeps the location of one that is in no file', async () => {
    const location = `xsi:schemaLocation="${shop.nsURI} meta/shop.ecore"`;
    const content = `${DECLARATION}<shop:Shop ${XMI} ${XSI} xmlns:shop="${shop.nsURI}" ${location}/>\n`;
    expect(textOf(await newSet({}, [shop]).load('memory:/a.xmi', { content }))).toBe(content);
  });

  test('earlier in the same file', async () => {
    const resource = await load(
      `<xmi:XMI ${XMI} xmlns:m="urn:m" xsi:schemaLocation="urn:m #/0">${metamodel}<m:A/></xmi:XMI>`,
    );
    expect(resource.contents.get(1).eClass()).toBe(resource.getEObject('/0/A'));
  });

  test('or says that it is missing', async () => {
    expect(await errorsOf('<A xmlns="urn:m"/>', {}, [shop])).toEqual([
      "1:1 unknownPackage no package has the namespace 'urn:m'; load its .ecore file first",
    ]);
  });
});

test('tells apart paths that differ only in a letter outside ASCII', async () => {
  const list = { type: 'Box', many: true, containment: true };
  const features = { näher: list, nöher: list, picks: { type: 'Box', many: true } };
  const boxes = definePackage({ name: 'b', nsURI: 'urn:b', classes: { Box: { features } } });
  const paths = '//@näher.0 //@nöher.1 //@näher.1 //@nöher.0';
  const text = `<b:Box xmlns:b="urn:b" picks="${paths}"><näher/><näher/><nöher/><nöher/></b:Box>`;
  const resource = await load(text, {}, [boxes]);
  expect([...resource.contents.get(0).picks].map((box) => resource.getURIFragment(box)).join(' ')).toBe(paths);
});

test('warns of an id that an earlier object has', async () => {
  const { warnings } = await load(shopFile('  <clerks xmi:id="c" name="A"/>\n  <clerks xmi:id="c" name="B"/>'));
  expect(warnings.map(({ line, code }) => [line, code])).toEqual([[4, 'duplicateID']]);
});

test('takes a text as it is, and saves it in the encoding that it declares', async () => {
  const text = shopFile('  <items xsi:type="shop:Tool"/>', ' name="Café"').replace('UTF-8', 'ISO-8859-1');
  const resource = await load(text);
  expect([resource.contents.get(0).name, resource.warnings]).toEqual(['Café', []]);
  expect(Buffer.from(resource.serialize()).toString('latin1')).toBe(text);
});

test('a child from before a reload does not put its successor into the list twice', async () => {
  const annexed = definePackage({
    name: 'b',
    nsURI: 'urn:b',
    classes: { Box: { features: { boxes: { type: 'Box', many: true, containment: true } } } },
  });
  const set = newSet({}, [annexed], { 'a.xmi': '<b:Box xmlns:b="urn:b"><boxes/></b:Box>' });
  const resource = await set.load('a.xmi', { locations: true });
  const stale = resource.contents.get(0).boxes.get(0);
  await resource.reload();
  const { boxes } = resource.contents.get(0);
  boxes.add(stale);
  expect([boxes.get(0).eIsProxy(), boxes.get(1) === stale]).toEqual([false, true]);
  expect(resource.locationOf(boxes.get(0))).toEqual({ line: 1, column: 24 });
});
