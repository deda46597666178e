import { comparerFor, type Sort } from '../common/column.js';
import { Emitter } from '../common/emitter.js';
import { messagesWith, type ViewerMessages } from '../common/messages.js';
import { rangeSize } from '../tree-model/arranger.js';
import { indexOfRow } from '../tree-model/rows.js';
import { TreeModel } from '../tree-model/tree-model.js';
import type { Row, TreeNode } from '../tree-model/tree-node.js';
import { CellEditor } from '../view/cell-editor.js';
import { create } from '../view/elements.js';
import { Redraw } from '../view/redraw.js';
import { RowList } from '../view/row-list.js';
import { RowStates } from './row-states.js';
import type { CellEditing, TreeViewerEvents, TreeViewerOptions } from './tree-options.js';

/** Keeps the DOM of a tree in sync with its model, and tells the listeners what has changed. */
export class TreeView<T> {
  readonly element: HTMLElement;
  readonly events = new Emitter<TreeViewerEvents<T>>();
  readonly redraw = new Redraw(
    () => this.#draw(),
    () => this.#announce(),
  );
  readonly model: TreeModel<T>;
  readonly list: RowList<Row<T>>;
  readonly states: RowStates<T>;
  readonly multiple: boolean;
  editing: { readonly node: TreeNode<T>; readonly editor: CellEditor } | undefined;
  /** The row at which a drag began. A browser ends a drag silently if its element leaves the page. */
  dragged: Row<T> | undefined;

  readonly #messages: ViewerMessages;
  readonly #editings: readonly (CellEditing<T> | undefined)[];
  #order: { readonly sort?: Sort; readonly compare?: (a: T, b: T) => number } = {};
  #revealed: Row<T> | undefined;
  #announced: readonly TreeNode<T>[];
  #isUserActing = false;

  constructor(readonly options: TreeViewerOptions<T>) {
    const { content, key = (element) => element, filters = [], folders } = options;
    const columns = options.columns ?? [
      { label: options.label ?? ((element) => String(element)), editing: options.editing },
    ];
    rangeSize(folders);
    this.multiple = options.multiple ?? true;
    this.#messages = messagesWith(options.messages);
    this.#editings = columns.map(({ editing }) => editing);

    const onChange = this.redraw.request;
    const onFailure = ({ element, path }: TreeNode<T>, error: unknown): void =>
      queueMicrotask(() => this.events.emit('error', { element, path, error }));
    const onError = (error: unknown): void => reportError(error);
    this.model = new TreeModel({ content, key, onChange, onFailure, onError }, options.input, {
      filters,
      folders,
      compare: undefined,
    });
    this.order = { sort: options.sort, compare: options.compare };
    this.#announced = this.model.selection.nodes;
    this.states = new RowStates(
      this.model,
      columns.map(({ label }) => label),
      this.#messages,
    );
    this.list = new RowList({
      name: options.name,
      rowHeight: options.rowHeight,
      role: options.columns ? 'treegrid' : 'tree',
      multiple: this.multiple,
      columns: options.columns?.map((column) => ({ ...column, isSortable: column.compare !== undefined })),
      onChange,
      onSort: (sort) => {
        this.act(() => (this.order = { ...this.order, sort }));
        this.events.emit('sort', sort);
      },
    });
    this.element = create('div', 'emf-viewer emf-tree', {}, this.list.element);
  }

  /** The sorted column wins over the plain order. */
  get order(): { readonly sort?: Sort; readonly compare?: (a: T, b: T) => number } {
    return this.#order;
  }

  set order(order) {
    const { store } = this.model;
    const compare = order.sort ? comparerFor(this.options.columns ?? [], order.sort) : order.compare;
    store.rules = { ...store.rules, compare };
    this.#order = order;
  }

  /** The row with the focus, unless there are no rows. */
  get focusRow(): Row<T> | undefined {
    return this.model.count > 0 ? this.model.rowAt(this.model.selection.focusIndex) : undefined;
  }

  /** Does something on the user's behalf, and draws it at once. */
  act(action: () => void): void {
    this.redraw.flush();
    action();
    this.#isUserActing = true;
    this.redraw.request();
    this.redraw.flush();
  }

  /** Has the next drawing scroll to a row. */
  reveal(row: Row<T> | undefined): void {
    this.#revealed = row;
    this.redraw.request();
  }

  /** Opens the field of a cell, or for column -1 of the first cell that has one. Says whether there is one. */
  edit(node: TreeNode<T>, column: number): boolean {
    const values = this.#editings.map((editing, index) =>
      column < 0 || index === column ? editing?.value(node.element) : undefined,
    );
    const index = values.findIndex((value) => value !== undefined);
    if (index < 0) return false;
    void this.editing?.editor.commit();
    this.editing?.editor.close();
    this.reveal(node);
    this.redraw.flush();
    const cell = this.list.viewOf(node)?.cells[index];
    if (!cell) return false;

    const { store } = this.model;
    const editing = this.#editings[index]!;
    const update = (): void => {
      for (const twin of store.withKey(node.key)) store.update(twin, twin.element);
    };
    const editor = new CellEditor({
      cell,
      viewport: this.list.viewport,
      name: this.#messages.edit(this.states.textOf(node)),
      value: values[index]!,
      validate: (text) => editing.validate?.(node.element, text),
      commit: (text) => {
        const pending = editing.commit(node.element, text);
        return typeof pending?.then === 'function' ? pending.then(update) : update();
      },
      onClose: () => {
        this.editing = undefined;
        if (this.list.viewport.matches(':focus') && this.model.selection.focus === node) this.reveal(node);
        this.redraw.request();
      },
    });
    this.editing = { node, editor };
    this.redraw.request();
    return true;
  }

  dispose(): void {
    this.redraw.stop();
    this.events.clear();
    this.editing?.editor.close();
    this.list.scroller.dispose();
    this.model.reset(this.model.store.root.element);
    this.element.remove();
  }

  #draw(): void {
    const { model } = this;
    model.commit();
    if (this.editing && indexOfRow(this.editing.node) < 0) this.editing.editor.close();
    const revealed = this.#revealed ? indexOfRow(this.#revealed) : -1;
    this.#revealed = undefined;
    const canDrag = this.options.dragAndDrop !== undefined;
    this.list.render({
      count: model.count,
      at: (index) => model.rowAt(index),
      indexOf: indexOfRow,
      stateOf: (row) => this.states.stateOf(row, canDrag && row !== this.editing?.node),
      focusIndex: model.selection.focusIndex,
      pinned: [this.editing?.node, this.dragged].filter((row) => row !== undefined),
      sort: this.#order.sort,
      emptyText: this.#messages.empty,
      reveal: revealed < 0 ? undefined : revealed,
    });
  }

  #announce(): void {
    const byUser = this.#isUserActing;
    this.#isUserActing = false;
    const { expansion, selection } = this.model;
    const toggled = expansion.takeChanges();
    for (const { element, path, isExpanded } of this.events.isHeard('expansion') ? toggled : []) {
      this.events.emit('expansion', { element, path, isExpanded, byUser });
    }
    if (selection.nodes === this.#announced) return;
    this.#announced = selection.nodes;
    this.events.emit('selection', { elements: selection.elements, byUser });
  }
}
