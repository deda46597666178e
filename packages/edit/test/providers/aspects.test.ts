import { createProxy, definePackage, Ecore, Resource, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { EditingDomain, ItemProviders, Scopes } from '../../src/index.js';
import { Memo, names, office, Person, Team } from '../office.js';

const hints = (details) => ({ annotations: { 'http://www.eclipse.org/emf/2002/GenModel': details } });
const define = (classes, more = {}) => definePackage({ name: 'p', nsURI: 'urn:p', classes, ...more });

/** All that a viewer asks about an item. */
const aspectsOf = (providers) => (item) =>
  [
    providers.text(item),
    ...[providers.image(item), providers.columnImage(item, 0), providers.columnImage(item, 1)].map((image) =>
      image ? [image.name, ...(image.overlays ?? [])].join('+') : '-',
    ),
    `${providers.columnText(item, 0) === providers.text(item)}/${providers.columnText(item, 1)}`,
    providers.style(item)?.color ?? '-',
    `in ${providers.text(providers.parent(item))}`,
    `${providers.hasChildren(item)} ${providers.children(item).length}`,
    `${providers.properties(item).length} ${providers.labelProperty(item)?.id}`,
    providers.newChildren(item).length,
  ].join(' | ');

test('each kind of item has its label, icon, place and properties', () => {
  const { providers, models, resource, head, sales, ann } = office();
  const memo = Memo.create({ lines: ['x'], boxes: [Team.create({ name: 'Box', lead: Person.create() })] });
  head.memos.add(memo);
  providers.customize(Person, {
    style: () => ({ color: 'red' }),
    columnText: (person, column, inherited) => (column === 1 ? 'second' : inherited()),
  });
  providers.customize(Team, {
    childrenFeatures: (_, inherited) => [...inherited(), Team.getEStructuralFeature('guests')],
    text: undefined,
  });
  const ePackage = Ecore.EPackage.create({ name: 'p', eClassifiers: [Ecore.EClass.create({ name: 'Far' })] });
  const far = models.createResource('far away.ecore');
  far.contents.add(ePackage.eClassifiers.get(0));
  const box = providers.children(memo)[1];
  const items = [
    models,
    far,
    resource,
    ann,
    far.contents.get(0),
    createProxy(Person, 'a#b'),
    memo,
    ...providers.children(memo),
    providers.children(box)[0],
    providers.children(sales)[1],
    'text',
    null,
  ];
  expect(items.map(aspectsOf(providers))).toEqual([
    'Resource Set | ResourceSet | ResourceSet | - | true/ | - | in  | true 2 | 0 undefined | 0',
    'memory:/far away.ecore | Resource | Resource | - | true/ | - | in Resource Set | false 0 | 0 undefined | 0',
    'memory:/office.xmi | Resource | Resource | - | true/ | - | in Resource Set | true 1 | 0 undefined | 0',
    'Person Ann | Person | Person | - | true/second | red | in Team Head | false 0 | 7 name | 0',
    'EClass Far | EClass+controlled | EClass+controlled | - | true/ | - | in EPackage p | false 0 | 19 name | 5',
    'Person a#b | Person | Person | - | true/second | red | in  | false 0 | 7 name | 0',
    'Memo | Memo | Memo | - | true/ | - | in Team Head | true 2 | 1 undefined | 1',
    '<lines> x | Value | Value | - | true/ | - | in Memo | false 0 | 1 lines | 0',
    '<boxes> Team Box | Team | Team | - | true/ | - | in Memo | true 1 | 2 name | 6',
    'Person | Person | Person | - | true/second | red | in <boxes> Team Box | false 0 | 7 name | 0',
    'Person Ann | Person | Person | - | true/second | red | in Team Sales | false 0 | 7 name | 0',
    'text | - | - | - | true/ | - | in  | false 0 | 0 undefined | 0',
    ' | - | - | - | true/ | - | in  | false 0 | 0 undefined | 0',
  ]);
});

test('a property follows the hints for editors, and shows values as a file would', () => {
  const features = {
    count: 'EInt',
    XMLText_2go: {
      type: 'EString',
      ...hints({
        propertyMultiLine: 'true',
        propertyDescription: 'Own.',
        documentation: 'Other.',
        property: 'Readonly',
      }),
    },
    hidden: { type: 'EString', ...hints({ property: 'None' }) },
    letter: { type: 'EChar', changeable: false },
    any: 'EJavaObject',
    rates: { type: 'EDouble', many: true },
    size: 'Size',
    one: 'A',
    some: { type: 'A', many: true },
  };
  const A = define({ A: { features } }, { enums: { Size: [{ name: 'large', literal: 'L' }] } }).getEClass('A');
  const a = A.create({ XMLText_2go: 't', letter: 'c', any: 5, rates: [1] });
  a.one = a;
  const providers = new ItemProviders();
  const row = ({ displayName, description, category, many, multiLine, readOnly, isSet, value, textOf, choices }) =>
    [
      displayName,
      description,
      category,
      many,
      multiLine,
      readOnly,
      isSet(),
      [value()].flat().map(textOf),
      choices()
        ?.map((each) => providers.text(each))
        .join('/'),
    ].join(' | ');
  expect(providers.properties(a).map(row)).toEqual([
    'Count | The Count of the A |  | false | false | false | false | 0 | ',
    'XML Text 2go | Own. |  | false | true | true | true | t | ',
    'Letter | The Letter of the A |  | false | false | true | true | c | ',
    'Any | The Any of the A |  | false | false | false | true | 5 | ',
    'Rates | The Rates of the A |  | true | false | false | true | 1.0 | ',
    'Size | The Size of the A |  | false | false | false | false | L | large',
    'One | The One of the A |  | false | false | false | true | A t | A t/',
    'Some | The Some of the A |  | true | false | false | false |  | A t',
  ]);
  expect([
    providers.labelProperty(a),
    providers.properties(a)[0].textOf('odd'),
    providers.translate('k', '{0} {1}', 'a'),
    providers.translate('k', '{0}'),
  ]).toEqual([null, 'odd', 'a {1}', '{0}']);
});

test('the label is the name, or else the first text, or else the first value', () => {
  const ePackage = define({
    A: { features: { n: 'EInt', t: 'EString', NAME: 'EString' } },
    B: { features: { all: { type: 'EString', many: true }, n: 'EInt', t: 'EString' } },
    C: { features: { n: 'EDouble' } },
    D: { features: { to: 'EObject' } },
  });
  const [A, B, C, D] = ePackage.eClassifiers;
  const objects = [A.create({ t: 't', NAME: 'name' }), B.create({ t: 't' }), C.create(), D.create()];
  new Resource('a').contents.addAll(objects);
  const providers = new ItemProviders();
  expect(objects.map((each) => providers.text(each))).toEqual(['A name', 'B t', 'C 0.0', 'D']);
  expect([...providers.scopes.scopeFor(objects[3], 'to')].map(({ qualifiedName }) => qualifiedName)).toEqual([
    'name',
    't',
    '0.0',
    null,
  ]);
});

test('new children come from the whole family of packages, and from those of the set', () => {
  const part = (type, more = {}) => ({ type, containment: true, ...more });
  const ePackage = define(
    { Top: { extends: ['s.Base'] } },
    {
      subpackages: [
        {
          name: 's',
          nsURI: 'urn:s',
          classes: {
            Base: { abstract: true },
            Box: { features: { base: part('Base'), any: part('EObject'), fixed: part('Base', { changeable: false }) } },
          },
        },
        {
          name: 't',
          nsURI: 'urn:t',
          classes: { Side: { extends: ['s.Base'] }, Face: { interface: true, abstract: false, extends: ['s.Base'] } },
        },
      ],
    },
  );
  const sub = ePackage.eSubpackages.get(0);
  const box = sub.getEClass('Box').create();
  const offers = () =>
    new ItemProviders()
      .newChildren(box)
      .map(({ feature, text }) => `${feature.name} ${text}`)
      .join();
  expect(offers()).toEqual('base Top,base Side,any Box,any Top,any Side');
  const other = definePackage({ name: 'o', nsURI: 'urn:o', classes: { Other: { extends: [sub.getEClass('Base')] } } });
  new ResourceSet({ packages: [other] }).createResource('a').contents.add(box);
  expect(offers()).toEqual('base Other,base Top,base Side,any Box,any Other,any Top,any Side');
});

test('a customization follows a new supertype, and a misspelt one is refused', () => {
  const [A, B] = define({ A: {}, B: {} }).eClassifiers;
  const providers = new ItemProviders().customize(A, { text: () => 'custom', children: () => ['x'] });
  const b = B.create();
  const look = () => [providers.text(b), providers.hasChildren(b)];
  expect([
    look(),
    (B.eSuperTypes.add(A), look()),
    (providers.customize(A, { text: (_, inherited) => `${inherited()}!` }), look()),
  ]).toEqual([
    ['B', false],
    ['custom', true],
    ['custom!', true],
  ]);
  expect(() => providers.customize(A, { txet: () => '' })).toThrow("Did you mean 'text'?");
});

test('wrappers of single values and of what is below a reference come and go with those', () => {
  const { providers, models, ann, bob, cy, sales } = office();
  const shown = ['name', 'mentor', 'tags'].map((name) => Person.getEStructuralFeature(name));
  providers.customize(Person, { childrenFeatures: () => shown });
  ann.tags = ['p', 'q', 'r', 's'];
  const [name, mentor] = providers.children(bob);
  const below = providers.children(mentor);
  const heard = [];
  providers.observe(models, ({ item, children, label }) =>
    heard.push(`${item.owner ? 'wrapper ' : ''}${providers.text(item)} ${children} ${label}`),
  );
  const after = (edit) => (edit(), [...heard.splice(0), [name, mentor, ...below].map(({ index }) => index).join()]);
  expect(after(() => (bob.name = 'Rob'))).toEqual(['Person Rob true true', 'wrapper Rob true true', '0,0,0,1,2,3,4']);
  expect(after(() => ann.tags.set(1, 'n'))).toEqual([
    'Person Ann true true',
    'wrapper Person Ann true true',
    'wrapper n true true',
    'wrapper n true true',
    '0,0,0,1,2,3,4',
  ]);
  expect(after(() => [ann.tags.removeAll(['p', 'r']), providers.children(mentor)])).toEqual([
    'Person Ann true true',
    'wrapper Person Ann true true',
    '0,0,0,-1,1,-1,2',
  ]);
  expect(after(() => (bob.mentor = cy))).toEqual([
    'Person Ann false true',
    'Person Rob true true',
    'wrapper Person Cy true true',
    'Person Cy false true',
    'wrapper Person Cy false true',
    '0,-1,-1,-1,-1,-1,-1',
  ]);
  expect(
    after(() => [
      (ann.dailyRate = 0),
      (sales.lead = Person.create()),
      models.createResource('b.xmi').contents.add(Team.create()),
      (sales.eResource().uri = 'c.xmi'),
      models.resources.move(0, 0),
    ]),
  ).toEqual([
    'Team Sales true false',
    'Resource Set true true',
    'memory:/b.xmi true false',
    'memory:/c.xmi false true',
    '0,-1,-1,-1,-1,-1,-1',
  ]);
  const [{ value, isSet, many, command }] = providers.properties(name);
  const domain = new EditingDomain(models, { providers });
  domain.execute(command(domain, 'Bo'));
  expect([value(), isSet(), many, bob.name]).toEqual(['Bo', true, false, 'Bo']);
});

test('a scope has objects in no resource for as long as references lead to them', () => {
  const { head, ann, sales, models } = office();
  const scopes = new Scopes();
  const [stray, child] = ['Stray', 'Child'].map((name) => Person.create({ name }));
  const loose = Team.create({ name: 'Loose', members: [stray], lead: child });
  const scope = scopes.scopeFor(head, 'guests');
  const edits = [
    () => {},
    () => sales.guests.addAll([stray, createProxy(Person, 'far#x')]),
    () => (ann.name = 'Anne'),
    () => sales.guests.remove(stray),
    () => models.createResource('b.xmi').contents.add(loose),
  ];
  expect(edits.map((edit) => (edit(), names(scope.objects())))).toEqual([
    'Ann Bob Cy',
    'Ann Bob Cy Stray Child',
    'Anne Bob Cy Stray Child',
    'Anne Bob Cy',
    'Anne Bob Cy Child Stray',
  ]);
  const lone = Team.create({ members: [Person.create({ name: 'Lone' })], guests: [ann] });
  expect(names(scopes.scopeFor(lone.members.get(0), 'mentor').objects())).toBe('Lone Anne Bob Cy');
  expect([
    scope.find('Head.Sales.Cy').object.name,
    scope.find('Sales'),
    scope
      .filter(({ name }) => name > 'Bz')
      .filter(({ name }) => name < 'D')
      .objects()
      .map(({ name }) => name),
  ]).toEqual(['Cy', undefined, ['Cy', 'Child']]);
});
