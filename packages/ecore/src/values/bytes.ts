import { type Codec, defineCodec } from './codec.js';

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));

/** Two upper-case digits for each byte. */
export function printHex(bytes: Iterable<number>): string {
  let text = '';
  for (const byte of bytes) text += HEX_PAIRS[byte];
  return text;
}

/** The bytes of pairs of hexadecimal digits, or `undefined` for any other text. */
export function readHex(text: string): Uint8Array | undefined {
  if (text.length % 2 || /[^\da-f]/i.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map((_, index) => parseInt(text.slice(2 * index, 2 * index + 2), 16));
}

function printBase64(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}

function readBase64(spaced: string): Uint8Array | undefined {
  const text = spaced.replace(/[ \t\n\r]/g, '');
  if (text.length % 4 || /[^A-Za-z\d+/]/.test(text.replace(/[AQgw]==$|[AEIMQUYcgkosw048]=$/, ''))) return undefined;
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** A codec for byte arrays in one of the two notations. */
export function bytesCodec(notation: 'hex' | 'base64'): Codec {
  const hex = notation === 'hex';
  const copy = (value: Uint8Array): Uint8Array => new Uint8Array(value);
  return defineCodec({
    kind: 'bytes',
    expected: 'a Uint8Array',
    spelling: hex ? 'pairs of hexadecimal digits' : 'Base64',
    // The tag, unlike `instanceof`, also recognises arrays from another realm.
    accept: (value) =>
      (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array' ? copy(value as Uint8Array) : undefined,
    read: hex ? readHex : readBase64,
    print: hex ? printHex : printBase64,
    copy,
    keyOf: printHex,
  });
}
