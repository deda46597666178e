import { type Codec, defineCodec } from './codec.js';
import { compareDecimals, readDecimal } from './decimals.js';

const FLOAT = /^\s*([+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN))[fFdD]?\s*$/;

/** The double nearest to the shortest decimal that names `float`, so that the float 0.1 reads as 0.1. */
function shortest(float: number): number {
  if (!Number.isFinite(float) || (Number.isInteger(float) && Math.abs(float) < 2 ** 24)) return float;
  for (let decimals = 1; ; decimals++) {
    // Halfway between two decimals, JavaScript rounds away from zero and Java to the even one.
    const longer = float.toExponential(decimals + 1);
    const even = Number(longer) === float ? Number(longer.replace(/(?<=[02468])5e/, 'e')) : float;
    const candidate = even !== float && Math.fround(even) === float ? even : Number(float.toExponential(decimals));
    if (Math.fround(candidate) === float) return candidate;
  }
}

/**
 * The number to store for `float`, which was given as `given`. Before version 19, Java wrote a large float with more
 * digits than it needs, as in 2.14748365E9. That spelling is kept, so that files from both older and newer versions are
 * saved unchanged.
 */
function stored(float: number, given: number): number {
  const size = Math.abs(float);
  if (size >= 2 ** 25 && size < 2 ** 63) {
    const unit = 10n ** BigInt(Math.floor((Math.floor(Math.log2(size)) - 25) * Math.log10(2)));
    if (Math.abs(given) === Number(((BigInt(size) + unit / 2n) / unit) * unit)) return given;
  }
  return shortest(float);
}

/** The float nearest to a literal. Going through a double errs only if that lies halfway between two floats. */
function nearestFloat(text: string): number {
  const double = Number(text);
  const float = Math.fround(double);
  const other = 2 * double - float;
  if (other === float || !Number.isFinite(other) || Math.fround(other) !== other) return float;
  const side = compareDecimals(readDecimal(text)!, readDecimal(double.toExponential(100))!);
  return side === 0 ? float : side > 0 ? Math.max(float, other) : Math.min(float, other);
}

function printFinite(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return Object.is(value, 0) ? '0.0' : '-0.0';
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const text = value.toExponential();
  return (text.includes('.') ? text : value.toExponential(1)).replace(/e\+?/, 'E');
}

/** A codec for floats or doubles. `infinity` is how it spells that value; Java's own spelling is always read. */
export function floatCodec(bits: 32 | 64, infinity: 'Infinity' | 'INF'): Codec {
  return defineCodec<number>({
    kind: 'float',
    expected: bits === 32 ? 'a number from -3.4028235E38 to 3.4028235E38' : 'a number',
    spelling: 'a number',
    accept(value) {
      if (typeof value !== 'number') return undefined;
      if (bits === 64) return value;
      const float = Math.fround(value);
      return Number.isFinite(float) === Number.isFinite(value) ? stored(float, value) : undefined;
    },
    read(text) {
      const number = FLOAT.exec(infinity === 'INF' ? text.replace('INF', 'Infinity') : text)?.[1];
      if (number === undefined) return undefined;
      return bits === 32 ? stored(nearestFloat(number), Number(number)) : Number(number);
    },
    print: (value) => (Number.isFinite(value) ? printFinite(value) : String(value).replace('Infinity', infinity)),
  });
}
