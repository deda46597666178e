/** Reverts the edits of a transaction. */
import { Resource } from '@emfkit/ecore';
import {
  CONTENTS,
  DiscardStep,
  isInScope,
  RootStep,
  runEdit,
  type State,
  stateOf,
  type Step,
  walk,
} from '@emfkit/ecore/internal/storage';
import type { Entry } from './journal.js';

/**
 * Reverts `edits` as one edit. `others` are the other changes made meanwhile, which are kept. `onMade` runs before
 * observers are notified. An unload makes a record stale, but a rollback must not fail. So this restores everything
 * except the roots of the resources that were unloaded.
 */
export function restore(edits: readonly Step[], others: readonly Entry[], scope: State, onMade: () => void): void {
  const unloaded = new Set<State | null>();
  for (const { notice } of others) {
    if (notice?.property === 'isLoaded' && notice.newValue === false) unloaded.add(stateOf(notice.notifier));
  }
  const isGone = (step: Step): boolean =>
    step instanceof RootStep
      ? unloaded.has(step.before) || unloaded.has(step.after)
      : step.slot === CONTENTS && unloaded.has(step.state);
  runEdit((edit) => {
    for (const step of edits.toReversed()) {
      const inverse = step.inverse();
      if (!isGone(step) && inverse.fits()) edit.replay(inverse);
      // It goes back to the resource that it was moved from, or to none if that is unloaded now.
      else if (step instanceof RootStep)
        edit.replay(new RootStep(step.state, unloaded.has(step.before) ? null : step.before));
    }
    const returned = edits.filter(({ state }) => state.extras?.discarded && isInScope(state, scope));
    walk(
      returned.map(({ state }) => state.object),
      (state) => {
        if (!state.extras?.discarded) return false;
        edit.replay(new DiscardStep(state, null));
        return true;
      },
    );
    edit.onMade = onMade;
  });
}

/** The resources that the edits among some entries have marked as modified, and that were not saved meanwhile. */
export function newlyModified(entries: readonly Entry[]): Resource[] {
  const found = new Set<Resource>();
  const saves = new Map<Resource, number>();
  for (const { notice, owner } of entries) {
    if (notice?.property !== 'isModified' || !(notice.notifier instanceof Resource)) continue;
    const resource = notice.notifier;
    const count = saves.get(resource) ?? 0;
    // A save clears the mark as it starts. A save that fails sets it again later, when no owner is running.
    if (notice.newValue === false) saves.set(resource, count + 1);
    else if (owner === null) saves.set(resource, Math.max(count - 1, 0));
    else if (resource.tracksModification) found.add(resource);
  }
  return [...found].filter((resource) => !saves.get(resource));
}
