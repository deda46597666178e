import { createProxy } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { diffOf, nodeFile, open, saved } from '../nodes.js';
import { XMI, XSI } from '../shop.js';

/** The lines that an edit adds to a file. */
async function added(lines: string[], edit, attributes = '') {
  const text = nodeFile(lines, attributes);
  const model = await open(text, { keepLayout: true });
  edit(model);
  return diffOf(text, saved(model.resource)).filter((line) => !line.startsWith('-'));
}

describe('new text follows the habits of the file', () => {
  test('in its width, for which an edited element counts only if there are fewer than ten others', async () => {
    const lines = (others) => ['<kids name="wrapped"', '    size="1"/>', ...Array(others).fill('<kids name="k"/>')];
    const edit = ({ root, the, node }) => {
      the('wrapped').size = 2;
      root.kids.add(node('a name that is longer', { size: 3, label: 'x' }));
    };
    expect(await added(lines(9), edit)).toEqual([
      '3+      size="2"/>',
      '13+  <kids name="a name that is longer"',
      '14+      size="3" label="x"/>',
    ]);
    expect(await added(lines(10), edit)).toEqual([
      '3+      size="2"/>',
      '14+  <kids name="a name that is longer" size="3" label="x"/>',
    ]);
  });

  test('in the attribute for types, and in naming the class of the feature if most elements do', async () => {
    const edit = ({ root, node, make }) => root.kids.addAll([node('n'), make('Leaf')]);
    const header = ` ${XMI} ${XSI}`;
    const [xmi, xsi] = ['xmi', 'xsi'].map((prefix) => `<kids ${prefix}:type="n:Node"/>`);
    expect(await added([xmi, xsi, '<kids/>'], edit, header)).toEqual([
      '5+  <kids xmi:type="n:Node" name="n"/>',
      '6+  <kids xmi:type="n:Leaf"/>',
    ]);
    expect(await added([xsi, xmi, '<kids/>', '<kids/>'], edit, header)).toEqual([
      '6+  <kids name="n"/>',
      '7+  <kids xsi:type="n:Leaf"/>',
    ]);
  });

  test('in the indent of continued lines, which the last of them shows', async () => {
    const lines = ['<kids name="first of them"', '  size="1"/>', '<kids name="second of them"', '        size="1"/>'];
    expect(await added(lines, ({ root, node }) => root.kids.add(node('third of all of them', { size: 3 })))).toEqual([
      '6+  <kids name="third of all of them"',
      '7+          size="3"/>',
    ]);
  });

  test('in where the children of a feature go that it had none of', async () => {
    const edit = ({ root, node, make }) => {
      root.main = node('main');
      root.things.add(make('Tool'));
      root.tags.add('t');
    };
    expect(await added(['<!-- first -->', '<kids name="k"/>', '<named name="x"/>'], edit, ` ${XSI}`)).toEqual([
      '2+  <tags>t</tags>',
      '3+  <main name="main"/>',
      '6+  <things xsi:type="n:Tool"/>',
    ]);
  });
});

test('a new reference has the form that its feature has elsewhere in the file, or else that of other features', async () => {
  const forms = [
    ['<kids name="a" links="#r"/>'],
    ['<kids name="a">', '  <links xmi:idref="r"/>', '</kids>'],
    ['<kids name="a">', '  <links href="#r"/>', '</kids>'],
    ['<kids name="a" friend="b.xmi#x"/>'],
    ['<kids name="a" friend="b.xmi#x">', '  <links href="b.xmi#x"/>', '</kids>'],
  ];
  const edit = ({ root, the, feature }) => {
    the('near').links.add(root);
    the('far').links.add(
      createProxy(feature('links').eType, root.eResource().resourceSet.toURI('b.xmi').appendFragment('y')),
    );
  };
  const results = [];
  for (const lines of forms) {
    const all = await added([...lines, '<kids name="near"/>', '<kids name="far"/>'], edit, ` ${XMI} xmi:id="r"`);
    results.push(all.map((line) => line.replace(/^\d+\+ */, '')).join(''));
  }
  expect(results).toEqual([
    '<kids name="near" links="#r"/><kids name="far"><links href="b.xmi#y"/></kids>',
    '<kids name="near"><links xmi:idref="r"/></kids><kids name="far"><links href="b.xmi#y"/></kids>',
    '<kids name="near"><links href="#r"/></kids><kids name="far"><links href="b.xmi#y"/></kids>',
    '<kids name="near" links="#r"/><kids name="far" links="b.xmi#y"/>',
    '<kids name="near" links="#r"/><kids name="far"><links href="b.xmi#y"/></kids>',
  ]);
});

describe('references that are edited', () => {
  const kids = [...'abc'].map((name) => `<kids xmi:id="${name}" name="${name}"/>`);
  const far = ({ feature, set }) => createProxy(feature('links').eType, set.toURI('b.xmi').appendFragment('y'));
  const edited = async (lines, edit, attributes = '') => {
    const text = nodeFile([...lines, ...kids], ` ${XMI}${attributes}`);
    const model = await open(text, { keepLayout: true });
    edit(model);
    return saved(model.resource).replace(/<n:Node.*?XMI"|\n *|<kids .*|<\/n:Node>/g, '');
  };

  test('stay in an attribute while its words stay, and otherwise need elements for other files', async () => {
    const links = ' links="a b.xmi#x b"';
    expect(await edited([], ({ root }) => root.links.removeAt(0), links)).toEqual(' links="b.xmi#x b">');
    expect(await edited([], ({ root }) => root.links.clear(), links)).toEqual('>');
    expect(await edited([], (model) => model.root.links.add(far(model)), ' links="a"')).toEqual(
      '><links href="#a"/><links href="b.xmi#y"/>',
    );
  });

  test('stay elements while one leads to another file, or if the file writes its own objects so', async () => {
    const elements = ['<links href="#a"/>', '<links href="b.xmi#x"/>', '<links href="#b"/>'];
    expect(await edited(elements, ({ root }) => root.links.removeAt(0))).toEqual(
      '><links href="b.xmi#x"/><links href="#b"/>',
    );
    expect(await edited(elements, ({ root }) => root.links.removeAt(1))).toEqual(
      '><links href="#a"/><links href="#b"/>',
    );
    expect(await edited(['<links xmi:idref="a"/>'], ({ root, the }) => root.links.set(0, the('c')))).toEqual(
      '><links xmi:idref="c"/>',
    );
    expect(await edited(['<links xmi:idref="a"/>'], (model) => model.root.links.set(0, far(model)))).toEqual(
      '><links href="b.xmi#y"/>',
    );
  });
});

test('an object that brings a random id of another file gets a new one, and keeps any other', async () => {
  const kept = [];
  for (const [own, other] of [
    ['_AAAAAAAAAAAAAAAAAAAAAA', '_BBBBBBBBBBBBBBBBBBBBBB'],
    ['n1', 'n7'],
  ]) {
    const fileWith = (id) => nodeFile([], ` ${XMI} xmi:id="${id}"`);
    const { set, resource, root, node } = await open(fileWith(own), { keepLayout: true }, { 'b.xmi': fileWith(other) });
    await set.load('b.xmi');
    const added = node('n');
    resource.setID(added, other);
    root.kids.add(added);
    kept.push(resource.getID(added) === other);
  }
  expect(kept).toEqual([false, true]);
});
