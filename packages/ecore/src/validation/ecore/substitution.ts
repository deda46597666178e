import { isClass, isEObjectClass } from '../../facts/kinds.js';
import type { EClass, EClassifier, EGenericType, ETypeParameter } from '../../types/metamodel.js';
import { codecForInstanceClass } from '../../values/index.js';

/** A type, with what its type parameters stand for. */
interface Term {
  readonly type: EGenericType;
  readonly bindings: Bindings;
}

type Bindings = ReadonlyMap<ETypeParameter, Term>;

const UNBOUND: Bindings = new Map();

/** Bounds can refer to each other cyclically. A comparison that takes more steps than this counts as successful. */
const MAX_STEPS = 500;

export function isWildcard(type: EGenericType): boolean {
  return type.eClassifier === null && type.eTypeParameter === null;
}

function termOf(type: EGenericType, bindings: Bindings): Term {
  return bindings.get(type.eTypeParameter as ETypeParameter) ?? { type, bindings };
}

function boundOf({ type, bindings }: Term, side: 'eUpperBound' | 'eLowerBound'): Term | null {
  return type[side] && termOf(type[side], bindings);
}

/** The bound of a wildcard, on whichever side it is. */
function limitOf(term: Term): Term | null {
  return boundOf(term, 'eUpperBound') ?? boundOf(term, 'eLowerBound');
}

function argumentsOf({ type, bindings }: Term): Term[] {
  return [...type.eTypeArguments].map((argument) => termOf(argument, bindings));
}

/** What the arguments of a term make of its classifier's parameters. */
function bindingsOf(term: Term): Bindings {
  const parameters = [...(term.type.eClassifier?.eTypeParameters ?? [])];
  const given = argumentsOf(term).slice(0, parameters.length);
  return new Map(given.map((argument, index) => [parameters[index], argument]));
}

/** Each way in which a class inherits from another. Above a class that is met again, nothing is repeated. */
function superTermsOf(eClass: EClass, bindings: Bindings): Term[] {
  const terms = [...eClass.eGenericSuperTypes].map((type) => ({ type, bindings }));
  const entered = new Set<EClassifier>([eClass]);
  for (const term of terms) {
    const superType = term.type.eClassifier;
    if (!isClass(superType) || entered.has(superType)) continue;
    entered.add(superType);
    for (const type of superType.eGenericSuperTypes) terms.push({ type, bindings: bindingsOf(term) });
  }
  return terms;
}

function isSame(a: Term | null, b: Term | null): boolean {
  if (a === null || b === null) return a === b;
  const inJava = ({ type }: Term): unknown => type.eClassifier?.instanceTypeName ?? type.eClassifier;
  return (
    inJava(a) === inJava(b) &&
    a.type.eTypeParameter === b.type.eTypeParameter &&
    isSame(boundOf(a, 'eUpperBound'), boundOf(b, 'eUpperBound')) &&
    isSame(boundOf(a, 'eLowerBound'), boundOf(b, 'eLowerBound')) &&
    everyArgument(a, b, isSame)
  );
}

function everyArgument(a: Term, b: Term, holds: (a: Term, b: Term) => boolean): boolean {
  const [left, right] = [argumentsOf(a), argumentsOf(b)];
  return left.length === right.length && left.every((argument, index) => holds(argument, right[index]));
}

/** Whether the Java class of `type` may extend that of `bound`. Only those of plain values are known; others pass. */
function mayExtend(type: EClassifier, bound: EClassifier): boolean {
  const [name, boundName] = [type.instanceClassName, bound.instanceClassName];
  if (name === null || boundName === null) return type.eTypeParameters.length === bound.eTypeParameters.length;
  if (name === boundName) return true;
  const kind = codecForInstanceClass(name)?.kind;
  if (codecForInstanceClass(boundName) !== undefined || (kind !== undefined && isClass(bound))) return false;
  return boundName !== 'java.lang.Number' || ['integer', 'float', 'bigint', 'decimal', undefined].includes(kind);
}

/** One comparison of a type with a bound. */
class Conformance {
  #steps = 0;

  conforms(term: Term, bound: Term): boolean {
    if (++this.#steps > MAX_STEPS) return true;
    const { eClassifier, eTypeParameter } = term.type;
    const expected = bound.type.eClassifier;
    if (expected?.instanceClassName === 'java.lang.Object') return true;
    if (isWildcard(bound.type)) {
      const limit = limitOf(bound);
      return limit !== null && !isWildcard(term.type) && this.conforms(term, limit);
    }
    if (eTypeParameter !== null) {
      if (eTypeParameter === bound.type.eTypeParameter) return true;
      return eTypeParameter.eBounds.some((own) => this.conforms(termOf(own, term.bindings), bound));
    }
    if (eClassifier === null) {
      const limit = limitOf(term);
      return limit !== null && this.conforms(limit, bound);
    }
    if (expected === null) return false;
    let view: Term | undefined = term;
    if (isClass(eClassifier) && isClass(expected) && eClassifier !== expected) {
      if (isEObjectClass(expected)) return true;
      view = superTermsOf(eClassifier, bindingsOf(term)).find(({ type }) => type.eClassifier === expected);
    } else if (eClassifier !== expected) {
      if (!mayExtend(eClassifier, expected)) return false;
      if (eClassifier.eTypeParameters.length !== expected.eTypeParameters.length) return true;
    }
    if (view === undefined) return false;
    return bound.type.eTypeArguments.length === 0 || everyArgument(view, bound, (a, b) => this.#isAdmitted(a, b));
  }

  /** Whether a type argument is the one that a bound has, or falls within the wildcard there. */
  #isAdmitted(argument: Term, pattern: Term): boolean {
    if (!isWildcard(pattern.type)) return isSame(argument, pattern);
    const upper = boundOf(pattern, 'eUpperBound');
    const lower = boundOf(pattern, 'eLowerBound');
    if (upper !== null) return !argument.type.eLowerBound && this.conforms(limitOf(argument) ?? argument, upper);
    return lower === null || this.conforms(lower, boundOf(argument, 'eLowerBound') ?? argument);
  }
}

/** Whether a type's argument at `index` is within the bounds of its parameter. There is an argument for each. */
export function isValidArgument(type: EGenericType, index: number): boolean {
  const argument = type.eTypeArguments.get(index);
  if (isWildcard(argument) && argument.eUpperBound === null && argument.eLowerBound === null) return true;
  const bindings = bindingsOf({ type, bindings: UNBOUND });
  // Inside the generic class itself, Java also lets its parameters stand for the arguments that they are given.
  return type
    .eClassifier!.eTypeParameters.get(index)
    .eBounds.every((bound) =>
      [UNBOUND, bindings].some((own) => new Conformance().conforms(termOf(argument, own), termOf(bound, bindings))),
    );
}

/** The generic classes that a class inherits from with different type arguments. */
export function conflictingSuperTypes(eClass: EClass): Set<EClassifier> {
  const firsts = new Map<EClassifier, Term>();
  const conflicts = new Set<EClassifier>();
  for (const term of superTermsOf(eClass, UNBOUND)) {
    const superType = term.type.eClassifier;
    if (superType === null || term.type.eTypeArguments.length === 0) continue;
    const first = firsts.get(superType);
    if (first === undefined) firsts.set(superType, term);
    else if (!isSame(first, term)) conflicts.add(superType);
  }
  return conflicts;
}
