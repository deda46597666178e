import { stateOf } from '@emfkit/ecore/internal/storage';
import { describe, expect, test } from '@jest/globals';
import { TextMerge } from '../../src/internal.js';
import { tagsReadBy, times } from '../counting.js';
import { N, nodeFile, nodePackage, saved } from '../nodes.js';
import { newSet, XMI } from '../shop.js';

/** Three versions whose models are equal, and whose objects correspond by their names. */
async function versions(texts, options = [{}, {}, {}]) {
  const ePackage = nodePackage();
  const resources = await Promise.all(
    texts.map((content, i) =>
      newSet({ keepLayout: true, ...options[i] }, [ePackage]).load('a.xmi', { content, lenient: true }),
    ),
  );
  const [inBase, inOurs] = resources.map((resource) => {
    const byName = new Map(Array.from(resource.allContents(), (each) => [each.name, stateOf(each)]));
    return ({ object }) => byName.get(object.name);
  });
  const counterparts = {
    inBase,
    inOurs,
    eClass: (each) => each,
    feature: (_, each) => each,
    join: (_, __, { ours }) => ours,
  };
  return { ePackage, resources, ours: resources[1], run: () => TextMerge.of(...resources).run(counterparts) };
}

const fileOf = (size, remark = '') =>
  nodeFile(
    [
      `<main name="m"><kids name="i"${remark}/></main>`,
      '<kids name="many">',
      ...times(size, (i) => `  <kids name="k${i}"><kids name="g${i}"/></kids>`),
      '</kids>',
      ...times(size, (i) => `<named name="n${i}"><tags>t</tags></named>`),
    ],
    ' name="r"',
  );

test('their unknown attribute comes into our text, and no more tags are taken apart in a large file', async () => {
  const counts = [];
  for (const size of [3, 9]) {
    const { run, ours } = await versions([fileOf(size), fileOf(size), fileOf(size, ' x="1"')]);
    counts.push(tagsReadBy(run));
    expect(saved(ours)).toBe(fileOf(size, ' x="1"'));
  }
  expect(counts[1]).toBe(counts[0]);
});

test('afterwards, a save takes apart no more tags in a large file', async () => {
  const counts = [];
  for (const size of [3, 9]) {
    const { run, ours } = await versions([fileOf(size), fileOf(size), fileOf(size).replace('<main', '<!--c-->$&')]);
    run();
    counts.push(tagsReadBy(() => saved(ours)));
  }
  expect(counts[1]).toBe(counts[0]);
});

test('if their text is that of the base, nothing is taken apart', async () => {
  const { run } = await versions([fileOf(2), fileOf(2, ' x="1"'), fileOf(2)]);
  expect(tagsReadBy(run)).toBe(0);
});

test('a comment of theirs between two roots comes into our text, and one that we have removed stays away', async () => {
  const wrapped = (first, second) =>
    `<xmi:XMI ${XMI} ${N}>\n${first}<n:Node name="a"/>\n${second}<n:Node name="b"/>\n</xmi:XMI>\n`;
  const { run, ours } = await versions([
    wrapped('<!--old-->', ''),
    wrapped('', ''),
    wrapped('<!--old-->', '<!--new-->'),
  ]);
  run();
  expect(saved(ours)).toBe(wrapped('', '<!--new-->'));
});

describe('texts are not merged', () => {
  const TEXT = nodeFile(['<kids name="a"/>'], ' name="r"');

  test('if one lists its children as roots', async () => {
    const flat = `<xmi:XMI ${XMI} ${N}><n:Node name="r" kids="/1"/><n:Node name="a"/></xmi:XMI>`;
    expect(TextMerge.of(...(await versions([TEXT, TEXT, flat])).resources)).toBeNull();
  });

  test('if one was read by a schema', async () => {
    const { resources } = await versions([TEXT, TEXT, TEXT], [{}, {}, { extendedMetaData: true }]);
    expect(TextMerge.of(...resources)).toBeNull();
  });

  test.each([
    ['a class', (Node) => (Node.name = 'Knot')],
    ['a feature', (Node) => (Node.getEStructuralFeature('kids').name = 'young')],
    ['the list of features', (Node) => Node.eStructuralFeatures.removeAt(1)],
  ])('if %s was edited since theirs was read', async (_, edit) => {
    const { resources, ePackage } = await versions([TEXT, TEXT, TEXT]);
    expect(TextMerge.of(...resources)).not.toBeNull();
    edit(ePackage.getEClass('Node'));
    expect(TextMerge.of(...resources)).toBeNull();
  });

  test('but they are if only an inner element gives a prefix another meaning', async () => {
    const inner = (namespace) => TEXT.replace('<kids', `<kids xmlns:q="${namespace}"`);
    expect(TextMerge.of(...(await versions([TEXT, inner('urn:1'), inner('urn:2')])).resources)).not.toBeNull();
  });
});
