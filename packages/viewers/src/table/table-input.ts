import type { SelectionMode } from '../common/selection-mode.js';
import { clickMode, hasCommand, isMenuKey, menuPoint, navigate } from '../view/gestures.js';
import type { TableView } from './table-view.js';

/** The keys that act on the rows while the filter field has the focus. */
const FIELD_KEYS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Enter'];

/** The mouse and the keyboard of a table, after the ARIA grid and combobox patterns. */
export class TableInput<T> {
  readonly #view: TableView<T>;

  constructor(view: TableView<T>) {
    this.#view = view;
    const { viewport } = view.list;
    const { field, retry } = view.frame;
    retry.addEventListener('click', () => view.model.retry());
    field.addEventListener('input', () => view.typed());
    field.addEventListener('keydown', (event) => {
      if (event.isComposing || event.altKey || !FIELD_KEYS.includes(event.key)) return;
      event.preventDefault();
      // A fast typist means the rows that match what they have typed, not the old rows that are still shown.
      view.model.afterSearch(() => this.#onKey(event));
    });
    viewport.addEventListener('keydown', (event) => {
      if (event.target === viewport && !event.defaultPrevented && this.#onKey(event)) event.preventDefault();
    });
    viewport.addEventListener('click', (event) => this.#onClick(event));
    viewport.addEventListener('dblclick', (event) => {
      if (this.#rowAt(event) !== undefined && !hasCommand(event)) void view.pick();
    });
    viewport.addEventListener('contextmenu', (event) => {
      if (this.#showMenu(this.#rowAt(event), () => ({ x: event.clientX, y: event.clientY }))) event.preventDefault();
    });
  }

  #rowAt({ target }: MouseEvent): number | undefined {
    const index = this.#view.list.find(target)?.index;
    return index === undefined || this.#view.model.rows.at(index) === 'separator' ? undefined : index;
  }

  #onClick(event: MouseEvent): void {
    const index = this.#rowAt(event);
    if (index === undefined) return;
    this.#view.list.column = -1;
    this.#goTo(index, clickMode(event, this.#view.multiple));
  }

  /** Returns whether the table handled the key. */
  #onKey(event: KeyboardEvent): boolean {
    const { model, list, frame, multiple } = this.#view;
    const { rows, selection } = model;
    const { focusIndex } = selection;
    if (isMenuKey(event)) {
      const point = (): { x: number; y: number } => menuPoint(list.viewOf(focusIndex)?.element ?? list.viewport);
      return this.#showMenu(rows.count > 0 ? focusIndex : undefined, point);
    }
    if (event.key === 'Enter') {
      void this.#view.pick();
      return true;
    }
    const hasMoved = navigate(event, {
      count: rows.count,
      focusIndex,
      pageSize: list.scroller.pageSize,
      multiple,
      goTo: (index, mode) => this.#goTo(index, mode),
      selectAll: () => selection.selectAll(rows),
    });
    if (hasMoved || hasCommand(event) || event.altKey) return hasMoved;

    if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') {
      if (rows.count > 0 && list.stepColumn(event.key === 'ArrowLeft' ? -1 : 1)) this.#goTo(focusIndex, 'focus');
      return true;
    }
    // The browser then types the key into the field.
    if ([...event.key].length === 1 || event.key === 'Backspace') frame.focus();
    return false;
  }

  #goTo(index: number, mode: SelectionMode): void {
    const { model, redraw } = this.#view;
    model.selection.goTo(model.rows, index, mode);
    model.revealed = model.selection.focusIndex;
    redraw.flush();
  }

  #showMenu(index: number | undefined, point: () => { x: number; y: number }): boolean {
    const { events, model } = this.#view;
    if (!events.isHeard('contextMenu')) return false;
    const row = index === undefined ? undefined : model.rows.at(index);
    if (typeof row === 'object') this.#goTo(index!, model.selection.has(row.element) ? 'focus' : 'only');
    events.emit('contextMenu', { element: typeof row === 'object' ? row.element : undefined, ...point() });
    return true;
  }
}
