import { definePackage } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { modelsWith, schema, SHOP } from './schemas.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const XMI = 'xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"';
const UNQUALIFIED = { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': { qualified: 'false' } };
const shop = (locations, content = '<s:item/>', more = '') =>
  `<s:shop xmlns:s="urn:shop" ${XSI} ${more} xsi:schemaLocation="${locations}">${content}</s:shop>`;
const element = (name, content = '') =>
  `<xs:element name="${name}"><xs:complexType>${content}</xs:complexType></xs:element>`;
const OPEN = schema(element('shop', '<xs:sequence><xs:any maxOccurs="unbounded"/></xs:sequence>'));

const homeOf = (object) => object.eClass().eResource()?.uri.lastSegment ?? object.eClass().ePackage.name;
const rootOf = async (models, content, name = 'doc.xml') => (await models.load(name, { content })).contents.get(0);
const filesOf = (models) => models.resources.map(({ uri }) => uri.lastSegment).sort();
const errorOf = async (models, content) =>
  (await models.load('doc.xml', { content, lenient: true })).errors[0].message.replace(/.*; /, '');

describe('of two schemas for one namespace', () => {
  const files = { 'one.xsd': SHOP, 'two.xsd': SHOP };

  test('the one that the set was told to load wins over the one that a document names', async () => {
    const models = modelsWith(files);
    await models.load('one.xsd');
    expect(homeOf(await rootOf(models, shop('urn:shop two.xsd')))).toBe('one.xsd');
    expect(filesOf(models)).toEqual(['doc.xml', 'one.xsd']);
  });

  test('each document gets the one that it names, and one that names a missing file gets the first', async () => {
    const models = modelsWith(files);
    const homes = [];
    for (const name of ['one', 'two', 'none'])
      homes.push(homeOf(await rootOf(models, shop(`urn:shop ${name}.xsd`), `${name}.xml`)));
    expect(homes).toEqual(['one.xsd', 'two.xsd', 'one.xsd']);
  });
});

describe('a document is refused, with advice,', () => {
  test.each([
    ['if its schema is missing', 'urn:shop none.xsd', 'there is none at none.xsd either'],
    ['if that is of another namespace', 'urn:shop other.xsd', 'there is none at other.xsd either'],
    ['if it names no schema for its root', 'urn:other other.xsd', 'load its .ecore file first'],
  ])('%s', async (_, locations, advice) => {
    const models = modelsWith({ 'other.xsd': schema(element('other'), 'urn:other') });
    expect(await errorOf(models, shop(locations))).toBe(advice);
  });

  test('and its other schemas are not loaded in vain', async () => {
    const models = modelsWith({ 'other.xsd': schema(element('other'), 'urn:other') });
    await errorOf(models, shop('urn:shop none.xsd urn:other other.xsd'));
    expect(filesOf(models)).toEqual(['doc.xml']);
  });
});

test('a namespace that an earlier schema has brought along needs no schema of its own', async () => {
  const models = modelsWith({
    'shop.xsd': schema(`<xs:import namespace="urn:tag" schemaLocation="tag.xsd"/>${element('shop')}`),
    'tag.xsd': schema(element('tag'), 'urn:tag'),
    'again.xsd': schema(element('tag'), 'urn:tag'),
  });
  await rootOf(models, shop('urn:shop shop.xsd urn:tag again.xsd', ''));
  expect(filesOf(models)).toEqual(['doc.xml', 'shop.xsd']);
});

test('a later schema adds its namespace, and replaces none that the root schema has brought along', async () => {
  const importing = (content, namespace) =>
    schema(`<xs:import namespace="urn:tag" schemaLocation="tag.xsd"/>${content}`, namespace);
  const models = modelsWith({
    'shop.xsd': importing(element('shop', '<xs:sequence><xs:any maxOccurs="unbounded"/></xs:sequence>'), 'urn:shop'),
    'more.xsd': importing(element('more'), 'urn:more'),
    'tag.xsd': schema(element('tag'), 'urn:tag'),
  });
  const content = '<tag xmlns="urn:tag"/><more xmlns="urn:more"/>';
  const root = await rootOf(models, shop('urn:shop shop.xsd urn:more more.xsd', content));
  expect(root.shop.eContents().map(homeOf)).toEqual(['shop.xsd', 'more.xsd']);
});

test('a package that the set was given keeps its namespace, though a schema brings one along', async () => {
  const tags = definePackage({ name: 'given', nsURI: 'urn:tag', classes: { Tag: {} } });
  const models = modelsWith(
    {
      'shop.xsd': OPEN.replace('<xs:element', '<xs:import namespace="urn:tag" schemaLocation="tag.xsd"/>$&'),
      'tag.xsd': schema('<xs:complexType name="Tag"/>', 'urn:tag'),
    },
    { packages: [tags] },
  );
  const root = await rootOf(
    models,
    shop('urn:shop shop.xsd', '<s:shop xsi:type="t:Tag"/>', 'xmlns:t="urn:tag"').replace('s:shop xsi', 'any xsi'),
  );
  expect(root.shop.eContents().map(homeOf)).toEqual(['given']);
});

test('a file of XMI follows a schema only if its root is one of its elements', async () => {
  const models = modelsWith({ 'shop.xsd': SHOP });
  await models.load('shop.xsd');
  const classOf = async (name) =>
    (await rootOf(models, `<s:${name} ${XMI} xmlns:s="urn:shop"/>`, `${name}.xmi`)).eClass().name;
  expect([await classOf('shop'), await classOf('ShopType')]).toEqual(['DocumentRoot', 'ShopType']);
});

test('a root without a namespace that no schema declares is of a package that was not imported', async () => {
  const plain = definePackage({ name: 'plain', nsURI: 'urn:plain', annotations: UNQUALIFIED, classes: { Note: {} } });
  const models = modelsWith({ 'one.xsd': schema(element('one'), '') });
  await models.load('one.xsd');
  models.createResource('plain.ecore').contents.add(plain);
  expect([homeOf(await rootOf(models, '<Note/>')), homeOf(await rootOf(models, '<one/>', 'one.xml'))]).toEqual([
    'plain.ecore',
    'one.xsd',
  ]);
});
