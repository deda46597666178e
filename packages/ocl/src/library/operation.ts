import type { Type } from '../types/type.js';
import type { Value } from '../values/value.js';

/**
 * An operation of the standard library. Its types are patterns: a type of OCL, `EObject`, `Date`, `Map`, or one made of
 * - `T`: the source's element type, widened to fit the arguments that mention it;
 * - `Self`: the source's kind of collection, of `T`;
 * - `Ordered`, `Unique`: a collection of either kind with that trait.
 */
export interface LibraryOperation {
  readonly receiver: string;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly result: string | ((source: Type, args: readonly Type[]) => Type);
  /**
   * Which undefined sources reach `run`, and do not just make the result `invalid`. An argument may be `null` where its
   * pattern is `T` or `OclAny`, and never `invalid`. The logical operators get everything.
   */
  readonly tolerates: 'nothing' | 'null' | 'everything';
  readonly run: (source: Value, first: Value, second: Value) => Value;
}

type Run = (source: never, first: never, second: never) => Value;

/** Defines an operation by a signature such as `String.at(Integer): String`. */
export function operation(
  signature: string,
  run: Run,
  traits: Partial<Pick<LibraryOperation, 'result' | 'tolerates'>> = {},
): LibraryOperation {
  const [, receiver, name, parameters, result] = /^(.+?)\.(.+?)\((.*)\): (.+)$/.exec(signature) as string[];
  return {
    receiver,
    name,
    parameters: parameters === '' ? [] : parameters.split(', '),
    result,
    tolerates: 'nothing',
    run: run as LibraryOperation['run'],
    ...traits,
  };
}

/** A pattern in the words of OCL, which has no `Unique` or `Ordered`. */
export function patternName(pattern: string): string {
  return pattern
    .replace(/^Unique\b(.*)/, 'Set$1 | OrderedSet$1')
    .replace(/^Ordered\b(.*)/, 'Sequence$1 | OrderedSet$1');
}
