import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { InvalidURIError, URI } from '../../src/index.js';

const { parse } = URI;
const posix = { windows: false };

test('a URI is taken apart, and only its scheme is lowered', () => {
  const uri = parse('HTTP://ann@[::1]:80/A/b.xmi?q#//@a.0');
  expect(uri).toMatchObject({ scheme: 'http', userInfo: 'ann', host: '[::1]', port: '80', segments: ['A', 'b.xmi'] });
  expect([uri.fileExtension, uri.query, uri.fragment]).toEqual(['xmi', 'q', '//@a.0']);
  expect(JSON.stringify(uri)).toBe('"http://ann@[::1]:80/A/b.xmi?q#//@a.0"');
});

test('URIs with the same text are equal, however they were made', () => {
  expect(parse('file:/a').appendSegment('b').appendFragment('c')).toEqual(parse('file:/a/b#c'));
  expect(parse('file:/').appendSegment('')).toEqual(parse('file:/'));
  expect(parse('a#b')).not.toEqual(parse('a#c'));
  expect([parse('a#b').equals(parse('a#b')), parse('a#').equals(parse('a'))]).toEqual([true, false]);
});

test('URIs that differ in their fragment share their document', () => {
  const document = parse('file:/a.xmi');
  expect(document.appendFragment('x').appendFragment('y').trimFragment()).toBe(document);
});

test('resolving undoes deresolving, also through text', () => {
  const uri = fc
    .tuple(
      fc.constantFrom('file:/', 'file://server/', 'http://a/', 'jar:file:/a.jar!/', 'jar:file:/b.jar!/'),
      fc.array(fc.constantFrom('a/', 'b/', 'c:d/'), { maxLength: 3 }),
      fc.constantFrom('', 'a', 'm.xmi'),
      fc.constantFrom('', '?q', '#f'),
    )
    .map((pieces) => parse(pieces.flat().join('')));
  fc.assert(
    fc.property(uri, uri, fc.constantFrom('always', 'shorter', 'never'), (target, base, relativePath) => {
      const reference = parse(target.deresolve(base, { relativePath }).toString());
      expect(reference.resolve(base).toString()).toBe(target.toString());
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a reference to the folder of a base that ends in .. is a dot', () => {
  expect(parse('http://a/').deresolve(parse('http://a/..'), { relativePath: 'always' }).toString()).toBe('.');
});

test('any text survives escaping, and any name a file URI', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' })), (text) => {
      expect(URI.decode(URI.encode(text, 'segment'))).toBe(text);
      const path = `/data/${text}`;
      expect(parse(URI.file(path, posix).toString()).toFilePath(posix)).toBe(path);
    }),
    { seed: 1 },
  );
});

test.each([
  ['C:\\My Models\\a.ecore', 'file:/C:/My%20Models/a.ecore'],
  ['\\\\server\\share\\a.ecore', 'file://server/share/a.ecore'],
  ['models\\a.ecore', 'models/a.ecore'],
])('the Windows path %s is %s', (path, text) => {
  expect(URI.file(path, { windows: true }).toString()).toBe(text);
  expect(parse(text).toFilePath({ windows: true })).toBe(path);
});

test('a POSIX path keeps its root when its first folder ends in a colon', () => {
  expect(URI.file('/notes:/a', posix).toFilePath(posix)).toBe('/notes:/a');
});

test('an empty authority is no server', () => {
  expect(parse('file:///data/a%20b').toFilePath(posix)).toBe('/data/a b');
});

test('decoding reads bytes that are not UTF-8 as Latin-1', () => {
  expect(URI.decode('%C3%B6 %F6 %C0%80 %')).toBe('ö ö À\x80 %');
});

test('replacing a prefix keeps query and fragment', () => {
  const [from, to] = [parse('platform:/resource/p/'), parse('file:/w/')];
  expect(parse('platform:/resource/p/?q#f').replacePrefix(from, to)?.toString()).toBe('file:/w/?q#f');
  expect(parse('platform:/resource/p').replacePrefix(from, to)).toBeNull();
});

test.each([
  () => parse('jar:file:/a.jar'),
  () => parse('a').appendSegment('b/c'),
  () => parse('a').appendFileExtension('b#c'),
  () => parse('a').resolve(parse('b')),
  () => parse('a').replacePrefix(parse('b'), parse('c/')),
  () => URI.hierarchical({ scheme: 'file' }),
])('%s is refused', (call) => {
  expect(call).toThrow(InvalidURIError);
});
