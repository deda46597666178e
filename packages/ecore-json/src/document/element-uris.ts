/** The URIs that name classes and features, such as `urn:shop#//stock/Item`. */
import { Ecore, type ENamedElement, type EObject, type EPackage, type ResourceSet } from '@emfkit/ecore';
import { childAtSegment, segmentOf, type State, stateOf } from '@emfkit/ecore/internal/storage';

/** The namespace of the outermost package that the set knows, and the path from there. Null if it knows none. */
export function elementURI(element: ENamedElement, set: ResourceSet | null): string | null {
  let path = '';
  let uri: string | null = null;
  for (let state = stateOf(element); state.container !== null; state = state.container) {
    path = `/${segmentOf(state)}${path}`;
    const ePackage: EObject = state.container.object;
    if (!Ecore.EPackage.isInstance(ePackage) || !ePackage.nsURI) continue;
    if (set === null || set.packages.find(ePackage.nsURI) === ePackage) uri = `${ePackage.nsURI}#/${path}`;
  }
  return uri;
}

/** The element at a fragment such as `//stock/Item` below a package. */
export function elementAt(ePackage: EPackage, fragment: string): EObject | null {
  if (!fragment.startsWith('//')) return ePackage.eResource()?.getEObject(fragment) ?? null;
  let state: State | undefined = stateOf(ePackage);
  for (const segment of fragment.slice(2).split('/')) state = state && childAtSegment(state, segment);
  return state?.object ?? null;
}
