import { definePackage, deleteObject, IOError, memoryHandler, Resource, ResourceSet } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { xmi, xmiFormat } from '../src/index.js';
import { N, nodeFile, nodePackage, open, problemsOf, refusalsOf, saved } from './nodes.js';
import { load, newSet } from './shop.js';

const bytesOf = (text) => new TextEncoder().encode(text);
/** A format that reads nothing, and writes its own name. */
const plain = (name, extensions, more = {}) => ({
  name,
  extensions,
  read: () => ({ roots: [], problems: [], references: [] }),
  write: () => bytesOf(name),
  ...more,
});

describe('a save', () => {
  test('in another format is refused for what only XMI holds, and warns once of what it drops', async () => {
    const format = plain('other', []);
    const { resource } = await open(
      nodeFile(['<xmi:Extension/>', '<xmi:Extension/>'], ' xsi:schemaLocation="urn:n n.xsd"'),
    );
    expect(refusalsOf(resource, { format })).toEqual([
      'incomplete memory:/a.xmi: error: Saving would lose content. Pass force to accept that.',
      'lostContent memory:/a.xmi:2:3: error: only XMI can hold <xmi:Extension>',
    ]);
    expect([saved(resource).length > 5, problemsOf(resource)]).toEqual([true, []]);
    expect([
      saved(resource, { format, force: true }),
      saved(resource, { format, force: true }),
      problemsOf(resource),
    ]).toEqual([
      'other',
      'other',
      [
        '0:0 warning droppedContent: only XMI can hold xsi:schemaLocation, so load the metamodel before the file in the other format',
      ],
    ]);
    const kept = await open(`<!--a-->${nodeFile(['text', '<odd/>'])}`, { keepLayout: true });
    expect(refusalsOf(kept.resource, { format })).toEqual([
      'incomplete memory:/a.xmi: error: Saving would lose content. Pass force to accept that.',
      "unknownFeature memory:/a.xmi:3:3: error: class Node has no feature 'odd'.",
      'lostContent memory:/a.xmi:1:1: error: only XMI can hold comments and instructions',
      'lostContent memory:/a.xmi:2:3: error: only XMI can hold the XML that is no part of the model',
      'lostContent memory:/a.xmi:3:3: error: only XMI can hold the content that the metamodel lacks',
    ]);
  });

  test('takes the format of the extension, or else the one that read the file', async () => {
    const formats = [plain('first', ['both']), plain('second', ['both', 'two']), plain('third', ['three']), xmi];
    const set = new ResourceSet({
      formats,
      uriHandlers: [memoryHandler({ 'a.TWO': '', 'b.three': '', 'c.both': '' })],
    });
    const [a, b, c] = [await set.load('a.TWO'), await set.load('b.three'), await set.load('c.both')];
    const d = await set.load('d.three', { content: new ArrayBuffer(0), format: formats[1] });
    expect(
      [a, b, c, d].map((each) => ['x.both', 'x.odd', 'x.three'].map((to) => saved(each, { to })).join(' ')),
    ).toEqual(['second second third', 'first third third', 'first first third', 'second second second']);
    expect(
      [() => new Resource('a').serialize(), () => a.serialize(xmi), () => new Resource('a').serialize({ to: 'b' })].map(
        (code) => {
          try {
            return code();
          } catch ({ message }) {
            return message;
          }
        },
      ),
    ).toEqual([
      'a: The resource is in no resource set. Pass a format.',
      'save takes a format as an option, as in { format: json }.',
      'a: The resource is in no resource set.',
    ]);
  });

  test('clears isModified only for its own file, and only if it succeeds', async () => {
    const handler = memoryHandler();
    const write = (uri, bytes) =>
      uri.lastSegment === 'full.xmi'
        ? Promise.reject(new IOError('diskFull', uri, 'Full.'))
        : handler.write(uri, bytes);
    const resource = new ResourceSet({ formats: [xmi], uriHandlers: [{ ...handler, write }] }).createResource('a.xmi');
    const after = async (isModified, options) => {
      resource.isModified = isModified;
      return `${await resource.save(options).then(
        () => 'saved',
        ({ name }) => name,
      )} ${resource.isModified}`;
    };
    const results = [
      await after(true, { to: 'b.xmi' }),
      await after(true, { to: 'a.xmi' }),
      await after(true, { signal: AbortSignal.abort() }),
    ];
    resource.uri = 'full.xmi';
    expect([...results, await after(true, {}), await after(false, {})]).toEqual([
      'saved true',
      'saved false',
      'AbortError true',
      'IOError true',
      'IOError false',
    ]);
    resource.unload();
    expect(refusalsOf(resource)).toEqual([
      'incomplete memory:/full.xmi: error: Saving would lose content. Pass force to accept that.',
      'unloaded memory:/full.xmi: error: The resource is not loaded.',
    ]);
  });
});

describe('a load', () => {
  test('of a loaded file gives it as it is, and one with content replaces it', async () => {
    const { set, resource, root } = await open(nodeFile(['<odd/>']), {}, {}, { locations: true });
    await expect(set.load('a.xmi')).rejects.toThrow("no feature 'odd'");
    expect([await set.load('a.xmi', { lenient: true }), root.eIsProxy()]).toEqual([resource, false]);
    resource.isModified = true;
    await resource.reload({ lenient: true });
    expect([resource.isModified, resource.locationOf(resource.contents.get(0)), resource.locationOf(root)]).toEqual([
      false,
      { line: 1, column: 1 },
      undefined,
    ]);
    await set.load('a.xmi', { content: nodeFile([], ' name="new"') });
    expect([resource.contents.map(({ name }) => name), resource.errors, resource.isLoaded]).toEqual([
      ['new'],
      [],
      true,
    ]);
  });

  test('warns of files that are faulty or unreadable, and not of missing ones', async () => {
    const text = nodeFile(
      ['big.xmi', 'bad.xmi', 'gone.xmi', 'x:/other', '/b.xmi'].map((name) => `<links href="${name}#/"/>`),
    );
    const files = { 'a.xmi': text, 'big.xmi': `${text} `, 'bad.xmi': nodeFile(['<odd/>']), 'b.xmi': nodeFile([]) };
    const set = new ResourceSet({
      formats: [xmi],
      packages: [nodePackage()],
      uriHandlers: [memoryHandler(files)],
      maxFileSize: text.length,
    });
    expect([problemsOf(await set.load('a.xmi')), set.resources.map(({ uri }) => `${uri}`)]).toEqual([
      [
        '0:0 warning unreadableReference: It refers to memory:/big.xmi, which cannot be read. The file is larger than the limit of 176 bytes. Raise maxFileSize.',
        "0:0 warning faultyReference: It refers to memory:/bad.xmi, which has errors. The first, in line 2: class Node has no feature 'odd'.",
      ],
      ['memory:/a.xmi', 'memory:/bad.xmi', 'memory:/b.xmi'],
    ]);
    expect((await set.describeContent('big.xmi')).validity).toBe('valid');
  });

  test('that is aborted meanwhile adds nothing', async () => {
    const controller = new AbortController();
    const format = plain('p', []);
    const set = newSet();
    const read = () => (controller.abort(), format.read());
    await expect(
      set.load('a', { content: '', signal: controller.signal, format: { ...format, read } }),
    ).rejects.toMatchObject({ name: 'AbortError' });
    await expect(set.load('gone', { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
    expect(set.resources.length).toBe(0);
  });
});

describe('where the two ends of a reference disagree', () => {
  const pairs = definePackage({
    name: 'n',
    nsURI: 'urn:n',
    classes: {
      Node: {
        features: {
          name: { type: 'EString', id: true },
          kids: { type: 'Node', many: true, containment: true },
          boss: { type: 'Node', opposite: 'staff' },
          staff: { type: 'Node', many: true },
          next: { type: 'Node', opposite: 'previous' },
          previous: 'Node',
          likes: { type: 'Node', many: true, opposite: 'fans' },
          fans: { type: 'Node', many: true },
        },
      },
    },
  });
  const read = (attributes) =>
    load(nodeFile(attributes.map((each, i) => `<kids name="${'abcd'[i] ?? i}" ${each}/>`)), {}, [pairs]);

  test.each([
    [
      ['staff="c"', '', 'boss="b"'],
      [
        "4:3 warning conflictingOpposites: Node 'c' loses Node 'b' from boss, since the opposite end disagrees",
        '  <kids name="a" staff="c"/>  <kids name="b"/>  <kids name="c" boss="a"/>',
      ],
    ],
    [
      ['boss="b"', '', 'staff="a"'],
      [
        "2:3 warning conflictingOpposites: Node 'a' loses Node 'b' from boss, since the opposite end disagrees",
        '  <kids name="a" boss="c"/>  <kids name="b"/>  <kids name="c" staff="a"/>',
      ],
    ],
    [
      ['staff="c d"', 'staff="c"', '', ''],
      [
        "2:3 warning conflictingOpposites: Node 'a' loses Node 'c' from staff, since the opposite end disagrees",
        '  <kids name="a" staff="d"/>  <kids name="b" staff="c"/>  <kids name="c" boss="b"/>  <kids name="d" boss="a"/>',
      ],
    ],
    [
      ['next="c"', 'next="c"', ''],
      [
        "2:3 warning conflictingOpposites: Node 'a' loses Node 'c' from next, since the opposite end disagrees",
        '  <kids name="a"/>  <kids name="b" next="c"/>  <kids name="c" previous="b"/>',
      ],
    ],
    [
      ['next="b"', 'previous="c"', ''],
      [
        "3:3 warning conflictingOpposites: Node 'b' loses Node 'c' from previous, since the opposite end disagrees",
        '  <kids name="a" next="b"/>  <kids name="b" previous="a"/>  <kids name="c"/>',
      ],
    ],
  ])('in %j, a list has the say over one value, and a later end over an earlier', async (attributes, expected) => {
    const resource = await read(attributes);
    expect([...problemsOf(resource), saved(resource).split('\n').slice(2, -2).join('')]).toEqual(expected);
  });

  test('a long list has each target once, whichever end names it', async () => {
    const names = Array.from({ length: 70 }, (_, i) => 'abcd'[i] ?? `${i}`);
    const resource = await read([`fans="${names.slice(0, 40).join(' ')} 39 b"`, ...Array(69).fill('likes="a a"')]);
    expect(resource.getEObject('a').fans.map(({ name }) => name)).toEqual(names);
  });
});

describe('a reference to another file', () => {
  const OTHER = nodeFile(['<kids name="x"/>', '<kids name="y" xmi:id="i"/>', '<things xsi:type="n:Tool" id="t"/>']);
  const hrefsOf = (resource) =>
    [...saved(resource).matchAll(/<\w+ (.*href=.*)\/>/g)].map(([, each]) => each.replaceAll('"', ''));

  test.each([false, true])('keeps as much of its spelling as still leads to its target (read: %s)', async (isRead) => {
    const text = nodeFile([
      '<links href="b.xmi#//@kids.0"/>',
      '<links href="b.xmi#//@kids.1"/>',
      '<uses xsi:type="n:Toy" href="b.xmi#t"/>',
    ]);
    const { set, resource, root, the, node } = await open(text, {}, { 'b.xmi': OTHER });
    if (isRead) root.eCrossReferences();
    const edits = [
      () => {},
      () => the('x').parent.kids.insert(0, node('n')),
      () => (the('t').id = 'u'),
      () => root.kids.add(the('y')),
      () => [(the('u').id = 't'), set.getResource('b.xmi').unload()],
    ];
    expect(edits.map((edit) => (edit(), hrefsOf(resource).join(', ')))).toEqual([
      'href=b.xmi#//@kids.0, href=b.xmi#//@kids.1, xsi:type=n:Toy href=b.xmi#t',
      'href=b.xmi#//@kids.1, href=b.xmi#i, xsi:type=n:Toy href=b.xmi#t',
      'href=b.xmi#//@kids.1, href=b.xmi#i, xsi:type=n:Toy href=b.xmi#u',
      'href=b.xmi#//@kids.1, href=#i, xsi:type=n:Toy href=b.xmi#u',
      'href=b.xmi#//@kids.1, href=#i, xsi:type=n:Toy href=b.xmi#t',
    ]);
  });

  test('is bound when its file comes later, also after a reload', async () => {
    const { set, resource, root, the, node } = await open(
      nodeFile(['<friend href="b.xmi#//@kids.0"/>', '<kids href="c.xmi#/"/>']),
      {},
      { 'b.xmi': OTHER, 'c.xmi': nodeFile([], ' name="c"') },
      { follow: false },
    );
    await set.load('c.xmi');
    deleteObject(set.getResource('c.xmi').contents.get(0));
    const other = await set.load('b.xmi');
    expect([root.kids.length, root.friend.name]).toEqual([0, 'x']);
    await other.reload();
    other.contents.get(0).kids.insert(0, node('n'));
    expect([hrefsOf(resource), root.friend]).toEqual([['href=b.xmi#//@kids.1'], the('x')]);
  });

  test('is bound by the namespace of a package that comes later', async () => {
    const ecore = (name, content) =>
      `<e:EPackage xmlns:e="http://www.eclipse.org/emf/2002/Ecore" name="${name}" nsURI="urn:${name}">${content}</e:EPackage>`;
    const set = newSet({}, [], {
      'a.ecore': ecore('a', '<eClassifiers xsi:type="e:EClass" name="A" eSuperTypes="urn:s#//s/B"/>'),
      'b.ecore': ecore(
        'b',
        '<eSubpackages name="s" nsURI="urn:s"><eClassifiers xsi:type="e:EClass" name="B"/></eSubpackages>',
      ),
    });
    const [a, b] = [await set.load('a.ecore'), await set.load('b.ecore')];
    b.getEObject('//s/B').name = 'C';
    expect([/eSuperTypes="(.*)"/.exec(saved(a))[1], a.getEObject('//A').eSuperTypes.get(0).name]).toEqual([
      'urn:s#//s/C',
      'C',
    ]);
  });

  test('that is a child may come before or after its container', async () => {
    const files = {
      'a.xmi': nodeFile(['<kids/>', '<kids href="b.xmi#/"/>'], ' name="a"'),
      'b.xmi': `<n:Node ${N} name="b"><parent href="a.xmi#/"/></n:Node>`,
    };
    const set = newSet({}, [nodePackage()], files);
    const b = await set.load('b.xmi');
    expect([b.contents.get(0).parent.name, hrefsOf(b), [...set.allContents()].map(({ name }) => name)]).toEqual([
      'a',
      ['href=a.xmi#/'],
      ['a', null, 'b'],
    ]);
  });

  test('thousands of references each find their target', async () => {
    const kids = Array.from({ length: 2100 }, (_, i) => `<kids friend="//@kids.${(i + 1) % 2100}"/>`);
    const { root } = await open(nodeFile([...kids, `<label>${'é'.padStart(40_000)}</label>`]));
    expect([root.kids.filter((kid, i) => kid.friend !== root.kids.get((i + 1) % 2100)), root.label.at(-1)]).toEqual([
      [],
      'é',
    ]);
  });
});

test('a format with other options does not save the errors of a file whose layout was kept', async () => {
  const { resource } = await open(nodeFile(['<odd/>']), { keepLayout: true });
  expect(() => resource.serialize({ format: xmiFormat() })).toThrow('would lose content');
});
