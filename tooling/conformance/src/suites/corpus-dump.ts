import type { URI } from '@emfkit/common-util';
import {
  type EClass,
  type EDataType,
  Ecore,
  type EObject,
  type EStructuralFeature,
  type FeatureMapEntry,
  isEObject,
  isFeatureMap,
  isReference,
  type Resource,
} from '@emfkit/ecore';

/** All content of a resource, in the shape that the recorder gives it. */
export function dumpOf(resource: Resource): { roots: string[]; objects: unknown[] } {
  return {
    roots: resource.contents.map((root) => resource.getURIFragment(root)),
    objects: [...savedObjects(resource)].map((object) => ({
      fragment: resource.getURIFragment(object),
      class: nameOf(object.eClass()),
      id: resource.getID(object) ?? undefined,
      features: Object.fromEntries(
        savedFeatures(object)
          .filter((feature) => !feature.derived)
          .map((feature) => {
            const values = valuesOf(object, feature).map((value) => dumpValue(resource, feature, value));
            return [feature.name, feature.many || isFeatureMap(feature) ? values : values[0]];
          }),
      ),
    })),
  };
}

/** The objects of the resource itself, depth first, through the containments that a save writes. */
function savedObjects(resource: Resource): Set<EObject> {
  const found = new Set<EObject>();
  const roots = new Set<EObject>(resource.contents);
  const stack = [...roots].reverse();
  for (let object = stack.pop(); object !== undefined; object = stack.pop()) {
    if (found.has(object)) continue;
    found.add(object);
    const children = savedFeatures(object)
      .flatMap((feature) =>
        valuesOf(object, feature).map((value) =>
          isFeatureMap(feature) ? (value as FeatureMapEntry) : { feature, value },
        ),
      )
      .flatMap(({ feature, value }) => (isReference(feature) && feature.containment && isEObject(value) ? [value] : []))
      .filter((child) => !child.eIsProxy() && child.eResource() === resource && !roots.has(child));
    for (const child of children.reverse()) stack.push(child);
  }
  return found;
}

function savedFeatures(object: EObject): EStructuralFeature[] {
  return object.eClass().eAllStructuralFeatures.filter((feature) => !feature.transient && object.eIsSet(feature));
}

/** The values as they are stored, with proxies left as they are. */
function valuesOf(object: EObject, feature: EStructuralFeature): unknown[] {
  if (!feature.many && !isFeatureMap(feature)) return [object.eGet(feature, false)];
  const list = object.eList(feature);
  return Array.from({ length: list.length }, (_, index) => list.basicGet(index));
}

function dumpValue(resource: Resource, feature: EStructuralFeature, value: unknown): unknown {
  if (value === null) return null;
  if (isFeatureMap(feature)) {
    const entry = value as FeatureMapEntry;
    const name = `${nameOf(entry.feature.eContainingClass as EClass)}/${entry.feature.name}`;
    return { feature: name, value: dumpValue(resource, entry.feature, entry.value) };
  }
  if (isReference(feature)) return dumpReference(resource, value as EObject);
  return Ecore.ePackage.eFactoryInstance.convertToString(feature.eType as EDataType, value);
}

function dumpReference(resource: Resource, value: EObject): unknown {
  const relative = (uri: URI): string =>
    uri.equals(resource.uri) ? '' : uri.deresolve(resource.uri, { relativePath: 'always' }).toString();
  const proxyURI = value.eProxyURI();
  const target = (proxyURI && resource.resourceSet?.getEObject(proxyURI)) ?? value;
  if (proxyURI && target.eIsProxy()) {
    return { proxy: relative(proxyURI.trimFragment()) + (proxyURI.fragment === null ? '' : `#${proxyURI.fragment}`) };
  }
  const home = target.eResource();
  if (home === null) return { dangling: nameOf(target.eClass()) };
  return `${relative(resource.resourceSet?.uriMap.normalize(home.uri) ?? home.uri)}#${home.getURIFragment(target)}`;
}

function nameOf(eClass: EClass): string {
  return `${eClass.ePackage?.nsURI ?? ''}#${eClass.name}`;
}
