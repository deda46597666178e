import { expect, test } from '@jest/globals';
import { codesOf, Data, eClass, load, N, resourceWith, rootOf, roundTrip, textOf } from '../nodes.js';

const file = (name: string, value: string) => `{\n  "eClass": "urn:t#//Data",\n  "${name}": ${value}\n}\n`;
const read = async (name: string, value: string, timeZone?: string) =>
  (await rootOf(file(name, value), { timeZone }))[name];

const SPELLINGS: Record<string, [string, unknown, string][]> = {
  'strings, booleans and small integers are the matching JSON values': [
    ['text', 'a\ud800\0', '"a\\ud800\\u0000"'],
    ['flag', true, 'true'],
    ['byte', -7, '-7'],
    ['short', 7, '7'],
    ['int', 7, '7'],
  ],
  'a long or big integer is a number with all its digits': [
    ['long', 9007199254740993n, '9007199254740993'],
    ['big', 10n ** 30n + 1n, '1000000000000000000000000000001'],
  ],
  'a big decimal keeps its scale': [['decimal', '1.50', '1.50']],
  'no long number passes through a double': [
    ['decimal', '0.10000000000000000000000001', '0.10000000000000000000000001'],
  ],
  'a float is spelled as in Java, and is a string if not finite': [
    ['float', 1, '1.0'],
    ['double', 1e7, '1.0E7'],
    ['double', NaN, '"NaN"'],
    ['float', -Infinity, '"-Infinity"'],
  ],
  'a char is a string of one character': [
    ['char', 'a', '"a"'],
    ['char', '7', '"7"'],
  ],
  'an enum is its literal': [['level', 'b', '"b-lit"']],
  'a date has no zone, and milliseconds only if there are some': [
    ['date', new Date(1.7e12), '"2023-11-14T22:13:20"'],
    ['date', new Date(1.7e12 + 5), '"2023-11-14T22:13:20.005"'],
  ],
  'a byte array is hexadecimal': [['bytes', Uint8Array.of(1, 255), '"01FF"']],
  'a data type without an instance class, and a Java class, are strings': [
    ['plain', '[1]', '"[1]"'],
    ['javaClass', 'java.lang.String', '"java.lang.String"'],
  ],
  'a Java object is its serialized form': [['object', 'a', '"ACED000574000161"']],
  'the arrays of another instance class nest, and are kept as text': [
    ['matrix', '[[1.1], [2.10]]', '[[1.1], [2.10]]'],
    ['matrix', '[oops]', '"[oops]"'],
  ],
};

test.each(Object.entries(SPELLINGS))('%s', async (_, cases) => {
  for (const [name, value, text] of cases) {
    expect(textOf(resourceWith(Data.create({ [name]: value })))).toBe(file(name, text));
    expect(await read(name, text)).toEqual(value);
  }
});

test('an unknown Java object stays as it is', async () => {
  expect(textOf(await load(file('object', '"ACED00057000"')))).toBe(file('object', '"ACED00057000"'));
});

test('a date is also read from milliseconds', async () => {
  expect(await read('date', '1700000000001')).toEqual(new Date(1.7e12 + 1));
});

test('milliseconds and an offset in a date are honoured, and else the zone of the set', async () => {
  expect(await read('date', '"2020-01-02T03:04:05.678+0500"')).toEqual(new Date('2020-01-01T22:04:05.678Z'));
  expect(await read('date', '"2020-01-02T03:04:05"', 'Europe/Berlin')).toEqual(new Date('2020-01-02T02:04:05Z'));
});

test('a time that the clock shows twice gets its offset', async () => {
  const data = Data.create({ date: new Date('2023-10-29T00:30:00Z') });
  expect((await roundTrip(data, { timeZone: 'Europe/Berlin' })).date).toBe('2023-10-29T02:30:00.000+0200');
});

test('an attribute that is set to null stays so', async () => {
  expect(await roundTrip(N.create({ motto: null }))).toEqual({ eClass, motto: null });
});

test('null leaves a primitive value unset', async () => {
  const data = await rootOf({ eClass: 'urn:t#//Data', int: null, flag: null, double: null, char: null, level: null });
  expect(['int', 'flag', 'double', 'char'].filter((name) => data.eIsSet(name))).toEqual([]);
});

test('scalars are converted', async () => {
  expect([
    await read('int', '"7"'),
    await read('text', '5'),
    await read('flag', '"true"'),
    await read('int', '2.0'),
  ]).toEqual([7, '5', true, 2]);
});

test.each([
  ['level', '"b"'],
  ['level', '1'],
  ['date', '"2020-01-02"'],
  ['int', '1.5'],
  ['byte', '300'],
  ['char', '"97"'],
  ['text', '[]'],
])('%s cannot be %s', async (name, value) => {
  expect(await codesOf(file(name, value))).toEqual(['illegalValue']);
});
