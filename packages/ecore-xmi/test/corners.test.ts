import { Ecore } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { diffOf, nodeFile, open, problemsOf, refusalsOf, saved } from './nodes.js';
import { XSI } from './shop.js';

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
