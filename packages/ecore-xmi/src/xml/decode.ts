import {
  type Charset,
  charsetNamed,
  detectLineDelimiter,
  evidentCharset,
  firstIllegalByte,
  ReadFault,
  refuseOtherContent,
  type SourceText,
  utf16be,
  utf16le,
  utf8,
  withLineFeeds,
} from '@emfkit/ecore/internal/formats';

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
  readonly source: SourceText;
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
  const { charset: evident, markLength } = evidentCharset(bytes);
  const head = new TextDecoder(evident?.name).decode(bytes.subarray(markLength, 512));
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/.exec(head)?.[1] ?? null;
  const named = declared === null ? utf8 : charsetNamed(declared);
  return { charset: evident ?? (isWide(named) ? utf8 : named), declared, markLength };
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
  if (!charset) throw new ReadFault('encoding', `the encoding '${declared}' is not supported`, START);
  refuseOtherContent(bytes, 'XML');

  const body = bytes.subarray(markLength);
  const raw = charset.decode(body);
  if (raw === null) throw illegalBytes(body, charset, declared);

  const actual = isWide(charset) && markLength > 0 ? 'UTF-16' : charset.name.toUpperCase();
  const agrees = named?.name === charset.name || (isWide(named) && isWide(charset) && !/[bl]e$/i.test(declared ?? ''));
  let warning: string | null;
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
  } else {
    warning = doubtAbout(raw, charset);
  }
  return {
    source: withLineFeeds(raw, body),
    charset,
    encoding: declared !== null && agrees ? declared.toUpperCase() : actual,
    byteOrderMark: markLength > 0,
    lineDelimiter: detectLineDelimiter(raw),
    warning,
  };
}

/**
 * As `decode`, for the UTF-8 bytes of a text that was given as a string. The encoding that it declares is used only for
 * saving.
 */
export function decodeText(bytes: Uint8Array): DecodedText {
  const decoded = decode(bytes, 'UTF-8');
  const encoding = detectStorage(bytes).declared?.toUpperCase();
  const charset = encoding && charsetNamed(encoding);
  return charset ? { ...decoded, charset, encoding, byteOrderMark: /^UTF-?16$/.test(encoding) } : decoded;
}

/** A warning about characters that are legal, but hardly what the author of the file meant. */
function doubtAbout(text: string, { name }: Charset): string | null {
  const wider = { 'iso-8859-9': 'windows-1254', 'iso-8859-11': 'windows-874' }[name];
  if (wider !== undefined && /[\x80-\x9F]/.test(text)) {
    return `the file has bytes that are control characters in ${name.toUpperCase()}; if signs such as € are missing, declare ${wider}`;
  }
  if (name.startsWith('big5') && /[\uE000-\uF8FF]/.test(text)) {
    return 'the file uses extensions of Big5, which were read as characters for private use; a save in Big5 keeps them';
  }
  return null;
}

function looksLikeUTF8(bytes: Uint8Array): boolean {
  // Every UTF-8 sequence has a continuation byte, so a text of full length is plain ASCII.
  return (utf8.decode(bytes)?.length ?? bytes.length) < bytes.length;
}

function illegalBytes(bytes: Uint8Array, charset: Charset, declared: string | null): ReadFault {
  const position = firstIllegalByte(bytes, charset, 'XML');
  const claim = declared === null ? 'declares no encoding, which means UTF-8' : `declares the encoding ${declared}`;
  const likely = looksLikeUTF8(bytes) ? 'UTF-8' : 'windows-1252';
  const advice = `declare the encoding that it was saved in, perhaps ${likely}`;
  return new ReadFault('encoding', `the file ${claim}, but the bytes here are not legal in it; ${advice}`, position);
}
