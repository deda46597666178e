/** How to escape text for a URI. */
export interface EncodeOptions {
  /** Leave a `%` alone when two hex digits follow it. False by default. */
  readonly keepEscapes?: boolean;
}

/** How to escape the text of a whole URI. */
export interface EncodeURIOptions extends EncodeOptions {
  /** Which `#` starts the fragment; the others are escaped. The last by default. */
  readonly fragmentAt?: 'none' | 'first' | 'last';
}

/** A part of a URI that has its own set of characters to escape. */
export type URIComponent = 'authority' | 'segment' | 'query' | 'fragment' | 'opaquePart';

// As in EMF, characters from U+00A0 up are never escaped.
const UNSAFE_IN_SEGMENT = /[^\w\-.!~*'();:@&=+$,\u00a0-\uffff]/g;
const UNSAFE_ANYWHERE = /[^\w\-.!~*'();:@&=+$,/?\u00a0-\uffff]/g;
const ESCAPE = /^%[\da-f]{2}/i;

/** One escaped character: a well-formed UTF-8 sequence, or else a single byte. */
const ESCAPED_CHARACTER =
  /%(?:[cd][\da-f]|(?:e[\da-f]|f[0-7]%[89ab][\da-f])%[89ab][\da-f])%[89ab][\da-f]|%[\da-f]{2}/gi;

/** Escapes the characters that are not allowed in `component`. */
export function encode(text: string, component: URIComponent, options?: EncodeOptions): string {
  const unsafe = component === 'segment' || component === 'authority' ? UNSAFE_IN_SEGMENT : UNSAFE_ANYWHERE;
  return text.replace(unsafe, (character, offset: number) =>
    options?.keepEscapes && ESCAPE.test(text.slice(offset, offset + 3))
      ? character
      : `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

/** Escapes the characters that are not allowed anywhere in a URI. */
export function encodeWhole(text: string, options: EncodeURIOptions): string {
  const { fragmentAt = 'last' } = options;
  const hash = fragmentAt === 'none' ? -1 : fragmentAt === 'first' ? text.indexOf('#') : text.lastIndexOf('#');
  const pieces = hash < 0 ? [text] : [text.slice(0, hash), text.slice(hash + 1)];
  return pieces.map((piece) => encode(piece, 'fragment', options)).join('#');
}

/** Undoes escapes as UTF-8. Bytes that are not UTF-8 are read as Latin-1, and a stray `%` stays. */
export function decode(text: string): string {
  return text.includes('%') ? text.replace(ESCAPED_CHARACTER, decodeCharacter) : text;
}

function decodeCharacter(escapes: string): string {
  if (escapes.length === 3) return String.fromCharCode(parseInt(escapes.slice(1), 16));
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes.replace(/%../g, decodeCharacter);
  }
}
