/**
 * Arithmetic that is exact on Integers of any size, and is IEEE 754 on Reals. `*` (unlimited) is not a valid operand.
 */
import { LimitError, LIMITS } from '../text/limits.js';
import { bytesOfBigInt, reserve } from './memory.js';
import { BoxedReal, Datum, invalid, type Value } from './value.js';

export type Integer = number | bigint;
export type Numeric = Integer | BoxedReal;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const TOO_LARGE = 1n << BigInt(LIMITS.integerBits);
const TOO_SMALL = -TOO_LARGE;

export function integer(value: bigint): Integer {
  if (value <= SAFE && value >= -SAFE) return Number(value);
  if (value >= TOO_LARGE || value <= TOO_SMALL) throw tooManyDigits();
  reserve(bytesOfBigInt(value));
  return value;
}

/** The Integer that some decimal digits stand for, perhaps after a sign. */
export function parseInteger(text: string): Integer {
  if (text.replace(/^[+-]?0*/, '').length > LIMITS.integerBits) throw tooManyDigits();
  return integer(BigInt(text));
}

function tooManyDigits(): LimitError {
  return new LimitError(`An Integer may have at most ${LIMITS.integerBits} binary digits`);
}

export function real(value: number): Numeric {
  return Number.isInteger(value) || !Number.isFinite(value) ? new BoxedReal(value) : value;
}

/** The Real that a calculation gave, or `invalid` if it gave none. */
export function finite(value: number): Value {
  return Number.isFinite(value) ? real(value) : invalid;
}

/** The Integer for a whole number of any size. */
export function whole(value: number): Value {
  if (!Number.isFinite(value)) return invalid;
  return Number.isSafeInteger(value) ? value + 0 : BigInt(value);
}

export function isInteger(value: Value): value is Integer {
  return Number.isInteger(value) || typeof value === 'bigint';
}

export function toNumber(value: Numeric): number {
  return typeof value === 'object' ? value.value : Number(value);
}

function arithmetic(
  onNumbers: (a: number, b: number) => number,
  onBigInts: (a: bigint, b: bigint) => bigint,
): (a: Numeric, b: Numeric) => Value {
  return (a, b) => {
    const result = onNumbers(toNumber(a), toNumber(b));
    if (!isInteger(a) || !isInteger(b)) return finite(result);
    const isExact = typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(result);
    // Adding zero turns -0, which is not an Integer, into 0.
    return isExact ? result + 0 : integer(onBigInts(BigInt(a), BigInt(b)));
  };
}

export const add = arithmetic(
  (a, b) => a + b,
  (a, b) => a + b,
);
export const subtract = arithmetic(
  (a, b) => a - b,
  (a, b) => a - b,
);
export const multiply = arithmetic(
  (a, b) => a * b,
  (a, b) => a * b,
);
export const quotient = arithmetic(
  (a, b) => (a - (a % b)) / b,
  (a, b) => a / b,
);
export const remainder = arithmetic(
  (a, b) => a % b,
  (a, b) => a % b,
);

export function divide(a: Numeric, b: Numeric): Value {
  return b === Infinity ? invalid : finite(toNumber(a) / toNumber(b));
}

/** A number, a string or a date as something that JavaScript's `<` orders, exactly. */
export function rank(value: Value): number | bigint | string {
  if (typeof value !== 'object') return value as number | bigint | string;
  return value instanceof Datum ? Number(value.value) : (value as BoxedReal).value;
}
