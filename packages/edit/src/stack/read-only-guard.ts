import type { Resource } from '@emfkit/ecore';
import { type Change, ContainerStep, CONTENTS, resourceOf, type Step } from '@emfkit/ecore/internal/storage';
import { CommandError } from './command.js';

/** Tells which steps change a read-only resource of a domain. */
export class ReadOnlyGuard {
  constructor(
    private readonly domain: {
      readonly resourceSet: object;
      isReadOnly(resource: Resource): boolean;
      readOnlyReason(item: unknown): string | null;
    },
    /** False if no resource of the set can be read-only, so that nothing needs to be checked. */
    readonly isNeeded: () => boolean,
  ) {}

  /** The read-only resources of the set that some steps change, as the model is now. */
  changedBy(steps: readonly Step[]): Resource[] {
    const resources = new Set<Resource | undefined>();
    for (const step of steps) {
      if (step.isTouch || (step instanceof ContainerStep && !changesContainerReference(step))) continue;
      const { state, slot } = step;
      resources.add((slot === CONTENTS ? state : resourceOf(state))?.notifier as Resource | undefined);
    }
    const { domain } = this;
    return [...resources].filter(
      (each): each is Resource => each?.resourceSet === domain.resourceSet && domain.isReadOnly(each),
    );
  }

  /** A `before` hook that refuses an edit of a read-only resource. */
  readonly check = ({ cause, steps }: Change): void => {
    const resource = cause === 'edit' ? this.changedBy(steps).at(0) : undefined;
    if (resource === undefined) return;
    throw new CommandError('refused', `The command cannot make this edit. ${this.domain.readOnlyReason(resource)}`);
  };
}

/**
 * Whether a move changes the container reference of a child that is also the root of a file. Otherwise the move changes
 * only the containers, which have their own steps, and not that file.
 */
function changesContainerReference({ state, beforeSlot, afterSlot }: ContainerStep): boolean {
  return state.ownResource !== null && Boolean(beforeSlot?.opposite ?? afterSlot?.opposite);
}
