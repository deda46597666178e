import { type Codec, defineCodec } from './codec.js';

const INTEGER = /^[+-]?\d+$/;

/** The value of up to nine plain digits. Files are full of those, and this is four times as fast as `Number`. */
function shortNumberIn(text: string): number | undefined {
  if (!(text.length > 0 && text.length <= 9)) return undefined;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

/** A codec for signed integers of at most 32 bits, as numbers. */
export function integerCodec(bits: number): Codec {
  const shift = 32 - bits;
  const limit = 2 ** (bits - 1);
  // The shifts keep just the numbers that fit, and `| 0` turns -0 into 0.
  const accept = (value: unknown): number | undefined =>
    typeof value === 'number' && (value << shift) >> shift === value ? value | 0 : undefined;
  return defineCodec({
    kind: 'integer',
    expected: `a whole number from ${-limit} to ${limit - 1}`,
    accept,
    read: (text) => accept(shortNumberIn(text) ?? (INTEGER.test(text) ? Number(text) : undefined)),
  });
}

/** A codec for signed integers as bigints, of any size unless `bits` is given. It also accepts safe integers. */
export function bigintCodec(bits?: number): Codec {
  const accept = (given: unknown): bigint | undefined => {
    const value = Number.isSafeInteger(given) ? BigInt(given as number) : given;
    return typeof value === 'bigint' && (!bits || BigInt.asIntN(bits, value) === value) ? value : undefined;
  };
  const spelling = bits ? `a whole number of at most ${bits} bits` : 'a whole number';
  return defineCodec({
    kind: 'bigint',
    expected: `${spelling}, as a bigint or a safe integer`,
    spelling,
    accept,
    read: (text) => (INTEGER.test(text) ? accept(BigInt(text)) : undefined),
  });
}
