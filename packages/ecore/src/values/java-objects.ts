import { printHex, readHex } from './bytes.js';
import { type Codec, defineCodec, LiteralError } from './codec.js';

/** A Java object that has no plain counterpart here, kept as the literal that it was read from. */
class SerializedJavaObject {
  constructor(readonly literal: string) {
    Object.freeze(this);
  }

  toString(): string {
    return this.literal;
  }
}

// Java's serialization protocol, in hexadecimal: each constant is all that comes before the value itself.
const STREAM = 'ACED0005';
const STRING = `${STREAM}74`;
const LONG_STRING = `${STREAM}7C`;
const NUMBER = `72${utf('java.lang.Number')}86AC951D0B94E08B02000078`;
const BOOLEAN = wrapper('Boolean', 'CD207280D59CFAEE', '5A', '');
const INTEGER = wrapper('Integer', '12E2A0A4F7818738', '49', NUMBER);
const LONG = wrapper('Long', '3B8BE490CC8F23DF', '4A', NUMBER);
const DOUBLE = wrapper('Double', '80B3C24A296BFB04', '44', NUMBER);

function wrapper(name: string, version: string, typeCode: string, superclass: string): string {
  return `${STREAM}7372${utf(`java.lang.${name}`)}${version}020001${typeCode}${utf('value')}78${superclass}70`;
}

function fixed(value: number | bigint, size: number): string {
  const digits = BigInt.asUintN(8 * size, BigInt(value)).toString(16);
  return digits.toUpperCase().padStart(2 * size, '0');
}

/** Java's modified UTF-8, after its length in two bytes, or in eight if it needs more. */
function utf(text: string): string {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 63));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63));
  }
  return fixed(bytes.length, bytes.length > 0xffff ? 8 : 2) + printHex(bytes);
}

function readUtf(bytes: Uint8Array): string {
  const units: number[] = [];
  for (const byte of bytes) {
    if (byte >> 6 === 2) units.push(((units.pop() ?? 0) << 6) | (byte & 63));
    else units.push(byte < 0x80 ? byte : byte & 31);
  }
  return units.map((unit) => String.fromCharCode(unit)).join('');
}

function serialize(value: unknown): string {
  if (value instanceof SerializedJavaObject) return value.literal;
  if (typeof value === 'boolean') return BOOLEAN + fixed(Number(value), 1);
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) return LONG + fixed(value, 8);
  if (typeof value === 'string') {
    const body = utf(value);
    return (body.length > 2 * (2 + 0xffff) ? LONG_STRING : STRING) + body;
  }
  if (typeof value === 'number') {
    if (Object.is(value | 0, value)) return INTEGER + fixed(value, 4);
    return DOUBLE + fixed(new BigUint64Array(Float64Array.of(value).buffer)[0], 8);
  }
  throw new LiteralError('only a string, a number, a boolean or a bigint of 64 bits can be saved as a Java object');
}

function plainValue(text: string, bytes: Uint8Array): unknown {
  const view = new DataView(bytes.buffer);
  if (text.startsWith(STRING)) return readUtf(bytes.subarray(7));
  if (text.startsWith(LONG_STRING)) return readUtf(bytes.subarray(13));
  if (text.startsWith(BOOLEAN)) return bytes.at(-1) === 1;
  if (text.startsWith(INTEGER)) return view.getInt32(bytes.length - 4);
  if (text.startsWith(LONG)) return view.getBigInt64(bytes.length - 8);
  return text.startsWith(DOUBLE) ? view.getFloat64(bytes.length - 8) : undefined;
}

/**
 * The codec for any Java object. A literal is Java's serialized form. It becomes a plain value only if writing that
 * value gives the same literal.
 */
export const javaObjectCodec: Codec = defineCodec<unknown>({
  kind: 'any',
  expected: 'any value',
  spelling: 'a serialized Java object in hexadecimal',
  accept: (value) => value,
  read(text) {
    const bytes = /^ACED0005./i.test(text) ? readHex(text) : undefined;
    if (!bytes) return undefined;
    const value = plainValue(text, bytes);
    return value !== undefined && serialize(value) === text ? value : new SerializedJavaObject(text);
  },
  print: serialize,
  keyOf: (value) => (value instanceof SerializedJavaObject ? `\0${value.literal}` : value),
});

function refuse(): never {
  throw new LiteralError('values of this data type have no literal');
}

/** Any value, and no literal: for Ecore's own types that exist only in memory, such as `EResource` and `EMap`. */
export const unserializableCodec: Codec = defineCodec<unknown>({
  kind: 'any',
  expected: 'any value',
  accept: (value) => value,
  read: refuse,
  print: refuse,
});
