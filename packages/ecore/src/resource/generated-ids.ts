import { watch } from '../change/watchers.js';
import { walk } from '../store/contents.js';
import { resourceOf, type State } from '../store/state.js';
import type { EObject } from '../types/e-object.js';

/** Gives a UUID to each object of a resource that has no id, now and as objects enter. Returns what stops that. */
export function generateIDs(resource: State, roots: Iterable<EObject>): () => void {
  walk(roots, giveID, true);
  return watch(resource, {
    after({ steps }) {
      // The id is no step of the edit: it stays with the object, so a redo finds the same one.
      const entered = steps.filter(
        ({ state, slot }) => slot === null && state !== resource && resourceOf(state) === resource,
      );
      walk(
        entered.map(({ state }) => state.object),
        giveID,
        true,
      );
    },
  });
}

function giveID(state: State): void {
  if (!state.isProxy) state.openExtras().id ??= crypto.randomUUID();
}
