import type { EObject, ModelNotification, ResourceSet } from '@emfkit/ecore';
import { Basis } from '@emfkit/ecore/internal';
import {
  type Change,
  eachStoredReference,
  isAbsent,
  isInScope,
  objectStateOf,
  type Slot,
  type State,
  stateOf,
  topsOf,
  walk,
  withLoaded,
} from '@emfkit/ecore/internal/storage';
import { Extents } from '@emfkit/ocl/internal';

/** A reference that leads out of a resource set, as the event that its change would be. */
export interface LooseEnd {
  readonly event: ModelNotification;
  /** What a proxy stands for can change only with the resource set. An object outside it can change at any time. */
  readonly isProxy: boolean;
}

/**
 * Tracks the references that dangle or do not resolve. Changes at their targets send no notifications here, and could
 * not be traced back. So any value that reads through such a reference must be assumed to have changed. A sound model
 * has none, and then this costs almost nothing.
 */
export class LooseEnds {
  /** The metamodels that the objects of the set are made of or refer to, as far as `update` has met them. */
  basis: Basis;
  readonly #scope: State;
  readonly #ends = new Map<State, readonly LooseEnd[]>();
  readonly #suspects = new Set<State>();
  readonly #moved = new Set<State>();
  #isKnown = false;

  constructor(private readonly models: ResourceSet) {
    this.#scope = stateOf(models);
    this.basis = new Basis().add(models);
  }

  /** Forgets all, so that the next `update` searches the model. */
  reset(): void {
    this.#isKnown = false;
    this.basis = new Basis().add(this.models);
    for (const states of [this.#ends, this.#suspects, this.#moved]) states.clear();
  }

  note({ steps }: Change): void {
    if (!this.#isKnown) return;
    for (const { state, slot } of steps) {
      if (slot === null) this.#moved.add(state);
      else if (slot.codec === null && slot.property === null) this.#suspects.add(state);
    }
  }

  /** Catches up with the changes that were noted, and returns the ends that there were before. */
  update(): readonly LooseEnd[] {
    return withLoaded(this.#scope, () => this.#update());
  }

  #update(): readonly LooseEnd[] {
    const before = this.all();
    if (!this.#isKnown) walk(topsOf(this.#scope), (state) => this.#inspect(state));
    this.#isKnown = true;
    for (const top of this.#moved) {
      if (objectStateOf(top.notifier) === undefined) continue;
      const hasLeft = !this.#isInside(top);
      walk([top.object], (state) => {
        this.#suspects.add(state);
        if (hasLeft)
          for (const { object } of Extents.of(this.models).referencesTo(state.object))
            this.#suspects.add(stateOf(object));
      });
    }
    for (const state of new Set([...this.#ends.keys(), ...this.#suspects])) {
      this.#ends.delete(state);
      if (this.#isInside(state)) this.#inspect(state);
    }
    this.#moved.clear();
    this.#suspects.clear();
    return before;
  }

  all(): readonly LooseEnd[] {
    return this.#ends.size === 0 ? [] : [...this.#ends.values()].flat();
  }

  #inspect(state: State): void {
    if (isAbsent(state)) return;
    const add = (holder: State, slot: Slot, target: State, beyond: State): void => {
      const end = { event: eventFor(holder, slot, target.object), isProxy: beyond.isProxy };
      this.#ends.set(state, [...(this.#ends.get(state) ?? []), end]);
    };
    const isLoose = (target: State): boolean => {
      if (target.isProxy) return true;
      if (this.#isInside(target)) return false;
      // An edit of a metamodel is noticed wherever the metamodel is.
      this.basis.add(target.layout.isMetamodelElement ? target : target.layout);
      return !target.layout.isMetamodelElement;
    };
    this.basis.add(state.layout);
    eachStoredReference(state, (target, slot) => isLoose(target) && add(state, slot, target, target));

    const { container, containment } = state;
    if (container === null || containment === null) return;
    if (state.isProxy) add(container, containment, state, state);
    if (state.ownResource === null || !isLoose(container)) return;
    add(container, containment, state, container);
    const back = containment.opposite && state.layout.slotOf(containment.opposite);
    if (back) add(state, back, container, container);
  }

  #isInside(state: State): boolean {
    return isInScope(state, this.#scope);
  }
}

function eventFor({ notifier }: State, { feature }: Slot, newValue: EObject): ModelNotification {
  return {
    kind: 'set',
    notifier,
    feature,
    property: null,
    oldValue: null,
    newValue,
    position: -1,
    wasSet: true,
    isTouch: false,
  };
}
