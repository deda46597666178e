import type { DynamicEObject } from '../types/e-object.js';
import type { EClass, EOperation, EPackage, EStructuralFeature } from '../types/metamodel.js';
import type { ConstraintProvider } from '../validation/constraint.js';
import type { ClassCode } from './code.js';
import { noteEdit } from './version.js';

/**
 * Gives metamodels their behaviour from their own annotations, in a language such as OCL. A delegate is asked when a
 * class is used, and again after any edit of the class's metamodel, so it should answer quickly and compile later. Code
 * given with `implement` takes precedence.
 */
export interface Delegate {
  /** The code that computes a feature's value, or an iterable of them. */
  derive?(feature: EStructuralFeature): ((self: DynamicEObject) => unknown) | undefined;
  /** The code of an operation. */
  invoke?(operation: EOperation): ((self: DynamicEObject, ...args: unknown[]) => unknown) | undefined;
  /** The constraints that `validate` checks along with the built-in ones. */
  readonly constraints?: ConstraintProvider;
}

/** A delegate that can also give a class setters, and code for what it inherits. */
export interface ClassDelegate extends Delegate {
  codeOf(eClass: EClass): ClassCode;
}

/** The delegates of each resource set, and of each package that was added to a set. Null until there is a delegate. */
let delegatesByHolder: WeakMap<object, readonly Delegate[]> | null = null;

export function addDelegates(holder: object, delegates: readonly Delegate[]): void {
  if (delegates.every((each) => delegatesIn(holder).includes(each))) return;
  (delegatesByHolder ??= new WeakMap()).set(holder, [...new Set([...delegatesIn(holder), ...delegates])]);
  noteEdit(holder);
}

export function anyDelegates(): boolean {
  return delegatesByHolder !== null;
}

/** The delegates that a resource set was given. */
export function delegatesIn(holder: object | null | undefined): readonly Delegate[] {
  return (holder && delegatesByHolder?.get(holder)) ?? [];
}

/** The delegates of the resource set that has the package of a class. */
export function delegatesOf(eClass: EClass): readonly Delegate[] {
  if (delegatesByHolder === null) return [];
  const holders: (object | null | undefined)[] = [eClass.eResource()?.resourceSet];
  for (let each: EPackage | null = eClass.ePackage; each !== null; each = each.eSuperPackage) holders.push(each);
  return [...new Set(holders.flatMap(delegatesIn))];
}

/** The code that delegates give to what a class declares itself. The first delegate comes last, and so prevails. */
export function delegatedCodeOf(eClass: EClass): ClassCode[] {
  return delegatesOf(eClass)
    .toReversed()
    .map(
      (delegate) =>
        (delegate as Partial<ClassDelegate>).codeOf?.(eClass) ?? {
          features: new Map(
            eClass.eStructuralFeatures.toArray().flatMap((feature) => {
              const get = delegate.derive?.(feature);
              return get ? [[feature, { get }] as const] : [];
            }),
          ),
          methods: eClass.eOperations.toArray().flatMap((operation) => {
            const body = delegate.invoke?.(operation);
            return body ? [{ name: operation.name, operation, body }] : [];
          }),
        },
    );
}
