import { ISSUE, journal } from '@emfkit/arbitraries';
import {
  createProxy,
  CrossReferenceIndex,
  definePackage,
  deleteObject,
  LiteralError,
  Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { applyPatch, invertPatch, patchOf, recordChanges } from '../../src/index.js';

const GROUP = { annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': { group: '#group' } } };
const member = (type, more = {}) => ({ type, many: true, derived: true, ...GROUP, ...more });
const converter = {
  parse: (text) => ({ text }),
  print: ({ text }) => {
    if (text === 'bad') throw new LiteralError('it is bad');
    return text;
  },
};
const ePackage = definePackage({
  name: 'p',
  nsURI: 'urn:p',
  dataTypes: { Odd: { converter } },
  classes: {
    Box: {
      features: {
        name: 'EString',
        label: { type: 'EString', default: 'none' },
        size: 'EInt',
        odds: { type: 'Odd', many: true, unique: false },
        words: { type: 'EString', many: true, unique: false },
        parts: { type: 'Box', many: true, containment: true },
        lid: { type: 'Box', containment: true },
        like: 'Box',
        local: { type: 'Box', resolveProxies: false },
        links: { type: 'Box', many: true },
        crate: 'Crate',
        boss: { type: 'Box', opposite: 'staff' },
        staff: { type: 'Box', many: true },
        owner: { type: 'Box', opposite: 'owned' },
        owned: { type: 'Box', many: true, transient: true },
        group: {
          type: 'EFeatureMapEntry',
          many: true,
          unique: false,
          annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': { kind: 'group' } },
        },
        inner: member('Box', { containment: true }),
        sees: member('Box'),
        notes: member('EString', { unique: false }),
      },
    },
    Crate: { extends: ['Box'] },
  },
});
const Box = ePackage.getEClass('Box');
const BOX = 'urn:p#//Box';
const base = 'memory:/p/';

/** A file whose root has the parts a to d, each with its name as its id, and a second file with the root z. */
function model() {
  const set = new ResourceSet({ packages: [ePackage], formats: [xmiFormat()] });
  const [file, second] = ['main', 'second'].map((name) => set.createResource(`${base}${name}.xmi`));
  const [root, a, b, c, d, z] = ['root', ...'abcdz'].map((name) => Box.create({ name }));
  root.parts = [a, b, c, d];
  file.contents.add(root);
  second.contents.add(z);
  for (const each of [root, a, b, c, d, z]) each.eResource().setID(each, each.name);
  const proxy = (name, id) => createProxy(Box, set.toURI(`${base}${name}.xmi`).appendFragment(id));
  return { set, file, second, root, a, b, c, d, z, proxy };
}

const textsOf = (set) => set.resources.map((each) => new TextDecoder().decode(each.serialize()));
const brief = (value) => JSON.stringify(value).replaceAll('"', '').replaceAll(`class:${BOX},`, '');
function outcomeOf(code) {
  try {
    return code();
  } catch (error) {
    return `${error.code ?? error.name}: ${error.message.replace('The patch does not fit: ', '')}`;
  }
}

describe('the patch is short, and makes and takes back the same change in a copy, for', () => {
  const nothing = () => {};
  test.each([
    [
      'a null over a default',
      nothing,
      ({ a }) => (a.label = null),
      ['[{before:#a,after:#a}]', '{kind:set,object:0,feature:label,after:null}'],
    ],
    [
      'a null in a list',
      ({ a }) => a.words.add('x'),
      ({ a }) => a.words.insert(0, null),
      ['[{before:#a,after:#a}]', '{kind:add,values:[null],to:{object:0,feature:words,index:0,next:[x]}}'],
    ],
    [
      'a value that is changed back beside one that is not',
      nothing,
      ({ a }) => [(a.size = 1), (a.name = 'n'), (a.name = 'a')],
      ['[{before:#a,after:#a}]', '{kind:set,object:0,feature:size,after:1}'],
    ],
    [
      'one more of equal values',
      ({ a }) => (a.words = [...'xyxyx']),
      ({ a }) => a.words.insert(2, 'x'),
      [
        '[{before:#a,after:#a}]',
        '{kind:add,values:[x],to:{object:0,feature:words,index:3,previous:[x,y,x],next:[y,x]}}',
      ],
    ],
    [
      'one less of equal values',
      ({ a }) => (a.words = [...'xyxyxz']),
      ({ a }) => (a.words = [...'wxyxz']),
      [
        '[{before:#a,after:#a}]',
        '{kind:remove,values:[x,y],from:{object:0,feature:words,index:0,next:[x,y,x]}}',
        '{kind:add,values:[w],to:{object:0,feature:words,index:0,next:[x,y,x]}}',
      ],
    ],
    [
      'equal values that move',
      ({ a }) => (a.words = [...'xyxabcd']),
      ({ a }) => (a.words = [...'abcxdxy']),
      [
        '[{before:#a,after:#a}]',
        '{kind:move,value:x,from:{object:0,feature:words,index:0,next:[a,b,c]},to:{object:0,feature:words,index:3,previous:[c,b,a],next:[d]}}',
        '{kind:move,value:x,from:{object:0,feature:words,index:2,next:[a,b,c]},to:{object:0,feature:words,index:5,previous:[d,c,b]}}',
        '{kind:move,value:y,from:{object:0,feature:words,index:1,next:[a,b,c]},to:{object:0,feature:words,index:6,previous:[d,c,b]}}',
      ],
    ],
    [
      'a child that becomes the only one of another feature',
      nothing,
      ({ a, b }) => (a.lid = b),
      [
        '[{before:#b,after:#b},{before:#a,after:#a},{before:#c,after:#c},{before:#d,after:#d},{before:#root,after:#root}]',
        '{kind:move,value:0,from:{object:4,feature:parts,index:1,previous:[1],next:[2,3]},to:{object:1,feature:lid,index:0}}',
      ],
    ],
    [
      'a single child that is replaced by a new one and moves',
      ({ a, b }) => (a.lid = b),
      ({ a, b, c }) => [c.parts.add(b), (a.lid = Box.create())],
      [
        "[{after:#//@parts[name='a']/@lid},{before:#a,after:#a},{before:#b,after:#b},{before:#c,after:#c}]",
        '{kind:add,values:[0],to:{object:1,feature:lid,index:0}}',
        '{kind:move,value:2,from:{object:1,feature:lid,index:0},to:{object:3,feature:parts,index:0}}',
        '{kind:create,object:0,features:[]}',
      ],
    ],
    [
      'a child that moves into a feature map',
      nothing,
      ({ a, b }) => a.inner.add(b),
      [
        '[{before:#b,after:#b},{before:#a,after:#a},{before:#c,after:#c},{before:#d,after:#d},{before:#root,after:#root}]',
        '{kind:remove,values:[0],from:{object:4,feature:parts,index:1,previous:[1],next:[2,3]}}',
        '{kind:add,values:[{feature:inner,value:0}],to:{object:1,feature:group,index:0}}',
      ],
    ],
    [
      'the entries of a feature map',
      ({ a, c }) => [a.notes.add('x'), a.sees.add(c)],
      ({ a, d }) => [a.group.move(0, 1), a.notes.add(null), a.sees.add(d)],
      [
        '[{before:#c,after:#c},{before:#a,after:#a},{before:#d,after:#d}]',
        '{kind:move,value:{feature:sees,value:0},from:{object:1,feature:group,index:1,previous:[{feature:notes,value:x}]},to:{object:1,feature:group,index:0,next:[{feature:notes,value:x}]}}',
        '{kind:add,values:[{feature:notes,value:null},{feature:sees,value:2}],to:{object:1,feature:group,index:2,previous:[{feature:notes,value:x}]}}',
      ],
    ],
    [
      'a deleted object with a feature map',
      ({ a, b }) => [a.inner.add(Box.create()), a.sees.add(b)],
      ({ a }) => deleteObject(a),
      [
        "[{before:#a},{before:#//@parts[name='a']/@inner.0},{before:#b,after:#b},{before:#c,after:#c},{before:#d,after:#d},{before:#root,after:#root}]",
        '{kind:remove,values:[0],from:{object:5,feature:parts,index:0,next:[2,3,4]}}',
        '{kind:delete,object:0,id:a,features:[{feature:name,values:[a]},{feature:group,values:[{feature:inner,value:1},{feature:sees,value:2}]}]}',
        '{kind:delete,object:1,features:[]}',
      ],
    ],
    [
      'an opposite that is not saved',
      ({ a, b }) => (a.owner = b),
      ({ a }) => deleteObject(a),
      [
        '[{before:#a},{before:#b,after:#b},{before:#c,after:#c},{before:#d,after:#d},{before:#root,after:#root}]',
        '{kind:delete,object:0,id:a,features:[{feature:name,values:[a]},{feature:owner,values:[1]}]}',
        '{kind:remove,values:[0],from:{object:4,feature:parts,index:0,next:[1,2,3]}}',
      ],
    ],
    [
      'a reference that is broken in its own file',
      nothing,
      ({ a, proxy }) => (a.like = proxy('main', 'gone')),
      ['[{href:#gone},{before:#a,after:#a}]', '{kind:set,object:1,feature:like,after:0}'],
    ],
    [
      'a reference to a file as a whole',
      nothing,
      ({ a, proxy }) => (a.like = proxy('third', null)),
      ['[{href:third.xmi},{before:#a,after:#a}]', '{kind:set,object:1,feature:like,after:0}'],
    ],
    [
      'an unread reference to a loaded file',
      ({ a, proxy }) => a.links.add(proxy('second', '/')),
      ({ a, b }) => (a.links = [b]),
      [
        '[{href:second.xmi#/},{before:#a,after:#a},{before:#b,after:#b}]',
        '{kind:remove,values:[0],from:{object:1,feature:links,index:0}}',
        '{kind:add,values:[2],to:{object:1,feature:links,index:0}}',
      ],
    ],
    [
      'a reference that does not resolve proxies',
      nothing,
      ({ a, z }) => (a.local = z),
      ['[{href:second.xmi#z},{before:#a,after:#a}]', '{kind:set,object:1,feature:local,after:0}'],
    ],
    [
      'a resolved reference of a deleted object',
      ({ a, proxy }) => [(a.like = proxy('main', 'b')), a.like],
      ({ a, root }) => root.parts.remove(a),
      [
        '[{before:#a},{before:#b,after:#b},{before:#c,after:#c},{before:#d,after:#d},{before:#root,after:#root}]',
        '{kind:remove,values:[0],from:{object:4,feature:parts,index:0,next:[1,2,3]}}',
        '{kind:delete,object:0,id:a,features:[{feature:name,values:[a]},{feature:like,values:[1]}]}',
      ],
    ],
    [
      'a renamed object without an id',
      ({ a, file }) => file.setID(a, null),
      ({ a }) => (a.name = 'n'),
      ["[{before:#//@parts[name='a'],after:#//@parts[name='n']}]", '{kind:set,object:0,feature:name,before:a,after:n}'],
    ],
    [
      'a new object with a child in another file',
      nothing,
      ({ a, z }) => a.parts.add(Box.create({ lid: z })),
      [
        "[{after:#//@parts[name='a']/@parts.0},{href:second.xmi#z},{before:#a,after:#a}]",
        '{kind:add,values:[0],to:{object:2,feature:parts,index:0}}',
        '{kind:create,object:0,features:[{feature:lid,values:[1]}]}',
      ],
    ],
    [
      'an object that comes from another file, to which it was referred',
      ({ a, z, second }) => [(z.lid = Box.create({ name: 'y' })), (a.like = z.lid), second.setID(z.lid, 'y')],
      ({ a, z }) => [a.parts.add(z.lid), (a.like = null)],
      [
        '[{href:second.xmi#y},{before:#a,after:#a},{after:#y}]',
        '{kind:add,values:[2],to:{object:1,feature:parts,index:0}}',
        '{kind:set,object:1,feature:like,before:0}',
        '{kind:create,object:2,id:y,features:[{feature:name,values:[y]}]}',
      ],
    ],
  ])('%s', (_, prepare, edit, expected) => {
    const [own, copy] = [model(), model()];
    [own, copy].forEach(prepare);
    const before = textsOf(copy.set)[0];
    const patch = patchOf(
      own.file,
      recordChanges(own.set, () => edit(own)),
    );
    expect([patch.objects, ...patch.changes].map(brief)).toEqual(expected);
    applyPatch(copy.file, patch);
    expect(textsOf(copy.set)[0]).toBe(textsOf(own.set)[0]);
    applyPatch(copy.file, invertPatch(patch));
    expect(textsOf(copy.set)[0]).toBe(before);
  });
});

test('a value that cannot be printed gives no patch, with the cause', () => {
  const { file, a } = model();
  a.odds.add({ text: 'good' });
  a.odds.get(0).text = 'bad';
  const record = recordChanges(file, () => deleteObject(a));
  expect(() => patchOf(file, record)).toThrow(
    expect.objectContaining({ code: 'unwritable', cause: expect.any(LiteralError) }),
  );
});

test.each([
  ['memory:/p/main.xmi', 'memory:/p/main.xmi', 'main.xmi#a'],
  ['memory:/p/a:b.xmi', 'memory:/p/a:b.xmi', './a:b.xmi#a'],
  ['memory:/q/deep/', 'memory:/p/main.xmi', '../../p/main.xmi#a'],
  ['other:/p/', 'memory:/p/main.xmi', 'memory:/p/main.xmi#a'],
  ['memory://host/p/', 'memory:/p/main.xmi', 'memory:/p/main.xmi#a'],
  ['urn:base', 'memory:/p/main.xmi', 'memory:/p/main.xmi#a'],
])('from the base %s, the file %s has a name that leads to it', (base, uri, expected) => {
  const [own, copy] = [model(), model()];
  for (const { file, set } of [own, copy]) file.uri = set.toURI(uri);
  const patch = patchOf(
    own.set,
    recordChanges(own.set, () => (own.a.size = 1)),
    { base },
  );
  applyPatch(copy.set, patch, { base });
  expect([patch.objects[0].before, copy.a.size]).toEqual([expected, 1]);
});

const at = (id) => ({ class: BOX, before: `#${id}`, after: `#${id}` });
const set = (object, feature, after, before = undefined) => ({ kind: 'set', object, feature, after, before });
const add = (object, feature, values, place = {}) => ({
  kind: 'add',
  values,
  to: { object, feature, index: 0, ...place },
});
const remove = (object, feature, values, place = {}) => ({
  kind: 'remove',
  values,
  from: { object, feature, index: 0, ...place },
});
const whole = (kind, object, features = {}, id = undefined) => ({
  kind,
  object,
  id,
  features: Object.entries(features).map(([feature, values]) => ({ feature, values })),
});
const [ROOT, A, B] = ['root', 'a', 'b'].map(at);
const [NEW, GONE] = [
  { class: BOX, after: '#n' },
  { class: BOX, before: '#a' },
];
const deleteA = (features = {}) => [remove(0, 'parts', [1]), whole('delete', 1, { name: ['a'], ...features }, 'a')];

describe('a patch that was written by hand', () => {
  const nothing = () => {};
  const far = (href) => ({ class: BOX, href });
  test.each([
    [
      'a value that is no entry',
      nothing,
      [A],
      [add(0, 'group', ['x'])],
      'misfit: Box.group takes entries, with a feature and a value.',
    ],
    [
      'an entry of the map itself',
      nothing,
      [A],
      [add(0, 'group', [{ feature: 'group', value: 'x' }])],
      "misfit: Box.group cannot hold entries of 'group'.",
    ],
    [
      'an entry that is not there',
      nothing,
      [A],
      [remove(0, 'group', [{ feature: 'notes', value: 'x' }])],
      "misfit: group of Box 'a' does not have 'x'.",
    ],
    [
      'a child twice in a feature map',
      nothing,
      [A, NEW],
      [
        whole('create', 1),
        add(
          0,
          'group',
          [1, 1].map((value) => ({ feature: 'inner', value })),
        ),
      ],
      "misfit: group of Box 'a' would have Box twice.",
    ],
    [
      'one value removed twice',
      ({ a }) => a.words.add('x'),
      [A],
      [remove(0, 'words', ['x']), remove(0, 'words', ['x'])],
      "misfit: words of Box 'a' does not have 'x'.",
    ],
    [
      'a null that is not there',
      nothing,
      [A],
      [set(0, 'label', 'x', null)],
      "misfit: label of Box 'a' is unset, not null.",
    ],
    [
      'a second boss',
      ({ a, c }) => (a.boss = c),
      [A, B],
      [add(1, 'staff', [0])],
      "misfit: boss of Box 'a' is Box 'c', and cannot also be Box 'b'.",
    ],
    [
      'a child for an object that it deletes',
      nothing,
      [ROOT, GONE, B],
      [...deleteA(), remove(0, 'parts', [2], { index: 1 }), add(1, 'parts', [2])],
      "misfit: it takes Box 'b' out of its file without deleting it.",
    ],
    [
      'a deletion with another value',
      nothing,
      [ROOT, GONE],
      deleteA({ name: ['x'] }),
      "misfit: name of Box 'a' has changed, and the patch deletes that object.",
    ],
    [
      'a deletion with more values',
      nothing,
      [ROOT, GONE],
      deleteA({ words: ['x'] }),
      "misfit: words of Box 'a' has changed, and the patch deletes that object.",
    ],
    [
      'a deletion of what a feature map refers to',
      ({ a, b }) => b.sees.add(a),
      [ROOT, GONE],
      deleteA(),
      "misfit: it deletes Box 'a', which group of Box 'b' still refers to.",
    ],
    [
      'a reference to what it deletes',
      nothing,
      [ROOT, GONE],
      [...deleteA(), set(0, 'like', 1)],
      "misfit: it deletes Box 'a', which like of Box 'root' still refers to.",
    ],
    [
      'a root of another file as a part that is fixed',
      nothing,
      [A, far('second.xmi#z')],
      [set(0, 'lid', 1), add(0, 'parts', [1])],
      "misfit: Box 'z' cannot go into Box 'a', because it is in Box 'a'.",
    ],
    [
      'a text that is no number',
      nothing,
      [A],
      [set(0, 'size', 'x')],
      "misfit: 'x' is not a whole number from -2147483648 to 2147483647.",
    ],
  ])('is refused for %s', (_, prepare, objects, changes, expected) => {
    const outcomes = [false, true].map((isIndexed) => {
      const own = model();
      prepare(own);
      const before = textsOf(own.set);
      const options = isIndexed ? { index: new CrossReferenceIndex(own.set) } : {};
      const outcome = outcomeOf(() => applyPatch(own.file, { version: 1, objects, changes }, options));
      expect(textsOf(own.set)).toEqual(before);
      return outcome;
    });
    expect(outcomes[0]).toEqual(expected);
    expect(outcomes[1]).toBe(outcomes[0]);
  });

  const apply = (file, objects, changes, options = {}) => applyPatch(file, { version: 1, objects, changes }, options);

  test('has the error of the model as the cause of its refusal', () => {
    expect(() => apply(model().file, [A], [set(0, 'size', 'x')])).toThrow(
      expect.objectContaining({ cause: expect.any(LiteralError) }),
    );
    expect(() => invertPatch({ version: 1, objects: [], changes: [{}] })).toThrow('malformed');
  });

  test('parts a deleted object from the other ends that it leaves out', () => {
    const { file, a, b, c } = model();
    [a.boss, c.owner] = [b, a];
    apply(file, [ROOT, GONE, B, at('c')], [...deleteA({ boss: [2] }), set(3, 'owner', undefined, 1)]);
    expect([a.boss, [...b.staff], [...a.owned]]).toEqual([null, [], []]);
  });

  test('ties the other end in a loaded file, and otherwise keeps the spelling of the URI', () => {
    const { file, a, z, set: models } = model();
    apply(file, [A, far('second.xmi#/')], [set(0, 'like', 1), set(0, 'boss', 1), set(0, 'lid', 1), set(0, 'local', 1)]);
    expect([[...z.staff], z.eContainer(), textsOf(models)[0].match(/<\w+ href.*/g)]).toEqual([
      [a],
      a,
      [
        '<lid href="second.xmi#z"/>',
        '<like href="second.xmi#/"/>',
        '<local href="second.xmi#z"/>',
        '<boss href="second.xmi#z"/>',
      ],
    ]);
    expect([a.like, a.local]).toEqual([z, z]);
  });

  test('may name a superclass for a target that is not loaded, and a target in its own file by a URI', () => {
    const { file, a, b } = model();
    apply(file, [A, far('third.xmi#x'), far('#b')], [set(0, 'crate', 1), set(0, 'like', 2)]);
    expect([a.crate.eIsProxy(), a.like]).toEqual([true, b]);
  });

  test('may add values among those that an object is created with', () => {
    const { file, a } = model();
    const changes = [
      whole('create', 1, { words: [...'abc'], size: ['0'] }),
      set(0, 'lid', 1),
      add(1, 'words', ['y'], { index: 3, previous: ['b'], next: ['c'] }),
      add(1, 'words', ['x'], { index: 1, previous: ['a'], next: ['b'] }),
    ];
    apply(file, [A, NEW], changes);
    expect([a.lid.words.toArray().join(''), a.lid.eIsSet('size')]).toEqual(['axbyc', false]);
  });

  test.each([
    ['before', 'x', { index: 1, previous: ['a'] }, 'xxaxb', 'xxab'],
    ['after', 'x', { index: 1, next: ['b'] }, 'xxcxb', 'xxcb'],
    ['as they were', 'xy', { index: 2, previous: ['y'], next: ['x'] }, 'xyxyxy', 'xyxy'],
    ['that are gone', 'xy', { index: 3, previous: ['q'], next: ['q'] }, 'xyxyxy', 'xyxy'],
  ])('removes, of equal values, those with its neighbours %s', (_, values, place, list, expected) => {
    const { file, a } = model();
    a.words = [...list];
    apply(file, [A], [remove(0, 'words', [...values], place)]);
    expect(a.words.toArray().join('')).toEqual(expected);
  });

  test('finds a neighbour in another file, and passes over one that is gone', () => {
    const { file, a, b, c, proxy } = model();
    a.links = [b, proxy('third', 'x'), c];
    apply(
      file,
      [A, at('d'), at('gone'), far('third.xmi#x'), at('b')],
      [add(0, 'links', [1], { previous: [2, 3], next: [2, 2, 4] })],
    );
    expect(a.links.map((each) => each.name)).toEqual(['b', null, 'd', 'c']);
  });

  test('finds the classes of a model in no set through the packages that its root leads to', () => {
    const top = definePackage({
      name: 't',
      nsURI: 'urn:t',
      classes: { Top: { features: { box: { type: Box, containment: true } } } },
    });
    const file = new Resource('memory:/t.xmi');
    file.contents.add(top.getEClass('Top').create());
    apply(
      file,
      [
        { class: 'urn:t#//Top', before: '#/', after: '#/' },
        { class: 'urn:p#//Crate', after: '#//@box' },
        far('b.xmi#x'),
      ],
      [whole('create', 1, { like: [2] }), set(0, 'box', 1)],
    );
    const { box } = file.contents.get(0);
    expect([box.eClass().name, String(box.like.eProxyURI())]).toEqual(['Crate', 'memory:/b.xmi#x']);
  });

  test('assigns keys only to the objects that have one, and changes no file that is not loaded', () => {
    const { file, second, set: models } = model();
    const assigned = [];
    const keys = { keyOf: () => undefined, objectWith: () => undefined, assign: (_, key) => assigned.push(key) };
    apply(file, [A, NEW, { class: BOX, key: 'k' }], [whole('create', 1), whole('create', 2), add(0, 'parts', [1, 2])], {
      keys,
    });
    expect(assigned).toEqual(['k']);
    second.unload();
    expect(
      outcomeOf(() =>
        apply(models, [NEW], [whole('create', 0), { kind: 'add', values: [0], to: { file: 'second.xmi', index: 0 } }], {
          base,
        }),
      ),
    ).toEqual("misfit: the file 'second.xmi' is not loaded.");
  });
});

test('a list gets its new order by exactly as many moves as the patch has, whatever comes and goes', () => {
  const list = fc.shuffledSubarray([...'abcdefghij']);
  fc.assert(
    fc.property(list, list, (before, after) => {
      const [own, copy] = [model(), model()];
      own.a.words = copy.a.words = before;
      const patch = patchOf(
        own.file,
        recordChanges(own.file, () => (own.a.words = after)),
      );
      const kinds = [];
      copy.a.observe(({ kind }) => kinds.push(kind));
      applyPatch(copy.file, patch);
      const moves = (all) => all.filter((kind) => kind === 'move').length;
      expect([copy.a.words.toArray(), moves(kinds)]).toEqual([after, moves(patch.changes.map(({ kind }) => kind))]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a patch names the classes and attributes of a document that no metamodel declares', async () => {
  const open = () =>
    new ResourceSet({ packages: [journal], formats: [xmiFormat({ extendedMetaData: true, keepUnknown: true })] }).load(
      'memory:/issue.xml',
      { content: ISSUE.replace('<value a=', '<value xsi:type="o:odd"/>$&') },
    );
  const [own, copy] = [await open(), await open()];
  const patch = patchOf(
    own,
    recordChanges(own, () => own.contents.get(0).issue.values.removeAt(1)),
  );
  const { object, features } = patch.changes.find(({ kind }) => kind === 'delete');
  expect([patch.objects[object].class, features].map(brief)).toEqual(['{namespace:urn:other,prefix:o,name:odd}', '[]']);
  const before = textsOf(copy.resourceSet);
  applyPatch(copy, patch);
  expect(textsOf(copy.resourceSet)).toEqual(textsOf(own.resourceSet));
  applyPatch(copy, invertPatch(patch));
  expect(textsOf(copy.resourceSet)).toEqual(before);
});

test('a patch finds the neighbours of an entry by their objects, and passes over one that is gone', () => {
  const { file, a, b, c } = model();
  a.sees = [b, c];
  const sees = (value) => ({ feature: 'sees', value });
  const changes = [add(0, 'group', [sees(1)], { previous: [sees(2), sees(3)], next: [sees(2)] })];
  applyPatch(file, { version: 1, objects: [A, at('d'), at('gone'), B], changes });
  expect(a.sees.map(({ name }) => name)).toEqual(['b', 'd', 'c']);
});

test('a patch that removes an unread reference also parts its other end', () => {
  const { file, a, z, proxy } = model();
  a.parts.add(proxy('second', 'z'));
  applyPatch(file, {
    version: 1,
    objects: [A, { class: BOX, href: 'second.xmi#z' }],
    changes: [remove(0, 'parts', [1]), set(0, 'lid', 1)],
  });
  expect([a.parts.length, z.eContainmentFeature().name]).toEqual([0, 'lid']);
});

test('a malformed patch is refused for its first fault', () => {
  const faultOf = (objects, changes) => outcomeOf(() => invertPatch({ version: 1, objects, changes }));
  expect([faultOf([null, 1], []), faultOf([NEW, NEW], [])]).toEqual([
    'malformed: The patch is malformed: patch.objects[0] must be an object, but is null.',
    "malformed: The patch is malformed: patch.objects[0] must have an address 'before' unless it is created, and only then.",
  ]);
});

describe('a patch', () => {
  const patchFor = (edit, prepare = (_) => {}) => {
    const own = model();
    prepare(own);
    return patchOf(
      own.file,
      recordChanges(own.set, () => edit(own)),
    );
  };
  const setting = (feature, target) => ({
    version: 1,
    objects: [{ class: BOX, before: '#a', after: '#a' }, target],
    changes: [{ kind: 'set', object: 0, feature, after: 1 }],
  });

  test('removes a null from among values that print themselves', () => {
    const fill = ({ a }) => void (a.odds = [{ text: 'x' }, null, { text: 'y' }]);
    const copy = model();
    fill(copy);
    applyPatch(
      copy.file,
      patchFor(({ a }) => a.odds.removeAt(1), fill),
    );
    expect([...copy.a.odds]).toEqual([{ text: 'x' }, { text: 'y' }]);
  });

  test('has a move for a child that goes from one feature map to another, and for one that leaves a deleted object', () => {
    const fill = ({ a }) => void a.inner.add(Box.create({ name: 'e' }));
    const kindsOf = (edit) => patchFor(edit, fill).changes.map(({ kind }) => kind);
    const move = ({ a, b }) => b.inner.add(a.inner.get(0));
    expect([kindsOf(move), kindsOf((own) => [move(own), deleteObject(own.a)]).sort()]).toEqual([
      ['move'],
      ['delete', 'move', 'remove'],
    ]);
  });

  test('keeps the URI of a reference that leads to an object of the wrong class', () => {
    const { objects } = patchFor(({ set, a }) => {
      a.crate = createProxy(ePackage.getEClass('Crate'), set.toURI(`${base}main.xmi`).appendFragment('b'));
    });
    expect(objects).toContainEqual({ class: 'urn:p#//Crate', href: '#b' });
  });

  test('leaves such a reference a proxy', () => {
    const { file, a } = model();
    applyPatch(file, setting('crate', { class: 'urn:p#//Crate', href: 'second.xmi#z' }));
    expect(String(a.crate.eProxyURI())).toBe(`${base}second.xmi#z`);
  });

  test('gives a reference that resolves no proxies its target once that is loaded', () => {
    const { set, file, a } = model();
    applyPatch(file, setting('local', { class: BOX, href: 'third.xmi#/' }));
    set.createResource(`${base}third.xmi`).contents.add(Box.create({ name: 'third' }));
    expect(a.local.name).toBe('third');
  });

  test('means its own file by a bare fragment, whatever its base is', () => {
    const { file, a, b } = model();
    applyPatch(file, setting('like', { class: BOX, href: '#b' }), { base: 'memory:/elsewhere/' });
    expect(a.like).toBe(b);
  });

  test('is refused if it moves a child into an object that it deletes', () => {
    const deleting = patchFor(({ a }) => deleteObject(a));
    const [a, root] = ['#a', '#root'].map((address) => deleting.objects.findIndex(({ before }) => before === address));
    const patch = {
      ...deleting,
      objects: [...deleting.objects, { class: BOX, before: '#d', after: '#d' }],
      changes: [...deleting.changes],
    };
    const d = patch.objects.findIndex(({ before }) => before === '#d');
    const [from, to] = [root, a].map((object) => ({ object, feature: 'parts', index: 3 }));
    patch.changes.push({ kind: 'move', value: d, from, to });
    expect(() => applyPatch(model().file, patch)).toThrow('out of its file without deleting it');
  });
});
