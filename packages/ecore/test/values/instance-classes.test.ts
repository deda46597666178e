import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { codecForInstanceClass, LiteralError } from '../../src/values/index.js';

const codec = (name: string) => codecForInstanceClass(name)!;
const seeded = { seed: 1, numRuns: 300 };

test.each([
  ['int', '+007', 7, '7'],
  ['int', '-0', 0, '0'],
  ['long', '9007199254740993', 9007199254740993n, '9007199254740993'],
  ['boolean', 'TRUE', true, 'true'],
  ['char', 'A', 'A', '65'],
  ['double', '1e7', 1e7, '1.0E7'],
  ['double', '-0', -0, '-0.0'],
  ['double', '4.9e-324', Number.MIN_VALUE, '4.9E-324'],
  ['float', '2.14748365E9', 2147483650, '2.14748365E9'],
  ['float', '2147483648', 2147483600, '2.1474836E9'],
  ['float', '0.1f', 0.1, '0.1'],
  ['float', '2097152.25', 2097152.2, '2097152.2'],
  ['float', '16777217.00000000000001', 16777218, '1.6777218E7'],
  ['java.math.BigDecimal', '+01.50', '1.50', '1.50'],
  ['java.math.BigDecimal', '0.00000012', '1.2E-7', '1.2E-7'],
  ['byte[]', '0aff', Uint8Array.of(10, 255), '0AFF'],
  ['java.util.Date', '2020-02-29T12:30:45.678+05:30', new Date(1582959645678), '2020-02-29T07:00:45.678+0000'],
  ['java.util.Date', '0001-01-01', new Date('0001-01-01'), '0001-01-01T00:00:00.000+0000'],
])('%s reads %s and prints it as Java does', (name, literal, value, printed) => {
  expect(codec(name).parse(literal)).toEqual(value);
  expect(codec(name).print(value)).toBe(printed);
});

test.each([
  ['byte', '128', "'128' is not a whole number from -128 to 127"],
  ['long', '1.0', "'1.0' is not a whole number of at most 64 bits"],
  ['double', '', "'' is not a number"],
  ['java.util.Date', '2021-02-29', 'is not a date such as'],
  ['byte[]', 'abc', 'pairs of hexadecimal digits'],
  ['java.lang.Object', 'plain', 'serialized Java object'],
])('%s refuses the literal %s, and says why', (name, literal, message) => {
  expect(() => codec(name).parse(literal)).toThrow(LiteralError);
  expect(() => codec(name).parse(literal)).toThrow(expect.objectContaining({ code: 'illegalValue' }));
  expect(() => codec(name).parse(literal)).toThrow(message);
});

test.each([
  ['int', 1.5],
  ['int', 2 ** 32],
  ['int', '1'],
  ['long', 2 ** 53],
  ['long', 2n ** 63n],
  ['float', 1e39],
  ['char', 'ab'],
  ['java.util.Date', new Date(NaN)],
  ['byte[]', [1]],
])('%s does not accept %p', (name, value) => {
  expect(codec(name).accept(value)).toBeUndefined();
});

test('only a primitive has a default and refuses null', () => {
  expect(codec('long')).toMatchObject({ defaultValue: 0n, nullable: false });
  expect(codec('java.lang.Long')).toMatchObject({ defaultValue: null, nullable: true });
});

test('bytes are copied, also out of a Buffer', () => {
  const given = Buffer.from([1, 2]);
  const stored = codec('byte[]').accept(given);
  given[0] = 9;
  expect(stored).toEqual(Uint8Array.of(1, 2));
});

test.each<[string, fc.Arbitrary<unknown>]>([
  ['float', fc.float()],
  ['double', fc.double()],
  ['java.math.BigInteger', fc.bigInt()],
  ['java.math.BigDecimal', fc.tuple(fc.bigInt(), fc.integer({ min: -99, max: 99 })).map((parts) => parts.join('e'))],
  ['java.util.Date', fc.date({ noInvalidDate: true })],
  ['byte[]', fc.uint8Array()],
  ['java.lang.Object', fc.oneof(fc.string({ unit: 'binary' }), fc.double(), fc.integer(), fc.boolean())],
])('each value of %s comes back from its literal', (name, values) => {
  fc.assert(
    fc.property(values, (given) => {
      const value = codec(name).accept(given);
      expect(codec(name).parse(codec(name).print(value))).toEqual(value);
    }),
    seeded,
  );
});

describe('time zones', () => {
  const again = (literal: string, timeZone: string) =>
    codec('java.util.Date').print(codec('java.util.Date').parse(literal, { timeZone }), { timeZone });

  test.each([
    ['2020-07-01T10:00:00.000+0000', 'Europe/Berlin', '2020-07-01T12:00:00.000+0200'],
    ['2020-01-01', '-03:30', '2020-01-01T00:00:00.000-0330'],
    ['2020-03-29T02:30', 'Europe/Berlin', '2020-03-29T03:30:00.000+0200'],
    ['2020-10-25T02:30', 'Europe/Berlin', '2020-10-25T02:30:00.000+0100'],
  ])('%s in %s', (literal, timeZone, printed) => {
    expect(again(literal, timeZone)).toBe(printed);
  });

  test('an unknown zone is named', () => {
    expect(() => again('2020-01-01', 'Mars/Olympus')).toThrow("'Mars/Olympus' is not a time zone");
  });
});

describe('Java objects', () => {
  const objects = codec('java.lang.Object');

  test('a string is written in modified UTF-8', () => {
    expect(objects.print('hé\0')).toBe('ACED000574000568C3A9C080');
    expect(objects.parse(objects.print('é'.repeat(40_000)))).toBe('é'.repeat(40_000));
  });

  test('any other serialized form comes back as it was read', () => {
    const date = 'ACED00057372000E6A6176612E7574696C2E44617465686A81014B59741903000078707708000000000000000578';
    const wholeDouble = objects.print(1.5).replace(/3FF8(0+)$/, '3FF0$1');
    for (const literal of [date, wholeDouble]) expect(objects.print(objects.parse(literal))).toBe(literal);
  });

  test('a value that Java could not read has no literal', () => {
    expect(() => objects.print({ a: 1 })).toThrow(LiteralError);
  });
});
