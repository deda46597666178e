/** The parts of a schema-based metamodel that have a special meaning in a document. */
import type { EClass, ResourceSet } from '@emfkit/ecore';
import {
  contentKind,
  featureKind,
  type Layout,
  mixedFeatureOf,
  type Slot,
  XML_TYPE_URI,
  xmlName,
} from '@emfkit/ecore/internal';

/** The feature map that holds the text and the elements of a class with mixed content. */
export function mixedSlotOf(layout: Layout): Slot | null {
  const feature = mixedFeatureOf(layout.eClass);
  return (feature && layout.slotOf(feature)) ?? null;
}

/** The feature that holds the text of a class with simple content. */
export function simpleSlotOf(layout: Layout): Slot | null {
  if (contentKind(layout.eClass) !== 'simple') return null;
  return layout.slots.find((slot) => featureKind(slot.feature) === 'simple') ?? null;
}

/** One of the two maps in which a document root keeps the prefixes and the schema locations of its file. */
export function rootMapOf(layout: Layout, name: 'xmlns:prefix' | 'xsi:schemaLocation'): Slot | undefined {
  return layout.slots.find((slot) => slot.isMap && xmlName(slot.feature) === name);
}

/** A class of the XMLType package. */
export function xmlTypeClass(set: ResourceSet, name: string): EClass {
  return set.packages.get(XML_TYPE_URI).getEClass(name);
}

/** Whether a class is the one of that name in the XMLType package. */
export function isXMLTypeClass(eClass: EClass | null, name: string): boolean {
  return eClass?.name === name && eClass.ePackage?.nsURI === XML_TYPE_URI;
}
