import type { EObject, ETypedElement } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { type Evaluator, evaluatorOf } from '../evaluate/compiler.js';
import { OclError, type Range } from '../text/ocl-error.js';
import type { Body, Variable } from '../tree/expression.js';
import { typeName } from '../types/type.js';
import { fromPlain, toModel } from '../values/conversion.js';
import { printValue } from '../values/printing.js';
import { invalid, type Value } from '../values/value.js';

const evaluators = new WeakMap<Body, Evaluator>();

/** Takes `self`, then the parameters. By default it has the options of the body. */
export function evaluatorOfBody(body: Body): Evaluator {
  let evaluator = evaluators.get(body);
  if (evaluator === undefined)
    evaluators.set(body, (evaluator = evaluatorOf(body.expression, [body.self, ...body.parameters], body.options)));
  return evaluator;
}

/** The value that a caller gives to a variable. Throws if it does not have the variable's type. */
export function argumentFor({ name, type }: Variable, given: unknown, range: Range): Value {
  const value = fromPlain(given, type);
  if (value !== undefined) return value;
  const found = given === undefined ? 'has no value' : `is ${describeValue(given)}`;
  throw new OclError('argument', `'${name}' must be of type ${typeName(type)}, but ${found}.`, range);
}

/** Evaluates a body for the model: as the value of a feature, or as the result of an operation. */
export function valueFor(element: ETypedElement, body: Body, self: EObject, args: readonly unknown[]): unknown {
  const { range } = body.expression;
  const value = evaluatorOfBody(body)([
    self,
    ...body.parameters.map((each, index) => argumentFor(each, args[index], range)),
  ]);
  const result = toModel(value, element);
  if (result !== undefined) return result;
  const fault = value === invalid ? 'invalid' : `${printValue(value)}, which ${element.eType?.name} cannot hold`;
  throw new OclError('invalid', `For ${printValue(self)}, '${element.name}' is ${fault}.`, range);
}
