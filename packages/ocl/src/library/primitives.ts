import {
  add,
  divide,
  type Integer,
  isInteger,
  multiply,
  type Numeric,
  quotient,
  rank,
  remainder,
  subtract,
  toNumber,
  whole,
} from '../values/numbers.js';
import { invalid, type Value } from '../values/value.js';
import { type LibraryOperation, operation } from './operation.js';

const LOGICAL = { tolerates: 'everything' } as const;

/** The result of a logical operator when neither operand decides it. */
function undecided(a: Value, b: Value, otherwise: boolean): Value {
  return a === invalid || b === invalid ? invalid : a === null || b === null ? null : otherwise;
}

function not(a: Value): Value {
  return typeof a === 'boolean' ? !a : a;
}

function or(a: Value, b: Value): Value {
  return a === true || b === true || undecided(a, b, false);
}

export const BOOLEAN_OPERATIONS = [
  operation('Boolean.not(): Boolean', not, LOGICAL),
  operation(
    'Boolean.and(Boolean): Boolean',
    (a: Value, b: Value) => a !== false && b !== false && undecided(a, b, true),
    LOGICAL,
  ),
  operation('Boolean.or(Boolean): Boolean', or, LOGICAL),
  operation('Boolean.xor(Boolean): Boolean', (a: Value, b: Value) => undecided(a, b, a !== b), LOGICAL),
  operation('Boolean.implies(Boolean): Boolean', (a: Value, b: Value) => or(not(a), b), LOGICAL),
];

export function larger(a: Value, b: Value): Value {
  return rank(b) > rank(a) ? b : a;
}

export function smaller(a: Value, b: Value): Value {
  return rank(b) < rank(a) ? b : a;
}

/** The operations that order the values of a type. */
export function comparisons(type: string): LibraryOperation[] {
  return [
    operation(`${type}.<(${type}): Boolean`, (a: Value, b: Value) => rank(a) < rank(b)),
    operation(`${type}.<=(${type}): Boolean`, (a: Value, b: Value) => rank(a) <= rank(b)),
    operation(`${type}.>(${type}): Boolean`, (a: Value, b: Value) => rank(a) > rank(b)),
    operation(`${type}.>=(${type}): Boolean`, (a: Value, b: Value) => rank(a) >= rank(b)),
    operation(
      `${type}.compareTo(${type}): Integer`,
      (a: Value, b: Value) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)),
    ),
  ];
}

function dividing(by: (a: Integer, b: Integer) => Value): (a: Integer, b: Integer) => Value {
  return (a, b) => (b === 0 || !isInteger(a) || !isInteger(b) ? invalid : by(a, b));
}

export const NUMBER_OPERATIONS = [
  ...['UnlimitedNatural', 'Integer', 'Real'].flatMap((type) => [
    operation(`${type}.max(${type}): ${type}`, larger),
    operation(`${type}.min(${type}): ${type}`, smaller),
  ]),
  ...['Integer', 'Real'].flatMap((type) => [
    operation(`${type}.+(${type}): ${type}`, add),
    operation(`${type}.-(${type}): ${type}`, subtract),
    operation(`${type}.*(${type}): ${type}`, multiply),
    operation(`${type}.-(): ${type}`, (a: Numeric) => subtract(0, a)),
    operation(`${type}.abs(): ${type}`, (a: Numeric) => (toNumber(a) < 0 ? subtract(0, a) : a)),
  ]),
  ...comparisons('Real'),
  operation('Real./(Real): Real', divide),
  operation('Real.floor(): Integer', (a: Numeric) => (isInteger(a) ? a : whole(Math.floor(toNumber(a))))),
  operation('Real.round(): Integer', (a: Numeric) => (isInteger(a) ? a : whole(Math.round(toNumber(a))))),
  operation('Integer.div(Integer): Integer', dividing(quotient)),
  operation('Integer.mod(Integer): Integer', dividing(remainder)),
  operation('Integer.toInteger(): Integer', (a: Integer) => (a === Infinity ? invalid : a)),
];
