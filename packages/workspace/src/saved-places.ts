import type { Resource } from '@emfkit/ecore';
import { type Change, RootStep, type State, stateOf, walk, Watcher } from '@emfkit/ecore/internal';

/**
 * Where the objects of a resource are in its file. An unload makes them proxies for where they were last, and after
 * discarded edits that is another object. This points them at where the file has them, and new ones at nothing.
 */
class SavedPlaces {
  /** Noted just before the first edit, so that a resource which nobody edits costs nothing. */
  #fragments: Map<State, string> | null = null;
  readonly #watcher = new Watcher({
    before: ({ cause }) => (cause === 'edit' ? this.#note() : undefined),
    after: (change) => (change.cause === 'unload' ? this.#redirect(change) : undefined),
  });

  /** Call it while the resource is as its file has it. */
  constructor(private readonly resource: Resource) {
    this.#watcher.watch(stateOf(resource));
  }

  dispose(): void {
    this.#watcher.dispose();
  }

  #note(): void {
    const { resource } = this;
    const fragments = (this.#fragments = new Map<State, string>());
    walk(
      resource.contents.basicValues(),
      (each) => void fragments.set(each, resource.getURIFragment(each.object)),
      true,
    );
    this.#watcher.before = undefined;
  }

  #redirect({ steps }: Change): void {
    const fragments = this.#fragments;
    const { uri } = this.resource;
    const roots = steps.filter((step) => step instanceof RootStep && step.before === stateOf(this.resource));
    if (fragments === null || roots.length === 0) return;
    walk(
      roots.map(({ state }) => state.object),
      (state) => {
        const { extras } = state;
        if (!extras?.discarded) return false;
        const last = extras.proxyURI?.fragment ?? '/';
        extras.proxyURI = uri.appendFragment(fragments.get(state) ?? (last.startsWith('/') ? '/-1' : last));
        return true;
      },
    );
    this.#fragments = null;
  }
}

/** Keeps the saved places of the resources of one set. */
export class PlacesByResource {
  /** Weak, so that a resource that has left the set can be collected. */
  readonly #places = new WeakMap<Resource, SavedPlaces>();

  /** Notes that a resource is as its file has it. */
  note(resource: Resource, places = new SavedPlaces(resource)): void {
    this.forget(resource);
    this.#places.set(resource, places);
  }

  /** Runs a write of the resource as it is now. Its places count once that has succeeded. */
  async saving(resource: Resource, write: () => Promise<void>): Promise<void> {
    const places = new SavedPlaces(resource);
    try {
      await write();
      this.note(resource, places);
    } catch (error) {
      places.dispose();
      throw error;
    }
  }

  forget(resource: Resource): void {
    this.#places.get(resource)?.dispose();
  }
}
