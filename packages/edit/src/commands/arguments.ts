import { type EStructuralFeature, type FeatureMapEntry, isEObject } from '@emfkit/ecore';
import { traitsOf } from '@emfkit/ecore/internal';
import type { EditingDomain } from '../editing-domain.js';
import type { FeatureReference } from './request.js';

/** The feature that a `FeatureReference` stands for. Throws for a name that the owner's class does not have. */
export function featureOf(domain: EditingDomain, owner: unknown, feature: FeatureReference): EStructuralFeature | null {
  if (typeof feature !== 'string') return feature;
  const object = domain.providers.unwrap(owner);
  return isEObject(object) ? traitsOf(object, feature).feature : null;
}

/** The values of a collection, or a single value alone. Text and bytes are single values. */
export function valuesIn(values: unknown): unknown[] {
  if (isEObject(values)) return [values];
  const isCollection =
    typeof values === 'object' && values !== null && Symbol.iterator in values && !(values instanceof Uint8Array);
  return isCollection ? [...(values as Iterable<unknown>)] : [values];
}

export function isEntry(value: unknown): value is FeatureMapEntry {
  return Object.getPrototypeOf(value ?? 0) === Object.prototype && isEObject((value as FeatureMapEntry).feature);
}
