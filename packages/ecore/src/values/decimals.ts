import type { Codec } from './codec.js';
import { formCodec } from './texts.js';

/** The number `sign digits` × 10^-`scale`. The digits have no leading zero, and zero has no sign. */
export interface Decimal {
  readonly sign: '' | '-';
  readonly digits: string;
  readonly scale: number;
}

/** The largest exponent that is written out in zeros. */
const MAX_PLAIN_EXPONENT = 10_000;

/** Splits a decimal literal, which may have an exponent. Returns `undefined` for any other text. */
export function readDecimal(text: string): Decimal | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const digits = (whole + fraction).replace(/^0+(?=.)/, '');
  const scale = fraction.length - Number(exponent);
  return (scale | 0) === scale ? { sign: sign === '-' && digits !== '0' ? '-' : '', digits, scale } : undefined;
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const signum = ({ sign, digits }: Decimal): number => (sign ? -1 : digits === '0' ? 0 : 1);
  if (signum(a) !== signum(b)) return signum(a) - signum(b);
  const left = a.digits.padEnd(b.digits.length, '0');
  const right = b.digits.padEnd(a.digits.length, '0');
  const magnitude = a.digits.length - a.scale - (b.digits.length - b.scale);
  return signum(a) * (magnitude || (left < right ? -1 : left > right ? 1 : 0));
}

function plain({ sign, digits, scale }: Decimal): string | undefined {
  if (Math.abs(scale) > digits.length + MAX_PLAIN_EXPONENT) return undefined;
  if (scale <= 0) return digits === '0' ? digits : sign + digits + '0'.repeat(-scale);
  const padded = digits.padStart(scale + 1, '0');
  return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

function scientific(decimal: Decimal): string | undefined {
  const { sign, digits, scale } = decimal;
  const exponent = digits.length - 1 - scale;
  if (scale >= 0 && exponent >= -6) return plain(decimal);
  return `${sign}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}E${exponent < 0 ? '' : '+'}${exponent}`;
}

/** A codec for decimals, which are kept as the string that Java prints: with an exponent where needed, or never. */
export function decimalCodec(notation: 'scientific' | 'plain'): Codec {
  return formCodec('decimal', "a decimal in a string, such as '12.50'", (text) => {
    const decimal = readDecimal(text);
    return decimal && (notation === 'plain' ? plain : scientific)(decimal);
  });
}
