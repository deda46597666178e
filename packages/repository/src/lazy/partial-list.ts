import type { EObject } from '@emfkit/ecore';
import {
  CONTENTS,
  itemsOf,
  type PartialList as Indexing,
  replaceItems,
  type Slot,
  type State,
  stateOf,
} from '@emfkit/ecore/internal/storage';
import { SHORT_LIST } from '../protocol/portions.js';

/** What a partial list needs of the session. */
export interface ListOwner {
  /** An absent object to stand for some values. */
  makeGap(slot: Slot): State;
  dropGap(gap: State): void;
  keyOf(item: unknown): string | undefined;
  /** Throws the error for an index that is not loaded. */
  lack(list: PartialList, index: number): never;
  completed(list: PartialList): void;
}

/** A run of values that are not loaded. `start` is the index of the first. */
export interface Gap {
  readonly state: State;
  readonly start: number;
  readonly size: number;
}

/**
 * A long list of which only some values are loaded. It is in one of two states:
 * - *Placed*: the values are in their true order, with a gap of known size wherever some are missing.
 * - *Unplaced*, after a value was added or removed at an unknown index: it has the values in any order, then one gap,
 *   and then the values that were appended since.
 *
 * To place the list again, the server has to read all of it. So that is put off until somebody uses an index.
 */
export class PartialList implements Indexing {
  /**
   * The keys whose membership in the list can be told from the stored values. This includes all keys that commits have
   * left in it.
   */
  readonly known = new Set<string>();
  isPlaced = false;
  /** The gaps in list order, with their sizes. */
  #gaps = new Map<State, number>();
  /** Whether the length is known. If not, the size of an unplaced list's one gap is only a lower bound. */
  #isCounted = false;

  /** The list starts with the values that the slot has, and treats them as complete until it is told otherwise. */
  constructor(
    private readonly owner: ListOwner,
    readonly state: State,
    readonly slot: Slot,
    /** The feature, as the database's rows name it. */
    readonly feature: string,
  ) {}

  /** Its loaded values and its gaps. */
  get items(): readonly unknown[] {
    return itemsOf(this.state.get(this.slot));
  }

  length(): number {
    if (!this.#isCounted) this.owner.lack(this, 0);
    return this.#leastLength;
  }

  hasValues(): boolean {
    return this.#leastLength > 0 || this.length() > 0;
  }

  positionOf(index: number): number {
    let hidden = 0;
    for (const { start, size } of this.isPlaced ? this.gaps() : this.owner.lack(this, index)) {
      if (index < start) break;
      if (index < start + size) this.owner.lack(this, index);
      hidden += size - 1;
    }
    return index - hidden;
  }

  indexAt(position: number): number {
    let hidden = 0;
    for (const { state, size } of this.isPlaced ? this.gaps() : this.owner.lack(this, 0))
      if (state.position < position) hidden += size - 1;
    return position + hidden;
  }

  isGap(state: State): boolean {
    return this.#gaps.has(state);
  }

  hasIndex(index: number): boolean {
    return this.isPlaced && !this.gaps().some(({ start, size }) => start <= index && index < start + size);
  }

  /** The gaps in list order. This also updates the `position` of each, which edits may have shifted. */
  gaps(): Gap[] {
    const { items } = this;
    if ([...this.#gaps.keys()].some((gap) => items[gap.position] !== gap.notifier))
      items.forEach(
        (item, position) => this.isGap(stateOf(item as EObject)) && (stateOf(item as EObject).position = position),
      );
    let hidden = 0;
    return Array.from(this.#gaps, ([state, size]) => {
      const start = state.position + hidden;
      hidden += size - 1;
      return { state, start, size };
    });
  }

  /** Records that none of the list is loaded, and that all that is known is that it is long. */
  start(): void {
    this.#store([[SHORT_LIST + 1]]);
  }

  /** Forgets the indexes. `members` are further values that the list turned out to have. */
  unplace(members: readonly unknown[] = []): void {
    const { items } = this;
    if (!this.isPlaced && members.length === 0 && this.isGap(stateOf(items[items.length - 1] as EObject))) return;
    const values = items.filter((item) => !this.isGap(stateOf(item as EObject)));
    const hidden = this.#leastLength - values.length - members.length;
    this.isPlaced = false;
    this.#take(members);
    this.#store([...members, ...values, [Math.max(0, hidden)]]);
  }

  /** Replaces the loaded values with these. Each value comes with its index, in order. */
  place(length: number, values: readonly (readonly [index: number, item: unknown])[]): void {
    const parts: Part[] = [];
    let next = 0;
    for (const [index, item] of values) {
      if (index > next) parts.push([index - next]);
      parts.push(item);
      next = index + 1;
    }
    if (length > next) parts.push([length - next]);
    this.isPlaced = this.#isCounted = true;
    this.#take(values.map(([, item]) => item));
    this.#store(parts);
  }

  /** Puts some values into a gap, from an offset within that. */
  fill(gap: State, offset: number, values: readonly unknown[]): void {
    const rest = (this.#gaps.get(gap) as number) - offset - values.length;
    const parts = this.#parts();
    const at = this.items.indexOf(gap.notifier);
    this.#take(values);
    this.#store(
      parts.slice(0, at).concat(offset > 0 ? [[offset]] : [], values, rest > 0 ? [[rest]] : [], parts.slice(at + 1)),
    );
  }

  /** Replaces the values that pass a test with gaps. */
  fold(isDropped: (state: State) => boolean): void {
    if (this.#gaps.size === 0) this.isPlaced = this.#isCounted = true;
    const parts: Part[] = [];
    let hidden = 0;
    for (const item of this.items) {
      const state = stateOf(item as EObject);
      const size = this.#gaps.get(state);
      if (size !== undefined || isDropped(state)) {
        if (size === undefined) this.#release(state);
        hidden += size ?? 1;
        continue;
      }
      if (hidden > 0 && this.isPlaced) parts.push([hidden]);
      if (this.isPlaced) hidden = 0;
      parts.push(item);
      this.#take([item]);
    }
    this.#store(hidden > 0 || !this.isPlaced ? [...parts, [hidden]] : parts);
  }

  /** Releases the gaps, for example when the list's owner is dropped. */
  dispose(): void {
    for (const gap of this.#gaps.keys()) this.owner.dropGap(gap);
    this.#gaps.clear();
    this.owner.completed(this);
  }

  get #leastLength(): number {
    let length = this.items.length;
    for (const size of this.#gaps.values()) length += size - 1;
    return length;
  }

  #parts(): Part[] {
    const parts = this.items.slice();
    for (const { state, size } of this.gaps()) parts[state.position] = [size];
    return parts;
  }

  #store(parts: Part[]): void {
    const spare = [...this.#gaps.keys()].reverse();
    this.#gaps = new Map();
    parts.forEach((part, position) => {
      if (!Array.isArray(part)) return;
      const gap = spare.pop() ?? this.owner.makeGap(this.slot);
      this.#gaps.set(gap, part[0] as number);
      gap.position = position;
      parts[position] = gap.notifier;
    });
    for (const gap of spare) this.owner.dropGap(gap);
    replaceItems(this.state, this.slot, parts);
    if (this.#gaps.size === 0) this.owner.completed(this);
  }

  #take(items: readonly unknown[]): void {
    const { state, slot } = this;
    for (const item of items) {
      const [child, key] = [stateOf(item as EObject), this.owner.keyOf(item)];
      if (key !== undefined) this.known.add(key);
      if (slot === CONTENTS) child.openExtras().resource = state;
      else if (slot.containment) Object.assign(child, { container: state, containment: slot });
    }
  }

  #release(child: State): void {
    this.known.delete(this.owner.keyOf(child.notifier) as string);
    if (this.slot === CONTENTS) child.openExtras().resource = null;
    else if (this.slot.containment) child.container = child.containment = null;
  }
}

/** A value, or in brackets the size of a gap. */
type Part = unknown;
