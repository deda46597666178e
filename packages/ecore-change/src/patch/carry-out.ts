/**
 * Makes the steps that give slots their planned values. It changes each end of a reference separately, and then makes
 * the ends agree.
 */
import type { FeatureMapEntry } from '@emfkit/ecore';
import {
  CONTENTS,
  countOf,
  type Edit,
  FillStep,
  holdsTarget,
  InsertStep,
  isAbsent,
  isWithin,
  itemAt,
  labelOf,
  link,
  moveValue,
  objectStateOf,
  performOnList,
  remove,
  type Slot,
  type State,
  store,
  storedIn,
  targetOf,
  unlink,
  UnsetStep,
} from '@emfkit/ecore/internal/storage';
import { misfit } from './patch-error.js';
import type { Arrival, Outcome } from './slot-plan.js';

/** Each move takes a pass over its list. Beyond this many, the values are removed and added again, all at once. */
const MOST_MOVES = 64;

/**
 * A link: one object that is removed from or added to a reference. `item` is the object, or its entry in a feature map.
 */
export interface Tie {
  readonly state: State;
  readonly slot: Slot;
  readonly item: unknown;
  readonly reference: Slot;
  readonly target: State;
}

/** The objects among some values of a slot. */
export function tiesOf(state: State, slot: Slot, items: readonly unknown[]): Tie[] {
  return (slot.codec === null ? items : []).flatMap((item) => {
    const entry = slot.isFeatureMap ? (item as FeatureMapEntry) : null;
    const reference = entry === null ? slot : state.layout.memberSlot(slot, entry.feature);
    const target = reference.isReference ? objectStateOf(entry === null ? item : entry.value) : undefined;
    return target === undefined ? [] : { state, slot, item, reference, target };
  });
}

/** Whether a tie says where its target is stored. */
export function isPlacement({ reference }: Tie): boolean {
  return reference.containment || reference === CONTENTS;
}

/** Changes the model, and gives the links that it has removed and added. Refuses the patch if the ends cannot agree. */
export function carryOut(edit: Edit, outcomes: readonly Outcome[]): { cut: Tie[]; made: Tie[] } {
  const cut = outcomes.flatMap(({ state, slot, departed }) => tiesOf(state, slot, departed));
  const made = outcomes.flatMap(({ state, slot, arrivals }) =>
    tiesOf(
      state,
      slot,
      arrivals.flatMap(({ item, from }) => (from < 0 ? [item] : [])),
    ),
  );
  for (const outcome of outcomes) takeOut(edit, outcome);
  for (const tie of cut) if (isPlacement(tie)) unlink(edit, tie.state, tie.slot, [tie.item]);
  // Ecore keeps types in a plain and a generic form, and changing one updates the other. So only one may change at a
  // time.
  edit.sync();
  const isPlainForm = ({ slot }: Outcome): boolean => slot.code?.isSet !== undefined && !slot.containment;
  for (const outcome of outcomes) if (!isPlainForm(outcome)) putIn(edit, outcome);
  for (const tie of made) if (isPlacement(tie)) place(edit, tie);
  edit.sync();
  for (const outcome of outcomes) if (isPlainForm(outcome) && outcome.isSet) putIn(edit, outcome);

  const isTwoWay = ({ reference }: Tie): boolean => reference.opposite !== null && !reference.containment;
  for (const tie of cut) if (isTwoWay(tie)) unlink(edit, tie.state, tie.slot, [tie.item]);
  for (const tie of made) if (isTwoWay(tie)) pair(edit, tie);
  return { cut, made };
}

function takeOut(edit: Edit, { state, slot, departures, length }: Outcome): void {
  if (departures.length === 0) return;
  if (slot.many) remove(edit, state, slot, departures);
  else if (length === 0) store(edit, state, slot, undefined);
}

function putIn(edit: Edit, outcome: Outcome): void {
  const { state, slot, arrivals, length, isSet } = outcome;
  if (!slot.many) return arrivals.length > 0 ? store(edit, state, slot, arrivals[0].item) : undefined;
  if (countOf(state.get(slot)) !== length - arrivals.filter(({ from }) => from < 0).length) {
    misfit(`it changes ${slot.name} of ${labelOf(state)} in its plain and its generic form at once`);
  }
  const entering = reorder(edit, outcome);
  const items = entering.map(({ item }) => item);
  if (slot.unsettable && isSet !== (state.get(slot) !== undefined)) {
    performOnList(edit, isSet ? new FillStep(state, slot, items) : new UnsetStep(state, slot, []));
  } else if (items.length > 0) {
    const positions = entering.map(({ to }) => to);
    const isRun = positions[items.length - 1] - positions[0] === items.length - 1;
    performOnList(edit, new InsertStep(state, slot, isRun ? positions[0] : positions, items));
  }
}

/** Moves the values that stay in a list but change their places, and gives the arrivals that are yet to be inserted. */
function reorder(edit: Edit, { state, slot, departures, arrivals }: Outcome): readonly Arrival[] {
  const moves: { from: number; to: number }[] = [];
  const shifted = new Map<number, number>();
  let departed = 0;
  for (const from of arrivals
    .map((each) => each.from)
    .filter((at) => at >= 0)
    .sort((a, b) => a - b)) {
    while (departed < departures.length && departures[departed] < from) departed++;
    shifted.set(from, from - departed);
  }
  if (shifted.size > MOST_MOVES) {
    remove(edit, state, slot, [...shifted.values()]);
    return arrivals;
  }
  // Positions in the list that has neither the values that leave nor those that are new.
  arrivals.forEach(
    ({ from, to }, i) => from >= 0 && moves.push({ from: shifted.get(from) as number, to: to - (i - moves.length) }),
  );
  moves.forEach((move, i) => {
    const waiting = moves.slice(i + 1).sort((a, b) => a.from - b.from);
    // It goes behind `move.to` values that are in their final order, and skips those that have yet to move.
    let { to } = move;
    for (const other of waiting) if (other.from > move.from) other.from--;
    for (const other of waiting) {
      if (other.from < to) to++;
      else other.from++;
    }
    if (to !== move.from) moveValue(edit, state, slot, move.from, to);
  });
  return arrivals.filter(({ from }) => from < 0);
}

function place(edit: Edit, { state, slot, item, reference, target }: Tie): void {
  const isRoot = reference === CONTENTS;
  const { container, containment, ownResource } = target;
  const holder = isRoot ? ownResource : container?.isProxy ? null : container;
  // Only a containment that resolves proxies can have its child in another file.
  const rival = isRoot
    ? containment?.resolvesProxies === false
      ? container
      : null
    : reference.resolvesProxies
      ? null
      : ownResource;
  const other = holder ?? rival;
  if (other !== null) misfit(`${labelOf(target)} cannot go into ${labelOf(state)}, because it is in ${labelOf(other)}`);
  if (!isRoot && isWithin(state, target)) misfit(`${labelOf(target)} would contain itself`);
  link(edit, state, slot, [item]);
}

function pair(edit: Edit, { state, slot, item, reference, target }: Tie): void {
  const back = reference.opposite && target.layout.slotOf(reference.opposite);
  if (!back || back.kind === 'computed' || isAbsent(target)) return;
  if (!holdsTarget(state, reference, target.notifier)) {
    misfit(`it adds ${labelOf(target)} to ${reference.name} of ${labelOf(state)}, and takes the other end away`);
  }
  const partner = back.many ? null : (targetOf(target, back, itemAt(storedIn(target, back), 0)) ?? null);
  if (partner !== null && partner !== state.notifier) {
    misfit(
      `${back.name} of ${labelOf(target)} is ${labelOf(objectStateOf(partner) as State)}, and cannot also be ${labelOf(state)}`,
    );
  }
  link(edit, state, slot, [item]);
}
