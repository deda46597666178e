import { describe, expect, test } from '@jest/globals';
import { tagsReadBy, times } from '../counting.js';
import { nodeFile, open, saved } from '../nodes.js';
import { XMI, XSI } from '../shop.js';

/** The style of a file is inferred from 400 elements, so both of these have more. */
const SIZES = [150, 220];

function model(size) {
  const kid = (i) =>
    `<kids xmi:id="k${i}" name="k${i}" size="1" friend="r"><tags>t</tags><kids name="g${i}" friend="k${i}"/><main/></kids>`;
  const lines = ['<main name="m" size="2"><kids name="inner"/></main>', ...times(size, kid)];
  const other = nodeFile(['<kids name="far"><kids/></kids>'], ' name="other"');
  return open(nodeFile(lines, ` ${XMI} ${XSI} xmi:id="r"`), { keepLayout: true }, { 'b.xmi': other });
}

describe('a save in place takes apart as many tags in a large file as in a small one, after', () => {
  test.each([
    ['a new value', ({ the }) => (the('k7').label = 'x')],
    ['a new value of the root', ({ root }) => (root.name = 'x')],
    ['a new name', ({ the }) => (the('k7').name = 'x')],
    ['a value that goes', ({ the }) => (the('k7').size = 0)],
    ['a new item of a list', ({ the }) => the('k7').tags.add('x')],
    ['a new reference', ({ the }) => the('k7').links.add(the('k8'))],
    ['a new child', ({ the, make }) => the('k7').kids.add(make('Leaf'))],
    ['a new child of the root', ({ root, node }) => root.kids.add(node('x'))],
    ['a child that goes', ({ root }) => root.kids.remove(root.kids.at(-1))],
    ['a child that moves in its list', ({ root }) => root.kids.move(3, 9)],
    ['a child that moves deeper', ({ the, root }) => the('inner').kids.add(root.kids.at(-1))],
    ['a new id', ({ resource, the }) => resource.setID(the('k7'), 'x')],
    [
      'an element from another file',
      async ({ set, the }) => {
        await set.load('b.xmi');
        the('k7').kids.add(the('far'));
      },
    ],
  ])('%s', async (_, edit) => {
    const counts = [];
    for (const size of SIZES) {
      const own = await model(size);
      await edit(own);
      counts.push(tagsReadBy(() => saved(own.resource)));
    }
    expect(counts[1]).toBe(counts[0]);
  });
});

describe('a save in place takes apart no tag', () => {
  test.each([
    ['without an edit', () => {}],
    ['after an edit that was taken back', ({ the }) => [(the('k1').size = 5), (the('k1').size = 1)]],
    [
      'after an edit of a class that the file does not use',
      ({ ePackage }) => (ePackage.getEClass('Toy').name = 'Game'),
    ],
  ])('%s', async (_, edit) => {
    const own = await model(3);
    edit(own);
    expect(tagsReadBy(() => saved(own.resource))).toBe(0);
  });
});

test('the style of a feature is inferred once, however many values are added', async () => {
  const tagsFor = async (count) => {
    const { resource, root } = await model(60);
    for (const kid of root.kids.toArray().slice(0, count)) kid.main.friend = root;
    return tagsReadBy(() => saved(resource));
  };
  expect((await tagsFor(3)) - (await tagsFor(2))).toBeLessThan(5);
});
