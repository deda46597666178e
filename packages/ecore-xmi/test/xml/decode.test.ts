import { charsetNamed } from '@emfkit/ecore/internal';
import { expect, test } from '@jest/globals';
import { decode } from '../../src/xml/decode.js';

const declare = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>`;

test.each([
  ['UTF-8', Buffer.from(`\uFEFF${declare('utf-8')}é`), 'é'],
  ['UTF-16', Buffer.from(`\uFEFF${declare('UTF-16')}é😀`, 'utf16le'), 'é😀'],
  ['UTF-16BE', Buffer.from(`${declare('UTF-16BE')}é`, 'utf16le').swap16(), 'é'],
  ['ISO-8859-1', Buffer.from(`${declare('ISO-8859-1')}é\x80`, 'latin1'), 'é\x80'],
  ['WINDOWS-1252', Buffer.from(`${declare('windows-1252')}\x80é\x9F`, 'latin1'), '€éŸ'],
  ['SHIFT_JIS', Buffer.from(`${declare('Shift_JIS')}\x82\xA0`, 'latin1'), 'あ'],
])('reads and writes %s', (encoding, bytes, content) => {
  const decoded = decode(bytes);
  expect([decoded.encoding, decoded.source.text.split('?>')[1], decoded.warning]).toEqual([encoding, content, null]);
  expect([...decoded.charset.encode((decoded.byteOrderMark ? '\uFEFF' : '') + decoded.source.text)]).toEqual([
    ...bytes,
  ]);
});

test('knows what a charset lacks', () => {
  const held = (name: string) => [...'aé€\x80Ж😀'].filter((c) => charsetNamed(name)?.holds(c.codePointAt(0)!)).join('');
  expect(['ASCII', 'latin1', 'cp1252', 'KOI8-R'].map(held)).toEqual(['a', 'aé\x80', 'aé€', 'aЖ']);
});

test.each(['\n', '\r\n', '\r'])('notes and normalises the line end %j', (end) => {
  expect(decode(Buffer.from(`<a>${end}</a>${end}`))).toMatchObject({
    source: { text: '<a>\n</a>\n' },
    lineDelimiter: end,
  });
});

test('refuses illegal bytes, and says where they are', () => {
  expect(() => decode(Buffer.from(`${declare('UTF-8')}\n<a b="é"/>`, 'latin1'))).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/UTF-8.*windows-1252/),
      position: { line: 2, column: 7 },
    }),
  );
  expect(() => decode(Buffer.from(`${declare('ASCII')}<é/>`))).toThrow(/declares the encoding ASCII.*perhaps UTF-8/);
  expect(() => decode(Buffer.from('<é').subarray(0, 2))).toThrow(/truncated/);
  expect(() => decode(Buffer.from(declare('klingon')))).toThrow(/'klingon' is not supported/);
});

test('warns of a declaration that the bytes contradict', () => {
  expect(decode(Buffer.from(`\uFEFF${declare('UTF-8')}`, 'utf16le')).warning).toMatch(/stored as UTF-16/);
  expect(decode(Buffer.from(declare('UTF-16'))).warning).toMatch(/stored as UTF-8/);
  expect(decode(Buffer.from(`${declare('ISO-8859-1')}é`)).warning).toMatch(/looks like UTF-8/);
});

test('takes the encoding that the caller names', () => {
  expect(decode(Buffer.from('<é/>', 'latin1'), 'ISO-8859-1').source.text).toBe('<é/>');
});

test("names EMF's binary format", () => {
  expect(() => decode(Buffer.from('\x89emf\n\r\x1A\n', 'latin1'))).toThrow("the file is in EMF's binary format");
});
