import { definePackage, validate } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { N, nodeFile, nodePackage, open, problemsOf, saved } from '../nodes.js';
import { errorsOf, load, newSet, XSI } from '../shop.js';

const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
const SCHEMA = { extendedMetaData: true };

describe('one spelling, under a prefix that is declared anew,', () => {
  test('names another class', async () => {
    const base = nodePackage();
    const others = ['one', 'two'].map((name) =>
      definePackage({ name, nsURI: `urn:${name}`, classes: { Sub: { extends: [base.getEClass('Node')] } } }),
    );
    const kids = ['one', 'two', 'one'].map((name) => `<kids xmlns:p="urn:${name}" xsi:type="p:Sub"/>`);
    const { contents } = await load(nodeFile(kids, ` ${XSI}`), {}, [base, ...others]);
    expect(contents.get(0).kids.map((kid) => kid.eClass().ePackage.name)).toEqual(['one', 'two', 'one']);
  });

  test('names another feature, and an element does not take that of an attribute', async () => {
    const named = (kind, namespace) => ({ type: 'EString', ...xml({ kind, name: 'v', namespace }) });
    const features = {
      ...{ e1: named('element', 'urn:1'), e2: named('element', 'urn:2') },
      ...{ a1: named('attribute', 'urn:1'), a2: named('attribute', 'urn:2') },
      all: { type: 'S', many: true, containment: true, ...xml({ kind: 'element' }) },
    };
    const ePackage = definePackage({ name: 's', nsURI: 'urn:s', classes: { S: { features } } });
    const all = [1, 2].map((n) => `<all xmlns:p="urn:${n}" p:v="a"><p:v>e</p:v></all>`);
    const { contents } = await load(`<s:S xmlns:s="urn:s">${all.join('')}</s:S>`, SCHEMA, [ePackage]);
    expect(contents.get(0).all.map(({ e1, e2, a1, a2 }) => [e1, e2, a1, a2])).toEqual([
      ['e', null, 'a', null],
      [null, 'e', null, 'a'],
    ]);
  });
});

describe('without the option extendedMetaData', () => {
  const ePackage = definePackage({
    name: 's',
    nsURI: 'urn:s',
    classes: {
      Mixed: {
        features: {
          mixed: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'elementWildcard', name: ':mixed' }) },
        },
        ...xml({ kind: 'mixed', name: 'Simple' }),
      },
      Simple: {
        features: {
          value: { type: 'EString', ...xml({ kind: 'simple', name: ':0' }) },
          colour: { type: 'EString', ...xml({ kind: 'attribute', name: 'tint' }) },
        },
        ...xml({ kind: 'simple', name: 'Mixed' }),
      },
    },
  });

  test.each(['Mixed', 'Simple'])('the class %s goes by that name, and has no text', async (name) => {
    const { contents } = await load(`<s:${name} xmlns:s="urn:s">text</s:${name}>`, { lenient: true }, [ePackage]);
    const root = contents.get(0);
    expect([root.eClass().name, root.eIsSet(root.eClass().eStructuralFeatures.get(0))]).toEqual([name, false]);
  });

  test('a class is saved under its own name', () => {
    const resource = newSet({}, [ePackage]).createResource('a.xmi');
    resource.contents.add(ePackage.getEClass('Mixed').create());
    expect(saved(resource)).toContain('<s:Mixed ');
  });

  test('a misspelt feature is compared with the names of the features', async () => {
    expect(await errorsOf('<s:Simple xmlns:s="urn:s" color="red"/>', {}, [ePackage])).toEqual([
      expect.stringContaining("'colour'"),
    ]);
  });
});

describe('by a schema', () => {
  const wildcard = (kind) => ({
    type: 'EFeatureMapEntry',
    many: true,
    ...xml({ kind, wildcards: '##any', processing: 'lax' }),
  });
  const ePackage = definePackage({
    name: 's',
    nsURI: 'urn:s',
    classes: {
      Open: {
        features: {
          plain: 'EString',
          own: { type: 'EString', ...xml({ kind: 'attribute' }) },
          any: wildcard('attributeWildcard'),
        },
      },
    },
  });
  const read = async (attributes) =>
    (await load(`<Open xmlns="urn:s" xmlns:o="urn:o" ${attributes}/>`, SCHEMA, [ePackage])).contents.get(0);

  test('a feature that says nothing of XML takes its name before a wildcard does', async () => {
    const root = await read('o:plain="x"');
    expect([root.plain, root.any.length]).toEqual(['x', 0]);
  });

  test('a wildcard takes a name of another namespace before a declared attribute does', async () => {
    const root = await read('o:own="x"');
    expect([root.own, root.any.length]).toEqual([null, 1]);
  });

  test('an attribute without a prefix is in no namespace, whatever the default is', async () => {
    const root = await read('own="x"');
    expect([root.own, root.any.length]).toEqual(['x', 0]);
  });

  test('an attribute of a package without a prefix gets one', async () => {
    const features = { mark: { type: 'EString', ...xml({ kind: 'attribute', namespace: 'urn:far' }) } };
    const own = definePackage({ name: 't', nsURI: 'urn:t', classes: { T: { features } } });
    const far = definePackage({ name: 'far', nsURI: 'urn:far', nsPrefix: '' });
    const marks = [];
    for (const packages of [[own], [own, far]]) {
      const resource = newSet(SCHEMA, packages).createResource('a.xml');
      resource.contents.add(own.getEClass('T').create({ mark: 'x' }));
      marks.push(/ (\S*)mark="x"/.exec(saved(resource))[1]);
    }
    expect(marks).toEqual(['_:', '_:']);
  });
});

test('the other end of a long list has each object once, whichever end the file names first', async () => {
  const kids = Array.from({ length: 40 }, () => '<kids follows="//@kids.40"/>');
  const fans = kids.map((_, i) => `//@kids.${i}`);
  const { root } = await open(nodeFile([...kids, `<kids fans="${fans.slice(0, 35).join(' ')} ${fans[0]}"/>`]));
  expect([...root.kids.get(40).fans]).toEqual([...root.kids].slice(0, 40));
});

test('an object of an unknown class is not held to the rules of the class that it stands in for', async () => {
  const { resource, feature, root } = await open(nodeFile(['<kids xsi:type="n:Gone"/>'], ` ${XSI} name="r"`), {
    keepLayout: true,
  });
  feature('name').lowerBound = 1;
  expect([root.kids.length, validate(resource)]).toEqual([1, []]);
});

test('a resource that was unloaded has forgotten its layout', async () => {
  const { resource, node } = await open(`<!-- old --><n:Node ${N}/>`, { keepLayout: true });
  resource.unload();
  resource.contents.add(node('new'));
  expect([problemsOf(resource), saved(resource).includes('old')]).toEqual([[], false]);
});

test('a loaded file is found under a URI that is mapped to it later, and the other way round', async () => {
  const { set, resource } = await open(nodeFile([]));
  set.getResource('a.xmi');
  set.uriMap.set('a.xmi', 'b.xmi');
  expect([set.getResource('a.xmi'), set.getResource('b.xmi')]).toEqual([resource, resource]);
});
