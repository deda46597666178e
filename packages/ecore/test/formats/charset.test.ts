import { expect, test } from '@jest/globals';
import { charsetNamed, evidentCharset, refuseOtherContent, utf8 } from '../../src/internal-formats.js';
import { outcomeOf } from '../outcomes.js';

const hexOf = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
const bytesOf = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

test.each([
  ['us-ascii', [0x7f, 0x80], 'us-ascii 7f -'],
  ['latin1', [0x7f, 0x80, 0xff, 0x100], 'iso-8859-1 7f 80 ff -'],
  ['cp1252', [0x7f, 0x80, 0x81, 0x9f, 0xa0, 0xff, 0x20ac, 0x178], 'windows-1252 7f - - - a0 ff 80 9f'],
  ['windows-1254', [0x80, 0xa0, 0x11e, 0x20ac, 0xff], 'windows-1254 - a0 d0 80 ff'],
  ['iso-8859-9', [0x80, 0x85, 0x9f, 0xa0, 0x20ac, 0xff], 'iso-8859-9 80 85 9f a0 - ff'],
  ['windows-1253', [0xa9, 0xaa, 0xab], 'windows-1253 a9 - ab'],
  ['windows-874', [0x20ac, 0xe01], 'windows-874 80 a1'],
  ['iso-8859-2', [0x80, 0x2d9], 'iso-8859-2 80 ff'],
  ['koi8-u', [0x255d, 0x45e], 'koi8-u ae -'],
  ['shift_jis', [0xff61, 0xff9f, 0x301c, 0xe000], 'shift_jis a1 df 8160 -'],
  ['windows-31j', [0xff5e, 0xe000, 0x2170, 0x222a, 0x7e8a], 'windows-31j 8160 f040 fa40 81be fa5c'],
  ['euc-kr', [0xac00, 0x8a70], 'euc-kr b0a1 fdfe'],
  ['windows-949', [0xac00], 'windows-949 b0a1'],
  ['gbk', [0x4e02, 0x20ac, 0xe000], 'gbk 8140 a2e3 aaa1'],
  ['gb2312', [0x4e02, 0x554a, 0x9f44], 'gb2312 - b0a1 f7fe'],
  ['big5', [0x4e00, 0x5341, 0x5345, 0x2571, 0x2572, 0xff3f, 0xe000], 'big5 a440 a451 a4ca a2ac a2ad a1c4 -'],
  ['big5-hkscs', [0x4e00], 'big5-hkscs a440'],
])('%s has its name and its bytes at the edges of its tables, and reads them back', (label, codes, expected) => {
  const charset = charsetNamed(label);
  const held = codes.map((code) => (charset.holds(code) ? String.fromCharCode(code) : ''));
  expect([charset.name, ...held.map((each) => hexOf(charset.encode(each)) || '-')].join(' ')).toEqual(expected);
  expect(charset.decode(charset.encode(`a${held.join('')}`))).toBe(`a${held.join('')}`);
});

test('bytes that an encoding lacks are refused', () => {
  const cases = [
    ['us-ascii', 'c3a9'],
    ['windows-949', '8141'],
    ['shift_jis', '81'],
    ['utf-8', 'c3'],
  ];
  expect(cases.map(([label, hex]) => charsetNamed(label).decode(bytesOf(hex)))).toEqual([null, null, null, null]);
  expect(charsetNamed('latin1').decode(bytesOf('c3a9'))).toBe('\xC3\xA9');
});

test.each([0, 3, 4, 7, 100_000, 100_005, 100_009])(
  'a large text with one letter beyond ASCII at %i is read as UTF-8',
  (at) => {
    const text = `${'a'.repeat(at)}\xE9${'a'.repeat(100_009 - at)}`;
    expect(utf8.decode(utf8.encode(text)).indexOf('\xE9')).toBe(at);
    expect(
      utf8.decode(
        utf8
          .encode(text)
          .with(at, 0x61)
          .with(at + 1, 0x80),
      ),
    ).toBeNull();
  },
);

test('only the whole of a mark, or a start of markup beside a zero, gives a charset away', () => {
  const starts = [
    'efbbbf',
    'efbb41',
    'ef41bf',
    'fffe',
    'ff41',
    '41fe',
    'feff',
    'fe41',
    '41ff',
    '3c00',
    '003c',
    '4100',
    '0041',
  ];
  expect(
    starts
      .map((hex) => evidentCharset(bytesOf(hex)))
      .map(({ charset, markLength }) => `${charset?.name ?? '-'} ${markLength}`),
  ).toEqual([
    'utf-8 3',
    '- 0',
    '- 0',
    'utf-16le 2',
    '- 0',
    '- 0',
    'utf-16be 2',
    '- 0',
    '- 0',
    'utf-16le 0',
    'utf-16be 0',
    '- 0',
    '- 0',
  ]);
});

test('archives and UTF-32 are named', () => {
  const starts = ['504b0304', '1f8b0800', 'fffe0000', '0000003c', '504b2020'];
  expect(starts.map((hex) => outcomeOf(() => refuseOtherContent(bytesOf(hex), 'XML')))).toEqual([
    'malformedXML: the file is a compressed archive, not XML; unpack it first',
    'malformedXML: the file is a compressed archive, not XML; unpack it first',
    'encoding: the encoding UTF-32 is not supported; save the file as UTF-8',
    'encoding: the encoding UTF-32 is not supported; save the file as UTF-8',
    undefined,
  ]);
});

test('a byte order mark inside the bytes is a character', () => {
  expect(utf8.decode(bytesOf('efbbbf61'))).toBe('\uFEFFa');
});

test('a large text is decoded whole, wherever its one character above ASCII stands', () => {
  const texts = [0, 4, 100_003, 100_007, 100_009].map((at) => `${'a'.repeat(at)}é`.padEnd(100_010, 'b'));
  expect(texts.map((text) => utf8.decode(utf8.encode(text)) === text)).toEqual(Array(5).fill(true));
});

test('labels that the web takes for one encoding keep their own names and characters', () => {
  const names = ['euc-kr', 'windows-949', 'big5', 'cn-big5', 'big5-hkscs'].map((label) => charsetNamed(label).name);
  expect(names).toEqual(['euc-kr', 'windows-949', 'big5', 'big5', 'big5-hkscs']);
  expect(charsetNamed('koi8-u').decode(bytesOf('aebe'))).toBe('\u255D\u256C');
});

test('Big5 writes a character for private use only once it has read that', () => {
  const [fresh, used] = ['big5', 'big5'].map(charsetNamed);
  const text = used.decode(bytesOf('fa40a2cc'));
  expect([fresh, used].map((charset) => charset.holds(text.charCodeAt(0)))).toEqual([false, true]);
  expect(hexOf(used.encode(text))).toBe('fa40a451');
});
