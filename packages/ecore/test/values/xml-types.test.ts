import { expect, test } from '@jest/globals';
import { codecForXMLType, LiteralError } from '../../src/values/index.js';

test.each([
  ['Int', ' 42\n', 42, '42'],
  ['UnsignedIntObject', '4294967295', 4294967295n, '4294967295'],
  ['Boolean', '1', true, 'true'],
  ['Double', '-INF', -Infinity, '-INF'],
  ['Decimal', '0.00000012', '0.00000012', '0.00000012'],
  ['Token', ' a \t b ', 'a b', 'a b'],
  ['NMTOKENS', ' a\nb', ['a', 'b'], 'a b'],
  ['Base64Binary', 'AA\nE=', Uint8Array.of(0, 1), 'AAE='],
  ['DateTime', '2020-02-29T12:30:45+00:00', '2020-02-29T12:30:45Z', '2020-02-29T12:30:45Z'],
  ['QName', 'x:item', 'x:item', 'x:item'],
])('%s reads %j', (name, literal, value, printed) => {
  expect(codecForXMLType(name)?.parse(literal)).toEqual(value);
  expect(codecForXMLType(name)?.print(value)).toBe(printed);
});

test.each([
  ['Boolean', 'TRUE'],
  ['Date', '2021-02-29'],
  ['Time', '12:60:00'],
  ['Duration', 'P1DT'],
  ['QName', 'a:b:c'],
  ['Base64Binary', 'AB=='],
  ['Decimal', '1E999999999'],
])('%s refuses %s', (name, literal) => {
  expect(() => codecForXMLType(name)?.parse(literal)).toThrow(LiteralError);
  expect(codecForXMLType(name)?.accept(literal)).toBeUndefined();
});
