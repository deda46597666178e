import type { State } from '../store/state.js';

/** Up to this depth, climbing again is cheaper than remembering. */
const SHALLOW = 16;

/** Finds the resources of objects in a model that does not change meanwhile, in linear time however deep it is. */
export class ResourceFinder {
  readonly #known = new Map<State, State | null>();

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
}
