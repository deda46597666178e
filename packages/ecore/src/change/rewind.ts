import { noteEdit } from '../facts/version.js';
import type { Slot } from '../store/slot.js';
import { resourceOf, type State } from '../store/state.js';
import type { Step } from './step.js';

/**
 * Runs `read` with the models as they were before `steps`, and notifies nobody. It works on copies of the lists and
 * then restores the original arrays, so that even a running loop over a list is not disturbed. `read` must not edit.
 */
export function rewound<T>(steps: readonly Step[], read: () => T): T {
  const states = new Set(steps.map(({ state }) => state));
  try {
    return rewoundValues(steps, () => {
      outdate(states);
      return read();
    });
  } finally {
    outdate(states);
  }
}

/**
 * As `rewound`, for a `read` that uses only stored values and looks nothing up, so that all indexes stay valid.
 * `onMisfit` is called for a step whose result does not match the state of the models.
 */
export function rewoundValues<T>(steps: readonly Step[], read: () => T, onMisfit?: (step: Step) => never): T {
  const restorers: (() => void)[] = [];
  const kept = new Map<State, Set<Slot | null>>();
  for (const { state, slot } of steps) {
    state.layout.current();
    let slots = kept.get(state);
    if (slots === undefined) {
      const { container, containment, views } = state;
      const { resource, id } = state.openExtras();
      kept.set(state, (slots = new Set()));
      state.views = null;
      restorers.push(() => {
        Object.assign(state, { container, containment, views });
        Object.assign(state.openExtras(), { resource, id });
      });
    }
    if (slot?.kind !== 'stored' || slots.size === slots.add(slot).size) continue;
    const stored = state.get(slot);
    if (Array.isArray(stored)) state.set(slot, stored.slice());
    restorers.push(() => state.set(slot, stored));
  }
  try {
    // Each step changes one object, so the steps on models can be reverted before those on metamodels, while enum
    // literals still have their present names.
    const isOfEcore = ({ state }: Step): boolean => state.layout.isEcore;
    const ordered = steps.some(isOfEcore)
      ? [...steps.filter(isOfEcore), ...steps.filter((step) => !isOfEcore(step))]
      : steps;
    for (let i = ordered.length - 1; i >= 0; i--) {
      const inverse = ordered[i].inverse();
      if (onMisfit && !inverse.fits()) onMisfit(inverse);
      inverse.apply();
    }
    return read();
  } finally {
    for (const restore of restorers) restore();
  }
}

/**
 * Invalidates indexes. They follow edits, and rewinding is not an edit, but they are also rebuilt when their resource
 * or resource set is marked as edited.
 */
function outdate(states: Iterable<State>): void {
  const resources = new Set<State | null>();
  for (const state of states) {
    if (state.layout.eClass === null) resources.add(state);
    else resources.add(resourceOf(state));
    if (state.layout.isEcore || state.layout.isMetamodelElement) noteEdit(state);
  }
  for (const resource of resources) for (const each of [resource, resource?.container]) noteEdit(each);
}
