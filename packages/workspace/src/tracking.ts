import { Resource } from '@emfkit/ecore';
import { stateOf, watch } from '@emfkit/ecore/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';

/** Has all resources of a domain, also later ones, note unsaved edits. Returns the function that ends that. */
export function trackModifications({ resourceSet, commandStack }: TransactionalEditingDomain): () => void {
  const tracked = new Set<Resource>();
  const track = (resource: Resource): void => {
    if (resource.tracksModification) return;
    resource.tracksModification = true;
    tracked.add(resource);
  };
  for (const resource of resourceSet.resources) {
    // There are unsaved edits, and no telling where.
    if (commandStack.isDirty && resource.isLoaded && !resource.tracksModification) resource.isModified = true;
    track(resource);
  }
  const stop = watch(stateOf(resourceSet), {
    after({ steps }) {
      if (steps.length === 1) return;
      for (const { state, slot } of steps) {
        if (slot !== null || !(state.notifier instanceof Resource)) continue;
        if (state.notifier.resourceSet === resourceSet) track(state.notifier);
        else if (tracked.delete(state.notifier)) state.notifier.tracksModification = false;
      }
    },
  });
  return () => {
    stop();
    for (const resource of tracked) resource.tracksModification = false;
  };
}
