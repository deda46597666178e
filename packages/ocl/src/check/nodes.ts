/** Makes the nodes that stand for shorthand, and checks that a node has a type. */
import { findOperation } from '../library/library.js';
import { MAP_OF_PAIRS } from '../library/maps.js';
import { OclError, type Range } from '../text/ocl-error.js';
import type { Expression, Variable } from '../tree/expression.js';
import {
  type CollectionType,
  collectionType,
  commonType,
  conforms,
  innermost,
  isOrdered,
  PRIMITIVES,
  type Type,
  typeName,
} from '../types/type.js';
import { typeOfValue } from '../values/run-time-types.js';
import { Collection, type Value } from '../values/value.js';

export function literal(value: Value, range: Range, type = typeOfValue(value)): Expression {
  return { kind: 'literal', value, type, range };
}

export function reading(variable: Variable, range: Range): Expression {
  return { kind: 'variable', variable, type: variable.type, range };
}

export function libraryCall(
  source: Expression,
  name: string,
  args: readonly Expression[],
  range: Range,
): Expression | undefined {
  const found = findOperation(
    source.type,
    name,
    args.map(({ type }) => type),
  );
  return found && { kind: 'library', source, args, range, ...found };
}

/** A call that is known to fit. */
export function applied(source: Expression, name: string, ...args: Expression[]): Expression {
  return libraryCall(source, name, args, source.range) as Expression;
}

export function sequenceOf(items: readonly Expression[], range: Range): Expression {
  const type = collectionType('Sequence', items.map((each) => each.type).reduce(commonType, PRIMITIVES.OclVoid));
  return { kind: 'collection', parts: items.map((first) => ({ first, last: null })), type, range };
}

/** The map of a collection of pairs, each a Sequence of a key and a value. */
export function mapOfPairs(source: Expression, type: Type): Expression {
  return { kind: 'library', source, operation: MAP_OF_PAIRS, args: [], type, range: source.range };
}

/**
 * The source of an arrow: a single value counts as a Set. With `isSafe`, null elements are dropped, and a null source
 * counts as empty.
 */
export function asCollection(source: Expression, isSafe = false): Expression & { readonly type: CollectionType } {
  const { type, range } = source;
  let result = type.kind === 'collection' ? source : applied(source, 'oclAsSet');
  if (isSafe && type.kind === 'collection') {
    const empty = new Collection(type.collection === 'Collection' ? 'Set' : type.collection, []);
    result = unlessNull(
      source,
      (each) => applied(each, 'excluding', literal(null, range)),
      literal(empty, range, type),
    );
  }
  return result as Expression & { readonly type: CollectionType };
}

/** `let each = source in if each = null then otherwise else step(each) endif`. */
export function unlessNull(
  source: Expression,
  step: (each: Expression) => Expression,
  otherwise?: Expression,
): Expression {
  const variable = { name: '$safe', type: source.type };
  const each = (): Expression => reading(variable, source.range);
  const whenFalse = step(each());
  const { type, range } = whenFalse;
  const condition = applied(each(), '=', literal(null, range));
  const body: Expression = {
    kind: 'if',
    condition,
    whenTrue: otherwise ?? literal(null, range),
    whenFalse,
    type,
    range,
  };
  return { kind: 'let', variable, init: source, body, type, range };
}

export function collectedType({ collection }: CollectionType, element: Type): Type {
  return collectionType(collection === 'Collection' ? collection : isOrdered(collection) ? 'Sequence' : 'Bag', element);
}

/** What a dot means: the step itself on a single value, and a `collect` of it on a collection. */
export function dotted(source: Expression, isSafe: boolean, step: (each: Expression) => Expression): Expression {
  if (source.type.kind !== 'collection') return isSafe ? unlessNull(source, step) : step(source);
  const variable = { name: '$each', type: source.type.element };
  const body = dotted(reading(variable, source.range), false, step);
  const type = collectedType(source.type, innermost(body.type));
  return {
    kind: 'iterator',
    name: 'collect',
    source: asCollection(source, isSafe),
    variables: [variable],
    body,
    type,
    range: body.range,
  };
}

/** Whether an expression may stand where a type is wanted. Literals such as `5` are natural numbers too. */
export function fitsType(node: Expression, type: Type): boolean {
  if (node.kind === 'if' && type.kind === 'UnlimitedNatural')
    return fitsType(node.whenTrue, type) && fitsType(node.whenFalse, type);
  const isNatural = node.kind === 'literal' && node.type.kind === 'Integer';
  return conforms(isNatural ? PRIMITIVES.UnlimitedNatural : node.type, type);
}

export function expectType(node: Expression, type: Type, what: string): Expression {
  if (fitsType(node, type)) return node;
  throw new OclError(
    'type',
    `${what} must be of type ${typeName(type)}, but is of type ${typeName(node.type)}.`,
    node.range,
  );
}

/** As `expectType`, for the value of a feature or an operation, which takes a collection of any kind. */
export function coerced(node: Expression, type: Type, what: string): Expression {
  if (type.kind !== 'collection' || fitsType(node, type)) return expectType(node, type, what);
  const converted = libraryCall(asCollection(node), `as${type.collection}`, [], node.range);
  return converted !== undefined && fitsType(converted, type) ? converted : expectType(node, type, what);
}
