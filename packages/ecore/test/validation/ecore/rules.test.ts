import { expect, test } from '@jest/globals';
import { createProxy, definePackage, Ecore, validate } from '../../../src/index.js';
import type { PackageDefinition, TypeReference } from '../../../src/index.js';

const findings = (definition: Partial<PackageDefinition>) =>
  validate(definePackage({ name: 'sample', nsURI: 'urn:sample', ...definition }));
const codes = (definition: Partial<PackageDefinition>) => findings(definition).map(({ code }) => code);
const of = (type: string, ...given: TypeReference[]) => ({ type, arguments: given });

test('Ecore itself is valid', () => {
  expect(validate(Ecore.ePackage)).toEqual([]);
});

test.each<[string, Partial<PackageDefinition>]>([
  ['WellFormedNsURI', { nsURI: 'urn:a b' }],
  ['WellFormedNsURI', { nsURI: 'HTTP://example.org' }],
  ['WellFormedSourceURI', { annotations: { 'jar:file:/a.jar': {} } }],
  ['WellFormedSourceURI', { annotations: { 'A::b': {}, 'a::B': {}, 'a/B:c': {} } }],
  ['WellFormedNsPrefix', { nsPrefix: 'xmlish' }],
  ['WellFormedName', { classes: { 'Big Ball': {} } }],
  ['WellFormedSourceURI', { annotations: { '100%': {} } }],
  ['WellFormedInstanceTypeName', { dataTypes: { D: { instanceTypeName: 'a.B<?extends C>' } } }],
  ['UniqueEnumeratorLiterals', { enums: { E: ['a', { name: 'b', literal: 'a' }] } }],
  ['AtMostOneID', { classes: { A: { features: { a: { type: 'EInt', id: true }, b: { type: 'EInt', id: true } } } } }],
  [
    'UniqueFeatureNames',
    { classes: { A: { features: { a: 'EInt' } }, B: { extends: ['A'], features: { a: 'EInt' } } } },
  ],
  ['UniqueOperationSignatures', { classes: { A: { operations: { f: [{}, {}] } } } }],
  [
    'DisjointFeatureAndOperationSignatures',
    { classes: { A: { features: { a: 'EBoolean' }, operations: { isA: {} } } } },
  ],
  ['NoCircularSuperTypes', { classes: { A: { extends: ['A'] } } }],
  [
    'WellFormedMapEntryClass',
    { classes: { A: { instanceTypeName: 'java.util.Map$Entry', features: { key: 'EInt' } } } },
  ],
  ['NoRepeatingVoid', { classes: { A: { operations: { f: { many: true } } } } }],
  ['ConsistentBounds', { classes: { A: { features: { a: { type: 'EInt', lowerBound: 2 } } } } }],
  ['ValidDefaultValueLiteral', { classes: { A: { features: { a: { type: 'EByte', default: 300 } } } } }],
  ['ConsistentTransient', { classes: { A: { features: { a: 'EResource' } } } }],
  ['ConsistentOpposite', { classes: { A: { features: { a: { type: 'A', opposite: 'a' } } } } }],
  [
    'ConsistentUnique',
    { classes: { A: { features: { a: { type: 'A', many: true, containment: true, unique: false } } } } },
  ],
  ['ConsistentType', { classes: { A: { typeParameters: { T: ['EInt'] } } } }],
  ['ConsistentType', { classes: { A: { typeParameters: { T: [] } }, B: { extends: [of('A', {})] } } }],
  [
    'ConsistentSuperTypes',
    {
      classes: {
        A: { typeParameters: { T: [] } },
        B: { typeParameters: { U: [] }, extends: [of('A', 'U')] },
        C: { extends: [of('A', 'EString'), of('B', 'EDate')] },
      },
    },
  ],
])('%s is reported', (code, definition) => {
  expect(codes(definition)).toEqual([code]);
});

test('names that differ only in case are a warning', () => {
  expect(findings({ classes: { Box: {}, BOX: {} } })).toMatchObject([
    { severity: 'warning', code: 'UniqueClassifierNames' },
  ]);
});

test('a clash is reported on the class that causes it, and not on its subclasses', () => {
  const id = { type: 'EInt', id: true };
  const classes = { A: { features: { a: id, a_: id } }, B: { extends: ['A'] } };
  expect(findings({ classes }).map(({ code, object }) => [code, object.name])).toEqual([
    ['AtMostOneID', 'A'],
    ['UniqueFeatureNames', 'A'],
  ]);
});

test('a member is named with its class', () => {
  const [{ message }] = findings({ classes: { A: { features: { a: { type: 'EInt', lowerBound: -1 } } } } });
  expect(message).toBe("EAttribute 'a' in EClass 'A': its lower bound is -1. Make it 0 or more.");
});

test.each<[TypeReference, string[]]>([
  [of('List', 'Dog'), []],
  ['Pack', []],
  [{}, []],
  [{ upperBound: 'Pack' }, []],
  [of('List', 'Town'), ['ConsistentArguments']],
  [of('List', { lowerBound: 'Dog' }), ['ConsistentArguments']],
  ['Dog', ['ConsistentArguments']],
])('%j as an argument for T extends List<? extends Animal>', (argument, expected) => {
  const classes = {
    Animal: {},
    Dog: { extends: ['Animal'] },
    List: { typeParameters: { E: [] } },
    Pack: { extends: [of('List', 'Dog')] },
    Zoo: { typeParameters: { T: [of('List', { upperBound: 'Animal' })] } },
    Town: { features: { zoo: { type: of('Zoo', argument) } } },
  };
  expect(codes({ classes })).toEqual(expected);
});

test('a missing type is reported once, at the feature that a file would have', () => {
  const missing = () => createProxy(Ecore.EClass, 'gone.ecore#//Writer');
  const generic = (eClassifier, ...eTypeArguments) => Ecore.EGenericType.create({ eClassifier, eTypeArguments });
  const eStructuralFeatures = [
    Ecore.EReference.create({ name: 'author', eType: missing() }),
    Ecore.EReference.create({ name: 'pair', eGenericType: generic(missing(), generic(Ecore.EString)) }),
  ];
  const book = Ecore.EClass.create({ name: 'Book', eSuperTypes: [missing()], eStructuralFeatures });
  const novel = Ecore.EClass.create({ name: 'Novel', eSuperTypes: [book] });
  const found = validate([book, novel]).filter(({ code }) => code === 'EveryProxyResolves');
  expect(
    found.map(({ object, feature }) => `${(object.name ? object : object.eContainer()).name}.${feature.name}`),
  ).toEqual(['Book.eSuperTypes', 'author.eType', 'pair.eClassifier']);
});
