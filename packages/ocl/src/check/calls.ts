/** Resolves operators and calls. */
import { libraryOperations } from '../library/library.js';
import { patternName } from '../library/operation.js';
import { OclError, type Range } from '../text/ocl-error.js';
import { ITERATORS, type Name, type Syntax } from '../text/syntax.js';
import type { Expression, TypeOperationName } from '../tree/expression.js';
import { collectionType, conforms, PRIMITIVES, type Type, typeName } from '../types/type.js';
import { Collection, EnumValue, invalid } from '../values/value.js';
import { lookUp, unknownName } from './namespace.js';
import { asCollection, dotted, expectType, fitsType, libraryCall, literal, reading, unlessNull } from './nodes.js';
import { type Checking, entriesOf, expectPostcondition, type Scope } from './scope.js';

const TYPE_OPERATIONS = ['oclIsKindOf', 'oclIsTypeOf', 'oclAsType', 'selectByKind', 'selectByType'] as const;

export function checkOperator(checking: Checking, syntax: Syntax<'operator'>, scope: Scope): Expression {
  const { name, range } = syntax;
  const [source, ...args] = [syntax.source, ...syntax.args].map((each) => checking.check(each, scope));
  const found = libraryCall(source, name.text, args, range) ?? findCall(checking, source, name, args, range);
  if (found !== undefined) return found;
  const types = [source, ...args].map(({ type }) => typeName(type));
  const advice = name.text === '+' && types.includes('String') ? ' Use toString() to make a String.' : '';
  throw new OclError('type', `'${name.text}' does not apply to ${types.join(' and ')}.${advice}`, name.range);
}

export function checkCall(checking: Checking, syntax: Syntax<'call'>, scope: Scope): Expression {
  const { name, navigator, range } = syntax;
  if (name.text === 'allInstances' && syntax.source !== null && syntax.args.length === 0) {
    return allInstances(checking, syntax.source, range);
  }
  const written = syntax.source && checking.check(syntax.source, scope);
  const special = syntax.via
    ? callVia(checking, syntax, syntax.via, scope)
    : falseForNullInUml(syntax, specialCall(checking, syntax, scope));
  const args = special ? [] : syntax.args.map((each) => checking.check(each, scope));
  const callOn = (...sources: Expression[]): Expression => {
    for (const source of sources) {
      const found = special ? special(source) : findCall(checking, source, name, args, range);
      if (found !== undefined) return found;
    }
    throw noSuchCall(
      checking,
      sources.map(({ type }) => type),
      name,
      args,
    );
  };
  if (written === null) {
    return callOn(
      ...entriesOf(scope).flatMap((entry) => (entry.isImplicit ? reading(entry.variable, name.range) : [])),
    );
  }
  const isSafe = navigator.startsWith('?');
  const isArrow = navigator.endsWith('->') && written.type.kind !== 'map';
  return isArrow ? callOn(asCollection(written, isSafe)) : dotted(written, isSafe, callOn);
}

export function allInstances(checking: Checking, source: Syntax, range: Range): Expression {
  const of = typeArgument(checking, source);
  const type = collectionType('Set', of);
  if (of.kind === 'class') return { kind: 'allInstances', eClass: of.eClass, type, range };
  if (of.kind === 'OclInvalid') return literal(invalid, range, type);
  if (of.kind === 'OclVoid') return literal(new Collection('Set', [null]), range, type);
  if (of.kind === 'Boolean') return literal(new Collection('Set', [true, false]), range, type);
  if (of.kind === 'enum') {
    const values = of.eEnum.eLiterals.map((each) => EnumValue.of(each));
    return literal(new Collection('Set', values), range, type);
  }
  throw new OclError('type', `${typeName(of)} has too many instances for allInstances().`, range);
}

function typeArgument({ namespace }: Checking, syntax: Syntax): Type {
  if (syntax.kind === 'type') return namespace.resolve(syntax.type);
  if (syntax.kind === 'name') return namespace.typeAt(syntax.path);
  throw new OclError('type', 'Expected the name of a type here.', syntax.range);
}

/** Whether an argument is the name of a type, and not an expression that gives one, such as `other.oclType()`. */
function isTypeName(syntax: Syntax, scope: Scope): boolean {
  if (syntax.kind !== 'name') return syntax.kind === 'type';
  const entry =
    syntax.path.length === 1 ? entriesOf(scope).find(({ name }) => name === syntax.path[0].text) : undefined;
  return entry?.variable.type.kind !== 'OclType';
}

/** `source.Type::name()`, which runs the body that `Type` has, and no override. */
function callVia(
  checking: Checking,
  syntax: Syntax<'call'>,
  path: readonly Name[],
  scope: Scope,
): (source: Expression) => Expression {
  const { name, range } = syntax;
  const type = checking.namespace.typeAt(path);
  const args = syntax.args.map((each) => checking.check(each, scope));
  return (source) => {
    expectType(source, type, `The source of ${typeName(type)}::${name.text}()`);
    const call = findCall(checking, { ...source, type }, name, args, range);
    if (call === undefined) throw noSuchCall(checking, [type], name, args);
    if (call.kind !== 'call' || type.kind !== 'class') return call;
    const definition = call.member.definitionFor(type.eClass);
    const fixed = {
      via: type.eClass,
      definitionFor: () => definition,
      definitions: () => (definition ? [definition] : []),
    };
    return { ...call, source, member: { ...call.member, ...fixed } };
  };
}

type Step = (source: Expression) => Expression | undefined;

function falseForNullInUml({ name, range }: Syntax<'call'>, step: Step | undefined): Step | undefined {
  if (step === undefined || !range.source.isOfUml || !['oclIsKindOf', 'oclIsTypeOf'].includes(name.text)) return step;
  return (source) => unlessNull(source, step as (each: Expression) => Expression, literal(false, range));
}

/** The calls whose arguments are not values, or that need more than their source. */
function specialCall(checking: Checking, syntax: Syntax<'call'>, scope: Scope): Step | undefined {
  const { args, range } = syntax;
  if (syntax.name.text === 'oclIsInState') throw new OclError('syntax', 'States are not supported.', syntax.name.range);
  if (syntax.name.text === 'oclIsNew' && args.length === 0) {
    expectPostcondition(checking, 'oclIsNew()', range);
    return (source) => ({ kind: 'isNew', source, type: PRIMITIVES.Boolean, range });
  }
  const name: TypeOperationName | undefined = TYPE_OPERATIONS.find((each) => each === syntax.name.text);
  if (name === undefined) return undefined;
  if (args.length !== 1) throw new OclError('type', `${name} takes one type.`, syntax.name.range);
  if ((name === 'oclIsKindOf' || name === 'oclIsTypeOf') && !isTypeName(args[0], scope)) {
    const type = expectType(checking.check(args[0], scope), PRIMITIVES.OclType, `The argument of ${name}`);
    return (source) => libraryCall(source, name, [type], range);
  }
  const target = typeArgument(checking, args[0]);
  return (source) => {
    const node = { kind: 'typeOperation', name, source, target, range } as const;
    if (name.startsWith('ocl')) return { ...node, type: name === 'oclAsType' ? target : PRIMITIVES.Boolean };
    return source.type.kind === 'collection'
      ? { ...node, type: collectionType(source.type.collection, target) }
      : undefined;
  };
}

function findCall(
  checking: Checking,
  source: Expression,
  name: Name,
  args: readonly Expression[],
  range: Range,
): Expression | undefined {
  const fitting = checking.members
    .membersOf(source.type)
    .filter(
      ({ parameters }) =>
        parameters?.length === args.length && parameters.every((type, index) => fitsType(args[index], type)),
    );
  const overloads = lookUp(name, (text) => {
    const named = fitting.filter((member) => member.name === text);
    return named.length > 0 ? named : undefined;
  });
  if (overloads === undefined) return libraryCall(source, name.text, args, range);
  const member = overloads.reduce((best, each) => (isNarrower(each.parameters, best.parameters) ? each : best));
  return { kind: 'call', source, member, args, type: member.type, range };
}

function isNarrower(a: readonly Type[] | null, b: readonly Type[] | null): boolean {
  const within = (x: typeof a, y: typeof a): boolean =>
    x?.every((type, index) => y && conforms(type, y[index])) ?? false;
  return within(a, b) && !within(b, a);
}

function noSuchCall(checking: Checking, types: readonly Type[], name: Name, args: readonly Expression[]): OclError {
  const signatures = types.flatMap((type) => [
    ...checking.members
      .membersOf(type)
      .flatMap((member) =>
        member.parameters ? { name: member.name, parameters: member.parameters.map(typeName) } : [],
      ),
    ...libraryOperations(type).map(({ name, parameters }) => ({ name, parameters: parameters.map(patternName) })),
  ]);
  const wanted = new Set(
    signatures.flatMap((each) => (each.name === name.text ? `(${each.parameters.join(', ')})` : [])),
  );
  if (wanted.size > 0) {
    const given = args.map(({ type }) => typeName(type)).join(', ');
    return new OclError('type', `'${name.text}' takes ${[...wanted].join(' or ')}, not (${given}).`, name.range);
  }
  const [type] = types;
  const problem = `${typeName(type)} has no operation '${name.text}'.`;
  const onSequence = [
    ...libraryOperations(collectionType('Sequence', PRIMITIVES.OclVoid)).map((each) => each.name),
    ...ITERATORS,
  ];
  if (
    type.kind !== 'collection' &&
    type.kind !== 'map' &&
    [...onSequence, 'selectByKind', 'selectByType'].includes(name.text)
  ) {
    return unknownName(`${problem} For an operation of a collection, write '->'.`, name, []);
  }
  if (type.kind === 'collection' && libraryOperations(collectionType('Sequence', type.element), name.text).length > 0) {
    return unknownName(`${problem} It needs an order: use asSequence() or sortedBy().`, name, []);
  }
  const others = type.kind === 'collection' ? [...ITERATORS, 'iterate'] : ['allInstances'];
  return unknownName(problem, name, [...signatures.map((each) => each.name), ...TYPE_OPERATIONS, ...others]);
}
