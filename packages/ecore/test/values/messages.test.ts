import { expect, test } from '@jest/globals';
import { definePackage, Ecore, xmlTypePackage } from '../../src/index.js';
import { outcomeOf, xml } from '../outcomes.js';

const XSD = 'http://www.eclipse.org/emf/2003/XMLType#';
const typeNamed = (name) => Ecore[name] ?? xmlTypePackage().getEDataType(name);
const holderOf = (type, dataTypes = {}) =>
  definePackage({
    name: 'p',
    nsURI: 'urn:p',
    dataTypes,
    classes: { A: { features: { value: { type }, all: { type, many: true } } } },
  })
    .getEClass('A')
    .create();
const factory = Ecore.ePackage.eFactoryInstance;

test.each([
  ['EByte', [0, 'a whole number from -128 to 127.', 'a whole number from -128 to 127']],
  ['EShort', [0, 'a whole number from -32768 to 32767.', 'a whole number from -32768 to 32767']],
  [
    'ELong',
    [0n, 'a whole number of at most 64 bits, as a bigint or a safe integer.', 'a whole number of at most 64 bits'],
  ],
  ['EBigInteger', [null, 'a whole number, as a bigint or a safe integer.', 'a whole number']],
  ['EFloat', [0, 'a number from -3.4028235E38 to 3.4028235E38.', 'a number']],
  ['EDouble', [0, 'a number.', 'a number']],
  ['EByteArray', [null, 'a Uint8Array.', 'pairs of hexadecimal digits']],
  ['Base64Binary', [null, 'a Uint8Array.', 'Base64']],
  ['EJavaObject', [null, 'true', 'a serialized Java object in hexadecimal']],
  ['Boolean', [false, 'true', 'true or false']],
  ['UnsignedByte', [0, 'a whole number from -32768 to 32767.', 'a whole number from -32768 to 32767']],
  ['Decimal', [null, "a decimal in a string, such as '12.50'.", "a decimal in a string, such as '12.50'"]],
  ['Date', [null, "an XML Date such as '2020-02-29'.", "an XML Date such as '2020-02-29'"]],
  ['QName', [null, "a name such as 'prefix:local'.", "a name such as 'prefix:local'"]],
  ['NMTOKENS', [null, 'an array, each item a string, without spaces.', 'AB:']],
])('%s has a default, and says what it takes in place of a wrong value and a wrong literal', (name, expected) => {
  const type = typeNamed(name);
  const said = (code) => String(outcomeOf(code)).replace(/.*(it takes|is not) /, '');
  expect([
    type.defaultValue,
    said(() => (holderOf(type).value = true)),
    said(() => factory.createFromString(type, 'AB:')),
  ]).toEqual(expected);
});

test('a whole number is a Java Integer, and serialized objects are equal if their literals are', () => {
  expect([1, 1.5].map((value) => factory.convertToString(Ecore.EJavaObject, value).includes('496E7465676572'))).toEqual(
    [true, false],
  );
  const [one, same, other] = ['70', '70', '71'].map((end) =>
    factory.createFromString(Ecore.EJavaObject, `ACED0005${end}`),
  );
  const { all } = holderOf(Ecore.EJavaObject);
  expect([[one, same, other, 1, 2].map((each) => all.add(each)), Object.isFrozen(one)]).toEqual([
    [true, false, true, true, true],
    true,
  ]);
  expect(() => factory.createFromString(Ecore.EJavaObject, 'ABCD')).toThrow('serialized');
});

test('a union reads by its first member that fits, and compares values as that does', () => {
  const holder = holderOf('U', { U: xml({ memberTypes: `${XSD}int ${XSD}hexBinary ${XSD}string` }) });
  const type = holder.eClass().ePackage.getEDataType('U');
  expect(['12', 'AB', 'x'].map((text) => factory.createFromString(type, text))).toEqual([12, Uint8Array.of(0xab), 'x']);
  expect([Uint8Array.of(1), Uint8Array.of(1), 1, 2].map((each) => holder.all.add(each))).toEqual([
    true,
    false,
    true,
    true,
  ]);
});

test('a text is no list of words, a number is no name, and any simple value prints a date in its standard form', () => {
  expect(() => (holderOf(typeNamed('NMTOKENS')).value = 'ab')).toThrow('an array');
  expect(() => (holderOf(typeNamed('GYear')).value = 2000)).toThrow('it takes');
  expect(factory.convertToString(typeNamed('AnySimpleType'), new Date(0))).toBe('1970-01-01T00:00:00.000Z');
});
