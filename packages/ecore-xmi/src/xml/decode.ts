import { type Charset, charsetNamed, utf16be, utf16le, utf8 } from './charset.js';
import { endOf, XMLError } from './xml-error.js';

/** How a document is stored, as far as its first bytes tell. */
export interface Storage {
  /** The charset of the bytes, or `null` if the declared one is unknown. */
  readonly charset: Charset | null;
  /** The encoding that the XML declaration names, if it names one. */
  readonly declared: string | null;
  /** The length of the byte order mark, 0 for none. */
  readonly markLength: number;
}

/** The text of a document, and what is needed to store it in the same way again. */
export interface DecodedText {
  /** The text, with every line end as a line feed. */
  readonly text: string;
  readonly charset: Charset;
  /** The name to declare. */
  readonly encoding: string;
  readonly byteOrderMark: boolean;
  /** The first line end, or `null` if there is only one line. */
  readonly lineDelimiter: string | null;
  /** A doubt about the encoding that did not stop the decoding. */
  readonly warning: string | null;
}

const START = { line: 1, column: 1 };

function isWide(charset: Charset | null): boolean {
  return charset === utf16le || charset === utf16be;
}

/** Reads the byte order mark and the XML declaration. Where they disagree, the bytes win. */
export function detectStorage(bytes: Uint8Array): Storage {
  const [first, second, third] = bytes;
  let evident: Charset | null = null;
  let markLength = 0;
  if (first === 0xef && second === 0xbb && third === 0xbf) [evident, markLength] = [utf8, 3];
  else if (first === 0xff && second === 0xfe) [evident, markLength] = [utf16le, 2];
  else if (first === 0xfe && second === 0xff) [evident, markLength] = [utf16be, 2];
  else if (first === 0x3c && second === 0) evident = utf16le;
  else if (first === 0 && second === 0x3c) evident = utf16be;
  const head = new TextDecoder(evident?.name).decode(bytes.subarray(markLength, 512));
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/.exec(head)?.[1] ?? null;
  const named = declared === null ? utf8 : charsetNamed(declared);
  return { charset: evident ?? (isWide(named) ? utf8 : named), declared, markLength };
}

/** The first line end of a text, or `null` if it has none. */
export function detectLineDelimiter(text: string): string | null {
  return /\r\n?|\n/.exec(text)?.[0] ?? null;
}

/**
 * Decodes a document. Illegal bytes are an error, never a replacement character. `override` names the encoding to use
 * in place of the declared one; a byte order mark still wins.
 */
export function decode(bytes: Uint8Array, override?: string): DecodedText {
  const storage = detectStorage(bytes);
  const { markLength } = storage;
  const declared = override ?? storage.declared;
  const named = declared === null ? null : charsetNamed(declared);
  const charset = override === undefined || markLength > 0 ? storage.charset : named;
  if (!charset) throw new XMLError('encoding', `the encoding '${declared}' is not supported`, START);
  refuseOtherContent(bytes);

  const body = bytes.subarray(markLength);
  const raw = charset.decode(body);
  if (raw === null) throw illegalBytes(body, charset, declared);

  const actual = isWide(charset) && markLength > 0 ? 'UTF-16' : charset.name.toUpperCase();
  const agrees = named?.name === charset.name || (isWide(named) && isWide(charset) && !/[bl]e$/i.test(declared ?? ''));
  let warning: string | null = null;
  if (declared !== null && !agrees) {
    warning = `the file declares the encoding ${declared} but is stored as ${actual}; it was read as ${actual}`;
  } else if (
    charset !== utf8 &&
    charset.name !== 'us-ascii' &&
    !isWide(charset) &&
    override === undefined &&
    looksLikeUTF8(body)
  ) {
    warning = `the file declares the encoding ${declared} but looks like UTF-8; if letters are garbled, declare UTF-8`;
  }
  return {
    text: raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw,
    charset,
    encoding: declared !== null && agrees ? declared.toUpperCase() : actual,
    byteOrderMark: markLength > 0,
    lineDelimiter: detectLineDelimiter(raw),
    warning,
  };
}

function looksLikeUTF8(bytes: Uint8Array): boolean {
  // Every UTF-8 sequence has a continuation byte, so a text of full length is plain ASCII.
  return (utf8.decode(bytes)?.length ?? bytes.length) < bytes.length;
}

function refuseOtherContent(bytes: Uint8Array): void {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04' || signature.startsWith('\x1F\x8B')) {
    throw new XMLError('malformedXML', 'the file is a compressed archive, not XML; unpack it first', START);
  }
  if (['\xFF\xFE\0\0', '\0\0\xFE\xFF', '<\0\0\0', '\0\0\0<'].includes(signature)) {
    throw new XMLError('encoding', 'the encoding UTF-32 is not supported; save the file as UTF-8', START);
  }
}

function illegalBytes(bytes: Uint8Array, charset: Charset, declared: string | null): XMLError {
  let legal = 0;
  for (let illegal = bytes.length + 1; illegal - legal > 1;) {
    const middle = (legal + illegal) >>> 1;
    if (charset.decode(bytes.subarray(0, middle), true) === null) illegal = middle;
    else legal = middle;
  }
  const position = endOf((charset.decode(bytes.subarray(0, legal), true) ?? '').replace(/\r\n?/g, '\n'));
  if (legal === bytes.length) {
    return new XMLError('malformedXML', 'the file is truncated: it ends in the middle of a character', position);
  }
  const claim = declared === null ? 'declares no encoding, which means UTF-8' : `declares the encoding ${declared}`;
  const likely = looksLikeUTF8(bytes) ? 'UTF-8' : 'windows-1252';
  const advice = `declare the encoding that it was saved in, perhaps ${likely}`;
  return new XMLError('encoding', `the file ${claim}, but the bytes here are not legal in it; ${advice}`, position);
}
