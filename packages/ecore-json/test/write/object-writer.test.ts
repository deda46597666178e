import { Ecore } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { eClass, load, N, nodes, ref, resourceWith, rootOf, roundTrip, saved, Sub, textOf, valueOf } from '../nodes.js';

describe('documents and types', () => {
  test('one root is an object, and any other number an array', async () => {
    expect(await roundTrip(N.create())).toEqual({ eClass });
    expect(await roundTrip([N.create(), N.create()])).toEqual([{ eClass }, { eClass }]);
    expect(await roundTrip([])).toEqual([]);
  });

  test('a class in a subpackage has the namespace of the root package and a path', async () => {
    expect(await roundTrip(nodes.eSubpackages.get(0).getEClass('M').create())).toEqual({ eClass: 'urn:t#//sub/M' });
  });

  test('a child names its class only if that is not the declared one', async () => {
    const root = N.create({ kids: [N.create(), Sub.create()], only: Ecore.EObject.create() });
    expect(await roundTrip(root)).toEqual({ eClass, kids: [{}, { eClass: 'urn:t#//Sub' }], only: {} });
  });

  test('members are written in the order of the features, and read in any', async () => {
    const resource = await load({ size: 1, name: 'a', '@id': 'i', eClass });
    expect(Object.keys(valueOf(resource))).toEqual(['eClass', '@id', 'name', 'size']);
  });

  test('defaults, transient features, derived attributes and containers are left out', () => {
    const root = N.create({ motto: 'hi', tags: [], cache: 'c', sum: 1, kids: [N.create()] });
    root.best = root;
    expect(saved(root)).toEqual({ eClass, kids: [{}], best: ref('/') });
  });

  test('a list is an array even with one value, in indented UTF-8', () => {
    expect(textOf(resourceWith(N.create({ tags: ['é\n"'] })))).toBe(
      '{\n  "eClass": "urn:t#//N",\n  "tags": [\n    "é\\n\\""\n  ]\n}\n',
    );
  });

  test('any depth is written and read without recursion', async () => {
    let root = N.create();
    for (let i = 0; i < 20_000; i++) root = N.create({ kids: [root] });
    const loaded = await load(textOf(resourceWith(root)));
    expect([...loaded.allContents()].length).toBe(20_001);
  });
});

describe('maps', () => {
  const entry = (type: string, key: unknown, value: unknown) => nodes.getEClass(type).create({ key, value });
  const byName = (...pairs: [string | null, number][]) =>
    N.create({ byName: pairs.map((pair) => entry('NameToInt', ...pair)) });

  test('a map with string keys is an object, with nested object values', async () => {
    const root = N.create({
      named: [entry('NameToNode', 'a', N.create({ name: 'x' })), entry('NameToNode', '$ref', null)],
    });
    expect((await roundTrip(root)).named).toEqual({ a: { name: 'x' }, $ref: null });
  });

  test('a null key, a repeated key or an id makes it an array of entries', async () => {
    expect((await roundTrip(byName([null, 1]))).byName).toEqual([{ value: 1 }]);
    expect((await roundTrip(byName(['a', 1], ['a', 2]))).byName).toEqual([
      { key: 'a', value: 1 },
      { key: 'a', value: 2 },
    ]);
    const withID = { eClass, byName: [{ '@id': 'e', key: 'a' }] };
    expect(valueOf(await load(withID))).toEqual(withID);
  });

  test('data values in the object form are written as strings, and read either way', async () => {
    expect((await roundTrip(byName(['a', 5], ['b', 0]))).byName).toEqual({ a: '5', b: '0' });
    expect((await rootOf({ eClass, byName: { a: 5 } })).byName.getValue('a')).toBe(5);
  });

  test('entries keep their order, whatever their keys look like', async () => {
    const root = await rootOf(textOf(resourceWith(byName(['b', 1], ['2', 2], ['1', 3], ['__proto__', 4]))));
    expect(root.eList('byName').map((each: { key: string }) => each.key)).toEqual(['b', '2', '1', '__proto__']);
  });

  test('any other map is an array of keys and values', async () => {
    expect((await roundTrip(N.create({ byNumber: [entry('IntToName', 3, 'v')] }))).byNumber).toEqual([
      { key: 3, value: 'v' },
    ]);
  });
});

describe('feature maps', () => {
  function mixed() {
    const [root, part] = [N.create({ word: ['a'] }), N.create({ name: 'p' })];
    root.part.add(part);
    root.link.add(part);
    root.word.add('b');
    return root;
  }

  test('a feature map is one array, in entry order, of objects with one member', async () => {
    expect(await roundTrip(mixed())).toEqual({
      eClass,
      group: [{ word: 'a' }, { part: { name: 'p' } }, { link: ref('//@group.1/part') }, { word: 'b' }],
    });
  });

  test('with the option, an entry has a feature name and a value, and so has the path to its child', async () => {
    expect((await roundTrip(mixed(), { featureMapKeyAndValue: true })).group.slice(1, 3)).toEqual([
      { featureName: 'part', value: { name: 'p' } },
      { featureName: 'link', value: ref('//@group.1/value') },
    ]);
  });

  test('the path through an entry also leads there from another file', async () => {
    const files = { 'memory:/b.json': textOf(resourceWith(mixed())) };
    const root = await rootOf({ eClass, refs: [ref('b.json#//@group.1/part')] }, { files });
    expect(root.refs.get(0).name).toBe('p');
  });

  test('the old form, with an array for each member, is read too', async () => {
    const resource = await load({ eClass, word: ['a'], part: [{}], refs: [ref('//@part.0')] });
    expect(valueOf(resource)).toEqual({ eClass, refs: [ref('//@group.1/part')], group: [{ word: 'a' }, { part: {} }] });
  });
});
