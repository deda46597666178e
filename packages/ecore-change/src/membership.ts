import type { DynamicEObject, Resource } from '@emfkit/ecore';
import { ContainerStep, isInScope, objectStateOf, RootStep, type State, type Step } from '@emfkit/ecore/internal';

/** The objects that some steps, which have just been made, brought into some scopes or took out of them. */
export function crossings(
  steps: readonly Step[],
  scopes: readonly State[],
): Record<'attached' | 'detached', DynamicEObject[]> {
  const oldContainers = new Map<State, State | null>();
  const oldResources = new Map<State, State | null>();
  const moved = new Set<State>();
  for (const step of steps) {
    if (!(step instanceof ContainerStep || step instanceof RootStep)) continue;
    const places = step instanceof ContainerStep ? oldContainers : oldResources;
    if (!places.has(step.state)) places.set(step.state, step.before);
    moved.add(step.state);
  }

  const wasInside = (state: State): boolean => {
    for (
      let current: State | null = state;
      current !== null;
      current = old(oldContainers, current, current.container)
    ) {
      const resource = old(oldResources, current, current.ownResource);
      if (scopes.includes(current) || (resource !== null && wasInside(resource))) return true;
    }
    return false;
  };
  const result = { attached: [] as DynamicEObject[], detached: [] as DynamicEObject[] };
  for (const state of moved) {
    const isInside = scopes.some((scope) => isInScope(state, scope));
    if (isInside === wasInside(state)) continue;
    const objects = objectStateOf(state.notifier) ? [state.object] : (state.notifier as Resource).contents;
    for (const object of objects) result[isInside ? 'attached' : 'detached'].push(object);
  }
  return result;
}

function old(places: ReadonlyMap<State, State | null>, state: State, present: State | null): State | null {
  const place = places.get(state);
  return place === undefined ? present : place;
}
