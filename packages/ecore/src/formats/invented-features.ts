import { EXTENDED_META_DATA } from '../facts/extended-meta-data.js';
import { XML_TYPE_URI } from '../facts/kinds.js';
import { Ecore } from '../metamodel/ecore-package.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import { layoutOf } from '../store/layout.js';
import type { EClass, EPackage, EStructuralFeature } from '../types/metamodel.js';

const inventions = new WeakMap<ResourceSet, Map<string, EStructuralFeature>>();
const invented = new WeakSet<EStructuralFeature>();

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
    invented.add(feature);
  }
  return feature;
}

/** Whether `inventedFeature` made a feature. */
export function isInvented(feature: EStructuralFeature): boolean {
  return invented.has(feature);
}

const standIns = new WeakMap<ResourceSet, Map<string, EClass[]>>();

/**
 * A placeholder class for an element whose class is unknown, so that the element can keep its place in its list. It has
 * the name and the namespace that the file gives, and the features of `base`.
 */
export function standInClass(
  set: ResourceSet,
  { namespace, prefix, local }: { namespace: string | null; prefix: string; local: string },
  base: EClass | null,
): EClass {
  const byName = standIns.get(set) ?? new Map<string, EClass[]>();
  const key = `${local} ${namespace ?? ''}`;
  const known = byName.get(key) ?? [];
  standIns.set(set, byName.set(key, known));
  let eClass = known.find(({ eSuperTypes }) => (eSuperTypes.at(0) ?? null) === base);
  if (eClass === undefined) {
    known.push((eClass = Ecore.EClass.create({ name: local, eSuperTypes: base === null ? [] : [base] })));
    Ecore.EPackage.create({ name: prefix, nsURI: namespace, nsPrefix: prefix, eClassifiers: [eClass] });
    layoutOf(eClass).isStandIn = true;
  }
  return eClass;
}

function annotate(element: EStructuralFeature | EPackage, details: Record<string, string>): void {
  const entries = Object.entries(details).map(([key, value]) => Ecore.EStringToStringMapEntry.create({ key, value }));
  element.eAnnotations.add(Ecore.EAnnotation.create({ source: EXTENDED_META_DATA, details: entries }));
}
