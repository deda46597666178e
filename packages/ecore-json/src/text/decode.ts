import {
  type Charset,
  charsetNamed,
  detectLineDelimiter,
  evidentCharset,
  firstIllegalByte,
  ReadFault,
  refuseOtherContent,
  type SourceText,
  utf8,
  withLineFeeds,
} from '@emfkit/ecore/internal/formats';

/** The text of a file. */
export interface DecodedText {
  /** With every line end as a line feed. */
  readonly source: SourceText;
  /** The first line end, or `null` if there is only one line. */
  readonly lineDelimiter: string | null;
  /** A doubt about the encoding that did not stop the decoding. */
  readonly warning: string | null;
}

/** Decodes a file. Illegal bytes are never replaced. `override` names its encoding; a byte order mark still wins. */
export function decode(bytes: Uint8Array, override?: string): DecodedText {
  refuseOtherContent(bytes, 'JSON');
  const { charset: evident, markLength } = evidentCharset(bytes);
  const charset = override === undefined || markLength > 0 ? (evident ?? utf8) : charsetNamed(override);
  if (charset === null)
    throw new ReadFault('encoding', `the encoding '${override}' is not supported`, { line: 1, column: 1 });

  const body = bytes.subarray(markLength);
  const exact = charset.decode(body);
  const raw = exact ?? guess(body, charset, evident === null && override === undefined);
  return {
    source: withLineFeeds(raw, body),
    lineDelimiter: detectLineDelimiter(raw),
    warning:
      exact === null ? 'the file is not UTF-8, so it was read as windows-1252; check its accented letters' : null,
  };
}

/** JSON cannot declare an encoding. A file without any sign of UTF-8 was most likely saved by Windows. */
function guess(bytes: Uint8Array, charset: Charset, mayGuess: boolean): string {
  const position = firstIllegalByte(bytes, charset, 'JSON');
  const hasUTF8 = /[^\0-\x7F\uFFFD]/.test(new TextDecoder().decode(bytes));
  const text = mayGuess && !hasUTF8 ? charsetNamed('windows-1252')?.decode(bytes) : null;
  if (typeof text === 'string') return text;
  const message = `the bytes here are not legal in the encoding ${charset.name.toUpperCase()}; save the file as UTF-8`;
  throw new ReadFault('encoding', message, position);
}
