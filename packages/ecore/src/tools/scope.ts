import { itemsOf } from '../store/items.js';
import { CONTENTS } from '../store/slot.js';
import { objectStateOf, type State, stateOf } from '../store/state.js';
import type { EObject, ModelNotifier } from '../types/e-object.js';

/** An object itself, or the roots of a resource or of all resources of a set. */
export function rootsOf(scope: State): EObject[] {
  if (objectStateOf(scope.notifier) !== undefined) return [scope.object];
  return (itemsOf(scope.get(CONTENTS)) as readonly ModelNotifier[]).flatMap((member) => rootsOf(stateOf(member)));
}

/** As `rootsOf`, but without those that are below another. */
export function topsOf(scope: State): EObject[] {
  return rootsOf(scope).filter((root) => {
    const { container } = stateOf(root);
    return container === null || !isInScope(container, scope);
  });
}

/** Whether an object is at or below an object, a resource or a resource set. */
export function isInScope(state: State, scope: State): boolean {
  for (let current: State | null = state; current !== null; current = current.container) {
    const resource = current.ownResource;
    if (current === scope || (resource !== null && (resource === scope || resource.container === scope))) return true;
  }
  return false;
}

/** The widest scope around an object: its resource set, or else its resource, or else its topmost container. */
export function widestScopeOf(state: State): State {
  let top = state;
  while (top.ownResource === null && top.container !== null) top = top.container;
  return top.ownResource?.container ?? top.ownResource ?? top;
}
