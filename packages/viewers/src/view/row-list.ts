import type { Sort } from '../common/column.js';
import { ViewerError, wholeNumber } from '../common/viewer-error.js';
import type { ViewerOptions } from '../common/viewer-options.js';
import { adoptStyles } from '../styles/adopt.js';
import { STYLES } from '../styles/sheet.js';
import { create, setAttributes, setStyle, setText, uniqueId } from './elements.js';
import { Header, type HeaderColumn } from './header.js';
import { explainCutLabel } from './label-element.js';
import { RowElement, type RowState } from './row-element.js';
import { Scroller } from './scroller.js';

const HEADER_PADDING = 4;
/** What is shown before a label that is scrolled to sideways. */
const TWISTY_ROOM = 26;

/** The options and callbacks of a `RowList`. */
export interface RowListOptions extends Pick<ViewerOptions<never>, 'name' | 'rowHeight'> {
  readonly role: 'tree' | 'treegrid' | 'grid';
  readonly multiple: boolean;
  readonly columns: readonly HeaderColumn[] | undefined;
  readonly onSort: (sort: Sort | undefined) => void;
  /** It needs to be rendered again. */
  readonly onChange: () => void;
}

/** The rows at one moment. A row keeps its element for as long as `at` gives the same `R` for it. */
export interface Rows<R> {
  readonly count: number;
  readonly at: (index: number) => R;
  /** -1 for a row that is no longer there. */
  readonly indexOf: (row: R) => number;
  readonly stateOf: (row: R) => RowState;
  readonly focusIndex: number;
  /** Rows that must stay in the DOM when they are out of view, as the one with the focus does. */
  readonly pinned?: readonly R[];
  readonly sort: Sort | undefined;
  /** Shown if there are no rows. */
  readonly emptyText: string;
  /** A row to scroll to. */
  readonly reveal?: number;
}

/** A scrolling list of which only the rows in view are in the DOM. It has the focus, and points at the active row. */
export class RowList<R> {
  /** Holds the viewport, and the text that stands in for no rows. */
  readonly element: HTMLElement;
  readonly viewport: HTMLElement;
  readonly scroller: Scroller;
  /** The column that has the focus, or -1 for the row as a whole. */
  column = -1;

  readonly #options: RowListOptions;
  readonly #body: HTMLElement;
  readonly #empty = create('div', 'emf-empty');
  readonly #header: Header | undefined;
  #drawn = new Map<R, { readonly view: RowElement; readonly index: number }>();
  #styledRoot: Node | undefined;

  constructor(options: RowListOptions) {
    const { name, role, multiple, columns } = options;
    if (columns?.length === 0) throw new ViewerError('invalidArgument', 'columns must have at least one column');
    const rowHeight = wholeNumber('rowHeight', options.rowHeight ?? 26, 1);
    const inset = columns ? rowHeight + HEADER_PADDING : 0;
    this.#options = options;
    this.#body = create('div', 'emf-body', { role: columns ? 'rowgroup' : 'none' });
    const attributes = { id: uniqueId(), role, tabindex: 0, 'aria-label': name, 'aria-multiselectable': multiple };
    this.viewport = create('div', 'emf-viewport', attributes, this.#body);
    this.element = create('div', 'emf-list', {}, this.viewport, this.#empty);
    this.element.style.setProperty('--_row-height', `${rowHeight}px`);
    this.element.style.setProperty('--_header-height', `${inset}px`);
    this.#header = columns && new Header(this.viewport, columns, options.onSort);
    if (this.#header) this.viewport.prepend(this.#header.element);
    this.#body.addEventListener('mouseover', explainCutLabel);
    this.scroller = new Scroller({
      viewport: this.viewport,
      body: this.#body,
      rowHeight,
      inset,
      onChange: options.onChange,
    });
  }

  viewOf(row: R): RowElement | undefined {
    return this.#drawn.get(row)?.view;
  }

  /** The row that an element is in, as of the last render, and the index of its cell. */
  find(target: EventTarget | null): { row: R; index: number; column: number } | undefined {
    if (!target || !('nodeType' in target)) return undefined;
    const holds = (element: Element): boolean => element.contains(target as Node);
    for (const [row, { view, index }] of this.#drawn) {
      if (holds(view.element)) return { row, index, column: view.cells.findIndex(holds) };
    }
    return undefined;
  }

  /** Moves the focus by a cell within its row, where the row as a whole comes first. Says whether it could. */
  stepColumn(step: 1 | -1): boolean {
    const column = this.column + step;
    if (column < -1 || column >= (this.#options.columns?.length ?? 0)) return false;
    this.column = column;
    return true;
  }

  render(rows: Rows<R>): void {
    const { count, focusIndex } = rows;
    const { scroller } = this;
    this.#adoptStyles();
    scroller.focusIndex = focusIndex;
    scroller.setCount(count, this.#shiftOfView(rows));
    if (rows.reveal !== undefined) scroller.reveal(rows.reveal);

    const kept = [focusIndex, ...(rows.pinned ?? []).map(rows.indexOf)].filter((index) => index >= 0 && index < count);
    const old = this.#drawn;
    this.#drawn = new Map();
    let active: HTMLElement | undefined;
    let deepest = 0;
    for (const index of [...new Set([...scroller.indexes, ...kept])].sort((a, b) => a - b)) {
      const row = rows.at(index);
      const view = old.get(row)?.view ?? new RowElement(this.#options.columns);
      const state = rows.stateOf(row);
      deepest = Math.max(deepest, state.level ?? 0);
      view.paint(state, scroller.topOf(index), index === focusIndex ? this.column : undefined);
      if (this.#header) setAttributes(view.element, { 'aria-rowindex': index + 2 });
      if (index === focusIndex) active = view.cells[this.column] ?? view.element;
      this.#drawn.set(row, { view, index });
      old.delete(row);
    }
    for (const { view } of old.values()) view.element.remove();
    this.#putInOrder();

    // Deep rows scroll sideways before their labels run out of room.
    if (this.#header) this.#header.show(rows.sort);
    else setStyle(this.#body, 'min-width', `calc(${deepest} * var(--_indent) + 10em)`);
    setAttributes(this.viewport, { 'aria-activedescendant': active?.id, 'aria-rowcount': this.#header && count + 1 });
    setText(this.#empty, count === 0 ? rows.emptyText : '');
    if (rows.reveal === focusIndex && active) this.#revealSideways(active);
  }

  #adoptStyles(): void {
    const root = this.element.getRootNode();
    if (root !== this.#styledRoot) adoptStyles(this.element, STYLES);
    this.#styledRoot = root;
  }

  /**
   * How far the rows in view have moved, if the first two moved equally. So a single row that moved far away does not
   * scroll the view.
   */
  #shiftOfView(rows: Rows<R>): number {
    const shifts: number[] = [];
    for (const [row, { index }] of this.#drawn) {
      const now = index < this.scroller.first ? -1 : rows.indexOf(row);
      if (now >= 0 && shifts.push(now - index) === 2) break;
    }
    return shifts.length === 2 && shifts[0] === shifts[1] ? shifts[0] : 0;
  }

  /** Screen readers go by the order in the DOM. Rows that are in order already are not moved. */
  #putInOrder(): void {
    let next = this.#body.firstElementChild;
    for (const { view } of this.#drawn.values()) {
      if (next?.nextElementSibling === view.element) next = view.element;
      if (next === view.element) next = next.nextElementSibling;
      else this.#body.insertBefore(view.element, next);
    }
  }

  #revealSideways(active: HTMLElement): void {
    const { viewport } = this;
    if (viewport.scrollWidth <= viewport.clientWidth) return;
    const { left, right } = (active.querySelector('.emf-label') ?? active).getBoundingClientRect();
    const edge = viewport.getBoundingClientRect().left;
    viewport.scrollLeft += Math.min(left - TWISTY_ROOM - edge, Math.max(0, right - edge - viewport.clientWidth));
  }
}
