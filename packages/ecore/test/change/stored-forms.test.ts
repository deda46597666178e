import { expect, jest, test } from '@jest/globals';
import { trySetPrimitive } from '../../src/change/edit.js';
import { joined, Watcher } from '../../src/change/watchers.js';
import { definePackage, Ecore, xmlTypePackage } from '../../src/index.js';
import { codecOf } from '../../src/internal.js';
import { replaceItems, slotFor, stateOf, storedIn } from '../../src/internal-storage.js';
import { facetCheckOf } from '../../src/validation/facets/facets.js';
import { city } from '../library.js';
import { xml } from '../outcomes.js';

const XML_TYPE = 'http://www.eclipse.org/emf/2003/XMLType';

test('a value is set the quick way only if it is a primitive that fits', () => {
  const { dune, frank } = city();
  const trySet = (name, value) => trySetPrimitive(stateOf(dune), slotFor(stateOf(dune), name), value);
  expect([trySet('pages', 7), trySet('title', 'x')]).toEqual([true, true]);
  expect([trySet('pages', 'x'), trySet('title', null), trySet('title', undefined), trySet('sequel', frank)]).toEqual([
    false,
    false,
    false,
    false,
  ]);
  expect([dune.pages, dune.title]).toEqual([7, 'x']);
});

test('a list stores no array for no value or one', () => {
  const state = stateOf(city().dune);
  const slot = slotFor(state, 'sold');
  expect([[], [1n], [1n, 2n]].map((items) => (replaceItems(state, slot, items), state.get(slot)))).toEqual([
    undefined,
    1n,
    [1n, 2n],
  ]);
});

test('joining audiences makes a new one only if it has to', () => {
  const [a, b] = [new Watcher({}), new Watcher({})];
  const both = [a, b];
  expect([joined(both, []), joined([], both), joined(both, [b])].map((each) => each === both)).toEqual([
    true,
    true,
    true,
  ]);
});

function memo() {
  const member = (type) => ({ type, many: true, derived: true, ...xml({ group: '#all' }) });
  const ePackage = definePackage({
    name: 'm',
    nsURI: 'urn:m',
    enums: { Mood: ['calm', 'busy'] },
    classes: {
      Memo: {
        features: {
          all: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
          moods: member('Mood'),
          lines: member('EString'),
        },
      },
      Other: { features: { word: 'EString', more: 'EString' } },
    },
  });
  const rename = () => (ePackage.getEClassifier('Mood').eLiterals.get(1).name = 'hectic');
  return { ePackage, object: ePackage.getEClass('Memo').create(), rename };
}

test('a member of a feature map that has no entries is stored as nothing', () => {
  const { object } = memo();
  object.lines.add('x');
  expect(['moods', 'lines'].map((name) => storedIn(stateOf(object), slotFor(stateOf(object), name)))).toEqual([
    undefined,
    ['x'],
  ]);
});

test('renaming a literal replaces only the entries that have it', () => {
  const { object, rename } = memo();
  object.moods = ['calm', 'busy'];
  const state = stateOf(object);
  const stored = () => [...state.get(slotFor(state, 'all'))];
  const before = stored();
  rename();
  expect([...object.moods]).toEqual(['calm', 'hectic']);
  expect(stored().map((each, i) => each === before[i])).toEqual([true, false]);
});

test("another class's feature has one slot in a feature map, which follows its name and admits only that feature", () => {
  const { ePackage, object } = memo();
  const { layout } = stateOf(object);
  const [word, more] = ePackage.getEClass('Other').eStructuralFeatures;
  const slotOf = (feature) => layout.memberSlot(layout.slotNamed('all'), feature);
  const slot = slotOf(word);
  word.name = 'term';
  expect([slotOf(word) === slot, slot.name, layout.admits(slot, word), layout.admits(slot, more)]).toEqual([
    true,
    'term',
    true,
    false,
  ]);
});

test('a type without facets needs no check, nor does a list or a union of such types', () => {
  const { eClassifiers } = definePackage({
    name: 'f',
    nsURI: 'urn:f',
    dataTypes: {
      Words: xml({ itemType: `${XML_TYPE}#string` }),
      Either: xml({ memberTypes: `${XML_TYPE}#int ${XML_TYPE}#string` }),
    },
  });
  expect([Ecore.EString, ...eClassifiers].map(facetCheckOf)).toEqual([null, null, null]);
  expect(codecOf(xmlTypePackage().getEDataType('Boolean')).defaultValue).toBe(false);
});

test('the rules of a time zone are looked up once', () => {
  const format = jest.spyOn(Intl, 'DateTimeFormat');
  const print = () => codecOf(Ecore.EDate).print(new Date(0), { timeZone: 'Asia/Thimphu' });
  print();
  format.mockClear();
  expect([print(), format.mock.calls.length]).toEqual(['1970-01-01T05:30:00.000+0530', 0]);
  format.mockRestore();
});
