import type { Constraint, EClass, EObject, EStructuralFeature } from '@emfkit/ecore';
import { expectType } from '../check/nodes.js';
import type { Evaluator } from '../evaluate/compiler.js';
import { OclError } from '../text/ocl-error.js';
import type { Body, Expression } from '../tree/expression.js';
import { childrenOf } from '../tree/traversal.js';
import { PRIMITIVES } from '../types/type.js';
import { invalid } from '../values/value.js';
import { evaluatorOfBody } from './compiled.js';

/**
 * A constraint that is written in OCL. It holds only where it is `true`: `null` and `invalid` violate it too. If its
 * test uses `self` only to read one feature, that is its `feature`.
 */
export interface Invariant extends Constraint<EObject> {
  /** Its OCL, as written. */
  readonly text: string;
}

/** The trees of a condition: the test, and the message for when that is false. */
export interface Condition {
  readonly test: Body;
  readonly message: Body | null;
}

/** Takes a Boolean, or OCLinEcore's `Tuple{status = ..., message = ...}` with or without a `.status` after it. */
export function conditionOf(
  variables: Omit<Body, 'expression'>,
  written: Expression,
  message: Expression | null,
): Condition {
  const tuple = written.kind === 'tuplePart' && written.name === 'status' ? written.source : written;
  const part = (name: string): Expression | undefined => {
    if (tuple.kind === 'tuple') return tuple.parts.get(name);
    const type = tuple.type.kind === 'tuple' ? tuple.type.parts.get(name) : undefined;
    return type && { kind: 'tuplePart', source: tuple, name, type, range: tuple.range };
  };
  const test = expectType(part('status') ?? written, PRIMITIVES.Boolean, 'A constraint');
  const text = message ?? (test === written ? undefined : part('message'));
  return {
    test: { ...variables, expression: test },
    message: text ? { ...variables, expression: expectType(text, PRIMITIVES.String, 'A message') } : null,
  };
}

const conditions = new WeakMap<object, () => Condition>();

/** The trees of a constraint, if it is written in OCL. Throws the `OclError` of embedded OCL that is faulty. */
export function conditionOfInvariant(constraint: object): Condition | undefined {
  return conditions.get(constraint)?.();
}

/** `read` is called on first need, and may throw. */
export function createInvariant(name: string, context: EClass, text: string, read: () => Condition): Invariant {
  let condition: Condition | undefined;
  let test: Evaluator | undefined;
  const known = (): Condition => (condition ??= read());
  const check = (object: EObject): boolean | string => {
    const result = (test ??= evaluatorOfBody(known().test))([object]);
    if (result === true) return true;
    if (result !== false)
      return `the constraint ${name} is ${result === invalid ? 'invalid' : 'null'}, not true or false.`;
    const { message } = known();
    const said = message && evaluatorOfBody(message)([object]);
    return typeof said === 'string' && said !== '' ? said : false;
  };
  let features: readonly (EStructuralFeature | null)[] | undefined;
  const invariant = {
    name,
    context,
    text,
    check,
    get feature(): EStructuralFeature | undefined {
      try {
        features ??= usesOfSelf(known().test);
      } catch (error) {
        // Faulty OCL is for `check` to report.
        if (!(error instanceof OclError)) throw error;
      }
      return features?.length === 1 ? (features[0] ?? undefined) : undefined;
    },
  };
  conditions.set(invariant, known);
  return invariant;
}

/** The features that are read from `self`, each once. Null stands for any other use of it. */
function usesOfSelf({ self, expression }: Body): (EStructuralFeature | null)[] {
  const isSelf = (node: Expression): boolean => node.kind === 'variable' && node.variable === self;
  const usesIn = (node: Expression): (EStructuralFeature | null)[] => {
    if (node.kind === 'property' && isSelf(node.source)) return [node.member.feature];
    return isSelf(node) ? [null] : childrenOf(node).flatMap(usesIn);
  };
  return [...new Set(usesIn(expression))];
}
