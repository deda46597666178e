import type { EClass } from '@emfkit/ecore';
import { OclError, type Range } from '../text/ocl-error.js';
import type { Syntax } from '../text/syntax.js';
import type { Expression, Member, Variable } from '../tree/expression.js';
import type { Type } from '../types/type.js';
import type { Namespace } from './namespace.js';

/** The variables in scope, innermost first. The features of an implicit one can be named without it. */
export interface Scope {
  readonly name: string | null;
  readonly variable: Variable;
  readonly isImplicit: boolean;
  readonly outer: Scope | null;
}

export function withVariables(scope: Scope, variables: readonly Variable[]): Scope {
  return variables.reduce<Scope>(
    (outer, variable) => ({ name: variable.name, variable, isImplicit: false, outer }),
    scope,
  );
}

export function entriesOf(scope: Scope): Scope[] {
  const entries: Scope[] = [];
  for (let each: Scope | null = scope; each !== null; each = each.outer) entries.push(each);
  return entries;
}

/** The features and operations that types have. */
export interface Members {
  readonly classes: readonly EClass[];
  /** The most specific first. */
  membersOf(type: Type): readonly Member[];
}

/** What the parts of the checker need of the whole. */
export interface Checking {
  readonly namespace: Namespace;
  readonly members: Members;
  readonly isPostcondition: boolean;
  check(syntax: Syntax, scope: Scope): Expression;
}

export function expectPostcondition({ isPostcondition }: Checking, what: string, range: Range): void {
  if (!isPostcondition) throw new OclError('type', `${what} is only for postconditions.`, range);
}
