/** Checks `collectBy` and the iterators of maps, as shorthand for iterators of collections. */
import { OclError } from '../text/ocl-error.js';
import type { Syntax } from '../text/syntax.js';
import type { Expression, Variable } from '../tree/expression.js';
import { mapType } from '../types/type.js';
import { applied, expectType, mapOfPairs, reading, sequenceOf } from './nodes.js';
import { type Checking, type Scope, withVariables } from './scope.js';

/** Checks the body of a loop, in a scope that has its variables. */
export type BodyCheck = (variables: readonly Variable[], scope: Scope) => Expression;

/** Checks a loop over a collection. */
export type LoopCheck = (name: string, source: Expression, body: BodyCheck) => Expression;

/** `source->collectBy(body)`: the map from each element to the value of the body. */
export function checkCollectBy(source: Expression, body: BodyCheck, loop: LoopCheck): Expression {
  let type = source.type;
  const pairs = loop('collectNested', source, (variables, scope) => {
    const value = body(variables, scope);
    type = mapType(variables[0].type, value.type);
    return sequenceOf([reading(variables[0], value.range), value], value.range);
  });
  return mapOfPairs(pairs, type);
}

/** A loop over a map is one over its keys, in which `key with value` stands for `let value = map->at(key)`. */
export function checkMapLoop(
  checking: Checking,
  syntax: Syntax<'loop'>,
  init: Expression,
  loop: LoopCheck,
): Expression {
  const { name, range } = syntax;
  if (name.text === 'closure' || name.text === 'sortedBy')
    throw new OclError('type', `A Map has no ${name.text}. Use keys() or values() first.`, name.range);
  const variable = { name: '$map', type: init.type };
  const map = (): Expression => reading(variable, init.range);
  const body: BodyCheck = (keys, scope) => {
    const values = syntax.variables.flatMap(({ partner }, index) => {
      if (partner === undefined) return [];
      const value = applied(map(), 'at', reading(keys[index], partner.name.range));
      const type = partner.type === null ? value.type : checking.namespace.resolve(partner.type);
      return { variable: { name: partner.name.text, type }, init: expectType(value, type, `'${partner.name.text}'`) };
    });
    const inner = checking.check(
      syntax.body,
      withVariables(
        scope,
        values.map((each) => each.variable),
      ),
    );
    return values.reduce<Expression>(
      (rest, each) => ({ kind: 'let', ...each, body: rest, type: rest.type, range: rest.range }),
      inner,
    );
  };
  const keys = applied(map(), 'keys');
  let result: Expression;
  if (name.text === 'collectBy' || name.text === 'collectNested') result = checkCollectBy(keys, body, loop);
  else if (name.text !== 'select' && name.text !== 'reject') result = loop(name.text, keys, body);
  else result = applied(map(), 'excludingAll', loop(name.text === 'select' ? 'reject' : 'select', keys, body));
  return { kind: 'let', variable, init, body: result, type: result.type, range };
}
