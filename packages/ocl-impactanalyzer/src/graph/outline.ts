import {
  childrenOf,
  type Expression,
  freeVariablesOf,
  type Value,
  type Variable,
  variablesDeclaredBy,
} from '@emfkit/ocl/internal';
import { nodesOf } from './activations.js';

/** A condition that is evaluated before some expression, and decides whether that is evaluated at all. */
export interface Guard {
  readonly condition: Expression;
  readonly admits: (value: Value) => boolean;
  /** Distinguishes guards that admit different values of the same condition. */
  readonly sense: string;
}

/** The enclosing expressions of each part of an expression. */
export class Outline {
  readonly #parents = new Map<Expression, Expression>();
  readonly #declarations = new Map<Variable, Expression>();

  constructor(bodies: Iterable<Expression>) {
    for (const node of [...bodies].flatMap(nodesOf)) {
      for (const child of childrenOf(node)) this.#parents.set(child, node);
      for (const variable of variablesDeclaredBy(node)) this.#declarations.set(variable, node);
    }
  }

  parentOf(node: Expression): Expression | undefined {
    return this.#parents.get(node);
  }

  /** Undefined for `self` and for parameters. */
  declarationOf(variable: Variable): Expression | undefined {
    return this.#declarations.get(variable);
  }

  /** The expressions around a node, innermost first, each with the part of it that the node is in. */
  *around(node: Expression): Generator<readonly [outer: Expression, part: Expression]> {
    for (let part = node, outer = this.parentOf(part); outer !== undefined; part = outer, outer = this.parentOf(part))
      yield [outer, part];
  }

  /** The guards of one use of a variable that can be decided from the value of that variable alone. */
  guardsOf(use: Expression<'variable'>): Guard[] {
    return [...this.around(use)]
      .flatMap(([outer, part]) => guardOf(outer, part) ?? [])
      .filter(
        ({ condition }) => freeVariablesOf(condition).has(use.variable) && isCheapTestOf(use.variable, condition),
      );
  }
}

/** Whether a condition needs no other variable, and is likely to cost less than the work that it can save. */
export function isCheapTestOf(variable: Variable, condition: Expression): boolean {
  return (
    [...freeVariablesOf(condition)].every((each) => each === variable) &&
    nodesOf(condition).every(({ kind }) => kind !== 'allInstances' && kind !== 'call')
  );
}

function guardOf(outer: Expression, part: Expression): Guard | undefined {
  if (outer.kind === 'if' && part !== outer.condition) {
    const wanted = part === outer.whenTrue;
    return { condition: outer.condition, admits: (value) => value === wanted, sense: `is ${wanted}` };
  }
  if (outer.kind !== 'library' || part === outer.source || !['and', 'or', 'implies'].includes(outer.operation.name))
    return undefined;
  const decisive = outer.operation.name === 'or';
  return { condition: outer.source, admits: (value) => value !== decisive, sense: `is not ${decisive}` };
}

/** The value of an iterator's body with which an element makes no difference to the result. */
export function neutralValueOf({ name, variables }: Expression<'iterator'>): boolean | undefined {
  if (variables.length > 1) return undefined;
  return ['forAll', 'reject'].includes(name) ? true : ['exists', 'select', 'one'].includes(name) ? false : undefined;
}

/**
 * The _premise_ of a loop: a part of its body which, if it is false, gives the body its neutral value whatever the rest
 * is.
 */
export function premiseOf(loop: Expression<'iterator'>): Expression | null {
  const { body } = loop;
  const operator = neutralValueOf(loop) ? 'implies' : 'and';
  return body.kind === 'library' && body.operation.name === operator ? body.source : null;
}

/** An expression as it was written, on one line. */
export function textOf({ range: { source, start, end } }: Expression): string {
  const text = source.text.slice(start, end).replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 28)} … ${text.slice(-28)}` : text;
}
