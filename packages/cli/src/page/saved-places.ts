import type { EObject, Resource } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal';

/**
 * Knows where objects are in their files. A reload leaves other files with proxies for where the objects were last, and
 * after discarded edits that is another object, or none. This points them at where the file has them.
 */
export class SavedPlaces {
  readonly #fragments = new Map<Resource, ReadonlyMap<EObject, string>>();

  /** Notes that a resource is as its file has it. */
  note(resource: Resource): void {
    if (!this.#fragments.has(resource)) {
      resource.observe(({ property, newValue }) => {
        if (property === 'isLoaded' && newValue === false) this.#redirectProxies(resource);
      });
    }
    const places = Array.from(resource.allContents(), (each) => [each, resource.getURIFragment(each)] as const);
    this.#fragments.set(resource, new Map(places));
  }

  #redirectProxies(resource: Resource): void {
    for (const [object, fragment] of this.#fragments.get(resource) ?? []) {
      if (object.eProxyURI()?.trimFragment().equals(resource.uri))
        stateOf(object).openExtras().proxyURI = resource.uri.appendFragment(fragment);
    }
  }
}
