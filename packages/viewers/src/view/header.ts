import { type Column, columnId, type Sort } from '../common/column.js';
import { create, setAttributes } from './elements.js';

const MIN_WIDTH = 40;
/** The minimum width of a column that has no width of its own. */
const MIN_SHARE = 104;
const KEY_STEP = 16;

/** What a header shows of a column. */
export interface HeaderColumn extends Omit<Column<never>, 'compare'> {
  readonly isSortable: boolean;
}

/** The row of column titles, with which the user sorts and resizes. */
export class Header {
  readonly element: HTMLElement;

  readonly #columns: readonly HeaderColumn[];
  readonly #viewport: HTMLElement;
  readonly #cells: HTMLElement[];
  readonly #widths: (number | undefined)[];
  #sort: Sort | undefined;

  constructor(viewport: HTMLElement, columns: readonly HeaderColumn[], onSort: (sort: Sort | undefined) => void) {
    this.#viewport = viewport;
    this.#columns = columns;
    this.#widths = columns.map(({ width }) => width);
    this.#cells = columns.map((column, index) => this.#createCell(column, index, onSort));
    this.element = create('div', 'emf-header', { role: 'row', 'aria-rowindex': 1 }, ...this.#cells);
    this.#applyWidths();
  }

  show(sort: Sort | undefined): void {
    this.#sort = sort;
    this.#columns.forEach((column, index) => {
      setAttributes(this.#cells[index], { 'aria-sort': this.#directionOf(column) });
    });
  }

  #directionOf(column: HeaderColumn): Sort['direction'] | undefined {
    return this.#sort?.column === columnId(column) ? this.#sort.direction : undefined;
  }

  #createCell(column: HeaderColumn, index: number, onSort: (sort: Sort | undefined) => void): HTMLElement {
    const words = create('span', 'emf-words', {}, column.title);
    const title = create(column.isSortable ? 'button' : 'span', 'emf-title', {}, words);
    const grip = create('span', 'emf-grip', { 'aria-hidden': true });
    const cell = create('div', 'emf-cell', { role: 'columnheader', 'data-align': column.align }, title, grip);

    if (title instanceof HTMLButtonElement) {
      title.type = 'button';
      title.addEventListener('click', () => {
        const now = this.#directionOf(column);
        onSort(
          now === 'descending' ? undefined : { column: columnId(column), direction: now ? 'descending' : 'ascending' },
        );
      });
      title.addEventListener('keydown', ({ key, shiftKey }) => {
        if (!shiftKey || (key !== 'ArrowLeft' && key !== 'ArrowRight')) return;
        this.#resize(index, cell.offsetWidth + (key === 'ArrowLeft' ? -KEY_STEP : KEY_STEP));
      });
    }

    let widthAtZero = 0;
    grip.addEventListener('pointerdown', ({ pointerId, clientX }) => {
      widthAtZero = cell.offsetWidth - clientX;
      grip.setPointerCapture(pointerId);
    });
    grip.addEventListener('pointermove', ({ pointerId, clientX }) => {
      if (grip.hasPointerCapture(pointerId)) this.#resize(index, widthAtZero + clientX);
    });
    return cell;
  }

  /** The columns before this one keep the widths that they have, so that its edge follows the pointer. */
  #resize(index: number, width: number): void {
    for (let before = 0; before < index; before++) this.#widths[before] ??= this.#cells[before].offsetWidth;
    this.#widths[index] = Math.max(MIN_WIDTH, width);
    this.#applyWidths();
  }

  #applyWidths(): void {
    const tracks = this.#widths.map((width, index) =>
      width === undefined ? `minmax(${MIN_SHARE}px, ${index === 0 ? 2 : 1}fr)` : `${width}px`,
    );
    this.#viewport.style.setProperty('--_columns', tracks.join(' '));
    const least = this.#widths.reduce((sum: number, width) => sum + (width ?? MIN_SHARE), 0);
    this.#viewport.style.setProperty('--_min-width', `${least}px`);
  }
}
