import type {
  EClass,
  EClassifier,
  EModelElement,
  ENamedElement,
  EPackage,
  EStructuralFeature,
} from '../types/metamodel.js';
import { hierarchyOf } from './hierarchy.js';
import { isClass, XML_TYPE_URI } from './kinds.js';
import { perMetamodelVersion } from './version.js';

/** The source of the annotations in which a metamodel keeps the XML schema that it came from. */
export const EXTENDED_META_DATA = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData';

/** How a feature appears in XML. */
export type FeatureKind =
  'unspecified' | 'simple' | 'attribute' | 'attributeWildcard' | 'element' | 'elementWildcard' | 'group';

/** What the element of a class may hold. */
export type ContentKind = 'unspecified' | 'empty' | 'simple' | 'mixed' | 'elementOnly';

/** One detail of an element's ExtendedMetaData annotation. */
export function xmlDetail(element: EModelElement, key: string): string | null {
  for (const annotation of element.eAnnotations) {
    if (annotation.source === EXTENDED_META_DATA) return annotation.details.getValue(key) ?? null;
  }
  return null;
}

/** The XML name of a classifier or a feature. It is empty for a document root. */
export function xmlName(element: ENamedElement): string {
  return xmlDetail(element, 'name') ?? element.name;
}

/** The XML namespace of a package, or null if its schema has none. */
export function packageNamespace(ePackage: EPackage | null): string | null {
  return ePackage === null || xmlDetail(ePackage, 'qualified') === 'false' ? null : ePackage.nsURI;
}

/** The XML namespace of a feature, or null if its name is unqualified. */
export function featureNamespace(feature: EStructuralFeature): string | null {
  const namespace = xmlDetail(feature, 'namespace');
  return namespace === '##targetNamespace' ? targetNamespace(feature) : namespace;
}

/** How a feature appears in XML, by its annotation. */
export function featureKind(feature: EStructuralFeature): FeatureKind {
  return (xmlDetail(feature, 'kind') as FeatureKind | null) ?? 'unspecified';
}

/** What a class's elements hold, by its annotation. */
export function contentKind(eClass: EClass): ContentKind {
  return (xmlDetail(eClass, 'kind') as ContentKind | null) ?? 'unspecified';
}

/** The class whose features are a schema's global elements and attributes. */
export const documentRootOf: (ePackage: EPackage) => EClass | null = perMetamodelVersion(
  (ePackage) => ePackage.eClassifiers.toArray().filter(isClass).find(isDocumentRoot) ?? null,
);

/** Whether a class stands for a whole document of a schema. */
export function isDocumentRoot(eClass: EClass): boolean {
  return xmlName(eClass) === '';
}

/** The feature map that holds all content of a class with mixed content. */
export function mixedFeatureOf(eClass: EClass): EStructuralFeature | null {
  if (contentKind(eClass) !== 'mixed') return null;
  return hierarchyOf(eClass).features.find((feature) => featureKind(feature) === 'elementWildcard') ?? null;
}

/** The feature map that a feature's annotation names as its group. */
export function groupOf(feature: EStructuralFeature): EStructuralFeature | null {
  const name = xmlDetail(feature, 'group');
  const owner = feature.eContainingClass;
  return name === null || owner === null ? null : featureNamed(owner, qualified(name, targetNamespace(feature)));
}

/** The global element that a feature can be substituted for. */
function affiliationOf(feature: EStructuralFeature): EStructuralFeature | null {
  const name = xmlDetail(feature, 'affiliation');
  const home = feature.eContainingClass?.ePackage ?? null;
  if (name === null || home === null) return null;
  const head = qualified(name, packageNamespace(home));
  const ePackage = packageNamed(head.namespace, home);
  const root = ePackage && documentRootOf(ePackage);
  return root && featureNamed(root, head);
}

/** The feature of `eClass` that has the XML name of `feature`, or of an element that it can be substituted for. */
export function affiliationIn(eClass: EClass, feature: EStructuralFeature): EStructuralFeature | null {
  const tried = new Set<EStructuralFeature>();
  for (let head: EStructuralFeature | null = feature; head !== null && !tried.has(head); head = affiliationOf(head)) {
    tried.add(head);
    const local = featureNamed(eClass, { namespace: featureNamespace(head), name: xmlName(head) });
    if (local !== null) return local;
  }
  return null;
}

/** Whether a wildcard admits names of the given namespace. */
export function wildcardAdmits(wildcard: EStructuralFeature, namespace: string | null): boolean {
  const target = targetNamespace(wildcard);
  return (xmlDetail(wildcard, 'wildcards') ?? '').split(/\s+/).some((pattern) => {
    if (pattern === '##any') return namespace !== XML_TYPE_URI;
    // This is `##other` in a group that comes from another namespace.
    const excluded = pattern.startsWith('!##') ? pattern.slice(3) : pattern === '##other' ? target : undefined;
    if (excluded !== undefined) return namespace !== null && namespace !== excluded && namespace !== XML_TYPE_URI;
    return namespace === (pattern === '##local' ? null : pattern === '##targetNamespace' ? target : pattern);
  });
}

/** A name in an XML namespace. */
export interface XMLName {
  readonly namespace: string | null;
  readonly name: string;
}

/** Reads `namespace#name`, `#name` for no namespace, or a bare name in the `otherwise` namespace. */
export function qualified(text: string, otherwise: string | null): XMLName {
  const hash = text.lastIndexOf('#');
  return { namespace: hash < 0 ? otherwise : text.slice(0, hash) || null, name: text.slice(hash + 1) };
}

/** The classifier with an XML name, looked for in `home` and the packages that its resource set knows. */
export function typeNamed({ namespace, name }: XMLName, home: EPackage): EClassifier | null {
  return packageNamed(namespace, home)?.eClassifiers.find((type) => xmlName(type) === name) ?? null;
}

function packageNamed(namespace: string | null, home: EPackage): EPackage | null {
  if (namespace === null || namespace === home.nsURI) return home;
  return home.eResource()?.resourceSet?.packages.find(namespace) ?? null;
}

function featureNamed(eClass: EClass, { namespace, name }: XMLName): EStructuralFeature | null {
  const sameName = hierarchyOf(eClass).features.filter((feature) => xmlName(feature) === name);
  return sameName.find((feature) => featureNamespace(feature) === namespace) ?? null;
}

function targetNamespace(feature: EStructuralFeature): string | null {
  return packageNamespace(feature.eContainingClass?.ePackage ?? null);
}
