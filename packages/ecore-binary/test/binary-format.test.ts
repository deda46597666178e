import { expect, test } from '@jest/globals';
import { randomPackage, randomRoots } from '@emfkit/arbitraries';
import { definePackage, equals } from '@emfkit/ecore';
import fc from 'fast-check';
import { binary, binaryFormat } from '../src/index.js';
import { ALL_STYLES, asXMI, java, modelsWith, sample } from './sample.js';

const FILES = [
  ['1.0.bin', {}],
  ['none.bin', { styles: [] }],
  ['texts.bin', { styles: ['dataConverter'] }],
  ['all.bin', { styles: ALL_STYLES }],
];

test.each(FILES)("Java's %s is read, with the metamodel that it names, and saved as it was", async (name) => {
  const resource = await modelsWith({ [name]: java(name) }).load(name);
  expect(asXMI(resource)).toBe(asXMI(await sample()));
  expect(resource.serialize()).toEqual(java(name));
});

test.each(FILES)("we write the bytes of Java's %s", async (name, options) => {
  expect((await sample()).serialize({ format: binaryFormat(options) })).toEqual(java(name));
});

test('the content tells the format, and no extension does', async () => {
  const models = modelsWith({ 'a.xmi': java('1.0.bin'), 'b.bin': java('sample.xmi') });
  const [a, b] = [await models.load('a.xmi'), await models.load('b.bin')];
  expect(a.serialize()).toEqual(java('1.0.bin'));
  expect(new TextDecoder().decode(b.serialize({ to: 'c.bin' }))).toMatch(/^<\?xml/);
  expect((await models.describeContent('a.xmi')).contentType).toBe('org.eclipse.emf.ecore.binary');
});

test("Java's serialized objects stay bytes", async () => {
  const [root] = (await modelsWith({ a: java('all.bin') }).load('a')).contents;
  expect(String(root.jo)).toMatch(/^ACED00057372000E6A6176612E7574696C2E44617465/);
});

test('ids are kept after the bytes that Java reads', async () => {
  const resource = await sample();
  resource.setID(resource.contents.get(0).kids.get(1), 'second');
  const content = resource.serialize({ format: binary });
  expect(content.slice(0, java('1.0.bin').length)).toEqual(java('1.0.bin'));
  expect((await modelsWith().load('a', { content })).getEObject('second').s).toBe('two');
});

test('a reference to an object in no resource is refused', async () => {
  const resource = await sample();
  const [root] = resource.contents;
  root.to.add(root.eClass().create());
  expect(() => resource.serialize({ format: binary })).toThrow(/to of Node.* cannot be saved: .*in no resource/);
});

test('a metamodel may stand before its instances in one file', async () => {
  const ePackage = definePackage({ name: 'own', nsURI: 'urn:own', classes: { Thing: { features: { size: 'EInt' } } } });
  const resource = modelsWith().createResource('a');
  resource.contents.addAll([ePackage, ePackage.getEClass('Thing').create({ size: 3 })]);
  const [read, thing] = (await modelsWith().load('a', { content: resource.serialize({ format: binary }) })).contents;
  expect([thing.eClass().ePackage === read, thing.size]).toEqual([true, 3]);
  resource.contents.move(0, 1);
  expect(() => resource.serialize({ format: binary })).toThrow('its package must come before');
});

test('a chain of references may be as long as the model', async () => {
  const resource = await sample();
  const [root] = resource.contents;
  const chain = Array.from({ length: 30_000 }, () => root.eClass().create());
  chain.forEach((node, i) => node.to.add(chain[i + 1] ?? root));
  root.eSet('kids', chain);
  const { kids } = (await modelsWith().load('a', { content: resource.serialize({ format: binary }) })).contents.get(0);
  expect(kids.every((node, i) => node.to.get(0) === (kids.at(i + 1) ?? node.parent))).toBe(true);
});

test('any model comes back the same, in any styles', async () => {
  const property = fc.asyncProperty(fc.gen(), fc.subarray(ALL_STYLES), async (g, styles) => {
    const ePackage = randomPackage(g);
    const resource = modelsWith({}, [ePackage]).createResource('a');
    resource.contents.addAll(randomRoots(g, ePackage));
    const content = resource.serialize({ format: binaryFormat({ styles }) });
    const read = await modelsWith({}, [ePackage]).load('a', { content });
    expect(equals(read.contents.toArray(), resource.contents.toArray())).toBe(true);
    expect(read.serialize()).toEqual(content);
  });
  await fc.assert(property, { numRuns: 150, seed: 1 });
}, 60_000);

test('options that no file can have are refused', () => {
  expect(() => binaryFormat({ version: '1.0', styles: ['date'] })).toThrow('Only version 1.1');
  expect(() => binaryFormat({ styles: ['dates'] })).toThrow("'dates' is no binary style");
});
