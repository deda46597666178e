import { createProxy, definePackage } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { nodeFile, nodePackage, open, saved } from '../nodes.js';
import { load, newSet, textOf, XMI } from '../shop.js';

const hrefsOf = (resource) => Array.from(saved(resource).matchAll(/href="([^"]*)"/g), ([, href]) => href);
const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });

describe('a reference to an object whose id would be misread', () => {
  const TARGET = nodeFile(['<kids/>', '<kids xmi:id="k" name="k"/>'], ` ${XMI}`);
  async function model(href = 'b.xmi#k') {
    const own = await open(nodeFile([`<links href="${href}"/>`]), {}, { 'b.xmi': TARGET });
    const other = own.set.getResource('b.xmi');
    return { ...own, other, spoil: () => other.setID(own.the('k'), 'x y') };
  }

  test.each([
    ['though it was never read', ({ spoil }) => spoil()],
    ['after the target is unloaded', ({ root, other, spoil }) => [root.links.get(0), spoil(), other.unload()]],
    ['after both', ({ other, spoil }) => [spoil(), other.unload()]],
  ])('is saved as a path %s', async (_, edit) => {
    const own = await model();
    edit(own);
    expect(hrefsOf(own.resource)).toEqual(['b.xmi#//@kids.1']);
  });

  test('stays as the file had it', async () => {
    const own = await open(nodeFile(['<links href="b.xmi#x y"/>']), {}, { 'b.xmi': TARGET.replace('"k"', '"x y"') });
    expect(hrefsOf(own.resource)).toEqual(['b.xmi#x y']);
  });
});

test('a proxy of the abstract type of its feature is saved without a class', async () => {
  const { resource, root, ePackage, set } = await open(nodeFile([]));
  root.uses.add(createProxy(ePackage.getEClass('Thing'), set.toURI('b.xmi').appendFragment('t')));
  expect(saved(resource)).toContain('<uses href="b.xmi#t"/>');
});

test('an id declares the prefix xmi, though the version is left out', async () => {
  const { resource, root } = await open(nodeFile([]), { omitXMIVersion: true });
  resource.setID(root, 'r');
  expect(saved(resource)).toContain('xmlns:xmi="http://www.omg.org/XMI"');
});

test('the name of a class that the encoding lacks is written as a reference', async () => {
  const { resource, root, ePackage, make } = await open(nodeFile([]));
  ePackage.getEClass('Leaf').name = 'Blätter';
  root.kids.add(make('Blätter'));
  expect(textOf(resource, { encoding: 'ASCII' })).toContain('<kids xsi:type="n:Bl&#xe4;tter"/>');
});

describe('by a schema, a class of a package without a namespace', () => {
  function packages() {
    const base = nodePackage();
    const classes = { Bare: { extends: [base.getEClass('Node')] } };
    return [base, definePackage({ name: 'bare', nsURI: 'urn:bare', classes, ...xml({ qualified: 'false' }) })];
  }
  const options = { extendedMetaData: true };
  const textWith = (all, root) => {
    const resource = newSet(options, all).createResource('a.xml');
    resource.contents.add(root);
    return saved(resource);
  };

  test('has no prefix', () => {
    const all = packages();
    expect(textWith(all, all[1].getEClass('Bare').create())).toMatch(/\n<Bare[ /]/);
  });

  test('keeps another package from being the default namespace', async () => {
    const [base, bare] = packages();
    const features = {
      part: {
        type: base.getEClass('Node'),
        containment: true,
        ...xml({ kind: 'element', namespace: '##targetNamespace' }),
      },
    };
    const top = definePackage({ name: 'top', nsURI: 'urn:top', nsPrefix: '', classes: { Top: { features } } });
    const all = [base, bare, top];
    const text = textWith(all, top.getEClass('Top').create({ part: bare.getEClass('Bare').create() }));
    expect((await load(text, options, all)).contents.get(0).part.eClass().name).toBe('Bare');
  });
});
