import type { SelectionMode } from '../common/selection-mode.js';
import { ancestorRows, indexOfRow } from '../tree-model/rows.js';
import { run } from '../tree-model/task.js';
import type { Row } from '../tree-model/tree-node.js';
import { clickMode, hasCommand, isMenuKey, menuPoint, navigate } from '../view/gestures.js';
import type { TreeView } from './tree-view.js';

/** The pause, in milliseconds, after which typing starts a new search. */
const TYPING_PAUSE = 700;

/** The mouse and the keyboard of a tree, after the ARIA tree and treegrid patterns. */
export class TreeInput<T> {
  readonly #view: TreeView<T>;
  #typed = '';
  #typedAt = -Infinity;

  constructor(view: TreeView<T>) {
    this.#view = view;
    const { viewport } = view.list;
    viewport.addEventListener('click', (event) => this.#onClick(event));
    viewport.addEventListener('dblclick', (event) => this.#onDoubleClick(event));
    viewport.addEventListener('contextmenu', (event) => this.#onContextMenu(event));
    viewport.addEventListener('keydown', (event) => {
      if (event.target !== viewport || event.defaultPrevented) return;
      view.redraw.flush();
      if (this.#onKey(event)) event.preventDefault();
    });
  }

  #onClick(event: MouseEvent): void {
    const view = this.#view;
    const found = view.list.find(event.target);
    if (!found) return;
    const { row, index } = found;
    if (row.kind === 'status') return this.#activate(row);
    if (isOnTwisty(event)) return this.#setExpanded(row, !row.isExpanded);
    view.list.column = found.column > 0 ? found.column : -1;
    this.#goTo(index, clickMode(event, view.multiple));
  }

  #onDoubleClick(event: MouseEvent): void {
    const row = this.#view.list.find(event.target)?.row;
    if (row && row.kind !== 'status' && !isOnTwisty(event) && !hasCommand(event)) this.#activate(row);
  }

  #onContextMenu(event: MouseEvent): void {
    const { events, list, model } = this.#view;
    if (!events.isHeard('contextMenu')) return;
    event.preventDefault();
    const found = list.find(event.target);
    if (found) this.#goTo(found.index, model.selection.rows.has(found.row) ? 'focus' : 'only');
    events.emit('contextMenu', { element: elementOf(found?.row), x: event.clientX, y: event.clientY });
  }

  /** Returns whether the tree handled the key. */
  #onKey(event: KeyboardEvent): boolean {
    const view = this.#view;
    const { model, list, multiple, focusRow: row } = view;
    if (isMenuKey(event)) return this.#showMenu(row);
    if (!row) return false;
    const isPlain = !hasCommand(event) && !event.altKey;
    if (isPlain && this.#typeAhead(event)) return true;
    const hasMoved = navigate(event, {
      count: model.count,
      focusIndex: model.selection.focusIndex,
      pageSize: list.scroller.pageSize,
      multiple,
      goTo: (index, mode) => this.#goTo(index, mode),
      selectAll: () => view.act(() => model.selection.selectAll()),
    });
    if (hasMoved || !isPlain) return hasMoved;

    if (event.key === 'F2') return row.kind === 'element' && view.edit(row, list.column);
    if (event.key === 'ArrowRight') this.#goIn(row);
    else if (event.key === 'ArrowLeft') this.#goOut(row);
    else if (event.key === 'Enter') this.#activate(row);
    else if (event.key === '*') this.#expandSiblings(row);
    else return false;
    return true;
  }

  #goTo(index: number, mode: SelectionMode): void {
    const view = this.#view;
    view.act(() => {
      view.model.selection.goTo(index, mode);
      view.reveal(view.model.selection.focus);
    });
  }

  #goIn(row: Row<T>): void {
    const { list, states, model } = this.#view;
    const index = indexOfRow(row);
    const isExpandable = row.kind !== 'status' && list.column < 0 && states.isExpandable(row);
    if (isExpandable && !row.isExpanded) this.#setExpanded(row, true);
    else if (row.kind === 'element' && list.stepColumn(1)) this.#goTo(index, 'focus');
    else if (isExpandable && index + 1 < model.count) this.#goTo(index + 1, 'only');
  }

  #goOut(row: Row<T>): void {
    const { list, states } = this.#view;
    const parent = ancestorRows(row).at(0);
    if (list.stepColumn(-1)) this.#goTo(indexOfRow(row), 'focus');
    else if (row.kind !== 'status' && row.isExpanded && states.isExpandable(row)) this.#setExpanded(row, false);
    else if (parent) this.#goTo(indexOfRow(parent), 'only');
  }

  #setExpanded(row: Exclude<Row<T>, { kind: 'status' }>, isExpanded: boolean): void {
    const { expansion, selection } = this.#view.model;
    this.#view.act(() => {
      expansion.set(row, isExpanded);
      if (!isExpanded) selection.gatherInto(row);
    });
  }

  #expandSiblings(row: Row<T>): void {
    const view = this.#view;
    if (row.kind !== 'element') return;
    const children = row.parent!.children!;
    const { looseStart, start, count } = children.folderOf(row);
    view.act(() => {
      void run(view.model.expansion.expand(children.shown.values().slice(looseStart, start + count), 1));
      view.reveal(row);
    });
  }

  #activate(row: Row<T>): void {
    const { events, states, model } = this.#view;
    if (row.kind === 'status') this.#view.act(() => model.store.load(row.owner));
    else if (row.kind === 'element' && events.isHeard('open'))
      events.emit('open', { element: row.element, path: row.path });
    else if (states.isExpandable(row)) this.#setExpanded(row, !row.isExpanded);
  }

  #showMenu(row: Row<T> | undefined): boolean {
    const { events, list, model } = this.#view;
    if (!events.isHeard('contextMenu')) return false;
    if (row) this.#goTo(indexOfRow(row), model.selection.rows.has(row) ? 'focus' : 'only');
    const point = menuPoint((row && list.viewOf(row)?.element) ?? list.viewport);
    events.emit('contextMenu', { element: elementOf(row), ...point });
    return true;
  }

  /** Goes to the next row that starts with what was typed. Typing one letter again and again goes through its rows. */
  #typeAhead({ key, timeStamp }: KeyboardEvent): boolean {
    const { model, states } = this.#view;
    const typed = timeStamp - this.#typedAt < TYPING_PAUSE ? this.#typed : '';
    const letter = key.toLowerCase();
    if ([...key].length !== 1 || (typed === '' && (key === ' ' || key === '*'))) {
      if (key !== 'Shift') this.#typed = '';
      return false;
    }
    this.#typed = typed + letter;
    this.#typedAt = timeStamp;

    const find = (prefix: string, skip: number): number => {
      for (let step = 0; step < model.count; step++) {
        const index = (model.selection.focusIndex + skip + step) % model.count;
        if (states.textOf(model.rowAt(index)).toLowerCase().startsWith(prefix)) return index;
      }
      return -1;
    };
    const isRepeated = [...typed].every((earlier) => earlier === letter);
    const whole = typed === '' ? -1 : find(this.#typed, 0);
    const index = whole < 0 && isRepeated ? find(letter, 1) : whole;
    if (index >= 0) this.#goTo(index, 'only');
    return true;
  }
}

function isOnTwisty({ target }: MouseEvent): boolean {
  return (target as Element).matches('.emf-row[aria-expanded] .emf-twisty');
}

function elementOf<T>(row: Row<T> | undefined): T | undefined {
  return row?.kind === 'element' ? row.element : undefined;
}
