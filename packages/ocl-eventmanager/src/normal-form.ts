import type { Condition, EventFilter } from './event-filter.js';

/** A condition that has no operands. */
export type Atom = Exclude<Condition, { readonly test: 'and' | 'or' | 'not' }>;

/** Atoms that must all hold, by what they test. */
export type Clause = Readonly<Partial<Record<Atom['test'], Atom>>>;

/**
 * The normal form can grow exponentially. Past this many clauses, an operand is not indexed, and only the filter itself
 * tests it.
 */
const MOST_CLAUSES = 1024;

/**
 * A filter's disjunctive normal form: clauses of which at least one holds whenever the filter matches. It leaves out
 * what a table cannot look up, namely negated atoms, and all but the first atom of each test. So an event that passes a
 * clause must still be checked against the filter.
 */
export function clausesOf({ condition }: EventFilter, isNegated = false): Clause[] {
  if (condition.test === 'not') return clausesOf(condition.operand, !isNegated);
  if (!('operands' in condition)) return [isNegated ? {} : { [condition.test]: condition }];
  const operands = condition.operands.map((operand) => clausesOf(operand, isNegated));
  if ((condition.test === 'or') !== isNegated) return operands.flat();
  return operands.reduce(
    (left, right) =>
      left.length > 1 && left.length * right.length > MOST_CLAUSES
        ? left
        : left.flatMap((a) => right.flatMap((b) => both(a, b))),
    [{}],
  );
}

/** The clause for two that must both hold, or none if they cannot: an event has one kind and one feature. */
function both(a: Clause, b: Clause): Clause[] {
  const contradicts = (test: 'kind' | 'feature'): boolean =>
    a[test] !== undefined && b[test] !== undefined && a[test][test as keyof Atom] !== b[test][test as keyof Atom];
  return contradicts('kind') || contradicts('feature') ? [] : [{ ...b, ...a }];
}
