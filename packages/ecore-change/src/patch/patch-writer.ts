import type { EStructuralFeature, FeatureMapEntry, Resource } from '@emfkit/ecore';
import { CONTENTS, type Slot, type State, stateOf } from '@emfkit/ecore/internal/storage';
import { isPatched } from './file-content.js';
import { firstWhere } from './first-where.js';
import { differenceBetweenGaps, listDifference } from './list-difference.js';
import { type Holder, ObjectTable, type Sides } from './object-table.js';
import type { Patch, PatchChange, PatchFeature, PatchPlace, PatchValue } from './patch.js';
import type { Side } from './side.js';

/** How many neighbours a place names on each side. */
const NEIGHBOURS = 3;

/** One side of a list that changes. */
interface Listing extends Holder {
  readonly items: readonly unknown[];
  /** The ascending positions of the values that leave or enter it. */
  readonly changed: readonly number[];
}

/** One of those values. */
interface Stop {
  readonly listing: Listing;
  /** Its position in `changed`. */
  readonly nth: number;
  /** For a value that moves: where it comes from or goes to. */
  partner?: Stop;
}

/** One feature as each side has it. */
type SlotPair = readonly [before: Slot | undefined, after: Slot | undefined];

/** Writes a patch. Tell it of each object and file that is created, deleted or may have changed, and then `finish`. */
export class PatchWriter {
  readonly #table: ObjectTable;
  /** In the order in which they were found. The stops of a list become changes once all moves are known. */
  readonly #found: (PatchChange | Stop[])[] = [];
  /** The stops of objects that leave or enter a container or a file, by the object as it was. */
  readonly #placements = { left: new Map<State, Stop>(), entered: new Map<State, Stop>() };
  readonly #slotPairs = new Map<readonly Slot[], { readonly nows: readonly Slot[]; readonly pairs: SlotPair[] }>();

  constructor(private readonly sides: Sides) {
    this.#table = new ObjectTable(sides);
  }

  /** Compares the roots of a file, which one of the sides may lack. */
  file(before: Resource | undefined, after: Resource | undefined): void {
    const { sides } = this;
    const holder = (side: Side, resource?: Resource): Holder | undefined =>
      resource && { side, state: stateOf(resource), slot: CONTENTS };
    if (after && !before) this.#found.push({ kind: 'createFile', file: sides.after.nameOf(after) as string });
    if (before && !after) this.#found.push({ kind: 'deleteFile', file: sides.before.nameOf(before) as string });
    this.#compareLists(holder(sides.before, before), holder(sides.after, after));
  }

  /** Compares an object that both sides have: its id, and all its features or those of `before` that `only` has. */
  compare(before: State, after: State, only?: ReadonlySet<EStructuralFeature>): void {
    const { sides } = this;
    const [was, is] = [sides.before.idOf(before), sides.after.idOf(after)];
    if (was !== is)
      this.#found.push({ kind: 'setID', object: this.#table.positionOf(sides.before, before), ...change(was, is) });
    for (const [old, now] of this.#pairsOf(before, after)) {
      const slot = (now ?? old) as Slot;
      if (only?.has(slot.feature) === false) continue;
      this.#compareSlots(
        { side: sides.before, state: before, slot: old ?? slot, lacksFeature: old === undefined },
        { side: sides.after, state: after, slot, lacksFeature: now === undefined },
      );
    }
  }

  /** Notes an object that only `after` has. What it contains is to be noted too. */
  create(state: State): void {
    this.#whole('create', this.sides.after, state);
  }

  /** Notes an object that only `before` has. What it contained is to be noted too. */
  delete(state: State): void {
    this.#whole('delete', this.sides.before, state);
  }

  finish(): Patch {
    const { left, entered } = this.#placements;
    for (const [state, from] of left) {
      const to = entered.get(state);
      if (to && !from.partner && !to.partner && this.#identityAt(from) === this.#identityAt(to)) pair(from, to);
    }
    const changes = this.#found.flatMap((each) => (Array.isArray(each) ? this.#changesAt(each) : each));
    return { version: 1, objects: this.#table.objects(), changes };
  }

  /**
   * Two features correspond if they have the same key, or else the same name. Without keys, features that one side
   * lacks are left out.
   */
  #pairsOf(before: State, after: State): SlotPair[] {
    const { keys } = this.sides;
    const [olds, nows] = [this.sides.before.slotsOf(before), this.sides.after.slotsOf(after)];
    const known = this.#slotPairs.get(olds);
    if (known?.nows === nows) return known.pairs;
    const nameOf = ({ feature, name }: Slot): unknown =>
      before.layout === after.layout ? feature : (keys?.keyOf(feature) ?? name);
    const open = new Map(nows.filter(isPatched).map((slot) => [nameOf(slot), slot]));
    const all = olds.filter(isPatched).map((slot): SlotPair => [slot, open.get(nameOf(slot))]);
    for (const slot of olds.filter(isPatched)) open.delete(nameOf(slot));
    for (const slot of open.values()) all.push([undefined, slot]);
    const pairs = keys ? all : all.filter(([old, now]) => old && now);
    this.#slotPairs.set(olds, { nows, pairs });
    return pairs;
  }

  #whole(kind: 'create' | 'delete', side: Side, state: State): void {
    const table = this.#table;
    const features: { feature: PatchFeature; values: PatchValue[] }[] = [];
    const id = side.idOf(state);
    this.#found.push({ kind, object: table.positionOf(side, state), ...(id !== undefined && { id }), features });
    for (const slot of side.slotsOf(state)) {
      const items = isPatched(slot) ? side.contentOf(state, slot) : undefined;
      if (items === undefined) continue;
      const holder = { side, state, slot };
      const [moved, values]: [number[], PatchValue[]] = [[], []];
      for (let position = 0; position < items.length; position++) {
        if (this.#survivorIn(holder, items[position])) moved.push(position);
        else values.push(table.valueOf(holder, items[position]));
      }
      if (values.length > 0 || moved.length === 0) features.push({ feature: table.featureOf(holder), values });
      if (moved.length > 0) this.#stopsOf({ ...holder, items, changed: moved });
    }
  }

  #compareSlots(before: Holder, after: Holder): void {
    const table = this.#table;
    const [old, wanted] = [before, after].map(contentAt);
    if (old === undefined && wanted === undefined) return;
    const set = (was: PatchValue | [] | undefined, is: PatchValue | [] | undefined): void => {
      const object = table.positionOf(before.side, before.state);
      this.#found.push({ kind: 'set', object, feature: table.featureOf(before), ...change(was, is) });
    };
    if (before.slot.many || after.slot.many) {
      const [was, is] = [old, wanted].map((items): [] | undefined => (items?.length === 0 ? [] : undefined));
      if (!was !== !is) set(was, is);
      return this.#compareLists(before, after);
    }
    if (old && wanted && table.identityOf(before, old[0]) === table.identityOf(after, wanted[0])) return;
    if ((old && this.#survivorIn(before, old[0])) || (wanted && this.#survivorIn(after, wanted[0]))) {
      return this.#compareLists(before, after);
    }
    set(old && table.valueOf(before, old[0]), wanted && table.valueOf(after, wanted[0]));
  }

  #compareLists(before: Holder | undefined, after: Holder | undefined): void {
    const [old, wanted] = [before, after].map((holder) => {
      const items = (holder && contentAt(holder)) ?? [];
      return { items, length: items.length, at: (i: number) => this.#table.identityOf(holder as Holder, items[i]) };
    });
    const part = before?.state.extras?.unloaded?.lists.get(before.slot);
    const { left, entered } = part
      ? differenceBetweenGaps(old, wanted, (identity) => part.isGap(identity as State))
      : listDifference(old, wanted);
    const departures = before ? this.#stopsOf({ ...before, items: old.items, changed: left }) : [];
    const arrivals = after ? this.#stopsOf({ ...after, items: wanted.items, changed: entered }) : [];
    if (departures.length === 0 || arrivals.length === 0) return;
    const waiting = new Map<unknown, Stop[]>();
    for (const stop of departures.toReversed()) {
      const identity = this.#identityAt(stop);
      if (waiting.get(identity)?.push(stop) === undefined) waiting.set(identity, [stop]);
    }
    for (const to of arrivals) {
      const from = waiting.get(this.#identityAt(to))?.pop();
      if (from !== undefined) pair(from, to);
    }
  }

  #stopsOf(listing: Listing): Stop[] {
    const placements = this.#placements[listing.side === this.sides.before ? 'left' : 'entered'];
    const stops = listing.changed.map((position, nth) => {
      const stop = { listing, nth };
      const survivor = this.#survivorIn(listing, listing.items[position]);
      if (survivor !== undefined) placements.set(survivor, stop);
      return stop;
    });
    if (stops.length > 0) this.#found.push(stops);
    return stops;
  }

  /** If a value is a child or a root that both sides have: that object, as it was. */
  #survivorIn(holder: Holder, item: unknown): State | undefined {
    const { side, state, slot } = holder;
    if (slot.codec !== null) return undefined;
    const entry = slot.isFeatureMap ? (item as FeatureMapEntry) : null;
    const reference = entry === null ? slot : state.layout.memberSlot(slot, entry.feature);
    const value = entry === null ? item : entry.value;
    const target =
      value !== null && (reference.containment || slot === CONTENTS) ? this.#table.targetOf(holder, value) : undefined;
    if (target === undefined) return undefined;
    return side === this.sides.before ? this.sides.latterOf(target) && target : this.sides.formerOf(target);
  }

  #identityAt({ listing, nth }: Stop): unknown {
    return this.#table.identityOf(listing, listing.items[listing.changed[nth]]);
  }

  /** Adjacent values that are removed or added together make one change. A move is written at its destination. */
  #changesAt(stops: readonly Stop[]): PatchChange[] {
    const { listing } = stops[0];
    const { side, items, changed } = listing;
    const isBefore = side === this.sides.before;
    const changes: PatchChange[] = [];
    let values: PatchValue[] | null = null;
    for (const stop of stops) {
      const { nth, partner } = stop;
      if (partner || changed[nth] !== changed[nth - 1] + 1) values = null;
      if (partner && isBefore) continue;
      const value = this.#table.valueOf(listing, items[changed[nth]]);
      if (partner) changes.push({ kind: 'move', value, from: this.#placeOf(partner), to: this.#placeOf(stop) });
      else if (values !== null) values.push(value);
      else if (isBefore) changes.push({ kind: 'remove', values: (values = [value]), from: this.#placeOf(stop) });
      else changes.push({ kind: 'add', values: (values = [value]), to: this.#placeOf(stop) });
    }
    return changes;
  }

  #placeOf({ listing, nth }: Stop): PatchPlace {
    const table = this.#table;
    const { side, state, slot, items, changed } = listing;
    const index = changed[nth];
    const neighbours = (first: number, step: number): PatchValue[] =>
      Array.from({ length: NEIGHBOURS }, (_, i) => first + i * step)
        .filter((rank) => rank >= 0 && rank < items.length - changed.length)
        .map((rank) => table.valueOf(listing, items[positionOfStayer(changed, rank)]));
    const [previous, next] = [neighbours(index - nth - 1, -1), neighbours(index - nth, 1)];
    const owner =
      slot === CONTENTS
        ? { file: side.nameOf(state.notifier as Resource) as string }
        : { object: table.positionOf(side, state), feature: table.featureOf(listing) };
    return { ...owner, index, ...(previous.length > 0 && { previous }), ...(next.length > 0 && { next }) };
  }
}

function contentAt({ side, state, slot, lacksFeature }: Holder): readonly unknown[] | undefined {
  return lacksFeature ? undefined : side.contentOf(state, slot);
}

function pair(from: Stop, to: Stop): void {
  from.partner = to;
  to.partner = from;
}

function change<T>(before: T | undefined, after: T | undefined): { before?: T; after?: T } {
  return { ...(before !== undefined && { before }), ...(after !== undefined && { after }) };
}

/** The position of the value with this `rank` among the values that are not at the `changed` positions. */
function positionOfStayer(changed: readonly number[], rank: number): number {
  return rank + firstWhere(changed.length, (i) => changed[i] - i > rank);
}
