import { copy, Ecore, SaveError } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import {
  eClass,
  load,
  N,
  newSet,
  nodes,
  ref,
  resourceWith,
  rootOf,
  roundTrip,
  saved,
  Sub,
  textOf,
  valueOf,
} from '../nodes.js';

test('a reference has the actual class of its target', async () => {
  const kid = Sub.create();
  expect((await roundTrip(N.create({ kids: [kid], refs: [kid] }))).refs).toEqual([
    { eClass: 'urn:t#//Sub', $ref: '//@kids.0' },
  ]);
});

test('a target in the same file is named by its id, its ID attribute or its path', () => {
  const kids = [N.create({ code: 'x' }), N.create({ code: 'c' }), N.create()];
  const other = N.create();
  const resource = resourceWith([N.create({ kids, refs: [...kids, other] }), other]);
  resource.setID(kids[0], 'i');
  expect(valueOf(resource)[0].refs).toEqual(['i', 'c', '/0/@kids.2', '/1'].map(ref));
  expect(saved(copy(nodes)).eClassifiers[0].eStructuralFeatures[5].eOpposite.$ref).toBe('//N/parent');
});

test('a target elsewhere has a URI, relative where it can be', () => {
  const resource = resourceWith(N.create());
  for (const uri of ['memory:/sub/b.json', 'urn:other']) {
    const target = N.create();
    resource.resourceSet!.createResource(uri).contents.add(target);
    resource.contents.get(0).refs.add(target);
  }
  expect(valueOf(resource).refs).toEqual([ref('sub/b.json#/'), ref('urn:other#/')]);
});

test('a child in another file is a reference, keeps its place, and loads as a proxy', async () => {
  const document = { eClass, kids: [ref('b.json#/'), { name: 'here' }] };
  const resource = await load(document);
  expect(resource.contents.get(0).kids.get(0).eIsProxy()).toBe(true);
  const other = await resource.resourceSet!.load('memory:/b.json', { content: JSON.stringify({ eClass }) });
  expect(resource.contents.get(0).kids.get(0)).toBe(other.contents.get(0));
  expect(valueOf(resource)).toEqual(document);
  expect(valueOf(other)).toEqual({ eClass, parent: ref('a.json#/') });
});

test('references may point forward, and the class of a local one is ignored', async () => {
  const root = await rootOf({
    eClass,
    refs: [{ $ref: '//@kids.0' }, { eClass: 'wrong', $ref: 'a#b' }],
    kids: [{}, { '@id': 'a#b' }],
  });
  expect([...root.refs]).toEqual([...root.kids]);
});

test.each(['refs', 'near'])('a reference to another file is a proxy until that is loaded (%s)', async (name) => {
  const root = await rootOf({ eClass, [name]: [{ eClass: 'urn:t#//Sub', $ref: 'b.json#/0' }, { $ref: 'b.json#/1' }] });
  expect(root.eList(name).map((each) => [each.eIsProxy(), each.eClass().name])).toEqual([
    [true, 'Sub'],
    [true, 'N'],
  ]);
  const other = await root
    .eResource()!
    .resourceSet!.load('memory:/b.json', { content: textOf(resourceWith([Sub.create(), N.create()])) });
  expect([...root.eList(name)]).toEqual([...other.contents]);
});

test('a reference into a known package needs no class', async () => {
  const ECORE = Ecore.ePackage.nsURI;
  const attribute = await rootOf({ eClass: `${ECORE}#//EAttribute`, eType: { $ref: `${ECORE}#//EInt` } });
  expect(attribute.eType).toBe(Ecore.EInt);
});

test('both ends of a two-way reference keep their written order, without duplicates', async () => {
  const likes = [ref('/1'), ref('/0')];
  const document = [
    { eClass, likes, likedBy: likes },
    { eClass, likes, likedBy: likes },
  ];
  expect(valueOf(await load(document))).toEqual(document);
  expect(valueOf(await load({ eClass, likes: [ref('/'), ref('/')] }))).toEqual({
    eClass,
    likes: [ref('/')],
    likedBy: [ref('/')],
  });
});

test('ids are always read and written, and the option writes null for none', async () => {
  const document = { eClass, '@id': 7, kids: [{ _id: 'old' }, { '@id': null }] };
  expect(valueOf(await load(document))).toEqual({ eClass, '@id': '7', kids: [{ '@id': 'old' }, {}] });
  expect(valueOf(await load(document, { useID: true })).kids).toEqual([{ '@id': 'old' }, { '@id': null }]);
});

test('an ID attribute is an ordinary member, and a resource can generate ids', () => {
  const resource = resourceWith(N.create({ code: 'c' }));
  resource.generatesIDs = true;
  const grandchild = N.create();
  expect(resource.getEObject('none')).toBe(null);
  resource.contents.get(0).kids.add(N.create({ kids: [grandchild] }));
  const uuid = { '@id': expect.stringMatching(/^[\da-f-]{36}$/) };
  expect(valueOf(resource)).toEqual({ eClass, ...uuid, code: 'c', kids: [{ ...uuid, kids: [uuid] }] });
  expect(resource.getEObject(resource.getID(grandchild)!)).toBe(grandchild);
});

test('a reference to an object in no resource is refused', () => {
  const resource = resourceWith(N.create({ refs: [N.create()] }));
  expect(() => resource.serialize()).toThrow(SaveError);
  expect(() => resource.serialize()).toThrow(/refs of N at \/ cannot be saved: .* in no resource/);
});

test('a class in a package without a namespace is named so that it is found again, or refused', async () => {
  const nameless = () => {
    const ePackage = copy(nodes);
    ePackage.nsURI = ePackage.eSubpackages.get(0).nsURI = null;
    return ePackage;
  };
  const inSubpackage = (ePackage) => ePackage.eSubpackages.get(0).getEClass('M').create();

  const below = nameless();
  below.nsURI = 'urn:t';
  expect(await roundTrip(inSubpackage(below), { packages: [below] })).toEqual({ eClass: 'urn:t#//sub/M' });

  const inFile = nameless();
  const resource = resourceWith(inSubpackage(inFile), { packages: [] });
  const metamodel = resource.resourceSet.createResource('memory:/t.ecore');
  metamodel.contents.add(inFile);
  const files = { 'memory:/t.ecore': textOf(metamodel) };
  expect((await rootOf(textOf(resource), { files, packages: [] })).eClass().name).toBe('M');

  const nowhere = nameless();
  expect(() => saved(inSubpackage(nowhere), { packages: [nowhere] })).toThrow(/no package with an nsURI/);
});

test('a save as JSON warns that it leaves out the location of the metamodel', async () => {
  const content = `<t:N xmlns:t="urn:t" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:t t.ecore"/>`;
  const resource = await newSet().load('memory:/a.xmi', { content });
  await resource.save();
  expect(resource.warnings).toEqual([]);
  for (const to of ['memory:/a.json', 'memory:/b.json']) await resource.save({ to });
  expect(resource.warnings).toMatchObject([
    { code: 'droppedContent', message: expect.stringMatching(/schemaLocation/) },
  ]);
});
