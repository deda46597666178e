import { describe, expect, test } from '@jest/globals';
import { createProxy, definePackage, Ecore, Resource, validate, xmlTypePackage } from '../../src/index.js';
import { city } from '../library.js';
import { xml } from '../outcomes.js';

const define = (parts) => definePackage({ name: 'p', nsURI: 'urn:p', ...parts });
const codesOf = (target) =>
  validate(target)
    .map(({ severity, code }) => (severity === 'error' ? code : `${code}?`))
    .join(' ');
const messagesOf = (target) => validate(target).map(({ code, message }) => `${code} ${message}`);
const XSD = 'http://www.eclipse.org/emf/2003/XMLType#';
const of = (type, ...given) => ({ type, arguments: given });

describe('a type argument', () => {
  const java = (instanceTypeName, typeParameters?) => ({ instanceTypeName, typeParameters });
  const TYPES = {
    Top: 'Top',
    Mid: 'Mid',
    Low: 'Low',
    EObject: 'EObject',
    String: 'EString',
    Integer: 'EIntegerObject',
    Number: 'Number',
    Unknown: 'Unknown',
    Object: 'EJavaObject',
    'M extends Mid': 'M',
    Free: 'Free',
    '?': {},
    '? extends Mid': { upperBound: 'Mid' },
    '? super Mid': { lowerBound: 'Mid' },
    'Box<Mid>': of('Box', 'Mid'),
    'Box<Low>': of('Box', 'Low'),
    'Box<Top>': of('Box', 'Top'),
    'Box<?>': of('Box', {}),
    'Box<? extends Mid>': of('Box', { upperBound: 'Mid' }),
    'Box<? super Mid>': of('Box', { lowerBound: 'Mid' }),
    'Box<Box<? extends Mid>>': of('Box', of('Box', { upperBound: 'Mid' })),
    'Box<Box<? super Mid>>': of('Box', of('Box', { lowerBound: 'Mid' })),
    'Box<Box<?>>': of('Box', of('Box', {})),
    'Box<M>': of('Box', 'M'),
    MidCrate: 'MidCrate',
    'List<Mid>': of('List', 'Mid'),
    'List<Low>': of('List', 'Low'),
    'Set<Mid>': of('Set', 'Mid'),
  };

  /** Those of `TYPES` that `Bounded<X extends bound>` takes. Where only Java could tell how two types relate, they pass. */
  function takenBy(bound) {
    const ePackage = define({
      dataTypes: {
        Number: java('java.lang.Number'),
        Unknown: java('a.B'),
        List: java('java.util.List', { E: [] }),
        Set: java('a.Set', { E: [] }),
      },
      classes: {
        Top: {},
        Mid: { extends: ['Top'] },
        Low: { extends: ['Mid'] },
        Box: { typeParameters: { T: [] } },
        Crate: { typeParameters: { U: [] }, extends: [of('Box', 'U')] },
        MidCrate: { extends: [of('Crate', 'Mid')] },
        Bounded: { typeParameters: { X: [bound] } },
        User: {
          typeParameters: { M: ['Mid'], Free: [] },
          features: Object.fromEntries(Object.values(TYPES).map((type, i) => [`f${i}`, { type: of('Bounded', type) }])),
        },
      },
    });
    const features = ePackage.getEClass('User').eStructuralFeatures;
    return Object.keys(TYPES)
      .filter((_, i) => validate(features.get(i)).length === 0)
      .join(', ');
  }

  test.each([
    ['Mid', 'Mid, Low, String, Integer, Number, Unknown, Object, M extends Mid, ?, ? extends Mid, ? super Mid'],
    [
      'EObject',
      'Top, Mid, Low, EObject, Number, Unknown, M extends Mid, ?, ? extends Mid, ? super Mid, Box<Mid>, Box<Low>, Box<Top>, Box<?>, Box<? extends Mid>, Box<? super Mid>, Box<Box<? extends Mid>>, Box<Box<? super Mid>>, Box<Box<?>>, Box<M>, MidCrate, List<Mid>, List<Low>, Set<Mid>',
    ],
    ['String', 'Top, Mid, Low, String, M extends Mid, ?, ? extends Mid, ? super Mid, MidCrate'],
    [
      'Number',
      'Top, Mid, Low, EObject, Integer, Number, Unknown, M extends Mid, ?, ? extends Mid, ? super Mid, MidCrate, List<Mid>, List<Low>, Set<Mid>',
    ],
    ['Object', Object.keys(TYPES).join(', ')],
    ['Box<Mid>', '?, Box<Mid>, MidCrate, List<Mid>, Set<Mid>'],
    [
      'Box<?>',
      '?, Box<Mid>, Box<Low>, Box<Top>, Box<?>, Box<? extends Mid>, Box<? super Mid>, Box<Box<? extends Mid>>, Box<Box<? super Mid>>, Box<Box<?>>, Box<M>, MidCrate, List<Mid>, List<Low>, Set<Mid>',
    ],
    [
      'Box<? extends Mid>',
      '?, Box<Mid>, Box<Low>, Box<? extends Mid>, Box<M>, MidCrate, List<Mid>, List<Low>, Set<Mid>',
    ],
    ['Box<? super Mid>', '?, Box<Mid>, Box<Top>, Box<? extends Mid>, Box<? super Mid>, MidCrate, List<Mid>, Set<Mid>'],
    ['Box<Box<? extends Mid>>', '?, Box<Box<? extends Mid>>'],
    ['Box<Box<? super Mid>>', '?, Box<Box<? super Mid>>'],
    ['List<Mid>', 'EObject, String, Integer, Number, Unknown, Object, ?, Box<Mid>, List<Mid>, Set<Mid>'],
  ])('must be within the bound %s', (name, expected) => expect(takenBy(TYPES[name])).toEqual(expected));

  const G = { typeParameters: { T: [] } };
  test.each([
    [
      'a bound that names its own class',
      {
        G: { typeParameters: { T: [of('G', 'T')] } },
        A: { extends: [of('G', 'A')] },
        B: { extends: [of('G', 'A')] },
        C: { extends: [of('G', 'B')] },
      },
      ["the argument for 'T' of G is outside its bounds. Choose a type within them."],
    ],
    [
      'a bound that is an earlier parameter',
      {
        G: { typeParameters: { T: [], U: ['T'] } },
        A: { typeParameters: { V: [], W: ['V'] }, extends: [of('G', 'V', 'W')] },
        B: { extends: [of('G', 'EString', 'B')] },
      },
      [],
    ],
    [
      'a bound that is a later parameter, or the parameter itself',
      { G: { typeParameters: { T: ['U'], U: ['U'] } } },
      [
        "the type parameter 'U' is not in scope. Use one that is declared before it.",
        "the type parameter 'U' is not in scope. Use one that is declared before it.",
      ],
    ],
    [
      'a parameter that stands for a wildcard',
      {
        G: { typeParameters: { T: [], U: ['T'] } },
        A: { features: { a: { type: of('G', {}, 'A') }, b: { type: of('G', { upperBound: 'A' }, 'A') } } },
      },
      ["the argument for 'U' of G is outside its bounds. Choose a type within them."],
    ],
    [
      'two ways to one supertype that agree',
      {
        G,
        A: { typeParameters: { U: [] }, extends: [of('G', 'U')] },
        B: { extends: [of('A', 'EString'), of('G', 'EString')] },
      },
      [],
    ],
    [
      'two ways that disagree',
      { G, A: { extends: [of('G', 'EDate')] }, B: { extends: ['A', of('G', 'EString')] } },
      ["it inherits from 'G' with different type arguments. Make them agree."],
    ],
    [
      'a raw way beside another',
      { G, A: { extends: ['G'] }, B: { extends: ['A', of('G', 'EString')] } },
      ['the number of type arguments for G is 0. Give it 1.'],
    ],
    [
      'one supertype twice',
      { G, B: { extends: [of('G', 'EDate'), of('G', 'EString')] } },
      ["it lists 'G' as a supertype twice. Remove one."],
    ],
    [
      'too many arguments, and a primitive one',
      { G, B: { features: { a: { type: of('G', 'EInt', 'B') } } } },
      [
        'the number of type arguments for G is 2. Give it 1.',
        'the primitive type EInt is not allowed here. Use its object type.',
      ],
    ],
    [
      'wildcards in the wrong places',
      { G, B: { extends: [of('G', {})], features: { a: { type: { upperBound: 'B' } } } } },
      [
        "'eAttributeType' is required. Give it a value.",
        'a wildcard is not allowed here. Give it a classifier or a type parameter.',
        'only a type argument can have a bound. Remove it.',
        'a wildcard is not allowed here. Give it a classifier or a type parameter.',
      ],
    ],
    [
      'two bounds, and a bound beside a classifier',
      {
        G,
        B: {
          features: {
            a: { type: of('G', { upperBound: 'B', lowerBound: 'B' }) },
            b: { type: of('G', { type: 'B', lowerBound: 'B' }) },
          },
        },
      },
      [
        'it has both an upper and a lower bound. Keep one.',
        'it has a bound, so it cannot also have a classifier or a type parameter.',
      ],
    ],
    [
      'arguments for a parameter',
      { G: { ...G, features: { a: { type: of('T', 'EString') } } } },
      ['only a classifier takes type arguments. Remove them.'],
    ],
  ])('%s', (_, classes, expected) =>
    expect(validate(define({ classes })).map(({ reason }) => reason)).toEqual(expected),
  );
});

describe('a class', () => {
  const GEN = 'http://www.eclipse.org/emf/2002/GenModel';
  const hidden = (kind) => ({ annotations: { [GEN]: { [`suppressed${kind}Visibility`]: 'true' } } });
  const takes = (x) => ({ parameters: { x } });
  const operations = { getA: {}, isA: {}, setA: [takes('EInt'), takes('EBoolean'), {}], isSetA: {}, unsetA: {} };

  test.each([
    ['EInt', 'getA setA'],
    ['EBoolean', 'isA setA'],
    [{ type: 'EBoolean', many: true }, 'getA'],
    [{ type: 'EInt', changeable: false, unsettable: true }, 'getA isSetA unsetA'],
    [{ type: xmlTypePackage().getEDataType('Int'), ...hidden('Get') }, 'setA'],
  ])('has no operation that is an accessor in Java (%#)', (a, expected) => {
    const findings = validate(define({ classes: { A: { features: { a }, operations } } }));
    expect(findings.map(({ reason }) => reason.split("'")[1]).join(' ')).toEqual(expected);
  });

  test.each([
    [
      'overloads of one signature',
      {
        A: {
          operations: {
            f: [
              takes('EInt'),
              takes({ type: 'EInt', many: true }),
              takes('A'),
              takes('EInt'),
              { ...takes('A'), ...hidden('') },
            ],
          },
        },
      },
      'UniqueOperationSignatures',
    ],
    [
      'repeated parameters',
      { A: { operations: { f: { many: true, parameters: [{ name: 'x', type: 'EInt' }, { name: 'x' }] } } } },
      'UniqueParameterNames NoRepeatingVoid ValidType',
    ],
    [
      'IDs from two supertypes',
      {
        A: { features: { a: { type: 'EString', id: true } } },
        B: { features: { b: { type: 'EString', id: true } } },
        C: { extends: ['A', 'B'] },
        D: { extends: ['C'] },
      },
      'AtMostOneID',
    ],
    [
      'a map entry and its subclass',
      { A: { instanceTypeName: 'java.util.Map.Entry', features: { key: 'EInt' } }, B: { extends: ['A'] } },
      'WellFormedMapEntryClass WellFormedMapEntryClass',
    ],
    [
      'bounds',
      {
        A: {
          features: {
            a: { type: 'EInt', upperBound: -2, lowerBound: 3 },
            b: { type: 'EInt', upperBound: -3 },
            c: { type: 'EInt', upperBound: 0, lowerBound: 1 },
            d: { type: 'EInt', lowerBound: -1 },
          },
        },
      },
      'ValidUpperBound ValidUpperBound ConsistentBounds ValidLowerBound',
    ],
    [
      'a type that cannot be saved',
      {
        A: {
          features: {
            a: 'EResource',
            b: { type: 'EResource', transient: true },
            c: { type: 'EFeatureMapEntry', many: true },
          },
        },
      },
      'ConsistentTransient',
    ],
    [
      'a transient value that a feature map saves',
      {
        A: {
          ...xml({ kind: 'mixed' }),
          features: {
            m: { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'elementWildcard' }) },
            b: { type: 'EResource', derived: true },
          },
        },
      },
      'ConsistentTransient',
    ],
    [
      'a transient end of a saved reference',
      {
        A: {
          features: {
            a: { type: 'A', transient: true, opposite: 'b' },
            b: 'A',
            c: { type: 'A', transient: true, opposite: 'd' },
            d: { type: 'A', resolveProxies: false },
            e: { type: 'A', transient: true, opposite: 'f' },
            f: { type: 'A', containment: true },
          },
        },
      },
      'ConsistentOpposite',
    ],
    [
      'two containments as opposites',
      { A: { features: { a: { type: 'A', containment: true, opposite: 'b' }, b: { type: 'A', containment: true } } } },
      'ConsistentOpposite ConsistentOpposite',
    ],
    [
      'a required container beside another containment',
      {
        A: {
          features: {
            a: { type: 'A', containment: true, opposite: 'b' },
            b: { type: 'A', required: true },
            c: { type: 'A', containment: true, many: true, unique: false },
            d: { type: 'A', many: true, unique: false },
          },
        },
      },
      'ConsistentUnique ConsistentContainer',
    ],
    [
      'a Java type with arguments beside parameters',
      {
        A: { instanceTypeName: 'a.B<C>', typeParameters: { T: [] } },
        B: { instanceTypeName: 'a.B<? extends C<D>[], ?>[]' },
        C: { instanceTypeName: 'a.B<?x>' },
        D: { instanceTypeName: 'a..B' },
      },
      'WellFormedInstanceTypeName WellFormedInstanceTypeName WellFormedInstanceTypeName',
    ],
  ])('with %s', (_, classes, expected) => expect(codesOf(define({ classes }))).toEqual(expected));

  test('a default is checked where Java knows the literals of its type', () => {
    const custom = (details) => ({ instanceTypeName: 'int', ...xml(details) });
    const dataTypes = {
      Own: custom({}),
      Based: custom({ baseType: `${XSD}int`, maxInclusive: '5' }),
      Items: custom({ itemType: 'Based' }),
      OwnItems: custom({ itemType: 'Own' }),
      Mixed: custom({ memberTypes: 'Own Based' }),
      Known: custom({ memberTypes: `Based ${XSD}boolean` }),
      Loop: custom({ memberTypes: 'Loop Based' }),
    };
    const codes = (type, literal) =>
      codesOf(
        define({ dataTypes, enums: { E: ['a'] }, classes: { A: { features: { a: { type, default: literal } } } } }),
      );
    expect([...Object.keys(dataTypes), 'EInt', 'E', 'A'].map((type) => `${type} ${codes(type, 'x')}`)).toEqual([
      'Own ',
      'Based ValidDefaultValueLiteral',
      'Items ValidDefaultValueLiteral',
      'OwnItems ',
      'Mixed ',
      'Known ValidDefaultValueLiteral',
      'Loop ',
      'EInt ValidDefaultValueLiteral',
      'E ValidDefaultValueLiteral?',
      'A ValidDefaultValueLiteral',
    ]);
    expect([codes('Based', '5'), codes('Based', '6')]).toEqual(['', 'ValidDefaultValueLiteral']);
  });
});

describe('names', () => {
  test('namespaces are URIs as Java would write them', () => {
    const uris = [
      'a',
      'a:b',
      'A:b',
      'a/B:c',
      'a#b:c',
      'a#b:c#d',
      'a:b#c',
      'a:#b#',
      'jar:a!/b',
      'jar:a',
      'a b',
      'a%2',
      'a%2F',
      'é',
      '',
    ];
    expect(uris.filter((nsURI) => codesOf(Ecore.EPackage.create({ name: 'p', nsPrefix: 'p', nsURI })) === '')).toEqual([
      'a',
      'a:b',
      'a/B:c',
      'a#b:c#d',
      'a:b#c',
      'jar:a!/b',
      'a%2F',
      'é',
    ]);
    const prefixes = ['', 'a.b', 'a:b', 'XMLa', '1', null];
    expect(
      prefixes.filter((nsPrefix) => codesOf(Ecore.EPackage.create({ name: 'p', nsPrefix, nsURI: 'p' })) === ''),
    ).toEqual(['', 'a.b']);
  });

  test('clashes are told once each', () => {
    const sub = { name: 's', nsURI: 'urn:s' };
    const ePackage = define({
      annotations: { 'a b': {} },
      enums: { E: ['a', 'a', 'A', 'b_c', 'bC', { name: 'x', literal: 'y' }, 'y', 'z$'] },
      dataTypes: { D: {} },
      subpackages: [sub, { ...sub, nsURI: 'urn:t', subpackages: [{ ...sub, name: 'deep' }] }],
    });
    expect(messagesOf(ePackage)).toEqual([
      "UniqueSubpackageNames EPackage 'p': 2 subpackages are named 's'. Rename all but one.",
      "WellFormedSourceURI EAnnotation 'a b': its source 'a b' is malformed. Use a URI such as 'http://example.org/library', with its scheme in lower case and no spaces.",
      "UniqueEnumeratorNames EEnum 'E': 3 literals are named 'a' or 'A'. Rename all but one.",
      "UniqueEnumeratorNames EEnum 'E': the literals 'b_c' and 'bC' differ only in case or underscores. Rename all but one.",
      "UniqueEnumeratorLiterals EEnum 'E': 2 literals are written as 'y'. Give each its own.",
      "WellFormedName EEnumLiteral 'z$' in EEnum 'E': its name 'z$' is malformed. Use letters, digits and underscores, and no digit first.",
      "WellFormedInstanceTypeName EDataType 'D': its instance type name is missing. Use a Java type such as 'java.lang.String'.",
      "UniqueNsURIs EPackage 's': the package 'deep' has the same nsURI. Give each its own.",
      "UniqueNsURIs EPackage 'deep': the package 's' has the same nsURI. Give each its own.",
    ]);
  });
});

describe('facets', () => {
  /** Those of some literals whose values break no facet. */
  function validAmong(details, literals) {
    const Small = {
      instanceTypeName: 'int',
      ...xml({ baseType: `${XSD}int`, minExclusive: '0', maxInclusive: '9', pattern: '[^5]*' }),
    };
    const ePackage = define({
      dataTypes: { T: xml(details), Small },
      classes: { A: { features: { a: { type: 'T', unsettable: true } } } },
    });
    const valueOf = (literal) => ePackage.eFactoryInstance.createFromString(ePackage.getEDataType('T'), literal);
    return literals.filter((literal) => codesOf(ePackage.getEClass('A').create({ a: valueOf(literal) })) === '');
  }
  const base = (name, facets = {}) => ({ baseType: XSD + name, ...facets });

  test.each([
    [base('int', { minInclusive: '1', maxExclusive: '3' }), ['0', '1', '2', '3'], ['1', '2']],
    [{ baseType: 'Small', minInclusive: '-1', pattern: '.|-.' }, ['-2', '-1', '0', '5', '9', '10'], ['-1', '0', '9']],
    [{ baseType: 'Small' }, ['0', '1'], ['1']],
    [base('double', { minInclusive: '0', maxInclusive: 'x' }), ['NaN', '0', 'INF', '-1'], ['0', 'INF']],
    [base('double', { minExclusive: 'NaN' }), ['0'], ['0']],
    [
      base('decimal', { minExclusive: '-1.5', maxInclusive: '10.25' }),
      ['-10', '-1.51', '-1.50', '-1.4', '0', '9.999', '10.250', '10.26', '100'],
      ['-1.4', '0', '9.999', '10.250'],
    ],
    [base('decimal', { minInclusive: '0' }), ['-0.1', '0.0', '0.01'], ['0.0', '0.01']],
    [base('decimal', { totalDigits: '3', fractionDigits: '1' }), ['12.3', '1.23', '123', '1230'], ['12.3', '123']],
    [base('decimal', { fractionDigits: '0' }), ['1', '1.5'], ['1']],
    [base('double', { totalDigits: '22' }), ['1e21', '1e22'], ['1e21']],
    [base('string', { length: '2' }), ['a', 'ab', 'abc'], ['ab']],
    [base('string', { maxLength: '0', minLength: '0' }), ['', 'a'], ['']],
    [base('string', { enumeration: 'a%20b 1%25' }), ['a b', '1%', 'a'], ['a b', '1%']],
    [base('hexBinary', { enumeration: '0a x' }), ['0A', '0B'], ['0A']],
    [
      base('dateTime', { minInclusive: '2020-01-01T12:00:30Z', maxInclusive: '2020-01-01T12:00:30Z' }),
      [
        '2020-01-01T13:30:30+01:30',
        '2020-01-01T10:30:30-01:30',
        '2020-01-02T00:01:30+12:01',
        '2020-01-01T12:00:31Z',
        '2020-01-01T12:01:29',
        '2020-01-01',
      ],
      ['2020-01-01T13:30:30+01:30', '2020-01-01T10:30:30-01:30', '2020-01-02T00:01:30+12:01'],
    ],
    [
      base('duration', { minInclusive: '-PT1M', maxExclusive: 'P1D' }),
      ['-PT61S', '-PT60S', 'PT23H59M', 'PT24H', 'P1M'],
      ['-PT60S', 'PT23H59M'],
    ],
    [base('unsignedByte:Object'), ['-1', '0', '255', '256'], ['0', '255']],
    [base('NMTOKENS'), ['', 'a b', 'a ?'], ['a b']],
    [{ itemType: 'Small', maxLength: '2' }, ['1 2', '1 0', '1 2 3'], ['1 2']],
    [{ memberTypes: `Small ${XSD}negativeInteger ${XSD}boolean` }, ['3', '-4', '5', '10', 'true'], ['3', '-4', 'true']],
    [
      base('string', { pattern: String.raw`[a-c-[b]]\d [^\s-][\-x-]\p{IsBasicLatin}\P{IsGreek} ^.$]` }),
      ['a1', 'b1', 'x-aa', '--aa', 'xxéa', 'xxaα', '^x$]', 'x'],
      ['a1', 'x-aa', '^x$]'],
    ],
  ])('%j', (details, literals, expected) => expect(validAmong(details, literals)).toEqual(expected));

  test('a message shows three causes at most', () => {
    const ePackage = define({
      classes: { A: { features: { a: { type: xmlTypePackage().getEDataType('PositiveInteger'), many: true } } } },
    });
    expect(
      [
        [0, -1, -2],
        [0, -1, -2, -3],
      ].flatMap((a) => messagesOf(ePackage.getEClass('A').create({ a }))),
    ).toEqual([
      "EveryDataValueConforms A: in 'a', '0' must be at least 1; '-1' must be at least 1; '-2' must be at least 1.",
      "EveryDataValueConforms A: in 'a', '0' must be at least 1; '-1' must be at least 1; '-2' must be at least 1; and more.",
    ]);
  });
});

describe('objects', () => {
  test('counts say how many to add or remove, and an object without a name is placed by its containers', () => {
    const A = define({
      classes: {
        A: { features: { a: { type: 'EInt', lowerBound: 2, upperBound: 3 }, in: { type: 'A', containment: true } } },
      },
    }).getEClass('A');
    const deep = [[], [1], [1, 2], [1, 2, 3], [1, 2, 3, 4, 5]].reduce((inner, a) => A.create({ a, in: inner }), null);
    expect(messagesOf(deep)).toEqual([
      "EveryMultiplicityConforms A: 'a' has 5 values but may have at most 3. Remove 2.",
      "EveryMultiplicityConforms A in A in A in A: 'a' has 1 value but needs at least 2. Add 1.",
      "EveryMultiplicityConforms A in A in A in A: 'a' has 0 values but needs at least 2. Add 2.",
    ]);
  });

  test('a required value may be a default, but no null', () => {
    const required = (type, more = {}) => ({ type, required: true, ...more });
    const features = {
      zero: required('EInt'),
      text: required('EString'),
      given: required('EString', { default: 'x' }),
      set: required('EString', { unsettable: true }),
      sum: required('EString', { derived: true }),
    };
    const A = define({ classes: { A: { features, implementation: { sum: (self) => self.text } } } }).getEClass('A');
    const missing = (values) => validate(A.create(values)).map(({ feature }) => feature.name);
    expect([missing({}), missing({ text: '', given: null, set: null })]).toEqual([['text', 'set', 'sum'], ['given']]);
  });

  test('references that an edit of the metamodel has spoilt are reported', () => {
    const { Book, Writer, dune, emma } = city();
    dune.cites.add(emma);
    const cites = Book.getEStructuralFeature('cites');
    cites.containment = true;
    expect(messagesOf(dune)).toEqual([
      "EveryReferenceConforms Book 'Dune': 'cites' is a containment, but Book 'Emma' is not inside it. Add it again.",
    ]);
    cites.eType = Writer;
    expect(messagesOf(dune)).toEqual([
      "EveryReferenceConforms Book 'Dune': 'cites' holds Book 'Emma', which is no Writer. Replace or remove it.",
    ]);
  });

  test('keys are compared by all their values, with defaults, and without proxies', () => {
    const A = define({
      classes: {
        A: {
          features: {
            n: 'EInt',
            days: { type: 'EDate', many: true },
            all: { type: 'A', many: true, keys: ['n', 'days'] },
          },
        },
      },
    }).getEClass('A');
    const [one, two] = [new Date(1), new Date(2)];
    const all = [{}, { n: 1 }, { days: [one, two] }, { days: [two, one] }, { n: 0 }, { days: [one, two] }].map(
      (values) => A.create(values),
    );
    expect(messagesOf(A.create({ all: [...all, createProxy(A, 'far#x')] }))).toEqual([
      "EveryProxyResolves A: 'all' refers to far#x, which cannot be found. Load the file that has it, or correct the reference.",
      "EveryKeyUnique A: in 'all', the elements at 0 and 4 have the same n and days. Change or remove one of them.",
      "EveryKeyUnique A: in 'all', the elements at 2 and 5 have the same n and days. Change or remove one of them.",
    ]);
  });

  test.each([20, 1100])('IDs and dangling references are found %i levels down', (depth) => {
    const A = define({
      classes: {
        A: {
          features: {
            id: { type: 'EString', id: true },
            to: 'A',
            in: { type: 'A', containment: true },
            lost: { type: 'A', transient: true },
          },
        },
      },
    }).getEClass('A');
    const chain = [A.create({ id: 'top' })];
    for (let i = 1; i <= depth; i++) chain.push((chain.at(-1).in = A.create({ id: `a${i}` })));
    Object.assign(chain.at(-1), { id: 'top', to: A.create(), lost: A.create() });
    chain[0].to = chain.at(-1);
    expect(codesOf(chain[0])).toBe('');
    new Resource('a').contents.add(chain[0]);
    expect(validate(chain[0]).map(({ code, object }) => [code, chain.indexOf(object)])).toEqual([
      ['EveryReferenceIsContained', depth],
      ['UniqueID', depth],
    ]);
  });

  test('a document has one root element, and the entries of a feature map are checked', () => {
    const element = (type, more = {}) => ({
      type,
      derived: true,
      upperBound: -2,
      ...xml({ kind: 'element' }),
      ...more,
    });
    const mixed = { type: 'EFeatureMapEntry', many: true, ...xml({ kind: 'elementWildcard' }) };
    const features = {
      mixed,
      n: element(xmlTypePackage().getEDataType('PositiveInteger')),
      to: element('Root', { transient: false }),
    };
    const Root = define({ classes: { Root: { ...xml({ name: '', kind: 'mixed' }), features } } }).getEClass('Root');
    const root = Root.create();
    new Resource('a').contents.add(root);
    root.mixed.addValue(xmlTypePackage().getEClass('XMLTypeDocumentRoot').getEStructuralFeature('comment'), 'c');
    const edits = [
      () => {},
      () => (root.n = 1),
      () => (root.n = 0),
      () => [(root.n = 1), (root.to = Root.create())],
      () => [root.eUnset('n'), (root.to = createProxy(Root, 'far#x'))],
    ];
    expect(edits.map((edit) => (edit(), codesOf(root)))).toEqual([
      'EveryMultiplicityConforms',
      '',
      'EveryDataValueConforms EveryDataValueConforms',
      'EveryMultiplicityConforms EveryReferenceIsContained',
      'EveryProxyResolves',
    ]);
  });
});
