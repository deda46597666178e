import { pick } from '@emfkit/arbitraries';
import {
  definePackage,
  deleteObject,
  type DynamicEObject,
  memoryHandler,
  type Resource,
  ResourceSet,
  SaveError,
} from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { xmi, xmiFormat } from '../src/index.js';
import { load, newSet, shop, shopFile, textOf } from './shop.js';

const treePackage = () =>
  definePackage({
    name: 'tree',
    nsURI: 'urn:tree',
    classes: {
      Node: {
        features: {
          label: 'EString',
          key: 'EString',
          code: { type: 'EString', id: true },
          kids: { type: 'Node', many: true, containment: true },
          keyed: { type: 'Node', many: true, containment: true, keys: ['key'] },
          links: { type: 'Node', many: true },
          friends: { type: 'Node', many: true, opposite: 'fans' },
          fans: { type: 'Node', many: true },
        },
      },
    },
  });

const objectsIn = (resources: Iterable<Resource>) => [...resources].flatMap((each) => [...each.allContents()]);
const labels = (list: Iterable<DynamicEObject>) => Array.from(list, (each) => each.label as string);
const meaningOf = (objects: DynamicEObject[]) =>
  Object.fromEntries(objects.map((each) => [each.label, [labels(each.links), labels(each.friends).sort()]]));

test.each([false, true])('references that are never read keep their targets (keepLayout: %s)', async (keepLayout) => {
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.gen()), async (g) => {
      const tree = treePackage();
      const Node = tree.getEClass('Node');
      const [kids, keyed] = ['kids', 'keyed'].map((name) => Node.getEStructuralFeature(name)!);
      const handler = memoryHandler();
      const open = () =>
        new ResourceSet({ formats: [xmiFormat({ keepLayout })], uriHandlers: [handler], packages: [tree] });
      const saveAll = (set: ResourceSet) => Promise.all(set.resources.map((each) => each.save()));
      const word = () => pick(g, [null, null, 'x', 'y', 'a:b', 'a b']);

      const first = open();
      const nodes: DynamicEObject[] = ['a', 'b', 'c'].map((label) => Node.create({ label }));
      for (const node of nodes) first.createResource(`${node.label}.xmi`).contents.add(node);
      for (let i = 0; i < 12; i++) {
        const node = Node.create({ label: `n${i}`, key: word(), code: word() });
        pick(g, nodes)
          .eList(pick(g, [kids, keyed]))
          .add(node);
        nodes.push(node);
      }
      for (let i = 0; i < 25; i++) pick(g, nodes)[pick(g, ['links', 'friends'])].add(pick(g, nodes));
      await saveAll(first);
      const meaning: Record<string, string[][]> = meaningOf(nodes);

      const set = open();
      for (const label of ['c', 'a', 'b']) await set.load(`${label}.xmi`);
      for (let i = 0; i < 8; i++) {
        const objects = objectsIn(set.resources);
        const [node, other] = [pick(g, objects), pick(g, objects)];
        const below = [node, ...node.eAllContents()];
        const kind = pick(g, ['move', 'move', 'key', 'code', 'delete', 'uri', 'feature', 'reload']);
        const list = other.eList(pick(g, [kids, keyed]));
        if (kind === 'key' || kind === 'code') node[kind] = word();
        else if (kind === 'uri') node.eResource()!.uri = `folder${i}/${node.label}.xmi`;
        else if (kind === 'feature') kids.name = `kids${i}`;
        else if (kind === 'reload') await saveAll(set).then(() => node.eResource()!.reload());
        else if (node.eContainer() === null) continue;
        else if (kind === 'move' && list.includes(node)) list.move(list.indexOf(node), 0);
        else if (kind === 'move' && !below.includes(other)) list.insert(0, node);
        else if (kind === 'delete') {
          const gone = labels(below);
          deleteObject(node);
          for (const label of gone) delete meaning[label];
          for (const label in meaning)
            meaning[label] = meaning[label].map((all) => all.filter((each) => !gone.includes(each)));
        }
      }
      await saveAll(set);

      const last = open();
      for (const { uri } of set.resources) await last.load(uri);
      expect(meaningOf(objectsIn(last.resources))).toEqual(meaning);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) },
  );
});

const TOOLS = shopFile('<items xsi:type="shop:Tool" price="1"/><items xsi:type="shop:Tool" price="2"/>');
const REFERRER = shopFile(
  '<items xsi:type="shop:Tool"><similar xsi:type="shop:Tool" href="b.xmi#//@items.0"/></items>',
);

test('a save is refused if the target of an unread reference was taken out', async () => {
  const set = newSet({}, [shop], { 'a.xmi': REFERRER, 'b.xmi': TOOLS });
  const a = await set.load('a.xmi');
  set.getResource('b.xmi')!.contents.get(0).items.removeAt(0);
  expect(() => a.serialize()).toThrow(SaveError);
});

test('an unread reference goes to the new objects of a file that is removed and loaded again', async () => {
  const set = newSet({}, [shop], { 'a.xmi': REFERRER, 'b.xmi': TOOLS });
  const a = await set.load('a.xmi');
  set.resources.remove(set.getResource('b.xmi')!);
  const { items } = (await set.load('b.xmi')).contents.get(0);
  items.move(0, 1);
  expect(a.contents.get(0).items.get(0).similar.get(0)).toBe(items.get(1));
});

test('a child in a file of its own leaves its container when it is deleted', async () => {
  const set = newSet({}, [shop], { 'a.xmi': shopFile('<annex href="b.xmi#/"/>'), 'b.xmi': TOOLS });
  const a = await set.load('a.xmi');
  deleteObject(set.getResource('b.xmi')!.contents.get(0));
  expect(a.contents.get(0).annex).toBe(null);
});

test('an id with a colon is written after a #, and a repeated one as a path', async () => {
  const resource = await load(TOOLS);
  const [one, two] = resource.contents.get(0).items;
  one.code = two.code = 'a:b';
  one.similar.addAll([one, two]);
  expect(textOf(resource)).toContain('similar="#a:b //@items.1"');
});

describe.each([false, true])('after an unload (keepLayout: %s)', (keepLayout) => {
  const cases = ['a b', 'a#b', '/a'].flatMap((id) => [true, false].map((isRead) => [id, isRead] as const));
  test.each(cases)('the id %j is still written as a path (read: %s)', async (id, isRead) => {
    const tools = TOOLS.replace('price="1"', `code="${id}"`);
    const set = newSet({ keepLayout }, [shop], { 'a.xmi': REFERRER, 'b.xmi': tools });
    const a = await set.load('a.xmi');
    const { similar } = a.contents.get(0).items.get(0);
    if (isRead) similar.get(0);
    const before = textOf(a);
    set.getResource('b.xmi')!.unload();
    expect(textOf(a)).toBe(before);
    await set.load('b.xmi');
    expect([textOf(a), similar.get(0).code]).toEqual([before, id]);
  });
});

test('an id with a space that a file refers to stays as it is written while its target is not loaded', async () => {
  expect(textOf(await load(REFERRER.replace('//@items.0', 'a b')))).toContain('href="b.xmi#a b"');
});

test('a proxy into its own file is an attribute once it is resolved', async () => {
  const resource = await load(
    shopFile('<items xsi:type="shop:Tool"><similar xsi:type="shop:Tool" href="#/0/@items.0"/></items>'),
  );
  resource.contents.get(0).items.get(0).similar.get(0);
  expect(textOf(resource)).toContain('similar="//@items.0"');
});

test.each([{ keepUnknown: true }, { lenient: true }])(
  'a child of an unknown class counts in paths (%j)',
  async (options) => {
    const items =
      '<items xsi:type="shop:Toy"/><items xsi:type="shop:Tool" price="1" similar="//@items.1"/><items xsi:type="shop:Tool"/>';
    const { similar } = (await load(shopFile(items), options)).contents.get(0).items.at(-2);
    expect(similar.get(0).price).toBe(1);
  },
);

test.each(['./b.xmi', 'x/../b.xmi', '%62.xmi', '/b.xmi', 'memory:/b.xmi'])(
  '%s is the one resource of its file',
  async (name) => {
    const set = newSet({}, [shop], { 'a.xmi': REFERRER.replace('b.xmi', name), 'b.xmi': TOOLS });
    const b = await set.load('b.xmi');
    const a = await set.load('a.xmi');
    expect(a.contents.get(0).items.get(0).similar.get(0).eResource()).toBe(b);
    expect(set.resources.length).toBe(2);
    expect(textOf(a)).toContain(name === '/b.xmi' ? 'href="/b.xmi#' : '.xmi#//@items.0"');
  },
);

test('each file is read with the metamodel at its own schema location', async () => {
  const files: Record<string, string> = {};
  for (const version of ['1', '2']) {
    const ePackage = definePackage({
      name: 'v',
      nsURI: 'urn:v',
      classes: { V: { features: { [`f${version}`]: 'EInt' } } },
    });
    const resource = newSet().createResource(`${version}/v.ecore`);
    resource.contents.add(ePackage);
    files[`${version}/v.ecore`] = textOf(resource);
    files[`${version}.xmi`] = `<v:V xmlns:v="urn:v" xsi:schemaLocation="urn:v ${version}/v.ecore" f${version}="7"/>`;
  }
  const set = newSet({}, [], files);
  const roots = [(await set.load('1.xmi')).contents.get(0), (await set.load('2.xmi')).contents.get(0)];
  expect([roots[0].f1, roots[1].f2]).toEqual([7, 7]);
});

test('an object of a package without a namespace is refused, since it could not be read', () => {
  const loose = definePackage({ name: 'loose', nsURI: 'urn:loose', classes: { Thing: {} } });
  loose.nsURI = null;
  const resource = new ResourceSet({ formats: [xmi] }).createResource('memory:/a.xmi');
  resource.contents.add(loose.getEClass('Thing').create());
  expect(() => resource.serialize()).toThrow('the class Thing is in the package loose, which has no namespace');
});

test('a long list is searched by key rightly after its keys have changed', async () => {
  const resource = await load(shopFile(Array.from({ length: 40 }, (_, i) => `<clerks name="c${i}"/>`).join('')));
  const { clerks } = resource.contents.get(0);
  expect(resource.getEObject("//@clerks[name='c7']")).toBe(clerks.get(7));
  clerks.get(2).name = 'c7';
  expect(resource.getEObject("//@clerks[name='c7']")).toBe(clerks.get(2));
  expect(resource.getURIFragment(clerks.get(7))).toBe('//@clerks.7');
});

test('the objects of a deep model stand for their places after an unload, and are found again after a load', async () => {
  const depth = 5000;
  const text = `<tree:Node xmlns:tree="urn:tree">${'<kids>'.repeat(depth)}${'</kids>'.repeat(depth)}</tree:Node>`;
  const set = newSet({}, [treePackage()], { 'deep.xmi': text });
  const deep = await set.load('deep.xmi');
  const leaf = objectsIn([deep]).at(-1)!;
  const holder = leaf.eClass().create({ links: [leaf] });
  set.createResource('holder.xmi').contents.add(holder);
  deep.unload();
  expect(leaf.eProxyURI()?.fragment).toBe(`/${'/@kids.0'.repeat(depth)}`);
  await set.load('deep.xmi');
  expect(holder.links.get(0) === objectsIn([deep]).at(-1)).toBe(true);
});
