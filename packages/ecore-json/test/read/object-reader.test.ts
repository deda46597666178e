import { copy, definePackage } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import {
  codesOf,
  eClass,
  errorsOf,
  load,
  N,
  nodes,
  resourceWith,
  rootOf,
  roundTrip,
  textOf,
  valueOf,
} from '../nodes.js';

test('an unknown member is an error, which a lenient load skips', async () => {
  const text = '{ "eClass": "urn:t#//N",\n  "nane": { "a": [1] }, "size": 1 }';
  expect(await errorsOf(text)).toEqual(["2:3 unknownFeature class N has no feature 'nane'. Did you mean 'name'?"]);
  expect((await rootOf(text, { lenient: true })).size).toBe(1);
});

test.each([{ tags: 'a' }, { tags: {} }, { kids: {} }, { kids: [1] }, { group: [{}] }])(
  'a value of the wrong form is an error: %j',
  async (members) => {
    expect(await codesOf({ eClass, ...members })).toEqual(['illegalValue']);
  },
);

test('a root without a class takes that of the option, or is an error', async () => {
  expect((await rootOf({ name: 'a' }, { rootClass: N })).eClass()).toBe(N);
  expect(await errorsOf({})).toEqual(["1:1 unknownClass a root needs the member 'eClass', which names its class"]);
});

test('an unknown or unfitting class is an error anywhere', async () => {
  const kids = [{ eClass: 'urn:t#//Sup' }, { eClass: 'urn:t#//Data' }];
  expect(await codesOf({ eClass, kids })).toEqual(['unknownClass', 'illegalValue']);
});

test('a fraction, a bare string for a reference and a reference to nothing are each reported', async () => {
  expect(await codesOf({ eClass, size: 1.5, refs: ['/', { $ref: 'nobody' }] })).toEqual([
    'illegalValue',
    'illegalValue',
    'unresolvedReference',
  ]);
});

test('an unknown namespace is named, and not opened', async () => {
  const files = { 'memory:/meta': textOf(resourceWith(copy(nodes))) };
  expect(await errorsOf({ eClass: 'memory:/meta#//N' }, { files })).toEqual([
    "1:11 unknownPackage no package has the namespace 'memory:/meta'; load its .ecore file first",
  ]);
});

test('a metamodel that a class names by its file is loaded, and a save names it so again', async () => {
  const files = { 'memory:/t.json': textOf(resourceWith(copy(nodes))) };
  expect(valueOf(await load({ eClass: 't.json#//N', name: 'a' }, { files, packages: [] }))).toEqual({
    eClass: 't.json#//N',
    name: 'a',
  });
});

test('a metamodel may stand in one file with its instances', async () => {
  const own = copy(nodes);
  const text = textOf(resourceWith([own as never, own.getEClass('N').create({ name: 'a' })], { packages: [] }));
  expect(valueOf(await load(text, { packages: [] }))[1]).toEqual({ eClass: '#/0/N', name: 'a' });
});

test('a member that is given twice is an error', async () => {
  expect(await codesOf('{"eClass":"urn:t#//N","name":"a","name":"b"}')).toEqual(['duplicateMember']);
});

test('a name such as __proto__ is just a name', async () => {
  const features = Object.fromEntries(['__proto__', 'constructor', 'eClass'].map((name) => [name, 'EString']));
  const odd = definePackage({ name: 'odd', nsURI: 'urn:odd', classes: { A: { features } } });
  const object = odd.getEClass('A').create();
  for (const name of Object.keys(features)) object.eSet(name, 'x');
  expect(Object.keys(await roundTrip(object, { packages: [odd] }))).toEqual([
    'eClass',
    '__proto__',
    'constructor',
    'eClass_',
  ]);
  expect(await codesOf('{"eClass":"urn:t#//N","__proto__":{"name":"a"}}')).toEqual(['unknownFeature']);
});

test('objects know where they stood', async () => {
  const resource = await load('{"eClass":"urn:t#//N","kids":[\n  {}]}', { locations: true });
  expect(resource.locationOf(resource.contents.get(0).kids.get(0))).toEqual({ line: 2, column: 3 });
});

test('reading stops at the limit of errors', async () => {
  expect(await codesOf({ eClass, a: 1, b: 1, c: 1 }, { maxErrors: 1 })).toEqual(['unknownFeature', 'limitExceeded']);
});
