/** Edits of one slot of one object. `both-ends.ts` adds the other ends of references to them. */
import { entriesOf, entryPositions, memberValue } from '../store/contents.js';
import { countOf, itemAt, lone } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';
import type { FeatureMapEntry } from '../types/e-object.js';
import { isHeard } from './delivery.js';
import type { Edit } from './edit.js';
import { FillStep, InsertStep, RemoveStep } from './list-steps.js';
import { areEqual, exposed, type Step } from './step.js';
import { type Echo, EchoStep, ValueStep } from './value-steps.js';

/** Stores a single value. Undefined unsets it. */
export function store(edit: Edit, state: State, slot: Slot, value: unknown): void {
  edit.perform(new ValueStep(state, slot, state.get(slot), storedForm(slot, value)));
}

/** A value that equals the default is not stored, unless the feature tells the two apart. */
export function storedForm(slot: Slot, value: unknown): unknown {
  if (value === undefined || (!slot.unsettable && areEqual(slot, value, slot.defaultValue))) return undefined;
  return lone(value);
}

export function insert(edit: Edit, state: State, slot: Slot, index: number, values: readonly unknown[]): void {
  const fills = slot.unsettable && state.get(slot) === undefined;
  performOnList(edit, fills ? new FillStep(state, slot, values) : new InsertStep(state, slot, index, values));
}

/** Removes the values at ascending positions, and returns them. */
export function remove(edit: Edit, state: State, slot: Slot, positions: readonly number[], first?: number): unknown[] {
  const stored = state.get(slot);
  const values = positions.map((position) => itemAt(stored, position));
  const isRun = positions.length === 0 || positions[positions.length - 1] - positions[0] === positions.length - 1;
  const at = isRun ? (positions[0] ?? 0) : positions;
  performOnList(edit, new RemoveStep(state, slot, at, values, countOf(stored), first));
  return values;
}

/** Performs a step on a list. If the list is a feature map, the features with entries in it send notifications too. */
export function performOnList(edit: Edit, step: Step): void {
  const { state, slot } = step;
  if (slot?.isFeatureMap && isHeard(state)) performWithEchoes(edit, step, slot);
  else edit.perform(step);
}

function performWithEchoes(edit: Edit, step: Step, slot: Slot): void {
  const { state } = step;
  const members = state.layout.slots.filter((member) => member.source === slot);
  const entriesIn = (member: Slot): FeatureMapEntry[] =>
    entryPositions(state, member).map((position) => entriesOf(state, slot)[position]);
  const before = members.map(entriesIn);
  edit.perform(step);
  members.forEach((member, i) => {
    for (const echo of echoes(member, before[i], entriesIn(member))) edit.perform(new EchoStep(state, member, echo));
  });
}

/** The notifications that turn the one list of a member's entries into the other. */
function echoes(member: Slot, before: readonly FeatureMapEntry[], after: readonly FeatureMapEntry[]): Echo[] {
  const valueOf = (entry?: FeatureMapEntry): unknown =>
    exposed(member, entry === undefined ? member.defaultValue : memberValue(member, entry));
  const first = before.findIndex((entry, i) => entry !== after[i]);
  if (first < 0 && before.length === after.length) return [];
  const flags = { wasSet: before.length > 0, isSet: after.length > 0 };
  if (!member.many) {
    return [{ kind: 'set', oldValue: valueOf(before[0]), newValue: valueOf(after[0]), position: -1, ...flags }];
  }
  const [had, has] = [new Set(before), new Set(after)];
  if (before.length === after.length) {
    const last = before.findLastIndex((entry, i) => entry !== after[i]);
    if (!has.has(before[first])) {
      const [oldValue, newValue] = [valueOf(before[first]), valueOf(after[first])];
      return [{ kind: 'set', oldValue, newValue, position: first, ...flags }];
    }
    const [from, to] = before[first] === after[last] ? [first, last] : [last, first];
    return [{ kind: 'move', oldValue: from, newValue: valueOf(before[from]), position: to, ...flags }];
  }
  const removed = before.flatMap((entry, position): Echo[] =>
    has.has(entry) ? [] : [{ kind: 'remove', oldValue: valueOf(entry), newValue: null, position, ...flags }],
  );
  const added = after.flatMap((entry, position): Echo[] =>
    had.has(entry) ? [] : [{ kind: 'add', oldValue: null, newValue: valueOf(entry), position, ...flags }],
  );
  return [...removed.reverse(), ...added];
}

/** An entry for a member's feature map. Entries are told apart by identity, so each is made afresh. */
export function entryFor(member: Slot, value: unknown): FeatureMapEntry {
  const source = member.isFeatureMap ? (value as FeatureMapEntry) : { feature: member.feature, value };
  return Object.freeze({ feature: source.feature, value: source.value });
}
