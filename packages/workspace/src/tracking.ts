import type { Resource } from '@emfkit/ecore';
import { observeResources } from '@emfkit/ecore/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';

/** Makes all resources of a domain, including later ones, track unsaved edits. Returns the function that stops this. */
export function trackModifications({ resourceSet, commandStack }: TransactionalEditingDomain): () => void {
  const tracked = new Set<Resource>();
  const track = (resource: Resource): void => {
    if (resource.tracksModification) return;
    resource.tracksModification = true;
    tracked.add(resource);
  };
  for (const resource of resourceSet.resources) {
    // There are unsaved edits, and it is unknown in which resources.
    if (commandStack.isDirty && resource.isLoaded && !resource.tracksModification) resource.isModified = true;
    track(resource);
  }
  const stop = observeResources(resourceSet, (resource) => {
    if (resource.resourceSet === resourceSet) track(resource);
    else if (tracked.delete(resource)) resource.tracksModification = false;
  });
  return () => {
    stop();
    for (const resource of tracked) resource.tracksModification = false;
  };
}
