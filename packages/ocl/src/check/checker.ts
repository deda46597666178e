import { LIMITS } from '../text/limits.js';
import { OclError } from '../text/ocl-error.js';
import type { Declaration, Syntax } from '../text/syntax.js';
import { tooDeep } from '../text/token-reader.js';
import type { Expression, Variable } from '../tree/expression.js';
import { collectionType, commonType, partsOf, PRIMITIVES, type Type } from '../types/type.js';
import { integer, real } from '../values/numbers.js';
import { invalid, TypeValue } from '../values/value.js';
import { checkCall, checkOperator } from './calls.js';
import { checkDatum, checkMap, checkObject } from './literals.js';
import { checkLoop } from './loops.js';
import { type Namespace, refuseDuplicates } from './namespace.js';
import { expectType, literal } from './nodes.js';
import { checkName, checkProperty } from './properties.js';
import { type Checking, type Members, type Scope, withVariables } from './scope.js';

/** The context of an expression, and the variables that it is given. */
export interface Setting {
  readonly namespace: Namespace;
  readonly members: Members;
  readonly self: Variable;
  readonly parameters: readonly Variable[];
  readonly isPostcondition?: boolean;
}

/** Resolves the names of an expression and checks its types. Throws an `OclError` at the first fault. */
export function check(
  syntax: Syntax,
  { namespace, members, self, parameters, isPostcondition = false }: Setting,
): Expression {
  const outer: Scope = { name: 'self', variable: self, isImplicit: true, outer: null };
  const scope = withVariables(outer, self.name === 'self' ? parameters : [self, ...parameters]);
  return new Checker(namespace, members, isPostcondition).check(syntax, scope);
}

/**
 * A loop whose variable turns out to have too narrow a type checks its body again, which doubles the work at each level
 * of nesting.
 */
const MAX_REPEATS = 256;

class Checker implements Checking {
  readonly #visits = new Map<Syntax, number>();
  #depth = 0;

  constructor(
    readonly namespace: Namespace,
    readonly members: Members,
    readonly isPostcondition: boolean,
  ) {}

  check(syntax: Syntax, scope: Scope): Expression {
    if (++this.#depth > LIMITS.nesting) throw tooDeep(syntax.range);
    const node = this.#check(syntax, scope);
    this.#depth--;
    if (partsOf(node.type) > LIMITS.typeParts)
      throw new OclError('limit', 'The type of this is too large.', syntax.range);
    return node;
  }

  #check(syntax: Syntax, scope: Scope): Expression {
    const { range } = syntax;
    switch (syntax.kind) {
      case 'literal':
        return literal(typeof syntax.value === 'bigint' ? integer(syntax.value) : syntax.value, range);
      case 'real':
        return literal(real(syntax.value), range);
      case 'invalid':
        return literal(invalid, range);
      case 'unlimited':
        return literal(Infinity, range);
      case 'type':
        return literal(new TypeValue(this.namespace.resolve(syntax.type)), range);
      case 'name':
        return checkName(this, syntax, scope);
      case 'property':
        return checkProperty(this, syntax, scope);
      case 'operator':
        return checkOperator(this, syntax, scope);
      case 'call':
        return checkCall(this, syntax, scope);
      case 'loop':
        this.#countVisit(syntax);
        return checkLoop(this, syntax, scope);
      case 'collection':
        return this.#collection(syntax, scope);
      case 'map':
        return checkMap(this, syntax, scope);
      case 'object':
        return checkObject(this, syntax, scope);
      case 'datum':
        return checkDatum(this, syntax);
      case 'tuple': {
        refuseDuplicates(syntax.parts);
        const parts = syntax.parts.map((part) => this.#declare(part, scope));
        const type: Type = {
          kind: 'tuple',
          parts: new Map(parts.map(({ variable }) => [variable.name, variable.type])),
        };
        return { kind: 'tuple', parts: new Map(parts.map(({ variable, init }) => [variable.name, init])), type, range };
      }
      case 'let': {
        const { variable, init } = this.#declare(syntax.variable, scope);
        const body = this.check(syntax.body, withVariables(scope, [variable]));
        return { kind: 'let', variable, init, body, type: body.type, range };
      }
      case 'if': {
        const condition = expectType(this.check(syntax.condition, scope), PRIMITIVES.Boolean, 'A condition');
        const whenTrue = this.check(syntax.whenTrue, scope);
        const whenFalse = this.check(syntax.whenFalse, scope);
        return { kind: 'if', condition, whenTrue, whenFalse, type: commonType(whenTrue.type, whenFalse.type), range };
      }
    }
  }

  #countVisit(syntax: Syntax): void {
    const visits = (this.#visits.get(syntax) ?? 0) + 1;
    this.#visits.set(syntax, visits);
    if (visits > MAX_REPEATS)
      throw new OclError('limit', 'Too many nested loops need their types inferred. Declare them.', syntax.range);
  }

  #declare(
    { name, type: declared, init: syntax }: Declaration,
    scope: Scope,
  ): { variable: Variable; init: Expression } {
    const init = this.check(syntax as Syntax, scope);
    const type = declared === null ? init.type : this.namespace.resolve(declared);
    return { variable: { name: name.text, type }, init: expectType(init, type, `The value of '${name.text}'`) };
  }

  #collection(
    { collection, element: declared, parts: written, range }: Syntax<'collection'>,
    scope: Scope,
  ): Expression {
    if (collection === 'Collection')
      throw new OclError('type', 'Collection is abstract. Write Set, OrderedSet, Sequence or Bag.', range);
    const bound = (syntax: Syntax): Expression =>
      expectType(this.check(syntax, scope), PRIMITIVES.Integer, 'The bound of a range');
    const parts = written.map(({ first, last }) =>
      last === null ? { first: this.check(first, scope), last } : { first: bound(first), last: bound(last) },
    );
    const types = parts.map(({ first, last }) => (last === null ? first.type : PRIMITIVES.Integer));
    const element = declared === null ? types.reduce(commonType, PRIMITIVES.OclVoid) : this.namespace.resolve(declared);
    for (const { first } of parts) expectType(first, element, 'An element');
    return { kind: 'collection', parts, type: collectionType(collection, element), range };
  }
}
