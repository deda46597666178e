import { createProxy, definePackage, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { ChangeRecord, ChangeRecorder, recordChanges } from '../src/index.js';

const grouped = {
  type: 'EString',
  derived: true,
  annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': { group: '#all' } },
};
const A = definePackage({
  name: 'p',
  nsURI: 'urn:p',
  classes: {
    A: {
      features: {
        name: 'EString',
        words: { type: 'EString', many: true },
        any: { type: 'EString', many: true, unique: false, unsettable: true },
        parts: { type: 'A', many: true, containment: true },
        sees: { type: 'A', many: true },
        all: { type: 'EFeatureMapEntry', many: true },
        lines: { ...grouped, many: true },
        title: grouped,
      },
    },
  },
}).getEClass('A');

function model() {
  const set = new ResourceSet();
  const [one, two] = ['memory:/1', 'memory:/2'].map((uri) => set.createResource(uri));
  const [b, c, loose] = ['b', 'c', 'loose'].map((name) => A.create({ name }));
  const a = A.create({ name: 'a', words: [...'xyz'], parts: [b, c], lines: [...'pq'] });
  one.contents.add(a);
  return { set, one, two, a, b, c, loose };
}
const names = (objects) => objects.map(({ name }) => name).join(' ');

test.each([
  ['a list has grown', ({ a }) => a.words.removeAt(0), ({ a }) => a.words.add('n')],
  ['a unique list has the value again', ({ a }) => a.words.removeAt(0), ({ a }) => a.words.set(0, 'x')],
  ['the added value is another', ({ a }) => a.words.add('n'), ({ a }) => a.words.set(3, 'm')],
  ['a list is longer than after the addition', ({ a }) => a.words.add('n'), ({ a }) => a.words.add('m')],
  ['the replacement is replaced', ({ a }) => a.words.set(0, 'n'), ({ a }) => a.words.set(0, 'm')],
  ['the replacement is gone', ({ a }) => a.words.set(2, 'n'), ({ a }) => a.words.removeAt(2)],
  ['the replaced value is elsewhere', ({ a }) => a.words.set(0, 'n'), ({ a }) => a.words.add('x')],
  ['the moved value has moved on', ({ a }) => a.words.move(0, 1), ({ a }) => a.words.move(1, 2)],
  ['the old place of a move is gone', ({ a }) => a.words.move(2, 0), ({ a }) => a.words.removeAt(2)],
  ['a list that was unset is set', ({ a }) => [a.any.add('x'), a.eUnset('any')], ({ a }) => a.any.clear()],
  ['a list that was set is unset', ({ a }) => a.any.clear(), ({ a }) => a.eUnset('any')],
  ['a value is unset', ({ a }) => (a.name = 'n'), ({ a }) => (a.name = null)],
  ['an id is another', ({ one, a }) => one.setID(a, 'i'), ({ one, a }) => one.setID(a, 'j')],
  ['a removed child has another container', ({ a, b }) => a.parts.remove(b), ({ b, c }) => c.parts.add(b)],
  ['a removed child contains its old container', ({ a, b }) => a.parts.remove(b), ({ a, b }) => b.parts.add(a)],
  ['a removed root is in another resource', ({ one }) => one.contents.clear(), ({ two, a }) => two.contents.add(a)],
])('a record is stale if %s', (_, edit, later) => {
  const parts = model();
  const record = recordChanges(parts.set, () => void edit(parts));
  later(parts);
  expect(() => record.revert()).toThrow(expect.objectContaining({ code: 'stale' }));
});

test('a record is not stale for a repeat in a list that allows those, or for a proxy that has resolved', () => {
  const { set, a, b } = model();
  a.any.addAll([...'xy']);
  const record = recordChanges(set, () => [
    a.any.removeAt(0),
    a.any.set(0, 'n'),
    a.sees.add(createProxy(A, 'memory:/1#//@parts.0')),
  ]);
  expect(a.sees.get(0)).toBe(b);
  record.revert();
  expect([[...a.any], [...a.sees]]).toEqual([['x', 'y'], []]);
});

test('taking back is told as the edits that it makes', () => {
  const { set, a } = model();
  const heard = [];
  a.observe(
    ({ feature, kind, oldValue, newValue, position, wasSet }) =>
      feature.name !== 'all' &&
      heard.push(`${feature.name} ${kind} ${oldValue} > ${newValue} at ${position} ${wasSet}`),
  );
  a.words.addAll([...'uv']);
  const record = recordChanges(set, () => [
    a.words.removeAll([...'xyu']),
    a.words.clear(),
    a.any.addAll([...'ab']),
    a.lines.move(0, 1),
    a.lines.add('r'),
    a.lines.removeAt(0),
    (a.title = 't'),
  ]);
  heard.length = 0;
  record.revert();
  expect(heard).toEqual([
    'title set t > null at -1 true',
    'lines add null > q at 0 true',
    'lines remove r > null at 2 true',
    'lines move 1 > p at 0 true',
    'any removeMany a,b > null at -1 true',
    'any unset true > false at -1 true',
    'words addMany null > z,v at 0 false',
    'words addMany null > x,y at 0 true',
    'words add null > u at 3 true',
  ]);
});

test('records add up to what has come and gone in all, and their inverse swaps the two', () => {
  const { set, one, two, a, b, c, loose } = model();
  const recorder = new ChangeRecorder(set);
  const edits = [
    () => a.parts.clear(),
    () => [a.parts.add(loose), two.contents.add(b)],
    () => {},
    () => set.resources.remove(one),
  ];
  const records = edits.map((edit) => (edit(), recorder.take()));
  const crossings = ({ attached, detached }) => `${names(attached)} / ${names(detached)}`;
  const first = ChangeRecord.concat(records.slice(0, 3));
  expect(
    [...records, first, first.inverse(), ChangeRecord.concat([records[1], records[1].inverse()])].map(crossings),
  ).toEqual([' / b c', 'loose b / ', ' / ', ' / a', 'loose / c', 'c / loose', ' / ']);
  expect([
    ChangeRecord.concat([records[2]]),
    ChangeRecord.concat(records.slice(1, 3)) === records[1],
    records[0].changed,
  ]).toEqual([ChangeRecord.EMPTY, true, [a, b, c]]);
  recorder.stop();
  recorder.include(b);
  expect([recorder.isRecording, crossings(recordChanges(a, () => a.parts.clear(), { crossings: false }))]).toEqual([
    false,
    ' / ',
  ]);
});

test('an empty record still says that it was made, and options are checked', () => {
  const made = [];
  ChangeRecord.EMPTY.apply({ onMade: () => made.push(1) });
  expect(made).toEqual([1]);
  for (const call of [
    () => ChangeRecord.EMPTY.apply({ onMade: 1 }),
    () => ChangeRecord.EMPTY.revert({ onMade: 1 }),
    () => new ChangeRecorder([], { resources: 1 }),
  ])
    expect(call).toThrow(TypeError);
});
