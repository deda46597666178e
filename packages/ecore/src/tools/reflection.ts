/**
 * Queries that tools need about objects and their features beyond the public API. They do not expose how values are
 * stored.
 */
import { watch } from '../change/watchers.js';
import { valuesOf } from '../objects/features.js';
import { childAtSegment, segmentOf } from '../resource/fragments.js';
import type { Resource } from '../resource/resource.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import { storedIn } from '../store/contents.js';
import { countOf } from '../store/items.js';
import { layoutOf } from '../store/layout.js';
import { slotFor } from '../store/lookup.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, stateOf } from '../store/state.js';
import { isAbsent, partOf, withLoaded } from '../store/unloaded.js';
import type { EObject, ModelNotification, ModelNotifier } from '../types/e-object.js';
import type { EClass, EStructuralFeature } from '../types/metamodel.js';
import { followsTwin } from './delete.js';
import { isInScope } from './scope.js';

/** How one class has a feature, once its code, its opposite and extended metadata are taken into account. */
export type FeatureTraits = Readonly<
  Pick<Slot, 'feature' | 'name' | 'kind' | 'many' | 'changeable' | 'codec' | 'type'> &
    Pick<Slot, 'isReference' | 'containment' | 'isMap' | 'isFeatureMap'>
>;

/** Throws a `ModelError` if the object has no such feature. */
export function traitsOf(object: EObject, feature: EStructuralFeature | string): FeatureTraits {
  return slotFor(stateOf(object), feature);
}

/** The traits of all features of a class, in the order of `eAllStructuralFeatures`. */
export function allTraitsOf(eClass: EClass): readonly FeatureTraits[] {
  return layoutOf(eClass).current().slots;
}

/** The names of the methods that the instances of a class have. */
export function methodNamesOf(eClass: EClass): string[] {
  return layoutOf(eClass).methods.map(({ name }) => name);
}

/** The features that hold the children. A metamodel element has its generic types only where they say more than its plain ones. */
export function childFeaturesOf(object: EObject): EStructuralFeature[] {
  const state = stateOf(object);
  const { childSlots } = state.layout.current();
  return childSlots.filter(({ code }) => code?.isSet?.(state.object) ?? true).map(({ feature }) => feature);
}

/** The features, other than feature maps, whose values show as the entries of a feature map. */
export function membersOfMap(object: EObject, map: EStructuralFeature): EStructuralFeature[] {
  const layout = stateOf(object).layout.current();
  const slot = slotFor(stateOf(object), map);
  return layout.slots
    .filter((each) => each.source === (slot.source ?? slot) && !each.isFeatureMap)
    .map(({ feature }) => feature)
    .filter((feature) => slot.source === null || layout.admits(slot, feature));
}

/** The stored feature map that has the values of a feature as its entries, if there is one. */
export function mapHolding(object: EObject, feature: EStructuralFeature): EStructuralFeature | null {
  return slotFor(stateOf(object), feature).source?.feature ?? null;
}

/** The values of a feature, resolved, whether it has one or many. Do not change the array. */
export function valuesOfFeature(object: EObject, feature: EStructuralFeature): readonly unknown[] {
  return valuesOf(stateOf(object), slotFor(stateOf(object), feature));
}

/** The objects that a stored reference leads to, resolved, without those that are not loaded. */
export function loadedTargetsOf(object: EObject, feature: EStructuralFeature): readonly unknown[] {
  const state = stateOf(object);
  const slot = slotFor(state, feature);
  return withLoaded(state, () => valuesOf(state, slot)).filter((value) => !isAbsent(objectStateOf(value)));
}

/** Whether a feature has any value. It resolves nothing in a stored list. */
export function hasValues(object: EObject, feature: EStructuralFeature): boolean {
  const state = stateOf(object);
  const slot = slotFor(state, feature);
  return slot.many && slot.kind === 'stored'
    ? (partOf(state, slot)?.hasValues() ?? countOf(storedIn(state, slot)) > 0)
    : valuesOf(state, slot).length > 0;
}

/** Whether a reference is the classifier of a typed element's generic type, which is removed along with the `eType`. */
export function followsEType(object: EObject, feature: EStructuralFeature): boolean {
  return followsTwin(stateOf(object), slotFor(stateOf(object), feature));
}

/** Whether an object is a child and also the root of a resource. */
export function isControlled(object: EObject): boolean {
  const { container, ownResource } = stateOf(object);
  return container !== null && ownResource !== null;
}

/** Whether a notifier is `scope` or lies below it. */
export function isInside(notifier: ModelNotifier, scope: ModelNotifier): boolean {
  return isInScope(stateOf(notifier), stateOf(scope));
}

/**
 * The segment of a URI fragment for a child. It is the child's name, unless that leads to another child, as the name
 * `a.1` does when there is a second `a`.
 */
export function segmentTo(child: EObject): string {
  const [state, parent] = [stateOf(child), child.eContainer() as EObject];
  const named = segmentOf(state);
  const feature = child.eContainmentFeature();
  if (feature === null || childAtSegment(stateOf(parent), named) === state) return named;
  return `@${feature.name}.${parent.eList(feature).indexOf(child)}`;
}

/**
 * Calls `listener` for each resource that enters or leaves a set, before observers are notified. Returns the function
 * that stops it.
 */
export function observeResources(set: ResourceSet, listener: (resource: Resource) => void): () => void {
  return watch(stateOf(set), {
    after({ steps }) {
      for (const { state, slot } of steps) {
        if (slot === null && state.layout.eClass === null) listener(state.notifier as Resource);
      }
    },
  });
}

/**
 * Observes only the notifications that are part of no edit, such as that of a resource's URI, and so slows no edit
 * down.
 */
export function observeNotices(scope: ModelNotifier, notice: (notification: ModelNotification) => void): () => void {
  return watch(stateOf(scope), { notice });
}
