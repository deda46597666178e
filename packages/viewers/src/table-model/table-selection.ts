import { haveSameItems } from '../common/same-items.js';
import type { SelectionMode } from '../common/selection-mode.js';
import type { TableRows } from './table-rows.js';

/** The most rows that one step selects, as each must be fetched. */
export const MAX_RANGE = 10_000;

/** The selected elements of a table, which stay selected when the query changes, and the row that has the focus. */
export class TableSelection<T> {
  /** In the order in which they were selected. It is the same array for as long as they are the same. */
  elements: readonly T[] = [];
  /** Whether the last change was the user's. */
  byUser = false;
  focusIndex = 0;
  /** Whether the last step was refused for its length. */
  wasTooLong = false;
  /** Increases with each step, so that a step that waits for rows can tell that it is no longer wanted. */
  turn = 0;
  /** Resolves when the last step has its rows. */
  done: Promise<void> = Promise.resolve();

  readonly #key: (element: T) => unknown;
  readonly #onChange: () => void;
  #byKey = new Map<unknown, T>();
  #anchor = 0;

  constructor(key: (element: T) => unknown, onChange: () => void) {
    this.#key = key;
    this.#onChange = onChange;
  }

  has(element: T): boolean {
    return this.#byKey.has(this.#key(element));
  }

  set(elements: readonly T[], byUser: boolean): void {
    this.turn++;
    this.#byKey = new Map(elements.map((element) => [this.#key(element), element]));
    const now = [...this.#byKey.values()];
    if (haveSameItems(now, this.elements)) return;
    this.elements = now;
    this.byUser = byUser;
    this.#onChange();
  }

  /** Puts the focus and the anchor on a row. */
  startAt(index: number): void {
    this.turn++;
    this.focusIndex = this.#anchor = index;
    this.wasTooLong = false;
    this.#onChange();
  }

  /**
   * Goes to a row, or past it if it is the separator. The focus moves at once, and the selection when the rows are
   * there.
   */
  goTo(rows: TableRows<T>, index: number, mode: SelectionMode): void {
    if (rows.at(index) === 'separator') index += index < this.focusIndex ? -1 : 1;
    const anchor = this.#anchor;
    this.startAt(index);
    if (mode !== 'only' && mode !== 'toggle') this.#anchor = anchor;
    if (mode !== 'focus')
      this.done = this.#select(rows, Math.min(this.#anchor, index), Math.max(this.#anchor, index), mode);
  }

  selectAll(rows: TableRows<T>): void {
    this.done = this.#select(rows, 0, rows.count - 1, 'range');
  }

  async #select(rows: TableRows<T>, first: number, last: number, mode: SelectionMode): Promise<void> {
    const turn = ++this.turn;
    this.wasTooLong = last - first >= MAX_RANGE;
    if (this.wasTooLong) return this.#onChange();
    const found: T[] = [];
    for (let index = first; index <= last && index < rows.count; index++) {
      if (rows.at(index) === 'loading') await rows.load(index);
      const row = rows.at(index);
      if (turn !== this.turn || (rows.pages.isClosed && row === 'loading') || row === 'failed') return;
      if (typeof row === 'object') found.push(row.element);
    }
    const others = mode === 'only' || mode === 'range' ? [] : this.elements;
    const isOff = mode === 'toggle' && found.some((element) => this.has(element));
    this.set(isOff ? others.filter((other) => this.#key(other) !== this.#key(found[0])) : [...others, ...found], true);
  }
}
