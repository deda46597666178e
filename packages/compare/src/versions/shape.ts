import type { EReference } from '@emfkit/ecore';
import { CONTENTS, type Layout, type Slot } from '@emfkit/ecore/internal/storage';
import { hashOfText } from './hash.js';

/** A feature whose values a file holds. */
export interface Field {
  readonly slot: Slot;
  /** The hash of its name. */
  readonly hash: number;
}

/**
 * A class as comparison sees it. Classes and features are identified by name, since each version of a model may have
 * loaded the metamodel for itself.
 */
export class Shape {
  readonly name: string;
  readonly hash: number;
  readonly fields: readonly Field[];
  /** The containments and feature maps among them. */
  readonly childSlots: readonly Slot[];
  /** The attribute that serves as the name of an instance within its list. */
  readonly nameSlot: Slot | undefined;

  constructor(readonly layout: Layout) {
    const isFile = layout.eClass === null;
    const slots = isFile ? [CONTENTS] : layout.current().slots.filter(isInFile);
    this.name = isFile ? '' : `${layout.eClass.ePackage?.nsURI ?? ''}#//${layout.eClass.name}`;
    this.hash = hashOfText(this.name);
    this.fields = slots.map((slot) => ({ slot, hash: hashOfText(slot.name) }));
    this.childSlots = slots.filter((slot) => slot.containment || slot.isFeatureMap || slot === CONTENTS);
    const names = layout.isMetamodelElement ? ['name', 'source'] : ['name'];
    this.nameSlot = slots.find((slot) => slot.codec !== null && !slot.many && names.includes(slot.name));
  }
}

function isInFile({ kind, feature, source }: Slot): boolean {
  return !feature.transient && (kind === 'stored' || (kind === 'member' && source?.feature.transient === true));
}

/** The features that tell the children in a containment apart: the key of a map, or the keys of a reference. */
export function keySlotsOf({ containment }: { containment: Slot | null }, layout: Layout): Slot[] {
  if (containment === null || !(containment.isMap || containment.hasKeys)) return [];
  const names = containment.isMap ? ['key'] : (containment.feature as EReference).eKeys.map(({ name }) => name);
  return names.flatMap((name) => layout.slotNamed(name) ?? []).filter((slot) => slot.codec !== null);
}
