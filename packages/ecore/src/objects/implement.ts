import { type FeatureCode, type Method, openCode } from '../facts/code.js';
import { hierarchyOf } from '../facts/hierarchy.js';
import { stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { EClass } from '../types/metamodel.js';
import { ModelError, unknownName } from '../types/model-error.js';

/** The code of a derived feature that can also be set. */
export interface DerivedFeature<T> {
  /** Computes the value, or an iterable of them. It runs on each read. */
  get(this: void, self: T): unknown;
  /** Makes the edits that give the feature this value. Without it the feature is read-only. */
  set?(this: void, self: T, value: never): void;
}

/** Code for the derived features and operations of a class, by name. A function gets the object, then the arguments. */
export type Implementation<T> = Readonly<Record<string, ((self: T, ...args: never[]) => unknown) | DerivedFeature<T>>>;

/**
 * Gives code to derived features and operations, own or inherited. Subclasses inherit it, and may be given their own.
 * A derived feature without code stores its value like any other.
 */
export function implement<T extends EObject>(eClass: EClass<T>, implementation: Implementation<T>): void {
  if (stateOf(eClass).extras?.frozen) throw new ModelError('frozen', `Class ${eClass.name} is built in.`);
  const { featuresByName, operations } = hierarchyOf(eClass);
  const parts = Object.entries(implementation).map(([name, given]) => {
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
