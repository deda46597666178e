import { CrossReferenceIndex, definePackage, deleteObject, IOError, ResourceSet } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { describe, expect, jest, test } from '@jest/globals';
import { xmiFormat } from '../src/index.js';
import { readsOf, times } from './counting.js';
import { nodeFile, open, saved } from './nodes.js';
import { load, shop, XMI } from './shop.js';

const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });

/** A root with many children, each with an id, a key and references, beside a file that refers to them. */
function model(size, options = {}) {
  const lines = times(
    size,
    (i) => `<named xmi:id="i${i}" name="n${i}" follows="r" links="//@named[name='n${i >> 1}']"><kids/></named>`,
  );
  const other = nodeFile(
    times(size, (i) => `<links href="a.xmi#i${i}"/>`),
    ' name="other"',
  );
  return open(nodeFile(lines, ` ${XMI} xmi:id="r"`), options, { 'b.xmi': other, 'c.xmi': nodeFile([]) });
}

describe('once it has been done, it costs as much in a large model as in a small one', () => {
  test.each([
    ['to find an id', ({ resource }) => resource.getEObject('i5')],
    ['to miss an id', ({ resource }) => resource.getEObject('none')],
    [
      'to find an id after edits',
      ({ resource, root, node }, i) => [
        root.kids.add((root.friend = node('n'))),
        resource.setID(root.friend, `new${i}`),
        root.size++,
        resource.getEObject(`new${i}`),
      ],
    ],
    [
      'to find a repeated id after an edit of data',
      ({ resource, root }, i) => [i || resource.setID(root, 'i5'), root.size++, resource.getEObject('i5')],
    ],
    ['to find a key', ({ resource }) => resource.getEObject("//@named[name='n30']")],
    [
      'to find a key after other edits',
      ({ resource, root }) => [
        root.size++,
        root.named.get(1).size++,
        (root.named.get(1).kids.get(0).name = 'k'),
        resource.getEObject("//@named[name='n30']"),
      ],
    ],
    [
      'to find an id and a key after an unrelated metamodel was made',
      ({ resource }) => [
        definePackage({ name: 'u', nsURI: 'urn:u' }),
        resource.getEObject('none'),
        resource.getEObject("//@named[name='n30']"),
      ],
    ],
    ['to tell a path', ({ resource, root }) => resource.getURIFragment(root.named.at(-1).kids.get(0))],
    [
      'to add an empty resource and find another',
      ({ set }, i) => [set.createResource(`new${i}.xmi`), set.getResource('a.xmi'), set.packages.find('urn:n')],
    ],
    ['to load a small file', ({ set }, i) => set.load(`new${i}.xmi`, { content: nodeFile([]) })],
    ['to reload a file that nothing refers to', async ({ set }) => (await set.load('c.xmi')).reload()],
    [
      'to edit under an index of references',
      (own) => [
        (own.index ??= new CrossReferenceIndex(own.set)),
        own.root.kids.add((own.root.friend = own.node('n'))),
        own.index.referencesTo(own.root.friend),
      ],
    ],
    [
      'to move a large subtree under an index of references',
      (own, i) => {
        const { root, set, node } = own;
        own.index ??= new CrossReferenceIndex(set);
        if (i === 0) root.kids = [node('big', { kids: root.named }), node('a'), node('b'), node('c')];
        own.index.referencesTo(root.kids.at(-1));
        root.kids.at(-1).kids.add((own.big ??= root.kids.get(0)));
        root.kids.move(root.kids.length - 1, 0);
      },
    ],
    [
      'to delete with an index',
      (own, i) =>
        deleteObject(own.root.named.get(i).kids.get(0), { index: (own.index ??= new CrossReferenceIndex(own.set)) }),
    ],
  ])('%s', async (_, work) => {
    const counts = [];
    for (const size of [40, 120]) {
      const own = await model(size);
      await work(own, 0);
      await work(own, 1);
      counts.push(await readsOf(() => work(own, 2)));
    }
    expect(counts[1]).toBe(counts[0]);
  });
});

describe('it costs no more than three times as much in a model three times the size', () => {
  const deep = (size, make) =>
    open(nodeFile([`${'<kids links="/">'.repeat(size)}${'</kids>'.repeat(size)}`]), {}).then(make);
  const grouped = definePackage({
    name: 'g',
    nsURI: 'urn:g',
    classes: {
      Box: {
        features: {
          like: 'Box',
          group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
          box: {
            type: 'Box',
            many: true,
            containment: true,
            derived: true,
            ...xml({ kind: 'element', group: '#group' }),
          },
        },
      },
    },
  });
  test.each([
    ['to load keys and ids', (size) => () => model(size)],
    [
      'to load paths into a feature map',
      (size) => () =>
        load(
          `<g:Box xmlns:g="urn:g">${times(size, (i) => `<box like="//@box.${i}"/>`).join('')}</g:Box>`,
          { extendedMetaData: true },
          [grouped],
        ),
    ],
    [
      'to bind references',
      async (size) => {
        const { set } = await model(size);
        return () => set.load('b.xmi');
      },
    ],
    [
      'to save',
      async (size) => {
        const { resource } = await model(size);
        return () => saved(resource);
      },
    ],
    [
      'to save a new order in place',
      async (size) => {
        const { resource, root } = await model(size, { keepLayout: true });
        root.named.move(0, size - 1);
        return () => saved(resource);
      },
    ],
    [
      'to unload',
      async (size) => {
        const { resource } = await model(size);
        return () => resource.unload();
      },
    ],
    [
      'to save references to each level',
      (size) =>
        deep(size, ({ resource, root }) => {
          root.links = [...root.eAllContents()];
          return () => saved(resource);
        }),
    ],
    [
      'to grow a chain from the top',
      (size) =>
        deep(
          0,
          ({ root, node }) =>
            () =>
              times(size, () => node('n')).reduce((parent, child) => (parent.main = child), root),
        ),
    ],
  ])('%s', async (_, prepare) => {
    const counts = [];
    for (const size of [40, 150, 450]) counts.push(await readsOf(await prepare(size)));
    expect(counts[2]).toBeLessThanOrEqual(3.05 * counts[1]);
  });
});

test('a save in place after one edit takes apart no other element', async () => {
  let parsed = 0;
  const converter = { parse: (text) => (parsed++, text), print: (text) => text };
  const ePackage = definePackage({
    name: 'c',
    nsURI: 'urn:c',
    dataTypes: { Word: { converter } },
    classes: {
      A: {
        features: {
          word: 'Word',
          words: { type: 'Word', many: true },
          like: 'A',
          all: { type: 'A', many: true, containment: true },
        },
      },
    },
  });
  const resource = await load(
    `<c:A xmlns:c="urn:c" word="w">${'<all word="w" like="/"><words>w</words></all>'.repeat(50)}</c:A>`,
    { keepLayout: true },
    [ePackage],
  );
  const root = resource.contents.get(0);
  const parsedBy = (edit) => [edit(), (parsed = 0), saved(resource), parsed].at(-1);
  expect([
    parsedBy(() => (root.all.get(3).like = null)),
    parsedBy(() => root.all.move(0, 1)),
    parsedBy(() => (root.all.get(3).word = 'x')),
  ]).toEqual([0, 0, 1]);
});

test('a long unique list looks at few of its values to add one, and a long map at few of its keys to find one', () => {
  let printed = 0;
  const converter = { parse: (text) => ({ text }), print: ({ text }) => (printed++, text) };
  const ePackage = definePackage({
    name: 'c',
    nsURI: 'urn:c',
    dataTypes: { Word: { converter } },
    classes: {
      A: { features: { words: { type: 'Word', many: true }, map: { type: 'Entry', many: true, containment: true } } },
      Entry: { instanceTypeName: 'java.util.Map$Entry', features: { key: 'Word', value: 'EInt' } },
    },
  });
  const a = ePackage.getEClass('A').create();
  const step = (i) => [
    a.words.add({ text: `a${i}` }),
    a.words.add({ text: `b${i}` }),
    a.words.removeAt(0),
    a.map.put({ text: `k${i}` }, i),
  ];
  const counts = times(100, (i) => [(printed = 0), step(i), printed].at(-1));
  expect(counts[99]).toBe(counts[50]);
});

test('a set asks its handler once what a URI stands for, and tries a missing file once', async () => {
  const [identified, read] = [[], []];
  const handler = {
    canHandle: () => true,
    identify: (uri) => (identified.push(String(uri)), uri),
    read: (uri) => (read.push(uri.lastSegment), Promise.reject(new IOError('notFound', uri, 'None.'))),
  };
  const { ePackage } = await open(nodeFile([]));
  const set = new ResourceSet({ formats: [xmiFormat()], uriHandlers: [handler], packages: [ePackage] });
  const content = nodeFile(['b.xmi#x', 'b.xmi#y', './b.xmi#z'].map((href) => `<links href="${href}"/>`));
  await set.load('test:/a.xmi', { content });
  expect([read, new Set(identified).size]).toEqual([['b.xmi'], identified.length]);
});

describe('a save in place reads as much for an edit in a large file as in a small one, beyond comparing the values', () => {
  test.each([
    ['of data', ({ root }) => (root.kids.get(3).size = 2)],
    ['of a proxy, by reading it', ({ root }) => root.kids.get(3).boss],
    ['of another class of the metamodel', ({ ePackage }) => (ePackage.getEClass('Toy').name = 'Game')],
  ])('%s', async (_, edit) => {
    const counts = [];
    for (const size of [50, 150]) {
      const lines = times(size, () => '<kids name="k" size="1" links="/"><boss href="b.xmi#/"/></kids>');
      const own = await open(nodeFile(lines), { keepLayout: true }, { 'b.xmi': nodeFile([]) });
      const before = await readsOf(() => saved(own.resource));
      edit(own);
      saved(own.resource);
      counts.push((await readsOf(() => saved(own.resource))) - before);
    }
    expect(counts[1]).toBe(counts[0]);
  });

  test('and for no edit, it reads each value once, whatever the elements have', async () => {
    const readsFor = async (line) => {
      const { resource } = await open(
        nodeFile(
          times(50, () => line),
          ` ${XMI}`,
        ),
        { keepLayout: true },
      );
      saved(resource);
      return readsOf(() => saved(resource));
    };
    expect(await readsFor('<kids xmi:id="k" name="k" links="/" counts="1 2"><tags>t</tags></kids>')).toBe(
      await readsFor('<kids/>'),
    );
  });
});

test('a load reads as much for another path into a known list, however deep that lies', async () => {
  const readsFor = async (depth, count) => {
    const links = times(count, (i) => `/${'/@kids.0'.repeat(depth)}/@kids.${i}`).join(' ');
    const text = nodeFile(
      [`${'<kids>'.repeat(depth)}${'<kids/>'.repeat(20)}${'</kids>'.repeat(depth)}`],
      ` links="${links}"`,
    );
    const { ePackage } = await open(text);
    return readsOf(() => load(text, {}, [ePackage]));
  };
  const more = async (depth) => (await readsFor(depth, 20)) - (await readsFor(depth, 5));
  expect(await more(8)).toBe(await more(1));
});

describe('a load looks at a list once, however many paths lead into it', () => {
  test('by keys', async () => {
    const readsFor = async (size, count) => {
      const links = times(count, (i) => `//@named[name='n${i}']`).join(' ');
      const text = nodeFile(
        times(size, (i) => `<named name="n${i}"/>`),
        ` links="${links}"`,
      );
      const { ePackage } = await open(text);
      return readsOf(() => load(text, {}, [ePackage]));
    };
    expect((await readsFor(9, 9)) - (await readsFor(9, 2))).toBe((await readsFor(90, 9)) - (await readsFor(90, 2)));
    expect((await readsFor(9, 9)) - (await readsFor(9, 2))).toBeLessThanOrEqual(2 * 7);
  });

  test('in a feature map', async () => {
    const features = {
      like: { type: 'Box', many: true },
      group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
      box: { type: 'Box', many: true, containment: true, derived: true, ...xml({ kind: 'element', group: '#group' }) },
    };
    const ePackage = definePackage({ name: 'g', nsURI: 'urn:g', classes: { Box: { features } } });
    const admits = jest.spyOn(Object.getPrototypeOf(stateOf(shop).layout), 'admits');
    const scansFor = async (count) => {
      const text = `<g:Box xmlns:g="urn:g" like="${times(count, (i) => `//@box.${i}`).join(' ')}">${'<box/>'.repeat(9)}</g:Box>`;
      admits.mockClear();
      const { contents } = await load(text, { extendedMetaData: true }, [ePackage]);
      const scans = admits.mock.calls.length;
      expect([...contents.get(0).like]).toEqual([...contents.get(0).box].slice(0, count));
      return scans;
    };
    try {
      await scansFor(1);
      expect(await scansFor(9)).toBe(await scansFor(2));
    } finally {
      admits.mockRestore();
    }
  });
});

test('binding the references of a metamodel looks up each type once', async () => {
  const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';
  const lookUpsFor = async (count) => {
    const parameters = times(count, (i) => `<eParameters name="p${i}" eType="ecore:EDataType ${ECORE}#//EInt"/>`);
    const set = new ResourceSet({ formats: [xmiFormat()] });
    const getEObject = jest.spyOn(set, 'getEObject');
    const content = `<ecore:EOperation xmlns:ecore="${ECORE}">${parameters.join('')}</ecore:EOperation>`;
    const { contents } = await set.load('memory:/a.ecore', { content });
    const lookUps = getEObject.mock.calls.length;
    expect(contents.get(0).eParameters.map(({ eType }) => eType.name)).toEqual(times(count, () => 'EInt'));
    return lookUps;
  };
  // Working out the erasure of a generic type takes one look-up for each use.
  expect((await lookUpsFor(9)) - (await lookUpsFor(2))).toBe(7);
});
