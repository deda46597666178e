import { definePackage, Ecore } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { expect, test } from '@jest/globals';
import { keptContentOf, setKeptContent } from '../src/internal.js';
import { diffOf, nodeFile, open, problemsOf, refusalsOf, saved } from './nodes.js';
import { load, XMI, XSI } from './shop.js';

test('a conflict marker in the first line is named as the cause', async () => {
  const { resource } = await open(`<<<<<<< ours\n${nodeFile([])}`);
  expect(problemsOf(resource)).toEqual([
    '1:1 error malformedXML: the file has a merge-conflict marker; resolve the conflict first',
  ]);
});

test('a namespace that is no URI is an unknown package', async () => {
  expect(problemsOf((await open('<A xmlns=":x.ecore"/>')).resource)).toEqual([
    "1:1 error unknownPackage: no package has the namespace ':x.ecore'; load its .ecore file first",
  ]);
});

test('a path must name its feature exactly, and a hint needs something before it', async () => {
  const targets = [];
  for (const path of ['//@kids.0', '//@kids.0?Node?', '//@kidsx0', '//@kids10', '?Node?']) {
    targets.push((await open(nodeFile(['<kids name="k"/>'], ` friend="${path}"`))).root.friend?.name ?? null);
  }
  expect(targets).toEqual(['k', 'k', null, null, null]);
});

test('a value whose feature has a new type is saved only if its text reads back as that type', async () => {
  const outcomes = [];
  for (const [name, type] of [
    ['size', 'EChar'],
    ['size', 'EString'],
    ['label', 'EChar'],
    ['label', 'EDate'],
    ['label', 'EInt'],
  ]) {
    const { resource, feature } = await open(nodeFile([], ' size="7" label="65"'));
    feature(name).eType = Ecore[type];
    const outcome = refusalsOf(resource);
    outcomes.push(typeof outcome === 'string' ? /size=.*"/.exec(outcome)[0] : 'refused');
  }
  expect(outcomes).toEqual(['refused', 'size="7" label="65"', 'refused', 'refused', 'size="7" label="65"']);
});

test('a class that is renamed keeps its spelling without a prefix in a file that keeps its layout', async () => {
  const text = `<Node xmlns="urn:n" xmlns:n="urn:n" ${XSI}>\n  <kids xmlns="urn:n" xsi:type="Leaf"/>\n</Node>\n`;
  const { resource, ePackage } = await open(text, { keepLayout: true });
  ePackage.getEClass('Leaf').name = 'Twig';
  expect(diffOf(text, saved(resource))).toEqual([
    '2+  <kids xmlns="urn:n" xsi:type="Twig"/>',
    '-  <kids xmlns="urn:n" xsi:type="Leaf"/>',
  ]);
});

test('the subtree of an unloaded file stays together when the container of its root lets go of it', async () => {
  const { root, set, the } = await open(
    nodeFile(['<kids href="b.xmi#/"/>']),
    {},
    { 'b.xmi': nodeFile(['<kids name="c"/>'], ' name="b"') },
  );
  const other = await set.load('b.xmi');
  const [b, c] = [root.kids.get(0), the('c')];
  other.unload();
  root.kids.clear();
  expect([b.eIsProxy(), c.eIsProxy(), root.kids.length, c.eContainer() === b]).toEqual([true, true, 0, true]);
});

test('a prefix that an element declares anew means the new namespace at once, and the old one after it', async () => {
  const kids = ['<kids xsi:type="n:Leaf"/>', '<kids xsi:type="n:Leaf" xmlns:n="urn:x"/>', '<kids xsi:type="n:Leaf"/>'];
  const { resource, root } = await open(nodeFile(kids, ` ${XSI}`));
  expect([problemsOf(resource), root.kids.map((kid) => kid.eClass().name)]).toEqual([
    ["3:3 error unknownPackage: no package has the namespace 'urn:x'; load its .ecore file first"],
    ['Leaf', 'Leaf'],
  ]);
});

test('a reference that names its own file is bound at once, and keeps its target when that moves', async () => {
  const { root, node } = await open(nodeFile(['<friend href="./a.xmi#//@kids.0"/>', '<kids name="k"/>']));
  root.kids.insert(0, node('new'));
  expect(root.friend.name).toBe('k');
});

test('a child that cannot be read leaves no gap in a single containment', async () => {
  const { root } = await open(nodeFile(['<main xmi:type="n:Odd"/>'], ` ${XMI}`));
  expect([root.main, root.eIsSet('main')]).toEqual([null, false]);
});

test('an empty attribute sets only a feature that can be unset', async () => {
  const { root } = await open(nodeFile([], ' links="" counts="" friend="" boss=""'));
  const states = ['links', 'counts', 'friend', 'boss'].map((name) => root.eIsSet(name));
  expect(states).toEqual([false, true, false, true]);
});

test('a list that loses all its targets to the other end is no longer set', async () => {
  const features = { all: { type: 'A', many: true, unsettable: true, opposite: 'one' }, one: 'A' };
  const ePackage = definePackage({ name: 'p', nsURI: 'urn:p', classes: { A: { features } } });
  const resource = await load(`<xmi:XMI ${XMI} xmlns:p="urn:p"><p:A all="/2"/><p:A all="/2"/><p:A/></xmi:XMI>`, {}, [
    ePackage,
  ]);
  expect(resource.contents.map((each) => each.eIsSet('all'))).toEqual([false, true, false]);
});

test('a container is taken from a file only for a root, and only as a proxy', async () => {
  const { root, resource } = await open(nodeFile(['<kids name="k"><parent href="b.xmi#/"/></kids>']));
  expect([root.kids.get(0).eContainer(), problemsOf(resource)]).toEqual([root, []]);
});

test('a path with an empty segment in its middle leads nowhere, and one that ends in a slash to its object', async () => {
  const { root, resource } = await open(
    nodeFile(['<kids name="k"><kids/></kids>'], ' links="//@kids.0//@kids.0 //@kids.0/"'),
  );
  expect([root.links.map(({ name }) => name), resource.errors.map(({ code }) => code)]).toEqual([
    ['k'],
    ['unresolvedReference'],
  ]);
});

test('a path through a feature whose name needs escaping is escaped', async () => {
  const { root, resource, feature } = await open(nodeFile(['<kids/>'], ' friend="//@kids.0"'));
  feature('kids').name = 'k\xeds';
  expect([saved(resource).match(/friend="(.*?)"/)[1], root.friend.eContainer()]).toEqual(['//@k\xeds.0', root]);
});

test('of two files, each names the object of the other by its id only if that leads to it there', async () => {
  const other = nodeFile(['<kids xmi:id="x" name="p"/>', '<kids xmi:id="x" name="q"/>'], ` ${XMI}`);
  const { root, resource, set, the } = await open(nodeFile([]), {}, { 'b.xmi': other });
  await set.load('b.xmi');
  root.links = [the('p'), the('q')];
  expect(saved(resource).match(/b\.xmi#[^"]*/g)).toEqual(['b.xmi#x', 'b.xmi#//@kids.1']);
});

test('unknown content can be handed to another object, and taken away', async () => {
  const { root, resource } = await open(nodeFile(['<kids odd="1"/>', '<kids/>']), { keepUnknown: true });
  const [first, second] = root.kids.map(stateOf);
  setKeptContent(second, keptContentOf(first));
  setKeptContent(first, undefined);
  expect(saved(resource).match(/<kids.*/g)).toEqual(['<kids/>', '<kids odd="1"/>']);
});
