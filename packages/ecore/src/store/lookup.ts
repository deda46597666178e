import { affiliationIn, featureKind, featureNamespace, wildcardAdmits } from '../facts/extended-meta-data.js';
import type { EStructuralFeature } from '../types/metamodel.js';
import { unknownName } from '../basics/model-error.js';
import { describeValue } from './labels.js';
import type { Slot } from './slot.js';
import { objectStateOf, type State } from './state.js';

/** The slot of a feature of an object's class, or of a global element or attribute that the class admits. */
export function findSlot(state: State, feature: EStructuralFeature | string): Slot | undefined {
  const { layout } = state;
  if (typeof feature === 'string') return layout.slotNamed(feature);
  const declared = layout.slotOf(feature);
  if (declared !== undefined || objectStateOf(feature) === undefined) return declared;
  if (!layout.slots.some((slot) => slot.isFeatureMap)) return undefined;

  const head = affiliationIn(layout.eClass, feature);
  const wildcard = layout.slots.find(
    (slot) =>
      featureKind(slot.feature) === `${featureKind(feature)}Wildcard` &&
      wildcardAdmits(slot.feature, featureNamespace(feature)),
  );
  const map = (head && layout.slotOf(head)?.source) ?? wildcard?.source ?? wildcard;
  return map && layout.memberSlot(map, feature);
}

/** As `findSlot`, but throws if there is none. */
export function slotFor(state: State, feature: EStructuralFeature | string): Slot {
  const slot = findSlot(state, feature);
  if (slot !== undefined) return slot;
  const { eClass, slots } = state.layout;
  if (typeof feature === 'string') {
    const names = slots.map(({ name }) => name);
    throw unknownName(`Class ${eClass.name}`, 'feature', feature, names);
  }
  const name = objectStateOf(feature)
    ? `${feature.eContainingClass?.name ?? ''}.${feature.name}`
    : describeValue(feature);
  throw unknownName(`Class ${eClass.name}`, 'feature', name, []);
}
