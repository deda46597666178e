import type { ReadonlyEList } from '@emfkit/common-util';
import { type FeatureCode, type Method, openCode } from '../facts/code.js';
import { hierarchyOf } from '../facts/hierarchy.js';
import { stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { FeatureValue, OperationName } from '../types/feature-types.js';
import type { DerivedName, TypedEObject } from '../types/lineage.js';
import type { EClass } from '../types/metamodel.js';
import { ModelError, unknownName } from '../basics/model-error.js';

/** The code of a derived feature that can also be set. `Result` is what it computes, and `Value` what it is given. */
export interface DerivedFeature<T, Result = unknown, Value = never> {
  /** Computes the value, or an iterable of them. It runs on each read. */
  get(this: void, self: T): Result;
  /** Makes the edits that give the feature this value. Without it the feature is read-only. */
  set?(this: void, self: T, value: Value): void;
}

type CodeOfFeature<T, V> = [V] extends [ReadonlyEList<infer E>]
  ? ((self: T) => Iterable<E> & object) | DerivedFeature<T, Iterable<E> & object, readonly E[]>
  : ((self: T) => V) | DerivedFeature<T, V, V>;

/** One function serves all overloads. The compiler can infer only a fixed number of them. */
type CodeOfOperation<T, Method> = Method extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? (self: T, ...args: A1 | A2 | A3 | A4) => R1 | R2 | R3 | R4
  : never;

type TypedImplementation<T> = {
  readonly [N in (DerivedName<T> & string) | OperationName<T>]?: N extends OperationName<T>
    ? CodeOfOperation<T, T[N]>
    : CodeOfFeature<T, FeatureValue<T, N>>;
};

/**
 * Code for the derived features and operations of a class, by name. A function gets the object, then the arguments.
 * For a typed class the compiler checks names, arguments and results.
 */
export type Implementation<T> = [T] extends [TypedEObject]
  ? TypedImplementation<T>
  : Readonly<Record<string, ((self: T, ...args: never[]) => unknown) | DerivedFeature<T>>>;

/**
 * Gives code to derived features and operations, own or inherited. Subclasses inherit it, and may be given their own.
 * A derived feature without code stores its value like any other.
 */
export function implement<T extends EObject>(eClass: EClass<T>, implementation: NoInfer<Implementation<T>>): void {
  if (stateOf(eClass).extras?.frozen) throw new ModelError('frozen', `Class ${eClass.name} is built in.`);
  const { featuresByName, operations } = hierarchyOf(eClass);
  const parts = Object.entries(implementation as Implementation<EObject>).map(([name, given]) => {
    const feature = featuresByName.get(name);
    const overloads = typeof given === 'function' ? operations.filter((operation) => operation.name === name) : [];
    const isDerived = feature !== undefined && (feature.derived || feature.volatile);
    if (isDerived || overloads.length > 0) return { name, given, feature: isDerived ? feature : null, overloads };
    const derived = [...featuresByName.values()].filter((each) => each.derived || each.volatile);
    const names = [...derived, ...operations].map((each) => each.name);
    throw unknownName(`Class ${eClass.name}`, 'derived feature or operation', name, names);
  });

  const code = openCode(eClass);
  for (const { name, given, feature, overloads } of parts) {
    if (feature !== null)
      code.features.set(feature, (typeof given === 'function' ? { get: given } : given) as FeatureCode);
    else for (const operation of overloads) code.methods.push({ name, operation, body: given as Method['body'] });
  }
}
