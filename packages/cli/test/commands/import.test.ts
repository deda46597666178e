import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { SHOP, TEA, workspace, XSI } from '../workspace.js';

const schema = (name, content) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:base="urn:base" targetNamespace="urn:${name}">\n${content}\n</xs:schema>`;
const FILES = {
  'schemas/flow.xsd': schema(
    'flow',
    `<xs:import namespace="urn:base" schemaLocation="https://example.org/base.xsd"/><xs:element name="flow" type="base:named"/>`,
  ),
  'schemas/base.xsd': schema('base', '<xs:complexType name="named"><xs:attribute name="the-name"/></xs:complexType>'),
  'order.flow': `<flow  xmlns='urn:flow' the-name='Order'/>`,
};
const MAP = '--map https://example.org/base.xsd=schemas/base.xsd';

test('import writes a metamodel for each namespace, with which the documents open', () => {
  const { emfkit } = workspace(FILES);
  expect(emfkit(`import schemas/flow.xsd --out model ${MAP}`)).toEqual({
    status: 0,
    out: 'created model/flow.ecore\ncreated model/base.ecore\n',
    err: '',
  });
  expect(emfkit('query order.flow flow.theName -m model --extended-metadata').out).toBe('Order\n');
});

test('a remote import is an error that names --map, and nothing is written', () => {
  const { emfkit, read } = workspace(FILES);
  const { status, err } = emfkit('import schemas/flow.xsd --out model');
  expect([status, read('model/flow.ecore')]).toEqual([1, null]);
  expect(err).toMatch(
    /^schemas\/flow.xsd:2:1: error: .*nothing is fetched.* --map https:\/\/example.org\/base.xsd=FILE/,
  );
});

test('a document gets its schema from -m, from its schemaLocation, from its folder or from the project', () => {
  const located = `<flow xmlns="urn:flow" ${XSI} xsi:schemaLocation="urn:flow schemas/flow.xsd" the-name="Order"/>`;
  const { emfkit, read } = workspace({ ...FILES, 'located.xml': located, 'schemas/beside.xml': FILES['order.flow'] });
  for (const call of ['order.flow -m schemas/flow.xsd', 'located.xml', 'schemas/beside.xml', 'order.flow --project .'])
    expect(emfkit(`query ${call} flow.theName ${MAP}`)).toEqual({ status: 0, out: 'Order\n', err: '' });
  emfkit(`convert order.flow copy.flow --keep-layout -m schemas/flow.xsd ${MAP}`);
  expect(read('copy.flow')).toBe(FILES['order.flow']);
}, 60_000);

test('generate and diagram take a schema', () => {
  const { emfkit, read } = workspace(FILES);
  expect(emfkit(`generate schemas/flow.xsd schemas/base.xsd --out code ${MAP}`).status).toBe(0);
  expect(read('code/base.ts')).toContain('export interface Named');
  expect(emfkit(`diagram schemas/flow.xsd ${MAP}`).out).toContain('class Named');
});

test('generate finds the metamodels of a generator model', () => {
  const genModel = `<genmodel:GenModel xmlns:genmodel="http://www.eclipse.org/emf/2002/GenModel">
    <genPackages ecorePackage="../model/shop.ecore#/"/></genmodel:GenModel>`;
  const { emfkit, folder } = workspace({ 'model/shop.ecore': SHOP, 'gen/all.genmodel': genModel });
  expect(emfkit('generate gen/all.genmodel --out code').status).toBe(0);
  expect(readdirSync(join(folder, 'code')).sort()).toEqual(['shop.definition.ts', 'shop.ts']);
});

test('convert writes the binary format when it is asked to, and reads it under any name', () => {
  const { emfkit, read } = workspace({ 'shop.ecore': SHOP, 'tea.xmi': TEA });
  expect(emfkit('convert tea.xmi small.xmi --to binary --binary-styles date,data-converter').status).toBe(0);
  expect(read('small.xmi').slice(1, 13)).toBe('emf\n\r\x1A\n\x01\0\0\0\x12');
  expect(emfkit('convert small.xmi tea.bin').status).toBe(0);
  expect(read('tea.bin')).toBe(TEA);
  expect(emfkit('convert tea.xmi a.bin --binary-version 1.1').status).toBe(2);
});
