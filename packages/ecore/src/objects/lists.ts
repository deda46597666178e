import type { EList, EMap, EMapEntry } from '@emfkit/common-util';
import { keyOf, LONG } from '../store/items.js';
import { slotFor } from '../store/lookup.js';
import type { Slot } from '../store/slot.js';
import { type ListChange, type State, stateOf } from '../store/state.js';
import type { DynamicEObject, FeatureMap, FeatureMapEntry } from '../types/e-object.js';
import type { EClass, EStructuralFeature } from '../types/metamodel.js';
import { FeatureList } from './feature-list.js';

/** The live list of a slot, made on first use. */
export function listOf<T>(state: State, slot: Slot): EList<T> {
  const List = slot.isMap ? EntryList : slot.isFeatureMap ? FeatureMapList : FeatureList;
  for (let view = state.views; view !== null; view = view.next) {
    if (view.slot === slot && view.constructor === List) return view as FeatureList<T>;
  }
  return new List(state, slot) as FeatureList<T>;
}

type Entry = DynamicEObject & EMapEntry<unknown, unknown>;

/** A containment of map entries. */
class EntryList extends FeatureList<Entry> implements EMap<unknown, unknown, Entry> {
  /** For a long map: the first position of each key among the first `scanned` entries. */
  #index: { scanned: number; readonly positions: Map<unknown, number>; readonly renames: number | undefined } | null =
    null;

  getValue(key: unknown): unknown {
    const index = this.indexOfKey(key);
    return index < 0 ? undefined : this.get(index).value;
  }

  hasKey(key: unknown): boolean {
    return this.indexOfKey(key) >= 0;
  }

  put(key: unknown, value: unknown): unknown {
    const index = this.indexOfKey(key);
    if (index < 0) {
      this.add((this.slot.type as EClass).create({ key, value }) as Entry);
      return undefined;
    }
    const entry = this.get(index);
    const old = entry.value;
    entry.eSet('value', value);
    return old;
  }

  removeKey(key: unknown): unknown {
    const index = this.indexOfKey(key);
    return index < 0 ? undefined : this.removeAt(index).value;
  }

  indexOfKey(key: unknown): number {
    const { length } = this;
    if (length === 0) return -1;
    const slot = slotFor(stateOf(this.basicGet(0)), 'key');
    const stored = key === null || slot.codec === null ? key : slot.codec.accept(key);
    if (stored === undefined) return -1;
    const wanted = keyOf(slot, stored);
    const keyAt = (index: number): unknown => keyOf(slot, this.get(index).key);
    if (length < LONG) {
      for (let index = 0; index < length; index++) if (keyAt(index) === wanted) return index;
      return -1;
    }
    const renames = slot.renames?.count;
    if (this.#index?.renames !== renames) this.#index = null;
    const index = (this.#index ??= { scanned: 0, positions: new Map<unknown, number>(), renames });
    for (; index.scanned < length; index.scanned++) {
      const each = keyAt(index.scanned);
      if (!index.positions.has(each)) index.positions.set(each, index.scanned);
    }
    return index.positions.get(wanted) ?? -1;
  }

  toMap(): Map<unknown, unknown> {
    const map = new Map<unknown, unknown>();
    for (const { key, value } of this) if (!map.has(key)) map.set(key, value);
    return map;
  }

  override changed(how: ListChange): void {
    super.changed(how);
    if (how !== 'append') this.#index = null;
  }
}

/** A feature map, or a group within one. */
class FeatureMapList extends FeatureList<FeatureMapEntry> implements FeatureMap {
  addValue(feature: EStructuralFeature | string, value: unknown): boolean {
    return this.add({ feature: this.#member(feature).feature, value });
  }

  list<T>(feature: EStructuralFeature | string): EList<T> {
    return listOf(this.state, this.#member(feature));
  }

  /** Entries are equal if their features and values are. */
  override indexOf(entry: FeatureMapEntry): number {
    return this.findIndex(({ feature, value }) => feature === entry?.feature && value === entry.value);
  }

  override includes(entry: FeatureMapEntry): boolean {
    return this.indexOf(entry) >= 0;
  }

  #member(feature: EStructuralFeature | string): Slot {
    const { state, slot } = this;
    const known = typeof feature === 'string' ? slotFor(state, feature).feature : feature;
    return state.layout.memberSlot(slot.source ?? slot, known);
  }
}
