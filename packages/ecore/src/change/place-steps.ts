import type { URI } from '@emfkit/common-util';
import { noteEdit } from '../facts/version.js';
import { countOf } from '../store/items.js';
import { CONTENTS, type Slot } from '../store/slot.js';
import { isWithin, type State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';
import { notificationOf, type Step } from './step.js';
import { proxiesAppeared } from './targets.js';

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
    const { state } = this;
    state.container = this.after;
    state.containment = this.afterSlot;
    // A package gets its delegates from the set that its resource is in.
    const isResource = state.layout.eClass === null;
    if (isResource ? countOf(state.get(CONTENTS)) > 0 : state.layout.isMetamodelElement) noteEdit(state);
  }

  inverse(): Step {
    return new ContainerStep(this.state, this.before, this.beforeSlot, this.after, this.afterSlot);
  }

  fits(): boolean {
    const { state, after } = this;
    if (state.container !== this.before || state.containment !== this.beforeSlot) return false;
    return after === null || !isWithin(after, state);
  }

  /** The object sends notifications for the opposites of the old and the new containment, if they have opposites. */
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
    // The roots decide which packages a resource set knows, and what proxies in other metamodels resolve to.
    if (!this.state.layout.isMetamodelElement) return;
    for (const each of [this.state, this.before?.container, this.after?.container]) noteEdit(each);
  }

  inverse(): Step {
    return new RootStep(this.state, this.before, this.after);
  }

  fits(): boolean {
    return this.state.ownResource === this.before;
  }

  report(): void {}
}

/** Turns an object into a proxy for the URI `after`, as an unload does. With null, it turns the proxy back. */
export class DiscardStep implements Step {
  readonly slot = null;

  constructor(
    readonly state: State,
    readonly after: URI | null,
    readonly before = state.extras?.proxyURI ?? null,
  ) {}

  get isTouch(): boolean {
    return false;
  }

  apply(): void {
    Object.assign(this.state.openExtras(), { proxyURI: this.after, resolvedTo: null, discarded: this.after !== null });
    if (this.after !== null) proxiesAppeared();
  }

  inverse(): Step {
    return new DiscardStep(this.state, this.before, this.after);
  }

  fits(): boolean {
    return (this.state.extras?.proxyURI ?? null) === this.before;
  }

  report(): void {}
}
