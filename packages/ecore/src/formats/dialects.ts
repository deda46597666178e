/**
 * Where Java reads an encoding otherwise than `TextDecoder`, whose tables are those of the web: it takes ISO-8859-9 for
 * windows-1254 and Shift_JIS for windows-31j, for example. A sequence of one or two bytes is given as one number.
 */
export interface Dialect {
  /** The standard name, in lower case. */
  readonly name: string;
  /** The sequences above ASCII that may be written, as pairs of a first and a last. Others are only read. */
  readonly ranges: readonly number[];
  /** The least second byte of a sequence that may be written. */
  readonly firstTrail?: number;
  /** What Java reads for some sequences. */
  readonly corrections?: Readonly<Record<number, string>>;
  /** Whether the control characters from 0x80 to 0x9F are written as bytes. Else their bytes are unassigned. */
  readonly hasControls?: boolean;
  /** Whether the characters for private use are written as bytes. */
  readonly hasPrivateUse?: boolean;
}

/** The dialect for an encoding's `label`, which `TextDecoder` calls `name`. */
export function dialectOf(label: string, name: string): Dialect {
  const oneByte = [0x80, 0xff];
  const twoBytes = [0x8140, 0xfefe];
  const controls = Object.fromEntries(Array.from({ length: 32 }, (_, i) => [128 + i, String.fromCharCode(128 + i)]));
  // Node's tables for IBM's code pages exchange these three.
  const ascii = { 0x1a: '\x1A', 0x1c: '\x1C', 0x7f: '\x7F' };
  const jis = (...sequences: number[]): Record<number, string> =>
    Object.fromEntries(sequences.map((sequence, i) => [sequence, '\u2014\u301C\u2016\u2212\xA2\xA3\xAC'[i]]));

  switch (name) {
    case 'windows-1253':
      return { name, ranges: [0x80, 0xa9, 0xab, 0xff] };
    case 'windows-1254':
      if (label.includes('1254')) return { name, ranges: oneByte };
      return { name: 'iso-8859-9', ranges: oneByte, corrections: controls, hasControls: true };
    case 'windows-1255':
      return { name, ranges: [0x80, 0xc9, 0xcb, 0xff] };
    case 'windows-874':
      if (label.includes('874')) return { name, ranges: oneByte };
      if (label === 'tis-620') return { name: label, ranges: [0xa1, 0xff] };
      return { name: 'iso-8859-11', ranges: oneByte, corrections: controls, hasControls: true };
    case 'ibm866':
      return { name, ranges: oneByte, corrections: ascii };
    case 'koi8-u':
      return { name, ranges: oneByte, corrections: label === name ? { 0xae: '\u255D', 0xbe: '\u256C' } : {} };
    case 'shift_jis':
      if (/932|31j/.test(label)) {
        const ranges = [0xa1, 0xdf, 0x8140, 0xeaa4, 0xf040, 0xfc4b];
        return { name: 'windows-31j', ranges, corrections: ascii, hasPrivateUse: true };
      }
      return {
        name,
        ranges: [0xa1, 0xdf, 0x8140, 0x84be, 0x889f, 0xeaa4],
        corrections: { ...ascii, ...jis(0x815c, 0x8160, 0x8161, 0x817c, 0x8191, 0x8192, 0x81ca) },
      };
    case 'euc-jp':
      return {
        name,
        ranges: [0x8ea1, 0x8edf, 0xa1a1, 0xa8c0, 0xb0a1, 0xf4a6],
        corrections: jis(0xa1bd, 0xa1c1, 0xa1c2, 0xa1dd, 0xa1f1, 0xa1f2, 0xa2cc),
      };
    case 'euc-kr':
      if (label === 'windows-949') return { name: label, ranges: twoBytes };
      return { name, ranges: [0xa1a1, 0xfdfe], firstTrail: 0xa1 };
    case 'gbk':
      if (label.endsWith('gbk')) {
        return { name, ranges: twoBytes, corrections: { 0xa2e3: '€', 0xa892: '\u2641' }, hasPrivateUse: true };
      }
      return {
        name: 'gb2312',
        ranges: [0xa1a1, 0xa1fe, 0xa2b1, 0xa2e2, 0xa2e5, 0xa6d8, 0xa7a1, 0xa8ba, 0xa8c5, 0xf7fe],
        firstTrail: 0xa1,
        corrections: { 0xa1a4: '\u30FB', 0xa1aa: '\u2015' },
      };
    case 'gb18030':
      return { name, ranges: twoBytes };
    case 'big5':
      return {
        name: label === 'big5-hkscs' ? label : name,
        // Five characters stand twice in it, and Java writes the later sequence.
        ranges: [
          ...[0xa140, 0xa159, 0xa15b, 0xa1c2, 0xa1c4, 0xa1c4, 0xa1c6, 0xa1fd, 0xa241, 0xa2cb, 0xa2cd, 0xa2cd],
          ...[0xa2cf, 0xa3bf, 0xa440, 0xc67e, 0xc940, 0xf9d5],
        ],
        corrections: {
          ...{ 0xa145: '\u2022', 0xa14e: '\uFF64', 0xa15a: '\uFF3F', 0xa1c2: '\u203E', 0xa1e3: '\u223C' },
          ...{ 0xa1f2: '\u2641', 0xa1f3: '\u2609', 0xa1fe: '\u2571', 0xa240: '\u2572', 0xa241: '\uFF0F' },
          ...{ 0xa242: '\uFF3C', 0xa244: '\xA5', 0xa246: '\xA2', 0xa247: '\xA3' },
        },
      };
    default:
      return { name, ranges: oneByte, hasControls: name.startsWith('iso-8859') };
  }
}

/** Whether a dialect writes `sequence`, which stands for the character `code`. */
export function isWritten(dialect: Dialect, sequence: number, code: number): boolean {
  const { ranges, firstTrail = 0, hasControls = false, hasPrivateUse = false } = dialect;
  if ((code < 0xa0 && !hasControls) || (isPrivateUse(code) && !hasPrivateUse)) return false;
  if (sequence > 0xff && (sequence & 0xff) < firstTrail) return false;
  return ranges.some((first, i) => i % 2 === 0 && first <= sequence && sequence <= ranges[i + 1]);
}

export function isPrivateUse(code: number): boolean {
  return code >= 0xe000 && code < 0xf900;
}

/** The labels of the web that Java's XML parser refuses, or takes for another encoding. */
const UNKNOWN_TO_JAVA =
  /[^\w.-]|^(x-(cp|gbk|x-|uni)|(cs)?iso_?8859\d|iso-8859-(6-i|.-e)|iso8859-11|(cs)?unicode(?!-)|(iso-10646-)?ucs-2|gb_|csiso58)|^(866|koi|koi8-ru|latin-1|usascii|dos-874|visual|logical|chinese|iso-ir-58|cn-big5)$/i;

/** What a file should declare for the encoding `label`: that, or the standard `name` if Java would not understand it. */
export function declarable(label: string, name: string): string {
  return UNKNOWN_TO_JAVA.test(label) ? name.toUpperCase() : label;
}
