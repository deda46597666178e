import { checkOptions } from '@emfkit/common-util/internal';
import type { Sort } from '../common/column.js';
import { follow } from '../common/following.js';
import { isList, type TableModel } from '../table-model/table-model.js';
import type { TableSource } from '../table-model/table-source.js';
import { TableInput } from './table-input.js';
import type { LazyTableEvents, LazyTableOptions } from './table-options.js';
import { TableView } from './table-view.js';

/**
 * A table under a filter field, whose rows are fetched in pages as they come into view. Setting `source`, `filter`,
 * `sort` or `picks` starts a search and cancels the one before. The old rows stay until the new ones are there.
 */
export class LazyTable<T> {
  readonly #view: TableView<T>;
  readonly #model: TableModel<T>;
  #stopFollowing: (() => void) | undefined;

  /** Appends a table to `container`, which should have a height. Throws a `ViewerError` for an invalid option. */
  constructor(container: Element | ShadowRoot, options: LazyTableOptions<T>) {
    checkOptions('LazyTable', options, {
      key: 'function',
      messages: 'object',
      multiple: 'boolean',
      name: 'any',
      rowHeight: 'any',
      anyWord: 'boolean',
      columns: 'list',
      compare: 'function',
      delay: 'any',
      filter: 'string',
      filterField: 'boolean',
      maxPicks: 'any',
      pageSize: 'any',
      picks: 'list',
      sort: 'object',
      source: 'any',
      text: 'function',
    });
    this.#view = new TableView(options);
    this.#model = this.#view.model;
    this.#model.picks = options.picks ?? [];
    this.#model.filter = this.#view.frame.field.value = options.filter ?? '';
    new TableInput(this.#view);
    container.append(this.element);
    this.source = options.source;
  }

  /** The table's outermost element. Key events that the table does not handle, such as Escape, bubble up to it. */
  get element(): HTMLElement {
    return this.#view.frame.element;
  }

  /** The elements, or what gives them. */
  get source(): Iterable<T> | TableSource<T> {
    return this.#view.source;
  }

  set source(source: Iterable<T> | TableSource<T>) {
    // An iterator can be read only once, and `refresh` reads again.
    this.#view.source = isList(source) && 'next' in source ? [...source] : source;
    this.#model.setSource(this.#view.source);
    this.#stopFollowing?.();
    const refresh = async (): Promise<void> => {
      const stop = this.#stopFollowing;
      await this.#model.settled();
      if (stop === this.#stopFollowing) await this.refresh();
    };
    this.#stopFollowing = isList(source) ? undefined : follow((listener) => source.observeRows?.(listener), refresh);
    void this.#model.search('selection');
  }

  /** What is in the filter field. */
  get filter(): string {
    return this.#model.filter;
  }

  set filter(filter: string) {
    this.#model.filter = this.#view.frame.field.value = filter;
    void this.#model.search('top');
  }

  /** The column that is sorted by. Naming one that is not sortable throws a `ViewerError`. */
  get sort(): Sort | undefined {
    return this.#model.sort;
  }

  set sort(sort: Sort | undefined) {
    this.#view.setSort(sort);
    void this.#model.search('selection');
  }

  /**
   * The remembered picks, the latest first. A new pick moves up only at the next search, so that rows do not shift
   * under the pointer.
   */
  get picks(): readonly T[] {
    return this.#model.picks;
  }

  set picks(picks: readonly T[]) {
    this.#model.picks = picks;
    void this.#model.search('selection');
  }

  /**
   * The selected elements, in the order in which they were selected. They stay selected through every search, even one
   * that hides them. It is the same array until the selection changes.
   */
  get selection(): readonly T[] {
    return this.#model.selection.elements;
  }

  /** The number of elements that the last finished search found. If the source gives no total, those seen so far. */
  get count(): number {
    return this.#model.rows.matches;
  }

  /** Adds a listener, and returns the function that removes it. */
  on<Type extends keyof LazyTableEvents<T>>(
    type: Type,
    listener: (event: LazyTableEvents<T>[Type]) => void,
  ): () => void {
    return this.#view.events.on(type, listener);
  }

  /**
   * Resolves when no search is under way, and the rows are drawn. A failure shows in the table, and does not reject.
   */
  async ready(): Promise<void> {
    await this.#model.settled();
    this.#view.redraw.flush();
  }

  /** Reads the list or asks the source again, and keeps the scroll position. Resolves as `ready` does. */
  refresh(): Promise<void> {
    this.#model.setSource(this.source);
    void this.#model.search(this.#model.pending ? 'selection' : 'stay');
    return this.ready();
  }

  /** Selects these elements and no others, at once, and then scrolls to the first as `reveal` does. */
  async select(elements: readonly T[]): Promise<void> {
    this.#model.selection.set(this.#view.multiple ? elements : elements.slice(0, 1), false);
    if (elements.length > 0) await this.reveal(elements[0]);
  }

  /**
   * Scrolls to an element and makes its row the active one. Resolves to whether it was found. With a `TableSource` that
   * has no `indexOf`, only the loaded rows are searched.
   */
  async reveal(element: T): Promise<boolean> {
    const { filter } = this;
    await this.#model.settled();
    const isFound = filter === this.filter && (await this.#model.focusOn(element, true));
    this.#view.redraw.flush();
    return isFound;
  }

  /**
   * Does what Enter does, for an OK button: picks the selection if the active row is in it, and otherwise that row.
   * It waits for a search that is under way, and resolves to what was picked, which is nothing if there are no rows.
   */
  async pick(): Promise<readonly T[]> {
    await this.#model.settled();
    return this.#view.pick();
  }

  /** Moves the keyboard focus to the filter field or, if there is none, to the rows. */
  focus(): void {
    this.#view.frame.focus();
  }

  /** Takes the table out of the page, aborts its requests and drops its listeners. */
  dispose(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    this.#view.dispose();
  }
}
