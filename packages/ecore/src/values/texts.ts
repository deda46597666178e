import { type Codec, defineCodec, type ValueKind } from './codec.js';

/** A codec for strings, whose literals pass through `read`. */
export function stringsCodec(kind: ValueKind, read: (text: string) => string = (text) => text): Codec {
  return defineCodec({
    kind,
    expected: 'a string',
    accept: (value) => (typeof value === 'string' ? value : undefined),
    read,
  });
}

/** A codec for strings of a given form. `read` gives their usual spelling, or `undefined` if they lack the form. */
export function formCodec(kind: ValueKind, expected: string, read: (text: string) => string | undefined): Codec {
  return defineCodec({
    kind,
    expected,
    accept: (value) => (typeof value === 'string' ? read(value) : undefined),
    read,
  });
}

/** The codec of a data type that is known only by its literals: the value is the text. */
export const textCodec: Codec = stringsCodec('text');

/** One UTF-16 unit. Its literal is its code, though Java also reads the character itself. */
export const charCodec: Codec = defineCodec<string>({
  kind: 'char',
  expected: 'a single character',
  spelling: 'a character or its code from 0 to 65535',
  accept: (value) => (typeof value === 'string' && value.length === 1 ? value : undefined),
  read(text) {
    if (/^\+?\d+$/.test(text)) return Number(text) <= 0xffff ? String.fromCharCode(Number(text)) : undefined;
    return text.length === 1 ? text : undefined;
  },
  print: (value) => String(value.charCodeAt(0)),
});

/** A codec for booleans, where `other` reads the literals besides `true` and `false`. */
export function booleanCodec(other: (text: string) => string | undefined): Codec {
  const read = (text: string | undefined): boolean | undefined =>
    text === 'true' ? true : text === 'false' ? false : undefined;
  return defineCodec({
    kind: 'boolean',
    expected: 'true or false',
    accept: (value) => (typeof value === 'boolean' ? value : undefined),
    read: (text) => read(text) ?? read(other(text)),
  });
}

/** Applies XML Schema's `collapse`: no white space at the ends, and single spaces within. */
export function collapse(text: string): string {
  return /[ \t\n\r]/.test(text) ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text;
}
