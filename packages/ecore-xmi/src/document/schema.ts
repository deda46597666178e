/** The parts of a schema-based metamodel that have a special meaning in a document. */
import type { EClass, EPackage, EStructuralFeature, ResourceSet } from '@emfkit/ecore';
import { Ecore } from '@emfkit/ecore';
import {
  contentKind,
  EXTENDED_META_DATA,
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

const inventions = new WeakMap<ResourceSet, Map<string, EStructuralFeature>>();

/** The feature for a name that a wildcard admits and no metamodel declares. A resource set has one for each name. */
export function inventedFeature(
  set: ResourceSet,
  kind: 'element' | 'attribute',
  { namespace, prefix, local }: { namespace: string | null; prefix: string; local: string },
): EStructuralFeature {
  const features = inventions.get(set) ?? new Map<string, EStructuralFeature>();
  inventions.set(set, features);
  const key = `${kind} ${local} ${namespace ?? ''}`;
  let feature = features.get(key);
  if (feature === undefined) {
    const common = { name: local, derived: true, transient: true, volatile: true };
    feature =
      kind === 'element'
        ? Ecore.EReference.create({
            ...common,
            eType: Ecore.EObject,
            containment: true,
            resolveProxies: false,
            upperBound: -2,
          })
        : Ecore.EAttribute.create({ ...common, eType: set.packages.get(XML_TYPE_URI).getEDataType('AnySimpleType') });
    annotate(feature, { kind, name: local, ...(namespace === null ? {} : { namespace }) });
    const root = Ecore.EClass.create({ name: 'DocumentRoot', eStructuralFeatures: [feature] });
    Ecore.EPackage.create({ name: prefix, nsURI: namespace, nsPrefix: prefix, eClassifiers: [root] });
    features.set(key, feature);
  }
  return feature;
}

function annotate(element: EStructuralFeature | EPackage, details: Record<string, string>): void {
  const entries = Object.entries(details).map(([key, value]) => Ecore.EStringToStringMapEntry.create({ key, value }));
  element.eAnnotations.add(Ecore.EAnnotation.create({ source: EXTENDED_META_DATA, details: entries }));
}
