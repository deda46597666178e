import { definePackage, Ecore, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { xmi } from '../../src/index.js';
import { diffOf, N, nodeFile, open, problemsOf, saved } from '../nodes.js';
import { load, newSet, XMI, XSI } from '../shop.js';

const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
const names = (objects) =>
  Array.from(objects, (each) => (each.eIsProxy() ? `<${each.eProxyURI().fragment}>` : each.name)).join(' ');

test('a file finds by a path what its resource finds by it', async () => {
  const kids = Array.from(
    { length: 20 },
    (_, i) => `<kids name="k${i}"><kids name="k${i}k"/><main name="k${i}m"/></kids>`,
  );
  const content = [
    ...kids,
    '<main name="m"><kids name="mk"/></main>',
    '<named name="a"><named name="1"/></named>',
    '<named name="b"/>',
    '<named name="b" size="2"/>',
  ].join('');
  const fileWith = (paths) =>
    `<xmi:XMI ${XMI} ${N}><n:Node xmi:id="r">${content}${paths.map((path) => `<kids friend="${path}"/>`).join('')}</n:Node>${'<n:Node/>'.repeat(19)}</xmi:XMI>`;
  const segment = fc.constantFrom(
    '@kids.0',
    '@kids.1',
    '@kids.9',
    '@kids.19',
    '@kids.99',
    '@kids.',
    '@kids.1x',
    '@kidz.0',
    '@kids_1',
    '@main',
    '@main.0',
    '@named.1',
    "@named[name='a']",
    "@named[name='b']",
    "@named[name='1']",
  );
  const path = fc
    .tuple(
      fc.constantFrom('/', '/0', '/0', '/9', '/19', '/20', 'r'),
      fc.array(segment, { maxLength: 2 }),
      fc.constantFrom('', '', '?a?', '?'),
    )
    .map(([root, segments, hint]) => [root, ...segments].join('/') + hint);
  await fc.assert(
    fc.asyncProperty(fc.array(path, { minLength: 60, maxLength: 60 }), async (paths) => {
      const { resource, root } = await open(fileWith(paths));
      const fragmentOf = (object) => object && resource.getURIFragment(object);
      expect(paths.map((each, i) => [each, fragmentOf(root.kids.get(20 + i).friend)])).toEqual(
        paths.map((each) => [each, fragmentOf(resource.getEObject(each))]),
      );
    }),
    { seed: 1, numRuns: 8, endOnFailure: true },
  );
});

const member = (type, more = {}) => ({
  type,
  many: true,
  derived: true,
  ...more,
  ...xml({ kind: 'element', group: '#group' }),
});
const grouped = definePackage({
  name: 'g',
  nsURI: 'urn:g',
  classes: {
    Box: {
      features: {
        name: 'EString',
        anything: { type: 'EObject', many: true },
        group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
        box: member('Box', { containment: true }),
        see: member('Box'),
      },
    },
  },
});

test('the members of a feature map are found by their positions, and are filled in the order of the text', async () => {
  const text = `<g:Box ${XMI} xmlns:g="urn:g" see="//@box.1 //@box.0 gone" anything="//@box.1 //@box.2"><box name="a"/><box name="b"/><box href="c.xml#/"/><box xmi:idref="/"/></g:Box>`;
  const resource = await load(text, { extendedMetaData: true, lenient: true, follow: false }, [grouped]);
  const root = resource.contents.get(0);
  expect([
    names(root.see),
    names(root.box),
    names(root.anything),
    root.box.get(2).eContainer() === root,
    problemsOf(resource),
  ]).toEqual([
    'b a',
    'a b </>',
    'b </>',
    true,
    ["1:1 error unresolvedReference: Box.see refers to 'gone', which is not in this file"],
  ]);
});

test('a broken reference to any object stays in a file that keeps its layout', async () => {
  const resource = await load('<g:Box xmlns:g="urn:g" anything="gone"/>', { keepLayout: true, lenient: true }, [
    grouped,
  ]);
  expect(names(resource.contents.get(0).anything)).toBe('<gone>');
});

test('an href into its own file keeps its target when that moves before it is read', async () => {
  const { root, the, resource } = await open(
    nodeFile(['<friend href="a.xmi#//@kids.0"/>', '<kids name="a"/>', '<kids name="b"/>']),
  );
  root.kids.move(0, 1);
  expect([saved(resource).match(/<friend.*/)[0], root.friend]).toEqual(['<friend href="#//@kids.1"/>', the('a')]);
});

test('children that cannot be read count in the paths of each list, and leave no gap', async () => {
  const odd = (name) => `<${name} xsi:type="n:Odd"/>`;
  const { root, the } = await open(
    nodeFile(
      [
        odd('main'),
        odd('kids'),
        `<kids name="a">${odd('kids')}<kids name="b"/></kids>`,
        odd('kids'),
        odd('named'),
        '<named name="c"/>',
      ],
      ' links="//@kids.1 //@kids.1/@kids.1 //@named.1"',
    ),
  );
  expect([names(root.links), names(root.kids), names(the('a').kids), names(root.named), root.eIsSet('main')]).toEqual([
    'a b c',
    'a',
    'b',
    'c',
    false,
  ]);
});

test('a child that both ends name is placed once, and one that two containers claim is an error', async () => {
  const roots = (...all) => `<xmi:XMI ${XMI} ${N}>${all.map((each) => `<n:Node ${each}/>`).join('')}</xmi:XMI>`;
  const outcomes = [];
  for (const text of [
    roots('kids="/1"', 'parent="/0"'),
    roots('kids="/1" main="/1"', ''),
    roots('kids="/2"', 'kids="/2"', ''),
  ]) {
    const { resource, root } = await open(text);
    outcomes.push([root.kids.length, ...problemsOf(resource)]);
  }
  expect(outcomes).toEqual([
    [1],
    [1, '1:79 error illegalValue: Node.main cannot contain Node: that is contained elsewhere, or would contain itself'],
    [1, '1:98 error illegalValue: Node.kids cannot contain Node: that is contained elsewhere, or would contain itself'],
  ]);
});

test('places are right in a file that starts with a line end', async () => {
  expect(problemsOf((await open(`\n<n:Node ${N}>\n<kids links="x"/></n:Node>`)).resource)).toEqual([
    "3:1 error unresolvedReference: Node.links refers to 'x', which is not in this file",
  ]);
});

test('the files of a set share the classes and features that stand in for unknown ones', async () => {
  const set = newSet({ keepUnknown: true, extendedMetaData: true }, [grouped]);
  const any = '<anything xsi:type="t:AnyType" a="1" o:a="2" p:a="3"><a/></anything>'.replaceAll('anything', 'all');
  const open = definePackage({
    name: 'x',
    nsURI: 'urn:x',
    classes: {
      A: {
        features: {
          all: { type: 'EObject', many: true, containment: true },
          boxes: { type: grouped.getEClass('Box'), many: true, containment: true },
        },
      },
    },
  });
  set.packages.add(open);
  const content = `<x:A ${XSI} xmlns:x="urn:x" xmlns:o="urn:o" xmlns:p="urn:p" xmlns:t="http://www.eclipse.org/emf/2003/XMLType">${any}<all xsi:type="o:Odd"/><all xsi:type="p:Odd"/><boxes xsi:type="o:Odd"/></x:A>`;
  const partsOf = async (name) => {
    const { all, boxes } = (await set.load(name, { content })).contents.get(0);
    const [{ anyAttribute, any }, ...odd] = all;
    return [
      ...[...anyAttribute, ...any].map(({ feature }) => feature),
      ...[...odd, ...boxes].map((each) => each.eClass()),
    ];
  };
  const [first, second] = [await partsOf('a.xml'), await partsOf('b.xml')];
  expect(second).toEqual(first);
  expect(new Set(first).size).toBe(7);
  const { derived, transient, volatile, containment, resolveProxies, eContainingClass } = first[3];
  expect([
    derived,
    transient,
    volatile,
    containment,
    resolveProxies,
    eContainingClass.ePackage.nsURI,
    first[1].eContainingClass.ePackage.nsPrefix,
  ]).toEqual([true, true, true, true, false, null, 'o']);
});

test.each([
  ['1.50', Ecore.EDouble, true],
  ['x', Ecore.EDouble, false],
  ['01', Ecore.EInt, false],
])('the text %s is saved under a new type only if that reads it', async (label, eType, isSaved) => {
  const { resource, feature } = await open(nodeFile([], ` label="${label}"`));
  feature('label').eType = eType;
  if (isSaved) expect(saved(resource)).toContain(`label="${label}"`);
  else expect(() => saved(resource)).toThrow(`'${label}' is not`);
});

test('a path from the top of a web server stays on that server, and a namespace on the web is never loaded', async () => {
  const asked = [];
  const handler = { canHandle: () => true, read: (uri) => (asked.push(String(uri)), Promise.reject(new Error('no'))) };
  const set = new ResourceSet({ formats: [xmi], uriHandlers: [handler], packages: [grouped] });
  const content = '<g:Box xmlns:g="urn:g" xmlns:w="http://example.org/w.ecore"><anything href="/b.xmi#/"/></g:Box>';
  const resource = await set.load('http://example.org/sub/a.xmi', { content, follow: false });
  expect([String(resource.contents.get(0).anything.get(0).eProxyURI()), asked]).toEqual([
    'http://example.org/b.xmi#/',
    [],
  ]);
});

test('the container of a root keeps its spelling once it is read', async () => {
  const others = { 'b.xmi': nodeFile(['<kids href="a.xmi#/"/>'], ` ${XMI} xmi:id="top"`) };
  const { resource, root } = await open(nodeFile(['<parent href="./b.xmi#/"/>']), {}, others);
  const before = saved(resource);
  expect(root.parent.eIsProxy()).toBe(false);
  expect([diffOf(before, saved(resource)), before.match(/<parent.*/)[0]]).toEqual([[], '<parent href="b.xmi#/"/>']);
});
