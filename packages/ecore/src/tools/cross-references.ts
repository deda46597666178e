import { InsertStep, RemoveStep, ReplaceStep } from '../change/list-steps.js';
import { ContainerStep, RootStep } from '../change/place-steps.js';
import type { Step } from '../change/step.js';
import { holdsTarget } from '../change/targets.js';
import { ValueStep } from '../change/value-steps.js';
import { type Change, watch } from '../change/watchers.js';
import { eachStoredReference } from '../objects/navigation.js';
import { walk } from '../store/contents.js';
import { itemsOf } from '../store/items.js';
import { RESOURCES, type Slot } from '../store/slot.js';
import { objectStateOf, type State, stateOf } from '../store/state.js';
import { loaderOf } from '../store/unloaded.js';
import type { DynamicEObject, EObject, FeatureMapEntry, ModelNotifier } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';
import { isInScope, topsOf } from './scope.js';

/** One object's reference to another. */
export interface IncomingReference {
  /** The object that refers. */
  readonly object: DynamicEObject;
  /** Its reference that holds the target. */
  readonly feature: EReference;
}

/**
 * Finds the references to an object that come from within an object, a resource or a resource set. The index is built
 * on first use and follows edits until it is disposed. It leaves out containments and computed features.
 */
export class CrossReferenceIndex {
  readonly #scope: State;
  /**
   * The objects that refer to each target. References with an opposite are left out, as the other end gives the answer.
   */
  #sources: Map<State, State | Set<State>> | null = null;
  /** The objects that hold proxies, whose targets may yet appear. */
  readonly #unresolved = new Set<State>();
  #stopWatching: (() => void) | null = null;

  constructor(scope: ModelNotifier) {
    this.#scope = stateOf(scope);
  }

  /** The references to `target`, each pair of object and feature once. */
  referencesTo(target: EObject): IncomingReference[] {
    const state = stateOf(target);
    loaderOf(this.#scope)?.requireReferrers([state]);
    if (this.#sources === null) this.#build();
    for (const source of [...this.#unresolved]) this.#add(source);

    const known = this.#sources?.get(state);
    const sources = new Set(known instanceof Set ? known : known && [known]);
    eachStoredReference(state, (partner, slot) => slot.opposite !== null && sources.add(partner));
    return [...sources]
      .filter((source) => !source.isProxy && isInScope(source, this.#scope))
      .flatMap((source) =>
        slotsTo(source, state).map((slot) => ({ object: source.object, feature: slot.feature as EReference })),
      );
  }

  /** Stops following edits and frees the index. A later question builds it again. */
  dispose(): void {
    this.#stopWatching?.();
    this.#sources = this.#stopWatching = null;
    this.#unresolved.clear();
  }

  #build(): void {
    this.#sources = new Map();
    walk(topsOf(this.#scope), (state) => this.#add(state));
    this.#stopWatching = watch(this.#scope, { after: (change) => this.#follow(change) });
  }

  #follow({ cause, steps }: Change): void {
    if (cause === 'load' || cause === 'unload' || steps.some((step) => step.slot === RESOURCES)) return this.dispose();
    const moves = steps.filter((step) => step instanceof ContainerStep || step instanceof RootStep);
    for (const step of steps) if (step.slot !== null && step.slot.codec === null) this.#update(step);
    // One object that moves within the scope changes nothing for what it contains.
    const from = moves.every(({ state }) => state === moves[0].state) ? moves.at(0)?.before : null;
    if (from && isInScope(from, this.#scope) && isInScope(moves[0].state, this.#scope)) return;
    for (const { state } of moves) {
      const isIn = isInScope(state, this.#scope);
      walk([state.object], (each) => (isIn || isInScope(each, this.#scope) ? this.#add(each) : this.#remove(each)));
    }
  }

  #update(step: Step): void {
    const { state } = step;
    const slot = step.slot as Slot;
    if (slot.containment || slot.property !== null) return;
    const isIn = isInScope(state, this.#scope);
    for (const item of valuesIn(step)) {
      const target = objectStateOf(slot.isFeatureMap ? (item as FeatureMapEntry).value : item);
      if (target === undefined) continue;
      const slots = isIn ? slotsTo(state, target) : [];
      this.#forget(state, target);
      for (const each of slots) this.#note(state, each, target);
    }
  }

  #add(source: State): void {
    this.#unresolved.delete(source);
    eachStoredReference(source, (target, slot) => this.#note(source, slot, target));
  }

  #remove(source: State): void {
    this.#unresolved.delete(source);
    eachStoredReference(source, (target) => this.#forget(source, target));
  }

  #note(source: State, slot: Slot, target: State): void {
    if (target.isProxy && slot.resolvesProxies) this.#unresolved.add(source);
    const back = slot.opposite === null ? undefined : target.layout.slotOf(slot.opposite);
    if (back !== undefined && holdsTarget(target, back, source.notifier)) return;
    const known = this.#sources?.get(target);
    if (known instanceof Set) known.add(source);
    else if (known !== source) this.#sources?.set(target, known === undefined ? source : new Set([known, source]));
  }

  #forget(source: State, target: State): void {
    const known = this.#sources?.get(target);
    if (known === source || (known instanceof Set && known.delete(source) && known.size === 0))
      this.#sources?.delete(target);
  }
}

/** The references through which one object refers to another. */
function slotsTo(source: State, target: State): Slot[] {
  const { slots } = source.layout.current();
  if (slots.some((slot) => slot.isFeatureMap)) {
    const found = new Set<Slot>();
    eachStoredReference(source, (each, slot) => each === target && found.add(slot));
    return [...found];
  }
  return slots.filter(
    (slot) =>
      slot.kind === 'stored' && slot.isReference && !slot.containment && holdsTarget(source, slot, target.notifier),
  );
}

/** The values that a step puts into a slot or takes out of it. */
export function valuesIn(step: Step): readonly unknown[] {
  if (step instanceof ValueStep) return [...itemsOf(step.before), ...itemsOf(step.after)];
  if (step instanceof ReplaceStep) return [step.before, step.after];
  return step instanceof InsertStep || step instanceof RemoveStep ? step.values : [];
}
