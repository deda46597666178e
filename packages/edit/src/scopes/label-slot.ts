import type { EObject, EStructuralFeature } from '@emfkit/ecore';
import { perMetamodelVersion } from '@emfkit/ecore/internal';
import { type Layout, type Slot, stateOf } from '@emfkit/ecore/internal/storage';

/** The attribute that names the instances of a class: `name`, or else the first string, or else the first of all. */
export const labelSlotOf: (layout: Layout) => Slot | undefined = perMetamodelVersion((layout) => {
  const attributes = layout
    .current()
    .slots.filter((slot) => slot.codec !== null && !slot.many && !slot.code?.isAuxiliary);
  return (
    attributes.find(({ name }) => name?.toLowerCase() === 'name') ??
    attributes.find(({ codec }) => codec?.kind === 'string') ??
    attributes.at(0)
  );
});

export function labelFeatureOf(object: EObject): EStructuralFeature | null {
  return labelSlotOf(stateOf(object).layout)?.feature ?? null;
}
