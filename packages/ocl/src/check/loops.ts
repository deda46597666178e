/** Checks iterators and `iterate`. */
import { findOperation } from '../library/library.js';
import { OclError } from '../text/ocl-error.js';
import type { Declaration, IteratorName, Syntax } from '../text/syntax.js';
import type { Expression, Variable } from '../tree/expression.js';
import {
  type CollectionType,
  collectionType,
  commonType,
  conforms,
  elementOf,
  innermost,
  isOrdered,
  isUnique,
  PRIMITIVES,
  type Type,
  typeName,
} from '../types/type.js';
import { type BodyCheck, checkCollectBy, checkMapLoop, type LoopCheck } from './map-loops.js';
import { refuseDuplicates } from './namespace.js';
import { asCollection, collectedType, expectType } from './nodes.js';
import { type Checking, type Scope, withVariables } from './scope.js';

export function checkLoop(checking: Checking, syntax: Syntax<'loop'>, scope: Scope): Expression {
  const { accumulator, variables } = syntax;
  const written = checking.check(syntax.source, scope);
  const partners = variables.flatMap(({ partner }) => partner ?? []);
  refuseDuplicates([...variables, ...partners, ...(accumulator === null ? [] : [accumulator])]);
  const loop: LoopCheck = (name, source, body) => {
    const parts = { syntax, source: asCollection(source, syntax.navigator === '?->'), checkBody: body, scope };
    return accumulator === null
      ? checkIterator(checking, name as IteratorName, parts)
      : checkIterate(checking, accumulator, parts);
  };
  if (written.type.kind === 'map') return checkMapLoop(checking, syntax, written, loop);
  if (partners.length > 0)
    throw new OclError('type', 'Only a loop over a Map has a variable for values.', partners[0].name.range);
  const body: BodyCheck = (_, inner) => checking.check(syntax.body, inner);
  return syntax.name.text === 'collectBy' ? checkCollectBy(written, body, loop) : loop(syntax.name.text, written, body);
}

interface LoopParts {
  readonly syntax: Syntax<'loop'>;
  readonly source: Expression & { readonly type: CollectionType };
  readonly checkBody: BodyCheck;
  readonly scope: Scope;
}

function checkIterator(
  checking: Checking,
  name: IteratorName,
  { syntax, source, checkBody, scope }: LoopParts,
): Expression {
  const { range } = syntax;
  if (syntax.variables.length > 1 && name !== 'forAll' && name !== 'exists') {
    throw new OclError('type', `${syntax.name.text} takes one variable.`, syntax.variables[1].name.range);
  }
  const over = (element: Type): { variables: Variable[]; body: Expression } => {
    const [variables, inner] = declare(checking, syntax, element, scope);
    return { variables, body: checkBody(variables, inner) };
  };
  let loop = over(source.type.element);
  if (name === 'closure') {
    // The body also runs on what it finds, so its variable must be wide enough for that.
    const wider = commonType(loop.variables[0].type, elementOf(loop.body.type));
    if (!conforms(wider, loop.variables[0].type) && wider.kind !== 'OclAny') loop = over(wider);
  }
  return {
    kind: 'iterator',
    name,
    source,
    ...loop,
    type: resultType(name, source.type, loop.variables[0], loop.body),
    range,
  };
}

function declare({ namespace }: Checking, syntax: Syntax<'loop'>, element: Type, outer: Scope): [Variable[], Scope] {
  if (syntax.variables.length === 0) {
    const variable = { name: '$each', type: element };
    return [[variable], { name: null, variable, isImplicit: true, outer }];
  }
  const variables = syntax.variables.map(({ name, type: declared }) => {
    const type = declared === null ? element : namespace.resolve(declared);
    if (conforms(element, type)) return { name: name.text, type };
    const advice = conforms(type, element) ? ` Use selectByKind(${typeName(type)}) first.` : '';
    throw new OclError('type', `'${name.text}' must take elements of type ${typeName(element)}.${advice}`, name.range);
  });
  return [variables, withVariables(outer, variables)];
}

function resultType(name: IteratorName, source: CollectionType, variable: Variable, body: Expression): Type {
  const { collection, element } = source;
  switch (name) {
    case 'collect':
      return collectedType(source, innermost(body.type));
    case 'collectNested':
      return collectedType(source, body.type);
    case 'isUnique':
      return PRIMITIVES.Boolean;
    case 'closure':
      expectType({ ...body, type: elementOf(body.type) }, variable.type, 'What the body of closure finds');
      return collectionType(
        collection === 'Collection' ? collection : isOrdered(collection) ? 'OrderedSet' : 'Set',
        variable.type,
      );
    case 'sortedBy':
      if (findOperation(body.type, '<', [body.type]) === undefined) {
        throw new OclError('type', `sortedBy needs numbers, strings or dates, not ${typeName(body.type)}.`, body.range);
      }
      return collectionType(
        collection === 'Collection' ? collection : isUnique(collection) ? 'OrderedSet' : 'Sequence',
        element,
      );
    default:
      expectType(body, PRIMITIVES.Boolean, `The body of ${name}`);
      return name === 'select' || name === 'reject' ? source : name === 'any' ? element : PRIMITIVES.Boolean;
  }
}

function checkIterate(
  checking: Checking,
  declaration: Declaration,
  { syntax, source, checkBody, scope }: LoopParts,
): Expression {
  const name = declaration.name.text;
  const [variables, inner] = declare(checking, syntax, elementOf(source.type), scope);
  const init = checking.check(declaration.init as Syntax, scope);
  const having = (type: Type): { accumulator: Variable; body: Expression } => {
    const accumulator = { name, type };
    return { accumulator, body: checkBody(variables, withVariables(inner, [accumulator])) };
  };
  let loop = having(declaration.type === null ? init.type : checking.namespace.resolve(declaration.type));
  // Without a declared type, an initial value such as `Set{}` or `0` gets the wider type of the body.
  if (declaration.type === null && !conforms(loop.body.type, init.type))
    loop = having(commonType(init.type, loop.body.type));
  const { type } = loop.accumulator;
  expectType(init, type, `The start of '${name}'`);
  expectType(loop.body, type, 'The body of iterate');
  return { kind: 'iterate', source, variables, init, ...loop, type, range: syntax.range };
}
