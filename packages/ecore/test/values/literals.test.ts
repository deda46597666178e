import { expect, test } from '@jest/globals';
import { definePackage, Ecore, xmlTypePackage } from '../../src/index.js';
import { outcomeOf, xml } from '../outcomes.js';

const factory = Ecore.ePackage.eFactoryInstance;
const typeNamed = (name) => Ecore[name] ?? xmlTypePackage().getEDataType(name);

/** Each literal as it is written again, or `-` if it is refused. */
const rewritten = (type, literals) =>
  literals.map((literal) => {
    const text = outcomeOf(() => factory.convertToString(type, factory.createFromString(type, literal)));
    return text.startsWith('illegalValue') ? '-' : text;
  });

test.each([
  [
    'EInt',
    ['', '/', ':', '0', '9', '999999999', '2147483647', '2147483648', '-0'],
    ['-', '-', '-', '0', '9', '999999999', '2147483647', '-', '0'],
  ],
  ['EChar', ['65535', '65536', '+65', 'é', 'ab', ''], ['65535', '-', '65', '233', '-', '-']],
  [
    'EDouble',
    ['0.001', '0.00099', '9999999', '10000000', '-0', '1d', '1e'],
    ['0.001', '9.9E-4', '9999999.0', '1.0E7', '-0.0', '1.0', '-'],
  ],
  [
    'EFloat',
    [
      '16777216',
      '33554432',
      '2.14748365E9',
      '1.6777216E7',
      '9.223372E18',
      '9.2233715E18',
      '1.00000005960464477539062500001',
      '1.000000059604644775390625',
      '1.00000017881393432617187499999',
      '2.5E-45',
      '1e39',
      '8388609.5',
      '1048576.25',
      '1048576.75',
    ],
    [
      '1.6777216E7',
      '3.3554432E7',
      '2.14748365E9',
      '1.6777216E7',
      '9.223372E18',
      '9.2233715E18',
      '1.0000001',
      '1.0',
      '1.0000001',
      '2.8E-45',
      'Infinity',
      '8388610.0',
      '1048576.2',
      '1048576.8',
    ],
  ],
  [
    'EBigDecimal',
    ['0.000001', '0.0000001', '1E+1', '12E-1', '-0.0', '0E+2', '.5', '1e9999999999', '1.25e-7'],
    ['0.000001', '1E-7', '1E+1', '1.2', '0.0', '0E+2', '0.5', '-', '1.25E-7'],
  ],
  ['Decimal', ['1E+2', '0E+2', '-1E-3', '1E+10002', '1'], ['100', '0', '-0.001', '-', '1']],
  [
    'EDate',
    [
      '2020-01-01T24:00',
      '2020-01-01T25:00',
      '2020-01-01T00:59:60',
      '2020-01-01T00:60',
      '2020-01-01T00:00:61',
      '2020-02-30',
      '2020-13-01',
      '2020-01-01 1:2:3.4567 GMT-1:30',
      '-1-01-01',
      '12345-01-01',
      '2020-01-01x',
    ],
    [
      '2020-01-02T00:00:00.000+0000',
      '-',
      '2020-01-01T01:00:00.000+0000',
      '-',
      '-',
      '-',
      '-',
      '2020-01-01T02:32:03.456+0000',
      '-0001-01-01T00:00:00.000+0000',
      '12345-01-01T00:00:00.000+0000',
      '-',
    ],
  ],
  ['Base64Binary', ['QQ==', 'QR==', 'QUI=', 'Q U\nJD', 'QQ=', '!!!!', ''], ['QQ==', '-', 'QUI=', 'QUJD', '-', '-', '']],
  ['HexBinary', [' 0aFF ', 'a', 'zz'], ['0AFF', '-', '-']],
  ['Boolean', ['1', '0', ' true ', 'TRUE'], ['true', 'false', 'true', '-']],
  ['Float', ['INF', '-INF', 'Infinity'], ['INF', '-INF', 'INF']],
  ['NormalizedString', [' a\tb\n'], [' a b ']],
  ['NMTOKENS', [' a \n b ', ''], ['a b', '']],
  ['GMonthDay', ['--02-29+00:00', '--02-30'], ['--02-29Z', '-']],
  ['QName', ['a:b', 'a:', 'a:b:c'], ['a:b', '-', '-']],
])('the literals of %s', (name, literals, expected) => expect(rewritten(typeNamed(name), literals)).toEqual(expected));

test('plain values come back from the serialized form of Java', () => {
  const values = [
    true,
    false,
    -1,
    2 ** 31,
    0.5,
    -0,
    -5n,
    '',
    '\0\x7F\x80\u07FF\u0800😀',
    'x'.repeat(0xffff),
    'x'.repeat(0x10000),
  ];
  const literals = values.map((value) => factory.convertToString(Ecore.EJavaObject, value));
  expect(literals.map((literal) => factory.createFromString(Ecore.EJavaObject, literal))).toEqual(values);
  expect(literals.slice(-4).map((literal) => literal.slice(0, 50))).toEqual([
    'ACED0005740000',
    'ACED0005740010C0807FC280DFBFE0A080EDA0BDEDB880',
    'ACED000574FFFF787878787878787878787878787878787878',
    'ACED00057C0000000000010000787878787878787878787878',
  ]);
  expect(() => factory.convertToString(Ecore.EJavaObject, 2n ** 63n)).toThrow('64 bits');
});

test('a type that is derived in a schema has the values of its parts, and the default of its Java class', () => {
  const XSD = 'http://www.eclipse.org/emf/2003/XMLType#';
  const dataTypes = {
    Primitive: { instanceTypeName: 'int', ...xml({ baseType: `${XSD}int` }) },
    Wrapper: { instanceTypeName: 'java.lang.Integer', ...xml({ baseType: 'Primitive' }) },
    Unknown: { instanceTypeName: 'a.B', ...xml({ baseType: 'Primitive' }) },
    Bare: xml({ baseType: 'Primitive' }),
    Lost: xml({ baseType: 'urn:gone#x' }),
    Blobs: xml({ itemType: `${XSD}hexBinary` }),
    Either: xml({ memberTypes: `${XSD}long ${XSD}int ${XSD}hexBinary` }),
  };
  const features = Object.fromEntries(Object.keys(dataTypes).map((name) => [name, name]));
  const A = definePackage({ name: 'p', nsURI: 'urn:p', dataTypes, classes: { A: { features } } }).getEClass('A');
  const a = A.create({ Unknown: null, Blobs: [Uint8Array.of(1)], Either: Uint8Array.of(2) });
  a.Blobs[0][0] = a.Either[0] = 9;
  expect(Object.keys(features).map((name) => a[name])).toEqual([
    0,
    null,
    null,
    0,
    null,
    [Uint8Array.of(1)],
    Uint8Array.of(2),
  ]);
  expect([1, 2 ** 40].map((value) => (a.Either = value) && a.Either)).toEqual([1, 2n ** 40n]);
  expect([() => (a.Blobs = [null]), () => (a.Blobs = 'a'), () => (a.Either = 'a')].map(outcomeOf)).toEqual([
    'type: Cannot put an array in Blobs of A: it takes an array, each item a Uint8Array, without spaces.',
    "type: Cannot put 'a' in Blobs of A: it takes an array, each item a Uint8Array, without spaces.",
    "type: Cannot put 'a' in Either of A: it takes a whole number of at most 64 bits, as a bigint or a safe integer, or a whole number from -2147483648 to 2147483647, or a Uint8Array.",
  ]);
});

test('a message shortens a long literal and a long list of choices', () => {
  const [Twelve, Thirteen] = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    enums: { Twelve: [...'abcdefghijkl'], Thirteen: [...'abcdefghijklm'] },
  }).eClassifiers;
  expect([
    outcomeOf(() => factory.createFromString(Twelve, 'x'.repeat(60))),
    outcomeOf(() => factory.createFromString(Thirteen, 'x'.repeat(61))),
  ]).toEqual([
    "illegalValue: 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx' is not a literal of Twelve ('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l')",
    "illegalValue: 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...' is not a literal of Thirteen ('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', ...)",
  ]);
  expect(
    ['EByte', 'ELong', 'EBigInteger', 'EFloat', 'HexBinary', 'Base64Binary'].map((name) =>
      outcomeOf(() => factory.createFromString(typeNamed(name), '?')),
    ),
  ).toEqual([
    "illegalValue: '?' is not a whole number from -128 to 127",
    "illegalValue: '?' is not a whole number of at most 64 bits",
    "illegalValue: '?' is not a whole number",
    "illegalValue: '?' is not a number",
    "illegalValue: '?' is not pairs of hexadecimal digits",
    "illegalValue: '?' is not Base64",
  ]);
});
