import { metamodels } from '../facts/version.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';
import type { Step } from './step.js';

/**
 * Runs `read` with the models as they were before some steps, and tells nobody. It works on copies of the lists and puts
 * the very same ones back, so that nothing is disturbed, not even a loop over one of them. `read` must not edit.
 */
export function rewound<T>(steps: readonly Step[], read: () => T): T {
  const restorers: (() => void)[] = [];
  const kept = new Map<State, Set<Slot | null>>();
  for (const { state, slot } of steps) {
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
    for (let i = steps.length - 1; i >= 0; i--) steps[i].inverse().apply();
    // Indexes follow edits, which these are not. They also start afresh with each version of the metamodels.
    metamodels.version++;
    return read();
  } finally {
    for (const restore of restorers) restore();
    metamodels.version++;
  }
}
