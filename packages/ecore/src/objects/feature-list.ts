import { AbstractEList } from '@emfkit/common-util';
import { checkChangeable, checked } from '../change/checks.js';
import { type Edit, runEdit } from '../change/edit.js';
import { clearValues, END, insertValues, moveValue, removeValues, replaceValue } from '../change/list-edits.js';
import { resolved } from '../change/resolving.js';
import { exposed } from '../change/step.js';
import { holdsTarget, positionAmongTargets } from '../change/targets.js';
import { entriesOf, entryPositions, memberValue } from '../store/contents.js';
import { countOf, itemAt, keyOf, type Stored } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import type { ListChange, ListView, State } from '../store/state.js';
import { partOf } from '../store/unloaded.js';

/** The live list of a feature. It is only a view: the values stay in the object, which needs no list to hold them. */
export class FeatureList<T> extends AbstractEList<T> implements ListView {
  readonly next: ListView | null;
  #revision = 0;
  /** For a member of a feature map: its values among the first `scanned` entries. */
  #members: { scanned: number; readonly values: unknown[]; readonly renames: number | undefined } | null = null;

  constructor(
    protected readonly state: State,
    readonly slot: Slot,
  ) {
    super();
    this.next = state.views;
    state.views = this;
  }

  get length(): number {
    return partOf(this.state, this.slot)?.length() ?? countOf(this.#stored);
  }

  basicGet(index: number): T {
    return exposed(this.slot, itemAt(this.#stored, this.#positionOf(index))) as T;
  }

  override includes(value: T): boolean {
    const wanted = this.#comparable(value);
    this.state.extras?.unloaded?.loader.requireMember(this.state, this.slot, wanted);
    return wanted !== undefined && holdsTarget(this.state, this.slot, wanted, this.#stored);
  }

  override indexOf(value: T): number {
    const position = this.#find(value);
    return position < 0 ? -1 : (partOf(this.state, this.slot)?.indexAt(position) ?? position);
  }

  // This method and the next three need neither the length of a partial list nor any index in it.

  override add(value: T): boolean {
    return partOf(this.state, this.slot) === null ? super.add(value) : this.addAll([value]);
  }

  override addAll(values: Iterable<T>): boolean {
    if (partOf(this.state, this.slot) === null) return super.addAll(values);
    const added = [...new Set(Array.from(values, (each) => this.validate(each)))].filter(
      (each) => !this.includes(each),
    );
    if (added.length > 0) this.edit((edit) => insertValues(edit, this.state, this.slot, END, added));
    return added.length > 0;
  }

  override remove(value: T): boolean {
    return partOf(this.state, this.slot) === null ? super.remove(value) : this.removeAll([value]);
  }

  override removeAll(values: Iterable<T>): boolean {
    if (partOf(this.state, this.slot) === null) return super.removeAll(values);
    const positions = Array.from(new Set(values), (each) => this.#find(each)).filter((position) => position >= 0);
    positions.sort((a, b) => a - b);
    if (positions.length > 0) this.edit((edit) => removeValues(edit, this.state, this.slot, positions));
    return positions.length > 0;
  }

  changed(how: ListChange): void {
    if (how !== 'values') this.#revision++;
    if (how !== 'append') this.#members = null;
  }

  protected get revision(): number {
    return this.#revision;
  }

  protected override get isUnique(): boolean {
    return this.slot.unique;
  }

  protected override validate(value: T): T {
    this.state.layout.current();
    return checked(this.state, this.slot, value) as T;
  }

  protected override resolve(index: number, value: T): T {
    return resolved(this.state, this.slot, this.#positionOf(index), value) as T;
  }

  /** As in EMF, an edit does not resolve the proxy that it replaces, removes or moves. */
  protected override resultAt(index: number): T {
    return this.basicGet(index);
  }

  protected override keyOf(value: T): unknown {
    return keyOf(this.slot, this.#comparable(value) ?? null);
  }

  protected insertValues(index: number, values: readonly T[]): void {
    const position = index === this.length ? END : this.#positionOf(index);
    this.edit((edit) => insertValues(edit, this.state, this.slot, position, values));
  }

  protected replaceValue(index: number, value: T): void {
    this.edit((edit) => replaceValue(edit, this.state, this.slot, this.#positionOf(index), value));
  }

  protected removeValues(positions: readonly number[]): void {
    this.edit((edit) => removeValues(edit, this.state, this.slot, storedPositions(this.state, this.slot, positions)));
  }

  protected moveValue(from: number, to: number): void {
    this.edit((edit) => moveValue(edit, this.state, this.slot, this.#positionOf(from), this.#positionOf(to)));
  }

  protected clearValues(): void {
    this.edit((edit) => clearValues(edit, this.state, this.slot));
  }

  protected edit(body: (edit: Edit) => void): void {
    this.state.layout.current();
    checkChangeable(this.state, this.slot);
    runEdit(body);
  }

  /** Where the value at an index is stored. */
  #positionOf(index: number): number {
    return partOf(this.state, this.slot)?.positionOf(index) ?? index;
  }

  /** Where a value is stored, or -1. */
  #find(value: T): number {
    const wanted = this.#comparable(value);
    this.state.extras?.unloaded?.loader.requireMember(this.state, this.slot, wanted);
    return wanted === undefined ? -1 : positionAmongTargets(this.state, this.slot, wanted, this.#stored);
  }

  /**
   * A value as it would be stored, so that `1` finds `1n`. A value that does not fit the type is looked for unchanged.
   */
  #comparable(value: T): unknown {
    this.#followRenames();
    const { codec } = this.slot;
    if (codec === null || value === null || value === undefined) return value;
    return codec.accept(value) ?? (codec.keyOf === null ? value : undefined);
  }

  /** A list may be kept while enum literals are renamed, which its slot learns from the layout. */
  #followRenames(): void {
    if (this.slot.holdsLiterals) this.state.layout.current();
  }

  get #stored(): Stored {
    const { state, slot } = this;
    this.#followRenames();
    if (slot.source === null) return state.get(slot);
    const renames = slot.source.renames?.count;
    if (this.#members?.renames !== renames) this.#members = null;
    const members = (this.#members ??= { scanned: 0, values: [], renames });
    const entries = entriesOf(state, slot.source);
    if (members.scanned < entries.length) {
      for (const at of entryPositions(state, slot, members.scanned))
        members.values.push(memberValue(slot, entries[at]));
      members.scanned = entries.length;
    }
    return members.values;
  }
}

/** Where the values at some indexes of a list are stored. */
export function storedPositions(state: State, slot: Slot, indexes: readonly number[]): readonly number[] {
  const part = partOf(state, slot);
  return part === null ? indexes : indexes.map((index) => part.positionOf(index));
}

/** Where to store a value that is to have an index. */
export function insertionPoint(state: State, slot: Slot, index: number): number {
  const part = partOf(state, slot);
  return part === null ? index : index === part.length() ? END : part.positionOf(index);
}
