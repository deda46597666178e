import { expect, test } from '@jest/globals';
import { codecForXMLType, converterCodec, enumCodec, listCodec, unionCodec } from '../../src/values/index.js';

const wear = enumCodec('Wear', [
  { name: 'fresh', literal: 'fresh' },
  { name: 'wornOut', literal: 'worn-out' },
]);

test('an enum holds names and writes literals', () => {
  expect([wear.defaultValue, wear.parse('worn-out'), wear.print('wornOut')]).toEqual(['fresh', 'wornOut', 'worn-out']);
  expect(wear.accept('worn-out')).toBeUndefined();
  expect(() => wear.parse('old')).toThrow("'old' is not a literal of Wear ('fresh', 'worn-out')");
});

test('a list is a frozen copy, and refuses items that would not come back', () => {
  const longs = listCodec(codecForXMLType('Long')!);
  expect(longs.accept([1, 2n])).toEqual([1n, 2n]);
  expect(Object.isFrozen(longs.accept([1]))).toBe(true);
  expect(longs.accept([1, null])).toBeUndefined();
  expect(codecForXMLType('NMTOKENS')?.accept(['two words'])).toBeUndefined();
});

test('a union uses the first member that fits', () => {
  const union = unionCodec([codecForXMLType('Int')!, wear]);
  expect([union.parse('7'), union.parse('worn-out'), union.print('wornOut')]).toEqual([7, 'wornOut', 'worn-out']);
  expect(union.accept(true)).toBeUndefined();
  expect(() => union.parse('x')).toThrow("'x' is not a whole number");
});

test("a converter's values are compared by their literal, and its errors are explained", () => {
  const urls = converterCodec({ parse: (text) => new URL(text), print: String, isInstance: (v) => v instanceof URL });
  expect(urls.keyOf?.(urls.parse('urn:a'))).toBe('urn:a');
  expect(urls.accept('urn:a')).toBeUndefined();
  expect(() => urls.parse('?')).toThrow("'?' cannot be converted: Invalid URL");
});

test('a bug in a member of a union is not taken for a literal that does not fit', () => {
  const broken = {
    ...wear,
    parse() {
      throw new RangeError('A bug.');
    },
  };
  expect(() => unionCodec([broken, wear]).parse('fresh')).toThrow(RangeError);
});

test('a union of plain values needs no copies and no keys', () => {
  const { copy, keyOf } = unionCodec([wear, codecForXMLType('Int')]);
  expect([copy, keyOf]).toEqual([wear.copy, wear.keyOf]);
});
