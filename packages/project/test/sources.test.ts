import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { ResourceSet } from '@emfkit/ecore';
import { generatorSettingsOf } from '@emfkit/ecore/internal';
import { fileSystem } from '@emfkit/ecore/node';
import { binary } from '@emfkit/ecore-binary';
import { xmi } from '@emfkit/ecore-xmi';
import { loadGenModel, openProject } from '../src/node.js';
import { attribute, CITY, eClass, ecore, filesIn, folderWith, LIBRARY } from './folders.js';

describe('XML Schemas', () => {
  const schema = (content, namespace = 'urn:flow') =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"${namespace && ` targetNamespace="${namespace}"`}>${content}</xs:schema>`;
  const root = (name) =>
    `<xs:element name="${name}"><xs:complexType><xs:attribute name="the-name" type="xs:string"/></xs:complexType></xs:element>`;
  const FLOW = `<!-- Ours. -->\n<flow  xmlns='urn:flow' the-name='Order'/>\n`;

  test('a document finds the schema of its namespace that no other includes, and one edit is one change', async () => {
    const folder = folderWith({
      'schemas/all.xsd': schema(`<xs:include schemaLocation="a-part.xsd"/>${root('other')}`),
      'schemas/a-part.xsd': schema(root('flow')),
      'order.flow': FLOW,
      'pom.xml': '<project/>',
    });
    const project = await openProject(folder);
    expect(project.files).toEqual(['order.flow']);
    const document = await project.load('order.flow');
    expect([...document.errors, ...document.warnings]).toEqual([]);
    expect(document.contents.get(0).eClass().eResource().uri.lastSegment).toBe('all.xsd');
    document.contents.get(0).flow.theName = 'Refund';
    await project.save();
    expect(filesIn(folder)['order.flow']).toBe(FLOW.replace('Order', 'Refund'));
  });

  test('without a namespace, the root element picks the schema', async () => {
    const files = {
      'a.xsd': schema(root('a'), ''),
      'b.xsd': schema(root('b'), ''),
      'x.xml': '<b the-name="B"/>',
      'y.xml': '<c/>',
    };
    const project = await openProject(folderWith(files));
    expect(project.files).toEqual(['x.xml']);
    expect((await project.load('x.xml')).contents.get(0).b.theName).toBe('B');
  });

  test('an .ecore file counts before a schema, even one that the document names', async () => {
    const located = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:flow flow.xsd"';
    const folder = folderWith({
      'flow.xsd': schema(root('Flow')),
      'flow.ecore': ecore('flow', [eClass('Flow')]),
      'a.xml': `<Flow xmlns="urn:flow" ${located}/>`,
    });
    expect((await (await openProject(folder)).load('a.xml')).contents.get(0).eClass().name).toBe('Flow');
  });
});

describe('binary files', () => {
  async function cityWithBinaryLoans() {
    const folder = folderWith(CITY);
    const loans = await (await openProject(folder)).load('desk/loans.xmi');
    writeFileSync(join(folder, 'desk/loans.xmi'), loans.serialize({ format: binary }));
    return folder;
  }

  test('one that is not loaded follows a move, and stays binary', async () => {
    const folder = await cityWithBinaryLoans();
    const project = await openProject(folder);
    (await project.load('books.xmi')).contents.get(0).books.move(0, 1);
    await project.save();
    expect(readFileSync(join(folder, 'desk/loans.xmi'), 'latin1')).toMatch(/^\x89emf/);
    const loans = await (await openProject(folder)).load('desk/loans.xmi');
    expect(loans.contents.get(0).loans.get(0).book.title).toBe('Emma');
  });

  test('one is found by its content, and its metamodel by its namespace', async () => {
    const loans = readFileSync(join(await cityWithBinaryLoans(), 'desk/loans.xmi'));
    const project = await openProject(folderWith({ 'elsewhere/lib.ecore': LIBRARY, loans }));
    expect(project.files).toEqual(['elsewhere/lib.ecore', 'loans']);
    expect((await project.load('loans')).contents.get(0).loans).toHaveLength(1);
  });
});

describe('generator models', () => {
  const genModel = (content, more = '') =>
    `<genmodel:GenModel xmlns:genmodel="http://www.eclipse.org/emf/2002/GenModel" ${more}>${content}</genmodel:GenModel>`;
  const FILES = {
    ...CITY,
    'model/books.genmodel': genModel(
      `<genPackages ecorePackage="lib.ecore#/"><genClasses ecoreClass="lib.ecore#//Book" labelFeature="#//lib/Book/pages">
        <genFeatures property="Readonly" ecoreFeature="ecore:EAttribute lib.ecore#//Book/title"/>
      </genClasses></genPackages>`,
      'usedGenPackages="../base/base.genmodel#//base ../gone.genmodel#//gone"',
    ),
    'base/base.ecore': ecore('base', [eClass('Named', [attribute('name'), attribute('code')])]),
    'base/base.genmodel': genModel(`<genPackages><ecorePackage href="base.ecore#/"/>
      <genClasses labelFeature="//@genPackages.0/@genClasses.0/@genFeatures.0"><ecoreClass href="base.ecore#//Named"/>
        <genFeatures><ecoreFeature href="base.ecore#//Named/code"/></genFeatures>
      </genClasses></genPackages>`),
  };
  const modelsIn = () => new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });

  test('one gives its packages, and its settings to them and to those that it uses', async () => {
    const models = modelsIn();
    const [lib, ...others] = await loadGenModel(models, join(folderWith(FILES), 'model/books.genmodel'));
    expect([lib.name, others]).toEqual(['lib', []]);
    expect(generatorSettingsOf(lib.getEClass('Book')).get('labelFeature')).toBe('pages');
    expect(generatorSettingsOf(models.packages.get('urn:base').getEClass('Named')).get('labelFeature')).toBe('code');
  });

  test('a project applies the one beside a metamodel', async () => {
    const [book] = (await (await openProject(folderWith(FILES))).load('books.xmi')).contents.get(0).books;
    expect(generatorSettingsOf(book.eClass().getEStructuralFeature('title')).get('property')).toBe('Readonly');
  });

  test('what is wrong with one is an error', async () => {
    const folder = folderWith({
      'a.genmodel': '<Other/>',
      'b.genmodel': genModel('<genPackages ecorePackage="gone.ecore#/"/>'),
    });
    await expect(loadGenModel(modelsIn(), join(folder, 'a.genmodel'))).rejects.toThrow('this is no generator model');
    await expect(loadGenModel(modelsIn(), join(folder, 'b.genmodel'))).rejects.toThrow('gone.ecore');
  });
});
