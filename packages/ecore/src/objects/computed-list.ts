import { AbstractEList } from '@emfkit/common-util';
import { checked } from '../change/checks.js';
import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';

/** The values of a derived feature that has code to set it. An edit hands all the new values to that code. */
export class ComputedList<T> extends AbstractEList<T> {
  #values: readonly T[];
  #revision = 0;

  constructor(
    private readonly state: State,
    private readonly slot: Slot,
    private readonly compute: () => readonly T[],
  ) {
    super();
    this.#values = compute();
  }

  get length(): number {
    return this.#values.length;
  }

  basicGet(index: number): T {
    return this.#values[index];
  }

  protected get revision(): number {
    return this.#revision;
  }

  protected override get isUnique(): boolean {
    return this.slot.unique;
  }

  protected override validate(value: T): T {
    return checked(this.state, this.slot, value) as T;
  }

  protected insertValues(index: number, values: readonly T[]): void {
    this.#write([...this.#values.slice(0, index), ...values, ...this.#values.slice(index)]);
  }

  protected replaceValue(index: number, value: T): void {
    this.#write(this.#values.with(index, value));
  }

  protected removeValues(positions: readonly number[]): void {
    const gone = new Set(positions);
    this.#write(this.#values.filter((_, position) => !gone.has(position)));
  }

  protected moveValue(from: number, to: number): void {
    this.#write(this.#values.toSpliced(from, 1).toSpliced(to, 0, this.#values[from]));
  }

  protected clearValues(): void {
    this.#write([]);
  }

  /**
   * This list is not live, and writing stale values would undo the edits made since it was read. So those edits are
   * merged in.
   */
  #write(values: readonly T[]): void {
    const [then, now] = [new Set(this.#values), this.compute()];
    const present = new Set(now);
    const merged = [
      ...values.filter((each) => present.has(each) || !then.has(each)),
      ...now.filter((each) => !then.has(each)),
    ];
    this.slot.code?.set?.(this.state.object, this.slot.unique ? [...new Set(merged)] : merged);
    this.#values = this.compute();
    this.#revision++;
  }
}
