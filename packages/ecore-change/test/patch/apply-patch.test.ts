import { ISSUE, journal } from '@emfkit/arbitraries';
import {
  createProxy,
  CrossReferenceIndex,
  definePackage,
  deleteObject,
  Ecore,
  memoryHandler,
  Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import fc from 'fast-check';
import { applyPatch, invertPatch, patchOf, recordChanges } from '../../src/index.js';

const shops = () =>
  definePackage({
    name: 'shop',
    nsURI: 'urn:shop',
    enums: { Size: ['small', 'large'] },
    classes: {
      Item: {
        features: {
          name: 'EString',
          size: 'Size',
          stock: { type: 'EInt', unsettable: true },
          tags: { type: 'EString', many: true, unique: false, unsettable: true },
          parts: { type: 'Item', many: true, containment: true, resolveProxies: true },
          like: 'Item',
          twin: { type: 'Item', opposite: 'twin' },
          fits: { type: 'Item', many: true, opposite: 'fitters' },
          fitters: { type: 'Item', many: true, opposite: 'fits' },
          note: { type: 'EString', transient: true },
        },
      },
    },
  });
const shop = shops();
const Item = shop.getEClass('Item');
const textOf = (resource) => new TextDecoder().decode(resource.serialize());
const namesIn = (list) => list.map(({ name }) => name).join('');
const refusal = (code, reason) =>
  expect.objectContaining({ name: 'PatchError', code, message: expect.stringContaining(reason) });

/** A file with one root, which has a part for each letter. */
function model(letters = 'abcdef', ePackage = shop) {
  const set = new ResourceSet({ packages: [ePackage], formats: [xmiFormat()] });
  const file = set.createResource('memory:/shop/main.xmi');
  const create = (name) => ePackage.getEClass('Item').create({ name });
  const parts = [...letters].map(create);
  const root = Object.assign(create('root'), { parts });
  file.contents.add(root);
  return { set, file, root, ...Object.fromEntries(parts.map((part) => [part.name, part])) };
}

/** The patch of some edits of a fresh model, after a trip through JSON. */
function patchFor(edit, letters?) {
  const own = model(letters);
  return JSON.parse(
    JSON.stringify(
      patchOf(
        own.file,
        recordChanges(own.set, () => edit(own)),
      ),
    ),
  );
}

/** Checks that the patch of some edits of a file does the same to a second copy, and that its inverse undoes that. */
async function expectRoundTrip(name, text, options, edit) {
  const open = () =>
    new ResourceSet({ ...options, uriHandlers: [memoryHandler({ [`memory:/${name}`]: text })] }).load(
      `memory:/${name}`,
    );
  const [edited, copy] = [await open(), await open()];
  const before = textOf(copy);
  const patch = JSON.parse(
    JSON.stringify(
      patchOf(
        edited,
        recordChanges(edited, () => edit(edited.contents.get(0))),
      ),
    ),
  );
  applyPatch(copy, patch);
  expect(textOf(copy)).toBe(textOf(edited));
  applyPatch(copy, invertPatch(patch));
  expect(textOf(copy)).toBe(before);
}

describe('what a patch says', () => {
  test('a changed value has its old one, and an object is named by its id, or else by a path of names', () => {
    const { set, file, a, b } = model();
    file.setID(a, 'first');
    const record = recordChanges(set, () => {
      a.stock = 0;
      b.name = 'x';
    });
    expect(patchOf(file, record)).toEqual({
      version: 1,
      objects: [
        { class: 'urn:shop#//Item', before: '#first', after: '#first' },
        { class: 'urn:shop#//Item', before: "#//@parts[name='b']", after: "#//@parts[name='x']" },
      ],
      changes: [
        { kind: 'set', object: 0, feature: 'stock', after: '0' },
        { kind: 'set', object: 1, feature: 'name', before: 'b', after: 'x' },
      ],
    });
  });

  test('a move to another container is one change', () => {
    expect(patchFor(({ a, b }) => a.parts.add(b)).changes.map(({ kind }) => kind)).toEqual(['move']);
  });

  test('edits that cancel out, and features that are not saved, leave no trace', () => {
    const patch = patchFor(({ root, a, b }) => {
      a.note = 'x';
      b.parts.add(Item.create());
      b.parts.clear();
      root.parts.move(0, 3);
      root.parts.move(3, 0);
    });
    expect(patch).toEqual({ version: 1, objects: [], changes: [] });
  });

  test('a record that the model has moved on from gives none', () => {
    const { set, file, a } = model();
    const record = recordChanges(set, () => (a.name = 'x'));
    a.name = 'y';
    expect(() => patchOf(file, record)).toThrow(expect.objectContaining({ code: 'stale' }));
    expect(a.name).toBe('y');
  });

  test('a reference to an object in no resource cannot be written', () => {
    expect(() => patchFor(({ a }) => (a.like = Item.create()))).toThrow(
      refusal('unwritable', 'which is in no resource'),
    );
  });
});

describe('what it covers', () => {
  test('a list that is set though empty differs from one that is not set', () => {
    const { file, a } = model();
    const patch = patchFor(({ a }) => a.tags.clear());
    applyPatch(file, patch);
    expect(a.eIsSet('tags')).toBe(true);
    applyPatch(file, invertPatch(patch));
    expect(a.eIsSet('tags')).toBe(false);
  });

  test('any list becomes any other, with equal values too', () => {
    const list = fc.array(fc.constantFrom(...'abcdefgh'), { maxLength: 200, size: 'max' });
    const property = fc.property(
      fc.oneof(
        list,
        list.map((each) => each.slice(0, 9)),
      ),
      list,
      (before, after) => {
        const { set, file, root } = model('');
        root.tags = before;
        const record = recordChanges(set, () => (root.tags = after));
        const patch = patchOf(file, record);
        applyPatch(file, invertPatch(patch));
        expect([...root.tags]).toEqual(before);
        applyPatch(file, patch);
        expect([...root.tags]).toEqual(after);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('a reference that does not resolve keeps its URI, relative to the file', () => {
    const patch = patchFor(({ a }) => (a.like = createProxy(Item, 'memory:/shop/other.xmi#lost')));
    expect(patch.objects).toContainEqual({ class: 'urn:shop#//Item', href: 'other.xmi#lost' });
    const { file, a } = model();
    file.uri = 'memory:/elsewhere/main.xmi';
    applyPatch(file, patch);
    expect(String(a.like.eProxyURI())).toBe('memory:/elsewhere/other.xmi#lost');
    applyPatch(file, invertPatch(patch));
    expect(a.like).toBe(null);
  });

  test('files are created and deleted, and a child can become the root of one', () => {
    const base = 'memory:/shop/';
    const [one, two] = [model(), model()];
    const record = recordChanges(one.set, () =>
      one.set.createResource(`${base}sub/b.xmi`).contents.addAll([one.b, Item.create()]),
    );
    const patch = patchOf(one.set, record, { base });
    expect(patch.changes).toContainEqual({ kind: 'createFile', file: 'sub/b.xmi' });
    const before = two.set.resources.map(textOf);
    applyPatch(two.set, patch, { base });
    expect(two.set.resources.map(textOf)).toEqual(one.set.resources.map(textOf));
    applyPatch(two.set, invertPatch(patch), { base });
    expect(two.set.resources.map(textOf)).toEqual(before);
  });

  test('a model that was built in code needs no resource set', () => {
    const file = new Resource('main.xmi');
    file.contents.add(Item.create({ name: 'root' }));
    applyPatch(
      file,
      patchFor(({ root }) => root.parts.add(Item.create({ name: 'n' })), ''),
    );
    expect(namesIn(file.contents.get(0).parts)).toBe('n');
  });

  test('feature maps, with text and elements that no metamodel declares', async () => {
    const options = { packages: [journal], formats: [xmiFormat({ extendedMetaData: true })] };
    const mapsOf = (object) =>
      object.eClass().eAllAttributes.filter((each) => each.eType.name === 'EFeatureMapEntry' && !each.derived);
    await fc.assert(
      fc.asyncProperty(fc.gen(), (g) =>
        expectRoundTrip('issue.xml', ISSUE, options, (root) => {
          for (let i = 0; i < 3; i++) {
            const lists = [...root.eAllContents()]
              .flatMap((each) => mapsOf(each).map((map) => each.eList(map)))
              .filter(({ length }) => length > 0);
            const list = lists[g(fc.nat, lists.length - 1)];
            const [from, to] = [g(fc.nat, list.length - 1), g(fc.nat, list.length - 1)];
            if (g(fc.boolean) || list.get(from).feature.name === 'price') list.move(from, to);
            else list.removeAt(from);
          }
        }),
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  describe('in a metamodel', () => {
    const text = `<?xml version="1.0" encoding="UTF-8"?>
<ecore:EPackage xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="p" nsURI="urn:p">
  <eAnnotations source="s"><details key="k" value="v"/></eAnnotations>
  <eClassifiers xsi:type="ecore:EClass" name="Box"><eTypeParameters name="T"/></eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="A" eSuperTypes="#//Box">
    <eStructuralFeatures xsi:type="ecore:EReference" name="plain" eType="#//Box"/>
    <eStructuralFeatures xsi:type="ecore:EReference" name="generic">
      <eGenericType eClassifier="#//Box"><eTypeArguments eClassifier="#//A"/></eGenericType>
    </eStructuralFeatures>
    <eStructuralFeatures xsi:type="ecore:EAttribute" name="text" eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString"/>
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EDataType" name="D" instanceClassName="java.util.List"/>
</ecore:EPackage>`;
    const argument = (eClassifier) => Ecore.EGenericType.create({ eClassifier });
    test.each([
      ['a map', ({ p }) => ['k', 'l'].forEach((key) => p.eAnnotations.get(0).details.put(key, 'w'))],
      ['a renamed class', ({ A }) => (A.name = 'B')],
      ['a plain type', ({ A, plain }) => (plain.eType = A)],
      ['a built-in type', ({ text }) => (text.eType = Ecore.EInt)],
      ['a plain type that becomes generic', ({ A, plain }) => plain.eGenericType.eTypeArguments.add(argument(A))],
      ['a generic type that loses its argument', ({ generic }) => generic.eGenericType.eTypeArguments.clear()],
      ['a generic type that is replaced', ({ A, generic }) => (generic.eType = A)],
      ['a type argument', ({ Box, generic }) => (generic.eGenericType.eTypeArguments.get(0).eClassifier = Box)],
      ['a supertype that becomes generic', ({ A }) => A.eGenericSuperTypes.get(0).eTypeArguments.add(argument(A))],
      ['a new class', ({ p, A }) => p.eClassifiers.add(Ecore.EClass.create({ name: 'N', eSuperTypes: [A] }))],
      ['a deleted class', ({ A }) => deleteObject(A)],
      ['an instance type', ({ D }) => (D.instanceTypeName = 'java.util.Set<T>')],
    ])('%s', (_, edit) =>
      expectRoundTrip('p.ecore', text, { formats: [xmiFormat()] }, (p) =>
        edit(Object.fromEntries([p, ...p.eAllContents()].map((each) => [each.name, each]))),
      ),
    );
  });

  test('with keys, it outlasts renames of classes, features and literals', () => {
    const ePackage = shops();
    const { set, file, a } = model('a', ePackage);
    const all = [...ePackage.eAllContents(), ...file.allContents()];
    const assigned = [];
    const keys = {
      keyOf: (object) => (all.includes(object) ? `k${all.indexOf(object)}` : 'new'),
      objectWith: (key) => all[Number(key.slice(1))],
      assign: (object, key) => assigned.push([object.name, key]),
    };
    const record = recordChanges(set, () => a.parts.add(a.eClass().create({ name: 'n', size: 'large' })));
    const patch = patchOf(file, record, { keys });
    record.revert();
    a.eClass().getEStructuralFeature('size').name = 'format';
    ePackage.getEClassifier('Size').getEEnumLiteral('large').name = 'big';
    a.eClass().name = 'Article';
    applyPatch(file, patch, { keys });
    expect(a.parts.get(0).format).toBe('big');
    expect(assigned).toEqual([['n', 'new']]);
    expect(() => applyPatch(file, patch)).toThrow(refusal('misfit', 'key'));
  });
});

describe('after other edits', () => {
  const insertion = patchFor(({ root }) => root.parts.insert(3, Item.create({ name: 'X' })));
  test.each([
    ['zzabcdef', 'zzabcXdef'],
    ['abdef', 'abXdef'],
    ['abef', 'abXef'],
    ['zzzzf', 'zzzzXf'],
    ['defabc', 'defabcX'],
    ['uvwxyz', 'uvwXxyz'],
    ['', 'X'],
  ])('what went between c and d goes into %s by its neighbours', (letters, expected) => {
    const { file, root } = model(letters);
    applyPatch(file, insertion);
    expect(namesIn(root.parts)).toBe(expected);
  });

  test('what was appended goes to the end', () => {
    const { file, root } = model('abcdefg');
    applyPatch(
      file,
      patchFor(({ root }) => root.parts.add(Item.create({ name: 'X' }))),
    );
    expect(namesIn(root.parts)).toBe('abcdefgX');
  });

  test('of equal values, the one between the same neighbours is removed', () => {
    const { set, file, root } = model('');
    root.tags = [...'axbxc'];
    const patch = patchOf(
      file,
      recordChanges(set, () => root.tags.removeAt(3)),
    );
    root.tags = [...'12axbxc'];
    applyPatch(file, patch);
    expect(root.tags.toArray().join('')).toBe('12axbc');
  });

  test.each([
    ['a value has changed', ({ a }) => (a.stock = 1), ({ a }) => (a.stock = 2), "stock of Item 'a' is '2', not unset"],
    [
      'an object has gone',
      ({ a }) => (a.stock = 1),
      ({ a }) => deleteObject(a),
      "there is no Item at #//@parts[name='a']",
    ],
    [
      'what it deletes has changed',
      ({ a }) => deleteObject(a),
      ({ a }) => (a.stock = 2),
      'has changed, and the patch deletes',
    ],
    [
      'what it deletes is referred to',
      ({ a }) => deleteObject(a),
      ({ a, b }) => (b.like = a),
      "which like of Item 'b' still refers to",
    ],
    ['what it adds is there', ({ a, b }) => a.fits.add(b), ({ a, b }) => a.fits.add(b), 'twice'],
    ['a single end is taken', ({ a, b }) => (a.twin = b), ({ b, c }) => (b.twin = c), "twin of Item 'b' is Item 'c'"],
  ])('it is refused if %s, and nothing changes or is heard', (_, ours, theirs, reason) => {
    const other = model();
    theirs(other);
    const [before, heard] = [textOf(other.file), []];
    other.f.observe((change) => heard.push(change));
    const patch = patchFor((own) => ((own.f.stock = 9), ours(own)));
    for (const options of [{}, { index: new CrossReferenceIndex(other.set) }]) {
      expect(() => applyPatch(other.file, patch, options)).toThrow(refusal('misfit', reason));
    }
    expect([textOf(other.file), heard]).toEqual([before, []]);
  });

  test('two moves that make a cycle together are refused', () => {
    const { set, file, root, a, b } = model('ab');
    [a, b].forEach((each) => file.setID(each, each.name));
    const record = recordChanges(set, () => a.parts.add(b));
    const patch = patchOf(file, record);
    record.revert();
    b.parts.add(a);
    expect(() => applyPatch(file, patch)).toThrow(refusal('misfit', 'would contain itself'));
    expect(namesIn(root.parts)).toBe('b');
  });
});

describe('applying', () => {
  test('observers hear a move as a move, once the whole patch is made', () => {
    const { file, root, a } = model();
    const heard = [];
    root.observe(({ kind }) => heard.push([kind, a.stock]));
    applyPatch(
      file,
      patchFor(({ root, a }) => (root.parts.move(1, 4), (a.stock = 7))),
    );
    expect(heard).toEqual([
      ['move', 7],
      ['set', 7],
    ]);
  });

  test('an end that the patch leaves out is kept in step', () => {
    const { file, a, b } = model();
    const whole = patchFor(({ a, b }) => a.fits.add(b));
    const patch = { ...whole, changes: whole.changes.filter(({ to }) => to.feature === 'fits') };
    applyPatch(file, patch);
    expect([...b.fitters]).toEqual([a]);
    applyPatch(file, invertPatch(patch));
    expect([...b.fitters]).toEqual([]);
  });

  const root = { class: 'urn:shop#//Item', before: '#/', after: '#/' };
  const setting = (feature, after) => ({
    version: 1,
    objects: [root],
    changes: [{ kind: 'set', object: 0, feature, after }],
  });
  const creating = (file) => ({ version: 1, objects: [], changes: [{ kind: 'createFile', file }] });
  test.each([
    [null, 'malformed', 'patch must be an object, but is null'],
    [{ version: 2 }, 'version', 'has version 2'],
    [
      { ...setting('stock', '1'), objects: [] },
      'malformed',
      'patch.changes[0].object must be a position in objects, but is 0',
    ],
    [{ ...setting('stock', '1'), extra: 1 }, 'malformed', "has the unknown property 'extra'"],
    [{ version: 1, objects: [], changes: [{ kind: 'drop' }] }, 'malformed', 'kind must be one of'],
    [setting('stok', '1'), 'misfit', "no feature 'stok'. Did you mean 'stock'?"],
    [setting('stock', 'many'), 'misfit', "'many' is not a whole number"],
    [setting('note', 'x'), 'misfit', 'Item.note is not saved'],
    [setting('like', 'x'), 'misfit', 'Item.like takes objects'],
    [
      { ...setting('stock', '1'), objects: [{ ...root, class: 'urn:other#//Item' }] },
      'misfit',
      "package 'urn:other' is not known",
    ],
    [creating('new.xmi'), 'misfit', 'needs a resource set'],
  ])('%j is refused with its reason', (patch, code, reason) => {
    expect(() => applyPatch(model().file, patch)).toThrow(refusal(code, reason));
  });

  test.each(['../x.xmi', 'a/%2e%2e/%2E./x.xmi', '/x.xmi', 'file:/x.xmi'])(
    'no file is created at %s, outside the base',
    (file) => {
      expect(() => applyPatch(model().set, creating(file), { base: 'memory:/shop/' })).toThrow(
        refusal('misfit', 'outside its folder'),
      );
    },
  );
});
