/** What the readers of all formats do to get from bytes to text. `syntax` names the format, as in `XML`. */
import type { SourceLocation } from '../resource/problems.js';
import { type Charset, utf16be, utf16le, utf8 } from './charset.js';
import { endOf, ReadFault } from './places.js';
import { SourceText } from './source-text.js';

const START = { line: 1, column: 1 };

/** The charset that the first bytes give away, if any, and the length of the byte order mark. */
export function evidentCharset(bytes: Uint8Array): { charset: Charset | null; markLength: number } {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { charset: utf8, markLength: 3 };
  if (first === 0xff && second === 0xfe) return { charset: utf16le, markLength: 2 };
  if (first === 0xfe && second === 0xff) return { charset: utf16be, markLength: 2 };
  const canStart = (byte: number): boolean => '<{[ \t\r\n'.includes(String.fromCharCode(byte));
  const charset = second === 0 && canStart(first) ? utf16le : first === 0 && canStart(second) ? utf16be : null;
  return { charset, markLength: 0 };
}

/** The first line end of a text, or `null` if it has none. */
export function detectLineDelimiter(text: string): string | null {
  return /\r\n?|\n/.exec(text)?.[0] ?? null;
}

/** The text that was decoded from `bytes`, with every line end as a line feed. */
export function withLineFeeds(decoded: string, bytes: Uint8Array): SourceText {
  return decoded.includes('\r') ? new SourceText(decoded.replace(/\r\n?/g, '\n')) : new SourceText(decoded, bytes);
}

/** Throws for an archive, for EMF's binary format and for UTF-32. */
export function refuseOtherContent(bytes: Uint8Array, syntax: string): void {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04' || signature.startsWith('\x1F\x8B')) {
    throw new ReadFault(
      `malformed${syntax}`,
      `the file is a compressed archive, not ${syntax}; unpack it first`,
      START,
    );
  }
  if (signature === '\x89emf') {
    throw new ReadFault(
      `malformed${syntax}`,
      "the file is in EMF's binary format; read it with the format of @emfkit/ecore-binary",
      START,
    );
  }
  if (/^(\xFF\xFE\0\0|\0\0\xFE\xFF|[<{[]\0\0\0|\0\0\0[<{[])/.test(signature)) {
    throw new ReadFault('encoding', 'the encoding UTF-32 is not supported; save the file as UTF-8', START);
  }
}

/** Where some bytes stop being legal in a charset. Throws if they only end too soon. */
export function firstIllegalByte(bytes: Uint8Array, charset: Charset, syntax: string): SourceLocation {
  let legal = 0;
  for (let illegal = bytes.length + 1; illegal - legal > 1;) {
    const middle = (legal + illegal) >>> 1;
    if (charset.decode(bytes.subarray(0, middle), true) === null) illegal = middle;
    else legal = middle;
  }
  const position = endOf((charset.decode(bytes.subarray(0, legal), true) ?? '').replace(/\r\n?/g, '\n'));
  if (legal === bytes.length) {
    throw new ReadFault(`malformed${syntax}`, 'the file is truncated: it ends in the middle of a character', position);
  }
  return position;
}
