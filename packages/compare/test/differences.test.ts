import { deleteObject } from '@emfkit/ecore';
import { applyPatch } from '@emfkit/ecore-change';
import { expect, test } from '@jest/globals';
import { compare, differences } from '../src/index.js';
import { contentOf, edited, file, load, newSet, outline, task } from './versions.js';

const BASE = file(
  '  <parts name="design" hours="8">',
  '    <parts name="sketch" hours="2" note="by hand"/>',
  '    <parts name="colour" hours="2"/>',
  '  </parts>',
  '  <parts name="build" hours="40" needs="//@parts.0"/>',
  '  <parts name="test" hours="2"/>',
  '  <parts name="ship"/>',
);

async function lines(edit, text = BASE) {
  const found = differences(await load(text), await edited(text, edit));
  return found.map(({ kind, object, message }) => `${kind} ${object?.name} ${message}`);
}

test('each change is a line, and those of one object stand together', async () => {
  const edit = ({ all, design, build, ship, colour }) => {
    all.parts.move(3, 0);
    deleteObject(colour);
    Object.assign(build, { hours: 0, note: 'two\nlines' }).needs.set(0, ship);
    design.review = task('check', { parts: [task('twice')] });
  };
  expect(await lines(edit)).toEqual([
    "reorder all parts: moved Task 'ship' from position 3 to 0",
    "delete design parts: deleted Task 'colour'",
    "create design review: created Task 'check'",
    'set build hours: 40 → 0',
    "set build note: nothing → 'two\\nlines'",
    "remove build needs: removed Task 'design'",
    "add build needs: added Task 'ship'",
  ]);
  expect(await lines(() => {})).toEqual([]);
});

test('two edited objects that refer to each other are found, unless nothing of them has stayed', async () => {
  const text = file(
    '  <parts note="Emma" hours="474" helpers="//@parts.2"/>',
    '  <parts name="between"/>',
    '  <parts name="Austen" helps="//@parts.0"/>',
  );
  const kinds = async (values) => {
    const edit = ({ all, Austen }) => (Object.assign(all.parts.get(0), values), (Austen.name = 'Jane'));
    return (await lines(edit, text)).map((line) => line.split(' ')[0]).sort();
  };
  expect(await kinds({ hours: 480 })).toEqual(['set', 'set']);
  expect(await kinds({ hours: 480, note: 'Dune' })).toEqual(['create', 'create', 'delete', 'delete']);
});

test('a rename, a move, or both is one object that changed', async () => {
  const renamed = "set draft name: 'sketch' → 'draft'";
  const moved = (name) => `move ship parts: moved Task '${name}' here from parts of Task 'design'`;
  expect(await lines(({ sketch }) => (sketch.name = 'draft'))).toEqual([renamed]);
  expect(await lines(({ sketch, ship }) => ship.parts.add(sketch))).toEqual([moved('sketch')]);
  expect(await lines(({ sketch, ship }) => ship.parts.add(Object.assign(sketch, { name: 'draft' })))).toEqual([
    moved('draft'),
    renamed,
  ]);
});

test('a renamed container is known by its children and its referrers, wherever it stands', async () => {
  const edit = ({ design, test }) => test.parts.add(Object.assign(design, { name: 'plan', hours: 9 }));
  expect((await lines(edit)).map((line) => line.split(' ')[0])).toEqual(['move', 'set', 'set']);
});

test('a rename is found beside an addition', async () => {
  const edit = ({ all, ship }) => [(ship.name = 'shipping'), all.parts.insert(3, task('pack'))];
  expect(await lines(edit)).toEqual([
    "create all parts: created Task 'pack'",
    "set shipping name: 'ship' → 'shipping'",
  ]);
});

test('objects that share only a common value, or only their place, are not taken for one', async () => {
  const kinds = async (edit) => (await lines(edit)).map((line) => line.split(' ')[0]);
  expect(await kinds(({ colour, ship }) => [deleteObject(colour), ship.parts.add(task('pack', { hours: 2 }))])).toEqual(
    ['delete', 'create'],
  );
  expect(await kinds(({ all }) => all.parts.set(2, task('sell', { hours: 5 })))).toEqual(['delete', 'create']);
});

test('objects with different ids are not taken for one, however alike', async () => {
  const text = file('  <parts xmi:id="a" name="x"/>');
  expect(await lines(text.replace('"a"', '"b"'), text)).toEqual([
    "delete all parts: deleted Task 'x'",
    "create all parts: created Task 'x'",
  ]);
});

test('among equal objects, the edited one and the one that is referred to keep their places', async () => {
  const text = file(...Array(50).fill('  <parts hours="1"/>'), '  <review needs="//@parts.40"/>');
  const edit = ({ all }) => [(all.parts.get(20).hours = 2), all.parts.removeAt(30)];
  expect(await lines(edit, text)).toEqual(['delete all parts: deleted Task', 'set null hours: 1 → 2']);
});

test('a patch gives the objects that it creates the ids that they have, and no others', async () => {
  const text = file('  <parts xmi:id="p1"/>', '  <parts xmi:id="p2"/>');
  const [before, after] = [await load(text), await load(text.replace('</p:', '  <parts name="new"/>\n</p:'))];
  applyPatch(before, compare(before, after));
  expect(contentOf(before)).toEqual(contentOf(after));
});

test('a patch of two folders creates and deletes files, and moves objects between them', async () => {
  const [set, other] = [newSet(), newSet()];
  const child = '  <parts name="a" note="moves" needs="lib.xmi#/"/>';
  const [one, two] = [await load(file(child), set, 'old/one.xmi'), await load(file(), set, 'old/two.xmi')];
  const [first, third] = [
    await load(file(), other, 'new/one.xmi'),
    await load(file(child).replace('all', 'more'), other, 'new/three.xmi'),
  ];
  const base = 'memory:/project/old/';
  const patch = compare(
    [
      { before: one, after: first },
      { before: two, after: null },
      { before: null, after: third },
    ],
    { base },
  );
  const moved = one.getEObject('//@parts.0');
  applyPatch(set, patch, { base });
  expect(set.resources.map((each) => `${each.uri} ${outline(each)}`)).toEqual([
    `${base}one.xmi all`,
    `${base}three.xmi more(a)`,
  ]);
  expect([moved.eResource().uri.lastSegment, String(moved.needs.get(0).eProxyURI())]).toEqual([
    'three.xmi',
    `${base}lib.xmi#/`,
  ]);
});
