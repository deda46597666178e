import type { Column } from '../common/column.js';
import { reasonOf } from '../common/messages.js';
import { haveSameItems } from '../common/same-items.js';
import { type Attributes, create, setAttributes, setStyle, uniqueId } from './elements.js';
import { labelElement, type ShownLabel } from './label-element.js';

/** How a row is to look. */
export interface RowState {
  readonly attributes: Attributes;
  /** In a tree, how deep it is, from 1. */
  readonly level?: number;
  /** The labels are asked for again only if one of these values has changed since the last time. */
  readonly stamp: readonly unknown[];
  /** One for each column, or a single one that spans them all. */
  readonly labels: () => readonly ShownLabel[];
}

/** The DOM of one row. Painting it touches only what differs. */
export class RowElement {
  readonly element: HTMLElement;
  cells: HTMLElement[] = [];

  readonly #columns: readonly Pick<Column<never>, 'align'>[] | undefined;
  #top: number | undefined;
  #stamp: readonly unknown[] | undefined;

  /** Without columns, it is an item of a plain tree. */
  constructor(columns: readonly Pick<Column<never>, 'align'>[] | undefined) {
    this.#columns = columns;
    this.element = create('div', 'emf-row', { id: uniqueId(), role: columns ? 'row' : 'treeitem' });
  }

  /** `focus` is the index of the cell with the focus, -1 if the row as a whole has it, or undefined if it has none. */
  paint(state: RowState, top: number, focus: number | undefined): void {
    const { attributes, level, stamp } = state;
    setAttributes(this.element, {
      ...attributes,
      'aria-level': level,
      'data-focus': focus === undefined ? undefined : '',
    });
    if (top !== this.#top) this.element.style.translate = `0 ${top}px`;
    this.#top = top;
    if (level) setStyle(this.element, '--_level', String(level));
    if (!this.#stamp || !haveSameItems(stamp, this.#stamp)) {
      this.#stamp = stamp;
      this.#paintLabels(labelsOf(state), level !== undefined);
    }
    this.cells.forEach((cell, index) => setAttributes(cell, { 'data-focus': index === focus ? '' : undefined }));
  }

  #paintLabels(labels: readonly ShownLabel[], isInTree: boolean): void {
    if (labels.length !== this.cells.length) {
      this.cells = labels.map((_, index) => this.#createCell(index, labels.length));
      if (isInTree) this.cells[0].prepend(create('span', 'emf-twisty', { 'aria-hidden': true }));
      this.element.replaceChildren(...this.cells);
    }
    this.cells.forEach((cell, index) => {
      const [old, label] = [cell.querySelector(':scope > .emf-label'), labelElement(labels[index])];
      if (!old) cell.append(label);
      else if (!old.isEqualNode(label)) old.replaceWith(label);
    });
  }

  #createCell(index: number, count: number): HTMLElement {
    const columns = this.#columns;
    if (!columns) return create('div', 'emf-cell');
    const spans = count < columns.length;
    return create('div', 'emf-cell', {
      id: `${this.element.id}-${index}`,
      role: 'gridcell',
      'aria-colspan': spans ? columns.length : undefined,
      'data-align': spans ? undefined : columns[index].align,
    });
  }
}

/** A label provider that throws breaks only its own row, not the viewer. */
function labelsOf(state: RowState): readonly ShownLabel[] {
  try {
    return state.labels();
  } catch (error) {
    reportError(error);
    return [{ text: reasonOf(error), className: 'emf-failure' }];
  }
}
