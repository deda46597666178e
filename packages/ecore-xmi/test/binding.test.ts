import { definePackage, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { xmi } from '../src/index.js';
import { nodeFile, nodePackage, open, saved } from './nodes.js';
import { newSet, XMI } from './shop.js';

const KIDS = nodeFile(['<kids name="x"/>', '<kids name="y"/>'], ' name="b"');
const hrefsOf = (resource) => saved(resource).match(/(?<=href=")[^"]*/g);

test.each([
  ['read', ({ root }) => root.friend],
  ['set', ({ root, the }) => (root.friend = the('x'))],
])('a reference that was %s keeps its target through two reloads and a move', async (_, use) => {
  const model = await open(nodeFile(['<friend href="b.xmi#//@kids.0"/>']), {}, { 'b.xmi': KIDS });
  const other = await model.set.load('b.xmi');
  use(model);
  await (await model.set.load('c.xmi', { content: nodeFile([]) })).reload({ content: nodeFile([]) });
  await other.reload();
  await other.reload();
  other.contents.get(0).kids.move(0, 1);
  expect([hrefsOf(model.resource), model.root.friend.name]).toEqual([['b.xmi#//@kids.1'], 'x']);
});

test('a reference whose path leads through a third file is bound once that is there', async () => {
  const files = { 'b.xmi': nodeFile(['<main href="c.xmi#/"/>']), 'c.xmi': KIDS };
  const { root, the } = await open(nodeFile(['<friend href="b.xmi#//@main/@kids.0"/>']), {}, files);
  the('b').kids.move(0, 1);
  expect(root.friend.name).toBe('x');
});

test('the container of a root is bound, though that does not list its child', async () => {
  const { resource, the } = await open(nodeFile(['<parent href="b.xmi#//@kids.0"/>']), {}, { 'b.xmi': KIDS });
  the('b').kids.move(0, 1);
  expect(hrefsOf(resource)).toEqual(['b.xmi#//@kids.1']);
});

test('a child in another file is adopted although its proxy has moved before that file comes', async () => {
  const { set, root, node } = await open(
    nodeFile(['<kids href="b.xmi#/"/>']),
    {},
    { 'b.xmi': KIDS },
    { follow: false },
  );
  root.kids.insert(0, node('first'));
  expect((await set.load('b.xmi')).contents.get(0).eContainer()).toBe(root);
});

test('a reference in a feature map is bound', async () => {
  const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
  const see = { type: 'EObject', many: true, derived: true, ...xml({ kind: 'element', group: '#group' }) };
  const ePackage = definePackage({
    name: 'g',
    nsURI: 'urn:g',
    classes: { Box: { features: { group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) }, see } } },
  });
  const set = newSet({ extendedMetaData: true }, [ePackage, nodePackage()], { 'b.xmi': KIDS });
  const resource = await set.load('a.xml', { content: '<g:Box xmlns:g="urn:g"><see>b.xmi#//@kids.0</see></g:Box>' });
  set.getResource('b.xmi').contents.get(0).kids.move(0, 1);
  expect(resource.contents.get(0).see.get(0).name).toBe('x');
});

test('a path through a proxy can be followed again after it has failed', async () => {
  const { set, resource } = await open(
    nodeFile(['<friend href="b.xmi#/"/>']),
    {},
    { 'b.xmi': KIDS },
    { follow: false },
  );
  expect(resource.getEObject('//@friend/@kids.0')).toBeNull();
  await set.load('b.xmi');
  expect(resource.getEObject('//@friend/@kids.0').name).toBe('x');
});

test('an unload names the second object with an id by its path, and leaves a child in another file alone', async () => {
  const lines = ['<kids xmi:id="i" name="a"/>', '<kids xmi:id="i" name="b"/>', '<kids href="b.xmi#/"/>'];
  const { resource, the } = await open(nodeFile(lines, ` ${XMI}`), {}, { 'b.xmi': KIDS.replace('"b"', '"far"') });
  const objects = ['a', 'b', 'far'].map(the);
  resource.unload();
  expect(objects.map((each) => each.eProxyURI()?.fragment)).toEqual(['i', '//@kids.1', undefined]);
});

test('generated ids go to the objects of the file, and not to its children in other files', async () => {
  const { resource, root, the, node, set } = await open(nodeFile(['<kids href="b.xmi#/"/>']), {}, { 'b.xmi': KIDS });
  resource.generatesIDs = true;
  const [added, far] = [node('added'), node('far')];
  set.createResource('c.xmi').contents.add(far);
  added.main = far;
  root.kids.add(added);
  resource.setID(root, 'own');
  expect([root, added, the('b'), far].map((each) => resource.getID(each) !== null)).toEqual([true, true, false, false]);
});

test('where two ends disagree, a list has the say, and the loser keeps its other targets', async () => {
  const ePackage = definePackage({
    name: 't',
    nsURI: 'urn:t',
    classes: {
      P: {
        features: {
          name: { type: 'EString', id: true },
          all: { type: 'P', many: true, containment: true },
          boss: { type: 'P', opposite: 'staff' },
          staff: { type: 'P', many: true },
        },
      },
    },
  });
  const people = [
    'name="a" staff="c d"',
    'name="b" staff="c e"',
    'name="c"',
    'name="d"',
    'name="e" boss="a"',
    'name="f" staff="g"',
    'name="g"',
    'name="h" staff="g"',
  ];
  const resource = await newSet({}, [ePackage]).load('a.xmi', {
    content: `<t:P xmlns:t="urn:t">${people.map((each) => `<all ${each}/>`).join('')}</t:P>`,
  });
  expect([
    resource.contents
      .get(0)
      .all.map((each) => `${each.name}:${each.eIsSet('staff') ? each.staff.map(({ name }) => name) : '-'}`),
    resource.warnings.map(({ message }) => message),
  ]).toEqual([
    ['a:d', 'b:c,e', 'c:-', 'd:-', 'e:-', 'f:-', 'g:-', 'h:g'],
    [
      "P 'a' loses P 'c' from staff, since the opposite end disagrees",
      "P 'e' loses P 'a' from boss, since the opposite end disagrees",
      "P 'f' loses P 'g' from staff, since the opposite end disagrees",
    ],
  ]);
});

test('a second load gives the resource as it is, without reading its file again', async () => {
  const memory = memoryHandler({ 'a.xmi': new TextEncoder().encode(KIDS) });
  const set = new ResourceSet({ formats: [xmi], uriHandlers: [memory], packages: [nodePackage()] });
  const [one, two] = await Promise.all([set.load('a.xmi'), set.load('a.xmi')]);
  const root = one.contents.get(0);
  memory.files.clear();
  expect([two, await set.load('a.xmi'), one.contents.get(0), root.eIsProxy()]).toEqual([one, one, root, false]);
  await expect(set.load('other:/a.xmi')).rejects.toThrow('Map it with uriMap');
  await expect(new ResourceSet().load('other:/a.xmi')).rejects.toThrow('Pass one');
});

test('a resource tells once that it is unloaded, and lets go of roots that it was given since', async () => {
  const { resource, node } = await open(KIDS);
  const heard = [];
  resource.observe(({ property, newValue }) => property === 'isLoaded' && heard.push(newValue));
  resource.unload();
  resource.unload();
  resource.contents.add(node('late'));
  resource.unload();
  expect([heard, resource.contents.length]).toEqual([[false], 0]);
});

test('a set follows entries of its URI map that come and go after a file was found', async () => {
  const { set, resource } = await open(KIDS);
  const found = () => set.getResource('alias:/a.xmi');
  expect([
    found(),
    (set.uriMap.set('alias:/a.xmi', 'a.xmi'), found()),
    (set.uriMap.delete('alias:/a.xmi'), found()),
  ]).toEqual([null, resource, null]);
});

test('a resource that waited for a file is collected once it is unloaded and removed', async () => {
  const { set } = await open(KIDS);
  const use = async () => {
    const resource = await set.load('c.xmi', { content: nodeFile(['<friend href="gone.xmi#/"/>']) });
    resource.unload();
    set.resources.remove(resource);
    return new WeakRef(resource);
  };
  const held = await use();
  await set.load('d.xmi', { content: KIDS });
  await new Promise((done) => setTimeout(done));
  globalThis.gc();
  expect([held.deref() === undefined, set.resources.length]).toEqual([true, 2]);
});

test('files join the set in the order in which they are referred to', async () => {
  const to = (...names) => nodeFile(names.map((name) => `<links href="${name}.xmi#/"/>`));
  const { set } = await open(to('b', 'c'), {}, { 'b.xmi': to('d'), 'c.xmi': to('e'), 'd.xmi': KIDS, 'e.xmi': KIDS });
  expect(set.resources.map(({ uri }) => uri.lastSegment[0]).join('')).toBe('abcde');
});

test('problems of one tag are in the order of its attributes', async () => {
  const { resource } = await open(
    `<xmi:XMI ${XMI} xmlns:n="urn:n" p="1" q="1"><n:Node x="1" y="1"><tags v="1" w="1"/></n:Node></xmi:XMI>`,
  );
  const quoted = (problems) => problems.map(({ message }) => /'(\w)'/.exec(message)[1]).join('');
  expect([quoted(resource.errors), quoted(resource.warnings)]).toEqual(['xy', 'pqvw']);
});

test('a reference by the namespace of a subpackage keeps its target, though it was never read', async () => {
  const ECORE =
    'xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  const set = newSet({}, []);
  const note = await set.load('note.xmi', {
    content: `<ecore:EAnnotation ${ECORE} references="urn:sub#//sub/Thing"/>`,
  });
  const inner =
    '<eSubpackages name="sub" nsURI="urn:sub"><eClassifiers xsi:type="ecore:EClass" name="Thing"/></eSubpackages>';
  const meta = await set.load('m.ecore', {
    content: `<ecore:EPackage ${ECORE} name="m" nsURI="urn:m">${inner}</ecore:EPackage>`,
  });
  const thing = meta.getEObject('//sub/Thing');
  thing.name = 'Renamed';
  expect(note.contents.get(0).references.get(0).name).toBe('Renamed');
});

test('a file can be read again while another has a reference to an object in no file', async () => {
  const { set, root, node, the } = await open(
    nodeFile(['<links href="b.xmi#/"/>']),
    {},
    { 'b.xmi': nodeFile([], ' name="b"') },
  );
  root.friend = node('loose');
  await set.getResource('b.xmi').reload();
  expect(root.links.get(0)).toBe(the('b'));
});

test('of two loads that both need a file, the later keeps the objects of the earlier', async () => {
  const files = { 'b.xmi': nodeFile(['<links href="c.xmi#/"/>']), 'c.xmi': nodeFile([]) };
  const memory = memoryHandler(files);
  const [reached, release] = [gate(), gate()];
  let reads = 0;
  const read = async (uri, options) => {
    if (uri.lastSegment === 'c.xmi' && reads++ === 0) await (reached.resolve(), release.promise);
    return memory.read(uri, options);
  };
  const handler = { canHandle: () => true, read };
  const set = new ResourceSet({ formats: [xmi], uriHandlers: [handler], packages: [nodePackage()] });
  const loading = set.load('memory:/b.xmi');
  await reached.promise;
  const first = (await set.load('memory:/c.xmi')).contents.get(0);
  release.resolve();
  expect((await loading).contents.get(0).links.get(0)).toBe(first);
});

function gate() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}
