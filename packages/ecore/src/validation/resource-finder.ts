import { objectsByID } from '../resource/id-index.js';
import type { Resource } from '../resource/resource.js';
import { type State, stateOf } from '../store/state.js';
import { loaderOf } from '../store/unloaded.js';

/** Up to this depth, climbing again is cheaper than remembering. */
const SHALLOW = 16;

/**
 * A resource walks up to the root for each id that it finds. With this many deep objects, one walk over the model is
 * cheaper.
 */
const MANY_DEEP = 1000;

/** Finds resources and the owners of ids in a model that does not change meanwhile, in linear time at any depth. */
export class ResourceFinder {
  readonly #known = new Map<State, State | null>();
  readonly #owners = new Map<State, Map<string, State>>();

  of(state: State): State | null {
    let current: State | null = state;
    for (let depth = 0; depth < SHALLOW; depth++) {
      if (current.ownResource !== null) return current.ownResource;
      if ((current = current.container) === null) return null;
    }
    const path: State[] = [];
    for (; current !== null && current.ownResource === null && !this.#known.has(current); current = current.container) {
      path.push(current);
    }
    const resource = current && (current.ownResource ?? this.#known.get(current) ?? null);
    for (const ancestor of path) this.#known.set(ancestor, resource);
    return resource;
  }

  /** The object that an id names in a resource. */
  ownerOf(id: string, resource: State): State | undefined {
    loaderOf(resource)?.requireContents(resource);
    if (this.#known.size >= MANY_DEEP) return this.#ownersIn(resource).get(id);
    const owner = id.startsWith('/') ? null : (resource.notifier as Resource).getEObject(id);
    return owner === null ? undefined : stateOf(owner);
  }

  #ownersIn(resource: State): Map<string, State> {
    let owners = this.#owners.get(resource);
    if (owners === undefined)
      this.#owners.set(resource, (owners = objectsByID((resource.notifier as Resource).contents)));
    return owners;
  }
}
