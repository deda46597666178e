/** The parts of a schema-based metamodel that have a special meaning in a document. */
import type { EClass, EDataType, EObject, EPackage, ResourceSet } from '@emfkit/ecore';
import {
  contentKind,
  featureKind,
  mixedFeatureOf,
  packageNamespace,
  XML_TYPE_URI,
  xmlName,
} from '@emfkit/ecore/internal';
import { isTransient } from '@emfkit/ecore/internal/formats';
import { itemsOf, type Layout, type Slot, type State, storedIn } from '@emfkit/ecore/internal/storage';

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

/** Whether the values of a feature go into the file. */
export function isSaved(slot: Slot): boolean {
  const { feature, codec } = slot;
  if (isTransient(slot)) return false;
  // This one is written as the element's `xsi:type`.
  if (feature.name === 'instanceType' && isXMLTypeClass(feature.eContainingClass, 'SimpleAnyType')) return false;
  return codec === null || (feature.eType as EDataType | null)?.serializable !== false;
}

/** The package that a name without a namespace is taken to belong to. */
export function unqualifiedPackageOf({ packages }: ResourceSet): EPackage | undefined {
  return packages.find('') ?? [...packages].find((each) => packageNamespace(each) === null);
}

/** The entries of one of the maps of a document root. */
export function rootMapEntries(root: State | null, name: Parameters<typeof rootMapOf>[1]): [string, string][] {
  const slot = root && rootMapOf(root.layout, name);
  if (!slot) return [];
  return (itemsOf(storedIn(root, slot)) as EObject[]).map((entry) => [
    (entry.eGet('key') as string | null) ?? '',
    (entry.eGet('value') as string | null) ?? '',
  ]);
}
