import { type Dialect, dialectOf, isPrivateUse, isWritten } from './dialects.js';

/** A way to turn text into bytes and back. */
export interface Charset {
  /** The standard name, in lower case. */
  readonly name: string;
  /** Decodes all of the bytes, or gives `null` if some are illegal. With `partial`, the last character may be cut. */
  decode(bytes: Uint8Array, partial?: boolean): string | null;
  /** Whether the character can be written as itself. */
  holds(codePoint: number): boolean;
  /** Encodes a text of which every character is held. */
  encode(text: string): Uint8Array;
}

function decodeAs(label: string, bytes: Uint8Array, partial = false): string | null {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes, { stream: partial });
  } catch {
    return null;
  }
}

/** What is used of Node's `Buffer`, where there is one. */
interface BufferClass {
  from(buffer: ArrayBufferLike, offset: number, length: number): { toString(encoding: 'latin1'): string };
}

function decodeUTF8(bytes: Uint8Array, partial = false): string | null {
  // Most large models are plain ASCII. Node can copy that into a string several times faster than it can decode it.
  const NodeBuffer = (globalThis as { Buffer?: BufferClass }).Buffer;
  if (NodeBuffer && bytes.length > 100_000 && isASCII(bytes)) {
    return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  }
  return decodeAs('utf-8', bytes, partial);
}

function isASCII(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = bytes.length;
  let at = 0;
  while (at + 8 <= length && ((view.getInt32(at, true) | view.getInt32(at + 4, true)) & 0x80808080) === 0) at += 8;
  while (at < length && bytes[at] < 128) at++;
  return at === length;
}

/** UTF-8, the default of every format. */
export const utf8: Charset = {
  name: 'utf-8',
  decode: decodeUTF8,
  holds: () => true,
  encode: (text) => new TextEncoder().encode(text),
};

function utf16(name: string, littleEndian: boolean): Charset {
  return {
    name,
    decode: (bytes, partial) => decodeAs(name, bytes, partial),
    holds: () => true,
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
      return new Uint8Array(view.buffer);
    },
  };
}

/** UTF-16 with the low byte first. */
export const utf16le = /* @__PURE__ */ utf16('utf-16le', true);
/** UTF-16 with the high byte first. */
export const utf16be = /* @__PURE__ */ utf16('utf-16be', false);

/** Decodes bytes that are all ASCII, which is much faster than going through a table. */
function decodeASCII(bytes: Uint8Array): string | null {
  const text = utf8.decode(bytes);
  return text?.length === bytes.length ? text : null;
}

/**
 * A charset of one byte a character: Latin-1 up to `last`, with `from128` in place of its control characters.
 * `TextDecoder` is no use for these, since it takes all three for windows-1252 (and some Node versions for Latin-1).
 */
function western(name: string, last: number, from128 = ''): Charset {
  const toCode = (byte: number): number => from128.charCodeAt(byte - 128) || byte;
  const toByte = (code: number): number => (code <= 0xff ? code : 128 + from128.indexOf(String.fromCodePoint(code)));
  return {
    name,
    decode(bytes) {
      const ascii = decodeASCII(bytes);
      if (ascii !== null || last < 128) return ascii;
      const view = new DataView(new ArrayBuffer(bytes.length * 2));
      for (let i = 0; i < bytes.length; i++) view.setUint16(i * 2, bytes[i] < 128 ? bytes[i] : toCode(bytes[i]), true);
      return utf16le.decode(new Uint8Array(view.buffer));
    },
    holds: (code) => toByte(code) <= last && toCode(toByte(code)) === code && !(from128 && code > 0x7f && code < 0xa0),
    encode: (text) => new Uint8Array(text.length).map((_, i) => toByte(text.charCodeAt(i))),
  };
}

const bytesOf = (sequence: number): number[] => (sequence > 0xff ? [sequence >> 8, sequence & 0xff] : [sequence]);

/** Makes the function that turns what `TextDecoder` has read into what Java reads. */
function corrector(label: string, { corrections = {} }: Dialect): (text: string) => string {
  const meant = new Map<string, string>();
  for (const [sequence, character] of Object.entries(corrections)) {
    const read = decodeAs(label, Uint8Array.from(bytesOf(Number(sequence))));
    if (read?.length === 1 && read !== character) meant.set(read, character);
  }
  if (meant.size === 0) return (text) => text;
  const misread = new RegExp(`[${[...meant.keys()].join('')}]`, 'g');
  return (text) => text.replace(misread, (character) => meant.get(character)!);
}

/** Any other charset of one or two bytes a character. Its encoder is found by decoding every such sequence. */
function inverted(label: string, dialect: Dialect): Charset {
  const correct = corrector(label, dialect);
  // Node reads the extensions of Big5 as private-use characters. Those found in a file are written back as the same
  // bytes.
  const readAsPrivate = new Set<number>();
  let table: Map<number, number> | undefined;

  function invert(): Map<number, number> {
    const found = new Map<number, number>();
    const decoder = new TextDecoder(label);
    const learn = (sequence: number): boolean => {
      const text = correct(decoder.decode(Uint8Array.from(bytesOf(sequence))));
      if (text.length !== 1 || text === '\uFFFD') return false;
      const code = text.charCodeAt(0);
      if (!found.has(code) && (isWritten(dialect, sequence, code) || readAsPrivate.has(code)))
        found.set(code, sequence);
      return true;
    };
    for (let lead = 128; lead < 256; lead++) {
      if (!learn(lead)) for (let trail = 64; trail < 255; trail++) learn(lead * 256 + trail);
    }
    return found;
  }
  const sequenceOf = (code: number): number | undefined => (code < 128 ? code : (table ??= invert()).get(code));

  return {
    name: dialect.name,
    decode(bytes, partial) {
      const text = decodeAs(label, bytes, partial);
      // Node lacks the syllables that windows-949 adds to EUC-KR, and would read some as a control and a letter.
      if (text === null || (dialect.name === 'windows-949' && /[\x80-\x9F]/.test(text))) return null;
      if (label === 'big5') {
        for (let i = 0; i < text.length; i++)
          if (isPrivateUse(text.charCodeAt(i))) readAsPrivate.add(text.charCodeAt(i));
      }
      return correct(text);
    },
    holds: (code) => sequenceOf(code) !== undefined,
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      let length = 0;
      for (let i = 0; i < text.length; i++) {
        const sequence = sequenceOf(text.charCodeAt(i))!;
        if (sequence > 0xff) bytes[length++] = sequence >> 8;
        bytes[length++] = sequence;
      }
      return bytes.slice(0, length);
    },
  };
}

/** The charset that an encoding name stands for, or `null` if there is none. Plain `UTF-16` is big-endian. */
export function charsetNamed(label: string): Charset | null {
  if (/^((us-?)?ascii|iso646-us|ansi_x3\.4-1968)$/i.test(label)) return western('us-ascii', 0x7f);
  if (/^(iso[-_]?8859[-_]?1(:1987)?|(csiso)?latin-?1|l1|iso-ir-100|(cp|ibm)819)$/i.test(label))
    return western('iso-8859-1', 0xff);
  if (/^utf-?16$/i.test(label)) return utf16be;
  let name: string;
  try {
    name = new TextDecoder(label).encoding;
  } catch {
    return null;
  }
  if (name === 'windows-1252') return western(name, 0xff, '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ');
  return (
    [utf8, utf16le, utf16be].find((charset) => charset.name === name) ??
    inverted(name, dialectOf(label.trim().toLowerCase(), name))
  );
}
