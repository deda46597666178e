import { createProxy, CrossReferenceIndex, definePackage, deleteObject, Resource, ResourceSet } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { applyPatch, invertPatch, patchOf, recordChanges } from '../../src/index.js';
import { differenceBetweenGaps, listDifference } from '../../src/patch/list-difference.js';

const shop = definePackage({
  name: 'shop',
  nsURI: 'urn:shop',
  enums: { Size: ['small', 'large'] },
  classes: {
    Item: {
      features: {
        name: 'EString',
        size: 'Size',
        tags: { type: 'EString', many: true, unique: false, unsettable: true },
        labels: { type: 'EString', many: true },
        parts: { type: 'Item', many: true, containment: true, resolveProxies: true },
        lid: { type: 'Item', containment: true, resolveProxies: false },
        like: 'Item',
        twin: { type: 'Item', opposite: 'twin' },
        fits: { type: 'Item', many: true, opposite: 'fitters' },
        fitters: { type: 'Item', many: true, opposite: 'fits' },
        scraps: { type: 'Item', many: true, containment: true, transient: true },
      },
    },
    Tool: { features: { name: 'EString' } },
  },
});
const Item = shop.getEClass('Item');
const ITEM = 'urn:shop#//Item';
const BASE = { base: 'memory:/shop/' };

/** A file whose root has the parts a to d, each with its name as its id, and a second file with the root z. */
function model() {
  const set = new ResourceSet({ packages: [shop], formats: [xmiFormat()] });
  const [file, second] = ['main', 'second'].map((name) => set.createResource(`memory:/shop/${name}.xmi`));
  const [root, a, b, c, d, z] = ['root', ...'abcdz'].map((name) => Item.create({ name }));
  root.parts = [a, b, c, d];
  file.contents.add(root);
  second.contents.add(z);
  for (const each of [root, a, b, c, d, z]) each.eResource().setID(each, each.name);
  return { set, file, second, root, a, b, c, d, z };
}

const textsOf = (set) =>
  set.resources.map((each) => `${each.uri} ${new TextDecoder().decode(each.serialize())}`).sort();
const brief = (value) => JSON.stringify(value).replaceAll('"', '').replaceAll(`class:${ITEM},`, '');

function outcomeOf(code) {
  try {
    return code();
  } catch (error) {
    return `${error.code ?? error.name}: ${error.message.replace(/^The patch (does not fit|is malformed): /, '')}`;
  }
}

/** The patch of an edit, a line for its objects and one for each change. It must redo and undo the edit in a copy. */
function patchFor(edit, prepare = (_) => {}, scope = 'file') {
  const [own, copy] = [model(), model()];
  [own, copy].forEach(prepare);
  const before = textsOf(copy.set);
  const options = scope === 'set' ? BASE : {};
  const patch = patchOf(
    own[scope],
    recordChanges(own.set, () => edit(own)),
    options,
  );
  applyPatch(copy[scope], patch, options);
  expect(textsOf(copy.set)).toEqual(textsOf(own.set));
  applyPatch(copy[scope], invertPatch(patch), options);
  expect(textsOf(copy.set)).toEqual(before);
  return [patch.objects, ...patch.changes].map(brief);
}

describe('the patch of', () => {
  test('values that are added, removed and moved has their places and the neighbours that stay', () => {
    const fill = ({ a }) => void (a.tags = [...'0123456789']);
    expect(patchFor(({ a }) => (a.tags = [...'01234xy56789z']), fill)).toEqual([
      '[{before:#a,after:#a}]',
      '{kind:add,values:[x,y],to:{object:0,feature:tags,index:5,previous:[4,3,2],next:[5,6,7]}}',
      '{kind:add,values:[z],to:{object:0,feature:tags,index:12,previous:[9,8,7]}}',
    ]);
    expect(patchFor(({ a }) => (a.tags = [...'1236789']), fill)).toEqual([
      '[{before:#a,after:#a}]',
      '{kind:remove,values:[0],from:{object:0,feature:tags,index:0,next:[1,2,3]}}',
      '{kind:remove,values:[4,5],from:{object:0,feature:tags,index:4,previous:[3,2,1],next:[6,7,8]}}',
    ]);
    expect(patchFor(({ a }) => (a.tags = [...'0234561789']), fill)).toEqual([
      '[{before:#a,after:#a}]',
      '{kind:move,value:1,from:{object:0,feature:tags,index:1,previous:[0],next:[2,3,4]},to:{object:0,feature:tags,index:6,previous:[6,5,4],next:[7,8,9]}}',
    ]);
  });

  test('a list that is emptied or unset tells which', () => {
    expect(
      patchFor(
        ({ a }) => a.tags.clear(),
        ({ a }) => a.tags.add('x'),
      ),
    ).toEqual([
      '[{before:#a,after:#a}]',
      '{kind:set,object:0,feature:tags,after:[]}',
      '{kind:remove,values:[x],from:{object:0,feature:tags,index:0}}',
    ]);
    expect(
      patchFor(
        ({ a }) => a.eUnset('tags'),
        ({ a }) => a.tags.add('x'),
      ),
    ).toEqual(['[{before:#a,after:#a}]', '{kind:remove,values:[x],from:{object:0,feature:tags,index:0}}']);
  });

  test('a new subtree has each object with its id and what is set, less the children that move in', () => {
    const edit = ({ file, a, b, d }) => {
      const n = Item.create({ name: 'n', size: 'large', tags: [], lid: Item.create(), like: b });
      n.scraps.add(Item.create());
      a.parts.add(n);
      n.parts.add(d);
      file.setID(n, 'new');
    };
    expect(patchFor(edit)).toEqual([
      "[{after:#new},{after:#//@parts[name='a']/@parts[name='n']/@lid},{before:#b,after:#b},{before:#a,after:#a},{before:#d,after:#d},{before:#c,after:#c},{before:#root,after:#root}]",
      '{kind:add,values:[0],to:{object:3,feature:parts,index:0}}',
      '{kind:create,object:0,id:new,features:[{feature:name,values:[n]},{feature:size,values:[large]},{feature:tags,values:[]},{feature:lid,values:[1]},{feature:like,values:[2]}]}',
      '{kind:move,value:4,from:{object:6,feature:parts,index:3,previous:[5,2,3]},to:{object:0,feature:parts,index:0}}',
      '{kind:create,object:1,features:[]}',
    ]);
  });

  test('a deletion has all that the object held, and both ends of its references', () => {
    expect(
      patchFor(
        ({ a }) => deleteObject(a),
        ({ a, b, c }) => ((a.twin = b), c.fits.add(a)),
      ),
    ).toEqual([
      '[{before:#a},{before:#b,after:#b},{before:#c,after:#c},{before:#d,after:#d},{before:#root,after:#root}]',
      '{kind:delete,object:0,id:a,features:[{feature:name,values:[a]},{feature:twin,values:[1]},{feature:fitters,values:[2]}]}',
      '{kind:set,object:1,feature:twin,before:0}',
      '{kind:remove,values:[0],from:{object:2,feature:fits,index:0}}',
      '{kind:remove,values:[0],from:{object:4,feature:parts,index:0,next:[1,2,3]}}',
    ]);
  });

  test('ids that are changed and removed has the addresses on both sides', () => {
    expect(patchFor(({ file, a, b }) => (file.setID(a, 'first'), file.setID(b, null)))).toEqual([
      "[{before:#a,after:#first},{before:#b,after:#//@parts[name='b']}]",
      '{kind:setID,object:0,before:a,after:first}',
      '{kind:setID,object:1,before:b}',
    ]);
  });

  test('references that leave the file has one relative URI for each target', () => {
    const edit = ({ a, b, c, z }) => ((a.like = b.like = z), (c.like = createProxy(Item, 'memory:/far.xmi#x')));
    expect(patchFor(edit)).toEqual([
      '[{href:second.xmi#z},{before:#b,after:#b},{before:#a,after:#a},{href:../far.xmi#x},{before:#c,after:#c}]',
      '{kind:set,object:1,feature:like,after:0}',
      '{kind:set,object:2,feature:like,after:0}',
      '{kind:set,object:4,feature:like,after:3}',
    ]);
  });

  test('a set names its files, and moves objects between them', () => {
    expect(patchFor(({ a, z }) => z.parts.add(a), undefined, 'set')).toEqual([
      '[{before:main.xmi#a,after:second.xmi#a},{before:main.xmi#b,after:main.xmi#b},{before:main.xmi#c,after:main.xmi#c},{before:main.xmi#d,after:main.xmi#d},{before:main.xmi#root,after:main.xmi#root},{before:second.xmi#z,after:second.xmi#z}]',
      '{kind:move,value:0,from:{object:4,feature:parts,index:0,next:[1,2,3]},to:{object:5,feature:parts,index:0}}',
    ]);
    expect(patchFor(({ second, a }) => second.contents.insert(0, a), undefined, 'set')).toEqual([
      '[{before:main.xmi#a,after:second.xmi#a},{before:second.xmi#z,after:second.xmi#z}]',
      '{kind:add,values:[0],to:{file:second.xmi,index:0,next:[1]}}',
    ]);
    expect(patchFor(({ set, second }) => set.resources.remove(second), undefined, 'set')).toEqual([
      '[{before:second.xmi#z}]',
      '{kind:deleteFile,file:second.xmi}',
      '{kind:remove,values:[0],from:{file:second.xmi,index:0}}',
      '{kind:delete,object:0,id:z,features:[{feature:name,values:[z]}]}',
    ]);
  });

  test('one file leaves out what happens in another, and in a containment that is not saved', () => {
    const { set, file, a, z } = model();
    a.scraps.add(Item.create());
    const record = recordChanges(set, () => (z.name = a.scraps.get(0).name = 'other'));
    expect(patchOf(file, record)).toEqual({ version: 1, objects: [], changes: [] });
  });
});

describe('a patch is malformed', () => {
  const a = { class: ITEM, before: '#a', after: '#a' };
  const faultOf = (changes, objects: unknown = [a]) =>
    outcomeOf(() => applyPatch(model().file, { version: 1, objects, changes } as never));
  const to = { object: 0, feature: 'tags', index: 0 };

  test('if it is not an object of version 1 with two arrays', () => {
    const patches = [[], {}, { version: 0 }, { version: 1.5 }, { version: '2' }, { version: 1, objects: [] }];
    expect(patches.map((patch) => outcomeOf(() => applyPatch(model().file, patch as never)))).toEqual([
      'malformed: patch must be an object, but is an array.',
      'malformed: patch.version must be 1, but is undefined.',
      'malformed: patch.version must be 1, but is 0.',
      'malformed: patch.version must be 1, but is 1.5.',
      "malformed: patch.version must be 1, but is '2'.",
      'malformed: patch.changes must be an array, but is undefined.',
    ]);
  });

  test('if an object has no proper class, key or address', () => {
    const objects = [
      null,
      { ...a, class: '' },
      { ...a, class: { key: 1 } },
      { ...a, class: { name: 'T', namespace: 1, prefix: '' } },
      { ...a, class: { name: 'T', namespace: null } },
      { ...a, class: { name: 'T', namespace: 'n', prefix: '', base: 1 } },
      { ...a, before: 'a' },
      { ...a, after: 1 },
      { class: ITEM, key: '' },
      { class: ITEM, href: 1 },
      { ...a, href: 'x' },
    ];
    expect(objects.map((each) => faultOf([], [a, each]))).toEqual([
      'malformed: patch.objects[1] must be an object, but is null.',
      "malformed: patch.objects[1].class must be a text that is not empty, but is ''.",
      'malformed: patch.objects[1].class.key must be a text that is not empty, but is 1.',
      'malformed: patch.objects[1].class.namespace must be a text, but is 1.',
      'malformed: patch.objects[1].class.prefix must be a text, but is undefined.',
      'malformed: patch.objects[1].class.base must be a text that is not empty, but is 1.',
      "malformed: patch.objects[1].before must be an address with a #, but is 'a'.",
      'malformed: patch.objects[1].after must be an address with a #, but is 1.',
      "malformed: patch.objects[1].key must be a text that is not empty, but is ''.",
      'malformed: patch.objects[1].href must be a text, but is 1.',
      "malformed: patch.objects[1] has the unknown property 'before'.",
    ]);
  });

  test('if a change has no proper object, feature, value or place', () => {
    const changes = [
      null,
      { kind: 'setID', object: 1 },
      { kind: 'setID', object: -1 },
      { kind: 'setID', object: 0, after: '' },
      { kind: 'set', object: 0, feature: 1 },
      { kind: 'set', object: 0, feature: { class: ITEM } },
      { kind: 'set', object: 0, feature: { namespace: null, prefix: '', name: 'x', xml: 'text' } },
      { kind: 'set', object: 0, feature: 'name', after: ['x'] },
      { kind: 'set', object: 0, feature: 'name', before: true },
      { kind: 'set', object: 0, feature: 'like', after: 1 },
      { kind: 'add', values: 'x', to },
      { kind: 'add', values: ['x', { feature: 'name', value: {} }], to },
      { kind: 'add', values: [], to: { ...to, index: 0.5 } },
      { kind: 'add', values: [], to: { ...to, next: [false] } },
      { kind: 'remove', values: [], from: { file: 'x#y', index: 0 } },
      { kind: 'move', value: 'x', from: to },
      { kind: 'deleteFile', file: 1 },
      { kind: 'create', object: 0, features: [{ feature: 'name' }] },
    ];
    expect(changes.map((each) => faultOf([each]))).toEqual([
      'malformed: patch.changes[0] must be an object, but is null.',
      'malformed: patch.changes[0].object must be a position in objects, but is 1.',
      'malformed: patch.changes[0].object must be a position in objects, but is -1.',
      "malformed: patch.changes[0].after must be a text that is not empty, but is ''.",
      'malformed: patch.changes[0].feature must be a text that is not empty, but is 1.',
      'malformed: patch.changes[0].feature.name must be a text that is not empty, but is undefined.',
      "malformed: patch.changes[0].feature.xml must be 'element' or 'attribute', but is 'text'.",
      'malformed: patch.changes[0].after must be a text, but is an array.',
      'malformed: patch.changes[0].before must be a text, but is true.',
      'malformed: patch.changes[0].after must be a position in objects, but is 1.',
      "malformed: patch.changes[0].values must be an array, but is 'x'.",
      'malformed: patch.changes[0].values[1].value.key must be a text that is not empty, but is undefined.',
      'malformed: patch.changes[0].to.index must be a whole number from 0, but is 0.5.',
      'malformed: patch.changes[0].to.next[0] must be a text, but is false.',
      "malformed: patch.changes[0].from.file must be a URI without a #, but is 'x#y'.",
      'malformed: patch.changes[0].to must be an object, but is undefined.',
      'malformed: patch.changes[0].file must be a URI without a #, but is 1.',
      'malformed: patch.changes[0].features[0].values must be an array, but is undefined.',
    ]);
  });

  test('if addresses do not go with what is created and deleted', () => {
    const [create, remove] = ['create', 'delete'].map((kind) => ({ kind, object: 0, features: [] }));
    expect([
      faultOf([create, remove]),
      faultOf([create]),
      faultOf([remove]),
      faultOf([], [{ class: ITEM, after: '#a' }]),
      faultOf([], [{ class: ITEM, before: '#a' }]),
      faultOf([remove], [{ class: ITEM, href: 'x#a' }]),
    ]).toEqual([
      'malformed: patch.changes[1] is the second to create or delete object 0.',
      "malformed: patch.objects[0] must have an address 'before' unless it is created, and only then.",
      "malformed: patch.objects[0] must have an address 'after' unless it is deleted, and only then.",
      "malformed: patch.objects[0] must have an address 'before' unless it is created, and only then.",
      "malformed: patch.objects[0] must have an address 'after' unless it is deleted, and only then.",
      'malformed: patch.objects[0] has an href, so the patch cannot delete it.',
    ]);
  });
});

describe('a patch does not fit, and changes nothing,', () => {
  const at = (address, type = ITEM) => ({ class: type, before: address, after: address });
  const [A, B, C] = ['#a', '#b', '#c'].map((each) => at(each));
  const set = (feature, after, before?) => ({ kind: 'set', object: 0, feature, after, before });
  const add = (feature, values, object = 0) => ({ kind: 'add', values, to: { object, feature, index: 0 } });
  const remove = (feature, values, object = 0) => ({ kind: 'remove', values, from: { object, feature, index: 0 } });

  function misfitOf(objects, changes, { scope = 'file', prepare = (_) => {}, options = (_) => ({}) } = {}) {
    const own = model();
    prepare(own);
    const before = textsOf(own.set);
    const all = { ...(scope === 'set' && BASE), ...options(own) };
    const outcome = outcomeOf(() => applyPatch(own[scope], { version: 1, objects, changes }, all));
    expect(textsOf(own.set)).toEqual(before);
    return outcome;
  }

  test('if a value is not of the kind that its feature takes', () => {
    expect([
      misfitOf([A], [set('tags', 'x')]),
      misfitOf([A], [set('name', [], 'a')]),
      misfitOf([A], [set('name', 0, 'a')]),
      misfitOf([A], [add('tags', [{ feature: 'name', value: 'x' }])]),
      misfitOf([A], [add('parts', [null])]),
      misfitOf([A], [set('size', { key: 'k' })]),
      misfitOf([A], [set({ class: ITEM, name: 'x' }, 'x')]),
      misfitOf([A], [add('name', ['x'])]),
      misfitOf([A, { class: 'urn:shop#//Tool', href: 'far.xmi#t' }], [set('like', 1)]),
      misfitOf([at('#a', 'urn:shop#//Tool')], [set('name', 'x', 'a')]),
      misfitOf([at('#a', 'urn:shop#//Size')], [set('name', 'x', 'a')]),
    ]).toEqual([
      "misfit: tags of Item 'a' is a list.",
      "misfit: name of Item 'a' is no list.",
      'misfit: Item.name takes data, not objects.',
      'misfit: Item.tags takes data, not objects.',
      'misfit: Item.parts cannot hold null.',
      "misfit: no EEnumLiteral has the key 'k'.",
      "misfit: class Item has no feature 'x'.",
      "misfit: name of Item 'a' would have 2 values, and may have only one.",
      "misfit: Cannot put Tool proxy for memory:/shop/far.xmi#t in like of Item 'a': it takes an instance of Item.",
      'misfit: there is no Tool at #a.',
      "misfit: the class Size of the package 'urn:shop' is not known.",
    ]);
  });

  test('if values and ids are not as it expects', () => {
    const prepare = ({ a, b }) => ((a.labels = ['x']), (a.like = b));
    expect([
      misfitOf([A], [set('name', 'x', 'y')]),
      misfitOf([A], [set('size', 'small', 'large')]),
      misfitOf([A, C], [set('like', undefined, 1)], { prepare }),
      misfitOf([A], [remove('labels', ['x', 'x'])], { prepare }),
      misfitOf([A], [add('labels', ['x'])], { prepare }),
      misfitOf([A], [add('labels', ['y', 'y'])]),
      misfitOf([A], [{ kind: 'setID', object: 0, after: 'x' }]),
    ]).toEqual([
      "misfit: name of Item 'a' is 'a', not 'y'.",
      "misfit: size of Item 'a' is unset, not 'large'.",
      "misfit: like of Item 'a' is Item 'b', not Item 'c'.",
      "misfit: labels of Item 'a' does not have 'x'.",
      "misfit: labels of Item 'a' would have 'x' twice.",
      "misfit: labels of Item 'a' would have 'y' twice.",
      "misfit: the id of Item 'a' is 'a', not null.",
    ]);
  });

  test('if an object would be in two places or in none, or the ends of a reference would differ', () => {
    const ROOT = at('#root');
    const toRoots = { kind: 'add', values: [0], to: { file: '', index: 0 } };
    const created = { kind: 'create', object: 0, features: [] };
    const deleted = { kind: 'delete', object: 0, id: 'a', features: [{ feature: 'name', values: ['a'] }] };
    expect([
      misfitOf([A, B], [add('parts', [1])]),
      misfitOf([A], [toRoots], { prepare: ({ file, a, b }) => ((b.lid = a), file.setID(a, 'a')) }),
      misfitOf([A, ROOT], [set('lid', 1)]),
      misfitOf([ROOT, A], [remove('parts', [1])]),
      misfitOf([{ class: ITEM, after: '#n' }], [created]),
      misfitOf([{ class: ITEM, before: '#a' }], [deleted]),
      misfitOf([A, B, C], [set('twin', 1), { ...set('twin', 2), object: 1 }]),
    ]).toEqual([
      "misfit: Item 'b' cannot go into Item 'a', because it is in Item 'root'.",
      "misfit: Item 'a' cannot go into Resource memory:/shop/main.xmi, because it is in Item 'b'.",
      "misfit: Item 'root' cannot go into Item 'a', because it is in Resource memory:/shop/main.xmi.",
      "misfit: it takes Item 'a' out of its file without deleting it.",
      'misfit: it creates Item, and puts it in no file.',
      "misfit: it deletes Item 'a', and leaves it in its file.",
      "misfit: twin of Item 'b' is Item 'c', and cannot also be Item 'a'.",
    ]);
  });

  test('if it deletes an object and keeps a child of it in no file', () => {
    const features = [
      { feature: 'name', values: ['a'] },
      { feature: 'parts', values: [1] },
    ];
    const changes = [{ kind: 'delete', object: 0, id: 'a', features }, remove('parts', [0], 2)];
    const prepare = ({ a, b }) => void a.parts.add(b);
    expect(misfitOf([{ class: ITEM, before: '#a' }, B, at('#root')], changes, { prepare })).toEqual(
      "misfit: it takes Item 'b' out of its file without deleting it.",
    );
  });

  test('if its files are not those of the target', () => {
    const scope = 'set';
    const file = (kind, name) => ({ kind, file: name });
    const toFile = (name) => ({ kind: 'add', values: [], to: { file: name, index: 0 } });
    expect([
      misfitOf([], [file('deleteFile', '')]),
      misfitOf([], [toFile('second.xmi')]),
      misfitOf([], [toFile('')], { scope }),
      misfitOf([], [toFile('third.xmi')], { scope }),
      misfitOf([], [file('createFile', 'second.xmi')], { scope }),
      misfitOf([], [file('createFile', 'n.xmi'), file('createFile', './n.xmi')], { scope }),
      misfitOf([], [file('deleteFile', 'second.xmi')], { scope }),
      misfitOf([at('second.xmi#z')], [set('name', 'x', 'z')]),
      misfitOf([{ class: ITEM, href: 'second.xmi#z' }], [set('name', 'x', 'z')]),
    ]).toEqual([
      'misfit: it deletes a file, so it needs a resource set.',
      "misfit: it changes 'second.xmi', so it needs a resource set.",
      'misfit: it is for one resource, not for a set.',
      "misfit: the file 'third.xmi' is not loaded.",
      "misfit: it creates 'second.xmi', which exists.",
      "misfit: it creates './n.xmi', which exists.",
      "misfit: it deletes memory:/shop/second.xmi, which still has Item 'z'.",
      'misfit: there is no Item at second.xmi#z.',
      'misfit: there is no Item at second.xmi#z.',
    ]);
  });

  test('if a key is taken, unknown, or that of an object in another file', () => {
    const options = (own) => ({ keys: { keyOf: ({ name }) => name, objectWith: (key) => own[key] } });
    const keyed = (key) => [{ class: ITEM, key }];
    expect([
      misfitOf(keyed('a'), [{ kind: 'create', object: 0, features: [] }], { options }),
      misfitOf(keyed('n'), [set('size', 'large')], { options }),
      misfitOf(keyed('z'), [set('size', 'large')], { options }),
      misfitOf(keyed('a'), [set({ key: 'b' }, 'large')], { options }),
      misfitOf(keyed('a'), [set('size', 'large')]),
    ]).toEqual([
      "misfit: Item 'a' has the key 'a' already.",
      "misfit: there is no Item with the key 'n'.",
      "misfit: it changes Item 'z', which is in none of its files.",
      "misfit: no EStructuralFeature has the key 'b'.",
      'misfit: it names objects by key, so it needs the option keys.',
    ]);
  });
});

describe('in a list of equal values that has changed since', () => {
  function rebased(before, edit, others) {
    const { set, file, a } = model();
    a.tags = [...before];
    const patch = patchOf(
      file,
      recordChanges(set, () => edit(a.tags)),
    );
    return others.map((other) => {
      a.tags = [...other];
      applyPatch(file, patch);
      return a.tags.toArray().join('');
    });
  }

  test('the value with most of the same neighbours is removed, and then the nearest', () => {
    const others = ['abxcd', 'zzxabxcd', 'bxzabxz', 'zzxzxcd', 'xzzxzzx', 'zxzzzx', 'x', 'zbxzxcd', 'xcdzzzbx'];
    expect(rebased('abxcd', (tags) => tags.removeAt(2), others)).toEqual([
      'abcd',
      'zzxabcd',
      'bxzabz',
      'zzxzcd',
      'xzzzzx',
      'zzzzx',
      '',
      'zbxzcd',
      'cdzzzbx',
    ]);
    expect(rebased('axyb', (tags) => tags.removeAll(['x', 'y']), ['xyzaxyb', 'zxyzxyb', 'yx', 'axzyb'])).toEqual([
      'xyzab',
      'zxyzb',
      '',
      'azb',
    ]);
  });

  test('a new value goes by the nearest neighbour that is left, and one at an end stays there', () => {
    const others = ['bzabcd', 'cdzb', 'zczzcd', 'zzzazd', 'zzzzd', 'bzbzb', 'z', 'zbczabcd'];
    expect(rebased('abcd', (tags) => tags.insert(2, 'X'), others)).toEqual([
      'bzabXcd',
      'cdzbX',
      'zczzXcd',
      'zzzaXzd',
      'zzzzXd',
      'bXzbzb',
      'zX',
      'zbczabXcd',
    ]);
    expect(rebased('ab', (tags) => tags.insert(0, 'X'), ['zab'])).toEqual(['Xzab']);
    const two = (tags) => (tags.insert(3, 'Y'), tags.insert(1, 'X'));
    expect(rebased('abcd', two, ['cdab', 'zzzzz', ''])).toEqual(['cYdaXb', 'zXzzYzz', 'XY']);
  });
});

describe('observers of a patch hear', () => {
  function heardWhen(before, after) {
    const { set, file, a } = model();
    a.labels = before;
    const record = recordChanges(set, () => (a.labels = after));
    const patch = patchOf(file, record);
    record.revert();
    const heard = [];
    a.observe(({ kind, position }) => heard.push(`${kind} ${position}`));
    applyPatch(file, patch);
    expect(a.labels.toArray()).toEqual(after);
    return heard;
  }

  test('the removals, then the fewest moves, then the additions', () => {
    expect(heardWhen([...'abcdefg'], [...'fxybdeac'])).toEqual(['remove 6', 'move 0', 'move 5', 'move 5', 'addMany 1']);
    expect(heardWhen([...'ab'], [...'xayb'])).toEqual(['add 0', 'add 2']);
  });

  test('up to 64 moves, and otherwise one removal and one addition', () => {
    const reversal = (length) => {
      const values = Array.from({ length }, (_, i) => `${i}`);
      return heardWhen(values, values.toReversed()).map((each) => each.split(' ')[0]);
    };
    expect(reversal(65)).toEqual(Array(64).fill('move'));
    expect(reversal(66)).toEqual(['removeMany', 'addMany']);
  });
});

test('a wrong target or option is a TypeError', () => {
  const { set, file, a } = model();
  const record = recordChanges(set, () => (a.name = 'x'));
  const patch = patchOf(file, record);
  const calls = [
    () => patchOf(a as never, record),
    () => patchOf(file, record, { keys: 1 } as never),
    () => applyPatch(a as never, patch),
    () => applyPatch(file, patch, { keys: 1 } as never),
  ];
  expect(calls.map(outcomeOf)).toEqual([
    "TypeError: patchOf takes a resource or a resource set first, not Item 'x'.",
    "TypeError: The option 'keys' of patchOf must be an object.",
    "TypeError: applyPatch takes a resource or a resource set, not Item 'x'.",
    "TypeError: The option 'keys' of applyPatch must be an object.",
  ]);
});

test('URIs are relative to the base, also for a resource in no set, and absolute for a set without one', () => {
  const { set, file, a, z } = model();
  const record = recordChanges(set, () => (a.like = z));
  expect(
    [patchOf(file, record, { base: 'memory:/' }), patchOf(set, record)].map(({ objects }) => brief(objects)),
  ).toEqual([
    '[{href:shop/second.xmi#z},{before:#a,after:#a}]',
    '[{before:memory:/shop/second.xmi#z,after:memory:/shop/second.xmi#z},{before:memory:/shop/main.xmi#a,after:memory:/shop/main.xmi#a}]',
  ]);

  const alone = new Resource('memory:/shop/alone.xmi');
  const item = Item.create();
  alone.contents.add(item);
  const edit = recordChanges(alone, () => (item.like = createProxy(Item, 'memory:/shop/far.xmi#x')));
  const patch = patchOf(alone, edit, { base: 'memory:/' });
  edit.revert();
  applyPatch(alone, patch, { base: 'memory:/copy/' });
  expect(String(item.like.eProxyURI())).toBe('memory:/copy/shop/far.xmi#x');
});

test('an object without an id goes by its name, unless a sibling has the same or it has none', () => {
  const { set, file, a } = model();
  a.parts = ['x', 'y', 'y', null].map((name) => Item.create({ name }));
  const record = recordChanges(set, () => a.parts.toArray().forEach((part) => (part.size = 'large')));
  expect(patchOf(file, record).objects.map(({ before }) => before)).toEqual([
    "#//@parts[name='a']/@parts[name='x']",
    "#//@parts[name='a']/@parts.1",
    "#//@parts[name='a']/@parts.2",
    "#//@parts[name='a']/@parts.3",
  ]);
});

describe('the difference of two lists', () => {
  test('pairs equal values in their order', () => {
    expect(listDifference('xaaby', 'zaabw')).toEqual({ left: [0, 4], entered: [0, 4] });
  });

  test('with gaps is found stretch by stretch, so that no gap moves', () => {
    const difference = differenceBetweenGaps('abcd_ef__gh', '_efabcd_x_h', (each) => each === '_');
    expect(difference).toEqual({ left: [0, 1, 2, 3, 9], entered: [3, 4, 5, 6, 8] });
  });
});

describe('a patch of many changes in one list', () => {
  /** What observers hear when the patch of an assignment to the tags is applied, and the tags then. */
  function heardFor(before, after) {
    const [own, copy] = [model(), model()];
    for (const { a } of [own, copy]) a.tags = [...before];
    const patch = patchOf(
      own.file,
      recordChanges(own.set, () => (own.a.tags = [...after])),
    );
    const heard = [];
    copy.a.observe(({ kind, position }) => heard.push(`${kind} ${position}`));
    applyPatch(copy.file, patch);
    return [copy.a.tags.join(''), ...heard];
  }

  test.each([
    ['moves values that stand after some that go', 'abcdefg', 'gbdf', ['gbdf', 'removeMany 0', 'move 0']],
    [
      'moves several values past each other',
      'abcdefgh',
      'hcdgeafb',
      ['hcdgeafb', 'move 0', 'move 5', 'move 6', 'move 7'],
    ],
    ['moves equal values in their order', 'aabcde', 'bcdaea', ['bcdaea', 'move 4', 'move 5']],
    [
      'removes and adds at places that are far apart',
      'abcdefghijkl',
      'xbcdefghiyzk',
      ['xbcdefghiyzk', 'removeMany 0', 'add 0', 'addMany 9'],
    ],
  ])('%s', (_, before, after, expected) => expect(heardFor(before, after)).toEqual(expected));
});

test('a new object has its children in order, whether they are new or move in between them', () => {
  const edit = ({ root, a, b }) => {
    const [x, y, z] = [...'xyz'].map((name) => Item.create({ name }));
    root.lid = Item.create({ parts: [a, x, y, b, z], tags: [] });
    root.lid.tags = [];
  };
  expect(patchFor(edit)).toEqual([
    "[{after:#//@lid},{before:#root,after:#root},{after:#//@lid/@parts[name='x']},{after:#//@lid/@parts[name='y']},{after:#//@lid/@parts[name='z']},{before:#a,after:#a},{before:#c,after:#c},{before:#d,after:#d},{before:#b,after:#b}]",
    '{kind:set,object:1,feature:lid,after:0}',
    '{kind:create,object:0,features:[{feature:tags,values:[]},{feature:parts,values:[2,3,4]}]}',
    '{kind:move,value:5,from:{object:1,feature:parts,index:0,next:[6,7]},to:{object:0,feature:parts,index:0,next:[2,3,4]}}',
    '{kind:move,value:8,from:{object:1,feature:parts,index:1,next:[6,7]},to:{object:0,feature:parts,index:3,previous:[3,2],next:[4]}}',
    '{kind:create,object:2,features:[{feature:name,values:[x]}]}',
    '{kind:create,object:3,features:[{feature:name,values:[y]}]}',
    '{kind:create,object:4,features:[{feature:name,values:[z]}]}',
  ]);
});

test('an object that moves to another file of the set has an address in each', () => {
  const edit = ({ a, b, z }) => [z.parts.add(b), (a.like = b)];
  expect(patchFor(edit, undefined, 'set')).toEqual([
    '[{before:main.xmi#b,after:second.xmi#b},{before:main.xmi#a,after:main.xmi#a},{before:main.xmi#c,after:main.xmi#c},{before:main.xmi#d,after:main.xmi#d},{before:main.xmi#root,after:main.xmi#root},{before:second.xmi#z,after:second.xmi#z}]',
    '{kind:move,value:0,from:{object:4,feature:parts,index:1,previous:[1],next:[2,3]},to:{object:5,feature:parts,index:0}}',
    '{kind:set,object:1,feature:like,after:0}',
  ]);
});

describe('a patch that deletes an object', () => {
  const deletionOf = (name) => {
    const own = model();
    return patchOf(
      own.file,
      recordChanges(own.set, () => deleteObject(own[name])),
    );
  };

  test('is refused while a reference that was never read leads to it', () => {
    const { file, a, b } = model();
    a.like = createProxy(Item, file.uri.appendFragment('b'));
    stateOf(a.eGet('like', false)).openExtras().resolvedTo = b;
    expect(outcomeOf(() => applyPatch(file, deletionOf('b')))).toEqual(
      "misfit: it deletes Item 'b', which like of Item 'a' still refers to.",
    );
  });

  test('does not mind references from other files, also from children there, with an index or without', () => {
    const outcomes = [false, true].map((isIndexed) => {
      const { set, file, second, root, a, b, z } = model();
      second.contents.add(a);
      a.like = z.like = b;
      applyPatch(file, deletionOf('b'), isIndexed ? { index: new CrossReferenceIndex(set) } : {});
      return root.parts.map(({ name }) => name).join('');
    });
    expect(outcomes).toEqual(['acd', 'acd']);
  });

  test('leaves the deleted object its own one-way references', () => {
    const [own, copy] = [model(), model()];
    for (const { a, b } of [own, copy]) b.like = a;
    const patch = patchOf(
      own.file,
      recordChanges(own.set, () => deleteObject(own.b)),
    );
    applyPatch(copy.file, patch);
    expect([copy.b.eResource(), copy.b.like]).toEqual([null, copy.a]);
  });
});

test('a change of an id is undone to the old one, and keys are assigned in the order of the patch', () => {
  const [own, copy] = [model(), model()];
  const added = ['x', 'y'].map((name) => Item.create({ name }));
  const record = recordChanges(own.set, () => [own.file.setID(own.a, 'first'), own.a.parts.addAll(added)]);
  const assigned = [];
  const keys = {
    keyOf: (object) => (added.includes(object) ? object.name : undefined),
    objectWith: () => undefined,
    assign: (_, key) => assigned.push(key),
  };
  const patch = patchOf(own.file, record, { keys });
  recordChanges(copy.set, () => applyPatch(copy.file, patch, { keys })).revert();
  expect([copy.file.getID(copy.a), assigned]).toEqual(['a', ['x', 'y']]);
});

test('a reference that a patch has set stays with its target, though it was never read and that has moved', () => {
  const [own, copy] = [model(), model()];
  for (const { second, z } of [own, copy]) second.setID(z, null);
  applyPatch(
    copy.file,
    patchOf(
      own.file,
      recordChanges(own.set, () => (own.a.like = own.z)),
    ),
  );
  copy.second.contents.insert(0, Item.create());
  expect(copy.a.like).toBe(copy.z);
});

test('a patch that adds one end of a reference and takes the other away is refused', () => {
  const { file, a, b } = model();
  const objects = ['#a', '#b'].map((address) => ({ class: ITEM, before: address, after: address }));
  stateOf(b).set(stateOf(b).layout.slotNamed('fitters'), a);
  const changes = [
    { kind: 'add', values: [1], to: { object: 0, feature: 'fits', index: 0 } },
    { kind: 'remove', values: [0], from: { object: 1, feature: 'fitters', index: 0 } },
  ];
  expect(outcomeOf(() => applyPatch(file, { version: 1, objects, changes }))).toEqual(
    "misfit: it adds Item 'b' to fits of Item 'a', and takes the other end away.",
  );
});

test('a refusal that the model did not cause has no cause', () => {
  const patch = { version: 1, objects: [], changes: [{ kind: 'createFile', file: 'new.xmi' }] };
  const refusal = (() => {
    try {
      applyPatch(model().file, patch);
    } catch (error) {
      return error;
    }
  })();
  expect([refusal.code, 'cause' in refusal]).toEqual(['misfit', false]);
});
