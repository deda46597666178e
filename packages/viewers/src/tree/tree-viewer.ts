import { checkOptions } from '@emfkit/common-util/internal';
import { columnId, type Sort } from '../common/column.js';
import { follow } from '../common/following.js';
import { ViewerError, wholeNumber } from '../common/viewer-error.js';
import type { TreeFilter } from '../tree-model/content.js';
import type { SavedExpansion } from '../tree-model/expansion.js';
import { indexOfRow } from '../tree-model/rows.js';
import { run, type Task } from '../tree-model/task.js';
import type { TreeModel } from '../tree-model/tree-model.js';
import { TreePath, type TreeTarget } from '../tree-model/tree-path.js';
import { TreeDrag } from './tree-drag.js';
import { TreeInput } from './tree-input.js';
import type { TreeViewerEvents, TreeViewerOptions } from './tree-options.js';
import { TreeView } from './tree-view.js';

/**
 * A tree of any elements, of which only the rows in view are in the DOM. It never changes your model: you change that,
 * and tell the tree with `add`, `insert`, `remove`, `update` or `refresh`. All calls in the same turn of the event loop
 * are drawn together, before the browser paints, and the listeners are notified then.
 *
 * A method that may have to load children returns a promise. If none of them arrive asynchronously, its work is done
 * when it returns, and the promise can be ignored. A target that is not in the tree is not an error. A level or an
 * index that is out of range throws a `ViewerError`.
 */
export class TreeViewer<T> {
  readonly #view: TreeView<T>;
  readonly #model: TreeModel<T>;
  readonly #stopFollowing: () => void;
  #autoExpandLevel: number;

  /** Appends a tree to `container`, which should have a height. Throws a `ViewerError` for an invalid option. */
  constructor(container: Element | ShadowRoot, options: TreeViewerOptions<T>) {
    checkOptions('TreeViewer', options, {
      key: 'function',
      messages: 'object',
      multiple: 'boolean',
      name: 'any',
      rowHeight: 'any',
      autoExpandLevel: 'any',
      columns: 'list',
      compare: 'function',
      content: 'any',
      dragAndDrop: 'any',
      editing: 'any',
      filters: 'list',
      folders: 'any',
      input: 'any',
      label: 'any',
      sort: 'object',
    });
    this.#autoExpandLevel = levels(options.autoExpandLevel ?? 1);
    this.#view = new TreeView(options);
    this.#model = this.#view.model;
    new TreeInput(this.#view);
    if (options.dragAndDrop) new TreeDrag(this.#view, options.dragAndDrop);
    container.append(this.element);
    this.#stopFollowing = follow(
      (listener) => options.content.observeChildren?.(listener),
      () => this.refresh(),
    );
    this.input = options.input;
  }

  /** The tree's outermost element. Key events that the tree does not handle bubble up to it. */
  get element(): HTMLElement {
    return this.#view.element;
  }

  /** The root, which has no row. Setting it starts over, with nothing selected. */
  get input(): T {
    return this.#model.store.root.element;
  }

  set input(input: T) {
    this.#model.reset(input);
    this.#view.list.scroller.scrollBy(-Infinity);
    void this.expandToLevel(Math.max(1, this.autoExpandLevel));
  }

  /** How many levels are shown when `input` is set. Setting it leaves the present input as it is. */
  get autoExpandLevel(): number {
    return this.#autoExpandLevel;
  }

  set autoExpandLevel(level: number) {
    this.#autoExpandLevel = levels(level);
  }

  /** An element is shown if all of these accept it. Set them again when what they depend on has changed. */
  get filters(): readonly TreeFilter<T>[] {
    return this.#model.store.rules.filters;
  }

  set filters(filters: readonly TreeFilter<T>[]) {
    this.#model.store.rules = { ...this.#model.store.rules, filters };
  }

  /** The order of siblings while no column is sorted by. */
  get compare(): ((a: T, b: T) => number) | undefined {
    return this.#view.order.compare;
  }

  set compare(compare: ((a: T, b: T) => number) | undefined) {
    this.#view.order = { ...this.#view.order, compare };
  }

  /** The column that siblings are sorted by. Naming one that has no `compare` throws a `ViewerError`. */
  get sort(): Sort | undefined {
    return this.#view.order.sort;
  }

  set sort(sort: Sort | undefined) {
    this.#view.order = { ...this.#view.order, sort };
  }

  /** The selected elements, in the order of their rows. It is the same array until the selection changes. */
  get selection(): readonly T[] {
    this.#model.commit();
    return this.#model.selection.elements;
  }

  /** The places of the selected rows. */
  get selectedPaths(): TreePath<T>[] {
    this.#model.commit();
    return this.#model.selection.nodes.map((node) => node.path);
  }

  /** The expanded elements, parents first, also those below a collapsed one. */
  get expandedElements(): T[] {
    return [...new Set(this.#model.expansion.nodes.map((node) => node.element))];
  }

  /** The places of the expanded elements, parents first, also those below a collapsed one. */
  get expandedPaths(): TreePath<T>[] {
    return this.#model.expansion.nodes.map((node) => node.path);
  }

  /** Adds a listener, and returns the function that removes it. */
  on<Type extends keyof TreeViewerEvents<T>>(
    type: Type,
    listener: (event: TreeViewerEvents<T>[Type]) => void,
  ): () => void {
    return this.#view.events.on(type, listener);
  }

  /** Shows new children after the others, or where the order puts them. For the top level, the parent is the input. */
  add(parent: TreeTarget<T>, children: readonly T[]): void {
    this.insert(parent, -1, children);
  }

  /**
   * Shows new children, the first of which has this index in the model, where children that are filtered out count too.
   * -1 means the end. If the parent already has one of these children, that child moves there.
   */
  insert(parent: TreeTarget<T>, index: number, children: readonly T[]): void {
    this.#model.insert(parent, wholeNumber('index', index, -1), children);
  }

  /**
   * Removes elements, with everything below them: wherever they are, or only under `parent`. One that is added
   * elsewhere in the same turn stays expanded and selected, if the tree has loaded the children of its new parent.
   * Reading the selection or calling `flush` in between makes it two turns.
   */
  remove(targets: readonly TreeTarget<T>[], parent?: TreeTarget<T>): void {
    this.#model.remove(targets, parent);
  }

  /** Labels, filters, sorts and groups these elements again. Each replaces the tree's element that has the same key. */
  update(targets: readonly TreeTarget<T>[]): void {
    this.#model.update(targets);
  }

  /**
   * Asks again for the labels of the rows in view, and redraws those that differ. Nothing is filtered or sorted again.
   */
  updateLabels(): void {
    this.#view.states.version++;
    this.#view.redraw.request();
  }

  /**
   * Updates a target, by default the input, and asks again for the children below it: at all levels, or with
   * `deep: false` only for its own. What is still there stays expanded and selected.
   */
  refresh(target: TreeTarget<T> = this.input, { deep = true }: { readonly deep?: boolean } = {}): Promise<void> {
    return run(this.#model.refresh(target, deep));
  }

  /** Whether a target that the tree already knows has children to show, as far as is known without loading them. */
  isExpandable(target: TreeTarget<T>): boolean {
    return this.#model.store.find(target).some((node) => this.#model.store.isExpandable(node));
  }

  /** Whether a target is expanded, even if below a collapsed element. */
  isExpanded(target: TreeTarget<T>): boolean {
    return this.#model.store.find(target).some((node) => node.isExpanded);
  }

  /** Whether a target has a row, in view or not. */
  isVisible(target: TreeTarget<T>): boolean {
    this.#model.store.settle();
    return this.#model.store.find(target).some((node) => indexOfRow(node) >= 0);
  }

  /** Expands a target, and any collapsed ancestors and folders that hide it. */
  expand(target: TreeTarget<T>): Promise<void> {
    return this.expandToLevel(1, target);
  }

  /**
   * Expands until this many levels show below a target, by default the input, and expands the target's ancestors.
   * Folders do not count as levels, and only `Infinity` opens them. An element that is its own ancestor is left
   * collapsed.
   */
  expandToLevel(level: number, target: TreeTarget<T> = new TreePath<T>([])): Promise<void> {
    return run(this.#model.expand(target, levels(level)));
  }

  /** Expands all elements and folders. */
  expandAll(): Promise<void> {
    return this.expandToLevel(Infinity);
  }

  /** Collapses a target. What is expanded below it shows again when it is expanded. */
  collapse(target: TreeTarget<T>): void {
    for (const node of this.#model.store.find(target)) this.#model.expansion.set(node, false);
  }

  /** Collapses whatever shows more than this many levels below a target, by default the input. */
  collapseToLevel(level: number, target: TreeTarget<T> = new TreePath<T>([])): void {
    for (const node of this.#model.store.find(target)) this.#model.expansion.collapse(node, levels(level));
  }

  /** Collapses all elements and folders. */
  collapseAll(): void {
    this.collapseToLevel(0);
  }

  /** Expands these targets, and collapses all other elements. Give parents before their children. */
  setExpanded(targets: readonly TreeTarget<T>[]): Promise<void> {
    return run(this.#model.expansion.replace(targets));
  }

  /** What is expanded, folders included, by the keys of the elements. */
  saveExpansion(): SavedExpansion {
    this.#model.commit();
    return this.#model.expansion.save();
  }

  /** Expands what was saved, as far as it is still there, and collapses all else. */
  restoreExpansion(saved: SavedExpansion): Promise<void> {
    return run(this.#model.expansion.restore(saved));
  }

  /** Expands the ancestors and folders that hide a target, and scrolls to it. Resolves to whether it was found. */
  reveal(target: TreeTarget<T>): Promise<boolean> {
    return run(this.#reveal(target));
  }

  /**
   * Selects these targets and no others. An element that occurs several times is selected at one of its places. Unless
   * `reveal` is false, it expands their ancestors and scrolls to the first. If the selection is set in another way
   * while they load, that selection wins.
   */
  select(targets: readonly TreeTarget<T>[], { reveal = true }: { readonly reveal?: boolean } = {}): Promise<void> {
    return run(this.#select(this.#view.multiple ? targets : targets.slice(0, 1), reveal));
  }

  /**
   * Reveals a target and opens the field of a cell: in the `column` with that id, or else the first that can be edited.
   * Resolves to whether there is one. Throws a `ViewerError` if no column has the id.
   */
  edit(target: TreeTarget<T>, { column }: { readonly column?: string } = {}): Promise<boolean> {
    const index = this.#view.options.columns?.findIndex((each) => columnId(each) === column) ?? -1;
    if (column !== undefined && index < 0) {
      throw new ViewerError('invalidArgument', `Cannot edit in '${column}': no column has that id`);
    }
    return run(this.#edit(target, index));
  }

  /** Whether a cell is being edited. */
  get isEditing(): boolean {
    return this.#view.editing !== undefined;
  }

  /** Ends the editing of a cell as Enter does. If the text is refused, `isEditing` is still true afterwards. */
  async commitEditing(): Promise<void> {
    await this.#view.editing?.editor.commit();
  }

  /** Ends the editing of a cell as Escape does. */
  cancelEditing(): void {
    this.#view.editing?.editor.close();
  }

  /** The place of the row that a DOM node, such as the target of an event, is in. */
  pathAt(node: EventTarget | null): TreePath<T> | undefined {
    const row = this.#view.list.find(node)?.row;
    return row?.kind === 'element' ? row.path : undefined;
  }

  /** Scrolls down by a number of rows, or up by a negative one. */
  scrollBy(rows: number): void {
    this.flush();
    this.#view.list.scroller.scrollBy(rows);
    this.#view.redraw.request();
  }

  /** Moves the keyboard focus to the tree. */
  focus(): void {
    this.#view.list.viewport.focus({ preventScroll: true });
  }

  /** Draws what is pending, and tells the listeners, now instead of at the end of the turn. */
  flush(): void {
    this.#view.redraw.flush();
  }

  /** Takes the tree out of the page, aborts its requests and drops its listeners. */
  dispose(): void {
    this.#stopFollowing();
    this.#view.dispose();
  }

  *#reveal(target: TreeTarget<T>): Task<boolean> {
    const node = yield* this.#model.reveal(target);
    if (node) this.#view.reveal(node);
    return node !== undefined;
  }

  *#select(targets: readonly TreeTarget<T>[], reveal: boolean): Task {
    const [first] = yield* this.#model.select(targets, reveal);
    if (first && reveal) this.#view.reveal(first);
  }

  *#edit(target: TreeTarget<T>, column: number): Task<boolean> {
    const node = yield* this.#model.reveal(target);
    return node !== undefined && this.#view.edit(node, column);
  }
}

function levels(level: number): number {
  return level === Infinity ? level : wholeNumber('A level', level, 0);
}
