import type { DynamicEObject, Resource } from '@emfkit/ecore';
import {
  ContainerStep,
  isInScope,
  objectStateOf,
  RootStep,
  type State,
  type Step,
} from '@emfkit/ecore/internal/storage';

/** The objects that some steps brought into some scopes, and those that they took out. Undefined for none. */
export type Crossings = Partial<Record<'attached' | 'detached', DynamicEObject[]>>;

/** Call it while the model is as the steps left it. */
export function crossingsOf(steps: readonly Step[], scopes: readonly State[]): Crossings {
  const oldPlaces = new Map<State, { container: State | null; ownResource: State | null }>();
  for (let i = steps.length - 1; i >= 0; i--) {
    const step = steps[i];
    if (step.slot !== null || !(step instanceof ContainerStep || step instanceof RootStep)) continue;
    const { container, ownResource } = oldPlaces.get(step.state) ?? step.state;
    oldPlaces.set(
      step.state,
      step instanceof RootStep ? { container, ownResource: step.before } : { container: step.before, ownResource },
    );
  }
  const wasInside = (state: State | null): boolean => {
    for (let current = state; current !== null;) {
      const { container, ownResource } = oldPlaces.get(current) ?? current;
      if (scopes.includes(current) || wasInside(ownResource)) return true;
      current = container;
    }
    return false;
  };

  const [attached, detached]: State[][] = [[], []];
  for (const state of oldPlaces.keys()) {
    const isInside = scopes.some((scope) => isInScope(state, scope));
    if (isInside !== wasInside(state)) (isInside ? attached : detached).push(state);
  }
  return { attached: objectsOf(attached.reverse()), detached: objectsOf(detached.reverse()) };
}

/** Adding or removing a resource counts as adding or removing its roots. */
function objectsOf(states: readonly State[]): DynamicEObject[] | undefined {
  if (states.length === 0) return undefined;
  if (states.every((state) => objectStateOf(state.notifier))) return states.map((state) => state.object);
  return states.flatMap(({ notifier, object }) =>
    objectStateOf(notifier) ? [object] : (notifier as Resource).contents.toArray(),
  );
}
