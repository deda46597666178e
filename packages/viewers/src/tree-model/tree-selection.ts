import { haveSameItems } from '../common/same-items.js';
import type { SelectionMode } from '../common/selection-mode.js';
import type { NodeStore } from './node-store.js';
import { ancestorRows, indexOfRow, isPresent, rowAt } from './rows.js';
import type { Row, TreeNode } from './tree-node.js';

/** The selected rows of a tree, and the one that has the focus. All methods need a settled tree. */
export class TreeSelection<T> {
  rows = new Set<Row<T>>();
  /** After `repair`, a visible row or none. */
  focus: Row<T> | undefined;
  /** The selected nodes, in the order of their rows. It is the same array for as long as they are the same. */
  nodes: readonly TreeNode<T>[] = [];
  /** The elements of `nodes`, each once. */
  elements: readonly T[] = [];
  /** Counts the times that it was set, so that slow work can tell that it is no longer wanted. */
  turn = 0;

  readonly #store: NodeStore<T>;
  #anchor: Row<T> | undefined;
  #focusIndex = 0;
  #publishedTurn = 0;

  constructor(store: NodeStore<T>) {
    this.#store = store;
  }

  /** The index of the row with the focus, which is the first until another is given it. */
  get focusIndex(): number {
    return this.#focusIndex;
  }

  set(rows: readonly Row<T>[]): void {
    this.rows = new Set(rows);
    this.focus = this.#anchor = rows[0] ?? this.focus;
    this.turn++;
  }

  goTo(index: number, mode: SelectionMode): void {
    const { root } = this.#store;
    const row = rowAt(root, index);
    if (mode === 'only' || mode === 'range') this.rows.clear();
    if (mode === 'range' || mode === 'add') {
      const known = this.#anchor ? indexOfRow(this.#anchor) : -1;
      const anchor = known < 0 ? this.#focusIndex : known;
      this.#anchor = rowAt(root, anchor);
      this.#addRange(Math.min(anchor, index), Math.max(anchor, index));
    } else if (mode !== 'focus') {
      if (!this.rows.delete(row)) this.rows.add(row);
      this.#anchor = row;
    }
    this.focus = row;
    this.turn++;
  }

  selectAll(): void {
    this.#addRange(0, this.#store.root.rows - 2);
    this.turn++;
  }

  /** Selects a row that was just collapsed instead of the selected rows that it now hides. */
  gatherInto(collapsed: Row<T>): void {
    const hidden = [...this.rows].filter((row) => ancestorRows(row).some((ancestor) => ancestor === collapsed));
    for (const row of hidden) this.rows.delete(row);
    if (hidden.length > 0) this.rows.add(collapsed);
    this.turn++;
  }

  /** Follows elements that were moved, and deselects rows that are gone. */
  follow(): void {
    const current = (row: Row<T>): Row<T> | undefined => {
      const successor = row.kind === 'element' && row.isRemoved ? this.#store.successorOf(row) : row;
      return successor && isPresent(successor) ? successor : undefined;
    };
    this.rows = new Set([...this.rows].map(current).filter((row) => row !== undefined));
    this.#anchor &&= current(this.#anchor);
    this.focus &&= current(this.focus) ?? this.focus;
  }

  /** Moves the focus from a hidden row to what hides it, and from one that is gone to what took its place. */
  repair(): void {
    const { root, isEdited } = this.#store;
    const { focus } = this;
    if (focus && indexOfRow(focus) < 0) {
      const index = Math.min(this.#focusIndex, root.rows - 2);
      if (isPresent(focus)) this.focus = ancestorRows(focus).find((row) => indexOfRow(row) >= 0);
      else this.focus = index < 0 ? undefined : rowAt(root, index);
    }
    this.#focusIndex = this.focus ? indexOfRow(this.focus) : 0;
    if (isEdited || this.#publishedTurn !== this.turn) this.#publish();
  }

  #addRange(first: number, last: number): void {
    for (let index = first; index <= last; index++) this.rows.add(rowAt(this.#store.root, index));
  }

  #publish(): void {
    this.#publishedTurn = this.turn;
    const nodes = [...this.rows]
      .filter((row) => row.kind === 'element')
      .map((node) => ({ node, index: indexOfRow(node) }))
      .sort((a, b) => a.index - b.index)
      .map(({ node }) => node);
    const elements = [...new Map(nodes.map((node) => [node.key, node.element])).values()];
    if (haveSameItems(nodes, this.nodes) && haveSameItems(elements, this.elements)) return;
    this.nodes = nodes;
    this.elements = elements;
  }
}
