/** Keeps the other end of a reference in step: an opposite, a container, or the resource of a root. */
import { entryPositions, loadedIn, storedIn } from '../store/contents.js';
import { countOf, itemAt, itemsOf } from '../store/items.js';
import { labelOf, slotLabel } from '../store/labels.js';
import { CONTENTS, type Slot } from '../store/slot.js';
import { isWithin, objectStateOf, type State, stateOf } from '../store/state.js';
import { isAbsent, requireObject } from '../store/unloaded.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';
import { ModelError } from '../basics/model-error.js';
import type { Edit } from './edit.js';
import { entryFor, insert, remove, store } from './one-end.js';
import { ContainerStep, RootStep } from './place-steps.js';
import { holdsTarget, positionAmongTargets, proxiesAppeared, targetOf } from './targets.js';

/** What to do about one object that enters or leaves a reference of `state`. */
type Action<Context> = (context: Context, state: State, reference: Slot, target: State) => void;

/** Calls `action` for each of a slot's values that is an object, with the reference that it is a value of. */
function eachTarget<Context>(
  context: Context,
  state: State,
  slot: Slot,
  values: readonly unknown[],
  action: Action<Context>,
): void {
  if (slot.codec !== null) return;
  for (const value of values) {
    const entry = slot.isFeatureMap ? (value as FeatureMapEntry) : null;
    const reference = entry === null ? slot : state.layout.memberSlot(slot, entry.feature);
    const target =
      slot.property === null ? objectStateOf(entry === null ? value : entry.value) : stateOf(value as EObject);
    if (reference.isReference && target !== undefined) action(context, state, reference, target);
  }
}

/**
 * Removes values that are about to enter a slot from any holder that cannot share them, such as their former container.
 * Refuses a containment cycle.
 */
export function release(edit: Edit, state: State, slot: Slot, values: readonly unknown[]): void {
  const removals = new Removals(edit);
  eachTarget(removals, state, slot, values, releaseOne);
  removals.perform();
}

/** Makes values that have entered a slot point back. */
export function link(edit: Edit, state: State, slot: Slot, values: readonly unknown[]): void {
  eachTarget(edit, state, slot, values, linkOne);
}

/** Stops values that have left a slot from pointing back. */
export function unlink(edit: Edit, state: State, slot: Slot, values: readonly unknown[]): void {
  eachTarget(edit, state, slot, values, unlinkOne);
}

function releaseOne(removals: Removals, state: State, reference: Slot, target: State): void {
  const { container, containment, ownResource } = target;
  if (target.isProxy) proxiesAppeared();
  if (reference.opposite !== null) requireObject(target);
  if (reference === CONTENTS) {
    if (ownResource !== null) removals.add(ownResource, CONTENTS, target);
    // Only a containment that resolves proxies can have its child in another resource.
    if (container !== null && containment?.resolvesProxies === false) {
      removals.add(container, containment, target);
      removals.edit.perform(new ContainerStep(target, null, null));
    }
  } else if (reference.containment) {
    refuseCycle(state, reference, target);
    if (container !== null) removals.add(container, containment as Slot, target);
    if (ownResource !== null && !reference.resolvesProxies) {
      removals.add(ownResource, CONTENTS, target);
      removals.edit.perform(new RootStep(target, null));
    }
  } else {
    const back = oppositeIn(target, reference);
    if (back === undefined || back.many) return;
    const partner = objectStateOf(targetOf(target, back, itemAt(storedIn(target, back), 0)));
    const forth = partner && oppositeIn(partner, back);
    if (partner !== undefined && partner !== state && forth !== undefined) removals.add(partner, forth, target);
  }
}

function linkOne(edit: Edit, state: State, reference: Slot, target: State): void {
  if (reference === CONTENTS) return edit.perform(new RootStep(target, state));
  if (reference.containment) return edit.perform(new ContainerStep(target, state, reference));
  const back = oppositeIn(target, reference);
  if (back === undefined || holdsTarget(target, back, state.notifier)) return;
  if (state.isProxy) proxiesAppeared();
  if (back.source === null && !back.many) return store(edit, target, back, state.notifier);
  if (!back.many) removeAt(edit, target, back, itemsOf(storedIn(target, back)).length > 0 ? [0] : []);
  const list = back.source ?? back;
  const value = back.source === null ? state.notifier : entryFor(back, state.notifier);
  insert(edit, target, list, countOf(target.get(list)), [value]);
}

function unlinkOne(edit: Edit, state: State, reference: Slot, value: State): void {
  if (reference === CONTENTS) return edit.perform(new RootStep(value, null));
  if (value.container === state && value.containment === reference) {
    return value.extras?.discarded ? undefined : edit.perform(new ContainerStep(value, null, null));
  }
  if (reference.opposite === null || reference.containment) return;
  const target = stateOf(targetOf(state, reference, value.object));
  const back = oppositeIn(target, reference);
  if (back === undefined) return;
  target.extras?.unloaded?.loader.requireMember(target, back, state.notifier);
  const position = positionAmongTargets(target, back, state.notifier);
  if (position >= 0) removeAt(edit, target, back, [position]);
}

/**
 * The slot of the opposite end in `target`. An object that an unload has discarded is only a proxy now, and has no end
 * to update. The same goes for an object that is not loaded.
 */
function oppositeIn(target: State, reference: Slot): Slot | undefined {
  if (target.extras?.discarded) return undefined;
  const back = reference.opposite === null ? undefined : target.layout.slotOf(reference.opposite);
  // A repository changes the end that an edit leaves out, but cannot know that an emptied list is to stay set.
  if (back?.many && back.unsettable) requireObject(target);
  return back?.kind === 'computed' || isAbsent(target) ? undefined : back;
}

function removeAt(edit: Edit, state: State, slot: Slot, positions: readonly number[], first?: number): void {
  if (positions.length === 0) return;
  if (slot.source !== null) {
    const entries = entryPositions(state, slot);
    remove(
      edit,
      state,
      slot.source,
      positions.map((position) => entries[position]),
    );
  } else if (slot.many || countOf(state.get(slot)) > 1) {
    remove(edit, state, slot, positions, first);
  } else {
    store(edit, state, slot, undefined);
  }
}

function refuseCycle(state: State, slot: Slot, child: State): void {
  // Looking at the child first keeps it linear to grow a deep tree from the top.
  if (child !== state && !(hasChildren(child) && isWithin(state, child))) return;
  const where = `${slotLabel(state, slot)} of ${labelOf(state)}`;
  throw new ModelError('cycle', `${labelOf(child)} cannot go into ${where}, because it would then contain itself.`);
}

function hasChildren(state: State): boolean {
  for (const slot of state.layout.current().childSlots) if (state.get(slot) !== undefined) return true;
  return false;
}

/** Gathers removals, so that each list loses its values in one step however many they are. */
class Removals {
  #lists: Map<State, Map<Slot, Set<unknown>>> | null = null;

  constructor(readonly edit: Edit) {}

  add(holder: State, slot: Slot, value: State): void {
    if (holder.extras?.discarded) return;
    holder.extras?.unloaded?.loader.requireMember(holder, slot, value.notifier);
    this.#lists ??= new Map();
    const slots = this.#lists.get(holder) ?? new Map<Slot, Set<unknown>>();
    this.#lists.set(holder, slots.set(slot, (slots.get(slot) ?? new Set()).add(value.notifier)));
  }

  perform(): void {
    if (this.#lists === null) return;
    for (const [holder, slots] of this.#lists) {
      for (const [slot, values] of slots) {
        // As in EMF, the position of the notification is the lower of those of the first two values.
        const [one, two = one] = values;
        const first = [...new Set([one, two])]
          .map((each) => positionAmongTargets(holder, slot, each))
          .filter((at) => at >= 0);
        removeAt(
          this.edit,
          holder,
          slot,
          values.size > 1 ? positionsOf(holder, slot, values) : first,
          Math.min(...first),
        );
      }
    }
  }
}

function positionsOf(holder: State, slot: Slot, values: ReadonlySet<unknown>): number[] {
  return itemsOf(loadedIn(holder, slot)).flatMap((item, at) => (values.has(targetOf(holder, slot, item)) ? at : []));
}
