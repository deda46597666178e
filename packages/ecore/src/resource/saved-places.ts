import { lastPaths } from '../change/resolving.js';
import { Watcher } from '../change/watchers.js';
import { type State, stateOf } from '../store/state.js';
import { type Fragments, fragmentsIn } from './fragments.js';
import type { Resource } from './resource.js';

const inForce = /* @__PURE__ */ new WeakMap<State, SavedPlaces>();

/**
 * Where the objects of a resource are in its saved file. An unload normally makes each object a proxy for its latest
 * path, but after discarded edits the file has another object there. With saved places, the proxies get their paths in
 * the file, and objects that were never saved resolve to nothing.
 */
export class SavedPlaces {
  /** Noted just before the first edit, so that a resource which nobody edits costs nothing. */
  #fragments: Fragments | null = null;
  readonly #resource: State;
  readonly #watcher = new Watcher({
    before: ({ cause }) => {
      if (cause !== 'edit') return;
      this.#fragments = fragmentsIn(this.#resource);
      this.#watcher.before = undefined;
    },
  });

  /** Call it while the resource matches its file, or is about to. */
  constructor(resource: Resource) {
    this.#resource = stateOf(resource);
    this.#watcher.watch(this.#resource);
  }

  /** Disposes the saved places that are in force for a resource, if there are any. */
  static forget(resource: Resource): void {
    inForce.get(stateOf(resource))?.dispose();
  }

  /** The fragments that the objects of a resource have as proxies, once it is unloaded. It notes their `lastPaths`. */
  static fragmentsOnUnload(resource: State): Map<State, string> {
    const last = fragmentsIn(resource);
    const saved = inForce.has(resource) ? (inForce.get(resource) as SavedPlaces).#fragments : null;
    for (const [state, path] of (saved ?? last).paths) lastPaths.set(state, path);
    if (saved === null) return last.fragments;
    for (const [state, fragment] of last.fragments) {
      last.fragments.set(state, saved.fragments.get(state) ?? (fragment.startsWith('/') ? '/-1' : fragment));
    }
    return last.fragments;
  }

  /** Puts these places in force, replacing earlier ones. */
  enforce(): void {
    inForce.get(this.#resource)?.dispose();
    inForce.set(this.#resource, this);
  }

  dispose(): void {
    this.#watcher.dispose();
    if (inForce.get(this.#resource) === this) inForce.delete(this.#resource);
  }
}
