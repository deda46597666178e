import type { EObject, ModelNotification } from '../types/e-object.js';
import type { FeatureNotification } from '../types/feature-notification.js';
import type { CheckedName, FeatureName } from '../types/feature-types.js';
import type { TypedEObject } from '../types/lineage.js';
import type { EClass } from '../types/metamodel.js';
import { unknownName } from '../basics/model-error.js';

/**
 * Whether a notification is about an instance of `eClass` and the feature `name`, or any feature if `name` is left out.
 * It narrows the types of the notifier and the values. Throws if the class has no such feature.
 */
export function isChangeOf<T extends EObject, N extends string = string>(
  change: ModelNotification,
  eClass: EClass<T>,
  name?: CheckedName<T extends TypedEObject ? T : TypedEObject, N, FeatureName<T>>,
): change is FeatureNotification<T, N> {
  if (name === undefined) return change.feature !== null && eClass.isInstance(change.notifier);
  const feature = eClass.getEStructuralFeature(name as string);
  if (feature !== null) return change.feature === feature && eClass.isInstance(change.notifier);
  const names = eClass.eAllStructuralFeatures.map((each) => each.name);
  throw unknownName(`Class ${eClass.name}`, 'feature', name, names);
}
