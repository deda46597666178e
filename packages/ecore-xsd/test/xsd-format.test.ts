import { describe, expect, test } from '@jest/globals';
import { memoryHandler, ResourceSet, validate } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { xsd, xsdFormat } from '../src/index.js';
import { modelsWith, schema, SHOP } from './schemas.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const textOf = (resource) => new TextDecoder().decode(resource.serialize());
const EXTRAS = schema(
  `<xs:import namespace="urn:shop" schemaLocation="shop.xsd"/>
<xs:element name="gift" substitutionGroup="s:item"><xs:complexType><xs:complexContent>
  <xs:extension base="s:item"><xs:attribute name="for"/></xs:extension>
</xs:complexContent></xs:complexType></xs:element>`,
  'urn:extras',
  'xmlns:s="urn:shop"',
);

describe('packages', () => {
  test.each([
    ['http://www.omg.org/spec/BPMN/20100524/MODEL', '', 'bpmn'],
    ['http://maven.apache.org/POM/4.0.0', '', 'pom'],
    ['urn:oasis:names:tc:xliff:document:1.2', '', 'xliff'],
    ['http://example.org/schema/v2/', '', 'example'],
    ['urn:a:b', 'xmlns:sales="urn:a:b"', 'sales'],
    ['urn:a:b', 'xmlns:e="http://www.eclipse.org/emf/2002/Ecore" e:package="org.example.store"', 'store'],
    ['', '', 'priceList'],
  ])('that of %s %s has the well-formed name %s', async (namespace, more, name) => {
    const resource = await modelsWith({ 'price-list.xsd': schema('', namespace, more) }).load('price-list.xsd');
    expect(resource.contents.map((each) => each.name)).toEqual([name]);
    expect(validate(resource)).toEqual([]);
  });

  test('each element knows its place in the schema', async () => {
    const resource = await modelsWith({ 'shop.xsd': SHOP }).load('shop.xsd', { locations: true });
    expect(resource.locationOf(resource.contents.get(0).getEClass('Item'))).toEqual({ line: 6, column: 1 });
  });

  test('schemas that are imported together share what they have in common', async () => {
    const models = modelsWith({ 'shop.xsd': SHOP, 'extras.xsd': EXTRAS });
    const [shop, extras] = (await models.load('shop.xsd', { format: xsdFormat({ together: ['extras.xsd'] }) }))
      .contents;
    expect(extras.getEClass('GiftType').eSuperTypes.toArray()).toEqual([shop.getEClass('Item')]);
    expect(shop.getEClass('ShopType').eStructuralFeatures.map(({ name }) => name)).toEqual(['itemGroup', 'item']);
  });

  test('the XML namespace needs no file', async () => {
    const content = `<xs:import namespace="http://www.w3.org/XML/1998/namespace"/>
      <xs:element name="p"><xs:complexType><xs:attribute ref="xml:space"/></xs:complexType></xs:element>`;
    const models = modelsWith({ 'p.xsd': schema(content), 'p.xml': '<p xmlns="urn:shop" xml:space="preserve"/>' });
    await models.load('p.xsd');
    expect((await models.load('p.xml')).contents.get(0).p.space).toBe('preserve');
  });

  test('a mapped schema finds its parts where it really is', async () => {
    const files = {
      'main.xsd': schema('<xs:import namespace="urn:far" schemaLocation="https://example.org/far.xsd"/>'),
      'copies/far.xsd': schema('<xs:include schemaLocation="part.xsd"/>', 'urn:far'),
      'copies/part.xsd': schema('<xs:complexType name="part"/>', ''),
    };
    const models = modelsWith(files, { uriMap: { 'https://example.org/far.xsd': 'copies/far.xsd' } });
    await models.load('main.xsd');
    expect(models.packages.get('urn:far').eClassifiers.map(({ name }) => name)).toEqual(['Part']);
  });

  test('thousands of types may lead from one to the next', async () => {
    const link = (n) =>
      `<xs:complexType name="t${n}"><xs:sequence><xs:element name="next" type="t:t${(n + 1) % 3000}"/></xs:sequence></xs:complexType>`;
    const content = Array.from({ length: 3000 }, (_, n) => link(n)).join('');
    const [ePackage] = (await modelsWith({ 'chain.xsd': schema(content) }).load('chain.xsd')).contents;
    expect(ePackage.eClassifiers.filter((each) => each.eStructuralFeatures.length === 1)).toHaveLength(3000);
  });

  test('a schema cannot be written', async () => {
    const resource = await modelsWith({ 'shop.xsd': SHOP }).load('shop.xsd');
    await expect(resource.save()).rejects.toThrow('An XML Schema cannot be written');
  });
});

describe('documents', () => {
  test('one names its schema, and needs no option to be read and written as that wants', async () => {
    const text = `<?xml version="1.0" encoding="UTF-8"?>
<shop ${XSI} xmlns="urn:shop" xsi:schemaLocation="urn:shop model/shop.xsd">
  <item list-price="3"/>
</shop>`;
    const document = await modelsWith({ 'model/shop.xsd': SHOP, 'a.xml': text }).load('a.xml');
    expect(document.contents.get(0).shop.item.get(0).listPrice).toBe(3);
    expect(textOf(document)).toBe(text);
  });

  test('a schema is read from the host of the document, and from no other', async () => {
    const files = Object.fromEntries(['here', 'there'].map((host) => [`memory://${host}/shop.xsd`, SHOP]));
    const errorsWith = async (host) => {
      const content = `<shop ${XSI} xmlns="urn:shop" xsi:schemaLocation="urn:shop memory://${host}/shop.xsd"/>`;
      const { errors } = await modelsWith(files).load('memory://here/a.xml', { content, lenient: true });
      return errors.map(({ code }) => code);
    };
    expect([await errorsWith('here'), await errorsWith('there')]).toEqual([[], ['unknownPackage']]);
  });

  test('a schema that extends that of the root takes its place', async () => {
    const text = `<shop xmlns="urn:shop" xmlns:x="urn:extras" ${XSI} xsi:schemaLocation="urn:shop shop.xsd urn:extras extras.xsd">
      <x:gift for="Ada"/></shop>`;
    const document = await modelsWith({ 'shop.xsd': SHOP, 'extras.xsd': EXTRAS, 'a.xml': text }).load('a.xml');
    expect(document.contents.get(0).shop.item.map((each) => each.for)).toEqual(['Ada']);
  });

  test('without a namespace, each gets the schema that declares its root', async () => {
    const one = (name) => schema(`<xs:element name="${name}" type="xs:int"/>`, '');
    const models = modelsWith({ 'a.xsd': one('a'), 'b.xsd': one('b'), 'b.xml': '<b>2</b>' });
    await models.load('a.xsd');
    await models.load('b.xsd');
    expect((await models.load('b.xml')).contents.get(0).b).toBe(2);
  });

  test('a redefined type is meant by its name', async () => {
    const main = schema(`<xs:redefine schemaLocation="shop.xsd"><xs:complexType name="item"><xs:complexContent>
      <xs:extension base="t:item"><xs:attribute name="colour"/></xs:extension>
    </xs:complexContent></xs:complexType></xs:redefine>`);
    const text = `<item xmlns="urn:shop" ${XSI} xsi:type="item" colour="red" xsi:schemaLocation="urn:shop main.xsd"/>`;
    const document = await modelsWith({ 'shop.xsd': SHOP, 'main.xsd': main, 'a.xml': text }).load('a.xml');
    expect(document.contents.get(0).item.colour).toBe('red');
  });

  test('several global IDs are valid, and so is a qualified name of an enumeration under any prefix', async () => {
    const content = `<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/><xs:element name="unit">
      <xs:simpleType><xs:restriction base="xs:QName"><xs:enumeration value="t:metre"/></xs:restriction></xs:simpleType>
    </xs:element>`;
    const models = modelsWith({ 'a.xsd': schema(content) });
    expect(validate(await models.load('a.xsd'))).toEqual([]);
    const unit = (name) => models.load(`${name}.xml`, { content: `<s:unit xmlns:s="urn:shop">s:${name}</s:unit>` });
    expect(validate(await unit('metre'))).toEqual([]);
    expect(validate(await unit('mile'))[0].message).toContain('must be one of {urn:shop}metre');
  });

  test("another namespace's ##other admits all but that namespace", async () => {
    const base = schema(
      '<xs:group name="rest"><xs:sequence><xs:any namespace="##other"/></xs:sequence></xs:group>',
      'urn:base',
    );
    const main = schema(
      `<xs:import namespace="urn:base" schemaLocation="base.xsd"/>
      <xs:element name="box"><xs:complexType><xs:group ref="b:rest"/></xs:complexType></xs:element>`,
      'urn:shop',
      'xmlns:b="urn:base"',
    );
    const box = (namespace) => `<box xmlns="urn:shop"><thing xmlns="${namespace}"/></box>`;
    const models = modelsWith({ 'base.xsd': base, 'main.xsd': main, 'a.xml': box('urn:x'), 'b.xml': box('urn:base') });
    await models.load('main.xsd');
    expect((await models.load('a.xml')).contents.get(0).box.any).toHaveLength(1);
    await expect(models.load('b.xml')).rejects.toThrow("has no feature 'thing'");
  });
});

test('nothing remote is read, even by a resource set that could', async () => {
  const asked = [];
  const web = {
    canHandle: ({ scheme }) => scheme === 'https',
    read: async (uri) => asked.push(String(uri)),
    write() {},
  };
  const files = {
    'main.xsd': schema('<xs:import namespace="urn:far" schemaLocation="https://example.org/far.xsd"/>'),
    'a.xml': `<a xmlns="urn:far" ${XSI} xsi:schemaLocation="urn:far https://example.org/far.xsd"/>`,
  };
  const models = new ResourceSet({ formats: [xmi, xsd], uriHandlers: [memoryHandler(files), web] });
  await expect(models.load('main.xsd')).rejects.toThrow('--map https://example.org/far.xsd=FILE');
  await expect(models.load('a.xml')).rejects.toThrow("no package has the namespace 'urn:far'");
  expect(asked).toEqual([]);
});
