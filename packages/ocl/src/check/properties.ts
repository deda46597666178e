/** Resolves names and `source.name`. */
import { type EClass, type EReference, isClass } from '@emfkit/ecore';
import { OclError } from '../text/ocl-error.js';
import type { Name, Syntax } from '../text/syntax.js';
import type { Expression } from '../tree/expression.js';
import { classType, collectionType, isSubclass, type Type, typeName } from '../types/type.js';
import { EnumValue, TypeValue } from '../values/value.js';
import { allInstances } from './calls.js';
import { lookUp, unknownName } from './namespace.js';
import { dotted, libraryCall, literal, reading } from './nodes.js';
import { type Checking, entriesOf, expectPostcondition, type Scope } from './scope.js';

const EMOF = 'http://schema.omg.org/spec/MOF/2.0/emof.xml';
const ROLE_NAME = 'Property.oppositeRoleName';
/** The operations that may also be written as features. */
const WITHOUT_PARENTHESES = ['oclContainer', 'oclContents', 'name'];

type Access = Pick<Syntax<'property'>, 'name' | 'qualifier' | 'atPre' | 'range'>;

export function checkName(checking: Checking, { path, atPre, range }: Syntax<'name'>, scope: Scope): Expression {
  const { namespace } = checking;
  const name = path[path.length - 1];
  if (path.length > 1) {
    const owner = namespace.findType(path.slice(0, -1));
    if (owner?.kind !== 'enum') return literal(new TypeValue(namespace.typeAt(path)), range);
    const found = lookUp(name, (text) => owner.eEnum.getEEnumLiteral(text));
    if (found !== undefined) return literal(EnumValue.of(found), range);
    const names = owner.eEnum.eLiterals.map((each) => each.name);
    throw unknownName(`Enumeration ${owner.eEnum.name} has no literal '${name.text}'.`, name, names);
  }

  const entries = entriesOf(scope);
  const declared = entries.find((entry) => entry.name === name.text);
  if (declared !== undefined && atPre) throw new OclError('type', '@pre is for features, not for variables.', range);
  if (declared !== undefined) return reading(declared.variable, range);
  const access = { name, qualifier: null, atPre, range };
  const sources = entries.filter((entry) => entry.isImplicit).map((entry) => reading(entry.variable, range));
  for (const source of sources) {
    const found = findProperty(checking, source, access) ?? findOpposite(checking, source, access, false);
    if (found !== undefined) return found;
  }
  const type = namespace.findType(path);
  if (type !== undefined) return literal(new TypeValue(type), range);
  for (const source of sources) {
    const found = findOpposite(checking, source, access, true);
    if (found !== undefined) return found;
  }
  if (name.text === 'oclLocale') return literal('en_US', range);
  throw unknownName(`There is no variable, feature or type '${name.text}' here.`, name, [
    ...entries.flatMap((entry) => entry.name ?? []),
    ...sources.flatMap((source) => propertyNames(checking, source.type)),
    ...namespace.typeNames(),
  ]);
}

export function checkProperty(checking: Checking, syntax: Syntax<'property'>, scope: Scope): Expression {
  const { name, navigator, range } = syntax;
  if (name.text === 'allInstances') return allInstances(checking, syntax.source, range);
  return dotted(checking.check(syntax.source, scope), navigator === '?.', (source) => {
    const found = findProperty(checking, source, syntax) ?? findOpposite(checking, source, syntax, true);
    if (found !== undefined) return found;
    const isOperation = checking.members.membersOf(source.type).some((member) => member.name === name.text);
    const problem = `${typeName(source.type)} has no feature '${name.text}'.`;
    if (isOperation && syntax.qualifier === null)
      throw unknownName(`${problem} To call the operation, add parentheses.`, name, []);
    throw unknownName(problem, name, propertyNames(checking, source.type));
  });
}

function propertyNames({ members }: Checking, type: Type): string[] {
  if (type.kind === 'tuple') return [...type.parts.keys()];
  return members.membersOf(type).flatMap((member) => (member.parameters === null ? member.name : []));
}

function findProperty(
  checking: Checking,
  source: Expression,
  { name, qualifier, atPre, range }: Access,
): Expression | undefined {
  if (qualifier !== null) return undefined;
  const part = source.type.kind === 'tuple' ? source.type.parts.get(name.text) : undefined;
  if (part !== undefined && !atPre) return { kind: 'tuplePart', source, name: name.text, type: part, range };
  const members = checking.members.membersOf(source.type);
  const member = lookUp(name, (text) => members.find((each) => each.name === text && each.parameters === null));
  if (member === undefined) {
    return WITHOUT_PARENTHESES.includes(name.text) && !atPre ? libraryCall(source, name.text, [], range) : undefined;
  }
  if (atPre) expectPostcondition(checking, '@pre', range);
  if (atPre && (member.feature?.derived !== false || member.definitions().length > 0)) {
    throw new OclError('type', `@pre is supported on stored features, and '${member.name}' is derived.`, range);
  }
  return { kind: 'property', source, member, atPre, type: member.type, range };
}

/**
 * Backward navigation of a reference, by the role that an annotation names or, with `byClass`, by the class that has
 * the reference.
 */
function findOpposite(
  checking: Checking,
  source: Expression,
  access: Access,
  byClass: boolean,
): Expression | undefined {
  const { name, qualifier, range } = access;
  const target = source.type;
  if (target.kind !== 'class' || access.atPre) return undefined;
  const found = checking.members.classes.flatMap((owner) =>
    owner.eReferences
      .filter((reference) => roleOf(reference) === name.text || (byClass && namesClass(name, owner.name)))
      .filter(({ eType, derived }) => isClass(eType) && isSubclass(target.eClass, eType) && !derived)
      .filter((reference) => (qualifier === null ? reference.eOpposite === null : reference.name === qualifier.text))
      .map((reference) => ({ owner, reference })),
  );
  if (found.length === 0) return findExtension(checking, source, target.eClass, access);
  if (found.length > 1) {
    const choices = found.map(({ owner, reference }) => `${owner.name}[${reference.name}]`).join(' or ');
    throw new OclError('type', `Several references lead here from '${name.text}'. Write ${choices}.`, name.range);
  }
  const [{ owner, reference }] = found;
  const type = reference.containment ? classType(owner) : collectionType('Set', classType(owner));
  return { kind: 'opposite', source, reference, type, range };
}

/**
 * In the constraints of a UML profile, `extension_Priest` is the application of that stereotype to an element, or null.
 */
function findExtension(
  { members }: Checking,
  source: Expression,
  element: EClass,
  { name, range }: Access,
): Expression | undefined {
  const stereotype = name.text.startsWith('extension_')
    ? members.classes.find((each) => `extension_${each.name}` === name.text)
    : undefined;
  const reference = stereotype?.eAllReferences.find(
    ({ name, eType }) => name.startsWith('base_') && isClass(eType) && isSubclass(element, eType),
  );
  return stereotype && reference && { kind: 'opposite', source, reference, type: classType(stereotype), range };
}

function namesClass({ text }: Name, className: string | null): boolean {
  return text === className || text === className?.replace(/^./u, (first) => first.toLowerCase());
}

function roleOf(reference: EReference): string | null | undefined {
  if (reference.eAnnotations.length === 0) return undefined;
  return (
    reference.getEAnnotation(EMOF)?.details.getValue(ROLE_NAME) ??
    reference.getEAnnotation(`${EMOF}#${ROLE_NAME}`)?.details.getValue('body')
  );
}
