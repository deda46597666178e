import { RESOURCES } from '../store/slot.js';
import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { notificationOf, type Step } from './step.js';

/**
 * Tells indexes that a loader has loaded an object with some of its contents, or has dropped something at or below a
 * notifier. The model does not change. Observers are notified only of the step for the resource set, as a touch.
 */
export class LoadingStep implements Step {
  readonly slot = null;
  readonly isTouch = false;

  constructor(
    readonly state: State,
    readonly kind: 'arrived' | 'dropped',
  ) {}

  apply(): void {}

  inverse(): Step {
    return this;
  }

  fits(): boolean {
    return true;
  }

  report(into: ModelNotification[]): void {
    const { state } = this;
    if (state.layout.eClass === null && state.container === null)
      into.push(notificationOf(state, RESOURCES, 'resolve', null, null, -1, true, true));
  }
}
