import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import {
  copy,
  createProxy,
  CrossReferenceIndex,
  definePackage,
  deleteObject,
  equals,
  ResourceSet,
  xmlTypePackage,
} from '../../src/index.js';
import { heardDuring, outcomeOf, shown, xml } from '../outcomes.js';

const TARGET = { namespace: '##targetNamespace' };
const map = (details, more = {}) => ({ type: 'EFeatureMapEntry', many: true, ...xml(details), ...more });
const member = (type, more = {}, details = {}) => ({
  type,
  derived: true,
  many: true,
  ...xml({ kind: 'element', group: '#all', ...details }),
  ...more,
});
const global = (type, details = {}, more = {}) => ({
  type,
  derived: true,
  upperBound: -2,
  ...xml({ kind: 'element', ...TARGET, ...details }),
  ...more,
});

function pages() {
  const ePackage = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    enums: { Tone: ['soft', 'loud'] },
    classes: {
      Page: {
        features: {
          name: 'EString',
          all: map({ kind: 'group' }),
          words: member('EString', { unique: false }),
          tones: member('Tone'),
          title: member('EString', { many: false, default: 'none' }),
          note: member('EString', { many: false, unsettable: true }),
          parts: member('Page', { containment: true }),
          links: member('Page', { opposite: 'backs' }),
          backs: { type: 'Page', many: true },
          next: member('Page', { many: false, opposite: 'previous' }),
          previous: 'Page',
          sees: member('Page'),
          heads: map({ kind: 'group', name: 'head:group', group: '#all' }, { derived: true }),
          head: member('EString', {}, { ...TARGET, group: '#head:group' }),
          any: map({ kind: 'elementWildcard', wildcards: '##other', group: '#all' }, { derived: true }),
          anyAttribute: map({ kind: 'attributeWildcard', wildcards: '##local urn:q' }),
        },
      },
      Root: {
        ...xml({ name: '', kind: 'mixed' }),
        features: {
          mixed: map({ kind: 'elementWildcard' }),
          head: global('EString'),
          h1: global('EString', { affiliation: 'head' }),
          h2: global('EString', { affiliation: 'h1' }),
          loop: global('EString', { affiliation: 'loop' }),
        },
      },
    },
  });
  const Page = ePackage.getEClass('Page');
  const other = definePackage({
    name: 'q',
    nsURI: 'urn:q',
    classes: {
      Root: {
        ...xml({ name: '' }),
        features: {
          page: global(Page, {}, { containment: true }),
          lang: global('EString', { kind: 'attribute' }),
          bare: { type: 'EString', ...xml({ kind: 'attribute' }) },
          local: { type: 'EString', ...xml({ kind: 'element' }) },
        },
      },
    },
  });
  const globals = Object.fromEntries(
    [ePackage, other].flatMap((each) =>
      each.getEClass('Root').eStructuralFeatures.map((feature) => [feature.name, feature]),
    ),
  );
  const set = new ResourceSet();
  const resource = set.createResource('memory:/a');
  const [a, b, c, d] = [...'abcd'].map((name) => Page.create({ name }));
  resource.contents.addAll([a, b]);
  return { ePackage, Page, globals, set, resource, a, b, c, d };
}

describe('an edit of a member is told for it and for the map', () => {
  test.each([
    ['insert', ({ a }) => a.words.insert(1, 'n'), ['a.all add null > words=n at 2', 'a.words add null > n at 1']],
    [
      'append',
      ({ a }) => a.words.addAll(['m', 'n']),
      ['a.all addMany null > [words=m,words=n] at 4', 'a.words add null > m at 3', 'a.words add null > n at 4'],
    ],
    ['replace', ({ a }) => a.words.set(1, 'n'), ['a.all set words=y > words=n at 2', 'a.words set y > n at 1']],
    ['move back', ({ a }) => a.words.move(2, 0), ['a.all move 3 > words=z at 0', 'a.words move 2 > z at 0']],
    ['move on', ({ a }) => a.words.move(0, 2), ['a.all move 0 > words=x at 3', 'a.words move 0 > x at 2']],
    ['move another', ({ a }) => a.all.move(1, 0), ['a.all move 1 > title=t at 0']],
    [
      'remove',
      ({ a }) => a.words.removeAll(['x', 'z']),
      [
        'a.all removeMany [words=x,words=z] > [0,3] at 0',
        'a.words remove z > null at 2',
        'a.words remove x > null at 0',
      ],
    ],
    ['clear nothing', ({ a }) => [a.parts.clear(), a.eUnset('note'), a.eUnset('sees')], []],
    [
      'assign',
      ({ a }) => (a.words = ['n']),
      [
        'a.all removeMany [words=x,words=y,words=z] > [0,2,3] at 0',
        'a.words remove z > null at 2',
        'a.words remove y > null at 1',
        'a.words remove x > null at 0',
        'a.all add null > words=n at 1',
        'a.words add null > n at 0 (was unset)',
      ],
    ],
    [
      'set one',
      ({ a }) => [(a.title = 'u'), (a.title = 'u'), (a.title = null), (a.title = 'v')],
      [
        'a.all set title=t > title=u at 1',
        'a.title set t > u',
        'a.all set title=u > title=u at 1',
        'a.title set u > u (touch)',
        'a.all remove title=u > null at 1',
        'a.title set u > none',
        'a.all add null > title=v at 3',
        'a.title set none > v (was unset)',
      ],
    ],
    [
      'set an unsettable one',
      ({ a }) => [(a.note = null), a.eUnset('note')],
      [
        'a.all add null > note=null at 4',
        'a.note set null > null (was unset)',
        'a.all remove note=null > null at 4',
        'a.note set null > null',
      ],
    ],
    [
      'replace an entry by one of another feature',
      ({ a }) => a.all.set(0, { feature: a.eClass().getEStructuralFeature('note'), value: 'n' }),
      ['a.all set words=x > note=n at 0', 'a.words remove x > null at 0', 'a.note set null > n (was unset)'],
    ],
  ])('%s', (_, edit, expected) => {
    const model = pages();
    for (const [name, value] of [
      ['words', 'x'],
      ['title', 't'],
      ['words', 'y'],
      ['words', 'z'],
    ])
      model.a.all.addValue(name, value);
    const { words } = model.a;
    const heard = heardDuring(model.a, () => edit(model));
    expect(heard).toEqual(expected);
    expect([...words]).toEqual(model.a.all.filter(({ feature }) => feature.name === 'words').map(({ value }) => value));
  });
});

test('both ends of a reference in a map stay in step', () => {
  const { a, b, c } = pages();
  const edits = [
    () => a.words.add('w'),
    () => b.backs.add(a),
    () => a.links.add(c),
    () => (b.previous = a),
    () => (c.previous = a),
    () => (b.next = c),
    () => b.backs.clear(),
    () => a.all.clear(),
  ];
  expect(edits.map((edit) => (edit(), shown([a.all, b.all, b.backs, c.backs, b.previous, c.previous])))).toEqual([
    '[[words=w],[],[],[],null,null]',
    '[[words=w,links=b],[],[a],[],null,null]',
    '[[words=w,links=b,links=c],[],[a],[a],null,null]',
    '[[words=w,links=b,links=c,next=b],[],[a],[a],a,null]',
    '[[words=w,links=b,links=c,next=c],[],[a],[a],null,a]',
    '[[words=w,links=b,links=c],[next=c],[a],[a],null,b]',
    '[[words=w,links=c],[next=c],[],[a],null,b]',
    '[[],[next=c],[],[],null,b]',
  ]);
});

test('a child that moves within its map ends up where it was put', () => {
  const { a, b, c, d, globals } = pages();
  a.parts.addAll([c, d]);
  a.words.addAll(['x', 'y']);
  a.all.insert(3, { feature: globals.page, value: c });
  expect(shown(a.all)).toBe('[parts=d,words=x,page=c,words=y]');
  a.all.set(3, { feature: globals.page, value: d });
  expect(shown(a.all)).toBe('[words=x,page=c,page=d]');
  expect([
    d.eContainingFeature().name,
    d.eContainmentFeature(),
    a.eResource().getURIFragment(d),
    a.eResource().getEObject('/0/@all.2'),
    a.eResource().getEObject('/0/@all.2/page'),
  ]).toEqual(['all', globals.page, '/0/@all.2', d, d]);
  b.parts.add(c);
  expect(shown([a.all, a.eContents(), a.eGet(globals.page)])).toBe('[[words=x,page=d],[d],[d]]');
});

test('substitution groups and wildcards admit global features by name and namespace', () => {
  const { a, globals } = pages();
  const outcomes = Object.values(globals)
    .filter(({ name }) => !['mixed', 'page'].includes(name))
    .map((feature) => `${feature.name} ${outcomeOf(() => shown(a.eGet(feature)))}`);
  expect(outcomes).toEqual([
    'head []',
    'h1 []',
    'h2 []',
    "loop unknownName: Class Page has no feature 'Root.loop'.",
    'lang null',
    'bare null',
    "local unknownName: Class Page has no feature 'Root.local'.",
  ]);
  a.eSet(globals.h2, ['two']);
  a.heads.addValue(globals.h1, 'one');
  a.eSet(globals.lang, 'en');
  a.any.addValue(globals.page, a.eClass().create({ name: 'n' }));
  expect([a.all, a.heads, a.head, a.any, a.anyAttribute, a.all.list(globals.h1)].map(shown)).toEqual([
    '[h2=two,h1=one,page=n]',
    '[h2=two,h1=one]',
    '[two,one]',
    '[page=n]',
    '[lang=en]',
    '[one]',
  ]);
  expect(
    [
      () => a.any.addValue(globals.h1, 'x'),
      () => a.all.addValue('name', 'x'),
      () => a.all.addValue('heads', 'x'),
      () => a.all.add('x'),
      () => a.eGet(5),
    ].map(outcomeOf),
  ).toEqual([
    "type: Page.any cannot hold entries of the feature 'h1'.",
    "type: Page.all cannot hold entries of the feature 'name'.",
    "type: Page.all cannot hold entries of the feature 'heads'.",
    "type: Cannot put 'x' in all of Page 'a': it takes an entry with a feature and a value.",
    "unknownName: Class Page has no feature '5'.",
  ]);
  expect([
    a.all.indexOf({ feature: globals.h1, value: 'one' }),
    a.all.includes({ feature: globals.h2, value: 'two' }),
    a.all.includes({ feature: globals.h2, value: 'one' }),
  ]).toEqual([1, true, false]);
});

test('an AnyType takes any name, and keeps text out of its wildcard', () => {
  const { globals } = pages();
  const any = xmlTypePackage().getEClass('AnyType').create();
  any.mixed.addValue(xmlTypePackage().getEClass('XMLTypeDocumentRoot').getEStructuralFeature('text'), 't');
  any.eSet(globals.local, 'l');
  expect(shown([any.mixed, any.any])).toBe('[[text=t,local=l],[local=l]]');
});

test('a proxy in a map resolves through the map, a group or its member', () => {
  for (const read of [(a) => a.all.get(1).value, (a) => a.sees.get(0), (a) => a.eCrossReferences().get(0)]) {
    const { Page, a, b } = pages();
    a.words.add('w');
    a.sees.add(createProxy(Page, 'memory:/a#/1'));
    expect(heardDuring(a, () => expect(read(a)).toBe(b))).toEqual([
      'a.all resolve sees=<memory:/a#/1> > sees=b at 1 (touch)',
    ]);
  }
  const { Page, a, c, set, globals } = pages();
  set.createResource('memory:/c').contents.add(c);
  a.words.add('w');
  a.any.addValue(globals.page, createProxy(Page, 'memory:/c#/'));
  expect([a.any.get(0).value, c.eContainer(), shown(a.all)]).toEqual([c, a, '[words=w,page=c]']);
});

test('entries follow a renamed literal, also in a list that was kept', () => {
  const { ePackage, a } = pages();
  a.words.add('loud');
  const { tones } = a;
  tones.add('loud');
  expect([...tones]).toEqual(['loud']);
  ePackage.getEClassifier('Tone').eLiterals.get(1).name = 'noisy';
  expect(shown([tones, a.all])).toBe('[[noisy],[words=loud,tones=noisy]]');
});

test('copying, comparing, printing and the index of references look into maps', () => {
  const { a, b, c, resource } = pages();
  a.parts.add(c);
  a.sees.addAll([b, c]);
  a.links.add(b);
  expect(inspect(a, { depth: 5, breakLength: Infinity, compact: true })).toEqual(
    "Page { name: 'a', all: [ { parts: Page { name: 'c' } }, { sees: [Page 'b'] }, { sees: Page { name: 'c' } }, { links: [Page 'b'] } ] }",
  );
  expect(shown(copy(a).all)).toBe('[parts=c,sees=b,sees=c]');
  const index = new CrossReferenceIndex(resource);
  const sources = (target) => index.referencesTo(target).map(({ object, feature }) => `${object.name}.${feature.name}`);
  expect([sources(b), sources(c)]).toEqual([['a.sees', 'a.links'], ['a.sees']]);
  a.sees.remove(c);
  c.sees.add(c);
  expect(sources(c)).toEqual(['c.sees']);
  deleteObject(b, { index });
  const twin = copy(a);
  expect([shown(a.all), equals(a, twin)]).toEqual(['[parts=c]', true]);
  [a.title, twin.note] = ['x', 'x'];
  expect(equals(a, twin)).toBe(false);
});

test('a wildcard for the target namespace admits the global features of its own package alone', () => {
  const { ePackage, Page, globals } = pages();
  const wildcard = Page.getEStructuralFeature('anyAttribute');
  wildcard.eAnnotations.get(0).details.put('wildcards', '##targetNamespace');
  const Root = ePackage.getEClass('Root');
  const own = copy(globals.lang);
  Root.eStructuralFeatures.add(own);
  const page = Page.create();
  const admits = (feature) => outcomeOf(() => page.eSet(feature, 'en')) === undefined;
  expect([own, globals.lang, globals.bare].map(admits)).toEqual([true, false, false]);
});
