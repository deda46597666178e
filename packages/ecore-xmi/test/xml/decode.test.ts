import { charsetNamed, declarable } from '@emfkit/ecore/internal/formats';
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

// The expected values are what the charsets of OpenJDK 17 give.
test.each([
  ['ISO-8859-9', 'ğ\x80', '€Œ'],
  ['csISOLatin1', 'é\x80', '€'],
  ['windows-1252', '€', '\x81\x9D'],
  ['windows-1253', 'Ω', '\x81ª'],
  ['TIS-620', 'ก', '€\x80\uF8C1'],
  ['ISO-8859-11', 'ก\x80', '€…'],
  ['Shift_JIS', 'あ\u301C¢', '①\uFF5E\uFFE0\uE000'],
  ['windows-31j', '①\uFF5E', '\u301C'],
  ['EUC-JP', 'あ\u2212', '①\uFF0D\x80'],
  ['GB2312', '体\u30FB', '體€ⅰ·'],
  ['GBK', '體€', '\u2295'],
  ['Big5', '體\u2022', '€碁\u2027\uF6B1'],
  ['EUC-KR', '가', '\x80\uE000'],
])('%s holds what Java reads back, and no more', (name, held, lacking) => {
  const charset = charsetNamed(name);
  expect([...held, ...lacking].filter((each) => charset.holds(each.codePointAt(0))).join('')).toBe(held);
  expect(charset.decode(charset.encode(held))).toBe(held);
});

test.each([
  ['Shift_JIS', '\x81\x60\x7F\x87\x40', '\u301C\x7F①', null],
  ['GB2312', '\xA1\xAA', '\u2015', null],
  ['ISO-8859-9', '\x80', '\x80', expect.stringMatching(/declare windows-1254/)],
])('reads %s as Java does, and its superset where Java has nothing', (name, bytes, text, warning) => {
  const decoded = decode(Buffer.from(declare(name) + bytes, 'latin1'));
  expect([decoded.source.text.split('?>')[1], decoded.warning]).toEqual([text, warning]);
});

test('the extensions of Big5 go back as the bytes that they were', () => {
  const bytes = Buffer.from(`${declare('Big5')}\xC6\xA5`, 'latin1');
  const { charset, source } = decode(bytes);
  expect([...charset.encode(source.text)]).toEqual([...bytes]);
});

test('a name that Java does not know is declared as the standard one', () => {
  const declared = (label) => declarable(label, charsetNamed(label).name);
  expect(['x-cp1252', 'iso88592', 'latin-1', 'latin1', 'Shift_JIS'].map(declared)).toEqual([
    'WINDOWS-1252',
    'ISO-8859-2',
    'ISO-8859-1',
    'latin1',
    'Shift_JIS',
  ]);
});
