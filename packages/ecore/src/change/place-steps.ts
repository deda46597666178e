import { metamodels } from '../facts/version.js';
import type { Slot } from '../store/slot.js';
import { isWithin, type State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { notificationOf, type Step } from './step.js';

/** Gives an object another container, or none. */
export class ContainerStep implements Step {
  readonly slot = null;

  constructor(
    readonly state: State,
    readonly after: State | null,
    readonly afterSlot: Slot | null,
    readonly before = state.container,
    readonly beforeSlot = state.containment,
  ) {}

  get isTouch(): boolean {
    return false;
  }

  apply(): void {
    this.state.container = this.after;
    this.state.containment = this.afterSlot;
  }

  inverse(): Step {
    return new ContainerStep(this.state, this.before, this.beforeSlot, this.after, this.afterSlot);
  }

  fits(): boolean {
    const { state, after } = this;
    if (state.container !== this.before || state.containment !== this.beforeSlot) return false;
    return after === null || !isWithin(after, state);
  }

  /** The object tells of it through the opposites of the two containments, if they have any. */
  report(into: ModelNotification[]): void {
    const { state } = this;
    const [left, entered] = [this.beforeSlot, this.afterSlot].map((containment) =>
      containment?.opposite ? state.layout.slotOf(containment.opposite) : undefined,
    );
    const [before, after] = [this.before?.notifier, this.after?.notifier];
    if (left) into.push(notificationOf(state, left, 'set', before, left === entered ? after : null, -1, true, false));
    if (entered && entered !== left) into.push(notificationOf(state, entered, 'set', null, after, -1, false, false));
  }
}

/** Makes an object the root of another resource, or of none. */
export class RootStep implements Step {
  readonly slot = null;

  constructor(
    readonly state: State,
    readonly after: State | null,
    readonly before = state.ownResource,
  ) {}

  get isTouch(): boolean {
    return false;
  }

  apply(): void {
    this.state.openExtras().resource = this.after;
    // Which packages a resource set knows, and what proxies in other metamodels stand for, depends on it.
    if (this.state.layout.isMetamodelElement) metamodels.version++;
  }

  inverse(): Step {
    return new RootStep(this.state, this.before, this.after);
  }

  fits(): boolean {
    return this.state.ownResource === this.before;
  }

  report(): void {}
}
