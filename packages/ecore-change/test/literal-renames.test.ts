import { copy, definePackage, Ecore, validate } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { recordChanges } from '../src/index.js';

const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });

function depot() {
  const ePackage = definePackage({
    name: 'depot',
    nsURI: 'urn:depot',
    enums: { Grade: ['poor', 'good', 'best'] },
    dataTypes: { Wrapped: xml({ baseType: 'Grade' }), Grades: xml({ itemType: 'Grade' }) },
    classes: {
      Part: {
        features: {
          one: 'Grade',
          usual: { type: 'Grade', default: 'good' },
          many: { type: 'Grade', many: true, unique: false },
          wrapped: 'Wrapped',
          words: 'Grades',
          text: { type: 'EString', default: 'good' },
          group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
          member: {
            type: 'Grade',
            many: true,
            unique: false,
            derived: true,
            ...xml({ kind: 'element', group: '#group' }),
          },
          prices: { type: 'Price', many: true, containment: true },
        },
      },
      Price: { instanceTypeName: 'java.util.Map$Entry', features: { key: 'Grade', value: 'EInt' } },
    },
  });
  return { ePackage, Part: ePackage.getEClass('Part'), literals: ePackage.getEClassifier('Grade').eLiterals.toArray() };
}

test('a renamed literal stays the value of every kind of feature, also in lists that were kept', () => {
  const { Part, literals } = depot();
  const part = Part.create({ one: 'good', many: ['good', 'best'], wrapped: 'good', words: ['good'], member: ['good'] });
  part.prices.put('good', 1);
  for (let i = 0; i < 40; i++) part.prices.add(part.eClass().ePackage.getEClass('Price').create({ key: 'best' }));
  const { many, member, prices } = part;
  expect([member.get(0), prices.getValue('good')]).toEqual(['good', 1]);
  literals[1].name = 'fine';
  expect([many.indexOf('fine'), member.get(0), prices.getValue('fine'), part.group.get(0).value]).toEqual([
    0,
    'fine',
    1,
    'fine',
  ]);
  expect([part.one, part.usual, part.wrapped, part.words, part.text, copy(part).one]).toEqual([
    'fine',
    'fine',
    'fine',
    ['fine'],
    'good',
    'fine',
  ]);
  expect(validate(Part.ePackage).filter(({ code }) => /Default/.test(code))).toEqual([]);
});

test.each([false, true])('two literals swap their names with no third one, read in between: %s', (reads) => {
  for (const order of [
    [1, 2],
    [2, 1],
  ]) {
    const { Part, literals } = depot();
    const part = Part.create({ many: ['good', 'best'] });
    for (const at of order) {
      literals[at].name = at === 1 ? 'best' : 'good';
      if (reads) part.many.toArray();
    }
    expect([part.many.toArray(), part.usual]).toEqual([['best', 'good'], 'best']);
  }
});

test('a default follows the text of its literal, and a new literal with the old name gets no values', () => {
  const { Part, literals } = depot();
  const part = Part.create({ one: 'good' });
  literals[1].literal = 'G';
  literals[1].name = 'fine';
  literals[1].eEnum.eLiterals.add(Ecore.EEnumLiteral.create({ name: 'good', value: 3 }));
  expect([part.one, part.usual, Part.getEStructuralFeature('usual').defaultValueLiteral]).toEqual([
    'fine',
    'fine',
    'G',
  ]);
});

test('values mean the same literals through any edits and renames, and through undoing and redoing them', () => {
  const action = fc.record({ kind: fc.nat(9), at: fc.nat(2), reads: fc.boolean(), joins: fc.boolean() });
  fc.assert(
    fc.property(fc.array(action, { maxLength: 25, size: 'max' }), fc.boolean(), (actions, recordsRenames) => {
      const { ePackage, Part, literals } = depot();
      const part = Part.create();
      let expected = { one: 0, usual: 1, many: [], member: [] };
      const check = (wanted) => {
        const place = (name) => literals.findIndex((literal) => literal.name === name);
        const [many, member] = [part.many, part.member].map((list) => list.toArray().map(place));
        expect({ one: place(part.one), usual: place(part.usual), many, member }).toEqual(wanted);
      };
      const perform = ({ kind, at, reads }, serial) => {
        const [literal, other] = [literals[at], literals[(at + 1) % 3]];
        const list = kind % 2 === 0 ? 'many' : 'member';
        const items = expected[list];
        expected = { ...expected };
        if (kind === 0) literal.name = `name${serial}`;
        else if (kind === 1) [literal.name, other.name] = [other.name, literal.name];
        else if (kind < 4) [part.one, expected.one] = [literal.name, at];
        else if (kind < 6 || items.length === 0) [, expected[list]] = [part[list].add(literal.name), [...items, at]];
        else if (kind < 8) [, expected[list]] = [part[list].set(0, literal.name), items.with(0, at)];
        else [, expected[list]] = [part[list].removeAt(0), items.slice(1)];
        if (reads) check(expected);
      };
      const history = [];
      for (let next = 0; next < actions.length;) {
        const before = expected;
        const record = recordChanges(recordsRenames ? [part, ePackage] : part, () => {
          do perform(actions[next], next);
          while (actions[++next]?.joins);
        });
        history.push({ record, before, after: expected });
      }
      for (const { record, before } of history.toReversed()) {
        record.revert();
        check(before);
      }
      for (const { record, after } of history) {
        record.apply();
        check(after);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a record that was made after a rename does not apply it again to a name that is in use anew', () => {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    enums: { Size: ['s', 'm', 'l'] },
    classes: { A: { features: { size: 'Size', all: { type: 'Size', many: true, unique: false } } } },
  });
  const [, m, l] = ePackage.getEClassifier('Size').eLiterals;
  const a = ePackage.getEClass('A').create({ all: ['s'] });
  m.name = 'x';
  a.all.add('x');
  l.name = 'm';
  const record = recordChanges(a, () => [
    (a.size = 'm'),
    a.all.add('m'),
    a.all.set(0, 'm'),
    a.all.move(0, 1),
    a.all.removeAt(1),
  ]);
  record.revert();
  expect([a.size, ...a.all]).toEqual(['s', 's', 'x']);
  record.apply();
  expect([a.size, ...a.all]).toEqual(['m', 'x', 'm']);
});
