import { BasicEList } from './basic-e-list.js';
import type { EMap, EMapEntry } from './e-map.js';

/** An `EMap` of plain entries, with O(1) lookup. As a list it is unique, and entries with one key count as equal. */
export class BasicEMap<K, V> extends BasicEList<EMapEntry<K, V>> implements EMap<K, V> {
  readonly #byKey = new Map<K, EMapEntry<K, V>>();

  /** Takes pairs of key and value, as a `Map` does. */
  constructor(pairs: Iterable<readonly [K, V]> = []) {
    super(undefined, { unique: true, allowNull: false });
    for (const [key, value] of pairs) this.put(key, value);
  }

  getValue(key: K): V | undefined {
    return this.#byKey.get(key)?.value;
  }

  hasKey(key: K): boolean {
    return this.#byKey.has(key);
  }

  put(key: K, value: V): V | undefined {
    const entry = this.#byKey.get(key);
    const old = entry?.value;
    if (entry) entry.value = value;
    else this.add({ key, value });
    return old;
  }

  removeKey(key: K): V | undefined {
    const index = this.indexOfKey(key);
    return index < 0 ? undefined : this.removeAt(index).value;
  }

  indexOfKey(key: K): number {
    const entry = this.#byKey.get(key);
    return entry ? this.indexOf(entry) : -1;
  }

  toMap(): Map<K, V> {
    return new Map(this.map(({ key, value }) => [key, value]));
  }

  override includes(entry: EMapEntry<K, V>): boolean {
    return this.#byKey.has(entry.key);
  }

  protected override keyOf(entry: EMapEntry<K, V>): unknown {
    return entry.key;
  }

  protected override didAdd(_index: number, entry: EMapEntry<K, V>): void {
    this.#byKey.set(entry.key, entry);
  }

  protected override didSet(_index: number, entry: EMapEntry<K, V>, oldEntry: EMapEntry<K, V>): void {
    this.#byKey.delete(oldEntry.key);
    this.#byKey.set(entry.key, entry);
  }

  protected override didRemove(_index: number, oldEntry: EMapEntry<K, V>): void {
    this.#byKey.delete(oldEntry.key);
  }
}
