import { type Layout, perMetamodelVersion, type Slot } from '@emfkit/ecore/internal';

/** The attribute that names the instances of a class: `name`, or else the first string, or else the first of all. */
export const labelSlotOf: (layout: Layout) => Slot | undefined = perMetamodelVersion((layout) => {
  const attributes = layout.current().slots.filter((slot) => slot.codec !== null && !slot.many);
  return (
    attributes.find(({ name }) => name?.toLowerCase() === 'name') ??
    attributes.find(({ codec }) => codec?.kind === 'string') ??
    attributes.at(0)
  );
});
