import { checkOptions, type OptionRules } from '../options.js';
import { AbstractEList } from './abstract-e-list.js';
import { KeyCounts } from './key-counts.js';
import { ArrayStorage, type ListStorage } from './list-storage.js';

/** The policies of a list. */
export interface ListOptions<T> {
  /** Refuse a value that is equal to one in the list. False by default. */
  readonly unique?: boolean;
  /** Accept `null` and `undefined`. True by default. */
  readonly allowNull?: boolean;
  /** Compare values by this key, which must not change while they are in the list. By default, by identity. */
  readonly keyOf?: (value: T) => unknown;
}

/** Below this length a scan is as fast as an index. */
const INDEX_THRESHOLD = 32;

const RULES: OptionRules<ListOptions<unknown>> = { allowNull: 'boolean', keyOf: 'function', unique: 'boolean' };

/**
 * A list over any storage, with hooks that a subclass overrides to react to changes. The hooks run once the whole
 * change is stored. Changes made to the storage directly show in the list, but run no hook.
 */
export class DelegatingEList<T> extends AbstractEList<T> {
  private readonly storage: ListStorage<T>;
  readonly #options: ListOptions<T>;
  #revision = 0;
  #index: KeyCounts | null = null;

  /** An array given as `storage` is changed in place. What the storage holds already is not checked. */
  constructor(storage: ListStorage<T> | T[], options: ListOptions<T> = {}) {
    super();
    checkOptions('A list', options, RULES);
    this.storage = Array.isArray(storage) ? new ArrayStorage(storage) : storage;
    this.#options = options;
  }

  get length(): number {
    return this.storage.length;
  }

  basicGet(index: number): T {
    return this.storage.get(index);
  }

  override includes(value: T): boolean {
    if (this.#index === null) {
      if (this.length < INDEX_THRESHOLD || !this.storage.isExclusive) return super.includes(value);
      this.#index = new KeyCounts();
      for (const stored of this.basicValues()) this.#index.add(this.keyOf(stored));
    }
    return this.#index.has(this.keyOf(value));
  }

  protected get revision(): number {
    return this.#revision;
  }

  protected override get isUnique(): boolean {
    return this.#options.unique ?? false;
  }

  protected override get canContainNull(): boolean {
    return this.#options.allowNull ?? true;
  }

  protected override keyOf(value: T): unknown {
    return this.#options.keyOf ? this.#options.keyOf(value) : value;
  }

  /** Stores `value` at `index` with no check and no hook. `resolve` uses this to store its result. */
  protected assign(index: number, value: T): void {
    const old = this.storage.get(index);
    this.storage.set(index, value);
    this.#index?.remove(this.keyOf(old));
    this.#index?.add(this.keyOf(value));
  }

  protected insertValues(index: number, values: readonly T[]): void {
    this.storage.insert(index, values);
    this.#revision++;
    if (this.#index) for (const value of values) this.#index.add(this.keyOf(value));
    for (let i = 0; i < values.length; i++) this.didAdd(index + i, values[i]);
    this.didChange();
  }

  protected replaceValue(index: number, value: T): void {
    const old = this.storage.get(index);
    this.assign(index, value);
    this.didSet(index, value, old);
    this.didChange();
  }

  protected removeValues(positions: readonly number[]): void {
    const old = positions.map((position) => this.storage.get(position));
    this.storage.remove(positions);
    this.#revision++;
    if (this.#index) for (const value of old) this.#index.remove(this.keyOf(value));
    for (let i = old.length - 1; i >= 0; i--) this.didRemove(positions[i], old[i]);
    this.didChange();
  }

  protected moveValue(from: number, to: number): void {
    if (from === to) return;
    this.storage.move(from, to);
    this.#revision++;
    this.didMove(from, to, this.storage.get(to));
    this.didChange();
  }

  protected clearValues(): void {
    const old = Array.from(this.basicValues());
    this.storage.clear();
    this.#revision++;
    this.#index = null;
    this.didClear(old);
    this.didChange();
  }

  /** Called for each value that was added, from first to last. */
  protected didAdd(_index: number, _value: T): void {}

  /** Called when `value` has replaced `oldValue`, which may be the same. */
  protected didSet(_index: number, _value: T, _oldValue: T): void {}

  /** Called for each value that was removed, from last to first, with the position that it had. */
  protected didRemove(_index: number, _oldValue: T): void {}

  /** Called when `value` has moved to another position. */
  protected didMove(_from: number, _to: number, _value: T): void {}

  /** Called when the list was cleared. Unless overridden, it calls `didRemove` for each value. */
  protected didClear(oldValues: readonly T[]): void {
    for (let i = oldValues.length - 1; i >= 0; i--) this.didRemove(i, oldValues[i]);
  }

  /** Called once for each change, after the other hooks. */
  protected didChange(): void {}
}
