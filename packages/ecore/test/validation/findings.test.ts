import { describe, expect, test } from '@jest/globals';
import {
  createProxy,
  definePackage,
  Ecore,
  implement,
  NotLoadedError,
  ResourceSet,
  validate,
  xmlTypePackage,
} from '../../src/index.js';
import { setHooks } from '../../src/internal.js';
import { xml } from '../outcomes.js';

const define = (parts) => definePackage({ name: 'p', nsURI: 'urn:p', ...parts });
const reasonsOf = (target, options = {}) =>
  validate(target, options).map(({ severity, code, reason }) => `${severity} ${code}: ${reason}`);
const XSD = 'http://www.eclipse.org/emf/2003/XMLType#';
const of = (type, ...given) => ({ type, arguments: given });
const inSet = (roots, options = {}) => {
  const resource = new ResourceSet(options).createResource('memory:/a');
  resource.contents.addAll(roots);
  return resource;
};

describe('the findings on a metamodel are in the order of its elements', () => {
  const twice = (operation) => [operation, operation];
  const Box = { typeParameters: { T: [] } };
  test.each([
    [
      'operations',
      { A: { operations: { f: twice({}), g: twice({}) } } },
      [
        "error UniqueOperationSignatures: two operations 'f' have the same parameter types. Rename one.",
        "error UniqueOperationSignatures: two operations 'g' have the same parameter types. Rename one.",
      ],
    ],
    [
      'a map entry',
      { A: { instanceTypeName: 'java.util.Map$Entry' } },
      [
        "error WellFormedMapEntryClass: a map entry class needs a feature named 'key'. Add one.",
        "error WellFormedMapEntryClass: a map entry class needs a feature named 'value'. Add one.",
      ],
    ],
    [
      'repeated supertypes',
      { A: { extends: ['B', 'B', 'C', 'C'] }, B: {}, C: {} },
      [
        "error ConsistentSuperTypes: it lists 'B' as a supertype twice. Remove one.",
        "error ConsistentSuperTypes: it lists 'C' as a supertype twice. Remove one.",
      ],
    ],
    [
      'conflicting supertypes',
      {
        A: { extends: ['B', 'C'] },
        B: { extends: [of('Box', 'A'), of('Bag', 'A')] },
        C: { extends: [of('Box', 'B'), of('Bag', 'B')] },
        Box,
        Bag: Box,
      },
      [
        "error ConsistentSuperTypes: it inherits from 'Box' with different type arguments. Make them agree.",
        "error ConsistentSuperTypes: it inherits from 'Bag' with different type arguments. Make them agree.",
      ],
    ],
    [
      'supertypes whose wildcards differ',
      {
        A: { extends: ['B', 'C'] },
        B: { extends: [of('Box', of('Box', {}))] },
        C: { extends: [of('Box', of('Box', { upperBound: 'A' }))] },
        Box,
      },
      ["error ConsistentSuperTypes: it inherits from 'Box' with different type arguments. Make them agree."],
    ],
    [
      'accessors',
      { A: { features: { a: 'EInt', b: 'EInt' }, operations: { getB: {}, getA: {} } } },
      [
        "error DisjointFeatureAndOperationSignatures: the operation 'getA' clashes with Java's accessor for 'a'. Rename one of them.",
        "error DisjointFeatureAndOperationSignatures: the operation 'getB' clashes with Java's accessor for 'b'. Rename one of them.",
      ],
    ],
    [
      'a supertype that is a type parameter',
      { A: { ...Box, extends: ['T'] } },
      ['error ConsistentType: a supertype must be a class.'],
    ],
    [
      'too few and too many type arguments',
      { A: { features: { a: 'Box', b: { type: of('Box', 'A', 'A') } } }, Box },
      [
        'warning ConsistentArguments: the number of type arguments for Box is 0. Give it 1.',
        'error ConsistentArguments: the number of type arguments for Box is 2. Give it 1.',
      ],
    ],
    [
      'a class for a bound that is a type parameter',
      {
        A: { typeParameters: { U: [] }, features: { a: { type: of('Pair', 'U', 'A') } } },
        Pair: { typeParameters: { T: [], S: ['T'] } },
      },
      [
        "error ConsistentArguments: the argument for 'S' of Pair is outside its bounds. Choose a type within them.",
        'warning ConsistentArguments: the number of type arguments for A is 0. Give it 1.',
      ],
    ],
    [
      'bounds that grow without end',
      {
        A: { features: { a: { type: of('N', 'C') } } },
        N: { typeParameters: { T: [of('Box', { lowerBound: 'T' })] } },
        C: { extends: [of('Box', of('Box', { lowerBound: 'C' }))] },
        Box,
      },
      [],
    ],
  ])('%s', (_, classes, expected) => expect(reasonsOf(define({ classes }))).toEqual(expected));

  test('types of the wrong kind, and type parameters of another class', () => {
    const [A, B] = define({ classes: { A: { features: { a: 'EInt', b: 'A', c: 'A', d: 'A' } }, B: Box } }).eClassifiers;
    const [a, b, c, d] = A.eStructuralFeatures.map((each) => each.eGenericType);
    [a.eClassifier, b.eClassifier, c.eClassifier] = [A, Ecore.EInt, null];
    c.eTypeParameter = d.eTypeParameter = B.eTypeParameters.get(0);
    expect(reasonsOf(A).filter((each) => each.includes('ConsistentType'))).toEqual([
      'error ConsistentType: A is a class. Use a reference, or another type.',
      'error ConsistentType: EInt is a data type. Use an attribute, or another type.',
      "error ConsistentType: the type parameter 'T' is not in scope. Use one that is declared before it.",
      'error ConsistentType: it refers to both a classifier and a type parameter. Keep one.',
      "error ConsistentType: the type parameter 'T' is not in scope. Use one that is declared before it.",
    ]);
  });

  test('repeated names, literals and keys', () => {
    const subpackages = [...'aabb'].map((name, i) => ({ name, nsURI: `urn:${i}` }));
    const literals = [...'aabb'].map((literal, i) => ({ name: `l${i}`, literal }));
    const ePackage = define({
      subpackages,
      enums: { E: literals },
      classes: { A: { features: { a: 'A' } }, B: { features: { x: 'EInt', y: 'EInt' } } },
    });
    ePackage.getEClass('A').eReferences.get(0).eKeys.addAll(ePackage.getEClass('B').eAttributes);
    expect(reasonsOf(ePackage)).toEqual([
      "error UniqueSubpackageNames: 2 subpackages are named 'a'. Rename all but one.",
      "error UniqueSubpackageNames: 2 subpackages are named 'b'. Rename all but one.",
      "error ConsistentKeys: its key 'x' is no attribute of A. Choose one that is.",
      "error ConsistentKeys: its key 'y' is no attribute of A. Choose one that is.",
      "error UniqueEnumeratorLiterals: 2 literals are written as 'a'. Give each its own.",
      "error UniqueEnumeratorLiterals: 2 literals are written as 'b'. Give each its own.",
    ]);
  });

  test('data types of one Java class stand for each other', () => {
    const java = (instanceTypeName) => ({ instanceTypeName });
    const dataTypes = {
      Text: java('java.lang.String'),
      Bounded: { ...java('a.B'), typeParameters: { T: ['EString'] } },
    };
    expect(
      reasonsOf(define({ dataTypes, classes: { A: { features: { a: { type: of('Bounded', 'Text') } } } } })),
    ).toEqual([]);
  });
});

test.each([
  [
    'patterns and bounds',
    {
      Base: xml({ baseType: `${XSD}int`, pattern: '1.', maxInclusive: '1' }),
      T: xml({ baseType: 'Base', pattern: '.2', minInclusive: '9' }),
    },
    5,
    [
      "error EveryDataValueConforms: in 'value', '5' must match .2; '5' must match 1.; '5' must be at least 9; and more.",
    ],
  ],
  [
    'the members of a union',
    {
      Low: xml({ baseType: `${XSD}int`, maxInclusive: '1' }),
      High: xml({ baseType: `${XSD}int`, minInclusive: '9' }),
      T: xml({ memberTypes: 'Low High' }),
    },
    5,
    ["error EveryDataValueConforms: in 'value', '5' must be at most 1; '5' must be at least 9."],
  ],
  [
    'a dot, which takes any separator but a line end',
    { T: xml({ baseType: `${XSD}string`, pattern: '.' }) },
    '\u2028',
    [],
  ],
  [
    'seconds, which count forwards',
    { T: xml({ baseType: `${XSD}dateTime`, maxInclusive: '2000-01-01T00:01:10Z' }) },
    '2000-01-01T00:01:11Z',
    ["error EveryDataValueConforms: in 'value', '2000-01-01T00:01:11Z' must be at most 2000-01-01T00:01:10Z."],
  ],
  [
    'minutes, which count forwards',
    { T: xml({ baseType: `${XSD}dateTime`, maxInclusive: '2000-01-01T00:01:10Z' }) },
    '2000-01-01T00:02:00Z',
    ["error EveryDataValueConforms: in 'value', '2000-01-01T00:02:00Z' must be at most 2000-01-01T00:01:10Z."],
  ],
])('a value is checked against %s', (_, dataTypes, value, expected) =>
  expect(
    reasonsOf(
      define({ dataTypes, classes: { A: { features: { value: 'T' } } } })
        .getEClass('A')
        .create({ value }),
    ),
  ).toEqual(expected),
);

test('the entries of a feature map are checked in their order, and transient ones may dangle', () => {
  const member = (type, more) => ({
    type,
    many: true,
    derived: true,
    transient: false,
    ...more,
    ...xml({ group: '#group' }),
  });
  const features = {
    name: 'EString',
    group: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'group' }) },
    first: member('A'),
    second: member('A'),
    loose: member('A', { transient: true }),
  };
  const A = define({ classes: { A: { features } } }).getEClass('A');
  const [x, y, z] = [...'xyz'].map((name) => A.create({ name }));
  expect(
    reasonsOf(inSet([A.create({ first: [x, y], second: [z], loose: [x] })])).map((each) =>
      each.replace(/, which.*/, ''),
    ),
  ).toEqual([
    "error EveryReferenceIsContained: 'first' refers to A 'x'",
    "error EveryReferenceIsContained: 'first' refers to A 'y'",
    "error EveryReferenceIsContained: 'second' refers to A 'z'",
  ]);
});

test('the targets of a reference are checked in their order', () => {
  const features = { name: 'EString', links: { type: 'A', many: true } };
  const A = define({ classes: { A: { features } } }).getEClass('A');
  const root = A.create({ links: [...'xy'].map((name) => A.create({ name })) });
  const resource = inSet([root]);
  expect(reasonsOf(resource).map((each) => each.replace(/, which.*/, ''))).toEqual([
    "error EveryReferenceIsContained: 'links' refers to A 'x'",
    "error EveryReferenceIsContained: 'links' refers to A 'y'",
  ]);
});

test('a failure names its feature or its constraint, whatever is thrown, and a constraint may name its feature by itself', () => {
  const A = define({ classes: { A: { features: { next: { type: 'A', derived: true } } } } }).getEClass('A');
  const fail = () => {
    throw 'a text';
  };
  implement(A, { next: fail });
  const feature = A.getEStructuralFeature('next');
  const constraints = [
    { name: 'Fails', context: A, check: fail },
    { name: 'Never', context: A, feature, check: () => false },
  ];
  expect(reasonsOf(A.create(), { constraints })).toEqual([
    "error EveryFeatureEvaluates: 'next' could not be checked: a text",
    'error Fails: Fails could not be checked: a text',
    'error Never: the constraint Never does not hold.',
  ]);
  expect(validate(A.create(), { constraints }).map((each) => each.feature)).toEqual([feature, null, feature]);
});

test("only in a project is that excused which needs the code of the metamodel's tool", () => {
  const required = { required: true, transient: true };
  const features = {
    left: { type: 'EString', ...required },
    saved: { type: 'EString', required: true },
    paired: { type: 'A', ...required, opposite: 'paired' },
    computed: { type: 'A', derived: true },
  };
  const A = define({ classes: { A: { features, operations: { missing: {} } } } }).getEClass('A');
  implement(A, { computed: (self) => self.missing() });
  const checks = { Missing: (self) => self.missing(), Wrong: (self) => self.eGet('none'), Fails: () => JSON.parse('') };
  const constraints = (context) => Object.entries(checks).map(([name, check]) => ({ name, context, check }));
  const resource = inSet([A.create()], { delegates: [{ constraints }] });
  const found = (target) => validate(target).map(({ code, feature }) => feature?.name ?? code);
  const outside = found(resource);
  setHooks.set(resource.resourceSet, { asSaved() {}, find: () => null, whyMissing: () => null });
  expect([outside, found(resource), found(A.create())]).toEqual([
    ['left', 'saved', 'paired', 'computed', 'Missing', 'Wrong', 'Fails'],
    ['saved', 'paired', 'Wrong', 'Fails'],
    ['left', 'saved', 'paired', 'computed'],
  ]);
});

test('in a very deep model an ID clashes with an xmi:id, but not with one in another file', () => {
  const A = define({
    classes: {
      A: {
        features: {
          id: { type: 'EString', id: true },
          next: { type: 'A', containment: true },
          side: { type: 'A', containment: true },
        },
      },
    },
  }).getEClass('A');
  const chain = Array.from({ length: 1100 }, (_, i) => A.create({ id: `a${i}` }));
  chain.reduce((parent, child) => (parent.next = child));
  const resource = inSet([chain[0]]);
  resource.setID(chain[0], 'a1099');
  chain[1090].next.side = A.create({ id: 'late' });
  chain[1099].next = A.create({ id: 'far' });
  chain[1091].side.side = A.create({ id: 'far' });
  resource.resourceSet.createResource('memory:/b').contents.add(chain[1099].next);
  expect(validate(resource).map(({ object }) => object.id)).toEqual(['a1099']);
});

test('objects that lack the key of their list have no key in common, and a proxy is not looked into', () => {
  const [A, B] = define({
    classes: {
      A: { features: { all: { type: 'A', many: true, containment: true } } },
      B: { features: { name: 'EString' } },
    },
  }).eClassifiers;
  A.eReferences.get(0).eKeys.add(B.eAttributes.get(0));
  const proxy = createProxy(A, 'memory:/gone#/');
  proxy.all.add(A.create());
  expect([
    reasonsOf(A.create({ all: [A.create(), A.create()] })),
    reasonsOf(proxy, { constraints: [{ name: 'Never', context: A, check: () => false }] }),
  ]).toEqual([[], []]);
});

test('a built-in type of XML Schema that an attribute has directly is checked too', () => {
  const type = xmlTypePackage().getEDataType('UnsignedByte');
  expect(
    reasonsOf(
      define({ classes: { A: { features: { value: { type } } } } })
        .getEClass('A')
        .create({ value: 256 }),
    ),
  ).toEqual(["error EveryDataValueConforms: in 'value', '256' must be at most 255."]);
});

test('an error for something that is not loaded is no finding, and goes on to the caller', () => {
  const A = define({ classes: { A: { features: { next: { type: 'A', derived: true } } } } }).getEClass('A');
  implement(A, {
    next() {
      throw new NotLoadedError('Not here.');
    },
  });
  expect(() => validate(A.create())).toThrow(NotLoadedError);
});

test('a required transient feature must be set in an object without a resource set', () => {
  const A = define({
    classes: { A: { features: { x: { type: 'EString', required: true, transient: true } } } },
  }).getEClass('A');
  expect(reasonsOf(A.create())).toEqual(["error EveryMultiplicityConforms: 'x' is required. Give it a value."]);
});

test('in a project, a transient list is left to code only while it is empty', () => {
  const A = define({
    classes: { A: { features: { x: { type: 'EInt', upperBound: -1, lowerBound: 2, transient: true } } } },
  }).getEClass('A');
  const resource = inSet([A.create(), A.create({ x: [1] })]);
  setHooks.set(resource.resourceSet, { find: () => null });
  expect(reasonsOf(resource)).toEqual([
    "error EveryMultiplicityConforms: 'x' has 1 value but needs at least 2. Add 1.",
  ]);
});

test('keys that are not set count with their defaults', () => {
  const features = {
    rank: { type: 'EInt', default: 7, unsettable: true },
    key: 'EString',
    ranked: { type: 'A', many: true, containment: true, keys: ['rank'] },
  };
  const A = define({ classes: { A: { features } } }).getEClass('A');
  const top = A.create({ ranked: [A.create(), A.create({ rank: 1 }), A.create({ rank: 7 })] });
  expect(reasonsOf(top)).toEqual([
    "error EveryKeyUnique: in 'ranked', the elements at 0 and 2 have the same rank. Change or remove one of them.",
  ]);
});

test('a reference whose opposite is not loaded is not checked for its other end', () => {
  const A = define({ classes: { A: { features: { next: 'A' } } } }).getEClass('A');
  A.getEStructuralFeature('next').eOpposite = createProxy(Ecore.EReference, 'memory:/gone.ecore#//B/previous');
  const [first, second] = [A.create(), A.create()];
  first.next = second;
  expect(reasonsOf([first, second])).toEqual([]);
});

test('a root that lies within an earlier one is checked once, with all below it', () => {
  const features = { name: { type: 'EString', required: true }, part: { type: 'A', containment: true } };
  const A = define({ classes: { A: { features } } }).getEClass('A');
  const inner = A.create({ name: 'inner', part: A.create() });
  expect(reasonsOf([A.create({ name: 'outer', part: inner }), inner])).toHaveLength(1);
});

test('an ID that looks like a path is not taken for one', () => {
  const A = define({ classes: { A: { features: { id: { type: 'EString', id: true } } } } }).getEClass('A');
  expect(reasonsOf(inSet([A.create({ id: 'a' }), A.create({ id: '/0' })]))).toEqual([]);
});

test('the constraints of delegates are left out on request', () => {
  const ePackage = define({ classes: { A: {} } });
  const A = ePackage.getEClass('A');
  const delegate = { constraints: () => [{ name: 'Never', context: A, check: () => false }] };
  const resource = inSet([A.create()], { packages: [ePackage], delegates: [delegate] });
  expect([reasonsOf(resource).length, reasonsOf(resource, { delegated: false })]).toEqual([1, []]);
});

describe('in a metamodel', () => {
  const codesOf = (target) => validate(target).map(({ code }) => code);

  test('elements without a name or an nsURI do not clash with each other', () => {
    const eSubpackages = ['a', 'b'].map((name) => Ecore.EPackage.create({ name, nsPrefix: name }));
    const ePackage = define({});
    ePackage.eSubpackages.addAll(eSubpackages);
    ePackage.eClassifiers.addAll([Ecore.EClass.create(), Ecore.EClass.create()]);
    expect(codesOf(ePackage)).toEqual(['WellFormedName', 'WellFormedName', 'WellFormedNsURI', 'WellFormedNsURI']);
  });

  test('packages with one nsURI name each other in their order', () => {
    const ePackage = define({});
    ePackage.eSubpackages.addAll(
      ['a', 'b'].map((name) => Ecore.EPackage.create({ name, nsPrefix: name, nsURI: 'urn:p' })),
    );
    expect(reasonsOf(ePackage, { contents: false })).toEqual([
      "error UniqueNsURIs: the package 'a' has the same nsURI. Give each its own.",
      "error UniqueNsURIs: the package 'b' has the same nsURI. Give each its own.",
    ]);
  });

  test('an opposite must belong to the type of its reference, if both are known', () => {
    const ePackage = define({
      classes: { A: { features: { b: { type: 'B', opposite: 'a' } } }, B: { features: { a: 'A' } }, C: {} },
    });
    const reference = ePackage.getEClass('A').getEStructuralFeature('b');
    const reasonsWith = (eType) => reasonsOf(Object.assign(reference, { eType }), { contents: false });
    expect([ePackage.getEClass('C'), null].map(reasonsWith)).toEqual([
      ["error ConsistentOpposite: its opposite 'a' belongs to B. Choose a reference of its type C."],
      [
        "error EveryMultiplicityConforms: 'eReferenceType' is required. Give it a value.",
        'error ValidType: it has no type. Give it one.',
      ],
    ]);
  });

  test('a feature without a type has no accessors that an operation could clash with', () => {
    const A = define({ classes: { A: { operations: { getX: {} } } } }).getEClass('A');
    A.eStructuralFeatures.add(Ecore.EAttribute.create({ name: 'x' }));
    expect(codesOf(A)).toEqual(['EveryMultiplicityConforms', 'ValidType']);
  });
});
