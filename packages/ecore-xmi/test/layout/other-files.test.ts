import { definePackage, deleteObject, Ecore, equals } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { diffOf, N, nodeFile, nodePackage, open, saved } from '../nodes.js';
import { newSet, XMI, XSI } from '../shop.js';

const keepLayout = true;

describe('a file that lists children as roots', () => {
  const flat = (attributes) => `<xmi:XMI ${XMI} ${N}>
  <n:Node name="r" kids="/1 /2" links="/2"/>
  <n:Node name="a"${attributes}/>
  <n:Node name="b"${attributes}/>
</xmi:XMI>`;

  /** Children can be roots too only if their containment resolves proxies. Otherwise they are just children. */
  async function model(text, resolveProxies) {
    const own = await open(nodeFile([]), { keepLayout });
    own.feature('kids').resolveProxies = resolveProxies;
    const resource = await own.set.load('a.xmi', { content: text });
    return { ...own, resource, root: resource.contents.get(0) };
  }

  describe.each([
    [false, '', 1],
    [true, '', 3],
    [true, ' parent="/0"', 3],
  ])('with resolveProxies: %s and "%s"', (resolveProxies, attributes, roots) => {
    const text = flat(attributes);

    test('stays as it is around a value that changes', async () => {
      const { resource, the } = await model(text, resolveProxies);
      the('a').name = 'x';
      expect(saved(resource)).toBe(text.replace('"a"', '"x"'));
    });

    test.each([
      ['a child moves', ({ root }) => root.kids.move(0, 1)],
      ['a child goes', ({ the }) => deleteObject(the('a'))],
      ['a grandchild comes', ({ the, node }) => the('a').kids.add(node('c'))],
      ['a feature is renamed', ({ feature }) => (feature('kids').name = 'young')],
      ['it gets another URI', ({ resource }) => (resource.uri = 'sub/a.xmi')],
    ])('reads back the same when %s', async (name, edit) => {
      const own = await model(text, resolveProxies);
      edit(own);
      const content = saved(own.resource);
      const again = await newSet({}, [own.ePackage]).load('a.xmi', { content });
      expect(equals(again.contents, own.resource.contents)).toBe(true);
      expect(content.match(/<n:Node/g)).toHaveLength(roots > 1 && name === 'a child goes' ? 2 : roots);
    });
  });
});

describe('a class of a package that only an inner element declares', () => {
  const TEXT = nodeFile(['<kids xmlns:k="urn:x" xsi:type="k:Extra"/>'], ` ${XSI}`);

  async function after(edit, text = TEXT, nest = (_) => {}) {
    const base = nodePackage();
    const classes = { Extra: { extends: [base.getEClass('Node')] } };
    const extra = definePackage({ name: 'x', nsURI: 'urn:x', classes });
    const set = newSet({ keepLayout }, [base, extra]);
    nest(extra, set);
    const resource = await set.load('a.xmi', { content: text });
    edit(resource.contents.get(0), extra.getEClass('Extra'));
    return diffOf(text, saved(resource)).filter((line) => !line.startsWith('-'));
  }

  test('needs no declaration at the root when its element moves', async () => {
    expect(await after((root) => (root.main = root.kids.get(0)))).toEqual([
      '2+  <main xmlns:k="urn:x" xsi:type="k:Extra"/>',
    ]);
  });

  test('keeps its prefix when it is renamed', async () => {
    expect((await after((_, Extra) => (Extra.name = 'More'))).at(-1)).toBe(
      '2+  <kids xmlns:k="urn:x" xsi:type="k:More"/>',
    );
  });

  test('gets a location only if it lies inside another kind of model', async () => {
    const hasLocation = async (wrap) => {
      const nest = (extra, set) => {
        extra.eResource().contents.clear();
        set.createResource('x.ecore').contents.add(wrap(Ecore.EPackage.create({ name: 'up', eSubpackages: [extra] })));
      };
      const lines = await after((root, Extra) => root.kids.add(Extra.create()), nodeFile([], ` ${XSI}`), nest);
      return lines.join().includes('xsi:schemaLocation="urn:x x.ecore#');
    };
    expect([
      await hasLocation((ePackage) => ePackage),
      await hasLocation((ePackage) => Ecore.EAnnotation.create({ contents: [ePackage] })),
    ]).toEqual([false, true]);
  });
});

test('a root names its container in another file by its new path', async () => {
  const child = nodeFile(['<parent href="a.xmi#//@kids.1"/>'], ' name="child"');
  const text = nodeFile(['<kids name="a"/>', '<kids name="b">', '  <kids href="b.xmi#/"/>', '</kids>']);
  const { set, root, the } = await open(text, { keepLayout }, { 'b.xmi': child });
  expect(the('b').kids.get(0).name).toBe('child');
  root.kids.removeAt(0);
  expect(saved(set.getResource('b.xmi'))).toBe(child.replace('kids.1', 'kids.0'));
});

test('a reference to another file is an element if its feature has such, though another feature has words', async () => {
  const text = nodeFile([
    '<kids name="a" friend="b.xmi#/">',
    '  <links href="b.xmi#/"/>',
    '</kids>',
    '<kids name="b"/>',
  ]);
  const { resource, the } = await open(text, { keepLayout }, { 'b.xmi': nodeFile([], ' name="far"') });
  the('b').links.add(the('far'));
  the('b').boss = the('far');
  expect(saved(resource)).toContain('<kids name="b" boss="b.xmi#/">\n    <links href="b.xmi#/"/>\n  </kids>');
});

describe('values that the model compares by content', () => {
  const ePackage = definePackage({
    name: 'v',
    nsURI: 'urn:v',
    classes: {
      V: {
        features: {
          dates: { type: 'EDate', many: true },
          rates: { type: 'EDouble', many: true, unique: false },
        },
      },
    },
  });
  async function after(content, edit) {
    const resource = await newSet({ keepLayout }, [ePackage]).load('a.xmi', {
      content: `<v:V xmlns:v="urn:v">${content}</v:V>`,
    });
    edit(resource.contents.get(0));
    return saved(resource).slice('<v:V xmlns:v="urn:v">'.length, -'</v:V>'.length);
  }

  test('keep their spelling and their comments when they move', async () => {
    const [a, b] = ['<!--a--><dates>2020-1-1</dates>', '<!--b--><dates>2021-1-1</dates>'];
    expect(await after(a + b, ({ dates }) => dates.move(0, 1))).toBe(b + a);
  });

  test('tell a negative zero from zero', async () => {
    expect(await after('<rates>0</rates>', ({ rates }) => rates.set(0, -0))).toBe('<rates>-0.0</rates>');
  });
});

test('in a schema document, a new value takes the form that the schema gives its feature', async () => {
  const xml = (kind) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': { kind } } });
  const features = {
    one: { type: 'EString', ...xml('element') },
    all: { type: 'EString', many: true, ...xml('attribute') },
  };
  const ePackage = definePackage({ name: 's', nsURI: 'urn:s', classes: { S: { features } } });
  const set = newSet({ keepLayout, extendedMetaData: true }, [ePackage]);
  const resource = await set.load('a.xml', { content: '<s:S xmlns:s="urn:s"/>' });
  Object.assign(resource.contents.get(0), { one: 'x', all: ['y', 'z'] });
  expect(saved(resource)).toBe('<s:S xmlns:s="urn:s" all="y z">\n  <one>x</one>\n</s:S>');
});
