import type { EObject, EStructuralFeature } from '@emfkit/ecore';
import { generatorSettingsOf, hierarchyOf, perMetamodelVersion } from '@emfkit/ecore/internal';
import { type Layout, readFeature, type Slot, stateOf } from '@emfkit/ecore/internal/storage';

/**
 * The attribute that names the instances of a class: the label feature that a generator model gives it or a superclass,
 * or else `name`, or else the first string, or else the first of all.
 */
export const labelSlotOf: (layout: Layout) => Slot | undefined = perMetamodelVersion((layout) => {
  const attributes = layout
    .current()
    .slots.filter((slot) => slot.codec !== null && !slot.many && !slot.code?.isAuxiliary);
  const lineage = [...hierarchyOf(layout.eClass).lineage];
  const chosen = lineage.flatMap((eClass) => generatorSettingsOf(eClass)?.get('labelFeature') ?? []).at(-1);
  return (
    attributes.find(({ name }) => name === chosen) ??
    attributes.find(({ name }) => name?.toLowerCase() === 'name') ??
    attributes.find(({ codec }) => codec?.kind === 'string') ??
    attributes.at(0)
  );
});

export function labelFeatureOf(object: EObject): EStructuralFeature | null {
  return labelSlotOf(stateOf(object).layout)?.feature ?? null;
}

/** The value of an object's label attribute, as a text. */
export function nameOfObject(object: EObject): string | null {
  const state = stateOf(object);
  const slot = labelSlotOf(state.layout);
  const value = slot === undefined ? null : readFeature(state, slot);
  return value === null || typeof value === 'string' ? value : (slot?.codec?.print(value) ?? null);
}
