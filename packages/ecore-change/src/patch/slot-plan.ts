import type { FeatureMapEntry } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { labelOf, type Slot, type State, storedForm, storedIn, valuesOf } from '@emfkit/ecore/internal/storage';
import { contentOf } from './file-content.js';
import type { PatchPlace, PatchValue } from './patch.js';
import { misfit } from './patch-error.js';
import type { PatchReader } from './patch-reader.js';
import { gapsFor, positionsOfLeavers, Sequence, type Spot } from './placing.js';

/** Values that leave or enter a list together. */
interface Run {
  readonly items: readonly unknown[];
  readonly identities: readonly unknown[];
  readonly spot: Spot;
}

/** A value that enters a list, or moves in it. */
export interface Arrival {
  readonly item: unknown;
  /** Where it will be. */
  readonly to: number;
  /** Where it is now, or -1. */
  readonly from: number;
}

/** What is to become of the values of one slot. */
export interface Outcome {
  readonly state: State;
  readonly slot: Slot;
  /** The ascending positions of the values that are removed and not added again, and those values. */
  readonly departures: readonly number[];
  readonly departed: readonly unknown[];
  /** In the order that they will have. */
  readonly arrivals: readonly Arrival[];
  readonly length: number;
  readonly isSet: boolean;
}

const AT_THE_END: Spot = { index: 0, previous: [], next: [] };

/** Gathers what a patch says of one feature of one object, or of the roots of a file, and works out the result. */
export class SlotPlan {
  readonly #present: readonly unknown[];
  readonly #wasSet: boolean;
  readonly #leaving: Run[] = [];
  readonly #entering: Run[] = [];
  /**
   * For an object that is created: the values that it starts with. For one that is deleted: those that it ends with.
   */
  #whole: Run | null = null;
  #fate: 'create' | 'delete' | null = null;
  #staysSet = false;

  constructor(
    private readonly reader: PatchReader,
    readonly state: State,
    readonly slot: Slot,
  ) {
    // The other end of a proxy is known only once it is resolved.
    if (slot.containment || slot.opposite !== null || slot.isFeatureMap) valuesOf(state, slot);
    // A place cannot be found in a partly loaded list either, so this throws for one.
    else storedIn(state, slot);
    const content = contentOf(state, slot);
    this.#present = content ?? [];
    this.#wasSet = content !== undefined;
  }

  remove(values: readonly PatchValue[], place: PatchPlace): void {
    this.#leaving.push(this.#run(values, place));
  }

  add(values: readonly PatchValue[], place: PatchPlace): void {
    this.#entering.push(this.#run(values, place));
  }

  set(before: PatchValue | readonly [] | undefined, after: PatchValue | readonly [] | undefined): void {
    const { slot } = this;
    if ([before, after].some((value) => value !== undefined && Array.isArray(value) !== slot.many)) {
      misfit(`${this.#name} ${slot.many ? 'is a list' : 'is no list'}`);
    }
    if (slot.many) {
      this.#staysSet = after !== undefined;
      return;
    }
    const [old, wanted] = [before, after].map((value) => this.#run(value === undefined ? [] : [value as PatchValue]));
    const [actual, expected] = [this.#present, old.items].map((items) => items.map((item) => this.#identity(item)));
    if (actual.length !== expected.length || actual[0] !== expected[0]) {
      const [is, was] = [this.#present, old.items].map((items) =>
        items.length === 0 ? 'unset' : describe(slot, items[0]),
      );
      misfit(`${this.#name} is ${is}, not ${was}`);
    }
    this.#leaving.push(old);
    this.#entering.push(wanted);
  }

  /** Says that the object is created or deleted, with these values. Without any, the feature is not set. */
  whole(fate: 'create' | 'delete', values?: readonly PatchValue[]): void {
    this.#fate = fate;
    if (values === undefined) return;
    this.#whole = this.#run(values);
    this.#staysSet = true;
  }

  /** Null if nothing changes. Refuses the patch if the slot is not as it expects. */
  outcome(): Outcome | null {
    const { state, slot } = this;
    const present = this.#present;
    const leavers = this.#fate === 'create' ? new Set(present.keys()) : this.#findLeavers();
    const rest = leavers.size === 0 ? present : present.filter((_, position) => !leavers.has(position));
    if (this.#fate === 'delete') this.#checkWhole(rest);
    const first = this.#fate === 'create' ? (this.#whole?.items ?? []) : [];
    const kept = this.#fate === 'create' ? first : rest;
    const stayers = new Sequence(kept.length, (position) => this.#identity(kept[position]));
    const placed = this.#place(stayers, first);
    const length = rest.length + placed.length;
    if (!slot.many && length > 1) misfit(`${this.#name} would have ${length} values, and may have only one`);

    // A value that both leaves and enters only moves.
    const movers = new Map<unknown, number[]>();
    for (const position of placed.length > 0 ? [...leavers].sort((a, b) => b - a) : []) {
      const identity = this.#identity(present[position]);
      if (movers.get(identity)?.push(position) === undefined) movers.set(identity, [position]);
    }
    const arrivals = placed.map(({ item, to }): Arrival => {
      const from = (movers.size > 0 ? movers.get(this.#identity(item))?.pop() : undefined) ?? -1;
      leavers.delete(from);
      return { item: from < 0 ? item : present[from], to, from };
    });
    this.#checkUnique(arrivals, leavers);
    const departures = [...leavers].sort((a, b) => a - b);
    const isSet = length > 0 || (slot.many && slot.unsettable && this.#staysSet);
    if (departures.length + arrivals.length === 0 && isSet === this.#wasSet) return null;
    return { state, slot, departures, departed: departures.map((at) => present[at]), arrivals, length, isSet };
  }

  #findLeavers(): Set<number> {
    const list = new Sequence(this.#present.length, (position) => this.#identity(this.#present[position]));
    const found = positionsOfLeavers(list, this.#leaving, this.slot.unique || !this.slot.many);
    const missing = found.indexOf(-1);
    if (missing >= 0)
      misfit(
        `${this.#name} does not have ${describe(this.slot, this.#leaving.flatMap(({ items }) => items)[missing])}`,
      );
    return new Set(found);
  }

  /** The added values, with their final positions. `first` are the values that stay, if those are new too. */
  #place(stayers: Sequence, first: readonly unknown[]): { item: unknown; to: number }[] {
    const runs = gapsFor(stayers, this.#entering).map(({ run, gap }) => ({ items: run.items, gap }));
    const placed: { item: unknown; to: number }[] = [];
    let [offset, taken] = [0, 0];
    for (const { items, gap } of [...runs, { items: [], gap: first.length }]) {
      for (; taken < Math.min(gap, first.length); taken++) placed.push({ item: first[taken], to: taken + offset });
      for (const item of items) placed.push({ item, to: gap + offset++ });
    }
    return placed;
  }

  #checkWhole(rest: readonly unknown[]): void {
    const expected = this.#whole?.identities ?? [];
    if (rest.length === expected.length && rest.every((item, i) => this.#identity(item) === expected[i])) return;
    misfit(`${this.#name} has changed, and the patch deletes that object`);
  }

  #checkUnique(arrivals: readonly Arrival[], leavers: ReadonlySet<number>): void {
    const { state, slot } = this;
    const mustBeUnique = (item: unknown): boolean => {
      const member = slot.isFeatureMap ? state.layout.memberSlot(slot, (item as FeatureMapEntry).feature) : null;
      return member === null ? slot.unique : member.containment || member.opposite !== null;
    };
    const seen = new Set<unknown>();
    const refuse = (item: unknown): never => misfit(`${this.#name} would have ${describe(slot, item)} twice`);
    for (const { item, from } of arrivals) {
      if (from < 0 && mustBeUnique(item) && seen.size === seen.add(this.#identity(item)).size) refuse(item);
    }
    // A child that is in the list has a container, which is found later without a search.
    if (seen.size === 0 || slot.containment) return;
    this.#present.forEach((item, position) => !leavers.has(position) && seen.has(this.#identity(item)) && refuse(item));
  }

  #run(values: readonly PatchValue[], place?: PatchPlace): Run {
    const { reader, state, slot } = this;
    const read = values.map((value) => reader.value(state, slot, value));
    const items = slot.many ? read : read.filter((item) => storedForm(slot, item) !== undefined);
    const neighbours = (some: readonly PatchValue[] = []): unknown[] =>
      some.map((each) => reader.neighbour(state, slot, each));
    const spot = place
      ? { index: place.index, previous: neighbours(place.previous), next: neighbours(place.next) }
      : AT_THE_END;
    return { items, identities: items.map((item) => this.#identity(item)), spot };
  }

  #identity(item: unknown): unknown {
    return this.reader.identity(this.state, this.slot, item);
  }

  get #name(): string {
    return `${this.slot.name} of ${labelOf(this.state)}`;
  }
}

function describe(slot: Slot, item: unknown): string {
  if (slot.isFeatureMap) return describeValue((item as FeatureMapEntry).value);
  return describeValue(item !== null && slot.codec !== null ? slot.codec.print(item) : item);
}
