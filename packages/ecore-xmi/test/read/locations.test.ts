import { ResourceSet } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { xmi } from '../../src/index.js';
import { nodePackage, saved } from '../nodes.js';
import { newSet, XMI, XSI } from '../shop.js';

function metamodel() {
  const resource = new ResourceSet({ formats: [xmi] }).createResource('memory:/n.ecore');
  resource.contents.add(nodePackage());
  return saved(resource);
}
const load = (set, content, name = 'a.xmi') => set.load(name, { content, lenient: true });
const codesOf = (resource) => resource.errors.map(({ code }) => code);

describe('a namespace is a file to load', () => {
  test.each([
    ['if it ends in .ecore', 'n.ecore', 1],
    ['in any case', 'N.ECORE', 1],
    ['if the set maps it', 'urn:mapped', 1],
    ['not if it has another extension', 'n.xmi', 0],
    ['not if it is no URI', 'a:b:#c#%', 0],
    ['not if it has no path', 'urn:n', 0],
  ])('%s', async (_, namespace, roots) => {
    const set = newSet({}, [], { 'n.ecore': metamodel(), 'N.ECORE': metamodel(), 'n.xmi': metamodel() });
    set.uriMap.set('urn:mapped', set.toURI('n.ecore'));
    expect((await load(set, `<n:Node xmlns:n="${namespace}"/>`)).contents.length).toBe(roots);
  });

  test('but the value of another attribute is none', async () => {
    const set = newSet({}, [nodePackage()], { 'n.ecore': metamodel() });
    await load(set, '<n:Node xmlns:n="urn:n" name="n.ecore"/>');
    expect(set.resources.length).toBe(1);
  });
});

describe('a file that calls its metamodel by another namespace', () => {
  const TEXT = `<o:Node ${XMI} ${XSI} xmlns:o="urn:old" xsi:schemaLocation="urn:old n.ecore">\n  <kids/>\n</o:Node>`;

  test('keeps that name for new elements', async () => {
    const resource = await load(newSet({ keepLayout: true }, [], { 'n.ecore': metamodel() }), TEXT);
    const root = resource.contents.get(0);
    root.kids.add(root.eClass().ePackage.getEClass('Leaf').create());
    expect(saved(resource)).toBe(TEXT.replace('<kids/>', '$&\n  <kids xsi:type="o:Leaf"/>'));
  });

  test('is read with a package that has that namespace, if the set has come across one', async () => {
    const set = newSet({}, [], { 'n.ecore': metamodel(), 'old.ecore': metamodel().replace('urn:n', 'urn:old') });
    await load(set, TEXT.replace('n.ecore', 'old.ecore'), 'first.xmi');
    const resource = await load(set, TEXT);
    expect([codesOf(resource), resource.contents.get(0).eClass().ePackage.nsURI]).toEqual([[], 'urn:old']);
  });
});

test('a location in the file itself that leads to no package is reported for each use', async () => {
  const text = `<xmi:XMI ${XMI} ${XSI} xmlns:n="urn:n" xmlns:o="urn:own" xsi:schemaLocation="urn:own #/0"><n:Node/><o:A/><o:B/></xmi:XMI>`;
  const resource = await load(newSet({}, [nodePackage()]), text);
  expect(new Set(resource.errors.map(({ message }) => message))).toEqual(
    new Set(["no package has the namespace 'urn:own'; there is none at #/0 either"]),
  );
});

test('a prefix means what its nearest declaration says, and afterwards what it did before', async () => {
  const text = `<n:Node xmlns:n="urn:n" xmlns:x="http://www.omg.org/XMI" x:id="r">
    <kids xmlns:x="urn:other" x:id="foreign"><kids xmlns:y="urn:y"/><kids x:id="still"/></kids>
    <kids x:id="b"/>
  </n:Node>`;
  const resource = await load(newSet({}, [nodePackage()]), text);
  expect(Array.from(resource.allContents(), (each) => resource.getID(each))).toEqual(['r', null, null, null, 'b']);
});
