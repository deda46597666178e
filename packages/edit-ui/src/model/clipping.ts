/** Objects as a text, which another page with the same metamodel can make objects of again. */
import {
  copyAll,
  type DynamicEObject,
  type EObject,
  type EReference,
  isEObject,
  type Resource,
  ResourceSet,
  uriOf,
} from '@emfkit/ecore';
import { valuesOfFeature } from '@emfkit/ecore/internal';
import { applyPatch, type Patch, patchOf, recordChanges } from '@emfkit/ecore-change';
import type { EditingDomain } from '@emfkit/edit';
import { nameOf } from './items.js';
import { loadedRootsOf } from './loader.js';
import { describeReference, objectsBelow } from './lost-references.js';

/** What is on the system's clipboard. */
export interface Clipping {
  /** The version of this format. */
  readonly emfkitClipping: 1;
  /** Tells a page that it has the objects themselves. */
  readonly id: string;
  /** Creates the objects in an empty file. */
  readonly patch: Patch;
  /** By URI, the name of each object that they refer to. In another page, a path may lead to something else. */
  readonly targets: Readonly<Record<string, string>>;
  /** The references that copying has dropped. */
  readonly lost: readonly string[];
}

/** How the text of a clipping starts. Its id comes next. */
export const CLIPPING_START = '{"emfkitClipping":1,';

const PLACE = 'clipping:/objects';

/** Throws a `PatchError` for objects that no file could hold. */
export function clip(
  domain: EditingDomain,
  id: string,
  objects: readonly EObject[],
  lost: readonly string[],
): Clipping {
  const copies = copyAll(objects);
  const targets: Record<string, string> = {};
  eachOutsider(copies, (_, __, target) => (targets[String(uriOf(target))] = nameOf(domain.providers, target)));
  const file = emptyFile(domain);
  const record = recordChanges(file, () => file.contents.addAll(copies));
  return { emfkitClipping: 1, id, patch: patchOf(file, record), targets, lost };
}

/** The clipping in a text, or null if it is something else. */
export function clippingIn(text: string): Clipping | null {
  if (!text.startsWith(CLIPPING_START)) return null;
  try {
    const clipping = JSON.parse(text) as Clipping;
    return Array.isArray(clipping.lost) && clipping.targets instanceof Object ? clipping : null;
  } catch {
    return null;
  }
}

/** Makes the objects, without the references whose targets are not here. Throws a `PatchError` if their classes are not. */
export function unclip(domain: EditingDomain, clipping: Clipping): { objects: DynamicEObject[]; lost: string[] } {
  const { providers, resourceSet } = domain;
  const file = emptyFile(domain);
  applyPatch(file, clipping.patch);
  const objects = file.contents.toArray();
  const lost = clipping.lost.map(String);
  eachOutsider(objects, (object, feature, proxy) => {
    const uri = proxy.eProxyURI();
    if (uri === null) return;
    const [found, name] = [resourceSet.getEObject(uri), clipping.targets[uri.toString()]];
    const target = found && feature.eType?.isInstance(found) && nameOf(providers, found) === name ? found : null;
    if (target === null) lost.push(describeReference(providers, object, feature, String(name ?? uri)));
    if (!feature.many) return target ? object.eSet(feature, target) : object.eUnset(feature);
    const list = object.eList(feature);
    if (target) list.set(list.indexOf(proxy), target);
    else list.remove(proxy);
  });
  file.contents.clear();
  return { objects, lost };
}

function emptyFile({ resourceSet }: EditingDomain): Resource {
  const packages = new Set(resourceSet.packages);
  for (const resource of resourceSet.resources) {
    const ePackage = loadedRootsOf(resource).at(0)?.eClass().ePackage;
    if (ePackage?.nsURI && resourceSet.packages.find(ePackage.nsURI) === undefined) packages.add(ePackage);
  }
  return new ResourceSet({ packages: [...packages].filter(({ nsURI }) => nsURI) }).createResource(PLACE);
}

/** Visits each reference from some objects, or from their contents, to anything else. */
function eachOutsider(
  tops: readonly EObject[],
  visit: (object: DynamicEObject, feature: EReference, target: DynamicEObject) => unknown,
): void {
  const inside = objectsBelow(tops);
  for (const object of inside) {
    for (const feature of object.eClass().eAllReferences) {
      if (feature.containment || feature.container || feature.derived || feature.transient || !object.eIsSet(feature))
        continue;
      for (const target of [...valuesOfFeature(object, feature)])
        if (isEObject(target) && !inside.has(target)) visit(object, feature, target);
    }
  }
}
